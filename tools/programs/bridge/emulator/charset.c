// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <errno.h>
#include <string.h>
#include <wchar.h>

#include "../../lib/frame.h"
#include "charset.h"

#define PAGE_FIRST		0x80
#define PAGE_SIZE		128
#define KATAKANA_FIRST		0xa1
#define KATAKANA_LAST		0xdf
#define HALF_WIDTH_KATAKANA	0xff61
/* More than all the languages together can select */
#define MAX_PAGES		48

static const wchar_t *const national_sets[NATIONAL_SETS] = {
	L"#$@[\\]^`{|}~",	/* USA */
	L"#$à°ç§^`éùè¨",	/* France */
	L"#$§ÄÖÜ^`äöüß",	/* Germany */
	L"£$@[\\]^`{|}~",	/* United Kingdom */
	L"#$@ÆØÅ^`æøå~",	/* Denmark I */
	L"#¤ÉÄÖÅÜéäöåü",	/* Sweden */
	L"#$@°\\é^ùàòèì",	/* Italy */
	L"₧$@¡Ñ¿^`¨ñ}~",	/* Spain I */
	L"#$@[¥]^`{|}~",	/* Japan */
	L"#¤ÉÆØÅÜéæøåü",	/* Norway */
	L"#$ÉÆØÅÜéæøåü",	/* Denmark II */
	L"#$á¡Ñ¿é`íñóú",	/* Spain II */
	L"#$á¡Ñ¿éüíñóú",	/* Latin America */
	L"#$@[₩]^`{|}~",	/* Korea */
};

static bool open_converter(iconv_t *converter, const char *name)
{
	*converter = iconv_open("WCHAR_T", name);
	return (intptr_t)*converter != -1;
}

/* Returns 0 if the bytes are one character, EINVAL if they begin one, and otherwise EILSEQ. */
static int convert(iconv_t converter, const uint8_t *bytes, size_t count, uint32_t *ch)
{
	char *in = (char *)bytes, *out = (char *)ch;
	size_t room = sizeof(*ch);

	*ch = CELL_UNKNOWN;
	if (iconv(converter, &in, &count, &out, &room) == (size_t)-1)
		return errno == EINVAL ? EINVAL : EILSEQ;

	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);
	return 0;
}

static void fill_from_iconv(uint16_t *page, const char *name)
{
	iconv_t converter;

	if (!open_converter(&converter, name)) {
		warnx("this system's iconv lacks %s, so only its ASCII will show", name);
		return;
	}

	for (int i = 0; i < PAGE_SIZE; i++) {
		uint32_t ch;

		if (!convert(converter, &(uint8_t){ PAGE_FIRST + i }, 1, &ch))
			page[i] = ch;
	}
	iconv_close(converter);
}

/* Makers differ on the symbols around the kana, so those stay unknown. */
static void fill_katakana(uint16_t *page)
{
	page[KATAKANA_FIRST - 1 - PAGE_FIRST] = ' ';
	for (int code = KATAKANA_FIRST; code <= KATAKANA_LAST; code++)
		page[code - PAGE_FIRST] = HALF_WIDTH_KATAKANA + code - KATAKANA_FIRST;
}

/* Programs use two of this ROM's kana marks as a middle dot and as a degree sign. */
static void fill_hd44780(uint16_t *page)
{
	static const wchar_t from_e0[] = L"αäßεµσρg√?j?¢£ñö";
	static const wchar_t from_f0[] = L"pqθ∞ΩüΣπ?y千万円÷ █";

	for (int code = PAGE_FIRST; code < KATAKANA_FIRST; code++)
		page[code - PAGE_FIRST] = ' ';
	fill_katakana(page);
	page[0xa5 - PAGE_FIRST] = L'·';
	page[0xdf - PAGE_FIRST] = L'°';
	for (int i = 0; from_e0[i]; i++) {
		page[0xe0 + i - PAGE_FIRST] = from_e0[i];
		page[0xf0 + i - PAGE_FIRST] = from_f0[i];
	}
}

static void fill_page(uint16_t *page, const char *name)
{
	for (int i = 0; i < PAGE_SIZE; i++)
		page[i] = CELL_UNKNOWN;

	if (!strcmp(name, PAGE_KATAKANA))
		fill_katakana(page);
	else if (!strcmp(name, PAGE_HD44780))
		fill_hd44780(page);
	else
		fill_from_iconv(page, name);
}

/* A page is converted once, as some programs select theirs in every message. */
void charset_select_page(struct charset *charset, const char *name)
{
	static uint16_t pages[MAX_PAGES][PAGE_SIZE];
	static const char *names[MAX_PAGES];

	for (int i = 0; name && i < MAX_PAGES; i++) {
		if (!names[i]) {
			names[i] = name;
			fill_page(pages[i], name);
		}
		if (!strcmp(names[i], name)) {
			charset->page = pages[i];
			return;
		}
	}
}

void charset_select_national(struct charset *charset, int set)
{
	if (set >= 0 && set < NATIONAL_SETS)
		charset->national = set;
}

bool charset_override(struct charset *charset, const char *name)
{
	uint32_t ch;

	if (!name[0] || !open_converter(&charset->override, name))
		return false;

	charset->has_override = true;
	if (convert(charset->override, (const uint8_t *)"A", 1, &ch) || ch != 'A')
		charset_release(charset);
	return charset->has_override;
}

void charset_release(struct charset *charset)
{
	if (charset->has_override)
		iconv_close(charset->override);
	charset->has_override = false;
}

static uint32_t from_selected_sets(const struct charset *charset, uint8_t byte)
{
	const wchar_t *replaced;

	if (byte >= PAGE_FIRST)
		return charset->page[byte - PAGE_FIRST];
	if (charset->national == NATIONAL_USA)
		return byte;

	replaced = wcschr(national_sets[NATIONAL_USA], byte);
	return replaced ? national_sets[charset->national][replaced - national_sets[NATIONAL_USA]] :
			  byte;
}

/* A byte that is not valid in the user's encoding is read in the selected page, so none is lost. */
int charset_decode(struct charset *charset, uint8_t byte, uint32_t characters[CHARSET_MAX_BYTES])
{
	uint8_t *pending = charset->pending;
	int count = 0;

	pending[charset->pending_count++] = byte;
	for (int length = charset->pending_count; charset->pending_count; count++) {
		int error = EILSEQ;

		if (charset->has_override && pending[0] >= PAGE_FIRST)
			error = convert(charset->override, pending, length, &characters[count]);
		while (error == EINVAL && length < charset->pending_count)
			error = convert(charset->override, pending, ++length, &characters[count]);
		if (error == EINVAL && length < CHARSET_MAX_BYTES)
			break;

		if (error) {
			characters[count] = from_selected_sets(charset, pending[0]);
			length = 1;
		}
		charset->pending_count -= length;
		memmove(pending, pending + length, charset->pending_count);
		length = 1;
	}
	return count;
}
