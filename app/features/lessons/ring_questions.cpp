#include "app/features/lessons/ring_questions.h"

#include <algorithm>

namespace cannonball::app {
namespace {

std::vector<Site> ballsWhere(const TextSubject& subject, const std::function<bool(BallId)>& test) {
    std::vector<Site> sites;
    for (BallId id = 0; subject.coloring != nullptr && id < subject.stack.size(); ++id) {
        if (subject.stack.demand(id) > 0 && test(id)) {
            sites.push_back(subject.stack.site(id));
        }
    }
    return sites;
}

bool hasFocusedBall(const TextSubject& subject) {
    return subject.view.focus && subject.stack.demandAt(*subject.view.focus) > 0;
}

std::vector<Site> kappaTriangleOf(const TextSubject& subject) {
    if (!hasFocusedBall(subject)) {
        return {};
    }
    const Stack& stack = subject.stack;
    const auto corners = std::ranges::max(
        trianglesAt(stack.stacking(), *subject.view.focus), {},
        [&](const std::array<Site, 2>& pair) { return stack.demandAt(pair[0]) + stack.demandAt(pair[1]); });
    return {*subject.view.focus, corners[0], corners[1]};
}

std::vector<Site> neighborsOfFocus(const TextSubject& subject) {
    std::vector<Site> sites;
    if (hasFocusedBall(subject)) {
        for (const Site site : subject.stack.stacking().neighbors(*subject.view.focus)) {
            if (subject.stack.demandAt(site) > 0) {
                sites.push_back(site);
            }
        }
    }
    return sites;
}

} // namespace

const std::vector<RingQuestion>& ringQuestions() {
    using S = const TextSubject&;
    static const std::vector<RingQuestion> questions{
        {"none", "", [](S s) { return s.view.spotlight.balls; }},
        {"heaviest-ball", "a largest demand", [](S s) { return heaviestClique(s.stack, 1); }},
        {"heaviest-edge", "the heaviest edge", [](S s) { return heaviestClique(s.stack, 2); }},
        {"heaviest-triangle", "the heaviest triangle", [](S s) { return heaviestClique(s.stack, 3); }},
        {"heaviest-clique", "the heaviest clique", [](S s) { return heaviestClique(s.stack); }},
        {"kappa-triangle", "the triangle that sets κ", kappaTriangleOf},
        {"neighbors", "the selected ball’s neighbors", neighborsOfFocus},
        {"in-need", "the balls still in need",
         [](S s) {
             return ballsWhere(s, [&](BallId id) { return remainingAt(*s.coloring, id, s.view.moment) > 0; });
         }},
        {"borrowers", "the balls that borrow",
         [](S s) { return ballsWhere(s, [&](BallId id) { return borrows(*s.coloring, id); }); }},
    };
    return questions;
}

bool borrows(const Coloring& coloring, BallId id) {
    return std::ranges::any_of(coloring.grants(id), [&](const Grant& grant) {
        return grant.palette < baseColorCount && grant.palette != coloring.group(id);
    });
}

ViewState withAnswer(std::size_t question, const TextSubject& subject) {
    ViewState view = subject.view;
    view.spotlight.balls = ringQuestions().at(question).answer(subject);
    if (question > 0 && view.spotlight.text.isEmpty()) {
        view.spotlight.text = ringQuestions().at(question).meaning;
    }
    return view;
}

} // namespace cannonball::app
