"""The worst effect of load models: each pattern's train, lane load and impact put together."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from math import inf

import numpy as np

from loadrate.analysis import lanes
from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.analysis.axles import Axles
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.convoys import ConvoyFleet
from loadrate.analysis.effects import Effects, Queries
from loadrate.analysis.fleet import Fleet
from loadrate.analysis.layouts import Peaks
from loadrate.analysis.loads import BENDING, Action, LoadModel
from loadrate.analysis.patches import PatchFleet
from loadrate.analysis.pattern_bounds import Bounded, PatternBounds
from loadrate.analysis.piecewise import NOISE, Copies, Piecewise

_BENDING, _HOGGING = BENDING.value, Action.NEGATIVE_MOMENT.value


class Traffic:
    """Load models, ready to be asked for their effects on any influence lines."""

    def __init__(self, models: Sequence[LoadModel]) -> None:
        numbers = {p: n for n, p in enumerate(dict.fromkeys(p for model in models for p in model))}
        self.patterns = list(numbers)
        trains = list(dict.fromkeys(p.train for p in self.patterns if p.train))
        train_numbers = {train: number for number, train in enumerate(trains)}
        spread = {train.patch > 0 for train in trains}
        if len(spread) > 1:
            raise ValueError("either every train has a patch, or none has")
        singly = PatchFleet(trains) if any(spread) else Fleet(trains)
        self._fleet = ConvoyFleet(singly) if any(t.is_convoy for t in trains) else singly
        # An axle that may be dropped never holds a sagging train against the end of the beam.
        sagging = [p.train for p in self.patterns if p.train and p.actions & Action.MOMENT]
        lengths = [
            inf if t.is_convoy else t.distances(t.stretch)[-1] for t in sagging if not t.drop_axles
        ]
        self.longest_train = max(lengths, default=0.0)
        # A model with fewer patterns than the rest repeats its last.
        width = max(map(len, models))
        self._choices = np.array(
            [[numbers[model[min(k, len(model) - 1)]] for k in range(width)] for model in models]
        )
        self.train_of = np.array([train_numbers[p.train] if p.train else -1 for p in self.patterns])
        self._actions = np.array([int(p.actions) for p in self.patterns])
        self.factors, self._lane, self._rider_moment, self._rider_shear, self._lane_impact = (
            np.array(
                [
                    (p.factor, p.lane, p.rider_moment, p.rider_shear, p.lane_impact)
                    for p in self.patterns
                ]
            ).T
        )
        self._has_lane = self._lane + self._rider_moment + self._rider_shear != 0
        self._any_lane = bool(self._has_lane.any())

    @cached_property
    def axles(self) -> Axles:
        """Of the trains, as `train_of` numbers them for each pattern."""
        return Axles(self._fleet.trains)

    def applies(self, models: Ints, actions: Ints) -> Bools:
        """Whether each model has any pattern for those actions."""
        return np.asarray((self._actions[self._choices[models].T] & actions).any(axis=0))

    def rolling(self, models: Ints, actions: Ints) -> tuple[Ints, Ints]:
        """Each of the models' patterns that has a train for those actions, after whose it is."""
        choices = self._choices[models]
        is_new = np.diff(choices, prepend=-1) != 0
        rolls = (self._actions[choices] & actions[:, None] != 0) & (self.train_of[choices] >= 0)
        return (is_new & rolls).nonzero()[0], choices[is_new & rolls]

    def effects(
        self,
        lines: Piecewise,
        supports: Floats,
        queries: Queries,
        impact: Floats | float = 0.0,
        lane_weight: Floats | float = 1.0,
    ) -> Effects:
        """The worst pattern's effect for each query. Impact is a fraction, such as 0.33.

        `lane_weight` multiplies the lane loads and their riders.
        """
        pattern = self._choices.T.take(queries.model, axis=1)  # [choice, query]
        applies = self._actions.take(pattern) & queries.actions != 0
        train = self.train_of.take(pattern)
        distinct, line = lines, queries.line
        if isinstance(lines, Copies):
            distinct, line = lines.original, 0 * line
        elif isinstance(lines, BeamLines):
            distinct, line = lines.among(line)

        rolls = applies & (train >= 0)
        wanted = np.zeros((2, len(self._fleet.trains), len(distinct)), dtype=bool)
        index = (queries.sense * wanted.shape[1] + train) * len(distinct) + line
        wanted.put(index[rolls], True)
        following: Floats | tuple[()] = ()
        if isinstance(self._fleet, ConvoyFleet):
            peaks, following = self._fleet.placed(distinct, wanted)
        else:
            peaks = self._fleet.peaks(distinct, wanted) if wanted.size else Peaks(*np.zeros((4, 1)))

        rolled = peaks.size.take(index, mode="clip") * rolls * self.factors.take(pattern)
        size = rolled * (1 + impact)
        weights = lane_weight + np.zeros(len(line))
        if self._any_lane and np.count_nonzero(lane_weight):
            choice, query = (applies & self._has_lane.take(pattern)).nonzero()
            if len(query):
                laned = pattern[choice, query]
                asked = queries.sense[query], queries.actions[query]
                lane = self._lane_effects(distinct, supports, laned, line[query], *asked)
                dynamic = (impact + np.zeros(len(line)))[query] * self._lane_impact[laned]
                size[choice, query] += weights[query] * lane * (1 + dynamic)
        worst = size.argmax(axis=0) * len(line) + np.arange(len(line))
        index = index.take(worst)
        return Effects(
            size.take(worst),
            self,
            lines,
            supports,
            queries,
            pattern.take(worst),
            Peaks(*[table.take(index, mode="clip") for table in peaks]),
            rolled.take(worst) > 0,
            weights,
            [fronts.take(index, mode="clip") for fronts in following],
        )

    def ceilings(
        self,
        lines: Piecewise,
        supports: Floats,
        sense: int,
        actions: Ints,
        models: Ints,
        impact: Floats,
        lane_weight: Floats | float = 1.0,
    ) -> Floats:
        """[model, line]: sizes that `effects` cannot exceed, found much faster.

        `impact` is [model, line], or [line] if it is the same for every model.
        """
        tables = self.bounds.of(Bounded(lines, len(supports) - 1, sense, actions, lane_weight))
        choices = self._choices.T
        if impact.ndim == 1:
            by_pattern = tables[0] + tables[-1] * impact
            return np.asarray(
                np.maximum.reduce(by_pattern.take(choices, axis=0)).take(models, axis=0)
            )
        chosen = tables.take(choices.take(models, axis=1), axis=1)
        return np.asarray(np.maximum.reduce(chosen[0] + chosen[-1] * impact))

    @cached_property
    def bounds(self) -> PatternBounds:
        return PatternBounds(self.patterns, self.train_of, self._fleet)

    def _lane_effects(
        self,
        lines: Piecewise,
        supports: Floats,
        pattern: Ints,
        line: Ints,
        senses: Ints,
        actions: Ints,
    ) -> Floats:
        table, hogging = np.zeros((3, 2, len(lines))), actions & _HOGGING != 0
        two_riders = bool(np.count_nonzero(hogging))
        for sense in np.bincount(senses).nonzero()[0].tolist():
            table[: 2 + two_riders, sense] = lanes.ordinates(lines, sense, supports, two_riders)
        area, peak, other = table[:, senses, line]
        rider = np.where(
            actions & _BENDING, self._rider_moment[pattern], self._rider_shear[pattern]
        )
        effects = self._lane[pattern] * area + rider * (peak + other * hogging)
        return np.where(effects > 1e3 * NOISE, effects, 0.0)
