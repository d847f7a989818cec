"""What the distribution formulas need to know of a bridge, and what they give back."""

from dataclasses import dataclass, field
from typing import Any, Literal

from loadrate.distribution.lanes import Presence
from loadrate.kinds import BeamKind, DeckKind

Position = Literal["interior", "exterior"]


class NoFormula(ValueError):
    """Nothing covers this cross-section. The message gives the cause and the cure."""


@dataclass(frozen=True)
class Profile:
    """The bare beam, in inches. For one that varies, the mean along it."""

    kind: BeamKind
    depth: float
    width: float  # at the top; a whole unit's if it is one of several side by side
    area: float  # of a cast-in-place tee, the stem alone
    inertia: float
    centroid_depth: float  # below the top of the bare beam
    elastic_modulus: float  # ksi
    torsion_constant: float = 0.0
    web_offset: float = 0.0  # from its centre to that of its outer web


@dataclass(frozen=True)
class Framing:
    """Feet, except for the deck's thickness and the haunch. The roadway is in the middle."""

    profile: Profile | None  # None if the member has no section
    beam: BeamKind
    deck: DeckKind
    girders: int  # 1 for a slab
    spacing: float  # 0 for a slab
    width: float  # edge to edge
    roadway_width: float
    lanes: int
    skew: float  # degrees
    deck_thickness: float
    haunch: float  # from the top of the beam to the underside of the deck
    deck_modulus: float  # ksi; 0 unless the deck is concrete
    has_diaphragms: bool
    acts_as_unit: bool  # beams side by side that are tied together well enough
    exterior_minimum: bool  # whether Standard 3.23.2.3.1.5 holds up an outer steel stringer
    adjacent_box_k: float | None = None  # the agency's own, for Standard 3.23.4
    # What the lever rule has given, by position and presence. Every effect and span asks for it.
    levers: dict[tuple[Position, Presence], Any] = field(
        default_factory=dict, init=False, compare=False, repr=False
    )


@dataclass(frozen=True)
class Factors:
    """Lanes per member, or per foot of a slab. An LRFD one-lane factor includes its 1.2."""

    one_lane: float
    multi_lane: float | None  # None on a one-lane bridge
    basis: str  # the clause and rule that gave them, in a few words
    warnings: tuple[str, ...] = ()
