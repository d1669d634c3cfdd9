// SPDX-License-Identifier: GPL-2.0
/* Valid UTF-8 is text. Any other byte stands for itself, so none is lost. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/nls.h>

#include "decoder.h"
#include "unicode.h"

#define ASCII_DELETE	0x7f

#define KANA_FIRST	0x3041
#define KANA_LAST	0x30ff
/* The first of the kana's two voicing marks, in its combining and in its spacing form */
#define KANA_COMBINING	0x3099
#define KANA_SPACING	0x309b

static bool is_spacing_mark(u16 ch)
{
	return ch == KANA_SPACING || ch == KANA_SPACING + 1;
}

static void print_mark(struct charvfd_screen *screen, u32 mark)
{
	u16 base = charvfd_screen_last_printed(screen);
	bool after_kana = base >= KANA_FIRST && base <= KANA_LAST && !is_spacing_mark(base);

	if (after_kana && (mark == KANA_COMBINING || mark == KANA_COMBINING + 1))
		charvfd_screen_print(screen, mark + KANA_SPACING - KANA_COMBINING);
	else
		charvfd_screen_accent(screen, mark);
}

/*
 * No text takes more cells than wcswidth() counts for it. The ROMs have no voiced kana, so a
 * voicing mark takes a cell of its own, but wcswidth() counts two cells for a kana anyway.
 */
static void print_char(struct charvfd_screen *screen, u32 ch)
{
	u16 parts[CHARVFD_MAX_PARTS];
	unsigned int count;

	/* As on an HD44780, codes 08 to 0F repeat the user glyphs. */
	if (charvfd_is_raw(ch) && (u8)ch < 2 * CHARVFD_USER_GLYPHS)
		ch = CHARVFD_RAW | ch % CHARVFD_USER_GLYPHS;

	if (charvfd_unicode_is_zero_width(ch)) {
		print_mark(screen, ch);
		return;
	}

	count = charvfd_unicode_decompose(ch, parts);
	if (count == 2 && is_spacing_mark(parts[1])) {
		charvfd_screen_print(screen, parts[0]);
		charvfd_screen_print(screen, parts[1]);
	} else if (ch <= U16_MAX) {
		charvfd_screen_print(screen, ch);
	} else if (count > 1) {
		charvfd_screen_print(screen, ch - CHARVFD_ENCLOSED_FIRST + CHARVFD_ENCLOSED_CODE);
	} else {
		charvfd_screen_print(screen, count ? parts[0] : CHARVFD_REPLACEMENT);
	}
}

/* The character for a byte that is neither printable ASCII nor part of a UTF-8 character. */
static u16 lone_byte(const struct charvfd_screen *screen, bool rom, u8 byte)
{
	bool symbol = byte >= 2 * CHARVFD_USER_GLYPHS && byte < ' ';

	if (screen->charset == CHARVFD_CHARSET_HD44780 && (symbol || (rom && byte >= ASCII_DELETE)))
		return CHARVFD_HD44780_CODE | byte;
	if (rom || byte <= ASCII_DELETE)
		return CHARVFD_RAW | byte;
	return charvfd_unicode_from_cp1252(byte);
}

u16 charvfd_decoder_peek(const struct charvfd_screen *screen, unsigned int index)
{
	return lone_byte(screen, screen->partial.rom, screen->partial.bytes[index]);
}

void charvfd_decoder_flush(struct charvfd_decoder *decoder, struct charvfd_screen *screen)
{
	for (unsigned int i = 0; i < decoder->length; i++)
		print_char(screen, lone_byte(screen, decoder->rom, decoder->bytes[i]));
	decoder->length = 0;
}

void charvfd_decoder_settle(struct charvfd_screen *screen)
{
	if (screen->partial.length)
		screen->changed = true;
	if (!screen->partial_owner)
		charvfd_decoder_flush(&screen->partial, screen);
	screen->partial.length = 0;
	screen->partial_owner = NULL;
}

/* The length of the sequence that @lead begins, or 0 if it begins none. */
static unsigned int sequence_length(u8 lead)
{
	switch (lead) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static void continue_sequence(struct charvfd_decoder *decoder, struct charvfd_screen *screen,
			      u8 byte)
{
	unicode_t ch;

	decoder->bytes[decoder->length++] = byte;
	if (decoder->length < sequence_length(decoder->bytes[0]))
		return;

	if (utf8_to_utf32(decoder->bytes, decoder->length, &ch) < 0) {
		charvfd_decoder_flush(decoder, screen);
		return;
	}
	decoder->length = 0;
	print_char(screen, ch);
}

void charvfd_decoder_feed(struct charvfd_decoder *decoder, struct charvfd_screen *screen, u8 byte)
{
	if (decoder->length) {
		if ((byte & 0xc0) == 0x80) {
			continue_sequence(decoder, screen, byte);
			return;
		}
		charvfd_decoder_flush(decoder, screen);
	}

	if (byte == ' ' || charvfd_decoder_passes(decoder, screen, byte))
		charvfd_screen_print(screen, byte);
	else if (screen->charset == CHARVFD_CHARSET_ROM)
		print_char(screen, CHARVFD_RAW | byte);
	else if (screen->charset == CHARVFD_CHARSET_LATIN1)
		print_char(screen, lone_byte(screen, false, byte));
	else if (sequence_length(byte))
		decoder->bytes[decoder->length++] = byte;
	else
		print_char(screen, lone_byte(screen, decoder->rom, byte));
}
