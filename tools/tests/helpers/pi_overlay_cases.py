# SPDX-License-Identifier: GPL-2.0
"""Lines for a Raspberry Pi's config.txt, and the properties that they give."""

NEWHAVEN = "newhaven,m0420sd-204sdar1-3"
LOW, HIGH = [17, 27, 22, 5], [6, 13, 19, 26]

# A negative number is a line that is active low.
M68 = {"compatible": NEWHAVEN, "settle-time-ns": [1000], "data-gpios": HIGH,
       "rs-gpios": [20], "enable-gpios": [21]}
I80 = M68 | {"enable-gpios": None, "wr-gpios": [-21]}
WIDE = M68 | {"data-gpios": LOW + HIGH}
FUTABA = I80 | {"compatible": "futaba,na204sd01ac", "data-gpios": LOW + HIGH,
                "rs-gpios": None}
CU40026 = FUTABA | {"compatible": "noritake,cu40026scpb-s26a",
                    "rs-gpios": [20]}
BACKPACK = {"compatible": NEWHAVEN, "settle-time-ns": [1000], "reg": [0x27],
            "backpack-pins": [0, 1, 2, 4, 5, 6, 7]}
THREE_WIRE = {"compatible": NEWHAVEN, "settle-time-ns": [1000],
              "sck-gpios": [21], "mosi-gpios": [26], "cs-gpios": [-20]}
SPI = {"compatible": NEWHAVEN, "reg": [0], "spi-max-frequency": [2000000],
       "settle-time-ns": [1000]}
UART = {"compatible": "newhaven,m0420sd-204mdar1-c"}
CLOCK_BOARD = {"compatible": "futaba,16-sd-13gink", "reset-gpios": [-23],
               "enable-gpios": [24], "futaba,reverse-cell-order": []}
MIRRORED = {"compatible": "futaba,16-sd-13gink", "futaba,mirrored-cells": []}
BOOSTED = {"compatible": "noritake,cu16025-ux6j",
           "noritake,brightness-boost": []}

WIRINGS = {
    "charvfd": M68,
    "charvfd,model=m0420sd-204sdar1-3": M68,
    "charvfd,model=16t202da1j": M68 | {"compatible": "samsung,16t202da1j"},
    "charvfd,eight_bit": WIDE,
    "charvfd,i80": I80,
    "charvfd,i80,eight_bit,pin_rd=16,read_enable,pin_reset=23":
        I80 | {"data-gpios": LOW + HIGH, "rd-gpios": [-16],
               "read-enable": [], "reset-gpios": [-23]},
    "charvfd,model=na204sd01ac": FUTABA,
    "charvfd,model=m0420sd-204mdar1-c": FUTABA | UART,
    "charvfd,model=cu20045scpb-t23a,pin_busy=12":
        FUTABA | {"compatible": "noritake,cu20045scpb-t23a",
                  "busy-gpios": [12]},
    "charvfd,model=na204sd01ac,pin_cs=7,pin_cs2=8,pin_busy=9,pin_busy2=10":
        FUTABA | {"cs-gpios": [-7, -8], "busy-gpios": [9, 10]},
    "charvfd,model=cu40026scpb-s26a": CU40026,
    "charvfd,model=cu40026scpb-s26a,pin_reset=23,pin_rd=16,read_enable":
        CU40026 | {"reset-gpios": [23], "rd-gpios": [-16], "read-enable": []},
    "charvfd-i2c": BACKPACK,
    "charvfd-i2c,model=16t202da1j":
        BACKPACK | {"compatible": "samsung,16t202da1j"},
    "charvfd-3wire,model=m0420sd-204sdar1-3": THREE_WIRE,
    "charvfd-spi,model=m0420sd-204sdar1-3": SPI,
    "charvfd-uart": UART,
    "charvfd-uart,model=cu20045scpb-t23a,baud=300,parity=odd":
        {"compatible": "noritake,cu20045scpb-t23a", "current-speed": [300],
         "parity": "odd"},
    "charvfd-uart,model=ld220": {"compatible": "hp,ld220"},
    "charvfd-spi,model=16-sd-13gink,pin_reset=23,pin_enable=24,reverse":
        SPI | CLOCK_BOARD,
    "charvfd-3wire,model=16-sd-13gink,pin_reset=23,pin_enable=24,reverse":
        THREE_WIRE | CLOCK_BOARD,
    "charvfd-spi,model=16-sd-13gink,mirror": SPI | MIRRORED,
    "charvfd-3wire,model=16-sd-13gink,mirror": THREE_WIRE | MIRRORED,
    "charvfd,model=m202sd01lj,pin_busy=12":
        FUTABA | {"compatible": "futaba,m202sd01lj", "busy-gpios": [12]},
    "charvfd-uart,model=vk202-25": {"compatible": "matrixorbital,vk202-25"},
    "charvfd,model=cu16025-ux6j,boost": M68 | BOOSTED,
    "charvfd-i2c,model=cu16025-ux6j,boost": BACKPACK | BOOSTED,
    "charvfd-3wire,model=cu16025-ux6j,boost": THREE_WIRE | BOOSTED,
    "charvfd-spi,model=cu16025-ux6j,boost": SPI | BOOSTED,
}

