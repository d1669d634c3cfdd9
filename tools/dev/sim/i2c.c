// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with the common PCF8574 backpack: RS, R/W, E, unused, DB4 to DB7. */
#include <linux/i2c.h>
#include <linux/module.h>

#include "sim.h"

#define BACKPACK_ADDRESS	0x27
/* Nine clocks at the PCF8574's 100 kHz */
#define BYTE_NS			90000
#define HIGH_NIBBLE		GENMASK(7, 4)
#define BACKPACK_LINES		(HIGH_NIBBLE | BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_E))

static void transfer_byte(struct sim_board *b, u8 *port, bool read)
{
	static const u8 control_lines[] = { SIM_RS, SIM_RW, SIM_E };
	unsigned long level = *port & HIGH_NIBBLE;

	guard(spinlock_irqsave)(&sim_lock);
	if (read) {
		level = sim_board_sample(b, BACKPACK_LINES);
		*port = level & HIGH_NIBBLE;
		for (int i = 0; i < ARRAY_SIZE(control_lines); i++)
			*port |= level & BIT(control_lines[i]) ? BIT(i) : 0;
		return;
	}
	for (int i = 0; i < ARRAY_SIZE(control_lines); i++)
		level |= *port & BIT(i) ? BIT(control_lines[i]) : 0;
	sim_board_drive(b, BACKPACK_LINES, level, BACKPACK_LINES);
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_board *b = i2c_get_adapdata(adapter);

	for (struct i2c_msg *msg = msgs; msg < msgs + count; msg++) {
		scoped_guard(spinlock_irqsave, &sim_lock) {
			if (msg->addr != BACKPACK_ADDRESS || sim_board_fails(b))
				return -ENXIO;
		}
		for (int i = 0; i < msg->len; i++) {
			/* The first byte follows the address. */
			sim_wire_time(i ? BYTE_NS : 2 * BYTE_NS);
			transfer_byte(b, &msg->buf[i], msg->flags & I2C_M_RD);
		}
	}
	return count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

int sim_i2c_add(struct sim_board *b)
{
	struct i2c_adapter *adapter = devm_kzalloc(b->dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;
	/* A PCF8574 makes a high level with a weak pull-up. */
	b->weak = BACKPACK_LINES;
	adapter->owner = THIS_MODULE;
	adapter->algo = &sim_i2c_algorithm;
	adapter->dev.parent = b->dev;
	adapter->dev.of_node = b->dev->of_node;
	strscpy(adapter->name, dev_name(b->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, b);
	return devm_i2c_add_adapter(b->dev, adapter);
}
