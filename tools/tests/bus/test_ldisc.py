# SPDX-License-Identifier: GPL-2.0
"""The line discipline, through util-linux's ldattach."""
import errno
import struct

import pytest
from lcd_scripts import full_frame, paint

from rig import CU40026, FUTABA, MODELS, NEWHAVEN_ESC, NEWHAVEN_HD

TIOCVHANGUP = 0x5437


def devices(guest):
    return (guest.listdir("/sys/class/charvfd") +
            guest.listdir("/sys/class/backlight"))


@pytest.fixture
def line(rig):
    """A module on a tty, with nothing attached."""
    return rig.wire(NEWHAVEN_ESC, "ldisc")


def test_ldattach_alone_makes_a_display(line, guest):
    guest.run(f"/usr/sbin/ldattach -s 19200 -8 -e -1 29 {line.tty}")
    assert devices(guest) == ["vfd0", "vfd0"]
    guest.run("echo hello >/dev/lcd; echo 2 >/sys/class/backlight/vfd0/"
              "brightness")
    assert (line.glass.text, line.glass.brightness) == ("hello", 50)
    line.unbind()
    assert devices(guest) == []


def test_text_written_to_the_tty_shows(line, guest):
    line.bind()
    guest.run(f"echo one >{line.tty}; echo 'twö' >{line.tty}")
    assert line.glass.text == "one\ntwö"


@pytest.mark.parametrize("number", [8, 10])
def test_another_number(rig, line, number):
    rig.modprobe("charvfd-ldisc", ldisc=number)
    rig.guest.run(line.ldattach().replace(" 29 ", f" {number} "))
    line.lcd(f"{number}")
    assert line.glass.text == f"{number}"


def test_only_numbers_without_a_driver_are_taken(rig, guest):
    rig.modprobe("charvfd")
    taken = guest.run("""
        for number in -1 $(seq 0 31); do
            modprobe charvfd-ldisc ldisc=$number || continue
            echo $number
            rmmod charvfd_ldisc
        done""")
    assert taken.split() == "4 6 8 9 10 11 12 16 23 24 29".split()
    assert any("ldisc=15" in entry and "another driver" in entry
               for entry in rig.log)


def test_a_pty_carries_the_same_bytes(line, guest):
    master, slave = guest.pty()
    line.bind(slave)
    line.lcd("over\na pty")
    guest.sleep(1)
    line.feed(master.read_all())
    assert line.glass.text == "over\na pty"


def test_a_pty_that_nobody_reads(line, guest):
    master, slave = guest.pty()
    line.bind(slave)
    with guest.open(line.dev) as vfd:
        with pytest.raises(TimeoutError):
            for number in range(1000):
                vfd.write(paint(full_frame(line, number)))
                vfd.fsync()
        vfd.write("\fat last")

    for _ in range(10):
        line.feed(master.read_all())
        guest.sleep(1)
    assert line.glass.text == "at last"


@pytest.mark.parametrize("end", ["unplug", "hang up", "detach", "close pty"])
def test_the_line_ends_in_mid_frame_with_files_open(rig, guest, end):
    line = rig.wire(NEWHAVEN_ESC, "ldisc", baud=1200)
    master, slave = guest.pty()
    path = slave if end == "close pty" else line.tty
    line.bind(path)
    guest.sleep(2)
    lcd, vfd, tty = map(guest.open, ("/dev/lcd", line.dev, path))
    lcd.write(paint(full_frame(line, 0)))
    guest.sleep(0.2)

    if end == "unplug":
        line.unplug()
    elif end == "hang up":
        tty.ioctl(TIOCVHANGUP)
    elif end == "detach":
        tty.close()
        line.unbind()
    else:
        master.close()
    guest.sleep(2)

    assert devices(guest) == []
    assert lcd.write("quiet") == 5
    with pytest.raises(OSError) as refusal:
        vfd.write("gone")
    assert refusal.value.errno == errno.ENODEV


def test_an_unprivileged_attach_is_refused(rig, line, guest):
    rig.modprobe("charvfd-ldisc")
    result = guest.attempt(
        f"chmod 666 {line.tty}; su nobody -c '{line.ldattach()}'")
    assert "Operation not permitted" in result.stderr
    assert any("CAP_SYS_ADMIN" in entry for entry in rig.log)
    assert devices(guest) == []


@pytest.mark.parametrize("name, reason", [
    *((MODELS[model].compatible, "has no serial input")
      for model in (NEWHAVEN_HD, FUTABA, CU40026)),
    ("acme,display", "no known module")])
def test_a_model_that_cannot_be_is_refused(rig, line, guest, name, reason):
    rig.modprobe("charvfd-ldisc", model=name)
    assert guest.attempt(line.ldattach()).status
    assert any(name in entry and reason in entry for entry in rig.log)
    assert devices(guest) == [] and line.state.bytes == 0


@pytest.mark.slow
def test_the_log_says_why_there_is_no_257th_display(rig, guest):
    rig.modprobe("charvfd-ldisc")

    def attach():
        guest.open(guest.pty()[1]).ioctl(0x5423, struct.pack("<i", 29))

    for _ in range(256):
        attach()
    with pytest.raises(OSError) as refusal:
        attach()
    assert refusal.value.errno == errno.ENOSPC
    assert any("256 displays at most" in line for line in rig.log)
