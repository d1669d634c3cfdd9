# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd, lcdproc and lcd4linux on the pty, down to the dots.

LCDd needs sockets, which the guest lacks. So the programs and the bridge run
on the host, and the bridge's output is passed on to the guest's /dev/vfd0.
"""
import contextlib
import os
import re
import socket
import subprocess
from pathlib import Path

import pytest

import manual
from bridge_guest import PORT
from bridge_host import Bridge, wait_until
from rig import BA63, FUTABA, LD220, NEWHAVEN_HD, dots, install_deps
from rig.rom import SHAPES

LOOPBACK = "127.0.0.1"
WIDGETS = """
Widget name {
    class 'Text'
    expression 'Up'
    width 9
}
Widget value {
    class 'Text'
    expression file::readline('FOLDER/value', 1)
    width 11
    align 'R'
    update 100
}
Widget bar {
    class 'Bar'
    expression 23
    min 0
    max 100
    length 20
    direction 'E'
}
Layout main {
    Row1 {
        Col1 'name'
        Col10 'value'
    }
    Row2 {
        Col1 'bar'
    }
}
Layout 'main'
"""


def recipe(language, word):
    text, = [text for _, text in manual.blocks(
        manual.GUIDE / "programs.rst", language) if word in text]
    return text


def recipes_settings():
    """The settings that the manual's charvfd-setup command stores."""
    command = recipe("console", "--bridge")
    return "\n".join(["[all]", "bridge = " + re.search(
        r"--bridge (\S+)", command)[1], *re.findall(r"--set (\S+)", command)])


class Host:
    def __init__(self, rig, folder, stack):
        self.rig, self.folder, self.stack = rig, folder, stack
        with socket.create_server((LOOPBACK, 0)) as probe:
            self.port = probe.getsockname()[1]

    def connect(self, model, *arguments, settings=""):
        self.display = self.rig.display(model)
        self.size = f"{self.display.columns}x{self.display.rows}"
        self.bridge = self.stack.enter_context(Bridge(
            self.folder, "--size", self.size, *arguments, settings=settings))
        self.drawn = self.stack.enter_context(open(self.bridge.display, "rb"))
        self.device = self.rig.guest.open(self.display.dev)

    def file(self, name, text):
        path = self.folder / name
        path.write_text(text.replace(PORT, str(self.bridge.port))
                        .replace("FOLDER", str(self.folder)))
        path.chmod(0o600)
        return path

    def start(self, *command):
        # lcd4linux looks for D-Bus, and is to leave the host's alone.
        no_bus = {f"DBUS_{bus}_BUS_ADDRESS": f"unix:path={self.folder}/none"
                  for bus in ("SESSION", "SYSTEM")}
        program = self.stack.enter_context(
            subprocess.Popen(command, env=os.environ | no_bus))
        self.stack.callback(program.terminate)
        return program

    def start_lcdd(self, config):
        install_deps("lcdproc")
        drivers, = Path("/usr/lib").glob("*/lcdproc")
        config = config.replace("20x4", self.size).replace("[server]", f"""\
[server]
DriverPath={drivers}/
Port={self.port}""")
        assert f"Bind={LOOPBACK}" in config
        self.start("/usr/sbin/LCDd", "-f", "-s", "0", "-c",
                   self.file("LCDd.conf", config))

        def connection():
            with contextlib.suppress(ConnectionRefusedError):
                return socket.create_connection((LOOPBACK, self.port))

        self.client = self.stack.enter_context(wait_until(connection))
        self.client.sendall(b"hello\n")

    def screen(self, **widgets):
        """Shows a new screen. Each widget is its type and its arguments."""
        lines = ["screen_del s", "screen_add s",
                 "screen_set s -priority foreground -heartbeat off"]
        for name, widget in widgets.items():
            kind, arguments = widget.split(" ", 1)
            lines += [f"widget_add s {name} {kind}",
                      f"widget_set s {name} {arguments}"]
        self.client.sendall("\n".join([*lines, ""]).encode("latin-1"))

    def start_lcd4linux(self, config):
        install_deps("lcd4linux")
        self.file("value", "\n")
        return self.start("/usr/sbin/lcd4linux", "-F", "-q", "-f", self.file(
            "lcd4linux.conf", config + WIDGETS))

    def until(self, condition):
        def holds():
            if data := self.drawn.read():
                self.device.write(data)
            return condition(self.display.glass)

        wait_until(holds, lambda: (self.display.glass, self.bridge.log,
                                   self.bridge.frames[-1:]))

    def shows(self, *rows):
        self.until(lambda glass: glass.text == "\n".join(rows))


@pytest.fixture
def host(rig, tmp_path):
    with contextlib.ExitStack() as stack:
        yield Host(rig, tmp_path, stack)


def bar_length(glass, y):
    """In dots, along the top of row y. It must be lit without a gap."""
    line = "".join(f"{glass.cell(x, y).dots[0]:05b}"
                   for x in range(glass.columns))
    return line.count("1") if re.fullmatch("1*0*", line) else None


def lit_rows(cell):
    return sum(row == 0x1f for row in cell.dots[:7])


