// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: race ROUNDS TTY DEVICE...
 *
 * Runs in a guest. Each DEVICE, a directory in sysfs, is unbound and bound again
 * ROUNDS times, and the line discipline is attached to TTY and lost as often.
 * Meanwhile every file of the displays is in use. An error that a user has no
 * reason to expect ends the run.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/tty.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define MAX_DISPLAYS	8
#define MAX_USERS	16
#define USES_PER_OPEN	20
#define PAUSE_US	120000
/* Covers an escape module's start and first frame. */
#define LIFE_US		250000
#define TEXT		"\fGrüße\033[LG01f1f;\xe2\x96\033[LC\nл\033[L-\033[L+\033[Lx"

enum use { WRITE, READ, SYNC };

struct user {
	const char *path;
	enum use use;
	const char *text;
};

static const char *tty_path;
static int rounds, displays;
static atomic_bool over;
static atomic_uint served, refused;

static void pause_up_to(unsigned int us)
{
	usleep(random() % us);
}

static bool use_once(const struct user *user, int fd)
{
	char screen[512];

	if (user->use == READ)
		return pread(fd, screen, sizeof(screen), 0) >= 0;
	return write(fd, user->text, strlen(user->text)) >= 0 && (user->use != SYNC || !fsync(fd));
}

static void use_file(const struct user *user, const char *path)
{
	int fd = open(path, user->use == READ ? O_RDONLY : O_WRONLY | O_NOCTTY);
	bool is_lcd = !strcmp(path, "/dev/lcd");

	/* The display may be coming or going. */
	if (fd < 0 && errno != ENOENT && errno != ENODEV && errno != ENXIO &&
	    !(is_lcd && errno == EBUSY))
		err(1, "opening %s", path);

	for (int i = 0; fd >= 0 && i < USES_PER_OPEN && !over; i++) {
		if (!use_once(user, fd)) {
			if (errno != ENODEV && !(errno == ENXIO && strstr(path, "backlight")) &&
			    !(errno == EIO && user->use == SYNC))
				err(1, "using %s", path);
			refused++;
			break;
		}
		served++;
		pause_up_to(PAUSE_US);
	}
	close(fd);
}

static void *run_user(void *data)
{
	const struct user *user = data;
	char path[PATH_MAX];

	while (!over) {
		snprintf(path, sizeof(path), user->path, (int)(random() % displays));
		use_file(user, path);
		pause_up_to(PAUSE_US);
	}
	return NULL;
}

static void tell_driver(const char *driver, const char *file, const char *device)
{
	char *name = strrchr(device, '/') + 1, path[2 * PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", driver, file);
	fd = open(path, O_WRONLY);
	if (fd < 0 || write(fd, name, strlen(name)) < 0)
		err(1, "%s %s", file, name);
	close(fd);
}

static void *rebind(void *device)
{
	char link[PATH_MAX], driver[PATH_MAX];

	snprintf(link, sizeof(link), "%s/driver", (char *)device);
	if (!realpath(link, driver))
		err(1, "%s", link);

	for (int i = 0; i < rounds; i++) {
		pause_up_to(LIFE_US);
		tell_driver(driver, "unbind", device);
		tell_driver(driver, "bind", device);
	}
	return NULL;
}

/* The discipline goes by a hang-up, by being replaced, and by the last close, in turn. */
static void *reattach(void *unused)
{
	const int ours = N_DEVELOPMENT, plain = N_NULL;

	for (int i = 0; i < rounds; i++) {
		int fd = open(tty_path, O_RDWR | O_NOCTTY);

		if (fd < 0 || ioctl(fd, TIOCSETD, &ours) || write(fd, TEXT, strlen(TEXT)) < 0)
			err(1, "attaching %s", tty_path);
		pause_up_to(LIFE_US);
		if ((i % 3 == 0 && ioctl(fd, TIOCVHANGUP)) ||
		    (i % 3 == 1 && ioctl(fd, TIOCSETD, &plain)))
			err(1, "detaching %s", tty_path);
		close(fd);
	}
	return NULL;
}

static pthread_t start(void *(*function)(void *), const void *data)
{
	pthread_t thread;

	errno = pthread_create(&thread, NULL, function, (void *)data);
	if (errno)
		err(1, "starting a thread");
	return thread;
}

static const struct user users[MAX_USERS] = {
	{ "/dev/lcd", WRITE, TEXT },
	{ "/dev/vfd%d", WRITE, TEXT },
	{ "/dev/vfd%d", SYNC, "now\n" },
	{ "/dev/vfd%d", READ },
	{ "/sys/class/charvfd/vfd%d/overflow", WRITE, "marquee" },
	{ "/sys/class/charvfd/vfd%d/refresh_interval_s", WRITE, "1" },
	{ "/sys/class/charvfd/vfd%d/label", READ },
	{ "/sys/class/charvfd/vfd%d/greeting", WRITE, "hello" },
	{ "/sys/class/charvfd/vfd%d/goodbye", WRITE, "closed" },
	{ "/sys/class/charvfd/vfd%d/goodbye", READ },
	{ "/sys/class/backlight/vfd%d/brightness", WRITE, "1" },
	{ "/sys/class/backlight/vfd%d/actual_brightness", READ },
};

int main(int argc, char **argv)
{
	pthread_t movers[MAX_DISPLAYS], threads[MAX_USERS];
	int count = 0;

	displays = argc - 2;
	if (displays < 1 || displays > MAX_DISPLAYS)
		errx(2, "usage: race ROUNDS TTY DEVICE...");
	rounds = atoi(argv[1]);
	tty_path = argv[2];
	srandom(getpid());

	for (; users[count].path; count++)
		threads[count] = start(run_user, &users[count]);
	for (int i = 0; i < displays; i++)
		movers[i] = start(i ? rebind : reattach, argv[2 + i]);

	for (int i = 0; i < displays; i++)
		pthread_join(movers[i], NULL);
	over = true;
	while (count--)
		pthread_join(threads[count], NULL);

	printf("%u served, %u refused\n", served, refused);
	return 0;
}
