#include "engine/io/ball_list.h"

#include "engine/io/formats.h"
#include "engine/support/words.h"

namespace cannonball {

std::string tooManyBalls() {
    return "there are more balls than the limit of " + grouped(maxBalls);
}

Stack BallList::stack(Stacking stacking, const Progress& progress) {
    progress.report(1, buildingTheStack);
    const Labels labels(std::move(labels_));
    try {
        return Stack(std::move(stacking), balls_).withLabels(labels);
    } catch (const BallError& error) {
        const std::size_t line = lines_[error.index()];
        std::string cause = error.cause();
        if (const auto twin = error.twin()) {
            if (const Label& label = labels.at(balls_[*twin].site); !label.given.empty()) {
                cause = "the site " + label.givenText() + " is repeated";
            }
            cause += lines_[*twin] != line ? " (first on line " + std::to_string(lines_[*twin]) + ")"
                                           : " (balls " + std::to_string(*twin + 1) + " and " +
                                                 std::to_string(error.index() + 1) + " of the list)";
        }
        throw InputError(name_, line, cause);
    } catch (const InputError& error) {
        throw InputError(name_, 0, error.cause());
    }
}

} // namespace cannonball
