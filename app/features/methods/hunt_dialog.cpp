#include "app/features/methods/hunt_dialog.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/figures/figure.h"
#include "app/shell/preview.h"
#include "engine/hunt/hunt.h"

#include <QDialog>
#include <QFormLayout>
#include <QProgressBar>

namespace cannonball::app {
namespace {

constexpr int huntNotches = 1000;

QImage drawFind(const Stack& stack, const Backdrop& backdrop, QSize size, const Progress& progress) {
    // In the spotlight the balls are smaller, and lines show which touch.
    ViewState view{.legend = false, .origin = middleOf(stack)};
    for (const Ball& ball : stack.balls()) {
        view.spotlight.balls.push_back(ball.site);
    }
    const StyledPicture shown = composeStyled(std::make_shared<const Styler>(stack, nullptr, view, backdrop));
    return renderFigure({shown.picture,
                         fitted(Camera(), *shown.picture, size, {16, 16, 16, 16}),
                         {},
                         {.size = size, .legend = false}},
                        progress);
}

class HuntDialog : public QDialog {
public:
    explicit HuntDialog(Shell& shell);

    /// Closing ends the hunt, and keeps what it has found.
    void done(int result) override {
        job_->cancel();
        QDialog::done(result);
    }

private:
    QLayout* makeForm();
    QLayout* makeButtons();
    void startOrStop();
    void present(const HuntFind& find);
    void conclude(const HuntResult& result);
    void followJob();
    void openFind();
    HuntGoal goal() const {
        return goal_->currentData().isValid() ? HuntGoal::PaperRatio : HuntGoal::OptimumRatio;
    }

