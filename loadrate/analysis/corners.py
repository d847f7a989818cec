"""Where an influence line has a corner that points up, and where it bends down."""

from typing import NamedTuple

import numpy as np

from loadrate.analysis import polynomials
from loadrate.analysis.arrays import Bools, Floats
from loadrate.analysis.piecewise import SLIGHT, THIN, Piecewise

_FAR = 1e6  # ft


class Corners(NamedTuple):
    """[knot, line], the highest first."""

    x: Floats
    side: Floats  # a short step towards the top of any jump
    is_peak: Bools  # the rest of a column are other knots


def corners_of(lines: Piecewise) -> Corners:
    """Where a line jumps or its slope drops, counting its two ends."""
    if (apexes := lines.apexes()) is not None:  # no other knot can give an effect above zero
        side = np.where(apexes[1:] - apexes[:1] < -SLIGHT, -THIN / 2, THIN / 2)
        return Corners(lines.knots[1:2], side, side != 0)
    terms, pieces, count = lines.coefficients.shape
    # [power, value or slope, left or right of the knot, knot, line]
    sides = np.zeros((terms, 2, 2, pieces + 1, count))
    sides[:, 0, 0, 1:] = sides[:, 0, 1, :-1] = lines.coefficients
    sides[:-1, 1] = sides[1:, 0] * np.arange(1, terms).reshape(-1, 1, 1, 1)
    values, slopes = polynomials.evaluate(sides, lines.knots)
    jump = values[1] - values[0]
    is_peak = slopes[0] - slopes[1] > SLIGHT
    if terms == 2:  # if a line only falls or only rises between its jumps, so does any effect
        is_peak &= (slopes[0].max(axis=0) > SLIGHT) & (slopes[0].min(axis=0) < -SLIGHT)
    is_peak |= np.abs(jump) > SLIGHT
    order = np.where(is_peak, -np.maximum(*values), np.inf).argsort(axis=0, kind="stable")
    index = order * count + np.arange(count)
    side = np.where(jump < -SLIGHT, -THIN / 2, THIN / 2)
    return Corners(lines.knots.take(index), side.take(index), is_peak.take(index))


def highest_elsewhere(lines: Piecewise, corners: Corners, lengths: Floats) -> Floats:
    """[train, line]: the most under any axle, while one is on a lesser corner or a bend down."""
    start, end = np.where(corners.is_peak[1:], [corners.x[1:]] * 2, np.nan)
    if len(lines.coefficients) > 2:
        low, high = _bending_down(lines)
        start, end = np.concatenate([start, low]), np.concatenate([end, high])
    # Between these, the line's only peak is its highest corner.
    top = corners.x[0]
    left = np.where(start <= top, end, -_FAR).max(axis=0) + lengths + THIN
    right = np.where(end >= top, start, _FAR).min(axis=0) - lengths - THIN
    places, values = (table.reshape(-1, 1, len(lines)) for table in lines.outline())
    outside = (values * ((places <= left) | (places >= right))).max(axis=0)
    return np.asarray(np.maximum(outside, lines.at(np.array([left, right])).max(axis=0)))


def _bending_down(lines: Piecewise) -> tuple[Floats, Floats]:
    """From where to where each piece does so, or NaN. The degree is two or three."""
    low, high = lines.knots[:-1], lines.knots[1:]
    square, cube = (*lines.coefficients[2:], 0.0)[:2]
    before, after = square + 3 * cube * low, square + 3 * cube * high
    down_before, down_after = before < -1e-14, after < -1e-14
    turn = low + (high - low) * before / np.where(down_before != down_after, before - after, np.inf)
    start, end = np.where(down_before, low, turn), np.where(down_after, high, turn)
    bends = np.where((down_before | down_after) & (high - low > THIN), 1.0, np.nan)
    return bends * start, bends * end
