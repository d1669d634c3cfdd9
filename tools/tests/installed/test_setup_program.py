# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup as a user meets it: installed, at a terminal, under sudo."""

import os
import pty
import re
import shutil
import subprocess
from unittest import mock

import pytest

import boards
import manual
from rig import install_deps
from setup_computers import (BY_ID, CMDLINE, CMDLINE_TXT, CONFIG, INSTALLED,
                             MODULES, PROGRAM, UNSHARE, WIRINGS, Computer, pi)


def at_terminal(computer, arguments, typed):
    ours, theirs = pty.openpty()
    with subprocess.Popen([PROGRAM, f"--root={computer.root}", *arguments],
                          stdin=theirs, stdout=theirs, stderr=theirs) as child:
        os.close(theirs)
        # A question too many meets the end of the input.
        os.write(ours, typed.encode() + b"\x04")
        shown = b""
        with pytest.raises(OSError):
            while True:
                shown += os.read(ours, 4096)
    os.close(ours)
    return child.returncode, shown.decode()


def test_at_a_terminal_it_asks_until_the_answers_are_right(tmp_path):
    computer = pi(tmp_path)
    status, shown = at_terminal(computer, [],
                                "16t202dalj\n2\n5\naddr=3f\naddr=0x3f\n")
    assert status == 0
    assert "Did you mean 16T202DA1J?" in shown
    assert "Did you mean addr=0x3f?" in shown
    assert computer.block(CONFIG)[1] == (
        "dtoverlay=charvfd-i2c,model=16t202da1j,addr=0x3f")


@pytest.mark.parametrize("typed, taken", [
    ("y\nYes\n", True), ("y\nn\n", False), ("\n", False), ("", False)])
def test_the_uart_is_taken_only_after_every_yes(tmp_path, typed, taken):
    computer = pi(tmp_path)
    status, shown = at_terminal(computer, ["cu20045scpb-t23a", "uart"], typed)
    assert "Traceback" not in shown
    assert (status == 0, computer.get(CMDLINE) != CMDLINE_TXT,
            "disable-bt" in computer.get(CONFIG)) == (taken,) * 3


