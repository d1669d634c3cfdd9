# SPDX-License-Identifier: GPL-2.0
"""The ways in which text reaches a display."""
import pytest

from rig import (CU20045, CU40026, FUTABA, MODELS, NEWHAVEN_ESC, NEWHAVEN_HD,
                 SAMSUNG)
from text_letters import rows_of, text_of

# /dev/lcd as charlcd serves it and as charvfd does, /dev/vfdN, and the tty
LCD_WAYS = ("charlcd", "native")
FULL_WAYS = ("native", "vfd", "tty")
ALL_WAYS = ("charlcd", *FULL_WAYS)

# An interface knows nothing of the module behind it, so a quick run has each
# module and each interface once, and leaves the other pairs to make test-all.
QUICK = {"charlcd": (SAMSUNG, FUTABA), "native": (NEWHAVEN_HD,),
         "vfd": (NEWHAVEN_ESC, CU40026), "tty": (CU20045,)}
# These tests write whole lines. A single short row has test_clock_boards.py.
# They also use accented letters, and look at the display within milliseconds.
TALL_MODELS = [name for name, model in MODELS.items() if model.rows > 1
               and not model.traits & {"few-letters", "slow-bytes"}]


def through(*ways, models=TALL_MODELS, always=False):
    """Runs a test for each `model` and each `way` into it."""
    pairs = [(model, way) for model in models for way in ways or ALL_WAYS
             if way != "tty" or "ldisc" in MODELS[model].wirings]
    return pytest.mark.parametrize("model, way", [
        pytest.param(model, way, marks=() if always or model in QUICK[way]
                     else pytest.mark.slow) for model, way in pairs])


every_way = through()


class Writer:
    """A running display, and one of the files that take its text."""

    def __init__(self, rig, model, way="vfd", **options):
        if way == "native":
            rig.modprobe("charvfd", lcd="native")
        self.guest = rig.guest
        self.display = rig.display(model, "ldisc" if way == "tty" else None,
                                   **options)
        self.display.stop_refreshing()
        self.columns = self.display.columns
        self.rows = self.display.rows
        self.path = {"vfd": self.display.dev,
                     "tty": self.display.tty}.get(way, "/dev/lcd")

    def open(self):
        return self.guest.open(self.path)

    def write(self, *pieces):
        """Opens the file anew for each piece, as a shell does."""
        for piece in pieces:
            self.guest.write(self.path, piece)

    @property
    def text(self):
        return text_of(self.display.glass)

    @property
    def lines(self):
        """Every row at this instant, without trailing blanks."""
        return [row.rstrip() for row in rows_of(self.display.peek())]

    def show(self, *pieces):
        """The text on the glass after a clear and these writes."""
        self.write("\f", *pieces)
        return self.text

    def fill(self, text):
        """Writes one screenful, and returns the glass."""
        self.write("\f" + "\n".join(split(text, self.columns)))
        return self.display.glass

    def pages(self, text):
        """Shows any length of text, and yields each part with its glass."""
        for page in split(text, self.columns * self.rows):
            yield page, self.fill(page)


def split(text, size):
    return [text[i:i + size] for i in range(0, len(text), size)]
