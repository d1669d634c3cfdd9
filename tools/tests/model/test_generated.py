# SPDX-License-Identifier: GPL-2.0
"""What follows from the driver's models is current."""
import pytest

from generate.files import generated
from generate.models import read_models
from rig import MODELS, ROOT, install_deps


@pytest.fixture(autouse=True)
def preprocessor():
    install_deps("cpp")


def test_make_generate_would_change_nothing():
    assert [path.name for path, text in generated(ROOT).items()
            if path.read_text() != text] == []


def test_the_simulator_has_the_drivers_modules():
    """The two tables are written apart, each from the datasheets."""
    assert {model.compatible: (
        *map(model.number, ("columns", "rows", "levels")), model.slots,
        "cursor" not in model.listed("lacks"))
        for model in read_models(ROOT)} == {
        model.compatible: (model.columns, model.rows, model.levels,
                           model.glyphs, model.has_cursor)
        for model in MODELS.values()}
