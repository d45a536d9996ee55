#include "app/view/tools.h"

#include "app/view/toolbox.h"

namespace cannonball::app {
namespace {

const struct SelectTool : Tool {
    Command command() const override {
        return {"&Select", {"V"}, "select", {}, "Click a ball to inspect it"};
    }
    QString hint() const override {
        return "→ and ← step  ·  Click a ball to inspect it  ·  Shift-click or Shift-drag selects more  ·  "
               "Drag to orbit  ·  Ctrl-drag pans  ·  The wheel zooms";
    }
} selectTool{};

const struct BrushTool : Tool {
    Command command() const override {
        return {"&Brush", {"B"}, "brush", {}, "Paint demands, and new balls"};
    }
    QString hint() const override {
        return "Click or drag over balls to paint them  ·  A small ring is an empty site: click it for a new "
               "ball  ·  Digits set the demand  ·  Right-drag orbits";
    }
    QString stroke() const override { return "Paint"; }
    bool makesBalls() const override { return true; }
    Demand painted(const Toolbox& toolbox, Demand before) const override {
        const auto [demand, radius, mode] = toolbox.brush();
        return mode == BrushMode::Set ? demand : before + (mode == BrushMode::Add ? demand : -demand);
    }
} brushTool{};

const struct EraserTool : Tool {
    Command command() const override { return {"&Eraser", {"E"}, "eraser", {}, "Take balls away"}; }
    QString hint() const override {
        return "Click or drag over balls to take them away  ·  Right-drag orbits  ·  Ctrl+Z undoes a stroke";
    }
    QString stroke() const override { return "Erase"; }
    Demand painted(const Toolbox& /*toolbox*/, Demand /*before*/) const override { return 0; }
} eraserTool{};

} // namespace

const Tool &Tool::Select = selectTool, &Tool::Brush = brushTool, &Tool::Eraser = eraserTool;

void Tool::click(Toolbox& toolbox, std::optional<Site> site) const {
    toolbox.click(site, false);
}

QList<const Tool*> tools() {
    return {&selectTool, &brushTool, &eraserTool};
}

} // namespace cannonball::app
