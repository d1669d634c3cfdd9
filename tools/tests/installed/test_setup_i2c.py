# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup on an I2C adapter: the rule that it writes, and its names.

test_services.py has udev itself follow such a rule.
"""

import re
import shutil
from fnmatch import fnmatchcase

import pytest

USB = "pci0000:00/0000:00:14.0"
PI = ("platform/soc/fe804000.i2c/i2c-1", "bcm2835 (i2c@7e804000)")
CP2112 = (f"{USB}/usb1/1-2/1-2:1.0/0003:10C4:EA90.0003/i2c-7",
          "CP2112 SMBus Bridge on hidraw0")
MUX = "platform/soc/fe804000.i2c/i2c-1/i2c-22", "i2c-1-mux (chan_id 0)"

# An adapter, itself after a renumbering, and a neighbour that is like it
RENUMBERED = {
    "header": (PI, ("platform/soc/fe804000.i2c/i2c-3", PI[1]), MUX),
    "HID bridge": (
        CP2112,
        (f"{USB}/usb3/3-2/3-2:1.0/0003:10C4:EA90.001A/i2c-12",
         "CP2112 SMBus Bridge on hidraw4"),
        (f"{USB}/usb1/1-12/1-12:1.0/0003:10C4:EA90.0003/i2c-7", CP2112[1])),
    "behind a hub": (
        (f"{USB}/usb1/1-1/1-1.4/1-1.4:1.0/i2c-5",
         "i2c-tiny-usb at bus 001 device 004"),
        (f"{USB}/usb2/2-1/2-1.4/2-1.4:1.0/i2c-6",
         "i2c-tiny-usb at bus 002 device 017"),
        (f"{USB}/usb1/1-1/1-1.3/1-1.3:1.0/i2c-5",
         "i2c-tiny-usb at bus 001 device 004")),
    "multiplexer": (
        MUX,
        ("platform/soc/fe804000.i2c/i2c-2/i2c-9", "i2c-2-mux (chan_id 0)"),
        ("platform/soc/fe804000.i2c/i2c-1/i2c-23", "i2c-1-mux (chan_id 1)")),
    "odd name": (("i2c-0", 'a "[b]" | $c'), ("i2c-4", 'a "[b]" | $c'),
                 ("i2c-0", "b")),
}


def plug_in(pc, path, title):
    pc.put(f"sys/devices/{path}/name", f"{title}\n")
    link = pc.root / "sys/bus/i2c/devices" / path.rpartition("/")[2]
    link.parent.mkdir(parents=True, exist_ok=True)
    link.symlink_to(f"../../../devices/{path}")
    return f"/dev/{link.name}"


def unplug_all(pc):
    for folder in "sys/bus", "sys/devices":
        shutil.rmtree(pc.root / folder)


def rules(pc):
    return {path.name: path.read_text()
            for path in pc.root.glob("etc/udev/rules.d/*")}


def matches(rule, path, title):
    return all(fnmatchcase(text, re.search(rf'{key}=="(.*?)"', rule)[1])
               for key, text in [("DEVPATH", f"/devices/{path}"),
                                 (r"ATTR\{name\}", title)])


@pytest.mark.parametrize("kind", RENUMBERED)
def test_an_adapter_is_known_under_another_number(pc, kind):
    first, later, neighbour = RENUMBERED[kind]
    pc.setup(f"16t202da1j {plug_in(pc, *first)}")
    rule, = rules(pc).values()
    assert [matches(rule, *each) for each in (first, later, neighbour)] == [
        True, True, False]

    unplug_all(pc)
    port = plug_in(pc, *later)
    assert "Nothing to change" in pc.setup(f"16t202da1j {port}").out
    pc.setup(f"--remove {port}")
    assert rules(pc) == {}


def test_a_backpack_is_set_up_and_removed_again(pc):
    port = plug_in(pc, *CP2112)
    before = pc.snapshot()
    result = pc.setup(f"16t202da1j {port} addr=0x3f")
    assert result.pins["SDA"] == "SDA, to the backpack"
    # The name is stored on people's computers, so it must never change.
    name = "i2c-cp2112-f031d3b9-0x3f"
    assert 'ATTR{new_device}="16t202da1j 0x3f"' in rules(pc)[
        f"77-charvfd-{name}.rules"]
    pc.setup(f"--set overflow=wrap {port}")
    assert pc.get("etc/charvfd.conf").splitlines()[1:] == [
        f"[/dev/vfd/by-path/{name}]", "charset = hd44780", "overflow = wrap"]
    pc.setup(f"--remove {port}")
    assert pc.snapshot().keys() - before.keys() == {
        "etc/charvfd.conf.charvfd-1"}


def test_each_address_is_a_display_of_its_own(pc):
    port = plug_in(pc, *PI)
    pc.setup(f"16t202da1j {port}")
    assert "Another display" in pc.setup(f"pt6314 {port} addr=0x26").text
    assert "has several displays" in pc.refuses(f"--set font=auto {port}")
    pc.setup(f"pt6314 {port} addr=0x26 --remove")
    assert [name[-10:] for name in rules(pc)] == ["0x27.rules"]


def test_an_unplugged_adapters_display_can_be_removed(pc):
    port = plug_in(pc, *CP2112)
    pc.setup(f"16t202da1j {port}")
    unplug_all(pc)
    link = re.search(r"These are: (\S+)", pc.setup(f"--remove {port}").text)[1]
    pc.setup(f"--remove {link}")
    assert rules(pc) == {}


def test_only_a_free_address_on_a_known_adapter_is_taken(pc):
    assert "Is the bridge plugged in" in pc.refuses("16t202da1j /dev/i2c-1")
    plug_in(pc, *PI)
    assert f"/dev/i2c-1 ({PI[1]})" in pc.refuses("16t202da1j /dev/i2c-0")
    pc.put(f"sys/devices/{PI[0]}/1-0027/name", "pcf8574\n")
    assert "taken by pcf8574" in pc.refuses("16t202da1j /dev/i2c-1")
    plug_in(pc, "platform/soc/fe804000.i2c/i2c-2", PI[1])
    assert "differ only in their numbers" in pc.refuses(
        "16t202da1j /dev/i2c-2")
