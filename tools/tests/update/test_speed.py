# SPDX-License-Identifier: GPL-2.0
"""The part of speed that can be counted. make bench times the rest."""
import pytest

from bench import lcdd, lcdproc, scale
from bench.load import HOME, flood, full_frames, status_page
from bench.meters import wakeups
from bench.report import Figure
from bench.scenes import SAME_GLASS
from rig import CU20045, FUTABA, NEWHAVEN_HD, install_deps


@pytest.mark.parametrize("way", ["lcd", "vfd"])
@pytest.mark.parametrize("wiring", ["m68-8", "m68-4"])
def test_a_page_redrawn_with_one_new_digit_takes_two_bytes(rig, wiring, way):
    display = rig.display(NEWHAVEN_HD, wiring)
    write = getattr(display, way)
    write("\x1b[Lc\x1b[Lb\f" + status_page(1))
    rig.settle()
    display.mark()

    write("\f" + status_page(2))

    assert display.glass.text == status_page(2)
    assert display.taken == bytes([0x80 | 18]) + b"2"


@pytest.mark.parametrize("model", [NEWHAVEN_HD, FUTABA])
def test_no_change_takes_no_bytes_and_no_wakeups(rig, guest, model):
    display = rig.display(model)
    page = status_page(1)
    assert wakeups(guest, lambda: display.lcd("\x1b[Lc\x1b[Lb\f" + page))
    rig.settle()
    display.mark()

    assert wakeups(guest, seconds=5) == 0
    assert wakeups(guest, lambda: display.lcd(HOME + page)) == 0
    assert wakeups(guest, lambda: display.vfd(HOME + page)) == 0
    assert wakeups(guest, lambda: display.lcd("\f" + page)) <= 1

    assert display.glass.text == page
    assert display.taken == b""


@pytest.mark.parametrize("scene", SAME_GLASS, ids=lambda scene: scene.name)
def test_no_frame_takes_more_bytes_than_with_lcdproc(rig, scene):
    install_deps("lcdproc")
    display = rig.wire(FUTABA, "parallel")
    rivals = [lcdproc.by_lcdproc(display, driver, scene)
              for driver in lcdd.DRIVERS]
    display.bind()
    rig.settle()

    ours = lcdproc.by_charvfd(display, scene)

    for theirs in rivals:
        for our, their in zip(ours, theirs, strict=True):
            assert our.cells == their.cells
            assert 0 < our.bytes <= their.bytes


def test_a_signal_ends_a_huge_write(rig, guest):
    display = rig.display(FUTABA)

    cut = flood(guest, display.dev, 10_000_000, signal_after_ms=10)

    assert 0 < cut.written < 5_000_000
    display.vfd("\fnext")
    assert display.glass.text == "next"


def test_seven_displays_finish_while_one_at_300_baud_has_just_begun(rig):
    slow = rig.display(CU20045, "serdev", baud=300)
    others = [rig.display(*setup) for setup in scale.NEIGHBOURS]
    frame, = full_frames(1)
    text = frame.removeprefix(HOME)
    slow.mark()

    for display in (slow, *others):
        display.vfd(frame)
    rig.guest.sleep(0.2)

    assert [display.peek().text for display in others] == [text] * 7
    assert 0 < slow.state.bytes < 10
    assert slow.glass.text == text


@pytest.mark.parametrize("value, more_is_better, verdict", [
    (34.9, True, "MISSED"), (35, True, "ok"), (50, True, "goal"),
    (35.1, False, "MISSED"), (35, False, "ok"), (20, False, "goal")])
def test_a_figure_is_held_to_its_limits(value, more_is_better, verdict):
    figure = Figure("CPU", value, must=35, goal=50 if more_is_better else 20,
                    more_is_better=more_is_better)
    assert figure.verdict == verdict
