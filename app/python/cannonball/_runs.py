"""Coloring a stack, and what comes of it."""
from __future__ import annotations

import contextlib
import dataclasses
import subprocess
from array import array
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from . import _core, _picture, _rules, _window
from ._arrays import array_of, packed
from ._errors import InputError, NotApplicable
from ._stacks import Site, Stack

if TYPE_CHECKING:
    import networkx
    from numpy.typing import NDArray


@dataclasses.dataclass(frozen=True)
class ColoredBall:
    """A ball of a run.

    base:     its base color, 0 to 3
    kappa:    its κ, under a method that has one
    channels: its colors as ascending ranges (first, last), counted from 1
    grants:   how it got them, as (step, palette, first, last)
    hues:     for each grant, the hue that pictures give its palette
    """

    site: Site
    demand: int
    base: int
    kappa: int | None
    channels: list[tuple[int, int]]
    grants: list[tuple[int, int, int, int]]
    hues: list[int] = dataclasses.field(repr=False)


class Run(Mapping[Site, ColoredBall]):
    """A coloring of `stack`: run[x, y, z] is a ColoredBall. It shows its picture in Jupyter.

    colors:      how many it takes
    omega:       ω, the largest total demand of balls that all touch; `cliques` has ω1 to ω4
    lower_bound: ω, or a better bound; after a search, `proof` says why in words
    guarantee:   the most colors that the method can need here, if it has such a bound
    """

    method: str
    colors: int
    cliques: list[int]
    lower_bound: int
    guarantee: int | None
    proof: str

    def __init__(self, stack: Stack, coloring: _core.Coloring, rule: _rules.Function | None = None,
                 flags: Iterable[str] = ()) -> None:
        """For the package's own use. A run comes from color(), from_channels() or read_coloring()."""
        vars(self).update(coloring.figures())
        self.stack = stack
        self.omega = self.cliques[-1]
        self._coloring = coloring
        self._rule = rule
        self._flags = list(flags)

    def __getitem__(self, site: Site) -> ColoredBall:
        if site not in self.stack:
            raise KeyError(site)
        return ColoredBall(**self._coloring.ball(*site))

    def __iter__(self) -> Iterator[Site]:
        return iter(self.stack)

    def __len__(self) -> int:
        return len(self.stack)

    def __repr__(self) -> str:
        return f"<Run of {self.method}: {self.colors:,} colors, ω = {self.omega:,}>"

    def _repr_svg_(self) -> str:
        return _picture.svg(self, verify(self, faults=10_000))

    @property
    def steps(self) -> list[tuple[str, str]]:
        """The title and the caption of each step, from Step 0."""
        return self._coloring.steps()

    @property
    def ranges(self) -> NDArray[Any]:
        """All channels at once. Each row has a ball's row in `stack.sites`, a first and a last channel."""
        return array_of(self._coloring.ranges(), 3)

    def evaluate(self, expression: str) -> NDArray[Any]:
        """An expression of the claim language at each site, such as "d2 / kappa".

        True is 1 and false is 0. It is NaN at demand 0, and where there is no value.
        """
        return array_of(_core.values(self._coloring, expression), 1, "d")[:, 0]

    def to_networkx(self) -> networkx.Graph:
        """The stack's graph, whose nodes also have `base`, `kappa`, `channels` and `grants`."""
        graph = self.stack.to_networkx()
        graph.graph.update(method=self.method, colors=self.colors, omega=self.omega)
        for site, data in graph.nodes(data=True):
            ball = self[site]
            data.update(base=ball.base, kappa=ball.kappa, channels=ball.channels, grants=ball.grants)
        return graph

    def show(self, *flags: str) -> subprocess.Popen[bytes]:
        """Opens the window on this run, and returns its process at once. `flags` go to `cannonball`.

        The result of a search, and that of a rule that is no file, is shown without its steps.
        """
        return _window.show(self.stack._document, self._coloring, [*self._flags, *flags])


class Fault(NamedTuple):
    """What is wrong at one ball, or between two."""

    balls: list[Site]
    text: str


@dataclasses.dataclass(frozen=True)
class Verdict:
    """Of verify(). `colors` counts the different channels. `faults` has the first of `fault_count`.

    `proof` judges that of the lower bound, if there is one: "holds", "too large to check" or "fails: …".
    """

    proper: bool
    colors: int
    fault_count: int
    faults: list[Fault]
    proof: str | None

    def __bool__(self) -> bool:
        return self.proper


def methods() -> list[str]:
    """The names that color() takes."""
    return _core.methods()


def options_for(method: str | None, rule: _rules.Rule | None, as_printed: bool, time_limit: float, seed: int,
                threads: int = 0) -> tuple[_core.Options, _rules.Function | None]:
    if method is not None and rule is not None:
        raise InputError("a rule is a method, so give only one of the two")
    if not (time_limit >= 0 and 0 <= seed < 2**64 and 0 <= threads <= 1024):
        raise InputError("a time limit and a seed are 0 or more, and threads run from 0 to 1024")
    name = (method or "paper") if rule is None else None
    return (_core.Options(name, as_printed, min(time_limit, 1e9), seed, threads),
            None if rule is None else _rules.function_of(rule))


def color(stack: Stack, method: str | None = None, *, rule: _rules.Rule | None = None,
          as_printed: bool = False, time_limit: float = 10, seed: int = 1, threads: int = 0) -> Run:
    """Colors a stack by one of methods(), by default "paper". Raises NotApplicable if the method cannot.

    `rule` takes the place of a method: a function of a Board, or the path of a file with one named `color`.
    `as_printed` leaves out the paper's repairs. With either, the result may be improper.
    `time_limit`, in seconds, and `seed` are for "best". 0 `threads` is one for each core.
    """
    options, function = options_for(method, rule, as_printed, time_limit, seed, threads)
    with _rules.running(function):
        coloring = _core.color(stack._document, options)
    return Run(stack, coloring, function, _window.flags_for(method, rule, as_printed, coloring))


def compare(stack: Stack, *, time_limit: float = 10, seed: int = 1) -> dict[str, Run]:
    """The run of each method that applies."""
    runs = {}
    for method in methods():
        with contextlib.suppress(NotApplicable):
            runs[method] = color(stack, method, time_limit=time_limit, seed=seed)
    return runs


def from_channels(stack: Stack, channels: Mapping[Site, Iterable[int | tuple[int, int]]]) -> Run:
    """Anyone's coloring as a run, to verify or to show. A ball has single channels, or ranges of them."""
    for site in channels:
        if site not in stack:
            raise InputError(f"the stack has no site {site!r}")
    each = [[one if isinstance(one, Iterable) else (one, one) for one in channels.get(site, ())]
            for site in stack]
    ranges = packed((span for spans in each for span in spans), 2, "a range of channels")
    return Run(stack, _core.given(stack._document, array("i", map(len, each)).tobytes(), ranges))


def verify(run: Run, *, faults: int = 20) -> Verdict:
    """Whether each ball has just the channels it demands, and touching balls share none.

    It shares no logic with the methods. It lists at most so many `faults`.
    """
    colors, count, found, proof = run._coloring.verify(faults)
    return Verdict(count == 0, colors, count, [Fault(*fault) for fault in found], proof)