PARAMETERS = {
    "charvfd,eight_bit=off": M68,
    "charvfd,i80=off": M68,
    "charvfd,pin_en=0x11": M68 | {"enable-gpios": [17]},
    "charvfd,pin_en=1": M68 | {"enable-gpios": [1]},
    "charvfd-i2c,addr=39": BACKPACK,
    "charvfd,pin_en=12": M68 | {"enable-gpios": [12]},
    "charvfd,pin_rs=12": M68 | {"rs-gpios": [12]},
    "charvfd,pin_rw=12": M68 | {"rw-gpios": [12]},
    "charvfd,pin_wr=12": I80 | {"wr-gpios": [-12]},
    "charvfd,model=na204sd01ac,pin_wr=12": FUTABA | {"wr-gpios": [-12]},
    "charvfd,model=na204sd01ac,pin_cs=12": FUTABA | {"cs-gpios": [-12]},
    "charvfd,model=cu40026scpb-s26a,pin_rs=12": CU40026 | {"rs-gpios": [12]},
    "charvfd-3wire,pin_sck=12": THREE_WIRE | {"sck-gpios": [12]},
    "charvfd-3wire,pin_si=12": THREE_WIRE | {"mosi-gpios": [12]},
    "charvfd-3wire,pin_stb=12": THREE_WIRE | {"cs-gpios": [-12]},
    "charvfd-spi,cs=1": SPI | {"reg": [1]},
    "charvfd-spi,speed=100000": SPI | {"spi-max-frequency": [100000]},
    "charvfd-uart,model=m0420sd-204mdar1-c": UART,
    "charvfd-i2c,model=m0420sd-204sdar1-3": BACKPACK,
}

for start, before, bits in [("charvfd", M68, range(4, 8)),
                            ("charvfd", WIDE, range(4)),
                            ("charvfd,eight_bit", WIDE, range(8)),
                            ("charvfd,model=na204sd01ac", FUTABA, range(8))]:
    for bit in bits:
        data = list(before["data-gpios"])
        data[bit - 8] = 3
        PARAMETERS[f"{start},pin_d{bit}=3"] = before | {"data-gpios": data}

for index, signal in enumerate(["rs", "rw", "en", "d4", "d5", "d6", "d7"]):
    pins = list(BACKPACK["backpack-pins"])
    pins[index] = 3
    PARAMETERS[f"charvfd-i2c,pin_{signal}=3"] = BACKPACK | {
        "backpack-pins": pins}

for start, before in [("charvfd", M68), ("charvfd-i2c", BACKPACK),
                      ("charvfd-3wire", THREE_WIRE), ("charvfd-spi", SPI),
                      ("charvfd-uart", UART)]:
    PARAMETERS[f"{start},pin_power=18"] = before | {"vcc-supply": 18}
    PARAMETERS[f"{start},label=front"] = before | {"label": "front"}
    PARAMETERS[f"{start},greeting=Hello"] = before | {"greeting": "Hello"}
    PARAMETERS[f"{start},brightness=2"] = before | {"default-brightness": [2]}
    if before not in (SPI, UART):
        PARAMETERS[f"{start},node=other"] = before
    if before is not UART:
        PARAMETERS[f"{start},settle_ns=0"] = before | {"settle-time-ns": [0]}
        PARAMETERS[f"{start},display_width=16,display_height=2"] = before | {
            "display-width-chars": [16], "display-height-chars": [2]}

CASES = WIRINGS | PARAMETERS
