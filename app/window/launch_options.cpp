#include "app/window/launch_options.h"

#include "app/base/text.h"
#include "app/figures/figure.h"

#include <QCommandLineParser>
#include <QRegularExpression>

namespace cannonball::app {
namespace {

constexpr auto usage = R"(Usage: cannonball [FILE] [options]

Stack balls, paint their demands, and step through the 11/6 multicoloring algorithm.
FILE is a .cannonball document, a coloring, a table or XYZ coordinates.

Options:
  --step 0..4           Show the state after this step.
  --method M            %1. The default is paper.
  --as-printed          Run Steps 2 and 3 without their repairs.
  --select X,Y,Z        Select this ball.
  --lesson NAME         Start a lesson, such as walkthrough.
  --screenshot OUT.png  Save the whole window, and quit.
  --export OUT          Save the scene as .png, .svg, .pdf or .tex, and quit. Needs no display.
  --size WxH            The size of the window or of the figure, in pixels.
  -h, --help            Print this help.
  --version             Print the version.

Examples:
  cannonball --lesson walkthrough
  cannonball stack.cannonball --step 3 --as-printed --select 1,1,1
  cannonball stack.cannonball --step 2 --export step2.pdf

cannonball-cli colors, verifies and converts without a window.)";

[[noreturn]] void refuseOption(const QString& name, const QString& value, const QString& wanted) {
    throw InputError(QString("--%1 takes %2, not \"%3\"").arg(name, wanted, value).toStdString());
}

/// The groups of `pattern`, which has to match all of the option's value, as numbers.
QList<int> numbersIn(const QCommandLineParser& parser, const QString& name, const QString& pattern,
                     const QString& wanted) {
    const auto match =
        QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(parser.value(name).trimmed());
    if (!match.hasMatch()) {
        refuseOption(name, parser.value(name), wanted);
    }
    QList<int> numbers;
    for (const QString& text : match.capturedTexts().mid(1)) {
        numbers << text.toInt();
    }
    return numbers;
}

void parseView(const QCommandLineParser& parser, LaunchOptions& options) {
    if (parser.isSet("step")) {
        options.step = numbersIn(parser, "step", "([0-4])", "a step from 0 to 4").front();
    }
    if (parser.isSet("method")) {
        options.method = methodNamed(parser.value("method").toStdString());
        if (!options.method) {
            refuseOption("method", parser.value("method"), qString(listed(methodNames(), "or")));
        }
    }
    options.asPrinted = parser.isSet("as-printed");
    if (options.asPrinted && options.method && !infoOf(*options.method).hasRepairs) {
        throw InputError("--as-printed goes with the method paper only");
    }
    if (parser.isSet("select")) {
        const auto site = numbersIn(parser, "select", R"(\(?(-?\d{1,9}), *(-?\d{1,9}), *(-?\d{1,9})\)?)",
                                    "three whole numbers, such as 1,0,2");
        options.selected = Site{site[0], site[1], site[2]};
    }
    options.lesson = parser.value("lesson");
}

void parseOutput(const QCommandLineParser& parser, LaunchOptions& options) {
    options.screenshot = parser.value("screenshot");
    if (parser.isSet("screenshot") && figureFormatOf(options.screenshot) != FigureFormat::Png) {
        refuseOption("screenshot", options.screenshot, "a file that ends in .png");
    }
    options.figure = parser.value("export");
    if (parser.isSet("export") && !figureFormatOf(options.figure)) {
        refuseOption("export", options.figure, "a file that ends in .png, .svg, .pdf or .tex");
    }
    if (parser.isSet("size")) {
        const QString wanted =
            QString("a width and a height from 1 to %1, such as 1600x1200").arg(largestFigureSide);
        const auto sides = numbersIn(parser, "size", R"((\d{1,9})[xX×](\d{1,9}))", wanted);
        if (std::min(sides[0], sides[1]) < 1 || std::max(sides[0], sides[1]) > largestFigureSide) {
            refuseOption("size", parser.value("size"), wanted);
        }
        options.size = QSize(sides[0], sides[1]);
    }
}

} // namespace

LaunchOptions parseLaunchOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("as-printed")});
    for (const char* name : {"step", "method", "select", "lesson", "screenshot", "export", "size"}) {
        parser.addOption(QCommandLineOption(name, {}, "value"));
    }
    if (!parser.parse(arguments)) {
        throw InputError(parser.errorText().toStdString() + " See cannonball --help.");
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        return {.reply = parser.isSet("help") ? QString(usage).arg(qString(listed(methodNames(), "or")))
                                              : "cannonball " CANNONBALL_VERSION};
    }
    if (parser.positionalArguments().size() > 1) {
        throw InputError("a window opens one file, but there is also " +
                         parser.positionalArguments()[1].toStdString());
    }
    LaunchOptions options{.file = parser.positionalArguments().value(0)};
    parseView(parser, options);
    parseOutput(parser, options);
    return options;
}

} // namespace cannonball::app
