// Everything, apart from the coloring and the camera, that decides what is shown. It names balls by site, so
// it stays valid through edits.
#pragma once

#include "app/look/colors.h"
#include "engine/coloring/moment.h"

#include <QString>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <vector>

namespace cannonball::app {

enum class ColorBy { Base, Demand, Kappa, Remaining, Values };
/// Automatic is the quantity of ColorBy; with base colors, what a ball still needs while the steps run.
enum class Numbers { Automatic, Demand, Kappa, Remaining, BaseColor, None };
/// Automatic is the graph that the current step leaves.
enum class Edges { Automatic, G1, G2, G3, None };
enum class SliceFrom { Front, Right, Top };

/// A number for each ball from outside the coloring, such as the slack of a claim. For ColorBy::Values.
struct BallValues {
    QString name;
    /// The values count only while this is the coloring on show.
    std::shared_ptr<const Coloring> coloring;
    /// By BallId. A ball without a value is drawn small and gray.
    std::vector<std::optional<Demand>> values;
};

/// Balls that are singled out, such as the witness of a check or a triangle.
struct Spotlight {
    /// They get the halo, and a line joins each two that touch. Empty sites show as ghosts.
    std::vector<Site> balls;
    Halo halo = Halo::Lit;
    /// Hides every ball but these and their neighbors.
    bool isolate = false;
    /// What the halo means, for the legend.
    QString text;

    friend bool operator==(const Spotlight&, const Spotlight&) = default;
};

struct ViewState {
    Moment moment;

    ColorBy colorBy = ColorBy::Base;
    std::shared_ptr<const BallValues> values;
    Numbers numbers = Numbers::Automatic;
    Edges edges = Edges::Automatic;
    /// Finished balls shrink and fade.
    bool shrinkFinished = true;
    bool legend = true;

    /// 0 to 1: how far the layers are pulled apart.
    double explode = 0;
    /// 0 to 1: how much of the stack is cut away.
    double slice = 0;
    SliceFrom sliceFrom = SliceFrom::Front;
    std::set<int> hiddenLayers;
    /// Hides every ball but the selection and its neighbors.
    bool onlyNeighbors = false;

    /// The layer on the map, whose empty sites can be painted.
    int currentLayer = 0;
    /// With the brush or the eraser in hand, the statuses show even before Step 0.
    bool painting = false;
    /// Shows the current layer's empty sites.
    bool ghosts = false;

    /// In order.
    std::vector<Site> selection;
    /// The ball that the inspector explains. It is part of the selection.
    std::optional<Site> focus;
    /// After the last step, lights the balls that hold this channel. 0 for none.
    Demand channel = 0;
    Spotlight spotlight;
    /// With one ball selected and nothing else singled out, lights the triangle that sets its κ.
    bool kappaTriangle = true;
    /// Halos on single balls, and what each kind means, for the legend.
    std::map<Site, Halo> marks;
    std::map<Halo, QString> markTexts;

    /// The input is gray, so that Step 0 is seen to hand out the base colors.
    bool neutralInput = true;
    /// From Step 1 on the layers part by themselves, unless `explode` is above 0.
    bool partLayers = true;
    /// The balls that act in a step, and those that limited them, stand out, and the rest recedes.
    bool focusOnStep = true;
    /// Dials during the steps too. The result always has them.
    bool dials = false;
    /// The channel under the pointer, which lights its holders. 0 for none.
    Demand pointedChannel = 0;
    /// Balls that are ringed for a moment, in order, and what that means. See Workspace::flash().
    std::vector<Site> flashed;
    QString flashText;
    /// Whether the balls wear their labels, if the stack has any.
    bool names = true;

    /// The place in space that is the pictures' (0, 0, 0), and from which the stack explodes. Near the balls,
    /// so that single precision is enough.
    Point origin;

    void select(std::vector<Site> sites, std::optional<Site> focused = {});
    bool selected(Site site) const;
};

/// The corners of the box around the balls' centers; both (0, 0, 0) without balls.
std::pair<Point, Point> boundsOf(const Stack& stack);
/// The middle of that box, for ViewState::origin.
Point middleOf(const Stack& stack);

} // namespace cannonball::app
