#include "ui/state/quiz.h"

#include "tree/seek.h"

static bool is_running(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING || quiz->phase == QUIZ_ANSWERED;
}

/* The kinds take turns; one that the run has no more of is passed over. */
static bool ask(Quiz *quiz, Machine *machine, unsigned first_kind) {
    for (unsigned turn = 0; turn < ASK_KINDS; turn++) {
        if (question_find(&quiz->question, machine, (first_kind + turn) % ASK_KINDS)) {
            *machine = quiz->question.before;
            quiz->phase = QUIZ_ASKING;
            quiz->asked++;
            quiz->typed = quiz->complaint = (Text){0};
            return true;
        }
    }
    return false;
}

/* A quiz opens with a question about the very step that it is given, if there is one. */
static QuestionKind opening_kind(const Machine *machine) {
    static const QuestionKind kinds[] = {ASK_NEXT, ASK_POP, ASK_CHILD};
    for (int i = 0; i < LENGTH(kinds); i++) {
        if (question_applies(machine, kinds[i])) {
            return kinds[i];
        }
    }
    return ASK_PUSH;
}

void quiz_start(Quiz *quiz, Machine *machine) {
    quiz->asked = quiz->right = 0;
    quiz->phase = QUIZ_OVER;
    if (!ask(quiz, machine, opening_kind(machine))) {
        seek_step(machine, 0);
        ask(quiz, machine, ASK_PUSH);
    }
    Quiz rehearsal = *quiz;
    while (is_running(&rehearsal)) {
        Machine scout = rehearsal.question.after;
        quiz_continue(&rehearsal, &scout);
    }
    quiz->length = rehearsal.asked;
}

void quiz_submit(Quiz *quiz, Machine *machine) {
    const Verdict verdict =
        quiz->typed.length == 0
            ? ANSWER_WRONG
            : question_judge(&quiz->question, quiz->typed.chars, &quiz->complaint);
    if (verdict != ANSWER_UNREADABLE) {
        quiz->was_right = verdict == ANSWER_RIGHT;
        quiz->right += quiz->was_right;
        quiz->phase = QUIZ_ANSWERED;
        *machine = quiz->question.after;
    }
}

void quiz_continue(Quiz *quiz, Machine *machine) {
    if (quiz->asked == QUIZ_LENGTH || !ask(quiz, machine, quiz->question.kind + 1)) {
        quiz->phase = QUIZ_OVER;
    }
}

static const Machine *machine_shown(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING ? &quiz->question.before : &quiz->question.after;
}

bool quiz_hides_stack(const Quiz *quiz) {
    return quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_POP;
}

unsigned quiz_conceal(const Quiz *quiz, Node node, unsigned marks) {
    if (quiz->phase == QUIZ_ASKING && quiz->question.kind == ASK_CHILD &&
        node_id(node) == node_id(quiz->question.after.node)) {
        marks |= MARK_SECRET | MARK_PICKED;
    }
    return quiz_hides_stack(quiz) ? marks & ~(unsigned)(MARK_STACKED | MARK_PART | MARK_PUSHED)
                                  : marks;
}

bool quiz_waits_at(const Quiz *quiz, const Machine *machine) {
    const Machine *left = machine_shown(quiz);
    return is_running(quiz) && left->program == machine->program &&
           machine_n(left) == machine_n(machine) &&
           left->count[COUNT_STEPS] == machine->count[COUNT_STEPS];
}
