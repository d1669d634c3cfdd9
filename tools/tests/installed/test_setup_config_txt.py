# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup on the config.txt files that people have."""

import pytest

from setup_computers import CMDLINE, CONFIG, CONFIG_TXT, PI_5, Computer, pi

BLOCK = """\
# BEGIN charvfd-setup
[all]
dtoverlay=charvfd,model=16t202da1j
# END charvfd-setup
"""
OFF = "#charvfd-setup-off# "
LCD = "dtoverlay=hd44780-lcd\n"
LCD_OFF = "etc/modprobe.d/charvfd.conf", "options charvfd lcd=off\n"

SHAPES = {
    "stock": CONFIG_TXT.encode(),
    "empty": b"",
    "ends in a section": b"dtparam=audio=on\n[pi5]\ndtoverlay=nospi10\n",
    "ends in none": b"[none]\narm_freq=9000\n",
    "not UTF-8": b"# 80\xb0C \x85 caf\xe9\n[all]\n",
    "byte order mark": b"\xef\xbb\xbf# from Notepad\narm_64bit=1\n",
    "missing include": b"include usercfg.txt\n",
    "includes itself": b"include config.txt\n",
}


@pytest.mark.parametrize("newline", [b"\n", b"\r\n"], ids=["LF", "CR LF"])
@pytest.mark.parametrize("shape", SHAPES)
def test_a_block_is_added_once_and_removed_again(tmp_path, shape, newline):
    original = SHAPES[shape].replace(b"\n", newline)
    computer = pi(tmp_path, original)
    before = computer.snapshot()

    shown = computer.setup("16t202da1j").out
    block = BLOCK.encode().replace(b"\n", newline if original else b"\n")
    after = before | {CONFIG: original + block,
                      f"{CONFIG}.charvfd-1": original}
    settings = {"etc/charvfd.conf": computer.get("etc/charvfd.conf").encode()}
    assert computer.snapshot() == after | settings
    assert "\n+dtoverlay=charvfd,model=16t202da1j\n" in shown
    assert f"Backup: {tmp_path}/{CONFIG}.charvfd-1" in shown

    assert "Nothing to change" in computer.setup("16T202DA1J").out
    assert computer.snapshot() == after | settings

    computer.setup("--remove")
    assert computer.snapshot() == after | {
        CONFIG: original, f"{CONFIG}.charvfd-2": original + block}
    assert "Nothing to change" in computer.setup("--remove").out


def test_a_last_line_without_a_newline_is_ended(tmp_path):
    computer = pi(tmp_path, "[all]\narm_64bit=1")
    computer.setup("16t202da1j")
    assert computer.get(CONFIG) == "[all]\narm_64bit=1\n" + BLOCK


@pytest.mark.parametrize("arguments", ["16t202da1j", "cu20045scpb-t23a uart",
                                       "--remove"])
def test_a_dry_run_shows_the_change_and_makes_none(tmp_path, arguments):
    computer = pi(tmp_path)
    computer.setup("na204sd01ac")
    before = computer.snapshot()
    shown = computer.setup(f"--dry-run --user=pi {arguments}").out
    assert "\n-dtoverlay=charvfd,model=na204sd01ac\n" in shown
    assert computer.snapshot() == before


def test_another_module_replaces_the_block_where_it_stands(tmp_path):
    computer = pi(tmp_path, f"a=1\n{BLOCK}b=2\n")
    computer.setup("na204sd01ac")
    assert computer.get(CONFIG) == f"a=1\n{BLOCK}b=2\n".replace(
        "16t202da1j", "na204sd01ac")


@pytest.mark.parametrize("before, after, left", [
    ("[pi5]\na=1\n", "kernel=mine.img\n", "[all]\n"),
    ("include other.txt\n", "kernel=mine.img\n", "[all]\n"),
    ("[gpio4=1]\n", "[pi4]\nb=1\n", "[all]\n"),
    ("[pi5]\n[all]\n", "kernel=mine.img\n", ""),
    ("[pi5]\n", "# only a comment\n", ""),
])
def test_removal_leaves_later_lines_under_their_filter(tmp_path, before, after,
                                                       left):
    computer = pi(tmp_path, before + BLOCK + after)
    computer.setup("--remove")
    assert computer.get(CONFIG) == before + left + after


@pytest.mark.parametrize("config, complaint", [
    (CONFIG_TXT.encode("utf-16"), "is in UTF-16"),
    (CONFIG_TXT.replace("\n", "\r"), "has a CR without LF"),
    ("a=1\n\x1a", "config.txt:2: the file has a Ctrl-Z"),
    ("a=1\n\0\0", "config.txt:2: the file has a NUL"),
    ("# BEGIN charvfd-setup\nkernel=mine.img\n", "config.txt:1: there has"),
    (BLOCK + BLOCK, "config.txt:8: there has"),
    (LCD + "dtparam=pin_rs=4,spi=on\n", "config.txt:2 has parameters both"),
], ids=["UTF-16", "CR", "Ctrl-Z", "NUL", "no end", "twice", "mixed dtparam"])
def test_a_file_that_is_unsafe_to_edit_is_refused(tmp_path, config, complaint):
    assert complaint in pi(tmp_path, config).refuses("16t202da1j")


