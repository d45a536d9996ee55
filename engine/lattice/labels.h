// What the user's file called each ball. No method looks at it; it goes with the ball into every export.
#pragma once

#include "engine/lattice/site.h"

#include <boost/container/static_vector.hpp>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace cannonball {

/// The text is the user's, in UTF-8, and never markup.
struct Label {
    /// Where a file has only an id, that is the name.
    std::string name;
    std::string id;
    /// The coordinates as the file gave them: none, two or three.
    boost::container::static_vector<double, 3> given;

    bool empty() const { return name.empty() && id.empty() && given.empty(); }
    /// "(3, 1)", or nothing.
    std::string givenText() const;

    friend bool operator==(const Label&, const Label&) = default;
};

/// Labels by site, so that a ball that is erased and painted again has its own. Immutable, and as cheap to
/// copy as a pointer.
class Labels {
public:
    struct Entry {
        Site site;
        Label label;

        friend bool operator==(const Entry&, const Entry&) = default;
    };

    Labels() = default;
    /// In any order.
    explicit Labels(std::vector<Entry> entries);

    bool empty() const { return !entries_; }
    /// In order.
    std::span<const Entry> all() const { return entries_ ? *entries_ : std::span<const Entry>(); }
    /// An empty label where there is none.
    const Label& at(Site site) const;

    bool hasNames() const { return hasNames_; }
    bool hasIds() const { return hasIds_; }
    /// The most given coordinates that a label has.
    std::size_t givenCount() const { return givenCount_; }

    friend bool operator==(const Labels& a, const Labels& b);

private:
    std::shared_ptr<const std::vector<Entry>> entries_;
    bool hasNames_ = false;
    bool hasIds_ = false;
    std::size_t givenCount_ = 0;
};

} // namespace cannonball
