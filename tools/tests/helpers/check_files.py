# SPDX-License-Identifier: GPL-2.0
"""Puts charvfd-check into a guest, with the files that it needs."""

import boards
from rig import ROOT

CHECK = "/bin/charvfd-check"
INSTALLED = ROOT / "tools/installed"


def parameters():
    return boards.overlays() / "raspberrypi/parameters.txt"


def install_check(guest):
    guest.put(CHECK, (INSTALLED / "bin/charvfd-check").read_bytes())
    for name in "diagnose", "config-slips.awk":
        guest.put(f"/usr/share/charvfd/{name}",
                  (INSTALLED / "share" / name).read_bytes())
    guest.put("/usr/share/charvfd/overlays/parameters.txt",
              parameters().read_bytes())
