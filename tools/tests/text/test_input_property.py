# SPDX-License-Identifier: GPL-2.0
"""After any writes, settings and faults, the glass is what read() returns."""
import random

import pytest

from lcd_scripts import define
from recovery_scene import LONGEST_RETRY_S, PROTOCOLS
from rig import FOREVER, OTHER_READING, SETUPS
from rig.build import reports_gpio_errors
from text_letters import shows, sounds_like, stands_in

RAW = 0xf000
# No letter here is spelled out in two cells, which would move its neighbours.
LETTERS = "abcxyzABC019 .-" * 3 + "äöüßéłčñБДПлд"
# What a user glyph may become when it gets no slot
BARS = " #*" + "".join(map(chr, range(0x2580, 0x2596)))
CONTROLS = [
    "\n", "\n", "\r\n", "\r", "\b", "\t", "\f", "\033[H", "\033[K", "\033[1J",
    "\033[31m", "\033[Lx1", "\033[", *(f"\033[L{c}" for c in "DDDdCcBbNNnLRk"),
    "\033[L+", "\033[L-", "\033[Ll", "\033[Lr", "\033[LI"]
FONTS = {"futaba": ["european", "katakana"],
         "cu40026": ["ascii", "danish", "swedish", "german"],
         "escpos": ["cp437", "cp850", "cp1252", "katakana"],
         "ld220-hp": ["cp437", "cp852", "katakana"],
         "cd5220": ["cp437", "cp858"], "ba63": ["cp437", "cp852", "cp866"]}


class Story:
    def __init__(self, display, seed):
        self.display = display
        self.guest = display.guest
        self.random = random.Random(seed)
        self.files = [self.guest.open(path) for path in (
            display.dev, display.dev, "/dev/lcd")]
        self.glyphs = [bytes(7)] * 8
        self.charset = "auto"
        # The marquee stands still long enough to be compared.
        display["scroll_step_ms"] = 60000
        display["refresh_interval_s"] = 0

    def text(self):
        pick = self.random
        word = "".join(pick.choices(LETTERS + "\0\1\2\7",
                                    k=pick.choice([1, 3, 8, 30, 100])))
        return word.encode({"auto": "utf-8", "latin1": "latin-1",
                            "rom": "ascii"}[self.charset], "ignore")

    def write(self):
        pick = self.random
        file = pick.choice(self.files)
        # This does nothing but end an escape that was left unfinished.
        data = b"\033[Lf" + b"".join(pick.choice([
            self.text(), self.text(), pick.choice(CONTROLS).encode(),
            b"\033[Lx%dy%d;" % (pick.randrange(44), pick.randrange(5)),
        ]) for _ in range(pick.randint(1, 4)))
        cut = pick.randint(1, len(data))
        file.write(data[:cut])
        self.guest.sleep(pick.choice([0, 0.001, 0.03]))
        file.write(data[cut:])

    def define(self):
        number = self.random.choice([0, 1, 2, 7])
        self.glyphs[number] = bytes(self.random.choices(range(32), k=7))
        self.display.vfd(define(number, self.glyphs[number]))

    def set(self):
        model = self.display.model
        choices = {"brightness": [*range(0, model.levels + 1,
                                         max(model.levels // 4, 1)),
                                  model.levels],
                   "bl_power": [0, 0, 0, 4],
                   "overflow": ["cut", "wrap", "wrap", "marquee"],
                   "charset": ["auto", "auto", "latin1", "rom"]}
        if fonts := FONTS.get(model.name, FONTS.get(model.rom)):
            choices["font"] = ["auto", "auto", *fonts]
        if (self.guest.exists(f"{self.display.sysfs}/flickerless")
                and self.display.wiring.interface != "uart"):
            choices["flickerless"] = [0, 1]
        name = self.random.choice(sorted(choices))
        self.display[name] = value = self.random.choice(choices[name])
        if name == "charset":
            self.charset = value

    def dip(self):
        self.display.dip()
        self.write()
        self.display["refresh_interval_s"] = 4
        self.guest.sleep(4)
        self.display["refresh_interval_s"] = 0
        self.display.rig.settle()
        self.display.set(excused=0)

    def break_the_bus(self):
        wiring = self.display.wiring.name
        if wiring in ("serdev", "ldisc"):
            fault = "stall"
        elif wiring.startswith(("busy", "status")) or wiring.endswith("read"):
            fault = "busy_stuck"
        elif wiring in ("spi", "i2c") or reports_gpio_errors(wiring):
            fault = "fail"
        else:
            return
        self.display.set(**{fault: FOREVER})
        self.write()
        self.guest.sleep(self.random.choice([0.01, 0.5, 2]))
        self.display.set(**{fault: 0})
        self.guest.sleep(LONGEST_RETRY_S)

    def matches(self, cell, char, slots_are_full):
        """The character itself, or a stand-in that the manual allows."""
        if ord(char) - RAW in range(8):
            dots = self.glyphs[ord(char) - RAW]
            if cell.is_glyph:
                return bytes(cell.dots[:7]) == dots
            # With a slot for each glyph, only a blank one gives its own up.
            if self.display.model.protocol in ("hd44780", "cig"):
                return slots_are_full and cell.char == " " and not any(dots)
            return cell.char in BARS and (slots_are_full or not any(dots))
        # An escape that charlcd gives up can take half a character with it.
        if ord(char) - RAW in range(0x80, 0x100):
            return cell.code in (ord(char) - RAW, ord(" "))
        # That half can also read as a kana, which the CD5220's pages lack.
        if self.display.model.name == "cd5220" and "ｦ" <= char <= "ﾟ":
            return cell.char == "?"
        return (shows(cell, char) or sounds_like(cell.char, char)
                or slots_are_full and stands_in(cell, char))

    def check(self):
        """Returns whether there was any text to compare."""
        display = self.display
        glass = display.glass
        text = display.read()
        level = int(display["actual_brightness"])
        if not level:
            assert glass.dark
            return False

        assert glass.brightness == 100 * level // display.model.levels
        loaded = {cell.code for cell in glass.cells if cell.is_glyph}
        for cell, char in zip(glass.cells, text.replace("\n", ""),
                              strict=True):
            assert self.matches(cell, char,
                                len(loaded) == display.model.glyphs), (
                char, cell, text, glass)
        return bool(text.strip())


def tell(rig, model, wiring, seed, steps):
    rig.spin(False)
    display = rig.display(model, wiring, sleeping=True,
                          **OTHER_READING if seed % 2 else {})
    story = Story(display, f"{model} {wiring} {seed}")
    compared = 0
    for step in story.random.choices(
            [story.write, story.define, story.set, story.dip,
             story.break_the_bus], [24, 3, 6, 1, 1], k=steps):
        step()
        if story.random.random() < 0.4:
            compared += story.check()
    assert compared


@pytest.mark.parametrize("model, wiring", PROTOCOLS)
@pytest.mark.parametrize("seed", range(2))
def test_the_glass_is_what_read_returns(rig, model, wiring, seed):
    tell(rig, model, wiring, seed, 50)


@pytest.mark.slow
@pytest.mark.parametrize("model, wiring", SETUPS)
@pytest.mark.parametrize("seed", range(2, 4))
def test_the_glass_is_what_read_returns_at_length(rig, model, wiring, seed):
    tell(rig, model, wiring, seed, 300)
