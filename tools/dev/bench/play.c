// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: play GAP_MS FRAMES [DEVICE...]
 *
 * Writes each of the NUL-ended frames in the file FRAMES to every device, and
 * sleeps after it. Prints, for each write, when it began and how long it took,
 * and last the instructions that the whole machine ran. Needs bench-counter.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define MAX_DEVICES	8
#define MAX_FRAMES	256

struct frame {
	char *text;
	ssize_t length;
	long began[MAX_DEVICES];
	long took[MAX_DEVICES];
};

static struct frame frames[MAX_FRAMES];

static long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000L + now.tv_nsec;
}

/* It has 32 bits, so it is read at every frame. */
static unsigned int instructions(void)
{
	unsigned long count;

	asm volatile("mrs %0, pmevcntr0_el0" : "=r"(count));
	return count;
}

static int read_frames(const char *path)
{
	FILE *file = fopen(path, "r");

	if (!file)
		err(1, "%s", path);
	for (int count = 0; count < MAX_FRAMES; count++) {
		size_t size = 0;

		frames[count].length = getdelim(&frames[count].text, &size, '\0', file) - 1;
		if (frames[count].length < 0)
			return count;
	}
	errx(1, "%s has too many frames", path);
}

int main(int argc, char **argv)
{
	int devices = argc - 3, fds[MAX_DEVICES], count;
	unsigned long total = 0;
	unsigned int last;
	long gap_us;

	if (devices < 0 || devices > MAX_DEVICES)
		errx(2, "usage: play GAP_MS FRAMES [DEVICE...]");
	gap_us = atol(argv[1]) * 1000;
	count = read_frames(argv[2]);
	for (int i = 0; i < devices; i++) {
		fds[i] = open(argv[3 + i], O_WRONLY);
		if (fds[i] < 0)
			err(1, "%s", argv[3 + i]);
	}

	/* Lets the kernel finish what starting this program has left it to do. */
	now_ns();
	sleep(1);

	last = instructions();
	for (struct frame *frame = frames; frame < frames + count; frame++) {
		unsigned int spent;

		for (int i = 0; i < devices; i++) {
			frame->began[i] = now_ns();
			if (write(fds[i], frame->text, frame->length) != frame->length)
				err(1, "%s", argv[3 + i]);
			frame->took[i] = now_ns() - frame->began[i];
		}
		usleep(gap_us);
		spent = instructions() - last;
		total += spent;
		last += spent;
	}

	for (struct frame *frame = frames; frame < frames + count; frame++)
		for (int i = 0; i < devices; i++)
			printf("%ld %ld\n", frame->began[i], frame->took[i]);
	printf("%lu\n", total);
	return 0;
}
