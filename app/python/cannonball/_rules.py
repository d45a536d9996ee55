"""Here a rule runs in the caller's own Python, so its exceptions, its prints and a debugger work as ever."""
import contextlib
import os
import threading
from collections.abc import Callable, Iterator
from pathlib import Path

from . import board
from ._errors import InputError

Function = Callable[[board.Board], object]
Rule = Function | str | os.PathLike[str]

#: The folder of the rules that come with the package: paper.py, degree-three.py and template.py.
RULES = Path(__file__).with_name("rules")

_lock = threading.RLock()
_running: list[Function] = []


def function_of(rule: Rule) -> Function:
    if callable(rule):
        return rule
    try:
        source = Path(rule).read_bytes()
    except OSError as error:
        raise InputError(f"{os.fspath(rule)}: {error.strerror}") from None
    try:
        return board.load(os.fspath(rule), source)
    except board.NoRule as error:
        raise InputError(f"{os.fspath(rule)}: {error}") from None


@contextlib.contextmanager
def running(function: Function | None) -> Iterator[None]:
    """Makes `function` the one that the engine's method "rule" calls."""
    if function is None:
        yield
        return
    with _lock:
        _running.append(function)
        try:
            yield
        finally:
            _running.pop()


def answer(stacking: bytes, numbers: bytes) -> tuple[bytes, bytes]:
    return board.answer(_running[-1], stacking, numbers)
