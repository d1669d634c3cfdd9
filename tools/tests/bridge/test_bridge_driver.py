# SPDX-License-Identifier: GPL-2.0
"""The bridge in the guest: from its pty, through the driver, to the dots."""
import pytest

from bridge_guest import PORT, GuestBridge, install, until
from bridge_messages import PROGRAMS, SHOWN
from rig import BA63, FUTABA, LD220, MD8, NEWHAVEN_HD, dots

SALE = b"\x1fC\0\x0cTea 2.50\x1f$\1\2Total 12.50"


def test_a_till_on_a_module_of_another_kind(rig):
    display = rig.display(NEWHAVEN_HD, "m68-4")
    display["brightness"] = 3
    bridge = GuestBridge(display, "escpos")
    bridge.send(SALE + b"\x1bt\x02 \x9c\x1fC\1\x1fX\1")
    bridge.until(lambda glass: (glass.text, glass.cursor, glass.brightness)
                 == ("Tea 2.50\nTotal 12.50 £", (13, 1), 25))

    bridge.send(b"\x1b@\x1b&\1AA\1\x7f\x1b%\1A")
    bridge.until(lambda glass: glass.brightness == 75 and not glass.cursor
                 and glass.cell(0, 0).dots == dots(*["#...."] * 7))

    bridge.send(b"\x1fX\2\x1fE\x0a")
    bridge.until(lambda glass: glass.dark)
    bridge.until(lambda glass: not glass.dark and glass.brightness == 50)
    bridge.stop()
    display.vfd("\fnext")
    bridge.until(lambda glass: (glass.text, glass.brightness) == ("next", 75))
    assert bridge.log == []


def test_a_pole_display_is_unplugged_and_comes_back(rig):
    display = rig.display(LD220, "ldisc")
    bridge = GuestBridge(display, f"escpos --device {display.tty}")
    bridge.send(SALE + b"\x1fX\1")
    bridge.shows("Tea 2.50\nTotal 12.50")
    display.unbind()
    bridge.send(b"\x0cMilk 1.10\x1fX\2")
    until(rig.guest, lambda: bridge.log)
    display.bind()
    bridge.until(lambda glass: (glass.text, glass.brightness)
                 == ("Milk 1.10", 50))
    assert len(bridge.log) == 2


def test_bars_and_digits_on_a_module_without_glyphs(rig):
    bridge = GuestBridge(rig.display(BA63, "ldisc"), "matrix-orbital")
    bridge.send(b"\xfeh\xfe|\1\1\0\x0e\xfe|\1\2\0\x0b\xfem\xfeo\1\x0a\7")
    bridge.shows("███      7\n██")


@pytest.mark.slow
def test_a_smaller_display_is_named_at_the_start(rig):
    bridge = GuestBridge(rig.display(MD8, "spi"), "escpos")
    assert "only 8x1, but the program assumes 20x2" in bridge.log[0]
    bridge.send(SALE)
    bridge.shows("Tea 2.50")


def test_no_setting_of_the_display_garbles_the_text(rig):
    display = rig.display(FUTABA)
    bridge = GuestBridge(display, "matrix-orbital --code-page utf-8")
    for name, value, shown in [
            ("overflow", "wrap", "é"), ("overflow", "marquee", "é"),
            ("line_ends", "file", "é"), ("terminal", "on", "é"),
            ("terminal", "off", "é"), ("charset", "rom", "?")]:
        display[name] = value
        rows = [f"{name} {value}".ljust(19) + "é"] * 4
        bridge.send(b"\xfeR\x0c" + "".join(rows).encode())
        bridge.shows("\n".join(rows).replace("é", shown))
    assert len(bridge.log) == 2


def test_the_filter_can_be_written_to_the_display(rig):
    display = rig.display(FUTABA)
    install(rig.guest)
    rig.guest.put("/tmp/sale", SALE)
    rig.guest.run("charvfd-bridge escpos --size 20x2 </tmp/sale >/tmp/frames"
                  " && cat /tmp/frames >/dev/vfd0")
    assert display.glass.text == "Tea 2.50\nTotal 12.50"


@pytest.mark.slow
def test_debians_pyserial_in_the_guest(rig):
    rig.guest.install("python3-serial")
    display = rig.display(LD220, "serdev")
    for language, messages in PROGRAMS.values():
        bridge = GuestBridge(display, language)
        rig.guest.put("/tmp/till.py", f"""\
import serial, time
for message in {messages!r}:
    with serial.Serial({PORT!r}, 9600, parity="O") as port:
        port.write(message)
    time.sleep(0.1)
""")
        rig.guest.run("python3 /tmp/till.py")
        bridge.shows(SHOWN)
        bridge.stop()
        bridge.shows("")
