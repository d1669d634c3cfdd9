# SPDX-License-Identifier: GPL-2.0
"""The simulator's checks fire: each time passes as printed, and not 1 ns less.

A script plays the host. "E+" raises a line, "E-" lowers it, "=41" sets the
data, "in" and "out" turn the data lines, "?" samples, and a number waits that
many nanoseconds. "T" is the time under test.
"""
import pytest

from rig import (CU20045, CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG,
                 Line)

DATA = 0xff
OUTPUTS = (1 << Line.BUSY) - 1 | 1 << Line.VCC
LONG = 200_000_000


def play(display, script):
    levels = display.state.pins | 1 << Line.VCC
    steps = [("levels", levels), ("outputs", OUTPUTS)]
    for word in script.split():
        if word.isdigit():
            steps.append(("wait", int(word)))
        elif word in ("in", "out"):
            steps.append(("outputs", OUTPUTS ^ (DATA if word == "in" else 0)))
        elif word[0] == "?":
            steps.append(("sample", 1 << Line.BUSY if word[1:] else DATA))
        else:
            if word[0] == "=":
                levels = levels & ~DATA | int(word[1:], 16)
            else:
                bit = 1 << Line[word[:-1]]
                levels = levels | bit if word[-1] == "+" else levels & ~bit
            steps.append(("levels", levels))
    display.control(steps)
    display.rig.settle(0)
    return " ".join(display.rig.trouble())


def frame(setup=200, low=250, high=250, pause=1000, hold=500, late=0,
          word=0xf838):
    """A 3-wire frame. The data comes `late` after the clock's fall."""
    script = f"CS- {setup}"
    for bit in reversed(range(16)):
        level = "+" if word >> bit & 1 else "-"
        after = {8: pause, 0: hold}.get(bit, high)
        script += f" SCK- {late} SI{level} {low} SCK+ {after}"
    return script + " CS+"


E = "999 E+ 999 E-"
WR = "999 WR- 999 WR+"
M68 = NEWHAVEN_HD, "m68-8", f"=38 {LONG} {E} 999"
I80 = NEWHAVEN_HD, "i80-8", f"=38 {LONG} {WR} 999"
BUSY_FLAG = SAMSUNG, "m68-8-read", f"=38 {LONG} {E} {LONG}"
I80_READ = SAMSUNG, "i80-8-read", f"=38 {LONG} {WR} {LONG}"
SERIAL = NEWHAVEN_HD, "3wire", f"{LONG}"
NEWHAVEN = NEWHAVEN_ESC, "busy", f"CS- =41 {LONG}"
FUTABA_BUS = FUTABA, "busy", f"CS- =41 {LONG}"
CU40026_BUS = CU40026, "status", f"CS- =41 {LONG}"
COLD = NEWHAVEN_HD, "m68-8", "=38"

TIMES = [
    (M68, "RS+ T E+ 999 E-", 20, "address setup"),
    (M68, f"{E} T RS+", 10, "address hold"),
    (M68, "E+ T E-", 230, "write pulse"),
    (M68, f"{E} T E+ 999 E-", 230, "strobe gap"),
    (M68, "E+ 250 E- T E+ 999 E-", 250, "cycle time"),
    (M68, "E+ 999 =0c T E-", 80, "data setup"),
    (M68, f"{E} T =0c", 10, "data hold"),
    (M68, "RESET- T RESET+", 500, "reset pulse"),
    (M68, "RESET- 999 RESET+ T E+ 999 E-", 100_000, "after power-on or reset"),
    (COLD, "T E+ 999 E-", 100_000, "after power-on or reset"),
    (I80, "RS+ T WR- 999 WR+", 10, "address setup"),
    (I80, "WR- T WR+", 30, "write pulse"),
    (I80, f"{WR} T WR- 999 WR+", 100, "strobe gap"),
    (I80, "WR- 50 WR+ T WR- 999 WR+", 150, "cycle time"),
    (I80, "WR- 999 =0c T WR+", 30, "data setup"),
    (I80_READ, "in RD- T RD+", 70, "read pulse"),
    (I80_READ, "in RD- 999 RD+ T out", 80, "bus release"),
    (BUSY_FLAG, "in RW+ 999 E+ T ? 999 E-", 160, "read access"),
    (BUSY_FLAG, f"{E} T E+ 999 E-", 37_000, "while busy"),
    (BUSY_FLAG, f"=01 {E} T E+ 999 E-", 1_520_000, "while busy"),
    (SERIAL, frame(setup="T"), 100, "STB setup"),
    (SERIAL, frame(hold="T"), 500, "STB hold"),
    (SERIAL, f"{frame()} T {frame()}", 500, "STB high"),
    (SERIAL, frame(low="T", high=400), 200, "SCK low"),
    (SERIAL, frame(low=400, high="T"), 200, "SCK high"),
    (SERIAL, frame(high="T"), 250, "SCK cycle"),
    (SERIAL, frame(late=400, low="T"), 100, "SI setup"),
    (SERIAL, frame(pause="T"), 1000, "wait between bytes"),
    (NEWHAVEN, "CS+ 999 CS- T WR- 999 WR+", 50, "select setup"),
    (NEWHAVEN, f"{WR} T CS+", 50, "select hold"),
    (NEWHAVEN, f"{WR} T =42", 100, "data hold"),
    (NEWHAVEN, f"{WR} T WR- 999 WR+", 750_050, "while busy"),
    (FUTABA_BUS, f"{WR} T WR- 999 WR+", 200_000, "while busy"),
    (FUTABA_BUS, f"=0e {WR} T WR- 999 WR+", 900_000, "while busy"),
    (FUTABA_BUS, f"=1b {WR} {LONG} =49 {WR} T WR- 999 WR+", 1_400_000,
     "while busy"),
    (FUTABA_BUS, f"=1b {WR} {LONG} =53 {WR} {LONG} {WR} T WR- 999 WR+",
     3_000_000, "while busy"),
    (CU40026_BUS, f"{WR} T WR- 999 WR+", 1_000_000, "while busy"),
    (CU40026_BUS, f"{WR} T ?BUSY WR- 999 WR+", 250_000, "while busy"),
    (CU40026_BUS, f"RS+ =50 {WR} T WR- 999 WR+", 100_000_000, "or reset"),
    (CU40026_BUS, "RESET+ T RESET-", 50_000_000, "reset pulse"),
]


