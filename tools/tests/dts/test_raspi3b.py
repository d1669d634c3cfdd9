# SPDX-License-Identifier: GPL-2.0
"""QEMU's Raspberry Pi 3 boots the shipped overlays and says hello.

The kernel's own GPIO and UART drivers do the work. What they write to the
hardware is replayed to a simulated module, wired as the manual says.
"""

import pytest

import boards
import dtoverlay
import manual
from raspi3b import (DATA, GPCLR0, GPSET0, M68, gpio_writes, pin_levels, trace,
                     tracing)
from rig import (CU20045, CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG,
                 Guest, Line, build)

UART_DATA, UART_CONTROL, TRANSMITTER_ON = 0, 0x30, 0x101
I80 = DATA | {"RS": Line.RS, "/WR": Line.WR}
THREE_WIRE = {"SI on GPIO": Line.SI, "STB on GPIO": Line.CS,
              "SCK on GPIO": Line.SCK}

HELLO = """
for alias in /sys/bus/platform/devices/vfd*/modalias \\
             /sys/bus/serial/devices/*/modalias; do
    modprobe "$(cat $alias)" || true
done
echo hello > /dev/lcd
echo 1 > /sys/class/backlight/vfd0/brightness
dd if=/dev/null of=/dev/vfd0 conv=fsync
"""


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def boot(config, folder):
    """Returns the writes to the GPIO registers, and the bytes of UART0."""
    dtb = dtoverlay.save(boards.pi(config), folder / "pi.dtb")
    with Guest(build(simulated=False), board="raspi3b", dtb=dtb, console=False,
               qemu=("-serial", f"file:{folder}/uart0",
                     *tracing(folder))) as guest:
        guest.run(f"set -e\n{HELLO}")
    return gpio_writes(folder), (folder / "uart0").read_bytes()


def assert_hello(module):
    glass = module.peek()
    assert glass.text == "hello"
    assert glass.brightness == 100 // module.model.levels


@pytest.mark.parametrize("line, model, wiring, wires", [
    ("charvfd", NEWHAVEN_HD, "m68-4", M68),
    slow(f"charvfd,model={SAMSUNG},i80,eight_bit", SAMSUNG, "i80-8", I80),
    slow("charvfd-3wire", NEWHAVEN_HD, "3wire", THREE_WIRE),
    (f"charvfd,model={FUTABA}", FUTABA, "parallel", I80),
    slow(f"charvfd,model={CU40026}", CU40026, "parallel", I80),
], ids=["m68", "i80", "3wire", "futaba", "cu40026"])
def test_hello_on_the_gpio_pins(line, model, wiring, wires, rig, tmp_path):
    writes, _ = boot(f"dtoverlay={line}", tmp_path)
    module = rig.wire(model, wiring)
    no_reset = (model != CU40026) << Line.RESET
    module.feed_pins(levels | no_reset for levels in pin_levels(writes, wires))
    assert_hello(module)


@pytest.mark.parametrize("model", [NEWHAVEN_ESC, slow(CU20045)])
def test_hello_on_the_uart(model, rig, tmp_path):
    _, sent = boot("dtoverlay=disable-bt\n"
                   f"dtoverlay=charvfd-uart,model={model}", tmp_path)
    module = rig.wire(model, "serdev")
    module.feed(sent)
    assert_hello(module)


def switched_on(writes):
    """Returns the place of the one write that raises the supply's GPIO."""
    bit = 1 << int(manual.default_pins()["Supply switch"][0])
    changes = [(place, register) for place, (device, register, value)
               in enumerate(writes) if device == "bcm2835_gpio"
               and register in (GPSET0, GPCLR0) and value & bit]
    assert [register for _, register in changes] == [GPCLR0, GPSET0]
    return changes[-1][0]


@pytest.mark.slow
def test_the_supply_comes_on_after_the_uart_and_before_the_text(tmp_path):
    _, sent = boot("dtoverlay=disable-bt\n"
                   "dtoverlay=charvfd-uart,pin_power=12", tmp_path)
    writes = trace(tmp_path)
    before = [(register, value) for device, register, value
              in writes[:switched_on(writes)] if device == "pl011"]
    assert dict(before)[UART_CONTROL] & TRANSMITTER_ON == TRANSMITTER_ON
    assert UART_DATA not in dict(before) and b"hello" in sent


@pytest.mark.slow
def test_no_line_is_high_before_the_supply_comes_on(tmp_path):
    boot(f"dtoverlay=charvfd,model={FUTABA},pin_power=12", tmp_path)
    writes = trace(tmp_path)
    raised = [place for place, (device, register, _) in enumerate(writes)
              if (device, register) == ("bcm2835_gpio", GPSET0)]
    assert raised[0] == switched_on(writes) and len(raised) > 1
