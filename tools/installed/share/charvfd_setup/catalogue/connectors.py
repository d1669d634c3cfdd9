# SPDX-License-Identifier: GPL-2.0
"""The modules' connectors. Each module in modules.json names one.

A connector has these keys, all optional:

like           another connector, from which this one starts
pins           by number, or by name where no number is known. A pin is [its
               name, its signal in wirings.py, where it goes when the board
               does not carry that signal].
pin_1          where pin 1 is, seen from the front
numbered_plug  the plug has its pins' numbers on it, so pin_1 is not needed
borrowed_from  the relative whose datasheet the pins are from
notes          sentences to print
signal_notes   sentences to print only if the board carries that signal
warning        replaces the usual warning about 5 V levels

The name of a bus, such as "i80", is a key too. Its value has the same keys,
and changes the connector on that bus. With "own_connector" it starts with no
pins.
"""

from typing import Any

TOP_LEFT = "at the left end of the row along the top edge"
BOTTOM_RIGHT = "at the RIGHT end of the row along the bottom edge"
LEFT_EDGE = "the bottom right one of the two columns at the left edge"

CU_U_SERIAL_PINS = {
    "1": ["VCC", "", "5 V"],
    "2": ["SI", "si", "open"],
    "3": ["GND", "", "ground"],
    "4": ["STB", "stb", "open"],
    "5": ["SCK", "sck", "open"],
    "6": ["/RST", "", "open"],
}

