# SPDX-License-Identifier: GPL-2.0
"""/etc/charvfd.conf, applied to the driver's own files in sysfs."""

import re

import pytest

from debian_root import STOCK, Debian, in_debian
from rig import CU20045, FUTABA, ROOT, SAMSUNG
from settings_cases import CASES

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
    for name in "apply-settings", "settings.awk":
        guest.put(f"/usr/share/charvfd/{name}",
                  (INSTALLED / "share" / name).read_bytes())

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


def test_every_form_of_the_file_works_or_is_explained(rig, apply):
    display = rig.display(SAMSUNG, props={"label": "till"})
    found = {}
    for name, case in CASES.items():
        display["greeting"] = "default"
        done = apply(case.content, "vfd0")
        said = done.stderr
        if case.complaint and case.complaint in said:
            said = case.complaint
        found[name] = (rig.guest.read("/sys/class/charvfd/vfd0/greeting"),
                       said, done.status)
    assert found == {
        name: (f"{case.value or 'default'}\n", case.complaint,
               int(bool(case.complaint)))
        for name, case in CASES.items()}


def test_a_section_can_name_dev_lcd_or_any_link(rig, apply):
    rig.modprobe("charvfd", lcd="native")
    first, second = rig.display(SAMSUNG), rig.display(FUTABA)
    rig.guest.run("ln -sf vfd1 /dev/mine")
    assert not apply(b"[/dev/lcd]\noverflow = wrap\n"
                     b"[/dev/mine]\noverflow = marquee\n").status
    assert (first["overflow"], second["overflow"]) == ("wrap", "marquee")


@pytest.mark.parametrize("section, cause, status", [
    ("/dev/lcd", "charlcd serves /dev/lcd", 1),
    ("/dev/i2c-1", "an I2C adapter's number can change", 1),
    ("/dev/null", "/dev/null is neither a display nor a serial port", 1),
    ("vfd100", "no display that is here now fits [vfd100]", 0),
    ("label=til", "no display that is here now fits [label=til]", 0)])
def test_a_section_that_fits_nothing_is_named(rig, apply, section, cause,
                                              status):
    display = rig.display(SAMSUNG, props={"label": "till"})
    done = apply(f"[{section}]\noverflow = wrap\n".encode())
    assert f"{FILE}:1: {cause}" in done.stdout + done.stderr
    assert (done.status, display["overflow"]) == (status, "cut")


def test_show_runs_only_where_it_is_set_and_the_bridge_is_not(rig, apply):
    rig.display(SAMSUNG)
    files = {
        "[all]\nshow = clock": 0,
        "[vfd1]\nshow = clock": 1,
        "[all]\nshow_turn = 5": 1,
        "[all]\nshow = clock\n[board]\nshow = off": 1,
        "[all]\nshow = clock\n[vfd1]\nbridge = escpos": 0,
        "[all]\nshow = clock\n[vfd0]\nbridge = escpos": 1}
    results = [apply(text.encode(), "--wants-show vfd0") for text in files]
    assert [done.status for done in results] == list(files.values())
    assert ["both bridge and show" in done.stderr for done in results] == [
        False] * 5 + [True]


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
    complaints = sorted(done.stderr.splitlines(),
                        key=lambda said: int(said.split(":")[1]))
    for said, (number, fault) in zip(complaints, faults, strict=True):
        assert said.startswith(f"{FILE}:{number}: ") and fault in said
    assert (done.status, values(display)) == (1, "auto 5 cut 50 0")
    assert display["brightness"] == "4"


@pytest.mark.slow
@pytest.mark.parametrize("server, access", [("native", "990 660"),
                                            ("charlcd", "0 600")])
def test_udev_leaves_charlcds_node_to_root(rig, server, access):
    """Debian's x86 kernel has no charlcd, so its udev runs in the guest."""
    rig.guest.install("udev")
    rig.guest.put("/etc/udev/rules.d/91-charvfd.rules",
                  (INSTALLED / "udev/91-charvfd.rules").read_bytes())
    rig.modprobe("charvfd", lcd=server)
    rig.display(SAMSUNG)
    assert rig.guest.run("""
        echo charvfd:x:990: >>/etc/group
        udevadm test --action=add /sys/class/misc/lcd >&2
        stat -c '%g %a' /dev/lcd""").strip() == access
    # The packages have replaced programs that other tests use.
    rig.guest.stop()


@in_debian
def test_udev_applies_it_each_time_that_a_display_appears(tmp_path):
    with Debian(tmp_path) as debian:
        debian.install_charvfd()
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
