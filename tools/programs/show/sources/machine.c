// SPDX-License-Identifier: GPL-2.0

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "machine.h"

#define IPV4_LINK_LOCAL	0xa9fe	/* 169.254 */

/* How useful an address is to someone who wants to reach this computer */
enum use { USE_NONE, USE_LINK_LOCAL, USE_IPV6, USE_IPV4 };

static enum use rate_address(const struct ifaddrs *entry, const void **address)
{
	const struct sockaddr_in *ipv4 = (const struct sockaddr_in *)entry->ifa_addr;
	const struct sockaddr_in6 *ipv6 = (const struct sockaddr_in6 *)entry->ifa_addr;

	if (!entry->ifa_addr || (entry->ifa_flags & (IFF_LOOPBACK | IFF_RUNNING)) != IFF_RUNNING)
		return USE_NONE;

	if (entry->ifa_addr->sa_family == AF_INET) {
		*address = &ipv4->sin_addr;
		return ntohl(ipv4->sin_addr.s_addr) >> 16 == IPV4_LINK_LOCAL ? USE_LINK_LOCAL :
									       USE_IPV4;
	}
	if (entry->ifa_addr->sa_family != AF_INET6 || IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr))
		return USE_NONE;
	*address = &ipv6->sin6_addr;
	return USE_IPV6;
}

/* Of equals the first wins, since a board's own interfaces come before bridges and tunnels. */
static void read_address(char *text, socklen_t size)
{
	enum use best = USE_NONE;
	struct ifaddrs *list;

	if (getifaddrs(&list))
		return;

	for (const struct ifaddrs *entry = list; entry; entry = entry->ifa_next) {
		const void *address;
		enum use use = rate_address(entry, &address);

		if (use > best && inet_ntop(entry->ifa_addr->sa_family, address, text, size))
			best = use;
	}
	freeifaddrs(list);
}

/* Reads the number on the first line of a file that starts with @label. */
static bool read_figure(const char *path, const char *label, double *figure)
{
	FILE *file = fopen(path, "re");
	bool found = false;
	char line[128];

	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = !strncmp(line, label, strlen(label));
	fclose(file);

	if (found)
		*figure = strtod(line + strlen(label), NULL);
	return found;
}

void machine_read(struct machine *machine)
{
	double figure, total;
	struct statvfs disk;

	*machine = (struct machine){ };
	gethostname(machine->host, sizeof(machine->host) - 1);
	read_address(machine->address, sizeof(machine->address));

	if (read_figure("/proc/loadavg", "", &figure))
		snprintf(machine->load, sizeof(machine->load), "Load %.*f", figure < 10 ? 2 : 1,
			 figure);
	if (read_figure("/sys/class/thermal/thermal_zone0/temp", "", &figure) ||
	    read_figure("/sys/class/hwmon/hwmon0/temp1_input", "", &figure))
		snprintf(machine->temperature, sizeof(machine->temperature), "%.0f°C",
			 figure / 1000);
	if (read_figure("/proc/meminfo", "MemTotal:", &total) && total > 0 &&
	    read_figure("/proc/meminfo", "MemAvailable:", &figure))
		snprintf(machine->memory, sizeof(machine->memory), "Mem %.0f%%",
			 100 * (total - figure) / total);

	/* As with df, the blocks that are reserved for root count as neither used nor free. */
	if (!statvfs("/", &disk) && disk.f_blocks > disk.f_bfree) {
		figure = (double)(disk.f_blocks - disk.f_bfree);
		snprintf(machine->disk, sizeof(machine->disk), "Disk %.0f%%",
			 100 * figure / (figure + (double)disk.f_bavail));
	}
}
