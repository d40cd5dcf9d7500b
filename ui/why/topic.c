#include "ui/why/topic.h"

const Topic *topic_at(int index) {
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

Why topic_why(const Position *position) {
    const View *view = &position->view;
    const Topic *topic = topic_at(view->why.topic);
    Why why = {position->n, view->why.ratio, .item = view->why.frame - (view->why.frame > 0),
               .fork = view->why.fork, .sum = view->why.sum};
    if (program_get(position->algorithm)->ratio == why.ratio) {
        why.algorithm = position->algorithm;
    } else if (why.ratio <= ALGORITHM_COUNT && program_get(why.ratio)->ratio == why.ratio) {
        why.algorithm = why.ratio;
    }
    while (why.idea < topic->idea_count - 1 && why.item >= topic_frames(topic, &why, why.idea)) {
        why.item -= topic_frames(topic, &why, why.idea++);
    }
    return with_subject(topic, why);
}

Why topic_why_at(const Topic *topic, Why why, int idea) {
    why.idea = idea;
    why.item = 0;
    return with_subject(topic, why);
}
