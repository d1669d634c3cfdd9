# SPDX-License-Identifier: GPL-2.0
"""An attached port: how it ends, and what other programs do to it."""
import errno
import struct

import pytest
from lcd_scripts import full_frame, paint

from rig import CU20045, NEWHAVEN_ESC
from rig.display import CLASS

TCFLSH, TIOCOUTQ, TIOCINQ = 0x540b, 0x5411, 0x541b
TIOCSETD, TIOCVHANGUP = 0x5423, 0x5437
PORT_MODEL = "/sys/module/charvfd_ldisc/parameters/port_model"


def logged(rig, *words):
    return [entry for entry in rig.log if all(w in entry for w in words)]


def name_model(display, compatible=None):
    display.rig.modprobe("charvfd-ldisc")
    if compatible is None:
        compatible = display.model.compatible
    display.guest.write(
        PORT_MODEL, f"{display.tty.removeprefix('/dev/')}={compatible}\n")


def models(guest):
    return [guest.read(f"{CLASS}/{name}/model").strip()
            for name in guest.listdir(CLASS)]


@pytest.fixture
def attached(rig):
    return rig.display(NEWHAVEN_ESC, "ldisc")


def test_the_simulated_port_keeps_its_settings_and_drops_dtr(rig, guest):
    line = rig.wire(NEWHAVEN_ESC, "ldisc")
    guest.run(f"stty -F {line.tty} 1200")
    assert line.state.dtr_drops == 1
    guest.run(f"stty -F {line.tty} -hupcl")
    assert guest.run(f"stty -F {line.tty} speed") == "1200\n"
    assert line.state.dtr_drops == 1


def test_detaching_leaves_a_port_alone_that_is_shut_down(rig, guest, attached):
    attached.unbind()
    assert rig.trouble() == [] and guest.listdir(CLASS) == []


@pytest.mark.parametrize("baud", [300, 19200])
@pytest.mark.parametrize("hasty_drain", [0, 1])
def test_the_last_screen_is_sent_before_the_port_closes(rig, baud,
                                                        hasty_drain):
    line = rig.display(CU20045, "ldisc", baud=baud, hasty_drain=hasty_drain)
    line.unbind()
    with rig.guest.open(line.tty) as tty:
        tty.ioctl(TIOCSETD, struct.pack("<i", 29))
        rig.settle()
        line.vfd(paint(full_frame(line, 0)))
    assert line.peek().rows == full_frame(line, 0)


def test_an_adapter_that_lags_gets_the_last_screen(rig):
    """A USB adapter sends up to 16 ms late, and stops when it is closed."""
    guest = rig.guest
    line = rig.display(CU20045, "ldisc", hasty_drain=1)
    line.unbind()
    with guest.open(line.tty) as tty:
        tty.ioctl(TIOCSETD, struct.pack("<i", 29))
        rig.settle()
        line.vfd("\fbye")
    closed_ns = guest.now_ns()
    assert line.peek().text == "bye"
    assert closed_ns - line.state.last_ns > 16e6


def test_a_hang_up_is_logged(rig, guest, attached):
    guest.attempt(f"setsid stty -F {attached.tty}; sleep 1")
    assert guest.listdir(CLASS) == []
    assert logged(rig, "ttyVFD0", "hung up")


def test_a_port_that_was_hung_up_is_a_plain_port(guest, attached):
    """The tty layer would attach again in the name of whoever opens it."""
    with guest.open(attached.tty) as tty:
        tty.ioctl(TIOCVHANGUP)
    attached.mark()
    guest.run(f"chmod 666 {attached.tty}; "
              f"su nobody -c 'stty -F {attached.tty}'; "
              f"stty -F {attached.tty}; sleep 1")
    assert guest.listdir(CLASS) == [] and attached.state.bytes == 0


def test_a_file_that_was_hung_up_keeps_no_display(rig, guest, attached):
    stale = guest.open(attached.tty)
    stale.ioctl(TIOCVHANGUP)
    attached.unbind()
    for text in ("one", "two"):
        attached.bind()
        attached.vfd(text)
        attached.unbind()
        assert attached.glass.text == text
        assert guest.listdir(CLASS) == []


@pytest.mark.parametrize("queue", [0, 1, 2])
def test_tcflush_succeeds_and_tears_nothing(rig, guest, queue):
    line = rig.display(NEWHAVEN_ESC, "ldisc")
    with guest.open(line.tty) as tty:
        tty.write(paint(full_frame(line, 0)))
        for _ in range(20):
            guest.sleep(0.003)
            tty.ioctl(TCFLSH, queue)
        with pytest.raises(OSError) as refusal:
            tty.ioctl(TCFLSH, 3)
    assert refusal.value.errno == errno.EINVAL
    assert line.glass.rows == full_frame(line, 0)


