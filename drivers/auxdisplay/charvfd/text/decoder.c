// SPDX-License-Identifier: GPL-2.0
/* Valid UTF-8 is text. Any other byte stands for itself, so none is lost. */

#include <linux/limits.h>
#include <linux/nls.h>

#include "decoder.h"
#include "unicode.h"

#define ASCII_DELETE	0x7f

static void print_char(struct charvfd_screen *screen, u32 ch)
{
	/* As on an HD44780, codes 08 to 0F repeat the user glyphs. */
	if (charvfd_is_raw(ch) && (u8)ch < 2 * CHARVFD_USER_GLYPHS)
		ch = CHARVFD_RAW | ch % CHARVFD_USER_GLYPHS;

	if (charvfd_unicode_is_zero_width(ch))
		charvfd_screen_accent(screen, ch);
	else
		charvfd_screen_print(screen, ch > U16_MAX ? CHARVFD_REPLACEMENT : ch);
}

static u16 high_byte(u8 byte, bool rom)
{
	return rom ? CHARVFD_RAW | byte : charvfd_unicode_from_cp1252(byte);
}

u16 charvfd_decoder_peek(const struct charvfd_decoder *decoder, unsigned int index)
{
	return high_byte(decoder->bytes[index], decoder->rom);
}

void charvfd_decoder_flush(struct charvfd_decoder *decoder, struct charvfd_screen *screen)
{
	for (unsigned int i = 0; i < decoder->length; i++)
		print_char(screen, charvfd_decoder_peek(decoder, i));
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
	else if (byte <= ASCII_DELETE || screen->charset == CHARVFD_CHARSET_ROM)
		print_char(screen, CHARVFD_RAW | byte);
	else if (screen->charset == CHARVFD_CHARSET_LATIN1)
		print_char(screen, high_byte(byte, false));
	else if (sequence_length(byte))
		decoder->bytes[decoder->length++] = byte;
	else
		print_char(screen, high_byte(byte, decoder->rom));
}
