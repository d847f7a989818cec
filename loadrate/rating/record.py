"""A rating as it is reported."""

from dataclasses import KW_ONLY

from loadrate.records import record


@record
class Rating:
    """A rating factor, where it governs, and every term of its equation, if it has one."""

    _: KW_ONLY
    method: str
    level: str
    vehicle: str
    rf: float
    tons: float
    member: str
    limit_state: str | None = None
    effect: str | None = None
    location_ft: float | None = None
    part: str | None = None  # the bar, wall or plate, in a member that has several
    basis: str = "calculated"
    criterion: str | None = None  # what runs out
    capacity: float | None = None  # with the condition and system factors
    factored_permanent_load: float | None = None
    live_load_factor: float | None = None
    distribution_factor: float | None = None
    impact: float | None = None
    live_load_with_impact: float | None = None  # for one lane
    surcharge: float | None = None  # of traffic beside a buried structure
    pattern: str | None = None
    front_axle_ft: float | None = None
    heading: str | None = None
    as_built_rf: float
    as_built_tons: float
    load_modifier: float | None = None  # on the live load factor; the permanent load has it already
    other_lanes_distribution_factor: float | None = None
    other_lanes_load_with_impact: float | None = None  # for one lane
    exact_x: float | None = None  # for finding the check again; it is not reported
