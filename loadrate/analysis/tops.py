"""Simple shapes that lie on or above influence lines: steps on an even grid, or triangles."""

from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, SIGNS, Floats, Ints
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.flexibility import Shapes
from loadrate.analysis.keeping import kept
from loadrate.analysis.piecewise import THIN, Piecewise

CELLS_PER_SPAN = 36
MOST_CELLS = 400


class Grid:
    """Even cells. Lines that share one share what is worked out for it."""

    def __init__(self, start: float, end: float, spans: int) -> None:
        self.cells = min(CELLS_PER_SPAN * spans, MOST_CELLS)
        self.width = (end - start) / self.cells
        self.edges: Floats = start + self.width * np.arange(self.cells + 1)
        self.edges[-1] = end


class Tops(NamedTuple):
    heights: Floats  # [cell, line], never below zero or below the line
    grid: Grid
    signed: Floats  # the same, but below zero where the line is
    slabs: Floats  # [length, line]: each slab's thickness, from all the cells long to one
    peaks: Floats

    @property
    def width(self) -> float:
        return self.grid.width

    @property
    def areas(self) -> Floats:
        return np.asarray(np.add.reduce(self.heights) * self.width)


@kept
def tops(lines: Piecewise, spans: int, sense: int) -> Tops:
    """The lines all start and end at the same two places."""
    if isinstance(lines, BeamLines):
        grid, signed = _over_blends(lines, spans, sense)
    else:
        grid, edges, index, peaks = _sampled(lines, spans)
        if sense == NEGATIVE:
            edges, peaks = -edges, -peaks
        signed = np.maximum(edges[:-1], edges[1:])
        np.maximum.at(signed.reshape(-1), index, peaks)
    heights = np.maximum(signed, 0.0)
    filled = np.zeros((grid.cells + 1, len(lines)))
    np.minimum(
        np.maximum.accumulate(heights), np.maximum.accumulate(heights[::-1])[::-1], out=filled[1:]
    )
    filled.sort(axis=0)
    return Tops(heights, grid, signed, filled[1:] - filled[:-1], filled[-1])


@kept
def _sampled(lines: Piecewise, spans: int) -> tuple[Grid, Floats, Ints, Floats]:
    """The ordinates at the cells' edges, and the cell and ordinate of each extreme."""
    grid = Grid(float(lines.knots[0, 0]), float(lines.knots[-1, 0]), spans)
    edges = lines.at(grid.edges[:, None])
    places, values = lines.outline()
    cell = np.minimum(((places - grid.edges[0]) / grid.width).astype(np.intp), grid.cells - 1)
    return grid, edges, (cell * len(lines) + np.arange(len(lines))).ravel(), values.ravel()


def _over_blends(lines: BeamLines, spans: int, sense: int) -> tuple[Grid, Floats]:
    """A blend is smooth, so it strays from its chords only as far as its curvature lets it."""
    grid = _tabled(lines.shapes, spans)[0]
    sign, count = -1.0 if sense == NEGATIVE else 1.0, len(lines)
    found = _on_grid(lines.reactions, lines.shapes, spans) @ (sign * lines.blend)
    edges, bulge = found[: grid.cells + 1], np.maximum.reduce(np.abs(found[grid.cells + 1 :]))
    # A section's cell has its left edge short of the section, so both sides of a jump are in it.
    cell = grid.edges[1:-1].searchsorted(lines.x)
    index = cell * count + np.arange(count)
    before = edges.take(index)
    at_section = before + (edges.take(index + count) - before) * (lines.x / grid.width - cell)
    beyond = grid.edges[:, None] - lines.x
    own = np.minimum(beyond, 0.0) if lines.is_moment else beyond < 0
    edges += (sign if lines.is_moment else -sign) * own
    if sense == NEGATIVE and not lines.is_moment:
        at_section += 1.0
    signed = np.maximum(edges[:-1], edges[1:])
    signed.put(index, np.maximum(signed.take(index), at_section))
    signed += bulge
    return grid, signed


@kept
def _on_grid(reactions: Piecewise, shapes: Shapes, spans: int) -> Floats:
    coefficients = reactions.coefficients
    return np.asarray(_tabled(shapes, spans)[1] @ coefficients.reshape(-1, len(reactions)))


@kept
def _tabled(shapes: Shapes, spans: int) -> tuple[Grid, Floats]:
    """What turns a line's coefficients into its ordinates at the edges, and then its bulges.

    A bulge is how far a cell would stray from its chord, at the curvature of one end of a piece.
    """
    knots = shapes.knots
    grid, each = Grid(0.0, float(knots[-1]), spans), np.eye(len(knots) - 1)
    curvatures = np.zeros((2, len(each), 4, len(each)))
    curvatures[:, :, 2] = 2 * each
    curvatures[:, :, 3] = 6 * each * np.array([knots[:-1], knots[1:]])[:, None]
    bulges = curvatures.reshape(2 * len(each), -1) * (grid.width**2 / 8)
    return grid, np.concatenate([shapes.ordinates(grid.edges), bulges])


class Triangles(NamedTuple):
    """One for each line, that lies on or above it. Its apex may be anywhere over its base."""

    peaks: Floats
    bases: Floats

    @property
    def areas(self) -> Floats:
        return self.peaks * self.bases / 2


@kept
def triangles(lines: Piecewise, sense: int) -> Triangles | None:
    if isinstance(lines, BeamLines) or (apexes := lines.apexes()) is None:
        return None
    knots, inner = lines.knots, SIGNS[sense] * apexes
    bases = ((knots[1:] - knots[:-1]) * (inner > 0)).sum(axis=0)
    return Triangles(inner.max(axis=0, initial=0.0) * (1 + 1e-9), bases + 1e3 * THIN)
