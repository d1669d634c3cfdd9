# SPDX-License-Identifier: GPL-2.0
"""The four languages of tills, through the filter: these bytes, this text."""
import pytest

from bridge_host import last_frame, run
from rig import dots

ROW = "abcdefghijklmnopqrst"
FULL = ROW.encode()
SCROLL_UP, SCROLL_LEFT = b"\x1f\2", b"\x1f\3"

ESCPOS = {
    "a price": (b"\x1fC\0\x0cTea 2.50\x1f$\1\2Total 12.50",
                "Tea 2.50\nTotal 12.50"),
    "rows lead into each other": (FULL * 2 + b"X", f"X{ROW[1:]}\n{ROW}"),
    "back from home": (b"\bX", "\n" + "X".rjust(20)),
    "up and down go round": (b"\x1f\na\nb", " b\na"),
    "right does not erase": (b"ab\r\tX", "aX"),
    "the ends": (b"\x1f\rA\x1fBB\x0bC", "C" + "A".rjust(19) + "\n"
                 + "B".rjust(20)),
    "a move outside is ignored": (b"a\x1f$\x15\1b\x1f$\1\3c\x1f$\0\0d",
                                  "abcd"),
    "clear the row": (b"top\n\rold\x18new", "top\nnew"),
    "the last cell scrolls": (SCROLL_UP + b"1" * 20 + FULL + b"X",
                              f"{ROW}\nX"),
    "down scrolls": (SCROLL_UP + b"a\nb\nc", " b\n  c"),
    "up scrolls down": (SCROLL_UP + b"a\x1f\nb", " b\na"),
    "back from home scrolls down": (SCROLL_UP + b"a\r\b", "\na"),
    "a full row has not slid yet": (SCROLL_LEFT + FULL, ROW),
    "more text slides it": (SCROLL_LEFT + FULL + b"12", ROW[2:] + "12"),
    "up and down stop": (SCROLL_LEFT + b"\x1f\na\n\nb", "a\n b"),
    "reset": (SCROLL_UP + b"\x1bR\2\x1bt\x11old\x1b@[\x80\n\nX", "[ÇX"),
    "a window": (FULL + b"\x1bW\1\1\3\1\5\1" + SCROLL_LEFT
                 + b"\x1f$\3\1" + b"12345", "ab345" + ROW[5:]),
    "a window is cancelled": (b"\x1bW\1\1\1\1\2\1\x1bW\1\0abc", "abc"),
    "national sets": (b"\x1bR\2[~\x1bR\3#\x1bR\x0d\\\x1bR\0[", "Äß£₩["),
    "pages": (b"\x9b\x1bt\x13\xd5\x1bt\x11\x80\x1bt\1\xb1\x1bt\x0f\xa4",
              "¢€Аｱ€"),
    "an unused code keeps its cell": (b"\x1bt\x10a\x81\xad\x7fb", "a�- b"),
    "a point beside a digit": (b"1\x1f.250", "12.50"),
    "a price at the edge keeps its end": (
        b"Total           1\x1f,250", "Total          12,50"),
    "a full row gives up its first cell": (FULL[:-2] + b"\x1f;12",
                                           ROW[1:-2] + "1;2"),
    "the clock": (b"old\x1fT\x17\x3bnew", "new\n" + "23:59:00".rjust(20)),
    "text ends the clock": (b"\x1fT\1\2\nX", "\nX"),
    "receipts do not show": (b"a\x1b=\1\x0c\x1b@\x1b&Receipt\x1b=2b", "ab"),
    "both devices": (b"a\x1b=\3b", "ab"),
    "an unknown command": (b"a\x1bzb\x1f\x1f$\1\2c", "ab\nc"),
}
CD5220 = {
    "strings": (FULL * 2 + b"\x1bQATea\r\x1bQB" + FULL + b"more\r",
                f"Tea\n{ROW}"),
    "a string without its end": (b"\x1bQAone\x1bQBtwo\r", "one\ntwo"),
    "moves": (b"\x1b[Ka\x1b[Hb\x1b[C\x1b[Bc\x1b[D\x1b[Ad\x1b[Re\x1b[Lf",
              "b d" + "e".rjust(17) + "\nf c" + "a".rjust(17)),
    "modes": (b"\x1b\x12a\n\nb\x1b\x13\x1b[Rcd\x1b\x11\x1b[Kef",
              "f\nb" + "ce".rjust(19)),
    "a window": (b"\x1b\x13\x1bW\1\2\3\2\x1bl\2\2abcd", "\n cd"),
    "sets and pages": (b"\x1bfW$\x1bcP\xd5\x1bfR$\x80\x1bcL\xa4", "¤€$АĄ"),
    "a marquee comes in at the right": (b"old\x1bQDnew\r\0", "n".rjust(20)),
    "a command ends the marquee": (b"\nkept\x1bQDnew\r\x1b_\0X", "X\nkept"),
}
BA63 = {
    "it starts in German": (b"[@\x1bR\0[", "Ä§["),
    "pages": (b"\x1bR4[\xd5\x1bR)\x80\x1bR8\xe1\x1bRc\xb1", "[€Аαｱ"),
    "full rows do not scroll": (FULL + b"\r\n" + FULL, f"{ROW}\n{ROW}"),
    "the cursor stays at the end": (FULL + b"XY", ROW[:-1] + "Y"),
    "down scrolls": (b"a\nb\nc", " b\n  c"),
    "back stops at the edge": (b"ab\b\b\bX", "Xb"),
    "clearing does not move": (b"abc\x1b[2JX", "   X"),
    "moves": (b"\x1b[0;0Ha\x1b[9;99Hb\x1b[2Hc\x1b[;3Hd\x1b[He",
              "e d\nc" + "b".rjust(19)),
    "lcd4linux's columns 10 and 20": (b"\x1b[1;0:Ha\x1b[1;1:Hb",
                                      "a".rjust(10) + "b".rjust(10)),
    "erase to the end": (FULL + b"\x1b[0K\r\n" + FULL + b"\x1b[2;3H\x1b[0K",
                         f"{ROW}\nab"),
}
LOGIC_CONTROLS = {
    "it starts by scrolling": (b"1" * 20 + FULL + b"X", f"{ROW}\nX"),
    "overwrite": (b"\x11" + FULL * 2 + b"X\nY", f"X{ROW[1:]}\naY{ROW[2:]}"),
    "return does not scroll": (b"a\nb\rc\nd", "cb\n d"),
    "back erases": (b"abc\b\b\tX", "a X"),
    "moves": (b"\x10\x15a\x10\x28b\x10\1c", " c\n ab"),
    "reset": (b"\x11old\x1fa\n\nb", "\n b"),
    "pages": (b"\x1b%\3\xd5\2\x0a\x80\0\1\2\x0a\x80\x7f", "€ÇА█"),
    "UTC's erasures": (b"\x11" + FULL * 2 + b"\x10\x16\x18\x10\3\x19", "abc"),
    "UTC's clear": (b"old\x1enew", "new"),
    "marquees": (b"\5top\r\x1b\x16bottom\x1cmore\r",
                 "t".rjust(20) + "\n" + "b".rjust(20)),
    "text ends a marquee": (b"\5top\rX", "X"),
    "the clock": (b"\x1b\x1a09:30", "\n" + "09:30:00".rjust(20)),
    "receipts do not show": (b"a\1\x1fReceipt!!#\2b", "ab"),
}
CASES = {f"{language}: {name}": (language, *case) for language, cases in (
    ("escpos", ESCPOS), ("cd5220", CD5220), ("ba63", BA63),
    ("logic-controls", LOGIC_CONTROLS)) for name, case in cases.items()}

