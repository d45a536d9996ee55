"""What a rule works on: a Board of Balls, from which it takes colors step by step.

A rule is a Python file with a function `color(board)`. The engine carries this file's text and runs it in a
process of its own, so it may import only the standard library. protocol.h describes the messages.
"""
from __future__ import annotations

import contextlib
import faulthandler
import functools
import operator
import os
import sys
import types
from array import array
from collections.abc import Callable, Iterator, Sequence
from io import BufferedReader, BufferedWriter

__all__ = ["Ball", "Board"]

# The same as in protocol.h.
MOST_STEPS = 40
MOST_PALETTES = 64
HIGHEST_INDEX = 20_000_000


class Ball:
    """A ball of positive demand.

    site:      (x, y, z)
    demand:    how many colors it asks for
    need:      how many it still lacks
    base:      its base color, 0 to 3
    kappa:     the average demand of its heaviest triangle, rounded up
    neighbors: the touching balls of positive demand, in (z, y, x) order
    grants:    what it has taken, as (step, palette, first, last)
    """

    def __init__(self, board: Board, index: int, x: int, y: int, z: int, demand: int, kappa: int) -> None:
        self._board = board
        self._index = index
        self.site = (x, y, z)
        self.demand = demand
        self._need = demand
        self.base = (x + z) % 2 + 2 * ((y + z) % 2)
        self.kappa = kappa
        self.neighbors: list[Ball] = []
        self.grants: list[tuple[int, int, int, int]] = []

    def __repr__(self) -> str:
        return f"<ball {self.site}: demand {self.demand}, need {self.need}, kappa {self.kappa}>"

    @property
    def need(self) -> int:
        """How many colors it still lacks. take() lowers it."""
        return self._need

    @property
    def palettes(self) -> list[int]:
        """The three base palettes other than its own, ascending."""
        return [c for c in range(4) if c != self.base]

    @property
    def degree(self) -> int:
        """How many of its neighbors are still in need, as of now."""
        return sum(u._need > 0 for u in self.neighbors)

    def used(self, palette: int) -> int:
        """The largest demand among its neighbors of this base color, or 0."""
        return max((u.demand for u in self.neighbors if u.base == palette), default=0)

    def spare(self, palette: int) -> int:
        """kappa - used(palette), which may be negative."""
        return self.kappa - self.used(palette)

    def free(self, palette: int) -> bool:
        """Whether neither it nor a neighbor that is still in need has this base color."""
        return palette != self.base and not any(u._need and u.base == palette for u in self.neighbors)

    def held(self, palette: int) -> list[tuple[int, int]]:
        """The ranges (first, last) that it holds in a palette, ascending."""
        return sorted((first, last) for _, c, first, last in self.grants if c == palette)

    def take(self, palette: int, first: int, last: int) -> None:
        """Takes the indices first to last, counted from 1. If last is first - 1, it takes nothing.

        Palettes 0 to 3 are the base palettes, and those from 4 on are additional. Nothing stops a clash with
        a neighbor: finding those is what the checks are for.
        """
        palette, first, last = map(operator.index, (palette, first, last))
        if last == first - 1:
            return
        if not 0 <= palette < MOST_PALETTES:
            raise ValueError(f"there is no palette {palette}; they run from 0 to {MOST_PALETTES - 1}")
        if not 1 <= first <= last <= HIGHEST_INDEX:
            raise ValueError(f"the ball at {self.site} cannot take {first} to {last}; "
                             f"indices run upward, from 1 to {HIGHEST_INDEX:,}")
        if last - first + 1 > self._need:
            raise ValueError(f"the ball at {self.site} needs {self._need} more, "
                             f"but {first} to {last} are {last - first + 1}")
        for _, c, low, high in self.grants:
            if c == palette and low <= last and first <= high:
                raise ValueError(f"the ball at {self.site} already holds {low} to {high} of palette {c}")
        self._grant(self._board._current_step(), palette, first, last)

    def fill(self, palette: int) -> None:
        """Meets its need with the lowest indices of a palette that neither it nor a neighbor holds."""
        first = 1
        for low, high in sorted(span for u in (self, *self.neighbors) for span in u.held(palette)):
            if low > first:
                self.take(palette, first, min(low, first + self._need) - 1)
            first = max(first, high + 1)
        self.take(palette, first, first + self._need - 1)

    def _grant(self, step: int, palette: int, first: int, last: int) -> None:
        self.grants.append((step, palette, first, last))
        self._need -= last - first + 1
        self._board._grants.extend((self._index, step, palette, first, last))


