#include "ui/why/topic.h"

#include <assert.h>

const Topic *topic_at(int index) {
    assert(index >= 0 && index < TOPIC_COUNT);
    static const Topic *const topics[] = {&topic_nodes,   &topic_order, &topic_pushes,
                                          &topic_formula, &topic_cost,  &topic_leaves,
                                          &topic_average};
    _Static_assert(LENGTH(topics) == TOPIC_COUNT, "TOPIC_COUNT must count these");
    return topics[index];
}

Text topic_question(const Topic *topic, const Why *why) {
    return topic->ask ? topic->ask(why) : text_of("%s", topic->question);
}

Text topic_sentence(const Topic *topic, const Why *why) {
    const Idea *idea = &topic->ideas[why->idea];
    return idea->say ? idea->say(why) : text_of("%s", idea->sentence);
}

uint64_t topic_frames(const Topic *topic, const Why *why, int idea) {
    return topic->ideas[idea].frames ? topic->ideas[idea].frames(why) : 1;
}

uint64_t topic_first_frame(const Topic *topic, const Why *why, int idea) {
    uint64_t frame = 1;
    for (int before = 0; before < idea; before++) {
        frame += topic_frames(topic, why, before);
    }
    return frame;
}

uint64_t topic_last_frame(const Topic *topic, const Why *why) {
    return topic_first_frame(topic, why, topic->idea_count) - 1;
}

static Why with_subject(const Topic *topic, Why why) {
    why.subject = topic->subject ? topic->subject(&why) : node_root(why.n, TREE_BINARY);
    return why;
}

/* Returns `chosen` if it pushes by the ratio, or else whichever of Algorithms 1 to 3 does, or 0. */
static int algorithm_with_ratio(int chosen, int ratio) {
    if (program_get(chosen)->ratio == ratio) {
        return chosen;
    }
    /* Algorithms 1 to 3 have their own numbers as their ratios. */
    if (ratio <= ALGORITHM_COUNT && program_get(ratio)->ratio == ratio) {
        return ratio;
    }
    return 0;
}

Why topic_why(const Position *position) {
    const View *view = &position->view;
    const Topic *topic = topic_at(view->why.topic);
    Why why = {.n = position->n,
               .ratio = view->why.ratio,
               .algorithm = algorithm_with_ratio(position->algorithm, view->why.ratio),
               .fork = view->why.fork,
               .sum = view->why.sum};
    /* Frame 0 is the menu, which gets the Why of frame 1. */
    uint64_t frames_before = view->why.frame > 0 ? view->why.frame - 1 : 0;
    while (why.idea < topic->idea_count - 1 &&
           frames_before >= topic_frames(topic, &why, why.idea)) {
        frames_before -= topic_frames(topic, &why, why.idea);
        why.idea++;
    }
    why.item = frames_before;
    return with_subject(topic, why);
}

Why topic_why_at(const Topic *topic, Why why, int idea) {
    why.idea = idea;
    why.item = 0;
    return with_subject(topic, why);
}
