// A dialog's picture of what it is about to make, drawn in the background.
#pragma once

#include "app/base/job.h"
#include "app/look/colors.h"
#include "engine/lattice/stack.h"

#include <QImage>
#include <QLabel>

namespace cannonball::app {

/// The whole stack as an input, without a legend.
QImage drawStack(const Stack& stack, const Backdrop& backdrop, QSize size, const Progress& progress);

class PreviewLabel : public QLabel {
public:
    explicit PreviewLabel(QSize size);

    /// Calls `draw` on another thread, with the size in device pixels. What it throws shows as text.
    void draw(std::function<QImage(QSize, const Progress&)> draw);
    void say(const QString& text);

private:
    Job* job_;
};

} // namespace cannonball::app
