// The one place where a coloring and a view state become each ball's look.
#pragma once

#include "app/look/picture.h"
#include "app/look/view_state.h"

namespace cannonball::app {

/// Immutable, so a picture can be made from it on any thread.
class Styler {
public:
    /// `coloring` is of `stack`, or null: then the balls look as they do in the input.
    Styler(Stack stack, std::shared_ptr<const Coloring> coloring, ViewState view, Backdrop backdrop);

    const Stack& stack() const { return stack_; }
    const std::shared_ptr<const Coloring>& coloring() const { return coloring_; }
    bool hasKappa() const { return hasKappa_; }
    /// As given, less the settings that make no sense for this coloring, and with nothing Automatic.
    const ViewState& view() const { return view_; }
    const Backdrop& backdrop() const { return backdrop_; }

    /// `ball` is the stack's ball `id`, and has a positive demand.
    DrawnBall ball(BallId id, const Ball& ball) const;
    DrawnBall ball(BallId id) const { return ball(id, {stack_.site(id), stack_.demand(id)}); }
    QVector3D position(Site site) const;
    /// The distance between two neighbors in a layer, which grows as the stack explodes.
    double spread() const { return 1 + 0.35 * view_.explode; }

    bool showsStatus() const { return hasKappa_ && (view_.moment.step >= 0 || view_.painting); }
    /// What the hues mean, unless the colors are a scale.
    const Classes& classes() const { return classes_; }
    /// The rings of a prediction would be lost among the base colors, so the balls are gray.
    bool showsVerdicts() const { return !view_.markTexts.empty() && view_.markTexts.contains(Halo::Right); }
    bool shrinksFinished() const { return shrinks_; }
    bool allFullSize() const {
        return !shrinks_ && view_.edges == Edges::None && view_.channel == 0 &&
               view_.colorBy != ColorBy::Values;
    }
    /// The ends of the color scale, unless the colors are classes.
    std::pair<Demand, Demand> scale() const { return {scaleLow_, scaleHigh_}; }

private:
    void settleDefaults();
    void findScale();
    std::optional<Demand> quantity(BallId id, Demand demand, Demand remaining) const;
    void paint(DrawnBall& look, const Ball& ball, Demand remaining) const;
    std::uint8_t wornPalettes(BallId id) const;
    Halo halo(BallId id, Site site) const;
    void recede(DrawnBall& look, Demand remaining) const;

    Stack stack_;
    std::shared_ptr<const Coloring> coloring_;
    bool hasKappa_;
    ViewState view_;
    Backdrop backdrop_;
    Classes classes_;
    bool shrinks_ = false;
    bool labelsValues_ = false;
    Demand scaleLow_ = 0;
    Demand scaleHigh_ = 1;
    BallId acting_ = noBall;
    std::vector<Site> lit_;
    /// Where site (0, 0) of each layer is, from the origin.
    std::vector<Point> layerOrigins_;
};

/// The color scale from 0 to 1. It grows steadily darker, so it also reads in gray.
QRgb scaleColor(double share);

/// A ball that has no color of its own to show.
inline constexpr QRgb neutralColor = 0xffaab2bd;

} // namespace cannonball::app
