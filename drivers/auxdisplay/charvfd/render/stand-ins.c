// SPDX-License-Identifier: GPL-2.0
/*
 * The stand-ins that take one cell. The tables of pairs are in ascending order, for bsearch().
 * After a change to any table here, run "make unicode-table".
 */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "../text/unicode.h"
#include "stand-ins.h"

#define LATIN_FIRST		0x00c0
#define BOX_DRAWING_FIRST	0x2500
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define HIRAGANA_REPEAT		0x309d
#define KATAKANA_FIRST		0x30a1

struct pair {
	u16 from;
	u16 to;
};

static int pair_cmp(const void *key, const void *element)
{
	const struct pair *pair = element;

	return *(const u16 *)key - pair->from;
}

/* What @pairs turn @ch into, or 0. */
static u16 from_pairs(const struct pair *pairs, size_t count, u16 ch)
{
	const struct pair *pair;

	pair = bsearch(&ch, pairs, count, sizeof(*pairs), pair_cmp);

	return pair ? pair->to : 0;
}

/* What @string turns @ch into, or 0. It has a byte for each character from @first on, or '?'. */
static u16 from_string(const char *string, size_t size, u16 first, u16 ch)
{
	size_t i = ch - first;

	return ch >= first && i < size && string[i] != '?' ? string[i] : 0;
}

