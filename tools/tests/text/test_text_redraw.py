# SPDX-License-Identifier: GPL-2.0
"""A script that clears and draws again within 20 ms causes no flicker."""
import pytest

from text_interfaces import Writer, every_way

pytestmark = every_way

# Each way to redraw, as the writes of a script
STYLES = {
    "one write": ["\f{0}\n{1}"],
    "form feed": ["\f", "{0}\n", "{1}"],
    "ANSI clear": ["\x1b[2J\x1b[H", "{0}", "\n{1}\n"],
    "kill each row": ["\x1b[H\x1b[Lk\x1b[Lx0y1;\x1b[Lk", "\x1b[H{0}",
                      "\x1b[Lx0y1;{1}"],
    "empty lines": ["\x1b[H\n\n", "\x1b[H{0}\n", "{1}"],
}


@pytest.mark.needs("glyphs")
def test_cells_that_stay_the_same_are_never_blanked(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("21.5°C Łó\n12:00:09")
    for second, (style, writes) in enumerate(STYLES.items()):
        rows = "21.5°C Łó", f"12:00:0{second}"
        writer.display.mark(history=True)
        for write in writes:
            writer.write(write.format(*rows))
            writer.guest.sleep(0.009)
        assert writer.text == "\n".join(rows)
        before, after = writer.display.history
        assert sum(a != b for a, b in zip(before.cells, after.cells)) == 1, \
            style


def test_the_same_screen_again_sends_nothing(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("Grüße\naus Łódź")
    writer.display.mark()
    for _ in range(10):
        writer.write("\f")
        writer.guest.sleep(0.019)
        writer.write("Grüße\naus Łódź")
        writer.guest.sleep(0.002)
    rig.settle()
    assert writer.display.taken == b""


def test_only_erasing_waits(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("old text\nbelow")
    writer.write("\fnew")
    writer.guest.sleep(0.012)
    assert writer.lines[:2] == ["new text", "below"]
    writer.guest.sleep(0.030)
    assert writer.lines[:2] == ["new", ""]


def test_a_busy_writer_cannot_put_erasing_off(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("0\ngone")
    for count in range(10):
        writer.write(f"\f{count}")
        writer.guest.sleep(0.005)
    assert writer.lines[1] == ""


def test_a_slower_redraw_shows_the_blank_glass(rig, model, way):
    writer = Writer(rig, model, way)
    writer.show("blink")
    writer.display.mark(history=True)
    writer.write("\f")
    writer.guest.sleep(0.05)
    writer.write("blink")
    assert writer.text == "blink"
    assert any(glass.dark for glass in writer.display.history)
