#include "src/lesson/report.h"

#include "ui/base/random.h"

static Text placed(const Report *report, int line, const char *kind, const Text *message) {
    const Text text = text_of("%s%s: %s%s", report->name, line ? text_of(":%d", line).chars : "",
                              kind, message->chars);
    if (report->out) {
        fprintf(report->out, "partree: %s\n", text.chars);
    }
    return text;
}

void report_mistake(Report *report, int line, Text message) {
    const Text text = placed(report, line, "", &message);
    if (report->mistakes == 0) {
        report->first_mistake = text;
    }
    report->mistakes++;
}

void report_warning(Report *report, int line, Text message) {
    const uint64_t kind = random_seed_of(message.chars) % WARNING_KINDS;
    report->warned[kind]++;
    if (report->warned[kind] <= report->known[kind]) {
        return;
    }
    const Text text = placed(report, line, "warning: ", &message);
    if (report->first_warning.length == 0) {
        report->first_warning = text;
    }
}
