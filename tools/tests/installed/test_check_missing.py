# SPDX-License-Identifier: GPL-2.0
"""Where there is no display, charvfd-check says why."""

import pytest

import boards
import dtoverlay
from check_files import CHECK, install_check
from rig import FUTABA, NEWHAVEN_HD, SAMSUNG, Guest, build


def reason(guest, files={}, before=""):
    """Returns what the check says, with these files on the computer."""
    install_check(guest)
    for path, text in files.items():
        guest.put(path, text)
    result = guest.attempt(f"{before}{CHECK}")
    guest.run("rm -rf /boot")
    assert result.status == 1 and "there is no /dev/vfd0" in result.stderr
    return result.stderr


def test_no_overlay_on_a_system_without_python(guest):
    said = reason(guest)
    assert said.splitlines()[1:] == [
        "No overlay describes a display, and no port has one attached.",
        "  Add one to the device tree. The boot files were not read, as that "
        "takes Python."]


@pytest.mark.parametrize("bits, words", [
    (64, "Add it to this system's image"),
    (32, "Install the 64-bit system"),
])
def test_no_module_for_this_kernel(bits, words, rig):
    rig.wire(SAMSUNG)
    rig.guest.run("mv /lib/modules /lib/other")
    try:
        said = reason(rig.guest, {"/boot/getconf": f"#!/bin/sh\necho {bits}"},
                      before="PATH=/boot:$PATH ")
    finally:
        rig.guest.run("mv /lib/other /lib/modules")
    release = rig.guest.run("uname -r").strip()
    assert f"no module charvfd for this kernel, Linux {release}" in said
    assert words in said and "overlay" not in said


@pytest.mark.parametrize("wiring, module", [("m68-4", "charvfd-gpio"),
                                            ("spi", "charvfd-spi")])
def test_a_module_that_is_not_loaded(wiring, module, rig):
    rig.wire(NEWHAVEN_HD, wiring)
    assert f"sudo modprobe {module}" in reason(rig.guest)


def test_a_failed_probe_is_quoted(rig):
    rig.wire(FUTABA, "parallel", props={"wr-gpios": None})
    rig.modprobe("charvfd-gpio")
    said = reason(rig.guest)
    assert "probe of display0 failed" in said and "wr-gpios is needed" in said


def test_a_user_who_may_not_read_the_log_is_told_so(rig):
    rig.wire(FUTABA, "parallel", props={"wr-gpios": None})
    rig.modprobe("charvfd-gpio")
    restrict = "/proc/sys/kernel/dmesg_restrict"
    rig.guest.write(restrict, "1")
    said = reason(rig.guest, before="su nobody -c ")
    rig.guest.write(restrict, "0")
    assert "probe of display0 failed" in said and "with sudo" in said


@pytest.mark.parametrize("driver, wiring, words", [
    ("i2c/drivers/pcf857x", {"wiring": "pcf8574"}, "backpack at address 0x27"),
    ("platform/drivers/reg-fixed-voltage", {"vcc": True},
     "waits for its supply, vcc0"),
], ids=["backpack", "supply"])
def test_a_part_that_the_display_waits_for(driver, wiring, words, rig):
    rig.wire(SAMSUNG, **wiring)
    rig.guest.run(f"cd /sys/bus/{driver} && ls -d *0* > unbind")
    rig.modprobe("charvfd-gpio")
    assert words in reason(rig.guest)


def test_another_display_is_offered(rig):
    rig.display(SAMSUNG)
    install_check(rig.guest)
    said = rig.guest.attempt(f"{CHECK} /dev/vfd7").stderr
    assert "there is no /dev/vfd7" in said and "/dev/vfd0" in said


def pi(config, folder):
    """Boots QEMU's Pi 3 with this config.txt, slips and all."""
    dtb = dtoverlay.save(boards.pi(config, log=[]), folder / "pi.dtb")
    guest = Guest(build(simulated=False), board="raspi3b", dtb=dtb,
                  console=False)
    install_check(guest)
    guest.run("modprobe charvfd-gpio; modprobe charvfd-serdev")
    return guest


@pytest.mark.slow
@pytest.mark.parametrize("line, words", [
    ("charvfd,model=16t202", ["/vfd is disabled"]),
    ("charvfd,pin_rs=21", ["probe of vfd failed", "cannot get rs-gpios"]),
    ("charvfd,pin_power=99", ["waits for its supply"]),
    ("charvfd-spi", ["made no device of /soc/spi@7e204000/display@0"]),
], ids=["model", "pin-twice", "no-such-pin", "no-bus"])
def test_no_display_on_a_pi(line, words, tmp_path):
    with pi(f"dtoverlay={line}\n", tmp_path) as guest:
        said = reason(guest)
    assert [text for text in words if text not in said] == [], said


@pytest.mark.slow
@pytest.mark.parametrize("first, words", [
    ("", "on Bluetooth's UART"), ("dtoverlay=disable-bt", None),
], ids=["bluetooth", "free"])
def test_a_uart_that_is_not_free(first, words, tmp_path):
    with pi(f"{first}\ndtoverlay=charvfd-uart\n", tmp_path) as guest:
        said = guest.attempt(f"{CHECK} -d 0").stderr
    assert words in said if words else said == ""


@pytest.mark.slow
def test_the_driver_refuses_bluetooths_uart(tmp_path):
    with pi("dtoverlay=charvfd-uart\n", tmp_path) as guest:
        said = reason(guest)
    assert "bluetooth is on this UART too" in said
