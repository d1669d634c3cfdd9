# SPDX-License-Identifier: GPL-2.0
"""make demo: shows something on a simulated module, and hands over a shell."""
import os
import select
import shlex
import shutil
import struct
import sys
import termios
import time
import tty

from programs import GUEST_PATH, show_for_guest

from . import draw
from .build import build
from .cache import ROOT
from .display import Display
from .glass import Glass
from .guest import Guest
from .models import MODELS, NEWHAVEN_HD
from .session import Rig

TIOCSWINSZ = 0x5414
TICK_S = 0.03
SHELL_ROWS = 8
# A song stands in for a player, and random numbers stand in for cava.
SONG = ("set-song demo state=play title='Clair de lune' artist=Debussy "
        "album='Suite bergamasque' elapsed=131 duration=302")
BARS = ('while usleep 150000; do for n in $(seq 28 -1 9); do '
        'printf "$((RANDOM % n));"; done; echo; done')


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


def hello_commands(display: Display) -> list[str]:
    brightness = f"{display.backlight}/brightness"
    dim = max(display.model.levels // 4, 1)
    commands = ["echo hello > /dev/lcd", f"echo {dim} > {brightness}"]
    if display.model.levels == 1:
        # It cannot dim, only go dark.
        commands.insert(1, f"echo 0 > {brightness}")
    return commands


def install_show(guest: Guest, screens: str) -> None:
    guest.put(GUEST_PATH, show_for_guest())
    guest.put("/usr/bin/set-song",
              (ROOT / "tools/installed/share/hooks/set-song").read_bytes())
    guest.run(f"mkdir -p /run/charvfd; date -s '{time.strftime('%F %T')}'")
    checked = guest.attempt(f"charvfd-show --check {shlex.quote(screens)}")
    if checked.status:
        sys.exit(checked.stderr.strip())


def show_commands(screens: str) -> list[str]:
    """Starts charvfd-show, and then gives each screen something to say."""
    commands = []
    for screen in screens.split(","):
        name, _, path = screen.partition("=")
        path = shlex.quote(path or "/run/charvfd/spectrum")
        if name == "music":
            commands.append(SONG)
        elif name == "spectrum":
            commands.append(f"mkfifo {path}; {BARS} > {path} &")
        elif name == "text":
            commands.append(f"echo Any text of yours > {path}")
    return [f"charvfd-show {shlex.quote(screens)} &", *reversed(commands)]


def demonstrate(display: Display, command: str) -> None:
    print(f"\n# {command}")
    display.guest.run(command)
    # A screen that moves would never settle, so this waits a fixed time.
    display.guest.sleep(1)
    print(*picture(display.peek()), sep="\n")


def run_shell(display: Display, hint: str) -> None:
    """Keeps the display at the top, and the guest's shell scrolling below."""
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
                    f"This is the guest's shell. Try: {hint}\r\n"
                    "Leave with exit.\r\n")
        if lines != shown:
            shown = lines
            out += "\x1b7\x1b[H" + "\x1b[K\r\n".join(lines) + "\x1b[K\x1b8"
        sys.stdout.buffer.write(out.encode() + master.read_all())
        sys.stdout.flush()
    held.close()


def interact(display: Display, hint: str) -> None:
    saved = termios.tcgetattr(0)
    tty.setraw(0)
    try:
        run_shell(display, hint)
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
        commands, hint = hello_commands(display), "date >/dev/lcd"
        if screens := os.environ.get("SHOW"):
            install_show(guest, screens)
            commands = show_commands(screens)
            hint = ("set-song demo state=stop" if SONG in commands
                    else "killall charvfd-show; charvfd-show big-clock &")
        for command in commands:
            demonstrate(display, command)
            time.sleep(1 if at_terminal else 0)
        rig.check()
        if at_terminal:
            interact(display, hint)


if __name__ == "__main__":
    main()
