/* SPDX-License-Identifier: GPL-2.0 */
/* A display without a worker, on a bus that only takes notes. */
#ifndef CHARVFD_KUNIT_FIXTURE_H
#define CHARVFD_KUNIT_FIXTURE_H

#include "text/parser.h"
#include "update/shadow.h"
#include "cases.h"

#define NEWHAVEN_LCD	"newhaven,m0420sd-204sdar1-3"
#define SAMSUNG		"samsung,16t202da1j"
#define NEWHAVEN_ESCAPE	"newhaven,m0420sd-204mdar1-c"
#define FUTABA		"futaba,na204sd01ac"
#define CU40026		"noritake,cu40026scpb-s26a"

struct fixture {
	struct charvfd_screen screen;
	struct charvfd_parser parser;
	struct charvfd_view view;
	struct charvfd_shadow shadow;
	struct charvfd_frame frame;
	struct charvfd_bus bus;
	struct charvfd_look look;
	u16 text[CHARVFD_MAX_ROWS * CHARVFD_MAX_LINE];
	int font;
	int bus_error;
	char sent[2048];
	char shown[512];
};

/* A size of 0 is the model's own. The display is started, and blank. */
struct fixture *fixture_new(struct kunit *test, const char *compatible, unsigned int columns,
			    unsigned int rows);

void fixture_write(struct fixture *fixture, const char *text);

/* The view at @now_ms: its rows without trailing blanks, joined by bars. */
const char *fixture_view(struct fixture *fixture, u16 now_ms, bool skip_grace);

/* Sends the screen. Returns the bytes in hex, with a + on those that had RS high. */
const char *fixture_flush(struct fixture *fixture, bool refresh);

#endif