/* The right-hand character of each pair is the one that ROMs or the font have. */
static const struct pair look_alikes[] = {
	/* Latin */
	{ 0x00a0, ' ' }, { 0x0110, 0x00d0 }, { 0x0138, 0x043a },	/* space Đ ĸ */
	{ 0x01dd, 0x0259 }, { 0x02b9, '\'' }, { 0x02ba, '"' },		/* ǝ ʹ ʺ */
	{ 0x02bb, '\'' }, { 0x02bc, '\'' }, { 0x02c6, '^' },		/* ʻ ʼ ˆ */
	{ 0x02da, 0x00b0 }, { 0x02dc, '~' },				/* ˚ ˜ */

	/* Greek */
	{ 0x037e, ';' }, { 0x0384, 0x00b4 }, { 0x0386, 0x00c1 },	/* ; ΄ Ά */
	{ 0x0387, 0x00b7 }, { 0x0388, 0x00c9 }, { 0x038a, 0x00cd },	/* · Έ Ί */
	{ 0x038c, 0x00d3 }, { 0x038e, 0x00dd }, { 0x0391, 'A' },	/* Ό Ύ Α */
	{ 0x0392, 'B' }, { 0x0393, 0x0413 }, { 0x0395, 'E' },		/* Β Γ Ε */
	{ 0x0396, 'Z' }, { 0x0397, 'H' }, { 0x0399, 'I' },		/* Ζ Η Ι */
	{ 0x039a, 'K' }, { 0x039c, 'M' }, { 0x039d, 'N' },		/* Κ Μ Ν */
	{ 0x039f, 'O' }, { 0x03a0, 0x041f }, { 0x03a1, 'P' },		/* Ο Π Ρ */
	{ 0x03a4, 'T' }, { 0x03a5, 'Y' }, { 0x03a6, 0x0424 },		/* Τ Υ Φ */
	{ 0x03a7, 'X' }, { 0x03aa, 0x00cf }, { 0x03ab, 0x0178 },	/* Χ Ϊ Ϋ */
	{ 0x03ba, 0x043a }, { 0x03bc, 0x00b5 }, { 0x03bd, 'v' },	/* κ μ ν */
	{ 0x03bf, 'o' }, { 0x03cc, 0x00f3 }, { 0x03d5, 0x03c6 },	/* ο ό ϕ */

	/* Cyrillic */
	{ 0x0400, 0x00c8 }, { 0x0401, 0x00cb }, { 0x0405, 'S' },	/* Ѐ Ё Ѕ */
	{ 0x0406, 'I' }, { 0x0407, 0x00cf }, { 0x0408, 'J' },		/* І Ї Ј */
	{ 0x0410, 'A' }, { 0x0412, 'B' }, { 0x0415, 'E' },		/* А В Е */
	{ 0x041a, 'K' }, { 0x041c, 'M' }, { 0x041d, 'H' },		/* К М Н */
	{ 0x041e, 'O' }, { 0x0420, 'P' }, { 0x0421, 'C' },		/* О Р С */
	{ 0x0422, 'T' }, { 0x0425, 'X' }, { 0x0430, 'a' },		/* Т Х а */
	{ 0x0435, 'e' }, { 0x043e, 'o' }, { 0x0440, 'p' },		/* е о р */
	{ 0x0441, 'c' }, { 0x0443, 'y' }, { 0x0445, 'x' },		/* с у х */
	{ 0x0450, 0x00e8 }, { 0x0451, 0x00eb }, { 0x0455, 's' },	/* ѐ ё ѕ */
	{ 0x0456, 'i' }, { 0x0457, 0x00ef }, { 0x0458, 'j' },		/* і ї ј */
	{ 0x04c0, 'I' }, { 0x04d8, 0x018f }, { 0x04d9, 0x0259 },	/* Ӏ Ә ә */

	/* Hebrew punctuation */
	{ 0x05be, '-' }, { 0x05c0, '|' }, { 0x05c3, ':' },		/* maqaf, paseq, colon */
	{ 0x05f3, '\'' }, { 0x05f4, '"' },				/* geresh, gershayim */

	/* Punctuation and symbols */
	{ 0x2000, ' ' }, { 0x2001, ' ' }, { 0x2002, ' ' },		/* spaces */
	{ 0x2003, ' ' }, { 0x2004, ' ' }, { 0x2005, ' ' },		/* spaces */
	{ 0x2006, ' ' }, { 0x2007, ' ' }, { 0x2008, ' ' },		/* spaces */
	{ 0x2009, ' ' }, { 0x200a, ' ' }, { 0x2010, '-' },		/* spaces ‐ */
	{ 0x2011, '-' }, { 0x2012, '-' }, { 0x2013, '-' },		/* ‑ ‒ – */
	{ 0x2014, '-' }, { 0x2015, '-' }, { 0x2018, '\'' },		/* — ― ‘ */
	{ 0x2019, '\'' }, { 0x201a, ',' }, { 0x201b, '\'' },		/* ’ ‚ ‛ */
	{ 0x201c, '"' }, { 0x201d, '"' }, { 0x201e, '"' },		/* “ ” „ */
	{ 0x201f, '"' }, { 0x2024, '.' }, { 0x2027, 0x00b7 },		/* ‟ ․ ‧ */
	{ 0x2028, ' ' }, { 0x2029, ' ' }, { 0x202f, ' ' },		/* spaces */
	{ 0x2032, '\'' }, { 0x2033, '"' }, { 0x2039, '<' },		/* ′ ″ ‹ */
	{ 0x203a, '>' }, { 0x203e, 0x00af }, { 0x2043, '-' },		/* › ‾ ⁃ */
	{ 0x2044, '/' }, { 0x205f, ' ' }, { 0x20bf, 0x0e3f },		/* ⁄ space ₿ */
	{ 0x2126, 0x03a9 }, { 0x212a, 'K' }, { 0x212b, 0x00c5 },	/* Ω K Å */
	{ 0x21a9, 0x21b5 }, { 0x21b2, 0x21b5 }, { 0x21d0, 0x2190 },	/* ↩ ↲ ⇐ */
	{ 0x21d1, 0x2191 }, { 0x21d2, 0x2192 }, { 0x21d3, 0x2193 },	/* ⇑ ⇒ ⇓ */
	{ 0x21d4, 0x2194 }, { 0x2205, 0x00d8 }, { 0x2206, 0x0394 },	/* ⇔ ∅ ∆ */
	{ 0x220f, 0x041f }, { 0x2211, 0x03a3 }, { 0x2212, '-' },	/* ∏ ∑ − */
	{ 0x2215, '/' }, { 0x2216, '\\' }, { 0x2217, '*' },		/* ∕ ∖ ∗ */
	{ 0x2219, 0x00b7 }, { 0x2223, '|' }, { 0x2236, ':' },		/* ∙ ∣ ∶ */
	{ 0x223c, '~' }, { 0x22c5, 0x00b7 }, { 0x2300, 0x00d8 },	/* ∼ ⋅ ⌀ */
	{ 0x23ba, 0x00af }, { 0x23bb, '-' }, { 0x23bc, '-' },		/* ⎺ ⎻ ⎼ */
	{ 0x23bd, '_' }, { 0x23ce, 0x21b5 }, { 0x23f4, 0x25c0 },	/* ⎽ ⏎ ⏴ */
	{ 0x23f5, 0x25b6 }, { 0x23f6, 0x25b2 }, { 0x23f7, 0x25bc },	/* ⏵ ⏶ ⏷ */
	{ 0x23fa, 0x25cf }, { 0x2594, 0x00af }, { 0x25a0, 0x23f9 },	/* ⏺ ▔ ■ */
	{ 0x25ae, 0x2588 }, { 0x25b4, 0x25b2 }, { 0x25b8, 0x25b6 },	/* ▮ ▴ ▸ */
	{ 0x25ba, 0x25b6 }, { 0x25be, 0x25bc }, { 0x25c2, 0x25c0 },	/* ► ▾ ◂ */
	{ 0x25c4, 0x25c0 }, { 0x25ca, 0x25c7 }, { 0x25ef, 0x25cb },	/* ◄ ◊ ◯ */
	{ 0x25fb, 0x25a1 }, { 0x25fc, 0x23f9 }, { 0x2610, 0x25a1 },	/* ◻ ◼ ☐ */
	{ 0x2666, 0x25c6 }, { 0x266c, 0x266b }, { 0x26aa, 0x25cb },	/* ♦ ♬ ⚪ */
	{ 0x26ab, 0x25cf }, { 0x2714, 0x2713 }, { 0x2715, 0x00d7 },	/* ⚫ ✔ ✕ */
	{ 0x2716, 0x00d7 }, { 0x2717, 0x00d7 }, { 0x2718, 0x00d7 },	/* ✖ ✗ ✘ */
	{ 0x2764, 0x2665 }, { 0x2794, 0x2192 }, { 0x279c, 0x2192 },	/* ❤ ➔ ➜ */
	{ 0x27a1, 0x2192 }, { 0x27e8, '<' }, { 0x27e9, '>' },		/* ➡ ⟨ ⟩ */
	{ 0x2800, ' ' }, { 0x2b05, 0x2190 }, { 0x2b06, 0x2191 },	/* space ⬅ ⬆ */
	{ 0x2b07, 0x2193 }, { 0x2b1b, 0x23f9 }, { 0x2b1c, 0x25a1 },	/* ⬇ ⬛ ⬜ */
	{ 0x2b24, 0x25cf }, { 0x2b50, 0x2605 },				/* ⬤ ⭐ */

	/* Japanese; the ROMs have the half-width forms */
	{ 0x3000, ' ' }, { 0x3001, 0xff64 }, { 0x3002, 0xff61 },	/* space 、 。 */
	{ 0x3003, '"' }, { 0x3007, 0x25cb }, { 0x3008, '<' },		/* 〃 〇 〈 */
	{ 0x3009, '>' }, { 0x300a, '<' }, { 0x300b, '>' },		/* 〉 《 》 */
	{ 0x300c, 0xff62 }, { 0x300d, 0xff63 }, { 0x300e, 0xff62 },	/* 「 」 『 */
	{ 0x300f, 0xff63 }, { 0x3010, '[' }, { 0x3011, ']' },		/* 』 【 】 */
	{ 0x3014, '[' }, { 0x3015, ']' }, { 0x3016, '[' },		/* 〔 〕 〖 */
	{ 0x3017, ']' }, { 0x3018, '[' }, { 0x3019, ']' },		/* 〗 〘 〙 */
	{ 0x301a, '[' }, { 0x301b, ']' }, { 0x301c, '~' },		/* 〚 〛 〜 */
	{ 0x301d, '"' }, { 0x301e, '"' }, { 0x301f, '"' },		/* 〝 〞 〟 */
	{ 0x3030, '~' }, { 0x309b, 0xff9e }, { 0x309c, 0xff9f },	/* 〰 ゛ ゜ */
	{ 0x30a0, '=' }, { 0x30a1, 0xff67 }, { 0x30a2, 0xff71 },	/* ゠ ァ ア */
	{ 0x30a3, 0xff68 }, { 0x30a4, 0xff72 }, { 0x30a5, 0xff69 },	/* ィ イ ゥ */
	{ 0x30a6, 0xff73 }, { 0x30a7, 0xff6a }, { 0x30a8, 0xff74 },	/* ウ ェ エ */
	{ 0x30a9, 0xff6b }, { 0x30aa, 0xff75 }, { 0x30ab, 0xff76 },	/* ォ オ カ */
	{ 0x30ad, 0xff77 }, { 0x30af, 0xff78 }, { 0x30b1, 0xff79 },	/* キ ク ケ */
	{ 0x30b3, 0xff7a }, { 0x30b5, 0xff7b }, { 0x30b7, 0xff7c },	/* コ サ シ */
	{ 0x30b9, 0xff7d }, { 0x30bb, 0xff7e }, { 0x30bd, 0xff7f },	/* ス セ ソ */
	{ 0x30bf, 0xff80 }, { 0x30c1, 0xff81 }, { 0x30c3, 0xff6f },	/* タ チ ッ */
	{ 0x30c4, 0xff82 }, { 0x30c6, 0xff83 }, { 0x30c8, 0xff84 },	/* ツ テ ト */
	{ 0x30ca, 0xff85 }, { 0x30cb, 0xff86 }, { 0x30cc, 0xff87 },	/* ナ ニ ヌ */
	{ 0x30cd, 0xff88 }, { 0x30ce, 0xff89 }, { 0x30cf, 0xff8a },	/* ネ ノ ハ */
	{ 0x30d2, 0xff8b }, { 0x30d5, 0xff8c }, { 0x30d8, 0xff8d },	/* ヒ フ ヘ */
	{ 0x30db, 0xff8e }, { 0x30de, 0xff8f }, { 0x30df, 0xff90 },	/* ホ マ ミ */
	{ 0x30e0, 0xff91 }, { 0x30e1, 0xff92 }, { 0x30e2, 0xff93 },	/* ム メ モ */
	{ 0x30e3, 0xff6c }, { 0x30e4, 0xff94 }, { 0x30e5, 0xff6d },	/* ャ ヤ ュ */
	{ 0x30e6, 0xff95 }, { 0x30e7, 0xff6e }, { 0x30e8, 0xff96 },	/* ユ ョ ヨ */
	{ 0x30e9, 0xff97 }, { 0x30ea, 0xff98 }, { 0x30eb, 0xff99 },	/* ラ リ ル */
	{ 0x30ec, 0xff9a }, { 0x30ed, 0xff9b }, { 0x30ee, 0xff9c },	/* レ ロ ヮ */
	{ 0x30ef, 0xff9c }, { 0x30f0, 0xff72 }, { 0x30f1, 0xff74 },	/* ワ ヰ ヱ */
	{ 0x30f2, 0xff66 }, { 0x30f3, 0xff9d }, { 0x30f5, 0xff76 },	/* ヲ ン ヵ */
	{ 0x30f6, 0xff79 }, { 0x30fb, 0xff65 }, { 0x30fc, 0xff70 },	/* ヶ ・ ー */
	{ 0x30fd, 0xff64 }, { 0xff5f, '(' }, { 0xff60, ')' },		/* ヽ ｟ ｠ */
	{ 0xffe0, 0x00a2 }, { 0xffe1, 0x00a3 }, { 0xffe2, 0x00ac },	/* ￠ ￡ ￢ */
	{ 0xffe3, 0x00af }, { 0xffe4, 0x00a6 }, { 0xffe5, 0x00a5 },	/* ￣ ￤ ￥ */
};

