#include "app/features/rules/open_rule.h"

#include "app/base/text.h"
#include "engine/io/files.h"
#include "engine/methods/rule/rule.h"
#include "engine/methods/rule/rule_process.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <mutex>
#include <thread>

namespace cannonball::app {

/// What one run prints. The chart of the methods and a hunt may run the rule at the same time, so it is that
/// of the run which came first.
struct OpenRule::Printed {
    std::mutex mutex;
    std::string text;
    std::thread::id owner;
    std::stop_token ownersStop;

    RuleMessage during(const Rule& rule, const RuleMessage& request, const Progress& progress) {
        if (const std::scoped_lock lock(mutex); owner == std::thread::id() || ownersStop.stop_requested()) {
            owner = std::this_thread::get_id();
            ownersStop = progress.stop;
            text.clear();
        }
        const auto leave = qScopeGuard([this] {
            const std::scoped_lock lock(mutex);
            owner = owner == std::this_thread::get_id() ? std::thread::id() : owner;
        });
        return rule.ask(request, progress);
    }

    void add(std::string_view more) {
        constexpr std::size_t longest = 20'000;
        const std::scoped_lock lock(mutex);
        text += owner == std::this_thread::get_id() ? more : "";
        if (text.size() > longest) {
            text.replace(0, text.size() - longest, "…");
        }
    }
};

OpenRule::OpenRule(Solver& solver, QObject* parent)
    : QObject(parent), solver_(solver), printed_(std::make_shared<Printed>()) {
    calm_.setSingleShot(true);
    calm_.setInterval(100);
    connect(&calm_, &QTimer::timeout, this, &OpenRule::followFile);
    for (const auto signal : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged}) {
        connect(&watcher_, signal, &calm_, qOverload<>(&QTimer::start));
    }
    connect(&solver, &Solver::changed, this, &OpenRule::followSolver);
    connect(&solver, &Solver::refused, this, [this](const std::exception& error) {
        if (const auto* fault = dynamic_cast<const RuleError*>(&error)) {
            traceback_ = qString(fault->traceback().empty() ? fault->cause() : fault->traceback());
            traceback_.replace(QDir::toNativeSeparators(QFileInfo(path_).path() + '/'), "");
        }
    });
}

OpenRule::~OpenRule() {
    closeRule();
}

void OpenRule::open(const QString& path) {
    const QFileInfo file(path);
    const QDateTime saved = file.lastModified();
    source_ = readFile(toPath(path));
    saved_ = saved;
    path_ = file.absoluteFilePath();
    watch();
    printed_ = std::make_shared<Printed>();
    const Rule rule = ruleInProcess(QDir::toNativeSeparators(path_).toStdString(), source_,
                                    {.onOutput = std::bind_front(&Printed::add, printed_)});
    method_ = useRule({rule.name, std::bind_front(&Printed::during, printed_, rule)});
    if (chosen()) {
        solver_.restart();
    } else {
        solver_.setMethod(method_);
    }
}

void OpenRule::close() {
    const bool wasChosen = chosen();
    path_.clear();
    watch();
    closeRule();
    if (wasChosen) {
        solver_.restart();
    } else {
        Q_EMIT solver_.changed(); // The lists of methods follow that.
    }
}

QString OpenRule::output() const {
    const std::scoped_lock lock(printed_->mutex);
    return qString(printed_->text);
}

/// The folder too, since many editors put a new file in the place of the old one.
void OpenRule::watch() {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    if (!path_.isEmpty()) {
        watcher_.addPaths({path_, QFileInfo(path_).path()});
    }
}

void OpenRule::followFile() {
    watch();
    try {
        if (!path_.isEmpty() &&
            (readFile(toPath(path_)) != source_ || QFileInfo(path_).lastModified() != saved_)) {
            open(path_);
        }
    } catch (const InputError&) {
        saved_ = {}; // The rule stays as it was until its file is back.
    }
}

void OpenRule::followSolver() {
    if (solver_.refusal().isEmpty()) {
        traceback_.clear();
    }
    Q_EMIT changed();
}

} // namespace cannonball::app
