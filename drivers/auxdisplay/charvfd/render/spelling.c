// SPDX-License-Identifier: GPL-2.0
/*
 * The stand-ins that are spelled out in Latin letters. After a change to a table here, run
 * "make unicode-table".
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "spelling.h"
#include "stand-ins.h"

#define GREEK_FIRST		0x0370
#define GREEK_OMICRON		0x039f
#define GREEK_UPSILON		0x03a5
#define GREEK_UPSILON_TONOS	0x038e
#define CYRILLIC_FIRST		0x0400
#define CYRILLIC_LAST		0x04ff
#define HEBREW_FIRST		0x05d0
#define FRACTION_SLASH		0x2044

/* Symbols that no one character could stand in for. The yen sign is not here: it is a yuan too. */
static const struct symbol {
	u16 ch;
	char text[6];
} symbols[] = {
	{ 0x00a3, "GBP" }, { 0x00b1, "+/-" }, { 0x00bc, "1/4" },	/* £ ± ¼ */
	{ 0x00bd, "1/2" }, { 0x00be, "3/4" }, { 0x03a9, "Ohm" },	/* ½ ¾ Ω */
	{ 0x058f, "AMD" }, { 0x09f3, "BDT" }, { 0x0e3f, "THB" },	/* ֏ ৳ ฿ */
	{ 0x17db, "KHR" }, { 0x2030, "o/oo" }, { 0x20a1, "CRC" },	/* ៛ ‰ ₡ */
	{ 0x20a6, "NGN" }, { 0x20a7, "Pts" }, { 0x20a9, "KRW" },	/* ₦ ₧ ₩ */
	{ 0x20aa, "ILS" }, { 0x20ab, "VND" }, { 0x20ac, "EUR" },	/* ₪ ₫ € */
	{ 0x20ad, "LAK" }, { 0x20ae, "MNT" }, { 0x20b1, "PHP" },	/* ₭ ₮ ₱ */
	{ 0x20b2, "PYG" }, { 0x20b4, "UAH" }, { 0x20b5, "GHS" },	/* ₲ ₴ ₵ */
	{ 0x20b8, "KZT" }, { 0x20b9, "INR" }, { 0x20ba, "TRY" },	/* ₸ ₹ ₺ */
	{ 0x20bc, "AZN" }, { 0x20bd, "RUB" }, { 0x20be, "GEL" },	/* ₼ ₽ ₾ */
	{ 0x20bf, "BTC" }, { 0x2116, "No" }, { 0x221e, "inf" },		/* ₿ № ∞ */
	{ 0x2260, "!=" }, { 0x2264, "<=" }, { 0x2265, ">=" },		/* ≠ ≤ ≥ */
};

/**
 * struct letter - the sound of a letter
 * @capital: the capital letter, or 0 if there is none
 * @small: the small letter
 * @text: the capital in Latin letters
 * @brief: the one Latin letter for a row without room, if that is not the first of @text
 */
struct letter {
	u16 capital;
	u16 small;
	char text[5];
	char brief;
};

static const struct letter greek[] = {
	{ 0x0391, 0x03b1, "A" }, { 0x0392, 0x03b2, "V" },		/* Α Β */
	{ 0x0393, 0x03b3, "G" }, { 0x0394, 0x03b4, "D" },		/* Γ Δ */
	{ 0x0395, 0x03b5, "E" }, { 0x0396, 0x03b6, "Z" },		/* Ε Ζ */
	{ 0x0397, 0x03b7, "I" }, { 0x0398, 0x03b8, "Th" },		/* Η Θ */
	{ 0x0399, 0x03b9, "I" }, { 0x039a, 0x03ba, "K" },		/* Ι Κ */
	{ 0x039b, 0x03bb, "L" }, { 0x039c, 0x03bc, "M" },		/* Λ Μ */
	{ 0x039d, 0x03bd, "N" }, { 0x039e, 0x03be, "X" },		/* Ν Ξ */
	{ 0x039f, 0x03bf, "O" }, { 0x03a0, 0x03c0, "P" },		/* Ο Π */
	{ 0x03a1, 0x03c1, "R" }, { 0x03a3, 0x03c3, "S" },		/* Ρ Σ */
	{ 0x03a4, 0x03c4, "T" }, { 0x03a5, 0x03c5, "Y" },		/* Τ Υ */
	{ 0x03a6, 0x03c6, "F" }, { 0x03a7, 0x03c7, "Ch", 'H' },		/* Φ Χ */
	{ 0x03a8, 0x03c8, "Ps" }, { 0x03a9, 0x03c9, "O" },		/* Ψ Ω */
	{ 0x0386, 0x03ac, "A" }, { 0x0388, 0x03ad, "E" },		/* Ά Έ */
	{ 0x0389, 0x03ae, "I" }, { 0x038a, 0x03af, "I" },		/* Ή Ί */
	{ 0x038c, 0x03cc, "O" }, { 0x038e, 0x03cd, "Y" },		/* Ό Ύ */
	{ 0x038f, 0x03ce, "O" }, { 0x03aa, 0x03ca, "I" },		/* Ώ Ϊ */
	{ 0x03ab, 0x03cb, "Y" }, { 0, 0x03c2, "S" },			/* Ϋ ς */
	{ 0, 0x0390, "I" }, { 0, 0x03b0, "Y" },				/* ΐ ΰ */
};

