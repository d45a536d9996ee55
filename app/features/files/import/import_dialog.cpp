#include "app/features/files/import/import_dialog.h"

#include "app/base/controls.h"
#include "app/base/job.h"
#include "app/base/text.h"
#include "app/features/files/import/choices_page.h"
#include "app/shell/preview.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <QRegularExpression>
#include <QTimer>

namespace cannonball::app {
namespace {

/// Up to this size a reading takes about a frame, so it is done at once and nothing flickers.
constexpr std::size_t instantBytes = 100'000;

/// "320 balls in 5 layers: ABCBA, (a)(b)(a)"
QString importSummary(const Stack& stack) {
    constexpr int mostSpelledOut = 12;
    const Stacking& stacking = stack.stacking();
    QString text = counted(stack.vertexCount(), "ball");
    if (stack.size() > stack.vertexCount()) {
        text += " and " + counted(stack.size() - stack.vertexCount(), "empty site");
    }
    text += " in " + counted(stacking.layers(), "layer");
    const QString arrangements = qString(stacking.arrangements());
    if (arrangements.isEmpty()) {
        return text;
    }
    if (!arrangements.contains('a') || !arrangements.contains('b')) {
        return text + (arrangements[0] == 'a' ? ": fcc, all (a)" : ": hcp, all (b)");
    }
    if (stacking.layers() > mostSpelledOut) {
        return text + ": " + grouped(arrangements.count('b')) + " in arrangement (b)";
    }
    text += ": " + qString(stacking.letters()) + ", ";
    for (const QChar arrangement : arrangements) {
        text += QString("(%1)").arg(arrangement);
    }
    return text;
}

/// The readers advise flags. Here there are controls for the same.
QString forDialog(const std::string& message) {
    QString text = qString(message);
    for (const auto& [flag, control] :
         {std::pair{R"( A map with offset rows.*)", ""},
          {R"( --columns chooses others.*)", ""},
          {R"(choose odd-r.* with --layout)", "choose the map that looks like yours"},
          {R"(use --columns \S+\d)", "choose it as the name"},
          {R"(\. If it is a table, --columns.*)", ""},
          {" with --columns", " above"},
          {"use --layout cartesian", "choose cartesian"},
          {"use --grid", "tick “Grid of demands”"}}) {
        text.replace(QRegularExpression(flag), QString::fromUtf8(control));
    }
    return text;
}

class ImportDialog : public QDialog {
public:
    ImportDialog(QWidget* parent, const std::string& bytes, const QString& name)
        : QDialog(parent), bytes_(bytes), name_(name.toStdString()) {
        setWindowTitle("Import " + name);
        buildLayout();
        auto* ticker = new QTimer(this);
        connect(ticker, &QTimer::timeout, this,
                [this] { bar_->setValue(static_cast<int>(100 * job_.progress().first)); });
        ticker->start(100);
        compute([this](const Progress& progress) { return findImportChoices(bytes_, name_, progress); },
                [this](const ImportChoices& choices) { offer(choices); });
    }

    std::optional<Input> takeInput() { return std::move(reading_.input); }

    /// What is imported must be what the choices give, so a reading under way is waited for.
    void accept() override {
        if (auto* box = qobject_cast<QAbstractSpinBox*>(focusWidget())) {
            box->interpretText();
        }
        acceptWhenRead_ = job_.running();
        if (!job_.running() && reading_.input) {
            QDialog::accept();
        }
    }

    void reject() override {
        job_.abandon();
        QDialog::reject();
    }

private:
    void buildLayout() {
        QPalette warning = palette();
        warning.setColor(QPalette::WindowText, isDark() ? 0xff8a80 : 0xb3261e);
        problem_->setPalette(warning);
        bar_->setAccessibleName("Reading");
        bar_->setTextVisible(false);
        bar_->setMaximumHeight(6);

        // A button stays the default only if it is in the dialog when it is made so.
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        import_ = buttons->addButton("Import", QDialogButtonBox::AcceptRole);
        import_->setDefault(true);
        remedy_ = buttons->addButton("", QDialogButtonBox::ResetRole);
        remedy_->setObjectName("remedy");
        remedy_->setAutoDefault(false);
        remedy_->hide();
        buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
        connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
        connect(remedy_, &QPushButton::clicked, this, [this] { applyRemedy(); });

        setLayout(newColumn({{top_, 1}, middle_, summary_, problem_, notices_, bar_, buttons}));
        top_->addWidget(picture_, 0, Qt::AlignTop);
        picture_->hide();
        for (QLabel* label : {summary_, problem_, notices_}) {
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        }
        problem_->hide();
        notices_->hide();
        setMinimumWidth(480);
    }

