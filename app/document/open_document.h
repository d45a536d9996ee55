// The document that is open in the window, with its undo history.
#pragma once

#include "engine/edits/edit.h"
#include "engine/io/document.h"

#include <QObject>
#include <QUndoStack>
#include <functional>

namespace cannonball::app {

struct StackChange {
    enum class Kind {
        Loaded, ///< Another document.
        Layers, ///< Layers came, went or moved.
        Sites,  ///< Only demands changed.
    };
    Kind kind = Kind::Sites;
    /// For Kind::Layers, while the signal lasts.
    const Restack* restack = nullptr;
};

/// An edit with all of its work done, which any thread can do.
struct PreparedEdit {
    /// Throws InputError for a result past a limit.
    PreparedEdit(const Stack& before, Edit change)
        : edit(std::move(change)), result(edited(before, edit)), undo(inverse(before, edit)),
          changes(edit.labels.has_value() || !(result == before)) {}

    Edit edit;
    Stack result;
    Edit undo;
    /// An edit that changes nothing is no step in the history.
    bool changes;
};

class OpenDocument : public QObject {
    Q_OBJECT

public:
    /// Edits with the same stroke, one after another, are undone together.
    using Stroke = int;
    static constexpr Stroke noStroke = 0;

    using Revision = std::uint64_t;

    explicit OpenDocument(QObject* parent = nullptr);
    ~OpenDocument() override;

    const Document& contents() const { return contents_; }
    const Stack& stack() const { return contents_.stack; }
    /// Where Save writes. Empty for a new stack, an example or an import.
    QString path() const { return path_; }
    /// For the title bar and for suggested file names.
    QString name() const { return name_; }
    bool modified() const { return !history_.isClean(); }
    QUndoStack& history() { return history_; }

    /// Replaces everything, and forgets the history.
    void load(Document contents, const QString& name, const QString& path = {});
    /// Calls `run` after each load, for as long as `context` lives.
    void onLoad(const QObject* context, const std::function<void()>& run) const;
    /// It grows with every edit, undo and load.
    Revision revision() const { return revision_; }
    /// The document stays modified if it has changed since the revision that was saved.
    void markSaved(const QString& path, Revision saved);
    void markModified() { history_.resetClean(); }

    Stroke beginStroke() { return ++lastStroke_; }
    /// `verb` completes "Undo …". Whatever it throws, such as InputError, it has changed nothing.
    void apply(const QString& verb, Edit edit, Stroke stroke = noStroke);
    /// The same for an edit that was prepared from the present stack.
    void apply(const QString& verb, PreparedEdit prepared, Stroke stroke = noStroke);
    /// Another stack in the same document, as one edit.
    void replaceStack(const QString& verb, const Stack& stack);
    /// As one edit.
    void setDetails(const QString& verb, std::string title, std::string notes);
    /// Any other edit. `change` is called with true now and at each redo, and with false at each undo.
    void record(const QString& verb, std::function<void(bool forward)> change);
    /// Sets or drops a key that the engine does not know. This is no edit: the key's owner sees to undo.
    void setExtra(const std::string& key, std::optional<std::string> json);

Q_SIGNALS:
    void stackChanged(const cannonball::app::StackChange& change);
    void detailsChanged();
    /// The name, the path or modified() changed.
    void stateChanged();

private:
    class EditStack;

    /// If a listener throws, the old stack comes back.
    void show(Stack stack, const Edit& there, const Edit& back);

    Document contents_;
    QString name_;
    QString path_;
    QUndoStack history_;
    Revision revision_ = 0;
    Stroke lastStroke_ = noStroke;
};

} // namespace cannonball::app
