// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's own 5x7 glyphs. "make font-sheet" draws them as a picture.
 *
 * An accent leaves five rows for its letter. Where the small letter would then
 * look like the capital, it is drawn lower or narrower.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "font.h"

#define STRIP_GLYPHS	8

/**
 * struct font_strip - glyphs that stand side by side in the source
 * @ch: their characters, ascending; 0 in the spare places at the end
 * @rows: their dots
 */
struct font_strip {
	u16 ch[STRIP_GLYPHS];
	u8 rows[STRIP_GLYPHS][CHARVFD_FONT_HEIGHT];
};

/* Counting in binary makes each name a picture of its value. */
enum {
	_____, ____X, ___X_, ___XX, __X__, __X_X, __XX_, __XXX,
	_X___, _X__X, _X_X_, _X_XX, _XX__, _XX_X, _XXX_, _XXXX,
	X____, X___X, X__X_, X__XX, X_X__, X_X_X, X_XX_, X_XXX,
	XX___, XX__X, XX_X_, XX_XX, XXX__, XXX_X, XXXX_, XXXXX,
};

/* Takes a strip as it is drawn, row by row, and stores it glyph by glyph. */
#define STRIP(a,  b,  c,  d,  e,  f,  g,  h,				\
	      a0, b0, c0, d0, e0, f0, g0, h0,				\
	      a1, b1, c1, d1, e1, f1, g1, h1,				\
	      a2, b2, c2, d2, e2, f2, g2, h2,				\
	      a3, b3, c3, d3, e3, f3, g3, h3,				\
	      a4, b4, c4, d4, e4, f4, g4, h4,				\
	      a5, b5, c5, d5, e5, f5, g5, h5,				\
	      a6, b6, c6, d6, e6, f6, g6, h6)				\
{									\
	.ch = { a, b, c, d, e, f, g, h },				\
	.rows = {							\
		{ a0, a1, a2, a3, a4, a5, a6 },				\
		{ b0, b1, b2, b3, b4, b5, b6 },				\
		{ c0, c1, c2, c3, c4, c5, c6 },				\
		{ d0, d1, d2, d3, d4, d5, d6 },				\
		{ e0, e1, e2, e3, e4, e5, e6 },				\
		{ f0, f1, f2, f3, f4, f5, f6 },				\
		{ g0, g1, g2, g3, g4, g5, g6 },				\
		{ h0, h1, h2, h3, h4, h5, h6 },				\
	},								\
}

