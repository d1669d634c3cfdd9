# SPDX-License-Identifier: GPL-2.0
"""Builds charvfd-show for this computer and for a guest, and caches it."""
import functools
import subprocess
import tempfile
from pathlib import Path

from rig.cache import CROSS, ROOT, digest, install_deps, locked, read_tree

SOURCE = ROOT / "tools/programs"
GUEST_PATH = "/usr/bin/charvfd-show"


def build_show(*settings: str) -> Path:
    sources = [read_tree(SOURCE / folder) for folder in ("lib", "show")]
    key = digest(sources, (SOURCE / "Makefile").read_bytes(), settings)
    with locked("show") as top:
        program = top / key / "charvfd-show"
        if not program.exists():
            program.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=top) as output:
                subprocess.run(["make", "-s", "-C", SOURCE, f"O={output}",
                                *settings, "charvfd-show"], check=True)
                Path(output, "charvfd-show").rename(program)
    return program


@functools.cache
def show_for_host(sanitized: bool = False) -> Path:
    install_deps("libmpdclient-dev", "pkg-config")
    return build_show("CFLAGS=-O1 -g -fsanitize=address,undefined "
                      "-fno-sanitize-recover=all" if sanitized
                      else "CFLAGS=-O2")


@functools.cache
def show_for_guest() -> bytes:
    """A guest has no sockets, so this one is without MPD."""
    return build_show(f"CC={CROSS}gcc", "CFLAGS=-O2", "LDFLAGS=-static -s",
                      "MPD=no").read_bytes()
