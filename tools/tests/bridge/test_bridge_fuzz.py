# SPDX-License-Identifier: GPL-2.0
"""A short run of make fuzz-bridge, which starts from real programs' bytes."""
import os
import subprocess

import pytest

from bridge_messages import PROGRAMS
from rig import ROOT

LANGUAGES = ["escpos", "cd5220", "ba63", "logic-controls", "matrix-orbital"]


@pytest.mark.slow
def test_the_bridges_fuzzer_finds_nothing(tmp_path):
    for name, (language, messages) in PROGRAMS.items():
        (tmp_path / name).write_bytes(
            bytes([LANGUAGES.index(language), 19, 1, 0, 0])
            + b"".join(messages))
    done = subprocess.run(
        [ROOT / "tools/dev/fuzz-bridge/run.sh", "-seed=1", "-runs=30000"],
        env=os.environ | {"CORPUS": str(tmp_path)}, text=True,
        errors="replace", capture_output=True)
    assert done.returncode == 0, done.stderr[-4000:]
    assert "number_of_executed_units: 30000" in done.stderr
