# SPDX-License-Identifier: GPL-2.0
"""A screen that uses all that a module can forget."""
import pytest

from lcd_scripts import HEART, define
from rig import (BA63, CD5220, CU20045, CU40026, CU_U, FUTABA, LD220, MD8,
                 NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG, SD16)
from rig.models import MODELS, ONE_OF_EACH_SET
from text_letters import font

PROTOCOLS = [
    (NEWHAVEN_HD, "m68-8"), (NEWHAVEN_HD, "m68-4"), (NEWHAVEN_HD, "3wire"),
    (NEWHAVEN_HD, "spi"), (NEWHAVEN_HD, "pcf8574"), (SAMSUNG, "m68-4-read"),
    (SAMSUNG, "i80-8-read"), (NEWHAVEN_ESC, "busy"), (FUTABA, "parallel"),
    (CU40026, "status"), (CU20045, "serdev"), (NEWHAVEN_ESC, "ldisc"),
    (SAMSUNG, "i2c"), (CU_U, "m68-4"), (CU_U, "3wire"), (LD220, "serdev"),
    (CD5220, "ldisc"), (BA63, "ldisc"), (MD8, "spi"), (SD16, "3wire"),
    ("cu40026-tw200a", "busy")]
# A command set that has no case above gets one.
PROTOCOLS += [(name, MODELS[name].wirings[0]) for name in ONE_OF_EACH_SET
              if MODELS[name].protocol not in {
                  MODELS[model].protocol for model, _ in PROTOCOLS}]
every_protocol = pytest.mark.parametrize("model, wiring", PROTOCOLS)

# A letter of each ROM; where there are several tables, not of the power-on one
ROM_LETTER = {"hd44780": "Ω", "futaba": "Б", "cu40026": "Ä", "escpos": "Ω",
              "cd5220": "Ω", "ba63": "Б", "8-md": "Б", "16-sd": "Б"}
# The driver's longest pause between retries, plus a start on the slowest bus
LONGEST_RETRY_S = 6


def words(display, word):
    """The scene's text, as far as the module has the glyphs and the room."""
    model = display.model
    start = "♥ł" * bool(model.glyphs) + ROM_LETTER.get(model.rom, "A")
    if display.rows > 1:
        return f"{start}\n{word}"
    return (start + word)[:display.columns].rstrip()


def draw(display, word="hello"):
    """Uses a user's glyph, a drawn letter, a ROM table, cursor and dimming."""
    display["brightness"] = max(display.model.levels // 2, 1)
    display.vfd(f"{define(0, HEART)}\f{words(display, word)}\033[LC"
                .replace("♥", "\0"))


def seen(glass):
    rows = glass.read({HEART: "♥", font()["ł"]: "ł"})
    return ("\n".join(row.rstrip() for row in rows).rstrip(), glass.cursor,
            glass.brightness)


def drawn(display, word="hello"):
    """What seen() gives for a glass that has followed draw()."""
    levels = display.model.levels
    return (words(display, word),
            (len(word), 1) if display.model.has_cursor else None,
            100 * max(levels // 2, 1) // levels)


def scene(rig, model, wiring, **keywords):
    """A running display that shows draw()'s screen."""
    rig.spin(False)
    display = rig.display(model, wiring, **keywords)
    display.stop_refreshing()
    draw(display)
    assert seen(display.glass) == drawn(display)
    return display


def suspend(guest):
    """Suspends every device, and resumes it."""
    guest.write("/sys/module/suspend/parameters/pm_test_delay", "0")
    guest.write("/sys/power/pm_test", "devices")
    guest.write("/sys/power/state", "freeze")
