# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup keeps a display off the pins that something else uses."""

import re

import pytest

import boards
import dtoverlay
import vendor_trees
from setup_computers import CONFIG, PI_4, PI_5, pi

DAC = "dtoverlay=hifiberry-dacplus-std\n"
I2S = {18, 19, 20, 21}
I2C = {2, 3}
SPI = {7, 8, 9, 10, 11}
DEFAULTS = {"RS": 20, "E": 21, "D4": 6, "D5": 13, "D6": 19, "D7": 26}
BESIDE_A_DAC = {"RS": 27, "E": 17, "D4": 12, "D5": 13, "D6": 16, "D7": 26}
SPI_MODULE = "20t202da2ja spi"


def player(root, config, model=PI_4):
    return vendor_trees.install(pi(root, config, model))


def gpios(result):
    return {name: int(match[1]) for name, where in result.pins.items()
            if (match := re.search(r"GPIO (\d+)", where))}


def taken(computer):
    """Asks for every GPIO of the header, and returns those refused."""
    said = ""
    for first in 2, 15:
        signals = "d0 d1 d2 d3 d4 d5 d6 d7 wr rs cs busy rd".split()
        said += computer.attempt("-n cu40026scpb-s26a " + " ".join(
            f"pin_{signal}={number}"
            for number, signal in enumerate(signals, first))).err
    return {int(number) for numbers in re.findall(r"uses GPIO ([\d, ]+)", said)
            for number in re.findall(r"\d+", numbers)}


@pytest.mark.parametrize("config, pins", [
    ("", set()),
    (DAC, I2S | I2C),
    ("device_tree_overlay=iqaudio-dacplus", I2S | I2C | {22}),
    ("dtoverlay=hifiberry-digi-pro", I2S | I2C | {5, 6}),
    ("dtoverlay=old-dac", I2S | I2C),
    ("dtoverlay=not-there", set()),
    ("dtoverlay=my-lcd", {20}),
    ("dtoverlay=rotary-encoder", {4, 17}),
    ("dtoverlay=rotary-encoder,pin_a=23,pin_b=0x18", {23, 24}),
    ("dtoverlay=rotary-encoder\ndtparam=pin_b=5,spi=on", {4, 5} | SPI),
    ("dtoverlay=rotary-encoder,pin_a=5,pin_b=6\n"
     "dtoverlay=rotary-encoder,pin_a=23,pin_b=24", {5, 6, 23, 24}),
    ("dtoverlay=rotary-encoder,pin_a=left", {4, 17}),
    ("dtoverlay=pwm-2chan,pin=12#mine", {12, 19}),
    ("dtoverlay=audremap", {12, 13}),
    ("dtoverlay=audremap,pins_18_19", {18, 19}),
    ("dtoverlay=uart5", {12, 13}),
    ("dtoverlay=uart5,ctsrts", {12, 13, 14, 15}),
    ("dtoverlay=gpio-shutdown,enable=off", set()),
    ("dtoverlay=gpio-hog,gpio=16", {16}),
    ("dtoverlay=mcp2515-can0,interrupt=22", SPI | {22}),
    ("dtoverlay=spi0-1cs", SPI - {7}),
    ("dtparam=i2s=on", I2S),
    ("dtparam=i2s\ndtparam=i2s=off", set()),
    ("dtparam=i2s\n[gpio4=1]\ndtparam=i2s=off", I2S),
    ("dtoverlay=charvfd-i2c,addr=0x3f\ndtparam=i2s=on", I2S),
    ("dtparam=act_led_gpio=27", {27}),
    ("gpio=5,22-24=op,dh", {5, 22, 23, 24}),
    ("enable_uart=1", {14, 15}),
    ("enable_uart=1\nenable_uart=0", set()),
    (f"[pi5]\n{DAC}[none]\ngpio=4=ip", set()),
    (f"[gpio4=1]\n{DAC}", I2S | I2C),
])
def test_the_used_pins_are_found(tmp_path, config, pins):
    assert taken(player(tmp_path, config)) == pins


@pytest.mark.parametrize("model, config, pins", [
    (PI_5, "", set()),
    (PI_5, DAC, I2S | I2C),
    (PI_5, "dtoverlay=pwm-2chan", {26}),
    (None, "dtoverlay=pwm-2chan", {18, 19, 26}),
    # The boot partition has no tree for this model.
    ("Raspberry Pi 3 Model B", f"{DAC}dtparam=spi=on", I2S | I2C | SPI),
    ("Raspberry Pi 3 Model B", "dtoverlay=audremap", {12, 13}),
])
def test_each_model_has_its_own_tree(tmp_path, model, config, pins):
    assert taken(player(tmp_path, config, model)) == pins


