# SPDX-License-Identifier: GPL-2.0
"""charvfd-attach@.service and the udev rules, under Debian's own systemd.

The ports are the stock kernel's 8250 and ftdi_sio. What they send is fed to
the simulator. A boot is slow, so all tests share one machine.
"""

from typing import NamedTuple

import pytest

from debian_machine import Machine
from debian_root import Debian, in_debian
from rig import CU20045, MODELS, NEWHAVEN_ESC


class Port(NamedTuple):
    name: str
    path: str
    model: str
    drop_in: str

    @property
    def unit(self):
        instance = self.path.replace("-", r"\x2d").replace("/", "-")
        return f"charvfd-attach@{instance}.service"

    @property
    def variables(self):
        """For a script: the port, its service, and its display's files."""
        return f"""
            port=/dev/{self.path} unit='{self.unit}'
            tty=/sys/class/tty/$(basename "$(readlink -m $port)")
            vfd=$(ls $tty 2>&1 | grep '^vfd' || echo none)
            lamp=/sys/class/backlight/$vfd
        """


def adapter(name, model, drop_in):
    path = f"serial/by-id/usb-QEMU_QEMU_USB_SERIAL_{name}-if00-port0"
    return Port(name, path, model, drop_in)


# As the first version of charvfd-setup writes it. Do not change this.
OWN_MODEL = adapter("A", CU20045, "Environment=MODEL=noritake,cu20045scpb-t23a"
                                  ' "LINE=-s 19200 -8 -e -1"')
DEFAULT = adapter("B", NEWHAVEN_ESC, 'Environment="LINE=-s 1200 -8 -n -1"')
# A user's own commands
CUSTOM = Port("ttyS1", "ttyS1", NEWHAVEN_ESC, """\
ExecStart=
ExecStart=/usr/bin/ldattach -s 9600 -8 -o -1 29 /dev/%I
ExecStartPost=/bin/sh -c 'stty -F /dev/%I 4800; true'
ExecStop=/bin/sh -c 'printf "\\\\fstopped" >/dev/%I'""")
PORTS = [OWN_MODEL, DEFAULT, CUSTOM]


def each(*ports):
    return pytest.mark.parametrize("port", ports, ids=lambda port: port.name)


class Bench(Machine):
    def on(self, port, script):
        return self.sh(port.variables + script)

    def wait_for(self, port, condition="true"):
        """Waits until the port has a display, and systemd is done with it."""
        self.until(f"""{port.variables}
            [ -c /dev/$vfd ] && systemctl -q is-active "$unit" &&
            [ -z "$(systemctl list-jobs --no-legend)" ] && {condition}""")
        self.sh("udevadm settle")

    def show(self, port, text):
        self.on(port, f"printf '\\f{text}' >/dev/$vfd; sync /dev/$vfd")

    def glass(self, rig, port):
        module = rig.wire(port.model, "ldisc")
        module.feed(self.sent(port.name))
        return module.glass


@pytest.fixture(scope="module")
def machine(request, tmp_path_factory):
    directory = tmp_path_factory.mktemp("serial")
    with Debian(directory, getattr(request, "param", "trixie")) as debian:
        debian.install_charvfd()
        # Debian after 13 has it there.
        debian.sh("mv /usr/sbin/ldattach /usr/bin")
        for port in PORTS:
            folder = debian.root / f"etc/systemd/system/{port.unit}.d"
            folder.mkdir()
            (folder / "own.conf").write_text(f"[Service]\n{port.drop_in}\n")
            debian.sh(f"systemctl enable '{port.unit}'")
        with Bench(debian, [OWN_MODEL.name, DEFAULT.name]) as running:
            running.boot()
            for port in PORTS:
                running.wait_for(port)
            yield running


@pytest.fixture
def bench(machine):
    """The machine, with every display running whatever the last test did."""
    for port in PORTS:
        machine.on(port, '[ -c /dev/$vfd ] || systemctl restart "$unit"')
    return machine


@in_debian
@each(*PORTS)
def test_each_port_speaks_its_own_dialect_from_the_start(bench, rig, port):
    assert bench.on(port, "cat $tty/$vfd/model") == (
        MODELS[port.model].compatible)
    bench.show(port, port.name)
    assert bench.glass(rig, port).text == port.name


@in_debian
def test_a_users_own_commands_still_work(bench, rig):
    assert bench.on(CUSTOM, "stty -F $port speed") == "4800"
    bench.on(CUSTOM, 'systemctl stop "$unit"; [ ! -e /dev/$vfd ]')
    assert bench.glass(rig, CUSTOM).text == "stopped"


