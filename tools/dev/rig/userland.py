# SPDX-License-Identifier: GPL-2.0
"""The programs in a guest, and the archive that carries them."""
import functools
import platform
import stat
import subprocess
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from .cache import CROSS, ROOT, Files, digest, locked

# These are links into /usr, as on Debian.
MERGED = ("bin", "lib", "sbin")
BASE_FILES = ("bin/busybox", "sbin/ldattach", "lib/ld-linux-aarch64.so.1",
              "lib/aarch64-linux-gnu/libc.so.6")


def packages(*names: str) -> Path:
    """A directory with these arm64 packages and their dependencies."""
    release = platform.freedesktop_os_release().get("VERSION_CODENAME", "sid")
    with locked(f"arm64-{release}") as top:
        tree = top / "+".join(sorted(names))
        if not tree.exists():
            subprocess.run([ROOT / "tools/dev/guest/fetch.sh", top / ".apt",
                            tree, *names], check=True)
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


def merged(name: str) -> PurePosixPath:
    """Where a file really lies, from the root."""
    path = PurePosixPath(name.lstrip("/"))
    return "usr" / path if path.parts[0] in MERGED else path


def archive(files: Files, links: Mapping[str, str] | None = None) -> bytes:
    """An initramfs of executable files. The kernel takes several in a row."""
    paths = {merged(name): data for name, data in files.items()}
    folders = sorted({up for path in paths for up in path.parents[:-1]})
    entries: list[tuple[str, int, bytes]]
    entries = [(str(path), stat.S_IFDIR, b"") for path in folders]
    entries += [(str(path), stat.S_IFREG, paths[path]) for path in paths]
    entries += [(name, stat.S_IFLNK, target.encode())
                for name, target in (links or {}).items()]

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
    files = {name: (tree / merged(name)).read_bytes() for name in BASE_FILES}
    files["init"] = compile_static(ROOT / "tools/dev/guest/agent.c")
    files["run/setup.sh"] = (ROOT / "tools/dev/guest/setup.sh").read_bytes()
    return archive(files, {name: f"usr/{name}" for name in MERGED})
