# SPDX-License-Identifier: GPL-2.0
"""Our declaration of charlcd's interface agrees with the kernel's own."""
import pytest

import boards
from rig import ROOT, install_deps
from rig.build import kernel_dir

TYPES = ["charlcd", "charlcd_ops", "charlcd_onoff", "charlcd_shift_dir",
         "charlcd_fontsize", "charlcd_lines"]


def layout(header, folder):
    """Each member's name, type and offset, and each constant's value."""
    install_deps("pahole")
    boards.run("gcc", "-g", "-fno-eliminate-unused-debug-types", "-xc", "-c",
               header, "-o", folder / "types.o")
    described = [boards.run("pahole", "-C", name, folder / "types.o")
                 for name in TYPES]
    assert all(f" {name} {{" in text for name, text in zip(TYPES, described))
    return described


@pytest.mark.parametrize("version", [
    "6.12", "newest", pytest.param("6.1", marks=pytest.mark.slow)])
def test_the_layout_is_the_kernels(version, tmp_path):
    theirs = kernel_dir(version, "source") / "drivers/auxdisplay/charlcd.h"
    ours = ROOT / "drivers/auxdisplay/charvfd/interface/charlcd-abi.h"
    assert layout(ours, tmp_path) == layout(theirs, tmp_path)