@in_debian
def test_a_bad_model_is_refused_with_the_reason(bench):
    journal = bench.sh("""
        unit=charvfd-attach@ttyS0.service
        mkdir /run/systemd/system/$unit.d
        printf '[Service]\\nEnvironment=MODEL=acme,display\\n' \\
            >/run/systemd/system/$unit.d/own.conf
        if systemctl start $unit; then systemctl stop $unit; exit 1; fi
        journalctl --sync; journalctl -t charvfd-attach""")
    assert "MODEL=acme,display is no known module" in journal


@in_debian
@each(OWN_MODEL, CUSTOM)
def test_a_program_cannot_hang_the_port_up_by_accident(bench, rig, port):
    bench.on(port, r"""
        exec 3>/dev/$vfd
        setsid -w stty -F $port
        sleep 1; printf '\fundisturbed' >&3; sync /dev/$vfd""")
    assert bench.glass(rig, port).text == "undisturbed"


@in_debian
def test_the_display_returns_after_a_change_of_discipline(bench, rig):
    invocation = 'systemctl show -P InvocationID "$unit"'
    before = bench.on(OWN_MODEL, invocation)
    bench.on(OWN_MODEL, """python3 -c "if True:
        import fcntl, termios
        fcntl.ioctl(0, termios.TIOCSETD, bytes(4))" <$port""")
    bench.wait_for(OWN_MODEL, f'[ "$({invocation})" != {before} ]')
    assert "another line discipline" in bench.on(OWN_MODEL,
                                                 'journalctl -u "$unit"')
    bench.show(OWN_MODEL, "back")
    assert bench.glass(rig, OWN_MODEL).text == "back"


@in_debian
@each(OWN_MODEL, CUSTOM)
def test_the_display_returns_after_a_hang_up(bench, rig, port):
    invocation = 'systemctl show -P InvocationID "$unit"'
    before = bench.on(port, invocation)
    bench.on(port, "dmesg -C; setsid -wc true <$port")
    assert "was hung up" in bench.sh("dmesg")
    bench.wait_for(port, f'[ "$({invocation})" != {before} ]')
    assert "attaching it again" in bench.on(port, 'journalctl -u "$unit"')
    assert bench.on(port, "cat $tty/$vfd/model") == (
        MODELS[port.model].compatible)
    bench.show(port, "back")
    assert bench.glass(rig, port).text == "back"


@in_debian
@pytest.mark.parametrize("end", [
    'systemctl stop "$unit"',
    'exec 3>$port; systemctl stop "$unit"',
    # Without the service's help
    'kill $(pidof ldattach | cut -d" " -f1)'], ids=["stop", "held", "kill"])
def test_the_last_screen_shows(bench, rig, end):
    bench.on(DEFAULT, """
        systemctl stop "$unit"
        mkdir -p "/run/systemd/system/$unit.d"
        printf '[Service]\\nEnvironment="LINE=-s 300"\\n' \\
            >"/run/systemd/system/$unit.d/slow.conf"
        systemctl daemon-reload""")
    bench.on(DEFAULT, "ldattach -s 300 29 $port" if end.startswith("kill")
             else 'systemctl start "$unit"')
    bench.show(DEFAULT, "")
    rows = ["The last screen, one", "that takes some time",
            "at 300 baud, as does", "each of its 80 cells"]
    text = "\n".join(rows)
    bench.on(DEFAULT, f"""
        rm "/run/systemd/system/$unit.d/slow.conf"
        printf '{text}' >/dev/$vfd; {end}
        for try in $(seq 60); do [ ! -e /dev/$vfd ] || sleep 0.5; done
        [ ! -e /dev/$vfd ]; systemctl daemon-reload""")
    assert bench.glass(rig, DEFAULT).rows == rows


@in_debian
@pytest.mark.parametrize("port, arguments", [
    (OWN_MODEL, "9600"), (DEFAULT, "1200"), (CUSTOM, "4800, parity='O'")],
    ids=["wrong format", "usb", "8250"])
def test_pyserial_writes_to_the_port(bench, rig, port, arguments):
    before = bench.on(port, "dmesg -C; stty -F $port speed")
    bench.on(port, f"""python3 -c "if True:
        import serial
        for word in (b'py', b'serial'):
            with serial.Serial('$port', {arguments}, timeout=0.1) as port:
                port.reset_output_buffer()
                port.write(b'\\f' * (word == b'py') + word)
                port.flush()
                assert (port.in_waiting, port.read()) == (0, b'')"
        sync /dev/$vfd""")
    assert bench.glass(rig, port).text == "pyserial"
    assert bench.on(port, "stty -F $port speed") == before
    assert ("python3 changed the format" in bench.sh("dmesg")) == (
        port is OWN_MODEL)


