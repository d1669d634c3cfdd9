# SPDX-License-Identifier: GPL-2.0
"""charvfd-check shows what it says, and a bad data line gives itself away."""

import itertools
import unicodedata

import pytest

from check_files import CHECK, install_check
from rig import FOREVER, FUTABA, MODELS, NEWHAVEN_HD, SAMSUNG, Line, gpios

LETTERS = {6: "@", 0: "A", 1: "B", 2: "D", 3: "H", 4: "P", 5: "`"}
# Lines of the simulated board that lead nowhere
SPARE = Line.CS + 7


def steps(display):
    """Runs the check, and returns each step's words with its glass."""
    guest = display.guest
    install_check(guest)
    # While the check waits, this takes a picture and measures the pins.
    module = f"/sys/kernel/debug/charvfd-sim/{display.sim_name}"
    printed = guest.run(f"""sh -c '
        sleep() {{
            cat {module}/glass >/tmp/step$step
            sed -n "s/^pins //p" {module}/state >/tmp/pins$step
        }}
        . {CHECK}' {CHECK} -d 1 {display.dev}""")
    said = [line[4:] for line in printed.splitlines() if line[2:4] == ". "]
    return {words: display.unpack(guest.read_bytes(f"/tmp/step{number}"))
            for number, words in enumerate(said, 1)}


def seen(display):
    """Returns the character that most cells show in each data line's step."""
    return {int(words[1]): max(text, key=text.count)
            for words, glass in steps(display).items() if words[0] == "D"
            for text in ["".join(glass.rows)]}


@pytest.mark.parametrize("model", MODELS)
def test_every_cell_level_and_data_line_is_shown(model, rig):
    display = rig.display(model)
    levels, cells = display.model.levels, display.columns * display.rows
    places, lit, *rest = steps(display).items()

    for number, row in enumerate(places[1].rows, 1):
        assert row.startswith(f"{number}abcdefgh"[:display.columns - 1])
        assert row[-1] == str(number)
    only_ascii = display.model.rom == "pd3000"
    assert all(cell.char == "#" if only_ascii else cell.dots[:7] == (0x1f,) * 7
               for cell in lit[1].cells)
    shown = range(levels, 0, -max(levels // 4, 1))
    for level, (words, glass) in zip(shown, rest):
        assert f'"{glass.text}"' in words
        assert glass.brightness == 100 * level // levels
    assert rest[len(shown)][0] == "dark" and rest[len(shown)][1].dark
    for (words, glass), bit in itertools.zip_longest(rest[len(shown) + 1:],
                                                     [*LETTERS, 7]):
        assert words.startswith(f"D{bit}: all")
        code = ord(" ") if only_ascii and bit == 7 else 0x40 | 1 << bit
        assert [cell.code for cell in glass.cells] == [code] * cells
        if display.model.rom not in ("pt6314", "ascii"):
            assert unicodedata.normalize("NFKC",
                                         glass.cells[0].char) in words[8:]


@pytest.mark.parametrize("model, wiring, high", [
    (NEWHAVEN_HD, "m68-4", [0, 0x10, 0x20, 0x40, 0x80, 0, 0, 0]),
    (SAMSUNG, "pcf8574", [0, 0x10, 0x20, 0x40, 0x80, 0, 0, 0]),
    (SAMSUNG, "i80-8", [0x40 | 1 << bit for bit in [*LETTERS, 7]]),
    (FUTABA, "busy", [0x40 | 1 << bit for bit in [*LETTERS, 7]]),
], ids=["m68-4", "pcf8574", "i80-8", "escape"])
def test_a_voltmeter_finds_the_lines_as_the_check_says(model, wiring, high,
                                                       rig):
    last = len(steps(rig.display(model, wiring, unused_data_high=False)))
    assert [int(rig.guest.read(f"/tmp/pins{number}")) & 0xff
            for number in range(last - 7, last + 1)] == high


def test_the_settings_are_put_back(rig):
    display = rig.display(SAMSUNG)
    before = {"brightness": "2", "bl_power": "4", "charset": "rom",
              "terminal": "on"}
    display.vfd("\033[Ld")
    for name, value in before.items():
        display[name] = value
    assert seen(display)[0] == "A"
    assert {name: display[name] for name in before} == before


@pytest.mark.parametrize("model", [NEWHAVEN_HD, FUTABA])
@pytest.mark.parametrize("one, other", [(0, 1), (2, 3)])
def test_swapped_lines_swap_their_letters(model, one, other, rig):
    lines = list(range(8))
    lines[one], lines[other] = other, one
    shown = seen(rig.display(model, props={"data-gpios": gpios(*lines)},
                             excused=FOREVER))
    assert (shown[one], shown[other]) == (LETTERS[other], LETTERS[one])


@pytest.mark.parametrize("model", [NEWHAVEN_HD, FUTABA])
@pytest.mark.parametrize("high", [False, True], ids=["low", "high"])
def test_a_stuck_line_shows_the_wrong_letter(model, high, rig):
    shown = seen(rig.display(
        model, props={"data-gpios": gpios(SPARE, *range(1, 8))},
        unused_data_high=high, excused=FOREVER))
    assert (shown[6], shown[0]) == (("A", "A") if high else ("@", "@"))


@pytest.mark.parametrize("arguments, status, message", [
    ("/dev/lcd", 1, "/dev/lcd is not a /dev/vfdN"),
    ("-d soon", 2, "not a whole number of seconds"),
    ("-d", 2, "-d needs a value"),
    ("-x", 2, "no option -x"),
    ("/dev/vfd0 /dev/vfd1", 2, "one device at a time"),
])
def test_a_mistake_is_named(arguments, status, message, rig):
    rig.display(SAMSUNG)
    install_check(rig.guest)
    result = rig.guest.attempt(f"{CHECK} {arguments}")
    assert result.status == status and message in result.stderr


def test_a_module_that_does_not_answer_fails_the_check(rig):
    display = rig.display(FUTABA, "busy")
    display.set(busy_stuck=1)
    install_check(rig.guest)
    result = rig.guest.attempt(CHECK)
    assert result.status == 1 and "does not answer" in result.stderr
    assert "BUSY stays high" in result.stderr


def test_a_backpack_at_another_address_is_named(rig):
    rig.display(SAMSUNG, "i2c", props={"reg": 0x3f})
    install_check(rig.guest)
    result = rig.guest.attempt(CHECK)
    assert result.status == 1 and "i2cdetect" in result.stderr
