#include "app/features/lessons/lesson.h"

#include "engine/methods/given/given.h"

#include <algorithm>

namespace cannonball::app {

std::shared_ptr<const Coloring> ownColoring(const LessonScene& scene, const Stack& stack) {
    if (scene.channels.empty()) {
        return nullptr;
    }
    ClaimedColoring claim;
    claim.stacking = stack.stacking();
    for (const Ball& ball : stack.balls()) {
        const auto own = scene.channels.find(ball.site);
        const Ranges channels = own == scene.channels.end() ? Ranges() : own->second;
        claim.add(ball, {channels.data(), channels.size()});
    }
    return givenColoring(stack, claim);
}

bool Lesson::shows(const Stack& stack) const {
    return std::ranges::any_of(scenes, [&](const LessonScene& scene) { return stackOf(scene) == stack; });
}

bool Lesson::holds(const Stack& stack) const {
    return shows(stack) ||
           std::ranges::any_of(kept, [&](const KeptStack& entry) { return stacks.at(entry.stack) == stack; });
}

QString Lesson::enter(const Stack& stack) {
    for (const auto& [name, known] : stacks) {
        if (known == stack && (known.labels() == stack.labels() || stack.labels().empty())) {
            return name;
        }
    }
    const QJsonObject written = source["stacks"].toObject();
    for (int number = 1;; ++number) {
        QString name = QString("stack-%1").arg(number);
        if (!stacks.contains(name) && !written.contains(name)) {
            stacks.emplace(name, stack);
            return name;
        }
    }
}

void Lesson::release(const QString& name) {
    const auto uses = [&](const auto& user) { return user.stack == name; };
    if (std::ranges::none_of(scenes, uses) && std::ranges::none_of(kept, uses)) {
        stacks.erase(name);
    }
}

} // namespace cannonball::app
