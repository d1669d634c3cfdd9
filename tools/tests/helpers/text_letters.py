# SPDX-License-Identifier: GPL-2.0
"""Reads the glass as a person would: user glyphs by their dots."""
import functools
import re
import unicodedata

from rig import ROOT, dots, install_deps

# Letters that nobody can tell apart in 5x7 dots
LOOK_ALIKES = (
    "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥ ZΖ aа cс eе "
    "iі jј oоο pр sѕ vν xх yу ÁΆ ÈЀ ÉΈ ËЁ ÍΊ ÏЇΪ ÐĐ ÓΌ ÝΎ ŸΫ ßβ èѐ ëё ïї óό "
    "µμ ГΓ ПΠ ФΦ кκĸ ▄▅ ▏▎ ▌▋ ▊▉").split()
ONE_LOOK = {ord(char): group[0] for group in LOOK_ALIKES for char in group}

# What may stand in for a letter that has no accent to lose. As M, the µ of a
# unit would read as mega.
SHAPES = dict("ЩШ ЪЬ Ьb УY ςσ ßs łl œo ÆA æa ØO øo µu".split())

# Each letter's transliteration, and after a bar its form for a full row
SOUNDS = {pair[0]: pair[1:] for pair in (
    "аa бb вv гg дd еe ёyo|e жzh|z зz иi йy кk лl мm нn оo пp рr сs тt уu фf "
    "хkh|h цts|c чch|c шsh|s щshch|s ъ' ыy ь' эe юyu|u яya|a "
    "αa άa βv γg δd εe ζz ηi θth|t ιi ίi κk λl μm νn ξx οo όo πp ρr σs τt υy "
    "φf χch|h ψps|p ωo").split()}


@functools.cache
def font():
    """The dots of each character in the driver's font."""
    install_deps("python3-pil")
    from font.sheet import read_font

    source = ROOT / "drivers/auxdisplay/charvfd/render/font.c"
    return {chr(code): dots(*(row.replace("X", "#").replace("_", ".")
                              for row in rows))
            for code, rows in read_font(source.read_text("utf-8")).items()}


@functools.cache
def _names():
    return {shape: char for char, shape in reversed(font().items())}


def rows_of(glass):
    return glass.read(_names())


def text_of(glass):
    """The rows as lines, without trailing blanks or empty last lines."""
    return "\n".join(row.rstrip() for row in rows_of(glass)).rstrip()


def look(text):
    """The same for all texts that look the same."""
    return text.translate(ONE_LOOK)


def shows(cell, char):
    """Whether a cell has the character itself, from the ROM or dot for dot."""
    if not cell.is_glyph:
        return look(cell.char) == look(char)
    return any(cell.dots == font().get(other)
               for other in [char, *alike(char)])


def alike(char):
    return "".join(group for group in LOOK_ALIKES if char in group)


@functools.cache
def stand_ins(char):
    """Its bare letter, its capital, a letter of its shape, and theirs."""
    nearer = {unicodedata.normalize("NFD", char)[0], SHAPES.get(char, char)}
    if "GREEK" in unicodedata.name(char) or "CYR" in unicodedata.name(char):
        nearer |= {char.upper()[0], look(char)}
    nearer.discard(char)
    return nearer.union(*map(stand_ins, nearer))


def stands_in(cell, char):
    return not cell.is_glyph and any(shows(cell, other)
                                     for other in stand_ins(char))


def sounds_like(shown, word):
    """Whether `shown` is `word` with every letter transliterated."""
    return bool(re.fullmatch("".join(
        f"(?:{SOUNDS.get(char, re.escape(char))})" for char in word.lower()),
        shown.lower()))
