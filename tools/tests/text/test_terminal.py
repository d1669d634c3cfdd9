# SPDX-License-Identifier: GPL-2.0
"""The terminal setting, judged by independent terminal emulators."""
import random
import sys

import pytest

import manual
from rig import CU40026, FUTABA, NEWHAVEN_HD, SAMSUNG, install_deps
from terminals import Libvterm, Pyte, writes_of
from text_interfaces import Writer

TERMS = ["linux", "xterm-256color", "vt100", "tmux-256color"]

CURSES = """
import curses, locale, random
locale.setlocale(locale.LC_ALL, "")

def main(screen):
    pick = random.Random(1)
    rows, columns = screen.getmaxyx()
    screen.idlok(True)
    screen.scrollok(True)
    def fill():
        for y in range(rows):
            screen.insstr(y, 0, "".join(pick.choices("abcdefg", k=columns)))
    def scroll_a_region():
        screen.setscrreg(pick.randrange(rows - 1), rows - 1)
        screen.scroll(pick.choice([-1, 1]))
    for edit in pick.choices([
            fill, fill, fill, scroll_a_region, screen.box, screen.insertln,
            screen.deleteln, screen.delch, screen.clrtoeol, screen.clrtobot,
            curses.beep, lambda: screen.insstr("new"),
            lambda: screen.addstr("one\\ntwo"),
            lambda: screen.addstr(pick.choice("= ") * 14),
            lambda: screen.hline(curses.ACS_HLINE, 12)], k=80):
        screen.move(pick.randrange(rows), pick.randrange(columns))
        edit()
        screen.refresh()

curses.wrapper(main)
"""
# The fifth run fails, which ends watch once it has read a key.
WATCHED = """n=$(cat count || echo 0); echo $((n + 1)) >count
echo "MEM 6$((3 + n % 2))%"; seq -f ----------%g $n 9; test $n -lt 4"""
PROGRAMS = {
    "curses": [sys.executable, "-c", CURSES],
    "watch": ["watch", "-tebn0.1", f"exec 2>/dev/null; {WATCHED}"],
    "dialog": ["sh", "-c", "for n in 5 50 100; do sleep 0.1; echo $n; done | "
               "dialog --no-shadow --gauge Copying $LINES $COLUMNS; "
               "dialog --no-shadow --infobox Done $LINES $COLUMNS"],
    "top": ["top", "-n3", "-d0.1"],
}


def opened(rig, model, terminal, way="vfd"):
    writer = Writer(rig, model, way)
    writer.display["terminal"] = terminal
    return writer


def compare(writer, emulator, writes):
    """Returns the different screens that there were."""
    screens = set()
    with writer.open() as file:
        for data in writes:
            file.write(data)
            file.fsync()
            emulator.feed(data)
            lines = emulator.lines
            assert writer.display.read().splitlines() == lines, data
            # What a module makes of box characters is the font's matter.
            for char, shown in zip("".join(lines),
                                   "".join(writer.display.peek().rows)):
                assert char == shown or not (char == " " or char.isalnum())
            screens.add("\n".join(lines))
    return screens


def draws_as_a_terminal(writer, program, term, locale):
    install_deps("procps", "dialog", "ncurses-term")
    size = writer.columns, writer.rows
    writes = writes_of(PROGRAMS[program], b"\n" * (program == "watch"),
                       TERM=term, LC_ALL=locale, COLUMNS=str(size[0]),
                       LINES=str(size[1]))
    # top erases after a full row. libvterm then loses the last character.
    emulator = Pyte if program == "top" else Libvterm
    screens = compare(writer, emulator(*size), writes)
    sign = {"curses": "one", "watch": "MEM 64%", "dialog": "│ Done",
            "top": "top - "}[program]
    assert any(sign in screen for screen in screens), screens


@pytest.mark.parametrize("term", [
    pytest.param(term, marks=() if "xterm" in term else pytest.mark.slow)
    for term in TERMS])
