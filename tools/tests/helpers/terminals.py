# SPDX-License-Identifier: GPL-2.0
"""Debian's terminal emulators, and real programs that draw for one."""
import contextlib
import ctypes
import os
import pty
import re
import socket
import subprocess

from rig import install_deps

TIMEOUT_S = 60


class Rectangle(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int)
                for name in ("top", "bottom", "left", "right")]


class Libvterm:
    """It gets the bytes as they are, with no tty to add carriage returns."""

    def __init__(self, columns, rows):
        install_deps("libvterm0")
        self.columns, self.rows = columns, rows
        self.lib = lib = ctypes.CDLL("libvterm.so.0")
        lib.vterm_new.restype = ctypes.c_void_p
        lib.vterm_obtain_screen.restype = ctypes.c_void_p
        self.term = ctypes.c_void_p(lib.vterm_new(rows, columns))
        lib.vterm_set_utf8(self.term, 1)
        self.screen = ctypes.c_void_p(lib.vterm_obtain_screen(self.term))
        lib.vterm_screen_reset(self.screen, 1)

    def feed(self, data):
        # libvterm 0.1 wraps too soon after a repeat up to the last column.
        data = re.sub(rb"(.)\033\[(\d+)b",
                      lambda match: match[1] * (1 + int(match[2])), data)
        # It has one screen here, as the display has, but would not clear that.
        data = data.replace(b"\033[?1049h", b"\033[?1049h\033[2J")
        self.lib.vterm_input_write(self.term, data, ctypes.c_size_t(len(data)))

    def cell(self, x, y):
        char = ctypes.c_uint32(ord(" "))
        self.lib.vterm_screen_get_chars(
            self.screen, ctypes.byref(char), ctypes.c_size_t(1),
            Rectangle(y, y + 1, x, x + 1))
        return chr(char.value)

    @property
    def lines(self):
        return ["".join(self.cell(x, y) for x in range(self.columns))
                for y in range(self.rows)]


class Pyte:
    """Its newline returns the carriage, as one that came through a tty."""

    def __init__(self, columns, rows):
        install_deps("python3-pyte")
        import pyte

        self.screen = pyte.Screen(columns, rows)
        self.screen.set_mode(pyte.modes.LNM)
        self.feed = pyte.ByteStream(self.screen).feed

    @property
    def lines(self):
        return self.screen.display


def writes_of(command, keys=b"", **environment):
    """Each write() of a program that a user has redirected from a shell."""
    ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
    ours.settimeout(TIMEOUT_S)
    keyboard, tty = pty.openpty()
    with contextlib.ExitStack() as stack:
        stack.enter_context(ours)
        for descriptor in keyboard, tty:
            stack.callback(os.close, descriptor)
        os.write(keyboard, keys)
        with theirs:
            program = stack.enter_context(subprocess.Popen(
                command, stdin=tty, stdout=theirs, stderr=tty,
                env={"PATH": os.environ["PATH"], **environment}))
        stack.callback(program.kill)
        return list(iter(lambda: ours.recv(1 << 16), b""))
