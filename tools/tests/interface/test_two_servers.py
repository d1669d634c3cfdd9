# SPDX-License-Identifier: GPL-2.0
"""A program sees no difference between charlcd's /dev/lcd and the native one.

The scripts keep to what charlcd understands, and leave out the faults of
charlcd's that the manual's page on migrating lists.
"""
import random

import pytest

from lcd_scripts import LETTERS, define, goto
from rig import CU40026, FUTABA, LD220, MD8, MODELS, NEWHAVEN_HD, SAMSUNG
from rig.simulator import SIM

WRITES = 60
# Characters of two to four bytes, a mark, and some that take several cells
UTF8 = [text.encode() for text in (*"éßЖ°€ｱ█…½😀", "e\u0301", "\u200b")]
CONTROLS = [bytes([code]) for code in range(0x20) if code not in b"\r\x1b"]


class Author:
    def __init__(self, seed, model):
        self.random = random.Random(seed)
        self.columns, self.rows = model.columns, model.rows

    def letters(self):
        count = self.random.choice((1, 2, 5, self.columns - 1, self.columns))
        return "".join(self.random.choices(LETTERS + [" "] * 30, k=count))

    def other_text(self):
        codes = [bytes([self.random.randrange(0x7f, 0x100)]) for _ in range(5)]
        return b"".join(self.random.choices(UTF8 + codes + [b" "], k=3))

    def control(self):
        return self.random.choice(CONTROLS + [b"\b", b"\n"] * 12)

    def move(self):
        x = self.random.choice((self.random.randrange(self.columns),
                                self.columns + self.random.randrange(-2, 4)))
        y = self.random.randrange(self.rows + 2)
        return self.random.choice((
            goto(x, y), f"\x1b[Lx{x};", f"\x1b[Ly{y};", f"\x1b[Ly{y}x{x};",
            "\x1b[H", "\x1b[Ll", "\x1b[Lr", "\rx"))

    def mode(self):
        return self.random.choice([
            *(f"\x1b[L{letter}" for letter in "DDDdCcBbNNNnFf++-LRkkk"),
            "\x1b[2J", "\x1b[LIx"])

    def glyph(self):
        return define(self.random.randrange(8), [
            self.random.randrange(32)
            for _ in range(self.random.choice((8, 8, 3)))])

    def write(self):
        kinds = ([self.letters, self.control, self.move, self.mode] * 3
                 + [self.other_text] * 2 + [self.glyph])
        pieces = [kind() for kind in self.random.choices(kinds, k=5)]
        return b"".join(piece.encode() if isinstance(piece, str) else piece
                        for piece in pieces)


def shown(display, script, held_open):
    """What a reader of /dev/vfdN and an eye find after each write."""
    lcd = display.guest.open("/dev/lcd") if held_open else None
    for piece in script:
        (lcd.write if lcd else display.lcd)(piece)
        glass = display.glass
        yield (display.read(), glass.rows, glass.cursor, glass.cursor_style,
               glass.brightness, [cell.dots for cell in glass.cells])
    if lcd:
        lcd.close()


def compare(rig, model, script, held_open=True):
    rig.spin(False)
    results = []
    for server in "charlcd", "native":
        rig.modprobe("charvfd", lcd=server)
        display = rig.display(model)
        display.stop_refreshing()
        results.append(list(shown(display, script, held_open)))
        rig.unload()
        rig.guest.write(f"{SIM}/keep_overlays", "0")
    for step, (theirs, ours) in enumerate(zip(*results)):
        assert ours == theirs, f"after {script[max(step - 2, 0):step + 1]}"


@pytest.mark.parametrize("model, seed", [
    pytest.param(model, seed, marks=() if (model, seed) == (NEWHAVEN_HD, 0)
                 else pytest.mark.slow)
    for model in (NEWHAVEN_HD, SAMSUNG, FUTABA, CU40026, LD220, MD8)
    for seed in range(8)])
def test_random_scripts(rig, model, seed):
    author = Author(f"{model} {seed}", MODELS[model])
    compare(rig, model, [author.write() for _ in range(WRITES)],
            held_open=seed % 2)


def test_a_backspace_from_beyond_the_edge(rig):
    compare(rig, NEWHAVEN_HD, [
        f"\f{'.' * 20}\x1b[Lx{x};{backspaces}A"
        for x in range(19, 26) for backspaces in ("\b", "\b\b")])
