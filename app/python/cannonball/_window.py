"""The window is a program of its own, so the package needs no Qt."""
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

from . import _core, _rules


def flags_for(method: str | None, rule: _rules.Rule | None, as_printed: bool,
              coloring: _core.Coloring) -> list[str]:
    """Those with which the window makes the same coloring, with its steps. None for one that it cannot."""
    if callable(rule) or coloring.figures()["_searched"]:
        return []
    if rule is not None:
        return ["--rule", os.path.abspath(rule)]
    return ["--method", method or "paper", *(["--as-printed"] if as_printed else [])]


def _program() -> str:
    built = Path(__file__).parents[2] / "bin"
    found = shutil.which("cannonball", path=os.pathsep.join([str(built), *os.get_exec_path()]))
    if found is None:
        raise FileNotFoundError("the window is the program cannonball, which is not on the PATH")
    return found


def show(document: _core.Document, coloring: _core.Coloring, flags: list[str]) -> subprocess.Popen[bytes]:
    program = _program()
    if (sys.platform == "linux" and "--export" not in flags
            and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))):
        raise OSError("there is no display for the window")
    # Not a document: the window would save the user's edits into it, and they would go with the folder.
    path = Path(tempfile.mkdtemp(prefix="cannonball-"), "From Python.json")
    _core.write(os.fsencode(path), None, document, coloring)
    # In a session of its own, which a Ctrl+C in Python does not reach.
    window = subprocess.Popen([program, path, "--step", "result", *flags], stdin=subprocess.DEVNULL,
                              start_new_session=True)

    def clean_up() -> None:
        window.wait()
        shutil.rmtree(path.parent, ignore_errors=True)

    threading.Thread(target=clean_up, daemon=True).start()
    return window
