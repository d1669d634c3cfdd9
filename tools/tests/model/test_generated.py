# SPDX-License-Identifier: GPL-2.0
"""What follows from the driver's table of models is current."""
import pytest

from generate.files import generated
from generate.rows import read_rows
from rig import MODELS, ROOT, install_deps


@pytest.fixture(autouse=True)
def preprocessor():
    install_deps("cpp")


def test_make_generate_would_change_nothing():
    assert [path.name for path, text in generated(ROOT).items()
            if path.read_text() != text] == []


def test_the_simulator_has_the_drivers_modules():
    """The two tables are written apart, each from the datasheets."""
    assert {row.compatible: tuple(map(row.number, (
        "columns", "rows", "levels", "slot_count")))
        for row in read_rows(ROOT)} == {
        model.compatible: (model.columns, model.rows, model.levels,
                           model.glyphs) for model in MODELS.values()}


def test_the_manual_and_the_simulator_agree_on_cursors():
    assert {row.name for row in read_rows(ROOT)
            if "cursor" in row.listed("lacks")} == {
        name for name, model in MODELS.items() if not model.has_cursor}
