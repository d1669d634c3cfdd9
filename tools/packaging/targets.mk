# SPDX-License-Identifier: GPL-2.0
# Included by the top Makefile.

.PHONY: deb install uninstall dtbs docs

PREFIX = /usr/local
prefix = $(PREFIX)

deb: ## Build the packages charvfd-dkms and charvfd-tools in build/
	@tools/packaging/deb.sh build

install: ## Install everything with DKMS; or, under DESTDIR=, all but the modules
ifneq ($(DESTDIR),)
	@tools/packaging/stage.sh "$$DESTDIR" '$(prefix)' common programs
else ifeq ($(prefix),/usr/local)
	@tools/packaging/install.sh install
else
	$(error charvfd: without DESTDIR=, the prefix can only be /usr/local)
endif

uninstall: ## Undo make install
	$(if $(DESTDIR),$(error charvfd: make uninstall takes no DESTDIR=))
	@tools/packaging/install.sh uninstall

# BEAGLEBONE= names further overlays to build, besides those that are shipped.
dtbs: ## Compile the overlays in build/overlays
	@tools/packaging/need.sh --install cpp dtc=device-tree-compiler
	@dts/build.sh build/overlays $(BEAGLEBONE)
	@echo "charvfd: the overlays are in build/overlays"

docs: ## Build the manual in build/html
	@tools/install-deps.sh python3-sphinx
	@/usr/bin/python3 -m sphinx -q -n -W --keep-going Documentation build/html
	@echo "charvfd: the manual is build/html/index.html"
