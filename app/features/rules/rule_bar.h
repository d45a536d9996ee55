// Above the view: which rule is open, and how it fares on this stack.
#pragma once

#include "app/features/rules/open_rule.h"
#include "app/shell/shell.h"

#include <QFrame>
#include <QLabel>
#include <QPlainTextEdit>
#include <QToolButton>

namespace cannonball::app {

class RuleBar : public QFrame {
public:
    /// It fills and shows `output` while there is a traceback, or the rule prints.
    RuleBar(const Shell& shell, OpenRule& rule, QPlainTextEdit& output, const QList<QAction*>& actions);

private:
    void follow();
    void followOutput();
    void judge(const std::shared_ptr<const Coloring>& coloring);
    void say(const QString& text, bool alarm);

    Workspace& workspace_;
    OpenRule& rule_;
    QPlainTextEdit& output_;
    QLabel* state_;
    QToolButton* cancel_;
    QToolButton* reveal_;
    QToolButton* refute_;
    Job* verifier_;
    /// Ticks while the rule runs. Until its first tick the last words stay, so that painting does not
    /// flicker.
    QTimer slow_;
    std::vector<Site> fault_;
};

} // namespace cannonball::app