/* The look-alike of each box-drawing character */
static const char box_drawing[] =
	/* 2500 */ "--||--||--||++++++++++++++++++++"
	/* 2520 */ "++++++++++++++++++++++++++++++++"
	/* 2540 */ "++++++++++++--||=|++++++++++++++"
	/* 2560 */ "+++++++++++++++++/\\X-|-|-|-|-|-|";

u16 charvfd_look_alike(u16 ch)
{
	u16 key;

	if (ch < look_alikes[0].from)
		return ch;

	ch = charvfd_unicode_plain(ch);
	key = ch;
	if ((ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST) || ch == HIRAGANA_REPEAT)
		key += KATAKANA_FIRST - HIRAGANA_FIRST;

	return from_pairs(look_alikes, ARRAY_SIZE(look_alikes), key) ?:
	       from_string(box_drawing, sizeof(box_drawing), BOX_DRAWING_FIRST, ch) ?: ch;
}

/* The bare letter of each character in the Latin blocks */
static const char bare_latin[] =
	/* 00c0 */ "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTs"
	/* 00e0 */ "aaaaaaaceeeeiiiidnooooo/ouuuuyty"
	/* 0100 */ "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"
	/* 0120 */ "GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
	/* 0140 */ "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"
	/* 0160 */ "SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"
	/* 0180 */ "bBBb???Cc?DDd?EE?FfG???IKkl??NnO"
	/* 01a0 */ "Oo??Pp?????tTtTUu?VYyZzZ????????"
	/* 01c0 */ "?????????????AaIiOoUuUuUuUuUueAa"
	/* 01e0 */ "AaAaGgGgKkOoOoZzj???Gg??NnAaAaOo"
	/* 0200 */ "AaAaEeEeIiIiOoOoRrRrUuUuSsTt??Hh"
	/* 0220 */ "Nd??ZzAaEeOoOoOoOoYylntj??ACcLTs"
	/* 0240 */ "z??BU?EeJj?qRrYy";

