#include "app/base/number_box.h"

#include "app/base/controls.h"
#include "app/base/text.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTimer>

namespace cannonball::app {
namespace {

class NumberBox : public QSpinBox {
protected:
    QValidator::State validate(QString& text, int& place) const override {
        // Qt drops a comma wherever it stands.
        static const QRegularExpression strayComma(R"(,(?!\d{3}(?!\d)))");
        QString copy = text;
        int copiedPlace = place;
        const bool whole = QSpinBox::validate(copy, copiedPlace) == QValidator::Acceptable;
        return whole && !text.contains(strayComma) ? QSpinBox::validate(text, place)
                                                   : QValidator::Intermediate;
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (!lineEdit()->isModified()) {
            beforeTyping_ = value();
        }
        // Enter must not go on to a dialog's default button.
        if ((event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) || !refuseText()) {
            QSpinBox::keyPressEvent(event);
        }
    }

    void focusInEvent(QFocusEvent* event) override {
        beforeTyping_ = value();
        QSpinBox::focusInEvent(event);
    }

    void focusOutEvent(QFocusEvent* event) override {
        refuseText();
        QSpinBox::focusOutEvent(event);
    }

    void stepBy(int steps) override {
        if (!refuseText()) {
            QSpinBox::stepBy(steps);
        }
    }

private:
    bool refuseText() {
        if (lineEdit()->hasAcceptableInput() || cleanText().isEmpty()) {
            return false;
        }
        const int kept = keyboardTracking() ? beforeTyping_ : value();
        // A special value, such as "none", stands for the minimum.
        const int low = specialValueText().isEmpty() ? minimum() : minimum() + 1;
        const QString text = refusedNumberText(accessibleName(), cleanText(), low, maximum(), kept);
        setValue(kept);
        // Not within a change of focus, and not if its dialog has been closed meanwhile.
        QTimer::singleShot(0, this, [this, text] {
            if (window()->isVisible()) {
                showProblem(*window(), text);
            }
        });
        return true;
    }

    int beforeTyping_ = 0;
};

} // namespace

QSpinBox* numberBox(const QString& name, int low, int high, int value) {
    auto* box = new NumberBox;
    box->setLocale(QLocale::c());
    box->setAccessibleName(name);
    box->setRange(low, high);
    box->setValue(value);
    box->setKeyboardTracking(false);
    return box;
}

QString refusedNumberText(const QString& name, const QString& typed, int low, int high, int kept) {
    return QString("%1 takes a whole number from %2 to %3, not “%4”. ")
               .arg(name, grouped(low), grouped(high), typed) +
           (kept >= low ? "It stays at " + grouped(kept) + '.' : "Nothing was changed.");
}

} // namespace cannonball::app
