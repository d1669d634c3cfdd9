# SPDX-License-Identifier: GPL-2.0
"""A stand-in for the driver, for tests of the installation."""

import shutil

from rig import ROOT

DRIVER = "drivers/auxdisplay/charvfd"

TOO_NEW = """\
#include <linux/module.h>
#include <linux/version.h>
#if LINUX_VERSION_CODE > KERNEL_VERSION({}, 255)
#error this kernel is too new
#endif
MODULE_DESCRIPTION("Stand-in");
MODULE_LICENSE("GPL");
"""


def source_for(series, directory):
    """Copies the project, with a driver that fails on any later series.

    Each of its modules is one small file, which saves minutes.
    """
    shutil.copytree(ROOT, directory,
                    ignore=shutil.ignore_patterns(".*", "build"))
    makefile = directory / DRIVER / "Makefile"
    lines = [line for line in makefile.read_text().splitlines()
             if line.startswith("obj-")]
    makefile.write_text("\n".join(lines) + "\n")
    for line in lines:
        (directory / DRIVER / line.split()[-1]).with_suffix(".c").write_text(
            TOO_NEW.format(series.replace(".", ", ")))
