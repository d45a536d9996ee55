"""The package, as a notebook uses it."""
import doctest
import inspect
import json
import os
import pickle
import re
import signal
import subprocess
import sys
import threading
import unittest
import xml.etree.ElementTree as xml
from collections.abc import Callable
from pathlib import Path
from typing import Any
from unittest import mock

import ase.build
import networkx
import numpy
from support import CASES, ROOT, InScratchFolder

import cannonball as cb

FALSE_CLAIM = "deg2 == 3 implies any(c in palettes: free(c))"


def case(name: str) -> cb.Stack:
    return cb.read(CASES / f"{name}.cannonball")


def greedy(board: cb.Board) -> None:
    for ball in board.balls:
        ball.fill(0)


def careless(board: cb.Board) -> None:
    for ball in board.balls:
        ball.take(0, 1, ball.need)


class Stacks(InScratchFolder):
    def test_arrays_go_in_and_come_out(self) -> None:
        stack = cb.Stack("hcp", numpy.array([[0, 0, 1, 8], [1, 0, 0, 3], [0, 0, 0, 5], [7, 7, 0, 0]], float))
        self.assertEqual(stack, cb.Stack("AB", {(0, 0, 0): 5, (1, 0, 0): 3, (7, 7, 0): 0, (0, 0, 1): 8}))
        self.assertEqual(stack.sites.tolist(), [[0, 0, 0], [1, 0, 0], [7, 7, 0], [0, 0, 1]])
        self.assertEqual(stack.with_demands(stack.demands * 2).demands.tolist(), [10, 6, 0, 16])
        self.assertEqual(stack.edges.tolist(), [[0, 1], [0, 3], [1, 3]])
        self.assertEqual(stack[tuple(stack.sites[3])], 8)
        self.assertEqual(pickle.loads(pickle.dumps(stack)), stack)

    def test_a_shape_is_that_of_the_command_line(self) -> None:
        self.cli("generate", "sphere", "--size=6", "--stacking=hcp", "--demand=skeleton", "--seed=4", "-o",
                 "a.csv")
        stack = cb.generate("sphere", 6, stacking="hcp", demand="skeleton", seed=4)
        self.assertEqual(stack, cb.read("a.csv"))

    def test_a_turned_crystal_keeps_its_contacts_and_demands(self) -> None:
        atoms = ase.build.fcc111("Pt", (4, 4, 3))
        atoms.symbols[5] = "Au"
        atoms.rotate(37, (1, 2, 3))
        stack = cb.from_points(atoms, {"Au": 9})
        _, sites = cb.fit_points(atoms.positions)
        self.assertEqual([stack[site] for site in sites], [9 if i == 5 else 1 for i in range(48)])
        touching = numpy.argwhere(numpy.triu(atoms.get_all_distances() < 3, 1) == 1)
        self.assertEqual({frozenset((sites[i], sites[j])) for i, j in touching},
                         set(map(frozenset, stack.to_networkx().edges)))

    def test_a_stray_point_is_refused_or_dropped(self) -> None:
        points = [*cb.generate("pyramid").centers, (30.3, 9.2, 1.4)]
        with self.assertRaisesRegex(cb.InputError, "point 35 is off the lattice"):
            cb.from_points(points)
        with self.assertWarnsRegex(cb.Notice, "35 of 36"):
            self.assertEqual(len(cb.from_points(points, drop_off_lattice=True)), 35)

    def test_graphs_go_in_and_come_out(self) -> None:
        stack = cb.generate("pyramid", 4, stacking="hcp")
        graph = cb.color(stack).to_networkx()
        self.assertEqual(cb.from_networkx(graph), stack)
        cb.write(stack, "a.graphml")
        self.assertEqual(cb.from_networkx(networkx.read_graphml("a.graphml")), stack)
        self.assertEqual(len(cb.from_networkx(networkx.triangular_lattice_graph(2, 4)).edges), 16)
        graph.remove_edge(*next(iter(graph.edges)))
        with self.assertRaisesRegex(cb.InputError, "have no edge, but their balls touch"):
            cb.from_networkx(graph)

    def test_a_map_is_read_by_its_layout_and_keeps_its_names(self) -> None:
        Path("map.csv").write_text("name,x,y,demand\nMaribor,0,2,4\n")
        stack = cb.read("map.csv", layout="odd-r").with_demands([9])
        self.assertEqual(pickle.loads(pickle.dumps(stack)).names, {(-1, 2, 0): "Maribor"})

    def test_a_document_keeps_all_that_it_has(self) -> None:
        lesson = ROOT / "tests/frozen/lesson-1.cannonball"
        cb.write(cb.read(lesson), "copy.cannonball")
        self.assertEqual(json.loads(Path("copy.cannonball").read_bytes()), json.loads(lesson.read_bytes()))

    def test_bad_input_gets_our_message(self) -> None:
        Path("bad.csv").write_text("x,y,demand\n0,0,1\n1,0,many\n")
        one = cb.Stack("A", {(0, 0, 0): 1})
        calls: dict[str, Callable[[], Any]] = {
            "bad.csv:3: ": lambda: cb.read("bad.csv"),
            "missing.csv: ": lambda: cb.read("missing.csv"),
            "twice|repeat": lambda: cb.Stack("A", [(0, 0, 0, 1), (0, 0, 0, 2)]),
            "not 1.5": lambda: cb.Stack("A", numpy.array([[0, 0, 0, 1.5]])),
            "not 4294967297": lambda: cb.Stack("A", numpy.array([[0, 0, 0, 2**32 + 1]])),
            "has 4 numbers": lambda: cb.Stack("A", {(0, 0): 1}),
            "finite": lambda: cb.from_points([(0, 0, float("nan"))]),
            "no shape; there are pyramid": lambda: cb.generate("cube"),
            "no method; there are paper": lambda: cb.color(one, "rule"),
            "no repairs": lambda: cb.color(one, "best", as_printed=True),
            "no format for a stack": lambda: cb.write(one, "a.json"),
            "no function color": lambda: cb.color(one, rule=Path(__file__).with_name("support.py")),
            r"\n *d1 > kapa\n *\^": lambda: cb.check(cb.color(one), "d1 > kapa")}
        for message, call in calls.items():
            with self.subTest(message), self.assertRaisesRegex(cb.InputError, message):
                call()
        with self.assertRaisesRegex(cb.OutputError, "nowhere"):
            cb.write(one, "nowhere/a.csv")


