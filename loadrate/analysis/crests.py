"""The moment lines of a continuous beam, where they have the shape that they do near midspan.

Such a line rises from each end of its own span to a crest at its section, and bends upward all the
way. It goes on bending upward, below zero, as far as the point of inflection in each next span.
Elsewhere it is a weighted mean of the lines of the moments over its two supports.
"""

from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Bools, Floats
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.flexibility import Reactions, Shapes
from loadrate.analysis.keeping import kept
from loadrate.analysis.tops import on_grid

_FAR = 1e6  # ft
_SIDES = np.array([[0], [1]])
_OUTWARD = np.array([[-1.0], [1.0]])


class Crests(NamedTuple):
    """The tables are [left or right, line]."""

    holds: Bools  # whether a line has that shape; the rest means nothing if not
    flanks: Floats  # from the section to each support
    clear: Floats  # and from there on to where the line may first bend down
    lobes: float  # no ordinate outside a line's own span is greater

    def highest_elsewhere(self, peaks: Floats, lengths: Floats) -> Floats:
        """[train, line]: the most under any axle, while one is where the line bends down."""
        left, right = (lengths[:, None] - self.clear[:, None]) / self.flanks[:, None]
        return np.asarray(np.maximum(np.maximum(left, right) * peaks, self.lobes))


@kept
def crests(lines: BeamLines) -> Crests:
    supports, count = lines.reactions.shapes.supports, len(lines)
    table, beyond, lobes = _over_supports(lines.reactions)
    ends = supports[1:-1].searchsorted(lines.x) + _SIDES
    flanks = (supports.take(ends) - lines.x) * _OUTWARD
    found = (table @ lines.blend).reshape(len(table), -1)
    slopes, bends, before, after = found.take(ends * count + np.arange(count), axis=1)
    slopes[0] = -1.0 - slopes[0]  # the load itself adds one; now both point away from the crest
    before[1] = after[1]
    holds = np.minimum.reduce(np.minimum(np.minimum(flanks, -slopes), bends + 1e-300)) > 0
    # A kink's bending moment is straight between supports. It is nothing over the last one.
    turned = np.minimum(before, -1e-300)
    inflection = np.where(before < 0, bends / (np.abs(bends) - turned), 1.0)
    return Crests(
        holds, np.maximum(flanks, 1e-9), beyond.take(2 * ends + _SIDES) * inflection, lobes
    )


def adverse_areas(lines: BeamLines) -> Floats:
    """Under the positive parts of lines that have crests, and so one sign in each span."""
    reactions, x = lines.reactions, lines.x
    ends = _span_ends(reactions.shapes)
    short = np.maximum(x - ends[:, None], 0.0)
    sums = _areas(reactions) @ lines.blend + short * short / 2
    return np.asarray(np.add.reduce(np.maximum(sums[1:] - sums[:-1], 0.0)))


@kept
def _over_supports(reactions: Reactions) -> tuple[Floats, Floats, float]:
    """A table [kind, support, reaction], the spans beyond [support, side], and `lobes`.

    The kinds are the slope, and the bending at that support, at the one before and at the next.
    """
    shapes, supports = reactions.shapes, reactions.shapes.supports
    table = np.zeros((4, len(supports), len(supports)))
    table[0] = reactions.under(shapes.slopes(supports))
    table[1, 1:-1] = table[2, 2:] = table[3, :-2] = reactions.bending
    spans = np.diff(_span_ends(shapes)).tolist()
    # With no cantilever, a line that rises from the end of the beam has no peak there.
    spans[0], spans[-1] = spans[0] or _FAR, spans[-1] or _FAR
    arms = np.maximum(supports - supports[:, None], 0.0)
    grid, sampled = on_grid(reactions, len(supports) - 1)
    found = arms.T @ sampled
    moments = found[:, : grid.cells + 1] + np.minimum(grid.edges - supports[:, None], 0.0)
    # Such a line has one corner, on its support, where it is nothing.
    lobes = float(max(moments.max(), 0.0) + np.abs(found[:, grid.cells + 1 :]).max())
    return table, np.array([spans[:-1], spans[1:]]).T.ravel(), lobes


@kept
def _areas(reactions: Reactions) -> Floats:
    """[span's end, reaction]: from the left end of the beam."""
    return reactions.under(reactions.shapes.areas(_span_ends(reactions.shapes).tolist()))


@kept
def _span_ends(shapes: Shapes) -> Floats:
    """A cantilever that is not there has no length."""
    return np.array([0.0, *shapes.supports.tolist(), shapes.knots[-1]])
