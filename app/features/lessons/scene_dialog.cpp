#include "app/features/lessons/scene_dialog.h"

#include "app/base/controls.h"
#include "app/features/lessons/ring_questions.h"

#include <QCheckBox>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextEdit>

namespace cannonball::app {
namespace {

/// A placeholder's form with arguments that fit the view, ready to be typed over.
QString placeholderFor(QString form, const TextSubject& subject) {
    const Site site = subject.view.focus.value_or(subject.stack.size() > 0 ? subject.stack.site(0) : Site{});
    return form.replace("x,y,z", QString("%1,%2,%3").arg(site.x).arg(site.y).arg(site.z))
        .replace(" step}", QString(" %1}").arg(std::max(subject.view.moment.step, 1)))
        .replace(" size}", " 3}")
        .replace(" palette}", " 0}")
        .replace(" number}", " 0}");
}

} // namespace

std::optional<SceneWords> askSceneWords(QWidget& parent, const QString& title, const SceneWords& words,
                                        const TextSubject& subject) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    auto* heading = new QLineEdit(words.title);
    auto* text = new QPlainTextEdit(words.text);
    QComboBox* numbers = comboBox("Insert a number of the run");
    auto* preview = new QTextEdit;
    QComboBox* rings = comboBox("Rings");
    auto* bars = new QCheckBox("Show the palette &bars in a presentation");
    heading->setAccessibleName("Title");
    heading->selectAll();
    text->setAccessibleName("Text");
    text->setTabChangesFocus(true);
    text->selectAll(); // Typing replaces the draft.
    numbers->setPlaceholderText("A symbol such as ω, or a number of the run…");
    for (const PlaceholderHelp& help : placeholderHelp()) {
        numbers->addItem(help.form + "  " + help.meaning, help.form);
    }
    for (const QString symbol : {"ω", "κ", "≤", "≥", "⌈ ⌉"}) {
        numbers->addItem(symbol, symbol);
    }
    preview->setAccessibleName("Preview");
    preview->setReadOnly(true);
    preview->setTabChangesFocus(true);
    preview->setFrameShape(QFrame::NoFrame);
    preview->viewport()->setAutoFillBackground(false);
    bars->setChecked(words.bars);
    for (const RingQuestion& question : ringQuestions()) {
        rings->addItem(rings->count() == 0 ? "as in the view" : question.meaning);
    }
    rings->setCurrentIndex(static_cast<int>(words.question));
    const auto question = [rings] { return static_cast<std::size_t>(rings->currentIndex()); };

    auto* form = new QFormLayout(&dialog);
    form->addRow("&Title", heading);
    form->addRow("Te&xt", text);
    form->addRow(
        "", faintLabel("Words in braces are filled in from the run: {caption} is the step's own sentence.\n"
                       "Formulas go between dollar signs: $d(v) \\le \\lceil \\omega/3 \\rceil$"));
    form->addRow("&Insert", numbers);
    form->addRow("&Reads", preview);
    form->addRow("Rin&gs", rings);
    form->addRow("", bars);
    form->addRow(dialogButtons(dialog));
    const auto showPreview = [=] {
        preview->setHtml(htmlOfText(text->toPlainText(),
                                    {subject.stack, subject.coloring, withAnswer(question(), subject)}));
        if (const QString word = unknownPlaceholder(text->toPlainText(), subject); !word.isEmpty()) {
            preview->append("<i>⚠ " + word +
                            " is not filled in, and stays as typed. Insert lists what is, "
                            "such as {colors} for the number of channels.</i>");
        }
    };
    QObject::connect(rings, &QComboBox::currentIndexChanged, &dialog, showPreview);
    QObject::connect(text, &QPlainTextEdit::textChanged, &dialog, showPreview);
    QObject::connect(numbers, &QComboBox::activated, &dialog, [=] {
        text->insertPlainText(placeholderFor(numbers->currentData().toString(), subject));
        numbers->setCurrentIndex(-1);
        text->setFocus();
    });
    showPreview();
    dialog.resize(640, 440);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return SceneWords{heading->text(), text->toPlainText(), bars->isChecked(), question()};
}

} // namespace cannonball::app
