# SPDX-License-Identifier: GPL-2.0
"""Device trees and overlays in the shape of those that Raspberry Pi ships.

No Debian package has the real ones. These use the same labels, parameters and
ways to name a pin, and leave out all else.
"""

import functools

import boards
import dtoverlay
from rig import install_deps

BOARD = """
/dts-v1/;
/ {
    interrupt-parent = <&gic>;
    aliases { i2c1 = &i2c1; };
    gic: interrupt-controller { #interrupt-cells = <3>; };
    expander: expander { #gpio-cells = <2>; };
    leds {
        act: led-act { gpios = <&gpio 42 0>; };
        led-pwr { gpios = <&expander 6 1>; };
    };
    soc {
        gpio: gpio@200000 {
            #gpio-cells = <2>;
            #interrupt-cells = <2>;
            i2s_pins: i2s { PINS(18 19 20 21) };
            i2c1_pins: i2c1 { PINS(2 3) };
            spi0_pins: spi0 { PINS(9 10 11) };
            spi0_cs_pins: spi0-cs { PINS(8 7) };
            audio_pins: audio { PINS(40 41) };
            uart5_pins: uart5 { PINS(12 13) };
            uart5_flow_pins: uart5-flow { PINS(14 15) };
        };
        pinctrl@504100 { button_pins: button { pins = "gpio20"; }; };
        button { pinctrl-0 = <&button_pins>; interrupts = <19 26 4>; };
        i2s: i2s_clk_consumer: i2s@203000 {
            pinctrl-0 = <&i2s_pins>;
            status = "disabled";
        };
        i2c1: i2c_arm: i2c@804000 {
            pinctrl-0 = <&i2c1_pins>;
            status = "disabled";
        };
        spi0: spi@204000 {
            pinctrl-0 = <&spi0_pins &spi0_cs_pins>;
            cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
            status = "disabled";
            spidev0: spidev@0 { compatible = "spidev"; reg = <0>; };
            spidev@1 { compatible = "spidev"; reg = <1>; };
        };
        uart0: serial@201000 { bt: bluetooth { compatible = "brcm,bt"; }; };
        uart5: serial@201a00 { status = "disabled"; };
        pwm: pwm@20c000 { status = "disabled"; };
        mailbox { pinctrl-0 = <&audio_pins>; };
        sound: sound { status = "disabled"; };
    };
    __overrides__ {
        i2s = <&i2s>, "status";
        spi = <&spi0>, "status";
        i2c_arm = <&i2c1>, "status";
        act_led_gpio = <&act>, "gpios:4";
    };
};
"""


def fragment(number, target, body, label="", awake=True):
    target = (f'target-path = "{target}"' if target.startswith("/")
              else f"target = <&{target}>")
    name = "__overlay__" if awake else "__dormant__"
    return (f"f{number}: fragment@{number} {{ {target}; "
            f"{label and label + ':'} {name} {{ {body} }}; }};")


def overrides(text):
    return f"__overrides__ {{ {text} }};"


ON = 'status = "okay";'
DAC = [fragment(0, "i2s_clk_consumer", ON),
       fragment(1, "i2c1",
                ON + 'dac@4d { compatible = "a,dac"; reg = <0x4d>; };')]

