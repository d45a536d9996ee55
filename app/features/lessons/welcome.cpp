#include "app/features/lessons/welcome.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>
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
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins(12, 4, 8, 4);
    row->addWidget(new QLabel("New here? See the algorithm at work, step by step."), 1);
    const auto addButton = [&](const QString& text) {
        auto* button = new QPushButton;
        button->setText(text);
        button->setAccessibleName(text);
        row->addWidget(button);
        QObject::connect(button, &QPushButton::clicked, line, &QObject::deleteLater);
        return button;
    };
    QObject::connect(addButton("Take the walkthrough"), &QPushButton::clicked, line, accept);
    addButton("Not now");
    shell.aboveView->addWidget(line);
}

void withdrawOffer(Shell& shell) {
    if (auto* line = shell.window->findChild<QWidget*>("welcome")) {
        line->hide();
        line->deleteLater();
    }
}

} // namespace cannonball::app
