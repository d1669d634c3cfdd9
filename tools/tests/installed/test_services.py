# SPDX-License-Identifier: GPL-2.0
"""What charvfd-setup starts, on a running Debian with its systemd and udev.

What the serial ports and the I2C adapter send is fed to the simulator. A boot
is slow, so all tests share one machine, and each leaves its display set up.
"""

import re
import time

import pytest

from debian_machine import TIMEOUT_S, Machine
from debian_root import Debian, in_debian
from rig import CU20045, LD220, SAMSUNG

# The serial numbers of two USB adapters. Many adapters have the second.
PLAYER, TILL = "A", "0001"
PORT = "/run/charvfd-bridge0/port"
TRACING = "/sys/kernel/tracing"

MPD_CONF = """\
music_directory "/var/lib/mpd/music"
db_file "/var/lib/mpd/tag_cache"
user "mpd"
bind_to_address "127.0.0.1"
zeroconf_enabled "no"
audio_output {
    type "null"
    name "none"
}
"""
MAKE_SONG = """python3 -c 'if True:
    import wave
    with wave.open("/var/lib/mpd/music/Blue Train.wav", "w") as song:
        song.setparams((1, 1, 8000, 0, "NONE", ""))
        song.writeframes(bytes(8000 * 600))'"""


@pytest.fixture(scope="module")
def machine(tmp_path_factory):
    with Debian(tmp_path_factory.mktemp("services")) as debian:
        debian.install_charvfd()
        debian.sh(f"""
            apt-get -qq update; apt-get install -y mpd mpc
            {MAKE_SONG}
            systemctl enable mpd
            useradd cashier; useradd stranger""")
        (debian.root / "etc/mpd.conf").write_text(MPD_CONF)
        with Machine(debian, [PLAYER, TILL]) as running:
            running.boot()
            running.until(f"[ -e {by_id(PLAYER)} ] && [ -e {by_id(TILL)} ]")
            yield running


def by_id(adapter):
    return f"/dev/serial/by-id/usb-QEMU_QEMU_USB_SERIAL_{adapter}-if00-port0"


def set_up(machine, arguments):
    return " ".join(machine.sh(f"charvfd-setup {arguments} 2>&1").split())


def refused(machine, arguments):
    return machine.sh(f"if charvfd-setup {arguments} 2>&1; then exit 1; fi")


class Watcher:
    """A simulated module that gets all that an adapter has sent."""

    def __init__(self, machine, rig, adapter, model):
        self.machine, self.adapter = machine, adapter
        self.module = rig.wire(model, "ldisc")
        self.count = 0

    @property
    def glass(self):
        new = self.machine.sent(self.adapter)[self.count:]
        self.count += len(new)
        self.module.feed(new)
        return self.module.glass

    def sees(self, pattern, brightness=None):
        deadline = time.monotonic() + TIMEOUT_S / 5
        while not (re.search(pattern, (glass := self.glass).text)
                   and brightness in (None, glass.brightness)):
            assert time.monotonic() < deadline, (
                glass, self.machine.sh("journalctl -n 40"))
            time.sleep(0.2)


def assert_has_no_privileges(machine, program):
    status = machine.sh(f"cat /proc/$(pidof {program})/status")
    assert re.search(r"^Uid:\s+6[1-5]\d{3}\b", status, re.M), status
    assert re.findall(r"^(?:CapBnd|NoNewPrivs|Seccomp):\s+0*(\w+)", status,
                      re.M) == ["0", "1", "2"]


@pytest.fixture
def player(machine, rig):
    set_up(machine, f"{CU20045} {by_id(PLAYER)} --show music,clock "
                    "--set 'show_time_format=Time #1 %Y'")
    return Watcher(machine, rig, PLAYER, CU20045)


@pytest.fixture
def till(machine, rig):
    said = set_up(machine, f"{LD220} $(readlink -f {by_id(TILL)}) "
                           "--bridge escpos --user cashier")
    assert f"enter the port {PORT}" in said
    assert "known by its USB socket" in said
    return Watcher(machine, rig, TILL, LD220)


def send(machine, message):
    machine.sh(f"""runuser -u cashier -- python3 -c 'if True:
        import serial
        with serial.Serial("{PORT}", 9600) as port:
            port.write(bytes.fromhex("{message.hex()}"))'""")


