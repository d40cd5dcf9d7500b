#include "src/cmd/page.h"

#include <stdlib.h>
#include <string.h>

#include "src/lesson/read.h"
#include "ui/export/svg.h"
#include "ui/system/characters.h"
#include "ui/system/disk.h"

/* The Makefile turns the engine and the page's HTML into these lists of bytes. The engine is empty
 * until `make web` has built it. */
static const unsigned char engine[] = {
#include "engine.inc"
    0};
static const unsigned char frame[] = {
#include "page.inc"
    0};

static void write_base64(const unsigned char *bytes, size_t size, FILE *out) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        /* Three bytes make four digits of six bits, the highest first. */
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++) {
            group = group << 8 | (at + i < size ? bytes[at + i] : 0);
        }
        for (size_t i = 0; i < 4; i++) {
            const uint32_t digit = (group >> (6 * (3 - i))) % 64;
            const bool is_padding = at + i > size;
            fputc(is_padding ? '=' : digits[digit], out);
        }
    }
}

static void write_passage(const Passage *passage, FILE *out) {
    const Caption *caption = &passage->on_screen;
    fprintf(out, "%s%c", passage_text(passage), '\0');
    for (int i = 0; i < caption->length; i++) {
        fputc('0' + caption->looks[i], out);
    }
    fputc('\0', out);
    for (int i = 0; i < caption->cell_count; i++) {
        const TableCell *cell = &caption->cells[i];
        fprintf(out, " %d %d %d %d %d", cell->start, cell->end, cell->row, cell->column,
                (int)cell->alignment);
    }
    fputc('\0', out);
}

/* Fills the buffer, which stays empty if `lesson` is NULL. The caller frees its bytes. */
static void spell_slides(Buffer *slides, const Lesson *lesson) {
    FILE *out = buffer_open(slides);
    for (int i = 0; lesson && i < lesson->count; i++) {
        const Slide *slide = &lesson->slides[i];
        fprintf(out, "%s%c", position_command(&slide->position).chars, '\0');
        write_passage(&slide->section, out);
        write_passage(&slide->title, out);
        write_passage(&slide->caption, out);
    }
    buffer_close(slides);
}

/* An empty string ends each reading. Most lessons read the same in ASCII, and are written once. */
static void write_readings(PageLesson lesson, FILE *out) {
    Buffer usual;
    Buffer in_ascii;
    spell_slides(&usual, lesson.usual);
    spell_slides(&in_ascii, lesson.in_ascii);
    fwrite(usual.bytes, 1, usual.size, out);
    fputc('\0', out);
    if (in_ascii.size != usual.size || memcmp(in_ascii.bytes, usual.bytes, usual.size) != 0) {
        fwrite(in_ascii.bytes, 1, in_ascii.size, out);
    }
    fputc('\0', out);
    free(usual.bytes);
    free(in_ascii.bytes);
}

/* Writes the strings in the order in which ui/web/embedded.c reads them. They are in base 64, so
 * that no word of a user's can become markup. */
static void write_embedded_strings(const char *address, const char *homework_title,
                                   PageLesson lesson, FILE *page) {
    Buffer strings;
    FILE *out = buffer_open(&strings);
    fprintf(out, "%s%c%s%c", address, '\0', homework_title ? homework_title : "", '\0');
    characters_write_widths(out);
    fputc('\0', out);
    characters_write_folds(out);
    fputc('\0', out);
    write_readings(lesson, out);
    buffer_close(&strings);
    write_base64((const unsigned char *)strings.bytes, strings.size, page);
    free(strings.bytes);
}

/* Copies the page's HTML up to the mark, and returns the text after the mark. */
static const char *copy_up_to(const char *rest, const char *mark, FILE *out) {
    const char *found = strstr(rest, mark);
    fwrite(rest, 1, (size_t)(found - rest), out);
    return found + strlen(mark);
}

Status page_write(const Arguments *arguments, Text address, const char *title, PageLesson lesson,
                  Text *error) {
    const char *path = arguments->values[OPT_WEB];
    Lesson built_in = {0};
    Buffer page;
    if (!*path) {
        *error = text_of("--web is empty; give the name of a page, such as class.html");
        return STATUS_WRONG_CALL;
    }
    const size_t engine_size = sizeof engine - 1; /* without its final 0 */
    if (engine_size == 0) {
        *error = text_of("this partree was built without the page's engine; run 'make web' in its "
                         "source, which adds it");
        return STATUS_FAILED;
    }
    if (!lesson.usual) {
        if (!builtin_read(&built_in)) {
            return STATUS_FAILED;
        }
        lesson.usual = &built_in;
    }
    if (arguments_has(arguments, OPT_ASCII)) {
        text_add(&address, " --ascii");
    }
    FILE *out = buffer_open(&page);
    const char *rest = copy_up_to((const char *)frame, "@TITLE@", out);
    svg_write_escaped(out, title);
    rest = copy_up_to(rest, "@CONTENTS@", out);
    write_embedded_strings(address.chars, arguments->values[OPT_TITLE], lesson, out);
    rest = copy_up_to(rest, "@ENGINE@", out);
    write_base64(engine, engine_size, out);
    fputs(rest, out);
    lesson_free(&built_in);
    return disk_put(path, &page, error) ? STATUS_OK : STATUS_FAILED;
}
