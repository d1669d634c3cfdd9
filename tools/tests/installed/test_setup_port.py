# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup on a serial port, with the real systemctl in another root."""

import pytest

import boards
from setup_computers import BY_ID, pi

UNITS = "etc/systemd/system"
INSTANCE = (r"serial-by\x2did-usb\x2dFTDI_FT232R_USB_UART_A50285BI"
            r"\x2dif00\x2dport0")
NORITAKE = "cu20045scpb-t23a"


def drop_in(instance):
    return f"{UNITS}/charvfd-attach@{instance}.service.d/charvfd-setup.conf"


def enabled(computer):
    return sorted(path.stem.partition("@")[2] for path in
                  computer.root.glob(f"{UNITS}/*.wants/charvfd-attach@*"))


def rules(computer):
    return [line for path in computer.root.glob("etc/udev/rules.d/*.rules")
            for line in path.read_text().splitlines() if line[0] != "#"]


@pytest.mark.parametrize("port", ["/dev/ttyUSB0", "ttyUSB0", f"/dev/{BY_ID}"])
def test_an_adapter_is_set_up_by_its_id_and_removed_again(pc, port):
    before = pc.snapshot()
    result = pc.setup(f"{NORITAKE} {port}")
    assert pc.get(drop_in(INSTANCE)).splitlines()[1:] == [
        "[Service]", "Environment=MODEL=noritake,cu20045scpb-t23a "
        '"LINE=-s 19200 -8 -e -1"']
    assert enabled(pc) == [INSTANCE]
    assert rules(pc) == [
        f'ACTION!="remove", SUBSYSTEM=="tty", SYMLINK=="{BY_ID}", '
        'ENV{ID_MM_DEVICE_IGNORE}="1", ENV{ID_MM_PORT_IGNORE}="1"']
    assert result.pins["RXD"] == "TXD" and "level shifter" in result.text

    after = pc.snapshot()
    assert "Nothing to change" in pc.setup(f"{NORITAKE} {port}").out
    assert pc.snapshot() == after
    pc.setup(f"--remove {port}")
    assert pc.snapshot() == before


def test_a_port_without_an_id_keeps_its_name_and_takes_settings(pc):
    pc.setup(f"{NORITAKE} /dev/ttyS1")
    pc.setup("m0420sd-204mdar1-c /dev/ttyS1 baud=9600 parity=none")
    assert ('MODEL=newhaven,m0420sd-204mdar1-c "LINE=-s 9600 -8 -n -1"'
            in pc.get(drop_in("ttyS1")))
    assert [' KERNEL=="ttyS1", ' in rule for rule in rules(pc)] == [True]
    assert not list(pc.root.rglob("*.charvfd-*"))


@pytest.mark.parametrize("link", [
    "serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0",
    "serial/by-id/usb-Müller_+_Söhne_#1@x=y-if00"])
def test_a_link_is_escaped_as_systemd_does(pc, link):
    pc.plug_in("ttyACM0", link)
    pc.setup(f"{NORITAKE} /dev/{link}")
    assert enabled(pc) == [instance(link)]
    assert "Nothing to change" in pc.setup(f"{NORITAKE} /dev/{link}").out


BY_PATH = "serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0"
CH340 = "serial/by-id/usb-1a86_USB_Serial-if00-port0"


def plug_in_usb(computer, serial):
    usb = computer.put("sys/devices/usb1/1-2/idVendor").parent
    if serial:
        (usb / "serial").write_text(f"{serial}\n")
    computer.put("sys/devices/usb1/1-2/1-2:1.0/ttyUSB1/uevent")
    (computer.root / "sys/class/tty/ttyUSB1").mkdir()
    (computer.root / "sys/class/tty/ttyUSB1/device").symlink_to(
        usb / "1-2:1.0/ttyUSB1")
    for link in CH340, BY_PATH:
        computer.plug_in("ttyUSB1", link)


def instance(link):
    return boards.run("systemd-escape", link).strip()


@pytest.mark.parametrize("serial, link", [
    (None, BY_PATH), ("0001", BY_PATH), ("A9M9DV3R", CH340)])
def test_an_adapter_without_a_serial_number_is_known_by_its_socket(
        pc, serial, link):
    plug_in_usb(pc, serial)
    said = pc.setup(f"{NORITAKE} /dev/ttyUSB1").text
    assert enabled(pc) == [instance(link)]
    assert ("Keep it in that socket" in said) == (link == BY_PATH)


def test_a_shared_id_is_obeyed_with_a_warning_and_can_be_left(pc):
    plug_in_usb(pc, None)
    assert "an Arduino" in pc.setup(f"{NORITAKE} /dev/{CH340}").text
    assert enabled(pc) == [instance(CH340)]
    pc.setup(f"{NORITAKE} /dev/ttyUSB1")
    assert enabled(pc) == [instance(BY_PATH)]
    assert f"[/dev/{BY_PATH}]" in pc.get("etc/charvfd.conf")


