// SPDX-License-Identifier: GPL-2.0
/*
 * A 4-bit M68 bus behind a PCF8574 backpack. Each byte that the PCF8574 receives becomes the
 * levels of its eight pins, so one I2C transfer carries a whole waveform.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../base/compat.h"
#include "../base/wait.h"
#include "../device/device.h"
#include "ids.h"

/* Eight bits and the acknowledge */
#define CLOCKS_PER_BYTE		9
/* Two halves, each with E high and then low */
#define BYTES_PER_CHARACTER	4
/* A sensor on the same bus has to wait for this long at most. */
#define MAX_TRANSFER_NS		(5 * NSEC_PER_MSEC)
/* For a wait that would take more bytes than this, the driver sleeps and leaves the bus free. */
#define MAX_HOLD_BYTES		8
/* An adapter's clock is taken to be off by up to a tenth. */
#define CLOCK_TOLERANCE		10

enum signal { SIGNAL_RS, SIGNAL_RW, SIGNAL_E, SIGNAL_DB4, SIGNAL_COUNT = SIGNAL_DB4 + 4 };

/**
 * struct backpack - a PCF8574 with a module behind it
 * @bus: what the core sends through
 * @client: the PCF8574
 * @cycle: the module's times
 * @pins: the PCF8574's pin for each signal
 * @settle_ns: what is added to each time after an edge
 * @byte_ns: the least time that a byte can take on the wire
 * @limit: the most bytes in one transfer
 * @count: how many of @waveform are waiting
 * @error: the first failure since the last call returned
 * @levels: the last byte of the waveform
 * @waveform: the bytes that are not sent yet
 */
struct backpack {
	struct charvfd_bus bus;
	struct i2c_client *client;
	const struct charvfd_cycle *cycle;
	u32 pins[SIGNAL_COUNT];
	u32 settle_ns;
	u32 byte_ns;
	unsigned int limit;
	unsigned int count;
	int error;
	u8 levels;
	u8 waveform[128];
};

static struct backpack *to_backpack(struct charvfd_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static void send_waveform(struct backpack *pack)
{
	int result = 0;

	if (pack->count == 1 && !i2c_check_functionality(pack->client->adapter, I2C_FUNC_I2C))
		result = i2c_smbus_write_byte(pack->client, pack->waveform[0]);
	else if (pack->count)
		result = i2c_master_send(pack->client, pack->waveform, pack->count);

	pack->count = 0;
	if (result < 0)
		pack->error = result;
}

/* Puts @levels on the pins, and keeps them there for @ns by repeating them or by sleeping. */
static void hold(struct backpack *pack, u8 levels, unsigned int ns)
{
	unsigned int bytes = DIV_ROUND_UP(ns + pack->settle_ns, pack->byte_ns);
	bool sleep = bytes > MAX_HOLD_BYTES;

	pack->levels = levels;
	for (unsigned int i = 0; i < (sleep ? 1 : bytes) && !pack->error; i++) {
		pack->waveform[pack->count++] = levels;
		if (sleep || pack->count == pack->limit)
			send_waveform(pack);
	}
	if (sleep && !pack->error)
		charvfd_wait_ns(ns + pack->settle_ns);
}

static u8 with(const struct backpack *pack, u8 levels, enum signal signal, bool high)
{
	return high ? levels | BIT(pack->pins[signal]) : levels & ~BIT(pack->pins[signal]);
}

/* The module takes the data when E falls, so the data may change as E rises. */
static void write_nibble(struct backpack *pack, u8 nibble, unsigned int busy_us)
{
	u8 levels = pack->levels;

	for (unsigned int bit = 0; bit < SIGNAL_COUNT - SIGNAL_DB4; bit++)
		levels = with(pack, levels, SIGNAL_DB4 + bit, nibble & BIT(bit));
	hold(pack, with(pack, levels, SIGNAL_E, true), pack->cycle->pulse_ns);
	hold(pack, levels, pack->cycle->recovery_ns + busy_us * NSEC_PER_USEC);
}

static int take_error(struct backpack *pack)
{
	int error = pack->error;

	pack->error = 0;
	return error;
}

static int backpack_write(struct charvfd_bus *bus, u8 byte, unsigned int flags,
			  unsigned int busy_us)
{
	struct backpack *pack = to_backpack(bus);
	u8 addressed = with(pack, pack->levels, SIGNAL_RS, flags & CHARVFD_BYTE_RS);

	if (addressed != pack->levels)
		hold(pack, addressed, pack->cycle->setup_ns);

	if (flags & CHARVFD_BYTE_NIBBLE) {
		write_nibble(pack, byte >> 4, busy_us);
	} else {
		write_nibble(pack, byte >> 4, 0);
		write_nibble(pack, byte, busy_us);
	}
	return take_error(pack);
}

static int backpack_flush(struct charvfd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);

	send_waveform(pack);
	return take_error(pack);
}

/* A PCF8574 starts with every pin high, which is a read. E has to fall before R/W does. */
static int backpack_reset(struct charvfd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);

	hold(pack, with(pack, U8_MAX, SIGNAL_E, false), pack->cycle->recovery_ns);
	hold(pack, with(pack, pack->levels, SIGNAL_RW, false), pack->cycle->setup_ns);
	return backpack_flush(bus);
}

