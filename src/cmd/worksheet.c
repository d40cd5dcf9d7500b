#include "ui/export/worksheet.h"
#include "src/args/arguments.h"
#include "tree/program.h"

Status cmd_worksheet(const Arguments *arguments, Text *error) {
    Worksheet sheet = {.algorithm = 1, .seed = 1, .answers = arguments_has(arguments, OPT_ANSWERS)};
    if (!arguments_n(arguments, 1, TREE_MAX_N, &sheet.n, error) ||
        !arguments_int(arguments, OPT_ALGORITHM, 1, ALGORITHM_COUNT, &sheet.algorithm, error) ||
        !arguments_number(arguments, OPT_SEED, 0, UINT64_MAX, &sheet.seed, error)) {
        return STATUS_WRONG_CALL;
    }
    worksheet_write(&sheet, stdout);
    return STATUS_OK;
}
