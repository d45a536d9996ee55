#include "app/features/files/details_dialog.h"

#include "app/base/controls.h"
#include "app/base/text.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace cannonball::app {

void editDetails(QWidget& parent, OpenDocument& document) {
    QDialog dialog(&parent);
    dialog.setWindowTitle("Title and Notes");
    dialog.resize(520, 300);
    const Document& before = document.contents();
    auto* title = new QLineEdit(qString(before.title));
    auto* notes = new QPlainTextEdit;
    notes->setPlainText(qString(before.notes));
    notes->setTabChangesFocus(true);
    auto* form = new QFormLayout(&dialog);
    form->addRow("&Title", title);
    form->addRow("&Notes", notes);
    form->addRow(dialogButtons(dialog, "OK"));
    // The fields change some characters, such as line ends, so one that was not touched keeps its old text.
    const QString shownTitle = title->text();
    const QString shownNotes = notes->toPlainText();
    if (dialog.exec() == QDialog::Accepted) {
        document.setDetails(
            "Edit Title and Notes", title->text() == shownTitle ? before.title : title->text().toStdString(),
            notes->toPlainText() == shownNotes ? before.notes : notes->toPlainText().toStdString());
    }
}

} // namespace cannonball::app
