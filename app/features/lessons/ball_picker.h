// Picks the balls of a prediction from a list: for the keyboard, and for balls that others hide.
#pragma once

#include "app/features/lessons/prediction.h"

#include <QCheckBox>
#include <QComboBox>

namespace cannonball::app {

/// Shows itself while the class is guessing.
class BallPicker : public QWidget {
    Q_OBJECT

public:
    BallPicker(Workspace& workspace, Prediction& prediction, QWidget* parent = nullptr);

private:
    void follow();
    std::optional<Site> chosen() const;

    Workspace& workspace_;
    Prediction& prediction_;
    QComboBox* list_;
    QCheckBox* picked_;
    std::vector<Site> sites_;
};

} // namespace cannonball::app
