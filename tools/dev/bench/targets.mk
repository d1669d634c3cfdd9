# SPDX-License-Identifier: GPL-2.0

.PHONY: bench
bench: ## Measure speed and memory under emulation; PARTS= picks some
	@$(MAKE) -s rig KERNEL=6.12
	@tools/install-deps.sh cpp lcdproc
	@$(PYTHON) -m bench $(PARTS)
