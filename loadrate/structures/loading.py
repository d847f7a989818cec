"""How traffic reaches a beam that runs along the bridge: directly, or at panel points."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, POSITIVE, SIGNS, Bools, Floats, Ints
from loadrate.analysis.beam import Beam
from loadrate.analysis.loads import Action
from loadrate.analysis.piecewise import Piecewise
from loadrate.inputs.model import Method
from loadrate.structures.checks import Companion, Lanes, Permanent
from loadrate.structures.impact_lengths import impact_lengths
from loadrate.structures.shares import Shares
from loadrate.working import Link, about, line, unrecorded


class Live(NamedTuple):
    """The fields of `Checks` that follow from how the traffic arrives."""

    lines: Piecewise
    senses: tuple[int, ...]
    actions: Ints
    supports: Floats
    pedestrian: Floats
    share: Mapping[Method, Lanes]
    loaded_length: Floats
    span: Floats
    lane_weight: Floats | float = 1.0


class Loading(Protocol):
    @property
    def points(self) -> Sequence[float]:
        """Where load reaches the beam, if it does so only at some places."""

    @property
    def is_smooth(self) -> bool:
        """Whether the envelopes have no corners but those of a beam under moving axles."""

    @property
    def keeps_lines(self) -> bool:
        """Whether the traffic meets the beam's own influence lines, unchanged."""

    def live(
        self, effect: str, x: Floats, lines: Piecewise, senses: tuple[int, ...], actions: Ints
    ) -> Live:
        """From the beam's own influence lines."""

    def companion(
        self, x: Floats, sense: int, dead: Permanent, hogs: Bools, greatest: bool
    ) -> Companion:
        """The moments that go with the shears of one sense, or else the greatest ones."""


@dataclass(frozen=True)
class Along:
    beam: Beam
    shares: Shares
    pedestrians: float  # klf
    points: Sequence[float] = ()
    loaded_ends: bool = True  # False if the stringers of the end panels rest on the abutments
    is_smooth: bool = True

    @property
    def keeps_lines(self) -> bool:
        return not self.points

    def live(
        self, effect: str, x: Floats, lines: Piecewise, senses: tuple[int, ...], actions: Ints
    ) -> Live:
        lines = self._felt(lines, on_supports=effect in ("bearing", "reaction"))
        unit = "kip-ft" if "moment" in effect else "kip"
        walked = self._pedestrian(lines, SIGNS[senses[0]], unit)
        if len(senses) > 1:
            walked = np.zeros(len(lines))
        share = self.shares.at(effect, x, actions)
        lengths = impact_lengths(self.beam, effect, senses[0], x)
        return Live(lines, senses, actions, self.beam.supports, walked, share, *lengths)

    def companion(
        self, x: Floats, sense: int, dead: Permanent, hogs: Bools, greatest: bool
    ) -> Companion:
        actions = self.beam.moment_actions(x, NEGATIVE)
        lines, sign = self._felt(self.beam.moment_lines(x)), np.where(hogs, -1.0, 1.0)
        asked = np.where(hogs, NEGATIVE, POSITIVE), np.where(hogs, actions, Action.MOMENT)
        with unrecorded():  # it could be mistaken for the shear's
            share = self.shares.at("moment", x, actions)
        walked = sign * self._pedestrian(lines, sign, "kip-ft")
        if greatest:
            return Companion(lines, dead, walked, share, asked, moves_vehicle=False)
        return Companion(lines, dead, walked, share, None, moves_vehicle=True)

    def _felt(self, lines: Piecewise, on_supports: bool = False) -> Piecewise:
        if not self.points:
            return lines
        points = np.array(self.points)
        ordinates = lines.at(points[:, None])
        if not on_supports:  # what lands on a support does not bend or shear the beam
            ordinates[self.beam.on_support(points)] = 0.0
        if not self.loaded_ends:
            ordinates[[0, -1]] = 0.0
        return Piecewise.through(points, ordinates)

    def _pedestrian(self, lines: Piecewise, sign: Floats | float, unit: str) -> Floats:
        """The size of their effect of one sign."""
        if not self.pedestrians:
            return np.zeros(len(lines))
        area = lines.times(sign).positive_part().area()
        effect = self.pedestrians * area
        with about(topic="dead loads", load="pedestrians"):
            words = "Area of the influence line, where pedestrians are adverse"
            line(words, "A_PL", area, f"{unit}/klf", "influence line")
            klf = Link(self.pedestrians, "dead loads", "Pedestrians", "klf", (), "pedestrians")
            words, clause = "Effect of pedestrians", "LRFD 3.6.1.6"
            return line(words, "PL = w * A_PL", effect, unit, clause, w=klf, A_PL=area)
