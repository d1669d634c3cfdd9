# SPDX-License-Identifier: GPL-2.0
"""One simulated module: its glass, its counters and its faults."""
import struct
from collections.abc import Iterable
from types import SimpleNamespace
from typing import NamedTuple

from .glass import GLASS_SIZE, Glass
from .simulator import SIM, Simulator
from .wiring import Wiring

FOREVER = 2**32 - 1
# As in tools/dev/sim/debugfs.c
FEED_RS, FEED_CYCLE, FEED_PINS = 1 << 8, 1 << 30, 1 << 31

# The second reading of everything that a datasheet leaves open
OTHER_READING = {name: 1 for name in (
    "row_end", "line_controls", "redefine_evicts", "table_latched",
    "glyph_latched", "escape_keeps", "junk_prints", "a0_in_escape",
    "shift_keeps_address", "level_advances", "clear_differs",
    "page_undoes_set", "lacks_commands", "sequence_persists", "second_byte",
    "reading", "table_jumper")} | {"unused_data_high": 0}


class Byte(NamedTuple):
    time_ns: int
    rs: bool
    value: int


class Module:
    def __init__(self, rig: Simulator, wiring: Wiring,
                 select: int = 0) -> None:
        self.rig = rig
        self.guest = rig.guest
        self.wiring = wiring
        self.model = wiring.model
        self.columns = wiring.columns
        self.rows = wiring.rows
        self.select = select
        self.sim_name = f"sim{wiring.index}.{select}"
        self._folder = f"{SIM}/{self.sim_name}"

    def control(self, steps: Iterable[tuple[str, int]]) -> None:
        self.guest.write(f"{self._folder}/control", "".join(
            f"{name} {value:d}\n" for name, value in steps))

    def set(self, **options: int) -> None:
        self.control(options.items())

    def unpack(self, raw: bytes) -> Glass:
        return Glass.unpack(raw, self.model.rom, self.columns, self.rows)

    def peek(self) -> Glass:
        """The glass at this instant."""
        return self.unpack(self.guest.read_bytes(f"{self._folder}/glass"))

    @property
    def glass(self) -> Glass:
        """The glass once the pins are quiet."""
        self.rig.settle()
        return self.peek()

    @property
    def state(self) -> SimpleNamespace:
        words = self.guest.read(f"{self._folder}/state").split()
        return SimpleNamespace(**dict(zip(words[::2], map(int, words[1::2]))))

    def mark(self, history: bool = False) -> None:
        """Restarts the counters and the log, and the history if asked."""
        self.set(mark=history)

    @property
    def log(self) -> list[Byte]:
        assert not self.state.log_full, "too many bytes since mark()"
        raw = self.guest.read_bytes(f"{self._folder}/log")
        return [Byte(word >> 16, bool(word & FEED_RS), word & 0xff)
                for word, in struct.iter_unpack("<Q", raw)]

    @property
    def taken(self) -> bytes:
        return bytes(byte.value for byte in self.log)

    @property
    def history(self) -> list[Glass]:
        """The glass at mark(history=True), and after each change since."""
        assert not self.state.history_full, "too many changes since mark()"
        raw = self.guest.read_bytes(f"{self._folder}/history")
        assert raw, "call mark(history=True) first"
        return [self.unpack(raw[i:i + GLASS_SIZE])
                for i in range(0, len(raw), GLASS_SIZE)]

    def _feed(self, flags: int, words: Iterable[int]) -> None:
        self.guest.write(f"{self._folder}/feed", b"".join(
            struct.pack("<I", flags | word) for word in words))

    def feed(self, data: bytes, rs: bool = False) -> None:
        """Whole bytes, past the bus and with no rule checked."""
        self._feed(rs * FEED_RS, data)

    def replay(self, log: Iterable[Byte]) -> None:
        """Feeds bytes of a log again."""
        self._feed(0, (byte.rs * FEED_RS | byte.value for byte in log))

    def feed_cycles(self, data: bytes, rs: bool = False) -> None:
        """Bus cycles. In 4-bit mode each is half a byte, on bits 4 to 7."""
        self._feed(FEED_CYCLE | rs * FEED_RS, data)

    def feed_pins(self, states: Iterable[int]) -> None:
        """Levels of all pins, a bit for each Line, without timing."""
        self._feed(FEED_PINS, states)

    def dip(self) -> None:
        self.set(dip=1)

    def corrupt(self, nth: int, mask: int) -> None:
        self.set(corrupt=nth, corrupt_mask=mask)

    def unplug(self) -> None:
        self.set(unplug=1)
