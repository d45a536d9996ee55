"""What the tests of the package and of the rules share."""
import contextlib
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CASES = ROOT / "tests/cases"


class InScratchFolder(unittest.TestCase):
    def setUp(self) -> None:
        self.enterContext(contextlib.chdir(self.enterContext(tempfile.TemporaryDirectory())))

    def cli(self, *words: str | Path, status: int = 0) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(["cannonball-cli", *words], capture_output=True, encoding="utf-8")
        self.assertEqual(done.returncode, status, done.stderr)
        return done
