# SPDX-License-Identifier: GPL-2.0
"""The character ROMs, model-read from the makers' font tables."""
from pathlib import Path

UNKNOWN = "\ufffd"

Dots = tuple[int, ...]


def _table(*runs: tuple[int, str]) -> str:
    """256 characters, from runs that start at a code. Later runs win."""
    table = [UNKNOWN] * 256
    for start, text in ((0x20, _span(0x20, 0x7e)), *runs):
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
    (0x10, "▏▍▌▊█??▐▕♪℃℉▼▶◀▲"), (0x5c, "¥"), (0x7e, "→←"),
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
    (0xf0, "▏▍▌▊▕▐??█〒↓→↑←▒♪"))


def _national(capitals: str, smalls: str) -> str:
    """The CU40026's table is illegible: this is what ISO 646 fixes."""
    return _table(_NO_GLYPH, *_KATAKANA, (0x23, "?"), (0x5b, capitals),
                  (0x7b, smalls))


ROMS = {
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
