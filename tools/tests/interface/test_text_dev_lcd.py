# SPDX-License-Identifier: GPL-2.0
"""Who serves /dev/lcd, and the boot message."""
import errno

import pytest

from rig import CU40026, FUTABA, NEWHAVEN_HD, SAMSUNG
from text_interfaces import LCD_WAYS, Writer, every_way, every_module, through

PARAMETER = "/sys/module/charvfd/parameters/lcd"


@every_way
def test_the_boot_message_goes_at_the_first_write(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.text.startswith("Linux-")
    assert writer.display.read().startswith("Linux-")
    writer.display["overflow"] = "wrap"
    assert writer.text.startswith("Linux-")

    writer.write("hi")
    assert writer.text == "hi"
    writer.write("!")
    assert writer.text == "hi!"


@through(*LCD_WAYS)
def test_opening_dev_lcd_keeps_what_another_interface_wrote(rig, model, way):
    writer = Writer(rig, model, way)
    writer.display.vfd("\nfrom vfd0")
    writer.write("\x1b[Hfrom lcd")
    assert writer.text == "from lcd\nfrom vfd0"


def test_charlcd_serves_dev_lcd_by_default(rig):
    writer = Writer(rig, NEWHAVEN_HD, "charlcd")
    assert writer.guest.read(PARAMETER) == "charlcd\n"
    with writer.open(), pytest.raises(OSError) as refusal:
        writer.open()
    assert refusal.value.errno == errno.EBUSY


@every_module
def test_lcd_off_leaves_only_the_displays_own_device(rig, model):
    rig.modprobe("charvfd", lcd="off")
    writer = Writer(rig, model)
    assert writer.guest.read(PARAMETER) == "off\n"
    assert not writer.guest.exists("/dev/lcd")
    assert writer.text == ""
    assert writer.show("café") == "café"


@pytest.mark.parametrize("way", LCD_WAYS)
def test_dev_lcd_is_the_first_display(rig, way):
    first, second = Writer(rig, FUTABA, way), Writer(rig, CU40026)
    first.write("mine")
    assert (first.text, second.text) == ("mine", "")


def test_a_bad_parameter_is_refused_with_the_choices(rig):
    assert rig.guest.attempt("modprobe charvfd lcd=yes").status
    assert any("charlcd, native or off" in line for line in rig.log)
    assert not rig.guest.exists("/sys/class/charvfd")


@pytest.mark.parametrize("way", LCD_WAYS)
def test_another_drivers_dev_lcd_is_left_alone(rig, way):
    other = rig.display(SAMSUNG, stock=True)
    writer = Writer(rig, FUTABA, way)
    assert any("another driver has /dev/lcd; use /dev/vfd0" in line
               for line in rig.log)

    other.lcd("\ftheirs")
    writer.display.vfd("ours")
    assert (other.glass.text, writer.text) == ("theirs", "ours")
    assert writer.guest.run("head -100 /proc/misc").split().count("lcd") == 1
