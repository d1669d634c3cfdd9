# SPDX-License-Identifier: GPL-2.0

.PHONY: font-sheet
font-sheet: ## Draw the driver's font in build/font-sheet.png
	tools/install-deps.sh python3-pil fonts-dejavu-core
	tools/dev/font/sheet.py drivers/auxdisplay/charvfd/render/font.c build/font-sheet.png
