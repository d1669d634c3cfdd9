# SPDX-License-Identifier: GPL-2.0
"""What charvfd-setup makes of its arguments, and of slips in them."""

import pytest

from setup_computers import CONFIG, pi


@pytest.mark.parametrize("arguments, line", [
    ("M0420SD-204SDAR1-3", "charvfd,model=m0420sd-204sdar1-3"),
    ("m0420sd204sdar13", "charvfd,model=m0420sd-204sdar1-3"),
    ("samsung,16T202da1j", "charvfd,model=16t202da1j"),
    ("16t202da1j I80-8BIT", "charvfd,model=16t202da1j,i80,eight_bit"),
    ("16t202da1j i80,eight_bit", "charvfd,model=16t202da1j,i80,eight_bit"),
    ("16t202da1j eight_bit", "charvfd,model=16t202da1j,eight_bit"),
    ("16t202da1j m68 eight_bit=on", "charvfd,model=16t202da1j,eight_bit"),
    ("16t202da1j m68-8bit i80", "charvfd,model=16t202da1j,i80,eight_bit"),
    ("Futaba NA204SD01AC", "charvfd,model=na204sd01ac"),
    ("16t202da1j i2c-3f", "charvfd-i2c,model=16t202da1j,addr=0x3f"),
    ("16t202da1j i2c ADDR=0X3F", "charvfd-i2c,model=16t202da1j,addr=0x3f"),
    # The firmware would take 012 for octal.
    ("16t202da1j pin_rs=012", "charvfd,model=16t202da1j,pin_rs=12"),
    ("16t202da1j pin_rs=GPIO4", "charvfd,model=16t202da1j,pin_rs=4"),
    ("16t202da1j read_enable=off", "charvfd,model=16t202da1j"),
    ("16t202da1j m68-4bit-read",
     "charvfd,model=16t202da1j,pin_rw=16,read_enable"),
    ("na204sd01ac busy", "charvfd,model=na204sd01ac,pin_busy=24"),
    ("na204sd01ac parallel-busy pin_busy=4",
     "charvfd,model=na204sd01ac,pin_busy=4"),
])
def test_arguments_give_their_line(tmp_path, arguments, line):
    computer = pi(tmp_path)
    computer.setup(arguments)
    assert computer.block(CONFIG) == ["[all]", f"dtoverlay={line}"]


@pytest.mark.parametrize("arguments, complaint", [
    ("16t202da1j --dryrun", "Did you mean --dry-run?"),
    ("16t202da1j m86-4bit", "Did you mean m68-4bit?"),
    ("16t202da1j m68_8bit", "Did you mean m68-8bit?"),
    ("16t202da1j spi", "cannot be wired as spi"),
    ("na204sd01ac parallel-bussy", "Did you mean busy?"),
    ("na204sd01ac /dev/ttyUSB0", "no input for a serial port"),
    ("16t202da1j label=a i2c", "'i2c' is misplaced"),
    ("na204sd01ac pin_busy", "pin_busy has no value"),
    ("16t202da1j pin_reset=", "pin_reset has no value"),
    ("na204sd01ac pin_bsy=24", "Did you mean pin_busy?"),
    ("na204sd01ac pin_bsy", "Did you mean pin_busy?"),
    ("16t202da1j brightnes=2", "Did you mean brightness?"),
    ("16t202da1j i2c addr=27", "Did you mean addr=0x27?"),
    ("16t202da1j i2c addr=0x4e", "from 0x20 to 0x27 or 0x38 to 0x3f"),
    ("16t202da1j addr=0x27", "but with the wiring i2c"),
    ("16t202da1j pin_d0=4", "m68-8bit or i80-8bit"),
    ("16t202da1j pin_rs=37", "Header pin 37 is GPIO 26"),
    ("16t202da1j pin_rs=48", "a GPIO number from 2 to 27"),
    ("16t202da1j pin_rs=-4", "a GPIO number from 2 to 27"),
    ("16t202da1j pin_rs=4 pin_rs=5", "pin_rs is given twice"),
    ("16t202da1j pin_rs=4 pin_en=4", "GPIO 4 is used twice"),
    ("16t202da1j pin_reset=26", "by pin_d7 (by default) and by pin_reset"),
    ("16t202da1j i2c pin_rs=4", "the backpack's bit 4 is used twice"),
    ("16t202da1j i2c pin_rs=8", "a number from 0 to 7"),
    ("16t202da1j i2c pin_power=3", "belongs to the I2C controller"),
    ("m0420sd-204sdar1-3 spi pin_power=10", "belongs to the SPI controller"),
    ("8-md spi-power", "feeds the module while it is off"),
    ("8-md spi pin_power=12", "feeds the module while it is off"),
    ("16t202da1j read_enable", "read_enable needs pin_rw"),
    ("na204sd01ac pin_cs2=4", "pin_cs2 needs pin_cs"),
    ("na204sd01ac busy pin_cs=4 pin_cs2=7", "needs pin_busy2"),
    ("na204sd01ac display_width=16", "no parameter for the NA204SD01AC"),
    ("16t202da1j display_height=3", "one of 1, 2, 4"),
    ("m0420sd-204sdar1-3 display_width=40", "40x4 is more than"),
    ("cu40026scpb-s26a brightness=2", "a number from 0 to 1"),
    ("16t202da1j label=a/b", "letters, digits"),
    ("16-sd mirror reverse", "opposite orders"),
    ("16t202da1j node=soc", "starts with vfd"),
    ("16t202da1j greeting=#1", "use --set greeting=TEXT"),
    ("cu20045scpb-t23a /dev/ttyUSB0 parity=evn", "Did you mean even?"),
    ("cu20045scpb-t23a /dev/ttyUSB0 label=a", "not go with a serial port"),
    ("16t202da1j /dev/i2c-1 pin_rs=4", "not go with an I2C adapter"),
    ("16t202da1j i2c-1 addr=27", "Did you mean addr=0x27?"),
    ("ld220 /dev/i2c-1", "takes no I2C backpack"),
])
def test_a_slip_is_named(tmp_path, arguments, complaint):
    assert complaint in pi(tmp_path).refuses(arguments, status=2)
