# SPDX-License-Identifier: GPL-2.0
"""Runs charvfd-bridge in the guest, on the real driver."""
from bridge_host import build
from rig.cache import CROSS
from rig.userland import packages

PORT = "/run/charvfd-bridge0/port"
GCONV = "usr/lib/aarch64-linux-gnu/gconv"
CONVERTERS = ("IBM437", "IBM850", "IBM858", "ISO8859-1")


def install(guest):
    """The guest has only the C library, so it gets a few converters too."""
    guest.put("/usr/bin/charvfd-bridge",
              build(f"{CROSS}gcc", "-O1 -s").read_bytes())
    folder = packages("libc6") / GCONV
    for name in ("gconv-modules", "gconv-modules.d/gconv-modules-extra.conf",
                 *(f"{name}.so" for name in CONVERTERS)):
        guest.put(f"/{GCONV}/{name}", (folder / name).read_bytes())


def until(guest, condition, describe=lambda: ""):
    """Lets up to half a minute of the guest's time pass."""
    for _ in range(600):
        if condition():
            return
        guest.sleep(0.05)
    raise AssertionError(describe())


class GuestBridge:
    def __init__(self, display, arguments):
        self.display, self.guest = display, display.guest
        install(self.guest)
        self.pid = self.guest.run(
            f"rm -f {PORT}; charvfd-bridge {arguments} >/tmp/bridge.log 2>&1 &"
            " echo $!").strip()
        until(self.guest, lambda: self.guest.exists(PORT), lambda: self.log)

    @property
    def log(self):
        return self.guest.read("/tmp/bridge.log").splitlines()

    def send(self, data):
        self.guest.write(PORT, data)

    def until(self, condition):
        """Waits for a condition on the glass."""
        until(self.guest, lambda: condition(self.display.peek()),
              lambda: (self.display.peek(), self.log))

    def shows(self, text):
        self.until(lambda glass: glass.text == text)

    def stop(self):
        self.guest.run(f"kill {self.pid}")
        until(self.guest, lambda: not self.guest.exists(PORT))
