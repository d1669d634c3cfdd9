/* SPDX-License-Identifier: GPL-2.0 */
/* What charlcd's operations share: the display that they edit, and the way to lock it. */
#ifndef CHARVFD_CHARLCD_STATE_H
#define CHARVFD_CHARLCD_STATE_H

#include "../../core/display.h"
#include "abi.h"

/**
 * struct charvfd_charlcd - the registration with charlcd, which outlives any one display
 * @lcd: charlcd's side, or NULL before the first display
 * @priv: charlcd's private state, or NULL if that is not laid out as expected
 * @ops: what charlcd calls
 * @vfd: the display; while there is none, the operations do nothing
 * @blanks: how many spaces charlcd has printed since anything else
 * @modes: the CHARVFD_MODE_* bits as charlcd believes them to be
 * @starting: charlcd is writing its boot message
 * @unopened: the next clear is the one that charlcd makes at the first open
 * @flag_lost: charlcd believes the backlight to be off, though nobody has dimmed the display
 * @was_dim: the state that a flash returns to
 */
struct charvfd_charlcd {
	struct charlcd *lcd;
	struct charlcd_priv *priv;
	struct charlcd_ops ops;
	struct charvfd *vfd;
	unsigned int blanks;
	u8 modes;
	bool starting;
	bool unopened;
	bool flag_lost;
	bool was_dim;
};

/* charlcd serves one driver, so there is one of these. */
extern struct charvfd_charlcd charvfd_charlcd;

/* Guards charvfd_charlcd, and is taken before the display's lock. */
extern struct mutex charvfd_charlcd_mutex;

/* The start of a write through charlcd, after another interface has written. */
void charvfd_charlcd_take_over(struct charvfd_screen *screen);

void charvfd_charlcd_find_private(void);
bool charvfd_charlcd_backlight_flag(void);
void charvfd_charlcd_set_backlight_flag(void);

/*
 * Returns the screen with both locks held, or NULL with neither if there is no display.
 * It is inline because charlcd comes here for every byte.
 */
static __always_inline struct charvfd_screen *charvfd_charlcd_lock(void)
{
	struct charvfd *vfd;

	mutex_lock(&charvfd_charlcd_mutex);
	vfd = charvfd_charlcd.vfd;
	if (!vfd) {
		mutex_unlock(&charvfd_charlcd_mutex);
		return NULL;
	}

	mutex_lock(&vfd->lock);
	if (unlikely(!vfd->screen.by_charlcd))
		charvfd_charlcd_take_over(&vfd->screen);
	return &vfd->screen;
}

/* The same for an operation other than printing, which ends an unfinished character. */
struct charvfd_screen *charvfd_charlcd_lock_for_command(void);

static __always_inline void charvfd_charlcd_unlock(void)
{
	struct charvfd *vfd = charvfd_charlcd.vfd;

	charvfd_commit(vfd);
	mutex_unlock(&vfd->lock);
	mutex_unlock(&charvfd_charlcd_mutex);
}

/* The operations in text.c */
int charvfd_charlcd_print(struct charlcd *lcd, int byte);
int charvfd_charlcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y);
int charvfd_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction);
int charvfd_charlcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction);
int charvfd_charlcd_home(struct charlcd *lcd);
int charvfd_charlcd_clear(struct charlcd *lcd);
int charvfd_charlcd_redefine_char(struct charlcd *lcd, char *escape);

/* The operations in modes.c */
int charvfd_charlcd_init_display(struct charlcd *lcd);
void charvfd_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state);
int charvfd_charlcd_display(struct charlcd *lcd, enum charlcd_onoff state);
int charvfd_charlcd_cursor(struct charlcd *lcd, enum charlcd_onoff state);
int charvfd_charlcd_blink(struct charlcd *lcd, enum charlcd_onoff state);
int charvfd_charlcd_lines(struct charlcd *lcd, enum charlcd_lines count);
int charvfd_charlcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize font);

#endif
