#include "ui/export/worksheet.h"
#include "src/cmd/commands.h"
#include "tree/program.h"
#include "ui/export/class_set.h"
#include "ui/export/formats.h"
#include "ui/system/disk.h"

static bool choose_paper(Paper *paper, const char *path, Text *error) {
    const Format *format = format_for_file(path);
    paper->html = format && format->write == export_html;

    /* A file of text with the ending of a picture or a document would open in no program. */
    return paper->html || ((!format || format->is_text) && format_choose(NULL, path, 1, error)) ||
           text_fail(error,
                     "a worksheet is text or a web page, and '%s' is neither; save an .html and "
                     "print that, to paper or PDF",
                     text_printable(path).chars);
}

Status cmd_worksheet(const Arguments *arguments, Text *error) {
    const char *path = arguments_has(arguments, OPT_OUTPUT) ? arguments->values[OPT_OUTPUT] : "-";
    Paper paper = {0};
    Worksheet sheet = {.algorithm = 1,
                       .seed = 1,
                       .answers = arguments_has(arguments, OPT_ANSWERS),
                       .paper = &paper};
    int copies = 0;
    if (!arguments_int(arguments, OPT_COPIES, 1, MOST_COPIES, &copies, error) ||
        !arguments_n(arguments, 1, TREE_MAX_N, &sheet.n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &sheet.algorithm, error) ||
        !arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &sheet.seed, error) ||
        !arguments_output_is_named(arguments, error) || !choose_paper(&paper, path, error)) {
        return STATUS_WRONG_CALL;
    }
    Buffer file;
    paper.out = buffer_open(&file);
    if (copies > 0) {
        class_set_write(&sheet, copies);
    } else {
        worksheet_write(&sheet);
    }
    paper_end(&paper);
    return disk_put(path, &file, error) ? STATUS_OK : STATUS_FAILED;
}
