# SPDX-License-Identifier: GPL-2.0
"""Puts charvfd-check into a guest, with the files that it needs."""

from rig import ROOT

CHECK = "/bin/charvfd-check"
INSTALLED = ROOT / "tools/installed"
# The guest has no Python, and so needs only these.
HELPERS = ["diagnose", "kernel-problems", "brltty-adapters",
           "charvfd_setup/catalogue/modules.json"]


def install_check(guest):
    guest.put(CHECK, (INSTALLED / "bin/charvfd-check").read_bytes())
    for name in HELPERS:
        guest.put(f"/usr/share/charvfd/{name}",
                  (INSTALLED / "share" / name).read_bytes())
