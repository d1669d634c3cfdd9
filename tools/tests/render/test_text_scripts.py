# SPDX-License-Identifier: GPL-2.0
"""Japanese, Hebrew, signs, and characters that stand for others."""
import subprocess
import unicodedata

import pytest

from rig import CU40026, LD220, NEWHAVEN_ESC, SAMSUNG, install_deps
from text_interfaces import Writer, split
from text_letters import shows
from text_modules import each_rom, each_way


def rom_kana(text):
    """The ROMs' voicing ring is their degree sign too."""
    return text.replace("ﾟ", "°").replace("･", "·")


@each_way
def test_kana_show_as_the_roms_katakana(rig, model, way):
    writer = Writer(rig, model, way)
    for written, shown in (("こんにちは", "ｺﾝﾆﾁﾊ"), ("ガラス", "ｶﾞﾗｽ"),
                           ("ｶﾞﾗｽ", "ｶﾞﾗｽ"), ("ぱぴゔ", "ﾊﾟﾋﾟｳﾞ"),
                           ("【あ】「い」。、ー・『ヶ』", "[ｱ]｢ｲ｣｡､ｰ･｢ｹ｣")):
        for form in ("NFC", "NFD"):
            assert writer.show(unicodedata.normalize(form, written)) == \
                rom_kana(shown)


def test_every_kana_is_the_one_that_unicode_says(rig):
    writer = Writer(rig, SAMSUNG)
    narrow = {unicodedata.normalize("NFKC", chr(code)): chr(code)
              for code in range(0xff66, 0xffa0)} | dict(zip("ヮヰヱヵヶ", "ﾜｲｴｶｹ"))
    for few in split(range(ord("ァ"), ord("ヶ") + 1), 8):
        katakana = "".join(map(chr, few))
        hiragana = "".join(chr(code - 0x60) for code in few)
        shown = rom_kana("".join(
            narrow[part] for part in unicodedata.normalize("NFD", katakana)))
        assert writer.show(katakana) == writer.show(hiragana) == shown


@each_way
def test_only_a_voiced_kana_counts_as_two_cells(rig, model, way):
    writer = Writer(rig, model, way)
    row = "x" * (writer.columns - 1)
    assert writer.show("ガⅢ\x1b[Ly1;|") == "ｶﾞIII\n   |"
    assert writer.show(f"{row}ﬃ\nnext") == f"{row}?\nnext"

    writer.write("\fがか\u3099①ﬁ𝐀🎵")
    rows = writer.display.read().splitlines()
    assert rows[0].rstrip() == "か゛か゛①ﬁA♪"
    assert [len(row) for row in rows] == [writer.columns] * writer.rows


@each_rom
def test_characters_that_stand_for_others(rig, model):
    writer = Writer(rig, model)
    for written, shown in (("Ⅱ ① ﬁ", "II 1 fi"),
                           ("🎵 𝐋𝐨𝐯𝐞 𝘺𝘰𝘶 𝟚", "♪ Love you 2"),
                           ("𝓒𝓪𝓯𝓮\u0301 ㎑ ⑵", "Café kHz (2)"),
                           ("⅓ 2⅓", "1/3 2 1/3"), ("≮ ㈱ ˘", "? ? ?")):
        assert writer.show(written) == shown


@each_rom
def test_currency_signs_and_hebrew_have_their_own_dots(rig, model):
    writer = Writer(rig, model)
    hebrew = "".join(map(chr, range(0x5d0, 0x5eb)))
    for few in split("₹₱₺₴₩₪₫฿əƏ" + hebrew, writer.display.model.glyphs):
        for cell, char in zip(writer.fill(few).cells, few):
            assert shows(cell, char), f"{char} shows as {cell}"


def test_they_have_stand_ins_when_the_slots_are_taken(rig):
    assert Writer(rig, CU40026).show("ąę\n₹ ₱ ₺ ₴ ₩ ₪ ₫ ฿ ə שלום") == \
        "ąę\nINR PHP TRY UAH KRW ILS VND THB e SLVM"


def test_right_to_left_text_needs_fribidi(rig):
    install_deps("libfribidi-bin")
    writer = Writer(rig, NEWHAVEN_ESC)
    shalom = "\u05e9\u05dc\u05d5\u05dd"
    pointed = "\u05e9\u05b8\u05c1\u05dc\u05d5\u05b9\u05dd"
    assert writer.show(pointed) == shalom
    visual = subprocess.run(["fribidi", "--nopad", "--nobreak"], check=True,
                            input=f"{shalom} 12\n".encode(),
                            capture_output=True).stdout
    assert writer.show(visual) == f"12 {shalom[::-1]}"


@each_rom
def test_a_terminals_line_drawing_reads_without_slots(rig, model):
    writer = Writer(rig, model)
    assert writer.show("ąęćłńśźż\n┌─┬┐│├┼┤└┴┘⎻⎼⎽").split("\n")[1] == \
        "+-++|++++++--_"
    assert "?" not in writer.show("ąęćłńśźż\n◆▒␉␌␍␊°±␤␋≤≥π≠£·")
    assert "?" not in writer.show("ąęćłńśźż\n→←↑↓█░☃▮⎺")


@pytest.mark.quick
@pytest.mark.parametrize("model", ["dm-d110", "ld220-hp"])
def test_auto_takes_a_page_with_the_euro_where_one_is_sure(rig, model):
    assert Writer(rig, model).show("Café         12,50 €") == \
        "Café         12,50 €"


@pytest.mark.parametrize("way", ["vfd", "charlcd"])
def test_a_pole_display_spells_out_what_it_lacks(rig, way):
    writer = Writer(rig, LD220, way)
    assert writer.show("Total        12,50 €\nСдача         5,00 ₽") == \
        "Total      12,50 EUR\nSdacha      5,00 RUB"
    assert writer.display.read() == \
        "Total        12,50 €\nСдача         5,00 ₽\n"