OVERLAYS = {
    "hifiberry-dacplus-std": [*DAC, fragment(2, "sound", ON)],
    "iqaudio-dacplus": [*DAC, fragment(
        2, "sound", ON + "mute-gpios = <&gpio 22 0>;")],
    "hifiberry-digi-pro": [*DAC, fragment(
        2, "sound", ON + "clock44-gpio = <&gpio 5 0>; "
        "clock48-gpio = <&gpio 6 0>;")],
    "rotary-encoder": [
        fragment(0, "gpio", "pins: knob-pins@4 { brcm,pins = <4 17>; };"),
        fragment(1, "/", "knob: knob@4 { pinctrl-0 = <&pins>; "
                 "gpios = <&gpio 4 0>, <&gpio 17 0>; };"),
        overrides('pin_a = <&knob>, "gpios:4", <&pins>, "brcm,pins:0", '
                  '<&knob>, "reg:0", <&pins>, "reg:0"; '
                  'pin_b = <&knob>, "gpios:16", <&pins>, "brcm,pins:4";')],
    "pwm-2chan": [
        fragment(0, "gpio", "pins: pwm-pins { brcm,pins = <18 19>; };"),
        fragment(1, "pwm", ON + "pinctrl-0 = <&pins>;"),
        overrides('pin = <&pins>, "brcm,pins:0"; '
                  'pin2 = <&pins>, "brcm,pins:4";')],
    "audremap": [
        fragment(0, "audio_pins", "brcm,pins = <12 13>;", "pins"),
        fragment(1, "pins", "brcm,pins = <18 19>;", awake=False),
        overrides('pins_18_19 = <0>, "+1";')],
    "uart5": [
        fragment(0, "uart5", ON + "pinctrl-0 = <&uart5_pins>;", "uart"),
        overrides('ctsrts = <&uart>, "pinctrl-0:4=", <&uart5_flow_pins>;')],
    "gpio-shutdown": [
        fragment(0, "/soc", "keys { key: key { gpios = <&gpio 3 1>; }; };"),
        overrides('gpio_pin = <&key>, "gpios:4"; enable = <&key>, "status";')],
    "gpio-hog": [
        fragment(0, "gpio", "hog: hog@1a { gpio-hog; gpios = <26 0>; };"),
        overrides('gpio = <&hog>, "reg:0", <&hog>, "gpios:0";')],
    "mcp2515-can0": [
        fragment(0, "spidev0", 'status = "disabled";'),
        fragment(1, "spi0", ON + 'can: can@0 { compatible = "a,can"; '
                 "reg = <0>; interrupt-parent = <&gpio>; "
                 "interrupts = <25 8>; };"),
        overrides('interrupt = <&can>, "interrupts:0";')],
    "spi0-1cs": [
        fragment(0, "spi0_cs_pins", "brcm,pins = <8>;", "pins"),
        fragment(1, "spi0", ON + "cs-gpios = <&gpio 8 1>;", "spi"),
        overrides('cs0_pin = <&pins>, "brcm,pins:0", <&spi>, "cs-gpios:4";')],
    "pcf857x": [
        fragment(0, "i2c_arm", ON + 'chip: chip@20 { compatible = "a,io"; '
                 "reg = <0x20>; };"),
        overrides('addr = <&chip>, "reg:0"; bus = <&f0>, "target:0{1=", '
                  '<&i2c1>, "5=", <&uart5>, "}";')],
    "my-lcd": [fragment(0, "/", 'lcd { compatible = "hit,hd44780"; '
                        "rs-gpios = <&gpio 20 0>; };")],
    "gps": [fragment(0, "uart0", 'gnss { compatible = "a,gnss"; };')],
    "disable-bt": [fragment(0, "bt", 'status = "disabled";')],
}

OVERLAY_MAP = """
/dts-v1/;
/ {
    old-dac { renamed = "hifiberry-dacplus-std"; };
    pwm-2chan { bcm2711; bcm2712 = "gpio-hog"; };
};
"""


@functools.cache
def compiled(source):
    install_deps("device-tree-compiler")
    path = boards.scratch() / f"vendor-{hash(source)}.dtb"
    boards.run("dtc", "-q", "-@", "-o", path, stdin=source)
    return path


def board(pi_5=False):
    """A Pi 5 names the pins of a group, where the others number them."""
    source, *groups = BOARD.split("PINS(")
    for numbers, _, rest in (group.partition(")") for group in groups):
        names = ", ".join(f'"gpio{number}"' for number in numbers.split())
        source += (f"pins = {names};" if pi_5
                   else f"brcm,pins = <{numbers}>;") + rest
    return compiled(source)


def overlay(name):
    return compiled(f"/dts-v1/; /plugin/; / {{ {' '.join(OVERLAYS[name])} }};")


def install(computer, boot="boot/firmware"):
    files = {f"overlays/{name}.dtbo": overlay(name) for name in OVERLAYS} | {
        "overlays/overlay_map.dtb": compiled(OVERLAY_MAP),
        "bcm2711-rpi-4-b.dtb": board(), "bcm2712-rpi-5-b.dtb": board(True)}
    for name, path in files.items():
        computer.put(f"{boot}/{name}", path.read_bytes())
    return computer


def boot(computer, tree, *names):
    """Makes the tree, with these overlays, the one that the computer runs."""
    blob = dtoverlay.save(tree, computer.root / "running.dtb")
    if names:
        boards.run("fdtoverlay", "-i", blob, "-o", blob, *map(overlay, names))

    def unpack(node, folder):
        for name, value in node.properties.items():
            if name != "model":
                computer.put(f"{folder}/{name}", value)
        for child in node.children:
            unpack(child, f"{folder}/{child.name}")

    unpack(dtoverlay.load(blob), "proc/device-tree")
