"""The effect of point loads that move together, as an exact function of their position.

A load at x + offset adds a shifted copy of the influence line. The sum changes form only when a
load passes a knot, so sorting those events and accumulating the changes gives it piece by piece.
"""

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.keeping import kept
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.polynomials import shift_matrices

# Pieces worked on at once: enough to hide numpy's call overhead, few enough to stay in cache.
BATCH = 4_000


class Groups:
    """Weights and offsets are [group, load]; a short group ends in loads of no weight."""

    def __init__(self, weights: Floats, offsets: Floats) -> None:
        self._weights, self.offsets = weights, offsets
        self.counts: Ints = (weights != 0).sum(axis=1)

    @kept
    def shifts(self, terms: int) -> Floats:
        return shift_matrices(self._weights, self.offsets, terms)


class Responses:
    """Any of some rigid load groups on any of some influence lines."""

    def __init__(self, lines: Piecewise, groups: Groups, integrated: bool = False) -> None:
        """`integrated` gives each response's running integral, for loads that edge patches."""
        self._integrated = integrated
        self._knots = np.ascontiguousarray(lines.knots.T)
        terms, pieces, count = lines.coefficients.shape
        self._changes = np.zeros((count, pieces + 1, terms))  # at each knot
        self._changes[:, :-1] = lines.coefficients.T
        self._changes[:, 1:] -= lines.coefficients.T
        self._offsets, self._load_counts = groups.offsets, groups.counts
        self._shifts = groups.shifts(terms)

    def of(self, groups: Ints, lines: Ints) -> Piecewise:
        """One response for each pair of a group and a line."""
        loads = int(self._load_counts[groups].max())
        pairs, terms = len(groups), self._changes.shape[2]
        events = self._knots[lines, :, None] - self._offsets[groups, None, :loads]
        events = events.reshape(pairs, -1)
        order = (events.argsort(axis=1, kind="stable") + _row_starts(events)).T
        shifts = self._shifts[groups, :, :loads].reshape(pairs, terms, -1)
        pieces = (self._changes[lines] @ shifts).reshape(-1, terms).take(order[:-1], axis=0)
        _accumulate(pieces)
        found = Piecewise(events.take(order), np.ascontiguousarray(pieces.transpose(2, 0, 1)))
        return found.integral() if self._integrated else found

    def greatest(self, groups: Ints, lines: Ints) -> tuple[Floats, Floats]:
        """The position and size of each pair's greatest response."""
        counts = self._load_counts[groups]
        if 0 < len(groups) * self._knots.shape[1] * counts.max(initial=0) <= BATCH:
            return self.of(groups, lines).greatest()
        positions, sizes = np.empty((2, len(groups)))
        # Longest groups first, so that each batch is padded as little as possible.
        waiting = np.argsort(-counts, kind="stable")
        while len(waiting):
            room = max(1, BATCH // (self._knots.shape[1] * counts[waiting[0]]))
            batch, waiting = waiting[:room], waiting[room:]
            positions[batch], sizes[batch] = self.of(groups[batch], lines[batch]).greatest()
        return positions, sizes


def _row_starts(table: Floats) -> Ints:
    return np.arange(0, table.size, table.shape[1])[:, None]


def _accumulate(rows: Floats) -> None:
    """A running sum down the first axis, in place."""
    if rows[0].size < 128:
        np.cumsum(rows, axis=0, out=rows)
        return
    # Whole rows at a time are several times faster than cumsum, which walks each column.
    previous = rows[0]
    for row in rows[1:]:
        row += previous
        previous = row
