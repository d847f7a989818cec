"""The load cases that a spec asks for on one bridge."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import chain

from loadrate.analysis.arrays import Floats
from loadrate.distribution.lanes import LRFD_PRESENCE
from loadrate.distribution.lines import ALONE, link
from loadrate.inputs.bridge import Bridge
from loadrate.inputs.catalog import Catalog
from loadrate.inputs.model import Level, Method
from loadrate.inputs.problems import Gathering, Place, suggestion
from loadrate.inputs.spec import (
    BuriedRule,
    DeadFactors,
    Impact,
    LimitState,
    Loading,
    LoadRule,
    Spec,
)
from loadrate.rating.factors import live_load_factor
from loadrate.rating.load_models import Load, notional_load, vehicle_load
from loadrate.structures.checks import BuriedCompanion, Checks, Lanes, Limit, Resistance
from loadrate.working import about, is_recording, line


@dataclass(frozen=True, eq=False)
class Case:
    """One load at one level under one limit state."""

    method: Method
    level: Level
    load: Load
    limit_state: str
    rules: LimitState
    live_factor: float
    varies_with_adtt: bool
    impact: Impact
    buried: BuriedRule | None = None
    alone: bool = False  # one vehicle, with no multiple presence factor
    worked_by: Method | None = None  # if that is not the method that it is reported under
    # From an effect and its checks to the vehicle's own share, in place of the member's lanes.
    share: Callable[[str, Checks], Floats] | None = None
    label: str = ""  # tells apart the ways in which one vehicle is rated
    one_lane: bool = False  # only one lane is loaded, with its multiple presence factor
    other_lanes: Load | None = None  # in the lanes beside it, and not scaled by the rating factor
    modified: bool = False  # takes its member's load modifier...
    load_modifier: float = 1.0  # ...which is this, once the member is known

    @property
    def calculation(self) -> Method:
        return self.worked_by or self.method

    @cached_property
    def dead_factors(self) -> DeadFactors:
        """With the load modifier."""
        dead = self.rules.dead
        return dead if self.load_modifier == 1 else dead.modified(self.load_modifier)

    def limits(self, checks: Checks) -> Sequence[Limit]:
        """With the load modifier on any permanent load that they depend on."""
        if self.load_modifier != 1 and isinstance(checks.companion, BuriedCompanion):
            return checks.companion.limits_with(self.dead_factors)[self.resistance]
        return checks.limits[self.resistance]

    def share_of(self, lanes: Lanes) -> Floats:
        if self.one_lane and not self.alone:
            share = lanes.one_lane(LRFD_PRESENCE[0] if self.calculation == "lrfr" else 1.0)
        else:
            share = lanes.of(self.alone)
        if is_recording() and (self.alone or self.one_lane):
            self._write_share(share, lanes.alone)
        return share

    def _write_share(self, share: Floats, alone: Floats) -> None:
        words = "The vehicle is rated " + (
            "in its own lane, with the others loaded too" if self.other_lanes else "alone"
        )
        own, same, clause = link(alone, ALONE), share == alone, "load case"
        with about(topic="distribution", method=self.calculation, load=()):
            line(words, "g = g_a", share, "lanes", clause, same, g_a=own)
            words = "One lane is loaded, with its multiple presence factor"
            line(words, "g = 1.2 * g_a", share, "lanes", "LRFD 3.6.1.1.2", ~same, g_a=own)

    def under_fill(self) -> "Case":
        if (rule := self.buried) is None:
            return self
        alone = rule.alone or self.other_lanes is not None
        if self.limit_state not in rule.factors:
            return replace(self, alone=alone)
        factor = rule.factors[self.limit_state]
        return replace(self, live_factor=factor, varies_with_adtt=False, alone=alone)

    @cached_property
    def resistance(self) -> Resistance:
        level = "inventory" if self.level == "inventory" else "operating"
        return Resistance(self.calculation, self.rules.capacity, level)


class LoadBook:
    """What the names in a spec stand for. It is kept from one bridge to the next."""

    def __init__(self, spec: Spec, catalog: Catalog) -> None:
        self.spec, self.catalog = spec, catalog
        self._found: dict[tuple[str, tuple[str, ...], tuple[str, ...]], list[Load]] = {}
        self.cases: dict[Hashable, list[Case]] = {}
        self.lists: dict[Hashable, tuple[Load, ...]] = {}

    def loads(
        self, name: str, models: tuple[str, ...], loadings: tuple[str, ...], place: Place
    ) -> list[Load]:
        key = (name, models, loadings)
        if key not in self._found:
            self._found[key] = list(self._look_up(name, models, loadings, place))
        return self._found[key]

    def _look_up(
        self, name: str, models: tuple[str, ...], loadings: tuple[str, ...], place: Place
    ) -> Iterator[Load]:
        spec, catalog = self.spec, self.catalog
        if notional := notional_load(name, spec, catalog):
            yield notional
            return
        variants = [f"{name} {loading}" for loading in loadings]
        for variant in [name] if catalog.get(name) or not variants else variants:
            if (vehicle := catalog.get(variant)) is None:
                raise catalog.unknown(variant, place)
            yield vehicle_load(vehicle, models, spec, catalog)


class LoadFinder:
    """The book as it applies to one bridge, which may choose among the legal loadings."""

    def __init__(self, bridge: Bridge, book: LoadBook) -> None:
        self._book, self._loadings = book, book.spec.legal_loadings
        if self._loadings and (chosen := bridge.legal_loading):
            if chosen not in self._loadings:
                cure = suggestion(chosen, self._loadings)
                raise bridge.place.at("legal_loading").error(f'"{chosen}" is not known. {cure}')
            self._loadings = (chosen,)

    @property
    def catalog(self) -> Catalog:
        return self._book.catalog

    def loads(
        self, names: tuple[str, ...], models: tuple[str, ...], place: Place
    ) -> Sequence[Load]:
        book, key = self._book, (names, models, self._loadings)
        if key not in book.lists:
            each = (
                book.loads(name, models, self._loadings, place) for name in book.spec.expand(names)
            )
            book.lists[key] = tuple(chain.from_iterable(each))
        return book.lists[key]

    def cases(
        self, key: Hashable, spec: Spec, rule: Loading, build: Callable[[], Iterable[Case]]
    ) -> list[Case]:
        """A rule's cases are alike on every bridge, unless a load factor comes from a table."""
        if spec is not self._book.spec or any(isinstance(f, str) for f in rule.factors.values()):
            return list(build())
        if (key := (key, self._loadings)) not in self._book.cases:
            self._book.cases[key] = list(build())
        return self._book.cases[key]

    def names(self, names: tuple[str, ...], place: Place) -> list[str]:
        """The names as the ratings spell them."""
        return [load.name for load in self.loads(names, (), place)]