@in_debian
def test_show_plays_along_and_follows_its_display(machine, player):
    player.sees(r"Time #1 \d{4}")
    assert_has_no_privileges(machine, "charvfd-show")
    machine.sh("mpc -w update; mpc add /; mpc play")
    player.sees("Blue Train")

    machine.unplug(PLAYER)
    machine.until("! pidof charvfd-show")
    machine.sh("mpc stop")
    machine.plug(PLAYER)
    player.sees(r"Time #1 \d{4}")


@in_debian
def test_the_sandbox_hides_nothing_that_show_needs(machine, player):
    machine.sh("""
        hostname jukebox
        runuser -u stranger -g charvfd -- sh -c 'echo news >/run/charvfd/text'
        """)
    display = by_id(PLAYER)
    set_up(machine, f"--show status {display}")
    player.sees("jukebox")
    set_up(machine, f"--show text=/run/charvfd/text {display} "
                    "--set show_night=00:00-23:59")
    player.sees("news", brightness=25)

    machine.sh("sed -i /show_night/d /etc/charvfd.conf")
    set_up(machine, "--apply")
    player.sees("news", brightness=100)
    set_up(machine, f"--remove --show {display}")
    assert machine.sh("pidof charvfd-show || true") == ""


@in_debian
def test_a_till_reaches_its_display_through_the_bridge(machine, till):
    send(machine, b"\x1fC\0\x1fX\2\x0cTea 2.50\x1f$\1\2Total 12.50")
    till.sees("^Tea 2.50\nTotal 12.50$", brightness=50)
    assert_has_no_privileges(machine, "charvfd-bridge")
    with pytest.raises(AssertionError, match="Permission denied"):
        machine.sh(f"runuser -u stranger -- sh -c 'echo >{PORT}'")
    assert "not both" in refused(machine, f"--show clock {by_id(TILL)}")

    # As at a boot with the display unplugged
    machine.unplug(TILL)
    machine.until(f"[ ! -e {by_id(TILL)} ]")
    machine.sh("systemctl restart charvfd-bridge@0")
    send(machine, b"\x0cunseen")
    machine.plug(TILL)
    machine.until(f"ls /sys/class/tty/$(basename $(readlink {by_id(TILL)}))"
                  "/vfd*")
    machine.sh("udevadm settle")
    send(machine, b"\x0cCake 3.00")
    till.sees("^Cake 3.00$")


@in_debian
def test_the_bridge_reaches_its_printer(machine, till):
    set_up(machine, f"--set bridge_printer=/dev/ttyS1 {by_id(TILL)}")
    send(machine, b"\x1b=\1receipt\x1b=\2\x0cThank you")
    till.sees("^Thank you$")
    machine.sh("stty -F /dev/ttyS1 drain -echo")
    assert b"receipt" in machine.sent("ttyS1")


def stub(machine):
    """Returns the node of the I2C adapter that i2c-stub makes."""
    return "/dev/" + machine.sh(
        "grep -l stub /sys/bus/i2c/devices/i2c-*/name").split("/")[-2]


def backpack_text(machine, rig, script):
    """Runs a script, and returns what the backpack's module then shows."""
    trace = machine.sh(f"""
        echo 1 >{TRACING}/events/smbus/smbus_write/enable
        echo >{TRACING}/trace
        {{ {script}; }} >&2
        cat {TRACING}/trace""")
    writes = re.findall(r"smbus_write: \S+ a=(\w+) \S+ c=(\w+)", trace)
    assert {address for address, _ in writes} == {"03f"}
    module = rig.wire(SAMSUNG, "i2c")
    levels = [int(byte, 16) for _, byte in writes]
    # P0 is RS, P1 is R/W and P2 is E. The module takes P4 to P7 as E falls.
    for before, after in zip(levels, levels[1:]):
        if before & 0b110 == 0b100 and not after & 0b100:
            module.feed_cycles(bytes([before & 0xf0]), rs=bool(before & 1))
    return module.glass.text


