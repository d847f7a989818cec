"""Places a vehicle for moment and thrust together, on a culvert or frame.

Thrust adds to a wall's strength in bending, so the greatest moment need not give the lowest
rating: slightly less moment with half the thrust can be worse.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from loadrate.analysis.arrays import SIGNS, Bools, Floats, Ints
from loadrate.analysis.concurrent import concurrent
from loadrate.analysis.effects import Effects, Queries
from loadrate.analysis.layouts import Peaks
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.rating.terms import Terms
from loadrate.working import unrecorded

_SLIGHT = 0.02  # of the effect; the vehicle would hardly move for less
_STEP = 1e-3  # kips or kip-ft
_STEEPEST = 10.0  # a capacity drops in a step where the other face comes into tension


def trade_off(capacity: Callable[[Floats, Floats], Floats], own: Floats, other: Floats) -> Floats:
    """How much more of the effect can be carried, near those loads, for a unit of its companion."""
    with unrecorded():
        here = capacity(own, other)
        by_own = (capacity(own + _STEP, other) - here) / _STEP
        by_other = (capacity(own, other + _STEP) - here) / _STEP
    return np.asarray(np.clip(by_other / np.maximum(1 - by_own, 0.1), -_STEEPEST, _STEEPEST))


def worth_placing(terms: Terms, check: Ints, worth: Floats) -> Ints:
    """The pairs in which a kip's companion effect can count for something beside its own."""
    checks = terms.checks
    assert checks.companion is not None
    own = checks.lines.outline()[1].max(axis=0).max(axis=0).clip(NOISE)
    other = np.abs(checks.companion.lines.outline()[1]).max(axis=0).max(axis=0)
    return np.flatnonzero(np.abs(worth) * other[check] > _SLIGHT * own[check])


def traded(
    terms: Terms, row: Ints, check: Ints, first: Effects, worth: Floats, pairs: Ints
) -> Effects:
    """For some of the pairs: where the effect less `worth` times its companion is greatest."""
    assert terms.checks.companion is not None
    own, other = (of.lines.take(check[pairs]) for of in (terms.checks, terms.checks.companion))
    line, impact = np.arange(len(pairs)), terms.impact[row, check]
    return placed_for_both(first, pairs, line, own, other, worth[pairs], impact)


def placed_for_both(
    first: Effects,
    pairs: Ints,
    line: Ints,
    own: Piecewise,
    other: Piecewise,
    worth: Floats,
    impact: Floats,
) -> Effects:
    """Places some pairs again, each on its `line` of `own` less `worth` times `other`."""
    # Both are at one section, so they have the same knots.
    both = Piecewise(own.knots, own.coefficients - worth * other.coefficients)
    asked, impact = first.queries, impact[pairs]
    queries = Queries(asked.model[pairs], line, asked.sense[pairs], asked.actions[pairs])
    placed = first.traffic.effects(both, first.supports, queries, impact, first.lane_weight[pairs])
    size = placed.size + SIGNS[queries.sense] * worth[line] * concurrent(placed, other, impact)
    each = replace(queries, line=np.arange(len(pairs)))
    return replace(
        placed, size=size, lines=own.take(line), queries=each, placed_for=both.take(line)
    )


def merged(first: Effects, second: Effects, pairs: Ints, kept: Bools) -> Effects:
    """The first placings, with those that are `kept` of the second, which are for `pairs`."""
    check = first.queries.line
    put = partial(overwritten, pairs, kept)
    own, none = first.lines.take(check), np.full(len(check), np.nan)
    both = own.coefficients.copy()
    both[..., pairs[kept]] = second.adverse(np.flatnonzero(kept)).coefficients
    return replace(
        first,
        size=put(first.size, second.size),
        lines=own,
        queries=replace(first.queries, line=np.arange(len(check))),
        pattern=put(first.pattern, second.pattern),
        train=Peaks(*map(put, first.train, second.train)),
        has_train=put(first.has_train, second.has_train),
        following=[
            put(none if a is None else a, none[pairs] if b is None else b)
            for a, b in zip_longest(first.following, second.following)
        ],
        placed_for=Piecewise(own.knots, both),
    )


def overwritten(pairs: Ints, kept: Bools, first: NDArray[Any], second: NDArray[Any]) -> Any:
    found = first.copy()
    found[pairs[kept]] = second[kept]
    return found