@pytest.mark.parametrize("marked", [
    f"{OFF}dtoverlay=hd44780-lcd\n",
    f"{OFF}  dtoverlay=hd44780-lcd:pin_rs=4  # the old LCD\n",
    f"{OFF}dtoverlay=hd44780-lcd,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=7\n",
    f"{OFF}dtoverlay=hd44780-lcd\n{OFF}dtparam=display_height=4\n"
    "dtparam=audio=on\ndtoverlay=other\ndtparam=speed=1\n",
    f"[pi4]\n{OFF}{LCD}[pi3]\n{LCD}[none]\n{LCD}[all]\n#{LCD}",
    f"[pi5]\n[pi4]\n{OFF}{LCD}[gpio4=1]\n{OFF}{LCD}[pi5]\n{LCD}",
    f"{OFF}dtoverlay=charvfd,model=na204sd01ac\n{OFF}dtparam=pin_busy=24\n",
    f"{OFF}dtoverlay=charvfd-3wire\n",
    f'{OFF}dtoverlay = "hd44780-lcd"\n',
    # The firmware never sees the parameters that would move it away.
    f"{OFF}dtoverlay=hd44780-lcd,{' ' * 76}pin_d4=2,pin_d5=3,pin_d6=4,"
    "pin_d7=7,pin_rs=8,pin_en=9\n",
])
def test_a_display_on_the_same_pins_is_switched_off(tmp_path, marked):
    original = marked.replace(OFF, "")
    computer = pi(tmp_path, original)
    assert "is switched off until" in computer.setup("16t202da1j").text
    assert computer.get(CONFIG) == marked + BLOCK
    assert "Nothing to change" in computer.setup("16t202da1j").out
    computer.setup("--remove")
    assert computer.get(CONFIG) == original


@pytest.mark.parametrize("line, arguments, stays", [
    ("hd44780-lcd\ndtparam=pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=7,pin_rs=8,"
     "pin_en=9", "16t202da1j", True),
    ("hd44780-lcd", "16t202da1j i2c", True),
    ("hd44780-i2c-lcd", "16t202da1j i2c", False),
    ("hd44780-i2c-lcd,addr=0x3f", "16t202da1j i2c", True),
    ("charvfd-i2c,addr=0x3f", "16t202da1j i2c", False),
    ("charvfd-i2c,addr=0x3f", "16t202da1j i2c node=vfd2", True),
    ("charvfd-spi", "m0420sd-204sdar1-3 spi cs=1", True),
    ("charvfd-spi", "m0420sd-204sdar1-3 spi", False),
    ("charvfd-uart", "cu20045scpb-t23a uart --yes", False),
])
def test_only_a_display_in_the_way_goes(tmp_path, line, arguments, stays):
    computer = pi(tmp_path, f"dtoverlay={line}\n")
    computer.put(*LCD_OFF)
    said = computer.setup(arguments).text
    assert computer.get(CONFIG).startswith("dtoverlay=") == stays
    assert ("Only one of them gets /dev/lcd" in said) == stays


def test_a_display_comes_back_when_the_new_one_moves_away(tmp_path):
    computer = pi(tmp_path, LCD)
    computer.put(*LCD_OFF)
    computer.setup("16t202da1j")
    computer.setup("16t202da1j i2c")
    assert computer.get(CONFIG).startswith(LCD)


def test_an_lcd_on_other_pins_must_not_meet_charvfd_at_dev_lcd(tmp_path):
    computer = pi(tmp_path, LCD)
    assert "options charvfd lcd=off" in computer.setup("16t202da1j i2c").text
    assert computer.get(CONFIG).startswith(OFF + LCD)


@pytest.mark.parametrize("before, arguments, warns", [
    (LCD, "", False),
    ("dtoverlay=hd44780-lcd,pin_bl=4\n", "", False),
    ("dtoverlay=hd44780-lcd,pin_rs=25\n", "", True),
    ("dtoverlay=charvfd,pin_rs=25\n", "pin_rs=25", False),
    ("dtoverlay=charvfd,pin_rs=21,pin_en=20\n", "", True),
    (BLOCK, "label=till", False),
    (BLOCK, "i80", True),
    (BLOCK.replace("charvfd,", "charvfd-i2c,addr=0x3f,"), "i2c", True),
    (BLOCK.replace("charvfd,", "charvfd-i2c,addr=0x3f,"), "i2c-3f", False),
])
def test_other_wires_than_before_get_one_warning(tmp_path, before, arguments,
                                                 warns):
    computer = pi(tmp_path, before)
    for expected in warns, False:
        said = computer.setup(f"16t202da1j {arguments}").text
        assert ("was wired in another way" in said) == expected


