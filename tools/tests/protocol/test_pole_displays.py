# SPDX-License-Identifier: GPL-2.0
"""The pole displays. A forbidden command is a violation."""
import pytest
from lcd_scripts import full_frame, paint
from setup_computers import BY_ID, Computer

from rig import BA63, CD5220, LD220, OTHER_READING, install_deps
from rig.models import MODELS, PD3000, SUREPOS

every_set = pytest.mark.parametrize("model", [LD220, CD5220, BA63, PD3000,
                                              SUREPOS])
readings = pytest.mark.parametrize("reading", [{}, OTHER_READING],
                                   ids=["a", "b"])
REFRESH_S = 5
PROTOCOL = 4

# What another program may have sent last
ESCPOS_STATES = [
    b"\x1f", b"\x1b", b"\x1b=", b"\x1b=\x01", b"\x1bs", b"\x1fs", b"\x1bQ",
    b"\x1bQAhalf a str", b"\x1bQA" + b"s" * 20 + b"\r", b"\x1b=\x01\x1b",
    b"\x1b&", b"\x1b&\x01AA\x05\x1f", b"\x1f\x03", b"\x1b\x13"]
BA63_STATES = [b"\x1b", b"\x1b[", b"\x1b[0", b"\x1bR", b"\x1bR\x07",
               b"\x1b[?2;00;2;2;20", b"x" * 20 + b"\x1b[2;"]
HALF_GLYPHS = [b"\x03", b"\x03A", b"\0\x01\x03"]
LOGIC_CONTROLS_STATES = [
    *HALF_GLYPHS, b"\x04", b"\x10", b"\x05a marquee", b"\x12" + b"x" * 39]
STATES = {
    LD220: ESCPOS_STATES, CD5220: ESCPOS_STATES, BA63: BA63_STATES,
    PD3000: [*LOGIC_CONTROLS_STATES, b"\x01a receipt", b"\x1b", b"\x1b%"],
    SUREPOS: [*LOGIC_CONTROLS_STATES, b"\0", b"\0\x01\x02"]}


def accented(model):
    """A letter beyond ASCII, if the model has one without being told."""
    return "e" if "few-letters" in MODELS[model].traits else "é"


@readings
@every_set
def test_a_start_completes_no_other_programs_command(rig, model, reading):
    display = rig.display(model, **reading)
    for state in STATES[model]:
        display.unbind()
        display.feed(state)
        # Finishing a glyph that another program began is not our fault.
        display.set(excused=PROTOCOL * (state in HALF_GLYPHS), mark=0)
        display.bind()
        display.vfd(f"\f[ok]\n~{accented(model)}")
        glass = display.glass
        assert glass.text == f"[ok]\n~{accented(model)}", state
        assert glass.cursor is None and not display.state.harmed, state


@readings
@every_set
def test_it_shows_the_screen_again_after_a_power_cycle(rig, model, reading):
    display = rig.display(model, **reading)
    assert int(display["refresh_interval_s"]) == REFRESH_S
    display["brightness"] = 1
    display.vfd("\f[total]\n£3.50 ½")
    before = display.glass
    display.dip()
    assert display.peek() != before
    rig.guest.sleep(REFRESH_S)
    assert display.glass == before


@readings
@every_set
def test_a_refresh_does_not_blink(rig, model, reading):
    display = rig.display(model, **reading)
    display.vfd(paint(full_frame(display, 50)) + "\x1b[Hé")
    rig.settle()
    display.mark(history=True)
    rig.guest.sleep(2 * REFRESH_S)
    assert display.state.bytes > 2 * len(display.glass.cells)
    assert len(set(display.history)) == 1


@pytest.mark.parametrize("row_end", [0, 1, 2])
@every_set
def test_rows_hold_wherever_its_cursor_goes(rig, model, row_end):
    display = rig.display(model, row_end=row_end)
    for number in range(2):
        display.vfd(paint(full_frame(display, number)))
        assert display.glass.rows == full_frame(display, number)


@pytest.mark.parametrize("model, fonts", [
    (LD220, {"cp850": "ø", "cp858": "€", "cp860": "ã", "cp863": "Ê",
             "cp865": "Ø", "cp1252": "Š", "katakana": "ｱ"}),
    (CD5220, {"cp858": "€", "cp1252": "Š", "katakana": "ｱ"}),
    (BA63, {"cp858": "€", "cp813": "―", "katakana": "ｱ"}),
    (PD3000, {"cp850": "ø", "cp858": "€", "cp863": "Ê", "cp865": "Ø",
              "cp852": "ł"}),
    (SUREPOS, {"cp852": "ł", "cp857": "ğ", "russian": "Ж", "katakana": "ｱ"})])
def test_a_page_that_makers_differ_on_has_to_be_named(rig, model, fonts):
    display = rig.display(model)
    for font, char in fonts.items():
        display["font"] = "auto"
        display.vfd(f"\f{char}")
        assert display.glass.text != char
        display["font"] = font
        assert display.glass.text == char


