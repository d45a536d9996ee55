#include "app/features/lessons/scene_list.h"

#include "app/base/controls.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/scene_dialog.h"
#include "app/look/captions.h"
#include "app/workspace/player.h"

#include <QToolButton>

namespace cannonball::app {

SceneList::SceneList(Shell& shell, Tour& tour, QMenu& menu)
    : QWidget(shell.window), shell_(shell), tour_(tour), list_(new QListWidget) {
    list_->setAccessibleName("Scenes");
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QBoxLayout* row = newRow({}, {.spacing = 0});
    const auto command = [&](const QString& text, const QString& brief, const std::function<void()>& act) {
        QAction* action = menu.addAction(text, this, act);
        action->setIconText(brief);
        action->setToolTip(QString(text).remove('&').remove(u'…'));
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAccessibleName(action->toolTip());
        button->setAutoRaise(true);
        row->addWidget(button);
        return action;
    };
    command("&Add This View as a Scene…", "Add", [this] { addScene(); })->setShortcut(Qt::Key_F9);
    onScene_ << command("&Edit Scene's Text…", "Edit", [this] { editScene(); });
    onScene_ << command("&Update Scene to This View", "Update", [this] { tour_.retake(); });
    earlier_ = command("Move Scene Earl&ier", "↑", [this] { tour_.shift(-1); });
    later_ = command("Move Scene La&ter", "↓", [this] { tour_.shift(1); });
    onScene_ << command("&Remove Scene", "Remove", [this] { tour_.remove(); });
    row->addStretch();
    setLayout(newColumn({list_, row}, {.margins = {4, 4, 4, 4}}));
    shell.tabs->addTab(this, "Scenes");

    connect(list_, &QListWidget::currentRowChanged, this, [this](int index) {
        // A list takes its first row when it gets the focus, which is no wish to start the lesson.
        if (index >= 0 && tour_.current()) {
            tour_.show(index);
        }
    });
    const auto start = [this] {
        if (!tour_.current()) {
            tour_.show(list_->currentRow());
        }
    };
    connect(list_, &QListWidget::itemClicked, this, start);
    connect(list_, &QListWidget::itemActivated, this, start);
    connect(list_, &QListWidget::itemDoubleClicked, this, &SceneList::editScene);
    connect(&tour, &Tour::changed, this, &SceneList::refresh);
    refresh();
}

void SceneList::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    list_->scrollToItem(list_->currentItem());
}

void SceneList::addScene() {
    Workspace& workspace = *shell_.workspace;
    if (!tour_.obstacle().isEmpty()) {
        Q_EMIT workspace.problem(tour_.obstacle());
        return;
    }
    shell_.player->setPlaying(false);
    const std::shared_ptr<const Coloring> coloring = workspace.coloring();
    const SceneWords draft = coloring ? SceneWords{headingAt(*coloring, workspace.view().moment), "{caption}"}
                                      : SceneWords{"Scene", workspace.solver().refusal()};
    if (const auto words = askSceneWords(*shell_.window, "Add Scene", draft,
                                         {workspace.stack(), coloring.get(), workspace.view()})) {
        tour_.add(*words);
        shell_.tabs->setCurrentWidget(this);
    }
}

void SceneList::editScene() {
    if (!tour_.current()) {
        return;
    }
    shell_.player->setPlaying(false);
    const LessonScene scene = *tour_.scene();
    const std::shared_ptr<const Coloring> coloring = shell_.workspace->coloring();
    if (const auto words = askSceneWords(*shell_.window, "Edit Scene", scene.words,
                                         {shell_.workspace->stack(), coloring.get(), scene.view})) {
        tour_.reword(*words);
    }
}

void SceneList::refresh() {
    const Lesson& lesson = tour_.lesson();
    const std::optional<int> current = tour_.current();
    const QSignalBlocker quiet(list_);
    // The items stay, because this may run inside one of their signals.
    while (list_->count() > lesson.sceneCount()) {
        delete list_->takeItem(list_->count() - 1);
    }
    for (int i = 0; i < lesson.sceneCount(); ++i) {
        if (i == list_->count()) {
            list_->addItem(QString());
        }
        list_->item(i)->setText(
            QString("%1. %2").arg(i + 1).arg(plainOf(htmlWithMath(lesson.scene(i).words.title))));
    }
    list_->setCurrentRow(current.value_or(-1));
    for (QAction* action : onScene_) {
        action->setEnabled(current.has_value());
    }
    earlier_->setEnabled(current > 0);
    later_->setEnabled(current && *current < lesson.sceneCount() - 1);
    shell_.tabs->setTabVisible(shell_.tabs->indexOf(this), lesson.sceneCount() > 0);
}

} // namespace cannonball::app
