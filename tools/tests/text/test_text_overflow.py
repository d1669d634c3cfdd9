# SPDX-License-Identifier: GPL-2.0
"""Lines that are too long for the glass: cut, wrap and marquee."""
import string

from text_interfaces import FULL_DOORS, Door, split, through

full_doors = through(*FULL_DOORS)
LONG = string.ascii_letters
STEP_S = 0.5


def opened(rig, model, way, overflow):
    door = Door(rig, model, way)
    door.display["overflow"] = overflow
    door.display["scroll_step_ms"] = round(STEP_S * 1000)
    return door


def top_rows(door, steps):
    """The first row, seen halfway between the marquee's steps."""
    seen = []
    for _ in range(steps):
        door.guest.sleep(STEP_S / 2)
        seen.append(door.lines[0])
        door.guest.sleep(STEP_S / 2)
    return seen


def window(door, text, start):
    ring = (text + "   ") * 3
    return ring[start:start + door.columns].rstrip()


def cost_of_ten_seconds(door):
    """Bytes sent, and how often the guest switched tasks."""
    def switches():
        words = door.guest.read("/proc/stat").split()
        return int(words[words.index("ctxt") + 1])

    door.display.mark()
    before = switches()
    door.guest.sleep(10)
    return door.display.state.bytes, switches() - before


def has_timer(door):
    return "[charvfd]" in door.guest.read("/proc/timer_list")


@through()
def test_a_long_line_is_cut_by_default(rig, model, way):
    door = Door(rig, model, way)
    assert door.show(f"{LONG}\nnext") == f"{LONG[:door.columns]}\nnext"
    assert door.show("old\n" * door.rows + "top").startswith("top\nold")


@through()
def test_a_full_row_and_a_newline_take_one_row(rig, model, way):
    door = Door(rig, model, way)
    rows = [char * door.columns for char in "aéb|"[:door.rows]]
    for overflow in ("cut", "wrap", "marquee"):
        door.display["overflow"] = overflow
        for end in ["\n"] if way == "charlcd" else ["\n", "\r\n", "\x1b[m\n"]:
            assert door.show(*(row + end for row in rows)) == "\n".join(rows)


@through("charlcd")
def test_charlcd_cuts_whatever_overflow_says(rig, model, way):
    door = Door(rig, model, way)
    for overflow in ("wrap", "marquee"):
        door.display["overflow"] = overflow
        door.show(LONG)
        door.guest.sleep(1)
        assert door.text == LONG[:door.columns]


@full_doors
def test_wrap_goes_on_in_the_next_row(rig, model, way):
    door = opened(rig, model, way, "wrap")
    row = "x" * (door.columns - 1)
    assert door.show(f"{row}e\u0301ś") == f"{row}é\nś"

    text = LONG * 2
    assert door.show(text) == "\n".join(split(text, door.columns)[-door.rows:])


@full_doors
def test_the_last_row_scrolls_when_more_text_comes(rig, model, way):
    door = opened(rig, model, way, "wrap")
    lines = ["a long line", "ść", "", "short", "ść again", "", "", "end"]
    for count, line in enumerate(lines, 1):
        door.write(line + "\n")
        assert door.text == "\n".join(lines[:count][-door.rows:]).rstrip()

    door.display["overflow"] = "cut"
    door.write("top\n")
    assert door.text.startswith("top\n")


@full_doors
def test_a_marquee_slides_only_the_long_row(rig, model, way):
    door = opened(rig, model, way, "marquee")
    text = "é" + LONG[:door.columns]
    door.write(f"{text}\nstill")
    steps = len(text) + 5
    assert top_rows(door, steps) == \
        [window(door, text, start) for start in range(steps)]
    assert door.lines[1] == "still"


@through("vfd")
def test_a_marquee_holds_256_characters(rig, model, way):
    door = opened(rig, model, way, "marquee")
    text = "." * 250 + "é23456"
    door.write(text + "lost")
    door.guest.sleep(248.5 * STEP_S)
    assert door.lines[0] == window(door, text, 248)
    assert door.display.read().startswith(door.lines[0])


@full_doors
def test_a_marquee_survives_a_redraw_but_not_new_text(rig, model, way):
    door = opened(rig, model, way, "marquee")
    for tick in range(9):
        door.write("\f")
        door.guest.sleep(0.01)
        door.write(f"{LONG}\n{tick}")
        door.guest.sleep(0.19)
    assert door.lines[:2] == [window(door, LONG, 3), "8"]

    door.write(f"\fnew {LONG}")
    door.guest.sleep(0.05)
    assert door.lines[0] == window(door, f"new {LONG}", 0)


@full_doors
def test_a_new_marquee_shows_its_start_for_a_whole_step(rig, model, way):
    door = opened(rig, model, way, "marquee")
    door.write(LONG)
    door.guest.sleep(0.9 * STEP_S)
    door.write(f"\fnew {LONG}")
    assert top_rows(door, 1) == [window(door, f"new {LONG}", 0)]


@through("vfd")
def test_scroll_step_ms_sets_the_pace(rig, model, way):
    door = opened(rig, model, way, "marquee")
    door.write(LONG)
    for step_ms in (60000, 100, 700):
        door.display["scroll_step_ms"] = step_ms
        door.guest.sleep(step_ms / 2000)
        first = LONG.index(door.lines[0][0])
        door.guest.sleep(8 * step_ms / 1000)
        assert LONG.index(door.lines[0][0]) - first == 8


@full_doors
def test_a_marquee_costs_nothing_while_every_row_fits(rig, model, way):
    door = opened(rig, model, way, "cut")
    door.show("x" * door.columns)
    _, idle_switches = cost_of_ten_seconds(door)
    door.display["overflow"] = "marquee"

    for text in ("x" * door.columns, "padded".ljust(100)):
        door.write("\f" + LONG)
        door.guest.sleep(1.2)
        assert has_timer(door)

        assert door.show(text) == text.rstrip()
        assert not has_timer(door)
        sent, switches = cost_of_ten_seconds(door)
        assert not sent and switches < idle_switches + 10 / STEP_S
