"""Leaves out the checks that are mirror images of others, since every vehicle runs both ways.

Nothing is taken on trust from a description: two checks are images only if all their numbers agree.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.analysis.search import Terrain
from loadrate.structures.checks import Checks, Lanes, Limit, Resistance, Series

_HUGE = 1e30  # stands for a capacity that does not apply


def without_images(every: Sequence[Series]) -> tuple[Series, ...]:
    """What is left has the same lowest rating for each effect, and the leftmost place of it."""
    found: list[Series] = []
    for series in every:
        if not series.is_on_symmetric_beam:
            found.append(series)
        elif series.effect != "shear":
            found.append(_left_half(series) if _are_images(series, series) else series)
        elif not any(_are_images(series, each) for each in found if _oppose(series, each)):
            found.append(series)
    return tuple(found)


def _oppose(series: Series, other: Series) -> bool:
    """In the mirror, a shear changes its sign."""
    is_alike = other.is_on_symmetric_beam and other.effect == series.effect
    return is_alike and other.checks.senses != series.checks.senses


def _are_images(series: Series, other: Series) -> bool:
    one, two = series.checks, other.checks
    if len(one.x) != len(two.x) or list(one.limits) != list(two.limits):
        return False
    limits = (limit for checks in (one, two) for its in checks.limits.values() for limit in its)
    if any(limit.under_load and limit.reads is None for limit in limits):
        return False
    length = one.supports[0] + one.supports[-1]
    own = list(_numbers(one))
    others = own if series is other else list(_numbers(two))
    if len(own) != len(others):
        return False
    left = np.minimum([series.stations, one.x, *own], _HUGE)
    right = np.minimum([length - other.stations, length - two.x, *others], _HUGE)[:, ::-1]
    return not np.count_nonzero(~(np.abs(left - right) <= 1e-9 * np.abs(left) + 1e-9))


def _numbers(checks: Checks) -> Iterator[Floats]:
    """All but the lines and the places, each with an element for each check."""
    yield from (checks.actions.astype(float), checks.loaded_length, checks.span)
    for limits in _distinct(checks.limits):
        for limit in limits:
            yield limit.capacity
            yield from (np.full(len(checks.x), weight) for weight in limit.weights.values())
            yield from limit.reads or ()
    for owner in (checks, checks.companion) if checks.companion else (checks,):
        yield from (*owner.permanent.values(), owner.pedestrian)
        yield from (each for lanes in owner.share.values() for each in lanes if each is not None)
    if checks.companion and checks.companion.greatest:
        yield from (each.astype(float) for each in checks.companion.greatest)


def _distinct(limits: Mapping[Resistance, Sequence[Limit]]) -> list[Sequence[Limit]]:
    """Levels often share theirs."""
    return list({id(its): its for its in limits.values()}.values())


def _left_half(series: Series) -> Series:
    if series.checks.companion:
        return series
    count, whole = len(series.stations) // 2 + 1, series.terrain

    def terrain(longest_train: float) -> Terrain:
        assert whole is not None
        span, corners = whole(longest_train)
        return Terrain(span[:count], corners[:count])

    checks = _first(series.checks, count)
    return replace(
        series, stations=series.stations[:count], checks=checks, terrain=terrain if whole else None
    )


def _first(checks: Checks, count: int) -> Checks:
    def of_limit(limit: Limit) -> Limit:
        weights = {
            stage: weight[:count] if isinstance(weight, np.ndarray) else weight
            for stage, weight in limit.weights.items()
        }
        return Limit(limit.name, limit.capacity[:count], weights)

    limits = {id(its): [of_limit(limit) for limit in its] for its in _distinct(checks.limits)}
    return replace(
        checks,
        x=checks.x[:count],
        lines=checks.lines.first(count),
        actions=checks.actions[:count],
        limits={resistance: limits[id(its)] for resistance, its in checks.limits.items()},
        permanent={key: size[:count] for key, size in checks.permanent.items()},
        pedestrian=checks.pedestrian[:count],
        share={
            method: Lanes(worst[:count], alone[:count], None if more is None else more[:count])
            for method, (worst, alone, more) in checks.share.items()
        },
        loaded_length=checks.loaded_length[:count],
        span=checks.span[:count],
    )
