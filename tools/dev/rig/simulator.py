# SPDX-License-Identifier: GPL-2.0
"""The simulator in a guest: what concerns all of its boards at once."""
from .guest import TROUBLE, Guest

SIM = "/sys/kernel/debug/charvfd-sim"
# Longer than the silences in most modules' start-up
QUIET_S = 0.4


class Simulator:
    def __init__(self, guest: Guest) -> None:
        self.guest = guest
        self.quiet_s = QUIET_S
        self._log: list[str] = []
        self._checked = 0
        if not guest.exists(SIM):
            guest.run("modprobe charvfd-sim")
            self.check()
            self._log.clear()
            self._checked = 0

    def settle(self, quiet: float = 0) -> None:
        """Sleeps until no pin has moved for `quiet` seconds."""
        self.guest.write(f"{SIM}/quiet",
                         str(round((quiet or self.quiet_s) * 1000)))

    @property
    def log(self) -> list[str]:
        """The kernel's messages during this test."""
        self._log += self.guest.kernel_log()
        return self._log

    def trouble(self) -> list[str]:
        """Takes the new violations and kernel reports: they are expected."""
        lines = self.log[self._checked:]
        self._checked = len(self._log)
        return [line for line in lines if TROUBLE.search(line)]

    def check(self) -> None:
        trouble = self.trouble()
        if trouble:
            start = max(self._log.index(trouble[0]) - 20, 0)
            raise AssertionError("\n".join(
                [trouble[0], "", *self._log[start:start + 120]]))
