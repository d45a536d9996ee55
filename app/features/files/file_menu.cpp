#include "app/features/files/file_menu.h"

#include "app/base/controls.h"
#include "app/features/files/details_dialog.h"
#include "app/features/files/examples.h"
#include "app/shell/recent_files.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace cannonball::app {
namespace {

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

void listRecent(QMenu& menu, FileActions& files) {
    menu.clear();
    for (const QString& path : recentFiles()) {
        const QFileInfo file(path);
        menu.addAction(withoutMnemonics(file.fileName() + "  —  " + QDir::toNativeSeparators(file.path())),
                       &files, [&files, path] { files.open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction("No files yet")->setEnabled(false);
    }
}

void paste(Workspace& workspace, FileActions& files) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (data != nullptr && FileActions::canOpen(*data)) {
        files.open(*data);
    } else {
        Q_EMIT workspace.notice("Nothing to paste. Copy cells with the columns x, y, z and demand first.");
    }
}

QMenu* addExportMenu(QMenu& parent, Workspace& workspace, ExportActions& exports) {
    QMenu* menu = parent.addMenu("&Export");
    QAction* coloring = addCommand(*menu,
                                   {.text = "&Coloring…",
                                    .shortcut = {"Ctrl+E"},
                                    .help = "Every ball's channels, as JSON, CSV, DIMACS, GraphML or XYZ"},
                                   [&exports] { exports.exportColoring(); });
    addCommand(
        *menu,
        {.text = "&Figure…", .shortcut = {"Ctrl+Shift+E"}, .help = "The 3D view, as PNG, SVG, PDF or TikZ"},
        [&exports] { exports.exportFigure(FigureKind::Scene); });
    addCommand(*menu, {.text = "&Layer Maps…", .help = "The layers side by side, as PNG, SVG, PDF or TikZ"},
               [&exports] { exports.exportFigure(FigureKind::LayerMaps); });
    QAction* spectrum =
        addCommand(*menu, {.text = "&Spectrum…", .help = "The palettes end to end, as a figure"},
                   [&exports] { exports.exportFigure(FigureKind::Spectrum); });
    QAction* channels = addCommand(
        *menu,
        {.text = "Chart of Cha&nnels…", .help = "The channels of the selected balls, or of all, as a figure"},
        [&exports] { exports.exportFigure(FigureKind::Channels); });
    QObject::connect(&workspace, &Workspace::coloringChanged, menu,
                     [&workspace, actions = QList{coloring, spectrum, channels}] {
                         for (QAction* action : actions) {
                             action->setEnabled(workspace.coloring() != nullptr);
                         }
                     });
    return menu;
}

} // namespace

QMenu* fillFileMenu(QMenu& menu, Workspace& workspace, FileActions& files, ExportActions& exports,
                    QWidget& window) {
    addCommand(menu, {"&New Stack…", {"Ctrl+N"}}, [&files] { files.newStack(); });
    addCommand(menu,
               {.text = "&Open…", .shortcut = {"Ctrl+O"}, .help = "A document, a table or XYZ coordinates"},
               [&files] { files.chooseAndOpen(); });
    QMenu* recent = menu.addMenu("Open &Recent");
    QObject::connect(recent, &QMenu::aboutToShow, recent, [recent, &files] { listRecent(*recent, files); });
    addCommand(menu,
               {.text = "&Paste a Table…",
                .shortcut = {"Ctrl+V"},
                .help = "Make a stack of cells copied from a spreadsheet"},
               [&workspace, &files] { paste(workspace, files); });
    menu.addSeparator();
    addCommand(menu, {"&Save", {"Ctrl+S"}}, [&files] { files.save(); });
    addCommand(menu, {"Save &As…", {"Ctrl+Shift+S"}}, [&files] { files.saveAs(); });
    addCommand(menu, {"&Title and Notes…"},
               [&workspace, &window] { editDetails(window, workspace.document()); });
    menu.addSeparator();
    QMenu* exportMenu = addExportMenu(menu, workspace, exports);
    addCommand(menu, {"&Copy Image", {"Ctrl+Shift+C"}}, [&exports] { exports.copyImage(); });
    menu.addSeparator();
    addCommand(menu, {"&Quit", {"Ctrl+Q"}}, [&window] { window.close(); })->setMenuRole(QAction::QuitRole);
    return exportMenu;
}

void fillExamplesMenu(QMenu& menu, FileActions& files) {
    for (const Example& example : examples()) {
        addCommand(menu, {withoutMnemonics(example.title)},
                   [&files, example] { files.openExample(example.name); });
        if (example.name == firstExample) {
            menu.addSeparator();
        }
    }
}

} // namespace cannonball::app