static const struct letter cyrillic[] = {
	{ 0x0410, 0x0430, "A" }, { 0x0411, 0x0431, "B" },		/* А Б */
	{ 0x0412, 0x0432, "V" }, { 0x0413, 0x0433, "G" },		/* В Г */
	{ 0x0414, 0x0434, "D" }, { 0x0415, 0x0435, "E" },		/* Д Е */
	{ 0x0416, 0x0436, "Zh" }, { 0x0417, 0x0437, "Z" },		/* Ж З */
	{ 0x0418, 0x0438, "I" }, { 0x0419, 0x0439, "Y" },		/* И Й */
	{ 0x041a, 0x043a, "K" }, { 0x041b, 0x043b, "L" },		/* К Л */
	{ 0x041c, 0x043c, "M" }, { 0x041d, 0x043d, "N" },		/* М Н */
	{ 0x041e, 0x043e, "O" }, { 0x041f, 0x043f, "P" },		/* О П */
	{ 0x0420, 0x0440, "R" }, { 0x0421, 0x0441, "S" },		/* Р С */
	{ 0x0422, 0x0442, "T" }, { 0x0423, 0x0443, "U" },		/* Т У */
	{ 0x0424, 0x0444, "F" }, { 0x0425, 0x0445, "Kh", 'H' },		/* Ф Х */
	{ 0x0426, 0x0446, "Ts", 'C' }, { 0x0427, 0x0447, "Ch" },	/* Ц Ч */
	{ 0x0428, 0x0448, "Sh" }, { 0x0429, 0x0449, "Shch" },		/* Ш Щ */
	{ 0x042a, 0x044a, "'" }, { 0x042b, 0x044b, "Y" },		/* Ъ Ы */
	{ 0x042c, 0x044c, "'" }, { 0x042d, 0x044d, "E" },		/* Ь Э */
	{ 0x042e, 0x044e, "Yu", 'U' }, { 0x042f, 0x044f, "Ya", 'A' },	/* Ю Я */
	{ 0x0400, 0x0450, "E" }, { 0x0401, 0x0451, "Yo", 'E' },		/* Ѐ Ё */
	{ 0x0402, 0x0452, "Dj" }, { 0x0403, 0x0453, "Gj" },		/* Ђ Ѓ */
	{ 0x0404, 0x0454, "Ye", 'E' }, { 0x0405, 0x0455, "Dz" },	/* Є Ѕ */
	{ 0x0406, 0x0456, "I" }, { 0x0407, 0x0457, "Yi", 'I' },		/* І Ї */
	{ 0x0408, 0x0458, "J" }, { 0x0409, 0x0459, "Lj" },		/* Ј Љ */
	{ 0x040a, 0x045a, "Nj" }, { 0x040b, 0x045b, "C" },		/* Њ Ћ */
	{ 0x040c, 0x045c, "Kj" }, { 0x040d, 0x045d, "I" },		/* Ќ Ѝ */
	{ 0x040e, 0x045e, "W" }, { 0x040f, 0x045f, "Dz" },		/* Ў Џ */
	{ 0x0490, 0x0491, "G" }, { 0x0492, 0x0493, "Gh" },		/* Ґ Ғ */
	{ 0x049a, 0x049b, "Q" }, { 0x04a2, 0x04a3, "Ng" },		/* Қ Ң */
	{ 0x04ae, 0x04af, "U" }, { 0x04b0, 0x04b1, "U" },		/* Ү Ұ */
	{ 0x04ba, 0x04bb, "H" }, { 0x04d8, 0x04d9, "A" },		/* Һ Ә */
	{ 0x04e8, 0x04e9, "O" },					/* Ө */
};

/* Each Hebrew letter from alef to tav, final forms included */
static const char hebrew[] = "ABGDHVZHTYKKLMMNNSAPPCCQRST";