class Runs(InScratchFolder):
    def test_every_method_colors_as_on_the_command_line(self) -> None:
        runs = cb.compare(case("seven-cycle"))
        self.assertEqual(set(cb.methods()) - set(runs), {"bipartite"})
        for method, run in runs.items():
            written = json.loads(self.cli("color", CASES / "seven-cycle.cannonball", "--method", method,
                                          "--format=json").stdout)
            self.assertEqual((run.colors, run.cliques, run.guarantee, run.lower_bound),
                             tuple(written[key] for key in ("colors", "omega", "guarantee", "lower_bound")))
            for ball in written["balls"]:
                self.assertEqual(run[ball["x"], ball["y"], ball["z"]].channels,
                                 list(map(tuple, ball["channels"])))
            self.assertEqual((run.ranges[:, 2] - run.ranges[:, 1] + 1).sum(), run.stack.demands.sum())
        with self.assertRaises(cb.NotApplicable) as refusal:
            cb.color(case("seven-cycle"), "bipartite")
        self.assertEqual(len(refusal.exception.witness), 7)

    def test_anyones_channels_are_verified_as_they_came(self) -> None:
        pair = cb.Stack("A", {(0, 0, 0): 2, (1, 0, 0): 2})
        self.assertTrue(cb.verify(cb.from_channels(pair, {(0, 0, 0): [1, 4], (1, 0, 0): [(2, 3)]})))
        self.assertFalse(cb.verify(cb.from_channels(pair, {(0, 0, 0): [1, 4, 4], (1, 0, 0): [(2, 3)]})))
        cb.write(cb.from_channels(pair, {(0, 0, 0): [1, 2], (1, 0, 0): [2, 3]}), "clash.json")
        self.assertEqual(cb.verify(cb.read_coloring("clash.json")).faults[0].balls, list(pair))

    def test_a_proof_is_checked(self) -> None:
        run = cb.color(case("seven-cycle"), "best")
        self.assertEqual(cb.verify(run).proof, "holds")
        cb.write(run, "a.json")
        Path("b.json").write_text(json.dumps(json.loads(Path("a.json").read_bytes()) | {"lower_bound": 999}))
        self.assertRegex(cb.verify(cb.read_coloring("b.json")).proof, "^fails: ")

    def test_checks_claims_and_shrink(self) -> None:
        run = cb.color(case("skeleton-clash"), as_printed=True)
        self.assertEqual(cb.checks(run)["proper"].result, "fails")
        small = cb.shrink(run)
        self.assertLess(numpy.count_nonzero(small.demands), 15)
        self.assertFalse(cb.verify(cb.color(small, as_printed=True)))
        heavy = cb.check(run, "d <= kappa", witnesses=1)
        self.assertEqual(heavy.cases, numpy.nansum(run.evaluate("d > kappa")))
        ball = run[heavy.witnesses[0].balls[0]]
        self.assertEqual(heavy.slack, ball.kappa - ball.demand)

    def test_the_hunts(self) -> None:
        found = cb.hunt(FALSE_CLAIM, time_limit=300).found
        self.assertFalse(cb.check(cb.color(found), FALSE_CLAIM))
        self.assertIsNone(cb.hunt("lemma-4.1", time_limit=0.2).found)
        self.assertIn("ω is", cb.worst_case(rule=greedy, time_limit=0.1).notes)

    def test_a_rule_is_a_function_or_a_file(self) -> None:
        stack = case("every-step")
        wrong, right = cb.color(stack, rule=careless), cb.color(stack, rule=greedy)
        self.assertTrue(cb.verify(right))
        self.assertEqual([d for d in cb.shrink(wrong).values() if d], [1, 1])
        self.assertIsNotNone(cb.hunt(rule=cb.RULES / "degree-three.py", time_limit=300).found)
        with self.assertRaises(ZeroDivisionError):
            cb.hunt(rule=lambda board: 1 / 0)

    def test_ctrl_c_stops_long_work(self) -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        works: list[Callable[[], Any]] = [
            lambda: cb.hunt("d > 0", time_limit=1e6), lambda: cb.hunt(rule=greedy, time_limit=1e6),
            lambda: cb.worst_case("optimum-ratio", time_limit=1e6)]
        for work in works:
            with self.assertRaises(KeyboardInterrupt):
                threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
                work()

    def test_the_picture_has_each_ball_and_marks_those_at_fault(self) -> None:
        stack = cb.Stack("AB", {(0, 0, 0): 5, (5, 0, 0): 3, (0, 0, 1): 8, (9, 9, 0): 0})
        balls = xml.fromstring(cb.color(stack, rule=careless)._repr_svg_()).findall("{*}g/{*}g")
        self.assertEqual([(ball[-1].text, ball[-2].get("stroke") == "#e5202e") for ball in balls],
                         [("5", True), ("3", False), ("8", True)])
        self.assertIn("the first 1,500 balls", cb.color(cb.generate("block", 12, layers=12))._repr_svg_())
        self.assertIn("0 colors", cb.color(cb.Stack("A", {}))._repr_svg_())

    def test_show_hands_the_run_to_the_window(self) -> None:
        stack = case("every-step")
        runs = [cb.color(stack, "layered"), cb.color(stack, rule=cb.RULES / "template.py"),
                cb.color(stack, rule=greedy)]
        self.assertEqual(len({run.colors for run in runs}), 3)
        for run in runs:
            self.assertEqual(run.show("--export", "a.svg").wait(), 0)
            words = " ".join(xml.parse("a.svg").getroot().itertext())
            self.assertRegex(words, rf"1\D+{run.colors}\b")
        with mock.patch.dict(os.environ, DISPLAY="", WAYLAND_DISPLAY="", QT_QPA_PLATFORM=""):
            self.assertRaisesRegex(OSError, "no display", cb.color(stack).show)


