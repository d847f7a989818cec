"""Simple shapes that lie on or above influence lines: steps on an even grid, or triangles."""

from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, SIGNS, Floats, Ints
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.flexibility import Reactions, Shapes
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
    if isinstance(lines, BeamLines | Reactions):
        grid, signed = over_blends(lines, spans, sense)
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


def over_blends(lines: BeamLines | Reactions, spans: int, sense: int) -> tuple[Grid, Floats]:
    """A blend is smooth, so it strays from its chords only as far as its curvature lets it."""
    sign = -1.0 if sense == NEGATIVE else 1.0
    if isinstance(lines, Reactions):
        grid, found = _on_grid(lines, spans)
        found = sign * found
        signed = np.maximum(found[: grid.cells], found[1 : grid.cells + 1])
    else:
        grid, found = _on_grid(lines.reactions, spans)
        found = found @ (sign * lines.blend)
        signed = _with_sections(lines, grid, found[: grid.cells + 1], sign)
    signed += np.maximum.reduce(np.abs(found[grid.cells + 1 :]))
    return grid, signed


def _with_sections(lines: BeamLines, grid: Grid, edges: Floats, sign: float) -> Floats:
    """[cell, line]: the top of the blend's chord, with what the load itself takes off."""
    index, along, own = _sections(grid, lines.x, lines.is_moment)
    before = edges.take(index)
    at_section = before + (edges.take(index + len(lines)) - before) * along
    if sign < 0 and not lines.is_moment:
        at_section += 1.0
    edges = edges + own if sign > 0 else edges - own
    signed: Floats = np.maximum(edges[:-1], edges[1:])
    signed.put(index, np.maximum(signed.take(index), at_section))
    return signed


@kept
def _sections(grid: Grid, x: Floats, is_moment: bool) -> tuple[Ints, Floats, Floats]:
    """Each one's cell and its place in it, and the load's own effect [edge, line].

    That cell's left edge is short of the section, so both sides of a jump are in it.
    """
    cell, beyond = grid.edges[1:-1].searchsorted(x), grid.edges[:, None] - x
    own = np.minimum(beyond, 0.0) if is_moment else np.where(beyond < 0, -1.0, 0.0)
    return cell * len(x) + np.arange(len(x)), x / grid.width - cell, own


@kept
def _on_grid(reactions: Reactions, spans: int) -> tuple[Grid, Floats]:
    grid, table = _tabled(reactions.shapes, spans)
    return grid, reactions.under(table)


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
