# SPDX-License-Identifier: GPL-2.0
"""The test rig. Documentation/dev-tools/charvfd-testing.rst describes it."""
from .build import Build, build
from .cache import ROOT, install_deps
from .display import Display
from .glass import GLYPH, Cell, Glass, dots
from .guest import Guest, GuestError
from .models import (CU20045, CU40026, ESCAPE_MODELS, FUTABA, HD44780_MODELS,
                     MODELS, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG, SETUPS)
from .module import FOREVER, OTHER_READING, Module
from .session import Rig
from .wiring import Line, gpios

__all__ = [
    "Build", "CU20045", "CU40026", "Cell", "Display", "ESCAPE_MODELS",
    "FOREVER", "FUTABA", "GLYPH", "Glass", "Guest", "GuestError",
    "HD44780_MODELS", "Line", "MODELS", "Module", "NEWHAVEN_ESC",
    "NEWHAVEN_HD", "OTHER_READING", "ROOT", "Rig", "SAMSUNG", "SETUPS",
    "build", "dots", "gpios", "install_deps",
]