class Board:
    """The stack as a rule sees it.

    balls:    those of positive demand, in (z, y, x) order
    omega:    the largest total demand of balls that all touch
    stacking: a letter A, B or C for each layer
    """

    def __init__(self, stacking: str, numbers: Sequence[int]) -> None:
        self.stacking = stacking
        count, self.omega = numbers[:2]
        end = 2 + 17 * count
        self._balls = tuple(Ball(self, at // 17, *numbers[at:at + 5]) for at in range(2, end, 17))
        for ball, at in zip(self._balls, range(7, end, 17)):
            ball.neighbors = [self._balls[u] for u in numbers[at:at + 12] if u >= 0]
        self.balls = list(self._balls)
        self._paper_grants = numbers[end:]
        self._grants = array("i")
        self._through = 0
        self._texts: list[str] = []

    def __getitem__(self, site: tuple[int, int, int]) -> Ball:
        """The ball at (x, y, z)."""
        return self._by_site[site]

    def __iter__(self) -> Iterator[Ball]:
        return iter(self.balls)

    def __contains__(self, site: object) -> bool:
        return site in self._by_site

    def paper(self, through: int = 4) -> None:
        """Runs the paper's steps, with their repairs, up to and including this one. It has to come first."""
        if not 0 <= operator.index(through) <= 4:
            raise ValueError(f"the paper has Steps 0 to 4, and no Step {through}")
        if self._texts:
            raise ValueError("board.paper() has to come before the rule's own steps")
        for index, step, palette, first, last in zip(*[iter(self._paper_grants)] * 5):
            if self._through < step <= through:
                self._balls[index]._grant(step, palette, first, last)
        self._through = max(self._through, through)

    def step(self, title: str, caption: str = "") -> None:
        """Begins the next step. The title goes on its button, and the caption below the view."""
        if self._through + len(self._texts) // 2 >= MOST_STEPS:
            raise ValueError(f"a rule has at most {MOST_STEPS} steps")
        self._texts += [_one_line(title, 40), _one_line(caption, 1000)]

    @functools.cached_property
    def _by_site(self) -> dict[tuple[int, int, int], Ball]:
        return {ball.site: ball for ball in self._balls}

    def _current_step(self) -> int:
        if not self._texts:
            self.step("The rule")
        return self._through + len(self._texts) // 2


def _one_line(text: object, longest: int) -> str:
    line = "".join(filter(str.isprintable, " ".join(str(text).split())))
    return line if len(line) <= longest else line[:longest - 1] + "…"


def _joined(texts: Sequence[str]) -> bytes:
    return b"\0".join(text.replace("\0", "").encode(errors="replace") for text in texts)


def answer(color: Callable[[Board], object], stacking: bytes, numbers: bytes) -> tuple[bytes, bytes]:
    """Lets `color` work on the board of a request, and returns the reply. Exceptions pass through."""
    board = Board(stacking.decode(), array("i", numbers))
    color(board)
    return _joined(["done", *board._texts]), (array("i", [board._through]) + board._grants).tobytes()


class NoRule(Exception):
    pass


def load(path: str, source: bytes) -> Callable[[Board], object]:
    module = sys.modules["rule"] = types.ModuleType("rule")
    module.__file__ = path
    exec(compile(source, path, "exec", dont_inherit=True), vars(module))
    if not callable(getattr(module, "color", None)):
        raise NoRule("this is no rule: it has no function color(board)")
    return module.color


def _failure(error: BaseException, path: str) -> tuple[bytes, bytes]:
    import traceback  # Only now: it takes as long to load as all the rest.

    line, cause, story = 0, str(error), ""
    if not isinstance(error, NoRule):
        report = traceback.TracebackException.from_exception(error)
        report.stack[:] = [frame for frame in report.stack if frame.filename != __file__]
        line = ([0] + [frame.lineno or 0 for frame in report.stack if frame.filename == path])[-1]
        if isinstance(error, SyntaxError) and error.filename == path:
            line, cause = error.lineno or 0, error.msg
        cause = type(error).__name__ + (": " + cause if cause else "")
        story = "".join(report.format())
    return _joined(["failed", _one_line(cause, 1000), story]), array("i", [line]).tobytes()


def _frames(requests: BufferedReader) -> Iterator[bytes]:
    while length := requests.readline():
        yield requests.read(int(length))


def serve(requests: BufferedReader, replies: BufferedWriter) -> None:
    """The life of a rule's process: it loads the rule once, and then answers requests until they end."""
    faulthandler.enable()
    os.set_inheritable(requests.fileno(), False)
    frames = _frames(requests)
    path, source = os.fsdecode(next(frames)), next(frames)
    # Last, so that a file beside the rule cannot stand in for the standard library.
    sys.path.append(os.path.dirname(os.path.abspath(path)))
    with contextlib.suppress(OSError):  # A program that is not installed has the package in its build folder.
        built = os.path.join(os.path.dirname(os.readlink(f"/proc/{os.getppid()}/exe")), "..", "python")
        if os.path.isdir(os.path.join(built, "cannonball")):
            sys.path.insert(0, built)
    color = None
    for stacking, numbers in zip(frames, frames):
        try:
            color = color or load(path, source)
            reply = answer(color, stacking, numbers)
        except BaseException as error:
            reply = _failure(error, path)
        replies.write(b"".join(b"%d\n%b" % (len(frame), frame) for frame in reply))
        replies.flush()
