/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What charlcd expects of a driver. Its own header is private, and missing from
 * the distributions' header packages. A test compares the two layouts.
 */
#ifndef CHARVFD_CHARLCD_ABI_H
#define CHARVFD_CHARLCD_ABI_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

/* Blink, cursor, display, two lines and backlight */
#define LCD_FLAG_B	0x0004
#define LCD_FLAG_C	0x0008
#define LCD_FLAG_D	0x0010
#define LCD_FLAG_N	0x0040
#define LCD_FLAG_L	0x0080

#define LCD_ESCAPE_LEN	24

enum charlcd_onoff { CHARLCD_OFF, CHARLCD_ON };
enum charlcd_shift_dir { CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT };
enum charlcd_fontsize { CHARLCD_FONTSIZE_SMALL, CHARLCD_FONTSIZE_LARGE };
enum charlcd_lines { CHARLCD_LINES_1, CHARLCD_LINES_2 };

struct charlcd {
	const struct charlcd_ops *ops;
	const unsigned char *char_conv;
	int height, width;
	struct {
		unsigned long x, y;
	} addr;
	void *drvdata;
};

struct charlcd_ops {
	void (*backlight)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*print)(struct charlcd *lcd, int byte);
	int (*gotoxy)(struct charlcd *lcd, unsigned int column, unsigned int row);
	int (*home)(struct charlcd *lcd);
	int (*clear_display)(struct charlcd *lcd);
	int (*init_display)(struct charlcd *lcd);
	int (*shift_cursor)(struct charlcd *lcd, enum charlcd_shift_dir direction);
	int (*shift_display)(struct charlcd *lcd, enum charlcd_shift_dir direction);
	int (*display)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*cursor)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*blink)(struct charlcd *lcd, enum charlcd_onoff state);
	int (*fontsize)(struct charlcd *lcd, enum charlcd_fontsize font);
	int (*lines)(struct charlcd *lcd, enum charlcd_lines count);
	int (*redefine_char)(struct charlcd *lcd, char *escape);
};

/* What charlcd keeps to itself. Nothing promises this layout, so it is checked before use. */
struct charlcd_priv {
	struct charlcd lcd;
	struct delayed_work bl_work;
	struct mutex bl_tempo_lock;	/* never taken here */
	bool bl_tempo;
	bool must_clear;
	unsigned long flags;
	struct {
		char buf[LCD_ESCAPE_LEN + 1];
		int len;
	} esc_seq;
	unsigned long long drvdata[];
};

/* Older kernels take no argument, and do not mind one. */
struct charlcd *charlcd_alloc(unsigned int extra);
void charlcd_free(struct charlcd *lcd);
int charlcd_register(struct charlcd *lcd);
int charlcd_unregister(struct charlcd *lcd);

#endif
