# SPDX-License-Identifier: GPL-2.0

.PHONY: font-sheet
font-sheet: ## Draw the driver's font in build/font-sheet.png
	tools/install-deps.sh python3-pil fonts-dejavu-core
	tools/dev/font/sheet.py drivers/auxdisplay/charvfd/render/font.c build/font-sheet.png

.PHONY: unicode-table
unicode-table: ## Write the driver's tables from Unicode's data
	tools/install-deps.sh unicode-data
	PYTHONPATH=tools/dev /usr/bin/python3 -m font.tables drivers/auxdisplay/charvfd \
		drivers/auxdisplay/charvfd/text/unicode-tables.h
