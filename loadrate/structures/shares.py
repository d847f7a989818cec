"""A member's share of a lane along its length: as the file gives it, or else from the formulas."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.beam import BESIDE, Beam
from loadrate.analysis.loads import Action
from loadrate.distribution.framing import Factors
from loadrate.distribution.lines import ONE, SEVERAL
from loadrate.inputs.member import Distribution, Share
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Gathering, Place
from loadrate.structures.checks import Lanes
from loadrate.structures.share_working import Zone, write_share
from loadrate.working import about, is_recording, line, unrecorded

PLAUSIBLE = (0.05, 3.0)  # from a foot of slab to one of two main girders
ONE_LANE_PRESENCE = 1.2
_AT_SUPPORTS = ("bearing", "reaction")
_PIER_MOMENT = Action.PIER_MOMENT.value
_EITHER_WAY = (-BESIDE / 10, BESIDE / 10)


@dataclass(frozen=True)
class Zones:
    """The factors for one effect by one method."""

    spans: Sequence[Factors]
    piers: Sequence[Factors]  # for hogging over each support, between the points of contraflexure
    # What gave them, from a length. It writes down their working when it is called for one place.
    find: Callable[[float], Factors] | None = None


class Shares:
    def __init__(
        self, beam: Beam, lanes: int | None, zones: dict[Method, dict[str, Zones]]
    ) -> None:
        self._beam, self._lanes, self.zones = beam, lanes, zones
        self._tables = {
            group: {method: self._table(method, found[group]) for method, found in zones.items()}
            for group in ("moment", "shear")
        }

    @property
    def greatest(self) -> float:
        """For shear and reactions, by any method and with any lanes loaded."""
        return max(float(table.max()) for table in self._tables["shear"].values())

    def at(self, effect: str, x: Floats, actions: Ints) -> dict[Method, Lanes]:
        group = "shear" if effect in _AT_SUPPORTS or effect == "shear" else "moment"
        found = {}
        for method, table in self._tables[group].items():
            is_uniform = table.shape[1] == 1
            lanes = (
                table.repeat(len(x), 1) if is_uniform else self._picked(table, effect, x, actions)
            )
            found[method] = Lanes(lanes[2 if effect == "moment_range" else 0], lanes[1], lanes[3])
            if is_recording() and not np.ptp(x):
                zones = self._zones(self.zones[method][group], effect, x, actions)
                write_share(effect, method, zones, found[method], self._lanes)
        return found

    def _picked(self, table: Floats, effect: str, x: Floats, actions: Ints) -> Floats:
        span, count = self._span(x), len(self._beam.supports) - 1
        if effect in _AT_SUPPORTS:  # a reaction comes from the spans on both sides
            other = np.minimum(self._nearest(x), count - 1)
            return np.maximum(table.take(span, 1), table.take(other, 1))
        hogs = actions & _PIER_MOMENT
        if np.count_nonzero(hogs):
            # The middle of a span is as near to one support as to the other.
            zones = (np.where(hogs, count + self._nearest(x + way), span) for way in _EITHER_WAY)
            return np.maximum(*[table.take(zone, 1) for zone in zones])
        return table.take(span, 1)

    def _span(self, x: Floats) -> Ints:
        return self._beam.supports[1:-1].searchsorted(x)

    def _nearest(self, x: Floats) -> Ints:
        supports: Ints = np.abs(x - self._beam.supports[:, None]).argmin(axis=0)
        return supports

    def _zones(self, zones: Zones, effect: str, x: Floats, actions: Ints) -> list[Zone]:
        span, nearest = self._span(x)[0], self._nearest(x)[0]
        lengths = np.diff(self._beam.supports).tolist()
        if effect in _AT_SUPPORTS:
            sides = sorted({span, min(nearest, len(lengths) - 1)})
            return [Zone(zones.spans[n], [lengths[n]], zones.find) for n in sides]
        if actions[0] & Action.PIER_MOMENT:
            beside = lengths[max(nearest - 1, 0) : nearest + 1]
            return [Zone(zones.piers[nearest], beside, zones.find)]
        return [Zone(zones.spans[span], [lengths[span]], zones.find)]

    def summary(self) -> dict[Method, dict[str, Factors]]:
        """For each method and effect, the factors of the span or pier where they are greatest."""
        found = {}
        for method, by_effect in self.zones.items():
            found[method] = {
                e: max(zones.spans, key=self._governing) for e, zones in by_effect.items()
            }
            if (piers := by_effect["moment"].piers[1:-1]) and piers[0] is not found[method][
                "moment"
            ]:
                found[method]["negative_moment"] = max(piers, key=self._governing)
        return found

    def _governing(self, factors: Factors) -> float:
        return _governing(factors, self._lanes)

    def _table(self, method: Method, zones: Zones) -> Floats:
        """[the worst lanes, a vehicle alone, the fatigue truck or several lanes, zone]

        The spans come first, and then the piers. If they are all alike, one zone stands for them.
        """
        presence = ONE_LANE_PRESENCE if method == "lrfr" else 1.0
        row, columns = (*zones.spans, *zones.piers), []
        for factors in row[:1] if row.count(row[0]) == len(row) else row:
            worst, one = self._governing(factors), factors.one_lane
            alone, fatigue = (one / presence, one) if one > 0 else (worst, worst)
            several = (self._lanes != 1) * (factors.multi_lane or 0.0)
            columns.append((worst, alone, fatigue / ONE_LANE_PRESENCE, several))
        return np.array(columns).T


# From a method and an effect to the factors for a span of any length.
Rule = Callable[[Method, str], Callable[[float], Factors]]


def member_shares(
    given: Distribution,
    formulas: Rule | None,
    methods: Sequence[Method],
    beam: Beam,
    lanes: int | None,
    place: Place,
    notes: list[str],
) -> Shares:
    spans = [end - start for start, end in pairwise(beam.supports.tolist())]
    piers = [spans[0], *((left + right) / 2 for left, right in pairwise(spans)), spans[-1]]
    zones: dict[Method, dict[str, Zones]] = {method: {} for method in methods}
    with Gathering() as gathering, unrecorded():
        for method in methods:
            for effect in "moment", "shear":
                share = getattr(getattr(given, method), effect, None) or getattr(given, effect)
                with gathering.attempt():
                    if share is None and formulas:
                        formula = formulas(method, effect)
                        by_length = {length: formula(length) for length in {*spans, *piers}}
                        notes += [
                            w for length in sorted(by_length) for w in by_length[length].warnings
                        ]
                        zones[method][effect] = Zones(
                            [by_length[s] for s in spans], [by_length[p] for p in piers], formula
                        )
                    elif share is None and "moment" in zones[method]:
                        zones[method][effect] = zones[method]["moment"]
                    elif share or effect == "moment":
                        factors = _given(
                            share or Share(), given.source, method, effect, lanes, place, notes
                        )
                        if formulas:
                            notes.append(
                                f"the given {effect} distribution replaces the computed one."
                            )
                        find = partial(_write_given, factors, effect, given.source)
                        zones[method][effect] = Zones(
                            [factors] * len(spans), [factors] * len(piers), find
                        )
    if given.source:
        notes.append(f"the given distribution factors are from: {given.source}.")
    return Shares(beam, lanes, zones)


def _governing(factors: Factors, lanes: int | None) -> float:
    return max(factors.one_lane, 0.0 if lanes == 1 else factors.multi_lane or 0.0)


def _write_given(factors: Factors, effect: str, source: str | None, _: float) -> Factors:
    words = f"Given factor for {effect}" + f" ({source})" * bool(source)
    for loaded, symbol, size in (ONE, "g1", factors.one_lane), (SEVERAL, "gm", factors.multi_lane):
        with about(load=loaded):
            line(f"{words}, {loaded}", symbol, size or 0.0, "lanes", "bridge file")
    return factors


def _given(
    share: Share,
    source: str | None,
    method: Method,
    effect: str,
    lanes: int | None,
    place: Place,
    notes: list[str],
) -> Factors:
    needed = "one_lane" if lanes == 1 else "multi_lane"
    if getattr(share, needed) is None:
        other = (
            'describe the deck under "cross_section"'
            if share == Share()
            else 'give the bridge "lanes"'
        )
        raise place.error(
            f'{method.upper()} has no {needed} factor for {effect}. Add "{needed}", or {other}.'
        )
    factors = Factors(share.one_lane or 0.0, share.multi_lane, source or "given")
    if not PLAUSIBLE[0] <= (size := _governing(factors, lanes)) <= PLAUSIBLE[1]:
        notes.append(f"a distribution factor of {size:g} is unusual. Check it.")
    if share.one_lane is None:
        notes.append(f"one loaded lane is not checked for {effect}: no one_lane factor.")
    return factors
