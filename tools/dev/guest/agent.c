// SPDX-License-Identifier: GPL-2.0
/*
 * The guest's init. It makes system calls and runs scripts for tools/dev/rig/guest.py.
 * It talks over Arm semihosting, which needs no device, and which stops the whole
 * machine, clock included, while it waits for the next request.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { HOST_OPEN = 0x01, HOST_WRITE = 0x05, HOST_READ = 0x06, HOST_EXIT = 0x18 };
enum { MODE_READ = 1, MODE_WRITE = 5 };
enum { RUN_SCRIPT = -1 };

struct request {
	long number;
	long args[6];
	long pointers;	/* a bit for each argument that is an offset into the buffer */
	long sent;	/* bytes of the buffer that follow */
	long size;	/* of the buffer */
};

static long host(long operation, long a, const void *b, long c)
{
	long block[] = { a, (long)b, c };

	asm volatile("mov x0, %0; mov x1, %1; hlt #0xf000; mov %0, x0"
		     : "+r"(operation) : "r"(block) : "x0", "x1", "memory");
	return operation;
}

static long host_open(const char *path, long mode)
{
	return host(HOST_OPEN, (long)path, (void *)mode, strlen(path));
}

static void transfer(long operation, long file, void *data, long size)
{
	for (long left, todo = size; todo; todo = left) {
		left = host(operation, file, data + size - todo, todo);
		/* The host has gone. */
		if (left < 0 || left == todo)
			host(HOST_EXIT, 0, NULL, 0);
	}
}

static void redirect(int fd, const char *path, int flags)
{
	close(fd);
	open(path, flags, 0644);
}

/* Output goes to files: a pipe would be held open by whatever the script leaves running. */
static long run_script(const char *script)
{
	int status;
	pid_t pid;

	unlink("/run/stdout");
	unlink("/run/stderr");
	pid = vfork();
	if (!pid) {
		setsid();
		redirect(0, "/dev/null", O_RDONLY);
		redirect(1, "/run/stdout", O_WRONLY | O_CREAT);
		redirect(2, "/run/stderr", O_WRONLY | O_CREAT);
		execl("/bin/busybox", "sh", "-c", script, NULL);
		_exit(127);
	}
	if (pid < 0 || waitpid(pid, &status, 0) < 0)
		return -1;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void serve(long in, long out)
{
	struct request r = {};
	long *a = r.args;
	long reply[2];
	char *buffer;

	transfer(HOST_READ, in, &r, sizeof(r));
	buffer = malloc(r.size + 1);
	/* The host cannot fault pages in. */
	explicit_bzero(buffer, r.size + 1);
	transfer(HOST_READ, in, buffer, r.sent);
	for (int i = 0; i < 6; i++)
		if (r.pointers >> i & 1)
			a[i] += (long)buffer;

	if (r.number == RUN_SCRIPT)
		reply[0] = run_script(buffer);
	else
		reply[0] = syscall(r.number, a[0], a[1], a[2], a[3], a[4], a[5]);
	if (reply[0] < 0)
		reply[0] = -errno;

	/* A call that returns a count has filled that much; one that returns 0, maybe all. */
	reply[1] = r.size - r.sent;
	if (reply[0] && reply[0] < reply[1])
		reply[1] = reply[0] > 0 ? reply[0] : 0;
	transfer(HOST_WRITE, out, reply, sizeof(reply));
	transfer(HOST_WRITE, out, buffer + r.sent, reply[1]);
	free(buffer);
}

int main(int argc, char **argv)
{
	long in, out;

	/* Process 1 only reaps, so that a test's daemons really go when they are killed. */
	if (fork())
		for (;;)
			wait(NULL);

	/* Keeps the numbers 0 to 2 from being handed to a test, should there be no console. */
	while (open("/", O_RDONLY | O_CLOEXEC) < 2)
		;
	setenv("PATH", "/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin", 1);
	in = host_open(argv[argc - 2], MODE_READ);
	out = host_open(argv[argc - 1], MODE_WRITE);
	for (;;)
		serve(in, out);
}
