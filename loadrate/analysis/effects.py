"""The worst effects that were asked of some traffic, and where its loads stand for each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from loadrate.analysis import lanes
from loadrate.analysis.arrays import SIGNS, Bools, Floats, Ints
from loadrate.analysis.fleet import HEADING_NAMES
from loadrate.analysis.layouts import Peaks
from loadrate.analysis.loads import BENDING, Pattern
from loadrate.analysis.piecewise import NOISE, Piecewise
from loadrate.records import record

if TYPE_CHECKING:
    from loadrate.analysis.traffic import Traffic


@dataclass(frozen=True)
class Placement:
    """One lane of load, standing where it causes an effect. Impact is not included."""

    pattern: str
    heading: str | None  # "forward" is towards rising x
    front: float | None  # x of the first axle or of the front of the track, on the beam or not
    points: tuple[tuple[float, float], ...]  # (x, kip) of the loads that act
    uniform: tuple[tuple[float, float, float], ...]  # (from, to, klf)

    def effect_on(self, lines: Piecewise) -> Floats:
        effect = np.zeros(len(lines))
        for x, weight in self.points:
            effect += weight * lines.at(x)
        for start, end, intensity in self.uniform:
            effect += intensity * lines.area(start, end)
        return effect


@record
class Queries:
    """Which effects are asked for: arrays with an element for each question."""

    model: Ints
    line: Ints
    sense: Ints
    actions: Ints


@record
class Effects:
    """The answers to some queries, for one lane."""

    size: Floats  # with impact
    traffic: Traffic
    lines: Piecewise
    supports: Floats
    queries: Queries
    pattern: Ints
    train: Peaks
    has_train: Bools
    lane_weight: Floats
    following: Sequence[Floats] = ()  # the fronts behind a convoy's leader; NaN is none
    placed_for: Piecewise | None = None  # the lines that it is the worst on, if not `lines`

    def adverse(self, queries: Ints | list[int]) -> Piecewise:
        """Positive where a load that may be left off stands."""
        lines = self.lines if self.placed_for is None else self.placed_for
        return lines.take(self.queries.line[queries]).times(SIGNS[self.queries.sense[queries]])

    def followers(self) -> list[Effects]:
        """Where a convoy governs: its second vehicle alone, its third, and so on."""
        return [
            replace(self, train=self.train._replace(front=front), has_train=stands)
            for front in self.following
            if (stands := self.has_train & ~np.isnan(front)).any()
        ]

    def placement(self, query: int) -> Placement:
        """The loads that cause one of the effects."""
        whole = self._placement(query, with_lane=True)
        for follower in self.followers():
            its = follower._placement(query, with_lane=False)
            points, uniform = whole.points + its.points, whole.uniform + its.uniform
            whole = replace(whole, points=points, uniform=uniform)
        return whole

    def _placement(self, query: int, with_lane: bool) -> Placement:
        pattern = self.traffic.patterns[self.pattern[query]]
        if self.size[query] == 0:
            return Placement(pattern.name, None, None, (), ())
        line, actions = self.adverse([query]), self.queries.actions[[query]]
        points, uniform = self._lane_loads(pattern, line, actions) if with_lane else ([], [])
        train = pattern.train
        if train is None or not self.has_train[query]:
            return Placement(pattern.name, None, None, tuple(points), tuple(uniform))

        front, heading = float(self.train.front[query]), self.train.heading[query]
        start, end = float(line.knots[0, 0]), float(line.knots[-1, 0])
        weights = [pattern.factor * axle for axle in train.axles]
        if train.patch:
            covered = lanes.loaded_stretches(line.positive_part()) if train.drop_axles else None
            uniform += self._patch_loads(query, [(start, end)] if covered is None else covered)
        elif train.track:
            track = (max(front - train.track, start), min(front, end), weights[0] / train.track)
            uniform.append(track)
        else:
            x = front - heading * np.array(train.distances(self.train.stretch[query]))
            acts = (
                line.at(x[:, None])[:, 0] > NOISE if train.drop_axles else (x >= start) & (x <= end)
            )
            points += [(float(x[axle]), weights[axle]) for axle in np.flatnonzero(acts)]
        return Placement(pattern.name, HEADING_NAMES[heading], front, tuple(points), tuple(uniform))

    def _patch_loads(
        self, query: int, stretches: list[tuple[float, float]]
    ) -> list[tuple[float, float, float]]:
        traffic, number = self.traffic, self.pattern[query]
        patches = traffic.axles.patches(traffic.train_of[[number]], self.train.stretch[[query]])
        ends = self.train.front[query] - self.train.heading[query] * np.vstack(patches[:2])
        intensities = (traffic.factors[number] * patches.intensity[0]).tolist()
        return [
            (max(low, start), min(high, end), intensity)
            for (low, high), intensity in zip(np.sort(ends.T).tolist(), intensities, strict=True)
            for start, end in stretches
            if max(low, start) < min(high, end)
        ]

    def _lane_loads(
        self, pattern: Pattern, line: Piecewise, actions: Ints
    ) -> tuple[list[tuple[float, float]], list[tuple[float, float, float]]]:
        rider = pattern.rider_moment if actions[0] & BENDING else pattern.rider_shear
        if not (rider or pattern.lane):
            return [], []
        adverse = line.positive_part()
        places, ordinates = lanes.riders(adverse, self.supports, actions)
        stretches = lanes.loaded_stretches(adverse) if pattern.lane else []
        return (
            [(x, rider) for x in places[rider * ordinates > NOISE].tolist()],
            [(start, end, pattern.lane) for start, end in stretches],
        )
