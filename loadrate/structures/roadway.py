"""The roadway as a member that spans across it meets it: curbs, lanes and multiple presence."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from loadrate.analysis.abreast import (
    Room,
    place_strips,
    place_trucks,
    place_with_most_of,
    wheel_effects,
)
from loadrate.analysis.arrays import Floats
from loadrate.analysis.piecewise import Piecewise
from loadrate.distribution.framing import Factors
from loadrate.distribution.lanes import LRFD_PRESENCE, STANDARD_PRESENCE, presence_factor
from loadrate.distribution.statics import GAUGE, clearance
from loadrate.inputs.cross_section import CrossSection
from loadrate.inputs.model import Method
from loadrate.structures.abreast_working import write_lane_weight, write_placing, write_presence
from loadrate.structures.checks import Lanes
from loadrate.structures.deck import lanes_for
from loadrate.structures.site import Site
from loadrate.working import about, is_recording


class Abreast(NamedTuple):
    """[number of loaded lanes less one, line], with no multiple presence."""

    trucks: Floats
    strips: Floats  # of the lane load
    others: Floats  # what the same trucks do to some other lines

    def lanes(self, method: Method) -> Lanes:
        present = _presence(method, len(self.trucks)) * self.trucks
        return Lanes(present.max(axis=0), self.trucks[0], present[1:].max(axis=0, initial=0.0))

    def factors(self, method: Method, basis: str) -> Factors:
        """For the line that takes the most."""
        one, *several = (_presence(method, len(self.trucks)) * self.trucks).max(axis=1).tolist()
        return Factors(one, max(several, default=None), basis)

    def concurrent(self, method: Method) -> Lanes:
        presence = _presence(method, len(self.trucks))
        own, others = presence * self.trucks, presence * self.others
        every = np.arange(own.shape[1])
        several = others[1 + own[1:].argmax(axis=0), every] if len(own) > 1 else None
        return Lanes(others[own.argmax(axis=0), every], self.others[0], several)

    def lane_weight(self) -> Floats:
        """The greater under the two codes, so that it does not depend on the methods asked for."""
        methods: tuple[Method, ...] = ("lfr", "lrfr")
        ratios = [
            (_presence(method, len(self.strips)) * self.strips).max(axis=0)
            / np.maximum(self.lanes(method).worst, 1e-12)
            for method in methods
        ]
        weights = np.asarray(np.max(ratios, axis=0))
        if is_recording():
            presences = [_presence(method, len(self.trucks))[:, 0] for method in methods]
            write_lane_weight(self.trucks[:, 0], self.strips[:, 0], presences, weights[0])
        return weights

    def write(self, method: Method, **grounds: float) -> None:
        """The shares of the line that takes the most, for each number of lanes."""
        lanes = len(self.trucks)
        presence = _presence(method, lanes)[:, 0]
        write_presence(method, self.trucks.max(axis=1), presence, lanes, **grounds)


@dataclass(frozen=True)
class Roadway:
    """Offsets are in feet from the centreline of the deck."""

    left: float
    right: float
    lanes: int

    def trucks(
        self, lines: Piecewise, others: Piecewise | None = None, lane_loads: bool = True
    ) -> Abreast:
        """On lines that are straight between their knots, and positive where adverse."""
        trucks, strips, concurrent = np.zeros((3, self.lanes, len(lines)))
        edges = [clearance((self.right - self.left) / n) for n in range(1, self.lanes + 1)]
        for edge in dict.fromkeys(edges):
            counts = [n for n, its_edge in enumerate(edges) if its_edge == edge]
            pitch = GAUGE + 2 * edge
            room = Room(self.left + pitch / 2, self.right - pitch / 2, pitch)
            place = partial(place_with_most_of, others) if others else place_trucks
            placings = place(lines, room, counts[-1] + 1, GAUGE)
            if lane_loads:
                centres, spread = place_strips(lines, room, counts[-1] + 1, pitch)
                strips[counts] = spread[counts]
            for n in counts:
                trucks[n] = wheel_effects(lines, placings[n], GAUGE).sum(axis=0)
                if others:
                    concurrent[n] = wheel_effects(others, placings[n], GAUGE).sum(axis=0)
                for k in range(len(lines) * is_recording()):
                    wheels = placings[n][:, k], trucks[n, k]
                    lanes = (centres[n][:, k], strips[n, k]) if lane_loads else None
                    write_placing(lines.take([k]), (self.left, self.right), wheels, lanes, pitch)
        strips = np.maximum(strips, 0.0)
        # The lane load rides on the trucks' share, which must not vanish where only it reaches.
        return Abreast(np.maximum(trucks, 1e-6 * strips), strips, concurrent)

    def worst_of(
        self, ways: Mapping[str, tuple[Piecewise, Piecewise | None]], lane_loads: bool
    ) -> Abreast:
        """The worse for each line, where the load has several ways to reach a member."""
        each = []
        for how, way in ways.items():
            with about(of=f"with the load {how}" + " (the worse way)" * (len(ways) > 1)):
                each.append(self.trucks(*way, lane_loads))
        found = np.array(each)
        worse = found[:, 0].argmax(axis=0)[None]
        return Abreast(
            found[:, 0].max(axis=0),
            found[:, 1].max(axis=0),
            np.take_along_axis(found[:, 2], worse, axis=0)[0],
        )


def roadway_of(deck: CrossSection, site: Site, notes: list[str]) -> Roadway:
    left, right = deck.curbs
    if with_walks := bool(deck.sidewalks and site.spec.dead_loads.sidewalks_may_go):
        notes.append(
            "trucks may run where the sidewalks are, whose loads are counted all the same."
        )
        right = (right - left + deck.sidewalk_width) / 2
        left = -right
    return Roadway(left, right, lanes_for(right - left, site.bridge, notes, with_walks))


def _presence(method: Method, lanes: int) -> Floats:
    rule = LRFD_PRESENCE if method == "lrfr" else STANDARD_PRESENCE
    return np.array([[presence_factor(rule, n)] for n in range(1, lanes + 1)])
