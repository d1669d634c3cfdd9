/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the bytes of a program's text into Unicode characters. */
#ifndef CHARSET_H
#define CHARSET_H

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>

/* The national sets, numbered as ESC/POS and the BA63 select them. */
#define NATIONAL_USA		0
#define NATIONAL_GERMANY	2
#define NATIONAL_JAPAN		8
#define NATIONAL_SETS		14

/* The pages that iconv does not have */
#define PAGE_KATAKANA		"katakana"
#define PAGE_HD44780		"hd44780"

#define CHARSET_MAX_BYTES	4

/**
 * struct charset - how text is read
 * @page: the characters from 80 to FF that the program has selected
 * @national: the set that replaces twelve ASCII characters
 * @has_override: the user has named an encoding, which wins over @page
 * @override: converts from that encoding
 * @pending: the first bytes of a character in that encoding
 * @pending_count: their number
 */
struct charset {
	const uint16_t *page;
	int national;
	bool has_override;
	iconv_t override;
	uint8_t pending[CHARSET_MAX_BYTES];
	int pending_count;
};

/* Selects a page by iconv's name for it, which must stay valid. NULL changes nothing. */
void charset_select_page(struct charset *charset, const char *name);

/* An unknown set changes nothing. */
void charset_select_national(struct charset *charset, int set);

/* Returns false unless iconv knows the encoding, and it has ASCII in the usual place. */
bool charset_override(struct charset *charset, const char *name);

void charset_release(struct charset *charset);

/* Takes one byte, and stores the characters that it completes. Returns their number. */
int charset_decode(struct charset *charset, uint8_t byte, uint32_t characters[CHARSET_MAX_BYTES]);

#endif
