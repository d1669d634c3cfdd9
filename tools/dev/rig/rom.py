# SPDX-License-Identifier: GPL-2.0
"""The character ROMs, model-read from the makers' font tables."""
from collections.abc import Mapping, Sequence
from pathlib import Path

UNKNOWN = "\ufffd"

Dots = tuple[int, ...]


def _table(*pieces: tuple[int, str]) -> str:
    """256 characters, from texts that each start at a code. Later ones win."""
    table = [UNKNOWN] * 256
    for start, text in ((0x20, _span(0x20, 0x7e)), *pieces):
        table[start:start + len(text)] = text.replace("?", UNKNOWN) \
            if start != 0x20 else text
    return "".join(table)


def _span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


# The ring at the end of the katakana serves as a degree sign, and the dot in
# their first column as a middle dot.
_KATAKANA = ((0xa0, " " + _span(0xff61, 0xff9f)), (0xa5, "·"), (0xdf, "°"))
# A code below 20 shows only where a glyph was, before it was evicted.
_NO_GLYPH = (0, " " * 0x20)

# The PT6314-001 controller's table
_HD44780 = _table(
    (0x10, "▏▍▌▊█?▐?▕♪℃℉▼▶◀▲"), (0x5c, "¥"), (0x7e, "→←"),
    (0x80, "Ä?Åáå?ÖöØøÜü\\≠~§"), (0x90, "Ææ£?●○◆◇¦Ç?≤≥↵↑↓"), *_KATAKANA,
    (0xe0, "αäßεµσρ?√???¢?ñö"), (0xf0, "??θ∞ΩüΣπ??千万円÷ █"))

# The NA204SD01CC's tables
_EUROPEAN = _table(
    _NO_GLYPH, (0x7f, "¥"), (0x80, "??ƒ??α?δεηθλπτφω"),
    (0x90, "ΣΩ≡×÷???≤≥≠√?∫?▒"), (0xa0, _span(0xa0, 0xff)),
    (0xa0, " "), (0xad, " "), (0xbe, "█"))
_JAPANESE = _table(
    _NO_GLYPH, (0x7f, "¥"), (0x80, "БГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ"), (0x98, "▼▶▲◀"),
    *_KATAKANA, (0xe0, "日月火水木金土年分円℃?●○◆◇"),
    (0xf0, "▏▍▌▊▕?▐?█〒↓→↑←▒♪"))


def _national(capitals: str, smalls: str) -> str:
    """The CU40026's table is illegible: this is what ISO 646 fixes."""
    return _table(_NO_GLYPH, *_KATAKANA, (0x23, "?"), (0x5b, capitals),
                  (0x7b, smalls))


