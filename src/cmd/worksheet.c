#include "ui/export/worksheet.h"
#include "src/cmd/commands.h"
#include "tree/program.h"
#include "ui/export/formats.h"
#include "ui/system/disk.h"

enum { MOST_COPIES = 1000 };

static bool choose_paper(Paper *paper, const char *path, Text *error) {
    const Format *format = format_for_file(path);
    paper->html = format && format->write == export_html;
    return paper->html || format_suits_text(path) ||
           text_fail(error,
                     "a worksheet is text or a web page, and '%s' is neither; save an .html and "
                     "print that, to paper or PDF",
                     text_printable(path).chars);
}

Status cmd_worksheet(const Arguments *arguments, Text *error) {
    const char *path = arguments_has(arguments, OPT_OUTPUT) ? arguments->values[OPT_OUTPUT] : "-";
    Paper paper = {0};
    Worksheet set = {.algorithm = 1, .seed = 1};
    int copies = 1;
    if (!arguments_int(arguments, OPT_COPIES, 1, MOST_COPIES, &copies, error) ||
        !arguments_n(arguments, 1, TREE_MAX_N, &set.n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &set.algorithm, error) ||
        !arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &set.seed, error) ||
        !arguments_output_is_named(arguments, error) || !choose_paper(&paper, path, error)) {
        return STATUS_WRONG_CALL;
    }
    Buffer file;
    paper.out = buffer_open(&file);
    worksheet_write(&paper, &set, copies, arguments_has(arguments, OPT_ANSWERS));
    return disk_put(path, &file, error) ? STATUS_OK : STATUS_FAILED;
}