# Commands that change no text. Their parameters would be visible as text.
SILENT = {
    "escpos": [
        b"\x1fr1", b"\x1f#1x", b"\x1fv1", b"\x1f:", b"\x1f^xx", b"\x1f@",
        b"\x1fs1", b"\x1fd1", b"\x1fC0", b"\x1fX4", b"\x1fEx", b"\x1b%0",
        b"\x1b?x", b"\x1bW10", b"\x1bW11xxxx", b"\x1btx", b"\x1bRx",
        b"\x1f(E\3\1" + b"x" * 259, b"\x1f(g\1x", b"\x1f(g@xx", b"\x1b&\1zx",
        b"\x1b&\1xz\1x\0\7xxxxxxx", b"\x1b=2"],
    "cd5220": [
        b"\x1b_0", b"\x1b*4", b"\x1b#x", b"\x1bb" + b"x" * 400, b"\x1bs1",
        b"\x1bd1", b"\x1bW0xxx", b"\x1bfx", b"\x1bcx", b"\x1b[x", b"\x1f@"],
    "ba63": [b"\x1b[0c", b"\x1b[?2;00;2;2;20c", b"\x1bRx", b"\x1b[7m",
             b"\x1b[" + b"9" * 500 + b";1;2;3J"],
    "logic-controls": [
        b"\4x", b"\0x", b"\2x", b"\3xxxxxx", b"\x0f", b"\x1b\x0c", b"\x1b\x0e",
        b"\x1b\x0f", b"\x1b%x", b"\x1bd", b"\0\1\3xxxxxxxxx\0\0"],
}


