"""Stacks from other programs' points and graphs."""
from __future__ import annotations

import math
import warnings
from array import array
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from . import _core
from ._arrays import rows_of
from ._errors import InputError, Notice
from ._stacks import Site, Stack

if TYPE_CHECKING:
    import networkx


def fit_points(points: Any) -> tuple[str, list[Site | None]]:
    """The stacking that holds the most points, and each point's site in it, or None if it is off the lattice.

    These are the sites of from_points(), so they lead from a run back to the points.
    """
    if hasattr(points, "get_positions"):
        points = points.get_positions()
    numbers = array("d")
    for index, point in enumerate(points.tolist() if hasattr(points, "tolist") else points):
        if not hasattr(point, "__len__") or len(point) not in (2, 3) or not all(map(math.isfinite, point)):
            raise InputError(f"point {index} is {point!r}, and not two or three finite numbers")
        numbers.extend([*point, 0][:3])
    if not numbers:
        raise InputError("there are no points")
    return _core.fit(numbers.tobytes())


def from_points(points: Any, demands: int | Iterable[int] | Mapping[str, int] = 1, *,
                drop_off_lattice: bool = False) -> Stack:
    """The stack in a close-packed cloud of points, at any scale and rotation.

    `points` has rows (x, y, z) or (x, y), or is ASE's Atoms. `demands` is one for all, or one for each point,
    or for Atoms one for each species, where those not named have 1. A point off the lattice is an
    InputError, unless `drop_off_lattice` leaves it out.
    """
    stacking, sites = fit_points(points)
    if isinstance(demands, Mapping):
        if not hasattr(points, "get_chemical_symbols"):
            raise InputError("these points have no species; give one demand for all, or one for each")
        each = [demands.get(species, 1) for species in points.get_chemical_symbols()]
    else:
        each = list(demands) if isinstance(demands, Iterable) else [demands] * len(sites)
    if len(each) != len(sites):
        raise InputError(f"there are {len(each):,} demands for {len(sites):,} points")
    if None in sites:
        share = f"{len(sites) - sites.count(None):,} of {len(sites):,} points fit a close packing"
        if not drop_off_lattice:
            raise InputError(f"point {sites.index(None)} is off the lattice; only {share}, "
                             "and drop_off_lattice=True keeps those")
        warnings.warn(f"{share}, and the others are left out.", Notice, stacklevel=2)
    return Stack(stacking, [(*site, demand) for site, demand in zip(sites, each) if site])


def from_networkx(graph: networkx.Graph, *, stacking: str | None = None, demand: str = "demand") -> Stack:
    """The stack of a graph whose edges are exactly its balls' contacts.

    With a `stacking`, here or on the graph, the nodes are sites or have the attributes x, y and z. Without
    one they need a place in space, `pos`. A node that lacks the attribute named by `demand` has demand 1.
    """
    stacking = stacking or graph.graph.get("stacking")
    nodes = dict(graph.nodes(data=True))
    sites: list[Any]
    if stacking:
        sites = [(data["x"], data["y"], data.get("z", 0)) if "x" in data and "y" in data else node
                 for node, data in nodes.items()]
    elif all("pos" in data for data in nodes.values()):
        stacking, sites = fit_points([data["pos"] for data in nodes.values()])
    else:
        raise InputError("a graph needs a stacking and sites, or the attribute pos on every node")
    for node, site in zip(nodes, sites):
        if not isinstance(site, tuple) or len(site) != 3:
            raise InputError(f"the node {node!r} has no site in the close packing")
    stack = Stack(stacking, [(*site, data.get(demand, 1)) for site, data in zip(sites, nodes.values())])

    node_at = dict(zip(sites, nodes))
    order = [node_at[site] for site in stack]
    contacts = {frozenset((order[u], order[v])) for u, v in rows_of(stack._document.edges(), 2)}
    empty = {node_at[site] for site, wanted in stack.items() if wanted == 0}
    edges = {frozenset(edge) for edge in graph.edges() if empty.isdisjoint(edge)}
    for odd, fault in ((edges - contacts, "have an edge, but their balls do not touch"),
                       (contacts - edges, "have no edge, but their balls touch")):
        if odd:
            raise InputError(f"the nodes {' and '.join(map(repr, odd.pop()))} {fault}")
    return stack
