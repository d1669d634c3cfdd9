# SPDX-License-Identifier: GPL-2.0
"""Our declaration of charlcd's interface agrees with the kernel's own."""
import re
import subprocess

import pytest

import boards
from rig import ROOT, install_deps
from rig.build import kernel_dir

TYPES = ["charlcd", "charlcd_ops", "charlcd_onoff", "charlcd_shift_dir",
         "charlcd_fontsize", "charlcd_lines", "charlcd_priv"]
# Both sides take these from the kernel, so any size will do.
KERNEL_TYPES = """#include <stdbool.h>
struct delayed_work { long work[11]; };
struct mutex { int lock[3]; };
"""


def constants(source):
    return {name: int(value, 0) for name, value in re.findall(
        r"#define (LCD_FLAG_[BCDNL]|LCD_ESCAPE_LEN)\s+(\w+)", source)}


def layout(source, folder):
    """Each member's name, type and offset, and each constant's value."""
    install_deps("pahole")
    (folder / "types.c").write_text(
        KERNEL_TYPES + re.sub(r"#include .*", "", source))
    boards.run("gcc", "-g", "-fno-eliminate-unused-debug-types", "-c",
               folder / "types.c", "-o", folder / "types.o")
    # pahole 1.30 prints the type and then fails, so its output is judged.
    described = [subprocess.run(["pahole", "-C", name, folder / "types.o"],
                                capture_output=True, text=True).stdout
                 for name in TYPES]
    assert all(f" {name} {{" in text for name, text in zip(TYPES, described))
    return described


@pytest.mark.parametrize("version", [
    "6.12", "newest", pytest.param("6.1", marks=pytest.mark.slow)])
def test_the_layout_is_the_kernels(version, tmp_path):
    folder = kernel_dir(version, "source") / "drivers/auxdisplay"
    private = re.search(r"#define LCD_ESCAPE_LEN.*?\n};\n",
                        (folder / "charlcd.c").read_text(), re.S)[0]
    theirs = (folder / "charlcd.h").read_text() + private
    ours = (ROOT / "drivers/auxdisplay/charvfd/interface/charlcd/abi.h"
            ).read_text()
    assert layout(ours, tmp_path) == layout(theirs, tmp_path)
    assert constants(ours) == constants(theirs) and len(constants(ours)) == 6
