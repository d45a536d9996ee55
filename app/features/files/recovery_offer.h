// The strip that offers the work of a window that crashed. Ignoring it loses nothing: it comes back at the
// next start.
#pragma once

#include "app/features/files/autosave.h"

#include <QFrame>
#include <QLabel>

namespace cannonball::app {

class RecoveryOffer : public QFrame {
    Q_OBJECT

public:
    explicit RecoveryOffer(Autosave& autosave, QWidget* parent = nullptr);

    /// Shows the strip if there is anything to recover, and hides it if not.
    void offer();

private:
    void withdraw();

    Autosave& autosave_;
    std::optional<Autosave::Orphan> orphan_;
    QLabel* text_;
};

} // namespace cannonball::app