def test_under_sudo_a_port_is_started_and_the_user_joins(tmp_path):
    """Without --root, in a mount namespace that hides this computer's files.

    systemctl and udevadm are stand-ins that log their arguments.
    """
    install_deps("util-linux", "mount", "passwd")
    computer = Computer(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    computer.put("dev/null")
    computer.put("run/systemd/system/.keep")
    computer.put("boot/.keep")
    computer.put("sys/module/charvfd/.keep")
    computer.put("etc/systemd/system/charvfd-attach@.service")
    computer.put("bin/systemctl", f"""#!/bin/sh
        echo "$*" >>{tmp_path}/log
        case $1 in
        enable) mkdir /etc/systemd/system/x.wants
                touch "/etc/systemd/system/x.wants/$2" ;;
        esac""").chmod(0o755)
    computer.put("run/udev/control")
    computer.put("bin/udevadm",
                 f'#!/bin/sh\necho "$*" >>{tmp_path}/log').chmod(0o755)
    said = boards.run(*UNSHARE, "sh", "-ec", f"""
        for folder in boot dev etc run sys; do
            mount -n --bind {tmp_path}/$folder /$folder
        done
        export PATH={tmp_path}/bin:/usr/bin SUDO_USER=pi
        '{PROGRAM}' cu20045scpb-t23a /dev/ttyUSB0
        '{PROGRAM}' cu20045scpb-t23a /dev/ttyUSB0
        '{PROGRAM}' --remove""")
    assert "Now try: echo hello" in said and "Reboot" not in said
    assert said.count("Nothing to change") == 1
    assert "charvfd:x:990:pi\n" in computer.get("etc/group")
    assert [line.split()[0] for line in computer.get("log").splitlines()
            if not line.startswith("is-active")] == [
        "daemon-reload", "control", "trigger", "enable", "restart",
        "stop", "disable", "daemon-reload"]


def test_without_root_only_a_dry_run_works(tmp_path):
    computer = pi(tmp_path)
    before = computer.snapshot()
    with (mock.patch("charvfd_setup.system.System.is_this_computer", True),
          mock.patch("os.geteuid", return_value=1000),
          mock.patch("charvfd_setup.group.invoking_user", return_value="")):
        assert "with sudo" in computer.refuses("16t202da1j")
        assert "+dtoverlay=charvfd," in computer.setup("-n 16t202da1j").out
    assert computer.snapshot() == before


def test_the_group_needs_an_installation_and_a_user(tmp_path):
    computer = pi(tmp_path)
    assert "no user 'pie'" in computer.refuses("16t202da1j --user pie")
    assert "gpasswd -a USER charvfd" in computer.setup("16t202da1j").text
    computer.put("etc/group", "root:x:0:\n")
    assert "sudo make install" in computer.refuses("na204sd01ac")


def test_it_runs_installed_and_leaves_no_compiled_files(tmp_path):
    shutil.copytree(INSTALLED / "bin", tmp_path / "bin")
    shutil.copytree(INSTALLED / "share", tmp_path / "share/charvfd",
                    ignore=shutil.ignore_patterns("__pycache__"))
    assert "16T202DA1J" in boards.run(tmp_path / "bin/charvfd-setup")
    assert not list(tmp_path.rglob("__pycache__"))


@pytest.mark.parametrize("line, offered", [
    ("cu40026", "CU40026SCPB-S26A CU40026-TW200A"),
    ("--user pi -n 16t202da1j i8", "i80-4bit i80-8bit"),
    ("16t202da1j i2c-3f label=a pin_r", "pin_rs= pin_rw="),
    ("16t202da1j i2c addr=", ""),
    ("nonsense ", ""),
    ("--set idle", "idle_brightness= idle_timeout_s="),
    ("--set font=auto 16t202da1j i8", "i80-4bit i80-8bit"),
    ("--r", "--remove --root"),
])
def test_bash_completes(line, offered):
    assert boards.run("bash", "-c", f"""
        . '{INSTALLED}/completions/charvfd-setup'
        COMP_LINE='charvfd-setup {line}'
        COMP_POINT=${{#COMP_LINE}}
        _charvfd_setup '{PROGRAM}'
        echo "${{COMPREPLY[*]}}"
    """).strip() == offered


def test_the_man_page_has_every_option_wiring_and_parameter(tmp_path):
    install_deps("groff-base")
    page = INSTALLED / "man/charvfd-setup.8"
    assert boards.run("groff", "-man", "-ww", "-z", page) == ""
    computer = Computer(tmp_path)
    options = set(re.findall(r"--[a-z-]+", boards.run(PROGRAM, "--help")))
    names = {name.rstrip("=") for module in MODULES
             for wiring in module.wirings for name in computer.setup(
                 f"--complete {module.part} {wiring}").out.split()}
    names |= {name.rstrip("=") for name in
              computer.setup("--complete --set=").out.split()}
    words = set(re.findall(r"[\w-]+", page.read_text().replace("\\-", "-")))
    assert (options | names | set(WIRINGS)) - words == set()
    assert options <= set(re.findall(
        r"--[a-z-]+", (INSTALLED / "completions/charvfd-setup").read_text()))


@pytest.mark.parametrize("page", ["setup.rst", "settings.rst", "serial.rst"])
def test_the_manuals_commands_work(tmp_path, page):
    install_deps("systemd")
    computer = pi(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    computer.put("sys/bus/i2c/devices/i2c-1/name", "bcm2835\n")
    for unit in INSTALLED.glob("systemd/*.service"):
        computer.put(f"usr/lib/systemd/system/{unit.name}", unit.read_text())
    commands = re.findall(r"^ +\$ (?:sudo )?charvfd-setup(.*)$",
                          (manual.GUIDE / page).read_text(), re.M)
    assert commands
    for arguments in commands:
        computer.setup(arguments)
