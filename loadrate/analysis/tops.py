"""Simple shapes that lie on or above influence lines: steps on an even grid, or triangles."""

from __future__ import annotations

from collections.abc import Sequence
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
    areas: Floats

    @classmethod
    def of(cls, grid: Grid, signed: Floats) -> Tops:
        """From the top of each [line, cell]."""
        heights = np.maximum(signed, 0.0)
        # Floats that are not negative rise with their bits, which are far quicker to compare.
        bits = heights.view(np.int64)
        filled = np.zeros((len(bits), grid.cells + 1))
        from_right = np.maximum.accumulate(bits[:, ::-1], axis=1)[:, ::-1]
        np.minimum(
            np.maximum.accumulate(bits, axis=1), from_right, out=filled.view(np.int64)[:, 1:]
        )
        filled.sort()
        slabs, areas = filled[:, 1:] - filled[:, :-1], np.add.reduce(heights, axis=1) * grid.width
        return cls(heights.T, grid, signed.T, slabs.T, filled[:, -1], areas)

    @property
    def width(self) -> float:
        return self.grid.width


@kept
def tops(lines: Piecewise, spans: int, sense: int) -> Tops:
    """The lines all start and end at the same two places."""
    if isinstance(lines, BeamLines):
        return Tops.of(*_over_blends([(lines, sense)], spans))
    if isinstance(lines, Reactions):
        grid, found = on_grid(lines, spans)
        edges = SIGNS[sense] * found[:, : grid.cells + 1]
        return Tops.of(grid, np.maximum(edges[:, :-1], edges[:, 1:]) + _bulges(grid, found))
    grid, edges, index, peaks = _sampled(lines, spans)
    if sense == NEGATIVE:
        edges, peaks = -edges, -peaks
    signed = np.maximum(edges[:-1], edges[1:])
    np.maximum.at(signed.reshape(-1), index, peaks)
    return Tops.of(grid, np.ascontiguousarray(signed.T))


@kept
def tops_together(shapes: Shapes, every: Sequence[tuple[BeamLines, int]], spans: int) -> Tops:
    """Of several lines with those shapes, each with its sense, one after another."""
    return Tops.of(*_over_blends(every, spans))


@kept
def _sampled(lines: Piecewise, spans: int) -> tuple[Grid, Floats, Ints, Floats]:
    """The ordinates at the cells' edges, and the cell and ordinate of each extreme."""
    grid = Grid(float(lines.knots[0, 0]), float(lines.knots[-1, 0]), spans)
    edges = lines.at(grid.edges[:, None])
    places, values = lines.outline()
    cell = np.minimum(((places - grid.edges[0]) / grid.width).astype(np.intp), grid.cells - 1)
    return grid, edges, (cell * len(lines) + np.arange(len(lines))).ravel(), values.ravel()


def _over_blends(every: Sequence[tuple[BeamLines, int]], spans: int) -> tuple[Grid, Floats]:
    """[line, cell]. A blend is smooth, so it leaves its chords only as its curvature lets it."""
    blends, loads = [], []
    for lines, sense in every:
        grid, table = on_grid(lines.reactions, spans)
        blends.append(lines.blend.T @ (-table if sense == NEGATIVE else table))
        sign = -1.0 if sense == NEGATIVE else 1.0
        loads.append((sign, 0.0) if lines.is_moment else (0.0, -sign))
    found, x = np.concatenate(blends), np.concatenate([lines.x for lines, _ in every])
    # What the load itself adds to the left of a section.
    slope, jump = np.array(loads).repeat([len(each) for each in blends], axis=0).T

    # A section's cell has its left edge short of the section, so both sides of a jump are in it.
    cell, line = grid.edges[1:-1].searchsorted(x), np.arange(len(x))
    before, after = found[line, cell], found[line, cell + 1]
    at_section = before + (after - before) * (x / grid.width - cell) + np.maximum(jump, 0.0)
    edges = np.array([jump - slope * x, slope]).T @ np.array([np.ones(grid.cells + 1), grid.edges])
    edges *= grid.edges < x[:, None]
    edges += found[:, : grid.cells + 1]
    signed = np.maximum(edges[:, :-1], edges[:, 1:])
    signed[line, cell] = np.maximum(signed[line, cell], at_section)
    signed += _bulges(grid, found)
    return grid, signed


def _bulges(grid: Grid, found: Floats) -> Floats:
    return np.asarray(np.maximum.reduce(np.abs(found[:, grid.cells + 1 :]), axis=1, keepdims=True))


@kept
def on_grid(reactions: Reactions, spans: int) -> tuple[Grid, Floats]:
    """[reaction, its ordinate at each edge and then its bulges]"""
    grid, table = _tabled(reactions.shapes, spans)
    return grid, reactions.under(table).T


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
