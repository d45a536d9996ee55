// The panels around the 3D view: which are shown, how large, and whether the layer map has taken the 3D
// view's place. Nothing but the user changes any of that.
#pragma once

#include <QMenu>
#include <QSettings>
#include <QSplitter>

namespace cannonball::app {

class Panels : public QObject {
    Q_OBJECT

public:
    /// A panel that only serves editing and debugging can be put away for a lesson.
    enum class Use { Editing, Watching };

    /// Its switches go into `menu`.
    Panels(QMenu& menu, QObject* parent);

    /// `title` is the switch's, and names the panel in the settings.
    void add(const QString& title, const QKeySequence& shortcut, QWidget& panel, Use use,
             bool shownAtFirst = true);
    /// With the sizes that it starts with, and that Restore goes back to.
    void add(const QString& name, QSplitter& splitter, const QList<int>& sizes);
    /// Each of the two must be alone in the layout of its parent.
    void allowTrade(QWidget& view, QWidget& map);

    /// Hides the editing panels and gives the 3D view its own place, or brings back what the user had.
    void setEditingAway(bool away);

    void save(QSettings& settings) const;
    void restore(const QSettings& settings);

    QAction* tradeAction() const { return trade_; }

Q_SIGNALS:
    void traded(bool mapIsLarge);

private:
    struct Panel {
        QString key;
        QWidget* widget;
        QAction* action;
        Use use;
        bool wanted;
        bool away = false;
        bool shown = true;
    };
    struct Split {
        QString key;
        QSplitter* splitter;
        QList<int> sizes;
    };

    void reset();
    void arrange();
    void trade();

    QMenu& menu_;
    QAction* endOfSwitches_;
    QAction* trade_;
    std::vector<Panel> panels_;
    std::vector<Split> splits_;
    QWidget* view_ = nullptr;
    QWidget* map_ = nullptr;
    bool tradeWanted_ = false;
    bool traded_ = false;
    bool away_ = false;
};

} // namespace cannonball::app
