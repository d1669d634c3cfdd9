# SPDX-License-Identifier: GPL-2.0
"""What /dev/vfdN adds to the language of /dev/lcd."""
import errno

import pytest

from rig import CU40026, FOREVER, FUTABA, NEWHAVEN_HD, SAMSUNG
from text_interfaces import FULL_WAYS, Writer, every_way, through
from text_letters import text_of

full_ways = through(*FULL_WAYS)
devices = through("native", "vfd")


@full_ways
def test_two_echos_give_two_rows(rig, model, way):
    writer = Writer(rig, model, way)
    writer.guest.run(f"echo one >{writer.path}; echo -n t >{writer.path}; "
                     f"echo wo >>{writer.path}")
    assert writer.text == "one\ntwo"


@full_ways
def test_cr_lf_is_one_newline(rig, model, way):
    writer = Writer(rig, model, way)
    row = "x" * writer.columns
    assert writer.show("one\r\ntwo\r\n") == "one\ntwo"
    assert writer.show("one\r", "\ntwo\r\r\n") == "one\ntwo"
    assert writer.show(f"{row}\r\n{row}\r\n") == f"{row}\n{row}"
    assert writer.show("a longer line\x1b[Hshort\r\nnext") == "short\nnext"
    assert writer.show(" 10%\r100") == "100%"


@full_ways
def test_sequences_that_mean_nothing_here_vanish(rig, model, way):
    writer = Writer(rig, model, way)
    for sequence in ("\x1b[1;31m", "\x1b[m", "\x1b[38;2;255;128;0m",
                     "\x1b[38:5:208m", "\x1b(B", "\x1b[?1049h", "\x1b[5 q",
                     "\x1b[6n", "\x1b=", "\x1b]0;títle\a",
                     "\x1b]8;;file:///a\x1b\\", "\x1bP+q544e\x1b\\"):
        assert writer.show(f"a{sequence}b") == "ab", repr(sequence)

    with writer.open() as file:
        for byte in "\fa\x1b[1;31mb":
            file.write(byte)
    assert writer.text == "ab"


