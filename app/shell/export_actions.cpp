#include "app/shell/export_actions.h"

#include "app/base/text.h"
#include "app/shell/figure_dialog.h"
#include "app/shell/save_dialog.h"
#include "app/view/stack_view.h"
#include "engine/io/files.h"
#include "engine/io/formats.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace cannonball::app {
namespace {

QStringList figureFilters() {
    return {"PNG image (*.png)", "SVG drawing (*.svg)", "PDF (*.pdf)", "TikZ picture (*.tex)"};
}

QString momentTag(Moment moment) {
    if (moment.step == Moment::input || moment.step == Moment::result) {
        return moment.step == Moment::input ? "input" : "result";
    }
    return QString("step%1").arg(moment.step);
}

/// The view's proportions, large enough for a slide.
FigureStyle styleLike(const QWidget& view, bool legend) {
    return {.size = view.size().scaled(1600, 1600, Qt::KeepAspectRatio), .legend = legend};
}

} // namespace

ExportActions::ExportActions(Workspace& workspace, StackView& view, QWidget& window)
    : QObject(&window), workspace_(workspace), view_(view), window_(window) {}

void ExportActions::exportColoring(const std::shared_ptr<const Coloring>& coloring) {
    // A copy, since the caller's may be replaced while the dialog is open.
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization)
    const std::shared_ptr<const Coloring> chosen = coloring;
    if (!chosen) {
        Q_EMIT workspace_.problem("There is no coloring to export yet.");
        return;
    }
    const QString tag = chosen->asPrinted() ? "as-printed" : qString(toString(chosen->method()));
    QStringList filters;
    for (const FormatRow& row : formatsFor(FormatRow::Holds::Coloring)) {
        filters << qString(row.title + " (*." + row.extensions.front() + ')');
    }
    const QString path = askPath("Export the Coloring", tag, filters);
    if (!path.isEmpty()) {
        writeColoring(chosen, path);
    }
}

void ExportActions::writeColoring(const std::shared_ptr<const Coloring>& coloring, const QString& path) {
    write(
        path,
        [coloring, path, title = workspace_.document().contents().title](const Progress& progress) {
            writeFile(toPath(path), [&](std::ostream& out) {
                cannonball::writeColoring(out, formatOf(toPath(path)).value_or(Format::Json), *coloring,
                                          title, progress);
            });
        },
        coloring->asPrinted() ? " It was made as printed, so it may be improper." : "");
}

void ExportActions::exportFigure(FigureKind kind) {
    const auto place = static_cast<qsizetype>(kind);
    const QString title =
        "Export " +
        QStringList{"a Figure", "the Layer Maps", "the Spectrum", "the Chart of Channels"}.at(place);
    const QString tag =
        QStringList{"", "layers-", "spectrum-", "channels-"}.at(place) + momentTag(workspace_.view().moment);
    const FigureRecipe recipe(workspace_);
    const auto style =
        askFigureStyle(window_, title,
                       kind == FigureKind::Scene ? styleLike(view_, workspace_.view().legend) : FigureStyle(),
                       [recipe, kind](const FigureStyle& tried, const Progress& progress) {
                           return recipe.render(kind, tried, progress);
                       });
    if (const QString path = style ? askPath(title, tag, figureFilters()) : QString(); !path.isEmpty()) {
        write(path, [recipe, kind, style, path](const Progress& progress) {
            recipe.save(kind, *style, path, progress);
        });
    }
}

void ExportActions::copyImage() {
    Job* job = newJob();
    job->start(
        "Copying the image",
        [recipe = FigureRecipe(workspace_), style = styleLike(view_, workspace_.view().legend)](
            const Progress& progress) { return renderFigure(recipe.figure(style), progress); },
        [this](const QImage& image) {
            QGuiApplication::clipboard()->setImage(image);
            Q_EMIT workspace_.notice("The image is on the clipboard.");
        },
        [this](const std::exception& error) { report(error); });
}

QString ExportActions::askPath(const QString& title, const QString& tag, const QStringList& filters) {
    return askWhereToSave(window_, title, workspace_.document().name() + (tag.isEmpty() ? "" : "-" + tag),
                          filters);
}

void ExportActions::write(const QString& path, std::function<void(const Progress&)> work,
                          const QString& remark) {
    newJob()->start(
        "Exporting " + QFileInfo(path).fileName(),
        [work = std::move(work), path](const Progress& progress) {
            work(progress);
            return QDir::toNativeSeparators(path);
        },
        [this, remark](const QString& written) {
            Q_EMIT workspace_.notice("Exported " + written + "." + remark);
        },
        [this](const std::exception& error) { report(error); });
}

/// Each export has a job of its own, so that a second one does not cancel the first.
Job* ExportActions::newJob() {
    auto* job = new Job(this);
    connect(job, &Job::runningChanged, job, [job] {
        if (!job->running()) {
            job->deleteLater();
        }
    });
    return job;
}

void ExportActions::report(const std::exception& error) {
    if (isCanceled(error)) {
        Q_EMIT workspace_.notice("The export was canceled. Nothing was written.");
    } else {
        Q_EMIT workspace_.problem("Nothing was exported.\n\n" + causeOf(error));
    }
}

void ExportActions::finish() {
    for (Job* job : findChildren<Job*>()) {
        job->finish();
    }
}

} // namespace cannonball::app
