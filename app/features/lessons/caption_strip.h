// The strip below the 3D view: a scene's words, a prediction's question or, in a presentation, the step's
// caption.
#pragma once

#include "app/features/lessons/prediction.h"
#include "app/features/lessons/presentation.h"
#include "app/features/lessons/tour.h"

#include <QFrame>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace cannonball::app {

class CaptionStrip : public QFrame {
    Q_OBJECT

public:
    CaptionStrip(Shell& shell, Tour& tour, Prediction& prediction, Presentation& presentation);

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Words {
        /// The heading and the text are HTML.
        QString heading;
        QString aside;
        QString text;
    };

    QPushButton* addButton(const QString& text, const QString& name, const std::function<void()>& act);
    void closeInnermost();
    Words words() const;
    Words plainWords() const;
    QString sceneAside() const;
    void refresh();
    void place();
    void fitText();

    Shell& shell_;
    Tour& tour_;
    Prediction& prediction_;
    Presentation& presentation_;
    /// The head has the titles and the row of buttons.
    QBoxLayout* head_;
    QBoxLayout* titles_;
    QHBoxLayout* row_;
    QLabel* heading_;
    QLabel* aside_;
    QLabel* text_;
    QScrollArea* scroller_;
    QPushButton* restore_;
    QPushButton* start_;
    QPushButton* reveal_;
    QPushButton* back_;
    QPushButton* next_;
    QPushButton* close_;
    /// The user has closed the note on this document's lesson.
    bool dismissed_ = false;
    /// Over the inspector, and not under the view.
    bool beside_ = false;
};

} // namespace cannonball::app
