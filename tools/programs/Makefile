# SPDX-License-Identifier: GPL-2.0
# Builds the programs: one from each folder but lib, which they share.
#
#   O=FOLDER  where the output goes
#   MPD=no    builds charvfd-show without libmpdclient

here := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))
O ?= $(here)/../../build/programs
prefix ?= /usr/local
bindir ?= $(prefix)/bin
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
MPD ?= yes
ifeq ($(origin VERSION),undefined)
VERSION := $(shell $(here)/../packaging/version.sh 2>/dev/null || echo unknown)
endif

flags = -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' -Wall -Wextra
programs = $(patsubst $(here)/%/main.c,charvfd-%,$(wildcard $(here)/*/main.c))
objects = $(patsubst $(here)/%.c,$(O)/%.o,$(wildcard $(here)/$(1)/*.c $(here)/$(1)/*/*.c))

.PHONY: all install print-flags charvfd-bridge charvfd-show

all: $(programs)
charvfd-bridge charvfd-show: %: $(O)/%

$(O)/charvfd-bridge: $(call objects,bridge) $(call objects,lib)
$(O)/charvfd-show: $(call objects,show) $(call objects,lib)

ifneq ($(MPD),no)
mpd_flags = -DWITH_MPD $(shell $(PKG_CONFIG) --cflags libmpdclient 2>/dev/null)
$(O)/show/%.o: flags += $(mpd_flags)
$(O)/charvfd-show: libraries = $(shell $(PKG_CONFIG) --libs libmpdclient 2>/dev/null || \
	echo -lmpdclient)
endif

$(O)/charvfd-%:
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries) $(LDLIBS)

$(O)/%.o: $(here)/%.c
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

install: all
	install -d $(DESTDIR)$(bindir)
	install -m 755 $(addprefix $(O)/,$(programs)) $(DESTDIR)$(bindir)

# For clang-tidy and the fuzzer, which compile the same files.
print-flags:
	@echo $(flags) $(mpd_flags) | sed 's/-DVERSION=[^ ]*/-DVERSION="0"/'

-include $(wildcard $(O)/*/*.d $(O)/*/*/*.d)
