"""How traffic reaches a beam that spans across the bridge, such as a floorbeam or a cap.

Each lane puts one reaction on it, whose influence line runs along the bridge. The beam's own lines
turn the reactions of trucks abreast into its effects, and that is its share.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from loadrate.analysis.arrays import SIGNS, Bools, Floats, Ints
from loadrate.analysis.beam import Beam
from loadrate.analysis.piecewise import Piecewise
from loadrate.distribution.lines import ALONE
from loadrate.inputs.model import Method
from loadrate.structures.across import Band, by_lever_rule
from loadrate.structures.checks import Companion, Lanes, Permanent
from loadrate.structures.floor_working import (
    write_bands,
)
from loadrate.structures.loading import Live
from loadrate.structures.roadway import Abreast, Roadway
from loadrate.working import Link, Worksheet, about, at_one_place, is_recording, line, unrecorded


@dataclass(frozen=True)
class Across:
    beam: Beam
    reaction: Piecewise  # one line, along the bridge
    action: int
    supports: Floats  # of that line
    roadway: Roadway
    offsets: Floats  # of the beams that rest on it, from the deck's centreline
    points: Sequence[float]  # of the same beams, along this one
    direct: bool  # wheels may also bear on it where they stand; it is then centred and square
    pedestrians: Sequence[Band]
    methods: Sequence[Method]
    is_smooth: bool = False
    wheel: float | None = None  # the peak of `reaction`, if a formula gave it
    keeps_lines: bool = False

    def live(
        self, effect: str, x: Floats, lines: Piecewise, senses: tuple[int, ...], actions: Ints
    ) -> Live:
        signed = [lines.times(SIGNS[sense]) for sense in senses]
        with at_one_place(x), about(topic="distribution", load=()):
            found = self._abreast(signed[0], effect, lane_loads=True)
            share, lane_weight = self._shares(found, signed[1:], effect), found.lane_weight()
            walked = self._pedestrian(signed[0], effect) * (len(senses) == 1)
        start, end = self.beam.part_ends(np.clip(x, 1e-6, self.beam.length - 1e-6))
        between = (x >= self.beam.supports[0]) & (x <= self.beam.supports[-1])
        return Live(
            self.reaction.repeated(len(x)),
            (0, 1)[: len(senses)],
            np.full(len(x), self.action),
            self.supports,
            walked,
            share,
            np.where(between, end - start, 0.0),
            np.zeros(len(x)),  # a smooth surface earns nothing on a transverse member
            lane_weight,
        )

    def companion(
        self, x: Floats, sense: int, dead: Permanent, hogs: Bools, greatest: bool
    ) -> Companion:
        moments, sign = self.beam.moment_lines(x), np.where(hogs, -1.0, 1.0)
        with unrecorded():  # it could be mistaken for the shear's
            if greatest:
                found = self._abreast(moments.times(sign), "moment")
                share = {m: Lanes(*(sign * np.array(found.lanes(m)))) for m in self.methods}
            else:
                found = self._abreast(
                    self.beam.shear_lines(x).times(SIGNS[sense]), "shear", moments
                )
                share = {method: found.concurrent(method) for method in self.methods}
            walked = sign * self._pedestrian(moments.times(sign), "moment")
        return Companion(
            self.reaction.repeated(len(x)), dead, walked, share, None, moves_vehicle=False
        )

    def _shares(
        self, found: Abreast, reversed_lines: Sequence[Piecewise], effect: str
    ) -> dict[Method, Lanes]:
        """With `reversed_lines`, it is the range under one truck, wherever that runs."""
        grounds = {} if self.wheel is None else {"DF": self.wheel}
        if not reversed_lines:
            for method in self.methods if is_recording() else ():
                found.write(method, **grounds)
            return {method: found.lanes(method) for method in self.methods}
        one, other = found.trucks[0], self._abreast(reversed_lines[0], effect).trucks[0]
        with about(method=self.methods, load=ALONE):
            words, back = "Range under one truck", Link(other, "distribution", "Reversal", "lanes")
            both = line(
                words,
                "g = gt1 + back",
                one + other,
                "lanes",
                "LRFD 3.6.1.4",
                gt1=one,
                back=back,
                **grounds,
            )
        return dict.fromkeys(self.methods, Lanes(both, both))

    def _abreast(
        self,
        lines: Piecewise,
        effect: str,
        others: Piecewise | None = None,
        lane_loads: bool = False,
    ) -> Abreast:
        ways = self._ways(lines, effect)
        beside = self._ways(others, "moment") if others else {}
        paired = {how: (way, beside.get(how)) for how, way in ways.items()}
        return self.roadway.worst_of(paired, lane_loads)

    def _ways(self, lines: Piecewise, effect: str) -> dict[str, Piecewise]:
        """The beam's lines as a wheel on the deck meets them, by offset from the centreline."""
        ways = {}
        if len(self.points):
            points = np.array(self.points)
            ordinates = lines.at(points[:, None])
            if effect == "shear":  # what lands on a support does not shear it
                ordinates[self.beam.on_support(points)] = 0.0
            ways["passed to the beams by the lever rule"] = by_lever_rule(self.offsets, ordinates)
        if self.direct:
            (constant, slope), centre = lines.coefficients, self.beam.length / 2
            shifted = np.stack([constant + slope * centre, slope])
            ways["directly on it"] = Piecewise(lines.knots - centre, shifted)
        return ways

    def _pedestrian(self, lines: Piecewise, effect: str) -> Floats:
        if not self.pedestrians:
            return np.zeros(len(lines))
        across = next(iter(self._ways(lines, effect).values())).positive_part()
        length = self.reaction.positive_part().area()[0]
        each = np.sum([band.on(across) for band in self.pedestrians], axis=0)
        walked = np.asarray(length * each)
        if is_recording():
            unit = "kip-ft" if "moment" in effect else "kip"
            with about(topic="dead loads"):
                words = "Pedestrians on a foot of bridge, times the adverse ordinates"
                write_bands(
                    words, self.pedestrians, across, each[0], f"{unit}/ft", "influence line"
                )
                sheet = Worksheet(w_part=each[0])
                sheet.put(
                    "Adverse area of the line along the bridge",
                    "A_PL",
                    length,
                    "ft",
                    "influence line",
                )
                sheet.put(
                    "Effect of pedestrians", "PL = w_part * A_PL", walked[0], unit, "LRFD 3.6.1.6"
                )
        return walked
