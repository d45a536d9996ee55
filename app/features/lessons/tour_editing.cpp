#include "app/features/lessons/tour.h"

#include "app/base/text.h"
#include "app/features/lessons/lesson_format.h"

namespace cannonball::app {
namespace {

LessonScene& sceneAt(Lesson& lesson, int index) {
    return lesson.scenes.at(static_cast<std::size_t>(index));
}

} // namespace

QString Tour::obstacle() const {
    if (!fault_.isEmpty()) {
        return "This document's lesson cannot be read, so it cannot be changed. " + fault_;
    }
    if (workspace_.stack().size() > instantBalls) {
        return QString("A scene holds at most %1, so that it comes up at once.")
            .arg(counted(instantBalls, "ball"));
    }
    return {};
}

void Tour::capture(LessonScene& scene, Lesson& lesson) {
    const QString old = std::exchange(scene.stack, lesson.enter(workspace_.stack()));
    lesson.release(old);
    scene.method = workspace_.solver().method();
    scene.asPrinted = workspace_.solver().asPrinted();
    scene.view = workspace_.view();
    scene.channels.clear();
    // Opening a lesson runs no rule and reads no other file, so the scene keeps what they came to.
    if (const MethodInfo& method = workspace_.solver().info(); !method.listed || method.name == "rule") {
        own_ = workspace_.coloring();
        for (BallId id = 0; own_ && id < own_->stack().size(); ++id) {
            if (own_->stack().demand(id) > 0) {
                scene.channels[own_->stack().site(id)] = own_->channels(id);
            }
        }
        scene.method = Method::Paper;
        scene.view.moment = {scene.view.moment.step >= 1 ? Moment::result : Moment::input};
    }
    scene.camera = workspace_.camera();
    scene.fit = workspace_.framed();
    scene = asStored(scene, lesson);
}

void Tour::add(const SceneWords& words) {
    if (!obstacle().isEmpty()) {
        Q_EMIT workspace_.problem(obstacle());
        return;
    }
    Lesson lesson = lesson_;
    const int index = current() ? *current_ + 1 : lesson.sceneCount();
    const auto scene = lesson.scenes.insert(lesson.scenes.begin() + index, {.words = words});
    capture(*scene, lesson);
    if (words.question > 0) {
        scene->view.spotlight = {};
    }
    authoring_ = true;
    record({"Add Scene", std::move(lesson), {}, index});
}

void Tour::reword(const SceneWords& words) {
    if (!current() || words == scene()->words) {
        return;
    }
    Lesson lesson = lesson_;
    LessonScene& scene = sceneAt(lesson, *current_);
    if (words.question != scene.words.question) {
        scene.view.spotlight = {};
    }
    scene.words = words;
    record({"Edit Scene", std::move(lesson), {}, current_});
    followColoring();
}

void Tour::retake() {
    if (!obstacle().isEmpty()) {
        Q_EMIT workspace_.problem(obstacle());
    } else if (current()) {
        Lesson lesson = lesson_;
        capture(sceneAt(lesson, *current_), lesson);
        record({"Update Scene", std::move(lesson), {}, current_});
    }
}

void Tour::shift(int by) {
    if (!current() || *current_ + by < 0 || *current_ + by >= lesson_.sceneCount()) {
        return;
    }
    Lesson lesson = lesson_;
    std::swap(sceneAt(lesson, *current_), sceneAt(lesson, *current_ + by));
    record({"Move Scene", std::move(lesson), {}, *current_ + by});
}

void Tour::remove() {
    if (!current()) {
        return;
    }
    Lesson lesson = lesson_;
    lesson.scenes.erase(lesson.scenes.begin() + *current_);
    lesson.release(scene()->stack);
    if (lesson.scenes.empty()) {
        record({"Remove Scene", std::move(lesson)});
        return;
    }
    const int next = std::min(*current_, lesson.sceneCount() - 1);
    const Stack stack = lesson.stackOf(lesson.scene(next));
    record(makingWay({"Remove Scene", std::move(lesson), stack, next, true}));
}

} // namespace cannonball::app
