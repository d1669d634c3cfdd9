# SPDX-License-Identifier: GPL-2.0
"""What public till programs send for one sale, as their source code has it."""

TOP, BOTTOM = b"Tea             2.50", b"Total          12.50"
SHOWN = f"{TOP.decode()}\n{BOTTOM.decode()}"

UNICENTA_START = b"\x1b@\x1b=\x02\x1bt\x13\x1fC\0\x0c\x0b"
# The language, and the bytes of each time that the program opens the port
PROGRAMS = {
    "pyposdisplay": ("escpos", [
        b"\x1fC\0\x0c" + TOP + b"\x1f$\1\2" + BOTTOM]),
    "pyposdisplay-labau": ("escpos", [
        b"\x1f\1\x1fC\0\x0c" + TOP[:-1] + b"\n\r" + BOTTOM
        + b"\x1f$\x14\1" + TOP[-1:]]),
    "oca": ("escpos", [
        b"\x1fC\0\x0c\x1bl\1\1" + TOP + b"\x1bl\1\2" + BOTTOM]),
    "oca-on-a-cd5220": ("cd5220", [
        b"\x1fC\0\x0c\x1bl\1\1" + TOP + b"\x1bl\1\2" + BOTTOM]),
    "unicenta-epson": ("escpos", [
        UNICENTA_START, b"\x1b=\2\x0c\x0b" + TOP + BOTTOM]),
    "unicenta-surepos": ("logic-controls", [
        b"\0\1\2\2\x11\x14", b"\x10\0" + TOP + b"\x10\x14" + BOTTOM]),
    "python-escpos": ("escpos", [
        b"\x1b=\2\x1b@\x1bt\0" + TOP + BOTTOM + b"\x1b=\1",
        b"\x1b@\x1ba\1Receipt\n\x1dV\0"]),
    "escpos-screen": ("escpos", [
        b"\x1f\1\x1fC\0\x1fE\0\x1fX\4\x1fr\0\x1fT\x0c\0\x0c\x1fB\x0b" + TOP
        + b"\x1f\n\n\r" + BOTTOM]),
    "lcdproc-serialpos-epson": ("escpos", [
        b"\x1fX\4\x1b&\1\xdf\xdf\5\x7f\0\0\0\0\x1b%\1\x0b" + TOP
        + b"\x0b\n" + BOTTOM]),
    "lcdproc-serialpos-cd5220": ("cd5220", [
        b"\x1bQA" + TOP + b"\r\x1bQB" + BOTTOM + b"\r\x1b_\0\x1b*\4"]),
    "lcdproc-serialpos-logic-controls": ("logic-controls", [
        b"\x1f\x11\x14\x10\0" + TOP + b"\x10\0\n" + BOTTOM]),
    "lcdproc-serialvfd-3": ("logic-controls", [
        b"\x1f\x11\x14\4\xff\x10\0Tea" + b"\t" * 13 + b"2.50" + BOTTOM]),
    "lcdproc-serialvfd-8": ("ba63", [
        b"\x1b[2J\x1bR\0\x1b[1;1H" + TOP + b"\r\n" + BOTTOM]),
    "lcdproc-mtxorb": ("matrix-orbital", [
        b"\xfeX\xfeC\xfeR\xfeT\xfeY\3\xfe7\xfe6\xfe5\xfeG\1\1" + TOP
        + b"\xfeG\1\2" + BOTTOM + b"\xfeV\1\xfeV\6\xfeK\xfeG\1\1"]),
    "lcd4linux-matrixorbital": ("matrix-orbital", [
        b"\x0c\xfeB\0\xfeK\xfeT\xfeD\xfeR\xfeV\xfeG\1\1" + TOP
        + b"\xfeG\1\2" + BOTTOM]),
    "lcd4linux-wincornixdorf": ("ba63", [
        b"\x1b[2J\x1b[1;01H" + TOP + b"\x1b[2;01H" + BOTTOM]),
}
