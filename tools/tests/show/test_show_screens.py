# SPDX-License-Identifier: GPL-2.0
"""Each screen's layout, on simulated modules of every size."""
import re

import pytest

from rig import CU40026, FUTABA, LD220, MD8, NEWHAVEN_HD, SAMSUNG, SD16
from show_guest import SONG_FILE, TEXT_FILE, Show, lit_columns, song
from text_letters import look

M202MD15 = "m202md15fa"
RADIO = song(title="Satie - Je te veux", artist="Radio station",
             album="Jazz FM", duration=0)
BARS = "0;1;2;3;4;5;6;7;\n"

# What is asked for, and the content of the song file
CASES = {
    "clock": ("clock", ""),
    "12 hours": ("clock --hours 12 --seconds", ""),
    "big": ("big-clock", ""),
    "big, 12 hours": ("big-clock --hours 12 --seconds", ""),
    "playing": ("music", song()),
    "paused": ("music", song(state="pause", title="Nuages", artist=None)),
    "radio": ("music", RADIO),
    "bars": (f"spectrum={SONG_FILE}", BARS),
}

LAYOUTS = {
    MD8: {
        "clock": [" 20:46  "],
        "12 hours": ["8:46:09 "],
        "big": [" 20:46  "],
        "playing": ["Clair de"],
        "paused": ["⏸Nuages "],
        "bars": [" ▁▂▃▅▆▇█"]},
    SD16: {
        "clock": ["20:46 Fri Mar 12"],
        "12 hours": ["   8:46:09 PM   "],
        "playing": ["▶Clair de l 2:11"],
        "paused": ["⏸Nuages     2:11"]},
    SAMSUNG: {
        "clock": ["     20:46      ",
                  "Friday, March 12"],
        "big": ["══█ █▔█•█▂█ █══ ",
                "█▂▂ █▂█•  █ █▂█ "],
        "big, 12 hours": ["   8:46:09 PM   ",
                          "Friday, March 12"],
        "playing": ["Clair de lune - ",
                    "▶2:11 ██--- 5:02"],
        "radio": ["Satie - Je te ve",
                  "▶2:11    Jazz FM"]},
    M202MD15: {
        "big": [" ══█ █▔█ • █▂█ █══  ",
                " █▂▂ █▂█ •   █ █▂█  "],
        "big, 12 hours": ["  █═█ • █▂█ █══ PM  ",
                          "  █▂█ •   █ █▂█ 09  "],
        "playing": ["Clair de lune - Debu",
                    "▶ 2:11 ███▍---- 5:02"]},
    NEWHAVEN_HD: {
        "big": [" ▀▀█ █▀█   █ █ █▀▀  ",
                " ▄▄█ █ █ ▀ █▄█ █▄▄  ",
                " █   █ █ ▄   █ █ █  ",
                " █▄▄ █▄█     █ █▄█  "],
        "playing": ["Clair de lune       ",
                    "Debussy             ",
                    "Suite bergamasque   ",
                    "▶ 2:11 ███▍---- 5:02"],
        "radio": ["Satie - Je te veux  ",
                  "Jazz FM             ",
                  "                    ",
                  "▶ 2:11              "]},
    # These two have two glyph slots.
    FUTABA: {
        "big, 12 hours": ["  █▀█   █ █ █▀▀ PM  ",
                          "  █▄█ ▀ █▄█ █▄▄     ",
                          "  █ █ ▄   █ █ █     ",
                          "  █▄█     █ █▄█ 09  "]},
    CU40026: {
        "clock": ["                 20:46                  ",
                  "         Friday, March 12, 2027         "],
        "big": ["══| |▔| · |_| |══                 Friday",
                "|__ |_| ·   | |_|         March 12, 2027"],
        "radio": ["Satie - Je te veux                      ",
                  "▶ 2:11                           Jazz FM"]},
    # This one has none.
    LD220: {
        "big": ["       20:46        ",
                "  Friday, March 12  "],
        "playing": ["Clair de lune - Debu",
                    "> 2:11 ███----- 5:02"],
        "paused": ["Nuages              ",
                   "||2:11 ███----- 5:02"]},
}


