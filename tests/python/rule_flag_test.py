"""--rule on the command line."""
import json
import os
import signal
import subprocess
import unittest
from pathlib import Path

from support import CASES, ROOT, InScratchFolder

STACK = CASES / "every-step.cannonball"
SHIPPED = ROOT / "resources/rules"


def rule(*lines: str) -> str:
    Path("my rule.py").write_text("\n    ".join(["def color(board):", *lines]), "utf-8")
    return "--rule=my rule.py"


class RuleFlag(InScratchFolder):
    def test_its_coloring_has_grants_and_its_prints_stay_out_of_it(self) -> None:
        done = self.cli("color", STACK, rule("print('κ')", "board.paper()"), "--format=json")
        self.assertEqual(done.stderr, "κ\n")
        self.assertEqual(json.loads(done.stdout)["balls"],
                         json.loads(self.cli("color", STACK, "--format=json").stdout)["balls"])
        self.assertNotIn("warning", done.stdout)

    def test_an_incomplete_coloring_is_written_with_a_warning(self) -> None:
        flag = rule("board.paper(through=1)")
        for name in ("a.json", "a.csv", "a.graphml", "a.xyz", "a.col"):
            self.assertIn("improper", self.cli("color", STACK, flag, "-o", name).stderr)
            self.assertIn("improper", Path(name).read_text("utf-8"))
        self.cli("verify", "a.json", status=1)
        checks = json.loads(self.cli("lemmas", STACK, flag, "--format=json", status=1).stdout)["checks"]
        self.assertEqual([one["id"] for one in checks if one["result"] == "fails"], ["proper"])

    def test_a_fault_names_its_file_and_line(self) -> None:
        self.assertIn("my rule.py:3: NameError",
                      self.cli("color", STACK, rule("pass", "oops"), "-o", "a.json", status=2).stderr)
        self.assertFalse(Path("a.json").exists())
        self.assertIn("gone.py", self.cli("color", STACK, "--rule=gone.py", status=2).stderr)
        self.assertIn("did not finish within 0.2 s",
                      self.cli("color", STACK, rule("while True: pass"), "--time-limit=0.2", status=2).stderr)

    def test_it_imports_what_lies_beside_it_but_the_standard_library_comes_first(self) -> None:
        Path("array.py").write_text("raise SystemExit")
        Path("helper.py").write_text("LAST = 4")
        done = self.cli("color", STACK, rule("import helper", "board.paper(helper.LAST)"))
        self.assertEqual(done.stderr, "")

    def test_the_hunt_finds_where_it_is_improper(self) -> None:
        flag = f"--rule={SHIPPED / 'degree-three.py'}"
        self.cli("hunt", flag, "--time-limit=300", "-o", "found.cannonball", status=1)
        self.cli("lemmas", "found.cannonball", flag, status=1)
        self.cli("hunt", rule("board.paper()"), "--time-limit=0.01", "-o", "none.cannonball")
        self.assertFalse(Path("none.cannonball").exists())

    def test_an_endless_one_ends_with_the_program(self) -> None:
        os.mkfifo("alive")
        flag = rule("alive = open('alive', 'w')", "while True: pass")
        with subprocess.Popen(["cannonball-cli", "color", STACK, flag]) as program, open("alive") as alive:
            program.kill()
            self.assertEqual(alive.read(), "")  # It returns only when the rule's end of the pipe closes.
        self.assertEqual(program.returncode, -signal.SIGKILL)


if __name__ == "__main__":
    unittest.main()