def test_the_kernels_own_tree_of_a_pi_is_understood(tmp_path):
    computer = player(tmp_path, "dtoverlay=rotary-encoder")
    computer.put("boot/firmware/bcm2711-rpi-4-b.dtb",
                 boards.pi_blob("4").read_bytes())
    assert taken(computer) == I2C | {4, 14, 15, 17}


def test_overlays_are_read_from_under_the_prefix(tmp_path):
    computer = pi(tmp_path, f"os_prefix=current/\n{DAC}")
    boot = tmp_path / "boot/firmware"
    (boot / "current").mkdir()
    (boot / "overlays").rename(boot / "current/overlays")
    vendor_trees.install(computer, "boot/firmware/current")
    assert gpios(computer.setup("16t202da1j")) == BESIDE_A_DAC


@pytest.mark.parametrize("size", [0, 30, 200])
def test_a_damaged_overlay_gets_a_note(tmp_path, size):
    computer = player(tmp_path, DAC)
    path = tmp_path / "boot/firmware/overlays/hifiberry-dacplus-std.dtbo"
    path.write_bytes(path.read_bytes()[:size])
    assert "std.dtbo is damaged" in computer.setup("16t202da1j").text


def test_a_wild_offset_in_an_overlay_gets_the_note_too(tmp_path):
    computer = player(tmp_path, "dtoverlay=rotary-encoder,pin_a=5")
    path = tmp_path / "boot/firmware/overlays/rotary-encoder.dtbo"
    root = dtoverlay.load(path)
    root.at("__local_fixups__/__overrides__").set_cell("pin_a", 0, 0xff0000)
    dtoverlay.save(root, path)
    assert "encoder.dtbo is damaged" in computer.setup("16t202da1j").text


def test_without_a_clash_the_defaults_stay(tmp_path):
    computer = player(tmp_path, "dtoverlay=rotary-encoder\n")
    assert gpios(computer.setup("16t202da1j")) == DEFAULTS
    assert computer.block(CONFIG)[1:] == ["dtoverlay=charvfd,model=16t202da1j"]


@pytest.mark.parametrize("arguments", [
    "16t202da1j", "16t202da1j i80-8bit-read-reset-power", "20t202da2ja",
    "cu40026scpb-s26a parallel-busy-cs-power", "8-md 3wire-reset-enable"])
def test_a_wiring_moves_away_from_a_sound_card(tmp_path, arguments):
    computer = player(tmp_path, "dtoverlay=iqaudio-dacplus\n"
                      "dtoverlay=rotary-encoder,pin_a=23,pin_b=24\n")
    result = computer.setup(arguments)
    printed = sorted(gpios(result).values())
    assert not set(printed) & (I2S | I2C | {22, 23, 24})
    assert len(set(printed)) == len(printed)
    assert "iqaudio-dacplus (" in result.text

    tree = boards.pi("\n".join(computer.block(CONFIG)))
    display, = boards.displays(tree)
    supplies = map(tree.phandles().get, display.cells("vcc-supply")
                   if "power" in arguments else [])
    assert printed == sorted(
        line for node in [display, *supplies] for name in node.properties
        if "gpio" in name for line in node.cells(name)[1::3])
    assert "Nothing to change" in computer.setup(arguments).out


def test_the_pins_that_hats_leave_alone_come_first(tmp_path):
    assert gpios(player(tmp_path, DAC).setup("16t202da1j")) == BESIDE_A_DAC


def test_a_supply_switch_moves_only_to_a_pin_that_starts_out_low(tmp_path):
    computer = player(tmp_path, "gpio=9-13,16,17,26,27=ip\n")
    assert gpios(computer.setup("16t202da1j i2c-power"))["POWER"] == 25


def test_a_second_display_keeps_its_pins(tmp_path):
    other = "dtoverlay=charvfd-3wire,pin_si=12,pin_stb=16,pin_sck=27\n"
    computer = player(tmp_path, DAC + other)
    assert not {12, 16, 27} & set(gpios(computer.setup("16t202da1j")).values())
    assert computer.get(CONFIG).startswith(DAC + other)


def test_named_pins_are_obeyed_or_refused(tmp_path):
    computer = player(tmp_path, DAC)
    said = computer.refuses("16t202da1j pin_rs=18")
    assert f"dacplus-std ({tmp_path / CONFIG}:1) uses GPIO 18" in said
    moved = gpios(computer.setup("16t202da1j pin_rs=13 pin_d4=6"))
    assert (moved["RS"], moved["D4"], len(set(moved.values()))) == (13, 6, 6)


def test_too_few_free_pins(tmp_path):
    said = player(tmp_path, "gpio=4-22=a2\n").refuses("16t202da1j")
    assert "too few are free" in said and "gpio=4-22=a2" in said


