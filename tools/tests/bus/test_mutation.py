# SPDX-License-Identifier: GPL-2.0
"""Removing any one delay from the driver fails a test.

A scratch copy of the driver puts each delay behind a test of one module
parameter, so a single build holds every mutant.
"""
import re

import pytest
import test_binding
import test_busy
import test_clock_boards
import test_ldisc_port
import test_uart

from rig import (CU20045, CU40026, FUTABA, NEWHAVEN_HD, ROOT, SAMSUNG, Guest,
                 Rig, build)
from rig.build import sources

pytestmark = pytest.mark.slow

FOLDER = "drivers/auxdisplay/charvfd/"
SOURCES = sources(ROOT, "drivers")
DELAY = re.compile(
    r"^\t+(?P<statement>(?:[num]delay|[fm]sleep|usleep_range|sleep_until|"
    r"charvfd_(?:gpio_)?wait(?:_[nu]s)?)\([^;]*\));|"
    r"= (?P<spi>delay_of\([^;\n]*\))[,;]", re.MULTILINE)
DELAYS = [(name, match) for name, text in SOURCES.items()
          for match in DELAY.finditer(text.decode())]

# Ordinary tests. Every mutant must fail at least one of them.
TESTS = [
    (test_binding.test_the_supply, SAMSUNG, "m68-4-read"),
    (test_binding.test_the_supply, SAMSUNG, "i80-8"),
    (test_binding.test_the_supply, NEWHAVEN_HD, "3wire"),
    (test_binding.test_the_supply, NEWHAVEN_HD, "spi"),
    (test_binding.test_the_supply, CU40026, "status"),
    (test_binding.test_start_up_is_slow_enough_for_any_relative, "spi"),
    (test_binding.test_the_supply, CU20045, "busy"),
    (test_busy.test_polling_does_not_spin, FUTABA, "busy-polled"),
    (test_busy.test_a_fast_module_is_followed, SAMSUNG, "i80-8-read"),
    (test_busy.test_a_stuck_module_is_polled_seldom,),
    (test_busy.test_a_fast_module_is_followed, FUTABA, "busy-polled"),
    (test_binding.test_the_supply, SAMSUNG, "i2c"),
    (test_ldisc_port.test_an_adapter_that_lags_gets_the_last_screen,),
    (test_uart.test_an_adapter_that_claims_to_have_drained, "serdev"),
    (test_uart.test_a_full_port_is_not_hammered, "serdev"),
    (test_uart.test_a_slow_line_jumps_to_the_newest_screen, "serdev"),
    (test_clock_boards.test_the_high_voltage_follows_the_supply, "spi"),
    (test_clock_boards.test_the_high_voltage_follows_the_supply, "3wire"),
]


def mutated_sources():
    files = {name: text.decode() for name, text in SOURCES.items()}
    for number, (name, match) in reversed(list(enumerate(DELAYS))):
        start, end = match.span(match.lastgroup)
        nothing = "(struct spi_delay){}" if match["spi"] else "(void)0"
        code = files[name][start:end]
        if not match["spi"]:
            code = f"({{ {code}; (void)0; }})"
        files[name] = (f"{files[name][:start]}(mutant == {number} ? "
                       f"{nothing} : {code}){files[name][end:]}")
    for name in {name for name, _ in DELAYS}:
        files[name] = "extern int mutant;\n" + files[name]
    files[FOLDER + "device/device.c"] += (
        "int mutant; module_param(mutant, int, 0); EXPORT_SYMBOL(mutant);\n")
    return {name: text.encode() for name, text in files.items()}


@pytest.fixture(scope="module")
def mutants():
    with Guest(build(driver=mutated_sources())) as guest:
        yield guest


def first_failure(guest, number):
    for test, *arguments in TESTS:
        rig = Rig(guest)
        rig.modprobe("charvfd", mutant=number)
        try:
            try:
                test(rig, *arguments)
            finally:
                rig.close()
        except AssertionError as failure:
            return f"{test.__name__}{arguments}: {failure}"
    return None


def test_with_every_delay_in_place_nothing_fails(mutants):
    assert len(DELAYS) > 20
    assert first_failure(mutants, -1) is None


@pytest.mark.parametrize("number", range(len(DELAYS)), ids=[
    f"{name.removeprefix(FOLDER)}:{match[match.lastgroup]}"
    for name, match in DELAYS])
def test_without_one_delay(mutants, number):
    assert first_failure(mutants, number)
