# SPDX-License-Identifier: GPL-2.0
"""charvfd-check names the slips in config.txt, and lets good lines be."""

import pytest

import boards
from check_files import INSTALLED, parameters
from manual import CONFIGS
from pi_overlay_cases import CASES


@pytest.fixture
def slips(tmp_path):
    def find(config):
        (tmp_path / "config.txt").write_text(config)
        return boards.run("awk", "-f", INSTALLED / "share/config-slips.awk",
                          parameters(), tmp_path / "config.txt").splitlines()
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
    ("charvfd-uart,model=na204sd01ac", "it has m0420sd-204mdar1-c"),
    ("charvfd,busy=24", "no parameter 'busy'"),
    ("charvfd:busy=24", "no parameter 'busy'"),
    ("charvfd, i80", "no parameter ' i80'"),
    ("charvfd-uart\ndtparam=pin_busy=24", "line 3: charvfd-uart has no"),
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
            "dtoverlay=charvfd\ndtoverlay=other,pin_busy\ndtparam=pin_busy"]
    # Each has a section of its own, as their pins may clash.
    assert slips("".join(f"[{index}]\n{config}\n"
                         for index, config in enumerate(good))) == []
