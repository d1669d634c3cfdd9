# SPDX-License-Identifier: GPL-2.0
"""Sphinx configuration of the manual."""

import subprocess
from pathlib import Path

project = "charvfd"
release = subprocess.check_output(
    [Path(__file__).resolve().parents[1] / "tools/packaging/version.sh"],
    text=True).strip()
highlight_language = "none"
html_show_copyright = False
html_theme_options = {"page_width": "1100px"}
