# SPDX-License-Identifier: GPL-2.0
"""The command line, the settings, the locale, and input that is junk."""
import json
import random
import re
import shutil
import subprocess

import pytest

from programs import show_for_host
from rig import ROOT, install_deps
from settings_cases import CASES
from show_guest import FOLDER, Show

MAN_PAGE = ROOT / "tools/installed/man/charvfd-show.1"


@pytest.mark.parametrize("arguments, message", [
    ("", "name a screen"),
    ("clok", "clok: expected clock, big-clock, status, music"),
    ("text", "a path is missing"),
    ("clock=x", "only spectrum and text take a path"),
    ("clock," * 9, "at most 8 screens"),
    ("--hours 13 clock", "--hours=13: expected 12 or 24"),
    ("--turn 5s clock", "--turn=5s: expected a number from 0 to 86400"),
    ("--night 23-7 clock", "such as 23:00-07:00"),
    ("--night 25:00-07:00 clock", "such as 23:00-07:00"),
    ("--size 41x2 clock", "from 1x1 to 40x4"),
    ("clock", "standard output needs a size"),
    ("--colour clock", "unrecognized option")])
def test_a_mistake_is_named(host, arguments, message):
    result = host.attempt("--once", "--device", "-", *arguments.split())
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


def test_settings_count_and_the_command_line_wins(host):
    host.settings.write_text("[all]\nshow = music, clock\n"
                             "show_time_format = A\nshow_date_format = B\n"
                             "[vfd3]\nshow_date_format = C\n")
    assert host.once("1x2") == ["A", "B"]
    assert host.once("1x2", "--time-format", "D") == ["D", "B"]
    assert host.once("8x1", "music") == ["No music"]


def test_a_bad_setting_is_skipped_and_fails_the_check(host):
    host.settings.write_text("[all]\nshow = clock\nshow = clock,clok\n"
                             "show_hour = 12\nshow_time_format = A\n")
    assert host.once("1x1") == ["A"]
    result = host.attempt("--check")
    assert result.returncode == 2
    assert re.findall(r"conf:(\d): (\w+)", result.stderr) == \
        [("3", "show"), ("4", "show_hour")]

    host.settings.write_text("[all]\nshow_seconds = yes\nshow = off\n")
    assert host.attempt("--check").returncode == 0


def test_the_file_reads_as_it_does_for_apply_settings(rig):
    show = Show(rig, props={"label": "till"})
    for name, case in CASES.items():
        show.write(f"{FOLDER}/conf",
                   case.content.replace(b"greeting", b"show_hours")
                   .replace(b"Greeting", b"Show_hours"))
        # No case's value is 12 or 24, so each is quoted in a complaint.
        complaints = rig.guest.attempt(
            f"CHARVFD_CONF={FOLDER}/conf charvfd-show --check").stderr
        values = re.findall(r"show_hours = (.*): expected", complaints)
        assert (values or [None])[-1] == case.value, name
        assert ("UTF-16" in complaints) == ("UTF-16" in case.complaint), name


def test_a_section_can_name_the_displays_serial_port(rig):
    show = Show(rig, "cd5220", "ldisc")
    rig.guest.run(f"ln -s {show.display.tty} /dev/by-name")
    show.write("/etc/charvfd.conf",
               "[/dev/by-name]\nshow = clock\nshow_time_format = port\n"
               "[board]\nshow_time_format = board\n")
    try:
        assert show.once("")[0].strip() == "port"
    finally:
        rig.guest.run("rm /etc/charvfd.conf /dev/by-name")


def test_the_man_page_has_every_option(host):
    options = set(re.findall(r"--[a-z-]+", host.attempt("--help").stdout))
    assert len(options) > 10
    assert options <= set(re.findall(
        r"--[a-z-]+", MAN_PAGE.read_text().replace(r"\-", "-")))


@pytest.mark.slow
@pytest.mark.parametrize("locale, rows", [
    ("de_DE", ["20:46", "Freitag 12 März 2027"]),
    ("en_US", ["8:46 PM", "Friday, March 12"]),
    ("ru_RU", ["20:46", "Пятница 12 марта"]),
    ("ja_JP", ["20:46", "2027-03-12 金曜日"])])
def test_the_clock_speaks_the_locales_language(host, locale, rows):
    install_deps("locales", "faketime")
    subprocess.run(["localedef", "-f", "UTF-8", "-i", locale,
                    host.folder / f"{locale}.UTF-8"], check=True)
    shown = subprocess.check_output(
        ["faketime", "2027-03-12 20:46:09", show_for_host(), "--once",
         *host.options("20x2"), "clock"], text=True,
        env=host.environment | {"LOCPATH": host.folder,
                                "LANG": f"{locale}.UTF-8"})
    assert [row.strip() for row in shown.splitlines()] == rows


def test_status_has_this_computers_disk_and_address(host):
    install_deps("iproute2")
    addresses = [
        address["local"] for link in json.loads(subprocess.check_output(
            ["ip", "-json", "address"])) for address in link["addr_info"]
        if link["operstate"] in ("UP", "UNKNOWN")
        and "LOOPBACK" not in link["flags"]
        and not address["local"].startswith("fe80")]
    rows = host.once("40x4", "status")
    disk = shutil.disk_usage("/")
    assert int(re.search(r"Disk (\d+)%", " ".join(rows))[1]) == \
        pytest.approx(100 * disk.used / (disk.used + disk.free), abs=1)
    row = rows[1] + " "
    assert any(row.startswith(f"{address} ")
               for address in addresses or ["no network"])


@pytest.mark.parametrize("rounds", [
    10, pytest.param(500, marks=pytest.mark.slow)])
def test_junk_gives_a_whole_frame_and_no_memory_fault(host, rounds):
    pieces = [*(word.encode() for word in (
        "\ntitle=", "\nartist=", "\nalbum=", "\nfile=", "\nelapsed=",
        "\nduration=", "\nvolume=", "\nstate=play\n", "\nstate=pause\n", "7;",
        "65535;", "9" * 7, "0", "\r", "\n", "\x1b[", "ガ", "\u0301", "://", ".",
        "x" * 1500, "Radio station")), b"\xe3\x81", b"\0", b"\xff"]
    screens = ("music", f"text={host.song_file}", "status", "big-clock",
               f"spectrum={host.song_file}", "clock")
    for seed in range(rounds):
        dice = random.Random(seed)
        host.song_file.write_bytes(b"".join(dice.choices(pieces, k=40)))
        columns, rows = dice.randint(1, 40), dice.randint(1, 4)
        frame = host.once(
            f"{columns}x{rows}", "--mpd-host=none", f"--shift={seed % 2}",
            dice.choice(("--seconds", "--hours=12")), dice.choice(screens))
        assert len(frame) == rows, seed
        for row in frame:
            assert len(row.replace("\u0301", "")) <= columns, seed
            assert not re.search("[\0-\x1f\x7f-\x9f]", row), seed
