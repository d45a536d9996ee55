// Teaching: lessons, presentation mode and Predict, and who among them has the keys.
#pragma once

#include "app/features/lessons/prediction.h"
#include "app/features/lessons/presentation.h"
#include "app/features/lessons/tour.h"

namespace cannonball::app {

void installLessons(Shell& shell);

/// A child of the window.
class Teaching : public QObject {
    Q_OBJECT

public:
    explicit Teaching(Shell& shell);

    Tour& tour() { return *tour_; }
    Prediction& prediction() { return *prediction_; }
    Presentation& presentation() { return *presentation_; }

    /// A shipped lesson's name or a document's path, and perhaps ":3" for the scene. Throws InputError.
    void open(const QString& what);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addShelf(QMenu& menu);
    void addWalking(QMenu& menu);
    void addPresenting(QMenu& menu);
    void addKeptStacks(QMenu& menu);
    void openAsking(const QString& name);
    bool walk(int by);
    /// Calls `update` now, and whenever the lesson, the prediction or the presentation changes.
    void follow(const std::function<void()>& update);
    void steer();
    bool predicting() const { return prediction_->phase() != Prediction::Phase::Off; }

    Shell& shell_;
    Tour* tour_;
    Prediction* prediction_;
    Presentation* presentation_;
    bool routed_ = false;
    bool guessing_ = false;
    QList<QWidget*> concealed_;
};

} // namespace cannonball::app
