"""The input: a stacking, and the balls in it with their demands."""
from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import _core
from ._arrays import array_of, packed, rows_of, whole
from ._errors import InputError

if TYPE_CHECKING:
    import networkx
    from numpy.typing import NDArray

Site = tuple[int, int, int]


class Stack(Mapping[Site, int]):
    """The demand at each site (x, y, z), in (z, y, x) order. Its balls never change.

    `stacking` is "fcc", "hcp" or a letter A, B or C for each layer. `balls` maps sites to demands, or has
    rows (x, y, z, demand), as an array may. A site of demand 0 is empty, and no vertex of the graph.
    """

    def __init__(self, stacking: str, balls: Mapping[Site, int] | Iterable[Sequence[int]]) -> None:
        self._document = _core.Document(stacking, _balls(balls))

    @classmethod
    def _of(cls, document: _core.Document) -> Stack:
        stack = cls.__new__(cls)
        stack._document = document
        return stack

    def __getitem__(self, site: Site) -> int:
        try:
            demand = self._document.demand(*site)
        except TypeError:
            demand = -1
        if demand < 0:
            raise KeyError(site)
        return demand

    def __iter__(self) -> Iterator[Site]:
        return ((x, y, z) for x, y, z, _ in rows_of(self._document.balls(), 4))

    def __len__(self) -> int:
        return self._document.size()

    def __eq__(self, other: object) -> bool:
        return (isinstance(other, Stack) and self.stacking == other.stacking
                and self._document.balls() == other._document.balls())

    def __repr__(self) -> str:
        if len(self) <= 20:
            return f"Stack({self.stacking!r}, {dict(self)!r})"
        return f"<Stack of {len(self):,} sites in {len(self.stacking):,} layers>"

    @property
    def stacking(self) -> str:
        """A letter for each layer, from the bottom."""
        return self._document.stacking()

    @property
    def title(self) -> str:
        """The document's title. It may be set."""
        return self._document.title

    @title.setter
    def title(self, text: str) -> None:
        self._document.title = text

    @property
    def notes(self) -> str:
        """The document's notes. They may be set."""
        return self._document.notes

    @notes.setter
    def notes(self, text: str) -> None:
        self._document.notes = text

    @property
    def names(self) -> dict[Site, str]:
        """What the file calls its balls, where it does."""
        return self._document.names()

    @property
    def sites(self) -> NDArray[Any]:
        """A row (x, y, z) for each site. Every other array has this order."""
        return array_of(self._document.balls(), 4)[:, :3]

    @property
    def demands(self) -> NDArray[Any]:
        """The demand of each site."""
        return array_of(self._document.balls(), 4)[:, 3]

    @property
    def centers(self) -> NDArray[Any]:
        """The place in space of each site, in ball diameters."""
        return array_of(self._document.centers(), 3, "d")

    @property
    def edges(self) -> NDArray[Any]:
        """For each two balls of positive demand that touch, their rows in `sites`."""
        return array_of(self._document.edges(), 2)

    def with_demands(self, demands: Mapping[Site, int] | Iterable[int]) -> Stack:
        """A copy with the demands of some sites set, or with a new demand for each site in order."""
        if isinstance(demands, Mapping):
            return Stack._of(self._document.with_demands(_balls(demands)))
        listed = list(demands)
        if len(listed) != len(self):
            raise InputError(f"there are {len(listed):,} demands for {len(self):,} sites")
        return self.with_demands(dict(zip(self, listed)))

    def to_networkx(self) -> networkx.Graph:
        """The graph of the balls of positive demand. Its nodes are sites, with `demand` and `pos`."""
        import networkx

        graph = networkx.Graph(stacking=self.stacking)
        sites = list(self)
        graph.add_nodes_from((site, {"demand": self[site], "pos": center})
                             for site, center in zip(sites, rows_of(self._document.centers(), 3, "d"))
                             if self[site] > 0)
        graph.add_edges_from((sites[u], sites[v]) for u, v in rows_of(self._document.edges(), 2))
        return graph


def _balls(balls: Mapping[Site, int] | Iterable[Sequence[int]]) -> bytes:
    rows: Iterable[Any] = balls
    if isinstance(balls, Mapping):
        rows = ((*site, demand) if isinstance(site, tuple) else site for site, demand in balls.items())
    return packed(rows, 4, "a ball (x, y, z, demand)")


def generate(shape: str, size: int = 5, *, layers: int | None = None, stacking: str = "fcc",
             demand: int | str = "1..30", seed: int = 1) -> Stack:
    """A "pyramid", "square-pyramid", "block", "hexagon" or "sphere", as `cannonball-cli generate` makes it.

    `size` is the number of balls along an edge, or across a sphere. `demand` is a number, a range "LO..HI"
    to draw from, "hotspots" or "skeleton". The last two may name their top, as in "skeleton:120".
    """
    return Stack._of(_core.generate(shape, whole(size, "size"), layers, stacking, str(demand), seed))
