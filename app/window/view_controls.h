// The strip under the 3D view: the camera, and the ways of looking inside the stack.
#pragma once

#include "app/workspace/workspace.h"

#include <QBoxLayout>
#include <QMenu>
#include <QWidget>

namespace cannonball::app {

class ViewControls : public QWidget {
    Q_OBJECT

public:
    /// Its commands go into `menu` too.
    ViewControls(Workspace& workspace, QMenu& menu, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addCamera(QBoxLayout& row, QMenu& menu);
    void addCameraKeys(QMenu& menu);
    void addSlider(QBoxLayout& row, const QString& name, const QString& help, double ViewState::* setting);
    void addSliceSide(QBoxLayout& row);
    void addFocus(QBoxLayout& row, QMenu& menu);
    void walkActors(bool onward);
    void setCloseUp(bool on);
    void addCloseUp(QBoxLayout& row, QMenu& menu);

    Workspace& workspace_;
    Camera beforeCloseUp_;
    std::optional<Camera> inCloseUp_;
    /// A narrow strip does without these, which the menu has too.
    std::vector<QWidget*> spare_;
    int fullWidth_ = 0;
};

} // namespace cannonball::app
