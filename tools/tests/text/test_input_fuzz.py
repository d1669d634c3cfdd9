# SPDX-License-Identifier: GPL-2.0
"""Replays the inputs worth keeping from make fuzz, and fuzzes a little.

tools/dev/fuzz/fuzz.c has the format: a header of model, size, wiring and
readings, then text, in which FE starts an action.
"""
import subprocess

import pytest

from rig import MODELS, ROOT

FUZZ = ROOT / "tools/dev/fuzz"
SWITCH_WRITER, REFRESH, DARK = b"\xfe\1\1", b"\xfe\5\0", b"\xfe\x0c\0"

KEPT = {
    "refresh of blanks written in the other table":
        b"\4\0\0\x0d\x1c" + REFRESH,
    "refresh of a dark glass on four bits":
        b"\0\x2a\xb5\xffd\xfe\4\0" + DARK + REFRESH,
    "a yen sign that is kept through a change of table":
        b"\2\0\0\xfe\xc2\xa5\xfe\4\0\xfe\x0b\2",
    "a title that never ends":
        b"\3\0\0\0\x1b]0;" + b"t" * 5000 + SWITCH_WRITER + b"next",
    "a marquee beyond its longest":
        b"\5\0\0\0\xfe\x0a\2" + b"m" * 300 + b"\xcc\x81\xfe\x08\xff",
    "a terminal that repeats and inserts in a scroll region":
        b"\0\0\0\0\xfe\x0e\2\x1b[2;3r\x1b[4hx\x1b[65535b\x1b[9L\x1b[99@",
    "a position that another file's scroll has left behind":
        b"\0\0\0\0\xfe\x0a\1\x1b[4He\n" + SWITCH_WRITER + b"\n\n\xfe\x0a\0"
        b"\xfe\1\x81\xcc\x81x",
}
# One start for each model, so that the short run meets every command set
KEPT |= {f"model {number}": bytes([number, 0, 1, 0xff]) + "aéБ\x1b[LC".encode()
         + REFRESH + DARK for number in range(len(MODELS))}


@pytest.fixture(scope="module")
def fuzzer(tmp_path_factory):
    program = tmp_path_factory.mktemp("fuzz") / "fuzz"
    subprocess.run([FUZZ / "build.sh", program], check=True)
    return program


def test_the_fuzzer_finds_nothing(fuzzer, tmp_path):
    for name, data in KEPT.items():
        (tmp_path / name).write_bytes(data)
    done = subprocess.run(
        [fuzzer, "-seed=1", "-runs=10000", "-max_len=5100",
         f"-dict={FUZZ}/words.dict", f"-artifact_prefix={tmp_path}/",
         tmp_path], text=True, errors="replace", capture_output=True)
    assert done.returncode == 0, done.stderr[-4000:]
    assert f"seed corpus: files: {len(KEPT)} " in done.stderr