@pytest.mark.parametrize("program", PROGRAMS)
def test_every_frame_of_a_program(rig, program, term, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    writer = opened(rig, FUTABA, "on" if program == "top" else "auto")
    draws_as_a_terminal(writer, program, term, "C")


@pytest.mark.slow
@pytest.mark.parametrize("term", TERMS)
@pytest.mark.parametrize("model, program", [
    *((NEWHAVEN_HD, program) for program in PROGRAMS),
    (CU40026, "curses"), (SAMSUNG, "watch")])
def test_the_same_with_on_and_utf8(rig, model, program, term, tmp_path,
                                   monkeypatch):
    monkeypatch.chdir(tmp_path)
    draws_as_a_terminal(opened(rig, model, "on"), program, term, "C.UTF-8")


@pytest.mark.slow
def test_the_manuals_recipe_on_the_device_itself(rig, guest):
    guest.install("procps", "ncurses-base")
    writer = opened(rig, NEWHAVEN_HD, "on")
    recipe = next(line[2:] for _, block in manual.blocks(
        manual.GUIDE / "programs.rst", "console")
        for line in block.splitlines() if "watch" in line)
    guest.run("date -s 23:59:57; export TERM=xterm-256color; "
              + recipe.replace("watch", "/usr/bin/watch") + " &")
    guest.sleep(1)
    assert writer.lines == ["23:59:57", "", "", ""]
    guest.sleep(4)
    assert writer.lines == ["00:00:01", "", "", ""]


@pytest.mark.parametrize("model", [NEWHAVEN_HD, SAMSUNG])
def test_random_sequences(rig, model):
    writer = opened(rig, model, "on")
    pick = random.Random(model)
    rows = range(1, writer.rows + 1)

    def piece():
        number = pick.choice(["", 1, 2, 3, 7, 99])
        return pick.choice([
            *(f"\033[{number}{final}" for final in "XLMSTCDGdZ"),
            # Unlike xterm, libvterm ignores these outside the scroll region.
            *(f"\033[r{place()}\033[{number}{final}" for final in "@P"),
            *("\033" + final for final in "DEM78"), "\b", "\t", "\a", "\r\n",
            "\033[{};{}r".format(*sorted(pick.sample(rows, 2))), "\033[r",
            f"\033[{pick.randrange(3)}{pick.choice('JK')}",
            "\033[4hin\033[4l", "\033[?7l" + "edge" * 6 + "\033[?7h",
            "\033(0lqk\033(B", "\033)0\016mvj\017", "\r=\033[7b",
            *("".join(pick.choices("abcdef", k=30)) for _ in range(9))])

    def place():
        return f"\033[{pick.choice(rows)};{pick.randint(1, writer.columns)}H"

    # Terminals differ in the column after an insertion or deletion of lines.
    pieces = [piece() for _ in range(300)]
    writes = [(place() + text + "*" * (text[-1] not in "LMh")).encode()
              for text in ["\0337", *pieces]]
    emulator = Libvterm(writer.columns, writer.rows)
    assert len(compare(writer, emulator, writes)) > 200


def test_auto_is_for_one_file_while_it_runs(rig):
    writer = opened(rig, NEWHAVEN_HD, "auto")
    with writer.open() as curses:
        curses.write("\033[?1049h\033[HMEM 63%\b\b4")
        writer.write("\033[Lx0y1;lcd!\b")
        curses.write("\b3\a")
        assert writer.text == "MEM 63%\nlcd"
        curses.write("\033[?1049l\033[Lx7y0;\b")
        assert writer.text == "MEM 63\nlcd"
    assert writer.show("\033[1;4r\033(0", "ab\bq") == "aq"


@pytest.mark.parametrize("terminal", ["auto", "on"])
def test_a_form_feed_undoes_a_killed_program_on_a_tty(rig, terminal):
    writer = opened(rig, "cu20045scpb-t23a", terminal, "tty")
    writer.write("\033[?1049h\033[2;3r\033[4h\033[?7l\033(0lqk\033]0;tit")
    assert writer.show("1\n2\n3\nplain\rP") == "1\n2\n3\nPlain"


def test_another_devices_command_does_not_freeze_a_tty(rig):
    writer = Writer(rig, "cu20045scpb-t23a", "tty")
    writer.write("\033_\0")
    assert writer.show("12:00") == "12:00"


def test_off_is_the_default(rig):
    writer = Writer(rig, NEWHAVEN_HD)
    assert writer.show("\033[?1049h\033[1;4rMEM 63%\b\b4") == "MEM 64"


@pytest.mark.parametrize("way, text", [
    ("charlcd", "a"), ("native", "a"), ("vfd", "ab"), ("tty", "ab")])
def test_dev_lcd_is_never_a_terminal(rig, way, text):
    writer = opened(rig, "cu20045scpb-t23a", "on", way)
    assert writer.show("ab\b") == text


@pytest.mark.parametrize("overflow", ["cut", "wrap", "marquee"])
def test_a_terminal_wraps_whatever_overflow_says(rig, overflow):
    writer = opened(rig, SAMSUNG, "off")
    writer.display["overflow"] = overflow
    writer.write("long" * 9 + "\n\n")
    writer.display["terminal"] = "on"
    writer.write("\033[H" + "x" * 17)
    assert writer.text == "x" * 16 + "\nx"


@pytest.mark.parametrize("modes", ["", "\033[4h", "\033[?7l", "\033[2;3r"])
@pytest.mark.parametrize("size", [(20, 4), (1, 4), (40, 2)])
def test_no_number_makes_a_terminals_escape_slow(rig, guest, size, modes):
    """The limit is that of test_input_limits.py, in instructions."""
    display = rig.display(NEWHAVEN_HD, size=size)
    display["terminal"] = "on"
    with guest.open(display.dev) as file:
        file.write(modes)
        for final in "@ABEILMPSTXZb":
            for number in 9, 99, 159, 2**16 - 1, 2**32:
                began = guest.now_ns()
                length = file.write(f"x\033[{number}{final}" * 100)
                assert guest.now_ns() - began < length * 2000, (final, number)
