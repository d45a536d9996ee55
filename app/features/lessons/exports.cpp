#include "app/features/lessons/exports.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/lessons/lesson_handout.h"
#include "app/features/lessons/web/web_page.h"
#include "app/shell/export_actions.h"

namespace cannonball::app {
namespace {

/// It owns what it reads, so it can be called on another thread while the user works on.
using DeckRecipe = std::function<Deck(const Progress&)>;

DeckRecipe deckRecipe(Workspace& workspace, const Tour& tour, bool ofLesson) {
    if (ofLesson) {
        return [lesson = tour.lesson(), title = tour.title()](const Progress& progress) {
            return deckOfLesson(lesson, title, progress);
        };
    }
    return [deck = deckOfSteps(workspace, tour.title())](const Progress&) { return deck; };
}

bool hasLesson(const Tour& tour) {
    return tour.lesson().sceneCount() > 0;
}

void exportHandout(Shell& shell, const Tour& tour, bool ofLesson) {
    const DeckRecipe recipe = deckRecipe(*shell.workspace, tour, ofLesson);
    if (const QString path = shell.exports->askPath("Export a Handout", "handout", {"PDF (*.pdf)"});
        !path.isEmpty()) {
        shell.exports->write(path, [recipe, path](const Progress& progress) {
            saveHandout(handoutOf(recipe(progress), progress), path, progress);
        });
    }
}

void exportWebPage(Shell& shell, const Tour& tour) {
    const DeckRecipe recipe = deckRecipe(*shell.workspace, tour, hasLesson(tour));
    if (const QString path = shell.exports->askPath("Export a Web Page", {}, {"Web page (*.html)"});
        !path.isEmpty()) {
        shell.exports->write(path, [recipe, path](const Progress& progress) {
            saveWebPage(recipe(progress), path, progress);
        });
    }
}

} // namespace

void addDeckExports(Shell& shell, Tour& tour) {
    QMenu& menu = *shell.exportMenu;
    QAction* steps =
        addCommand(menu, {.text = "&Handout of the Steps…", .help = "A PDF with a page for each step"},
                   [&] { exportHandout(shell, tour, false); });
    QAction* scenes =
        addCommand(menu, {.text = "Handout of the L&esson…", .help = "A PDF with a page for each scene"},
                   [&] { exportHandout(shell, tour, true); });
    QAction* page =
        addCommand(menu,
                   {.text = "&Web Page…",
                    .help = QString("The lesson, or else the steps, as one file for any browser. Up to %1")
                                .arg(counted(mostBallsOnAPage, "ball"))},
                   [&] { exportWebPage(shell, tour); });
    shell.lessonsMenu->addActions({scenes, page});
    keepUp(&tour, &Tour::changed, &menu, [&shell, &tour, steps, scenes, page] {
        steps->setEnabled(shell.workspace->coloring() != nullptr);
        scenes->setEnabled(hasLesson(tour));
        page->setEnabled(steps->isEnabled() || scenes->isEnabled());
    });
    shell.writers["html"] = [&](const QString& path) {
        // The steps are no stand-in for a lesson that was asked for.
        if (!tour.fault().isEmpty()) {
            throw InputError(shell.workspace->document().path().toStdString(), 0, tour.fault().toStdString());
        }
        saveWebPage(deckRecipe(*shell.workspace, tour, hasLesson(tour))({}), path);
    };
}

} // namespace cannonball::app
