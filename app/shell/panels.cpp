#include "app/shell/panels.h"

#include "app/base/controls.h"

namespace cannonball::app {
namespace {

QString settingsKey(QString name) {
    return "window/" + name.remove('&').remove(' ').toLower();
}

} // namespace

Panels::Panels(QMenu& menu, QObject* parent)
    : QObject(parent), menu_(menu), endOfSwitches_(menu.addSeparator()),
      trade_(addSwitch(
          menu, {"&Map in the Large View", {"M"}, "swap", {}, "Let the map and the 3D view trade places"},
          [this](bool on) {
              tradeWanted_ = on;
              arrange();
          })) {
    addCommand(menu, {.text = "&Restore the Panels", .help = "Show every panel, at its first size"},
               [this] { reset(); });
}

void Panels::add(const QString& title, const QKeySequence& shortcut, QWidget& panel, Use use,
                 bool shownAtFirst) {
    QAction* shown = addSwitch(menu_, {title, shortcut}, [this, index = panels_.size()](bool on) {
        panels_[index].wanted = on;
        panels_[index].away = false;
        arrange();
    });
    menu_.insertAction(endOfSwitches_, shown);
    panels_.push_back({settingsKey(title), &panel, shown, use, shownAtFirst});
    arrange();
}

void Panels::add(const QString& name, QSplitter& splitter, const QList<int>& sizes) {
    splits_.push_back({settingsKey(name), &splitter, sizes});
    splitter.setSizes(sizes);
}

void Panels::allowTrade(QWidget& view, QWidget& map) {
    view_ = &view;
    map_ = &map;
}

void Panels::setEditingAway(bool away) {
    if (std::exchange(away_, away) == away) {
        return;
    }
    for (Panel& panel : panels_) {
        panel.away = away && panel.use == Use::Editing;
    }
    trade_->setChecked(!away && tradeWanted_);
    arrange();
}

void Panels::reset() {
    for (Panel& panel : panels_) {
        panel.wanted = true;
        panel.away = false;
    }
    trade_->setChecked(tradeWanted_ = false);
    arrange();
    for (const Split& split : splits_) {
        split.splitter->setSizes(split.sizes);
    }
}

/// It touches only what has changed, since a presentation hides panels too.
void Panels::arrange() {
    for (Panel& panel : panels_) {
        const bool shown = panel.wanted && !panel.away;
        panel.action->setChecked(shown);
        if (std::exchange(panel.shown, shown) != shown) {
            panel.widget->setVisible(shown);
        }
    }
    for (const Split& split : splits_) {
        if (qobject_cast<QSplitter*>(split.splitter->parentWidget()) != nullptr) {
            const bool empty = std::ranges::none_of(panels_, [&](const Panel& panel) {
                return panel.shown && panel.widget->parentWidget() == split.splitter;
            });
            if (split.splitter->property("empty").toBool() != empty) {
                split.splitter->setProperty("empty", empty);
                split.splitter->setVisible(!empty);
            }
        }
    }
    if (std::exchange(traded_, trade_->isChecked()) != trade_->isChecked()) {
        trade();
    }
}

void Panels::trade() {
    QWidget* large = traded_ ? map_ : view_;
    QWidget* small = traded_ ? view_ : map_;
    QLayout* smallPlace = large->parentWidget()->layout();
    small->parentWidget()->layout()->addWidget(large);
    smallPlace->addWidget(small);
    small->show();
    large->show();
    large->setFocus();
    Q_EMIT traded(traded_);
}

void Panels::save(QSettings& settings) const {
    for (const Panel& panel : panels_) {
        settings.setValue(panel.key, panel.wanted);
    }
    for (const Split& split : splits_) {
        settings.setValue(split.key, split.splitter->saveState());
    }
    settings.setValue("window/traded", tradeWanted_);
}

void Panels::restore(const QSettings& settings) {
    for (Panel& panel : panels_) {
        panel.wanted = settings.value(panel.key, panel.wanted).toBool();
    }
    for (const Split& split : splits_) {
        split.splitter->restoreState(settings.value(split.key).toByteArray());
    }
    trade_->setChecked(tradeWanted_ = settings.value("window/traded").toBool());
    arrange();
}

} // namespace cannonball::app
