#include "app/features/help/reference.h"

#include "app/base/controls.h"

#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScrollBar>
#include <QTextBrowser>
#include <algorithm>

namespace cannonball::app {
namespace {

/// Spells out what most keyboards lack, so that "kappa" finds κ.
QString typable(QString text) {
    return text.replace(u'κ', "kappa").replace(u'ω', "omega").replace(u'χ', "chi").replace(u'’', '\'');
}

bool matchesWords(const HelpEntry& entry, const QStringList& words) {
    const QString text = typable(entry.group + ' ' + entry.term + ' ' + entry.meaning);
    return std::ranges::all_of(words,
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

class Reference : public QDialog {
public:
    Reference(const QString& title, QWidget* parent) : QDialog(parent) {
        setWindowTitle(title);
        setObjectName(title);
        search_->setPlaceholderText("Search");
        search_->setAccessibleName("Search");
        page_->setAccessibleName(title);
        page_->setTabChangesFocus(true);
        page_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
        page_->document()->setDocumentMargin(10);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        setLayout(newColumn({search_, page_, buttons}));
        connect(search_, &QLineEdit::textChanged, this, &Reference::showMatches);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        resize(640, 600);
    }

    void present(std::vector<HelpEntry> entries) {
        entries_ = std::move(entries);
        showMatches();
        bringToFront(*this);
        search_->setFocus();
        search_->selectAll();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        switch (event->key()) {
        case Qt::Key_Up:
        case Qt::Key_Down:
        case Qt::Key_PageUp:
        case Qt::Key_PageDown:
            page_->verticalScrollBar()->event(event); // They scroll while the search field has the focus.
            break;
        case Qt::Key_Return:
        case Qt::Key_Enter:
            break; // After a search, Return must not close the answer.
        default:
            QDialog::keyPressEvent(event);
        }
    }

private:
    void showMatches() {
        const QStringList words = typable(search_->text()).split(' ', Qt::SkipEmptyParts);
        QString rows;
        QString group;
        for (const HelpEntry& entry : entries_) {
            if (!matchesWords(entry, words)) {
                continue;
            }
            if (std::exchange(group, entry.group) != entry.group) {
                rows += QString("<tr><td colspan='2' style='padding-top:%1px'><h3>%2</h3></td></tr>")
                            .arg(rows.isEmpty() ? 0 : 16)
                            .arg(group.toHtmlEscaped());
            }
            rows += "<tr><td width='30%'><b>" + entry.term.toHtmlEscaped() + "</b></td><td>" +
                    entry.meaning.toHtmlEscaped() + "</td></tr>";
        }
        page_->setHtml(rows.isEmpty() ? "Nothing matches."
                                      : "<table width='100%' cellpadding='3'>" + rows + "</table>");
    }

    std::vector<HelpEntry> entries_;
    QLineEdit* search_ = new QLineEdit;
    QTextBrowser* page_ = new QTextBrowser;
};

} // namespace

void showReference(QWidget& window, const QString& title, std::vector<HelpEntry> entries) {
    auto* reference = dynamic_cast<Reference*>(window.findChild<QDialog*>(title));
    (reference != nullptr ? reference : new Reference(title, &window))->present(std::move(entries));
}

} // namespace cannonball::app
