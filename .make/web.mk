# The viewer as a web page: the same C, compiled to WebAssembly, inside build/partree.

.PHONY: web check-web check-lessons

WEB_CC ?= clang
WEB_CFLAGS ?= -O2
WEB_SYSROOT ?=
export WEB_CC WEB_SYSROOT

# Toolchains differ in the target's name, so it is looked up once, after the packages are installed.
WEB_TARGET = $(if $(WEB_TARGET_ANSWER),,$(eval WEB_TARGET_ANSWER := \
	$(shell WEB_CC='$(WEB_CC)' WEB_SYSROOT='$(WEB_SYSROOT)' sh .make/wasm-target)))$(WEB_TARGET_ANSWER)
WEB_COMPILE = $(WEB_CC) $(WEB_TARGET) -mbulk-memory -std=c11 -D_XOPEN_SOURCE=700 -I. -I$(BUILD) \
	-Wall -Wextra $(WEB_CFLAGS)
WEB_SOURCES := $(filter-out tree/big_count.c ui/system/% ui/term/%, \
	$(wildcard tree/*.c ui/*/*.c src/args/*.c)) ui/system/sink.c
WEB_OBJECTS := $(WEB_SOURCES:%.c=$(BUILD)/web/%.o)
names_in = sed -n 's/^[a-z].*[ *]\($1_[a-z_]*\)(.*/$2\1/p' ui/web/engine.h

# Once the engine has been built, every later build keeps it up to date.
$(BUILD)/engine.inc: $(if $(WITH_ENGINE)$(wildcard $(BUILD)/web),$(BUILD)/web/engine.wasm)

$(BUILD)/web/ui/export/html.o: $(BUILD)/style.inc $(BUILD)/script.inc
$(BUILD)/web/ui/export/paper.o: $(BUILD)/paper.inc
$(BUILD)/web/%.o: %.c .make/web.mk
	@mkdir -p $(@D)
	$(WEB_COMPILE) $(EXTRA_FLAGS) -MMD -MP -c -o $@ $<
-include $(WEB_OBJECTS:.o=.d)

# The stack comes first in memory, so an overflow traps and spoils nothing. The objects are already
# optimised; at any level but -O0, clang would run wasm-opt, which fails on a stripped module.
$(BUILD)/web/engine.wasm: $(WEB_OBJECTS)
	@$(call names_in,browser) > $(@D)/imports
	$(WEB_COMPILE) -O0 -mexec-model=reactor -o $@ $^ -Wl,--strip-all,--stack-first,-z,stack-size=1048576 \
		-Wl,--allow-undefined-file=$(@D)/imports $$($(call names_in,engine,-Xlinker --export=))

WEB_SCRIPTS := $(wildcard ui/web/*.js)
$(BUILD)/page.inc: $(BUILD)/page.html
$(BUILD)/page.html: ui/web/page.html ui/web/page.css ui/web/notices.txt $(WEB_SCRIPTS)
	@mkdir -p $(@D)
	awk '/^@[a-z\/.]*$$/ { file = substr($$0, 2); while ((getline line < file) > 0) print line; next } 1' \
		ui/web/page.html > $@

$(BUILD)/partree.html: $(BUILD)/partree
	$(BUILD)/partree --web $@

web: ## Install what is missing, put the page's engine in partree, and write build/partree.html
	$(call with,web,$(BUILD)/partree.html WITH_ENGINE=1)

# The page's engine is also compiled natively, so that the module can be compared with it.
REPLAY_SOURCES := tests/web/replay.c $(filter-out ui/web/characters.c,$(wildcard ui/web/*.c))
$(BUILD)/tests/web/replay: $(REPLAY_SOURCES:%.c=$(BUILD)/%.o) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PACKAGE_LIBS) $(LDLIBS)
-include $(REPLAY_SOURCES:%.c=$(BUILD)/%.d)

NODE_TOOLS := $(BUILD)/node/node_modules
$(NODE_TOOLS): .make/node/package.json .make/node/package-lock.json
	@mkdir -p $(@D)
	cp $^ $(@D) && cd $(@D) && npm ci --silent --no-audit --no-fund --ignore-scripts
	@touch $@

WEB_CHECKED = $(BUILD)/partree $(BUILD)/tests/web/replay $(NODE_TOOLS) WITH_ENGINE=1
RUN_NODE = NODE_PATH='$(abspath $(NODE_TOOLS))' node

check-web: ## Hold the module to the native engine, and work the pages in Chromium (or BROWSER=firefox or webkit)
ifeq ($(BROWSER),webkit)
	$(call with,web node webkit,$(WEB_CHECKED))
	xvfb-run -a dbus-run-session node tests/web/webkit.js $(BUILD)
else
	$(call with,web node browser,$(WEB_CHECKED))
	$(RUN_NODE) tests/web/same.js $(BUILD)
	@set -e; for checks in browser homework pixels; do \
		$(RUN_NODE) tests/web/$$checks.js $(BUILD) $(filter firefox,$(BROWSER)); \
	done
endif

check-lessons: ## Hold generated lessons, in the terminal, the page and the handout, to pandoc's reading
	$(call with,web node lessons,$(BUILD)/partree WITH_ENGINE=1)
	$(RUN_NODE) tests/web/lessons.js $(BUILD)
