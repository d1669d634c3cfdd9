# SPDX-License-Identifier: GPL-2.0
"""Pieces of the /dev/lcd language, and random scripts in it."""
import random

from rig import dots

HEART = dots(".....", ".#.#.", "#####", "#####", ".###.", "..#..", ".....")
FLAG = dots("####.", "#...#", "####.", "#....", "#....", "#....", "#....")
# Without \ and ~, for which the kernel's driver shows a yen sign and an arrow
LETTERS = [chr(code) for code in range(0x20, 0x7e) if chr(code) != "\\"]


def goto(x, y):
    return f"\x1b[Lx{x}y{y};"


def define(number, rows):
    return f"\x1b[LG{number}{bytes(rows).hex()};"


def full_frame(display, number):
    """Rows in which every cell differs from the frame before."""
    return ["".join(LETTERS[1 + (number + 7 * y + x) % 90]
                    for x in range(display.columns))
            for y in range(display.rows)]


def paint(rows):
    return "".join(goto(0, y) + row for y, row in enumerate(rows))


class Author:
    """Writes scripts that avoid two faults of the kernel's hd44780 driver.

    Those are a stale position after \\e[LI, and a step back from a full row.
    """

    def __init__(self, seed, columns, rows, glyphs):
        self.random = random.Random(seed)
        self.columns, self.rows, self.glyphs = columns, rows, glyphs
        self.x = 0

    def text(self):
        alphabet = LETTERS + ["\t"] + [chr(n) for n in range(self.glyphs)] * 3
        length = self.random.choice((1, 2, 5, 9, self.columns + 2))
        self.x = min(self.x + length, self.columns)
        return "".join(self.random.choices(alphabet, k=length))

    def to_the_left_edge(self):
        self.x = 0
        # /dev/vfdN reads CR LF as one newline, so no CR stands last.
        return self.random.choice(["\n"] * 6 + ["\r\x1b[Lf"] * 3 + [
            "\x1b[H", "\x1b[H", "\f", "\x1b[2J", "\x1b[LI\x1b[H"])

    def move(self):
        self.x = self.random.randrange(self.columns)
        y = self.random.randrange(self.rows)
        return self.random.choice((goto(self.x, y), f"\x1b[Lx{self.x};",
                                   f"\x1b[Ly{y}x{self.x};"))

    def step(self):
        if self.x == self.columns:
            return ""
        piece = self.random.choice(("\b", "\x1b[Ll", "\x1b[Lr"))
        self.x = self.x + 1 if piece[-1] == "r" else max(self.x - 1, 0)
        return piece

    def mode(self):
        return "\x1b[L" + self.random.choice("DDDDdCCcBbFfLLRRkk")

    def glyph(self, number=None):
        if not self.glyphs:
            return ""
        if number is None:
            number = self.random.randrange(self.glyphs)
        return define(number,
                      [self.random.randrange(1, 32) for _ in range(7)] + [0])

    def writes(self, count):
        kinds = ([self.text] * 5 + [self.mode] * 3 + [self.step] * 2 +
                 [self.to_the_left_edge, self.move, self.glyph])
        yield "".join(map(self.glyph, range(self.glyphs)))
        for _ in range(count):
            yield "".join(kind() for kind in self.random.choices(kinds, k=6))
