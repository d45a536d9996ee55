// What a click or a stroke does. A tool is a class in tools.cpp and a line in tools(); the tool bar, the
// menu, the keys, the cursor and the status line read it from there.
#pragma once

#include "app/base/controls.h"
#include "engine/lattice/site.h"

namespace cannonball::app {

class Toolbox;

struct Tool {
    static const Tool &Select, &Brush, &Eraser;

    virtual ~Tool() = default;
    virtual Command command() const = 0;
    /// For the status line.
    virtual QString hint() const = 0;
    /// The edit that a stroke makes, as in "Undo Paint". A tool without one gets clicks, and a drag orbits.
    virtual QString stroke() const { return {}; }
    /// Whether a stroke reaches empty sites too, and what it makes of a demand.
    virtual bool makesBalls() const { return false; }
    virtual Demand painted(const Toolbox& /*toolbox*/, Demand before) const { return before; }
    /// On a ball, or on nothing.
    virtual void click(Toolbox& toolbox, std::optional<Site> site) const;

    bool paints() const { return !stroke().isEmpty(); }
    bool operator==(const Tool& other) const { return this == &other; }
};

QList<const Tool*> tools();

} // namespace cannonball::app
