"""Military loads take the factors and impact of the design load at operating level."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.distribution.lanes import LRFD_PRESENCE
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.model import Method
from loadrate.inputs.spec import Impact, Spec
from loadrate.rating.cases import Case, cases_of
from loadrate.rating.load_models import Load
from loadrate.structures.checks import CheckedMember, Checks

ONE_WAY, TWO_WAY = "one_way", "two_way"
Share = Callable[[str, Checks], Floats]


@dataclass(frozen=True)
class MilitaryLoading:
    bridge: Bridge
    spec: Spec
    impact: float | None = None  # in place of the method's own
    strength_only: bool = False

    def cases(self, loads: Sequence[Load], method: Method) -> list[Case]:
        """With the member's own share for its worst lanes."""
        spec, rules = self.spec, self.spec.rules_by_method()[method]
        for name, rule in rules.loads.items():
            if rule.level == "operating" and rules.design_load in spec.expand(rule.vehicles):
                place, impact = spec.place.at(method, "loads", name), spec.impacts[rule.impact]
                impact = impact if self.impact is None else _flat(impact, self.impact)
                return [
                    case
                    for load in loads
                    for case in cases_of(
                        load, rule, method, "operating", self.bridge, spec, place, impact=impact
                    )
                    if case.rules.capacity == "strength" or not self.strength_only
                ]
        raise spec.place.at(method, "loads").error(
            "a military class needs the design load's rule at operating level. Add one."
        )


def _flat(impact: Impact, fraction: float) -> Impact:
    """Timber and fill still lessen it."""
    by_material = {name: min(size, fraction) for name, size in impact.by_material.items()}
    flat = {"fraction": fraction, "by_length": None, "by_surface": {}, "by_material": by_material}
    return impact.model_copy(update=flat)


def lane_share(member: CheckedMember, method: Method, traffic: str) -> Share:
    """The share of a civilian lane. LRFR's one lane keeps its 1.2, as in the thesis."""
    presence = LRFD_PRESENCE[0] if method == "lrfr" else 1.0

    @cache
    def bends_with_companion() -> bool:
        return any(s.effect == "moment" and s.checks.companion for s in member.series)

    def share(effect: str, checks: Checks) -> Floats:
        owners = [checks.share[method]]
        if effect == "moment" and checks.companion:
            # It is the companion that is asked about, unless these could be checks of moment.
            owners = [checks.companion.share[method], *owners * bends_with_companion()]
        sizes = [
            np.minimum(presence * lanes.alone, lanes.worst) if traffic == ONE_WAY else lanes.worst
            for lanes in owners
        ]
        return np.asarray(np.max(sizes, axis=0))

    return share
