# SPDX-License-Identifier: GPL-2.0
"""Who serves /dev/lcd, and the boot message."""
import errno

import pytest

from rig import CU40026, FUTABA, NEWHAVEN_HD, SAMSUNG
from text_interfaces import LCD_DOORS, Door, every_door, every_module, through

PARAMETER = "/sys/module/charvfd/parameters/lcd"


@every_door
def test_the_boot_message_goes_at_the_first_write(rig, model, way):
    door = Door(rig, model, way)
    assert door.text.startswith("Linux-")
    assert door.display.read().startswith("Linux-")
    door.display["overflow"] = "wrap"
    assert door.text.startswith("Linux-")

    door.write("hi")
    assert door.text == "hi"
    door.write("!")
    assert door.text == "hi!"


@through(*LCD_DOORS)
def test_opening_dev_lcd_keeps_what_another_door_wrote(rig, model, way):
    door = Door(rig, model, way)
    door.display.vfd("\nfrom vfd0")
    door.write("\x1b[Hfrom lcd")
    assert door.text == "from lcd\nfrom vfd0"


def test_charlcd_serves_dev_lcd_by_default(rig):
    door = Door(rig, NEWHAVEN_HD, "charlcd")
    assert door.guest.read(PARAMETER) == "charlcd\n"
    with door.open(), pytest.raises(OSError) as refusal:
        door.open()
    assert refusal.value.errno == errno.EBUSY


@every_module
def test_lcd_off_leaves_only_the_displays_own_device(rig, model):
    rig.modprobe("charvfd", lcd="off")
    door = Door(rig, model)
    assert door.guest.read(PARAMETER) == "off\n"
    assert not door.guest.exists("/dev/lcd")
    assert door.text == ""
    assert door.show("café") == "café"


@pytest.mark.parametrize("way", LCD_DOORS)
def test_dev_lcd_is_the_first_display(rig, way):
    first, second = Door(rig, FUTABA, way), Door(rig, CU40026)
    first.write("mine")
    assert (first.text, second.text) == ("mine", "")


def test_a_bad_parameter_is_refused_with_the_choices(rig):
    assert rig.guest.attempt("modprobe charvfd lcd=yes").status
    assert any("charlcd, native or off" in line for line in rig.log)
    assert not rig.guest.exists("/sys/class/charvfd")


@pytest.mark.parametrize("way", LCD_DOORS)
def test_another_drivers_dev_lcd_is_left_alone(rig, way):
    other = rig.display(SAMSUNG, stock=True)
    door = Door(rig, FUTABA, way)
    assert any("another driver has /dev/lcd; use /dev/vfd0" in line
               for line in rig.log)

    other.lcd("\ftheirs")
    door.display.vfd("ours")
    assert (other.glass.text, door.text) == ("theirs", "ours")
    assert door.guest.run("head -100 /proc/misc").split().count("lcd") == 1
