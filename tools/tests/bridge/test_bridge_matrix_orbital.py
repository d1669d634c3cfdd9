# SPDX-License-Identifier: GPL-2.0
"""Matrix Orbital's language, through the filter."""
import pytest

from bridge_host import last_frame
from rig import dots

HEART = dots(".....", ".#.#.", "#####", "#####", ".###.", "..#..")

CASES = {
    "the last cell scrolls": (b"aaaabbbbccccdddde", "bbbb\ncccc\ndddd\ne"),
    "scrolling off": (b"\xfeRaaaabbbbccccdddde", "eaaa\nbbbb\ncccc\ndddd"),
    "wrapping off": (b"\xfeD\xfeRaaaabbbbccccdd", "aaaa\ncccc\nbbbb\ndd"),
    "new lines": (b"a\nb\nc\nd\ne\rf", "b\nc\nd\nf"),
    "a new line goes home": (b"\xfeRa\nb\nc\nd\ne", "e\nb\nc\nd"),
    "steps": (b"\xfeRab\xfeL\xfeLX\xfeMY\xfeH\xfeLZ", "XbY\n\n\n   Z"),
    "backspace": (b"abc\b\bX", "aX"),
    "both clears": (b"old\xfeXa\nb\x0cnew", "new"),
    "text outside is dropped": (b"a\xfeG\1\5lost\xfeG\2\2b", "a\n b"),
    "the ROM": (b"\\~\x7f\xff\xdf\xe4\xf4\xb1\x10\x90x", "¥→←█\n°µΩｱ\n  x"),
    "an output without a number": (b"\xfeVa\xfeW\2b\xfeV\xfeG\1\2c", "ab\nc"),
    "an old start screen": (b"\xfe@" + b"x" * 40 + b"\xfeG\1\2a", "\na"),
}
SILENT = [
    *(bytes([letter]) for letter in b"hsvmnAEO`567&\xa1\xa3"),
    *(b"%cx" % letter for letter in b"BY\x91\x98\x99P\xc039U~\x93\xa0"),
    b"\xa4xx", b"\xc3xx", b"\xcaxxx", b"\xcbxxx", b"N" + b"x" * 9,
    b"\xc2" + b"x" * 9, b"\xc1" + b"x" * 10, b"4" + b"x" * 16,
    b"\xd5" + b"x" * 50, b"@" + b"x" * 80, b"\xc8\2", b"\xc8\1x\3xxxx"]


def frame(data, *options, size="20x4"):
    return last_frame("matrix-orbital", data, *options, size=size)


def picture(shown, columns):
    """Seven lines of dots for each row."""
    whole = {" ": dots(), "█": dots(*["#####"] * 8)}
    return ["|".join(f"{(shown.glyphs | whole)[cell][y]:05b}"
                     for cell in row.ljust(columns))
            .replace("0", ".").replace("1", "#")
            for row in shown.rows for y in range(7)]


@pytest.mark.parametrize("name", CASES)
def test_the_screen(name):
    data, text = CASES[name]
    assert frame(data, size="4x4").text == text


def test_a_command_takes_its_parameters_and_no_more():
    data = b"".join(b"\xfe" + command + b"." for command in SILENT)
    assert frame(data, size="40x4").text == "." * len(SILENT)


def test_a_named_encoding_keeps_the_block_and_the_arrows():
    assert frame(b"\\\xfc\xff~", "--code-page", "latin1").text == "\\ü█→"


def test_the_two_cursors():
    assert [frame(b"x" + data).style for data in (
        b"\xfeJ", b"\xfeS", b"\xfeJ\xfeS", b"\xfeJ\xfeS\xfeK", b"\xfeS\xfeT"
    )] == ["C", "B", "CB", "B", ""]


def test_off_and_on():
    assert frame(b"x\xfeF").dark and not frame(b"x\xfeF\xfeB\1").dark


def test_the_order_of_the_levels():
    assert [frame(b"x\xfeY%c" % level, *options).dim for level in (0, 3)
            for options in ([], ["--brightest", "0"])] == \
        [True, False, False, True]


def test_a_new_glyph_changes_the_cells_that_show_it():
    assert frame(b"\3\xfeN\3" + bytes(HEART)).dots(0, 0) == HEART


def test_a_bank_of_glyphs():
    assert frame(b"\xfe\xc1\2\5" + bytes(HEART) + b"\xfe\xc0\2\5"
                 ).dots(0, 0) == HEART


def test_horizontal_bars_replace_longer_ones():
    shown = frame(b"\xfeh\xfe|\1\1\0\x14\xfe|\1\1\0\7\xfe|\4\2\1\x08",
                  size="4x2")
    assert picture(shown, 4)[::7] == ["#####|##...|.....|.....",
                                      ".....|.....|..###|#####"]


def test_vertical_bars():
    shown = frame(b"\xfev\xfe=\1\x10\xfe=\1\x0b\xfes\xfe=\2\x0a", size="2x2")
    assert picture(shown, 2) == [
        *[".....|....."] * 5, "#####|.....", *["#####|.##.."] * 8]


def test_all_ten_medium_digits_differ_and_fit_the_glyphs():
    shown = frame(b"\xfem" + b"".join(
        b"\xfeo\1%c%c" % (digit + 1, digit) for digit in range(10)),
        size="10x2")
    lines = [line.split("|") for line in picture(shown, 10)]
    digits = list(zip(*lines))
    assert len(set(digits)) == 10
    assert digits[2] == ("#####", *["....#"] * 6, "#####", *["#...."] * 5,
                         "#####")


def test_all_ten_large_digits_differ():
    shown = frame(b"\xfen" + b"".join(
        b"\xfe#%c%c" % (4 * digit + 1, digit) for digit in range(10)),
        size="40x4")
    digits = [tuple(row.ljust(40)[x:x + 3] for row in shown.rows)
              for x in range(0, 40, 4)]
    top, = [cell for cell, rows in shown.glyphs.items() if rows[0]]
    assert len(set(digits)) == 10
    assert digits[7] == (f"{top}{top}█", "  █", "  █", "  █")


def test_a_large_digit_is_plain_on_two_rows():
    assert frame(b"\xfe#\1\7", size="20x2").text == " 7"
