# SPDX-License-Identifier: GPL-2.0
"""Wirings on which the bindings and the probe have to agree.

A case is "BUS MODEL PROPERTY...". A property is "name" or "name=value"; for
GPIOs the value is the number of lines, and the -gpios is left out.
"""

import rig
from rig import Line

MODELS = {"sdar": rig.NEWHAVEN_HD, "samsung": rig.SAMSUNG,
          "mdar": rig.NEWHAVEN_ESC, "futaba": rig.FUTABA,
          "cu20045": rig.CU20045, "cu40026": rig.CU40026,
          "cu-u": rig.CU_U, "ux": rig.CU_UX, "ld220": rig.LD220,
          "ba63": rig.BA63, "8-md": rig.MD8, "16-sd": rig.SD16}
FIRST_LINES = {"data": 0, "rs": Line.RS, "enable": Line.E, "rw": Line.RW,
               "wr": Line.WR, "rd": Line.RD, "cs": Line.CS, "busy": Line.BUSY,
               "reset": Line.RESET, "sck": Line.SCK, "mosi": Line.SI}

M68 = "gpio sdar data=4 rs enable"
I80 = "gpio samsung data=8 rs wr"
THREE_WIRE = "gpio sdar sck mosi cs"
FUTABA = "gpio futaba data=8 wr"
CU40026 = "gpio cu40026 data=8 rs wr"
UX = "gpio ux data=4 rs enable"
BOOST, REVERSE = "noritake,brightness-boost", "futaba,reverse-cell-order"

ACCEPTED = [
    M68, I80, THREE_WIRE, FUTABA, CU40026,
    "spi sdar", "uart mdar", "uart cu20045",
    f"{M68} rw read-enable reset",
    f"{I80} rd read-enable",
    f"{M68} settle-time-ns=100000 default-brightness=4 label=x",
    f"{M68} display-width-chars=40 display-height-chars=2",
    f"{M68} display-width-chars=1 display-height-chars=1",
    f"{I80} display-width-chars=40",
    f"{I80} display-height-chars=4",
    f"{FUTABA} busy",
    f"{FUTABA} cs busy",
    f"{FUTABA} cs=8",
    f"{FUTABA} cs=3 busy=3",
    f"{CU40026} rd read-enable reset default-brightness=1",
    "uart mdar current-speed=300 parity=none",
    UX, f"{UX} {BOOST} default-brightness=4", "spi cu-u",
    "uart ld220", "uart ld220 current-speed=38400", "uart ba63 parity=none",
    "spi 8-md", "spi 8-md reset enable default-brightness=240",
    f"gpio 16-sd sck mosi cs reset enable {REVERSE}",
]

# Each with the property that the probe's message names
REFUSED = {
    "gpio sdar data=5 rs enable": "data-gpios",
    "gpio sdar rs enable": "data-gpios",
    "gpio sdar data=4 enable": "rs-gpios",
    "gpio sdar data=4 rs": "enable-gpios",
    "gpio sdar data=4 rs=2 enable": "rs-gpios",
    f"{M68} wr": "wr-gpios",
    f"{M68} rd": "rd-gpios",
    f"{I80} rw": "rw-gpios",
    f"{M68} read-enable": "read-enable",
    f"{M68} cs": "cs-gpios",
    f"{M68} busy": "busy-gpios",
    f"{M68} mosi": "-gpios",
    f"{M68} display-height-chars=3": "display-height-chars",
    f"{M68} display-height-chars=0": "display-height-chars",
    f"{M68} display-width-chars=0": "display-width-chars",
    f"{M68} display-width-chars=21": "display-width-chars",
    f"{I80} display-width-chars=41": "display-width-chars",
    f"{I80} display-width-chars=21 display-height-chars=4":
        "display-width-chars",
    f"{M68} settle-time-ns=100001": "settle-time-ns",
    f"{M68} default-brightness=5": "default-brightness",
    "gpio samsung sck mosi cs": "sck-gpios",
    "gpio sdar sck cs": "mosi-gpios",
    "gpio sdar sck mosi": "cs-gpios",
    "gpio sdar sck mosi cs=2": "cs-gpios",
    f"{THREE_WIRE} data=4": "data-gpios",
    f"{THREE_WIRE} rs": "rs-gpios",
    f"{THREE_WIRE} reset": "reset-gpios",
    f"{THREE_WIRE} read-enable": "read-enable",
    "spi samsung": "compatible",
    "spi futaba": "compatible",
    "spi sdar reset": "reset-gpios",
    "gpio futaba data=4 wr": "data-gpios",
    "gpio futaba data=8": "wr-gpios",
    f"{FUTABA} enable": "enable-gpios",
    f"{FUTABA} rw": "rw-gpios",
    f"{FUTABA} rs": "rs-gpios",
    f"{FUTABA} rd": "rd-gpios",
    f"{FUTABA} reset": "reset-gpios",
    f"{FUTABA} read-enable": "read-enable",
    f"{FUTABA} cs=9": "cs-gpios",
    f"{FUTABA} busy=2": "busy-gpios",
    f"{FUTABA} cs=2 busy": "busy-gpios",
    f"{FUTABA} cs=3 busy=2": "busy-gpios",
    f"{FUTABA} cs=2 busy=3": "busy-gpios",
    f"{FUTABA} display-width-chars=16": "display-width-chars",
    "gpio cu40026 data=8 wr": "rs-gpios",
    f"{CU40026} read-enable": "read-enable",
    f"{CU40026} reset=2": "reset-gpios",
    f"{CU40026} default-brightness=2": "default-brightness",
    "uart futaba": "compatible",
    "uart sdar": "compatible",
    "uart mdar busy": "busy-gpios",
    "uart mdar current-speed=38400": "current-speed",
    "uart mdar parity=mark": "parity",
    f"{UX} default-brightness=3": "default-brightness",
    f"{UX} reset": "reset-gpios",
    f"{UX} display-width-chars=20": "display-width-chars",
    f"{M68} {BOOST}": BOOST,
    f"spi cu-u {BOOST}": BOOST,
    "spi sdar enable": "enable-gpios",
    "spi ld220": "compatible",
    "gpio ld220 data=8 wr": "compatible",
    "uart ld220 default-brightness=5": "default-brightness",
    "uart ba63 current-speed=19200": "current-speed",
    "uart ba63 default-brightness=2": "default-brightness",
    "uart 8-md": "compatible",
    "gpio 8-md data=4 rs enable": "sck-gpios",
    "spi 8-md busy": "busy-gpios",
    "spi 8-md default-brightness=241": "default-brightness",
    f"spi 8-md {REVERSE}": REVERSE,
}


def properties(case: str) -> dict[str, str | int | None]:
    """Returns the case's node, with its lines on the chip labelled "sim"."""
    bus, model, *words = case.split()
    node: dict[str, str | int | None] = {
        "compatible": rig.MODELS[MODELS[model]].compatible}
    if bus == "spi":
        node["reg"] = 0
    for name, _, value in (word.partition("=") for word in words):
        if name in FIRST_LINES:
            first = FIRST_LINES[name]
            node[f"{name}-gpios"] = rig.gpios(
                *range(first, first + int(value or 1)),
                active_low=name in ("wr", "rd", "cs"))
        else:
            node[name] = int(value) if value.isdigit() else value or True
    return node
