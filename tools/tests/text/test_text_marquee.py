# SPDX-License-Identifier: GPL-2.0
"""When a marquee starts over, as a now-playing script uses it."""
import pytest

from rig import FUTABA, SAMSUNG
from text_interfaces import Writer

TITLE = "Kind of Blue, side one: Freddie Freeloader 01:59"
STEP_S = 0.5
HOLD_S = 1
# How a script may replace a row
redraws = pytest.mark.parametrize("redraw", [
    "\f{}", "\033[H{}", "\r{}", "\033[H{}\n", "\r\033[K{}"])


@pytest.fixture(params=[SAMSUNG, FUTABA])
def writer(request, rig):
    """The title has made three steps, and is halfway to the next."""
    writer = Writer(rig, request.param)
    writer.display["overflow"] = "marquee"
    writer.display["scroll_step_ms"] = round(STEP_S * 1000)
    writer.write(TITLE)
    writer.guest.sleep(HOLD_S + 2.5 * STEP_S)
    return writer


def stands_at(writer, text, start):
    writer.guest.sleep(0.03)
    assert writer.lines[0] == text[start:start + writer.columns].rstrip()


@redraws
def test_a_new_title_of_the_same_length_starts_over(writer, redraw):
    title = TITLE.replace("Freddie", "Frankie")
    writer.write(redraw.format(title))
    assert writer.display.read().startswith(title[:writer.columns])
    stands_at(writer, title, 0)


@redraws
def test_a_clock_ticks_without_a_restart(writer, redraw):
    writer.write(redraw.format(TITLE.replace("01:59", "02:00")))
    stands_at(writer, TITLE, 3)


def test_a_title_may_be_drawn_again_in_pieces(writer):
    writer.write("\r")
    for char in TITLE:
        writer.write(char)
        writer.guest.sleep(0.001)
    stands_at(writer, TITLE, 3)


def test_a_word_changed_in_place_keeps_the_rest(writer):
    writer.write(f"\033[Lx{writer.columns - 2};XYZ")
    writer.guest.sleep(HOLD_S + 19.5 * STEP_S)
    stands_at(writer, TITLE.replace(TITLE[writer.columns - 2:][:3], "XYZ"), 20)


@pytest.mark.parametrize("start, more", [(0, 0), (0, 10), (5, 0)])
def test_a_padded_short_title_leaves_no_tail(writer, start, more):
    writer.write(f"\033[Lx{start};"
                 + "So What".ljust(writer.columns - start + more))
    writer.guest.sleep(3 * STEP_S)
    stands_at(writer, TITLE[:start] + "So What", 0)


def test_a_title_that_just_fits_leaves_no_tail(writer):
    writer.write("\r" + "x" * writer.columns)
    writer.guest.sleep(3 * STEP_S)
    stands_at(writer, "x" * writer.columns, 0)


def test_a_title_that_printf_pads_by_bytes_leaves_no_tail(writer):
    writer.write(b"\r" + "Café Ñandú".encode().ljust(writer.columns))
    writer.guest.sleep(3 * STEP_S)
    assert writer.display.read().splitlines()[0].rstrip() == "Café Ñandú"


@pytest.mark.parametrize("first", [0, 5])
def test_clearing_and_drawing_again_keeps_the_pace(writer, first):
    for _ in range(10):
        writer.write("\f" + TITLE[:first])
        writer.guest.sleep(0.05)
        writer.write(TITLE[first:])
        writer.guest.sleep(0.15)
    stands_at(writer, TITLE, 7)


@pytest.mark.parametrize("between, seconds", [
    ("short", 0.1), ("Kind of Red", 0.1), ("", 6), ("Kind", 6)])
def test_a_title_that_returns_later_starts_over(writer, between, seconds):
    writer.write("\f" + between)
    writer.guest.sleep(seconds)
    writer.write("\f" + TITLE)
    stands_at(writer, TITLE, 0)
