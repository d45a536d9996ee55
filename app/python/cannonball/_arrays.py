"""Numbers on their way to the engine and back. NumPy is loaded only for those who ask for an array."""
from array import array
from collections.abc import Iterable
from typing import Any

from ._errors import InputError

LARGEST = 2**31 - 1


def plain(value: Any) -> Any:
    """For messages: NumPy 2 would write 1.5 as np.float64(1.5)."""
    return value.tolist() if hasattr(value, "tolist") else value


def whole(number: Any, what: str) -> int:
    """3.0 passes, as numpy.loadtxt gives it."""
    try:
        if number == int(number) and abs(int(number)) <= LARGEST:
            return int(number)
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(f"{what} takes whole numbers of at most 9 digits, not {plain(number)!r}")


def packed(rows: Iterable[Any], width: int, what: str) -> bytes:
    """Rows of `width` whole numbers. `what` describes a row, for messages."""
    table: Any = rows
    if (hasattr(table, "dtype") and table.dtype.kind in "iuf" and table.shape[1:] == (width,)
            and ((abs(table.astype(float)) <= LARGEST) & (table == table.round())).all()):
        return bytes(table.astype("=i4").tobytes())
    numbers = array("i")
    for row in rows:
        if not hasattr(row, "__len__") or len(row) != width:
            raise InputError(f"{what} has {width} numbers, unlike {plain(row)!r}")
        numbers.extend(whole(number, what) for number in row)
    return numbers.tobytes()


def rows_of(data: bytes, width: int, kind: str = "i") -> Iterable[tuple[Any, ...]]:
    return zip(*[iter(array(kind, data))] * width)


def array_of(data: bytes, width: int, kind: str = "i") -> Any:
    import numpy

    # Wide, so that a sum or a product of demands does not wrap around.
    return numpy.frombuffer(data, kind).astype(float if kind == "d" else numpy.int64).reshape(-1, width)
