# SPDX-License-Identifier: GPL-2.0
"""What charvfd-setup writes to /etc/charvfd.conf."""

import re

import pytest

import boards
import manual
from rig import ROOT, install_deps
from setup_computers import (BY_ID, CONFIG_TXT, PROGRAM, UENV_TXT, UNSHARE,
                             beaglebone, pi)
from settings_cases import CASES

from charvfd_setup.plan import Plan
from charvfd_setup.settings import conf
from charvfd_setup.system import System

FILE = "etc/charvfd.conf"
NORITAKE = "cu20045scpb-t23a"


def settings(computer):
    if not (computer.root / FILE).exists():
        return None
    return [line for line in computer.get(FILE).splitlines()
            if not line.startswith("#")]


@pytest.mark.parametrize("board", [pi, beaglebone])
def test_a_new_display_on_a_board_gets_charset_hd44780(tmp_path, board):
    computer = board(tmp_path)
    computer.setup("16t202da1j")
    assert settings(computer) == ["[board]", "charset = hd44780"]
    computer.setup("--remove")
    assert settings(computer) is None


@pytest.mark.parametrize("board, text", [
    (pi, CONFIG_TXT + "dtoverlay=charvfd,model=na204sd01ac\n"),
    (pi, CONFIG_TXT + "# BEGIN charvfd-setup\n[all]\n"
     "dtoverlay=charvfd-i2c,model=16t202da1j\n# END charvfd-setup\n"),
    (beaglebone, UENV_TXT + "# BEGIN charvfd-setup\nuboot_overlay_addr4="
     "/lib/firmware/charvfd/x.dtbo\n# END charvfd-setup\n"),
], ids=["by hand", "Pi", "BeagleBone"])
def test_an_earlier_set_up_keeps_its_charset(tmp_path, board, text):
    computer = board(tmp_path, text)
    computer.setup("na204sd01ac")
    assert settings(computer) is None


def test_a_line_in_a_comment_is_no_earlier_set_up(tmp_path):
    computer = pi(tmp_path, CONFIG_TXT + "#dtoverlay=charvfd\n")
    computer.setup("na204sd01ac")
    assert settings(computer) == ["[board]", "charset = hd44780"]


def test_only_a_new_port_gets_it(pc):
    boards.run("systemctl", f"--root={pc.root}", "enable",
               "charvfd-attach@ttyS1")
    pc.setup(f"{NORITAKE} ttyS1")
    pc.setup(f"{NORITAKE} ttyUSB0")
    assert settings(pc) == [f"[/dev/{BY_ID}]", "charset = hd44780"]

    (pc.root / FILE).unlink()
    pc.setup(f"{NORITAKE} ttyUSB0 baud=9600")
    assert settings(pc) is None


def test_the_users_charset_wins(pc):
    pc.setup(f"{NORITAKE} ttyS1 --set charset=rom --set overflow=wrap")
    assert settings(pc) == ["[/dev/ttyS1]", "charset = rom", "overflow = wrap"]
    pc.put(FILE, "[all]\ncharset = latin1\n")
    pc.setup(f"{NORITAKE} ttyUSB0")
    assert settings(pc) == ["[all]", "charset = latin1"]


@pytest.mark.parametrize("section, kept", [
    ("label=till", True), ("vfd0", True), ("label=other", False)])
def test_so_does_one_under_another_name(tmp_path, section, kept):
    computer = pi(tmp_path)
    computer.put(FILE, f"[{section}]\ncharset = latin1\n")
    computer.setup("16t202da1j label=till")
    assert ("charset = hd44780" not in settings(computer)) == kept


def test_removal_keeps_a_backup_of_the_users_settings(pc):
    pc.setup(f"{NORITAKE} ttyS1")
    edited = pc.get(FILE) + "overflow = marquee\n"
    pc.put(FILE, edited)
    assert "Reboot" not in pc.setup("--remove").text
    assert (settings(pc), pc.get(f"{FILE}.charvfd-1")) == (None, edited)


def test_settings_follow_a_port_to_its_new_name(pc):
    link = "serial/by-path/usb-0:2"
    pc.plug_in("ttyUSB0", link)
    pc.setup(f"{NORITAKE} ttyUSB0 --set overflow=wrap")
    pc.setup(f"{NORITAKE} /dev/{link}")
    pc.setup("--set overflow=cut ttyUSB0")
    assert settings(pc) == [f"[/dev/{link}]", "charset = hd44780",
                            "overflow = cut"]


@pytest.mark.parametrize("display, section", [
    ("", "all"), ("board", "board"), ("vfd1", "vfd1"), ("/dev/vfd1", "vfd1"),
    ("label=till", "label=till"), ("/dev/vfd/by-label/till", "label=till"),
    ("vfd100", "vfd100"), ("/dev/ttyUSB0", f"/dev/{BY_ID}")])
def test_set_alone_changes_only_the_settings(pc, display, section):
    before = pc.snapshot()
    pc.setup(f"--set Overflow=Wrap {display}")
    assert settings(pc) == [f"[{section}]", "overflow = wrap"]
    assert pc.snapshot().keys() - before.keys() == {FILE}
    assert "Nothing to" in pc.setup(f"--set overflow=wrap {display}").out


