# SPDX-License-Identifier: GPL-2.0

FUZZ_SECONDS ?= 60

.PHONY: fuzz
fuzz: ## Fuzz the driver's logic with sanitizers, for FUZZ_SECONDS
	@tools/dev/fuzz/run.sh $(FUZZ_SECONDS)
