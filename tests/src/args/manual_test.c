/* Checks the manual and the completions against the program's own tables. */
#include <stdlib.h>
#include <unistd.h>

#include "src/args/commands.h"
#include "tests/support/shell.h"
#include "ui/app/keys.h"

static const char *man_page(void) {
    char folder[4096];
    return OUTPUT_OF("sed 's/\\\\-/-/g; s/\\\\f[BR]/`/g' '%s/docs/partree.1'",
                     getcwd(folder, sizeof folder));
}

static const char *section(const char *text, const char *heading, const char *next) {
    const char *start = strstr(text, heading);
    cr_assert(start && strstr(start + 1, next), "%s", heading);
    return spelled("%.*s", (int)(strstr(start + 1, next) - start), start);
}

static const char *name_of(const Command *command) {
    return *command->name ? command->name : "viewer";
}

Test(manual, it_lists_exactly_the_keys) {
    const char *reference = section(file_text("docs/reference.md"), "\n## Keys", "\n## ");
    const char *man = section(man_page(), "\n.SH KEYS", "\n.SH ");
    for (int row = 0; row < keys_count(); row++) {
        const char *keys = spelled("%s", keys_spell(keys_at(row), false).chars);
        ASSERT_HAS(reference, spelled("\n| `%s` | ", keys));
        ASSERT_HAS(man, spelled(".TP\n`%s`\n", keys));
    }
    cr_assert(occurrences(reference, "\n| `") == keys_count() &&
              occurrences(man, ".TP") == keys_count());
}

Test(manual, it_lists_exactly_the_commands) {
    const char *reference = section(file_text("docs/reference.md"), "\n## Commands", "\n## ");
    const char *man = section(man_page(), "\n.SH COMMANDS", "\n.SH ");
    for (int i = 0; i < COMMAND_COUNT; i++) {
        const char *call =
            spelled("`%s %s`", command_title(command_at(i)).chars, command_at(i)->operands);
        ASSERT_HAS(reference, call);
        ASSERT_HAS(man, call);
    }
    cr_assert(occurrences(reference, "\n| `") == COMMAND_COUNT &&
              occurrences(man, ".TP") == COMMAND_COUNT);
}

Test(manual, it_lists_exactly_the_options_and_who_takes_them) {
    const char *reference = section(file_text("docs/reference.md"), "\n## Options", "\n## ");
    const char *man = section(man_page(), "\n.SH OPTIONS", "\n.SH ");
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        const Option *option = option_get(id);
        Text name = option->letter ? text_of("`-%c`, ", option->letter) : (Text){0};
        text_add(&name, "`%s%s%s`", option->name, option->value ? " " : "",
                 option->value ? option->value : "");
        Text takers = {0};
        for (int i = 0; i < COMMAND_COUNT; i++) {
            if (command_takes(command_at(i), id)) {
                text_add(&takers, "%s%s", takers.length ? ", " : "", name_of(command_at(i)));
            }
        }
        const bool all = occurrences(takers.chars, ",") == COMMAND_COUNT - 1;
        ASSERT_HAS(reference, spelled("\n| %s | %s | ", name.chars, all ? "all" : takers.chars));
        ASSERT_HAS(man, all ? spelled("\n%s\n", name.chars)
                            : spelled("\n%s (%s)\n", name.chars, takers.chars));
    }
    cr_assert(occurrences(reference, "\n| `") == OPTION_LIMIT &&
              occurrences(man, ".TP") == OPTION_LIMIT);
}

static const char *options_of(const Command *command) {
    Text names = {0};
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        if (command_takes(command, id)) {
            text_add(&names, "%s%s", names.length ? " " : "", option_get(id)->name);
        }
    }
    return spelled("%s", names.chars);
}

static const char *bash_completes(const char *words) {
    const char *script = file_text("docs/completions/partree.bash");
    file_write(scratch_path("partree.bash"), script, strlen(script));
    return OUTPUT_OF("bash -c '. ./partree.bash; COMP_WORDS=(partree %s); "
                     "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
                     "_partree; printf %%s \"${COMPREPLY[*]}\"'",
                     words);
}

Test(manual, the_completions_offer_exactly_each_commands_options) {
    const char *zsh = file_text("docs/completions/_partree");
    Text commands = {0};
    for (int i = 0; i < COMMAND_COUNT; i++) {
        const Command *command = command_at(i);
        ASSERT_SAME(bash_completes(spelled("%s 6 --", command->name)), options_of(command));
        ASSERT_HAS(zsh, spelled("\n    %s '%s'\n", name_of(command), options_of(command)));
        cr_assert(i == 0 || strstr(zsh, spelled("%s:%s", command->name, command->summary)));
        text_add(&commands, "%s%s", commands.length ? " " : "", command->name);
    }
    for (OptionId id = 0; id < OPTION_LIMIT; id++) {
        const char *spec = strstr(zsh, spelled("\n    %s ", option_get(id)->name));
        cr_assert(spec && (spec[strlen(option_get(id)->name) + 7] == '=') ==
                              (option_get(id)->value != NULL));
    }
    ASSERT_SAME(bash_completes("\"\""), commands.chars);
    ASSERT_SAME(bash_completes("trace 6 --format \"\""), "table csv jsonl");
    ASSERT_SAME(bash_completes("6 --tree = o"), "ordered");
}
