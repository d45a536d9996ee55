#include "app/features/files/recovery_offer.h"

#include "app/base/controls.h"
#include "app/look/captions.h"

#include <QBoxLayout>
#include <QPushButton>

namespace cannonball::app {

RecoveryOffer::RecoveryOffer(Autosave& autosave, QWidget* parent)
    : QFrame(parent), autosave_(autosave), text_(plainLabel()) {
    setProperty("banner", true);
    setAccessibleName("Recovery");
    text_->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 8, 6);
    row->addWidget(text_, 1);
    const auto add = [this, row](const QString& name, const std::function<void()>& run) {
        auto* button = new QPushButton(name);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
    };
    add("&Recover", [this] {
        if (autosave_.recover(*orphan_)) {
            withdraw();
        }
    });
    add("Discard", [this] {
        Autosave::discard(*orphan_);
        offer();
    });
    add("Later", [this] { withdraw(); });
    hide();
}

void RecoveryOffer::offer() {
    orphan_ = autosave_.findOrphan();
    setVisible(orphan_.has_value());
    if (orphan_) {
        text_->setText(QString("Cannonball ended before “%1” was saved. There is a copy from %2, with %3.")
                           .arg(orphan_->name, orphan_->written.toString("yyyy-MM-dd HH:mm"),
                                describeStack(orphan_->document.stack)));
    }
}

void RecoveryOffer::withdraw() {
    orphan_.reset();
    hide();
}

} // namespace cannonball::app
