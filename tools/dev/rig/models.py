# SPDX-License-Identifier: GPL-2.0
"""The simulator's modules, and the ways in which each can be wired."""
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

# Short names for the tests that are about one module
NEWHAVEN_HD = "m0420sd-204sdar1-3"
SAMSUNG = "16t202da1j"
NEWHAVEN_ESC = "m0420sd-204mdar1-c"
FUTABA = "na204sd01ac"
CU20045 = "cu20045scpb-t23a"
CU40026 = "cu40026scpb-s26a"
CU_U = "cu20025-uw1j"
CU_UX = "cu16025-ux6j"
LD220 = "ld220"
CD5220 = "cd5220"
BA63 = "ba63"
PD3000 = "pd3000"
SUREPOS = "surepos-vfd"
M202 = "m202sd01lj"
M204 = "m204sd01aa"
VK202 = "vk202-25"
MD8 = "8-md-06inkm"
SD16 = "16-sd-13gink"


@dataclass(frozen=True)
class Model:
    name: str
    vendor: str
    protocol: str
    columns: int
    rows: int
    levels: int
    glyphs: int
    rom: str
    wirings: tuple[str, ...]
    # What its UART leaves the factory with
    baud: int
    parity: str
    # Any of these words:
    #   pole         a pole display, which has a supply of its own
    #   refreshed    it is to be refreshed unasked, as a pole display is
    #   no-cursor    it cannot show a cursor
    #   no-underline its only cursor is a block, although it has an LCD bus
    #   few-letters  by default it cannot show accented letters such as é
    #   blinks       it may clear itself when its first or last cell is written
    #   slow-start   its start-up has a pause of up to a second
    #   slow-bytes   it takes longer for a byte than a UART at 9600 baud
    traits: frozenset[str]
    # The rest of its entry in the simulator: its times and its quirks
    details: str

    @property
    def compatible(self) -> str:
        return f"{self.vendor},{self.name}"

    @property
    def is_pole(self) -> bool:
        return "pole" in self.traits

    @property
    def has_cursor(self) -> bool:
        return "no-cursor" not in self.traits

    @property
    def refreshes(self) -> bool:
        """Whether the driver is to refresh it without being asked."""
        return self.is_pole or "refreshed" in self.traits

    @property
    def dim_percent(self) -> int:
        """The lowest level that is at least a quarter of the brightest."""
        return 100 * math.ceil(self.levels / 4) // self.levels

    @property
    def silence_s(self) -> float:
        """Longer than any pause in its start-up."""
        return 1.2 if "slow-start" in self.traits else 0.4


_BUSES = ("m68-8", "m68-4", "i80-8", "i80-4")
# The wirings that each word in a simulated model's entry stands for. "uart"
# may go on with the factory's speed and parity. Other words are traits.
_WIRINGS = {
    "lcd": (*_BUSES, "pcf8574", "i2c"),
    "busy-flag": tuple(f"{bus}-read" for bus in _BUSES),
    "3wire": ("3wire", "spi"),
    "parallel": ("busy", "busy-polled", "parallel"),
    "status": ("status",),
    "uart": ("serdev", "ldisc"),
}


_ENTRY = re.compile(r'MODEL\("(\w+),(.+?)",([\d\s,]+),\s+"(.+?)",\s+"(.+?)"'
                    r"(.*?)\),\n\t(?=MODEL|\{ \}|/\*)", re.DOTALL)


def _read_command_set(path: Path) -> Iterator[Model]:
    for vendor, name, numbers, rom, words, details in _ENTRY.findall(
            path.read_text()):
        columns, rows, levels, glyphs = map(int, numbers.split(","))
        line = re.search(r"uart-(\d+)-(\w+)", words)
        baud, parity = line.groups() if line else ("19200", "even")
        plain = re.sub(r"uart\S*", "uart", words).split()
        yield Model(
            name, vendor, path.stem, columns, rows, levels, glyphs, rom,
            tuple(each for word in plain for each in _WIRINGS.get(word, ())),
            int(baud), parity, frozenset(plain - _WIRINGS.keys()),
            " ".join(details.split()))


def _speaking(protocol: str) -> list[str]:
    return [name for name in MODELS if MODELS[name].protocol == protocol]


MODELS = {model.name: model for path
          in sorted((Path(__file__).parents[1] / "sim/sets").glob("*.c"))
          for model in _read_command_set(path)}
# The first model of each command set
ONE_OF_EACH_SET = [_speaking(protocol)[0] for protocol in dict.fromkeys(
    model.protocol for model in MODELS.values())]
HD44780_MODELS = _speaking("hd44780")
ESCAPE_MODELS = _speaking("escape")
EVERY_SETUP = [(name, wiring) for name, model in MODELS.items()
               for wiring in model.wirings]
# Most tests take the many relatives of these models on one wiring only.
# They write words of up to eight letters, so the tube with six is left out.
_ON_EVERY_WIRING = {*ONE_OF_EACH_SET, *ESCAPE_MODELS, SAMSUNG, CU_U, CD5220,
                    SD16}
SETUPS = [(name, wiring) for name, wiring in EVERY_SETUP
          if MODELS[name].columns >= 8
          and (name in _ON_EVERY_WIRING or wiring == MODELS[name].wirings[0])]


def _distinct_setups() -> Iterator[tuple[str, str]]:
    seen: set[object] = set()
    for name, wiring in EVERY_SETUP:
        model = MODELS[name]
        behaviour = (model.protocol, model.details, model.rom, model.rows)
        # Only on four data lines can a module be left with half a byte.
        halves = "-4" in wiring or wiring in ("pcf8574", "i2c")
        aspects = {(model.protocol, wiring), (behaviour, halves)}
        if not aspects <= seen:
            yield name, wiring
        seen |= aspects


# For long tests: each command set on each wiring, and one of each group of
# models that differ only in name, width or inputs.
DISTINCT_SETUPS = list(_distinct_setups())

# make test takes these modules on every wiring, and those of QUICK_WIRING on
# one. conftest.py marks the cases for the rest as slow.
QUICK_MODELS = (NEWHAVEN_HD, SAMSUNG, NEWHAVEN_ESC, FUTABA, CU20045, CU40026)
QUICK_WIRING = {CU_U: "m68-4", LD220: "serdev", CD5220: "ldisc",
                BA63: "ldisc", MD8: "spi"}
