# SPDX-License-Identifier: GPL-2.0
"""A screen that uses all that a module can forget."""
import pytest

from lcd_scripts import HEART, define
from rig import (CU20045, CU40026, FUTABA, HD44780_MODELS, NEWHAVEN_ESC,
                 NEWHAVEN_HD, SAMSUNG)
from text_letters import font

PROTOCOLS = [
    (NEWHAVEN_HD, "m68-8"), (NEWHAVEN_HD, "m68-4"), (NEWHAVEN_HD, "3wire"),
    (NEWHAVEN_HD, "spi"), (NEWHAVEN_HD, "pcf8574"), (SAMSUNG, "m68-4-read"),
    (SAMSUNG, "i80-8-read"), (NEWHAVEN_ESC, "busy"), (FUTABA, "parallel"),
    (CU40026, "status"), (CU20045, "serdev"), (NEWHAVEN_ESC, "ldisc"),
    (SAMSUNG, "i2c")]
every_protocol = pytest.mark.parametrize("model, wiring", PROTOCOLS)

# Where there are several tables, not in the power-on one
ROM_LETTER = {"hd44780": "Ω", "futaba": "Б", "cu40026": "Ä"}
# The driver's longest pause, and a start on the slowest bus
LONGEST_RETRY_S = 6


def is_hd44780(display):
    return display.model.name in HD44780_MODELS


def draw(display, word="hello"):
    """A user's glyph, one of the driver's, a table, a cursor and a level."""
    display["brightness"] = min(2, display.model.levels)
    display.vfd(f"{define(0, HEART)}\f\0ł{ROM_LETTER[display.model.rom]}\n"
                f"{word}\033[LC")


def seen(glass):
    rows = glass.read({HEART: "♥", font()["ł"]: "ł"})
    return ("\n".join(row.rstrip() for row in rows).rstrip(), glass.cursor,
            glass.brightness)


def drawn(display, word="hello"):
    """What seen() gives for a glass that has followed draw()."""
    return (f"♥ł{ROM_LETTER[display.model.rom]}\n{word}", (len(word), 1),
            50 if display.model.levels > 1 else 100)


def scene(rig, model, wiring, **keywords):
    """A running display that shows draw()'s screen."""
    rig.spin(False)
    display = rig.display(model, wiring, **keywords)
    draw(display)
    assert seen(display.glass) == drawn(display)
    return display


def suspend(guest):
    """Suspends every device, and resumes it."""
    guest.write("/sys/module/suspend/parameters/pm_test_delay", "0")
    guest.write("/sys/power/pm_test", "devices")
    guest.write("/sys/power/state", "freeze")
