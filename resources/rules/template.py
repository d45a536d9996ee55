"""A rule is a coloring method of your own. Save this file, and the window runs it again."""
from cannonball.board import Ball, Board


def color(board: Board) -> None:
    # The paper's Steps 0 to 2. Leave this out to start from nothing.
    board.paper(through=2)

    # Each step gets a button, and a caption below the view.
    board.step("My step", "A ball in need borrows what is spare in a free palette, unless a neighbor has.")
    borrowers: set[Ball] = set()

    # The balls of positive demand, in (z, y, x) order. Each has:
    #   site, demand, base, kappa   its (x, y, z), its demand, its base color and its κ
    #   need, degree                what it still lacks, and how many of its neighbors still lack any
    #   neighbors, palettes         the balls that it touches, and the three other base palettes
    #   used(c), spare(c)           the largest demand among its neighbors of base color c, and κ less that
    #   free(c)                     whether no neighbor in need has base color c
    for ball in board.balls:
        if ball.need == 0 or borrowers.intersection(ball.neighbors):
            continue
        for c in ball.palettes:
            count = min(ball.need, ball.spare(c))
            if ball.free(c) and count > 0 and not ball.held(c):
                # take(palette, first, last) lowers ball.need. A clash shows in red, and so does a demand
                # that is left unmet. What you print() shows beside the view.
                ball.take(c, ball.used(c) + 1, ball.used(c) + count)
                borrowers.add(ball)

    # Palettes 0 to 3 are the base palettes, and those from 4 on are new. fill() is first-fit in one.
    board.step("The rest", "The balls still in need take the lowest channels they can from a new palette.")
    for ball in board.balls:
        if ball.need > 0:
            ball.fill(4)
