#include "app/features/files/recovery_offer.h"

#include "app/base/controls.h"
#include "app/look/captions.h"

namespace cannonball::app {

RecoveryOffer::RecoveryOffer(Autosave& autosave, QWidget* parent)
    : QFrame(parent), autosave_(autosave), text_(plainLabel({}, {.wraps = true})) {
    setProperty("banner", true);
    setAccessibleName("Recovery");
    QPushButton* recover = pushButton("&Recover", [this] {
        if (autosave_.recover(*orphan_)) {
            withdraw();
        }
    });
    QPushButton* discard = pushButton("Discard", [this] {
        Autosave::discard(*orphan_);
        offer();
    });
    QPushButton* later = pushButton("Later", [this] { withdraw(); });
    setLayout(newRow({{text_, 1}, recover, discard, later}, {.margins = {12, 6, 8, 6}}));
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
