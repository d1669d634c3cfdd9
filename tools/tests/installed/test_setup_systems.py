# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup on boot files shaped as moOde's, Volumio's and Ubuntu's."""

import shutil

import pytest

import boards
from setup_computers import (CMDLINE, CMDLINE_TXT, CONFIG, INSTALLED, UENV,
                             UENV_TXT, Computer, beaglebone, pi)

BLOCK = """\
# BEGIN charvfd-setup
[all]
dtoverlay=charvfd,model=16t202da1j
# END charvfd-setup
"""
VOLUMIO = """\
# Not for editing: your own lines go in userconfig.txt.
initramfs volumio.initrd
[pi5]
usb_max_current_enable=1
[all]
include volumioconfig.txt
include userconfig.txt
"""
UBUNTU = """\
[all]
os_prefix=current/

[tryboot]
os_prefix=new/

[all]
kernel=vmlinuz
dtparam=audio=on
"""
MOODE = """\
# This file is managed by moOde

# Device filters
[cm4]
otg_mode=1
[all]
# General settings
dtparam=i2c_arm=on
dtparam=i2s=on
dtparam=audio=off

# Do not alter this section
#dtoverlay=disable-bt
"""
USER = "boot/firmware/userconfig.txt"
MINE = "boot/firmware/mine.txt"


def test_moode_keeps_its_headings_and_its_i2s_pins(tmp_path):
    computer = pi(tmp_path, MOODE)
    assert "dtparam=i2s=on" in computer.setup("16t202da1j").text
    assert computer.get(CONFIG) == MOODE + BLOCK.replace(
        "da1j", "da1j,pin_d4=12,pin_d6=16,pin_rs=27,pin_en=17")


@pytest.mark.parametrize("theirs", ["", "hdmi_group=2\n"])
def test_volumio_gets_its_lines_in_userconfig(tmp_path, theirs):
    computer = pi(tmp_path, VOLUMIO)
    if theirs:
        computer.put(USER, theirs)
    computer.setup("16t202da1j")
    assert (computer.get(CONFIG), computer.get(USER)) == (VOLUMIO,
                                                          theirs + BLOCK)
    assert "Nothing to change" in computer.setup("16t202da1j").out
    computer.setup("--remove 16t202da1j")
    assert computer.get(USER) == theirs


def test_a_version_1_block_moves_to_userconfig_with_its_console(tmp_path):
    computer = pi(tmp_path, VOLUMIO + (
        "# BEGIN charvfd-setup\n"
        "[all]\n"
        "# word 1 of cmdline.txt was console=serial0,115200\n"
        "dtoverlay=disable-bt\n"
        "enable_uart=1\n"
        "dtoverlay=charvfd-uart,model=ld220\n"
        "# END charvfd-setup\n"))
    computer.put(CMDLINE, CMDLINE_TXT.partition(" ")[2])
    lines = computer.block(CONFIG)
    computer.setup("ld220 uart")
    assert (computer.get(CONFIG), computer.block(USER)) == (VOLUMIO, lines)
    computer.setup("--remove")
    assert (computer.get(USER), computer.get(CMDLINE)) == ("", CMDLINE_TXT)


@pytest.mark.parametrize("heading", ["[pi5]", "[gpio4=1]"])
def test_a_userconfig_that_may_not_be_read_is_not_used(tmp_path, heading):
    computer = pi(tmp_path, f"{heading}\ninclude userconfig.txt\n")
    computer.setup("16t202da1j")
    assert computer.get(CONFIG).endswith(BLOCK)


@pytest.mark.parametrize("name", ["mine.txt", f"/{MINE}"])
def test_an_included_file_can_be_named_and_is_found_again(tmp_path, name):
    computer = pi(tmp_path, "include mine.txt\n")
    assert "may not include" not in computer.setup(
        f"16t202da1j --config-file {name}").text
    assert computer.get(MINE) == BLOCK
    assert "Nothing to change" in computer.setup("16t202da1j").out
    computer.setup("--remove")
    assert (computer.get(CONFIG), computer.get(MINE)) == (
        "include mine.txt\n", "")


def test_a_file_that_is_not_included_gets_a_warning(tmp_path):
    computer = pi(tmp_path, BLOCK)
    arguments = "--config-file /etc/default/custom"
    assert "there is no" in computer.refuses(f"16t202da1j {arguments}")
    custom = computer.put("etc/default/custom")
    assert "may not include" in computer.setup(f"16t202da1j {arguments}").text
    assert custom.read_text() == BLOCK
    computer.setup(f"--remove {arguments}")
    assert (computer.get(CONFIG), custom.read_text()) == (BLOCK, "")


def test_a_boot_partition_that_is_mounted_elsewhere(tmp_path):
    computer = pi(tmp_path, "", boot="boot/efi")
    computer.setup("16t202da1j --config-file /boot/efi/config.txt")
    assert computer.get("boot/efi/config.txt") == BLOCK


def test_a_beaglebones_file_can_be_named(tmp_path):
    computer = beaglebone(tmp_path)
    computer.put("uEnv.txt", UENV_TXT)
    computer.setup("16t202da1j --config-file /uEnv.txt")
    assert computer.block("uEnv.txt") and not computer.block(UENV)
    computer.setup("--remove --config-file /uEnv.txt")
    assert computer.get("uEnv.txt") == UENV_TXT


def test_overlays_in_a_folder_that_the_firmware_ignores_do_not_count(tmp_path):
    computer = pi(tmp_path, UBUNTU)
    boot = tmp_path / "boot/firmware"
    computer.put("boot/firmware/current/overlays/README")
    said = computer.refuses("16t202da1j")
    assert "current/overlays/charvfd.dtbo" in said and "setup overlays" in said
    shutil.copy(boot / "overlays/charvfd.dtbo", boot / "current/overlays")
    computer.setup("16t202da1j")


@pytest.mark.parametrize("config, files, prefixes", [
    (None, [], []),
    ("", ["overlays/README"], ["overlays/"]),
    (UBUNTU, ["current/overlays/README"], ["current/overlays/"]),
    (UBUNTU, ["current/overlays/README", "new/overlays/README"],
     ["current/overlays/", "new/overlays/"]),
    ("include a.txt", ["overlays/README", "nested/README"],
     ["overlays/", "nested/"]),
    ("[pi5]\nos_prefix=5/\noverlay_prefix=o-\n", ["5/o-README"],
     ["o-", "5/o-"]),
    ("[none]\nos_prefix=old/\n", ["old/overlays/README"], []),
])
def test_the_kernel_hook_is_told_where_overlays_go(tmp_path, config, files,
                                                   prefixes):
    computer = Computer(tmp_path)
    if config is not None:
        computer.put(CONFIG, config)
    computer.put("boot/firmware/a.txt", "include b.txt")
    computer.put("boot/firmware/b.txt", "overlay_prefix=nested/")
    for name in files:
        computer.put(f"boot/firmware/{name}")
    printed = boards.run(INSTALLED / "share/overlay-prefixes", tmp_path)
    assert sorted(printed.splitlines()) == sorted(
        f"{tmp_path}/boot/firmware/{prefix}" for prefix in prefixes)
