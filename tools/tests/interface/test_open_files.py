# SPDX-License-Identifier: GPL-2.0
"""The ways to open /dev/vfdN, its size, and each open file's position."""
import errno
import struct

import pytest

import boards
import dtoverlay
import manual
from rig import CU20045, CU40026, NEWHAVEN_HD, SAMSUNG, Guest, build
from rig.userland import compile_static
from text_interfaces import Writer

TCGETS, TIOCGWINSZ, TIOCSWINSZ = 0x5401, 0x5413, 0x5414
devices = pytest.mark.parametrize("way", ["vfd", "native"])

STDIO = """
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv)
{
    FILE *file = fopen(argv[1], argv[2]);

    return !file || isatty(fileno(file)) || fputs("hi", file) < 0 ||
           fclose(file);
}
"""
MODES = ("w", "w+", "r+", "a", "a+")
BUSYBOX = [
    "echo hi >$vfd", "echo hi >>$vfd", "echo hi 1<>$vfd", "echo hi | tee $vfd",
    "echo hi | tee -a $vfd", "cat /tmp/hi >$vfd", "cat /tmp/hi >>$vfd",
    "cp /tmp/hi $vfd", "dd if=/tmp/hi of=$vfd",
    "dd if=/tmp/hi of=$vfd oflag=append conv=notrunc,fsync",
    "sed -n \"w $vfd\" /tmp/hi",
    *(f"awk -v f=$vfd 'BEGIN {{ print \"hi\" {how} f }}'"
      for how in (">", ">>")),
    *(f"/tmp/stdio $vfd {mode}" for mode in MODES)]
DEBIAN = [
    *(f"/usr/bin/{command}" for command in (
        "tee -a $vfd </tmp/hi", "cat /tmp/hi >>$vfd", "cp /tmp/hi $vfd")),
    *(f"/usr/bin/{awk} -v f=$vfd 'BEGIN {{ print \"hi\" {how} f }}'"
      for awk in ("mawk", "gawk") for how in (">", ">>")),
    *(f"/usr/bin/perl -e 'open(F, \"{mode}\", shift) or die $!; "
      "print F \"hi\"; close F or die $!' $vfd"
      for mode in (">", ">>", "+<", "+>>")),
    *(f"/usr/bin/python3 -Sc \"import os; f = open('$vfd', '{mode}'); "
      "assert not f.isatty(); "
      "assert os.get_terminal_size(f.fileno()) == (16, 2); "
      f"f.write({'b' * ('b' in mode)}'hi'); f.close()\""
      for mode in (*MODES, "ab"))]


def says_hi(writer, commands):
    writer.guest.put("/tmp/hi", "hi\n")
    for command in commands:
        writer.write("\f")
        writer.guest.run(f"vfd={writer.path}; {command}")
        assert writer.text == "hi", command


@devices
def test_busybox_and_stdio_open_it_in_every_way(rig, way, tmp_path):
    (tmp_path / "stdio.c").write_text(STDIO)
    rig.guest.put("/tmp/stdio", compile_static(tmp_path / "stdio.c"))
    says_hi(Writer(rig, SAMSUNG, way), BUSYBOX)


@pytest.mark.slow
def test_debians_programs_open_it_in_every_way(rig):
    rig.guest.install("coreutils", "mawk", "gawk", "perl-base",
                      "python3-minimal")
    says_hi(Writer(rig, SAMSUNG), DEBIAN)


@pytest.mark.parametrize("model", [NEWHAVEN_HD, CU40026])
def test_it_has_a_size_and_is_no_tty(rig, model):
    writer = Writer(rig, model)
    with writer.open() as file:
        assert struct.unpack("<4H", file.ioctl(TIOCGWINSZ, None, 8)) == \
            (writer.rows, writer.columns, 0, 0)
        for request, argument, error in ((TCGETS, bytes(64), errno.ENOTTY),
                                         (TIOCSWINSZ, bytes(8), errno.ENOTTY),
                                         (TIOCGWINSZ, 0, errno.EFAULT)):
            with pytest.raises(OSError) as refusal:
                file.ioctl(request, argument)
            assert refusal.value.errno == error

        writer.display.unbind()
        with pytest.raises(OSError) as refusal:
            file.ioctl(TIOCGWINSZ, None, 8)
        assert refusal.value.errno == errno.ENODEV


@pytest.mark.slow
def test_the_size_is_where_the_stock_overlay_has_it(tmp_path):
    (_, config), = manual.blocks(manual.GUIDE / "programs.rst", "ini")
    dtb = dtoverlay.save(boards.pi(config), tmp_path / "pi.dtb")
    device = "/sys/devices/platform/auxdisplay"
    with Guest(build(simulated=False), board="raspi3b", dtb=dtb,
               console=False) as guest:
        guest.run(f'modprobe "$(cat {device}/modalias)"')
        assert guest.exists(f"{device}/charvfd/vfd0")
        assert [guest.read_bytes(f"{device}/of_node/display-{side}-chars")
                for side in ("width", "height")] == [b"\0\0\0\x14",
                                                     b"\0\0\0\4"]


@devices
@pytest.mark.parametrize("home", ["\033[H", "\033[Lx0y0;", "\033[1G", "\f"])
def test_two_files_keep_their_corners(rig, way, home):
    writer = Writer(rig, SAMSUNG, way)
    with writer.open() as left, writer.open() as right:
        left.write(home + "CPU ")
        right.write("\033[2;12H12:")
        left.write("4e")
        right.write("00")
        left.write("\u0301\r")
        right.write("\b1")
        left.write("\nnext")
    assert writer.text == "CPU 4é\nnext       12:01"


@devices
def test_a_file_that_sets_no_position_follows_the_displays(rig, way):
    writer = Writer(rig, SAMSUNG, way)
    with writer.open() as follower, writer.open() as leader:
        follower.write("a\r\n\033[A\033[C\033[Lrb")
        leader.write("\033[2;5Hc")
        follower.write("d")
        writer.write("\033[1;9H", "e")
        follower.write("f")
    assert writer.text == "a b     ef\n    cd"


def test_a_tty_follows_the_displays_position(rig):
    writer = Writer(rig, CU20045, "tty")
    writer.write("\fa")
    writer.display.vfd("b")
    writer.write("c")
    assert writer.text == "abc"


def test_a_files_position_survives_charlcd(rig):
    writer = Writer(rig, SAMSUNG)
    with writer.open() as file:
        file.write("\033[2;3Ha")
        writer.display.lcd("\033[Htop")
        file.write("b")
    assert writer.text == "top\n  ab"