def test_the_users_lines_stay_as_they_are(pc):
    pc.put(FILE, b"\xef\xbb\xbf[ vfd0 ]\r\noverflow=cut  # caf\xe9\r\n\r\n"
                 b"# mine\r\n[board]\r\nnonsense\r\nfont = auto")
    said = pc.setup("--set overflow=wrap --set font=katakana vfd0").text
    assert "[board], further down" in said
    pc.setup("--remove")
    assert (pc.root / FILE).read_bytes() == (
        b"\xef\xbb\xbf[ vfd0 ]\r\noverflow = wrap  # caf\xe9\r\n"
        b"font = katakana\r\n\r\n# mine\r\n[board]\r\nnonsense\r\n"
        b"font = auto\r\n")


@pytest.mark.parametrize("name", CASES)
def test_it_reads_the_file_as_the_other_readers_do(pc, name):
    case = CASES[name]
    pc.put(FILE, case.content)
    pc.put("sys/class/charvfd/vfd0/uevent")
    pc.plug_in("vfd0", "vfd/board")
    pc.plug_in("vfd0", "vfd/by-label/till")
    if name in ("CR only", "mixed line ends") or "UTF-16" in name:
        assert "Save it as plain UTF-8" in pc.refuses("--set font=auto")
    else:
        found = conf.values(Plan(System(pc.root)), "vfd0")
        assert found.get("greeting") == case.value


@pytest.mark.parametrize("text, line", [
    ("Café", "Café"), ("Till #1", '"Till #1"'), (' "a"', "' \"a\"'"),
    ("'a'", "\"'a'\""), ("one\ntwo", r"one\ntwo"), ("none", "none")])
def test_a_greeting_gets_quotes_where_it_needs_them(pc, text, line):
    boards.run(PROGRAM, f"--root={pc.root}", "--set", f"greeting={text}")
    assert settings(pc) == ["[all]", f"greeting = {line}"]


def test_a_file_of_the_first_version_is_understood(pc):
    """Do not change this: it is on people's computers."""
    mark = "# Added by charvfd-setup, whose --remove deletes this section.\n"
    pc.put(FILE, f"{mark}[board]\ncharset = hd44780\n"
                 f"{mark}[/dev/ttyS1]\ncharset = hd44780\n"
                 "[vfd3]\nfont = auto\n")
    pc.setup("--remove ttyS1")
    assert settings(pc) == ["[board]", "charset = hd44780",
                            "[vfd3]", "font = auto"]
    pc.setup("--remove")
    assert pc.get(FILE) == "[vfd3]\nfont = auto\n"


@pytest.mark.parametrize("arguments, advice", [
    ("--set overflw=wrap", "Did you mean overflow?"),
    ("--set overflow=warp", "Did you mean wrap?"),
    ("--set overflow", "overflow has no value"),
    ("--set scroll_step_ms=5", "a number from 10 to 60000"),
    ("--set brightness=1", "systemd keeps the brightness"),
    ("--set font=a --set font=b", "font is given twice"),
    ("--set font=auto vfd0 overflow=wrap", "its own --set"),
    ("--set font=auto --remove", "does not go with --remove"),
    ("--set greeting=", "default, none, or the text to show"),
    ("--set goodbye=\x1b[2J", "one line of UTF-8 text"),
    ("--set font=auto /dev/lcd", "Name the display as vfd0"),
    ("--apply", "goes alone"),
])
def test_a_slip_is_refused(pc, arguments, advice):
    assert advice in pc.refuses(arguments, status=2)


def test_every_writable_file_in_sysfs_can_be_set(pc):
    abi = (ROOT / "Documentation/ABI/testing/sysfs-class-charvfd").read_text()
    writable = re.findall(r"/(\w+)\nDate:.*\nDescription:\n\s*\(RW\)", abi)
    assert pc.setup("--complete --set=").out.split() == \
        [f"{name}=" for name in sorted(writable)]
    page = (manual.GUIDE / "settings.rst").read_text()
    assert set(writable) <= set(re.findall(r"^``(\w+)`` ", page, re.M))


def test_on_this_computer_the_settings_count_at_once(pc):
    """In a mount namespace, with plain files for a display's."""
    install_deps("util-linux", "mount")
    overflow = pc.put("sys/class/charvfd/vfd0/overflow")
    pc.put("run/.keep")
    said = boards.run(*UNSHARE, "sh", "-ec", f"""
        # Debian finds awk through this folder.
        cp -R /etc/alternatives {pc.root}/etc
        mount -n --bind {pc.root}/etc /etc
        mount -n --bind {pc.root}/run /run
        mount -n --bind {pc.root}/sys /sys
        '{PROGRAM}' --set overflow=wrap
        cat {overflow}
        printf 'font = auto\\noverflow = cut\\n' >>/etc/charvfd.conf
        '{PROGRAM}' --apply 2>&1 || echo status $?""")
    assert said.splitlines()[-3:] == [
        "wrap", "/etc/charvfd.conf:4: vfd0 has no setting 'font'", "status 1"]
    assert overflow.read_text() == "cut\n"
