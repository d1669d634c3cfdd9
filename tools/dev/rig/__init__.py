# SPDX-License-Identifier: GPL-2.0
"""The test rig. Documentation/dev-tools/charvfd-testing.rst describes it."""
from .build import Build, build
from .cache import ROOT, install_deps
from .display import Display
from .glass import GLYPH, Cell, Glass, dots
from .guest import Guest, GuestError
from .models import (BA63, CD5220, CU20045, CU40026, CU_U, CU_UX,
                     ESCAPE_MODELS, EVERY_SETUP, FUTABA, HD44780_MODELS, LD220,
                     MD8, MODELS, NEWHAVEN_ESC, NEWHAVEN_HD, SAMSUNG, SD16,
                     SETUPS)
from .module import FOREVER, OTHER_READING, Module
from .session import Rig
from .wiring import Line, gpios

__all__ = [
    "Build", "CU20045", "CU40026", "Cell", "Display", "ESCAPE_MODELS",
    "FOREVER", "FUTABA", "GLYPH", "Glass", "Guest", "GuestError",
    "HD44780_MODELS", "Line", "MODELS", "Module", "NEWHAVEN_ESC",
    "NEWHAVEN_HD", "OTHER_READING", "ROOT", "Rig", "SAMSUNG", "SETUPS",
    "BA63", "CD5220", "CU_U", "CU_UX", "EVERY_SETUP", "LD220", "MD8", "SD16",
    "build", "dots", "gpios", "install_deps",
]