def test_removal_by_name_leaves_another_module(tmp_path):
    computer = pi(tmp_path, BLOCK)
    assert "name the port" in computer.setup("--remove ld220").text
    assert computer.get(CONFIG) == BLOCK
    computer.setup("--remove 16T202DA1J")
    assert computer.get(CONFIG) == ""


def test_a_parameter_after_the_block_is_not_the_old_displays(tmp_path):
    computer = pi(tmp_path, f"{OFF}{LCD}{BLOCK}dtparam=label=mine\n")
    assert "Nothing to change" in computer.setup("16t202da1j").out


def test_the_old_displays_dtparam_line_may_have_any_of_its_parameters(
        tmp_path):
    old = ["dtoverlay=charvfd,model=cu16025-ux6j\n",
           "dtparam=boost,brightness=3\n"]
    computer = pi(tmp_path, "".join(old))
    computer.setup("16t202da1j")
    assert computer.get(CONFIG) == OFF + OFF.join(old) + BLOCK


def test_a_supply_switch_that_starts_out_on_gets_a_note(tmp_path):
    computer = pi(tmp_path)
    assert "high from reset" in computer.setup("16t202da1j pin_power=8").text
    assert "from reset" not in computer.setup("16t202da1j pin_power=9").text


def test_an_included_file_is_followed(tmp_path):
    computer = pi(tmp_path, "include UserCfg.txt\n[pi3]\ninclude pi3.txt\n")
    computer.put("boot/firmware/usercfg.txt", f"{LCD}[pi5]\n{LCD}")
    computer.put("boot/firmware/pi3.txt", LCD)
    computer.setup("16t202da1j")
    assert computer.get("boot/firmware/usercfg.txt") == (
        f"{OFF}{LCD}[pi5]\n{LCD}")
    assert computer.get("boot/firmware/pi3.txt") == LCD
    computer.setup("--remove")
    assert computer.get("boot/firmware/usercfg.txt") == f"{LCD}[pi5]\n{LCD}"


def test_an_older_system_has_its_files_in_boot(tmp_path):
    computer = pi(tmp_path, "", boot="boot")
    computer.setup("16t202da1j")
    assert computer.get("boot/config.txt") == BLOCK


def test_the_notice_in_boot_is_not_taken_for_the_file(tmp_path):
    computer = pi(tmp_path, "")
    computer.put("boot/config.txt", "The file has moved to /boot/firmware\n")
    computer.setup("16t202da1j")
    assert computer.get(CONFIG) == BLOCK
    (tmp_path / CONFIG).unlink()
    assert "boot partition mounted?" in computer.refuses("16t202da1j")


def test_an_image_that_is_not_running_is_known_by_its_files(tmp_path):
    computer = pi(tmp_path, f"[pi3]\n{LCD}", model=None)
    computer.setup("16t202da1j")
    assert computer.get(CONFIG) == f"[pi3]\n{OFF}{LCD}{BLOCK}"


def test_a_pc_is_told_of_serial_ports(tmp_path):
    assert "/dev/ttyUSB0" in Computer(tmp_path).refuses("cu20045scpb-t23a")


def test_a_missing_overlay_is_named(tmp_path):
    computer = pi(tmp_path)
    (tmp_path / "boot/firmware/overlays/charvfd-i2c.dtbo").unlink()
    assert "overlays/charvfd-i2c.dtbo" in computer.refuses("16t202da1j i2c")


def test_the_first_pi_lacks_the_default_pins(tmp_path):
    computer = pi(tmp_path, model="Raspberry Pi Model B Rev 2")
    assert "only 26 header pins" in computer.refuses("16t202da1j", status=2)
    computer.setup("16t202da1j pin_rs=17 pin_en=18 pin_d4=22 pin_d5=23 "
                   "pin_d6=24 pin_d7=25")


def test_files_of_the_first_version_are_understood(tmp_path):
    """Do not change these: they are on people's cards."""
    stored = ("#charvfd-setup-off# dtoverlay=charvfd-uart\n"
              "# BEGIN charvfd-setup\n"
              "[all]\n"
              "# word 2 of cmdline.txt was console=serial0,115200\n"
              "dtoverlay=disable-bt\n"
              "enable_uart=1\n"
              "dtoverlay=charvfd-uart,model=cu20045scpb-t23a\n"
              "# END charvfd-setup\n")
    computer = pi(tmp_path, stored)
    computer.put(CMDLINE, "quiet console=tty1 rootwait\n")
    assert "Nothing to change" in computer.setup("cu20045scpb-t23a uart").out
    computer.put("proc/device-tree/model", PI_5)
    computer.setup("--remove")
    assert computer.get(CONFIG) == "dtoverlay=charvfd-uart\n"
    assert computer.get(CMDLINE) == (
        "quiet console=serial0,115200 console=tty1 rootwait\n")
