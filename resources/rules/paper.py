"""Steps 1 to 3 of the paper, with both repairs, in plain Python. Change a line and see what it was for."""
from cannonball.board import Board


def color(board: Board) -> None:
    board.step("Own palette", "Each ball takes up to κ channels from its own base palette.")
    for ball in board.balls:
        ball.take(ball.base, 1, min(ball.kappa, ball.demand))

    board.step("Very heavy", "A ball that demands more than 2κ borrows up to κ that its neighbors left.")
    for ball in board.balls:
        if ball.demand > 2 * ball.kappa:
            wanted = ball.kappa
            for palette in ball.palettes:
                count = min(wanted, ball.spare(palette))
                ball.take(palette, ball.used(palette) + 1, ball.used(palette) + count)
                wanted -= count

    board.step("Degree 4", "A ball with four neighbors in need borrows all it needs from a free palette.")
    for ball in board.balls:
        # A ball that borrows is no longer in need, so its neighbors' degrees drop, and they skip.
        if ball.need > 0 and ball.degree == 4:
            palette = min(c for c in ball.palettes if ball.free(c))
            ball.take(palette, ball.used(palette) + 1, ball.used(palette) + ball.need)

    # The paper's Step 4 goes through Brooks' theorem, to get its bound. First-fit is shorter.
    board.step("The rest", "The balls still in need take the lowest channels they can from a new palette.")
    for ball in board.balls:
        if ball.need > 0:
            ball.fill(4)
