#include "app/features/methods/grant_changes.h"

#include "app/base/text.h"
#include "engine/coloring/changes.h"

#include <QGuiApplication>

namespace cannonball::app {

GrantChanges::GrantChanges(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), before_(workspace.coloring()) {
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &GrantChanges::compare);
    connect(&workspace.document(), &OpenDocument::stackChanged, this, [this](const StackChange& change) {
        job_->abandon();
        edited_ = change.kind == StackChange::Kind::Sites;
        pause_.start();
    });
    connect(&workspace, &Workspace::coloringChanged, &pause_, qOverload<>(&QTimer::start));
}

void GrantChanges::compare() {
    const std::shared_ptr<const Coloring> after = workspace_.coloring();
    if (QGuiApplication::mouseButtons() != Qt::NoButton) {
        pause_.start(); // The stroke goes on.
        return;
    }
    if (!after) {
        return;
    }
    const auto before = std::exchange(before_, after);
    if (!std::exchange(edited_, false) || !before || before->method() != after->method() ||
        before->asPrinted() != after->asPrinted()) {
        return;
    }
    job_->start(
        {}, [before, after](const Progress& progress) { return changedGrants(*before, *after, progress); },
        [this, all = static_cast<qint64>(after->stack().vertexCount())](std::vector<Site> changed) {
            const QString count = grouped(std::ssize(changed)) + " of " + counted(all, "ball");
            // More rings than that would be a blur, and slow to draw.
            constexpr std::size_t mostRings = 5000;
            if (changed.size() <= mostRings) {
                workspace_.flash(std::move(changed), "grants changed: " + count);
            }
            Q_EMIT workspace_.notice("The grants changed at " + count +
                                     ". A grant is a ball's place in a palette; when a palette grows, the "
                                     "channels after it are renumbered everywhere.");
        });
}

} // namespace cannonball::app
