# SPDX-License-Identifier: GPL-2.0
"""The fixture that the tests of charvfd-setup on serial ports share."""

import pytest

from rig import install_deps
from setup_computers import BY_ID, Computer


@pytest.fixture
def pc(tmp_path):
    install_deps("systemd")
    computer = Computer(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    computer.plug_in("ttyS1")
    return computer
