// Prints the Window table of docs/performance.md. Arguments, if any, choose among its parts: pyramid,
// solid, exploded, steps, dab, million, panels and idle.
#include "app/features/files/examples.h"
#include "app/look/compose.h"
#include "app/scene/instances.h"
#include "app/view/picking.h"
#include "app/view/stack_view.h"
#include "app/view/toolbox.h"
#include "engine/edits/layers.h"
#include "engine/shapes/shapes.h"
#include "tests/bench/window/peer.h"
#include "tests/bench/window/whole_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QThread>
#include <algorithm>
#include <cstdio>

namespace cannonball::bench {
namespace {

using namespace app;

constexpr QSize benchSize(1280, 720);

struct BlockSize {
    const char* name;
    int side;
    int layers;
    /// The peer's are slow, so it draws fewer.
    int peerFrames;
};
constexpr BlockSize hundredThousand{"100,000 balls", 50, 40, 15};
constexpr BlockSize million{"a million balls", 100, 100, 5};

Stack blockOf(const BlockSize& size) {
    const Stacking stacking = Stacking::fcc(size.layers);
    return {stacking, applyPattern({}, stacking, shapeSites(Shape::Block, size.side, stacking))};
}

template <class Work>
double medianTime(int times, Work work) {
    std::vector<double> taken;
    for (int i = 0; i < times; ++i) {
        QElapsedTimer timer;
        timer.start();
        work(i);
        taken.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(taken);
    return taken[taken.size() / 2];
}

QString milliseconds(double time) {
    return QString::number(time, 'f', time < 100 ? 1 : 0) + " ms";
}

void printRow(const QStringList& cells) {
    std::puts(("| " + cells.join(" | ") + " |").toUtf8().constData());
    std::fflush(stdout);
}

/// The window's own workspace, tools and 3D view, without the panels.
class Bench {
public:
    Bench() {
        view_.resize(benchSize);
        view_.show();
        handleEvents(300);
    }

    QString problem() const { return view_.problem(); }

    void orbit(const BlockSize& size, int step, double explode, const char* target) {
        open(size, step, explode);
        const QString state = step == Moment::result ? "Result"
                              : step > 0             ? QString("Step %1").arg(step)
                              : explode > 0          ? "exploded"
                                                     : "solid";
        printAgainstPeer(QString("A frame, %1, %2").arg(state, size.name), size.peerFrames, target);
    }

    void orbitPyramid(QSize size) {
        view_.resize(size);
        workspace_.document().load(loadExample(firstExample), "pyramid");
        handleEvents(300);
        view_.settle();
        printAgainstPeer(
            QString("A frame, the opening pyramid, %1 × %2").arg(size.width()).arg(size.height()), 31,
            "1× or more");
        view_.resize(benchSize);
        handleEvents(300);
    }

    void dab(int step) {
        open(hundredThousand, step, 0);
        toolbox_.setTool(Tool::Brush);
        toolbox_.setBrush({1, 2, BrushMode::Add});
        const double frame = frameTime();
        const int before = workspace_.document().history().count();
        constexpr int dabs = 31;
        const double own = medianTime(dabs, [&](int i) {
            dabAt(i);
            workspace_.settle();
            // The view fills its buffers as part of each frame, so here that is counted on both sides.
            instancesOf(*workspace_.shown().picture, workspace_.camera(), benchSize, 1);
        });
        if (workspace_.document().history().count() - before <= dabs / 2) {
            throw std::runtime_error("most dabs missed the stack");
        }
        toolbox_.setTool(Tool::Select);
        printRow({QString("A brush dab at Step %1, 100,000 balls").arg(step), milliseconds(own),
                  "a frame " + milliseconds(frame), QString::number(own / frame, 'f', 2) + " frames",
                  "under 1"});
    }

    void millionPauses() {
        const auto row = [&](const char* what, const std::function<void()>& act) {
            const double pause = longestPause(act);
            const double frame = frameTime(3);
            printRow({QString("Longest wait for input, a million balls: ") + what, milliseconds(pause),
                      "a frame " + milliseconds(frame), QString::number(pause / frame, 'f', 2) + " frames",
                      "never blocks"});
        };
        const Document document{.stack = blockOf(million)};
        row("opening", [&] { workspace_.document().load(document, million.name); });
        toolbox_.setTool(Tool::Brush);
        view_.settle();
        row("a dab", [&] { dabAt(0); });
        toolbox_.setTool(Tool::Select);
        view_.settle();
        row("flipping a layer",
            [&] { workspace_.edit("Flip", [](const Stack& stack) { return flipLayer(stack, 2); }); });
        row("a skeleton on every ball", [&] { toolbox_.paintPattern({.kind = Pattern::Kind::Skeleton}); });
        row("undoing that", [&] { workspace_.document().history().undo(); });
        row("to Step 1", [&] { workspace_.goTo({1}); });
        row("to Step 4", [&] { workspace_.goTo({4}); });
    }

    void idle() {
        open(hundredThousand, 0, 0);
        const std::uint64_t before = view_.frameCount();
        handleEvents(2000);
        printRow({"Idle for 2 s", QString::number(view_.frameCount() - before) + " frames", "", "", "none"});
    }

private:
    static void handleEvents(int duration) {
        QEventLoop loop;
        QTimer::singleShot(duration, &loop, &QEventLoop::quit);
        loop.exec();
    }

    void open(const BlockSize& size, int step, double explode) {
        workspace_.document().load({.stack = blockOf(size)}, size.name);
        workspace_.settle();
        workspace_.changeView([&](ViewState& view) {
            view.moment = {step};
            view.explode = explode;
        });
        view_.settle();
    }

    void printAgainstPeer(const QString& work, int peerFrames, const char* target) {
        const Camera start = workspace_.camera();
        const double own = frameTime(std::max(peerFrames, 15));
        const auto peer = peerFrame(composePicture(*workspace_.styler()), start, view_.size(), peerFrames);
        if (peer && std::abs(peer->covered / coveredShare() - 1) > 0.15) {
            throw std::runtime_error("VTK did not draw the same picture");
        }
        printRow({work, milliseconds(own), peer ? "VTK " + milliseconds(peer->time) : "VTK did not run",
                  peer ? QString::number(peer->time / own, 'f', 1) + "× its rate" : "", target});
    }

    /// As under a dragging hand: from a turn of the camera until the event loop has put its frame on the
    /// screen.
    double frameTime(int frames = 15) {
        const Camera start = workspace_.camera();
        const double time = medianTime(frames, [&](int frame) {
            const std::uint64_t before = view_.frameCount();
            workspace_.setCamera(
                orbited(start, degreesAFrame * static_cast<float>(frame + 1), 0, start.target));
            while (view_.frameCount() == before) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            QCoreApplication::processEvents();
            QGuiApplication::sync();
        });
        workspace_.setCamera(start);
        view_.settle();
        return time;
    }

    /// Of the view, by balls.
    double coveredShare() {
        workspace_.changeView([](ViewState& view) { view.legend = false; });
        view_.settle();
        const QImage image = view_.grab().toImage();
        workspace_.changeView([](ViewState& view) { view.legend = true; });
        const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                               static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb));
        return 1 - static_cast<double>(std::ranges::count(pixels, workspace_.backdrop().paper)) /
                       static_cast<double>(pixels.size());
    }

