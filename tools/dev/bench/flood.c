// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: flood DEVICE BYTES [SIGNAL_AFTER_MS]
 *
 * Makes one huge write() of varied lines. Prints the bytes written, the
 * nanoseconds it took, and the most pages by which free memory fell meanwhile.
 */
#define _GNU_SOURCE
#include <err.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#define LINE		20
/* A whole number of lines, but not of screens. */
#define PATTERN		(LINE * 251)
#define SAMPLE_US	100000

static pthread_barrier_t start;
static long size, written, took;
static char *text;
static int device;

static long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000L + now.tv_nsec;
}

/* MemFree lags, and leaves out the pages on the CPUs' own lists. */
static long free_pages(void)
{
	/* They stay open, since each opening takes memory for a while. */
	static FILE *refresh, *zones;
	long total = 0, pages;
	char line[128];

	refresh = refresh ?: fopen("/proc/sys/vm/stat_refresh", "r");
	zones = zones ?: fopen("/proc/zoneinfo", "r");
	if (!refresh || !zones)
		err(1, "cannot read the memory counters");
	rewind(refresh);
	rewind(zones);
	fgetc(refresh);
	while (fgets(line, sizeof(line), zones))
		if (sscanf(line, " pages free %ld", &pages) == 1 ||
		    sscanf(line, " count: %ld", &pages) == 1)
			total += pages;
	return total;
}

static void *writer(void *unused)
{
	long began;

	pthread_barrier_wait(&start);
	began = now_ns();
	written = write(device, text, size);
	took = now_ns() - began;
	if (written < 0)
		err(1, "write");
	return NULL;
}

static void make_text(void)
{
	text = malloc(size + PATTERN);
	if (!text)
		err(1, "malloc");
	for (int i = 0; i < PATTERN; i++)
		text[i] = i % LINE == LINE - 1 ? '\n' : 'a' + rand() % 26;
	for (long at = PATTERN; at < size; at += PATTERN)
		memcpy(text + at, text, PATTERN);
}

static void ignore(int number)
{
}

int main(int argc, char **argv)
{
	long before, least;
	pthread_t thread;

	if (argc < 3)
		errx(2, "usage: flood DEVICE BYTES [SIGNAL_AFTER_MS]");
	device = open(argv[1], O_WRONLY);
	if (device < 0)
		err(1, "%s", argv[1]);
	size = atol(argv[2]);
	make_text();
	signal(SIGUSR1, ignore);
	pthread_barrier_init(&start, NULL, 2);
	if (pthread_create(&thread, NULL, writer, NULL))
		errx(1, "cannot start a thread");

	/* The first look takes memory of its own. */
	free_pages();
	sleep(1);
	before = free_pages();
	least = before;

	pthread_barrier_wait(&start);
	if (argc > 3) {
		usleep(atol(argv[3]) * 1000);
		pthread_kill(thread, SIGUSR1);
	}
	do {
		long pages;

		usleep(SAMPLE_US);
		pages = free_pages();
		least = MIN(least, pages);
	} while (pthread_tryjoin_np(thread, NULL));

	printf("%ld %ld %ld\n", written, took, before - least);
	return 0;
}