/*
 * Small Greek and Cyrillic letters fall back on their capitals, which more ROMs have. The micro
 * sign does not, because M would read as mega. No letter here becomes a Latin one of another shape:
 * that is transliteration, which words.c chooses for whole words.
 */
static const struct pair simpler[] = {
	/* ASCII that some ROM tables lack */
	{ '#', '*' }, { '[', '(' }, { '\\', '/' },			/* # [ \ */
	{ ']', ')' }, { '^', '\'' }, { '{', '(' },			/* ] ^ { */
	{ '|', '!' }, { '}', ')' }, { '~', '-' },			/* | } ~ */

	/* Latin-1 symbols, the schwa and the ezh */
	{ 0x00a1, '!' }, { 0x00a2, 'c' }, { 0x00a3, 'L' },		/* ¡ ¢ £ */
	{ 0x00a4, '*' }, { 0x00a5, 'Y' }, { 0x00a6, '|' },		/* ¤ ¥ ¦ */
	{ 0x00a7, 'S' }, { 0x00a8, '"' }, { 0x00a9, 'C' },		/* § ¨ © */
	{ 0x00aa, 'a' }, { 0x00ab, '<' }, { 0x00ac, '-' },		/* ª « ¬ */
	{ 0x00ae, 'R' }, { 0x00af, '-' }, { 0x00b0, 'o' },		/* ® ¯ ° */
	{ 0x00b1, '+' }, { 0x00b2, '2' }, { 0x00b3, '3' },		/* ± ² ³ */
	{ 0x00b4, '\'' }, { 0x00b5, 'u' }, { 0x00b6, 'P' },		/* ´ µ ¶ */
	{ 0x00b7, '.' }, { 0x00b8, ',' }, { 0x00b9, '1' },		/* · ¸ ¹ */
	{ 0x00ba, 'o' }, { 0x00bb, '>' }, { 0x00bc, '/' },		/* º » ¼ */
	{ 0x00bd, '/' }, { 0x00be, '/' }, { 0x00bf, '!' },		/* ½ ¾ ¿ */
	{ 0x0259, 'e' }, { 0x0292, 'z' },				/* ə ʒ */

	/* Greek */
	{ 0x0389, 0x0397 }, { 0x038f, 0x03a9 }, { 0x0390, 0x03ca },	/* Ή Ώ ΐ */
	{ 0x03ac, 0x03b1 }, { 0x03ad, 0x03b5 }, { 0x03ae, 0x03b7 },	/* ά έ ή */
	{ 0x03af, 0x03b9 }, { 0x03b0, 0x03cb }, { 0x03b1, 0x0391 },	/* ί ΰ α */
	{ 0x03b2, 0x0392 }, { 0x03b3, 0x0393 }, { 0x03b4, 0x0394 },	/* β γ δ */
	{ 0x03b5, 0x0395 }, { 0x03b6, 0x0396 }, { 0x03b7, 0x0397 },	/* ε ζ η */
	{ 0x03b8, 0x0398 }, { 0x03b9, 0x0399 }, { 0x03bb, 0x039b },	/* θ ι λ */
	{ 0x03be, 0x039e }, { 0x03c0, 0x03a0 }, { 0x03c1, 0x03a1 },	/* ξ π ρ */
	{ 0x03c2, 0x03c3 }, { 0x03c3, 0x03a3 }, { 0x03c4, 0x03a4 },	/* ς σ τ */
	{ 0x03c5, 0x03a5 }, { 0x03c6, 0x03a6 }, { 0x03c7, 0x03a7 },	/* υ φ χ */
	{ 0x03c8, 0x03a8 }, { 0x03c9, 0x03a9 }, { 0x03ca, 0x03b9 },	/* ψ ω ϊ */
	{ 0x03cb, 0x03c5 }, { 0x03cd, 0x03c5 }, { 0x03ce, 0x03c9 },	/* ϋ ύ ώ */

	/* Cyrillic */
	{ 0x0403, 0x0413 }, { 0x0409, 0x041b }, { 0x040a, 0x041d },	/* Ѓ Љ Њ */
	{ 0x040c, 0x041a }, { 0x040d, 0x0418 }, { 0x040e, 0x0423 },	/* Ќ Ѝ Ў */
	{ 0x0419, 0x0418 }, { 0x0423, 'Y' }, { 0x0429, 0x0428 },	/* Й У Щ */
	{ 0x042a, 0x042c }, { 0x042c, 'b' }, { 0x0431, 0x0411 },	/* Ъ Ь б */
	{ 0x0432, 0x0412 }, { 0x0433, 0x0413 }, { 0x0434, 0x0414 },	/* в г д */
	{ 0x0436, 0x0416 }, { 0x0437, 0x0417 }, { 0x0438, 0x0418 },	/* ж з и */
	{ 0x0439, 0x0419 }, { 0x043a, 0x041a }, { 0x043b, 0x041b },	/* й к л */
	{ 0x043c, 0x041c }, { 0x043d, 0x041d }, { 0x043f, 0x041f },	/* м н п */
	{ 0x0442, 0x0422 }, { 0x0444, 0x0424 }, { 0x0446, 0x0426 },	/* т ф ц */
	{ 0x0447, 0x0427 }, { 0x0448, 0x0428 }, { 0x0449, 0x0429 },	/* ч ш щ */
	{ 0x044a, 0x042a }, { 0x044b, 0x042b }, { 0x044c, 0x042c },	/* ъ ы ь */
	{ 0x044d, 0x042d }, { 0x044e, 0x042e }, { 0x044f, 0x042f },	/* э ю я */
	{ 0x0452, 0x0402 }, { 0x0453, 0x0403 }, { 0x0454, 0x0404 },	/* ђ ѓ є */
	{ 0x0459, 0x0409 }, { 0x045a, 0x040a }, { 0x045b, 0x040b },	/* љ њ ћ */
	{ 0x045c, 0x040c }, { 0x045d, 0x040d }, { 0x045e, 0x040e },	/* ќ ѝ ў */
	{ 0x045f, 0x040f }, { 0x0490, 0x0413 }, { 0x0491, 0x0490 },	/* џ Ґ ґ */

	/* Rare Latin letters, punctuation and symbols */
	{ 0x0e3f, 'B' }, { 0x1e9a, 'a' }, { 0x1e9e, 'S' },		/* ฿ ẚ ẞ */
	{ 0x1efe, 'Y' }, { 0x1eff, 'y' }, { 0x2020, '+' },		/* Ỿ ỿ † */
	{ 0x2021, '+' }, { 0x2022, 0x00b7 }, { 0x2026, '.' },		/* ‡ • … */
	{ 0x203b, '*' }, { 0x2070, '0' }, { 0x2074, '4' },		/* ※ ⁰ ⁴ */
	{ 0x2075, '5' }, { 0x2076, '6' }, { 0x2077, '7' },		/* ⁵ ⁶ ⁷ */
	{ 0x2078, '8' }, { 0x2079, '9' }, { 0x207a, '+' },		/* ⁸ ⁹ ⁺ */
	{ 0x207b, '-' }, { 0x207f, 'n' }, { 0x2080, '0' },		/* ⁻ ⁿ ₀ */
	{ 0x2081, '1' }, { 0x2082, '2' }, { 0x2083, '3' },		/* ₁ ₂ ₃ */
	{ 0x2084, '4' }, { 0x2085, '5' }, { 0x2086, '6' },		/* ₄ ₅ ₆ */
	{ 0x2087, '7' }, { 0x2088, '8' }, { 0x2089, '9' },		/* ₇ ₈ ₉ */
	{ 0x20a1, 'C' }, { 0x20a6, 'N' }, { 0x20a7, 'P' },		/* ₡ ₦ ₧ */
	{ 0x20a9, 'W' }, { 0x20aa, 'S' }, { 0x20ab, 'd' },		/* ₩ ₪ ₫ */
	{ 0x20ac, 'E' }, { 0x20ad, 'K' }, { 0x20ae, 'T' },		/* € ₭ ₮ */
	{ 0x20b1, 'P' }, { 0x20b4, 'G' }, { 0x20b8, 'T' },		/* ₱ ₴ ₸ */
	{ 0x20b9, 'R' }, { 0x20ba, 'L' }, { 0x20bc, 'M' },		/* ₹ ₺ ₼ */
	{ 0x20bd, 'R' }, { 0x2103, 'C' }, { 0x2109, 'F' },		/* ₽ ℃ ℉ */
	{ 0x2113, 'l' }, { 0x2116, 'N' }, { 0x2122, 'T' },		/* ℓ № ™ */
	{ 0x2190, '<' }, { 0x2191, '^' }, { 0x2192, '>' },		/* ← ↑ → */
	{ 0x2193, 'v' }, { 0x2194, '-' }, { 0x2195, '|' },		/* ↓ ↔ ↕ */
	{ 0x2196, '\\' }, { 0x2197, '/' }, { 0x2198, '\\' },		/* ↖ ↗ ↘ */
	{ 0x2199, '/' }, { 0x21b5, '<' }, { 0x221a, 'V' },		/* ↙ ↵ √ */
	{ 0x222b, 'S' }, { 0x2248, '~' }, { 0x2260, '#' },		/* ∫ ≈ ≠ */
	{ 0x2261, '=' }, { 0x2264, '<' }, { 0x2265, '>' },		/* ≡ ≤ ≥ */
	{ 0x23cf, 0x25b2 }, { 0x23e9, 0x25b6 }, { 0x23ea, 0x25c0 },	/* ⏏ ⏩ ⏪ */
	{ 0x23ed, 0x25b6 }, { 0x23ee, 0x25c0 }, { 0x23ef, 0x25b6 },	/* ⏭ ⏮ ⏯ */
	{ 0x23f8, '"' }, { 0x23f9, 0x2588 }, { 0x2409, 'H' },		/* ⏸ ⏹ ␉ */
	{ 0x240a, 'L' }, { 0x240b, '#' }, { 0x240c, 'F' },		/* ␊ ␋ ␌ */
	{ 0x240d, 'C' }, { 0x2424, '#' }, { 0x2580, 0x2588 },		/* ␍ ␤ ▀ */
	{ 0x2581, '_' }, { 0x2582, '_' }, { 0x2583, '_' },		/* ▁ ▂ ▃ */
	{ 0x2584, '_' }, { 0x2585, 0x2588 }, { 0x2586, 0x2588 },	/* ▄ ▅ ▆ */
	{ 0x2587, 0x2588 }, { 0x2588, '#' }, { 0x2589, 0x2588 },	/* ▇ █ ▉ */
	{ 0x258a, 0x2588 }, { 0x258b, 0x2588 }, { 0x258c, 0x2588 },	/* ▊ ▋ ▌ */
	{ 0x258d, ' ' }, { 0x258e, ' ' }, { 0x258f, ' ' },		/* ▍ ▎ ▏ */
	{ 0x2590, 0x2588 }, { 0x2591, '.' }, { 0x2592, ':' },		/* ▐ ░ ▒ */
	{ 0x2593, 0x2588 }, { 0x2595, ' ' }, { 0x25a1, 'o' },		/* ▓ ▕ □ */
	{ 0x25aa, 0x2022 }, { 0x25b2, '^' }, { 0x25b3, 0x25b2 },	/* ▪ ▲ △ */
	{ 0x25b6, '>' }, { 0x25b7, 0x25b6 }, { 0x25bc, 'v' },		/* ▶ ▷ ▼ */
	{ 0x25bd, 0x25bc }, { 0x25c0, '<' }, { 0x25c1, 0x25c0 },	/* ▽ ◀ ◁ */
	{ 0x25c6, '*' }, { 0x25c7, 'o' }, { 0x25cb, 'o' },		/* ◆ ◇ ○ */
	{ 0x25cf, '*' }, { 0x25e6, 0x00b0 }, { 0x2603, '#' },		/* ● ◦ ☃ */
	{ 0x2605, '*' }, { 0x2606, 0x2605 }, { 0x2661, 0x2665 },	/* ★ ☆ ♡ */
	{ 0x2665, '*' }, { 0x2669, 0x266a }, { 0x266a, '*' },		/* ♥ ♩ ♪ */
	{ 0x266b, 0x266a }, { 0x266d, 'b' }, { 0x266f, '#' },		/* ♫ ♭ ♯ */
	{ 0x2713, 'v' },						/* ✓ */

	/* Japanese */
	{ 0x5186, 0x00a5 }, { 0xff61, '.' }, { 0xff62, '[' },		/* 円 ｡ ｢ */
	{ 0xff63, ']' }, { 0xff64, ',' }, { 0xff65, 0x00b7 },		/* ｣ ､ ･ */
	{ 0xff70, '-' },						/* ｰ */
};

u16 charvfd_simpler(u16 ch)
{
	u16 alike = charvfd_look_alike(ch);

	if (alike != ch)
		return alike;

	return from_pairs(simpler, ARRAY_SIZE(simpler), ch) ?:
	       from_string(bare_latin, sizeof(bare_latin), LATIN_FIRST, ch);
}

int charvfd_same_code(const struct charvfd_rom *rom, u16 ch)
{
	int code = charvfd_rom_code(rom, ch);

	return code >= 0 ? code : charvfd_rom_code(rom, charvfd_look_alike(ch));
}

int charvfd_nearest_code(const struct charvfd_rom *rom, u16 ch)
{
	for (; ch; ch = charvfd_simpler(ch)) {
		int code = charvfd_rom_code(rom, ch);

		if (code >= 0)
			return code;
	}
	return -ENOENT;
}
