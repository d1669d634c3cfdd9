# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup on a BeagleBone's uEnv.txt."""

import shutil

import pytest

import boards
import dtoverlay
from setup_computers import UENV, UENV_TXT, beaglebone

OVERLAY = "/lib/firmware/charvfd/16t202da1j-m68-4bit.dtbo"
DISABLED = UENV_TXT.replace("\nenable_uboot", "\n#enable_uboot")


def block(*lines):
    return "".join(f"{line}\n" for line in [
        "# BEGIN charvfd-setup", *lines, "# END charvfd-setup"])


def slot(number, overlay=OVERLAY):
    return f"uboot_overlay_addr{number}={overlay}"


@pytest.mark.parametrize("original, lines", [
    (UENV_TXT, [slot(4)]),
    (UENV_TXT.replace("\n", "\r\n"), [slot(4)]),
    (DISABLED, ["enable_uboot_overlays=1", slot(4)]),
    (UENV_TXT + f"{slot(4, 'A.dtbo')}\n  {slot(5, 'B.dtbo')}\n", [slot(6)]),
], ids=["stock", "CR LF", "switched off", "occupied"])
def test_a_block_is_added_once_and_removed_again(tmp_path, original, lines):
    computer = beaglebone(tmp_path, original)
    computer.setup("16T202DA1J")
    assert computer.get(UENV) == original + block(*lines)
    assert computer.get(f"{UENV}.charvfd-1") == original
    assert "Nothing to change" in computer.setup("16T202DA1J").out
    computer.setup("--remove")
    assert computer.get(UENV) == original


def test_a_last_line_without_a_newline_is_ended(tmp_path):
    computer = beaglebone(tmp_path, UENV_TXT.rstrip())
    computer.setup("16t202da1j")
    assert computer.get(UENV) == UENV_TXT + block(slot(4))


def test_the_block_gives_way_when_its_slot_is_taken_later(tmp_path):
    theirs = UENV_TXT.replace("#uboot_overlay_addr4", "uboot_overlay_addr4")
    computer = beaglebone(tmp_path, theirs + block(slot(4)))
    computer.setup("16t202da1j")
    assert computer.get(UENV) == theirs + block(slot(5))


def test_the_same_overlay_written_by_hand_is_enough(tmp_path):
    computer = beaglebone(tmp_path, f"{UENV_TXT}{slot(7)}\n")
    assert "Nothing to change" in computer.setup("16t202da1j").out


def test_two_displays_cannot_share_the_supply_switch(tmp_path):
    other = slot(4, "/lib/firmware/charvfd/16t202da1j-i2c-27-power.dtbo")
    computer = beaglebone(tmp_path, UENV_TXT + other)
    assert "on these pins" in computer.refuses("na204sd01ac parallel-power")
    computer.setup("na204sd01ac parallel")


def test_removal_keeps_overlays_on_for_those_added_since(tmp_path):
    later = slot(5, "A.dtbo") + "\n"
    computer = beaglebone(tmp_path, DISABLED + block(
        "enable_uboot_overlays=1", slot(4)) + later)
    assert "Nothing to change" in computer.setup("16t202da1j").out
    computer.setup("--remove")
    assert computer.get(UENV) == f"{DISABLED}enable_uboot_overlays=1\n{later}"


@pytest.mark.parametrize("uenv, complaint", [
    (UENV_TXT + "".join(f"{slot(n, 'A.dtbo')}\n" for n in range(4, 8)),
     "are all taken"),
    (UENV_TXT + slot(4, OVERLAY.replace("m68", "i80")),
     "a display on these pins already"),
    (DISABLED + slot(0, "A.dtbo"), "would also load uboot_overlay_addr0"),
    (UENV_TXT + "optargs=quiet \\\n", "ends with a backslash"),
], ids=["full", "another display", "dormant", "backslash"])
def test_the_users_lines_are_never_overridden(tmp_path, uenv, complaint):
    assert complaint in beaglebone(tmp_path, uenv).refuses("16t202da1j")


@pytest.mark.parametrize("arguments, status, complaint", [
    ("16t202da1j pin_rs=4", 2, "U-Boot passes no parameters"),
    ("na204sd01ac pin_busy=24", 2, "parallel-busy has that line on P8_18"),
    ("pt6314 display_width=16", 2, "dts/beaglebone/"),
    ("cu20045scpb-t23a uart baud=9600", 2, "baud cannot be set"),
    ("16t202da1j i2c addr=0x20", 1, "BEAGLEBONE=16t202da1j-i2c-20"),
])
def test_what_needs_another_overlay_says_so(tmp_path, arguments, status,
                                            complaint):
    assert complaint in beaglebone(tmp_path).refuses(arguments, status)


def test_an_overlay_that_would_stop_the_boot_is_not_named(tmp_path):
    overlays = shutil.copytree(boards.overlays(), tmp_path / "overlays")
    computer = beaglebone(tmp_path / "root", overlays=overlays)
    (computer.root / "proc/device-tree/__symbols__/ocp").unlink()
    assert "lacks the labels ocp" in computer.refuses("16t202da1j")

    path = computer.root / OVERLAY[1:]
    path.write_bytes(path.read_bytes()[:-20])
    assert "is damaged" in computer.refuses("16t202da1j")


def test_an_overlay_with_its_pads_in_one_group_is_not_named(tmp_path):
    """Users may still have such a file, which they once built on request."""
    overlays = shutil.copytree(boards.overlays(), tmp_path / "overlays")
    computer = beaglebone(tmp_path / "root", overlays=overlays)
    path = computer.root / OVERLAY[1:]
    tree = dtoverlay.load(path)
    for node in tree.walk():
        if "pinctrl-single,pins" in node.properties:
            node.properties["pinctrl-single,pins"] *= 2
    dtoverlay.save(tree, path)
    assert "make dtbs BEAGLEBONE=16t202da1j-m68-4bit" in computer.refuses(
        "16t202da1j")


def test_a_beagle_with_other_headers_is_refused(tmp_path):
    computer = beaglebone(tmp_path)
    computer.put("proc/device-tree/model", "TI AM335x PocketBeagle\0")
    computer.put("proc/device-tree/compatible",
                 "ti,am335x-pocketbeagle\0ti,am335x-bone\0ti,am33xx\0")
    said = computer.refuses("16t202da1j")
    assert "PocketBeagle is neither" in said
    assert all(way in said for way in ("/dev/i2c-1", "/dev/ttyUSB0",
                                       "/templates", "armbian-add-overlay"))


def test_a_file_of_the_first_version_is_understood(tmp_path):
    """Do not change this: it is on people's cards."""
    computer = beaglebone(tmp_path, (
        "uname_r=6.1.83-ti-r40\n"
        "# BEGIN charvfd-setup\n"
        "enable_uboot_overlays=1\n"
        "uboot_overlay_addr6=/lib/firmware/charvfd/16t202da1j-i2c-3f.dtbo\n"
        "# END charvfd-setup\n"))
    assert "Nothing to change" in computer.setup("16t202da1j i2c-3f").out
    computer.setup("--remove")
    assert computer.get(UENV) == "uname_r=6.1.83-ti-r40\n"
