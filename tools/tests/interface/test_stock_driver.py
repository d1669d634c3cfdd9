# SPDX-License-Identifier: GPL-2.0
"""Seeded scripts give the glass that the kernel's hd44780 driver gives."""
import pytest
from lcd_scripts import Author
from text_modules import MODULES

from rig import (HD44780_MODELS, MODELS, NEWHAVEN_HD, OTHER_READING, SAMSUNG,
                 SETUPS)

WRITES = 25


def play(display, write, script):
    for piece in script:
        write(piece)
        yield display.glass


def stock_glass(rig, model, script, **keywords):
    # That driver meets the modules' timing on 8 lines. On 4 it does not.
    rig.spin(False)
    stock = rig.display(model, "m68-8", stock=True, shift_keeps_address=1,
                        **keywords)
    glasses = list(play(stock, stock.lcd, script))
    rig.unload()
    return glasses


def compare(rig, model, wiring, way, seed, reading):
    size = MODELS[model].columns, MODELS[model].rows
    lcd = model in HD44780_MODELS
    script = list(Author(seed, *size, min(MODELS[model].glyphs, 8))
                  .writes(WRITES))
    if model in (NEWHAVEN_HD, SAMSUNG):
        expected = stock_glass(rig, model, script)
    else:
        expected = stock_glass(rig, NEWHAVEN_HD, script, size=size)

    display = rig.display(model, wiring, **reading)
    glasses = play(display, getattr(display, way), script)
    for step, (glass, stock) in enumerate(zip(glasses, expected)):
        where = f"after {script[:step + 1]}"
        assert glass.rows == stock.rows, where
        assert glass.cells == stock.cells, where
        assert glass.cursor == (stock.cursor if display.model.has_cursor
                                else None), where
        if lcd and "no-underline" not in display.model.traits:
            assert glass.cursor_style == stock.cursor_style, where


@pytest.mark.parametrize("model, wiring", SETUPS)
def test_on_every_wiring(rig, model, wiring):
    seed = SETUPS.index((model, wiring))
    compare(rig, model, wiring, "lcd", seed, OTHER_READING if seed % 2 else {})


@pytest.mark.parametrize("seed", [100, 101, 102, 103, *(
    pytest.param(seed, marks=pytest.mark.slow) for seed in range(104, 130))])
@pytest.mark.parametrize("way", ["lcd", "vfd"])
@pytest.mark.parametrize("model", MODULES)
def test_through_both_devices(rig, model, way, seed):
    compare(rig, model, None, way, seed, OTHER_READING if seed % 2 else {})