@in_debian
def test_a_backpack_comes_with_its_adapter_under_any_number(machine, rig):
    load = "modprobe i2c-stub chip_addr=0x3f"
    machine.sh(f"modprobe i2c-piix4; {load}")
    first = stub(machine)
    assert "nothing answers at 0x27" in refused(machine, f"{SAMSUNG} {first}")
    machine.sh("""[ ! -e /etc/udev/rules.d/*i2c* ]
        [ ! -e /sys/bus/i2c/devices/*-0027 ]""")

    hello = r"""printf '\fhello %s' | tee /dev/vfd/by-path/*
        sync /dev/vfd/by-path/*"""
    assert backpack_text(machine, rig, f"""
        charvfd-setup {SAMSUNG} {first} addr=0x3f --set overflow=wrap
        {hello % "now"}""") == "hello now"

    # The writer keeps the bus busy, until its write fails.
    machine.sh(r"""
        exec 3>$(echo /dev/vfd/by-path/*)
        (set +x; while printf '\f%032d' 0 && printf '\f'; do :; done >&3) &
        sleep 3; rmmod i2c-stub i2c-piix4; wait
        udevadm settle; [ ! -e /dev/vfd/by-path/* ]""")
    assert backpack_text(machine, rig, f"""
        {load}; udevadm settle
        {hello % "again"}""") == "hello again"
    assert stub(machine) != first
    assert machine.sh("cat /sys/bus/i2c/devices/*-003f/charvfd/*/overflow"
                      ) == "wrap"
    assert "Call Trace" not in machine.sh("journalctl -k")

    set_up(machine, f"--remove {stub(machine)}")
    machine.sh(f"""
        [ ! -e /sys/bus/i2c/devices/*-003f ]
        rmmod i2c-stub; {load}; udevadm settle
        [ ! -e /sys/bus/i2c/devices/*-003f ]; rmmod i2c-stub""")


@in_debian
@pytest.mark.parametrize("product", ["0011", "008c"])
def test_a_bixolon_gets_a_serial_port(machine, product):
    """A USB gadget with Bixolon's id stands in for the display."""
    machine.sh(f"""
        modprobe dummy_hcd; modprobe libcomposite
        cd /sys/kernel/config/usb_gadget; mkdir {product}; cd {product}
        echo 0x1504 >idVendor; echo 0x{product} >idProduct
        echo 0x0600 >bcdDevice
        mkdir configs/c.1 functions/gser.0; ln -s functions/gser.0 configs/c.1
        echo dummy_udc.0 >UDC""")
    machine.until(f"ls /dev/serial/by-id/usb-1504_{product}*")
    machine.sh(f"echo >/sys/kernel/config/usb_gadget/{product}/UDC")


@in_debian
def test_dev_lcd_goes_to_the_group_and_can_have_a_section(machine, player):
    restart = f"""
        udevadm control --reload; systemctl stop 'charvfd-attach@*'
        systemctl start "$(systemd-escape --template=charvfd-attach@.service \\
            {by_id(PLAYER).removeprefix("/dev/")})"
        udevadm wait --settle /dev/lcd; stat -c '%G %a' /dev/lcd"""
    machine.sh(r"printf '[/dev/lcd]\nidle_timeout_s = 9000\n' "
               ">>/etc/charvfd.conf")
    assert machine.sh(restart) == "charvfd 660"
    assert machine.sh("cat /sys/class/charvfd/vfd0/idle_timeout_s") == "9000"

    # Rules that look for a file of another name act as with an old module.
    assert machine.sh(f"""
        mkdir -p /run/udev/rules.d
        sed 's/{{charvfd}}/{{none}}/; s/TEST!="charvfd"/TEST!="none"/' \\
            /usr/lib/udev/rules.d/91-charvfd.rules \\
            >/run/udev/rules.d/91-charvfd.rules
        {restart}
        rm /run/udev/rules.d/91-charvfd.rules
        sed -i '/^.\\/dev\\/lcd/,+1d' /etc/charvfd.conf""") == "charvfd 660"


@in_debian
def test_all_returns_at_boot_until_it_is_removed(machine, rig, player, till):
    set_up(machine, f"{by_id(TILL)} --set 'greeting=Café #1\\nWelcome' "
                    "--set 'goodbye=Closed'")
    player.sees("Time #1")
    machine.power_off()
    assert (player.glass.text, till.glass.text) == ("Power off.", "Closed")

    machine.boot()
    player = Watcher(machine, rig, PLAYER, CU20045)
    till = Watcher(machine, rig, TILL, LD220)
    player.sees("Time #1")
    till.sees("^Café #1\nWelcome$")
    send(machine, b"\x0cTea 2.50")
    till.sees("^Tea 2.50$")

    set_up(machine, "--remove")
    assert machine.sh("""
        pidof charvfd-show charvfd-bridge ldattach || true
        find /etc/systemd /etc/udev -name '*charvfd*'
        systemctl list-units --failed --no-legend 'charvfd*'""") == ""
