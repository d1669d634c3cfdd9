# SPDX-License-Identifier: GPL-2.0
"""What --show and --bridge store and enable, in a root that is not running.

test_services.py runs the services.
"""

import os
import re

import pytest

import boards
from rig import ROOT, install_deps
from setup_computers import BY_ID, INSTALLED, pi

FILE = "etc/charvfd.conf"
UNITS = "etc/systemd/system"


@pytest.fixture(scope="module")
def programs():
    install_deps("libmpdclient-dev", "pkgconf")
    folder = boards.scratch() / "programs"
    boards.run("make", "-C", ROOT / "tools/programs", f"O={folder}",
               "CFLAGS=-O0")
    return folder


@pytest.fixture(autouse=True)
def on_path(programs, monkeypatch):
    monkeypatch.setenv("PATH", f"{programs}:{os.environ['PATH']}")


def with_tools(computer):
    for name in "charvfd-show@.service", "charvfd-bridge@.service":
        computer.put(f"usr/lib/systemd/system/{name}",
                     (INSTALLED / "systemd" / name).read_text())
    return computer


@pytest.fixture
def pc(pc):
    return with_tools(pc)


def settings(computer):
    return [line for line in computer.get(FILE).splitlines()
            if not line.startswith(("#", "charset"))]


def bridges(computer):
    """Returns the display of each bridge that starts at boot."""
    return {link.stem.partition("@")[2]: re.search(r'DEVICE=(.*)"', (
        computer.get(f"{UNITS}/{link.name}.d/charvfd-setup.conf")))[1]
        for link in computer.root.glob(f"{UNITS}/*.wants/charvfd-bridge@*")}


def test_show_goes_with_a_module_that_is_not_there_yet(tmp_path):
    computer = with_tools(pi(tmp_path))
    said = computer.setup("M202MD15FA --show music,clock --set show_hours=12")
    assert settings(computer) == ["[board]", "show_hours = 12",
                                  "show = music,clock"]
    assert "Reboot" in said.text and "hello" not in said.text
    computer.setup("--show status")
    assert settings(computer) == ["[board]", "show_hours = 12",
                                  "show = status"]
    computer.setup("--remove --show")
    assert settings(computer) == ["[board]"]


def test_a_program_is_for_the_only_display(pc):
    pc.setup("--show clock")
    assert settings(pc) == ["[vfd0]", "show = clock"]
    pc.setup("--remove")
    pc.setup("ld220 ttyUSB0")
    pc.setup("--show clock")
    assert settings(pc) == [f"[/dev/{BY_ID}]", "show = clock"]
    pc.setup("ld220 ttyS1")
    assert f"Name one: /dev/{BY_ID} /dev/ttyS1" in pc.refuses(
        "--bridge escpos", status=2)


def test_a_bridge_keeps_its_port_while_others_come_and_go(pc):
    pc.setup("ld220 ttyS1 --bridge escpos")
    said = pc.setup("--bridge ba63 label=till --user pi").text
    assert "enter the port /run/charvfd-bridge1/port" in said
    assert ":pi" in pc.get("etc/group")
    assert bridges(pc) == {"0": "/dev/ttyS1", "1": "/dev/vfd/by-label/till"}
    assert "Nothing to change" in pc.setup("--bridge escpos ttyS1").out

    pc.setup("--remove --bridge /dev/ttyS1")
    assert bridges(pc) == {"1": "/dev/vfd/by-label/till"}
    pc.setup("--bridge cd5220 board")
    assert bridges(pc) == {"0": "/dev/vfd/board",
                           "1": "/dev/vfd/by-label/till"}


def test_a_bridge_follows_its_port_to_a_new_name(pc):
    link = "serial/by-path/usb-0:2"
    pc.plug_in("ttyUSB0", link)
    pc.setup("ld220 ttyUSB0 --bridge escpos")
    pc.setup(f"ld220 /dev/{link}")
    assert bridges(pc) == {"0": f"/dev/{link}"}


