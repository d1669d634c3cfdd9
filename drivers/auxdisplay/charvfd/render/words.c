// SPDX-License-Identifier: GPL-2.0
/*
 * A Greek, Cyrillic or Hebrew word shows either by the shapes of all its letters, or by their
 * sounds in Latin letters. A mixture cannot be read: its C could be a Cyrillic "s" or a "ch".
 */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "font.h"
#include "job.h"
#include "spelling.h"
#include "stand-ins.h"

#define GREEK_OMEGA	0x03a9
#define GREEK_MU	0x03bc
#define OHM		0x2126

/* The cells from @start up to, but not including, @end */
struct word {
	unsigned int start;
	unsigned int end;
};

/* Ukrainian has apostrophes inside words, and is often typed with a Latin i. */
static bool continues_word(u16 ch)
{
	if (charvfd_is_transliterable(ch))
		return true;

	ch = charvfd_look_alike(ch);
	return ch < ASCII_END && (isalpha(ch) || ch == '\'');
}

/* Mu and omega with no other such letter are a unit, and "ms" must not stand for microseconds. */
static bool makes_a_word(u16 ch)
{
	return charvfd_is_transliterable(ch) && ch != GREEK_MU && ch != GREEK_OMEGA && ch != OHM;
}

/* Finds the next word after @word that can be transliterated. Returns false if there is none. */
static bool next_word(const struct charvfd_job *job, struct word *word)
{
	bool wraps = job->screen->overflow == CHARVFD_OVERFLOW_WRAP;
	unsigned int i = word->end, first = 0, limit = job->count;

	while (i < job->count && !makes_a_word(job->cells[i].ch))
		i++;
	if (i == job->count)
		return false;

	if (!wraps) {
		first = i - i % job->screen->columns;
		limit = first + job->screen->columns;
	}
	*word = (struct word){ i, i + 1 };
	while (word->start > first && continues_word(job->cells[word->start - 1].ch))
		word->start--;
	while (word->end < limit && continues_word(job->cells[word->end].ch))
		word->end++;
	return true;
}

static void transliterate(struct charvfd_job *job, const struct word *word)
{
	for (unsigned int i = word->start; i < word->end; i++)
		if (charvfd_is_transliterable(job->cells[i].ch))
			job->cells[i].source = CHARVFD_FROM_SOUND;
}

/* Adds to @chosen every glyph that @word cannot do without, or if that is impossible, none. */
static bool choose_word(const struct charvfd_job *job, const struct word *word,
			struct charvfd_char_set *chosen, bool only_loaded)
{
	struct charvfd_char_set more = *chosen;

	for (unsigned int i = word->start; i < word->end; i++) {
		u16 ch = job->cells[i].glyph;

		if (job->cells[i].source != CHARVFD_FROM_NOWHERE)
			continue;
		if (!charvfd_font_glyph(ch) || (only_loaded && charvfd_slot_of(job, ch) < 0) ||
		    !charvfd_set_add(job, &more, ch))
			return false;
	}
	*chosen = more;
	return true;
}

void charvfd_choose_words(struct charvfd_job *job, struct charvfd_char_set *chosen)
{
	/* A word that has its slots keeps them, so that it does not change while it is read. */
	for (struct word word = { }; next_word(job, &word);)
		choose_word(job, &word, chosen, true);

	for (struct word word = { }; next_word(job, &word);)
		if (!choose_word(job, &word, chosen, false))
			transliterate(job, &word);
}

static bool looks_latin(const struct charvfd_job *job, const struct word *word)
{
	for (unsigned int i = word->start; i < word->end; i++)
		if (job->cells[i].source == CHARVFD_FROM_SLOT ||
		    charvfd_rom_char(job->rom, *charvfd_job_code(job, i)) >= ASCII_END)
			return false;
	return true;
}

/* Beside a transliterated word, one that consists of Latin look-alikes would be misread. */
void charvfd_unify_words(struct charvfd_job *job)
{
	unsigned int columns = job->screen->columns, rows_by_sound = 0;

	for (unsigned int i = 0; i < job->count; i++)
		if (job->cells[i].source == CHARVFD_FROM_SOUND)
			rows_by_sound |= BIT(i / columns);
	if (!rows_by_sound)
		return;

	for (struct word word = { }; next_word(job, &word);)
		if (rows_by_sound & BIT(word.start / columns) && looks_latin(job, &word))
			transliterate(job, &word);
}
