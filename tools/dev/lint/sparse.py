# SPDX-License-Identifier: GPL-2.0
"""Builds the driver and the simulator with sparse and W=1, for lint.sh."""
import sys
from contextlib import AbstractContextManager
from pathlib import Path

from rig.build import kernel_dir, kmake, mirror, sources
from rig.cache import ROOT, digest, locked


def build_folder(kernel: Path, prefix: str) -> AbstractContextManager[Path]:
    return locked(f"lint-{digest(ROOT, prefix)}-{kernel.name}")


def main() -> int:
    kernel = kernel_dir()
    status = 0
    for prefix, folder in ("", "drivers"), ("tools/dev/sim/", "."):
        files = sources(ROOT / prefix, folder)
        with build_folder(kernel, prefix) as top:
            mirror(files, top)
            try:
                output = kmake(kernel, top, "W=1", "C=1")
            except RuntimeError as error:
                output = str(error)
            if output:
                print(output.replace(f"{top}/", prefix), end="")
                status = 1
                # Only what is rebuilt is checked, and this must fail again.
                for path in top.rglob("*.o"):
                    path.unlink()
    return status


if __name__ == "__main__":
    sys.exit(main())
