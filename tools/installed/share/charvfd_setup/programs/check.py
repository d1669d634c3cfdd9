# SPDX-License-Identifier: GPL-2.0
"""Refuses settings with which a program's service could not work."""

import os
import re
import shutil
import subprocess
import tempfile

from .. import systemd
from ..errors import SetupError, UsageError
from ..plan import Plan
from ..settings.syntax import Setting, write_setting


def check_installed(plan: Plan, program: str) -> None:
    if not systemd.is_installed(plan.system, f"charvfd-{program}"):
        raise SetupError(f"charvfd-{program} is not installed. It is in the "
                         "package charvfd-tools, and 'sudo make install' "
                         "installs it too.")


def check_paths(values: dict[str, str]) -> None:
    for name, value in values.items():
        if hidden := re.search(r"(?:^|=)((?:/var)?/tmp)/", value):
            raise UsageError(f"{name}: the service has a {hidden[1]} of its "
                             "own. Put the file in /run/charvfd.")


def ask_program(plan: Plan, program: str, values: dict[str, str]) -> None:
    """The program itself is the one that knows its options and values."""
    command = shutil.which(f"charvfd-{program}")
    if not command:
        plan.notes.append(f"There is no charvfd-{program} on this computer, "
                          "so its settings were not checked.")
        return
    with tempfile.NamedTemporaryFile("w", encoding="utf-8",
                                     errors="surrogateescape") as file:
        print("[all]", *(write_setting(Setting(*pair))
                         for pair in values.items()),
              sep="\n", file=file, flush=True)
        done = subprocess.run(
            [command, "--check"], stdin=subprocess.DEVNULL, text=True,
            errors="replace", capture_output=True,
            env={**os.environ, "CHARVFD_CONF": file.name})
    if done.returncode:
        raise UsageError(re.sub(
            rf"charvfd-{program}: |{re.escape(file.name)}(:\d+)?: ", "",
            done.stderr.strip()))


def check(plan: Plan, program: str, values: dict[str, str]) -> None:
    check_installed(plan, program)
    check_paths(values)
    ask_program(plan, program, values)
