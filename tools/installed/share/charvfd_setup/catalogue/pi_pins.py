# SPDX-License-Identifier: GPL-2.0
"""The Raspberry Pi's header, and the GPIOs that the overlays use on it."""

# The header pin of each GPIO. GPIO 0 and 1 are kept for a HAT's EEPROM.
HEADER = {
    2: 3, 3: 5, 4: 7, 5: 29, 6: 31, 7: 26, 8: 24, 9: 21, 10: 19, 11: 23,
    12: 32, 13: 33, 14: 8, 15: 10, 16: 36, 17: 11, 18: 12, 19: 35, 20: 38,
    21: 40, 22: 15, 23: 16, 24: 18, 25: 22, 26: 37, 27: 13,
}
GROUND_PIN = 6
# These are pulled high at reset, and the others low.
PULLED_HIGH = range(9)

# What an overlay takes when no parameter says otherwise
DEFAULTS = {"d0": 17, "d1": 27, "d2": 22, "d3": 5, "d4": 6, "d5": 13, "d6": 19,
            "d7": 26, "rs": 20, "en": 21, "wr": 21, "si": 26, "stb": 20,
            "sck": 21}

# The manual's choice for the lines that need a parameter
SUGGESTED = {"rw": 16, "rd": 16, "busy": 24, "cs": 25, "reset": 23,
             "enable": 24, "power": 12}

# The signals of a controller that has pins of its own
FIXED = {"i2c": {"sda": 2, "scl": 3},
         "spi": {"si": 10, "stb": 8, "sck": 11},
         "uart": {"rxd": 14}}
SPI_CE1 = 7

# All that such a controller occupies, even where the display does not use it
OCCUPIED = {"i2c": {2, 3}, "spi": {7, 8, 9, 10, 11}, "uart": {14, 15}}
