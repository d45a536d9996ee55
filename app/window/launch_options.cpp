#include "app/window/launch_options.h"

#include "app/base/text.h"
#include "app/figures/figure.h"

#include "engine/io/read_flags.h"
#include <QCommandLineParser>
#include <QRegularExpression>

namespace cannonball::app {
namespace {

constexpr auto usage = R"(Usage: cannonball [FILE] [options]

Stack balls, paint their demands, and step through the 11/6 multicoloring algorithm.
FILE is a .cannonball document, a coloring, a table, HexJSON or XYZ coordinates.

Options:
  --step 0..4|result    Show the state after this step, or the finished coloring.
  --method M            %1. The default is paper.
  --rule RULE.py        Run this rule in place of a method, and again whenever it is saved.
  --as-printed          Run Steps 2 and 3 without their repairs.
  --select X,Y,Z        Select this ball.
  --lesson NAME         Start a lesson, such as walkthrough.
  --view V              Look from 3d, top, side, or YAW,PITCH in degrees.
  --screenshot OUT.png  Save the whole window, and quit.
  --export OUT          Save a figure as .png, .svg, .pdf or .tex, or a web page as .html, and quit.
                        Needs no display. Repeat it for several files.
  --figure F            What the figure shows: scene (the default), layers, spectrum or channels.
  --transparent         Leave out the figure's background.
  --size WxH            The size of the window or of the figure, in pixels.
  -h, --help            Print this help.
  --version             Print the version.

How FILE is read:
%2
Examples:
  cannonball --lesson walkthrough
  cannonball stack.cannonball --step 3 --as-printed --select 1,1,1
  cannonball stack.cannonball --step 2 --export step2.pdf
  cannonball stack.cannonball --step result --view top --transparent --export a.svg --export a.png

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

void parseDirection(const QCommandLineParser& parser, LaunchOptions& options) {
    options.turnsCamera = parser.isSet("view");
    const QString text = parser.value("view").trimmed().toLower();
    if (text == "top" || text == "side") {
        options.direction = text == "top" ? fromTop : fromSide;
    } else if (options.turnsCamera && text != "3d") {
        bool isYaw = false;
        bool isPitch = false;
        const float yaw = text.section(',', 0, 0).toFloat(&isYaw);
        const float pitch = text.section(',', 1).toFloat(&isPitch);
        if (!isYaw || !isPitch || !(std::abs(yaw) <= 360) || !(std::abs(pitch) <= 90)) {
            refuseOption(
                "view", parser.value("view"),
                "3d, top, side, or a yaw from -360 to 360 and a pitch from -90 to 90, such as 40,14");
        }
        options.direction = Camera{.yaw = yaw, .pitch = pitch};
    }
}

void parseView(const QCommandLineParser& parser, LaunchOptions& options) {
    if (parser.isSet("step")) {
        options.step =
            parser.value("step").trimmed() == "result"
                ? Moment::result
                : numbersIn(parser, "step", R"((\d{1,2}))", "a step from 0 to 4, or result").front();
    }
    parseDirection(parser, options);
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
    options.rule = parser.value("rule");
    if (parser.isSet("rule") && (options.method || options.asPrinted)) {
        throw InputError("a rule is a method, so --rule goes with neither --method nor --as-printed");
    }
    if (parser.isSet("select")) {
        const auto site = numbersIn(parser, "select", R"(\(?(-?\d{1,9}), *(-?\d{1,9}), *(-?\d{1,9})\)?)",
                                    "three whole numbers, such as 1,0,2");
        options.selected = Site{site[0], site[1], site[2]};
    }
    options.lesson = parser.value("lesson");
}

void parseOutput(const QCommandLineParser& parser, LaunchOptions& options) {
    options.screenshots = parser.values("screenshot");
    for (const QString& path : options.screenshots) {
        if (figureFormatOf(path) != FigureFormat::Png) {
            refuseOption("screenshot", path, "a file that ends in .png");
        }
    }
    options.exports = parser.values("export");
    options.transparent = parser.isSet("transparent");
    if (parser.isSet("figure")) {
        const qsizetype kind =
            QStringList{"scene", "layers", "spectrum", "channels"}.indexOf(parser.value("figure"));
        if (kind < 0) {
            refuseOption("figure", parser.value("figure"), "scene, layers, spectrum or channels");
        }
        options.figure = static_cast<FigureKind>(kind);
    }
    for (const QString name : {"transparent", "figure"}) {
        if (parser.isSet(name) && options.exports.isEmpty()) {
            throw InputError("--" + name.toStdString() + " goes with --export");
        }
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

QString readFlagsHelp() {
    constexpr int indent = 24;
    constexpr int width = 100;
    QString help;
    for (const ReadFlag& flag : readFlags()) {
        QString line = qString("  " + flag.name + ' ' + flag.value).leftJustified(indent - 1);
        for (const QString& word : qString(flag.help).split(' ')) {
            if (line.size() + word.size() >= width) {
                help += std::exchange(line, QString(indent - 1, ' ')) + '\n';
            }
            line += ' ' + word;
        }
        help += line + '\n';
    }
    return help;
}

void parseReading(const QCommandLineParser& parser, LaunchOptions& options) {
    std::string given;
    const ReadOptions reading = readOptionsFrom([&](const std::string& flag) {
        const QString name = qString(flag.substr(2));
        std::vector<std::string> values;
        if (parser.isSet(name)) {
            given = flag;
            for (const QString& value :
                 parser.values(name).isEmpty() ? QStringList{""} : parser.values(name)) {
                values.push_back(value.toStdString());
            }
        }
        return values;
    });
    if (!given.empty() && options.file.isEmpty()) {
        throw InputError(given + " goes with a FILE");
    }
    options.reading = given.empty() ? std::nullopt : std::optional(reading);
}

/// The last value counts, so that a script can override its own defaults.
QStringList repeatedOptions(const QCommandLineParser& parser) {
    QStringList warnings;
    QStringList names = parser.optionNames();
    names.removeDuplicates();
    for (const QString& name : names) {
        QStringList values = parser.values(name);
        values.removeDuplicates();
        const auto flag = std::ranges::find(readFlags(), "--" + name.toStdString(), &ReadFlag::name);
        const bool adds = flag != readFlags().end() && flag->repeated;
        if (values.size() > 1 && !adds && name != "export" && name != "screenshot") {
            warnings << QString("--%1 is given more than once; only the last, \"%2\", counts")
                            .arg(name, parser.value(name));
        }
    }
    return warnings;
}

} // namespace

LaunchOptions parseLaunchOptions(const QStringList& arguments) {
    QCommandLineParser parser;
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("as-printed"), QCommandLineOption("transparent")});
    for (const char* name :
         {"step", "method", "rule", "select", "lesson", "screenshot", "export", "size", "view", "figure"}) {
        parser.addOption(QCommandLineOption(name, {}, "value"));
    }
    for (const ReadFlag& flag : readFlags()) {
        parser.addOption(QCommandLineOption(qString(flag.name.substr(2)), {}, qString(flag.value)));
    }
    if (!parser.parse(arguments)) {
        throw InputError(parser.errorText().toStdString() + " See cannonball --help.");
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        return {.reply = parser.isSet("help")
                             ? QString(usage).arg(qString(listed(methodNames(), "or")), readFlagsHelp())
                             : "cannonball " CANNONBALL_VERSION};
    }
    if (parser.positionalArguments().size() > 1) {
        throw InputError("a window opens one file, but there is also " +
                         parser.positionalArguments()[1].toStdString());
    }
    LaunchOptions options{.file = parser.positionalArguments().value(0)};
    options.warnings = repeatedOptions(parser);
    parseReading(parser, options);
    parseView(parser, options);
    parseOutput(parser, options);
    return options;
}

} // namespace cannonball::app
