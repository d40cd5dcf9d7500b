# Tests, lint, benchmarks, fuzzing and screenshots.

.PHONY: test check screenshots sanitize every-size lint tidy format bench fuzz check-exports

TEST_SOURCES := $(wildcard tests/support/*.c tests/tree/*.c tests/ui/*/*.c tests/src/*.c \
	tests/src/*/*.c) \
	tests/fuzz/targets.c
TEST_OBJECTS := $(TEST_SOURCES:%.c=$(BUILD)/%.o)
ALL_C := $(wildcard tree/*.[ch] ui/*/*.[ch] src/*.[ch] src/*/*.[ch] tests/*/*.[ch] \
	tests/*/*/*.[ch])
RUN_TESTS = PARTREE_BUILD='$(abspath $(BUILD))' $(BUILD)/tests/run $(TEST_ARGS)

TEST_LIBS = $(call ask,--libs criterion vterm) -lm

$(BUILD)/tests/%.o: EXTRA_FLAGS = $(TEST_CFLAGS)
$(BUILD)/tests/no_unibilium.so: tests/preload/no_unibilium.c
	@mkdir -p $(@D)
	$(CC) $(BASE_FLAGS) -fPIC -shared -o $@ $< $(call ask,--libs ncursesw termkey)
$(BUILD)/tests/run: $(TEST_OBJECTS) $(LIBRARY) | $(BUILD)/partree $(BUILD)/tests/no_unibilium.so
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(TEST_LIBS) $(PACKAGE_LIBS) $(LDLIBS)
-include $(TEST_OBJECTS:.o=.d)

test: ## Install what is missing, and run the tests (TEST_ARGS="--filter 'seek/*'" picks some)
	$(call with,test,$(BUILD)/tests/run)
	@$(RUN_TESTS)

screenshots: ## Take screenshots/ and tests/screens/ afresh from the real program
	@UPDATE_EXPECTED=1 $(MAKE) test TEST_ARGS="--filter 'screens*/*'"

# Without these settings, undefined behaviour and leaks both pass.
SANITIZE := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all
sanitize: ## Run the tests under ASan and UBSan
	@TEST_SECONDS=600 ASAN_OPTIONS=abort_on_error=1 UBSAN_OPTIONS=abort_on_error=1:print_stacktrace=1 \
		LSAN_OPTIONS='print_suppressions=0:suppressions="$(CURDIR)/tests/support/leaks.txt"' \
		$(MAKE) test BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)'

every-size: ## Draw every mode at every size from 1x1 to 400x120
	@TEST_SECONDS=1800 EVERY_SIZE=1 $(MAKE) test TEST_ARGS="--filter 'sizes/*'"

STRICT := -O2 -Werror -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wcast-qual -Wwrite-strings \
	-Wstrict-prototypes -Wmissing-prototypes -Wundef -Wvla -Wdouble-promotion

# The native program and the page are checked for circles apart, as each has its own characters.c.
NATIVE_CALLERS = $(OBJECTS) $(TEST_OBJECTS)
PAGE_CALLERS = $(WEB_SOURCES:%.c=$(BUILD)/%.o)

lint: ## Check format, clang-tidy, strict warnings, layers, circles, portability, scripts and man page
	$(call with,test lint clang node,tidy $(NODE_TOOLS))
	@clang-format --dry-run --Werror $(ALL_C)
	$(call with,,all BUILD=$(BUILD)/strict-gcc CC=gcc CFLAGS='$(STRICT)')
	$(call with,,all BUILD=$(BUILD)/strict-clang CC=clang CFLAGS='$(STRICT)')
	$(call with,web,$(BUILD)/strict-web/web/engine.wasm BUILD=$(BUILD)/strict-web WEB_CFLAGS='$(STRICT)')
	$(RUN_NODE) $(NODE_TOOLS)/.bin/eslint -c .make/node/eslint.config.js ui tests
	$(NODE_TOOLS)/.bin/tsc --noEmit --allowJs --checkJs --strict --target es2020 --typeRoots none ui/*/*.js
	sh tests/scripts/layers
	$(call with,,$(NATIVE_CALLERS) $(PAGE_CALLERS))
	@sh tests/scripts/circles $(NATIVE_CALLERS)
	@sh tests/scripts/circles $(PAGE_CALLERS)
	sh tests/scripts/portable
	shellcheck .ci/run .make/needs .make/deb .make/wasm-target tests/scripts/* docs/completions/partree.bash
	zsh -n docs/completions/_partree
	@warnings=$$(groff -man -ww -z docs/partree.1 2>&1); echo "$$warnings"; test -z "$$warnings"

tidy: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(ALL_C)))
$(BUILD)/tidy/%.ok: %.c $(filter %.h,$(ALL_C)) .clang-tidy $(EMBEDDED)
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(BASE_FLAGS) $(EXTRA_FLAGS) $(TEST_CFLAGS) > $@ 2>&1 || { cat $@; exit 1; }

format: ## Format all C
	@clang-format -i $(ALL_C)

$(BUILD)/tests/bench/run: $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/bench/*.c)) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(PACKAGE_LIBS) $(LDLIBS)
-include $(wildcard $(BUILD)/tests/bench/*.d)

bench: ## Measure the speed targets, each as a ratio in one run
	$(call with,web node browser,$(WEB_CHECKED) $(BUILD)/tests/bench/run)
	@$(BUILD)/tests/bench/run $(BUILD)/partree
	@$(RUN_NODE) tests/web/bench.js $(BUILD)
	@echo; $(BUILD)/partree bench

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= arguments composition hand_in lesson
$(BUILD)/fuzz_%: tests/fuzz/entry.c $(BUILD)/tests/fuzz/targets.o $(LIBRARY)
	$(COMPILE) -fsanitize=fuzzer -DFUZZ_TARGET=$(@F) -o $@ $^ $(PACKAGE_LIBS) $(LDLIBS)
.SECONDARY: $(BUILD)/tests/fuzz/targets.o

fuzz: ## Run libFuzzer on each parser for FUZZ_SECONDS; what it finds lands in tests/fuzz/inputs
	$(call with,clang fuzz,$(FUZZ_TARGETS:%=$(BUILD)/fuzz/fuzz_%) BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link')
	@set -e; for target in $(FUZZ_TARGETS); do \
		mkdir -p $(BUILD)/fuzz/corpus/$$target; \
		$(BUILD)/fuzz/fuzz_$$target -max_total_time=$(FUZZ_SECONDS) -timeout=20 -max_len=4096 \
			-artifact_prefix=tests/fuzz/inputs/$$target/ \
			$(BUILD)/fuzz/corpus/$$target tests/fuzz/inputs/$$target; \
	done

check-exports: ## Try the SVG, DOT, TikZ and HTML exports in their real readers
	$(call with,exports node browser,all $(NODE_TOOLS))
	sh tests/scripts/exports $(BUILD)/partree $(BUILD)/exports
	$(RUN_NODE) tests/web/exports.js $(BUILD)