    void dabAt(int place) {
        const StyledPicture& shown = workspace_.shown();
        const QPointF pixel(benchSize.width() / 2.0 + 5 * place, benchSize.height() / 2.0 - 3 * place);
        if (const auto site =
                pick(*shown.picture, shown.styler->stack(), {workspace_.camera(), benchSize}, pixel)) {
            toolbox_.beginStroke();
            toolbox_.dab({*site}, false);
        }
    }

    /// The longest time between two turns of the event loop, from `act` until its result is on the screen.
    double longestPause(const std::function<void()>& act) {
        double longest = medianTime(1, [&](int) { act(); });
        // A frame of an older picture may still be under way, so it waits until no more frames come.
        constexpr int calm = 2000;
        QElapsedTimer sinceFrame;
        sinceFrame.start();
        for (std::uint64_t frames = view_.frameCount(); !sinceFrame.hasExpired(calm);) {
            longest = std::max(longest, medianTime(1, [](int) { QCoreApplication::processEvents(); }));
            QThread::msleep(1);
            if (std::exchange(frames, view_.frameCount()) != view_.frameCount() ||
                std::ranges::any_of(workspace_.findChildren<Job*>(), &Job::running) ||
                workspace_.shown().styler != workspace_.styler()) {
                sinceFrame.start();
            }
        }
        return longest;
    }

    Workspace workspace_;
    Toolbox toolbox_{workspace_};
    StackView view_{workspace_, toolbox_};
};

void printTable(const QStringList& parts) {
    const auto wanted = [&](const char* part) { return parts.isEmpty() || parts.contains(part); };
    Bench bench;
    if (!bench.problem().isEmpty()) {
        throw std::runtime_error(bench.problem().toStdString());
    }
    printRow({"work", "Cannonball", "beside", "ratio", "target"});
    printRow({"---", "---", "---", "---", "---"});
    if (wanted("pyramid")) {
        bench.orbitPyramid({1920, 1080});
        bench.orbitPyramid({3840, 2160});
    }
    if (wanted("solid")) {
        bench.orbit(hundredThousand, 0, 0, "2× or more");
        bench.orbit(million, 0, 0, "5× or more");
    }
    if (wanted("exploded")) {
        bench.orbit(hundredThousand, 0, 0.5, "1× or more");
        bench.orbit(million, 0, 0.5, "1× or more");
    }
    if (wanted("steps")) {
        for (const int step : {1, 2, 3, 4, Moment::result}) {
            bench.orbit(million, step, 0, "5× or more");
        }
    }
    if (wanted("dab")) {
        bench.dab(0);
        bench.dab(2);
    }
    if (wanted("million")) {
        bench.millionPauses();
    }
    if (wanted("panels")) {
        const WindowPauses pauses = windowPauses(blockOf(million));
        for (const auto& [what, pause] : pauses.longest) {
            printRow({"Longest wait for input, a million balls: " + what, milliseconds(pause),
                      "a frame " + milliseconds(pauses.frame),
                      QString::number(pause / pauses.frame, 'f', 2) + " frames", "never blocks"});
        }
    }
    if (wanted("idle")) {
        bench.idle();
    }
}

} // namespace
} // namespace cannonball::bench

int main(int argc, char** argv) {
    try {
        cannonball::app::SceneView::prepare();
        const QApplication application(argc, argv);
        cannonball::bench::printTable(QApplication::arguments().mid(1));
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "bench-window: %s\n", error.what());
        return 1;
    }
}
