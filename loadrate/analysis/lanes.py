"""Lane loads: uniform on the adverse parts of an influence line, with concentrated riders."""

from itertools import pairwise

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, POSITIVE, Floats, Ints
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.crests import adverse_areas, crests
from loadrate.analysis.keeping import kept
from loadrate.analysis.loads import Action
from loadrate.analysis.piecewise import NOISE, THIN, Piecewise


def riders(adverse: Piecewise, supports: Floats, actions: Ints) -> tuple[Floats, Floats]:
    """The places and ordinates [rider, line] of the concentrated loads that go with a lane load.

    The first sits on the peak. Negative moment takes a second, on the peak of another span.
    """
    places, heights = adverse.outline()
    span = supports.searchsorted((adverse.knots[:-1] + adverse.knots[1:]) / 2)
    span = np.concatenate([span] * len(heights))
    places, heights = places.reshape(span.shape), heights.reshape(span.shape)
    every = np.arange(len(adverse))
    first = heights.argmax(axis=0)
    takes_two = actions & Action.NEGATIVE_MOMENT.value != 0
    elsewhere = heights * ((span != span[first, every]) & takes_two)
    second = elsewhere.argmax(axis=0)
    return (
        np.array([places[first, every], places[second, every]]),
        np.array([heights[first, every], elsewhere[second, every]]),
    )


@kept
def ordinates(lines: Piecewise, sense: int, supports: Floats, two_riders: bool) -> Floats:
    """[the adverse area, the peak and for two riders the peak of another span, line]"""
    if isinstance(lines, BeamLines) and lines.is_moment and sense == POSITIVE and not two_riders:
        shapes, (peaks,) = crests(lines), lines.around(np.zeros(1))
        if np.count_nonzero(shapes.holds & (peaks >= shapes.lobes)) == len(lines):
            return np.array([adverse_areas(lines), peaks])
    adverse = lines.times(-1.0) if sense == NEGATIVE else lines
    heights = adverse.outline()[1]
    tops = np.maximum.reduce(heights)
    if np.count_nonzero((tops > NOISE) & (np.minimum.reduce(heights) < -NOISE)):
        adverse = adverse.positive_part()
        tops = np.maximum.reduce(adverse.outline()[1])
    tops = np.maximum(tops, 0.0)
    found = [np.add.reduce(np.maximum(adverse.piece_areas(), 0.0)), np.maximum.reduce(tops)]
    if two_riders:
        span = supports.searchsorted((adverse.knots[:-1] + adverse.knots[1:]) / 2)
        first = span[tops.argmax(axis=0), np.arange(len(lines))]
        found.append(np.maximum.reduce(tops * (span != first)))
    return np.array(found)


def loaded_stretches(adverse: Piecewise) -> list[tuple[float, float]]:
    """The stretches that a lane load covers on a single line."""
    _, heights = adverse.outline()
    stretches: list[tuple[float, float]] = []
    for piece, (start, end) in enumerate(pairwise(adverse.knots[:, 0].tolist())):
        if heights[:, piece].max() > NOISE:
            joins_last = stretches and start - stretches[-1][1] <= THIN
            stretches.append((stretches.pop()[0] if joins_last else start, end))
    return stretches
