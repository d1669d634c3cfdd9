# SPDX-License-Identifier: GPL-2.0
"""Input with no end and no sense costs little, and harms nobody else.

Time here is counted in instructions, so it is the same on every host.
"""
import re

import pytest

from recovery_scene import every_protocol
from rig import FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD
from text_interfaces import ALL_WAYS, Writer

SIZE = 256 * 1024
MOST_NS_PER_BYTE = 2000
MOST_GROWTH_KB = 64

ENDLESS = {
    "position": (b"\033[Lx", b"9"),
    "glyph": (b"\033[LG0", b"1f"),
    "parameters": (b"\033[", b"1;"),
    "intermediates": (b"\033", b"("),
    "title": (b"\033]0;", b"t"),
    "escapes": (b"", b"\033"),
    "continuation bytes": (b"\xf0", b"\x90"),
    "accents": (b"e", "\u0301".encode()),
    # charlcd drops an escape of more than 24 bytes, so each has one number.
    "huge positions": (b"", b"\033[Lx4000000000;\033[Ly4000000000;\033[Lk"),
    "huge moves": (b"", b"\033[4000000000;4000000000H\033[4000000000C\033[1K"),
}


def kernel_kb(guest):
    return sum(map(int, re.findall(r"(?:SUnreclaim|VmallocUsed): +(\d+)",
                                   guest.read("/proc/meminfo"))))


@pytest.mark.parametrize("name", ENDLESS)
@pytest.mark.parametrize("path", ["/dev/vfd0", "/dev/lcd"])
def test_endless_input(rig, guest, path, name):
    start, unit = ENDLESS[name]
    display = rig.display(FUTABA, "busy")
    display["overflow"] = "wrap"
    size = SIZE if path != "/dev/lcd" else SIZE // 8
    file = guest.open(path)
    memory, began = kernel_kb(guest), guest.now_ns()
    assert file.write(start + unit * (size // len(unit))) > size - len(unit)
    assert guest.now_ns() - began < size * MOST_NS_PER_BYTE
    assert kernel_kb(guest) - memory < MOST_GROWTH_KB

    # The first writer is still there, in the middle of whatever it began.
    file.write(start)
    display.vfd("\fnext")
    assert display.glass.text == "next"


@pytest.mark.parametrize("model", [NEWHAVEN_HD, FUTABA])
@pytest.mark.parametrize("path", ["/dev/vfd0", "/dev/lcd"])
@pytest.mark.parametrize("number", [255, 256, 2**16, 2**31, 2**32 - 1, 2**63])
def test_a_huge_column_is_off_the_glass(rig, guest, model, path, number):
    display = rig.display(model)
    guest.write(path, f"\fkept\033[Lx{number};lost\033[Lx0y1;found")
    assert display.glass.text == "kept\nfound"


EXTREMES = [0, 255, 256, 2**15, 2**16 - 1, 2**16, 2**31 - 1, 2**31, 2**32 - 1,
            2**32, 2**32 + 2**31, 2**63, 10**19 - 1]
WITH_A_NUMBER = ["\033[Lx{};", "\033[Ly{};", "\033[LG{};", "\033[?{}h",
                 "\033[{0};{0}H", "\033[{0};{0}r",
                 *("\033[{}" + final for final in "@ABCDEFGJKLMPSTXabdem")]
# Whatever walks from the position, in charlcd or in the driver
FROM_THE_POSITION = ["\033[Lk", "\033[Ll", "\033[Lr", "\b", "\t", "é",
                     "\033[K", "\033[1K", "\033[1J"]


@pytest.mark.parametrize("escape", WITH_A_NUMBER, ids=lambda text: text[2:])
@pytest.mark.parametrize("way", ALL_WAYS)
def test_no_number_makes_an_escape_slow(rig, guest, way, escape):
    writer = Writer(rig, NEWHAVEN_ESC, way)
    writer.display["overflow"] = "wrap"
    with writer.open() as file:
        for number in EXTREMES:
            text = "".join(f"x{escape.format(number)}{walk}\n"
                           for walk in FROM_THE_POSITION)
            began = guest.now_ns()
            file.write(text)
            assert guest.now_ns() - began < len(text) * MOST_NS_PER_BYTE
    assert writer.show("next") == "next"


def test_a_huge_column_without_a_display(rig, guest):
    display = rig.display(NEWHAVEN_HD)
    with guest.open("/dev/lcd") as file:
        display.unbind()
        began = guest.now_ns()
        size = file.write(f"\033[Lx{2**32 - 2**20};\033[Lk" * 10)
        assert guest.now_ns() - began < size * MOST_NS_PER_BYTE


@every_protocol
def test_urandom(rig, guest, model, wiring):
    rig.spin(False)
    display = rig.display(model, wiring)
    noise = guest.open("/dev/urandom", "r").read(SIZE // 4)
    print("noise:", noise.hex())
    file = guest.open(display.dev)
    memory = kernel_kb(guest)
    for overflow, part in ("cut", 0), ("marquee", 1), ("wrap", 2):
        display["overflow"] = overflow
        # No write begins with what could be UTF-16's byte-order mark.
        file.write(b" " + noise[part::3])
        file.fsync()
    display.lcd(noise[:4096])
    assert kernel_kb(guest) - memory < MOST_GROWTH_KB

    # Noise may well switch the display off, as any writer may.
    display.vfd("\033[LD\033[LN\fnext")
    assert display.glass.text == "next"