# The M202MD15AJ's figure 2
_PT6314_002 = _table(
    (0x10, "▶◀“”??●↵↑↓→←≤≥▲▼"), (0x7f, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ"),
    (0x90, "α♪ΓπΣσ♬τ?ΘΩδ∞♥ε∩"), (0xa1, _span(0xa1, 0xff)), (0xa8, "ƒ"),
    (0xac, "ЮЯ®‘"), (0xb4, "₧"), (0xb8, "ω"), (0xd8, "?"), (0xf8, "?"))
# What shows alike whichever ROM a PT6314 has
_PT6314_ANY = "".join(one if one == other and code < 0x80 else UNKNOWN
                      for code, (one, other)
                      in enumerate(zip(_HD44780, _PT6314_002)))

_8_MD = _table(
    (0x08, "▲▼◀▶"), (0x10, " ▏▍▌▊█▇▆▅▃▂▁ ??◆"), (0x7f, "█"),
    (0x80, bytes(range(0x80, 0xae)).decode("cp437")),
    (0xb0, "αßγΔεηθλµπρστφΩΣ"), (0xc0, "§?????²³?√±↑↓"),
    (0xda, "БГДЖЗИЙЛПУФЦЧШЩ?ЫЭЮЯ °"), (0xf0, "≤≥≠???≡??←→"))
_16_SD = _table(
    (0x08, "БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯбвг"), (0x7f, " джзийклмнпстŒфцч"),
    (0x90, "шщъыьэюя    œ  █"), (0xa0, _span(0xa0, 0xff)), (0xa0, " "),
    (0xad, "-"))

# The sheets of the M204SD01AA (table 5), M202SD01LJ (figure 3) and
# M202SD01HA (appendix 4)
_M204_CODES = (
    (0x7f, "█ÇüéâäàåçêëèïîìÄÅ"), (0x90, "ÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»"),
    (0xb0, "αßγΔεηθλµπρστφΩΣ§?????²³?√±     "),
    (0xd0, "ÀÈÙËÏÂÊÎÔÛБГДЖЗИЙЛПУФЦЧШЩ?ЫЭЮЯ °≤≥≠???≡??←→???  "))
_M202_HA = _table(
    (0x5c, "¥"), (0x7e, "?█αßγΔεηθλµπρστφΩΣ£§??????²³?½?√±?"), *_KATAKANA,
    (0xa0, "?"), (0xe0, "↑↓千万円日月火水木金土?~≡?≤≥≠???←→ÄÖÜäöü? "))
# The VK202-25's figure 16
_PLAIN_HD44780 = _table(
    (0x10, " " * 16), (0x5c, "¥"), (0x7e, "→←" + " " * 32), *_KATAKANA,
    (0xe0, _HD44780[0xe0:]))


# The pole displays' pages that Python has no codec for
_OWN_PAGES = {
    "katakana": _table(*_KATAKANA),
    "hp-cp437": _table((0x80, bytes(range(0x80, 0x100)).decode("cp437")),
                       (0x80, "€")),
    # The Partner's page 19
    "russian": _table((0x80, _span(0x410, 0x43f)),
                      (0xe0, _span(0x440, 0x44f))),
    # The LD220's section 5.3.3
    "ld220-katakana": _table(
        *_KATAKANA, (0x97, "→←↑↓×÷±≤≥"), (0xae, "?"),
        (0xe0, "□??○●◇??▶◀▲▼《》½¼日月火水木金土年円分人大中小〒℃"))}


def _pages(codecs: Mapping[int, str]) -> dict[int, str]:
    """A pole display's tables, by the number that selects them."""
    return {number: _OWN_PAGES.get(codec) or _table((
        0x80, bytes(range(0x80, 0x100)).decode(codec, "replace")))
        for number, codec in codecs.items()}


ROMS: dict[str, Sequence[str] | Mapping[int, str]] = {
    "pt6314-002": (_PT6314_002,),
    "pt6314": (_PT6314_ANY, _HD44780, _PT6314_002),
    "ascii": (_table(),),
    "8-md": (_8_MD,),
    "16-sd": (_16_SD,),
    # 81 and 82 are pages 1 and 2 as the LD220's manual prints them. 40 to 4A
    # are the pages of HP's firmware, as far as they are known.
    "escpos": _pages({
        0: "cp437", 1: "katakana", 2: "cp850", 3: "cp860", 4: "cp863",
        5: "cp865", 6: "ascii", 7: "russian", 16: "cp1252", 17: "cp866",
        18: "cp852", 19: "cp858", 0x81: "cp863", 0x82: "ld220-katakana",
        **dict.fromkeys(range(0x40, 0x4b), "ascii"),
        0x40: "hp-cp437", 0x41: "cp863", 0x46: "cp852", 0x4a: "katakana"}),
    "cd5220": _pages({
        0: "ascii", ord("A"): "cp437", ord("J"): "katakana",
        ord("R"): "russian", ord("L"): "ascii", ord("P"): "cp858",
        ord("W"): "cp1252"}),
    "ba63": _pages({
        0: "ascii", 0x30: "cp437", 0x31: "cp850", 0x32: "cp852", 0x33: "cp857",
        0x34: "cp858", 0x35: "cp866", 0x36: "cp737", 0x37: "cp862",
        0x38: "iso8859-7", 0x63: "katakana"}),
    # What page 0 holds beyond ASCII is unknown on both.
    "pd3000": _pages({
        0: "ascii", 1: "cp437", 2: "cp850", 3: "cp858", 4: "cp863", 5: "cp865",
        6: "cp852"}),
    "surepos": _pages({
        0: "ascii", 1: "katakana", 2: "cp858", 3: "cp852", 4: "cp855",
        5: "cp857", 6: "cp862", 7: "cp863", 8: "ascii", 9: "cp865",
        10: "russian", 11: "cp869"}),
    "m202sd01lj": (_table(*_M204_CODES, (0xcb, "↑↓")),),
    "m202sd01ha": (_M202_HA,),
    "m204sd01aa": (_table(*_M204_CODES),),
    "plain-hd44780": (_PLAIN_HD44780,),
    "hd44780": (_HD44780,),
    "futaba": (_EUROPEAN, _JAPANESE),
    "cu40026": (_table(_NO_GLYPH, *_KATAKANA), _national("ÆØÅ?", "æøå?"),
                _national("????", "????"), _national("ÄÖÅ?", "äöå?"),
                _national("ÄÖÜ?", "äöüß")),
}


def dots(*rows: str) -> Dots:
    """Eight rows of five bits, from rows drawn with # and dots."""
    bits = [int(row.replace("#", "1").replace(".", "0"), 2) for row in rows]
    return tuple(bits + [0] * (8 - len(bits)))


def _load_shapes() -> dict[str, Dots]:
    text = Path(__file__).with_name("shapes.txt").read_text(encoding="utf-8")
    shapes = {" ": dots()}
    for strip in text.split("\n\n")[1:]:
        names, *rows = (line.split() for line in strip.splitlines())
        shapes.update(zip(names, (dots(*art) for art in zip(*rows))))
    return shapes


SHAPES = _load_shapes()