def load_cases(
    bridge: Bridge, spec: Spec, finder: LoadFinder, methods: Sequence[Method]
) -> list[Case]:
    cases: list[Case] = []
    with Gathering() as gathering:
        for method in methods:
            for name, rule in spec.rules_by_method()[method].loads.items():
                if rule.special_load and rule.special_load not in (bridge.special_loads or ()):
                    continue
                if bridge.interstate_access or not rule.needs_interstate_access:
                    place = spec.place.at(method, "loads", name)
                    build = partial(_cases, rule, method, bridge, spec, finder, place)
                    with gathering.attempt():
                        cases += finder.cases((method, name), spec, rule, build)
    return cases


def _cases(
    rule: LoadRule, method: Method, bridge: Bridge, spec: Spec, finder: LoadFinder, place: Place
) -> Iterator[Case]:
    names = (rule.other_lanes,) if rule.other_lanes else ()
    others = list(finder.loads(names, rule.load_models, place.at("other_lanes")))
    for load in finder.loads(rule.vehicles, rule.load_models, place.at("vehicles")):
        for case in cases_of(load, rule, method, rule.level, bridge, spec, place):
            # The other lanes may be empty, and one lane has a greater multiple presence factor.
            yield replace(case, one_lane=True) if others else case
            yield from (replace(case, alone=True, other_lanes=other) for other in others)


def cases_of(
    load: Load,
    rule: Loading,
    method: Method,
    level: Level,
    bridge: Bridge,
    spec: Spec,
    place: Place,
    klf: float = 0.0,
    *,
    impact: Impact | None = None,
    alone: bool = False,
    label: str = "",
) -> Iterator[Case]:
    """One for each limit state. `place` is the rule's, and `klf` is for a permit's factor.

    `impact` replaces the rule's.
    """
    if not load.patterns:
        raise place.at("load_models").error(f"no pattern takes {load.name}'s weight. Add one.")
    limit_states = spec.rules_by_method()[method].limit_states
    impact = impact or spec.impacts[rule.impact]
    for state, given in rule.factors.items():
        factor, varies = given, False
        if isinstance(given, str):
            table = spec.live_load_factors[given]
            factor = live_load_factor(table, load.name, 2 * load.tons, bridge.adtt, klf) or given
            varies = len(table.adtt) > 1
        if isinstance(factor, str):
            raise spec.place.at("live_load_factors", factor).error(
                f'there is no factor for {load.name}. Add it to "by_vehicle", or add "factors".'
            )
        rules = limit_states[state]
        known = (method, level, load, state, rules, factor, varies, impact, rule.buried, alone)
        yield Case(*known, label=label, modified=rule.modified and rules.capacity == "strength")
