// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with a PCF8574 backpack. Each byte reaches the pins at its acknowledge. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

#define BACKPACK_ADDRESS	0x27
#define CLOCKS_PER_BYTE		9
/* How long another device on the bus can be kept waiting */
#define LONGEST_TRANSFER_NS	(5 * NSEC_PER_MSEC)
#define BACKPACK_LINES		(GENMASK(7, 4) | BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_E))

static const u8 lines[] = { SIM_RS, SIM_RW, SIM_E, 4, 5, 6, 7 };

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct sim_board *board;
	u32 pins[ARRAY_SIZE(lines)];	/* the PCF8574's pin for each line */
	u32 byte_ns;
	bool shares_supply;	/* with the module */
};

static struct sim_i2c *to_sim_i2c(struct i2c_adapter *adapter)
{
	return container_of(adapter, struct sim_i2c, adapter);
}

static void transfer_byte(struct sim_i2c *i2c, u8 *port, bool read)
{
	unsigned long level = 0;

	if (read) {
		level = sim_board_sample(i2c->board, BACKPACK_LINES);
		*port = 0;
		for (int i = 0; i < ARRAY_SIZE(lines); i++)
			*port |= level & BIT(lines[i]) ? BIT(i2c->pins[i]) : 0;
		return;
	}
	for (int i = 0; i < ARRAY_SIZE(lines); i++)
		level |= *port & BIT(i2c->pins[i]) ? BIT(lines[i]) : 0;
	sim_board_drive(i2c->board, BACKPACK_LINES, level, BACKPACK_LINES);
}

/* Any byte can go unacknowledged, so a transfer may end in the middle of a bus cycle. */
static int transfer(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	struct sim_module *m = i2c->board->modules;

	if (msg->addr != BACKPACK_ADDRESS)
		return -ENXIO;

	for (int i = 0; i < msg->len; i++) {
		/* The first byte follows the address. */
		sim_wire_time(i ? i2c->byte_ns : 2 * i2c->byte_ns);

		guard(spinlock_irqsave)(&sim_lock);
		if ((i2c->shares_supply && !m->powered) || sim_board_fails(i2c->board))
			return -ENXIO;
		if ((i + 2ULL) * i2c->byte_ns > LONGEST_TRANSFER_NS)
			sim_violation(m, SIM_PACE, "%u bytes in a row hog the bus", msg->len);
		transfer_byte(i2c, &msg->buf[i], msg->flags & I2C_M_RD);
	}
	return 0;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	int ret = 0;

	for (int i = 0; i < count && !ret; i++)
		ret = transfer(to_sim_i2c(adapter), &msgs[i]);
	return ret ?: count;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int size, union i2c_smbus_data *data)
{
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = &command };

	if (size != I2C_SMBUS_BYTE || direction != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;
	return transfer(to_sim_i2c(adapter), &msg);
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_WRITE_BYTE;
}

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

int sim_i2c_add(struct sim_board *b)
{
	struct sim_i2c *i2c = devm_kzalloc(b->dev, sizeof(*i2c), GFP_KERNEL);
	struct i2c_adapter *adapter;
	struct fwnode_handle *display;
	u32 hz = 0, longest = 0;

	if (!i2c)
		return -ENOMEM;
	device_property_read_u32(b->dev, "i2c-hz", &hz);
	device_property_read_u32(b->dev, "i2c-longest", &longest);
	if (!hz || device_property_read_u32_array(b->dev, "i2c-pins", i2c->pins, ARRAY_SIZE(lines)))
		return dev_err_probe(b->dev, -EINVAL, "bad i2c-hz or i2c-pins\n");

	/* A PCF8574 makes a high level with a weak pull-up. */
	b->weak = BACKPACK_LINES;
	i2c->board = b;
	/* Where it is described as GPIOs, it has to answer before the display is probed. */
	display = device_get_named_child_node(b->dev, "display");
	i2c->shares_supply = display;
	fwnode_handle_put(display);
	i2c->byte_ns = NSEC_PER_SEC / hz * CLOCKS_PER_BYTE;
	i2c->quirks.max_write_len = longest;

	adapter = &i2c->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = device_property_present(b->dev, "smbus-only") ? &sim_smbus_algorithm :
									&sim_i2c_algorithm;
	adapter->quirks = &i2c->quirks;
	adapter->dev.parent = b->dev;
	adapter->dev.of_node = b->dev->of_node;
	strscpy(adapter->name, dev_name(b->dev), sizeof(adapter->name));
	return devm_i2c_add_adapter(b->dev, adapter);
}
