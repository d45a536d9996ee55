// The open document's lesson, and the place in it. A scene's stack becomes the document's, so every tool
// works on it. A stack of the user's that has to make way is kept in the lesson, where it is saved with the
// rest.
#pragma once

#include "app/features/lessons/lesson.h"
#include "app/workspace/workspace.h"

#include <optional>

namespace cannonball::app {

class Tour : public QObject {
    Q_OBJECT

public:
    explicit Tour(Workspace& workspace, QObject* parent = nullptr);

    /// It has no scenes if the document has no lesson, or a broken one.
    const Lesson& lesson() const { return lesson_; }
    /// Why the document's lesson cannot be read, or empty. Such a lesson is saved as it is, and cannot be
    /// edited.
    QString fault() const { return fault_; }
    QString title() const;
    /// The scene on show, if the lesson is under way.
    std::optional<int> current() const;
    const LessonScene* scene() const;
    /// Until another document is opened.
    void markShipped() { shipped_ = true; }
    bool inShippedLesson() const { return shipped_ && current(); }
    /// The scene's text as HTML, with the numbers of the stack on show.
    QString text() const;
    /// Whether the scene on show has just been added. Its author then goes on through the run's steps.
    bool authoring() const { return authoring_ && current(); }
    /// Whether the last move had to keep a stack of the user's.
    bool justKept() const { return justKept_; }
    /// Whether the stack or the method is no longer the scene's.
    bool strayed() const;

    /// Walking is no edit: it does not make the document modified.
    void show(int index);
    /// Returns whether it moved. Going forward starts a lesson that is not under way.
    bool walk(int by);
    /// Drops what was painted in this scene. It can be undone.
    void restore();
    /// Gives back the stack from before the lesson.
    void leave();
    void bringBack(int keptIndex);
    void forgetKept();

    /// Why the present view cannot become a scene, or empty.
    QString obstacle() const;
    /// These are one undo each. A new scene comes after the one on show; the others act on that one.
    void add(const SceneWords& words);
    void reword(const SceneWords& words);
    void retake();
    void shift(int by);
    void remove();

Q_SIGNALS:
    void changed();
    /// A scene is about to set the view, or has just done so.
    void aboutToStage();
    void staged();

private:
    /// A new state of the document, and the scene that is on show in it.
    struct Move {
        QString verb;
        std::optional<Lesson> lesson;
        std::optional<Stack> stack;
        std::optional<int> scene;
        bool stages = false;
        bool keeps = false;
    };

    void startOver();
    ViewState sceneView() const;
    ViewState stagedView() const;
    void followColoring();
    Move makingWay(Move move) const;
    void record(const Move& move);
    void travel(const Move& move);
    void arrive(std::optional<int> index, bool stages);
    void capture(LessonScene& scene, Lesson& lesson);

    Workspace& workspace_;
    /// The lesson as the document had it.
    std::optional<std::string> json_;
    Lesson lesson_;
    QString fault_;
    std::optional<int> current_;
    std::optional<Stack> before_;
    /// The scene's own channels, if it has any.
    std::shared_ptr<const Coloring> own_;
    /// The spotlight that the scene put up last.
    Spotlight rings_;
    bool shipped_ = false;
    bool authoring_ = false;
    bool justKept_ = false;
};

} // namespace cannonball::app
