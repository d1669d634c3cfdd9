# SPDX-License-Identifier: GPL-2.0
"""The pty: whatever a program does to it, the next message shows."""
import fcntl
import os
import select
import signal
import struct
import termios

import pytest

from bridge_host import TIMEOUT_S, Bridge, run, wait_until
from bridge_messages import PROGRAMS, SHOWN
from rig import install_deps

TIOCGEXCL = 0x80045440
# The first bytes of a command, and a way to clear and go home
HALF_COMMANDS = {
    "escpos": ([b"\x1b", b"\x1f$\1", b"\x1b&\1 ~\5", b"\x1f(E\xff\xff",
                b"\x1bW\1\1"], b"\x0c"),
    "cd5220": ([b"\x1bQ", b"\x1bQAhalf", b"\x1bb"], b"\x0c"),
    "ba63": ([b"\x1b[1;", b"\x1bR"], b"\x1b[2J\x1b[H"),
    "logic-controls": ([b"\x10", b"\3A", b"\5half"], b"\x1f"),
    "matrix-orbital": ([b"\xfe", b"\xfeN\1", b"\xfe\xd5"], b"\x0c"),
}


@pytest.fixture(scope="module")
def serial():
    install_deps("python3-serial")
    import serial
    return serial


def read(port, count):
    data = b""
    while len(data) < count:
        assert select.select([port], [], [], TIMEOUT_S)[0], data
        data += port.read(4096)
    return data


@pytest.mark.parametrize("program", PROGRAMS)
def test_what_a_program_sends_through_pyserial(program, serial, tmp_path):
    language, messages = PROGRAMS[program]
    with Bridge(tmp_path, language, "--size", "20x2") as bridge:
        for message in messages:
            with serial.Serial(str(bridge.port), 9600) as port:
                port.write(message)
        bridge.shows(SHOWN)


def test_any_speed_and_parity_again_and_again(serial, tmp_path):
    with Bridge(tmp_path, "escpos") as bridge:
        for number, (baud, parity) in enumerate(
                [(9600, "O")] * 3 + [(9600, "E")] * 3 + [(115200, "N")]):
            with serial.Serial(str(bridge.port), baud, parity=parity) as port:
                port.write(b"\x0c%d" % number)
            bridge.shows(str(number))


@pytest.mark.parametrize("language", HALF_COMMANDS)
def test_a_writer_that_dies_in_a_command(language, tmp_path):
    halves, clear = HALF_COMMANDS[language]
    with Bridge(tmp_path, language, "--size", "20x2") as bridge:
        for half in halves:
            bridge.send(clear + b"old" + half)
            bridge.shows("old")
            bridge.send(clear + b"new")
            bridge.shows("new")


def stop_once_idle(bridge):
    bridge.wait_idle()
    bridge.process.send_signal(signal.SIGSTOP)
    wait_until(lambda: bridge.status("State") == "T")


def test_the_next_writer_comes_before_the_close_is_seen(tmp_path):
    with Bridge(tmp_path, "escpos") as bridge:
        with bridge.open() as port:
            port.write(b"old\x1f$")
            stop_once_idle(bridge)
        bridge.send(b"\x0cnew")
        bridge.process.send_signal(signal.SIGCONT)
        bridge.shows("new")


def test_a_command_that_is_finished_just_before_a_close(tmp_path):
    with Bridge(tmp_path, "escpos") as bridge:
        with bridge.open() as port:
            port.write(b"a\x1f")
            stop_once_idle(bridge)
            port.write(b"$\1\2b")
        bridge.send(b"c")
        bridge.process.send_signal(signal.SIGCONT)
        bridge.shows("a\nbc")


