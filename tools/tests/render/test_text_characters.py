# SPDX-License-Identifier: GPL-2.0
"""Letters look like themselves, or have a stand-in that can be read."""
import re
import unicodedata

import pytest

from rig import (CU20045, CU40026, FUTABA, NEWHAVEN_ESC, NEWHAVEN_HD,
                 OTHER_READING, SAMSUNG)
from text_interfaces import Writer, split
from text_letters import font, look, rows_of, shows, sounds_like, stands_in
from text_modules import each_module, each_way, through

PANGRAMS = {
    "German": "Zwölf Boxkämpfer jagen Viktor quer über den großen Sylter "
              "Deich",
    "French": "Voix ambiguë d'un cœur qui, au zéphyr, préfère les jattes de "
              "kiwis",
    "Polish": "Pchnąć w tę łódź jeża lub ośm skrzyń fig",
    "Czech": "Příliš žluťoučký kůň úpěl ďábelské ódy",
    "Russian": "Съешь же ещё этих мягких французских булок, да выпей чаю",
    "Greek": "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία",
}


def span(first, last):
    return "".join(map(chr, range(ord(first), ord(last) + 1)))


ASCII = span(" ", "~")
REPERTOIRE = (
    span("¡", "¬") + span("®", "ſ") + "ȘșȚț" + "ΆΈΉΊΌ" + span("Ύ", "Ρ") +
    span("Σ", "ώ") + span("Ѐ", "џ") + "Ґґ€←↑→↓▶⏸⏹♪" + span("▁", "▏"))


@through(always=True)
def test_the_pangrams_take_one_cell_a_character(rig, model, way):
    writer = Writer(rig, model, way)
    for language in "German", "French", "Polish", "Czech":
        for page, glass in writer.pages(PANGRAMS[language]):
            in_use = {cell.dots for cell in glass.cells if cell.is_glyph}
            ran_out = len(in_use) == writer.display.model.glyphs
            for cell, char in zip(glass.cells, page.ljust(len(glass.cells))):
                right = shows(cell, char) or ran_out and stands_in(cell, char)
                assert right, f"{language} {char}: {rows_of(glass)}"


@through(always=True)
def test_a_word_shows_by_shape_or_by_sound_throughout(rig, model, way):
    writer = Writer(rig, model, way)
    for language in "Russian", "Greek":
        for page, glass in writer.pages(PANGRAMS[language]):
            for y, (row, written) in enumerate(zip(
                    rows_of(glass), split(page, writer.columns))):
                for found, word in zip(re.finditer(r"\S+", row),
                                       written.split(), strict=True):
                    cells = [glass.cell(x, y) for x in range(*found.span())]
                    by_shape = len(cells) == len(word) and all(
                        shows(cell, char) or stands_in(cell, char)
                        for cell, char in zip(cells, word))
                    assert by_shape or sounds_like(found[0], word), row


@pytest.mark.parametrize("model, language, expected", [
    (NEWHAVEN_HD, "Polish", "Pchnąć w tę łódź jeża lub ośm skrzyn fig"),
    (NEWHAVEN_ESC, "Czech", PANGRAMS["Czech"]),
    (CU20045, "French", PANGRAMS["French"]),
    (FUTABA, "Czech", "Příliš zlutoucký kun úpel dábelské ódy"),
    (FUTABA, "Russian",
     "Cъeшb Жe eЩe ЭTИx MЯГKИx ФpaHЦyЗcKИx БyЛoK, Дa BЫПeЙ ЧaЮ"),
    (CU40026, "German", PANGRAMS["German"]),
])
def test_a_pangram_letter_for_letter(rig, model, language, expected):
    glass = Writer(rig, model).fill(PANGRAMS[language])
    assert "".join(rows_of(glass)).rstrip() == expected


@each_way
def test_every_printable_ascii_character_is_itself(rig, model, way):
    for page, glass in Writer(rig, model, way).pages(ASCII):
        assert "".join(glass.rows).rstrip() == page


@each_way
def test_brackets_stay_brackets_beside_umlauts(rig, model, way):
    writer = Writer(rig, model, way, **OTHER_READING)
    assert writer.show("21.5°C Grüße") == "21.5°C Grüße"
    assert writer.show("[äöüÄÖÜß]") == "[äöüÄÖÜß]"
    # With two glyphs and no table for both, the umlauts give way.
    assert writer.show("[äöüÄÖÜß]\\~") == (
        "[äöuAOUs]\\~" if model == CU40026 else "[äöüÄÖÜß]\\~")


@each_module
def test_every_european_letter_and_symbol_has_its_own_dots(rig, model):
    writer = Writer(rig, model)
    with writer.open() as file:
        for few in split(REPERTOIRE, writer.display.model.glyphs):
            file.write("\f" + few)
            file.fsync()
            cells = writer.display.peek().cells
            for cell, char in zip(cells, few):
                assert shows(cell, char), f"{char} shows as {cell}"


@each_module
def test_bars_grow_with_each_block_element(rig, model):
    writer = Writer(rig, model)
    for bars in ("▁▂▃▄▅▆▇█", "▏▎▍▌▋▊▉█"):
        shapes = [writer.fill(bar).cell(0, 0).dots for bar in bars]
        assert any(shapes[0]) and shapes[-1][:7] == (0x1f,) * 7
        for smaller, larger in zip(shapes, shapes[1:]):
            assert all(a & b == a for a, b in zip(smaller, larger))
        assert len(set(shapes)) >= 5


@each_way
def test_look_alikes_use_the_roms_latin_letters(rig, model, way):
    glass = Writer(rig, model, way).fill("АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΧο")
    assert "".join(glass.rows).rstrip() == "ABEKMHOPCTXaeopcyxABEZHIKMNOPTXo"


@each_way
def test_a_letter_and_its_combining_accent_are_one_cell(rig, model, way):
    writer = Writer(rig, model, way)
    for word in ("Café.txt", "Ångström", "kůň|", "ёй|", "ΐ|", "țară"):
        decomposed = unicodedata.normalize("NFD", word)
        assert look(writer.show(decomposed)) == look(word)
    assert writer.show("e", "\u0301", "|") == "é|"
    assert writer.show("q\u0301\u0323|") == "q|"
    assert writer.show("e\n\u0301|") == "e\n|"


@each_way
def test_marks_and_joiners_take_no_cell(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show("\ufeffa\u200db\u200cc\u2060d\u00ade") == "abcde"
    assert writer.show("▶\ufe0f♪\ufe0e\U000e0100|") == "▶♪|"


@each_way
def test_typography_has_stand_ins(rig, model, way):
    writer = Writer(rig, model, way)
    for written, shown in (("“a” ‘b’ „c“", "\"a\" 'b' \"c\""),
                           ("1–2—3−4‑5", "1-2-3-4-5"),
                           ("1\u00a02\u202f3\u30004", "1 2 3 4"),
                           ("Ｗｉｄｅ！１＼～", "Wide!1\\~")):
        writer.write("\f" + written)
        assert writer.display.glass.text == shown


@each_way
def test_anything_else_is_one_question_mark(rig, model, way):
    writer = Writer(rig, model, way)
    assert writer.show("a語b😀c👍🏽dشe\ufffdf") == "a?b?c?d?e?f"


def test_the_samsungs_underline_stays_dark_under_a_drawn_letter(rig):
    cell = Writer(rig, SAMSUNG).fill("ą").cell(0, 0)
    assert cell.dots == font()["ą"] and not cell.dots[7]
