#include "app/features/debugger/expression_edit.h"

#include "app/base/text.h"
#include "engine/checks/claims/syntax/vocabulary.h"

#include <QAbstractTextDocumentLayout>
#include <QKeyEvent>
#include <QRegularExpression>
#include <algorithm>

namespace cannonball::app {
namespace {

/// Captures "u." or "in ", if one comes before it, and the word that is being typed.
QRegularExpressionMatch wordAtEnd(const QString& text) {
    static const QRegularExpression word(R"(([A-Za-z_]\w*\.|\bin\s+)?(\w*)$)");
    return word.match(text);
}

} // namespace

ExpressionEdit::ExpressionEdit(QWidget* parent)
    : QPlainTextEdit(parent), words_(new QStandardItemModel(this)), completer_(new QCompleter(words_, this)) {
    setTabChangesFocus(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(3);
    completer_->setWidget(this);
    completer_->setCompletionRole(Qt::UserRole);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->popup()->setAccessibleName("Completions");
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ExpressionEdit::complete);
    connect(this, &QPlainTextEdit::textChanged, this, [this] { mark({}); });
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &ExpressionEdit::fitHeight);
    fitHeight();
}

void ExpressionEdit::setExpression(const QString& text) {
    setPlainText(text);
    moveCursor(QTextCursor::End);
}

int ExpressionEdit::positionOf(std::size_t byte) const {
    return static_cast<int>(std::min(qString(expression().substr(0, byte)).size(), toPlainText().size()));
}

void ExpressionEdit::mark(std::optional<TextSpan> place, const QColor& ink) {
    if (!place) {
        setExtraSelections({});
        return;
    }
    QTextEdit::ExtraSelection marked{textCursor(), {}};
    // What is missing at the end is marked on the last character.
    const int end = positionOf(place->end);
    marked.cursor.setPosition(std::max(std::min(positionOf(place->begin), end - 1), 0));
    marked.cursor.setPosition(end, QTextCursor::KeepAnchor);
    marked.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    marked.format.setUnderlineColor(ink);
    marked.format.setBackground(QColor(ink.red(), ink.green(), ink.blue(), 45));
    setExtraSelections({marked});
}

bool ExpressionEdit::typingAt(TextSpan place) const {
    const int cursor = textCursor().position();
    return cursor >= positionOf(place.begin) &&
           toPlainText().left(cursor).trimmed().size() <= positionOf(place.end);
}

bool ExpressionEdit::event(QEvent* event) {
    // Esc and Undo are the field's while there is something to give up, and otherwise the window's.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Escape || key->matches(QKeySequence::Undo) ||
            key->matches(QKeySequence::Redo)) {
            event->setAccepted(!document()->isEmpty());
            return true;
        }
    }
    // The completer acts on these. QWidget would take Tab before keyPressEvent() saw it.
    if (event->type() == QEvent::KeyPress && completing() &&
        QList<int>{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Escape}.contains(
            static_cast<QKeyEvent*>(event)->key())) {
        event->ignore();
        return false;
    }
    return QPlainTextEdit::event(event);
}

void ExpressionEdit::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        Q_EMIT entered();
    } else if (key == Qt::Key_Escape) {
        clear();
        Q_EMIT escaped();
    } else if (key == Qt::Key_Space && event->modifiers().testFlag(Qt::ControlModifier)) {
        offerWords(true);
    } else {
        QPlainTextEdit::keyPressEvent(event);
        if (!event->text().isEmpty() || completing()) {
            offerWords(false);
        }
    }
}

void ExpressionEdit::offerWords(bool asked) {
    const QRegularExpressionMatch match = wordAtEnd(beforeCursor());
    const QString lead = match.captured(1);
    const std::string begun = match.captured(2).toStdString();
    words_->clear();
    // One letter is usually a variable, and a whole word needs no help.
    if (asked || ((begun.size() > 1 || !lead.isEmpty()) && claims::wordNamed(begun) == nullptr)) {
        for (const claims::Word& word : claims::vocabulary()) {
            const bool set = word.op == claims::Op::Neighbors || word.op == claims::Op::Palettes;
            const bool fits = lead.isEmpty() ? !set : lead.endsWith('.') ? word.isOfBall() : set;
            if (fits && !word.help.empty() && word.name.starts_with(begun)) {
                auto* item = new QStandardItem(qString(word.name) + "  –  " + qString(word.help));
                item->setData(qString(word.name) + (word.isFunction() ? "(" : ""), Qt::UserRole);
                words_->appendRow(item);
            }
        }
    }
    QAbstractItemView* popup = completer_->popup();
    if (words_->rowCount() == 0) {
        popup->hide();
        return;
    }
    completer_->complete({0, 0, std::max(width(), popup->sizeHintForColumn(0) + 24), height()});
    popup->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

void ExpressionEdit::complete(const QString& word) {
    QTextCursor cursor = textCursor();
    cursor.movePosition(QTextCursor::Left, QTextCursor::KeepAnchor,
                        static_cast<int>(wordAtEnd(beforeCursor()).capturedLength(2)));
    cursor.insertText(word);
    setTextCursor(cursor);
}

void ExpressionEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fitHeight();
}

void ExpressionEdit::fitHeight() {
    // A plain text's height is in lines.
    const int lines = std::clamp(static_cast<int>(document()->size().height()), 1, 4);
    setFixedHeight(lines * fontMetrics().lineSpacing() + 2 * frameWidth() + 8);
}

} // namespace cannonball::app
