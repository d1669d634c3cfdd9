# SPDX-License-Identifier: GPL-2.0

.PHONY: font-sheet
font-sheet: ## Draw the driver's font in build/font-sheet.png
	tools/install-deps.sh python3-pil fonts-dejavu-core
	tools/dev/font/sheet.py drivers/auxdisplay/charvfd/render/font.c build/font-sheet.png

.PHONY: unicode-table
unicode-table: ## Write the driver's table of Unicode's decompositions
	tools/install-deps.sh unicode-data
	tools/dev/font/decompositions.py drivers/auxdisplay/charvfd \
		drivers/auxdisplay/charvfd/text/decompose-table.h
