# `make` builds build/partree and installs nothing. `make help` lists the other targets.

VERSION := $(shell sed -n 's/.*PARTREE_VERSION "\(.*\)"/\1/p' src/version.h)
PREFIX ?= /usr/local
BUILD ?= build
CFLAGS ?= -O2 -g
SYSTEM := $(shell uname -s)

# Homebrew keeps ncurses out of pkg-config's path.
ifneq ($(shell command -v brew 2>/dev/null),)
export PKG_CONFIG_PATH := $(shell brew --prefix)/opt/ncurses/lib/pkgconfig:$(PKG_CONFIG_PATH)
endif

PACKAGES := ncursesw termkey gmp libutf8proc libcmark

# Another pkg-config may come first on the PATH, as conda's does, and know none of apt's packages.
ifndef PKG_CONFIG
PKG_CONFIG := $(shell if command -v apt-get >/dev/null && ! pkg-config --exists $(PACKAGES) 2>/dev/null; \
	then echo /usr/bin/pkg-config; else echo pkg-config; fi)
endif

# pkg-config is asked once, on first use, so that a target can install the packages before that.
# The answer has a name of its own: make 3.81 cannot safely set a variable while expanding it.
ask = $(shell PKG_CONFIG_PATH='$(PKG_CONFIG_PATH)' $(PKG_CONFIG) $1 2>/dev/null)
once = $(if $($1_ANSWER),,$(eval $1_ANSWER := $(call ask,$2)))$($1_ANSWER)
PACKAGE_CFLAGS = $(call once,PACKAGE_CFLAGS,--cflags $(PACKAGES))
PACKAGE_LIBS = $(call once,PACKAGE_LIBS,--libs $(PACKAGES))
TEST_CFLAGS = $(call once,TEST_CFLAGS,--cflags criterion vterm)

# On macOS, iconv is not in the C library.
override LDLIBS += $(if $(filter Darwin,$(SYSTEM)),-liconv)

# glibc and musl hide POSIX under -std=c11 unless asked for it. macOS and the BSDs show everything
# until a standard is named, and then hide what it lacks, such as SIGWINCH. On a 32-bit system, stat
# fails on large inode numbers unless file offsets are 64 bits.
FEATURES_Darwin := -D_DARWIN_C_SOURCE
FEATURES := $(if $(filter Darwin %BSD DragonFly,$(SYSTEM)),$(FEATURES_$(SYSTEM)), \
	-D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_FILE_OFFSET_BITS=64)

# What the code needs stays apart from CFLAGS, which belongs to whoever builds it.
BASE_FLAGS = -std=c11 $(strip $(FEATURES)) -I. -I$(BUILD) \
	$(filter-out -D_XOPEN_SOURCE% -D_POSIX_C_SOURCE% $(FEATURES),$(PACKAGE_CFLAGS))
COMPILE = $(CC) $(BASE_FLAGS) -Wall -Wextra $(CPPFLAGS) $(CFLAGS)

SOURCES := $(filter-out ui/web/%,$(wildcard tree/*.c ui/*/*.c src/*.c src/*/*.c))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
LIBRARY := $(filter-out $(BUILD)/src/main.o,$(OBJECTS))

.DELETE_ON_ERROR:
.PHONY: all run install uninstall clean help FORCE
MAKEFLAGS += --no-print-directory

all: $(BUILD)/partree

$(BUILD)/partree: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PACKAGE_LIBS) $(LDLIBS)

$(BUILD)/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(COMPILE) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<

# glibc declares fopencookie only on request.
$(BUILD)/ui/system/sink.o $(BUILD)/web/ui/system/sink.o $(BUILD)/tidy/ui/system/sink.ok: \
	EXTRA_FLAGS = -D_GNU_SOURCE

