#include "app/features/lessons/caption_strip.h"

#include "app/base/controls.h"
#include "app/base/text.h"
#include "app/features/lessons/ball_picker.h"
#include "app/features/lessons/inline_math.h"
#include "app/features/lessons/placeholders.h"
#include "app/look/captions.h"

#include <QApplication>
#include <QTextDocument>
#include <QtMath>

namespace cannonball::app {

CaptionStrip::CaptionStrip(Shell& shell, Tour& tour, Prediction& prediction, Presentation& presentation)
    : QFrame(shell.window), shell_(shell), tour_(tour), prediction_(prediction), presentation_(presentation),
      head_(new QHBoxLayout), titles_(new QHBoxLayout), row_(new QHBoxLayout),
      heading_(richLabel({.objectName = "lessonHeading", .yields = true})),
      aside_(faintLabel({}, {.objectName = "lessonAside"})),
      text_(richLabel({.objectName = "lessonText", .wraps = true})), scroller_(new QScrollArea) {
    setObjectName("lessonStrip");
    setAccessibleName("Lesson");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    text_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    scroller_->setWidget(text_);
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setBackgroundRole(QPalette::Base);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setAccessibleName("Caption");

    titles_->addWidget(heading_, 1);
    titles_->addWidget(aside_);
    head_->addLayout(titles_, 1);
    head_->addSpacing(6);
    head_->addLayout(row_);
    row_->addWidget(new BallPicker(*shell.workspace, prediction, this));
    restore_ =
        addButton("Restore scene", "Restore the scene's own stack and method", [this] { tour_.restore(); });
    start_ = addButton("Start", "Start the lesson", [this] { tour_.show(0); });
    reveal_ = addButton("Reveal", "Reveal the answer", [this] { prediction_.reveal(); });
    back_ = addButton("Back", "Previous scene", [this] { tour_.walk(-1); });
    next_ = addButton("Next", "Next scene", [this] { tour_.walk(1); });
    close_ = addButton("Close", "Close the lesson or prediction", [this] { closeInnermost(); });
    setLayout(newColumn({head_, scroller_}, {.spacing = 4}));

    shell.workspace->document().onLoad(this, [this] { dismissed_ = false; });
    shell.inspectorArea->parentWidget()->installEventFilter(this);
    connect(&tour, &Tour::changed, this, &CaptionStrip::refresh);
    connect(&prediction, &Prediction::changed, this, &CaptionStrip::refresh);
    connect(&presentation, &Presentation::changed, this, &CaptionStrip::refresh);
    connect(shell.workspace, &Workspace::viewChanged, this, [this] {
        if (presentation_.running()) {
            refresh();
        }
    });
    refresh();
}

QPushButton* CaptionStrip::addButton(const QString& text, const QString& name,
                                     const std::function<void()>& act) {
    QPushButton* button = pushButton(text, act);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setFocusPolicy(Qt::TabFocus);
    row_->addWidget(button);
    return button;
}

void CaptionStrip::closeInnermost() {
    if (prediction_.phase() != Prediction::Phase::Off) {
        prediction_.cancel();
    } else if (tour_.current()) {
        tour_.leave();
    } else {
        dismissed_ = true;
        refresh();
    }
}

QString CaptionStrip::sceneAside() const {
    const QString place = QString("%1 / %2").arg(*tour_.current() + 1).arg(tour_.lesson().sceneCount());
    if (tour_.authoring()) {
        return "added · " + place;
    }
    return (tour_.strayed()    ? "⚠ changed: these words may be out of date · "
            : tour_.justKept() ? "your stack is under Lessons ▸ Kept Stacks · "
                               : "") +
           place;
}

CaptionStrip::Words CaptionStrip::words() const {
    if (tour_.current() && prediction_.phase() == Prediction::Phase::Off) {
        return {htmlWithMath(tour_.scene()->words.title.simplified()), sceneAside(), tour_.text()};
    }
    const Words plain = plainWords();
    return {plain.heading.toHtmlEscaped(), plain.aside, plain.text.toHtmlEscaped()};
}

CaptionStrip::Words CaptionStrip::plainWords() const {
    Workspace& workspace = *shell_.workspace;
    const int scenes = tour_.lesson().sceneCount();
    if (prediction_.phase() != Prediction::Phase::Off) {
        return {prediction_.heading(), grouped(prediction_.pickCount()) + " picked", prediction_.text()};
    }
    if (presentation_.running()) {
        const Moment moment = workspace.view().moment;
        if (const auto& coloring = workspace.coloring()) {
            return {headingAt(*coloring, moment), figuresAt(*coloring, moment), captionAt(*coloring, moment)};
        }
        return {describeStack(workspace.stack()),
                {},
                workspace.solver().job().running() ? "Coloring…" : workspace.solver().refusal()};
    }
    if (dismissed_) {
        return {};
    }
    if (!tour_.fault().isEmpty()) {
        return {QString("The lesson in “%1” cannot be shown").arg(workspace.document().name()),
                {},
                tour_.fault() + " Saving keeps the lesson as it is."};
    }
    return scenes > 0 ? Words{"Lesson: " + tour_.title(), counted(scenes, "scene"), {}} : Words{};
}

/// A stack is higher than wide, so a shipped lesson's words stand beside it, where there is room.
void CaptionStrip::place() {
    const bool beside = tour_.inShippedLesson() && !presentation_.running() &&
                        prediction_.phase() == Prediction::Phase::Off &&
                        !shell_.inspectorArea->parentWidget()->isHidden();
    if (beside == std::exchange(beside_, beside)) {
        return;
    }
    (beside ? shell_.belowView : shell_.inspectorArea)->removeWidget(this);
    beside ? shell_.inspectorArea->insertWidget(0, this) : shell_.belowView->addWidget(this);
    // The buttons come first, so that they stay put from scene to scene.
    head_->setDirection(beside ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    titles_->setDirection(beside ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    heading_->setWordWrap(beside);
    aside_->setWordWrap(beside);
}

bool CaptionStrip::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::HideToParent || event->type() == QEvent::ShowToParent) {
        refresh();
    }
    return false;
}

void CaptionStrip::refresh() {
    place();
    const Words words = this->words();
    const bool predicting = prediction_.phase() != Prediction::Phase::Off;
    const bool steering = !predicting && !presentation_.running();
    const std::optional<int> current = tour_.current();
    QFont font = presentation_.captionFont();
    // The buttons too, so that the back row can read them.
    for (QWidget* widget : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        widget->setFont(presentation_.running() ? presentation_.controlFont() : QFont());
    }
    if (!presentation_.running()) {
        font.setPointSizeF(QApplication::font().pointSizeF() * 1.1);
    }
    text_->setFont(font);
    font.setBold(true);
    heading_->setFont(font);
    const int margin = QFontMetrics(font).height();
    layout()->setContentsMargins(margin * 3 / 4, margin / 3, margin * 3 / 4, margin / 3);

    heading_->setText(words.heading);
    aside_->setText(words.aside);
    text_->setText(withWholeFormulas(words.text));
    const bool stale = !predicting && tour_.strayed() && !tour_.authoring();
    text_->setForegroundRole(stale ? QPalette::PlaceholderText : QPalette::Text);
    aside_->setForegroundRole(stale ? QPalette::Text : QPalette::PlaceholderText);
    scroller_->setVisible(!words.text.isEmpty() || current);
    restore_->setVisible(steering && stale);
    start_->setVisible(steering && !current && tour_.lesson().sceneCount() > 0);
    reveal_->setVisible(prediction_.phase() == Prediction::Phase::Guessing);
    back_->setVisible(steering && current);
    back_->setEnabled(current > 0);
    next_->setVisible(steering && current);
    next_->setEnabled(current < tour_.lesson().sceneCount() - 1);
    close_->setVisible(predicting || steering);
    fitText();
    setVisible(current || !words.heading.isEmpty());
}

/// Under the view it is as high as the lesson's longest text, so that the view keeps its size from scene to
/// scene.
void CaptionStrip::fitText() {
    const QMargins margins = layout()->contentsMargins();
    QTextDocument sample;
    sample.setDefaultFont(text_->font());
    sample.setDocumentMargin(0);
    sample.setTextWidth(std::max(width() - margins.left() - margins.right(), 100));
    const auto heightOf = [&](const QString& html) {
        sample.setHtml(html);
        return qCeil(sample.size().height());
    };
    int height = std::max(heightOf(text_->text()), heightOf(presentation_.running() ? "<br><br>" : ""));
    if (tour_.current() && !beside_) {
        for (const LessonScene& scene : tour_.lesson().scenes) {
            height =
                std::max(height, heightOf(withWholeFormulas(htmlWithMath(scene.words.text, roughlyFilled))));
        }
    }
    const int most = shell_.window->height() / (beside_ ? 2 : 3);
    scroller_->setFixedHeight(std::min(height + 2, most));
    scroller_->setVerticalScrollBarPolicy(height + 2 > most ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    scroller_->setFocusPolicy(height + 2 > most ? Qt::TabFocus : Qt::NoFocus);
}

void CaptionStrip::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    fitText();
}

} // namespace cannonball::app
