# SPDX-License-Identifier: GPL-2.0

.PHONY: picture
picture: rig ## Draw the README's picture of the simulated display
	@tools/install-deps.sh python3-pil
	@$(PYTHON) tools/dev/picture/portrait.py Documentation/admin-guide/charvfd/display.png
