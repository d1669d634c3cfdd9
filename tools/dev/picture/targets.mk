# SPDX-License-Identifier: GPL-2.0

.PHONY: picture screens
picture: rig ## Draw the README's and the manual's pictures of simulated displays
	@tools/install-deps.sh python3-pil
	@$(PYTHON) -m picture Documentation/admin-guide/charvfd

screens: rig ## Draw every screen of charvfd-show in every size, into build/screens
	@tools/install-deps.sh python3-pil
	@$(PYTHON) -m picture --screens build/screens
