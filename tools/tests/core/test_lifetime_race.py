# SPDX-License-Identifier: GPL-2.0
"""Every file in use, while displays come and go on every bus at once."""
import pytest

from lifetime_checks import assert_nothing_leaked, assert_works, synced_glass
from rig import CU20045, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, ROOT
from rig.userland import compile_static

# So many rounds at a time, so that the kernel's log holds all that they print
BATCH = 50


@pytest.mark.debug_kernel
@pytest.mark.parametrize("lcd, rounds", [
    ("charlcd", 15),
    pytest.param("native", 15, marks=pytest.mark.slow),
    pytest.param("charlcd", 1000, marks=pytest.mark.slow),
    pytest.param("native", 1000, marks=pytest.mark.slow)])
def test_users_race_with_removal(rig, guest, lcd, rounds):
    rig.modprobe("charvfd", lcd=lcd)
    rig.modprobe("charvfd-ldisc")
    rig.spin(False)
    displays = [rig.display(FUTABA, "busy", vcc=True),
                rig.display(NEWHAVEN_HD, "spi"),
                rig.display(NEWHAVEN_HD, "i2c", size=(8, 2)),
                rig.display(CU20045, "serdev")]
    # A hang-up leaves the port at 9600 8N1, so the module is set to that.
    tty = rig.wire(NEWHAVEN_ESC, "ldisc", baud=9600, parity="none").tty
    guest.put("/tmp/race", compile_static(ROOT / "tools/dev/race/race.c"))
    devices = " ".join(display.device for display in displays)

    for done in range(0, rounds, BATCH):
        served, _, refused, _ = guest.run(
            f"/tmp/race {min(BATCH, rounds - done)} {tty} {devices}",
            timeout=600).split()
        assert int(served) and int(refused)
        rig.check()

    for display in displays:
        # This guest runs in real time, and a refresh moves the cursor about.
        display["refresh_interval_s"] = 0
        assert_works(display)
    assert_nothing_leaked(rig)


@pytest.mark.debug_kernel
def test_writers_that_share_one_descriptor_of_dev_lcd(rig, guest):
    """charlcd's own /dev/lcd mixes their escapes, and overruns its buffer."""
    rig.modprobe("charvfd", lcd="native")
    rig.spin(False)
    display = rig.display(NEWHAVEN_HD)
    guest.run(r"""
        exec >/dev/lcd
        for writer in 1 2 3 4; do
            for i in $(seq 300); do
                printf '\e[LG1000a1f1f0e040000;\e[Lx5y0;BBBB'
            done &
        done
        wait""")
    assert synced_glass(display).text == "     BBBB"