static const struct charvfd_bus_ops backpack_ops = {
	.write = backpack_write,
	.flush = backpack_flush,
	.reset = backpack_reset,
};

static int read_pins(struct backpack *pack, struct device *dev)
{
	static const u32 usual[SIGNAL_COUNT] = { 0, 1, 2, 4, 5, 6, 7 };
	static const char name[] = "backpack-pins";
	unsigned long taken = 0;

	memcpy(pack->pins, usual, sizeof(usual));
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != SIGNAL_COUNT ||
	     device_property_read_u32_array(dev, name, pack->pins, SIGNAL_COUNT)))
		return dev_err_probe(dev, -EINVAL, "%s must list RS, R/W, E and DB4 to DB7\n",
				     name);

	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++) {
		u32 pin = pack->pins[signal];

		if (pin >= BITS_PER_BYTE || __test_and_set_bit(pin, &taken))
			return dev_err_probe(dev, -EINVAL,
					     "%s must have each of 0 to 7 once at most, but has %u\n",
					     name, pin);
	}
	return 0;
}

static u32 byte_ns_at(u32 hz)
{
	return NSEC_PER_SEC / clamp_t(u32, hz, 1000, I2C_MAX_ULTRA_FAST_MODE_FREQ) *
	       CLOCKS_PER_BYTE;
}

/*
 * Where the firmware does not state the adapter's clock, this assumes the worst. A fast clock makes
 * the waits need more bytes, and a slow one makes a transfer occupy the bus for longer.
 */
static int read_adapter(struct backpack *pack, struct device *dev)
{
	struct i2c_adapter *adapter = pack->client->adapter;
	const struct i2c_adapter_quirks *quirks = adapter->quirks;
	u32 fastest = I2C_MAX_FAST_MODE_PLUS_FREQ, slowest = I2C_MAX_STANDARD_MODE_FREQ;
	struct i2c_adapter *root = adapter;
	u32 longest_ns;

	/* Behind a multiplexer, the clock is that of the real adapter. */
	while (i2c_parent_is_i2c_adapter(root))
		root = i2c_parent_is_i2c_adapter(root);
	if (!device_property_read_u32(&root->dev, "clock-frequency", &fastest))
		slowest = fastest;

	pack->byte_ns = byte_ns_at(fastest + fastest / CLOCK_TOLERANCE);
	longest_ns = byte_ns_at(slowest);
	pack->bus.byte_us = DIV_ROUND_UP(BYTES_PER_CHARACTER * longest_ns, NSEC_PER_USEC);

	/* The address takes the time of one byte too. */
	pack->limit = clamp_t(int, MAX_TRANSFER_NS / longest_ns - 1, 1, sizeof(pack->waveform));
	if (quirks)
		pack->limit = min_not_zero(pack->limit, (unsigned int)quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return 0;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE))
		return dev_err_probe(dev, -EOPNOTSUPP, "the I2C adapter cannot send a lone byte\n");
	pack->limit = 1;
	return 0;
}

/* A client that was made through new_device has no firmware node. Its name is the model's. */
static int read_config(struct charvfd_config *config, struct i2c_client *client)
{
	struct device *dev = &client->dev;

	if (dev_fwnode(dev))
		return charvfd_config_from_device(config, dev);
	if (charvfd_config_from_name(config, client->name))
		return dev_err_probe(dev, -ENODEV, "%s is no known module\n", client->name);
	return 0;
}

static int charvfd_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct charvfd_config config;
	struct backpack *pack;
	int error;

	error = read_config(&config, client);
	if (error)
		return error;

	if (!(config.model->inputs & CHARVFD_LCD_BUS))
		return dev_err_probe(dev, -ENODEV,
				     "%s does not fit a backpack: it lacks an LCD's 4-bit bus\n",
				     config.model->compatible);

	error = charvfd_config_refuse_gpios(dev, "I2C");
	if (error)
		return error;

	pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return -ENOMEM;

	pack->client = client;
	pack->cycle = &config.model->timing->m68;
	pack->settle_ns = config.settle_ns;
	pack->bus.ops = &backpack_ops;
	pack->bus.fault =
		"the backpack does not answer: check its power, cable and address (i2cdetect)";
	pack->bus.four_bit = true;

	error = read_pins(pack, dev);
	if (error)
		return error;

	error = read_adapter(pack, dev);
	if (error)
		return error;

	error = devm_charvfd_keep_powered(dev, config.model);
	if (error)
		return error;

	return devm_charvfd_add(dev, &config, &pack->bus);
}

static struct i2c_driver charvfd_i2c_driver = {
	.driver = {
		.name = "charvfd-i2c",
		.of_match_table = charvfd_of_ids,
	},
	.id_table = charvfd_i2c_ids,
	.CHARVFD_I2C_PROBE = charvfd_i2c_probe,
};
module_i2c_driver(charvfd_i2c_driver);

MODULE_DEVICE_TABLE(of, charvfd_of_ids);
MODULE_DEVICE_TABLE(i2c, charvfd_i2c_ids);
MODULE_DESCRIPTION("Character vacuum fluorescent displays behind a PCF8574 backpack");
MODULE_LICENSE("GPL");
