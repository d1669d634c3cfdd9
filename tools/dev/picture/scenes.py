# SPDX-License-Identifier: GPL-2.0
"""What the pictures show. Each function returns lines of displays."""
import contextlib
from collections.abc import Iterator

from programs import GUEST_PATH, show_for_guest
from rig import (CU40026, FUTABA, LD220, MD8, NEWHAVEN_HD, SAMSUNG, SD16,
                 Display, Glass, Guest, Rig)

Lines = list[list[Glass]]

# The module that the page on a music player is about
M202MD15 = "m202md15fa"
TIME = "2027-03-12 20:46:09"
SONG = """\
title=Clair de lune
artist=Debussy
album=Suite bergamasque
state=play
elapsed=131
duration=302
"""
RADIO = """\
title=Satie - Gnossienne no 1
artist=Radio station
album=Piano FM
state=play
elapsed=3725
"""
BARS = "19;26;28;22;24;17;20;23;15;12;16;13;9;11;7;8;5;3;4;2;\n"

# Every screen, as its arguments and the content of /run/input
SCREENS = (
    ("clock", ""), ("clock --hours 12 --seconds", ""), ("big-clock", ""),
    ("big-clock --hours 12 --seconds", ""), ("status", ""), ("music", SONG),
    ("music", SONG.replace("play", "pause")), ("music", RADIO),
    ("spectrum=/run/input", BARS), ("text=/run/input", "Zürich 21°C\nМосква"))


@contextlib.contextmanager
def module(guest: Guest, model: str) -> Iterator[Display]:
    rig = Rig(guest)
    yield rig.display(model)
    rig.close()


def show(display: Display, arguments: str, content: str = "") -> Glass:
    guest = display.guest
    if not guest.exists(GUEST_PATH):
        guest.put(GUEST_PATH, show_for_guest())
    guest.run(f"date -s '{TIME}'; hostname raspberrypi")
    guest.put("/run/input", content)
    guest.run(f"{GUEST_PATH} --once --song-file /run/input {arguments}")
    return display.glass


def music_player(guest: Guest) -> Lines:
    with module(guest, M202MD15) as display:
        song = SONG.replace("Clair de lune", "Rêverie")
        return [[show(display, "music", song), show(display, "clock")]]


def clock(guest: Guest) -> Lines:
    with module(guest, MD8) as display:
        line = [show(display, "clock --seconds")]
    with module(guest, M202MD15) as display:
        return [[*line, show(display, "big-clock")]]


def till(guest: Guest) -> Lines:
    with module(guest, LD220) as display:
        display.vfd("\fCafé crème      3.20\nTotal          12.50")
        return [[display.glass]]


def what_to_make(guest: Guest) -> Lines:
    with module(guest, NEWHAVEN_HD) as display:
        first = [show(display, "music", SONG), show(display, "big-clock")]
    with module(guest, M202MD15) as display:
        spectrum = show(display, "spectrum=/run/input", BARS)
    return [first, [spectrum, *till(guest)[0]]]


def every_screen(guest: Guest, *models: str) -> Lines:
    columns = []
    for model in models:
        with module(guest, model) as display:
            columns.append([show(display, *screen) for screen in SCREENS])
    return [list(line) for line in zip(*columns)]


PICTURES = {"display": what_to_make, "pictures/music-player": music_player,
            "pictures/clock": clock, "pictures/till": till}
# Every size, and modules with two glyphs and with none
SHEETS = {"small": (MD8, SD16, SAMSUNG, M202MD15),
          "four-rows": (NEWHAVEN_HD, FUTABA, "ba66"),
          "few-glyphs": (CU40026, LD220)}
