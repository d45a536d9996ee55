// What one window works on: the document, its coloring, the view state and the camera. Every panel reads and
// changes these here, and no panel knows another.
#pragma once

#include "app/document/open_document.h"
#include "app/document/solver.h"
#include "app/look/camera.h"
#include "app/look/styler.h"

#include <QTimer>

namespace cannonball::app {

/// Whether a change is shown at once or by a short transition.
enum class Motion { Cut, Glide };

/// A picture with the looks that it was made from, whose stack gives the meaning of its ids.
struct StyledPicture {
    std::shared_ptr<const Styler> styler;
    std::shared_ptr<const Picture> picture;
};

/// A large picture leaves out the balls that are buried.
StyledPicture composeStyled(const std::shared_ptr<const Styler>& styler);

/// The direction from which a stack is first seen: a single layer from above, with its rows level.
Camera firstCamera(const Stack& stack);

inline constexpr Camera fromTop{.yaw = 0, .pitch = 90};
/// Along the rows, where the shifts of (a) and (b) show as a slope and a zigzag.
inline constexpr Camera fromSide{.yaw = 60, .pitch = 0};

/// Background work shows in the window, with its progress and a Cancel button, if its Job has a label and is
/// a descendant of the window or of the workspace.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    OpenDocument& document() { return *document_; }
    const Stack& stack() const { return document_->stack(); }
    Solver& solver() { return *solver_; }
    /// Null while it is being made, or refused.
    const std::shared_ptr<const Coloring>& coloring() const { return solver_->coloring(); }

    /// Makes a change to the document, such as an undo. If that fails, for any reason, it says so through
    /// problem() and returns false.
    bool attempt(const std::function<void()>& change);
    /// The same for the edit that `make` returns.
    bool edit(const QString& verb, const std::function<Edit(const Stack&)>& make,
              OpenDocument::Stroke stroke = OpenDocument::noStroke);

    /// The same for an edit that may touch every ball. On a large stack it is made in the background, so
    /// `make` must own what it reads, and any other edit that comes first calls it off.
    void editAtLarge(const QString& verb, std::function<Edit(const Stack&)> make);

    const ViewState& view() const { return view_; }
    void changeView(const std::function<void(ViewState&)>& change, Motion motion = Motion::Cut);
    void goTo(Moment moment);
    /// To a view that was kept, with the tool that is in hand now. If `framed`, only the camera's direction
    /// counts.
    void glideTo(ViewState kept, const Camera& camera, bool framed);
    /// Rings these balls for a moment, with `text` in the legend.
    void flash(std::vector<Site> balls, const QString& text);
    /// Selects one ball and makes its layer the current one, as a click on it does.
    void select(Site site);
    /// The channel under the pointer, or 0. The view changes only if it is another one.
    void pointAtChannel(Demand channel);
    /// The id of the view's focus, or noBall if that is no ball of positive demand.
    BallId focusedBall() const;

    const Camera& camera() const { return camera_; }
    /// Until the next fit(), the camera stays where it is put.
    void setCamera(const Camera& camera, Motion motion = Motion::Cut);
    /// The same by the user's hand. A framed stack that is only turned still counts as framed.
    void moveCamera(const Camera& camera);
    /// Frames what is shown, from the camera's direction or a new one. It stays framed as the view is
    /// resized, exploded or restacked.
    void fit(Motion motion = Motion::Glide);
    void fit(float yaw, float pitch, Motion motion = Motion::Glide);
    bool framed() const { return framed_; }
    /// The 3D view says here how to frame a picture in its present size.
    void setFraming(std::function<Camera(const Camera&, const Picture&)> framing);

    const Backdrop& backdrop() const { return backdrop_; }
    void setBackdrop(const Backdrop& backdrop);

    /// The looks of the present state.
    const std::shared_ptr<const Styler>& styler() const { return styler_; }
    /// The latest picture. For a large stack it follows styler() after a moment.
    const StyledPicture& shown() const { return shown_; }
    /// Blocks until the coloring and the picture are up to date.
    void settle();

Q_SIGNALS:
    /// After every edit too. The coloring may be null.
    void coloringChanged();
    void viewChanged();
    void pictureChanged(cannonball::app::Motion motion);
    void cameraChanged(cannonball::app::Motion motion);
    void backdropChanged();
    /// Anyone may emit these: a passing remark, and something that went wrong. Both are plain text.
    void notice(const QString& text);
    void problem(const QString& text);

private:
    void followStack(const StackChange& change);
    void followLayers(const Restack& restack);
    void followColoring();
    void updateStyler(Motion motion);
    void updatePicture();
    void present(StyledPicture shown);

    OpenDocument* document_;
    Solver* solver_;
    Job* composer_;
    Job* editor_;
    /// Keeps the last picture up for a moment while a coloring is under way, so that painting does not
    /// flicker.
    QTimer patience_;
    QTimer flashEnd_;
    ViewState view_;
    Camera camera_;
    Backdrop backdrop_ = lightBackdrop;
    std::function<Camera(const Camera&, const Picture&)> framing_;
    std::shared_ptr<const Styler> styler_;
    StyledPicture shown_;
    Motion nextMotion_ = Motion::Cut;
    bool framed_ = true;
    bool frameNextPicture_ = false;
};

} // namespace cannonball::app
