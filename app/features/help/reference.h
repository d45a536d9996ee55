// A list of terms and their meanings, with a search field. It stays open beside the window.
#pragma once

#include "app/features/help/entries.h"

#include <QDialog>

class QLineEdit;
class QTextBrowser;

namespace cannonball::app {

class Reference : public QDialog {
public:
    Reference(const QString& title, QWidget* parent);

    /// Comes to the front with these entries, ready for a search.
    void present(std::vector<HelpEntry> entries);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showMatches();

    std::vector<HelpEntry> entries_;
    QLineEdit* search_;
    QTextBrowser* page_;
};

} // namespace cannonball::app
