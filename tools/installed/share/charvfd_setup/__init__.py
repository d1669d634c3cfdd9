# SPDX-License-Identifier: GPL-2.0
"""charvfd-setup: tells a computer about its display.

The arguments become a Request (request.py). The code for a Raspberry Pi, a
BeagleBone or a port turns that into a Plan (plan.py), and only reads.
commit.py then carries out the whole plan or none of it. charvfd-check uses the
same readers, through check/.
"""
