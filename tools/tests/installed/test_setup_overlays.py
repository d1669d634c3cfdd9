# SPDX-License-Identifier: GPL-2.0
"""What charvfd-setup writes and prints, judged by the real overlays."""

import re

import pytest

import boards
import dtoverlay
import manual
from setup_computers import (CONFIG, MODULES, UENV, WIRINGS, beaglebone, pi)

# The names on the modules for each property's lines
NAMES = {"rs": ["RS", "A0"], "enable": ["E", "EN"], "wr": ["/WR"],
         "rw": ["R/W"], "rd": ["/RD"], "reset": ["/RST", "RESET"],
         "busy": ["BUSY"], "cs": ["/CS", "/SEL", "STB"], "mosi": ["SI"],
         "sck": ["SCK"]}
# The controllers' own lines, and their rows in the manual's table
OWN = {"spi": {"SI": "SI on SPI", "STB": "STB on SPI", "SCK": "SCK on SPI"},
       "i2c": {"SDA": "SDA", "SCL": "SCL"}, "uart": {"RXD": "RXD"}}

PLAIN = [(module, wiring) for module in MODULES for wiring in module.wirings]
FULL = [(module, "-".join([wiring, *(
    line for line in WIRINGS[wiring].optional(module)
    if line != "power" or not WIRINGS[wiring].feeds_when_off(module))]))
    for module, wiring in PLAIN]


def cases(setups, *marks):
    return [pytest.param(module, wiring, id=f"{module.model}-{wiring}",
                         marks=marks) for module, wiring in setups]


def display_lines(tree, display, printed):
    """Returns each line's controller and number, by its name on the module."""
    def lines(node, name):
        return [(tree.phandles()[handle], line)
                for handle, line, _ in zip(*[iter(node.cells(name))] * 3)]

    found = {}
    for name in display.properties:
        if name == "data-gpios":
            found |= {f"D{7 - index}": line for index, line
                      in enumerate(reversed(lines(display, name)))}
        elif name.endswith("-gpios"):
            label, = set(NAMES[name.removesuffix("-gpios")]) & set(printed)
            found[label], = lines(display, name)
        elif name.endswith("-supply"):
            supply = tree.phandles()[display.cells(name)[0]]
            found["POWER"], = lines(supply, "gpio")
    if "backpack-pins" in display.properties:
        pins = display.cells("backpack-pins")
        found |= {name: (None, pin) for name, pin in zip(
            ["RS", "R/W", "E", "D4", "D5", "D6", "D7"], pins)}
    return found


def wired(pins):
    return {name: re.sub(r", to .*", "", where) for name, where in pins.items()
            if name != "ground" and where.startswith(("pin", "P", "backpack"))}


def booted_pi(computer):
    tree = boards.pi("\n".join(computer.block(CONFIG)))
    display, = boards.displays(tree)
    return tree, display


def check_pi_pins(computer, pins, wiring):
    tree, display = booted_pi(computer)
    expected = {name: f"GPIO {line}" if chip else f"backpack P{line}"
                for name, (chip, line)
                in display_lines(tree, display, pins).items()}
    for name, row in OWN.get(wiring.split("-")[0], {}).items():
        expected[name] = f"GPIO {manual.default_pins()[row][0]}"
    assert {name: re.sub(r"pin \d+ \((.*)\)", r"\1", where)
            for name, where in wired(pins).items()} == expected
    return display


@pytest.mark.parametrize("module, wiring", cases(PLAIN + FULL))
def test_a_pi_gets_the_module_on_the_printed_pins(tmp_path, module, wiring):
    computer = pi(tmp_path)
    result = computer.setup(f"{module.part} {wiring} --yes")
    display = check_pi_pins(computer, result.pins, wiring)
    assert display.text("compatible") == module.compatible
    assert ("read-enable" in display.properties) == ("-read" in wiring)
    assert "level shifter" in result.text

    usual = manual.default_pins()
    suffix = " on SPI" if wiring.startswith("spi") else " on GPIO"
    for name, where in wired(result.pins).items():
        if not where.startswith("backpack"):
            row = {"POWER": "Supply switch", "/SEL": "/CS"}.get(name, name)
            gpio, pin, _ = usual.get(row) or usual[row + suffix]
            assert where == f"pin {pin} (GPIO {gpio})"


@pytest.mark.parametrize("module, wiring", cases(PLAIN))
def test_every_parameter_at_once_reaches_the_overlay(tmp_path, module, wiring):
    computer = pi(tmp_path)
    offered = computer.setup(f"--complete {module.part} {wiring}").out.split()
    values = {"label=": "x" * 31, "node=": "vfd2", "addr=": "0x3f",
              "speed=": "100000", "cs=": "0", "parity=": "odd",
              "baud=": str(min(module.bauds, default=0)), "boost": "=on",
              "mirror": "=on", "reverse": "=off",
              "read_enable": "", "pin_power=": "4"}
    free = iter(range(7, -1, -1) if wiring == "i2c" else range(27, 4, -1))
    words = [name + (values[name] if name in values else
                     str(next(free)) if name.startswith("pin_") else "1")
             for name in offered if name not in ("pin_cs2=", "pin_busy2=")]
    result = computer.setup(f"{module.part} {wiring} --yes {' '.join(words)}")

    # The model of the firmware refuses a line of over 98 characters.
    display = check_pi_pins(computer, result.pins, wiring)
    assert display.text("label") == "x" * 31
    assert set(words) <= set(re.split(r"dtparam=|[,\n]", computer.get(CONFIG)))