def test_the_lcdproc_recipe_draws_text_bars_icons_and_big_numbers(host):
    host.connect(NEWHAVEN_HD, settings=recipes_settings())
    host.start_lcdd(recipe("cfg", "MtxOrb"))
    host.screen(a="string 1 1 {Küche 21°}", b="string 18 4 end")
    host.shows("Küche 21°", "", "", "end".rjust(20))

    host.screen(a="hbar 1 1 37", b="hbar 1 2 4")
    host.until(lambda glass: [bar_length(glass, y) for y in range(3)]
               == [37, 4, 0])

    # A cell is eight dots high to LCDd, and its lowest row is not counted.
    host.screen(a="vbar 2 4 13")
    host.until(lambda glass: [lit_rows(glass.cell(1, y)) for y in range(4)]
               == [0, 0, 4, 7])

    host.screen(a="icon 1 1 ARROW_UP", b="icon 2 1 ARROW_RIGHT")
    arrow = dots("..#..", ".###.", "#.#.#", *["..#.."] * 4)
    host.until(lambda glass: glass.cell(0, 0).dots == arrow
               and glass.cell(1, 0).char == "→")

    # An 8 is a 0 with a stroke across, and both fill four rows.
    host.screen(a="num 1 0", b="num 5 8")

    def zero_and_eight(glass):
        zero, eight = ([sum(glass.cell(x, y).dots) for y in range(4)]
                       for x in (1, 5))
        return (all(any(glass.cell(0, y).dots) for y in range(4))
                and zero[0] and zero[3] and not any(zero[1:3])
                and eight[0] and eight[3] and any(eight[1:3]))

    host.until(zero_and_eight)
    assert host.bridge.log == []


@pytest.mark.slow
def test_lcdprocs_bars_on_a_module_without_glyphs(host):
    host.connect(LD220, settings=recipes_settings())
    host.start_lcdd(recipe("cfg", "MtxOrb"))
    host.screen(a="hbar 1 1 19", b="hbar 1 2 11")
    host.shows("████", "██")


@pytest.mark.slow
def test_the_lcdproc_client(host):
    host.connect(NEWHAVEN_HD, settings=recipes_settings())
    host.start_lcdd(recipe("cfg", "MtxOrb"))
    host.start("lcdproc", "-f", "-c", "/dev/null", "-s", LOOPBACK,
               "-p", str(host.port), "C")
    host.until(lambda glass: "CPU" in glass.rows[0]
               and glass.cell(0, 0).dots[:7] == SHAPES["█"][:7]
               and re.match(r"Usr +[\d.]+% Nice", glass.rows[1])
               and re.fullmatch("0%.*100%", glass.rows[3]))


@pytest.mark.slow
@pytest.mark.parametrize("number, language",
                         [(3, "logic-controls"), (8, "ba63")])
def test_lcdprocs_serialvfd(host, number, language):
    host.connect("m202md15fa", language)
    host.start_lcdd(f"""\
[server]
Driver=serialVFD
Bind={LOOPBACK}
[serialVFD]
Device={PORT}
Size=20x4
Type={number}
""")
    for rows in (["Now playing: So What", "9:22 [mono] 50% left"],
                 ["Now playing: Blue in", "5:37 [mono] 99% left"]):
        host.screen(a=f'string 1 1 "{rows[0]}"', b=f'string 1 2 "{rows[1]}"')
        host.shows(*rows)
    host.screen(a="icon 1 1 HEART_FILLED", b="hbar 1 2 13")
    if language == "ba63":
        host.until(lambda glass: bar_length(glass, 1) == 13)
    else:
        # With only three glyphs, LCDd ends a bar in ASCII. Its heart is
        # drawn in reverse.
        heart = dots("#####", "#.#.#", ".#.#.", ".###.", ".###.", "#.#.#",
                     "##.##")
        host.until(lambda glass: glass.rows[1].rstrip() == "██-"
                   and glass.cell(0, 0).dots == heart)


@pytest.mark.parametrize("model", [
    pytest.param(True, id="as the manual has it"),
    pytest.param(False, id="asking for the model", marks=pytest.mark.slow)])
def test_the_lcd4linux_recipe(host, model):
    host.connect(NEWHAVEN_HD, settings=recipes_settings())
    config = recipe("text", "MatrixOrbital")
    host.start_lcd4linux(config if model else re.sub("Model .*", "", config))
    for value in "eleven wide", "short":
        host.file("value", value + "\n")
        host.until(lambda glass: glass.rows[0] == "Up" + value.rjust(18)
                   and bar_length(glass, 1) == 23)


@pytest.mark.slow
@pytest.mark.parametrize("model, name", [(BA63, "BA63"), (FUTABA, "BA66")])
def test_lcd4linuxs_wincor_driver_twice(host, model, name):
    """The second run asks for odd parity on a port that has had it.

    Only the last digit changes within a run, so lcd4linux moves to column 20.
    """
    host.connect(model, "ba63")
    for run in "first", "later":
        program = host.start_lcd4linux(f"""\
Display pole {{
    Driver 'WincorNixdorf'
    Model '{name}'
    Port '{PORT}'
    Speed 9600
}}
Display 'pole'
""")
        for value in f"{run} run 1", f"{run} run 2":
            host.file("value", value + "\n")
            host.until(lambda glass: glass.rows[0] == "Up" + value.rjust(18))
        program.terminate()
        program.wait()