@pytest.mark.parametrize("name", CASES)
def test_the_screen(name):
    language, data, text = CASES[name]
    assert last_frame(language, data).text == text


@pytest.mark.parametrize("language", SILENT)
def test_a_command_takes_its_parameters_and_no_more(language):
    commands = SILENT[language]
    data = b"".join(command + bytes([ord("A") + number])
                    for number, command in enumerate(commands))
    assert last_frame(language, data, size="40x2").text == \
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ"[:len(commands)]


@pytest.mark.parametrize("language, data, cursor", [
    ("escpos", b"ab", None), ("escpos", b"ab\x1fC1", (2, 0)),
    ("cd5220", b"\x1b_\1\x1bl\5\2", (4, 1)), ("cd5220", b"\x1b_\1\x1b@", None),
    ("logic-controls", b"a", (1, 0)), ("logic-controls", b"a\x14", None)])
def test_the_cursor(language, data, cursor):
    assert last_frame(language, data).cursor == cursor


@pytest.mark.parametrize("language, data, dim, dark", [
    ("escpos", b"\x1fX\1", True, False), ("escpos", b"\x1fX\3", False, False),
    ("escpos", b"\x1fX\1\x1b@", False, False),
    ("escpos", b"\x1fE\xff", False, True),
    ("escpos", b"\x1fE\xff\x1fE\0", False, False),
    ("logic-controls", b"\4\x20", True, False)])
def test_a_filter_can_only_dim_or_darken(language, data, dim, dark):
    frame = last_frame(language, data + b"x")
    assert (frame.dim, frame.dark) == (dim, dark)


LETTER_F = dots("#####", "#....", "#....", "####.", "#....", "#....", "#....")
COLUMNS_OF_F = b"\5\x7f\x48\x48\x48\x40"


@pytest.mark.parametrize("language, data", [
    ("escpos", b"\x1b&\1AA" + COLUMNS_OF_F + b"\x1b%\1A"),
    ("cd5220", b"\x1b&\1@A\1\x7f" + COLUMNS_OF_F + b"\x1b%\1\x1bQAA\r"),
    ("logic-controls", b"\3A\xfc\x21\xe8\x42\0\x1fA"),
    ("logic-controls", b"\0\1\3\x1e\x1f\x10\x10\x1e\x10\x10\x10\xff\x1e"),
    ("logic-controls", b"\0\1\3\x15\xf8\x08\x08\x78\x08\x08\x08\0\x15")])
def test_a_glyph(language, data):
    assert last_frame(language, data).dots(0, 0) == LETTER_F


@pytest.mark.parametrize("undo", [b"\x1b%\0", b"\x1b?A", b"\x1b@\x1b%\1"])
def test_a_code_gets_its_letter_back(undo):
    assert last_frame("escpos", b"\x1b&\1AA" + COLUMNS_OF_F + b"\x1b%\1"
                      + undo + b"A").text == "A"


def test_a_ninth_glyph_shows_as_the_nearest():
    data = b"\x1b%\1\x1b&\1AI" + b"".join(
        b"\1%c" % (1 << bit) for bit in range(7))
    frame = last_frame("escpos", data + COLUMNS_OF_F + COLUMNS_OF_F[:-1]
                       + b"\0ABCDEFGHI")
    assert len(frame.glyphs) == 8
    assert frame.dots(7, 0) == frame.dots(8, 0) == LETTER_F


@pytest.mark.parametrize("encoding, data, text", [
    ("cp1251", b"\x1bt\0\xd1\xe4", "Сд"),
    ("utf-8", "Grüße €\x1f$\1\2Чай".encode(), "Grüße €\nЧай"),
    ("utf-8", "e\u0301\u200dガ".encode(), "e\u0301カ゛"),
    ("utf-8", b"\x9c5 \xe2\x82x", "£5 Γéx"),
    ("utf-8", "\uf001\u009b2J".encode(), "� 2J"),
    ("gb18030", "é£1".encode("gb18030"), "é£1"),
    ("cp1255", b"\xe0\xe1", "אב")])
def test_the_encoding_that_the_user_names(encoding, data, text):
    assert last_frame("escpos", data, "--code-page", encoding).text == text


def test_a_named_encoding_starts_a_ba63_in_ascii():
    assert last_frame("ba63", b"[x]", "--code-page", "utf-8").text == "[x]"


def test_writing_outside_the_size_is_logged_once():
    log = run("escpos", "--size", "16x2", data=b"\x1f$\x14\1a" * 9000).stderr
    assert log.count(b"outside 16x2") == len(log.splitlines()) == 1
