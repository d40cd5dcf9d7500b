#include "src/lesson/tags.h"

#include <string.h>

#include "src/lesson/tag_names.h"

/* Whether a script is just one letter or number between its two tags, with no letter or number
 * straight after the closing tag. */
static bool is_short_script(const Token *inside) {
    return (inside->kind == TOKEN_LETTER || inside->kind == TOKEN_NUMBER) &&
           inside[-1].kind == TOKEN_TAG && inside[-1].start[1] != '/' &&
           inside[1].kind == TOKEN_TAG && inside[1].start[1] == '/' &&
           !token_is_operand(inside + 2);
}

static Text address_in(const Token *tag) {
    const Text whole = text_of("%.*s", (int)token_length(tag), tag->start);
    const char *address = strstr(whole.chars, "href=");
    if (!address) {
        return (Text){0};
    }
    address += strlen("href=");
    address += strspn(address, "\"'");
    return text_of(" (%.*s)", (int)strcspn(address, "\"' \n>"), address);
}

static void write_opening(ShieldWriter *writer, const Token *tag, const Tag *known) {
    switch (known->effect) {
    case UNSHOWN:
        writer_warn(writer, text_of("a terminal cannot show <%s>", known->name));
        break;
    case LINE_BREAK:
        /* The end of a line needs no second break, and a table's row can have none. */
        fputs(strchr("\n", *tag->end) || writer_keeps_one_line(writer, tag) ? "  " : SHIELD_BREAK,
              writer->out);
        break;
    case LOWERED:
    case RAISED:
        fputs(known->effect == RAISED ? "^" : "\\_", writer->out);
        if (!is_short_script(tag + 1)) {
            fputc('(', writer->out);
        }
        break;
    case LINK:
        writer->open_link = tag;
        break;
    default:
        break;
    }
}

static void write_closing(ShieldWriter *writer, const Token *tag, Effect effect) {
    if ((effect == LOWERED || effect == RAISED) && !is_short_script(tag - 1)) {
        fputc(')', writer->out);
    } else if (effect == LINK && writer->open_link) {
        writer_put_text(writer, tag, address_in(writer->open_link).chars);
        writer->open_link = NULL;
    }
}

/* A line over or under a symbol is part of its meaning. Under a word, it is only emphasis. */
static bool may_draw_an_accent(const Token *tag, const Tag *known) {
    const Text whole = text_of("%.*s", (int)token_length(tag), tag->start);
    if (strcmp(known->name, "u") == 0 && tag[1].kind != TOKEN_WORD) {
        return true;
    }
    return known->effect != UNSHOWN &&
           (strstr(whole.chars, "text-decoration") || strstr(whole.chars, "border"));
}

static bool has_a_style(const Token *tag) {
    return strstr(text_of("%.*s", (int)token_length(tag), tag->start).chars, "style=") != NULL;
}

static void write_as_written(ShieldWriter *writer, const Token *tag) {
    Text whole = text_of("%.*s", (int)token_length(tag), tag->start);
    for (char *end = strchr(whole.chars, '\n'); end; end = strchr(end, '\n')) {
        *end = ' ';
    }
    writer_put_code(writer, tag, whole.chars, whole.length);
}

void tag_write(ShieldWriter *writer, const Token *tag) {
    static const char *const passed_on[] = {[STRONG] = "b", [EMPHASIS] = "i", [CODE] = "code"};
    const Tag *known = tag_named(tag->start);
    const Effect effect = known->effect;
    const bool closes = tag->start[1] == '/';
    if (closes && (writer->tags_shown & tag_bit(known))) {
        writer->tags_shown &= ~tag_bit(known);
        write_as_written(writer, tag);
        return;
    }
    if (!closes && may_draw_an_accent(tag, known)) {
        writer_warn(
            writer,
            text_of("a terminal cannot draw the line of this <%s>, so it is shown as it is written",
                    known->name));
        writer->tags_shown |= tag_bit(known);
        write_as_written(writer, tag);
        return;
    }
    if (effect != UNSHOWN && has_a_style(tag)) {
        writer_warn(writer, text_of("the style of this <%s> is left out", known->name));
    }
    if (effect == STRONG || effect == EMPHASIS || effect == CODE) {
        fprintf(writer->out, SHIELD_NOTHING "<%s%s>", closes ? "/" : "", passed_on[effect]);
    } else if (closes) {
        write_closing(writer, tag, effect);
    } else {
        write_opening(writer, tag, known);
    }
}
