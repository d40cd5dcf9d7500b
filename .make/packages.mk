# What is handed to others: a tarball, a Debian package and a static binary.

.PHONY: dist deb static check-install check-bare check-arm

NAME := partree-$(VERSION)
SHIPPED := Makefile README.md .ci .clang-format .clang-tidy .gitattributes .gitignore .make docs screenshots \
	src tests tree ui

dist: ## Make build/partree-VERSION.tar.gz
	@rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/$(NAME)
	@cp -R $(SHIPPED) $(BUILD)/dist/$(NAME)
	tar -C $(BUILD)/dist -czf $(BUILD)/$(NAME).tar.gz $(NAME)
	@rm -rf $(BUILD)/dist

deb: ## Make build/partree_VERSION_ARCH.deb
	@rm -rf $(BUILD)/deb
	$(call with,deb web,install WITH_ENGINE=1 PREFIX=/usr DESTDIR=$(BUILD)/deb/debian/partree >/dev/null)
	sh .make/deb $(BUILD) $(VERSION)

# glibc loads its UTF-16 converter from the machine, and a static file crashes on that of another
# release. UCS-2 is built in, and lacks only the characters beyond U+FFFF, such as emoji.
$(BUILD)/static-characters.o: ui/system/characters.c $(BUILD)/ui/system/characters.o
	$(COMPILE) -DUTF_16='"UCS-2"' -c -o $@ $<

# termkey.pc leaves out unibilium, which libtermkey reads terminfo with.
$(BUILD)/partree-static: $(filter-out %/system/characters.o,$(OBJECTS)) $(BUILD)/static-characters.o
	$(CC) $(CFLAGS) $(LDFLAGS) -static -s -o $@ $^ $(call ask,--static --libs $(PACKAGES)) -lunibilium

static: ## Make build/partree-static, one file to copy to other Linux machines
	@test $(SYSTEM) != Darwin || { echo 'macOS cannot link a static program.' >&2; exit 1; }
	$(call with,web,$(BUILD)/partree-static WITH_ENGINE=1)

check-install: ## Install from the tarball, the package and git, and run each (needs root)
	$(call with,test git,dist static $(BUILD)/tests/run)
	@$(MAKE) deb
	sh tests/scripts/install $(abspath $(BUILD)) $(VERSION)

check-arm: ## Build for 32-bit ARM, and hold it under qemu to this build's bytes (needs Debian)
	$(call with,clang arm,all)
	+sh tests/scripts/arm $(abspath $(BUILD))

check-bare: dist ## Run the README's two commands in a bare Debian (needs root)
	@$(NEEDS) bare
	sh tests/scripts/bare-debian $(abspath $(BUILD)/$(NAME).tar.gz)
