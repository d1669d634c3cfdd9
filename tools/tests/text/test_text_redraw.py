# SPDX-License-Identifier: GPL-2.0
"""A script that clears and draws again within 20 ms causes no flicker."""
from text_interfaces import Door, every_door

pytestmark = every_door

# Each way to redraw, as the writes of a script
STYLES = {
    "one write": ["\f{0}\n{1}"],
    "form feed": ["\f", "{0}\n", "{1}"],
    "ANSI clear": ["\x1b[2J\x1b[H", "{0}", "\n{1}\n"],
    "kill each row": ["\x1b[H\x1b[Lk\x1b[Lx0y1;\x1b[Lk", "\x1b[H{0}",
                      "\x1b[Lx0y1;{1}"],
    "empty lines": ["\x1b[H\n\n", "\x1b[H{0}\n", "{1}"],
}


def test_cells_that_stay_the_same_are_never_blanked(rig, model, way):
    door = Door(rig, model, way)
    door.show("21.5°C Łó\n12:00:09")
    for second, (style, writes) in enumerate(STYLES.items()):
        rows = "21.5°C Łó", f"12:00:0{second}"
        door.display.mark(history=True)
        for write in writes:
            door.write(write.format(*rows))
            door.guest.sleep(0.009)
        assert door.text == "\n".join(rows)
        before, after = door.display.history
        assert sum(a != b for a, b in zip(before.cells, after.cells)) == 1, \
            style


def test_the_same_screen_again_sends_nothing(rig, model, way):
    door = Door(rig, model, way)
    door.show("Grüße\naus Łódź")
    door.display.mark()
    for _ in range(10):
        door.write("\f")
        door.guest.sleep(0.019)
        door.write("Grüße\naus Łódź")
        door.guest.sleep(0.002)
    rig.settle()
    assert door.display.taken == b""


def test_only_erasing_waits(rig, model, way):
    door = Door(rig, model, way)
    door.show("old text\nbelow")
    door.write("\fnew")
    door.guest.sleep(0.012)
    assert door.lines[:2] == ["new text", "below"]
    door.guest.sleep(0.030)
    assert door.lines[:2] == ["new", ""]


def test_a_busy_writer_cannot_put_erasing_off(rig, model, way):
    door = Door(rig, model, way)
    door.show("0\ngone")
    for count in range(10):
        door.write(f"\f{count}")
        door.guest.sleep(0.005)
    assert door.lines[1] == ""


def test_a_slower_redraw_shows_the_blank_glass(rig, model, way):
    door = Door(rig, model, way)
    door.show("blink")
    door.display.mark(history=True)
    door.write("\f")
    door.guest.sleep(0.05)
    door.write("blink")
    assert door.text == "blink"
    assert any(glass.dark for glass in door.display.history)
