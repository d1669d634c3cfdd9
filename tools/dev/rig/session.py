# SPDX-License-Identifier: GPL-2.0
"""One test's use of a guest, from the wiring to the clean-up."""
import contextlib
import dataclasses
import errno
import re
import signal
from typing import Any

from .display import Display
from .glass import Glass
from .guest import TROUBLE, Guest, GuestError, Sys
from .models import MODELS
from .simulator import SIM, Simulator
from .wiring import Wiring

WIRING_FIELDS = {field.name for field in dataclasses.fields(Wiring)}


class Rig(Simulator):
    def __init__(self, guest: Guest) -> None:
        super().__init__(guest)
        self.displays: list[Display] = []
        self._boards = 0

    def wire_bus(self, model: str, wiring: str | None = None,
                 **keywords: Any) -> list[Display]:
        """Adds a board, and returns its modules. Loads no driver."""
        layout = Wiring(MODELS[model], wiring or MODELS[model].wirings[0],
                        self._boards, **{name: keywords.pop(name) for name
                                         in WIRING_FIELDS & keywords.keys()})
        self._boards += 1
        self.quiet_s = max(self.quiet_s, layout.model.silence_s)
        self.guest.write(f"{SIM}/overlay", layout.overlay())
        displays = [Display(self, layout, i) for i in range(layout.modules)]
        node = layout.display()
        options = {"readable": bool(node.get("read-enable")),
                   "may_boost": bool(node.get("noritake,brightness-boost")),
                   "enable_wired": layout.enable,
                   "reset_wired": layout.reset,
                   "baud": layout.baud,
                   "parity": ("none", "even", "odd").index(layout.parity)}
        for display in displays:
            display.set(**options | keywords)
        self.displays += displays
        return displays

    def wire(self, model: str, wiring: str | None = None,
             **keywords: Any) -> Display:
        return self.wire_bus(model, wiring, **keywords)[0]

    def display(self, model: str, wiring: str | None = None,
                **keywords: Any) -> Display:
        """Wires a module, binds its driver, and lets it start."""
        display = self.wire(model, wiring, **keywords)
        display.bind()
        assert display.wiring.name == "ldisc" or display.bound, self.log
        self.settle()
        return display

    def modprobe(self, module: str, **parameters: object) -> None:
        self.guest.run(f"modprobe {module} " + " ".join(
            f"{name}={value}" for name, value in parameters.items()))

    def spin(self, really: bool) -> None:
        """Whether busy waits are spent as well as counted."""
        self.guest.write("/sys/module/charvfd_sim/parameters/spin",
                         f"{really:d}")

    def power_off(self) -> list[Glass]:
        """Powers the guest off, and returns what each glass is left with."""
        self.check()
        earlier = len(self.guest.console())
        with contextlib.suppress(GuestError):
            self.guest.run("poweroff -f")
        console = self.guest.console()[earlier:]
        assert not TROUBLE.search(console), console
        assert "reboot: Power down" in console, console
        return [display.unpack(bytes.fromhex("".join(re.findall(
            rf"glass {display.sim_name} (\w+)", console))))
            for display in self.displays]

    def unload(self) -> None:
        """Removes every kernel module but the simulator."""
        for _ in range(100):
            rows = [line.split() for line
                    in self.guest.read("/proc/modules").splitlines()
                    if not line.startswith("charvfd_sim ")]
            if not rows:
                return
            try:
                for name, *_ in rows:
                    self.guest.call(Sys.DELETE_MODULE, name.encode())
            except OSError as error:
                if error.errno not in (errno.EAGAIN, errno.EBUSY):
                    raise
                self.guest.sleep(0.1)
        raise GuestError(f"modules stay in use: {rows}")

    def close(self) -> None:
        """Leaves the guest as the next test expects it."""
        with contextlib.suppress(ProcessLookupError):
            self.guest.call(Sys.KILL, -1, signal.SIGKILL)
        for file in list(self.guest.files):
            file.close()
        self.unload()
        self.guest.write(f"{SIM}/keep_overlays", "0")
        self.spin(True)
        self.check()
