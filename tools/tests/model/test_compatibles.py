# SPDX-License-Identifier: GPL-2.0
"""Of a node's compatibles, the first that the driver knows picks the model."""
import pytest

from rig import CU_U, LD220, MODELS, SAMSUNG
from rig.wiring import Raw


@pytest.mark.quick
@pytest.mark.parametrize("model, wiring, before, after", [
    (SAMSUNG, "m68-4", ["samsung,unlisted"], []),
    (SAMSUNG, "i2c", ["samsung,unlisted"], []),
    # The fallback comes before the model in the driver's table.
    (CU_U, "spi", [], ["princeton,pt6314"]),
    (LD220, "serdev", [], ["epson,escpos"])])
def test_a_fallback(rig, model, wiring, before, after):
    names = [*before, MODELS[model].compatible, *after]
    display = rig.display(model, wiring, props={
        "compatible": Raw(", ".join(f'"{name}"' for name in names))})
    assert display["model"] == MODELS[model].compatible
    display.vfd("\fhello")
    assert display.glass.text == "hello"


def test_an_unlisted_part_on_spi_binds_once_the_driver_is_loaded(rig):
    """An SPI device's modalias has only its first compatible."""
    display = rig.wire(CU_U, "spi", props={"compatible": Raw(
        f'"noritake,unlisted", "{MODELS[CU_U].compatible}"')})
    rig.modprobe("charvfd-spi")
    assert display["model"] == MODELS[CU_U].compatible
