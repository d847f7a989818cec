"""What every member has, and the values that a file can give in place of computed ones."""

from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from loadrate.inputs.layout import Range
from loadrate.inputs.model import (
    CAPITALS,
    KEYWORD,
    LISTED,
    Distance,
    Factor,
    Keyword,
    Material,
    Model,
    Positive,
    Reduction,
    Stage,
    Text,
)
from loadrate.inputs.quantities import PURE, Quantity
from loadrate.kinds import BeamKind


def _size(value: float) -> float:
    if not 0 < abs(value) <= 1e9:
        raise ValueError(f"{value:g} is out of range. Give the size of the capacity, in kip-ft.")
    return abs(value)


ConditionRating = Annotated[int, Field(ge=0, le=9), PURE]  # NBI item 59
MOMENT, FORCE = Quantity("kip-ft", on_strip=True), Quantity("kip", on_strip=True)
Hogging = Annotated[float, MOMENT, AfterValidator(_size)]  # with or without its minus sign
Load = Annotated[float, Field(ge=-1e6, le=1e6)]
HoldDown = Annotated[float, Field(ge=0, le=1e4), FORCE]  # kips of uplift that each support can take


class Capacities(Model):
    """Kip-ft and kip, with the resistance factor included."""

    moment: Annotated[Positive, MOMENT] | None = None
    """Strength in sagging."""
    negative_moment: Hogging | None = None
    """Strength in hogging, with or without its minus sign."""
    shear: Annotated[Positive, FORCE] | None = None
    """Strength in shear."""
    service_moment: Annotated[Positive, MOMENT] | None = None
    """The total sagging moment at the service stress limit."""
    service_negative_moment: Hogging | None = None
    """The total hogging moment at the service stress limit."""


class AllowableCapacities(Capacities):
    inventory: Capacities | None = None
    """Allowable values at the inventory level."""
    operating: Capacities | None = None
    """Allowable values at the operating level."""


class CapacityRange(Capacities, Range):
    asr: AllowableCapacities | None = None
    """Allowable values. ASR never takes those shared with another method."""
    lfr: Capacities | None = None
    """For LFR alone."""
    lrfr: Capacities | None = None
    """For LRFR alone."""


class DeadLoad(Range):
    """Downward is positive."""

    kind: Annotated[Literal["DC", "DW", "P"], CAPITALS]
    """DC is structure, DW wearing surface and utilities, and P any other. Only P may act upward."""
    name: Text | None = None
    """How the result names it."""
    uniform: Annotated[Load, Quantity("klf", on_strip=True)] | None = None
    """A load spread over the range."""
    point: Annotated[Load, FORCE] | None = None
    """A load at one place."""
    at: Distance | None = None
    """Where the point load stands, from the left end."""
    measured: bool = False
    """A wearing surface whose thickness was measured in the field."""
    stage: Stage | None = None
    """What it bears on. Default: bare for DC, and composite for the rest."""

    @staticmethod
    def computed(name: str, **values: Any) -> "DeadLoad":
        """DC on the bare beam, unless the values say otherwise."""
        load, blank = DeadLoad.__new__(DeadLoad), _blank_state()
        # As unpickling does, so that none of the values counts as given.
        load.__setstate__(blank | {"__dict__": {**blank["__dict__"], **values, "name": name}})
        return load

    @property
    def is_given(self) -> bool:
        """By the file, and not computed."""
        return "kind" in self.model_fields_set

    def kips(self, length: float) -> float:
        """On a member of that length."""
        return self.size * ((self.end or length) - (self.start or 0.0) if self.at is None else 1.0)

    def centre(self, length: float) -> float:
        return ((self.start or 0.0) + (self.end or length)) / 2 if self.at is None else self.at

    @property
    def acts_in(self) -> Stage:
        return self.stage or ("bare" if self.kind == "DC" else "composite")

    @property
    def size(self) -> float:
        return self.uniform or self.point or 0.0

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.uniform is None) == (self.point is None):
            raise ValueError('give either "uniform" (klf) or "point" (kip).')
        if (self.point is None) != (self.at is None):
            raise ValueError('"point" and "at" go together. A uniform load takes "from" and "to".')
        if self.point is not None and (self.start, self.end) != (None, None):
            raise ValueError('a point load has no "from" or "to". Remove them.')
        if self.size < 0 and self.kind != "P":
            raise ValueError("a weight is positive, downward. Only kind P may act upward.")
        if self.measured and self.kind != "DW":
            raise ValueError('"measured" is for a wearing surface. Use kind DW, or remove it.')
        return self


DeadLoadList = Annotated[tuple[DeadLoad, ...], LISTED, Field(max_length=500)]


@cache
def _blank_state() -> dict[str, Any]:
    """Restoring it is much quicker than constructing a load, or copying one."""
    return DeadLoad.model_construct(_fields_set=set(), kind="DC", stage="bare").__getstate__()


class Share(Model):
    """Lanes per member, never wheel lines."""

    one_lane: Factor | None = None
    """With one lane loaded. LRFD's includes the 1.2 for multiple presence."""
    multi_lane: Factor | None = None
    """With several lanes loaded."""


class Shares(Model):
    moment: Share | None = None
    """Factors for moment."""
    shear: Share | None = None
    """Factors for shear."""


class Distribution(Shares):
    asr: Shares | None = None
    """For ASR alone."""
    lfr: Shares | None = None
    """For LFR alone."""
    lrfr: Shares | None = None
    """For LRFR alone."""
    source: Text | None = None
    """Where the given factors come from, such as a load test. It shows in the result."""
    lrfd_in_lfr: bool = False
    """Use LRFD's factors in LFR, where the agency allows it."""
    beam: Annotated[BeamKind, KEYWORD] | None = None
    """The kind of beam for the formulas, if there is no section or it is of another kind."""

    @property
    def has_factors(self) -> bool:
        return any((self.moment, self.shear, self.asr, self.lfr, self.lrfr))


class Member(Model):
    """Each module of `inputs.members` names its own kind `MEMBER`."""

    id: Text
    """Its name, unique in the bridge."""
    type: Keyword
    """The kind of member, which decides its other keys."""
    unit: Text | None = None
    """One of the bridge's units. Default: the bridge itself."""
    material: Material
    """What it is made of."""
    losses_measured: bool = False
    """The losses were measured, not estimated, which raises the condition factor."""
    condition_rating: ConditionRating | None = None
    """0 to 9, in place of the bridge's."""
    condition: Keyword | None = None
    """good, satisfactory, fair or poor, in place of a condition rating."""
    condition_factor: Reduction | None = None
    """The number, in place of a condition. For LRFR strength only."""
    system: Keyword | None = None
    """A name from the spec, such as redundant. Default: by the type and cross-section."""
    system_factor: Reduction | None = None
    """The number, in place of a system. For LRFR strength only."""
    load_modifiers: dict[Keyword, Keyword] = Field(default_factory=dict)
    """Choices that go over the bridge's."""

    @property
    def files(self) -> tuple[str, ...]:
        """The other files that it names, from the bridge file's folder."""
        return ()

    def as_built(self) -> Self:
        """Without its losses. One that has none returns itself."""
        return self.model_copy(update={"losses": ()}) if getattr(self, "losses", ()) else self

    @model_validator(mode="after")
    def _one_of_each_factor(self) -> Self:
        for name in ("condition", "system"):
            if getattr(self, name) and getattr(self, f"{name}_factor"):
                raise ValueError(f'give "{name}" or "{name}_factor", not both.')
        return self
