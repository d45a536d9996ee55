"""Reads one coloring's exports with networkx, ASE and Python's own modules, and compares them.

The folder holds out.json and its other formats, and title.txt. Two files are added for Cannonball to read.
"""

import csv
import json
import sys
from pathlib import Path
from typing import Any

import ase.build  # type: ignore
import ase.io  # type: ignore
import networkx  # type: ignore

Ball = dict[str, Any]
Edges = set[tuple[int, int]]


def ranges(text: str) -> list[list[int]]:
    pieces = [piece.split("-") for piece in text.strip("[]").split()]
    return [[int(piece[0]), int(piece[-1])] for piece in pieces]


def check_xyz(folder: Path, balls: list[Ball], title: str) -> Edges:
    atoms = ase.io.read(folder / "out.xyz")
    assert atoms.info["title"] == title, atoms.info
    assert not atoms.pbc.any()
    assert atoms.arrays["color"].shape == (len(balls), 3)
    assert set(atoms.arrays["radius"]) == {0.5}
    for ball, demand, ends in zip(balls, atoms.arrays["demand"], atoms.arrays["channels"], strict=True):
        assert demand == ball["demand"]
        assert [list(pair) for pair in ends.reshape(-1, 2) if pair[0]] == ball["channels"]
    distances = atoms.get_all_distances()
    atoms.rotate(37, (1, 2, 3))
    ase.io.write(folder / "from-ase.xyz", atoms)
    return {(u + 1, v + 1) for v in range(len(balls)) for u in range(v) if abs(distances[u, v] - 1) < 1e-5}


def check_graphml(folder: Path, balls: list[Ball], title: str) -> Edges:
    graph = networkx.read_graphml(folder / "out.graphml")
    assert not graph.is_directed() and not graph.is_multigraph()
    assert graph.graph["title"] == title, graph.graph
    for ball, node in zip(balls, graph.nodes.values(), strict=True):
        assert all(node[key] == ball[key] for key in ("x", "y", "z", "demand", "base", "kappa", "status"))
        assert [node["d1"], node["d2"], node["d3"]] == ball["remaining"]
        assert ranges(node["channels"]) == ball["channels"]
    return {(int(u[1:]), int(v[1:])) for u, v in graph.edges}


def check_dimacs(folder: Path, balls: list[Ball]) -> Edges:
    lines = [line.split() for line in (folder / "out.col").read_text("utf-8").splitlines()]
    edges = {(int(line[1]), int(line[2])) for line in lines if line[0] == "e"}
    assert ["p", "edge", str(len(balls)), str(len(edges))] in lines
    assert [int(line[2]) for line in lines if line[0] == "n"] == [ball["demand"] for ball in balls]
    return edges


def check_table(path: Path, separator: str, balls: list[Ball], touching: Edges) -> None:
    rows = list(csv.DictReader(path.read_text("utf-8").splitlines(), delimiter=separator))
    for ball, row in zip(balls, rows, strict=True):
        assert all(row[key] == str(ball[key]) for key in ("x", "y", "z", "demand", "kappa", "status"))
        assert row["channels"].startswith("[") and ranges(row["channels"]) == ball["channels"]
    for step in "123":
        graph = networkx.Graph(edge for edge in touching
                               if all(rows[end - 1]["d" + step] != "0" for end in edge))
        degrees = [len(graph.adj.get(i + 1, ())) for i in range(len(rows))]
        assert [int(row["deg" + step]) for row in rows] == degrees


def main(folder: Path) -> None:
    balls = json.loads((folder / "out.json").read_text("utf-8"))["balls"]
    title = (folder / "title.txt").read_text("utf-8")
    touching = check_xyz(folder, balls, title)
    assert len(touching) > len(balls)
    assert check_graphml(folder, balls, title) == touching
    assert check_dimacs(folder, balls) == touching
    check_table(folder / "out.csv", ",", balls, touching)
    check_table(folder / "out.tsv", "\t", balls, touching)
    ase.io.write(folder / "slab.xyz", ase.build.hcp0001("Mg", (4, 4, 5)), columns=["symbols", "positions"],
                 write_info=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