def test_a_second_module_on_the_bus_has_its_own_rows(tmp_path):
    computer = pi(tmp_path)
    said = computer.setup("na204sd01ac parallel-busy-cs pin_cs2=12 "
                          "pin_busy2=18").text
    _, display = booted_pi(computer)
    assert display.cells("cs-gpios")[1::3] == [25, 12]
    assert display.cells("busy-gpios")[1::3] == [24, 18]
    assert "10 /CS <-- pin 32 (GPIO 12), for the second module" in said
    assert "12 BUSY --> pin 12 (GPIO 18), for the second module" in said


def test_the_second_chip_select_moves_stb(tmp_path):
    result = pi(tmp_path).setup("m0420sd-204sdar1-3 spi cs=1")
    assert result.pins["STB"] == "pin 26 (GPIO 7)"


@pytest.mark.parametrize("module, wiring",
                         cases(PLAIN) + cases(FULL, pytest.mark.slow))
def test_a_beaglebone_gets_the_module_on_the_printed_pins(tmp_path, module,
                                                          wiring):
    on_request = [f"{each.model}-{name.replace('i2c', 'i2c-27')}"
                  for each, name in FULL if wiring not in WIRINGS]
    computer = beaglebone(tmp_path, overlays=boards.overlays(*on_request))
    pins = computer.setup(f"{module.part} {wiring}").pins
    line, = computer.block(UENV)
    tree = dtoverlay.load(boards.beaglebone(tmp_path / line.split("=/")[1]))
    display, = boards.displays(tree)
    assert display.text("compatible") == module.compatible

    expected = {
        name: f"backpack P{line}" if not chip else
        re.sub(r"_(\d)$", r"_0\1",
               chip.text("gpio-line-names").split("\0")[line].split()[0])
        for name, (chip, line) in display_lines(tree, display, pins).items()}
    for name, row in OWN.get(wiring.split("-")[0], {}).items():
        expected[name] = manual.default_pins()[row][2]
    assert wired(pins) == expected


@pytest.mark.parametrize("arguments, rows", [
    ("m0420sd-204sdar1-3", "1 GND --- ground; 2 VCC --- 5 V; 3 /RST open; "
     "4 RS <-- pin 38; 5 R/W --- ground; 6 E <-- pin 40; 7 D0 open; "
     "11 D4 <-- pin 31; 14 D7 <-- pin 37; JP5, JP6 and JP7"),
    ("16t202da1j i80", "5 /WR <-- pin 40; 6 /RD --- 5 V; JP0; "
     "7 D0 --- ground, through 10 kohm"),
    ("m0420sd-204sdar1-3 3wire", "3 SI <-- pin 37; 4 STB <-- pin 38; "
     "6 SCK <-- pin 40; JP1, JP3 and JP8"),
    ("na204sd01ac", "1 D7 <-- pin 37; 8 D0 <-- pin 11; 9 /WR <-- pin 40; "
     "10 /CS --- ground; 11 T0 --- 5 V; 12 BUSY open; 15 VCC --- 5 V"),
    ("m0420sd-204mdar1-c uart", "9 /WR --- 5 V; 10 /CS --- 5 V; "
     "11 RXD <-- pin 8; 19200 baud and even parity"),
    ("cu40026scpb-s26a busy", "15 D0 <-- pin 11; 17 /WR <-- pin 40; "
     "19 A0 <-- pin 38; 20 RESET --- ground; 21 /RD --- 5 V; "
     "23 /CS --- ground; 25 BUSY --> pin 18"),
    ("cu20025-uw1j spi", "1 VCC --- 5 V; 2 SI <-- pin 19; 3 GND --- ground; "
     "4 STB <-- pin 24; 5 SCK <-- pin 23"),
    ("m202md15fa 3wire", "3 SI <-- pin 37; J3, J5 and J6"),
    ("ld220", "3 RXD <-- pin 8; 5 GND; 9600 baud and no parity; RS-232; "
     "its own supply"),
    ("cd5220", "3 RXD <-- pin 8; 9600 baud and no parity; RS-232"),
    ("ba63", "RXD <-- pin 8; 9600 baud and odd parity; RS-232; 12 V"),
    ("8-md spi-reset-enable", "/RST <-- pin 16; EN <-- pin 18; 3.3 V"),
])
def test_the_modules_pins_are_the_datasheets(tmp_path, arguments, rows):
    said = pi(tmp_path).setup(f"--dry-run {arguments}").text
    assert [row for row in rows.split("; ") if f" {row}" not in said] == []


def test_a_level_above_100_percent_needs_the_boost(tmp_path):
    computer = pi(tmp_path)
    assert "needs boost" in computer.refuses("cu16025-ux6j brightness=3",
                                             status=2)
    computer.setup("cu16025-ux6j brightness=3 boost")
    assert "noritake,brightness-boost" in booted_pi(computer)[1].properties


def test_a_switch_picks_a_beaglebones_overlay(tmp_path):
    computer = beaglebone(tmp_path, overlays=boards.overlays())
    for switch in "mirror", "reverse":
        computer.setup(f"16-sd spi-reset {switch}")
        assert computer.block(UENV)[0].endswith(f"k-spi-reset-{switch}.dtbo")