/* In ascending order. To make room in a full strip, split it in two. */
static const struct font_strip font[] = {
	/* ASCII that some ROM tables lack */

	/*      #       [       \       ]       ^       {       |       } */
	STRIP(0x0023, 0x005b, 0x005c, 0x005d, 0x005e, 0x007b, 0x007c, 0x007d,
	      _X_X_,  _XXX_,  _____,  _XXX_,  __X__,  ___XX,  __X__,  XX___,
	      _X_X_,  _X___,  X____,  ___X_,  _X_X_,  __X__,  __X__,  __X__,
	      XXXXX,  _X___,  _X___,  ___X_,  X___X,  __X__,  __X__,  __X__,
	      _X_X_,  _X___,  __X__,  ___X_,  _____,  XX___,  __X__,  ___XX,
	      XXXXX,  _X___,  ___X_,  ___X_,  _____,  __X__,  __X__,  __X__,
	      _X_X_,  _X___,  ____X,  ___X_,  _____,  __X__,  __X__,  __X__,
	      _X_X_,  _XXX_,  _____,  _XXX_,  _____,  ___XX,  __X__,  XX___),

	/*      ~ */
	STRIP(0x007e, 0,      0,      0,      0,      0,      0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _X___,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      ___X_,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Latin-1 */

	/*      ¡       ¢       £       ¤       ¥       ¦       §       ¨ */
	STRIP(0x00a1, 0x00a2, 0x00a3, 0x00a4, 0x00a5, 0x00a6, 0x00a7, 0x00a8,
	      __X__,  _____,  __XX_,  _____,  X___X,  __X__,  _XXXX,  _X_X_,
	      _____,  __X__,  _X__X,  X___X,  _X_X_,  __X__,  X____,  _____,
	      __X__,  _XXXX,  _X___,  _XXX_,  __X__,  __X__,  _XXX_,  _____,
	      __X__,  X_X__,  XXXX_,  _X_X_,  XXXXX,  _____,  X___X,  _____,
	      __X__,  X_X__,  _X___,  _XXX_,  __X__,  __X__,  _XXX_,  _____,
	      __X__,  _XXXX,  _X___,  X___X,  XXXXX,  __X__,  ____X,  _____,
	      __X__,  __X__,  XXXXX,  _____,  __X__,  __X__,  XXXX_,  _____),

	/*      ©       ª       «       ¬       ®       ¯       °       ± */
	STRIP(0x00a9, 0x00aa, 0x00ab, 0x00ac, 0x00ae, 0x00af, 0x00b0, 0x00b1,
	      _XXX_,  _XXX_,  _____,  _____,  XXX__,  XXXXX,  _XX__,  __X__,
	      X___X,  X__X_,  __X_X,  _____,  X__X_,  _____,  X__X_,  __X__,
	      X_XXX,  X__X_,  _X_X_,  XXXXX,  XXX__,  _____,  X__X_,  XXXXX,
	      X_X_X,  _XXXX,  X_X__,  ____X,  X__X_,  _____,  _XX__,  __X__,
	      X_XXX,  _____,  _X_X_,  ____X,  _____,  _____,  _____,  __X__,
	      X___X,  XXXXX,  __X_X,  _____,  _____,  _____,  _____,  _____,
	      _XXX_,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX),

	/*      ²       ³       ´       µ       ¶       ·       ¸       ¹ */
	STRIP(0x00b2, 0x00b3, 0x00b4, 0x00b5, 0x00b6, 0x00b7, 0x00b8, 0x00b9,
	      _XX__,  _XX__,  ___X_,  _____,  _XXXX,  _____,  _____,  __X__,
	      ___X_,  ___X_,  __X__,  _____,  XXX_X,  _____,  _____,  _XX__,
	      __X__,  __X__,  _____,  X__X_,  XXX_X,  _____,  _____,  __X__,
	      _X___,  ___X_,  _____,  X__X_,  _XX_X,  __X__,  _____,  __X__,
	      _XXX_,  _XX__,  _____,  X__X_,  __X_X,  _____,  __X__,  _XXX_,
	      _____,  _____,  _____,  XXX_X,  __X_X,  _____,  ___X_,  _____,
	      _____,  _____,  _____,  X____,  __X_X,  _____,  _XX__,  _____),

	/*      º       »       ¼       ½       ¾       ¿       À       Á */
	STRIP(0x00ba, 0x00bb, 0x00bc, 0x00bd, 0x00be, 0x00bf, 0x00c0, 0x00c1,
	      _XXX_,  _____,  X____,  X____,  XX___,  __X__,  _X___,  ___X_,
	      X___X,  X_X__,  X____,  X____,  _X___,  _____,  __X__,  __X__,
	      X___X,  _X_X_,  X____,  X_XX_,  XX___,  __X__,  _XXX_,  _XXX_,
	      _XXX_,  __X_X,  __X_X,  ____X,  _X__X,  _X___,  X___X,  X___X,
	      _____,  _X_X_,  __X_X,  ___X_,  XX_XX,  X____,  XXXXX,  XXXXX,
	      XXXXX,  X_X__,  __XXX,  __X__,  __XXX,  X___X,  X___X,  X___X,
	      _____,  _____,  ____X,  __XXX,  ____X,  _XXX_,  X___X,  X___X),

	/*      Â       Ã       Ä       Å       Æ       Ç       È       É */
	STRIP(0x00c2, 0x00c3, 0x00c4, 0x00c5, 0x00c6, 0x00c7, 0x00c8, 0x00c9,
	      __X__,  _XX_X,  X___X,  __X__,  _XXXX,  _XXX_,  _X___,  ___X_,
	      _X_X_,  X__X_,  _____,  _X_X_,  X_X__,  X___X,  __X__,  __X__,
	      _XXX_,  _XXX_,  _XXX_,  __X__,  X_X__,  X____,  XXXXX,  XXXXX,
	      X___X,  X___X,  X___X,  _XXX_,  XXXXX,  X___X,  X____,  X____,
	      XXXXX,  XXXXX,  XXXXX,  X___X,  X_X__,  _XXX_,  XXXX_,  XXXX_,
	      X___X,  X___X,  X___X,  XXXXX,  X_X__,  __X__,  X____,  X____,
	      X___X,  X___X,  X___X,  X___X,  X_XXX,  _XX__,  XXXXX,  XXXXX),

	/*      Ê       Ë       Ì       Í       Î       Ï       Ð       Ñ */
	STRIP(0x00ca, 0x00cb, 0x00cc, 0x00cd, 0x00ce, 0x00cf, 0x00d0, 0x00d1,
	      __X__,  _X_X_,  _X___,  ___X_,  __X__,  _X_X_,  XXXX_,  _XX_X,
	      _X_X_,  _____,  __X__,  __X__,  _X_X_,  _____,  _X__X,  X__X_,
	      XXXXX,  XXXXX,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _X__X,  X___X,
	      X____,  X____,  __X__,  __X__,  __X__,  __X__,  XXX_X,  XX__X,
	      XXXX_,  XXXX_,  __X__,  __X__,  __X__,  __X__,  _X__X,  X_X_X,
	      X____,  X____,  __X__,  __X__,  __X__,  __X__,  _X__X,  X__XX,
	      XXXXX,  XXXXX,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXXX_,  X___X),

	/*      Ò       Ó       Ô       Õ       Ö       ×       Ø       Ù */
	STRIP(0x00d2, 0x00d3, 0x00d4, 0x00d5, 0x00d6, 0x00d7, 0x00d8, 0x00d9,
	      _X___,  ___X_,  __X__,  _XX_X,  X___X,  _____,  _XX_X,  _X___,
	      __X__,  __X__,  _X_X_,  X__X_,  _XXX_,  X___X,  X__X_,  __X__,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  X___X,  _X_X_,  X__XX,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  __X__,  X_X_X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  _X_X_,  XX__X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  _X__X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _____,  X_XX_,  _XXX_),

	/*      Ú       Û       Ü       Ý       Þ       ß       à       á */
	STRIP(0x00da, 0x00db, 0x00dc, 0x00dd, 0x00de, 0x00df, 0x00e0, 0x00e1,
	      ___X_,  __X__,  X___X,  ___X_,  X____,  _XX__,  _X___,  ___X_,
	      __X__,  _X_X_,  _____,  __X__,  XXXX_,  X__X_,  __X__,  __X__,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X__X_,  _XXX_,  _XXX_,
	      X___X,  X___X,  X___X,  _X_X_,  X___X,  X_XX_,  ____X,  ____X,
	      X___X,  X___X,  X___X,  __X__,  X___X,  X___X,  _XXXX,  _XXXX,
	      X___X,  X___X,  X___X,  __X__,  XXXX_,  X___X,  X___X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  __X__,  X____,  X_XX_,  _XXXX,  _XXXX),

	/*      â       ã       ä       å       æ       ç       è       é */
	STRIP(0x00e2, 0x00e3, 0x00e4, 0x00e5, 0x00e6, 0x00e7, 0x00e8, 0x00e9,
	      __X__,  _XX_X,  _X_X_,  __X__,  _____,  _____,  _X___,  ___X_,
	      _X_X_,  X__X_,  _____,  _X_X_,  _____,  _XXX_,  __X__,  __X__,
	      _XXX_,  _XXX_,  _XXX_,  __X__,  XX_X_,  X____,  _XXX_,  _XXX_,
	      ____X,  ____X,  ____X,  _XXXX,  __X_X,  X____,  X___X,  X___X,
	      _XXXX,  _XXXX,  _XXXX,  X___X,  _XXXX,  _XXX_,  XXXXX,  XXXXX,
	      X___X,  X___X,  X___X,  X__XX,  X_X__,  __X__,  X____,  X____,
	      _XXXX,  _XXXX,  _XXXX,  _XX_X,  _X_XX,  _XX__,  _XXX_,  _XXX_),

	/*      ê       ë       ì       í       î       ï       ð       ñ */
	STRIP(0x00ea, 0x00eb, 0x00ec, 0x00ed, 0x00ee, 0x00ef, 0x00f0, 0x00f1,
	      __X__,  _X_X_,  _X___,  ___X_,  __X__,  _____,  _X_X_,  _XX_X,
	      _X_X_,  _____,  __X__,  __X__,  _X_X_,  _X_X_,  __X__,  X__X_,
	      _XXX_,  _XXX_,  _____,  _____,  _____,  _____,  _X_X_,  _____,
	      X___X,  X___X,  _XX__,  _XX__,  _XX__,  _XX__,  ____X,  X_XX_,
	      XXXXX,  XXXXX,  __X__,  __X__,  __X__,  __X__,  _XXXX,  XX__X,
	      X____,  X____,  __X__,  __X__,  __X__,  __X__,  X___X,  X___X,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  X___X),

	/*      ò       ó       ô       õ       ö       ÷       ø       ù */
	STRIP(0x00f2, 0x00f3, 0x00f4, 0x00f5, 0x00f6, 0x00f7, 0x00f8, 0x00f9,
	      _X___,  ___X_,  __X__,  _XX_X,  _____,  _____,  _____,  _X___,
	      __X__,  __X__,  _X_X_,  X__X_,  _X_X_,  __X__,  _____,  __X__,
	      _____,  _____,  _____,  _____,  _____,  _____,  _XX_X,  _____,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  XXXXX,  X__X_,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  _____,  X_X_X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  __X__,  _X__X,  X__XX,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _____,  X_XX_,  _XX_X),

	/*      ú       û       ü       ý       þ       ÿ */
	STRIP(0x00fa, 0x00fb, 0x00fc, 0x00fd, 0x00fe, 0x00ff, 0,      0,
	      ___X_,  __X__,  _____,  ___X_,  _____,  _X_X_,  _____,  _____,
	      __X__,  _X_X_,  _X_X_,  __X__,  X____,  _____,  _____,  _____,
	      _____,  _____,  _____,  X___X,  XXXX_,  X___X,  _____,  _____,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  _____,  _____,
	      X___X,  X___X,  X___X,  _XXXX,  X___X,  _XXXX,  _____,  _____,
	      X__XX,  X__XX,  X__XX,  ____X,  XXXX_,  ____X,  _____,  _____,
	      _XX_X,  _XX_X,  _XX_X,  _XXX_,  X____,  _XXX_,  _____,  _____),

	/* Latin Extended-A and -B */

	/*      Ā       ā       Ă       ă       Ą       ą       Ć       ć */
	STRIP(0x0100, 0x0101, 0x0102, 0x0103, 0x0104, 0x0105, 0x0106, 0x0107,
	      _XXX_,  _XXX_,  X___X,  X___X,  _XXX_,  _____,  ___X_,  ___X_,
	      _____,  _____,  _XXX_,  _XXX_,  X___X,  _XXX_,  __X__,  __X__,
	      _XXX_,  _XXX_,  _____,  _____,  X___X,  ____X,  _XXXX,  _____,
	      X___X,  ____X,  _XXX_,  _XXXX,  XXXXX,  _XXXX,  X____,  _XXX_,
	      XXXXX,  _XXXX,  X___X,  X___X,  X___X,  X___X,  X____,  X____,
	      X___X,  X___X,  XXXXX,  X__XX,  X__X_,  _XXXX,  X____,  X____,
	      X___X,  _XXXX,  X___X,  _XX_X,  ___XX,  ___X_,  _XXXX,  _XXX_),

	/*      Ĉ       ĉ       Ċ       ċ       Č       č       Ď       ď */
	STRIP(0x0108, 0x0109, 0x010a, 0x010b, 0x010c, 0x010d, 0x010e, 0x010f,
	      __X__,  __X__,  __X__,  _____,  _X_X_,  _X_X_,  _X_X_,  __X_X,
	      _X_X_,  _X_X_,  _____,  __X__,  __X__,  __X__,  __X__,  __X_X,
	      _XXXX,  _____,  _XXXX,  _____,  _XXXX,  _____,  XXXX_,  _XX__,
	      X____,  _XXX_,  X____,  _XXX_,  X____,  _XXX_,  X___X,  X_X__,
	      X____,  X____,  X____,  X____,  X____,  X____,  X___X,  X_X__,
	      X____,  X____,  X____,  X____,  X____,  X____,  X___X,  X_X__,
	      _XXXX,  _XXX_,  _XXXX,  _XXX_,  _XXXX,  _XXX_,  XXXX_,  _XX__),

	/*      đ       Ē       ē       Ĕ       ĕ       Ė       ė       Ę */
	STRIP(0x0111, 0x0112, 0x0113, 0x0114, 0x0115, 0x0116, 0x0117, 0x0118,
	      ___X_,  _XXX_,  _XXX_,  X___X,  X___X,  __X__,  __X__,  XXXXX,
	      __XXX,  _____,  _____,  _XXX_,  _XXX_,  _____,  _____,  X____,
	      ___X_,  XXXXX,  _XXX_,  XXXXX,  _____,  XXXXX,  _XXX_,  XXXX_,
	      _XXX_,  X____,  X___X,  X____,  _XXX_,  X____,  X___X,  X____,
	      X__X_,  XXXX_,  XXXXX,  XXXX_,  XXXXX,  XXXX_,  XXXXX,  XXXXX,
	      X__X_,  X____,  X____,  X____,  X____,  X____,  X____,  ___X_,
	      _XXX_,  XXXXX,  _XXX_,  XXXXX,  _XXX_,  XXXXX,  _XXX_,  ___XX),

	/*      ę       Ě       ě       Ĝ       ĝ       Ğ       ğ       Ġ */
	STRIP(0x0119, 0x011a, 0x011b, 0x011c, 0x011d, 0x011e, 0x011f, 0x0120,
	      _____,  _X_X_,  _X_X_,  __X__,  __X__,  _X_X_,  _X_X_,  __X__,
	      _XXX_,  __X__,  __X__,  _X_X_,  _X_X_,  __X__,  __X__,  _____,
	      X___X,  XXXXX,  _XXX_,  _XXXX,  _XXXX,  _XXXX,  _XXXX,  _XXXX,
	      XXXXX,  X____,  X___X,  X____,  X___X,  X____,  X___X,  X____,
	      X____,  XXXX_,  XXXXX,  X__XX,  _XXXX,  X__XX,  _XXXX,  X__XX,
	      _XXX_,  X____,  X____,  X___X,  ____X,  X___X,  ____X,  X___X,
	      ___XX,  XXXXX,  _XXX_,  _XXXX,  _XXX_,  _XXXX,  _XXX_,  _XXXX),

	/*      ġ       Ģ       ģ       Ĥ       ĥ       Ħ       ħ       Ĩ */
	STRIP(0x0121, 0x0122, 0x0123, 0x0124, 0x0125, 0x0126, 0x0127, 0x0128,
	      __X__,  _XXXX,  ___X_,  __X__,  ___X_,  _X_X_,  _X___,  _XX_X,
	      _____,  X____,  __X__,  _X_X_,  X_X_X,  XXXXX,  XXXX_,  X__X_,
	      _XXXX,  X__XX,  _XXXX,  X___X,  X____,  _X_X_,  _X___,  _XXX_,
	      X___X,  X___X,  X___X,  X___X,  X_XX_,  _XXX_,  _XXX_,  __X__,
	      _XXXX,  _XXXX,  _XXXX,  XXXXX,  XX__X,  _X_X_,  _X__X,  __X__,
	      ____X,  __X__,  ____X,  X___X,  X___X,  _X_X_,  _X__X,  __X__,
	      _XXX_,  _X___,  _XXX_,  X___X,  X___X,  _X_X_,  _X__X,  _XXX_),

	/*      ĩ       Ī       ī       Ĭ       ĭ       Į       į       İ */
	STRIP(0x0129, 0x012a, 0x012b, 0x012c, 0x012d, 0x012e, 0x012f, 0x0130,
	      _XX_X,  _XXX_,  _____,  X___X,  X___X,  _XXX_,  __X__,  __X__,
	      X__X_,  _____,  _XXX_,  _XXX_,  _XXX_,  __X__,  _____,  _____,
	      _____,  _XXX_,  _____,  _____,  _____,  __X__,  _XX__,  _XXX_,
	      _XX__,  __X__,  _XX__,  _XXX_,  _XX__,  __X__,  __X__,  __X__,
	      __X__,  __X__,  __X__,  __X__,  __X__,  _XXX_,  _XXX_,  __X__,
	      __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  __X__,  __X__,
	      _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  __XX_,  __XX_,  _XXX_),

	/*      ı       Ĳ       ĳ       Ĵ       ĵ       Ķ       ķ       Ĺ */
	STRIP(0x0131, 0x0132, 0x0133, 0x0134, 0x0135, 0x0136, 0x0137, 0x0139,
	      _____,  X___X,  X___X,  __X__,  __X__,  X___X,  X____,  ___X_,
	      _____,  X___X,  _____,  _X_X_,  _X_X_,  X__X_,  X__X_,  X_X__,
	      _XX__,  X___X,  X___X,  __XXX,  _____,  XXX__,  XXX__,  X____,
	      __X__,  X___X,  X___X,  ___X_,  __XX_,  X__X_,  X__X_,  X____,
	      __X__,  X___X,  X___X,  ___X_,  ___X_,  X___X,  X__X_,  X____,
	      __X__,  ____X,  ____X,  X__X_,  X__X_,  __X__,  __X__,  X____,
	      _XXX_,  _XXX_,  __XX_,  _XX__,  _XX__,  _X___,  _X___,  XXXXX),

	/*      ĺ       Ļ       ļ       Ľ       ľ       Ŀ       ŀ       Ł */
	STRIP(0x013a, 0x013b, 0x013c, 0x013d, 0x013e, 0x013f, 0x0140, 0x0141,
	      ____X,  X____,  _XX__,  X__X_,  XX_XX,  X____,  XX___,  _X___,
	      XX_X_,  X____,  __X__,  X__X_,  _X__X,  X____,  _X___,  _X___,
	      _X___,  X____,  __X__,  X_X__,  _X_X_,  X____,  _X___,  _X_X_,
	      _X___,  X____,  _XXX_,  X____,  _X___,  X__X_,  _X_X_,  _XX__,
	      _X___,  XXXXX,  _____,  X____,  _X___,  X____,  _X___,  XX___,
	      _X___,  __X__,  __X__,  X____,  _X___,  X____,  _X___,  _X___,
	      XXX__,  _X___,  _X___,  XXXXX,  XXX__,  XXXXX,  XXX__,  _XXXX),

	/*      ł       Ń       ń       Ņ       ņ       Ň       ň       ŉ */
	STRIP(0x0142, 0x0143, 0x0144, 0x0145, 0x0146, 0x0147, 0x0148, 0x0149,
	      _XX__,  ___X_,  ___X_,  X___X,  _____,  _X_X_,  _X_X_,  X____,
	      __X__,  __X__,  __X__,  XX__X,  X_XX_,  __X__,  __X__,  X____,
	      __XX_,  X___X,  _____,  X_X_X,  XX__X,  X___X,  _____,  _____,
	      _XX__,  XX__X,  X_XX_,  X__XX,  X___X,  XX__X,  X_XX_,  _XXX_,
	      __X__,  X_X_X,  XX__X,  X___X,  X___X,  X_X_X,  XX__X,  _X__X,
	      __X__,  X__XX,  X___X,  __X__,  __X__,  X__XX,  X___X,  _X__X,
	      _XXX_,  X___X,  X___X,  _X___,  _X___,  X___X,  X___X,  _X__X),

	/*      Ŋ       ŋ       Ō       ō       Ŏ       ŏ       Ő       ő */
	STRIP(0x014a, 0x014b, 0x014c, 0x014d, 0x014e, 0x014f, 0x0150, 0x0151,
	      X___X,  _____,  _XXX_,  _____,  X___X,  X___X,  __X_X,  __X_X,
	      XX__X,  X_XX_,  _____,  _XXX_,  _XXX_,  _XXX_,  _X_X_,  _X_X_,
	      X_X_X,  XX__X,  _XXX_,  _____,  _XXX_,  _____,  _XXX_,  _____,
	      X__XX,  X___X,  X___X,  _XXX_,  X___X,  _XXX_,  X___X,  _XXX_,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
	      ____X,  ____X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
	      __XX_,  __XX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_),

	/*      Œ       œ       Ŕ       ŕ       Ŗ       ŗ       Ř       ř */
	STRIP(0x0152, 0x0153, 0x0154, 0x0155, 0x0156, 0x0157, 0x0158, 0x0159,
	      _XXXX,  _____,  ___X_,  ___X_,  XXXX_,  _____,  _X_X_,  _X_X_,
	      X_X__,  _____,  __X__,  __X__,  X___X,  X_XX_,  __X__,  __X__,
	      X_X__,  _X_X_,  XXXX_,  _____,  XXXX_,  XX__X,  XXXX_,  _____,
	      X_XXX,  X_X_X,  X___X,  X_XX_,  X__X_,  X____,  X___X,  X_XX_,
	      X_X__,  X_XXX,  XXXX_,  XX__X,  X___X,  X____,  XXXX_,  XX__X,
	      X_X__,  X_X__,  X__X_,  X____,  __X__,  __X__,  X__X_,  X____,
	      _XXXX,  _X_XX,  X___X,  X____,  _X___,  _X___,  X___X,  X____),

	/*      Ś       ś       Ŝ       ŝ       Ş       ş       Š       š */
	STRIP(0x015a, 0x015b, 0x015c, 0x015d, 0x015e, 0x015f, 0x0160, 0x0161,
	      ___X_,  ___X_,  __X__,  __X__,  _XXXX,  __XXX,  _X_X_,  _X_X_,
	      __X__,  __X__,  _X_X_,  _X_X_,  X____,  _X___,  __X__,  __X__,
	      _XXXX,  __XXX,  _XXXX,  __XXX,  _XXX_,  __XX_,  _XXXX,  __XXX,
	      X____,  _X___,  X____,  _X___,  ____X,  ____X,  X____,  _X___,
	      _XXX_,  __XX_,  _XXX_,  __XX_,  XXXX_,  _XXX_,  _XXX_,  __XX_,
	      ____X,  ____X,  ____X,  ____X,  __X__,  __X__,  ____X,  ____X,
	      XXXX_,  _XXX_,  XXXX_,  _XXX_,  _XX__,  _XX__,  XXXX_,  _XXX_),

	/*      Ţ       ţ       Ť       ť       Ŧ       ŧ       Ũ       ũ */
	STRIP(0x0162, 0x0163, 0x0164, 0x0165, 0x0166, 0x0167, 0x0168, 0x0169,
	      XXXXX,  _X___,  _X_X_,  _X__X,  XXXXX,  _X___,  _XX_X,  _XX_X,
	      __X__,  XXX__,  __X__,  _X__X,  __X__,  XXXX_,  X__X_,  X__X_,
	      __X__,  _X___,  _____,  XXX__,  __X__,  _X___,  X___X,  _____,
	      __X__,  _X__X,  XXXXX,  _X___,  _XXX_,  XXXX_,  X___X,  X___X,
	      __X__,  __XX_,  __X__,  _X___,  __X__,  _X___,  X___X,  X___X,
	      ___X_,  ___X_,  __X__,  _X__X,  __X__,  _X__X,  X___X,  X__XX,
	      _XX__,  _XX__,  __X__,  __XX_,  __X__,  __XX_,  _XXX_,  _XX_X),

	/*      Ū       ū       Ŭ       ŭ       Ů       ů       Ű       ű */
	STRIP(0x016a, 0x016b, 0x016c, 0x016d, 0x016e, 0x016f, 0x0170, 0x0171,
	      _XXX_,  _____,  X___X,  X___X,  __X__,  __X__,  __X_X,  __X_X,
	      _____,  _XXX_,  _XXX_,  _XXX_,  _X_X_,  _X_X_,  _X_X_,  _X_X_,
	      X___X,  _____,  _____,  _____,  X_X_X,  __X__,  X___X,  _____,
	      X___X,  X___X,  X___X,  _____,  X___X,  X___X,  X___X,  X___X,
	      X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  X___X,
	      X___X,  X__XX,  X___X,  X__XX,  X___X,  X__XX,  X___X,  X__XX,
	      _XXX_,  _XX_X,  _XXX_,  _XX_X,  _XXX_,  _XX_X,  _XXX_,  _XX_X),

	/*      Ų       ų       Ŵ       ŵ       Ŷ       ŷ       Ÿ       Ź */
	STRIP(0x0172, 0x0173, 0x0174, 0x0175, 0x0176, 0x0177, 0x0178, 0x0179,
	      X___X,  _____,  __X__,  __X__,  __X__,  __X__,  _X_X_,  ___X_,
	      X___X,  X___X,  _X_X_,  _X_X_,  _X_X_,  _X_X_,  _____,  __X__,
	      X___X,  X___X,  X___X,  _____,  X___X,  X___X,  X___X,  XXXXX,
	      X___X,  X__XX,  X___X,  X___X,  _X_X_,  X___X,  _X_X_,  ___X_,
	      _XXX_,  _XX_X,  X_X_X,  X_X_X,  __X__,  _XXXX,  __X__,  __X__,
	      __X__,  ___X_,  XX_XX,  X_X_X,  __X__,  ____X,  __X__,  _X___,
	      __XX_,  ___XX,  X___X,  _X_X_,  __X__,  _XXX_,  __X__,  XXXXX),

	/*      ź       Ż       ż       Ž       ž       ſ       Ə       ƒ */
	STRIP(0x017a, 0x017b, 0x017c, 0x017d, 0x017e, 0x017f, 0x018f, 0x0192,
	      ___X_,  __X__,  _____,  _X_X_,  _X_X_,  __XX_,  _XXX_,  ___XX,
	      __X__,  _____,  __X__,  __X__,  __X__,  _X__X,  X___X,  __X__,
	      _____,  XXXXX,  _____,  XXXXX,  _____,  _X___,  ____X,  __X__,
	      XXXXX,  ___X_,  XXXXX,  ___X_,  XXXXX,  XX___,  XXXXX,  _XXX_,
	      ___X_,  __X__,  ___X_,  __X__,  ___X_,  _X___,  X___X,  __X__,
	      _X___,  _X___,  _X___,  _X___,  _X___,  _X___,  X___X,  __X__,
	      XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _X___,  _XXX_,  XX___),

	/*      Ș       ș       Ț       ț       ə */
	STRIP(0x0218, 0x0219, 0x021a, 0x021b, 0x0259, 0,      0,      0,
	      _XXXX,  __XXX,  XXXXX,  _X___,  _____,  _____,  _____,  _____,
	      X____,  _X___,  __X__,  XXX__,  _____,  _____,  _____,  _____,
	      _XXX_,  __XX_,  __X__,  _X___,  _XXX_,  _____,  _____,  _____,
	      ____X,  ____X,  __X__,  _X__X,  ____X,  _____,  _____,  _____,
	      XXXX_,  _XXX_,  _____,  __XX_,  XXXXX,  _____,  _____,  _____,
	      _____,  _____,  __X__,  _____,  X___X,  _____,  _____,  _____,
	      __X__,  __X__,  _X___,  __X__,  _XXX_,  _____,  _____,  _____),

	/* Greek */

	/*      Ή       Ώ       ΐ       Δ       Θ       Λ       Ξ       Σ */
	STRIP(0x0389, 0x038f, 0x0390, 0x0394, 0x0398, 0x039b, 0x039e, 0x03a3,
	      X____,  X____,  ___X_,  __X__,  _XXX_,  __X__,  XXXXX,  XXXXX,
	      X____,  X____,  __X__,  __X__,  X___X,  __X__,  _____,  X____,
	      _X__X,  _XXX_,  X___X,  _X_X_,  X___X,  _X_X_,  _____,  _X___,
	      _X__X,  X___X,  _____,  _X_X_,  XXXXX,  _X_X_,  _XXX_,  __X__,
	      _XXXX,  X___X,  __X__,  X___X,  X___X,  X___X,  _____,  _X___,
	      _X__X,  _X_X_,  __X__,  X___X,  X___X,  X___X,  _____,  X____,
	      _X__X,  XX_XX,  ___XX,  XXXXX,  _XXX_,  X___X,  XXXXX,  XXXXX),

	/*      Ψ       Ω       ά       έ       ή       ί       ΰ       α */
	STRIP(0x03a8, 0x03a9, 0x03ac, 0x03ad, 0x03ae, 0x03af, 0x03b0, 0x03b1,
	      X_X_X,  _XXX_,  ___X_,  ___X_,  ___X_,  ___X_,  ___X_,  _____,
	      X_X_X,  X___X,  __X__,  __X__,  __X__,  __X__,  __X__,  _____,
	      X_X_X,  X___X,  _____,  _XXXX,  X_XX_,  _____,  X___X,  _XX_X,
	      X_X_X,  X___X,  _XX_X,  X____,  XX__X,  _X___,  _____,  X__X_,
	      _XXX_,  _X_X_,  X__X_,  _XXX_,  X___X,  _X___,  X__X_,  X__X_,
	      __X__,  _X_X_,  X__X_,  X____,  X___X,  _X___,  X___X,  X__X_,
	      __X__,  XX_XX,  _XX_X,  _XXXX,  ____X,  __XX_,  _XXX_,  _XX_X),

	/*      β       γ       δ       ε       ζ       η       θ       ι */
	STRIP(0x03b2, 0x03b3, 0x03b4, 0x03b5, 0x03b6, 0x03b7, 0x03b8, 0x03b9,
	      _XX__,  _____,  _XXXX,  _____,  XXXXX,  _____,  __X__,  _____,
	      X__X_,  _____,  _X___,  _____,  __X__,  X_XX_,  _X_X_,  _____,
	      XXXX_,  X___X,  __X__,  _XXXX,  _X___,  XX__X,  _X_X_,  _X___,
	      X___X,  _X_X_,  _XXX_,  X____,  X____,  X___X,  _XXX_,  _X___,
	      X___X,  __X__,  X___X,  _XXX_,  _XXX_,  X___X,  _X_X_,  _X___,
	      XXXX_,  _X_X_,  X___X,  X____,  ____X,  ____X,  _X_X_,  _X___,
	      X____,  __X__,  _XXX_,  _XXXX,  __XX_,  ____X,  __X__,  __XX_),

	/*      λ       ξ       π       ρ       ς       σ       τ       υ */
	STRIP(0x03bb, 0x03be, 0x03c0, 0x03c1, 0x03c2, 0x03c3, 0x03c4, 0x03c5,
	      XX___,  XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _X___,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X__,  __XX_,  XXXXX,  _XXX_,  _XXXX,  _XXXX,  XXXXX,  X__X_,
	      _X_X_,  _X___,  _X_X_,  X___X,  X____,  X__X_,  __X__,  X___X,
	      _X_X_,  _XXX_,  _X_X_,  X___X,  _XXX_,  X___X,  __X__,  X___X,
	      X___X,  ____X,  _X_X_,  XXXX_,  ____X,  X___X,  __X__,  X___X,
	      X___X,  __XX_,  _X__X,  X____,  __XX_,  _XXX_,  ___XX,  _XXX_),

	/*      φ       χ       ψ       ω       ϊ       ϋ       ύ       ώ */
	STRIP(0x03c6, 0x03c7, 0x03c8, 0x03c9, 0x03ca, 0x03cb, 0x03cd, 0x03ce,
	      _____,  _____,  _____,  _____,  _____,  _____,  ___X_,  ___X_,
	      _____,  _____,  _____,  _____,  X_X__,  _X_X_,  __X__,  __X__,
	      X__X_,  XX__X,  X_X_X,  _X_X_,  _____,  _____,  _____,  _____,
	      X_X_X,  __XX_,  X_X_X,  X___X,  _X___,  X__X_,  X__X_,  X___X,
	      X_X_X,  __X__,  X_X_X,  X_X_X,  _X___,  X___X,  X___X,  X_X_X,
	      _XXX_,  _XX__,  _XXX_,  X_X_X,  _X___,  X___X,  X___X,  X_X_X,
	      __X__,  X__XX,  __X__,  _X_X_,  __XX_,  _XXX_,  _XXX_,  _X_X_),

	/* Cyrillic */

	/*      Ђ       Ѓ       Є       Љ       Њ       Ћ       Ќ       Ѝ */
	STRIP(0x0402, 0x0403, 0x0404, 0x0409, 0x040a, 0x040b, 0x040c, 0x040d,
	      XXXX_,  ___X_,  _XXX_,  _XX__,  X_X__,  XXXX_,  ___X_,  _X___,
	      _X___,  __X__,  X___X,  X_X__,  X_X__,  _X___,  __X__,  __X__,
	      _XXX_,  XXXXX,  X____,  X_X__,  X_X__,  _XXX_,  X___X,  X___X,
	      _X__X,  X____,  XXXX_,  X_XX_,  XXXX_,  _X__X,  X__X_,  X__XX,
	      _X__X,  X____,  X____,  X_X_X,  X_X_X,  _X__X,  XXX__,  X_X_X,
	      _X__X,  X____,  X___X,  X_X_X,  X_X_X,  _X__X,  X__X_,  XX__X,
	      _X_X_,  X____,  _XXX_,  X_XX_,  X_XX_,  _X__X,  X___X,  X___X),

	/*      Ў       Џ       Б       Г       Д       Ж       З       И */
	STRIP(0x040e, 0x040f, 0x0411, 0x0413, 0x0414, 0x0416, 0x0417, 0x0418,
	      _X_X_,  X___X,  XXXXX,  XXXXX,  __XX_,  X_X_X,  XXXX_,  X___X,
	      __X__,  X___X,  X____,  X____,  _X_X_,  X_X_X,  ____X,  X___X,
	      X___X,  X___X,  X____,  X____,  _X_X_,  _XXX_,  ____X,  X__XX,
	      X___X,  X___X,  XXXX_,  X____,  _X_X_,  __X__,  _XXX_,  X_X_X,
	      _XXXX,  X___X,  X___X,  X____,  _X_X_,  _XXX_,  ____X,  XX__X,
	      ____X,  XXXXX,  X___X,  X____,  XXXXX,  X_X_X,  ____X,  X___X,
	      XXXX_,  __X__,  XXXX_,  X____,  X___X,  X_X_X,  XXXX_,  X___X),

	/*      Й       Л       П       У       Ф       Ц       Ч       Ш */
	STRIP(0x0419, 0x041b, 0x041f, 0x0423, 0x0424, 0x0426, 0x0427, 0x0428,
	      _X_X_,  __XXX,  XXXXX,  X___X,  __X__,  X__X_,  X___X,  X_X_X,
	      __X__,  _X__X,  X___X,  X___X,  _XXX_,  X__X_,  X___X,  X_X_X,
	      X___X,  _X__X,  X___X,  X___X,  X_X_X,  X__X_,  X___X,  X_X_X,
	      X__XX,  _X__X,  X___X,  _XXXX,  X_X_X,  X__X_,  _XXXX,  X_X_X,
	      X_X_X,  _X__X,  X___X,  ____X,  X_X_X,  X__X_,  ____X,  X_X_X,
	      XX__X,  _X__X,  X___X,  X___X,  _XXX_,  XXXXX,  ____X,  X_X_X,
	      X___X,  X___X,  X___X,  _XXX_,  __X__,  ____X,  ____X,  XXXXX),

	/*      Щ       Ъ       Ы       Ь       Э       Ю       Я       б */
	STRIP(0x0429, 0x042a, 0x042b, 0x042c, 0x042d, 0x042e, 0x042f, 0x0431,
	      X_X_X,  XX___,  X___X,  X____,  _XXX_,  X__X_,  _XXXX,  ____X,
	      X_X_X,  _X___,  X___X,  X____,  X___X,  X_X_X,  X___X,  _XXX_,
	      X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,  X____,
	      X_X_X,  _XXX_,  XX__X,  XXXX_,  _XXXX,  XXX_X,  _XXXX,  XXXX_,
	      X_X_X,  _X__X,  X_X_X,  X___X,  ____X,  X_X_X,  __X_X,  X___X,
	      XXXXX,  _X__X,  X_X_X,  X___X,  X___X,  X_X_X,  _X__X,  X___X,
	      ____X,  _XXX_,  XX__X,  XXXX_,  _XXX_,  X__X_,  X___X,  _XXX_),

	/*      в       г       д       ж       з       и       й       к */
	STRIP(0x0432, 0x0433, 0x0434, 0x0436, 0x0437, 0x0438, 0x0439, 0x043a,
	      _____,  _____,  _____,  _____,  _____,  _____,  _X_X_,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  __X__,  _____,
	      XXXX_,  XXXXX,  __XX_,  X_X_X,  XXXX_,  X___X,  _____,  X__X_,
	      X___X,  X____,  _X_X_,  X_X_X,  ____X,  X__XX,  X__XX,  X_X__,
	      XXXX_,  X____,  _X_X_,  _XXX_,  _XXX_,  X_X_X,  X_X_X,  XX___,
	      X___X,  X____,  XXXXX,  X_X_X,  ____X,  XX__X,  XX__X,  X_X__,
	      XXXX_,  X____,  X___X,  X_X_X,  XXXX_,  X___X,  X___X,  X__X_),

	/*      л       м       н       п       т       ф       ц       ч */
	STRIP(0x043b, 0x043c, 0x043d, 0x043f, 0x0442, 0x0444, 0x0446, 0x0447,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  __X__,  _____,  _____,
	      __XXX,  X___X,  X___X,  XXXXX,  XXXXX,  _XXX_,  X__X_,  X___X,
	      _X__X,  XX_XX,  X___X,  X___X,  __X__,  X_X_X,  X__X_,  X___X,
	      _X__X,  X_X_X,  XXXXX,  X___X,  __X__,  X_X_X,  X__X_,  _XXXX,
	      _X__X,  X___X,  X___X,  X___X,  __X__,  _XXX_,  XXXXX,  ____X,
	      X___X,  X___X,  X___X,  X___X,  __X__,  __X__,  ____X,  ____X),

	/*      ш       щ       ъ       ы       ь       э       ю       я */
	STRIP(0x0448, 0x0449, 0x044a, 0x044b, 0x044c, 0x044d, 0x044e, 0x044f,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X_X_X,  X_X_X,  XX___,  X___X,  X____,  XXXX_,  X__X_,  _XXXX,
	      X_X_X,  X_X_X,  _X___,  X___X,  X____,  ____X,  X_X_X,  X___X,
	      X_X_X,  X_X_X,  _XXX_,  XX__X,  XXX__,  _XXXX,  XXX_X,  _XXXX,
	      X_X_X,  XXXXX,  _X__X,  X_X_X,  X__X_,  ____X,  X_X_X,  _X__X,
	      XXXXX,  ____X,  _XXX_,  XX__X,  XXX__,  XXXX_,  X__X_,  X___X),

	/*      ђ       ѓ       є       љ       њ       ћ       ќ       ѝ */
	STRIP(0x0452, 0x0453, 0x0454, 0x0459, 0x045a, 0x045b, 0x045c, 0x045d,
	      _X___,  ___X_,  _____,  _____,  _____,  _X___,  ___X_,  _X___,
	      XXXX_,  __X__,  _____,  _____,  _____,  XXX__,  __X__,  __X__,
	      _X___,  _____,  _XXXX,  _XX__,  X_X__,  _X___,  _____,  _____,
	      _XXX_,  XXXX_,  X____,  X_X__,  X_X__,  _XXX_,  X__X_,  X__XX,
	      _X__X,  X____,  XXXX_,  X_XX_,  XXXX_,  _X__X,  XXX__,  X_X_X,
	      ____X,  X____,  X____,  X_X_X,  X_X_X,  _X__X,  X_X__,  XX__X,
	      ___X_,  X____,  _XXXX,  X_XX_,  X_XX_,  _X__X,  X__X_,  X___X),

	/*      ў       џ       Ґ       ґ */
	STRIP(0x045e, 0x045f, 0x0490, 0x0491, 0,      0,      0,      0,
	      _X_X_,  _____,  ____X,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _____,  XXXXX,  ___X_,  _____,  _____,  _____,  _____,
	      _____,  X___X,  X____,  XXXX_,  _____,  _____,  _____,  _____,
	      X___X,  X___X,  X____,  X____,  _____,  _____,  _____,  _____,
	      _XXXX,  X___X,  X____,  X____,  _____,  _____,  _____,  _____,
	      ____X,  XXXXX,  X____,  X____,  _____,  _____,  _____,  _____,
	      _XXX_,  __X__,  X____,  X____,  _____,  _____,  _____,  _____),

	/* Hebrew. A star marks a final form. */

	/*      alef    bet     gimel   dalet   he      vav     zayin   het */
	STRIP(0x05d0, 0x05d1, 0x05d2, 0x05d3, 0x05d4, 0x05d5, 0x05d6, 0x05d7,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      X___X,  XXXX_,  _XX__,  XXXXX,  XXXXX,  _XX__,  _XXX_,  XXXXX,
	      _X__X,  ___X_,  ___X_,  ___X_,  ____X,  __X__,  __X__,  X___X,
	      _XXX_,  ___X_,  ___X_,  ___X_,  X___X,  __X__,  __X__,  X___X,
	      X__X_,  ___X_,  __XX_,  ___X_,  X___X,  __X__,  __X__,  X___X,
	      X___X,  XXXXX,  XX__X,  ___X_,  X___X,  __X__,  __X__,  X___X,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      tet     yod     kaf*    kaf     lamed   mem*    mem     nun* */
	STRIP(0x05d8, 0x05d9, 0x05da, 0x05db, 0x05dc, 0x05dd, 0x05de, 0x05df,
	      _____,  _____,  _____,  _____,  X____,  _____,  _____,  _____,
	      X__XX,  _XX__,  XXXXX,  XXXX_,  XXXXX,  XXXXX,  X_XX_,  _XX__,
	      X_X_X,  __X__,  ____X,  ____X,  ____X,  _X__X,  _X__X,  __X__,
	      X___X,  __X__,  ____X,  ____X,  ____X,  _X__X,  X___X,  __X__,
	      X___X,  _____,  ____X,  ____X,  ___X_,  _X__X,  X___X,  __X__,
	      _XXX_,  _____,  ____X,  XXXX_,  __X__,  _XXXX,  X_XXX,  __X__,
	      _____,  _____,  ____X,  _____,  _____,  _____,  _____,  __X__),

	/*      nun     samekh  ayin    pe*     pe      tsadi*  tsadi   qof */
	STRIP(0x05e0, 0x05e1, 0x05e2, 0x05e3, 0x05e4, 0x05e5, 0x05e6, 0x05e7,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      __XX_,  XXXXX,  _X__X,  XXXXX,  XXXXX,  X___X,  X___X,  XXXXX,
	      ___X_,  _X__X,  _X__X,  X___X,  X___X,  X__X_,  _X_X_,  ____X,
	      ___X_,  _X__X,  _X__X,  XX__X,  XX__X,  XXX__,  __X__,  X___X,
	      ___X_,  _X__X,  __XX_,  ____X,  ____X,  X____,  ___X_,  X__X_,
	      _XXX_,  __XX_,  XXX__,  ____X,  XXXX_,  X____,  XXXXX,  X____,
	      _____,  _____,  _____,  ____X,  _____,  X____,  _____,  X____),

	/*      resh    shin    tav */
	STRIP(0x05e8, 0x05e9, 0x05ea, 0,      0,      0,      0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      XXXX_,  X_X_X,  XXXX_,  _____,  _____,  _____,  _____,  _____,
	      ____X,  X_X_X,  _X__X,  _____,  _____,  _____,  _____,  _____,
	      ____X,  XX__X,  _X__X,  _____,  _____,  _____,  _____,  _____,
	      ____X,  X___X,  _X__X,  _____,  _____,  _____,  _____,  _____,
	      ____X,  XXXX_,  XX__X,  _____,  _____,  _____,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Punctuation, currency, arrows, mathematics and media keys */

	/*      ฿       †       ‡       •       …       ‰       ₡       ₦ */
	STRIP(0x0e3f, 0x2020, 0x2021, 0x2022, 0x2026, 0x2030, 0x20a1, 0x20a6,
	      __X__,  __X__,  __X__,  _____,  _____,  XX__X,  ___X_,  X___X,
	      XXXX_,  XXXXX,  XXXXX,  _____,  _____,  XX_X_,  _XXXX,  XX__X,
	      X_X_X,  __X__,  __X__,  _XXX_,  _____,  __X__,  X__X_,  XXXXX,
	      XXXX_,  __X__,  __X__,  _XXX_,  _____,  _X___,  X_X__,  X_X_X,
	      X_X_X,  __X__,  __X__,  _XXX_,  _____,  X____,  X_X__,  XXXXX,
	      XXXX_,  __X__,  XXXXX,  _____,  _____,  __X_X,  _XXXX,  X__XX,
	      __X__,  __X__,  __X__,  _____,  X_X_X,  __X_X,  _X___,  X___X),

	/*      ₩       ₪       ₫       €       ₭       ₮       ₱       ₴ */
	STRIP(0x20a9, 0x20aa, 0x20ab, 0x20ac, 0x20ad, 0x20ae, 0x20b1, 0x20b4,
	      X___X,  _____,  ___X_,  __XXX,  _X__X,  XXXXX,  _XXX_,  _XXX_,
	      X___X,  XXX_X,  __XXX,  _X___,  _X_X_,  __X__,  XXXXX,  ____X,
	      XXXXX,  X_X_X,  _XXX_,  XXXX_,  _XX__,  __XXX,  _X__X,  XXXXX,
	      X_X_X,  X_X_X,  X__X_,  _X___,  XXXXX,  XXX__,  XXXXX,  __X__,
	      XXXXX,  X_X_X,  _XXX_,  XXXX_,  _XX__,  __XXX,  _XXX_,  XXXXX,
	      _X_X_,  X_XXX,  _____,  _X___,  _X_X_,  XXX__,  _X___,  X____,
	      _X_X_,  _____,  XXXX_,  __XXX,  _X__X,  __X__,  _X___,  _XXX_),

	/*      ₸       ₹       ₺       ₼       ₽       ℃ */
	STRIP(0x20b8, 0x20b9, 0x20ba, 0x20bc, 0x20bd, 0x2103, 0,      0,
	      XXXXX,  XXXXX,  _X___,  _____,  _XXX_,  XX___,  _____,  _____,
	      _____,  ___X_,  _X_X_,  __X__,  _X__X,  XX___,  _____,  _____,
	      XXXXX,  XXXXX,  _XX__,  _XXX_,  _X__X,  __XXX,  _____,  _____,
	      __X__,  ___X_,  XX_X_,  X_X_X,  XXXX_,  _X___,  _____,  _____,
	      __X__,  XXX__,  _XX_X,  X_X_X,  _X___,  _X___,  _____,  _____,
	      __X__,  _X___,  XX__X,  X___X,  XXXX_,  _X___,  _____,  _____,
	      __X__,  __XX_,  _XXX_,  X___X,  _X___,  __XXX,  _____,  _____),

	/*      ℉       №       ™       ←       ↑       →       ↓       ↔ */
	STRIP(0x2109, 0x2116, 0x2122, 0x2190, 0x2191, 0x2192, 0x2193, 0x2194,
	      XX___,  X__X_,  XXX__,  _____,  __X__,  _____,  __X__,  _____,
	      XX___,  XX_X_,  _X___,  __X__,  _XXX_,  __X__,  __X__,  _____,
	      __XXX,  X_XX_,  _X___,  _X___,  X_X_X,  ___X_,  __X__,  _X_X_,
	      __X__,  X__X_,  _____,  XXXXX,  __X__,  XXXXX,  __X__,  XXXXX,
	      __XX_,  _____,  XX_XX,  _X___,  __X__,  ___X_,  X_X_X,  _X_X_,
	      __X__,  ___XX,  X_X_X,  __X__,  __X__,  __X__,  _XXX_,  _____,
	      __X__,  ___XX,  X___X,  _____,  __X__,  _____,  __X__,  _____),

	/*      ↕       ↖       ↗       ↘       ↙       ↵       √       ∞ */
	STRIP(0x2195, 0x2196, 0x2197, 0x2198, 0x2199, 0x21b5, 0x221a, 0x221e,
	      __X__,  _____,  _____,  _____,  _____,  ____X,  ___XX,  _____,
	      _XXX_,  XXXX_,  _XXXX,  X____,  ____X,  ____X,  ___X_,  _____,
	      X_X_X,  XX___,  ___XX,  _X__X,  X__X_,  __X_X,  ___X_,  _X_X_,
	      __X__,  X_X__,  __X_X,  __X_X,  X_X__,  _X__X,  ___X_,  X_X_X,
	      X_X_X,  X__X_,  _X__X,  ___XX,  XX___,  XXXXX,  X__X_,  _X_X_,
	      _XXX_,  ____X,  X____,  _XXXX,  XXXX_,  _X___,  _X_X_,  _____,
	      __X__,  _____,  _____,  _____,  _____,  __X__,  __X__,  _____),

	/*      ∫       ≈       ≠       ≡       ≤       ≥       ⏏       ⏩ */
	STRIP(0x222b, 0x2248, 0x2260, 0x2261, 0x2264, 0x2265, 0x23cf, 0x23e9,
	      ___X_,  _____,  ____X,  _____,  ___XX,  XX___,  _____,  _____,
	      __X_X,  _XX_X,  ___X_,  XXXXX,  _XX__,  __XX_,  __X__,  X_X__,
	      __X__,  X__X_,  XXXXX,  _____,  X____,  ____X,  _XXX_,  XXXX_,
	      __X__,  _____,  __X__,  XXXXX,  _XX__,  __XX_,  XXXXX,  XXXXX,
	      __X__,  _XX_X,  XXXXX,  _____,  ___XX,  XX___,  _____,  XXXX_,
	      X_X__,  X__X_,  _X___,  XXXXX,  _____,  _____,  XXXXX,  X_X__,
	      _X___,  _____,  X____,  _____,  XXXXX,  XXXXX,  _____,  _____),

	/*      ⏪       ⏭       ⏮       ⏯       ⏸       ⏹ */
	STRIP(0x23ea, 0x23ed, 0x23ee, 0x23ef, 0x23f8, 0x23f9, 0,      0,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      __X_X,  X___X,  X___X,  X_X_X,  XX_XX,  XXXXX,  _____,  _____,
	      _XXXX,  XX__X,  X__XX,  XXX_X,  XX_XX,  XXXXX,  _____,  _____,
	      XXXXX,  XXX_X,  X_XXX,  XXX_X,  XX_XX,  XXXXX,  _____,  _____,
	      _XXXX,  XX__X,  X__XX,  XXX_X,  XX_XX,  XXXXX,  _____,  _____,
	      __X_X,  X___X,  X___X,  X_X_X,  XX_XX,  XXXXX,  _____,  _____,
	      _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____),

	/* Blocks, shapes and pictures */

	/*      ▀       ▁       ▂       ▃       ▄       ▅       ▆       ▇ */
	STRIP(0x2580, 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586, 0x2587,
	      XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____,
	      XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  XXXXX,
	      XXXXX,  _____,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX,
	      _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
	      _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
	      _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,
	      _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX),

	/*      █       ▉       ▊       ▋       ▌       ▍       ▎       ▏ */
	STRIP(0x2588, 0x2589, 0x258a, 0x258b, 0x258c, 0x258d, 0x258e, 0x258f,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____,
	      XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____,  X____),

	/*      ▐       ░       ▒       ▓       ▕       □       ▲       ▶ */
	STRIP(0x2590, 0x2591, 0x2592, 0x2593, 0x2595, 0x25a1, 0x25b2, 0x25b6,
	      __XXX,  X___X,  X_X_X,  _XXX_,  ____X,  _____,  _____,  _X___,
	      __XXX,  __X__,  _X_X_,  XX_XX,  ____X,  XXXXX,  __X__,  _XX__,
	      __XXX,  X___X,  X_X_X,  _XXX_,  ____X,  X___X,  __X__,  _XXX_,
	      __XXX,  __X__,  _X_X_,  XX_XX,  ____X,  X___X,  _XXX_,  _XXXX,
	      __XXX,  X___X,  X_X_X,  _XXX_,  ____X,  X___X,  _XXX_,  _XXX_,
	      __XXX,  __X__,  _X_X_,  XX_XX,  ____X,  XXXXX,  XXXXX,  _XX__,
	      __XXX,  X___X,  X_X_X,  _XXX_,  ____X,  _____,  _____,  _X___),

	/*      ▼       ◀       ◆       ◇       ○       ●       ★       ♥ */
	STRIP(0x25bc, 0x25c0, 0x25c6, 0x25c7, 0x25cb, 0x25cf, 0x2605, 0x2665,
	      _____,  ___X_,  _____,  _____,  _____,  _____,  __X__,  _____,
	      XXXXX,  __XX_,  __X__,  __X__,  _XXX_,  _XXX_,  __X__,  _X_X_,
	      _XXX_,  _XXX_,  _XXX_,  _X_X_,  X___X,  XXXXX,  XXXXX,  XXXXX,
	      _XXX_,  XXXX_,  XXXXX,  X___X,  X___X,  XXXXX,  _XXX_,  XXXXX,
	      __X__,  _XXX_,  _XXX_,  _X_X_,  X___X,  XXXXX,  _XXX_,  _XXX_,
	      __X__,  __XX_,  __X__,  __X__,  _XXX_,  _XXX_,  X___X,  __X__,
	      _____,  ___X_,  _____,  _____,  _____,  _____,  _____,  _____),

	/*      ♪       ♫       ✓ */
	STRIP(0x266a, 0x266b, 0x2713, 0,      0,      0,      0,      0,
	      __X__,  _XXXX,  _____,  _____,  _____,  _____,  _____,  _____,
	      __XX_,  _X__X,  ____X,  _____,  _____,  _____,  _____,  _____,
	      __X_X,  _X__X,  ____X,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _X__X,  ___X_,  _____,  _____,  _____,  _____,  _____,
	      __X__,  _X_XX,  X_X__,  _____,  _____,  _____,  _____,  _____,
	      XXX__,  XX_XX,  _X___,  _____,  _____,  _____,  _____,  _____,
	      XXX__,  XX___,  _____,  _____,  _____,  _____,  _____,  _____),

	/* The kanji that some ROMs have */

	/*      万       円       分       千       土       年       日       月 */
	STRIP(0x4e07, 0x5186, 0x5206, 0x5343, 0x571f, 0x5e74, 0x65e5, 0x6708,
	      XXXXX,  XXXXX,  _X_X_,  ___XX,  __X__,  _X___,  XXXXX,  _XXXX,
	      _X___,  X_X_X,  X___X,  XXX__,  __X__,  _XXXX,  X___X,  _X__X,
	      _XXXX,  X_X_X,  _____,  __X__,  _XXX_,  X__X_,  X___X,  _XXXX,
	      _X__X,  XXXXX,  XXXXX,  XXXXX,  __X__,  _XXXX,  XXXXX,  _X__X,
	      _X__X,  X___X,  _X__X,  __X__,  __X__,  _X_X_,  X___X,  _XXXX,
	      _X__X,  X___X,  _X__X,  __X__,  __X__,  XXXXX,  X___X,  _X__X,
	      X__XX,  X__XX,  X__XX,  __X__,  XXXXX,  ___X_,  XXXXX,  X___X),

	/*      木       水       火       金 */
	STRIP(0x6728, 0x6c34, 0x706b, 0x91d1, 0,      0,      0,      0,
	      __X__,  __X__,  __X__,  __X__,  _____,  _____,  _____,  _____,
	      XXXXX,  __X_X,  X_X_X,  _X_X_,  _____,  _____,  _____,  _____,
	      __X__,  XXXX_,  X_X_X,  XXXXX,  _____,  _____,  _____,  _____,
	      _XXX_,  _XXX_,  __X__,  __X__,  _____,  _____,  _____,  _____,
	      X_X_X,  X_X_X,  _X_X_,  XXXXX,  _____,  _____,  _____,  _____,
	      __X__,  __X__,  _X_X_,  X_X_X,  _____,  _____,  _____,  _____,
	      __X__,  _XX__,  X___X,  XXXXX,  _____,  _____,  _____,  _____),
};

static int font_strip_cmp(const void *key, const void *element)
{
	const struct font_strip *strip = element;
	u16 ch = *(const u16 *)key;
	int i;

	if (ch < strip->ch[0])
		return -1;

	for (i = 0; i < STRIP_GLYPHS; i++)
		if (ch <= strip->ch[i])
			return 0;

	return 1;
}

const u8 *charvfd_font_glyph(u16 ch)
{
	const struct font_strip *strip;
	int i;

	strip = bsearch(&ch, font, ARRAY_SIZE(font), sizeof(*font), font_strip_cmp);
	if (!strip)
		return NULL;

	for (i = 0; i < STRIP_GLYPHS; i++)
		if (strip->ch[i] == ch)
			return strip->rows[i];

	return NULL;
}
