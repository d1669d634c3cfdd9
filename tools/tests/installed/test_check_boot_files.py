# SPDX-License-Identifier: GPL-2.0
"""What charvfd-check says about boot files.

In check_messages.txt, "== NAME" starts each case. "-- PATH" starts each of the
computer's files, and "-- says" all that the check prints, word for word.
"""

import re
from pathlib import Path

import pytest

import boards
import dtoverlay
import vendor_trees
from rig import install_deps
from setup_computers import CONFIG, INSTALLED, PI_4, UNSHARE, Computer, pi

TEXT = Path(__file__).with_name("check_messages.txt").read_text()
CASES = dict(re.findall(r"(?ms)^== (.*?)\n(.*?)(?=^\n== |\Z)", TEXT))
DAC = "dtoverlay=hifiberry-dacplus-std\n"


@pytest.mark.parametrize("name", CASES)
def test_the_check_says(tmp_path, name):
    files = dict(re.findall(r"(?ms)^-- (.*?)\n(.*?)(?=^-- |\Z)", CASES[name]))
    expected = files.pop("says")
    computer = Computer(tmp_path)
    for path, text in files.items():
        computer.put(path, text)
    said = computer.check("mistakes") + computer.check("not-loaded")
    assert [line.replace(str(tmp_path), "")
            .replace(str(INSTALLED / "share"), "SHARE")
            for line in said] == expected.splitlines()


def test_a_filter_is_judged_by_the_boards_model(tmp_path):
    computer = pi(tmp_path, "[pi4]\ndtoverlay=charvfd\n[pi5]\n"
                  "dtoverlay=charvfd-spi,pin_busy\n", PI_4)
    _, first, _, second = computer.check("not-loaded")
    assert "Reboot" in first and "under [pi5]" in second
    assert computer.check("mistakes") == []


def test_the_overlay_is_looked_for_under_the_prefix(tmp_path):
    computer = pi(tmp_path, "os_prefix=current/\ndtoverlay=charvfd\n")
    computer.put("boot/firmware/current/overlays/README")
    assert ("current/overlays/charvfd.dtbo is missing"
            in computer.check("not-loaded")[1])


def test_a_file_that_the_firmware_may_misread_is_named(tmp_path):
    said, = pi(tmp_path, "a=1".encode("utf-16")).check("mistakes")
    assert "config.txt:1: the file is in UTF-16" in said


@pytest.mark.parametrize("arguments, later, words", [
    ("16t202da1j", DAC, "uses GPIO 19, 20, 21."),
    ("16t202da1j i2c", DAC, None),
    ("16t202da1j i2c", "dtoverlay=gpio-shutdown\n", "uses GPIO 3."),
    ("16t202da1j i2c-power", "gpio=12=op\n", "uses GPIO 12."),
    ("20t202da2ja spi", "dtoverlay=mcp2515-can0\n", "chip select CE0."),
    ("ld220 uart --yes", "", None),
])
def test_a_clash_that_came_later_is_found(tmp_path, arguments, later, words):
    computer = vendor_trees.install(pi(tmp_path))
    computer.setup(arguments)
    assert computer.check("mistakes") == []
    computer.put(CONFIG, computer.get(CONFIG) + later)
    said = "\n".join(computer.check("mistakes"))
    assert words in said if words else said == ""


def test_a_hat_that_came_later_is_found(tmp_path):
    computer = vendor_trees.install(pi(tmp_path, "dtoverlay=charvfd\n"))
    tree = dtoverlay.configure(dtoverlay.load(vendor_trees.board()),
                               boards.overlays() / "raspberrypi",
                               "dtoverlay=charvfd")
    vendor_trees.boot(computer, tree)
    assert computer.check("mistakes") == []
    vendor_trees.boot(computer, tree, "hifiberry-dacplus-std")
    assert "uses GPIO 19, 20, 21." in computer.check("mistakes")[1]


@pytest.mark.parametrize("config, words", [
    ("dtoverlay=charvfd,pin_busy\n", ["pin_busy needs a number", "Reboot."]),
    ("", ["No overlay describes", "sudo charvfd-setup"])])
def test_the_shell_script_asks_python(tmp_path, config, words):
    install_deps("util-linux", "mount")
    pi(tmp_path, config).put("sys/module/charvfd/refcnt")
    said = boards.run(*UNSHARE, "sh", "-ec", f"""
        mount -n --bind {tmp_path}/boot /boot
        mount -n --bind {tmp_path}/sys /sys
        '{INSTALLED}/share/diagnose' mistakes
        '{INSTALLED}/share/diagnose' missing""")
    assert [text for text in words if text not in said] == []
    assert ("No overlay" in said) == (not config)
