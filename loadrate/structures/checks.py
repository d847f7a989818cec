"""Checks: all that the rating knows of a structure.

A check is one effect at one place in one member. Member types differ only in how they make them.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.loads import LoadModel
from loadrate.analysis.piecewise import Piecewise
from loadrate.analysis.search import Terrain
from loadrate.distribution.framing import Factors, Framing
from loadrate.inputs.member import DeadLoad
from loadrate.inputs.model import Material, Method, Stage
from loadrate.inputs.problems import Place
from loadrate.inputs.spec import DeadFactors
from loadrate.records import record

if TYPE_CHECKING:
    from loadrate.structures.line_girder import LineGirder

LEVELS = ("inventory", "operating")


class Resistance(NamedTuple):
    """Which of a check's capacities is meant."""

    method: Method
    kind: str  # "strength", "service", "steel_stress" (of bars and strands) or "fatigue"
    level: str  # one of LEVELS


@record
class Limit:
    """One way in which a capacity can run out, such as the stress in one flange.

    A stress limit is written as a moment on the section that carries live load: the capacity is
    the stress left after any prestress times that section's modulus, and a stage's weight is
    that modulus over the modulus which carries the stage.
    """

    name: str
    capacity: Floats  # a size, with the resistance factor; infinite where it does not apply
    weights: Mapping[Stage, Floats | float] = field(default_factory=dict)  # default 1
    # For a shear capacity that depends on the load: from the indices of some checks, the size of
    # the factored shear and the concurrent factored moment (sagging positive), the capacities.
    # `capacity` is then any value that those never exceed.
    under_load: Callable[[Ints, Floats, Floats], Floats] | None = None
    # A value that those never fall below, if one is known. It spares solving most of them.
    least: Floats | None = None
    # Whether moment draws on the same strength, so that a condition factor bears on both.
    shared_with_moment: bool = False
    # A closer floor, if one is known: from the least and the greatest moment [..., check] that
    # could go with it, a shear below which the capacity is not used up. Its first argument is the
    # condition and system factor, which the answer includes.
    least_between: Callable[[float, Floats, Floats], Floats] | None = None
    # [any number, check]: the moments given to `under_load` at which the other face comes into
    # tension, where that is not at zero.
    turns: Floats | None = None
    # All the numbers [check] that `under_load` works from, if they are known.
    reads: Sequence[Floats] | None = None


# Effects of permanent load, by the kind of load (as a spec's factors name it) and its stage.
Permanent = Mapping[tuple[str, Stage], Floats]


class Lanes(NamedTuple):
    """What multiplies one lane's effect on each line."""

    worst: Floats  # with as many lanes loaded as do the most harm, and their multiple presence
    alone: Floats  # one vehicle by itself, with no multiple presence factor
    several: Floats | None = None  # the worst of two lanes or more; 0 or None where only one fits

    def of(self, alone: bool) -> Floats:
        return self.alone if alone else self.worst

    def one_lane(self, presence: float) -> Floats:
        """With its multiple presence factor. Where it is not known, `alone` is already `worst`."""
        return np.where(self.alone == self.worst, self.worst, presence * self.alone)

    def other_lanes(self) -> Floats:
        """What the lanes beside one vehicle add (LRFD Eq. 4.6.2.2.5-1)."""
        if self.several is None:
            return np.zeros_like(self.alone)
        return np.where(np.abs(self.several) > np.abs(self.alone), self.several - self.alone, 0.0)


@dataclass(frozen=True)
class Companion:
    """A second effect that a capacity depends on, such as the moment that goes with a shear."""

    lines: Piecewise
    permanent: Permanent  # sagging positive
    pedestrian: Floats  # the greatest that has the dead load's sign
    share: Mapping[Method, Lanes]
    # The senses and actions, if a vehicle's greatest moment counts and not its concurrent one.
    greatest: tuple[Ints, Ints] | None
    moves_vehicle: bool  # whether a vehicle is placed for it too, not for the first effect alone


