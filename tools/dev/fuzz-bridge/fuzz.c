// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds the same bytes to two emulators: to one at once, and to the other in pieces with a frame
 * drawn after each. Both must end with the same frame, replies and receipts.
 *
 * An input is a header of language, size, encoding and a seed for the pieces, and then the bytes.
 */

#include <assert.h>
#include <string.h>

#include "bridge/emulator/render.h"
#include "bridge/languages/languages.h"
#include "lib/cells.h"
#include "lib/encode.h"

enum { LANGUAGE, COLUMNS, ROWS, ENCODING, SEED, HEADER_SIZE };

#define START_MS	1000

static const char *const encodings[] = { NULL, NULL, NULL, "UTF-8", "GB18030", "CP1258" };

/* Checksums of all that an emulator has sent */
struct sent {
	uint64_t replies;
	uint64_t receipts;
};

static void reply(void *context, const void *bytes, size_t count)
{
	struct sent *sent = context;

	for (size_t i = 0; i < count; i++)
		sent->replies = sent->replies * 257 + ((const uint8_t *)bytes)[i] + 1;
}

static void print(void *context, uint8_t byte)
{
	struct sent *sent = context;

	sent->receipts = sent->receipts * 257 + byte + 1;
}

static void start(struct emulator *emulator, struct sent *sent, const uint8_t *header)
{
	struct host host = {
		.reply = reply, .print = print, .context = sent,
		.glyph_slots = header[ROWS] / 4 % 9,
	};
	int count = 1;

	while (languages[count])
		count++;
	emulator_init(emulator, languages[header[LANGUAGE] % count], &host,
		      encodings[header[ENCODING] % ARRAY_SIZE(encodings)]);
	emulator_resize(emulator, 1 + header[COLUMNS] % FRAME_MAX_COLUMNS,
			1 + header[ROWS] % FRAME_MAX_ROWS);
}

/* Whatever came in, the driver gets the frame's own escapes, and at most a row's width of text. */
static void check_encoding(const struct frame *frame)
{
	char bytes[ENCODE_MAX];
	size_t length = encode_frame(frame, &(struct encoding){ }, bytes), i = 0;
	int rows = 0, width = 0;

	bytes[length] = '\0';
	while (i < length) {
		uint32_t ch, cells[2];
		int size = utf8_decode((uint8_t *)bytes + i, &ch);

		if (!strncmp(bytes + i, "\033[K", 3)) {
			rows++;
			width = 0;
			size = 3;
		} else if (!strncmp(bytes + i, "\033[L", 3)) {
			assert(!rows);
			size = bytes[i + 3] == 'G' ? 22 : 4;
		} else if (ch == '\033') {
			size = 2 + strspn(bytes + i + 2, "0123456789;") + 1;
			assert(bytes[i + size - 1] == 'H');
		} else {
			assert(size && (ch < FRAME_GLYPHS || ch >= ' '));
			width += ch < FRAME_GLYPHS ? 1 : cells_from_character(ch, cells);
			assert(width <= frame->columns);
		}
		i += size;
	}
	assert(rows == frame->rows);
}

static void draw(const struct emulator *emulator, int64_t now_ms, struct frame *frame)
{
	const struct screen *screen = &emulator->screen;

	assert(screen->x >= 0 && screen->x < screen->columns);
	assert(screen->y >= 0 && screen->y < screen->rows);
	assert(render(screen, now_ms, frame) > now_ms);
}

/* After a writer has gone, text shows again as soon as the display is selected. */
static void check_recovery(struct emulator *emulator)
{
	static const char select_and_clear[] = "!#\002\033=\002\037\f\033[H";

	emulator_abandon(emulator);
	emulator_feed(emulator, (const uint8_t *)select_and_clear, sizeof(select_and_clear) - 1,
		      START_MS);
	emulator->screen.written = false;
	emulator_feed(emulator, (const uint8_t *)"x", 1, START_MS);
	assert(emulator->screen.written);
}

int fuzz_one_input(const uint8_t *data, size_t size)
{
	static struct emulator whole, split;
	struct sent sent_whole = { }, sent_split = { };
	struct frame frame_whole, frame_split;
	uint32_t random;
	int64_t later_ms;

	if (size < HEADER_SIZE)
		return 0;

	start(&whole, &sent_whole, data);
	start(&split, &sent_split, data);
	emulator_feed(&whole, data + HEADER_SIZE, size - HEADER_SIZE, START_MS);

	random = data[SEED];
	for (size_t done = HEADER_SIZE, count; done < size; done += count) {
		random = random * 1103515245 + 12345;
		count = 1 + (random >> 16) % (1 + data[SEED] % 32);
		if (count > size - done)
			count = size - done;
		emulator_feed(&split, data + done, count, START_MS);
		if (random % 8 == 0)
			draw(&split, START_MS, &frame_split);
	}

	later_ms = START_MS + data[SEED] * 250;
	draw(&whole, later_ms, &frame_whole);
	draw(&split, later_ms, &frame_split);
	assert(frame_equal(&frame_whole, &frame_split));
	assert(whole.screen.percent == split.screen.percent);
	assert(!memcmp(&sent_whole, &sent_split, sizeof(sent_whole)));
	check_encoding(&frame_whole);
	check_recovery(&whole);

	emulator_release(&whole);
	emulator_release(&split);
	return 0;
}
