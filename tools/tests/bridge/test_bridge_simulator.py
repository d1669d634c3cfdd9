# SPDX-License-Identifier: GPL-2.0
"""The bridge and the simulator were written apart, and have to agree.

A script goes straight into one simulated module, and through the bridge and
the driver into another. It uses only what the manuals leave in no doubt.
"""
import random

import pytest

from bridge_guest import GuestBridge
from bridge_host import last_frame
from rig import BA63, CD5220, LD220
from rig.rom import UNKNOWN

TEXT = bytes(range(0x20, 0x7f)) + "üéäàçÄÖ£ñ°".encode("cp437")


def text(chance, most=25):
    return bytes(chance.choices(TEXT, k=chance.randint(1, most)))


def pole_step(chance, move, cursor, level, modes, moves):
    x, y = chance.randint(0, 22), chance.randint(0, 3)
    return chance.choice([
        *(text(chance) for _ in range(8)), *[move + bytes([x, y])] * 2,
        b"\b", b"\t", b"\n", b"\v", b"\r", b"\x18\r", b"\r\b",
        *chance.choices(moves, k=3), chance.choice([b"\x0c\v", b"\0"]),
        *chance.choices(modes, k=2), cursor + bytes([chance.randint(0, 1)]),
        level + bytes([chance.randint(0, 5)])])


def escpos_step(chance):
    return pole_step(chance, b"\x1f$", b"\x1fC", b"\x1fX",
                     [b"\x1f\1", b"\x1f\2", b"\x1f\3"],
                     [b"\x1f\n", b"\x1f\r", b"\x1fB"])


def cd5220_step(chance):
    return pole_step(chance, b"\x1bl", b"\x1b_", b"\x1b*",
                     [b"\x1b\x11", b"\x1b\x12", b"\x1b\x13"],
                     [b"\x1b[%c" % letter for letter in b"ABCDHLRK"])


def ba63_step(chance):
    """Text always follows a move and stays within its row."""
    x, y = chance.randint(0, 22), chance.randint(0, 3)
    move = b"\x1b[%d;%dH" % (y, x)
    return chance.choice([
        *[move + text(chance, 21 - min(max(x, 1), 20))] * 8,
        move + b"\x1b[0K", move + b"\b\bx", b"\r" + text(chance, 20),
        b"\r\n" + text(chance, 20), move + b"\nx", b"\x1b[Hx",
        chance.choice([move + b"\x1b[2Jx", b"\0"])])


# The module, what puts it in a known state, and a step of a script
LANGUAGES = {
    "escpos": (LD220, b"\x1f\1\x1bR\0\x1bt\0\x1fC\0\x1fX\4\x0c\v",
               escpos_step),
    "cd5220": (CD5220, b"\x1b\x11\x1bfA\x1bcA\x1b_\0\x1b*\4\x0c\v",
               cd5220_step),
    "ba63": (BA63, b"\x1bR\0\x1bR0\x1b[2J\x1b[H", ba63_step),
}


def look(glass):
    return glass.rows, glass.cursor, glass.brightness


@pytest.mark.parametrize("seeds", [
    pytest.param(range(5), id="few"),
    pytest.param(range(5, 200), id="many", marks=pytest.mark.slow)])
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_random_script_gives_the_same_screen(rig, language, seeds):
    model, start, step = LANGUAGES[language]
    bridge = GuestBridge(rig.display(model, "ldisc"), language)
    direct = rig.wire(model)
    for seed in seeds:
        chance = random.Random(seed)
        script = start + b"".join(step(chance) for _ in range(30))
        print(seed, script)
        direct.feed(script)
        expected = look(direct.peek())
        print(expected)
        bridge.send(script)
        bridge.until(lambda glass: look(glass) == expected)


@pytest.mark.slow
@pytest.mark.parametrize("language, model, command, pages", [
    ("escpos", "dm-d110", b"\x1bt", [*range(6), *range(16, 20)]),
    ("cd5220", CD5220, b"\x1bc", b"AJRPW"),
    ("ba63", BA63, b"\x1bR", b")012345678c")])
def test_the_pages_are_the_simulators(rig, language, model, command, pages):
    start = LANGUAGES[language][1]
    direct = rig.wire(model)
    for page in pages:
        codes = [bytes(range(first, first + 16))
                 for first in range(0x80, 0x100, 16)]
        select = start + command + bytes([page])
        shown = last_frame(language, select + b"\r\n".join(
            map(bytes.__add__, codes[::2], codes[1::2])), size="40x4").rows
        expected = ""
        for part in codes:
            direct.feed(select + part)
            expected += direct.peek().rows[0][:16]
        pairs = zip(expected, "".join(row.ljust(32) for row in shown))
        # The simulator names two kana marks by what they look like.
        assert [(one, other) for one, other in pairs if one != other
                and one != UNKNOWN and one not in "·°\xad"
                and not "\x80" <= one <= "\x9f"] == [], chr(page)
