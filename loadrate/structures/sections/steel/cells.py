"""One sign of moment along a steel beam, in cells over which section and bracing are alike."""

from bisect import bisect_left
from copy import copy
from typing import NamedTuple, Self

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.capacity.steel_flexure import Bending
from loadrate.inputs.model import Method
from loadrate.structures.sections.base import Setting, Slab
from loadrate.structures.sections.steel.bending import BentCut
from loadrate.structures.sections.steel.bending_working import write_ratios, write_taken
from loadrate.structures.sections.steel.bracing import Bracing, Unbraced
from loadrate.structures.sections.steel.ranges import middles, numbered
from loadrate.structures.sections.steel.stretches import Stretches
from loadrate.working import about, derive, is_recording

# The weakest section in an unbraced length sets its buckling stress (LRFD 6.10.8.2.3).
_LATERAL = slice(
    Bending._fields.index("effective_radius"), Bending._fields.index("unbraced_length")
)


class _Kind(NamedTuple):
    """All that a cell's section rests on. Cuts go by their numbers."""

    cut: int
    length: float = 0.0  # ft, unbraced
    moment_gradient: float = 1.0
    reached: frozenset[int] = frozenset()  # the cuts that the length may run through


class Cells:
    def __init__(
        self, sagging: bool, stretches: Stretches, bracing: Bracing, setting: Setting
    ) -> None:
        self.sagging, self._stretches, self._slab = sagging, stretches, setting.slab
        beam = setting.beam
        edges, supports = bracing.edges(sagging, stretches), beam.supports.tolist()
        self._cells: list[tuple[int, Unbraced | None]] = []
        self.edges: list[float] = []
        for start, x in zip(edges, middles(edges), strict=False):
            stretch = stretches.index(x)
            cell = (stretch, bracing.at(x, stretch, sagging, stretches))
            if cell not in self._cells[-1:] or start in supports:
                self._cells.append(cell)
                self.edges.append(start)
        self.edges.append(beam.length)
        self._inner = np.array(self.edges[1:-1])
        self.braced = all(unbraced for _, unbraced in self._cells)
        self._acts_with_concrete = sagging and any(cut.composite for cut in stretches.distinct)
        # `kinds` has each cell's place in the list that `distinct` gives.
        self._kinds, self.kinds = numbered(self._kind(*cell) for cell in self._cells)
        self._bent = [BentCut(cut, sagging) for cut in stretches.distinct]
        self._by_width: dict[float, list[Bending]] = {}

    def under(self, slab: Slab | None) -> Self:
        """With a slab of another width. The sections go by width, and so are shared."""
        if slab is self._slab:
            return self
        other = copy(self)
        other._slab = slab
        return other

    def index(self, x: Floats) -> Ints:
        return self._inner.searchsorted(x)

    def index_at(self, x: float) -> int:
        return bisect_left(self.edges, x, 1, len(self._cells)) - 1

    def alone(self, x: float) -> Self:
        """The cell at x, not yet worked out, so that its working can be recorded."""
        one = copy(self)
        cell = self.index_at(x)
        one._cells, one._kinds, one.kinds = (
            [self._cells[cell]],
            [self._kinds[self.kinds[cell]]],
            [0],
        )
        one.edges, one._inner, one._by_width = self.edges[cell : cell + 2], np.empty(0), {}
        return one

    def distinct(self, method: Method) -> list[Bending]:
        """The section of each kind of cell."""
        slab = self._slab
        width = slab.effective_width(method) if slab and self._acts_with_concrete else 0.0
        if width not in self._by_width:
            self._by_width[width] = self._distinct(width)
        return self._by_width[width]

    def at(self, method: Method, x: float) -> Bending:
        return self.distinct(method)[self.kinds[self.index_at(x)]]

    def sections(self, method: Method, cells: Ints) -> Bending:
        """An array of each property."""
        table = np.array(self.distinct(method), dtype=float).T
        return Bending(*table[:, np.take(self.kinds, cells)])

    def _kind(self, stretch: int, unbraced: Unbraced | None) -> _Kind:
        numbers = self._stretches.numbers
        if not (unbraced and unbraced.length):
            return _Kind(numbers[stretch])
        reached = frozenset([numbers[n] for n in unbraced.stretches])
        return _Kind(numbers[stretch], unbraced.length, unbraced.moment_gradient, reached)

    def _distinct(self, width: float) -> list[Bending]:
        by_cut = {
            cut: self._bent[cut].bending(self._slab, width, where)
            for cut, where in self._wanted().items()
        }
        found = [_with_bracing(kind, by_cut) for kind in self._kinds]
        if is_recording():
            _write(by_cut[self._kinds[0].cut], found[0])
        return found

    def _wanted(self) -> dict[int, str]:
        """The cuts that the cells rest on, and what the working calls each."""
        numbers, edges = self._stretches.numbers, self._stretches.edges
        if not is_recording():
            return {cut: "" for kind in self._kinds for cut in (kind.cut, *kind.reached)}
        wanted = {
            numbers[n]: f"from {edges[n]:g} to {edges[n + 1]:g} ft"
            for _, unbraced in self._cells
            for n in (unbraced.stretches if unbraced else ())
        }
        # The cells' own cuts come last, so that the working goes on from them.
        own = {kind.cut: "" for kind in self._kinds}
        return {cut: where for cut, where in wanted.items() if cut not in own} | own


def _with_bracing(kind: _Kind, by_cut: dict[int, Bending]) -> Bending:
    own = by_cut[kind.cut]
    if not kind.length:
        return own
    # A deck that holds the flange does not weaken the length beside it.
    reached = [by_cut[cut][_LATERAL] for cut in kind.reached if not by_cut[cut].with_concrete]
    weakest = map(min, zip(*reached, strict=True))
    return Bending._make([*own[: _LATERAL.start], *weakest, 12 * kind.length, kind.moment_gradient])


def _write(own: Bending, b: Bending) -> None:
    with about(topic="section"):
        words = "The weakest section in the unbraced length counts"
        write_taken(words, (*own[:-2], *b[-2:]), b, "LRFD 6.10.8.2.3")
        if length := b.unbraced_length:
            words = "Unbraced length of the compression flange"
            derive(words, f"Lb = 12 * {length / 12:g}", length, "in", "bridge file")
        else:
            derive("The compression flange is held all along", "Lb", length, "in", "bridge file")
        source = "default" if b.moment_gradient == 1 else "bridge file"
        derive("Moment gradient factor", "Cb", b.moment_gradient, "", source)
    write_ratios(b)
