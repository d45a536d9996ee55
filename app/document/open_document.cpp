#include "app/document/open_document.h"

#include <QFileInfo>
#include <bit>

namespace cannonball::app {
namespace {

class RecordedChange : public QUndoCommand {
public:
    RecordedChange(const QString& verb, std::function<void(bool)> change)
        : QUndoCommand(verb), change_(std::move(change)) {}

    void redo() override { change_(true); }
    void undo() override { change_(false); }

private:
    std::function<void(bool)> change_;
};

} // namespace

class OpenDocument::EditStack : public QUndoCommand {
public:
    EditStack(OpenDocument& document, const QString& verb, PreparedEdit prepared, Stroke stroke)
        : QUndoCommand(verb), document_(document), edit_(std::move(prepared.edit)), stroke_(stroke),
          undo_(std::move(prepared.undo)) {}

    void redo() override {
        if (!std::exchange(done_, false)) {
            document_.show(edited(document_.stack(), edit_), edit_, undo_);
        }
    }
    void undo() override { document_.show(edited(document_.stack(), undo_), undo_, edit_); }

    int id() const override { return stroke_ == noStroke || edit_.restack ? -1 : stroke_; }
    bool mergeWith(const QUndoCommand* other) override {
        const auto& later = static_cast<const EditStack&>(*other);
        try {
            edit_.sites.reserve(std::bit_ceil(edit_.sites.size() + later.edit_.sites.size()));
            undo_.sites.reserve(std::bit_ceil(undo_.sites.size() + later.undo_.sites.size()));
        } catch (const std::bad_alloc&) {
            return false;
        }
        edit_.sites.insert(edit_.sites.end(), later.edit_.sites.begin(), later.edit_.sites.end());
        // The last change to a site counts, so the oldest state has to stay at the end.
        undo_.sites.insert(undo_.sites.begin(), later.undo_.sites.begin(), later.undo_.sites.end());
        return true;
    }

private:
    OpenDocument& document_;
    Edit edit_;
    Stroke stroke_;
    Edit undo_;
    /// The edit has been made by the time the history gets it.
    bool done_ = true;
};

OpenDocument::OpenDocument(QObject* parent) : QObject(parent), name_("Untitled") {
    connect(&history_, &QUndoStack::cleanChanged, this, &OpenDocument::stateChanged);
    connect(&history_, &QUndoStack::indexChanged, this, [this] { ++revision_; });
}

OpenDocument::~OpenDocument() {
    history_.disconnect(); // A QUndoStack signals as it dies.
}

void OpenDocument::load(Document contents, const QString& name, const QString& path) {
    ++revision_;
    contents_ = std::move(contents);
    name_ = name;
    path_ = path;
    history_.clear();
    history_.setClean(); // clear() does nothing to an empty history, even one that was marked as modified.
    Q_EMIT stackChanged({StackChange::Kind::Loaded});
    Q_EMIT detailsChanged();
    Q_EMIT stateChanged();
}

void OpenDocument::onLoad(const QObject* context, const std::function<void()>& run) const {
    connect(this, &OpenDocument::stackChanged, context, [run](const StackChange& change) {
        if (change.kind == StackChange::Kind::Loaded) {
            run();
        }
    });
}

void OpenDocument::markSaved(const QString& path, Revision saved) {
    path_ = path;
    name_ = QFileInfo(path).completeBaseName();
    if (saved == revision_) {
        history_.setClean();
    } else {
        history_.resetClean();
    }
    Q_EMIT stateChanged();
}

void OpenDocument::apply(const QString& verb, Edit edit, Stroke stroke) {
    if (!edit.empty()) {
        apply(verb, PreparedEdit(stack(), std::move(edit)), stroke);
    }
}

void OpenDocument::apply(const QString& verb, PreparedEdit prepared, Stroke stroke) {
    if (prepared.changes) {
        show(prepared.result, prepared.edit, prepared.undo);
        history_.push(new EditStack(*this, verb, std::move(prepared), stroke));
    }
}

void OpenDocument::show(Stack stack, const Edit& there, const Edit& back) {
    const auto swapBy = [&](const Edit& edit) {
        std::swap(contents_.stack, stack);
        Q_EMIT stackChanged(edit.restack ? StackChange{StackChange::Kind::Layers, &*edit.restack}
                                         : StackChange{});
    };
    try {
        swapBy(there);
    } catch (const std::exception&) {
        swapBy(back);
        throw;
    }
}

void OpenDocument::replaceStack(const QString& verb, const Stack& stack) {
    apply(verb, difference(contents_.stack, stack));
}

void OpenDocument::setDetails(const QString& verb, std::string title, std::string notes) {
    if (title != contents_.title || notes != contents_.notes) {
        record(verb, [this, title = std::move(title), notes = std::move(notes)](bool) mutable {
            std::swap(contents_.title, title);
            std::swap(contents_.notes, notes);
            Q_EMIT detailsChanged();
        });
    }
}

void OpenDocument::record(const QString& verb, std::function<void(bool)> change) {
    history_.push(new RecordedChange(verb, std::move(change)));
}

void OpenDocument::setExtra(const std::string& key, std::optional<std::string> json) {
    std::erase_if(contents_.extras, [&](const ExtraKey& extra) { return extra.key == key; });
    if (json) {
        contents_.extras.push_back({key, std::move(*json)});
    }
}

} // namespace cannonball::app
