"""The rules that the sources keep: includes point one way, and no test skips itself."""
import graphlib
import re
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

# A folder may include only those before it.
ORDER = [f"engine/{name}" for name in """
    support lattice coloring graph shapes edits fitting checks methods steps lemmas io hunt""".split()]
ORDER += [f"app/{name}" for name in """
    cli python base document look workspace render figures scene charts view shell features window""".split()]
WITHOUT_QT = ("engine/", "app/cli/", "app/python/")

Include = tuple[str, str]


def sources(*folders: str) -> dict[str, str]:
    return {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for folder in folders
            for path in sorted((ROOT / folder).rglob("*")) if path.suffix in (".h", ".cpp")}


def rank(file: str) -> int:
    """Where the file's folder stands in the order. The window's main() comes last."""
    folder = "/".join(file.split("/")[:2])
    if file == "app/main.cpp":
        return len(ORDER)
    if folder not in ORDER:
        raise AssertionError(f"{folder} needs a place in ORDER, in {__file__}")
    return ORDER.index(folder)


def fault_in(file: str, included: str) -> str | None:
    if included.startswith("Q"):
        if file.startswith(WITHOUT_QT):
            return "this folder builds without Qt"
        if included.startswith("Qt3D") and not file.startswith("app/scene/"):
            return "Qt 3D stays in app/scene"
    elif included.startswith("tests/"):
        return "the product needs nothing of its tests"
    elif included.startswith(("engine/", "app/")):
        if rank(included) > rank(file):
            return "that folder comes later"
        if included.startswith("app/features/") and file.startswith("app/features/"):
            return None if file.split("/")[2] == included.split("/")[2] else "no feature includes another"
    return None


def cycle_in(includes: list[Include]) -> list[str]:
    """A cycle among files, or among the subfolders of one folder. A folder may use its own, and they it."""
    needs: dict[str, set[str]] = defaultdict(set)
    for file, included in includes:
        needs[file].add(included)
        here, there = Path(file).parts[:-1], Path(included).parts[:-1]
        fork = next((depth for depth, (a, b) in enumerate(zip(here, there), 1) if a != b), None)
        if fork:
            needs["/".join(here[:fork])].add("/".join(there[:fork]))
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        return list(error.args[1])
    return []


class Sources(unittest.TestCase):
    includes = [(file, included) for file, text in sources("engine", "app").items()
                for included in re.findall(r'^\s*#\s*include\s*["<](.+?)[">]', text, re.MULTILINE)]

    def test_folders_are_in_order(self) -> None:
        self.assertGreater(len(self.includes), 1000)
        faults = [f"{file} includes {included}: {fault}" for file, included in self.includes
                  if (fault := fault_in(file, included))]
        self.assertFalse(faults, "\n" + "\n".join(faults))

    def test_includes_form_no_cycle(self) -> None:
        self.assertEqual(cycle_in(self.includes), [])

    def test_no_test_skips_itself(self) -> None:
        """./run test installs what the tests need, so a missing tool is a failure."""
        skipping = [name for name, text in sources("tests").items() if re.search("TEST_SKIP|DISABLED_", text)]
        self.assertEqual(skipping, [])

    def test_the_rules_can_fail(self) -> None:
        for file, included in [("engine/methods/a.h", "engine/io/b.h"), ("engine/io/a.h", "app/base/b.h"),
                               ("engine/io/a.h", "QString"), ("app/view/a.h", "Qt3DCore/QEntity"),
                               ("app/features/help/a.h", "app/features/files/b.h"),
                               ("app/base/a.h", "tests/b.h")]:
            self.assertIsNotNone(fault_in(file, included), (file, included))
        self.assertIn("a/b", cycle_in([("a/b/1.h", "a/c/d/2.h"), ("a/c/3.h", "a/b/4.h")]))
        self.assertIn("a/1.h", cycle_in([("a/1.h", "a/2.h"), ("a/2.h", "a/1.h")]))


if __name__ == "__main__":
    unittest.main()
