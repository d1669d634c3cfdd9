// SPDX-License-Identifier: GPL-2.0
/*
 * The hastiest legal SPI controller: it adds no time of its own around the chip
 * select or between transfers, and ignores word_delay and cs_off.
 *
 * With cs-gpios it is like a Raspberry Pi 5's instead. The SPI core moves the
 * chip select, and the clock takes its idle level only when a transfer starts.
 * Nothing is shifted unless its own, unconnected chip select is on too.
 */
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "sim.h"

#define MAX_SPEED_HZ	50000000
#define SPI_LINES	(BIT(SIM_SCK) | BIT(SIM_SI) | BIT(SIM_CS))

static void set_line(struct sim_board *b, enum sim_line line, bool high)
{
	sim_board_drive(b, BIT(line), high ? ~0UL : 0, ~0UL);
}

static void wait(struct spi_delay *delay, struct spi_transfer *xfer)
{
	sim_clock_reach(sim_now + max(spi_delay_to_ns(delay, xfer), 0));
}

static void select(struct sim_board *b, struct spi_device *spi, bool active)
{
	if (!active)
		wait(&spi->cs_hold, NULL);
	set_line(b, SIM_CS, active == !!(spi->mode & SPI_CS_HIGH));
	wait(active ? &spi->cs_setup : &spi->cs_inactive, NULL);
}

static void shift_out(struct sim_board *b, struct spi_device *spi, struct spi_transfer *xfer)
{
	u32 half_ns = NSEC_PER_SEC / 2 / xfer->speed_hz;
	bool idle = spi->mode & SPI_CPOL;
	const u8 *tx = xfer->tx_buf;

	for (int i = 0; i < xfer->len * 8; i++) {
		bool bit = tx && tx[i / 8] & BIT(spi->mode & SPI_LSB_FIRST ? i % 8 : 7 - i % 8);

		if (!(spi->mode & SPI_CPHA))
			set_line(b, SIM_SI, bit);
		sim_clock_reach(b->modules[0].changed[SIM_SCK] + half_ns);
		set_line(b, SIM_SCK, !idle);
		if (spi->mode & SPI_CPHA)
			set_line(b, SIM_SI, bit);
		sim_clock_reach(sim_now + half_ns);
		set_line(b, SIM_SCK, idle);
	}
}

static int send(struct sim_board *b, struct spi_message *msg)
{
	struct spi_device *spi = msg->spi;
	struct spi_transfer *xfer;
	int ret = 0;

	set_line(b, SIM_SCK, spi->mode & SPI_CPOL);
	select(b, spi, true);
	list_for_each_entry(xfer, &msg->transfers, transfer_list) {
		if (sim_board_fails(b)) {
			ret = -EIO;
			break;
		}
		shift_out(b, spi, xfer);
		msg->actual_length += xfer->len;
		wait(&xfer->delay, xfer);
		if (xfer->cs_change && !list_is_last(&xfer->transfer_list, &msg->transfers)) {
			select(b, spi, false);
			wait(&xfer->cs_change_delay, xfer);
			select(b, spi, true);
		}
	}
	select(b, spi, false);
	return ret;
}

static int sim_spi_transfer(struct spi_controller *host, struct spi_message *msg)
{
	struct sim_board *b = spi_controller_get_devdata(host);
	u64 ns = 0;

	scoped_guard(spinlock_irqsave, &sim_lock) {
		u64 start = sim_now;

		msg->status = send(b, msg);
		ns = sim_now - start;
	}
	usleep_range(ns / NSEC_PER_USEC, ns / NSEC_PER_USEC + 1);
	spi_finalize_current_message(host);
	return 0;
}

/* Unless the bus is locked, a device in mode 0 may have it between any two messages. */
static int sim_spi_unprepare(struct spi_controller *host, struct spi_message *msg)
{
	guard(spinlock_irqsave)(&sim_lock);
	if (!host->bus_lock_flag || !(msg->spi->mode & SPI_NO_CS))
		set_line(spi_controller_get_devdata(host), SIM_SCK, false);
	return 0;
}

/* The core spends the delays itself, where the simulator's clock does not see them. */
static void sim_spi_set_cs(struct spi_device *spi, bool high)
{
	struct sim_board *b = spi_controller_get_devdata(spi->controller);

	guard(spinlock_irqsave)(&sim_lock);
	b->native_select = high == !!(spi->mode & SPI_CS_HIGH);
	wait(b->level & BIT(SIM_CS) ? &spi->cs_inactive : &spi->cs_setup, NULL);
}

static int sim_spi_transfer_one(struct spi_controller *host, struct spi_device *spi,
				struct spi_transfer *xfer)
{
	struct sim_board *b = spi_controller_get_devdata(host);

	guard(spinlock_irqsave)(&sim_lock);
	if (!b->native_select)
		return -ETIMEDOUT;
	if (sim_board_fails(b))
		return -EIO;
	set_line(b, SIM_SCK, spi->mode & SPI_CPOL);
	shift_out(b, spi, xfer);
	wait(&xfer->delay, xfer);
	return 0;
}

int sim_spi_add(struct sim_board *b)
{
	struct spi_controller *host = devm_spi_alloc_host(b->dev, 0);

	if (!host)
		return -ENOMEM;
	/* No SPI device can take these low, so their levels are not held against it. */
	b->weak = SPI_LINES;
	host->dev.of_node = b->dev->of_node;
	host->bus_num = -1;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = MAX_SPEED_HZ;
	if (device_property_present(b->dev, "cs-gpios")) {
		host->use_gpio_descriptors = true;
		host->flags = SPI_CONTROLLER_GPIO_SS;
		host->unprepare_message = sim_spi_unprepare;
		host->set_cs = sim_spi_set_cs;
		host->transfer_one = sim_spi_transfer_one;
	} else {
		host->transfer_one_message = sim_spi_transfer;
	}
	spi_controller_set_devdata(host, b);
	return devm_spi_register_controller(b->dev, host);
}