@pytest.mark.quick
@pytest.mark.parametrize("model", LAYOUTS)
def test_the_layouts(rig, model):
    show = Show(rig, model)
    for case, rows in LAYOUTS[model].items():
        arguments, content = CASES[case]
        show.set_time("2027-03-12 20:46:09")
        show.write(SONG_FILE, content)
        assert list(map(look, show.once(arguments))) == \
            list(map(look, rows)), case


def test_the_spectrum_without_glyphs(rig):
    show = Show(rig, LD220)
    show.write(TEXT_FILE, "0;100;300;500;1000;\n")
    assert show.once(f"spectrum={TEXT_FILE}") == ["                ████",
                                                  "    ____▄▄▄▄████████"]


@pytest.mark.parametrize("model", [SAMSUNG, FUTABA])
def test_the_ten_big_digits_all_differ(rig, model):
    show = Show(rig, model)
    pictures = set()
    for digit in range(10):
        show.set_time(f"2027-03-12 10:0{digit}:00")
        pictures.add(tuple(show.once("big-clock")))
    assert len(pictures) == 10


def test_a_wide_display_has_the_artist_and_album_beside(rig):
    show = Show(rig, NEWHAVEN_HD, size=(40, 2))
    show.write(SONG_FILE, song(album="Suite"))
    assert show.once("music") == ["Clair de lune                    Debussy",
                                  "Suite  ▶ 2:11 █████████------------ 5:02"]


def test_the_bar_grows_by_single_dots(rig):
    show = Show(rig)
    show.write(SONG_FILE, song(elapsed=0.5, duration=40))
    show.start("music")
    for second in range(12):
        show.after(0.1 if second == 0 else 1)
        assert lit_columns(show.display.peek(), 1, range(7, 15)) == second


def test_status_has_as_many_figures_as_fit(rig):
    show = Show(rig, NEWHAVEN_HD)
    show.write("/run/loadavg", "0.52 1.50 0.25 1/99 1234\n")
    show.write("/run/meminfo", "MemTotal: 800 kB\nMemFree: 1 kB\n"
               "MemAvailable: 600 kB\n")
    sizes = ("8x1", "16x1", "16x2", "20x2", "20x4", "40x2")
    # The guest's file systems have no size, so there is no figure for a disk.
    frames = rig.guest.run(f"""set -e
        hostname kitchen-pi
        cd /run/charvfd
        mkdir -p proc sys/class/thermal/thermal_zone0
        cp /run/loadavg /run/meminfo proc
        echo 47600 >sys/class/thermal/thermal_zone0/temp
        cp /usr/bin/charvfd-show .
        for size in {" ".join(sizes)}; do
            chroot . /charvfd-show --once --device - --size $size status
        done""")
    assert frames.splitlines() == [
        "no netwo",

        "no network  48°C",

        "kitchen-pi  48°C",
        "no network      ",

        "kitchen-pi Load 0.52",
        "no network      48°C",

        "kitchen-pi          ",
        "no network          ",
        "Load 0.52           ",
        "48°C         Mem 25%",

        "kitchen-pi                     Load 0.52",
        "no network         48°C          Mem 25%"]


def test_wide_and_accented_letters_line_up(rig):
    show = Show(rig, NEWHAVEN_HD, size=(40, 2))
    for artist, cells in (("Жуки", "Жуки"), ("Cafe\u0301", "Café"),
                          ("バス", "ﾊﾞｽ")):
        show.write(SONG_FILE, song(title=artist, artist=artist))
        assert look(show.once("music")[0]) == \
            look(cells + cells.rjust(40 - len(cells)))


def test_no_text_acts_as_a_command(rig):
    show = Show(rig, NEWHAVEN_HD)
    show.write(TEXT_FILE, b"\xef\xbb\xbfa\f\x1b[2J\x1b[31mb\x08\0\x01c\r\n"
               b"d\x1b\x9b\xc2\x9b\x7fe\tf\r" + "\uf001\n".encode()
               + b"caf\xe9 " + b"x" * 100000)
    rows = show.once(f"text={TEXT_FILE}")
    assert re.fullmatch(r"abc +", rows[0])
    assert re.fullmatch(r"d.?e f +", rows[1])
    assert rows[2:] == ["?".ljust(20), "café ".ljust(20, "x")]
