# SPDX-License-Identifier: GPL-2.0
"""Files that outlive their display, and modules that go while in use."""
import errno

import pytest

from lifetime_checks import synced_glass
from rig import FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD

pytestmark = pytest.mark.debug_kernel


def fails(number, function, *arguments):
    with pytest.raises(OSError) as failure:
        function(*arguments)
    return failure.value.errno == number


def rmmod(guest, module):
    """Whether the kernel let the module go."""
    return guest.attempt(f"rmmod {module}").status == 0


def on_gpio(rig, model, wiring):
    """By modalias, the other buses' modules would be loaded too."""
    rig.modprobe("charvfd-gpio")
    return rig.wire(model, wiring)


def test_rmmod_with_our_own_files_open(rig, guest):
    rig.modprobe("charvfd", lcd="native")
    display = on_gpio(rig, FUTABA, "busy")
    devices = [guest.open(path, "rw") for path in (display.dev, "/dev/lcd")]
    attributes = [guest.open(path, "rw") for path in (
        f"{display.sysfs}/idle_timeout_s", f"{display.backlight}/brightness")]

    assert rmmod(guest, "charvfd_gpio")
    for file in devices:
        assert not rmmod(guest, "charvfd")
        assert fails(errno.ENODEV, file.write, "late")
        assert fails(errno.ENODEV, file.read)
        assert fails(errno.ENODEV, file.fsync)
        file.close()

    assert rmmod(guest, "charvfd")
    for file in attributes:
        assert fails(errno.ENODEV, file.write, "1")
        assert fails(errno.ENODEV, file.read)


def test_rmmod_with_charlcds_file_open(rig, guest):
    display = on_gpio(rig, NEWHAVEN_HD, "m68-4")
    stale = guest.open("/dev/lcd")
    assert rmmod(guest, "charvfd_gpio")
    assert stale.write("\fquiet\033[LI\033[L*") == 14
    assert not rmmod(guest, "charvfd")

    # The file serves the next display.
    rig.modprobe("charvfd-gpio")
    stale.write("\fback")
    assert synced_glass(display).text == "back"

    assert rmmod(guest, "charvfd_gpio")
    stale.close()
    guest.sleep(1.5)
    assert fails(errno.EBUSY, guest.open, "/dev/lcd")
    assert rmmod(guest, "charvfd")
    assert not guest.exists("/dev/lcd")


def test_rmmod_with_the_line_discipline_attached(rig, guest):
    display = rig.display(NEWHAVEN_ESC, "ldisc")
    assert not rmmod(guest, "charvfd_ldisc")
    guest.write(display.tty, "\fstill here")
    assert synced_glass(display).text == "still here"


def test_charvfd_after_the_stock_driver(rig, guest):
    stock = rig.display(NEWHAVEN_HD, "m68-8", stock=True)
    ours = on_gpio(rig, FUTABA, "busy")
    assert any("another driver has /dev/lcd" in line for line in rig.log)
    assert guest.run("head -n 50 /proc/misc").split().count("lcd") == 1

    stock.lcd("\fstock")
    ours.vfd("ours")
    assert synced_glass(ours).text == "ours"
    assert stock.peek().text == "stock"

    assert rmmod(guest, "charvfd_gpio") and rmmod(guest, "charvfd")
    stock.lcd(" still")
    assert stock.peek().text == "stock still"