@full_ways
def test_ansi_positions(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show("\x1b[2;5Ha\x1b[;3Hb\x1b[Hc\x1b[2Hd") == "c b\nd   a"
    assert writer.show("\x1b[0;0Ha\x1b[B\x1b[2Cb\x1b[A\x1b[2Dc") == "a c\n   b"
    writer.write("\f\x1b[999;99999999999Hz")
    assert "".join(writer.display.glass.rows).index("z") == \
        writer.columns * writer.rows - 1


@full_ways
def test_ansi_erasing(rig, model, way):
    writer = Writer(rig, model, way)
    for row, erase, left in ((1, "K", "ab\nfghij"), (1, "1K", "   de\nfghij"),
                             (1, "2K", "\nfghij"), (1, "J", "ab"),
                             (2, "J", "abcde\nfg"), (2, "1J", "\n   ij"),
                             (2, "2J", ""), (1, "3J", "abcde\nfghij")):
        assert writer.show(f"abcde\nfghij\x1b[{row};3H\x1b[{erase}") == left


@pytest.mark.needs("cursor")
@full_ways
def test_the_cursor_shows_and_hides(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("one\nét\x1b[?25h")
    assert writer.display.peek().cursor == (2, 1)
    writer.write("\x1b[LB\x1b[?25l")
    assert writer.display.glass.cursor is None


@devices
def test_half_an_escape_does_not_swallow_anothers_text(rig, model, way):
    writer = Writer(rig, model, way)
    for half in ("\x1b", "\x1b[", "\x1b[1;3", "\x1b[L", "\x1b[Lx1",
                 "\x1b[LG01f", "\x1b]0;title"):
        assert writer.show(f"a{half}", "2 many") == "a2 many", repr(half)

    with writer.open() as first, writer.open() as second:
        first.write("\fa\x1b[2;")
        second.write("b")
        first.write("3Hc")
    assert writer.text == "ab\n  c"


@devices
def test_half_a_character_stays_with_its_writer(rig, model, way):
    writer = Writer(rig, model, way)
    with writer.open() as first, writer.open() as second:
        first.write(b"\f\xc3")
        second.write(b"\xc2")
        first.write(b"\xa9")
        second.write(b"\xb0")
    assert writer.text == "é°"


@devices
def test_writes_of_4096_bytes_reach_the_glass_whole(rig, model, way):
    writer = Writer(rig, model, way)
    cells = writer.columns * writer.rows
    for letter in "abc":
        screen = "\x1b[H" + (letter * writer.columns + "\n") * writer.rows
        writer.guest.put(f"/tmp/{letter}", (screen * 50).rjust(4096, letter)
                         [-4096:] * 10)
    writer.show("." * writer.columns)
    writer.display.mark()
    writer.guest.run(f"""
        for letter in a b c; do
            dd if=/tmp/$letter of={writer.path} bs=4096 &
        done
        for i in 1 2 3 4 5; do cat {writer.path}; done >/tmp/seen
        wait""")
    assert "".join(writer.display.glass.rows) in [c * cells for c in "abc"]
    lines = writer.guest.read("/tmp/seen").splitlines()
    for i in range(0, len(lines), writer.rows):
        seen = set("".join(lines[i:i + writer.rows]))
        assert len(seen) == 1 or seen == set(". ")


@every_way
def test_read_gives_the_screen_as_it_was_written(rig, model, way):
    writer = Writer(rig, model, way)
    text = ["21.5°C Grüße ▶", "Příliš žluťoučký"]
    writer.write("\f" + "\n".join(text))
    text += [""] * (writer.rows - 2)
    assert writer.display.read() == \
        "".join(row.ljust(writer.columns) + "\n" for row in text)


@devices
def test_a_read_in_pieces_gives_one_screen(rig, model, way):
    writer = Writer(rig, model, way)
    writer.write("\fé\nold")
    whole = writer.display.read()
    with writer.guest.open(writer.path, "rw") as file:
        start = file.read(1)
        file.write("\fnew\nnew")
        assert (start + file.read_all()).decode() == whole
        assert file.read() == b""
    assert writer.guest.run(f"cat {writer.path}").split() == ["new", "new"]


def test_read_names_what_has_no_text(rig):
    writer = Writer(rig, NEWHAVEN_HD, "charlcd")
    writer.write(b"\f\xdf\x00\x07\x5c", "😀e\u0301")
    assert writer.display.read().split()[0] == "°\uf000\uf007\\\ufffdé"


@through("native", "vfd", always=True)
@pytest.mark.needs("glyphs")
def test_fsync_returns_when_the_glass_shows_the_text(rig, model, way):
    writer = Writer(rig, model, way)
    full = "\n".join(["ą" * writer.columns] * writer.rows)
    with writer.open() as file:
        for text in (full, "less", ""):
            file.write("\f" + text)
            assert text_of(writer.display.peek()) != text
            file.fsync()
            assert text_of(writer.display.peek()) == text


@pytest.mark.parametrize("wiring", ["serdev", "ldisc"])
def test_fsync_waits_for_a_serial_line(rig, wiring):
    display = rig.display("cu20045scpb-t23a", wiring, baud=1200)
    rig.settle(1)
    with rig.guest.open(display.dev) as file:
        file.write("slow but sure")
        file.fsync()
    assert display.peek().text == "slow but sure"


def test_fsync_gives_the_error_of_the_bus(rig):
    writer = Writer(rig, FUTABA)
    writer.display.set(busy_stuck=FOREVER)
    with writer.open() as file:
        assert file.write("kept") == 4
        with pytest.raises(OSError) as failure:
            file.fsync()
        assert failure.value.errno == errno.ETIMEDOUT

        writer.display.set(busy_stuck=0)
        file.fsync()
    assert writer.display.peek().text == "kept"


def test_every_display_has_a_device_of_its_own(rig):
    first, second = Writer(rig, SAMSUNG), Writer(rig, CU40026)
    assert (first.path, second.path) == ("/dev/vfd0", "/dev/vfd1")
    second.display["charset"] = "latin1"
    first.write("é\x1b[")
    second.write(b"\xe8")
    assert (first.text, second.text) == ("é", "è")


@through("charlcd")
def test_charlcd_and_the_device_share_the_glass(rig, model, way):
    writer = Writer(rig, model, way)
    with writer.open() as lcd:
        lcd.write("\fé")
        writer.display.vfd("\x1b[2;1Hstatus")
        lcd.write("t\x1b[Lx")
        writer.display.vfd("\x1b[2;8Hok")
        lcd.write("4;é")
    assert writer.text == "ét  é\nstatus ok"
