# SPDX-License-Identifier: GPL-2.0
"""What the lifetime tests check beyond the kernel's own reports."""
from recovery_scene import draw, drawn, seen

KMEMLEAK = "/sys/kernel/debug/kmemleak"
# kmemleak says nothing of a younger object.
LEAK_AGE_S = 5


def synced_glass(display):
    with display.guest.open(display.dev) as file:
        file.fsync()
    return display.peek()


def assert_works(display):
    draw(display)
    shown = seen(synced_glass(display))
    assert shown == drawn(display), (display.device, shown, drawn(display))


def assert_nothing_leaked(rig):
    guest = rig.guest
    rig.unload()
    # An object is a leak once two scans have found it unchanged.
    since = guest.now_ns()
    guest.write(KMEMLEAK, "scan")
    guest.sleep(max(0, LEAK_AGE_S - (guest.now_ns() - since) / 1e9))
    guest.write(KMEMLEAK, "scan")
    assert guest.read(KMEMLEAK) == ""
    # Lockdep switches itself off after a report, or when its tables are full.
    stats = guest.read("/proc/lockdep_stats").split()
    assert stats[stats.index("debug_locks:") + 1] == "1"
