#include "app/window/main_window.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/base/theme.h"
#include "app/charts/spectrum_strip.h"
#include "app/features/editing/layers_panel.h"
#include "app/features/editing/tool_bar.h"
#include "app/features/files/file_menu.h"
#include "app/features/files/recovery_offer.h"
#include "app/shell/panels.h"
#include "app/view/stack_view.h"
#include "app/window/features.h"
#include "app/window/key_router.h"
#include "app/window/status_line.h"
#include "app/window/step_bar.h"
#include "app/window/view_controls.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>

namespace cannonball::app {
namespace {

QSplitter* thinSplitter(Qt::Orientation orientation) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(1); // Qt widens the area that the mouse can grab.
    splitter->setChildrenCollapsible(false);
    return splitter;
}

} // namespace

MainWindow::MainWindow() {
    shell_.window = this;
    Workspace& workspace = *(shell_.workspace = new Workspace(this));
    setDarkTheme(prefersDarkTheme());
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    shell_.player = new Player(workspace, this);
    shell_.toolbox = new Toolbox(workspace, this);
    shell_.view = new StackView(workspace, *shell_.toolbox);
    files_ = new FileActions(workspace, *this);
    shell_.mayDiscard = [this] { return files_->mayDiscard(); };
    shell_.openAtOnce = [this](const QString& path) { files_->openAtOnce(path); };
    shell_.exports = new ExportActions(workspace, *shell_.view, *this);
    autosave_ = new Autosave(workspace, *files_, this);
    new KeyRouter(*this, *shell_.view);

    shell_.exportMenu =
        fillFileMenu(*menuBar()->addMenu("&File"), workspace, *files_, *shell_.exports, *this);
    QMenu& editMenu = *menuBar()->addMenu("&Edit");
    QMenu& layersMenu = *menuBar()->addMenu("&Layers");
    shell_.viewMenu = menuBar()->addMenu("&View");
    shell_.stepsMenu = menuBar()->addMenu("&Steps");
    fillExamplesMenu(*menuBar()->addMenu("E&xamples"), *files_);
    shell_.lessonsMenu = menuBar()->addMenu("Less&ons");
    shell_.helpMenu = menuBar()->addMenu("&Help");

    QToolBar* toolBar = makeToolBar(shell_, editMenu);
    addToolBar(toolBar);
    shell_.viewMenu->addSeparator();
    auto* panelsMenu = new QMenu("&Panels", this);
    Panels& panels = *(shell_.panels = new Panels(*panelsMenu, this));
    auto* layers = new LayersPanel(workspace, *shell_.toolbox, panels, layersMenu);
    QSplitter* columns = thinSplitter(Qt::Horizontal);
    columns->addWidget(layers);
    columns->addWidget(makeMiddle());
    columns->addWidget(makeRightSide());
    columns->setStretchFactor(1, 1);
    panels.add("columns", *columns, {250, 680, 350});
    panels.add("&Layers", {"Ctrl+1"}, *layers, Panels::Use::Editing);
    panels.add("&Inspector", {"Ctrl+2"}, *shell_.inspectorArea->parentWidget(), Panels::Use::Watching);
    panels.add("&Tabs", {"Ctrl+3"}, *shell_.tabs, Panels::Use::Editing);
    constexpr int lowScreen = 640; // On it the balls need the room.
    panels.add("&Spectrum", {"Ctrl+4"}, *shell_.spectrum, Panels::Use::Watching,
               screen()->availableSize().height() > lowScreen);
    panels.add("Tool &Bar", {"Ctrl+5"}, *toolBar, Panels::Use::Editing);
    panels.allowTrade(*shell_.view, layers->map());
    auto* stepBar = new StepBar(workspace, *shell_.player, *shell_.stepsMenu);
    shell_.stepOptions = stepBar->options();
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(newColumn({{columns, 1}, stepBar}, tightBox));
    setStatusBar(new StatusLine(workspace, *shell_.toolbox, *this));
    shell_.chrome << menuBar() << toolBar << layers << columns->widget(2) << stepBar << statusBar();

    installFeatures(shell_);
    shell_.viewMenu->addSeparator();
    shell_.viewMenu->addMenu(panelsMenu);
    addSwitch(*shell_.viewMenu, {"&Dark Theme"}, [this](bool dark) {
        rememberTheme(dark);
        setDarkTheme(dark);
    })->setChecked(prefersDarkTheme());
    for (const QAction* title : menuBar()->actions()) {
        adoptShortcuts(*title->menu());
    }
    connect(&workspace, &Workspace::problem, this, [this](const QString& text) { showProblem(*this, text); });
    const OpenDocument& document = workspace.document();
    keepUp(&document, &OpenDocument::stateChanged, this, [this, &document] {
        setWindowTitle(document.name().replace("[*]", "[*][*]") + "[*] — Cannonball");
        setWindowModified(document.modified());
    });
    constexpr QSize titleBar(0, 32);
    resize(QSize(1440, 900).boundedTo(screen()->availableSize() - titleBar));
    shell_.view->setFocus();
}

