# SPDX-License-Identifier: GPL-2.0
"""The simulator convicts what the modules' manuals forbid."""
import pytest

from rig import BA63, CD5220, CU_U, CU_UX, LD220, MD8, SD16, Line

pytestmark = pytest.mark.quick

ESCPOS = {
    b"\x1f@": "self-test", b"\x1b=\x01": "printer", b"\x1b=1": "printer",
    b"\x1b=\x03": "printer", b"\x1b=3": "printer", b"\x1bs\x01": "EEPROM",
    b"\x1fs\x01": "EEPROM", b"\x1f:": "macro", b"\x1f^": "macro",
    b"\x1fT": "clock", b"\x1fU": "clock", b"\x1bW": "window",
    b"\x1f(": "stored settings", b"\x1bQA": "string mode",
    b"\x1b&\x01AA": "glyph", b"\x1b@A": "while busy"}
WINCOR = {b"\x1b[0c": "reply", b"\x1b[?2;00;2;2;20c": "the self-test",
          b"\n": "line feed", b"x" * 21: "row's end"}
LOGIC_CONTROLS = {b"\x01": "printer", b"\x10\x01": "printer",
                  b"\x05": "marquee", b"\x1bd": "command set",
                  b"\x03Aabcde": "glyph", b"\x0f": "IBM",
                  b"\x1fA": "while busy"}
IBM = {b"\x0f": "self-test", b"\x05": "marquee", b"\x00\x0f": ""}
FUTABA_SD01 = {b"\x0f": "every dot", b"\x1fA": "while busy"}
MATRIX_ORBITAL = {
    b"\xfeY\x01": "remember is on", b"\xfe9\x33": "baud rate",
    b"\xfe3\x50": "address", b"\xfe\x93\x01": "turning remember on",
    b"\xfe@" + b"x" * 80: "start screen", b"\xfeW\x01": "output"}


def verdict(rig, display):
    found = " ".join(rig.trouble())
    display.dip()
    display.set(excused=0, mark=0)
    return found


@pytest.mark.parametrize("model, cases", [
    (LD220, ESCPOS), (CD5220, ESCPOS), (BA63, WINCOR),
    ("pd3000", LOGIC_CONTROLS), ("surepos-vfd", IBM),
    ("m202sd01lj", FUTABA_SD01), ("vk202-25", MATRIX_ORBITAL)])
def test_a_serial_displays_forbidden_commands(rig, model, cases):
    display = rig.wire(model, "ldisc", baud=9600)
    parity = "parenb parodd" if model == BA63 else "-parenb"
    rig.guest.run(f"stty -F {display.tty} 9600 raw {parity}")
    with rig.guest.open(display.tty) as port:
        assert verdict(rig, display) == ""
        for data, harm in {b"plain\r": "", **cases}.items():
            port.write(data)
            rig.settle()
            found = verdict(rig, display)
            assert harm in found and bool(harm) == bool(found), data


def test_a_ba63_is_deaf_at_power_on(rig):
    display = rig.wire(BA63, "ldisc")
    rig.guest.run(f"stty -F {display.tty} 9600 raw parenb parodd; "
                  f"printf x >{display.tty}")
    rig.settle()
    assert "too soon after power-on" in verdict(rig, display)


CIG_TIMES = {"setup": 1000, "low": 1000, "high": 1000, "gap": 2000,
             "hold": 1000, "idle": 1000}


def clock_in(display, *frames, **times):
    """Plays a host that sends frames of bytes, in the module's bit order."""
    ns = CIG_TIMES | times
    low_first = display.model.protocol == "cig"
    idle = 1 << Line.SCK | 1 << Line.RESET
    steps = [("levels", idle | 1 << Line.CS),
             ("outputs", idle | 1 << Line.CS | 1 << Line.SI), ("wait", 10**9)]
    if "enable" in times:
        idle |= 1 << Line.E
        steps += [("outputs", idle | 1 << Line.CS | 1 << Line.SI),
                  ("levels", idle | 1 << Line.CS), ("wait", ns["enable"])]
    for frame in frames:
        steps += [("levels", idle), ("wait", ns["setup"])]
        for index in range(8 * len(frame)):
            shift = index % 8 if low_first else 7 - index % 8
            data = idle | (frame[index // 8] >> shift & 1) << Line.SI
            after = ("hold" if index == 8 * len(frame) - 1 else
                     "gap" if index % 8 == 7 else "high")
            steps += [("levels", data & ~(1 << Line.SCK)), ("wait", ns["low"]),
                      ("levels", data), ("wait", ns[after])]
        steps += [("levels", idle | 1 << Line.CS), ("wait", ns["idle"])]
    display.control(steps)


START = (b"\xec", b"\xe0\x07", b"\xe4\xf0", b"\x20        ", b"\xe8")


def test_the_8_mds_example_glyph(rig):
    display = rig.wire(MD8, "3wire")
    clock_in(display, *START, bytes.fromhex("427f09090901"), b"\x20\x02ok")
    assert display.peek().cell(0, 0).dots[:7] == (
        0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x10)
    assert display.peek().text[1:] == "ok"


def test_the_16_sd_starts_at_the_right_as_its_sheet_draws_it(rig):
    display = rig.wire(SD16, "3wire", mirrored=1)
    clock_in(display, b"\xec", b"\xe4\xf0", b"\x20" + b"ab".ljust(16), b"\xe8")
    assert display.peek().text == "ba".rjust(16)


def test_a_clock_board_wants_en_first(rig):
    display = rig.wire(MD8, "3wire", enable=True)
    clock_in(display, *START, enable=99 * 10**6)
    assert "100 ms between EN" in verdict(rig, display)


def test_the_8_mds_limits(rig):
    display = rig.wire(MD8, "3wire")
    for times, rule in [
            ({"setup": 999}, "STB setup"), ({"gap": 1999}, "between bytes"),
            ({"hold": 999}, "STB hold"), ({"idle": 999}, "STB high"),
            ({"low": 999}, "SCK cycle"),
            ({"low": 699, "high": 1400}, "SCK low"),
            ({"low": 1400, "high": 699}, "SCK high")]:
        clock_in(display, *START, **times)
        assert rule in verdict(rig, display), times
    for frame, rule in {b"\xe9": "every dot", b"\xeb": "every dot",
                        b"\xe0\x0f": "digits", b"\x27ab": "last cell",
                        b"\xe4\x01\xe8": "second command"}.items():
        clock_in(display, *START, frame)
        assert rule in verdict(rig, display), frame


@pytest.mark.parametrize("model, frames, rule", [
    (CU_U, [b"\xf8\x38", b"\xfaA"], "straight after Function Set"),
    (CU_U, [b"\xf8\x38", b"\xf8\x93", b"\xfaA", b"\xfaB"], "row's end"),
    (CU_U, [b"\xf8\x38", b"\xf8\x01", b"\xf8\x0c"], "while busy"),
    (CU_UX, [b"\xf8\x3a", b"\xf8\x0c"], "200%")])
def test_a_cu_us_rules(rig, model, frames, rule):
    display = rig.wire(model, "3wire")
    clock_in(display, *frames)
    assert rule in verdict(rig, display)
