#include "src/lesson/writer.h"

#include <string.h>

#include "ui/base/unicode.h"

void writer_warn(const ShieldWriter *writer, Text message) {
    report_warning(writer->shield.report, writer->shield.line, message);
}

bool writer_keeps_one_line(const ShieldWriter *writer, const Token *token) {
    return writer->shield.one_line || token->in_table;
}

static void write_byte(const ShieldWriter *writer, const Token *token, char byte) {
    fputc(byte == '|' && token->in_table ? *SHIELD_BAR : byte, writer->out);
}

static bool is_markup(const char *text, const char *at) {
    const bool in_a_word =
        *at == '_' && at > text && is_letter(at[-1]) && (is_letter(at[1]) || is_digit(at[1]));
    return !in_a_word && strchr(at[1] == ' ' ? "\\`*_[" : "\\`*_[]<&", *at);
}

void writer_put_text(ShieldWriter *writer, const Token *token, const char *text) {
    bool starts_line = !writer->line_has_words;
    for (const char *at = text; *at; at++) {
        if (*at == '\n') {
            fputs(writer_keeps_one_line(writer, token) ? "; " : SHIELD_BREAK, writer->out);
        } else {
            const bool starts_a_block = starts_line && strchr("#>+-=.)~", *at);
            if (starts_a_block || is_markup(text, at)) {
                fputc('\\', writer->out);
            }
            write_byte(writer, token, *at);
        }
        starts_line = *at == '\n' || (starts_line && is_digit(*at));
    }
}

/* Two code spans that touched would merge their backticks, so an empty comment goes between. */
static void start_code(const ShieldWriter *writer) {
    if (ftell(writer->out) == writer->code_end) {
        fputs("<!-- -->", writer->out);
    }
}

static void write_ticks(const ShieldWriter *writer, int count) {
    for (; count > 0; count--) {
        fputc('`', writer->out);
    }
}

void writer_put_code(ShieldWriter *writer, const Token *token, const char *code, size_t length) {
    int inner_ticks = 0;
    for (size_t i = 0; i < length; i++) {
        inner_ticks += code[i] == '`' ? 1 : 0;
    }
    const char *padding = inner_ticks > 0 ? " " : "";
    start_code(writer);
    write_ticks(writer, inner_ticks + 1);
    fputs(padding, writer->out);
    for (size_t i = 0; i < length; i++) {
        write_byte(writer, token, code[i]);
    }
    fputs(padding, writer->out);
    write_ticks(writer, inner_ticks + 1);
    writer->code_end = ftell(writer->out);
}

void writer_put_as_it_stands(ShieldWriter *writer, const Token *token) {
    if (token->kind == TOKEN_CODE) {
        start_code(writer);
    }
    for (const char *at = token->start; at < token->end; at++) {
        const bool escapes_a_bar = token->in_table && at[0] == '\\' && at[1] == '|';
        if (!escapes_a_bar) {
            write_byte(writer, token, *at);
        }
    }
    if (token->kind == TOKEN_CODE) {
        writer->code_end = ftell(writer->out);
    }
}