    /// The job ends before the members that its work reads, and the bytes outlive the dialog.
    template <class Work, class Done>
    void compute(const Work& work, const Done& done) {
        if (bytes_.size() <= instantBytes && !bytes_.starts_with("\x1F\x8B")) { // gzip may hold far more.
            done(work(Progress()));
            return;
        }
        summary_->setText("Reading…");
        summary_->show();
        bar_->show();
        import_->setEnabled(true);
        job_.start({}, work, done, [this](const std::exception& error) {
            const bool memory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
            present({std::nullopt, memory ? "there is not enough memory to read this file" : error.what()});
        });
    }

    void offer(const ImportChoices& choices) {
        const auto changed = [this] {
            acceptWhenRead_ = false;
            read();
        };
        if (const auto* table = std::get_if<TablePreview>(&choices)) {
            page_ = makeTablePage(*table, changed);
            layouts_ = makeLayoutPage(*table, changed);
            middle_->addWidget(layouts_);
            resize(960, 620);
        } else if (const auto* coordinates = std::get_if<CoordinatesPreview>(&choices)) {
            page_ = makeSpeciesPage(*coordinates, changed);
            resize(700, 440);
        }
        if (page_ != nullptr) {
            top_->insertWidget(0, page_, 1);
            picture_->show();
        }
        import_->setFocus();
        read();
    }

    void read() {
        ReadOptions options;
        options.dropOffLattice = dropOffLattice_;
        if (page_ != nullptr) {
            page_->fill(options);
        }
        if (layouts_ != nullptr) {
            layouts_->fill(options);
        }
        compute(
            [this, options, isTable = layouts_ != nullptr](const Progress& progress) {
                ReadOptions watched = options;
                watched.progress = progress;
                Reading reading = attemptReading(bytes_, name_, watched);
                if (isTable) {
                    addCandidates(reading, bytes_, name_, watched);
                }
                return reading;
            },
            [this](Reading reading) { present(std::move(reading)); });
    }

    void applyRemedy() {
        dropOffLattice_ = reading_.fitting > 0;
        page_->confirmColumns();
        read();
        import_->setFocus();
    }

    void present(Reading reading) {
        reading_ = std::move(reading);
        const auto& input = reading_.input;
        QStringList notices;
        for (const std::string& notice : input ? input->notices : std::vector<std::string>()) {
            notices += forDialog(notice);
        }
        const auto say = [](QLabel* label, const QString& text) {
            label->setText(text);
            label->setVisible(!text.isEmpty());
        };
        say(summary_, input ? importSummary(input->document.stack) : "");
        say(problem_, sentence(forDialog(reading_.problem)));
        say(notices_, notices.join('\n'));
        bar_->hide();
        drawPicture();
        import_->setEnabled(input.has_value());
        import_->setVisible(input || page_ != nullptr);
        remedy_->setText(reading_.fitting > 0
                             ? "&Keep the " + counted(reading_.fitting, "ball") + " on the lattice"
                             : "&Use these columns");
        remedy_->setVisible(page_ != nullptr && (reading_.fitting > 0 || page_->awaitsConfirmation()));
        for (ChoicesPage* page : {page_, layouts_}) {
            if (page != nullptr) {
                page->reflect(reading_);
            }
        }
        if (std::exchange(acceptWhenRead_, false) && input) {
            QDialog::accept();
        }
    }

    void drawPicture() {
        if (!reading_.input || reading_.input->document.stack.size() > instantBalls) {
            picture_->say(reading_.input ? "Too many balls for a picture"
                                         : "A picture appears once the file can be read");
            return;
        }
        picture_->draw(
            [stack = reading_.input->document.stack, backdrop = isDark() ? darkBackdrop : lightBackdrop](
                QSize size, const Progress& progress) { return drawStack(stack, backdrop, size, progress); });
    }

    bool isDark() const { return palette().window().color().lightness() < 128; }

    const std::string& bytes_;
    const std::string name_;
    Reading reading_;
    bool dropOffLattice_ = false;
    bool acceptWhenRead_ = false;

    QHBoxLayout* top_ = new QHBoxLayout;
    QHBoxLayout* middle_ = new QHBoxLayout;
    ChoicesPage* page_ = nullptr;
    ChoicesPage* layouts_ = nullptr;
    PreviewLabel* picture_ = new PreviewLabel({300, 300});
    QLabel* summary_ = headingLabel({}, {.objectName = "summary", .wraps = true});
    QLabel* problem_ = plainLabel({}, {.objectName = "problem", .wraps = true});
    QLabel* notices_ = plainLabel({}, {.objectName = "notices", .wraps = true});
    QProgressBar* bar_ = new QProgressBar;
    QPushButton* import_ = nullptr;
    QPushButton* remedy_ = nullptr;

    Job job_;
};

} // namespace

std::optional<Input> importInteractively(QWidget* parent, const std::string& bytes, const QString& name) {
    ImportDialog dialog(parent, bytes, name);
    return dialog.exec() == QDialog::Accepted ? dialog.takeInput() : std::nullopt;
}

} // namespace cannonball::app
