"""What a girder needs from its section, whatever the material."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, wraps
from typing import Any, Protocol, TypeVar, cast

from loadrate.analysis.arrays import Floats
from loadrate.analysis.beam import Beam
from loadrate.analysis.keeping import kept
from loadrate.distribution.framing import Profile
from loadrate.inputs.model import Method, Stage
from loadrate.inputs.problems import Place
from loadrate.inputs.spec_plans import MaterialRules, Strength
from loadrate.structures.checks import LEVELS, Limit, Resistance
from loadrate.structures.ranges import Steps
from loadrate.working import is_recording

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])
Limits = Mapping[Resistance, Sequence[Limit]]


@dataclass(frozen=True)
class Slab:
    """The part of a concrete deck that can act with one beam. Inches and ksi."""

    thickness: float
    fc: float
    haunch: float  # from the top of the beam to the underside of the deck
    width: float  # the tributary width, which LRFD takes as effective (4.6.2.6.1)
    standard_width: float  # within the limits of Standard 8.10.1 and 10.38.3

    def effective_width(self, method: Method) -> float:
        return self.width if method == "lrfr" else self.standard_width


@dataclass(frozen=True)
class Setting:
    """Where a section finds itself."""

    place: Place  # of the member; its section is at .at("section"), a loss at .at("losses", n)
    member_type: str  # "girder", or "slab" for a strip one foot wide
    methods: Sequence[Method]
    beam: Beam  # for its geometry only
    slab: Slab | None  # None unless the cross-section has a concrete deck
    year_built: int | None
    rules: MaterialRules
    skew: float | None = None  # degrees, if there is a cross-section
    notes: list[str] = field(default_factory=list)  # every assumption goes here
    # Given to the girders of one member, whose settings differ only in their slab's width.
    shared: dict[str, Any] | None = None

    def once(self, name: str, build: Callable[[], T]) -> T:
        """Builds what does not depend on the slab's width only for the first girder that asks.

        Each of them gets the notes that building it made, and its own working.
        """
        if self.shared is None or is_recording():
            return build()
        if name in self.shared:
            self.notes.extend(self.shared[name][1])
        else:
            before = len(self.notes)
            self.shared[name] = build(), self.notes[before:]
        found: T = self.shared[name][0]
        return found

    def strength(self, given: float | None, name: Strength, place: Place) -> float:
        """The given strength in ksi, or else the agency's for the year built, with a note."""
        if given is not None:
            return given
        value, note = self.rules.by_year(name, self.year_built, place)
        self.notes.append(note)
        return value


class DeadEffects(Protocol):
    """The permanent loads' effects, with their signs: sagging is positive.

    With a stage, only the loads of that stage count. With a method, each has its strength factor.
    """

    def moment(self, x: Floats, stage: Stage | None = None, method: Method | None = None) -> Floats:
        """Kip-ft."""

    def shear(self, x: Floats, stage: Stage | None = None, method: Method | None = None) -> Floats:
        """Kips."""


class BeamSection(ABC):
    """Made as `Kind(section, losses, setting)`, which refuses impossible geometry.

    Weight, stiffness and profile are always as built: a loss must never lighten the load.
    """

    # Where a capacity jumps or turns a corner, in feet. Both sides of each are rated.
    breaks: Sequence[float] = ()
    # The effects whose capacity changes between breaks, so that the worst place is searched for.
    varying: frozenset[str] = frozenset()
    # Whether loads on the bare beam meet another section than later ones do.
    staged: bool = False
    # Whether the bare beam is a row of simple spans, made continuous only by the deck.
    simple_when_bare: bool = False
    # Shear nearer to a support than this (ft) is rated at this distance.
    shear_offset: float = 0.0
    # Whether a shear capacity meets each vehicle's greatest moment, and not its concurrent one.
    shear_meets_greatest_moment: bool = False
    # The fraction of the moments over the piers that LFR strength moves into the spans.
    redistribution: float = 0.0
    # Where "moment_range" (fatigue details) and "bearing" (supports) are rated, if anywhere.
    points: Mapping[str, Sequence[float]] = {}

    @abstractmethod
    def weight(self) -> Steps:
        """Klf, without the deck that the cross-section describes."""

    @abstractmethod
    def stiffness(self, stage: Stage | None) -> Steps:
        """Relative EI for the loads of a stage, or with None for live load."""

    @abstractmethod
    def profile(self) -> Profile:
        """For the distribution formulas."""

    @abstractmethod
    def limits(self, effect: str, x: Floats, dead: DeadEffects) -> Limits:
        """The limits at x on "moment", "negative_moment", "shear", "moment_range" or "bearing".

        The keys and the number of limits under each must not depend on x.
        """

    def negative_shear_limits(self, x: Floats, dead: DeadEffects) -> Limits:
        """`limits` is for positive shear, as at a span's left end. Most webs are alike in both."""
        return self.limits("shear", x, dead)

    def why_unrated(self, effect: str) -> str:
        """The cause and the cure, if `limits` gives no strength for an effect."""
        return f"the section gives no {effect} capacity"


def kept_unless_recording(work: F) -> F:
    """As `kept`, for what writes down its working, which it must do each time."""
    keeping = kept(work)

    @wraps(work)
    def either(*args: Any) -> Any:
        return (work if is_recording() else keeping)(*args)

    return cast(F, either)


@cache
def both_levels(method: Method, kind: str) -> tuple[Resistance, ...]:
    return tuple(Resistance(method, kind, level) for level in LEVELS)


def at_both_levels(method: Method, kind: str, *limits: Limit) -> Limits:
    return dict.fromkeys(both_levels(method, kind), limits)
