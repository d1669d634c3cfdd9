# SPDX-License-Identifier: GPL-2.0
"""The tables that are generated from Unicode's data."""
import pytest

from font import tables, ucd
from rig import ROOT, install_deps

DRIVER = ROOT / "drivers/auxdisplay/charvfd"
CURRENT = (DRIVER / "text/unicode-tables.h").read_text()


@pytest.fixture
def database():
    install_deps("unicode-data")
    return ucd.DATABASE


def test_the_tables_are_current(database):
    assert tables.header(database, DRIVER) == CURRENT, "run make unicode-table"


def test_a_later_unicode_gives_the_same_tables(database, tmp_path):
    for path in database.glob("*.txt"):
        (tmp_path / path.name).symlink_to(path)

    def tables_with(age):
        for name, line in (
                ("UnicodeData.txt", "E1000;NEW;So;0;L;<font> 0041;;;;N;;;;;"),
                ("DerivedAge.txt", f"E1000..E1001 ; {age}")):
            (tmp_path / name).unlink()
            (tmp_path / name).write_text(
                f"{(database / name).read_text()}{line}\n")
        return tables.header(tmp_path, DRIVER)

    assert tables_with("15.1") == CURRENT
    assert tables_with("15.0") != CURRENT
