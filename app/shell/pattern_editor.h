// The rows of a form that choose a demand pattern, and the dialog that paints one.
#pragma once

#include "app/view/toolbox.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace cannonball::app {

class PatternEditor : public QObject {
    Q_OBJECT

public:
    /// Adds its rows to `form`, which owns it.
    explicit PatternEditor(QFormLayout& form);

    Pattern pattern() const;

Q_SIGNALS:
    void changed();

private:
    bool constant() const { return kind_->currentIndex() == 0; }
    void follow();

    QFormLayout& form_;
    QComboBox* kind_;
    QSpinBox* low_;
    QSpinBox* high_;
    QSpinBox* seed_;
};

/// Asks for a pattern and where it goes, and paints it.
void askAndPaintPattern(QWidget* parent, Workspace& workspace, Toolbox& toolbox);

} // namespace cannonball::app
