#include "app/features/lessons/ball_picker.h"

#include "app/base/controls.h"
#include "app/base/text.h"

namespace cannonball::app {

BallPicker::BallPicker(Workspace& workspace, Prediction& prediction, QWidget* parent)
    : QWidget(parent), workspace_(workspace), prediction_(prediction), list_(comboBox("Ball to pick")),
      picked_(new QCheckBox("Picked")) {
    list_->setPlaceholderText("From a list…");
    list_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list_->setMinimumContentsLength(10);
    picked_->setAccessibleName("Pick this ball");
    setLayout(newRow({list_, picked_}, {.margins = {}}));
    connect(list_, &QComboBox::currentIndexChanged, this, [this] {
        prediction_.pointAt(chosen());
        follow();
    });
    connect(picked_, &QCheckBox::clicked, this, [this] { prediction_.toggle(*chosen()); });
    connect(&prediction, &Prediction::changed, this, &BallPicker::follow);
    follow();
}

std::optional<Site> BallPicker::chosen() const {
    const int index = list_->currentIndex();
    return index < 0 ? std::nullopt : std::optional(sites_.at(static_cast<std::size_t>(index)));
}

void BallPicker::follow() {
    const bool guessing = prediction_.phase() == Prediction::Phase::Guessing;
    const QSignalBlocker quiet(list_);
    if (!guessing) {
        list_->clear();
        sites_.clear();
    } else if (sites_.empty()) {
        QStringList names;
        for (const Ball& ball : workspace_.stack().balls()) {
            if (ball.demand > 0) {
                sites_.push_back(ball.site);
                names << QString("%1: %2").arg(qString(toString(ball.site)), grouped(ball.demand));
            }
        }
        list_->addItems(names);
        list_->setCurrentIndex(-1);
    }
    picked_->setEnabled(chosen().has_value());
    picked_->setChecked(chosen() && prediction_.picked(*chosen()));
    setVisible(guessing);
}

} // namespace cannonball::app