    Shell& shell_;
    Job* job_ = new Job(this);
    QComboBox* goal_ = comboBox("Goal");
    QLabel* about_ = faintLabel();
    QSpinBox* limit_ = numberBox("Hunt time limit", 1, 86'400, 10);
    QSpinBox* seed_ = numberBox("Seed", 0, 1'000'000, 1);
    PreviewLabel* preview_ = new PreviewLabel({380, 300});
    QLabel* ratio_ = headingLabel({}, {.objectName = "huntRatio"});
    QLabel* figures_ = plainLabel();
    QLabel* status_ = faintLabel({}, {.yields = true});
    QProgressBar* progress_ = new QProgressBar;
    QPushButton* start_ = pushButton({}, [this] { startOrStop(); });
    QPushButton* open_ = pushButton("&Open in the Window", [this] { openFind(); });
    QTimer ticker_;
    std::optional<HuntFind> worst_;
};

HuntDialog::HuntDialog(Shell& shell) : QDialog(shell.window), shell_(shell) {
    setObjectName("hunt");
    setWindowTitle("Hunt for Bad Inputs");
    preview_->say("The worst input so far appears here.");
    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setSpacing(12);
    grid->addLayout(makeForm(), 0, 0);
    grid->addWidget(preview_, 0, 1, Qt::AlignTop);
    grid->addLayout(makeButtons(), 1, 0, 1, 2);

    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this, &HuntDialog::followJob);
    connect(job_, &Job::runningChanged, this, &HuntDialog::followJob);
    connect(goal_, &QComboBox::currentIndexChanged, this, &HuntDialog::followJob);
    followJob();
}

QLayout* HuntDialog::makeForm() {
    for (const Method method : methods()) {
        if (infoOf(method).pace <= MethodInfo::Pace::Linear) {
            goal_->addItem("T" + qString(infoOf(method).inSentence()).mid(1) + " against ω",
                           static_cast<int>(method));
        }
    }
    goal_->insertItem(1, "The optimum against ω");
    limit_->setSuffix(" s");
    QFont large = ratio_->font();
    large.setPointSizeF(large.pointSizeF() * 1.6);
    ratio_->setFont(large);
    auto* form = new QFormLayout;
    form->setSpacing(6);
    form->addRow("&Goal", goal_);
    form->addRow("&Time limit", limit_);
    form->addRow("S&eed", seed_);
    QBoxLayout* column = newColumn({form}, {.spacing = 8});
    for (QLabel* label : {about_, ratio_, figures_}) {
        label->setWordWrap(true);
        label->setFixedWidth(42 * fontMetrics().horizontalAdvance('n'));
        column->addWidget(label);
    }
    column->insertSpacing(2, 8);
    column->addStretch();
    return column;
}

QLayout* HuntDialog::makeButtons() {
    progress_->setAccessibleName("Hunt progress");
    progress_->setRange(0, huntNotches);
    progress_->setTextVisible(false);
    progress_->setFixedSize(110, 12);
    start_->setDefault(true);
    QPushButton* close = pushButton("Close", [this] { reject(); });
    return newRow({progress_, {status_, 1}, start_, open_, close}, {.spacing = 6});
}

void HuntDialog::startOrStop() {
    if (job_->running()) {
        job_->cancel();
        return;
    }
    // The job is this dialog's child and waits for its work, so the dialog outlives every call of onFind.
    const HuntOptions options{.goal = goal(),
                              .timeLimit = std::chrono::seconds(limit_->value()),
                              .seed = static_cast<std::uint64_t>(seed_->value()),
                              .onFind =
                                  [this](const HuntFind& find) {
                                      QMetaObject::invokeMethod(
                                          job_, [this, find] { present(find); }, Qt::QueuedConnection);
                                  },
                              .method = static_cast<Method>(goal_->currentData().toInt())};
    job_->start(
        {},
        [options](const Progress& progress) {
            HuntOptions watched = options;
            watched.progress = progress;
            return hunt(watched);
        },
        [this](const HuntResult& result) { conclude(result); },
        [this](const std::exception& error) { status_->setText(sentence(qString(error.what()))); });
}

void HuntDialog::present(const HuntFind& find) {
    worst_ = find;
    ratio_->setText(QString("%1 = %2").arg(qString(find.fraction())).arg(find.ratio(), 0, 'f', 3));
    figures_->setText(QString("With %1, %2.%3")
                          .arg(counted(find.stack.vertexCount(), "ball"), qString(find.figures()),
                               find.atCeiling() ? " Its guarantee allows no more." : ""));
    preview_->draw(
        [stack = find.stack, backdrop = shell_.workspace->backdrop()](QSize size, const Progress& progress) {
            return drawFind(stack, backdrop, size, progress);
        });
    open_->setEnabled(true);
}

void HuntDialog::conclude(const HuntResult& result) {
    status_->setText("Tried " + counted(result.tried, "input") + '.');
    seed_->stepUp(); // So that the next hunt looks elsewhere.
}

void HuntDialog::followJob() {
    const bool running = job_->running();
    about_->setText(
        goal() == HuntGoal::PaperRatio
            ? "Looks for stackings and demands on which this method takes the most colors. The demands are "
              "multiplied up, so that rounding plays no part."
            : "Looks for stackings and demands on which even the best coloring is far above ω. The "
              "seven-cycle gives 7/6, and none can pass 11/6.");
    start_->setText(running ? "&Stop" : "&Start");
    open_->setEnabled(worst_.has_value());
    for (QWidget* setting : std::array<QWidget*, 3>{goal_, limit_, seed_}) {
        setting->setEnabled(!running);
    }
    progress_->setVisible(running);
    if (!running) {
        ticker_.stop();
        return;
    }
    const auto [share, words] = job_->progress();
    progress_->setValue(qRound(share * huntNotches));
    status_->setText(words);
    ticker_.start();
}

void HuntDialog::openFind() {
    // A copy: the hunt may go on, and find another, while the user is asked about unsaved work.
    const HuntFind find = *worst_;
    if (!shell_.mayDiscard()) {
        return;
    }
    Workspace& workspace = *shell_.workspace;
    workspace.document().load(find.toDocument(), qString(toString(find.goal)));
    workspace.document().markModified();
    workspace.solver().setMethod(find.method);
    accept();
}

} // namespace

void showHunt(Shell& shell) {
    auto* dialog = shell.window->findChild<QDialog*>("hunt");
    bringToFront(dialog != nullptr ? *dialog : *new HuntDialog(shell));
}

} // namespace cannonball::app
