// The window, with ways to read what a lesson puts on the screen.
#pragma once

#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/teaching.h"
#include "tests/support/window/window_test.h"

#include <QLabel>

namespace cannonball::test {

inline std::filesystem::path frozenLesson() {
    return sourcePath("tests/frozen/lesson-1.cannonball");
}

class LessonTest : public WindowTest {
protected:
    app::Teaching& teaching() { return *window().findChild<app::Teaching*>(); }
    app::Tour& tour() { return teaching().tour(); }
    app::OpenDocument& document() { return workspace().document(); }

    void openLesson(const QString& what) {
        shell().openLesson(what);
        settle();
    }
    /// Empty unless it is on the screen.
    QString heading() { return shownText("lessonHeading"); }
    QString caption() { return shownText("lessonText"); }
    QStringList titles() {
        QStringList titles;
        for (const app::LessonScene& scene : tour().lesson().scenes) {
            titles << scene.words.title;
        }
        return titles;
    }
    void paint(Site site, Demand demand) {
        workspace().select(site);
        shell().toolbox->setSelectionDemand(demand);
        settle();
    }
    /// Saves the document, opens another, and opens the saved one.
    void saveAndReopen() {
        const QString path = qPath(folder / "saved.cannonball");
        ASSERT_TRUE(window().files().saveTo(path));
        load(Stack());
        window().files().openAtOnce(path);
        settle();
    }

private:
    QString shownText(const char* name) {
        const auto* label = window().findChild<QLabel*>(name);
        return label->isVisible() ? app::plainOf(label->text()).remove(u'\u2060') : QString();
    }
};

} // namespace cannonball::test