@pytest.mark.parametrize("removal", [
    "--remove", "--remove ttyUSB0", "ld220 ttyUSB0 --bridge escpos --remove"])
@pytest.mark.parametrize("uninstalled", [False, True])
def test_removal_leaves_only_a_backup(pc, removal, uninstalled):
    before = pc.snapshot().keys()
    pc.setup("ld220 ttyUSB0 --bridge escpos")
    if uninstalled:
        (pc.root / "usr/lib/systemd/system/charvfd-bridge@.service").unlink()
    pc.setup(removal)
    assert pc.snapshot().keys() - before == {f"{FILE}.charvfd-1"}


def test_removal_reaches_into_the_users_own_section(pc):
    pc.put(FILE, "[vfd0]\noverflow = wrap\n")
    pc.setup("--show clock --set show_seconds=yes")
    pc.setup("--remove")
    assert pc.get(FILE) == "[vfd0]\noverflow = wrap\n"


def test_a_display_has_the_bridge_or_show(pc):
    pc.setup("--show clock all")
    said = pc.refuses("ld220 ttyS1 --bridge escpos")
    assert "the bridge or show, but not both" in said
    pc.setup(said.partition("First run: charvfd-setup")[2])
    pc.setup("ld220 ttyS1 --bridge escpos")
    assert settings(pc) == ["[all]", "show = clock", "[/dev/ttyS1]",
                            "show = off", "bridge = escpos"]
    assert "bridge = escpos" in pc.refuses("--show status ttyS1")


def test_a_running_display_is_known_by_any_name(pc):
    pc.put("sys/class/charvfd/vfd0/uevent")
    pc.put("sys/class/tty/ttyS1/vfd0/uevent")
    pc.setup("--bridge escpos ttyS1")
    assert "not both" in pc.refuses("--show clock vfd0")
    pc.setup("--set bridge_code_page=utf-8 /dev/vfd0")
    assert settings(pc) == ["[/dev/ttyS1]", "bridge = escpos",
                            "bridge_code_page = utf-8"]


@pytest.mark.parametrize("printer, access", [
    ("/dev/usb/lp0", "SupplementaryGroups=lp"),
    ("/dev/ttyUSB5", "SupplementaryGroups=uucp"),
    ("/var/spool/100%", 'ReadWritePaths="-/var/spool/100%%"')])
def test_the_sandbox_lets_the_bridge_reach_its_printer(pc, printer, access):
    pc.put("etc/group", pc.get("etc/group") + "lp:x:7:\nuucp:x:10:\n")
    pc.setup(f"--bridge escpos --set bridge_printer={printer}")
    assert pc.get(f"{UNITS}/charvfd-bridge@0.service.d/charvfd-setup.conf"
                  ).splitlines()[3:] == [access]


@pytest.mark.parametrize("arguments, advice", [
    ("--show music,clok", "clok"),
    ("--show clock --set show_hours=13", "13"),
    ("--set show_nonsense=1", "nonsense"),
    ("--show text=/tmp/news", "Put the file in /run/charvfd"),
    ("--show", "as in --show music,clock"),
    ("--bridge /dev/ttyS1", "as in --bridge escpos"),
    ("--bridge epson", "epson"),
    ("--bridge escpos all", "a bridge is for one display"),
    ("--bridge escpos --show clock", "not both"),
    ("--show music clock", "--show music,clock"),
])
def test_a_slip_is_refused(pc, arguments, advice):
    assert advice in pc.refuses(arguments, status=2)


def test_the_programs_have_to_be_installed(tmp_path):
    assert "package charvfd-tools" in pi(tmp_path / "pi").refuses(
        "16t202da1j --show clock")


@pytest.mark.parametrize("program", ["show", "bridge"])
def test_each_value_that_bash_completes_is_taken(pc, program):
    script = (INSTALLED / "completions/charvfd-setup").read_text()
    for value in re.search(rf"--{program}:.*'(.*)'", script)[1].split():
        pc.setup(f"-n --{program} {value.replace('=', '=/run/news')}")
