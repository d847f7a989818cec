"""The greatest moment anywhere on a beam under a plain train, in closed form.

It lies under an axle. The moment there follows from the moment and shear at the left end of the
span, so as the train moves it is a polynomial one degree above theirs.
"""

from typing import NamedTuple

import numpy as np

from loadrate.analysis import polynomials
from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.beam import BESIDE, Beam
from loadrate.analysis.layouts import Layouts
from loadrate.analysis.piecewise import THIN, Piecewise
from loadrate.analysis.response import Responses


class _Rides(NamedTuple):
    """The moment under one axle while the front of its train moves from `low` to `high`."""

    coefficients: Floats
    low: Floats
    high: Floats
    offset: Floats  # of the axle from the front
    train: Ints


def greatest_moments(beam: Beam, layouts: Layouts) -> tuple[Floats, Floats]:
    """For each train, its greatest moment and the x where that acts."""
    moments, places = np.zeros((2, layouts.train.max() + 1))
    starts = beam.supports[:-1] + BESIDE
    left_ends = Piecewise.join([beam.moment_lines(starts), beam.shear_lines(starts)])
    responses = Responses(left_ends, layouts.groups)
    every = np.arange(len(layouts.train))
    # [layout, k, i]: the moment of axle k about axle i, if it is to the left.
    arms = np.maximum(layouts.offsets[:, None, :] - layouts.offsets[:, :, None], 0.0)
    arms *= layouts.weights[:, :, None]

    reached, contenders = moments.copy(), []
    for span in range(len(starts)):
        moment = responses.of(every, np.full_like(every, span))
        shear = responses.of(every, np.full_like(every, span + len(starts)))
        rides = _rides(moment, shear, layouts, arms, beam.supports[span : span + 2])
        floor, ceiling = polynomials.bounds_on_greatest(rides.coefficients, rides.low, rides.high)
        np.maximum.at(reached, rides.train, floor)
        keep = np.flatnonzero(ceiling >= reached[rides.train] * (1 - 1e-9))
        contenders.append([column[..., keep] for column in rides])

    rides = _Rides(*(np.concatenate(parts, axis=-1) for parts in zip(*contenders, strict=True)))
    fronts = polynomials.outline(rides.coefficients, rides.low, rides.high)
    values = polynomials.evaluate(rides.coefficients, fronts)
    train = np.broadcast_to(rides.train, values.shape)
    np.maximum.at(moments, train, values)
    wins = values == moments[train]
    places[train[wins]] = (fronts + rides.offset)[wins]
    return moments, places


def _rides(
    moment: Piecewise, shear: Piecewise, layouts: Layouts, arms: Floats, span: Floats
) -> _Rides:
    """Every axle in the span, for every piece of the responses at its left end."""
    low, high = moment.knots[:-1], moment.knots[1:]
    middles = np.where(high - low > THIN, (low + high) / 2, np.nan)
    offsets = np.where(layouts.weights > 0, layouts.offsets, np.nan).T
    x = np.ascontiguousarray(offsets)[:, None] + middles
    in_span = (x > span[0]) & (x < span[1])  # [axle, piece, layout]
    relief = np.ascontiguousarray(in_span.T, dtype=float) @ arms

    axle, flat = np.divmod(np.flatnonzero(in_span), low.size)
    piece, layout = np.divmod(flat, low.shape[1])
    offset, terms = offsets[axle, layout], len(shear.coefficients)
    left_shear = shear.coefficients.reshape(terms, -1).take(flat, axis=1)
    coefficients = np.zeros((terms + 1, len(flat)))
    coefficients[:-1] = moment.coefficients.reshape(terms, -1).take(flat, axis=1)
    coefficients[:-1] += left_shear * (offset - span[0])
    coefficients[1:] += left_shear
    coefficients[0] -= relief[layout, piece, axle]
    return _Rides(coefficients, low.take(flat), high.take(flat), offset, layouts.train[layout])
