"""Could balls of degree 3 borrow too, as those of degree 4 do in Step 3? Not like this: the rule fails."""
from cannonball.board import Board


def color(board: Board) -> None:
    board.paper(through=2)

    board.step("Degree 3 or 4", "A ball with three or four neighbors in need borrows from a base palette.")
    for ball in board.balls:
        # As in the paper's repaired Step 3, no two touching balls borrow.
        beside_borrower = any(u.demand > u.kappa and u.need == 0 for u in ball.neighbors)
        if ball.need > 0 and ball.degree >= 3 and not beside_borrower:
            palette = max(ball.palettes, key=ball.spare)
            # The hope is that the top of this palette is spare. Lemma 4.4 says so only for degree 4.
            # To mend the rule, make this: if ball.spare(palette) >= ball.need:
            if ball.kappa >= ball.need:
                ball.take(palette, ball.kappa - ball.need + 1, ball.kappa)

    board.step("The rest", "The balls still in need take the lowest channels they can from a new palette.")
    for ball in board.balls:
        if ball.need > 0:
            ball.fill(4)
