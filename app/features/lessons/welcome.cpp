#include "app/features/lessons/welcome.h"

#include "app/base/controls.h"

#include <QApplication>
#include <QSettings>

namespace cannonball::app {

void offerWalkthrough(Shell& shell, const std::function<void()>& accept) {
    constexpr const char* offered = "lessons/walkthroughOffered";
    if (qApp->property("scripted").toBool() || QSettings().value(offered).toBool()) {
        return;
    }
    QSettings().setValue(offered, true);

    auto* line = new QWidget;
    line->setObjectName("welcome");
    line->setBackgroundRole(QPalette::Base);
    line->setAutoFillBackground(true);
    line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton* take = pushButton("Take the walkthrough", [line, accept] {
        line->deleteLater();
        accept();
    });
    QPushButton* decline = pushButton("Not now", [line] { line->deleteLater(); });
    take->setAccessibleName(take->text());
    decline->setAccessibleName(decline->text());
    QLabel* words = plainLabel("New here? See the algorithm at work, step by step.");
    line->setLayout(newRow({{words, 1}, take, decline}, {.margins = {12, 4, 8, 4}}));
    shell.aboveView->addWidget(line);
}

void withdrawOffer(Shell& shell) {
    if (auto* line = shell.window->findChild<QWidget*>("welcome")) {
        line->hide();
        line->deleteLater();
    }
}

} // namespace cannonball::app
