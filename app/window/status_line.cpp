#include "app/window/status_line.h"

#include "app/base/controls.h"

namespace cannonball::app {

StatusLine::StatusLine(Workspace& workspace, Toolbox& toolbox, QWidget& window)
    : toolbox_(toolbox), window_(window), hint_(faintLabel({}, {.yields = true})), work_(new QWidget),
      workName_(plainLabel()), progress_(new QProgressBar) {
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 6, 0);
    addWidget(hint_, 1);

    progress_->setAccessibleName("Progress");
    progress_->setTextVisible(false);
    progress_->setFixedSize(140, 12);
    QToolButton* cancel = toolButton("Cancel", {}, [this] {
        if (job_) {
            job_->cancel();
        }
    });
    work_->setLayout(newRow({workName_, progress_, cancel}, {.margins = {}}));
    addPermanentWidget(work_);
    hint_->setMinimumHeight(cancel->sizeHint().height()); // So that the view does not jump when work shows.
    work_->hide();

    poll_.setInterval(150);
    connect(&poll_, &QTimer::timeout, this, &StatusLine::followJobs);
    window.installEventFilter(this);
    connect(&workspace, &Workspace::notice, this, [this](const QString& text) {
        constexpr int shortest = 5000;
        constexpr int perLetter = 70;
        showMessage(text, shortest + perLetter * static_cast<int>(text.size()));
    });
    connect(this, &QStatusBar::messageChanged, this, &StatusLine::followTool);
    connect(&toolbox, &Toolbox::changed, this, &StatusLine::followTool);
    followTool();
}

bool StatusLine::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == Job::startedEvent() && !poll_.isActive()) {
        poll_.start();
    }
    return false;
}

void StatusLine::followTool() {
    // Qt hides the hint behind a message only if the window is already on the screen.
    const QString message = currentMessage();
    hint_->setText(message.isEmpty() ? toolbox_.tool().hint() : "");
    setToolTip(message.isEmpty() ? "" : "<p>" + message.toHtmlEscaped()); // A long one is cut off.
}

void StatusLine::followJobs() {
    const auto shows = [](const Job* job) {
        return job != nullptr && job->running() && !job->label().isEmpty();
    };
    if (!shows(job_)) {
        const QList<Job*> jobs = window_.findChildren<Job*>();
        const auto found = std::ranges::find_if(jobs, shows);
        job_ = found != jobs.end() ? *found : nullptr;
    }
    work_->setVisible(job_ != nullptr);
    if (!job_) {
        poll_.stop();
        return;
    }
    constexpr int notches = 1000;
    const auto [share, words] = job_->progress();
    const QString name = job_->label() + (words.isEmpty() ? "…" : ": " + words);
    workName_->setText(fontMetrics().elidedText(name, Qt::ElideRight, width() / 2));
    progress_->setRange(0, share > 0 ? notches : 0);
    progress_->setValue(qRound(share * notches));
}

} // namespace cannonball::app