@pytest.mark.parametrize("bus, script, ns, complaint", TIMES, ids=[
    f"{bus[0]}/{bus[1]}/{complaint}/{ns}" for bus, _, ns, complaint in TIMES])
def test_a_minimum_time(rig, bus, script, ns, complaint):
    model, wiring, start = bus

    def attempt(time):
        words = [str(time) if word == "T" else word for word in script.split()]
        return play(rig.wire(model, wiring), " ".join([start, *words]))

    assert attempt(ns) == ""
    assert complaint in attempt(ns - 1)


FAULTS = [
    (M68, f"in RW+ {E}", "without read-enable"),
    (BUSY_FLAG, f"RW+ {E}", "both sides drive the bus"),
    (BUSY_FLAG, "RW+ 999 E+", "both sides drive the bus"),
    (M68, "E+ 999 RS+ 999 E-", "moved during a strobe"),
    (M68, f"RESET- {E}", "during reset"),
    (M68, f"=a8 {E} 999 RS+ {E}", "invalid address 28"),
    (M68, "VCC-", "high without power"),
    (COLD, f"=0c {LONG} {E}", "before the first Function Set"),
    (I80_READ, "WR- 999 RD- 999 RD+ WR+", "both low"),
    (SERIAL, frame(word=0x7838), "start byte 78"),
    (SERIAL, "CS- 999 SCK- 999 SCK+ 999 CS+", "1 bits"),
    (FUTABA_BUS, "WR- 999 CS+ 999 WR+", "chip select moved"),
    (FUTABA_BUS, f"{WR} 134 ?BUSY {WR}", "while busy"),
    (CU40026_BUS, f"=1b {WR} {LONG} " * 7, "escapes are dead"),
]


@pytest.mark.parametrize("bus, script, complaint", FAULTS,
                         ids=[fault[2] for fault in FAULTS])
def test_a_fault(rig, bus, script, complaint):
    model, wiring, start = bus
    assert complaint in play(rig.wire(model, wiring), f"{start} {script}")


@pytest.mark.parametrize("ns, busy", [(134, 0), (135, 1), (200_000, 0)])
def test_busy_rises_late_and_falls_on_time(rig, ns, busy):
    display = rig.wire(FUTABA, "busy")
    assert play(display, f"CS- {LONG} {WR} {ns} ?BUSY") == ""
    assert display.state.sampled >> Line.BUSY == busy


def test_a_byte_written_while_busy_is_lost(rig):
    display = rig.wire(FUTABA, "busy")
    play(display, f"CS- {LONG} =41 {WR} 999 =42 {WR} {LONG} =43 {WR}")
    assert (display.glass.text, display.state.lost) == ("AC", 1)


@pytest.mark.parametrize("settings, data, complaint", [
    ("19200 parenb", "AB", ""),
    ("9600 parenb", "A", "9600 baud"),
    ("19200 parenb parodd", "A", "wrong parity"),
    ("19200 parenb crtscts", "A", "flow control"),
    ("19200 parenb", "\\016A", "while busy"),
    ("19200 parenb", "\\033S", "flickerless")])
def test_the_uarts_checks(rig, settings, data, complaint):
    display = rig.wire(CU20045, "ldisc")
    display.control([("wait", LONG)])
    rig.guest.run(f"(stty raw {settings} <&1; printf '{data}') >{display.tty}")
    rig.settle()
    trouble = " ".join(rig.trouble())
    assert complaint in trouble if complaint else display.glass.text == data


def test_a_break_is_a_fault(rig):
    display = rig.wire(CU20045, "ldisc")
    with rig.guest.open(display.tty) as tty:
        tty.ioctl(0x5409)  # TCSBRK
    assert "self-test" in rig.trouble()[0]


def test_the_stock_driver_is_caught_without_a_hold_time(rig):
    """It changes the data right after the strobe, and counts on a slow CPU."""
    rig.spin(False)
    display = rig.display(NEWHAVEN_HD, "m68-4", stock=True)
    display.set(excused=1)
    assert all("data hold: 0 ns" in line for line in rig.trouble() or [""])
