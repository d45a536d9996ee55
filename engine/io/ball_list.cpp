#include "engine/io/ball_list.h"

#include "engine/io/text/lines.h"

namespace cannonball {

std::string tooManyBalls() {
    return "there are more balls than the limit of " + grouped(maxBalls);
}

Stack locatedStack(Stacking stacking, std::span<const Ball> balls, const std::string& name,
                   const std::function<std::size_t(std::size_t)>& lineOfBall) {
    try {
        return {std::move(stacking), balls};
    } catch (const BallError& error) {
        const std::size_t line = lineOfBall(error.index());
        std::string cause = error.cause();
        if (const auto twin = error.twin()) {
            const std::size_t twinLine = lineOfBall(*twin);
            cause += twinLine != line ? " (first on line " + std::to_string(twinLine) + ")"
                                      : " (balls " + std::to_string(*twin + 1) + " and " +
                                            std::to_string(error.index() + 1) + " of the list)";
        }
        throw InputError(name, line, cause);
    } catch (const InputError& error) {
        throw InputError(name, 0, error.cause());
    }
}

} // namespace cannonball