def test_what_a_writer_leaves_on_the_port_is_undone(tmp_path):
    with Bridge(tmp_path, "escpos") as bridge:
        with bridge.open() as port:
            settings = termios.tcgetattr(port)
            settings[1] |= termios.OPOST | termios.ONLCR
            termios.tcsetattr(port, termios.TCSANOW, settings)
            fcntl.ioctl(port, termios.TIOCEXCL)
            termios.tcflow(port, termios.TCOOFF)
        bridge.wait_idle()
        with bridge.open() as port:
            assert fcntl.ioctl(port, TIOCGEXCL, bytes(4)) == \
                struct.pack("i", 0)
            os.set_blocking(port.fileno(), False)
            port.write(b"\x1f$\x0a\1X")
        bridge.shows("X".rjust(10))


@pytest.mark.parametrize("language, size, query, reply", [
    ("ba63", "20x4", b"\x1b[0c", b"\x1b[?2;00;2;4;20c"),
    ("matrix-orbital", "20x2", b"\xfe7\xfe6\xfe&", b"\x0e\x57\0"),
    ("matrix-orbital", "20x4", b"\xfe7\xfe5", b"\x0f" + bytes(16))])
def test_a_query_is_answered_and_never_echoed(language, size, query, reply,
                                              tmp_path):
    with Bridge(tmp_path, language, "--size", size) as bridge, \
            bridge.open() as port:
        settings = termios.tcgetattr(port)
        settings[3] |= termios.ECHO | termios.ECHOCTL
        termios.tcsetattr(port, termios.TCSANOW, settings)
        port.write(query)
        assert read(port, len(reply)) == reply
        port.write(b"x")
        bridge.shows("x")


def test_unread_replies_block_nobody_and_reach_no_later_program(tmp_path):
    with Bridge(tmp_path, "matrix-orbital", "--size", "20x2") as bridge:
        bridge.send(b"\xfe5" * 20000 + b"done")
        bridge.shows("done")
        bridge.wait_idle()
        with bridge.open() as port:
            port.write(b"\xfe7")
            assert read(port, 1) == b"\x0e"
        assert bridge.log == []


def test_a_display_that_comes_late_goes_and_returns(tmp_path):
    with Bridge(tmp_path, "escpos", plugged=False) as bridge:
        for text in "one", "two":
            for _ in range(3):
                bridge.send(b"\x0c" + text.encode())
            bridge.wait_idle()
            bridge.plug()
            bridge.shows(text)
            bridge.unplug()
        wait_until(lambda: len(bridge.log) == 5, lambda: bridge.log)
        assert ["is there now" in line for line in bridge.log] == \
            [False, True, False, True, False]


def test_it_draws_only_what_a_program_sends_and_then_sleeps(tmp_path):
    with Bridge(tmp_path, "matrix-orbital", "--size", "20x2") as bridge:
        bridge.send(b"\xfeK\xfeV\1")
        bridge.wait_idle()
        assert bridge.frames == []
        bridge.send(b"same")
        bridge.shows("same")
        bridge.send(b"\rsame")
        wait_until(lambda: len(bridge.frames) == 2)
    assert bridge.frames[-1].text == "" and not bridge.port.is_symlink()


def test_a_marquee_slides_and_the_display_blinks(tmp_path):
    with Bridge(tmp_path, "cd5220", "--size", "3x2") as bridge:
        bridge.send(b"\x1fE\1\x1bQDab\r")
        seen = {(text, dark) for text in ("  a", " ab", "ab", "b", "")
                for dark in (False, True)}
        wait_until(lambda: {(frame.text, frame.dark) for frame
                            in bridge.frames} >= seen, lambda: bridge.frames)
        bridge.send(b"\x1fE\0still")
        bridge.wait_idle()


def test_a_stale_link_is_replaced_but_a_file_is_not(tmp_path):
    (tmp_path / "port").symlink_to(tmp_path / "gone")
    with Bridge(tmp_path, "escpos") as bridge:
        assert bridge.port.is_char_device()
    bridge.port.write_text("precious")
    done = run("escpos", "--device", bridge.display, "--link", bridge.port)
    assert done.returncode == 1 and b"File exists" in done.stderr
    assert bridge.port.read_text() == "precious"
