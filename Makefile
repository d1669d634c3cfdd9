# SPDX-License-Identifier: GPL-2.0
# The kernel's build reads Kbuild. This file is for people: see make help.

# Yocto calls the kernel's folder KERNEL_SRC.
KDIR ?= $(or $(KERNEL_SRC),/lib/modules/$(shell uname -r)/build)
KERNEL ?= 6.12
export KDIR KERNEL MODEL WIRING TEST

# Debian's interpreter, which sees Debian's modules
PYTHON := PYTHONPATH=tools/dev /usr/bin/python3
RIG_PACKAGES = bc bison flex gcc libc6-dev xz-utils kmod python3 \
	gcc-aarch64-linux-gnu libc6-dev-arm64-cross device-tree-compiler qemu-system-arm

.PHONY: modules modules_install clean help rig demo lint test test-all

# Variables on the command line, such as O, ARCH and CROSS_COMPILE, reach the kernel's make.
modules: ## Build the modules for the running kernel, or for KDIR=
	+@tools/packaging/modules.sh build $(if $(filter command line,$(origin CC)),$(firstword $(CC)))

modules_install: ## Install those modules, under INSTALL_MOD_PATH= if it is given
	+@tools/packaging/modules.sh install

clean: ## Remove what was built in the checkout
	@find drivers kunit \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name '.*.d' -o -name modules.order \) -delete
	@find tools -name __pycache__ -prune -exec rm -r {} +
	@rm -rf build Module.symvers modules.order .*.cmd .*.o

help: ## List these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' $(MAKEFILE_LIST) | \
		awk -F'|' '{ printf "make %-15s %s\n", $$1, $$2 }'

# Every target that boots a guest under QEMU depends on this one.
rig:
	@tools/install-deps.sh $(RIG_PACKAGES)
	@tools/dev/kernel/build.sh $(KERNEL) >/dev/null

demo: ## Show a simulated display; try SHOW=music,clock, MODEL=, WIRING= or KERNEL=
	@tools/install-deps.sh python3
	@$(PYTHON) -m rig.demo --check
	@$(MAKE) -s rig
	@$(PYTHON) -m rig.demo

lint: rig ## Run checkpatch, sparse, shellcheck, flake8 and mypy
	@tools/lint.sh

test: rig ## Run lint, KUnit and the end-to-end tests; TEST=name runs one
	@tools/tests/run.sh

test-all: rig ## Add the slow tests, and repeat the quick end-to-end tests on other kernels
	@$(MAKE) -s rig KERNEL=6.1
	@tools/tests/run.sh all

include $(wildcard tools/packaging/targets.mk tools/dev/*/targets.mk)
