# SPDX-License-Identifier: GPL-2.0
"""Whatever goes wrong halfway, charvfd-setup leaves the files as they were."""

import errno
import itertools
import os
import signal
import subprocess
import sys
from unittest import mock

import pytest

from rig import install_deps
from setup_computers import (BY_ID, CMDLINE, CMDLINE_TXT, CONFIG, CONFIG_TXT,
                             INSTALLED, PROGRAM, UNSHARE, Computer, main, pi)

UART = "cu20045scpb-t23a uart --yes"


def test_a_full_boot_partition_keeps_its_files(tmp_path):
    """Frees one page after another, so that each write is the one to fail."""
    install_deps("util-linux", "mount")
    pi(tmp_path / "root")
    script = f"""
        cp -r root/boot/firmware before
        mount -t tmpfs -o size=2m boot root/boot/firmware
        cp -r before/. root/boot/firmware
        cat /dev/zero >root/boot/firmware/filler 2>/dev/null || true
        until '{PROGRAM}' --root root {UART} >/dev/null; do
            diff -r -x filler before root/boot/firmware
            truncate -s -$(getconf PAGESIZE) root/boot/firmware/filler
            [ $((tries += 1)) -lt 9 ]
        done
        grep -c charvfd-uart root/{CONFIG}
    """
    done = subprocess.run([*UNSHARE, "bash",
                           "-ec", script], cwd=tmp_path, text=True,
                          capture_output=True)
    assert (done.returncode, done.stdout) == (0, "1\n"), done.stderr
    # Two files, each with its backup
    assert done.stderr.count(
        "No space left on device\nEvery file is as it was.") == 4


@pytest.mark.parametrize("error", [OSError(errno.EIO, "Input/output error"),
                                   KeyboardInterrupt()], ids=["EIO", "Ctrl-C"])
@pytest.mark.parametrize("call", ["fsync", "replace"])
@pytest.mark.parametrize("arguments", [UART, "cu20045scpb-t23a ttyUSB0",
                                       "--remove"])
def test_any_one_step_may_fail(tmp_path, arguments, call, error):
    install_deps("systemd")
    computer = pi(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    if arguments == "--remove":
        computer.setup(UART)
        computer.setup("cu20045scpb-t23a ttyUSB0")
    before = computer.snapshot()
    real = getattr(os, call)

    for failing in itertools.count():
        calls = itertools.count()

        def faulty(*given):
            if next(calls) == failing:
                raise error
            return real(*given)

        with mock.patch.object(os, call, faulty):
            result = computer.attempt(arguments)
        if result.status == 0:
            break
        assert "Every file is as it was" in result.err
        assert computer.snapshot() == before
    assert failing >= 2 and computer.snapshot() != before


def test_a_command_that_fails_takes_everything_back(tmp_path):
    install_deps("systemd", "passwd")
    computer = Computer(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    # usermod cannot write its new copy of the file.
    (tmp_path / "etc/group+").mkdir()
    computer.put("etc/group-", computer.get("etc/group"))
    said = computer.refuses("cu20045scpb-t23a ttyUSB0 --user pi")
    assert "usermod" in said and "Every file is as it was" in said


def test_a_file_keeps_its_mode_and_a_link_stays_one(tmp_path):
    computer = pi(tmp_path)
    real = (tmp_path / CONFIG).rename(tmp_path / "boot/firmware/real.txt")
    (tmp_path / CONFIG).symlink_to("real.txt")
    real.chmod(0o750)
    computer.setup("16t202da1j")
    assert "charvfd" in real.read_text() and (tmp_path / CONFIG).is_symlink()
    assert real.stat().st_mode & 0o777 == 0o750


def test_a_link_out_of_another_root_is_not_followed(tmp_path):
    computer = pi(tmp_path / "root")
    outside = (computer.root / CONFIG).rename(tmp_path / "config.txt")
    (computer.root / CONFIG).symlink_to(outside)
    assert "leads out of" in computer.refuses("16t202da1j")
    assert "charvfd" not in outside.read_text()


def test_a_file_that_changes_meanwhile_is_not_overwritten(tmp_path):
    computer = pi(tmp_path)
    with mock.patch("charvfd_setup.dialogue.agree",
                    lambda _: computer.put(CONFIG, "theirs=1\n")):
        result = computer.attempt("cu20045scpb-t23a uart")
    assert "another program has just changed" in result.err
    assert computer.get(CONFIG) == "theirs=1\n"


KILLED_AT_A_RENAME = """
import itertools, os, signal, sys
sys.path.insert(0, sys.argv.pop(1))
from charvfd_setup.main import main

renames, last, real = itertools.count(1), int(sys.argv.pop(1)), os.replace

def replace(*paths):
    real(*paths)
    if next(renames) == last:
        os.kill(os.getpid(), signal.SIGKILL)

os.replace = replace
sys.exit(main())
"""


def kill_after(renames, computer, arguments):
    done = subprocess.run(
        [sys.executable, "-c", KILLED_AT_A_RENAME, INSTALLED / "share",
         str(renames), f"--root={computer.root}", *arguments.split()],
        capture_output=True)
    assert done.returncode == -signal.SIGKILL, done


@pytest.mark.parametrize("renames", [1, 2])
@pytest.mark.parametrize("before, arguments", [
    ("16t202da1j", UART), (UART, "--remove"), (UART, "16t202da1j")])
def test_a_second_run_finishes_the_job_of_a_killed_one(tmp_path, before,
                                                       arguments, renames):
    killed, spared = pi(tmp_path / "killed"), pi(tmp_path / "spared")
    killed.setup(before)
    spared.setup(before)
    kill_after(renames, killed, arguments)
    assert "cut short" in killed.refuses(f"--dry-run {arguments}")
    assert "Reboot" in killed.setup(arguments).out
    spared.setup(arguments)
    assert killed.snapshot() == spared.snapshot()


@pytest.mark.parametrize("name", [CONFIG, CMDLINE])
def test_what_was_edited_after_a_kill_is_kept(tmp_path, name):
    computer = pi(tmp_path)
    computer.setup(UART)
    kill_after(1, computer, "--remove")
    computer.put(name, computer.get(name) + " mine")
    computer.setup("--remove")
    assert computer.get(name).endswith(" mine")
    assert computer.get(CMDLINE).startswith(CMDLINE_TXT)
    assert computer.get(CONFIG).startswith(CONFIG_TXT)
    assert not computer.block(CONFIG)


def test_a_second_run_waits_and_then_reads_the_first_ones_files(tmp_path):
    computer = Computer(tmp_path)
    commit, second = main.commit, []

    def commit_late(plan):
        second.append(subprocess.Popen(
            [PROGRAM, f"--root={tmp_path}", "--set", "overflow=wrap"],
            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True))
        assert "Waiting for another" in second[0].stderr.readline()
        return commit(plan)

    with mock.patch.object(main, "commit", commit_late):
        computer.setup("--set charset=rom")
    assert second[0].communicate()[1] == "" and second[0].returncode == 0
    assert "charset = rom\noverflow = wrap" in computer.get("etc/charvfd.conf")
