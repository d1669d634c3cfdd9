# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile.

.PHONY: deb install uninstall dtbs docs

deb: ## Build the DKMS package in build/
	@tools/packaging/deb.sh build

install: ## Install what the package holds, with DKMS, under /usr/local
	@tools/packaging/install.sh install

uninstall: ## Undo make install
	@tools/packaging/install.sh uninstall

# BEAGLEBONE= names overlays beyond the shipped ones.
dtbs: ## Compile the overlays in build/overlays
	@tools/install-deps.sh cpp device-tree-compiler
	@dts/build.sh build/overlays $(BEAGLEBONE)
	@echo "charvfd: the overlays are in build/overlays"

docs: ## Build the manual in build/html
	@tools/install-deps.sh python3-sphinx
	@/usr/bin/python3 -m sphinx -q -n -W --keep-going Documentation build/html
	@echo "charvfd: the manual is build/html/index.html"