static void append(struct charvfd_spelling *spelling, const char *text)
{
	while (*text)
		spelling->chars[spelling->length++] = *text++;
}

static const char *symbol_text(u16 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(symbols); i++)
		if (symbols[i].ch == ch)
			return symbols[i].text;
	return NULL;
}

static bool is_superscript(u16 ch)
{
	switch (ch) {
	case 0x00b2 ... 0x00b3:	/* ² ³ */
	case 0x00b9:		/* ¹ */
	case 0x2070:		/* ⁰ */
	case 0x2074 ... 0x207b:	/* ⁴ to ⁹, ⁺ ⁻ */
		return true;
	default:
		return false;
	}
}

struct charvfd_spelling charvfd_spell_symbol(u16 before, u16 ch)
{
	const char *text = symbol_text(ch) ?: symbol_text(charvfd_look_alike(ch));
	bool after_digit = charvfd_unicode_is_digit(before);
	struct charvfd_spelling spelling = { };
	u16 *chars = spelling.chars;

	/* Ten squared must not become 102. */
	if (after_digit && is_superscript(ch))
		return (struct charvfd_spelling){ { '^', charvfd_simpler(ch) }, 2, '?' };

	if (text)
		append(&spelling, text);
	else
		spelling.length = charvfd_unicode_decompose(ch, chars);

	/* Two and a third must not become 21/3. */
	if (after_digit && spelling.length > 1 && charvfd_unicode_is_digit(chars[0]) &&
	    (chars[1] == '/' || chars[1] == FRACTION_SLASH)) {
		memmove(chars + 1, chars, spelling.length++ * sizeof(*chars));
		chars[0] = ' ';
	}
	return spelling;
}

static const struct letter *listed_letter(u16 ch)
{
	const struct letter *letters = ch < CYRILLIC_FIRST ? greek : cyrillic;
	size_t count = ch < CYRILLIC_FIRST ? ARRAY_SIZE(greek) : ARRAY_SIZE(cyrillic);

	if (ch < GREEK_FIRST || ch > CYRILLIC_LAST)
		return NULL;

	for (size_t i = 0; i < count; i++)
		if (letters[i].capital == ch || letters[i].small == ch)
			return &letters[i];
	return NULL;
}

/* Finds the entry for @ch, which may have accents or be a symbol such as the n-ary sum. */
static const struct letter *find_letter(u16 ch, bool *is_capital)
{
	const struct letter *letter;

	if (ch < GREEK_FIRST)
		return NULL;

	letter = listed_letter(ch);
	if (!letter) {
		ch = charvfd_unicode_plain(ch);
		letter = listed_letter(ch);
	}
	if (!letter) {
		ch = charvfd_look_alike(ch);
		letter = listed_letter(ch);
	}
	*is_capital = letter && letter->capital == ch;
	return letter;
}

/* The Latin letter for a Hebrew one, or 0 for any other character. */
static char hebrew_letter(u16 ch)
{
	unsigned int index = charvfd_unicode_plain(ch) - HEBREW_FIRST;

	return index < sizeof(hebrew) ? hebrew[index] : 0;
}

bool charvfd_is_transliterable(u16 ch)
{
	bool is_capital;

	return ch >= GREEK_FIRST && (find_letter(ch, &is_capital) || hebrew_letter(ch));
}

struct charvfd_spelling charvfd_transliterate(u16 before, u16 ch, u16 after)
{
	bool is_capital = false, capital_before = false, capital_after = false, all_capitals;
	const struct letter *previous = find_letter(before, &capital_before);
	const struct letter *next = find_letter(after, &capital_after);
	const struct letter *letter = find_letter(ch, &is_capital);
	struct charvfd_spelling spelling = { };
	const char *text;

	if (!letter)
		return (struct charvfd_spelling){ .brief = hebrew_letter(ch) };

	/* Greek writes the sound of "ou" with omicron and upsilon. */
	text = letter->text;
	if (previous && previous->capital == GREEK_OMICRON &&
	    (letter->capital == GREEK_UPSILON || letter->capital == GREEK_UPSILON_TONOS))
		text = "U";

	append(&spelling, text);
	spelling.brief = letter->brief ?: text[0];
	if (!is_capital) {
		spelling.chars[0] = tolower(text[0]);
		spelling.brief = tolower(spelling.brief);
	}

	all_capitals = is_capital && (next ? capital_after : capital_before);
	for (unsigned int i = 1; all_capitals && i < spelling.length; i++)
		spelling.chars[i] = toupper(text[i]);
	return spelling;
}
