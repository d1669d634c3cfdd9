# SPDX-License-Identifier: GPL-2.0

.PHONY: generate
generate: ## Write the files that follow from the driver's models
	@tools/install-deps.sh cpp python3
	@$(PYTHON) -m generate
