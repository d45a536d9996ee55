#include "app/features/help/help.h"

#include "app/base/controls.h"
#include "app/base/icons.h"
#include "app/features/help/reference.h"

#include <QMenuBar>
#include <QMessageBox>

namespace cannonball::app {
namespace {

void showAbout(QWidget& window) {
    const QString text = QString("<h3>Cannonball %1</h3>"
                                 "<p>Multicoloring of stacked balls, step by step.</p>"
                                 "<p>The algorithm is from Petra Šparl, Rafał Witkowski and Janez Žerovnik, "
                                 "<i>Multicoloring of cannonball graphs</i>, "
                                 "<a href='https://arxiv.org/abs/1307.2688'>arXiv:1307.2688</a>. Steps 2 and "
                                 "3 are repaired here, and the theorem stands. "
                                 "“As printed” runs them as the arXiv text has them.</p>"
                                 "<p>The colors are Okabe and Ito’s. Made with Boost and Qt %2.</p>")
                             .arg(CANNONBALL_VERSION, qVersion());
    auto* box = new QMessageBox(QMessageBox::NoIcon, "About Cannonball", text, QMessageBox::Close, &window);
    box->setIconPixmap(applicationIcon().pixmap(64));
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace

void installHelp(Shell& shell) {
    QMainWindow* window = shell.window;
    QMenu& menu = *shell.helpMenu;
    addCommand(menu, {"&Keys and Mouse", Qt::Key_F1},
               [window] { showReference(*window, "Keys and Mouse", keyEntries(*window->menuBar())); });
    addCommand(menu, {"&Glossary", Qt::SHIFT | Qt::Key_F1},
               [window] { showReference(*window, "Glossary", glossaryEntries()); });
    if (auto* walkthrough = window->findChild<QAction*>("lesson-walkthrough")) {
        addCommand(menu, {"Take the &Walkthrough"}, [walkthrough] { walkthrough->trigger(); });
    }
    menu.addSeparator();
    addCommand(menu, {"&About Cannonball"}, [window] {
        showAbout(*window);
    })->setMenuRole(QAction::AboutRole);
}

} // namespace cannonball::app