# This file changes only when the compiler or its flags do, and then everything is rebuilt.
$(BUILD)/flags: FORCE
	@test -n '$(PACKAGE_LIBS)' || { echo '$(PKG_CONFIG) cannot find all of: $(PACKAGES).' \
		'"make run" installs them, or names the packages.' >&2; exit 1; }
	@$(PKG_CONFIG) --atleast-version=6.1 ncursesw || { \
		echo 'partree needs ncurses 6.1 or later. On macOS: brew install ncurses' >&2; exit 1; }
	@mkdir -p $(@D)
	@printf '%s\n' '$(subst ','\'',$(COMPILE) $(LDFLAGS))' > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

# Files are embedded in hex: NetBSD's od pads decimals with zeros, and C reads those as octal.
EMBEDDED := $(patsubst %,$(BUILD)/%.inc,lesson style script paper page engine)
$(BUILD)/src/lesson/builtin.o: $(BUILD)/lesson.inc
$(BUILD)/ui/export/html.o: $(BUILD)/style.inc $(BUILD)/script.inc
$(BUILD)/ui/export/paper.o: $(BUILD)/paper.inc
$(BUILD)/src/cmd/page.o: $(BUILD)/page.inc $(BUILD)/engine.inc
$(BUILD)/lesson.inc: src/lesson/builtin.md
$(BUILD)/style.inc: ui/export/html.css
$(BUILD)/script.inc: ui/export/html.js
$(BUILD)/paper.inc: ui/export/paper.css
$(EMBEDDED):
	@mkdir -p $(@D)
	od -An -v -tx1 $^ /dev/null | sed 's/[0-9a-f][0-9a-f]/0x&,/g' > $@

# $(call with,GROUPS,TARGETS): install what is missing, then make the targets, on all cores.
# Every script is given to sh, because a ZIP file loses the run bits.
CORES = $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || getconf NPROCESSORS_ONLN 2>/dev/null || echo 1)
JOBS = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(CORES))
NEEDS = CC='$(CC)' PKG_CONFIG='$(PKG_CONFIG)' sh .make/needs
with = +@$(NEEDS) build $1 && $(MAKE) -s $(JOBS) $2

run: ## Install what is missing, build, and open the viewer (ARGS="8 -a 3" passes arguments)
	$(call with,,all)
	@$(BUILD)/partree $(ARGS)

# Each entry is the file to install, a colon, and its place under PREFIX.
INSTALLED := $(BUILD)/partree:bin/partree docs/partree.1:share/man/man1/partree.1 \
	docs/completions/partree.bash:share/bash-completion/completions/partree \
	docs/completions/_partree:share/zsh/site-functions/_partree \
	$(foreach page,README.md $(wildcard docs/*.md screenshots/*),$(page):share/doc/partree/$(page))

# zsh and dash leave the ~ of PREFIX=~/.local as it is.
at_home = $(if $(filter ~ ~/%,$(firstword $1)),$(HOME)$(patsubst ~%,%,$1),$(if \
	$(filter ~%,$(firstword $1)),$(error $1 names a home folder that make cannot find; give its full path),$1))
ROOT = $(call at_home,$(DESTDIR))$(call at_home,$(PREFIX))

install: all ## Install under DESTDIR and PREFIX
	@set -e; for pair in $(INSTALLED); do \
		to="$(ROOT)/$${pair#*:}"; \
		case $$pair in *:bin/*) mode=755 ;; *) mode=644 ;; esac; \
		echo "install $$to"; \
		(umask 022; mkdir -p "$$(dirname "$$to")"); install -m $$mode "$${pair%%:*}" "$$to"; \
	done

uninstall: ## Remove what install put there
	@for pair in $(INSTALLED); do rm -f "$(ROOT)/$${pair#*:}"; done
	@for folder in /docs /screenshots ''; do \
		rmdir "$(ROOT)/share/doc/partree$$folder" 2>/dev/null || true; \
	done

clean: ## Remove build/
	rm -rf $(BUILD)

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' Makefile .make/*.mk | awk -F'|' '{printf "%-15s %s\n", $$1, $$2}'

include .make/web.mk .make/checks.mk .make/packages.mk
-include $(OBJECTS:.o=.d)