@dataclass(frozen=True)
class BuriedCompanion(Companion):
    """With what a buried member adds."""

    surcharge: Floats  # goes with the checks' own, and grows with the rating factor
    # The checks' lines, raised by the most that a kip's companion effect can take from a capacity.
    # Bounds are found on these, so a limit's `least` need allow only for the permanent loads.
    bounding: Piecewise
    bounding_surcharge: Floats
    # The limits hold the permanent part of the companion. These are they, with other factors on it.
    limits_with: Callable[[DeadFactors], Mapping[Resistance, Sequence[Limit]]]


@record
class Checks:
    """Checks of one effect, with an element of each array for each place."""

    x: Floats
    lines: Piecewise  # the effect of one kip, with its sign
    senses: tuple[int, ...]  # which sign is adverse; both, for a range
    actions: Ints  # decides which load patterns apply
    supports: Floats  # where the lines pass from one span to the next
    limits: Mapping[Resistance, Sequence[Limit]]
    permanent: Permanent  # positive where it is adverse
    pedestrian: Floats  # takes the vehicle's load factor, but not its rating factor
    share: Mapping[Method, Lanes]
    loaded_length: Floats  # for the Standard Specifications' impact
    span: Floats  # for the riding surface allowance
    companion: Companion | None = None
    parts: Sequence[str] = ()  # the name of each one's bar, wall or plate, if a member has several
    lane_weight: Floats | float = 1.0  # the lane load's share over a truck's; 0 for axles alone
    surcharge: Floats | float = 0.0  # a live load that adds to any vehicle's, and takes no impact
    fill: float = 0.0  # ft of cover, which lessens the impact


@record
class Series:
    """The checks of one effect along a member."""

    effect: str
    stations: Floats  # rising, and on both sides of every change
    checks: Checks  # at the stations
    at: Callable[[Floats], Checks]
    # Given the longest train, how to search between stations; None if the worst is always on one.
    terrain: Callable[[float], Terrain] | None
    takes_system_factor: bool
    patch: float = 0.0  # ft along the line over which fill spreads each axle
    # Given where the lines yield kips on the member, and the share turns those into the effect.
    share_unit: str | None = None
    is_on_symmetric_beam: bool = False  # its lines are those of a beam alike from either end

    @classmethod
    def of(
        cls, effect: str, checks: Checks, takes_system_factor: bool, patch: float = 0.0
    ) -> "Series":
        """For checks at set places, which need be in no order."""
        return cls(effect, checks.x, checks, lambda _: checks, None, takes_system_factor, patch)


class Asked(NamedTuple):
    """A rating that the agency wants."""

    method: Method
    level: str  # "inventory", "operating" or "legal"
    vehicle: str
    tons: float
    is_design_load: bool
    model: LoadModel
    live_load_factor: float  # for strength


class Answer(NamedTuple):
    rf: float  # infinite for a load that does not act on the member
    how: str = ""


@dataclass(frozen=True)
class Assignment:
    """Rating factors that do not come from the rating equation."""

    basis: str  # "judgement", "load_test" or "deep_fill"
    answers: Callable[[Sequence[Asked]], Sequence[Answer]]
    reason: str | None = None  # the bridge file's


@record
class CheckedMember:
    id: str
    type: str
    position: str | None
    material: Material
    place: Place
    length: float
    longest_span: float
    has_section: bool
    series: tuple[Series, ...]
    distribution: Mapping[Method, Mapping[str, Factors]]  # by method, then effect
    dead_loads: tuple[DeadLoad, ...]
    notes: tuple[str, ...]
    system: str | None = None  # its system factor's name in the spec, unless it is a girder's
    buried: bool = False  # takes the spec's factors for culverts
    assignment: Assignment | None = None
    find_reactions: Callable[[], Checks] | None = None
    framing: Framing | None = None  # of a girder or slab that has a place in a cross-section
    hold_down: float | None = None  # kips; uplift is rated if it is given
    girder: "LineGirder | None" = None  # the beam and section, if it is a beam

    @cached_property
    def reactions(self) -> Checks | None:
        """Upward, with no limits. Most ratings never read them."""
        return self.find_reactions() if self.find_reactions else None

    @property
    def is_per_foot(self) -> bool:
        return self.type in ("slab", "deck", "culvert", "frame")

    @property
    def effects(self) -> list[str]:
        return list(dict.fromkeys(series.effect for series in self.series))
