// The part of the preview that depends on the format.
#pragma once

#include "app/features/files/import/reading.h"

#include <QWidget>
#include <functional>

namespace cannonball::app {

class ChoicesPage : public QWidget {
public:
    /// Puts the user's choices into `options`.
    virtual void fill(ReadOptions& options) const = 0;
    /// Shows what came of them.
    virtual void reflect(const Reading&) {}
    /// Whether it shows a guess at the columns, which counts only once the user has confirmed it.
    virtual bool awaitsConfirmation() const { return false; }
    virtual void confirmColumns() {}
};

/// Each calls `changed` whenever the user changes a choice.
ChoicesPage* makeTablePage(const TablePreview& preview, const std::function<void()>& changed);
ChoicesPage* makeLayoutPage(const TablePreview& preview, const std::function<void()>& changed);
ChoicesPage* makeSpeciesPage(const CoordinatesPreview& preview, const std::function<void()>& changed);

} // namespace cannonball::app
