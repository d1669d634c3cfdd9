# SPDX-License-Identifier: GPL-2.0
"""charvfd-check names the slips in config.txt, and lets good lines be."""

import pytest

from manual import CONFIGS
from pi_overlay_cases import CASES
from setup_computers import CONFIG, Computer


@pytest.fixture
def slips(tmp_path):
    def find(config):
        computer = Computer(tmp_path)
        computer.put(CONFIG, config)
        return [line for line in computer.check("mistakes")
                if ".txt, line " in line]
    return find


@pytest.mark.parametrize("end", ["", "\r\n"], ids=["unended", "crlf"])
@pytest.mark.parametrize("line, words", [
    ("charvfd,pin_busy", "pin_busy needs a number"),
    ("charvfd,pin_reset=", "pin_reset needs a number"),
    ("charvfd,pin_rs=GPIO25", "not 'GPIO25'"),
    ("charvfd,pin_rs=012", "octal"),
    ("charvfd-spi,pin_power=on", "pin_power needs a number"),
    ("charvfd-i2c,addr=27", "write addr=0x27"),
    ("charvfd-i2c,addr=3F", "write addr=0x3F"),
    ("charvfd-i2c,addr=38", "decimal for 0x26"),
    ("charvfd-i2c,addr=0x4e", "0x20 to 0x27"),
    ("charvfd,model=16T202da1j", "write model=16t202da1j"),
    ("charvfd,model", "has no model ''"),
    ("charvfd-uart,model=na204sd01ac", " m0420sd-204mdar1-c "),
    ("charvfd,busy=24", "no parameter 'busy'"),
    ("charvfd:busy=24", "no parameter 'busy'"),
    ("charvfd, i80", "no parameter ' i80'"),
    ("charvfd-uart\ndtparam=pin_busy=24", "line 3: charvfd-uart has no"),
    ("charvfd\ndevice_tree_param=pin_rs", "line 3: pin_rs needs a number"),
    ("other\ndevice_tree_overlay=charvfd,pin_rs", "pin_rs needs a number"),
    ("charvfd,label", "label needs a value"),
    ("charvfd,i80=maybe", "on or off"),
    ("charvfd-serial", "no overlay 'charvfd-serial'"),
    (f"charvfd,label={'x' * 75}", "98 characters"),
    ("charvfd,pin_power=12\ndtoverlay=charvfd-spi,pin_power=12",
     "another display's"),
])
def test_a_slip_is_named(line, words, end, slips):
    found, = slips(f"# A comment\ndtoverlay={line}{end}")
    assert words in found and "config.txt, line" in found


def test_good_lines_pass(slips):
    good = [*CONFIGS,
            *(f"dtoverlay={line}" for line in CASES if "addr=39" not in line),
            "dtoverlay=charvfd,model=16T202DA1J\r\ndtparam=audio=on",
            f"dtoverlay=charvfd,label={'x' * 74}",
            "dtoverlay=charvfd-i2c,addr=0x3F",
            "#dtoverlay=charvfd,pin_busy",
            "dtoverlay=charvfd,pin_rs=25#mine",
            "[none]\ndtoverlay=charvfd,pin_busy\n[all]",
            "dtoverlay=charvfd\ndtoverlay=other,pin_busy\ndtparam=pin_busy"]
    # Each has a section of its own, as their pins may clash.
    assert slips("".join(f"[EDID={index}]\n{config}\n"
                         for index, config in enumerate(good))) == []


def test_an_include_within_an_include_is_read(tmp_path, slips):
    Computer(tmp_path).put("boot/firmware/a.txt", "include B.TXT")
    Computer(tmp_path).put("boot/firmware/b.txt", "dtoverlay=charvfd,i80=x")
    found, = slips("include a.txt")
    assert "b.txt, line 1: i80 takes" in found
