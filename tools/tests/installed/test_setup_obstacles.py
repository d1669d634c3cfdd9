# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup names what would keep a display dark after all."""

from unittest import mock

import pytest

import boards
from setup_computers import INSTALLED, Computer, pi

from charvfd_setup import obstacles
from charvfd_setup.system import System

CH340 = "sys/bus/usb/devices/1-2"


@pytest.fixture
def kernel(tmp_path):
    """Makes set-up take the tree for a running system, with this verdict."""
    def set_verdict(status):
        script = tmp_path / "kernel-problems"
        script.write_text("#!/bin/sh\necho No module.\necho '  Do this.'\n"
                          f"exit {status}\n")
        script.chmod(0o755)

    with (mock.patch.object(obstacles, "SHARE", tmp_path),
          mock.patch.object(System, "runs_systemd", True)):
        yield set_verdict


def test_without_modules_nothing_is_changed(tmp_path, kernel):
    computer = pi(tmp_path / "root")
    kernel(1)
    assert "No module. Do this." in computer.refuses("16t202da1j")
    assert "No module. Do this." in computer.setup("-n 16t202da1j").text


def test_a_kernel_that_comes_with_the_reboot_does_for_a_board_only(tmp_path,
                                                                   kernel):
    computer = pi(tmp_path / "root")
    computer.plug_in("ttyUSB0")
    kernel(2)
    assert "Do this." in computer.refuses("ld220 /dev/ttyUSB0")
    assert "Do this." in computer.setup("16t202da1j").text


def with_adapter(root, process="brltty", product="7523"):
    computer = Computer(root)
    computer.put("proc/412/comm", f"{process}\n")
    computer.put(f"{CH340}/idVendor", "1a86\n")
    computer.put(f"{CH340}/idProduct", f"{product}\n")
    return computer


def test_an_adapter_that_brltty_holds_is_named(tmp_path):
    said = with_adapter(tmp_path).refuses("ld220 /dev/ttyUSB0")
    assert "holds the CH340 adapter" in said and "apt remove brltty" in said


@pytest.mark.parametrize("process, product, port", [
    ("sshd", "7523", False), ("brltty", "5512", False),
    ("brltty", "7523", True)])
def test_brltty_is_not_blamed_without_cause(tmp_path, process, product, port):
    computer = with_adapter(tmp_path, process, product)
    if port:
        computer.put(f"{CH340}/1-2:1.0/ttyUSB0/uevent")
    assert boards.run(INSTALLED / "share/brltty-adapters", tmp_path) == ""