/// Children die oldest first, and the oldest is the workspace that the rest refer to. So they go in reverse.
MainWindow::~MainWindow() {
    shell_.workspace->disconnect();
    shell_.workspace->document().disconnect();
    hide();
    while (children().last() != shell_.workspace) {
        delete children().last();
    }
}

QWidget* MainWindow::makeMiddle() {
    auto* middle = new QWidget;
    auto* controls = new ViewControls(*shell_.workspace, *shell_.viewMenu);
    squeezeWhenNarrow(*controls);
    controls->setMinimumWidth(1);
    middle->setMinimumWidth(440); // So that no strip above or below the view can widen the window.
    recovery_ = new RecoveryOffer(*autosave_, middle);
    shell_.aboveView = newColumn({}, tightBox);
    shell_.besideView = newRow({}, tightBox);
    shell_.belowView = newColumn({}, tightBox);
    shell_.spectrum = new SpectrumStrip(*shell_.workspace);
    QBoxLayout* row = newRow({{frameFor(shell_.view, {240, 120}), 1}, shell_.besideView}, tightBox);
    middle->setLayout(newColumn(
        {recovery_, shell_.aboveView, {row, 1}, shell_.spectrum, shell_.belowView, controls}, tightBox));
    shell_.chrome << controls;
    return middle;
}

QWidget* MainWindow::makeRightSide() {
    auto* inspector = new QWidget;
    inspector->setLayout(shell_.inspectorArea = newColumn({}, tightBox));
    shell_.tabs = new QTabWidget;
    shell_.tabs->setDocumentMode(true);
    QSplitter* side = thinSplitter(Qt::Vertical);
    for (QWidget* half : {inspector, static_cast<QWidget*>(shell_.tabs)}) {
        // So that what a half holds never moves the line between them.
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        half->setMinimumSize(260, 96);
        side->addWidget(half);
    }
    shell_.panels->add("right side", *side, {4800, 5200});
    return side;
}

void MainWindow::setDarkTheme(bool dark) {
    applyTheme(dark);
    shell_.workspace->setBackdrop(dark ? darkBackdrop : lightBackdrop);
}

/// The shortcuts of a hidden menu bar are dead, unless the window has their actions too.
void MainWindow::adoptShortcuts(const QMenu& menu) {
    for (QAction* action : menu.actions()) {
        if (action->menu() != nullptr) {
            adoptShortcuts(*action->menu());
        } else if (!action->shortcut().isEmpty()) {
            addAction(action);
        }
    }
}

void MainWindow::finishJobs() {
    for (bool busy = true; busy;) {
        QCoreApplication::processEvents();
        const QList<Job*> jobs = findChildren<Job*>();
        const auto running = std::ranges::find_if(jobs, &Job::running);
        busy = running != jobs.end();
        if (busy) {
            (*running)->finish();
        }
    }
}

void MainWindow::offerRecovery() {
    recovery_->offer();
}

void MainWindow::restoreLayout() {
    keepsLayout_ = true;
    const QSettings settings;
    restoreGeometry(settings.value("window/geometry").toByteArray());
    shell_.panels->restore(settings);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!files_->mayDiscard()) {
        event->ignore();
        return;
    }
    autosave_->release();
    shell_.exports->finish();
    if (keepsLayout_ && !isFullScreen()) {
        QSettings settings;
        settings.setValue("window/geometry", saveGeometry());
        shell_.panels->save(settings);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (FileActions::canOpen(*event->mimeData())) {
        event->setDropAction(Qt::CopyAction); // A move would let the source delete what it gave.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_->open(*event->mimeData());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

/// Escape is no shortcut, so that a presentation or a field can have it first.
void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QMainWindow::keyPressEvent(event);
        return;
    }
    const ViewState& before = shell_.workspace->view();
    const bool closeUp = before.onlyNeighbors || before.spotlight.isolate;
    shell_.workspace->changeView([](ViewState& view) {
        view.select({});
        view.spotlight = {};
        view.channel = 0;
        view.onlyNeighbors = false;
    });
    if (closeUp) {
        shell_.workspace->fit();
    }
    shell_.view->setFocus();
}

} // namespace cannonball::app
