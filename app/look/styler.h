// The one place where a coloring and a view state decide how each ball looks.
#pragma once

#include "app/look/cast.h"
#include "app/look/picture.h"
#include "app/look/view_state.h"

#include <mutex>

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
    double spread() const { return stretch_.x(); }
    QVector3D stretch() const { return stretch_; }
    float largestRadius() const;

    bool showsStatus() const { return hasKappa_ && (view_.moment.step >= 0 || view_.painting); }
    /// What the hues mean, unless the colors are a scale.
    const Classes& classes() const { return classes_; }
    /// At the input, and where the rings of a prediction would be lost among the base colors.
    bool showsGray() const { return gray_; }
    bool shrinksFinished() const { return shrinks_; }
    bool allFullSize() const {
        return radius_ >= 0.5F && view_.channel == 0 && view_.colorBy != ColorBy::Values;
    }
    /// Only some balls and their neighbors are shown.
    bool isCloseUp() const;
    /// Whether a line joins any two balls that touch.
    bool showsContacts() const {
        return (view_.moment.step == Moment::result && radius_ < 0.5F) || (coloring_ && asksToPick());
    }
    /// Whether a question is open, and the lit balls are the guess.
    bool asksToPick() const { return view_.markTexts.contains(Halo::Lit); }
    /// Whether the coloring has ended, and the ball still lacks colors.
    bool leavesUnmet(BallId id) const;
    /// The ends of the color scale, unless the colors are classes.
    std::pair<Demand, Demand> scale() const { return {scaleLow_, scaleHigh_}; }
    /// The color of a palette's arcs on the dials.
    QRgb arcColor(int palette) const;

    /// Who stands out, which is nobody unless the view is to focus on the step. The first call looks at every
    /// ball, so it is left to the thread that makes the picture.
    const Cast& cast() const;
    /// The actors are ringed where there are others to tell them from.
    bool ringsActors() const { return cast().leavesOthers && !cast().actors.empty(); }

private:
    struct LazyCast {
        std::once_flag once;
        Cast cast;
    };

    void settleDefaults();
    void settleEdges();
    void settleLayout();
    void findScale();
    std::optional<Demand> quantity(BallId id, Demand demand, Demand remaining) const;
    void paint(DrawnBall& drawn, const Ball& ball, Demand remaining) const;
    std::uint8_t wornPalettes(BallId id) const;
    bool holds(BallId id, Demand channel) const;
    Halo halo(BallId id, Site site) const;
    void stage(DrawnBall& drawn, Demand remaining) const;
    void setAside(DrawnBall& drawn) const;
    void recedeFinished(DrawnBall& drawn, bool hasPart) const;
    bool comesForward(const DrawnBall& drawn, Role role) const;
    bool showsNames() const;
    void addDetails(DrawnBall& drawn, Site site) const;

    Stack stack_;
    std::shared_ptr<const Coloring> coloring_;
    bool hasKappa_;
    ViewState view_;
    Backdrop backdrop_;
    Classes classes_;
    bool gray_ = false;
    bool shrinks_ = false;
    bool ended_ = false;
    bool argues_ = false;
    bool labelsValues_ = false;
    /// Whether the balls are few enough to be read one by one.
    bool readable_ = true;
    /// Whether each ball comes down to its plate.
    bool rests_ = false;
    /// Of a ball that is at work.
    float radius_ = 0.5F;
    /// The number of channels on the dials, 0 without dials.
    Demand dial_ = 0;
    /// The graph whose edges are arrows now, or 0.
    int arrowGraph_ = 0;
    Demand scaleLow_ = 0;
    Demand scaleHigh_ = 1;
    BallId acting_ = noBall;
    std::vector<Site> lit_;
    QVector3D stretch_;
    /// Where site (0, 0) of each layer is, from the origin.
    std::vector<Point> layerOrigins_;
    std::shared_ptr<LazyCast> cast_ = std::make_shared<LazyCast>();
};

/// The color scale from 0 to 1. It grows steadily darker, so it also reads in gray.
QRgb scaleColor(double share);

/// A ball that has no color of its own to show.
inline constexpr QRgb neutralColor = 0xffb9c0ca;

} // namespace cannonball::app