def test_a_second_run_keeps_the_pins_of_the_first(tmp_path):
    computer = player(tmp_path, DAC)
    computer.setup("16t202da1j")
    computer.put(CONFIG, computer.get(CONFIG).removeprefix(DAC))
    result = computer.setup("16t202da1j label=player")
    assert gpios(result) == BESIDE_A_DAC and "another way" not in result.text

    wider = gpios(computer.setup("16t202da1j i80-8bit-power"))
    assert wider["/WR"] == BESIDE_A_DAC["E"] and len(set(wider.values())) == 11
    assert all(wider[name] == BESIDE_A_DAC[name] for name in DEFAULTS
               if name != "E")


def test_a_second_run_says_that_the_pins_now_clash_and_offers_others(tmp_path):
    computer = player(tmp_path, "")
    computer.setup("16t202da1j")
    computer.put(CONFIG, computer.get(CONFIG) + DAC)
    said = computer.refuses("16t202da1j")
    assert "now taken" in said and "uses GPIO 19, 20, 21" in said
    offer = " ".join(re.findall(r"pin_\w+=\d+", said))
    assert gpios(computer.setup(f"16t202da1j {offer}")) == DEFAULTS | {
        "D6": 12, "RS": 16, "E": 27}


@pytest.mark.parametrize("config, arguments, complaint", [
    (DAC, "16t202da1j i2c", None),
    ("dtoverlay=gpio-shutdown", "16t202da1j i2c", "gpio-shutdown (:1) uses "
     "GPIO 3"),
    ("dtoverlay=gpio-shutdown,gpio_pin=4", "16t202da1j i2c", None),
    ("dtoverlay=pcf857x,addr=0x27", "16t202da1j i2c", "the I2C address 0x27"),
    ("dtoverlay=pcf857x,addr=0x27", "16t202da1j i2c-3f", None),
    ("dtoverlay=pcf857x,addr=0x27,bus=5", "16t202da1j i2c", None),
    ("dtoverlay=pcf857x,bus=5,addr=0x27,bus=1", "16t202da1j i2c", "0x27"),
    ("dtparam=spi=on", SPI_MODULE, None),
    ("dtoverlay=mcp2515-can0", SPI_MODULE, "mcp2515-can0 (:1) uses the SPI "
     "chip select CE0"),
    ("dtoverlay=mcp2515-can0", f"{SPI_MODULE} cs=1", None),
    ("gpio=7=op", SPI_MODULE, "uses GPIO 7"),
    ("gpio=7=op\ndtoverlay=spi0-1cs", SPI_MODULE, None),
    ("dtoverlay=spi0-1cs", f"{SPI_MODULE} cs=1", "needs GPIO 7"),
    ("dtoverlay=spi0-1cs,cs0_pin=5", SPI_MODULE, "needs GPIO 8"),
    ("enable_uart=1", "ld220 uart --yes", None),
    ("dtoverlay=uart5,ctsrts", "ld220 uart --yes", "uses GPIO 14, 15"),
    ("dtoverlay=gps", "ld220 uart --yes", "gps (:1) uses the header's UART"),
])
def test_a_bus_is_shared_but_a_real_clash_is_refused(tmp_path, config,
                                                     arguments, complaint):
    computer = player(tmp_path, config)
    if complaint:
        said = computer.refuses(arguments)
        assert complaint in said.replace(str(tmp_path / CONFIG), "")
    else:
        computer.setup(arguments)
        assert "pin_" not in "".join(computer.block(CONFIG))


def test_a_hat_that_loads_from_its_eeprom_is_found(tmp_path):
    computer = player(tmp_path, "")
    vendor_trees.boot(computer, dtoverlay.load(vendor_trees.board()),
                      "iqaudio-dacplus")
    computer.put("proc/device-tree/hat/vendor", "IQaudIO\0")
    computer.put("proc/device-tree/hat/product", "Pi-DAC+\0")
    assert taken(computer) == I2S | I2C | {22}
    result = computer.setup("16t202da1j")
    assert gpios(result) == BESIDE_A_DAC and "IQaudIO Pi-DAC+" in result.text


@pytest.mark.parametrize("line", ["charvfd,pin_power=12", "charvfd-i2c",
                                  "charvfd-spi"])
def test_a_running_display_is_not_in_its_own_way(tmp_path, line):
    computer = player(tmp_path, "")
    vendor_trees.boot(computer, dtoverlay.configure(
        dtoverlay.load(vendor_trees.board()),
        boards.overlays() / "raspberrypi", f"dtoverlay={line}"))
    assert taken(computer) == set()
