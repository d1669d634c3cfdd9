# SPDX-License-Identifier: GPL-2.0
"""make demo: says hello on a simulated module, then hands over the shell."""
import os
import select
import shutil
import struct
import sys
import termios
import time
import tty

from . import draw
from .build import build
from .display import Display
from .glass import Glass
from .guest import Guest
from .models import MODELS, NEWHAVEN_HD
from .session import Rig

TIOCSWINSZ = 0x5414
TICK_S = 0.03
SHELL_ROWS = 8


def choose() -> tuple[str, str]:
    asked = os.environ.get("MODEL") or NEWHAVEN_HD
    model = MODELS.get(asked.lower().split(",")[-1])
    if not model:
        sys.exit(f"charvfd: no MODEL={asked}. Choose from: "
                 + " ".join(MODELS))
    wiring = os.environ.get("WIRING") or model.wirings[0]
    if wiring not in model.wirings:
        sys.exit(f"charvfd: {model.name} has no WIRING={wiring}. Choose from: "
                 + " ".join(model.wirings))
    return model.name, wiring


def picture(glass: Glass) -> list[str]:
    width, height = shutil.get_terminal_size((132, 24))
    text = glass.text.replace("\n", " / ")
    return [*draw.terminal(glass, width, height - SHELL_ROWS,
                           colour=sys.stdout.isatty()),
            f"brightness {glass.brightness}%: {text}"[:width - 1]]


def show(display: Display, command: str) -> None:
    print(f"\n# {command}")
    display.guest.run(command)
    print(*picture(display.glass), sep="\n")


def run_shell(display: Display) -> None:
    """Keeps the glass at the top, and the guest's shell scrolling below."""
    guest = display.guest
    master, slave = guest.pty()
    # Until the shell has it open, the master would read as hung up.
    held = guest.open(slave, "rw")
    # setsid forks here. With "&" instead, the shell would ignore Ctrl-C.
    guest.run("TERM=vt100 exec setsid -c sh -c 'sh -i; touch /run/left' "
              f"<{slave} >{slave} 2>&1")
    size, shown = None, None
    while not guest.exists("/run/left"):
        start = time.monotonic()
        if select.select([0], [], [], TICK_S)[0]:
            master.write(os.read(0, 1024) or b"\x04")
        guest.sleep(time.monotonic() - start)

        lines = picture(display.peek())
        out = ""
        if size != shutil.get_terminal_size():
            size, shown = shutil.get_terminal_size(), None
            top = len(lines) + 2
            master.ioctl(TIOCSWINSZ, struct.pack(
                "<4H", max(size.lines - top + 1, 1), size.columns, 0, 0))
            out += (f"\x1b[r\x1b[{size.lines}H" + "\n" * size.lines +
                    f"\x1b[{top};{size.lines}r\x1b[{top}H"
                    "This is the guest's shell. Try: date >/dev/lcd. "
                    "Leave with exit.\r\n")
        if lines != shown:
            shown = lines
            out += "\x1b7\x1b[H" + "\x1b[K\r\n".join(lines) + "\x1b[K\x1b8"
        sys.stdout.buffer.write(out.encode() + master.read_all())
        sys.stdout.flush()
    held.close()


def interact(display: Display) -> None:
    saved = termios.tcgetattr(0)
    tty.setraw(0)
    try:
        run_shell(display)
    finally:
        termios.tcsetattr(0, termios.TCSADRAIN, saved)
        print("\x1b7\x1b[r\x1b8")


def main() -> None:
    model, wiring = choose()
    if "--check" in sys.argv:
        return
    modules = build()
    print(f"charvfd: booting Linux with a simulated {model}, wired {wiring}")
    at_terminal = sys.stdin.isatty() and sys.stdout.isatty()
    with Guest(modules) as guest:
        rig = Rig(guest)
        display = rig.display(model, wiring)
        brightness = f"{display.backlight}/brightness"
        dim = max(display.model.levels // 4, 1)
        commands = ["echo hello > /dev/lcd", f"echo {dim} > {brightness}"]
        if display.model.levels == 1:
            # It cannot dim, only go dark.
            commands.insert(1, f"echo 0 > {brightness}")
        for command in commands:
            show(display, command)
            time.sleep(1 if at_terminal else 0)
        rig.check()
        if at_terminal:
            interact(display)


if __name__ == "__main__":
    main()
