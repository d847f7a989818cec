"""Leaves out the checks that are mirror images of others, since every vehicle runs both ways.

Nothing is taken on trust from a description: two checks are images only if all their numbers agree.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.analysis.search import Terrain
from loadrate.structures.checks import Checks, Lanes, Limit, Resistance, Series

_HUGE = 1e30  # stands for a capacity that does not apply


def distinct_parts(every: Sequence[Series]) -> dict[int, Series | None]:
    """What need be rated of each series that has images, by its `id`.

    That has the same lowest rating for each effect, and the leftmost place of it.
    """
    parts: dict[int, Series | None] = {}
    every = [series for series in every if series.is_on_symmetric_beam]
    for number, series in enumerate(every):
        if series.effect != "shear":
            if not series.checks.companion and _are_images(series, series):
                parts[id(series)] = _left_half(series)
        elif any(_oppose(series, each) and _are_images(series, each) for each in every[:number]):
            parts[id(series)] = None
    return parts


def _oppose(series: Series, other: Series) -> bool:
    """In the mirror, a shear changes its sign."""
    return other.effect == series.effect and other.checks.senses != series.checks.senses


def _are_images(series: Series, other: Series) -> bool:
    left = _numbers(series)
    right = left if other is series else _numbers(other)
    if left is None or right is None or left.shape != right.shape:
        return False
    # A place and its image add up to the length. All else is alike.
    supports, image = series.checks.supports, right[:, ::-1].copy()
    image[:2] = supports[0] + supports[-1] - image[:2]
    agree = np.abs(left - image) <= 1e-9 * np.abs(left) + 1e-9
    same_limits = list(series.checks.limits) == list(other.checks.limits)
    return same_limits and np.count_nonzero(agree) == agree.size


def _numbers(series: Series) -> Floats | None:
    """[number, check], from the station and the place on. None if some are not known."""
    checks = series.checks
    rows = [series.stations, checks.x, checks.actions, checks.loaded_length, checks.span]
    for limit in chain.from_iterable(_distinct(checks.limits)):
        if limit.under_load and limit.reads is None:
            return None
        rows += (limit.capacity, *(limit.reads or ()))
        for weight in limit.weights.values():
            rows.append(
                weight if isinstance(weight, np.ndarray) else np.full(len(checks.x), weight)
            )
    for owner in (checks, checks.companion) if checks.companion else (checks,):
        rows += (*owner.permanent.values(), owner.pedestrian)
        rows += [each for lanes in owner.share.values() for each in lanes if each is not None]
    if checks.companion and checks.companion.greatest:
        rows += checks.companion.greatest
    return np.minimum(np.concatenate(rows), _HUGE).reshape(len(rows), -1)


def _distinct(limits: Mapping[Resistance, Sequence[Limit]]) -> list[Sequence[Limit]]:
    """Levels often share theirs."""
    return list({id(its): its for its in limits.values()}.values())


def _left_half(series: Series) -> Series:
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
