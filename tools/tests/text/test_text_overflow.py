# SPDX-License-Identifier: GPL-2.0
"""Lines that are too long for the glass: cut, wrap and marquee."""
import string

import pytest

from text_interfaces import FULL_WAYS, Writer, split, through

full_ways = through(*FULL_WAYS)
LONG = string.ascii_letters
STEP_S = 0.5
HOLD_S = 1


def opened(rig, model, way, overflow):
    writer = Writer(rig, model, way)
    writer.display["overflow"] = overflow
    writer.display["scroll_step_ms"] = round(STEP_S * 1000)
    return writer


def top_rows(writer, steps):
    """The first row, seen halfway between the marquee's steps."""
    seen = []
    for _ in range(steps):
        writer.guest.sleep(STEP_S / 2)
        seen.append(writer.lines[0])
        writer.guest.sleep(STEP_S / 2)
    return seen


def window(writer, text, start):
    ring = (text + "   ") * 3
    return ring[start:start + writer.columns].rstrip()


def cost_of_ten_seconds(writer):
    """Bytes sent, and how often the guest switched tasks."""
    def switches():
        words = writer.guest.read("/proc/stat").split()
        return int(words[words.index("ctxt") + 1])

    writer.display.mark()
    before = switches()
    writer.guest.sleep(10)
    return writer.display.state.bytes, switches() - before


def has_timer(writer):
    return "[charvfd]" in writer.guest.read("/proc/timer_list")


@through()
def test_a_long_line_is_cut_by_default(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show(f"{LONG}\nnext") == f"{LONG[:writer.columns]}\nnext"
    assert writer.show("old\n" * writer.rows + "top").startswith("top\nold")


@through()
def test_a_full_row_and_a_newline_take_one_row(rig, model, way):
    writer = Writer(rig, model, way)
    rows = [char * writer.columns for char in "aéb|"[:writer.rows]]
    for overflow in ("cut", "wrap", "marquee"):
        writer.display["overflow"] = overflow
        for end in ["\n"] if way == "charlcd" else ["\n", "\r\n", "\x1b[m\n"]:
            assert writer.show(*(row + end for row in rows)) == "\n".join(rows)


@through("charlcd")
def test_charlcd_cuts_whatever_overflow_says(rig, model, way):
    writer = Writer(rig, model, way)
    for overflow in ("wrap", "marquee"):
        writer.display["overflow"] = overflow
        writer.show(LONG)
        writer.guest.sleep(1)
        assert writer.text == LONG[:writer.columns]


@full_ways
@pytest.mark.needs("glyphs")
def test_wrap_goes_on_in_the_next_row(rig, model, way):
    writer = opened(rig, model, way, "wrap")
    row = "x" * (writer.columns - 1)
    assert writer.show(f"{row}e\u0301ś") == f"{row}é\nś"

    text = LONG * 2
    assert writer.show(text) == "\n".join(
        split(text, writer.columns)[-writer.rows:])


@full_ways
@pytest.mark.needs("glyphs")
def test_the_last_row_scrolls_when_more_text_comes(rig, model, way):
    writer = opened(rig, model, way, "wrap")
    lines = ["a long line", "ść", "", "short", "ść again", "", "", "end"]
    for count, line in enumerate(lines, 1):
        writer.write(line + "\n")
        assert writer.text == "\n".join(lines[:count][-writer.rows:]).rstrip()

    writer.display["overflow"] = "cut"
    writer.write("top\n")
    assert writer.text.startswith("top\n")


@full_ways
def test_a_marquee_slides_only_the_long_row(rig, model, way):
    writer = opened(rig, model, way, "marquee")
    text = "é" + LONG[:writer.columns]
    writer.write(f"{text}\nstill")
    steps = len(text) + 6
    assert top_rows(writer, steps) == \
        [window(writer, text, start) for start in [0, *range(steps - 1)]]
    assert writer.lines[1] == "still"


@through("vfd")
def test_a_marquee_holds_256_characters(rig, model, way):
    writer = opened(rig, model, way, "marquee")
    text = "." * 250 + "é23456"
    writer.write(text + "lost")
    writer.guest.sleep(HOLD_S + 247.5 * STEP_S)
    assert writer.lines[0] == window(writer, text, 248)
    assert writer.display.read().startswith(writer.lines[0])


@full_ways
def test_a_marquee_survives_a_redraw_but_not_new_text(rig, model, way):
    writer = opened(rig, model, way, "marquee")
    for tick in range(9):
        writer.write("\f")
        writer.guest.sleep(0.01)
        writer.write(f"{LONG}\n{tick}")
        writer.guest.sleep(0.19)
    assert writer.lines[:2] == [window(writer, LONG, 2), "8"]

    writer.write(f"\fnew {LONG}")
    writer.guest.sleep(0.05)
    assert writer.lines[0] == window(writer, f"new {LONG}", 0)


@full_ways
def test_a_new_marquee_holds_its_start_for_a_second(rig, model, way):
    writer = opened(rig, model, way, "marquee")
    writer.display["scroll_step_ms"] = 200
    writer.write(LONG)
    writer.guest.sleep(0.9)
    writer.write(f"\fnew {LONG}")
    writer.guest.sleep(HOLD_S - 0.05)
    assert writer.lines[0] == window(writer, f"new {LONG}", 0)
    writer.guest.sleep(0.2)
    assert writer.lines[0] == window(writer, f"new {LONG}", 1)


@through("vfd")
def test_scroll_step_ms_sets_the_pace(rig, model, way):
    writer = opened(rig, model, way, "marquee")
    writer.write(LONG)
    for step_ms in (60000, 100, 700):
        writer.display["scroll_step_ms"] = step_ms
        writer.guest.sleep(step_ms / 2000)
        first = LONG.index(writer.lines[0][0])
        writer.guest.sleep(8 * step_ms / 1000)
        assert LONG.index(writer.lines[0][0]) - first == 8


@full_ways
def test_a_marquee_costs_nothing_while_every_row_fits(rig, model, way):
    writer = opened(rig, model, way, "cut")
    writer.show("x" * writer.columns)
    _, idle_switches = cost_of_ten_seconds(writer)
    writer.display["overflow"] = "marquee"

    for text in ("x" * writer.columns, "padded".ljust(100)):
        writer.write("\f" + LONG)
        writer.guest.sleep(1.2)
        assert has_timer(writer)

        assert writer.show(text) == text.rstrip()
        assert not has_timer(writer)
        sent, switches = cost_of_ten_seconds(writer)
        assert not sent and switches < idle_switches + 10 / STEP_S
