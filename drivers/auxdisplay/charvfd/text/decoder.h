/* SPDX-License-Identifier: GPL-2.0 */
/* From bytes of text to characters on the screen. */
#ifndef CHARVFD_DECODER_H
#define CHARVFD_DECODER_H

#include "screen.h"

/* The screen holds an HD44780's ROM codes as 256 surrogates, which valid UTF-8 never has. */
#define CHARVFD_HD44780_CODE	0xd800

static inline bool charvfd_is_hd44780_code(u16 ch)
{
	return (ch & ~0xff) == CHARVFD_HD44780_CODE;
}

/* Whether @byte is a visible ASCII character, which can be printed without the decoder. */
static inline bool charvfd_decoder_passes(const struct charvfd_decoder *decoder,
					  const struct charvfd_screen *screen, u8 byte)
{
	return byte > ' ' && byte <= '~' && !decoder->length &&
	       screen->charset != CHARVFD_CHARSET_ROM;
}

void charvfd_decoder_feed(struct charvfd_decoder *decoder, struct charvfd_screen *screen, u8 byte);

/* Gives up on an unfinished character, and prints its bytes one by one. */
void charvfd_decoder_flush(struct charvfd_decoder *decoder, struct charvfd_screen *screen);

/* What the byte at @index of the unfinished character would be printed as, if no more comes. */
u16 charvfd_decoder_peek(const struct charvfd_screen *screen, unsigned int index);

/*
 * Takes the unfinished character off the screen, before another writer has its turn. If its own
 * writer is gone, its bytes are printed singly. Otherwise that writer still has a copy to finish.
 */
void charvfd_decoder_settle(struct charvfd_screen *screen);

#endif
