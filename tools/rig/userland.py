# SPDX-License-Identifier: GPL-2.0
"""The programs in a guest, and the archive that carries them."""
import functools
import stat
import subprocess
from pathlib import Path, PurePosixPath

from .cache import CACHE, CROSS, ROOT, Files, digest, locked

FROM_UTIL_LINUX = ("usr/sbin/ldattach", "lib/ld-linux-aarch64.so.1",
                   "lib/aarch64-linux-gnu/libc.so.6")


def packages(*names: str) -> Path:
    """A directory with these arm64 packages and their dependencies."""
    tree = CACHE / "arm64" / "+".join(sorted(names))
    with locked("arm64") as top:
        if not tree.exists():
            subprocess.run([ROOT / "tools/guest/fetch.sh", top / ".apt", tree,
                            *names], check=True)
    return tree


def compile_static(source: Path) -> bytes:
    """Builds a C program that runs in any guest."""
    with locked("programs") as top:
        program = top / f"{source.stem}-{digest(source.read_bytes())}"
        if not program.exists():
            top.mkdir(exist_ok=True)
            subprocess.run([f"{CROSS}gcc", "-O2", "-Wall", "-Werror", "-s",
                            "-static", "-o", program, source], check=True)
        return program.read_bytes()


def archive(files: Files) -> bytes:
    """An initramfs of executable files. The kernel takes several in a row."""
    paths = {PurePosixPath(name.lstrip("/")): data
             for name, data in files.items()}
    folders = sorted({up for path in paths for up in path.parents[:-1]})
    entries: list[tuple[str, int, bytes]]
    entries = [(str(path), stat.S_IFDIR, b"") for path in folders]
    entries += [(str(path), stat.S_IFREG, paths[path]) for path in paths]

    out = bytearray()
    for name, kind, data in [*entries, ("TRAILER!!!", 0, b"")]:
        raw = name.encode() + b"\0"
        fields = (0, kind | 0o755, 0, 0, 1, 0, len(data), 0, 0, 0, 0,
                  len(raw), 0)
        for part in (b"070701" + b"%08x" * 13 % fields + raw, data):
            out += part + bytes(-len(part) % 4)
    return bytes(out)


@functools.cache
def base() -> bytes:
    tree = packages("busybox-static", "util-linux")
    files = {name: (tree / name).read_bytes()
             for name in ("bin/busybox", *FROM_UTIL_LINUX)}
    files["init"] = compile_static(ROOT / "tools/guest/agent.c")
    files["run/setup.sh"] = (ROOT / "tools/guest/setup.sh").read_bytes()
    return archive(files)
