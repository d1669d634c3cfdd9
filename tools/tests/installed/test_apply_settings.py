# SPDX-License-Identifier: GPL-2.0
"""/etc/charvfd.conf, applied to the driver's own files in sysfs."""

import re

import pytest

import boards
from debian_root import STOCK, Debian, in_debian
from rig import CU20045, FUTABA, ROOT, SAMSUNG

INSTALLED = ROOT / "tools/installed"
PROGRAM = "/usr/share/charvfd/apply-settings"
FILE = "/etc/charvfd.conf"

# Do not change this: it is on people's computers.
FIRST_VERSION = """\
# Added by charvfd-setup, whose --remove deletes this section.
[board]
charset = hd44780

[all]
idle_timeout_s = 600  # ten minutes
overflow=wrap

  [ label = till ]
\toverflow = marquee
[/dev/serial/by-id/usb-Maker_#1=x-if00]
scroll_step_ms = 100
[/dev/serial/by-id/unplugged]
scroll_step_ms = 200
[vfd0]
refresh_interval_s = 60
"""
NAMES = ("charset", "idle_timeout_s", "overflow", "scroll_step_ms",
         "refresh_interval_s")


@pytest.fixture
def apply(guest):
    guest.run("mkdir -p /etc /usr/share/charvfd /dev/serial/by-id")
    guest.put(PROGRAM, (INSTALLED / "share/apply-settings").read_bytes())

    def run(content, arguments=""):
        guest.put(FILE, content)
        return guest.attempt(f"{PROGRAM} {arguments}")
    return run


def values(display):
    return " ".join(display[name] for name in NAMES)


def test_a_file_of_the_first_version_is_understood(rig, apply):
    first = rig.display(SAMSUNG)
    till = rig.display(FUTABA, props={"label": "till"})
    port = rig.display(CU20045, "ldisc")
    rig.guest.run(f"ln -sf {port.tty} '/dev/serial/by-id/usb-Maker_#1=x-if00'")

    assert not apply(FIRST_VERSION.encode(), "vfd2").status
    assert values(port) == "auto 600 wrap 100 0"
    assert values(first) == "auto 0 cut 300 0"

    done = apply(FIRST_VERSION.encode())
    assert (done.status, done.stderr) == (0, "")
    assert values(first) == "hd44780 600 wrap 300 60"
    assert values(till) == "hd44780 600 marquee 300 0"


def test_a_file_from_windows_works(rig, apply):
    display = rig.display(SAMSUNG)
    assert not apply(b"\xef\xbb\xbf[all]\r\noverflow = wrap\r\n"
                     b"charset = rom").status
    assert values(display) == "rom 0 wrap 300 0"


def test_each_bad_line_is_named_and_the_rest_applies(rig, apply):
    display = rig.display(SAMSUNG)
    lines = {
        "charset = rom": "a section, such as [all], has to come first",
        "[all]": None,
        "overflow = warp": "vfd0 does not take 'warp' for overflow",
        "overflow wrap": "is not of the form name = value",
        "overflow =": "is not of the form name = value",
        "../vfd0/overflow = wrap": "is not of the form name = value",
        "font = katakana": "vfd0 has no setting 'font'",
        "rows = 1": "vfd0 has no setting 'rows'",
        "uevent = remove": "vfd0 has no setting 'uevent'",
        "brightness = 1": "systemd-backlight keeps the brightness",
        "idle_timeout_s = 5": None,
        "[vfd0": "so its settings are skipped",
        "overflow = wrap": None,
        "[till]": "is not [all], [board], [vfdN], [label=NAME] or [/dev/PORT]",
        "overflow = marquee": None,
        "[vfd0]": None,
        "scroll_step_ms = 50": None,
    }
    done = apply("\n".join(lines).encode())
    faults = [(number, fault)
              for number, fault in enumerate(lines.values(), 1) if fault]
    for said, (number, fault) in zip(done.stderr.splitlines(), faults,
                                     strict=True):
        assert said.startswith(f"{FILE}:{number}: ") and fault in said
    assert (done.status, values(display)) == (1, "auto 5 cut 50 0")
    assert display["brightness"] == "4"


@in_debian
def test_udev_applies_it_each_time_that_a_display_appears(tmp_path):
    boards.run(ROOT / "tools/packaging/deb.sh", tmp_path)
    deb, = tmp_path.glob("*.deb")
    with Debian(tmp_path) as debian:
        debian.install(deb)
        (debian.root / "etc/charvfd.conf").write_text(
            "[all]\noverflow = warp\nidle_timeout_s = 9\n")
        printed, _ = debian.boot(STOCK[debian.release], f"""
            show() {{
                udevadm wait --settle --timeout=90 /dev/vfd0
                (cd /sys/class/charvfd/vfd0
                 echo "$1:" $(cat charset overflow idle_timeout_s))
            }}
            udevadm settle
            charvfd-setup {CU20045} /dev/ttyS1
            show new
            charvfd-setup --set overflow=wrap all
            echo cut >/sys/class/charvfd/vfd0/overflow
            udevadm trigger --settle /dev/vfd0
            show changed
            systemctl restart charvfd-attach@ttyS1
            show back
            journalctl -t charvfd -o cat""")
    assert re.findall(r"^(?:new|changed|back): [\w ]+", printed, re.M) == [
        "new: hd44780 cut 9", "changed: hd44780 cut 9",
        "back: hd44780 wrap 9"], printed
    assert f"{FILE}:2: vfd0 does not take 'warp' for overflow" in printed
