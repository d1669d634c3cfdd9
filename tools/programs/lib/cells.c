// SPDX-License-Identifier: GPL-2.0

#include <locale.h>
#include <wchar.h>

#include "cells.h"

#define FIRST_ACCENT		0x0300
#define LAST_ACCENT		0x036f
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define HIRAGANA_TO_KATAKANA	0x60
#define COMBINING_VOICED_MARK	0x3099
#define VOICED_MARK		0x309b
#define SEMI_VOICED_MARK	0x309c
#define FIRST_SKIN_TONE		0x1f3fb
#define LAST_SKIN_TONE		0x1f3ff
#define LAST_CHARACTER		0x10ffff

int utf8_length(uint8_t byte)
{
	if (byte < 0x80)
		return 1;
	if (byte < 0xc2 || byte > 0xf4)
		return 0;
	return 2 + (byte >= 0xe0) + (byte >= 0xf0);
}

int utf8_decode(const uint8_t *bytes, uint32_t *ch)
{
	static const uint32_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	int length = utf8_length(bytes[0]);

	*ch = length > 1 ? bytes[0] & (0x7f >> length) : bytes[0];
	for (int i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*ch = *ch << 6 | (bytes[i] & 0x3f);
	}
	if (*ch < least[length] || *ch > LAST_CHARACTER || (*ch >= 0xd800 && *ch <= 0xdfff))
		return 0;
	return length;
}

int utf8_encode(uint32_t ch, char *bytes)
{
	static const uint8_t lead[] = { 0, 0, 0xc0, 0xe0, 0xf0 };
	int length = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	for (int i = length - 1; i > 0; i--, ch >>= 6)
		bytes[i] = (char)(0x80 | (ch & 0x3f));
	bytes[0] = (char)(lead[length] | ch);
	return length;
}

/* The C library knows the marks of every script, but only in a UTF-8 locale. */
static bool library_gives_no_width(uint32_t ch)
{
	static locale_t utf8;
	static bool loaded;
	locale_t before;
	int width;

	if (!loaded)
		utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
	loaded = true;
	if (!utf8)
		return false;

	before = uselocale(utf8);
	width = wcwidth((wchar_t)ch);
	uselocale(before);
	return !width;
}

static bool takes_no_cell(uint32_t ch)
{
	if (ch < FIRST_ACCENT)
		return ch < ' ' || (ch >= 0x7f && ch < 0xa0) || ch == 0xad;

	/* The common ones are listed for systems that have no locales. */
	return ch <= LAST_ACCENT || (ch >= 0x200b && ch <= 0x200f) ||
	       (ch >= 0xfe00 && ch <= 0xfe0f) || ch == 0xfeff ||
	       (ch >= FIRST_SKIN_TONE && ch <= LAST_SKIN_TONE) || library_gives_no_width(ch);
}

/* No ROM has the voiced kana, so each shows as the plain kana and a mark. */
static bool split_kana(uint32_t ch, uint32_t cells[2])
{
	static const struct {
		const wchar_t *marked, *plain;
		uint32_t mark;
	} groups[] = {
		{ L"ガギグゲゴ", L"カキクケコ", VOICED_MARK },
		{ L"ザジズゼゾ", L"サシスセソ", VOICED_MARK },
		{ L"ダヂヅデド", L"タチツテト", VOICED_MARK },
		{ L"バビブベボ", L"ハヒフヘホ", VOICED_MARK },
		{ L"ヴヾヷヸヹヺ", L"ウヽワヰヱヲ", VOICED_MARK },
		{ L"パピプペポ", L"ハヒフヘホ", SEMI_VOICED_MARK },
	};
	uint32_t offset = ch <= HIRAGANA_LAST || ch == L'ゞ' ? HIRAGANA_TO_KATAKANA : 0;

	for (size_t i = 0; i < ARRAY_SIZE(groups); i++) {
		const wchar_t *found = wcschr(groups[i].marked, (wchar_t)(ch + offset));

		if (found) {
			cells[0] = groups[i].plain[found - groups[i].marked] - offset;
			cells[1] = groups[i].mark;
			return true;
		}
	}
	return false;
}

int cells_from_character(uint32_t ch, uint32_t cells[2])
{
	if (ch == COMBINING_VOICED_MARK || ch == COMBINING_VOICED_MARK + 1)
		ch += VOICED_MARK - COMBINING_VOICED_MARK;
	if (takes_no_cell(ch))
		return 0;
	if (ch >= HIRAGANA_FIRST && split_kana(ch, cells))
		return 2;

	/* To the driver, private characters are glyphs and ROM codes, which text must not be. */
	cells[0] = (ch >= 0xd800 && ch <= 0xf8ff) || ch > LAST_CHARACTER ? CELL_UNKNOWN : ch;
	return 1;
}

bool cell_add_accent(uint32_t *cell, uint32_t ch)
{
	if (ch < FIRST_ACCENT || ch > LAST_ACCENT)
		return false;

	/* A cell has room for one accent, so the first one stays. */
	if (*cell == CELL_CHARACTER(*cell))
		*cell |= (ch - CELL_ACCENT_BASE) << CELL_ACCENT_SHIFT;
	return true;
}

/* Windows-1252 is Latin-1, but for these codes from 80 to 9F. */
static uint32_t from_windows_1252(uint8_t byte)
{
	static const wchar_t from_80[] = L"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž?";
	static const wchar_t from_90[] = L"?‘’“”•–—˜™š›œ?žŸ";

	if (byte < 0x80 || byte >= 0xa0)
		return byte;
	return (byte < 0x90 ? from_80 : from_90)[byte % 16];
}

int cells_from_utf8(const char *text, uint32_t *cells, int room)
{
	const uint8_t *bytes = (const uint8_t *)text;
	int count = 0;

	while (*bytes) {
		uint32_t ch, parts[2];
		int length = utf8_decode(bytes, &ch), needed;

		if (!length)
			ch = from_windows_1252(*bytes);
		bytes += length ?: 1;
		if (count && cell_add_accent(&cells[count - 1], ch))
			continue;

		needed = cells_from_character(ch == '\t' || ch == '\n' ? ' ' : ch, parts);
		if (count + needed > room)
			break;
		for (int i = 0; i < needed; i++)
			cells[count++] = parts[i];
	}
	return count;
}
