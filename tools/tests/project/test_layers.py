# SPDX-License-Identifier: GPL-2.0
"""make lint notices a layer that looks up, and files that form a circle."""
from lint.layers import circle, imports, upward_includes


def tree(top, files):
    for name, text in files.items():
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_text(text)
    return top


def test_only_an_include_from_above_is_a_fault(tmp_path):
    assert list(upward_includes(tree(tmp_path, {
        "core/a.c": '#include "../text/b.h"\n#include "a.h"\n',
        "text/b.h": '#include "../core/a.h"\n', "stray.c": ""}))) == [
        "stray.c: is in no layer",
        "text/b.h: includes ../core/a.h from a layer above it"]


def test_python_modules_that_import_each_other(tmp_path):
    tree(tmp_path, {"p/a.py": "from .b import x", "p/b.py": "import os"})
    assert list(circle(imports(tmp_path))) == []
    tree(tmp_path, {"p/b.py": "def late():\n    from . import a"})
    fault, = circle(imports(tmp_path))
    assert "p.a -> p.b" in fault
