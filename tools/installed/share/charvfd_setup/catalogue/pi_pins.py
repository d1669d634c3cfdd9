# SPDX-License-Identifier: GPL-2.0
"""The Raspberry Pi's header, and the GPIOs that its controllers have."""

from collections.abc import Mapping

# The header pin of each GPIO. GPIO 0 and 1 are kept for a HAT's EEPROM.
HEADER = {
    2: 3, 3: 5, 4: 7, 5: 29, 6: 31, 7: 26, 8: 24, 9: 21, 10: 19, 11: 23,
    12: 32, 13: 33, 14: 8, 15: 10, 16: 36, 17: 11, 18: 12, 19: 35, 20: 38,
    21: 40, 22: 15, 23: 16, 24: 18, 25: 22, 26: 37, 27: 13,
}
GROUND_PIN = 6
# These are pulled high at reset, and the others low.
PULLED_HIGH = range(9)
I2S = {18, 19, 20, 21}

# The GPIOs that a display may be moved to, the best first. A HAT can be wired
# to a pin that its overlay does not name, so those of common HATs come last:
# SPI; a knob and IR (23 to 25); a sound card's clocks (5, 6) and mute (4, 22);
# and I2S. The pins of I2C and the UART are left to those buses.
PREFERRED = [12, 16, 13, 26, 27, 17, 11, 10, 9, 8, 7, 25, 24, 23, 6, 5, 4, 22,
             21, 20, 19, 18]

# The signals of a controller that has pins of its own
FIXED = {"i2c": {"sda": 2, "scl": 3},
         "spi": {"si": 10, "stb": 8, "sck": 11},
         "uart": {"rxd": 14}}
SPI_CE1 = 7

# All that such a controller occupies, even where the display does not use it
OCCUPIED = {"i2c": {2, 3}, "spi": {7, 8, 9, 10, 11}, "uart": {14, 15}}


def bus_signals(controller: str, values: Mapping[str, str]) -> dict[str, int]:
    """Returns a controller's GPIOs for a display with these parameters."""
    found = dict(FIXED.get(controller, {}))
    if controller == "spi" and values.get("cs") == "1":
        found["stb"] = SPI_CE1
    return found
