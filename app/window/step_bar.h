// The strip along the bottom: the steps, the method, what the current step did, and the figures.
#pragma once

#include "app/workspace/player.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QFrame>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace cannonball::app {

class StepBar : public QFrame {
    Q_OBJECT

public:
    /// Its commands go into `menu` too.
    StepBar(Workspace& workspace, Player& player, QMenu& menu, QWidget* parent = nullptr);

    /// For small controls that change how the steps run.
    QBoxLayout* options() const { return options_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Figure {
        QLabel* value = nullptr;
        QLabel* name = nullptr;
    };

    void addTransport(QBoxLayout& row, QMenu& menu);
    void addFineSteps(QMenu& menu);
    void addMethods(QBoxLayout& row, QMenu& menu);
    Figure addFigure(QBoxLayout& row, const QString& name, const QString& help);
    void followSteps();
    void followMoment();
    void followParts(const Coloring* coloring, Moment moment);
    void fitControls();
    void reserveCaptionHeight();
    void followFigures(const Coloring* coloring, Moment moment);

    Workspace& workspace_;
    Player& player_;
    QBoxLayout* stepRow_;
    QBoxLayout* options_;
    QBoxLayout* controls_;
    QLabel* methodLabel_;
    QWidget* speed_ = nullptr;
    QButtonGroup* steps_;
    QGridLayout* partGrid_;
    QList<QToolButton*> parts_;
    /// The method whose steps the buttons show.
    Method method_ = Method::Paper;
    QLabel* caption_;
    Figure omega_;
    Figure colors_;
    Figure guarantee_;
};

} // namespace cannonball::app
