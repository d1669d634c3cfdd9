# SPDX-License-Identifier: GPL-2.0
"""A simulated module together with the files that the driver makes for it."""
from .module import Module

CLASS = "/sys/class/charvfd"
LDISC = 29
# The wirings whose display is not a platform device
BUSES = {"i2c": "i2c", "spi": "spi", "serdev": "serial"}


class Display(Module):
    _name = ""
    _driver = ""
    _attached = ""

    @property
    def tty(self) -> str:
        return f"/dev/ttyVFD{self.wiring.index}"

    @property
    def device(self) -> str:
        """The sysfs directory of the device that the driver binds to."""
        index = self.wiring.index
        if self.wiring.name not in BUSES:
            return f"/sys/devices/platform/display{index}"
        bus = f"/sys/bus/{BUSES[self.wiring.name]}"
        return [f"{bus}/devices/{name}"
                for name in self.guest.listdir(f"{bus}/devices")
                if not name.startswith("i2c-") and f"/sim{index}/"
                in self.guest.readlink(f"{bus}/devices/{name}")][-1]

    @property
    def bound(self) -> bool:
        return self.guest.exists(f"{self.device}/driver")

    @property
    def name(self) -> str:
        """The N-th display's "vfdN"."""
        if self.wiring.name == "ldisc":
            return self._name
        parent = f"/{self.device.split('/')[-1]}/"
        names = [name for name in self.guest.listdir(CLASS)
                 if parent in self.guest.readlink(f"{CLASS}/{name}")]
        assert names, f"{self.device} has no display: {self.rig.log}"
        return sorted(names, key=lambda name: int(name[3:]))[self.select]

    @property
    def dev(self) -> str:
        return f"/dev/{self.name}"

    @property
    def sysfs(self) -> str:
        return f"{CLASS}/{self.name}"

    @property
    def backlight(self) -> str:
        return f"/sys/class/backlight/{self.name}"

    def _attribute(self, name: str) -> str:
        lamp = name in ("brightness", "actual_brightness", "max_brightness",
                        "bl_power")
        return f"{self.backlight if lamp else self.sysfs}/{name}"

    def __getitem__(self, name: str) -> str:
        return self.guest.read(self._attribute(name)).rstrip("\n")

    def __setitem__(self, name: str, value: str | int) -> None:
        self.guest.write(self._attribute(name), f"{value}\n")

    def lcd(self, data: str | bytes) -> None:
        """Writes to /dev/lcd, which belongs to the first display."""
        self.guest.write("/dev/lcd", data)

    def vfd(self, data: str | bytes) -> None:
        self.guest.write(self.dev, data)

    def read(self) -> str:
        return self.guest.read(self.dev)

    def stop_refreshing(self) -> None:
        """For a test that counts bytes: some modules are refreshed unasked."""
        if self.model.refreshes:
            self["refresh_interval_s"] = 0

    def ldattach(self, tty: str = "") -> str:
        """The command that attaches the line discipline."""
        parity = {"none": "-n", "even": "-e", "odd": "-o"}[self.wiring.parity]
        return (f"/usr/sbin/ldattach -s {self.wiring.baud} -8 {parity} -1 "
                f"{LDISC} {tty or self.tty}")

    def bind(self, tty: str = "") -> None:
        """Loads the driver by modalias, binds it again, or attaches it."""
        if self.wiring.name == "ldisc":
            self._attached = tty
            before = self.guest.listdir(CLASS)
            self.guest.run(
                f"modprobe tty-ldisc-{LDISC} && echo {self.model.compatible} "
                ">/sys/module/charvfd_ldisc/parameters/model && "
                + self.ldattach(tty))
            self._name, = set(self.guest.listdir(CLASS)) - set(before)
        elif self._driver:
            self.guest.write(f"{self._driver}/bind",
                             self.device.split("/")[-1])
        else:
            alias = self.guest.read(f"{self.device}/modalias").strip()
            self.guest.run(f"exec modprobe '{alias}'")

    def unbind(self) -> None:
        """Unbinds the driver, or ends this display's ldattach."""
        if self.wiring.name == "ldisc":
            self.guest.run(
                "for pid in $(pidof ldattach); do "
                f"ls -l /proc/$pid/fd | grep -q '{self._attached or self.tty}"
                "$' || continue; kill $pid; "
                "while [ -d /proc/$pid ]; do usleep 20000; done; done")
            return
        link = self.guest.readlink(f"{self.device}/driver")
        self._driver = "/sys/" + link[link.index("bus/"):]
        self.guest.write(f"{self._driver}/unbind", self.device.split("/")[-1])