CONNECTORS: dict[str, dict[str, Any]] = {
    "lcd-14": {
        "pins": {
            "1": ["GND", "", "ground"],
            "2": ["VCC", "", "5 V"],
            "3": ["/RST", "reset", "open"],
            "4": ["RS", "rs", "open"],
            "5": ["R/W", "rw", "ground"],
            "6": ["E", "en", "open"],
            "7": ["D0", "d0", "open"],
            "8": ["D1", "d1", "open"],
            "9": ["D2", "d2", "open"],
            "10": ["D3", "d3", "open"],
            "11": ["D4", "d4", "open"],
            "12": ["D5", "d5", "open"],
            "13": ["D6", "d6", "open"],
            "14": ["D7", "d7", "open"],
        },
        "i80": {
            "pins": {
                "5": ["/WR", "wr", "open"],
                "6": ["/RD", "rd", "5 V"],
            },
        },
        "serial": {
            "pins": {
                "3": ["SI", "si", "open"],
                "4": ["STB", "stb", "open"],
                "5": ["R/W", "", "open"],
                "6": ["SCK", "sck", "open"],
            },
        },
    },
    "lcd-14-newhaven": {
        "like": "lcd-14",
        "m68": {
            "notes": [
                "Close the jumpers JP5, JP6 and JP7, and open the others.",
            ],
        },
        "i80": {
            "notes": [
                "Close the jumpers JP5, JP6 and JP9, and open the others.",
            ],
        },
        "serial": {
            "notes": [
                "Close the jumpers JP1, JP3 and JP8, and open the others.",
            ],
        },
        "signal_notes": {"reset": "For /RST, also join pads 1 and 2 of JP2."},
    },
    "lcd-14-samsung": {
        "like": "lcd-14",
        "pins": {
            "7": ["D0", "d0", "ground, through 10 kohm"],
            "8": ["D1", "d1", "ground, through 10 kohm"],
            "9": ["D2", "d2", "ground, through 10 kohm"],
            "10": ["D3", "d3", "ground, through 10 kohm"],
        },
        "m68": {"notes": ["Leave the jumpers open, as delivered."]},
        "i80": {"notes": ["Close the jumper JP0."]},
        "signal_notes": {"reset": "For /RST, also close JP1."},
    },
    "header-16": {
        "pins": {
            "1": ["D7", "d7", "open"],
            "2": ["D6", "d6", "open"],
            "3": ["D5", "d5", "open"],
            "4": ["D4", "d4", "open"],
            "5": ["D3", "d3", "open"],
            "6": ["D2", "d2", "open"],
            "7": ["D1", "d1", "open"],
            "8": ["D0", "d0", "open"],
            "9": ["/WR", "wr", "5 V"],
            "10": ["/CS", "cs", "ground"],
            "11": ["T0", "", "5 V"],
            "12": ["BUSY", "busy", "open"],
            "13": ["GND", "", "ground"],
            "14": ["GND", "", "ground"],
            "15": ["VCC", "", "5 V"],
            "16": ["VCC", "", "5 V"],
        },
        "uart": {
            "pins": {
                "10": ["/CS", "", "5 V"],
                "11": ["RXD", "rxd", "5 V"],
            },
            "notes": [
                "RXD takes logic levels: RS-232 voltages destroy the module.",
                "RXD has to be high when the module gets its power, or a "
                "self-test starts.",
            ],
        },
    },
    "header-16-borrowed": {
        "like": "header-16",
        "borrowed_from": "Futaba NA204SD01AC",
    },
    "header-20": {
        "pins": {
            "1": ["D7", "d7", "open"],
            "3": ["D6", "d6", "open"],
            "5": ["D5", "d5", "open"],
            "7": ["D4", "d4", "open"],
            "9": ["D3", "d3", "open"],
            "11": ["D2", "d2", "open"],
            "13": ["D1", "d1", "open"],
            "15": ["D0", "d0", "open"],
            "16": ["/TEST", "", "open"],
            "17": ["/WR", "wr", "open"],
            "18": ["/SEL", "cs", "ground"],
            "19": ["RXD", "rxd", "open"],
            "20": ["BUSY", "busy", "open"],
            "2-6": ["VCC", "", "5 V (the even pins)"],
            "8-14": ["GND", "", "ground (the even pins)"],
        },
        "notes": [
            "Check the part number's last letters: the others take other "
            "commands.",
            "At power-on it briefly draws ten times its rated current.",
        ],
        "uart": {
            "pins": {"18": ["/SEL", "", "open"]},
            "notes": [
                "RXD takes logic levels: RS-232 voltages destroy the module.",
            ],
        },
    },
    "header-20-lj": {
        "like": "header-20",
        "uart": {"notes": ["J1 is open for 9600 baud, and closed for 1200."]},
    },
    "header-20-ha": {
        "like": "header-20",
        "uart": {
            "notes": [
                "J1 and J2 are open for 9600 baud. Close J1 for 4800, J2 for "
                "2400, or both for 1200.",
            ],
        },
    },
    "header-20-m204": {
        "like": "header-20",
        "parallel": {"notes": ["Leave the jumper J5 open, as delivered."]},
        "uart": {
            "notes": [
                "Close the jumpers J5 and J3, for serial input at 9600 baud. "
                "Also close J1 for 4800, J2 for 2400, or both for 1200.",
            ],
        },
    },
    "matrix-orbital": {
        "pins": {
            "1": ["VCC", "", "5 V, or 9 to 15 V on a -V model"],
            "2": ["RXD", "rxd", "open"],
            "3": ["TXD", "", "open"],
            "4": ["GND", "", "ground"],
        },
        "notes": [
            "These are the pins of the 4-pin header. A USB model needs only "
            "its cable.",
            "If level 1 is the brightest, set it up again with -legacy after "
            "its name.",
        ],
        "warning": "WARNING: a floppy drive's power plug fits that header, "
                   "but has other voltages.\n"
                   "As delivered, the module takes RS-232 levels, which "
                   "destroy a board's pins. Use\n"
                   "an RS-232 adapter, or put a MAX3232 as the level shifter "
                   "in the line marked <--.\n"
                   "Its solder jumpers can select 5 V logic instead. See "
                   "wiring.rst in the manual.",
    },
    "matrix-orbital-vk204": {
        "like": "matrix-orbital",
        "borrowed_from": "VK202-25",
    },
    "header-26": {
        "notes": [
            "Power has a connector of its own: check its polarity on the "
            "module.",
            "Put no pull-down resistor or divider on pin 25: that starts a "
            "self-test.",
        ],
        "pins": {
            "1": ["D7", "d7", "open"],
            "3": ["D6", "d6", "open"],
            "5": ["D5", "d5", "open"],
            "7": ["D4", "d4", "open"],
            "9": ["D3", "d3", "open"],
            "11": ["D2", "d2", "open"],
            "13": ["D1", "d1", "open"],
            "15": ["D0", "d0", "open"],
            "17": ["/WR", "wr", "open"],
            "19": ["A0", "rs", "open"],
            "20": ["RESET", "reset", "ground"],
            "21": ["/RD", "rd", "5 V"],
            "23": ["/CS", "cs", "ground"],
            "25": ["BUSY", "busy", "open"],
            "other": ["GND", "", "ground"],
        },
    },
    "serial-5": {
        "pin_1": "the lowest of the five at the left edge",
        "pins": {
            "1": ["GND", "", "ground"],
            "2": ["VCC", "", "5 V"],
            "3": ["SI", "si", "open"],
            "4": ["STB", "stb", "open"],
            "5": ["SCK", "sck", "open"],
        },
    },
    "lcd-14-m0216sd": {
        "like": "lcd-14",
        "pin_1": TOP_LEFT,
        "m68": {"notes": ["Close the jumper J6, and open J3, J5 and J7."]},
        "i80": {"notes": ["Close the jumper J7, and open J3, J5 and J6."]},
        "serial": {"notes": ["Close the jumpers J3 and J5, and open J2."]},
        "signal_notes": {"reset": "For /RST, also close J2."},
    },
    "lcd-14-m0216md": {
        "like": "lcd-14",
        "pin_1": BOTTOM_RIGHT,
        "m68": {"notes": ["Leave the jumpers open, as delivered."]},
        "i80": {"notes": ["Close the jumper JP2."]},
        "serial": {"notes": ["Close the jumper JP3."]},
        "signal_notes": {"reset": "For /RST, also join pads 1 and 2 of JP1."},
    },
    "lcd-14-futaba": {
        "like": "lcd-14",
        "pin_1": f"{TOP_LEFT}, or {LEFT_EDGE}",
        "pins": {"3": ["NC", "", "open"]},
        "m68": {
            "notes": [
                "Close the jumpers J4 and J6, and open J3, J5 and J7, as "
                "delivered.",
            ],
        },
        "i80": {
            "notes": ["Close the jumpers J4 and J7, and open J3, J5 and J6."],
        },
        "serial": {
            "notes": ["Close the jumpers J3, J5 and J6, and open J4 and J7."],
        },
    },
    "lcd-14-pt6314": {
        "like": "lcd-14",
        "notes": [
            "These are the usual pins. Check them, and the jumpers, in the "
            "module's sheet.",
            "Give display_width and display_height if the module is not 20x2.",
        ],
    },
    "cu-u": {
        "like": "lcd-14",
        "notes": [
            "Leave the font jumper open. Jumper numbers vary: see the "
            "module's sheet.",
        ],
        "m68": {"notes": ["With no jumper closed, the module is M68."]},
        "i80": {"notes": ["Close the jumper for i80."]},
        "signal_notes": {
            "reset": "For /RST, also close the jumper that puts it on pin 3.",
        },
        "serial": {
            "own_connector": True,
            "notes": [
                "Close the jumper for serial mode, and use the connector "
                "with six pins.",
            ],
            "pins": CU_U_SERIAL_PINS,
        },
    },
    "cu-u-borrowed": {"like": "cu-u", "borrowed_from": "CU16025-UX6J"},
    "cu-u-top-left": {"like": "cu-u", "pin_1": TOP_LEFT},
    "cu-u-left-edge": {"like": "cu-u", "pin_1": LEFT_EDGE},
    "cu16029": {
        "like": "cu-u",
        "pin_1": "at the RIGHT end of the 14 holes along the bottom edge",
        "notes": [
            "The 5 V pin of its serial connector lies next to the ground pin "
            "of its parallel one.",
        ],
        "serial": {
            "pin_1": "at the left end of the six holes along the bottom edge",
        },
    },
    "cu-u-serial": {
        "borrowed_from": "CU16025-UX6J",
        "pins": CU_U_SERIAL_PINS,
        "notes": [
            "It has only this serial input, so it needs no jumper for that. "
            "Leave the font jumper open.",
        ],
    },
    "pole": {
        "numbered_plug": True,
        "warning": "WARNING: a pole display takes RS-232 levels, which "
                   "destroy a board's pins. Use\n"
                   "an RS-232 port or adapter, or put a MAX3232 as the "
                   "level shifter in the line\n"
                   "marked <--. The display needs its own supply, and some "
                   "have it on a pin of the\n"
                   "serial plug. See wiring.rst in the manual.",
    },
    "pole-d-sub": {
        "like": "pole",
        "pins": {
            "3": ["RXD", "rxd", "open"],
            "5": ["GND", "", "ground"],
        },
        "notes": [
            "These are the pins of the 9-pin plug. A USB model needs only "
            "its cable.",
            "A Partner on a rectangular base has its input on the 25-pin "
            "socket instead: RXD is pin 3 and GND pin 7. Its 9-pin plug is "
            "for a printer.",
        ],
    },
    "pole-ld220-hp": {
        "like": "pole-d-sub",
        "notes": [
            "The display has to be set to ESC/POS (EPSON), as the LD220 is "
            "delivered.",
        ],
    },
    "pole-ld220": {
        "like": "pole-ld220-hp",
        "notes": [
            "If HP sold it, set it up as LD220-HP: its code pages are not "
            "the usual ones.",
        ],
    },
    "pole-by-name": {
        "like": "pole",
        "pins": {
            "RXD": ["RXD", "rxd", "open"],
            "GND": ["GND", "", "ground"],
        },
    },
    "pole-escpos": {
        "like": "pole-by-name",
        "notes": [
            "Makers' plugs differ: take the pins' numbers from its manual.",
            "A USB model needs only its cable.",
            "The display has to be set to ESC/POS (EPSON).",
        ],
    },
    "pole-epson": {
        "like": "pole",
        "pins": {
            "3": ["RXD", "rxd", "open"],
            "7": ["GND", "", "ground"],
        },
        "notes": [
            "These are the pins of the stand's 25-pin connector.",
            "Its 9-pin plug is for a printer, and pin 3 there is an output.",
            "The display's own RJ-45 plug is no network plug: pin 5 is an "
            "output, 6 is ground, and 7 and 8 carry its power.",
        ],
    },
    "pole-dm-d210": {"like": "pole-epson", "borrowed_from": "DM-D110"},
    "pole-logic-controls": {
        "like": "pole-by-name",
        "notes": [
            "Take its supply and the pins' numbers from its manual.",
            "A PDX3, LDX9, LTX9 or LDX1000 has to be set to Logic Controls' "
            "own commands.",
            "The USB models are no serial ports, and do not work.",
        ],
    },
    "pole-ibm": {
        "like": "pole-by-name",
        "notes": [
            "Take its supply and the pins' numbers from the till's manual.",
            "IBM's poles with a 4-pin jack are RS-485 devices, and do not "
            "work. Nor do the USB and the graphic ones.",
        ],
    },
    "pole-cd5220": {
        "like": "pole-d-sub",
        "notes": [
            "The display has to be set to CD5220: on a Partner, switches 6 "
            "to 8 off.",
        ],
    },
    "pole-wincor": {
        "like": "pole-by-name",
        "notes": [
            "It runs on 12 V. Take the pins' numbers from its manual.",
            "The USB models are no serial ports, and do not work.",
        ],
    },
    "clock": {
        "notes": [
            "Boards differ: go by the names on yours. SI may be DA or DIN, "
            "SCK may be CP or CLK, and STB may be CS. Leave out /RST and EN "
            "if the board lacks them.",
            "Never leave a /RST pin open. The tube needs a reset at power-on, "
            "so it is best wired to a GPIO with pin_reset.",
        ],
        "pins": {
            "SI": ["SI", "si", "open"],
            "SCK": ["SCK", "sck", "open"],
            "STB": ["STB", "stb", "open"],
            "/RST": ["/RST", "reset", "3.3 V"],
            "EN": ["EN", "enable", "the logic's supply"],
            "GND": ["GND", "", "ground"],
            "VCC": ["VCC", "", "the supply that the board is marked with"],
        },
        "warning": "WARNING: measure the board's logic supply before you add "
                   "a level shifter. Most\n"
                   "boards work straight from 3.3 V pins, and 5 V from a "
                   "buffer can harm them. The\n"
                   "board makes a high voltage: wire it with the power off. "
                   "See wiring.rst in the\nmanual.",
    },
    "clock-3v3": {
        "like": "clock",
        "warning": "WARNING: this tube's logic works at 3.3 V. It needs no "
                   "level shifter, and 5 V on\n"
                   "a signal or on the logic's supply harms it. The board "
                   "makes a high voltage: wire\n"
                   "it with the power off. See wiring.rst in the manual.",
    },
}