@pytest.mark.parametrize("request_", [TIOCINQ, TIOCOUTQ])
def test_the_queues_read_as_empty(guest, attached, request_):
    attached.set(receive=10)
    with guest.open(attached.tty) as tty:
        assert tty.ioctl(request_, None, 4) == bytes(4)


@pytest.mark.parametrize("change, undo, name", [
    ("-parenb", "parenb", "19200 8N1"), ("parodd", "-parodd", "19200 8O1"),
    ("9600", "19200", "9600 8E1"), ("cs7", "cs8", "19200 7E1"),
    ("crtscts", "-crtscts", "19200 8E1 RTS/CTS")])
def test_a_change_of_format_is_logged(rig, guest, attached, change, undo,
                                      name):
    attached.vfd("text")
    attached.set(excused=1)
    guest.run(f"stty -F {attached.tty} {change}; sleep 1")
    assert logged(rig, "ttyVFD0", "stty", f"from 19200 8E1 to {name}")
    attached.set(excused=0)
    attached.dip()
    guest.run(f"stty -F {attached.tty} {undo}; sleep 1")
    assert attached.glass.text == "text"


def test_a_port_may_be_set_up_after_it_is_attached(rig, guest):
    line = rig.wire(NEWHAVEN_ESC, "ldisc", excused=1)
    guest.run(f"/usr/sbin/ldattach 29 {line.tty}; sleep 1; "
              f"stty -F {line.tty} 19200 parenb; echo late >/dev/vfd0")
    assert line.glass.text == "late"


@pytest.mark.parametrize("change", ["9600 -parenb", "crtscts", "0"])
def test_a_port_with_its_own_model_keeps_its_format(rig, guest, change):
    line = rig.wire(CU20045, "ldisc")
    name_model(line)
    guest.run(line.ldattach())
    rig.settle()
    guest.attempt(f"stty -F {line.tty} {change}; printf kept >{line.tty}")
    assert line.glass.text == "kept"
    assert logged(rig, "ttyVFD0", "stty", "19200 8E1", "put back")


def test_each_port_has_its_own_model(rig, guest):
    lines = [rig.wire(model, "ldisc")
             for model in (CU20045, NEWHAVEN_ESC, CU20045)]
    name_model(lines[0])
    name_model(lines[2])
    guest.run(" & ".join(line.ldattach() for line in lines) + "; wait")
    for line in lines:
        guest.write(line.tty, f"\f{line.tty}")
        assert line.glass.text == line.tty
        folder = line.tty.replace("/dev", "/sys/class/tty")
        assert guest.run(f"cat {folder}/vfd*/model").strip() == (
            line.model.compatible)


def test_a_ports_model_lasts_until_it_is_cleared(rig, guest):
    line = rig.wire(CU20045, "ldisc", excused=4)
    name_model(line)
    for _ in range(2):
        guest.run(line.ldattach())
        assert models(guest) == [line.model.compatible]
        line.unbind()
    name_model(line, "")
    guest.run(line.ldattach())
    assert models(guest) == ["newhaven,m0420sd-204mdar1-c"]


def test_another_adapter_does_not_inherit_the_model(rig, guest):
    line = rig.wire(CU20045, "ldisc", excused=4)
    name_model(line)
    guest.run(line.ldattach())
    line.unbind()
    line.unplug()
    guest.run("cd /sys/devices/platform/sim0; cd -P driver; "
              "echo sim0 >unbind; echo sim0 >bind")
    line.set(excused=7)
    guest.run(line.ldattach())
    assert models(guest) == ["newhaven,m0420sd-204mdar1-c"]


@pytest.mark.parametrize("text, reason", [
    ("ttyVFD0=acme,display", "no known module"),
    ("ttyVFD0=futaba,na204sd01ac", "no serial input"),
    ("ttyVFD0", "PORT=COMPATIBLE"), ("=", "PORT=COMPATIBLE"),
    ("/dev/ttyVFD0=noritake,cu20045scpb-t23a", "PORT=COMPATIBLE"),
    ("t" * 999 + "=noritake,cu20045scpb-t23a", "PORT=COMPATIBLE")],
    ids=lambda value: value[:30])
def test_a_bad_port_model_changes_nothing(rig, guest, text, reason):
    line = rig.wire(CU20045, "ldisc")
    name_model(line)
    with pytest.raises(OSError) as refusal:
        guest.write(PORT_MODEL, text)
    assert refusal.value.errno == errno.EINVAL and logged(rig, reason)
    guest.run(line.ldattach())
    assert models(guest) == [line.model.compatible]
