// The tool in hand and its settings, and the edits that the tools make. The 3D view and the map share one.
#pragma once

#include "app/view/tools.h"
#include "app/workspace/workspace.h"
#include "engine/shapes/patterns.h"

#include <QElapsedTimer>
#include <functional>
#include <set>

namespace cannonball::app {

enum class BrushMode { Set, Add, Subtract };

struct Brush {
    Demand demand = 9;
    /// In ball diameters. 0 is the one ball under the pointer.
    int radius = 0;
    BrushMode mode = BrushMode::Set;
};

class Toolbox : public QObject {
    Q_OBJECT

public:
    static constexpr int largestRadius = 10;

    explicit Toolbox(Workspace& workspace, QObject* parent = nullptr);

    const Tool& tool() const { return *tool_; }
    void setTool(const Tool& tool);
    const Brush& brush() const { return brush_; }
    void setBrush(const Brush& brush);
    /// Digits typed in quick succession make one number, the brush's demand.
    void typeDigit(int digit);

    /// One stroke is one undo, and changes each site once.
    void beginStroke();
    /// Uses the tool around each of `centers`: on the balls if the stroke began on one, else
    /// on the empty sites of that layer. `flat` keeps it to the layer, as on the map.
    void dab(const std::vector<Site>& centers, bool flat);

    /// A click on a ball, or on nothing. `extend` adds it to the selection, or takes it out.
    void click(std::optional<Site> site, bool extend);
    void selectMany(std::vector<Site> sites, bool extend);
    void selectAll();
    /// While there is one, it gets the Select tool's clicks on balls, and the selection stays as it is.
    void divertClicks(std::function<void(Site)> receiver) { diverted_ = std::move(receiver); }

    void setSelectionDemand(Demand demand);
    /// Gives the current layer the brush's demand.
    void fillLayer();
    /// On `sites`, which are in order, or else on the whole stack.
    void paintPattern(const Pattern& pattern, std::optional<std::vector<Site>> sites = {});

Q_SIGNALS:
    void changed();

private:
    Workspace& workspace_;
    const Tool* tool_ = &Tool::Select;
    Brush brush_;
    QElapsedTimer lastDigit_;
    Demand typed_ = 0;
    Demand beforeTyping_ = 0;
    OpenDocument::Stroke stroke_ = OpenDocument::noStroke;
    std::set<Site> stroked_;
    std::optional<bool> strokeMakesBalls_;
    std::function<void(Site)> diverted_;
};

} // namespace cannonball::app
