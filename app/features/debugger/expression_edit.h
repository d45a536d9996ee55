// A field for an expression of the claim language. It completes the words, underlines an error, and grows to
// show a long text whole.
#pragma once

#include "engine/checks/claims/syntax/syntax.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QPlainTextEdit>
#include <QStandardItemModel>
#include <optional>

namespace cannonball::app {

class ExpressionEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit ExpressionEdit(QWidget* parent = nullptr);

    /// As the parser takes it.
    std::string expression() const { return toPlainText().toStdString(); }
    /// With the cursor at its end.
    void setExpression(const QString& text);
    /// Underlines these bytes of expression(), until the text changes.
    void mark(std::optional<TextSpan> place, const QColor& ink = {});
    bool completing() const { return completer_->popup()->isVisible(); }
    /// Whether the cursor is in or just behind these bytes.
    bool typingAt(TextSpan place) const;

Q_SIGNALS:
    void entered();
    void escaped();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    int positionOf(std::size_t byte) const;
    QString beforeCursor() const { return toPlainText().left(textCursor().position()); }
    void offerWords(bool asked);
    void complete(const QString& word);
    void fitHeight();

    QStandardItemModel* words_;
    QCompleter* completer_;
};

} // namespace cannonball::app