@pytest.mark.parametrize("module, is_pole", [
    ("ld220", True), ("ba63", True), (NORITAKE, False)])
def test_a_pole_display_comes_with_a_word_on_tills(pc, module, is_pole):
    said = pc.setup(f"{module} /dev/ttyS1").text
    assert ("must be pointed at the bridge" in said,
            "chained behind the display" in said) == (is_pole, is_pole)


def test_an_id_too_long_for_a_unit_is_passed_over(pc):
    pc.plug_in("ttyACM0", "serial/by-id/usb" + "-x" * 50)
    pc.setup(f"{NORITAKE} /dev/ttyACM0")
    assert enabled(pc) == ["ttyACM0"]


def test_a_service_enabled_by_hand_does_not_attach_the_port_twice(pc):
    for name in "ttyUSB0", "ttyS1":
        boards.run("systemctl", f"--root={pc.root}", "enable",
                   f"charvfd-attach@{name}")
    pc.setup(f"{NORITAKE} /dev/ttyUSB0")
    assert enabled(pc) == [INSTANCE, "ttyS1"]
    pc.setup("--remove")
    assert enabled(pc) == ["ttyS1"]


def test_removal_takes_one_port_or_all_even_unplugged(pc):
    for port in "ttyUSB0", "ttyS1":
        pc.setup(f"{NORITAKE} {port}")
    pc.setup(f"{NORITAKE} ttyS1 --remove")
    assert enabled(pc) == [INSTANCE]
    (pc.root / "dev" / BY_ID).unlink()
    assert BY_ID in pc.setup("--remove ttyUSB0").text
    pc.setup("--remove")
    assert enabled(pc) == rules(pc) == []


def test_the_users_own_override_is_kept_and_named(pc):
    name = f"{UNITS}/charvfd-attach@ttyS1.service.d/override.conf"
    path = pc.put(name, '[Service]\nEnvironment="LINE=-s 300"\n')
    assert "override.conf has the last" in pc.setup(f"{NORITAKE} ttyS1").text
    pc.setup("--remove")
    assert path.exists()


def test_only_a_free_serial_port_is_taken(pc):
    assert "Did you mean /dev/ttyUSB0?" in pc.refuses(f"{NORITAKE} ttyusb0")
    pc.put("dev/sda")
    assert "not a serial port" in pc.refuses(f"{NORITAKE} /dev/sda")
    pc.put("sys/class/tty/console/active", "tty0 ttyS1\n")
    assert "serial console" in pc.refuses(f"{NORITAKE} /dev/ttyS1")


def test_the_mini_uart_cannot_send_parity(tmp_path):
    computer = pi(tmp_path)
    computer.plug_in("ttyS0", "serial0")
    assert "use the wiring uart" in computer.refuses(
        f"{NORITAKE} /dev/serial0")


def test_a_set_up_of_the_first_version_needs_no_change(pc):
    """Do not change these: they are on people's computers."""
    heading = ("# Written by charvfd-setup, which replaces or removes this "
               "file.\n")
    pc.put(drop_in(INSTANCE),
           f"{heading}[Service]\nEnvironment=MODEL=noritake,cu20045scpb-t23a "
           '"LINE=-s 19200 -8 -e -1"\n')
    pc.put(f"etc/udev/rules.d/77-charvfd-{INSTANCE}.rules",
           f"{heading}# ModemManager would send AT commands to the display.\n"
           f'ACTION!="remove", SUBSYSTEM=="tty", SYMLINK=="{BY_ID}", '
           'ENV{ID_MM_DEVICE_IGNORE}="1", ENV{ID_MM_PORT_IGNORE}="1"\n')
    boards.run("systemctl", f"--root={pc.root}", "enable",
               f"charvfd-attach@{INSTANCE}.service")
    assert "Nothing to change" in pc.setup(f"{NORITAKE} ttyUSB0").out


def test_a_drop_in_of_the_first_version_is_understood(pc):
    """Do not change these: they are on people's computers."""
    stored = [
        pc.put("etc/systemd/system/charvfd-attach@ttyS1.service.d/"
               "charvfd-setup.conf",
               "[Service]\nEnvironment=MODEL=noritake,cu20045scpb-t23a "
               '"LINE=-s 19200 -8 -e -1"\n'),
        pc.put("etc/udev/rules.d/77-charvfd-ttyS1.rules", "# a rule\n")]
    pc.setup("--remove")
    assert [path.exists() for path in stored] == [False, False]
    assert not stored[0].parent.exists()
