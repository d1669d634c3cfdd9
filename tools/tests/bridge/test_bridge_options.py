# SPDX-License-Identifier: GPL-2.0
"""The command line, the settings, and the pages that list them."""
import re
import subprocess

import pytest

import manual
from bridge_host import Bridge, build, run
from rig import ROOT

SETTINGS = "[all]\nbridge = cd5220\nbridge_code_page = cp1251\n"


@pytest.mark.parametrize("arguments, cause", [
    (["epson"], "epson: the languages are escpos, cd5220, ba63, "
                "logic-controls and matrix-orbital"),
    (["--size", "20x2"], "name a language"),
    (["escpos", "--size", "41x2"], "--size 41x2: expected a size"),
    (["escpos", "--code-page", "klingon"], "--code-page klingon: expected"),
    (["escpos", "--code-page", "utf-16"], "with ASCII"),
    (["escpos", "--brightest", "1"], "expected 0 or 3"),
    (["escpos", "/dev/vfd1"], "one word too many: /dev/vfd1"),
    (["escpos", "--baud", "9600"], "--baud")])
def test_a_mistake_is_named(arguments, cause):
    done = run("--size", "20x2", *arguments)
    assert done.returncode == 2 and cause in done.stderr.decode()


@pytest.mark.parametrize("options, text", [
    ([], "Сд"), (["--code-page", "cp1252"], "Ñä")])
def test_the_settings_apply_and_the_command_line_wins(options, text, tmp_path):
    with Bridge(tmp_path, *options, settings=SETTINGS) as bridge:
        bridge.send(b"\xd1\xe4")
        bridge.shows(text)


@pytest.mark.parametrize("line, status", [
    ("bridge_size = 20x4", 0), ("bridge = off", 0), ("bridge = epson", 2),
    ("bridge_size = big", 2), ("bridge_link = /tmp/port", 2)])
def test_check(line, status, tmp_path):
    (tmp_path / "conf").write_text(SETTINGS + line + "\n")
    done = run("--check", "--device", tmp_path / "vfd0", "--link",
               tmp_path / "port", settings=tmp_path / "conf")
    assert done.returncode == status
    assert (b"conf:4" in done.stderr) == bool(status)
    assert not (tmp_path / "port").is_symlink()


def test_a_filter_fails_when_its_output_does():
    with open("/dev/full", "w") as full:
        done = subprocess.run([build(), "escpos", "--size", "20x2"],
                              input=b"x", stdout=full, stderr=subprocess.PIPE)
    assert done.returncode == 1 and b"No space left" in done.stderr


def test_the_man_page_has_every_option_and_the_manual_every_language():
    usage = run("--help").stdout.decode()
    page = (ROOT / "tools/installed/man/charvfd-bridge.1").read_text()
    assert set(re.findall(r"--[\w-]+", usage)) == \
        set(re.findall(r"--[\w-]+", page.replace("\\-", "-"))) - {"--bridge"}
    languages = re.split(", | and ", re.search(r"are (.*)\.", usage)[1])
    assert len(languages) == 5
    for language in languages:
        assert language in page.replace("\\-", "-")
        assert f"``{language}``" in (manual.GUIDE / "bridge.rst").read_text()
