# SPDX-License-Identifier: GPL-2.0

.PHONY: fuzz-bridge
fuzz: fuzz-bridge
fuzz-bridge: ## Fuzz only the bridge's languages, for FUZZ_SECONDS
	@tools/dev/fuzz-bridge/run.sh -max_total_time=$(FUZZ_SECONDS)
