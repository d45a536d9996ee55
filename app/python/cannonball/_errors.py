"""What the package raises. The messages are those of the command line."""
from collections.abc import Sequence


class InputError(ValueError):
    """Input that is broken, ambiguous or past a limit. For a file it reads "file:line: cause"."""


class NotApplicable(InputError):
    """A method cannot color this stack. `witness` has the sites of the odd cycle or clique in its way."""

    def __init__(self, message: str, witness: Sequence[tuple[int, int, int]] = ()) -> None:
        super().__init__(message)
        self.witness = list(witness)


class OutputError(OSError):
    """A file could not be written. Whatever stood at its path is unchanged."""


class Notice(UserWarning):
    """What a reader assumed or left out."""
