#include "app/features/lessons/tour.h"

#include "app/base/text.h"
#include "app/features/lessons/fields.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/lesson_format.h"
#include "app/features/lessons/ring_questions.h"
#include "engine/io/files.h"
#include "engine/io/json_place.h"

#include <algorithm>

namespace cannonball::app {
namespace {

/// "Line 12: ", or nothing for a document that has no file to look at.
QString lineLabel(const QString& path, const FieldError& error) {
    try {
        const std::size_t line = lineOfValue(readFile(toPath(path)), error.pointer().toStdString());
        return line > 0 ? QString("Line %1: ").arg(line) : QString();
    } catch (const InputError&) {
        return {};
    }
}

/// What a scene switched on must not carry over to the user's own stack.
void useUsualMethod(Workspace& workspace) {
    workspace.solver().setMethod(Method::Paper);
    workspace.solver().setAsPrinted(false);
}

void takeOutKept(Lesson& lesson, std::vector<KeptStack>::iterator entry) {
    const QString name = entry->stack;
    lesson.kept.erase(entry);
    lesson.release(name);
}

} // namespace

Tour::Tour(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    connect(&workspace.document(), &OpenDocument::detailsChanged, this, &Tour::changed);
    workspace.document().onLoad(this, [this] { startOver(); });
    connect(&workspace, &Workspace::coloringChanged, this, [this] {
        justKept_ = false;
        followColoring();
        Q_EMIT changed();
    });
    startOver();
}

void Tour::startOver() {
    before_.reset();
    shipped_ = false;
    if (std::exchange(current_, std::nullopt)) {
        useUsualMethod(workspace_);
    }
    json_ = lessonJsonOf(workspace_.document().contents());
    lesson_ = {};
    fault_.clear();
    try {
        lesson_ = json_ ? readLesson(*json_) : Lesson();
    } catch (const FieldError& error) {
        fault_ = sentence(lineLabel(workspace_.document().path(), error) + qString(error.what()));
    }
    Q_EMIT changed();
}

ViewState Tour::sceneView() const {
    return withAnswer(scene()->words.question,
                      {workspace_.stack(), workspace_.coloring().get(), scene()->view});
}

/// Rings on fixed balls say nothing about another stack.
ViewState Tour::stagedView() const {
    ViewState view = sceneView();
    if (scene()->words.question == 0 && workspace_.stack() != lesson_.stackOf(*scene())) {
        view.spotlight = {};
    }
    return view;
}

/// An edit puts the spotlight out. This lights it again, unless someone else has taken it.
void Tour::followColoring() {
    const Spotlight& shown = workspace_.view().spotlight;
    if (current() && !authoring_ && (shown.balls.empty() || shown == rings_)) {
        rings_ = stagedView().spotlight;
        if (rings_ != shown) {
            workspace_.changeView([this](ViewState& view) { view.spotlight = rings_; });
        }
    }
}

QString Tour::title() const {
    const QString title = qString(workspace_.document().contents().title).simplified();
    return title.isEmpty() ? workspace_.document().name() : title;
}

std::optional<int> Tour::current() const {
    return current_ && *current_ < lesson_.sceneCount() ? current_ : std::nullopt;
}

const LessonScene* Tour::scene() const {
    return current() ? &lesson_.scene(*current_) : nullptr;
}

QString Tour::text() const {
    if (!current()) {
        return {};
    }
    return htmlOfText(scene()->words.text, {workspace_.stack(), workspace_.coloring().get(), sceneView()},
                      workspace_.solver().job().running() ? "…" : "?");
}

bool Tour::strayed() const {
    const Solver& solver = workspace_.solver();
    if (current() && !scene()->channels.empty()) {
        return workspace_.coloring() != own_;
    }
    return current() && (workspace_.stack() != lesson_.stackOf(*scene()) ||
                         solver.method() != scene()->method || solver.asPrinted() != scene()->asPrinted);
}

void Tour::show(int index) {
    if (!current()) {
        before_ = workspace_.stack();
    }
    travel(makingWay(
        {QString("Go to Scene %1").arg(index + 1), {}, lesson_.stackOf(lesson_.scene(index)), index, true}));
}

bool Tour::walk(int by) {
    const int next = current().value_or(-1) + by;
    if (next < 0 || next >= lesson_.sceneCount()) {
        return false;
    }
    show(next);
    return true;
}

void Tour::restore() {
    if (const LessonScene* shown = scene()) {
        const Move move{"Restore Scene", {}, lesson_.stackOf(*shown), current_, true};
        // Without a change to the stack there is nothing to undo.
        *move.stack == workspace_.stack() ? arrive(current_, true) : record(move);
    }
}

void Tour::leave() {
    Move move{"Leave Lesson"};
    Lesson lesson = lesson_;
    const auto own = std::ranges::find_if(
        lesson.kept, [&](const KeptStack& kept) { return lesson.stacks.at(kept.stack) == before_; });
    if (own != lesson.kept.end()) {
        takeOutKept(lesson, own);
        move = makingWay({move.verb, std::move(lesson), before_});
    } else if (before_ && own_ && workspace_.coloring() == own_) {
        move.stack = before_; // A scene's own channels make no sense without its words.
    }
    travel(move);
    if (move.stack) {
        useUsualMethod(workspace_);
    }
    workspace_.changeView([&](ViewState& view) {
        view.spotlight = {};
        view.marks.clear();
        view.markTexts.clear();
        if (move.stack) {
            view = {.painting = view.painting, .ghosts = view.ghosts, .origin = middleOf(*move.stack)};
        }
    });
    if (move.stack) {
        workspace_.fit();
    }
}

void Tour::bringBack(int keptIndex) {
    Lesson lesson = lesson_;
    const auto entry = lesson.kept.begin() + keptIndex;
    const Stack stack = lesson.stacks.at(entry->stack);
    takeOutKept(lesson, entry);
    travel(makingWay({"Bring Back Stack", std::move(lesson), stack, current()}));
    workspace_.changeView([&](ViewState& view) {
        view.origin = middleOf(stack);
        view.hiddenLayers.clear();
        view.marks.clear();
        view.markTexts.clear();
    });
    workspace_.fit();
}

void Tour::forgetKept() {
    Lesson lesson = lesson_;
    while (!lesson.kept.empty()) {
        takeOutKept(lesson, lesson.kept.begin());
    }
    record({"Forget Kept Stacks", std::move(lesson), {}, current()});
}

/// Adds to a move that the stack on show is kept, if the move would otherwise lose it.
Tour::Move Tour::makingWay(Move move) const {
    const Stack& shown = workspace_.stack();
    if (shown != *move.stack && shown.vertexCount() > 0 && !lesson_.holds(shown)) {
        Lesson& lesson = move.lesson ? *move.lesson : move.lesson.emplace(lesson_);
        const QString label =
            current() ? QString("Painted in “%1”").arg(plainOf(htmlWithMath(scene()->words.title)))
                      : "Before the lesson";
        lesson.kept.push_back({label, lesson.enter(shown), {}});
        move.keeps = true;
    }
    return move;
}

void Tour::record(const Move& move) {
    OpenDocument& document = workspace_.document();
    document.history().beginMacro(move.verb);
    // An arrival stands at each end of the move, so that the scene is set last in either direction.
    const auto recordArrival = [&](std::optional<int> scene, bool goingForward) {
        document.record({}, [this, scene, stages = move.stages, goingForward](bool forward) {
            if (forward == goingForward) {
                arrive(scene, stages);
            }
        });
    };
    recordArrival(current(), false);
    if (move.lesson) {
        // Lessons share their stacks, so the history holds no copy of one.
        Lesson rewritten = *move.lesson;
        rewritten.edited = true;
        document.record({}, [this, other = std::move(rewritten)](bool) mutable {
            std::swap(lesson_, other);
            workspace_.document().setExtra(lessonKey, lesson_.edited ? lessonJson(lesson_) : json_);
        });
    }
    if (move.stack) {
        document.replaceStack(move.verb, *move.stack);
    }
    recordArrival(move.scene, true);
    document.history().endMacro();
    if (move.keeps) {
        justKept_ = true;
        Q_EMIT workspace_.notice("Your own stack is safe: Lessons ▸ Kept Stacks brings it back.");
        Q_EMIT changed();
    }
}

/// A move after which the file on the disk still holds all that it did.
void Tour::travel(const Move& move) {
    if (!move.lesson && (!move.stack || *move.stack == workspace_.stack())) {
        arrive(move.scene, move.stages);
        return;
    }
    QUndoStack& history = workspace_.document().history();
    const bool clean = history.isClean();
    const bool nothingToUndo = history.index() == 0;
    record(move);
    // The edits before a move can only be undone through it. Where there are none, it need not be remembered.
    if (clean && nothingToUndo) {
        history.clear();
    } else if (clean) {
        history.setClean();
    }
}

void Tour::arrive(std::optional<int> index, bool stages) {
    current_ = index;
    justKept_ = false;
    if (stages && current()) {
        authoring_ = false;
        Q_EMIT aboutToStage();
        workspace_.solver().setMethod(scene()->method);
        workspace_.solver().setAsPrinted(scene()->asPrinted);
        own_ = ownColoring(*scene(), lesson_.stackOf(*scene()));
        workspace_.solver().adopt(own_);
        const ViewState view = stagedView();
        rings_ = view.spotlight;
        workspace_.glideTo(view, scene()->camera, scene()->fit);
        Q_EMIT staged();
    }
    Q_EMIT changed();
}

} // namespace cannonball::app