class Package(InScratchFolder):
    def test_all_is_documented_and_the_example_is_true(self) -> None:
        self.assertEqual(doctest.testmod(cb), (0, 4))
        for name in set(cb.__all__) - {"RULES", "Rule", "Site", "__version__"}:
            self.assertTrue(inspect.getdoc(getattr(cb, name)), name)

    def test_the_code_in_the_docs_runs(self) -> None:
        names: dict[str, Any] = {}
        for page in ("python.md", "research.md"):
            text = (ROOT / "docs" / page).read_text("utf-8")
            blocks = re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
            self.assertGreater(len(blocks), 1)
            for block in blocks:
                exec(compile(block, page, "exec"), names)
        self.assertTrue(cb.verify(cb.color(case("skeleton"), rule=names["color"])))

    def test_the_stub_names_what_the_module_has(self) -> None:
        stub: dict[str, Any] = {}
        text = Path(cb.__file__).with_name("_core.pyi").read_text("utf-8")
        exec("from __future__ import annotations\n" + text, stub)
        for name, thing in inspect.getmembers(cb._core, callable):
            self.assertLessEqual({one for one in dir(thing) if one[0] != "_"},
                                 {*dir(stub[name]), *stub[name].__annotations__})

    def test_it_needs_neither_numpy_nor_qt(self) -> None:
        script = "import cannonball as cb; cb.color(cb.generate('block'))._repr_svg_(); " \
                 "print(open('/proc/self/maps').read())"
        loaded = subprocess.check_output([sys.executable, "-B", "-c", script], text=True)
        self.assertIn("_core", loaded)
        self.assertNotRegex(loaded, "numpy|libQt")


if __name__ == "__main__":
    unittest.main()
