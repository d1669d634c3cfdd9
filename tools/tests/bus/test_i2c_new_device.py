# SPDX-License-Identifier: GPL-2.0
"""A backpack that no device tree describes, named in an adapter's new_device.

The simulator's adapter shows what reaches the module. The kernel's i2c-stub is
an adapter that is not ours, and has no firmware node.
"""
import errno

import pytest

from lcd_scripts import full_frame, paint
from lifetime_checks import assert_nothing_leaked
from rig import FUTABA, MODELS, NEWHAVEN_HD, SAMSUNG
from rig.display import CLASS

DEVICES = "/sys/bus/i2c/devices"


def new_device(guest, name, address=0x27):
    """Names a client on the only adapter, and loads what udev would."""
    adapter, = guest.listdir(DEVICES)
    guest.write(f"{DEVICES}/{adapter}/new_device", f"{name} {address:#x}\n")
    client = f"{DEVICES}/{adapter.removeprefix('i2c-')}-{address:04x}"
    guest.run(f"modprobe $(cat {client}/modalias)")
    return f"{DEVICES}/{adapter}"


def undescribed(rig, model):
    return rig.wire(model, "i2c", props={"status": "disabled"})


def complaints(rig):
    return [line for line in rig.log
            if "charvfd" in line and "taints kernel" not in line
            and not line.endswith("16x2")]


@pytest.mark.parametrize("model", [
    name for name, model in MODELS.items() if "i2c" in model.wirings])
def test_every_model_that_fits_a_backpack(rig, guest, model):
    display = undescribed(rig, model)
    adapter = new_device(guest, model)
    display.lcd("hello")
    assert display.glass.text == "hello"
    assert display["model"] == display.model.compatible

    guest.write(f"{adapter}/delete_device", "0x27\n")
    assert guest.listdir(CLASS) == []


def test_a_model_that_does_not_fit_gets_one_line(rig, guest):
    rig.modprobe("i2c-stub", chip_addr=0x27)
    new_device(guest, FUTABA)
    complaint, = complaints(rig)
    assert f"{FUTABA} does not fit a backpack" in complaint
    assert guest.listdir(CLASS) == []


def test_an_absent_chip_gets_one_line(rig, guest):
    rig.modprobe("i2c-stub", chip_addr=0x27)
    new_device(guest, SAMSUNG, 0x3f)
    guest.sleep(120)
    complaint, = complaints(rig)
    assert "the backpack does not answer" in complaint
    with guest.open("/dev/vfd0") as file, pytest.raises(OSError):
        file.fsync()


@pytest.mark.parametrize("cells", [1, 40])
def test_the_adapter_goes_in_the_middle_of_a_frame(rig, guest, cells):
    display = undescribed(rig, NEWHAVEN_HD)
    new_device(guest, NEWHAVEN_HD)
    file = guest.open(display.dev)
    file.write("\f")
    rig.settle()
    display.mark()
    file.write(paint(full_frame(display, 0)))
    while display.state.bytes < cells:
        guest.sleep(0.001)
    assert display.state.bytes < 80

    # An unplugged USB bridge fails its transfers before it is removed.
    display.set(fail=2**32 - 1)
    guest.write("/sys/bus/platform/drivers/charvfd-sim/unbind", "sim0")
    assert guest.listdir(CLASS) == guest.listdir(DEVICES) == []
    with pytest.raises(OSError) as failure:
        file.write("late")
    assert failure.value.errno == errno.ENODEV


@pytest.mark.slow
@pytest.mark.debug_kernel
def test_i2c_stub_goes_under_a_busy_writer(rig, guest):
    for _ in range(10):
        rig.modprobe("i2c-stub", chip_addr=0x27)
        new_device(guest, SAMSUNG)
        with guest.open("/dev/vfd0") as file:
            file.write("hello")
            file.fsync()
            # The writer ends when it gets an error.
            guest.run("seq 1000000000 >/dev/vfd0 & "
                      "usleep 200000; rmmod i2c-stub && wait")
        assert guest.listdir(CLASS) == []
    assert_nothing_leaked(rig)
