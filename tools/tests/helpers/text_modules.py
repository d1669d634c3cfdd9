# SPDX-License-Identifier: GPL-2.0
"""Marks for the tests that rely on glyph slots, katakana and charset auto."""
import functools

import pytest

import text_interfaces
from rig import CU20045, CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG

HD44780S = (NEWHAVEN_HD, SAMSUNG)
FUTABA_ROMS = (NEWHAVEN_ESC, FUTABA, CU20045)
ESCAPES = (*FUTABA_ROMS, CU40026)
MODULES = (*HD44780S, *ESCAPES)

through = functools.partial(text_interfaces.through, models=MODULES)
each_way = through()
each_module = pytest.mark.parametrize("model", MODULES)
each_rom = pytest.mark.parametrize("model", [SAMSUNG, FUTABA, CU40026])
