# SPDX-License-Identifier: GPL-2.0
"""What make demo prints when it has no terminal."""
import os
import re
import subprocess

import pytest

from rig import MD8, ROOT

pytestmark = pytest.mark.slow


def demo(*settings):
    return subprocess.run(["make", "-s", "-C", ROOT, "demo", *settings],
                          stdin=subprocess.DEVNULL, capture_output=True,
                          text=True, env=os.environ | {"COLUMNS": "132"})


def captions(*settings):
    result = demo(*settings)
    assert result.returncode == 0, result.stderr
    return re.findall(r"^brightness (.*)", result.stdout, re.M)


def test_the_demo_says_hello_and_dims():
    assert captions() == ["100%: hello", "25%: hello"]


def test_the_demo_shows_a_clock_and_then_music():
    clock, music = captions("SHOW=music,clock")
    assert re.match(r"100%:  / +\d\d:\d\d / ", clock)
    assert music.startswith("100%: Clair de lune / Debussy / Suite")


def test_the_demo_feeds_text_and_the_spectrum():
    nothing, text, bars = captions("SHOW=spectrum,text=/run/a", f"MODEL={MD8}")
    assert (nothing, text) == ("100%: ", "100%: Any text")
    assert re.search("[▂▃▅▆▇█]", bars)


def test_the_demo_names_the_screens():
    result = demo("SHOW=clok")
    assert result.returncode and "expected clock, big-clock" in result.stderr
