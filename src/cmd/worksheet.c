#include "ui/export/worksheet.h"
#include "src/cmd/commands.h"
#include "tree/program.h"
#include "ui/export/class_set.h"

Status cmd_worksheet(const Arguments *arguments, Text *error) {
    Worksheet sheet = {.algorithm = 1, .seed = 1, .answers = arguments_has(arguments, OPT_ANSWERS)};
    int copies = 0;
    if (!arguments_int(arguments, OPT_COPIES, 1, MOST_COPIES, &copies, error) ||
        !arguments_n(arguments, 1, TREE_MAX_N, &sheet.n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &sheet.algorithm, error) ||
        !arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &sheet.seed, error)) {
        return STATUS_WRONG_CALL;
    }
    if (copies > 0) {
        class_set_write(&sheet, copies, stdout);
    } else {
        worksheet_write(&sheet, stdout);
    }
    return STATUS_OK;
}