def test_the_pages_of_the_ld220s_own_manual(rig):
    display = rig.display(LD220, ld220_pages=1)
    for font, char in ("ld220-cp863", "Ê"), ("ld220-katakana", "ｱ"):
        display["font"] = font
        display.vfd(f"\f{char}")
        assert display.glass.text == char


@pytest.mark.parametrize("firmware", [1, 2], ids=["oem", "hp"])
def test_an_ld220_never_shows_a_cedilla_as_the_euro(rig, firmware):
    display = rig.display(LD220, ld220_pages=firmware)
    display.vfd("\fÇa va à 5°")
    assert display.glass.text == "Ca va à 5°"


@pytest.mark.quick
@pytest.mark.parametrize("model, texts", [
    ("ld220-hp", ["12,50 €", "Ça, Łódź"]),
    ("dm-d110", ["12,50 €", "Сдача", "Łódź", "Ça"]),
    (SUREPOS, ["12,50 €"])])
def test_a_known_make_picks_its_own_pages(rig, model, texts):
    display = rig.display(model)
    for text in texts:
        display.vfd(f"\f{text}")
        assert display.glass.text == text


@pytest.mark.parametrize("font", ["russian", "cp860"])
def test_hps_firmware_is_offered_no_page_that_it_lacks(rig, font):
    display = rig.display("ld220-hp")
    with pytest.raises(OSError):
        display["font"] = font


@pytest.mark.parametrize("model, baud", [("dm-d110", 115200),
                                         ("dm-d210", 57600)])
@pytest.mark.parametrize("wiring", ["serdev", "ldisc"])
def test_an_epsons_highest_speeds(rig, model, wiring, baud):
    display = rig.display(model, wiring, baud=baud)
    display.vfd("\ffast")
    assert display.glass.text == "fast"
    assert not [line for line in rig.log if "baud" in line]


def test_a_partner_that_prints_the_cursor_command_keeps_no_stray_c(rig):
    display = rig.display(LD220, reading=2)
    assert "C" not in display.glass.text
    for text in "\fhello", "\x1b[LC", "\x1b[Lc":
        display.vfd(text)
        assert display.glass.text == "hello"


def test_an_ibm_whose_text_turns_the_cursor_on_is_left_without(rig):
    display = rig.display(SUREPOS, reading=2)
    display.vfd("\fhello")
    assert (display.glass.text, display.glass.cursor) == ("hello", None)


def test_the_display_is_selected_seldom_but_in_the_end(rig):
    display = rig.display(LD220)
    display.vfd("\fold")
    rig.settle()
    display.feed(b"\x1b=\0")
    display.mark()
    display.vfd("\fnew")
    assert display.glass.text == "old"
    rig.guest.sleep(61 * REFRESH_S)
    assert display.glass.text == "new"
    assert display.taken.count(b"\x1b=") == 1


@readings
def test_a_ba63_picks_the_page_that_has_the_text(rig, reading):
    display = rig.display(BA63, **reading)
    for text in "Привет", "Łódź", "Øre", "İğne", "λέξη", "Grüße ½ [~]":
        display.vfd(f"\f{text}")
        assert display.glass.text == text


@every_set
def test_a_log_scrolls_and_is_shown_by_fsync(rig, model):
    display = rig.display(model)
    display["overflow"] = "wrap"
    with rig.guest.open(display.dev) as file:
        file.write("\fold\n" + accented(model) * 20 + "rest")
        file.fsync()
        assert display.peek().text == accented(model) * 20 + "\nrest"


@every_set
def test_no_text_is_a_command(rig, model):
    display = rig.display(model)
    for charset in "rom", "hd44780", "latin1":
        display["charset"] = charset
        for text in (b"\x1f@", b"\x1b=\x01", b"\x1fs\x01", b"\x1b[0c",
                     b"\x0f\x05\x01",
                     "\uf01f@\uf01b=\uf001\uf01b[0c\uf00a\uf00f".encode()):
            display.vfd(b"\f" + text)
            rig.settle()
    assert not display.state.harmed


@pytest.mark.parametrize("name, model, parity", [
    ("ld220", "hp,ld220", "-n"), ("escpos", "epson,escpos", "-n"),
    ("cd5220", "partnertech,cd5220", "-n"), ("ba63", "wincor,ba63", "-o"),
    ("pd3000", "logiccontrols,pd3000", "-n"),
    ("surepos", "ibm,surepos-vfd", "-n")])
def test_charvfd_setup_gives_a_port_the_factorys_format(tmp_path, name, model,
                                                        parity):
    install_deps("systemd")
    computer = Computer(tmp_path)
    computer.plug_in("ttyUSB0", BY_ID)
    said = computer.setup(f"{name} /dev/ttyUSB0").text
    assert "RS-232 levels" in said and "its own supply" in said

    settings, = tmp_path.glob("etc/systemd/system/*by*id*/charvfd-setup.conf")
    assert f'MODEL={model} "LINE=-s 9600 -8 {parity} -1"' in \
        settings.read_text()
    rule, = tmp_path.glob("etc/udev/rules.d/*.rules")
    assert "ID_MM_DEVICE_IGNORE" in rule.read_text()
