#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The first script that a guest runs.
set -e

/bin/busybox mkdir -p /proc /sys /tmp /etc
/bin/busybox mount -t proc proc /proc
/bin/busybox --install -s /bin
ln -sf /bin/busybox /sbin/modprobe
mount -t sysfs sysfs /sys
mount -t debugfs debugfs /sys/kernel/debug
mount -t devtmpfs devtmpfs /dev
mkdir -p /dev/pts
mount -t devpts devpts /dev/pts
chmod 1777 /tmp
printf '%s\n' root:x:0:0::/:/bin/sh nobody:x:65534:65534::/:/bin/sh >/etc/passwd
printf '%s\n' root:x:0: nogroup:x:65534: >/etc/group
