#include "app/features/lessons/lesson_handout.h"

#include "app/features/lessons/placeholders.h"
#include "app/look/captions.h"
#include "app/look/compose.h"
#include "engine/methods/method.h"

namespace cannonball::app {
namespace {

/// `coloring` is the last page's, and becomes this one's: a search is not run twice for two scenes in a row.
HandoutPage pageOfScene(const LessonScene& scene, const Stack& stack,
                        std::shared_ptr<const Coloring>& coloring, const Progress& progress) {
    ViewState view = scene.view;
    const bool asPrinted = scene.asPrinted && scene.method == Method::Paper;
    try {
        if (!coloring || coloring->stack() != stack || coloring->method() != scene.method ||
            coloring->asPrinted() != asPrinted) {
            coloring =
                color(stack, {.method = scene.method, .asPrinted = asPrinted, .progress = {progress.stop}});
        }
    } catch (const NotApplicable& refusal) {
        coloring.reset();
        view.spotlight = {refusal.witness(), Halo::Failing, false, "rules out this method"};
    }
    const bool colored = coloring && view.moment.step >= 1;
    return {scene.title, fillPlaceholders(scene.text, {stack, coloring.get(), scene.view}),
            colored ? figuresAt(*coloring, view.moment) : describeStack(stack),
            std::make_shared<const Picture>(composePicture(Styler(stack, coloring, view, {}))), scene.camera};
}

} // namespace

Handout handoutOf(const Lesson& lesson, const QString& title, const Progress& progress) {
    Handout handout{.title = title};
    std::shared_ptr<const Coloring> coloring;
    for (const LessonScene& scene : lesson.scenes) {
        handout.pages.push_back(pageOfScene(scene, lesson.stackOf(scene), coloring, progress));
        progress.checkpoint(static_cast<double>(handout.pages.size()) / lesson.sceneCount());
    }
    return handout;
}

} // namespace cannonball::app
