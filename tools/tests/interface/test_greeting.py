# SPDX-License-Identifier: GPL-2.0
"""What a display shows before the first write, and after the last."""
import re
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from rig import CU20045, FUTABA, MD8, NEWHAVEN_HD, SAMSUNG
from text_interfaces import LCD_WAYS

SERVERS = (*LCD_WAYS, "off")
# The kernel's last words after each command
LAST_WORDS = {"poweroff": "Power down", "halt": "System halted",
              "reboot": "Restarting system"}


def shut_down(rig, command):
    """Returns the text that each display is left with."""
    guest = rig.guest
    rig.check()
    earlier = len(guest.console())
    deadline = time.monotonic() + guest.timeout
    # A halted guest neither answers nor ends.
    with ThreadPoolExecutor() as pool:
        pool.submit(guest.run, f"{command} -f")
        while (LAST_WORDS[command] not in guest.console()[earlier:]
               and time.monotonic() < deadline):
            time.sleep(0.05)
        console = guest.console()[earlier:]
        guest.stop()
    assert LAST_WORDS[command] in console and "violation" not in console
    return [display.unpack(bytes.fromhex("".join(re.findall(
        rf"glass {display.sim_name} (\w+)", console)))).text
        for display in rig.displays]


@pytest.mark.parametrize("server", SERVERS)
def test_the_device_trees_greeting_is_the_first_text_sent(rig, server):
    rig.modprobe("charvfd", lcd=server)
    display = rig.display(SAMSUNG, props={"greeting": r"Hotel Nord\nopen"})
    assert display.glass.text == "Hotel Nord\nopen"
    assert b"Linux" not in display.taken
    display.vfd("hi")
    assert display.glass.text == "hi"


@pytest.mark.parametrize("server", LCD_WAYS)
def test_dev_lcd_removes_the_greeting_of_each_new_display(rig, server):
    rig.modprobe("charvfd", lcd=server)
    display = rig.display(SAMSUNG, props={"greeting": "Welcome"})
    for _ in range(2):
        assert display.glass.text == "Welcome"
        display.lcd("\x1b[Hhi")
        assert display.glass.text == "hi"
        display.unbind()
        display.bind()


@pytest.mark.parametrize("server", SERVERS)
def test_a_greeting_shows_until_something_is_written(rig, server):
    rig.modprobe("charvfd", lcd=server)
    display = rig.display(SAMSUNG)
    default = display.glass.text
    for value, text in [("Welcome", "Welcome"), ("none", ""),
                        ("default", default), ("", ""),
                        (r"one\ntwo\nthree", "one\ntwo"), ("a\nb", "a\nb")]:
        display["greeting"] = value
        assert display.glass.text == text

    display.vfd("12.50")
    display["greeting"] = "Too late"
    assert display.glass.text == "12.50"


def test_rows_that_a_display_lacks_are_dropped(rig):
    display = rig.display(MD8, "spi", props={"greeting": r"Hi\nthere"})
    assert display.glass.text == "Hi"


@pytest.mark.parametrize("server, command, message", [
    ("native", "poweroff", "Power off."), ("native", "halt", "Halted."),
    ("native", "reboot", "Restarting."),
    ("charlcd", "poweroff", "Power off."),
    pytest.param("charlcd", "halt", "System Halted.", marks=pytest.mark.slow),
    pytest.param("charlcd", "reboot", "Reloading\nSystem...",
                 marks=pytest.mark.slow)])
def test_the_default_goodbye(rig, server, command, message):
    rig.modprobe("charvfd", lcd=server)
    first, second = rig.display(NEWHAVEN_HD), rig.display(FUTABA)
    first["terminal"] = "on"
    first.vfd("Living room temp 51 C\nsecond row")
    second.vfd("stays")
    assert shut_down(rig, command) == [message, "stays"]


@pytest.mark.parametrize("server", LCD_WAYS)
def test_the_owners_goodbye(rig, server):
    rig.modprobe("charvfd", lcd=server)
    for value in r"Closed\nfor today", "none", "Bye":
        display = rig.display(SAMSUNG)
        display.vfd("12.50")
        display["goodbye"] = value
    assert shut_down(rig, "reboot") == ["Closed\nfor today", "", "Bye"]


@pytest.mark.parametrize("wiring", ["ldisc", "serdev"])
@pytest.mark.parametrize("value, text", [
    ("default", "12.50"), ("none", ""), ("Closed", "Closed")])
def test_the_goodbye_of_a_display_that_is_removed(rig, wiring, value, text):
    display = rig.display(CU20045, wiring)
    display["goodbye"] = value
    display.vfd("12.50")
    assert display.glass.text == "12.50"
    display.unbind()
    assert display.peek().text == text
