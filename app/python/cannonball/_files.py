"""Every format that the command line reads and writes."""
import os
import warnings
from collections.abc import Iterable, Mapping

from . import _core
from ._errors import Notice
from ._runs import Run
from ._stacks import Stack

FilePath = str | os.PathLike[str]


def read(path: FilePath, *, stacking: str | None = None, arrangements: str | None = None,
         layout: str | None = None, grid: bool = False, only: str | Iterable[str] = (),
         demands: Mapping[str, int] | None = None, drop_off_lattice: bool = False) -> Stack:
    """The stack in a document, a coloring, a table or a file of coordinates.

    The options are those of the command line; `demands` gives one for each species. What the reader assumed
    or left out comes as a Notice, through the module `warnings`.
    """
    document, notices = _core.read(os.fsencode(path), {
        "stacking": stacking, "arrangements": arrangements, "demands": dict(demands or {}),
        "drop_off_lattice": drop_off_lattice, "grid": grid, **({"layout": layout} if layout else {}),
        "only": only.split(",") if isinstance(only, str) else list(only)})
    for notice in notices:
        warnings.warn(f"{os.fspath(path)}: {notice}", Notice, stacklevel=2)
    return Stack._of(document)


def read_coloring(path: FilePath) -> Run:
    """A coloring in JSON, from any program, with its own channels. Nothing has checked them."""
    document, coloring = _core.read_coloring(os.fsencode(path))
    return Run(Stack._of(document), coloring)


def write(what: Stack | Run, path: FilePath, format: str | None = None) -> None:
    """Writes a stack or a coloring. The extension picks the format, unless `format` names it."""
    if isinstance(what, Run):
        _core.write(os.fsencode(path), format, what.stack._document, what._coloring)
    elif isinstance(what, Stack):
        _core.write(os.fsencode(path), format, what._document, None)
    else:
        raise TypeError(f"write() takes a Stack or a Run and then the path, not a {type(what).__name__}")
