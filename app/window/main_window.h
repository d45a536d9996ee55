// The window: it puts the panels around one workspace and lets the features in. It does no work itself.
#pragma once

#include "app/shell/shell.h"

namespace cannonball::app {

class Autosave;
class FileActions;
class RecoveryOffer;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// It starts with no balls.
    MainWindow();
    ~MainWindow() override;

    Shell& shell() { return shell_; }
    FileActions& files() { return *files_; }
    Autosave& autosave() { return *autosave_; }
    /// Looks for work that a crash left behind.
    void offerRecovery();
    /// From here on, the window's size and its panels are kept between starts.
    void restoreLayout();
    void setDarkTheme(bool dark);
    /// Blocks until all background work has ended, and whatever that starts.
    void finishJobs();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeMiddle();
    QWidget* makeRightSide();
    void adoptShortcuts(const QMenu& menu);

    Shell shell_;
    FileActions* files_ = nullptr;
    Autosave* autosave_ = nullptr;
    RecoveryOffer* recovery_ = nullptr;
    bool keepsLayout_ = false;
};

} // namespace cannonball::app