@in_debian
def test_a_write_to_brightness_starts_no_program(bench):
    journal = bench.on(OWN_MODEL, """
        udevadm settle; udevadm control --log-level=debug
        journalctl --sync; journalctl -qn 1 --cursor-file=/run/cursor >&2
        echo 3 >$lamp/brightness
        udevadm settle; udevadm control --log-level=info
        journalctl --sync
        journalctl -u systemd-udevd --cursor-file=/run/cursor""")
    assert "ACTION=change" in journal and "Running command" not in journal
    assert bench.on(OWN_MODEL, """
        chgrp root $lamp/brightness; udevadm trigger --settle $lamp
        stat -c %G $lamp/brightness""") == "charvfd"


def go_idle(bench, port, level):
    assert bench.on(port, f"""
        echo {level} >$lamp/brightness
        echo 0 >$tty/$vfd/idle_brightness; echo 1 >$tty/$vfd/idle_timeout_s
        sleep 2; udevadm settle; cat $lamp/actual_brightness""") == "0"


@in_debian
@pytest.mark.parametrize("level", [0, 3])
def test_systemd_backlight_saves_the_level_that_was_set(bench, level):
    """As at a shutdown, for a display that is not on a serial port."""
    go_idle(bench, CUSTOM, level)
    assert bench.on(CUSTOM, """
        systemctl is-active -q systemd-backlight@backlight:$vfd
        systemctl stop systemd-backlight@backlight:$vfd
        echo 4 >$lamp/brightness; echo 0 >$tty/$vfd/idle_timeout_s
        systemctl start systemd-backlight@backlight:$vfd
        cat $lamp/brightness""") == f"{level}"


@in_debian
def test_adapters_that_swap_names_keep_model_and_brightness(bench, rig):
    levels = {OWN_MODEL: 1, DEFAULT: 2}
    order = sorted(levels, key=lambda port: bench.on(port, "echo $tty"))
    for port in order:
        go_idle(bench, port, levels[port])
        bench.unplug(port.name)
        bench.until(f"! systemctl -q is-active '{port.unit}'")
    for port in reversed(order):
        bench.plug(port.name)
        bench.wait_for(port)
    assert bench.on(order[1], "basename $tty") == "ttyUSB0"

    for port in order:
        assert bench.on(port, "cat $tty/$vfd/model") == (
            MODELS[port.model].compatible)
        bench.show(port, "replugged")
        glass = bench.glass(rig, port)
        assert (glass.text, glass.brightness) == ("replugged",
                                                  25 * levels[port])
    assert "Call Trace" not in bench.sh("journalctl -k")


@in_debian
def test_a_built_in_port_keeps_its_level_under_another_number(bench):
    def start(*ports):
        bench.sh("systemctl stop 'charvfd-attach@*'; udevadm settle")
        for port in ports:
            bench.on(port, 'systemctl start "$unit"')
            bench.wait_for(port)

    start(CUSTOM)
    bench.on(CUSTOM, "echo 1 >$lamp/brightness")
    start(DEFAULT, CUSTOM)
    assert bench.on(CUSTOM, "echo $vfd $(cat $lamp/brightness)") == "vfd1 1"


@in_debian
def test_power_off_shows_and_the_brightness_returns(bench, rig):
    # The first display to come has /dev/lcd.
    bench.sh("systemctl stop 'charvfd-attach@*'")
    levels = {OWN_MODEL: 3, DEFAULT: 1}
    for port in levels:
        bench.on(port, 'systemctl start "$unit"')
        bench.wait_for(port)
        bench.show(port, "temp 51 C and rising")
    bench.on(OWN_MODEL, f"echo {levels[OWN_MODEL]} >$lamp/brightness")
    go_idle(bench, DEFAULT, levels[DEFAULT])
    bench.power_off()
    last = bench.glass(rig, OWN_MODEL)

    bench.boot()
    for port in PORTS:
        bench.wait_for(port)
    assert (last.text, last.brightness) == ("Power off.", 75)
    assert {port: int(bench.on(port, "cat $lamp/brightness"))
            for port in levels} == levels


@in_debian
@pytest.mark.parametrize("machine", ["bookworm"], indirect=True)
def test_the_level_that_was_set_returns_on_debian_12(bench):
    """Its systemd-backlight is the one that saves actual_brightness."""
    test_systemd_backlight_saves_the_level_that_was_set(bench, 3)
