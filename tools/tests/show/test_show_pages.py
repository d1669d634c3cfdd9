# SPDX-License-Identifier: GPL-2.0
"""Types the commands of the manual's pages, and looks at the display.

A folder stands for the Pi's root, and "make install" installs into another.
The test does what systemd would do; test_services.py runs the real services.
"""
import os
import re
import shlex
import subprocess

import pytest

import boards
import manual
from rig import MD8, ROOT, install_deps
from setup_computers import CONFIG, pi
from show_guest import TEXT_FILE, Show, rows_on
from show_host import wait_for

pytestmark = pytest.mark.slow


def commands(page):
    return [line[2:] for _, block in manual.blocks(manual.GUIDE / page,
                                                   "console")
            for line in block.splitlines()]


def table(page, pattern):
    return dict(re.findall(pattern, (manual.GUIDE / page).read_text(), re.M))


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    install_deps("libmpdclient-dev", "pkg-config")
    root = tmp_path_factory.mktemp("installed")
    boards.run("make", "-s", "-C", ROOT, "install", f"DESTDIR={root}")
    return root / "usr/local"


class Pi:
    def __init__(self, root, installed, monkeypatch):
        self.computer = pi(root)
        for unit in (installed / "lib/systemd/system").glob("*.service"):
            self.computer.put(f"usr/lib/systemd/system/{unit.name}",
                              unit.read_text())
        monkeypatch.setenv("PATH", f"{installed}/bin:{os.environ['PATH']}")
        self.pins = {}

    def set_up(self, command):
        result = self.computer.setup(
            command.removeprefix("sudo charvfd-setup "))
        self.pins |= {name: pin[1] for name, place in result.pins.items()
                      if (pin := re.match(r"pin (\d+)", place))}

    def has_overlay(self, line):
        return f"dtoverlay={line}" in self.computer.block(CONFIG)

    @property
    def settings(self):
        return self.computer.get("etc/charvfd.conf")


@pytest.fixture
def board(tmp_path, installed, monkeypatch):
    return Pi(tmp_path, installed, monkeypatch)


def restart(show, board):
    if show.pid:
        show.stop()
    show.write("/run/charvfd/conf", board.settings)
    show.start("--device /dev/vfd0")


def test_the_clock_page(board, rig):
    install, set_up, power_off, adjust = commands("clock.rst")
    assert (install, power_off) == ("sudo make install", "sudo poweroff")
    board.set_up(set_up)
    assert board.has_overlay(f"charvfd-3wire,model={MD8},pin_reset=23")
    board.pins["RST"] = board.pins.pop("/RST")
    board.pins["GND"] = board.pins.pop("ground")
    assert table("clock.rst", r"^([A-Z]{2,}).* (\d+)$") == board.pins

    show = Show(rig, MD8, "3wire", reset=True)
    restart(show, board)
    assert show.after() == ["20:46:09"]

    board.set_up(adjust)
    show.set_time("2027-03-12 21:00:00")
    restart(show, board)
    assert [show.after(0.3)[0], show.after(300)[0]] == ["9:00:00", " 9:05:00"]
    assert show.display.peek().brightness == 100
    show.set_time("2027-03-12 23:00:00")
    assert show.after(0.3) == ["11:00:00"]
    assert show.display.peek().brightness == 25


def test_the_music_player_page(board, installed, host, mpd, rig):
    packages, install, set_up, power_off, start_mpd, *playing = \
        commands("music-player.rst")
    # The fixture "mpd" has fetched these two.
    assert packages == "sudo apt install mpd mpc"
    assert (install, power_off) == ("sudo make install", "sudo poweroff")
    board.set_up(set_up)
    assert board.has_overlay("charvfd,model=m202md15fa")
    assert {name.lower(): pin for name, pin in board.pins.items()} == {
        name.lower(): pin for name, pin in
        table("music-player.rst", r"^([A-Z]\w*) +(\d+) ").items()}

    # MPD cannot run in the guest, so the program's output is carried there.
    display = rig.display("m202md15fa", "m68-4")
    output = host.folder / "display"
    output.touch()
    host.settings.write_text(board.settings.replace("[board]", "[all]"))
    host.spawn(installed / "bin/charvfd-show", *host.options("20x2"),
               "--device", output)

    def screen():
        display.vfd(output.read_bytes() or b"\f")
        return "\n".join(row.strip() for row in rows_on(display.glass))

    wait_for(screen, re.compile(r"\d\d:\d\d\n\w+").match)
    assert start_mpd == "sudo systemctl enable --now mpd"
    mpd.start()
    for command in playing:
        subprocess.run(shlex.split(command), env=host.environment, check=True)
    wait_for(screen,
             re.compile("Rêverie - Debussy\n▶ 0:.. .{8} 5:00").fullmatch)


def test_the_reference_page(board, rig):
    *setting, remove, put_up, take_down, once = commands("show.rst")
    board.set_up("M202MD15FA")
    for command in setting:
        board.set_up(command)
    show = Show(rig)
    show.set_time("2027-03-12 23:30:00")
    restart(show, board)
    assert show.after()[0].strip() == "23:30"
    assert show.display.peek().brightness == 25

    board.set_up(f"--show text={TEXT_FILE},clock")
    restart(show, board)
    rig.guest.run(put_up)
    assert show.after() == ["Door open", ""]
    rig.guest.run(take_down)
    assert show.after()[0].strip() == "23:30"
    assert "no network" in rig.guest.run(once)

    board.set_up(remove)
    restart(show, board)
    assert show.after() == ["", ""]
    assert "name a screen" in show.log[0]
