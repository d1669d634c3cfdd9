# SPDX-License-Identifier: GPL-2.0
"""Who serves /dev/lcd, and the boot message."""
import errno
import struct

import pytest

from rig import CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG
from text_interfaces import LCD_WAYS, Writer
from text_modules import each_module, each_way, through

PARAMETER = "/sys/module/charvfd/parameters/lcd"
MISC = "/sys/class/misc/lcd"
TIOCSETD, N_TTY = 0x5423, 0


@each_way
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


@each_module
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


@pytest.mark.parametrize("way", LCD_WAYS)
@pytest.mark.parametrize("before", [
    "", "\x1b[LItext", "\x1b[LI\x1b[Lc", "\x1b[LI\x1b[LI\f", "\x1b[L*"])
def test_the_first_request_to_dim_is_obeyed(rig, way, before):
    writer = Writer(rig, SAMSUNG, way)
    writer.write(before + "\x1b[L-")
    writer.guest.sleep(5)
    assert writer.display.glass.brightness == 25
    writer.write("\x1b[L+")
    assert writer.display.glass.brightness == 100


def test_a_display_that_comes_back_can_be_dimmed_again(rig):
    writer = Writer(rig, SAMSUNG, "charlcd")
    writer.write("\x1b[L-")
    writer.display.unbind()
    writer.display.bind()
    assert writer.display.glass.brightness == 100
    writer.write("\x1b[L-")
    assert writer.display.glass.brightness == 25


@pytest.mark.parametrize("way", LCD_WAYS)
@pytest.mark.parametrize("script, after", [
    ("\x1b[L*", 100), ("\x1b[L*\x1b[LI", 100), ("\x1b[LI\x1b[L*", 100),
    ("\x1b[L-\x1b[L*", 25), ("\x1b[L-\x1b[LIx\x1b[L*", 25)])
def test_a_flash_ends_as_it_began(rig, way, script, after):
    writer = Writer(rig, SAMSUNG, way)
    writer.write(script)
    assert writer.display.glass.brightness == 100
    writer.guest.sleep(5)
    assert writer.display.glass.brightness == after


@pytest.mark.parametrize("way", LCD_WAYS)
def test_opening_dev_lcd_is_enough_to_clear_the_boot_message(rig, way):
    writer = Writer(rig, SAMSUNG, way)
    writer.open().close()
    assert writer.text == ""


def test_only_a_native_dev_lcd_names_its_display_for_udev(rig, guest):
    Writer(rig, SAMSUNG, "charlcd")
    assert guest.exists(f"{MISC}/dev") and not guest.exists(f"{MISC}/charvfd")
    rig.unload()
    rig.modprobe("charvfd", lcd="native")
    rig.modprobe("charvfd-gpio")
    assert guest.read(f"{MISC}/charvfd") == "vfd0\n"


def test_detaching_a_port_that_dev_lcd_is_a_link_to(rig, guest):
    line = rig.display(NEWHAVEN_ESC, "ldisc")
    guest.run(f"mv /dev/lcd /dev/lcd.real; ln -s {line.tty} /dev/lcd")
    with guest.open(line.tty) as tty:
        tty.ioctl(TIOCSETD, struct.pack("<i", N_TTY))
    assert guest.listdir("/sys/class/charvfd") == []

    # The module can be unloaded only after it has seen the real node.
    guest.run("mv /dev/lcd.real /dev/lcd")
    line.unbind()
    line.bind()
