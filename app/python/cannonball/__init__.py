"""Multicoloring of cannonball graphs: stacked balls demand colors, and those that touch share none.

    >>> import cannonball as cb
    >>> stack = cb.Stack("AB", {(0, 0, 0): 5, (1, 0, 0): 3, (0, 0, 1): 8})
    >>> run = cb.color(stack, method="best")
    >>> run.colors, run.omega, cb.verify(run).proper
    (16, 16, True)

Stacks come from Stack, generate, read, from_points and from_networkx. A run is judged by verify, checks and
check. shrink, hunt and worst_case look for small and for bad inputs. Ctrl+C stops any long work.
"""
from ._checks import Check, Hunt, Witness, check, checks, hunt, shrink, worst_case
from ._core import version as __version__
from ._errors import InputError, NotApplicable, Notice, OutputError
from ._files import read, read_coloring, write
from ._geometry import fit_points, from_networkx, from_points
from ._rules import RULES, Rule
from ._runs import ColoredBall, Fault, Run, Verdict, color, compare, from_channels, methods, verify
from ._stacks import Site, Stack, generate
from .board import Ball, Board

__all__ = ["RULES", "Ball", "Board", "Check", "ColoredBall", "Fault", "Hunt", "InputError", "NotApplicable",
           "Notice", "OutputError", "Rule", "Run", "Site", "Stack", "Verdict", "Witness", "__version__",
           "check", "checks", "color", "compare", "fit_points", "from_channels", "from_networkx",
           "from_points", "generate", "hunt", "methods", "read", "read_coloring", "shrink", "verify",
           "worst_case", "write"]
