// A scene's spotlight may be a question to the run, such as "which is the heaviest clique?". Its rings are
// then right on any stack.
#pragma once

#include "app/features/lessons/placeholders.h"

namespace cannonball::app {

struct RingQuestion {
    /// In a lesson file.
    const char* name;
    /// For the legend.
    const char* meaning;
    std::vector<Site> (*answer)(const TextSubject&);
};

/// The first, "none", leaves the spotlight's balls as they were stored.
const std::vector<RingQuestion>& ringQuestions();

bool borrows(const Coloring& coloring, BallId id);

/// The subject's view, with the answer to this one of them in its spotlight.
ViewState withAnswer(std::size_t question, const TextSubject& subject);

} // namespace cannonball::app
