"""The checks of one beam, from its stiffness, limits, permanent loads and share of a lane."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, POSITIVE, Floats, Ints
from loadrate.analysis.beam import BESIDE, Beam
from loadrate.analysis.keeping import kept
from loadrate.analysis.loads import Action
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.search import Terrain
from loadrate.inputs.member import DeadLoad
from loadrate.structures.capacities import Capacities
from loadrate.structures.checks import Checks, Permanent, Series
from loadrate.structures.dead_loads import DeadLoads
from loadrate.structures.loading import Loading
from loadrate.structures.sections.base import BeamSection, Limits
from loadrate.working import about, is_recording

_REDISTRIBUTED = ("lfr", "strength")


@dataclass(frozen=True)
class LineGirder:
    beam: Beam  # as it carries live load
    section: BeamSection | None
    capacities: Capacities
    dead: DeadLoads
    loading: Loading
    shear_offset: float  # shear nearer to a support than this (ft) is rated at this distance
    own_loads: Sequence[DeadLoad] = ()  # those that are not the deck's

    @property
    def only_presses(self) -> bool:
        """Whether it is plain, with no analysis, that nothing can lift it off a support."""
        return len(self.beam.span_ends) == 2 and not self.dead.any_upward

    def series(self) -> Iterator[Series]:
        moved = self.section.redistribution if self.section else 0.0
        for effect, sense in ("moment", POSITIVE), ("negative_moment", NEGATIVE):
            if sense == POSITIVE or self.beam.hogs:
                series = self._along(effect, sense, partial(self._bending, effect, sense, 0.0))
                self.capacities.require_strength(effect, series.checks.limits)
                if moved:
                    yield self._along(
                        effect, sense, partial(self._redistributed, effect, sense, moved)
                    )
                    series = self._along(effect, sense, partial(self._elastic, effect, sense))
                yield series
        for sense in POSITIVE, NEGATIVE:
            series = self._along("shear", sense, partial(self._shear, sense))
            self.capacities.require_strength("shear", series.checks.limits)
            yield series
        for effect, checks in ("moment_range", self._fatigue), ("bearing", self._bearing):
            if self.section and (points := self.section.points.get(effect)):
                x = np.unique(points).astype(float)
                yield Series(effect, x, checks(x), checks, None, takes_system_factor=False)

    def shear_on(self, limits: Limits, x: Floats, sense: int) -> Checks:
        """For something else that the shear at x passes through, such as a hanger."""
        if is_recording() and len(x) > 1:
            _write_each(x, lambda place: self.shear_on(limits, place, sense))
        lines, actions = self.beam.shear_lines(x), self.beam.shear_actions(x, sense)
        return self._checks("shear", x, lines, sense, actions, self.dead.shears(x), limits)

    @kept
    def reactions(self) -> Checks:
        if is_recording():
            _write_each(self.beam.supports, lambda place: self._bearing(place, "reaction", {}))
        return self._bearing(self.beam.supports, "reaction", {})

    def _along(self, effect: str, sense: int, at: Callable[[Floats], Checks]) -> Series:
        beam = self.beam
        breaks = [*self.capacities.breaks(effect), *self.loading.points]
        if effect == "negative_moment":  # the load patterns, shares and impact change at these
            breaks += beam.contraflexure.tolist()
            breaks += [(left + right) / 2 for left, right in pairwise(beam.supports.tolist())]
        if effect == "shear" and self.shear_offset:
            breaks += [*(beam.supports - self.shear_offset), *(beam.supports + self.shear_offset)]
        # Under downward loads shear only falls along a span and the moment diagram is concave,
        # so only sagging can be worst anywhere but at the end of a stretch of equal capacity.
        varies = bool(self.section and effect in self.section.varying)
        searched = effect == "moment" or varies or self.dead.any_upward
        stations = beam.stations(breaks + self.dead.breaks * searched, tenths=searched)
        terrain = partial(self._terrain, effect, stations) if searched else None
        return Series(
            effect,
            stations,
            at(stations),
            at,
            terrain,
            takes_system_factor=effect != "shear",
            is_on_symmetric_beam=beam.is_symmetric and self.loading.keeps_lines,
        )

    def _terrain(self, effect: str, x: Floats, longest_train: float) -> Terrain:
        terrain, section = self.beam.terrain(x, longest_train), self.section
        if effect == "shear" and self.shear_offset:
            # From a support to its critical section, every place has that section's rating.
            is_one_check = np.diff(self._shear_sections(x), append=np.inf) == 0
            terrain = terrain._replace(span=np.where(is_one_check, np.inf, terrain.span))
        if not self.loading.is_smooth:
            return Terrain(terrain.span, np.ones(len(x)))
        if effect != "shear" or not (section and section.shear_meets_greatest_moment):
            return terrain
        # Hogging and its shear both grow towards a pier, so their sum has no peak on the way.
        hogs = (self.dead.moment(x) < 0) & (not self.dead.any_upward)
        level = hogs & np.roll(hogs, -1)
        # Elsewhere there is a corner where the capacity reaches its floor.
        return Terrain(np.where(level, np.inf, terrain.span), np.ones(len(x)))

    def _bending(self, effect: str, sense: int, moved: float, x: Floats) -> Checks:
        lines, actions = self.beam.moment_lines(x, moved), self.beam.moment_actions(x, sense)
        return self._checks(effect, x, lines, sense, actions, self.dead.moments(x, moved))

    def _redistributed(self, effect: str, sense: int, moved: float, x: Floats) -> Checks:
        checks = self._bending(effect, sense, moved, x)
        return replace(
            checks,
            limits={r: found for r, found in checks.limits.items() if r[:2] == _REDISTRIBUTED},
        )

    def _elastic(self, effect: str, sense: int, x: Floats) -> Checks:
        checks = self._bending(effect, sense, 0.0, x)
        return replace(
            checks,
            limits={r: found for r, found in checks.limits.items() if r[:2] != _REDISTRIBUTED},
        )

    def _shear_sections(self, x: Floats) -> Floats:
        """Near a support, but not a hinge or a tip, the load goes straight into the bearing."""
        if not self.shear_offset:
            return x
        beam = self.beam
        start, end = beam.part_ends(x)
        room = np.minimum(self.shear_offset, (end - start) / 2)
        return np.clip(x, start + room * beam.on_support(start), end - room * beam.on_support(end))

    def _shear(self, sense: int, x: Floats) -> Checks:
        beam, x = self.beam, self._shear_sections(x)
        checks = self._checks(
            "shear",
            x,
            beam.shear_lines(x),
            sense,
            beam.shear_actions(x, sense),
            self.dead.shears(x),
        )
        if not any(limit.under_load for limits in checks.limits.values() for limit in limits):
            return checks
        greatest = bool(self.section and self.section.shear_meets_greatest_moment)
        dead, hogs = self.dead.moments(x), self.dead.moment(x) < 0
        return replace(checks, companion=self.loading.companion(x, sense, dead, hogs, greatest))

    def _fatigue(self, x: Floats) -> Checks:
        x = np.clip(x + BESIDE, BESIDE, self.beam.length - BESIDE)
        actions = self.beam.moment_actions(x, NEGATIVE) | Action.MOMENT
        return self._checks("moment_range", x, self.beam.moment_lines(x), POSITIVE, actions, {})

    def _bearing(self, x: Floats, effect: str = "bearing", limits: Limits | None = None) -> Checks:
        beam = self.beam
        support = np.abs(x - beam.supports[:, None]).argmin(axis=0)
        permanent = self.dead.reactions(support)
        lines, actions = beam.reaction_lines(), beam.reaction_actions()[support]
        if x is not beam.supports:
            lines = lines.take(support)
        x = beam.supports[support]
        return self._checks(effect, x, lines, POSITIVE, actions, permanent, limits)

    def _checks(
        self,
        effect: str,
        x: Floats,
        lines: Piecewise,
        sense: int,
        actions: Ints,
        permanent: Permanent,
        limits: Limits | None = None,
    ) -> Checks:
        if limits is None:
            limits = self.capacities.limits(effect, sense, x, self.dead)
        senses = (POSITIVE, NEGATIVE) if effect == "moment_range" else (sense,)
        if sense == NEGATIVE:
            permanent = {key: -size for key, size in permanent.items()}
        return Checks(
            x=x,
            limits=limits,
            permanent=permanent,
            **self.loading.live(effect, x, lines, senses, actions)._asdict(),
        )


def _write_each(x: Floats, checks_at: Callable[[Floats], Checks]) -> None:
    """Working is written one place at a time. Of two with one value, a check's own comes later."""
    for place in x:
        checks_at(np.array([place]))
    for place in x:
        with about(between=(place, place)):
            checks_at(np.array([place]))
