// A handout: one PDF of a run or of a lesson, with a page for each step or scene.
#pragma once

#include "app/figures/drawing.h"
#include "app/look/camera.h"
#include "app/look/picture.h"
#include "engine/support/progress.h"

#include <memory>
#include <vector>

namespace cannonball::app {

struct HandoutPage {
    /// These two are HTML.
    QString heading;
    QString caption;
    /// A line of numbers, such as "ω 72 · 97 of 128 channels".
    QString figures;
    std::shared_ptr<const Picture> picture;
    /// Only its direction counts: the picture is framed to fill the page.
    Camera camera;
    /// They stand under the picture, or in its place.
    std::vector<Drawing> charts;
};

struct Handout {
    QString title;
    std::vector<HandoutPage> pages;
    bool grayscale = false;
};

QFont handoutFont(double pixels, bool bold = false);

/// Writes an A4 PDF on white paper, whole or not at all. Throws OutputError. It needs no display.
void saveHandout(const Handout& handout, const QString& path, const Progress& progress = {});

} // namespace cannonball::app
