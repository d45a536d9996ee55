"""Judging claims, and looking for inputs that refute them.

Wherever a function takes a `claim`, that is the id of one of the method's checks, such as "lemma-4.4" or
"proper", or else a claim of your own, such as "deg2 == 4 implies d2 <= kappa / 2".
"""
import dataclasses
import json

from . import _core, _rules
from ._runs import Run, options_for
from ._stacks import Site, Stack


@dataclasses.dataclass(frozen=True)
class Witness:
    """One case of a claim, which was found at the first of `balls`. It takes `context` to see it."""

    balls: list[Site]
    context: list[Site]
    slack: int | None
    flaw: str
    text: str


@dataclasses.dataclass(frozen=True)
class Check:
    """A claim, judged on one run. It is true unless it fails.

    result: "holds", "fails", "vacuous" or "repaired", which means that it would fail as printed
    slack:  the least among the `cases` that have this result; 0 is tight
    """

    id: str
    claim: str
    result: str
    slack: int | None
    cases: int
    witnesses: list[Witness] = dataclasses.field(repr=False)

    def __bool__(self) -> bool:
        return self.result != "fails"


@dataclasses.dataclass(frozen=True)
class Hunt:
    """`found` is a shrunk counterexample, or None. Of the inputs `tried`, `met` met the premise."""

    found: Stack | None
    tried: int
    met: int
    summary: str


def _judged(run: Run, only: str | None, witnesses: int) -> list[Check]:
    return [Check(entry["id"], entry["claim"], entry["result"], entry["slack"], entry["cases"],
                  [Witness([(x, y, z) for x, y, z in one["balls"]], [(x, y, z) for x, y, z in one["context"]],
                           one["slack"], one["flaw"], one["text"]) for one in entry["witnesses"]])
            for entry in json.loads(_core.checks(run._coloring, only, witnesses))["checks"]]


def checks(run: Run, *, witnesses: int = 10) -> dict[str, Check]:
    """Every check of the run's method, by its id, each with its tightest cases."""
    return {one.id: one for one in _judged(run, None, witnesses)}


def check(run: Run, claim: str, *, witnesses: int = 10) -> Check:
    """Judges one check by its id, or a claim of your own at every ball of positive demand."""
    return _judged(run, claim, witnesses)[0]


def shrink(run: Run, claim: str = "proper") -> Stack:
    """A small stack on which the check or the claim fails in the same way or, if it holds, is as tight."""
    with _rules.running(run._rule):
        return Stack._of(_core.shrink(run._coloring, claim))


def hunt(claim: str = "proper", *, method: str | None = None, rule: _rules.Rule | None = None,
         as_printed: bool = False, time_limit: float = 10, seed: int = 1) -> Hunt:
    """Searches stackings and demands for an input on which a check or a claim fails. None is no proof."""
    options, function = options_for(method, rule, as_printed, time_limit, seed)
    with _rules.running(function):
        found, tried, met, summary = _core.refute(claim, options)
    return Hunt(None if found is None else Stack._of(found), tried, met, summary)


def worst_case(goal: str = "paper-ratio", *, method: str | None = None, rule: _rules.Rule | None = None,
               time_limit: float = 10, seed: int = 1) -> Stack:
    """Searches for the input with the most colors in proportion to ω. Its `notes` give the figures.

    The colors are the method's or, with the goal "optimum-ratio", those that any coloring provably needs.
    """
    options, function = options_for(method, rule, False, time_limit, seed)
    with _rules.running(function):
        return Stack._of(_core.worst_case(goal, options))
