"""The checks of a culvert or frame for one method, at the sections where they can govern."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from loadrate.analysis.arrays import POSITIVE, SIGNS, Floats, Ints
from loadrate.analysis.frame import Effect
from loadrate.analysis.loads import Action
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.search import Terrain
from loadrate.distribution.fill import Spread
from loadrate.inputs.model import Method
from loadrate.inputs.spec import DeadFactors
from loadrate.structures.checks import BuriedCompanion, Checks, Lanes, Series
from loadrate.structures.culvert.barrel import Barrel
from loadrate.structures.culvert.frame_working import SectionWorking
from loadrate.structures.culvert.loads import SURCHARGE, LoadedFrame
from loadrate.structures.culvert.reinforcement import INSIDE, OUTSIDE, Reinforcement
from loadrate.structures.culvert.shear import Shear
from loadrate.structures.culvert.strength import Bending, Bent, Permanent
from loadrate.structures.sections.base import Limits
from loadrate.working import is_recording

MOMENT_DIVISIONS, SHEAR_DIVISIONS = 12, 8  # of a slab or wall, before any search
_GAP = 1e-6  # ft between stretches, when they are laid end to end for the search
_CORNERS = 0.25  # of the envelope, where a second wheel comes on or goes off the slab


@dataclass(frozen=True)
class _Forces:
    """One effect at some sections."""

    effect: Effect
    lines: Piecewise
    standing: Floats  # [case, section]
    sign: Floats | float  # that the frame's effect is multiplied by


@dataclass(frozen=True)
class Checking:
    barrel: Barrel
    bars: Reinforcement
    loaded: LoadedFrame
    method: Method
    factors: DeadFactors
    bending: Bending
    shear: Shear
    spread: Spread
    fill: float
    lane_loads: bool
    surcharge_height: float  # ft of soil

    def series(self) -> Iterator[Series]:
        yield self._moment_series("moment", INSIDE)
        yield self._moment_series("negative_moment", OUTSIDE)
        yield self._shear_series()

    @cached_property
    def _parts(self) -> Floats:
        """[start of the bar, first face, last face or sign of the inside; stretch]"""
        table = [(part.ends[0].centre, *part.faces, part.inside) for part in self.barrel.parts]
        return np.array(table)[self.bars.part].T

    def _moment_series(self, effect: str, face: int) -> Series:
        bars, (_, first, last, _) = self.bars, self._parts
        # Load from one side alone makes the other face worst at an end. Soil can let go of a floor.
        loaded = ("top_slab", "floor", "outer_walls") if face == INSIDE else ("floor",)
        peaks = np.array([part.kind in loaded for part in self.barrel.parts])[bars.part]
        return self._searched(
            effect,
            (bars.start, bars.end),
            np.where(peaks, last - first, np.inf),
            MOMENT_DIVISIONS,
            0.0 if self.spread.patch else _CORNERS,
            lambda stretch, x: self._moment_checks(stretch, x, face),
        )

    def _searched(
        self,
        effect: str,
        ends: tuple[Floats, Floats],
        spans: Floats,
        divisions: int,
        corners: float,
        checks: Callable[[Ints, Floats], Checks],
    ) -> Series:
        """The stretches are laid end to end, so that one search covers every slab and wall."""
        lengths = ends[1] - ends[0]
        offsets = np.cumsum(lengths + _GAP) - lengths - _GAP
        counts = np.ceil(divisions * lengths / spans - 1e-9).clip(1)
        stretch = np.repeat(np.arange(len(lengths)), counts.astype(np.intp) + 1)
        step = np.arange(len(stretch)) - np.searchsorted(stretch, stretch)
        stations = offsets[stretch] + step * (lengths / counts)[stretch]

        def at(laid: Floats) -> Checks:
            own = np.searchsorted(offsets, laid + _GAP / 2) - 1
            return checks(own, ends[0][own] + laid - offsets[own])

        terrain = Terrain(spans[stretch], np.full(len(stretch), corners))
        bends, patch = effect != "shear", self.spread.patch
        return Series(effect, stations, at(stations), at, lambda _: terrain, bends, patch)

    def _moment_checks(self, stretch: Ints, x: Floats, face: int) -> Checks:
        moment = self._forces("moment", stretch, x, SIGNS[face] * self._parts[3, stretch])
        thrust = self._forces("thrust", stretch, x, 1.0)
        strips = self.bars.strip(stretch, face)

        def bent_with(factors: DeadFactors) -> Bent:
            return self.bending.at(strips, self._factored_range(thrust, stretch, x, factors))

        bent = bent_with(self.factors)
        action = Action.MOMENT
        if self.lane_loads and face == OUTSIDE and len(self.barrel.walls) > 2:
            action = Action.NEGATIVE_MOMENT | Action.PIER_MOMENT
        checks = self._checks(
            stretch, x, moment, thrust, bent.limits, lambda f: bent_with(f).limits, action
        )
        companion = checks.companion
        assert isinstance(companion, BuriedCompanion)

        def taken(thrusts: Floats) -> Floats:
            return np.maximum(-thrusts * bent.per_tension, thrusts * bent.per_compression)

        raised = moment.lines.coefficients.copy()
        raised[0] += taken(thrust.lines.outline()[1]).max(axis=0)
        companion = replace(
            companion,
            bounding=Piecewise(moment.lines.knots, raised),
            bounding_surcharge=checks.surcharge + taken(companion.surcharge),
        )
        return replace(checks, companion=companion)

    def _shear_series(self) -> Series:
        """From one critical section to the other, in both senses."""
        bars, (_, first, last, _) = self.bars, self._parts
        reach = np.full(len(self.barrel.parts), np.inf)
        np.minimum.at(reach, np.tile(bars.part, 2), self.shear.reach)
        low, high = first + reach[bars.part], last - reach[bars.part]
        kept = np.flatnonzero((bars.start < high) & (bars.end > low))
        stretch, signs = np.tile(kept, 2), np.repeat(SIGNS, len(kept))
        ends = np.sort([low, high], axis=0).clip(bars.start, bars.end)[:, stretch]
        return self._searched(
            "shear",
            (ends[0], ends[1]),
            (last - first)[stretch],
            SHEAR_DIVISIONS,
            _CORNERS,
            lambda own, x: self._shear_checks(stretch[own], x, signs[own]),
        )

    def _shear_checks(self, stretch: Ints, x: Floats, signs: Floats) -> Checks:
        bars, inside = self.bars, self._parts[3]
        shear = self._forces("shear", stretch, x, signs)
        moment = self._forces("moment", stretch, x, inside[stretch])
        faces = np.stack([bars.strip(stretch, INSIDE), bars.strip(stretch, OUTSIDE)])

        def limits(factors: DeadFactors) -> Limits:
            return self.shear.limits(faces, self._factored_range(moment, stretch, x, factors))

        return self._checks(stretch, x, shear, moment, limits(self.factors), limits, Action.SHEAR)

    def _forces(self, effect: Effect, stretch: Ints, x: Floats, sign: Floats | float) -> _Forces:
        frame = self.loaded.frame
        section = (effect, self.bars.part[stretch], x - self._parts[0, stretch])
        lines, standing = frame.lines(*section).times(sign), frame.standing(*section) * sign
        return _Forces(effect, lines, standing, sign)

    def _factored_range(
        self, forces: _Forces, stretch: Ints, x: Floats, dead: DeadFactors
    ) -> Permanent:
        """With each kind of load at either of its factors."""
        factors = np.array([dead.of(kind) for kind in self.loaded.kinds]).T
        either = factors[:, :, None] * forces.standing[:SURCHARGE]
        totals = np.sort(either, axis=0).sum(axis=1)

        def write(end: int) -> None:
            used = factors[either[:, :, 0].argsort(axis=0)[end], np.arange(SURCHARGE)].tolist()
            working = self._working(stretch, x)
            working.combined(forces.effect, forces.standing[:, 0], used, totals[end, 0])

        return Permanent(totals, write)

    def _working(self, stretch: Ints, x: Floats) -> SectionWorking:
        return SectionWorking(self.barrel, self.loaded, self.bars.part[stretch[0]], x[0])

    def _write(self, stretch: Ints, x: Floats, own: _Forces, other: _Forces, height: float) -> None:
        """For a batch of one check."""
        working, inside = self._working(stretch, x), self._parts[3, stretch[0]]
        adverse = float(np.ravel(own.sign)[0] * inside)
        for case, size in enumerate(own.standing[:SURCHARGE, 0]):
            if size:
                working.effect(own.effect, case, adverse * size)
        if height:
            working.surcharge(own.effect, adverse * own.standing[SURCHARGE, 0], height, adverse)
            working.surcharge(other.effect, other.standing[SURCHARGE, 0], height)

    def _checks(
        self,
        stretch: Ints,
        x: Floats,
        own: _Forces,
        other: _Forces,
        limits: Limits,
        limits_with: Callable[[DeadFactors], Limits],
        action: Action,
    ) -> Checks:
        count, walls, spread = len(x), self.barrel.walls, self.spread
        share = {self.method: Lanes(np.full(count, spread.worst), np.full(count, spread.alone))}
        pushes = (own.standing[SURCHARGE] > 1e-6) & (spread.worst > 0)
        height = self.surcharge_height * pushes
        surcharge, none = own.standing[SURCHARGE] * height, np.zeros(count)
        if count == 1 and is_recording():
            self._write(stretch, x, own, other, height[0])
        # The limits hold the permanent part of the other effect, so it has none here.
        companion = BuriedCompanion(
            lines=other.lines,
            permanent={},
            pedestrian=none,
            share=share,
            greatest=None,
            moves_vehicle=True,
            surcharge=other.standing[SURCHARGE] * height,
            bounding=own.lines,
            bounding_surcharge=surcharge,
            limits_with=limits_with,
        )
        shortest = np.full(count, np.diff(walls).min())
        return Checks(
            x=x,
            lines=own.lines,
            senses=(POSITIVE,),
            actions=np.full(count, int(action)),
            supports=walls,
            limits=limits,
            permanent={(kind, "bare"): own.standing[n] for n, kind in enumerate(self.loaded.kinds)},
            pedestrian=none,
            share=share,
            loaded_length=none if action == Action.SHEAR else shortest,
            span=shortest,
            companion=companion,
            parts=[self.barrel.parts[number].name for number in self.bars.part[stretch].tolist()],
            lane_weight=float(self.lane_loads),
            surcharge=surcharge,
            fill=self.fill,
        )
