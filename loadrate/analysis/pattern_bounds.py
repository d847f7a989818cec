"""Quick upper bounds on whole patterns: their trains, lane loads and riders put together."""

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, cast

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.analysis.beam_lines import BeamLines
from loadrate.analysis.convoys import ConvoyFleet
from loadrate.analysis.fleet import Fleet
from loadrate.analysis.flexibility import Shapes
from loadrate.analysis.keeping import answers_of, key_of
from loadrate.analysis.loads import BENDING, EVERY_ACTION, Action, Pattern
from loadrate.analysis.patches import PatchFleet
from loadrate.analysis.piecewise import Copies, Piecewise
from loadrate.analysis.tops import Tops, Triangles, tops, tops_together, triangles

LINES_AT_ONCE = 250  # more would not stay in cache
_BENDING, _HOGGING = BENDING.value, Action.NEGATIVE_MOMENT.value


class Bounded(NamedTuple):
    """Some lines, and how they are loaded."""

    lines: Piecewise
    spans: int
    sense: int
    actions: Ints
    lane_weight: Floats | float = 1.0


class PatternBounds:
    """Its tables are [the whole effect and then the part that takes impact, pattern, line].

    Where no pattern has a lane load the two are the same, and there is only one.
    """

    def __init__(
        self, patterns: Sequence[Pattern], train_of: Ints, fleet: Fleet | PatchFleet | ConvoyFleet
    ) -> None:
        self._fleet, self._actions = fleet, np.array([[int(p.actions)] for p in patterns])
        self._always_apply = all(p.actions == EVERY_ACTION for p in patterns)
        trains = np.array([[p.factor] for p in patterns]) * (
            train_of[:, None] == np.arange(len(fleet.trains))
        )
        lane = np.array([(p.lane, p.rider_moment, p.rider_shear) for p in patterns])
        dynamic = lane * np.array([[p.lane_impact] for p in patterns])
        self._any_lane = bool(lane.any())
        # How much each pattern has of each train and, if any has, of a lane load and its riders.
        self._makeup = np.array(
            [np.hstack([trains, lane]), np.hstack([trains, dynamic])]
            if self._any_lane
            else [trains]
        )

    def of(self, asked: Bounded) -> Floats:
        """The lines keep the answer."""
        lines = asked.lines.original if isinstance(asked.lines, Copies) else asked.lines
        known, key = answers_of(lines), self._key(asked)
        if key not in known:
            shapes = triangles(lines, asked.sense) if isinstance(self._fleet, Fleet) else None
            shapes_above = shapes or tops(lines, asked.spans, asked.sense)
            known[key] = self._under(shapes_above, asked.actions, asked.lane_weight)
        found: Floats = known[key]
        return found

    def prepare(self, every: Iterable[Bounded]) -> None:
        """Works out at once those that are on beams of the same shapes, which is quicker."""
        batches: dict[Shapes, list[Bounded]] = {}
        for asked in every:
            lines = asked.lines
            if isinstance(lines, BeamLines) and self._key(asked) not in answers_of(lines):
                batch = batches.setdefault(lines.reactions.shapes, [])
                batch.append(asked)
                if sum([len(each.actions) for each in batch]) > LINES_AT_ONCE:
                    self._together(batches.pop(lines.reactions.shapes))
        for batch in batches.values():
            self._together(batch)

    def _together(self, batch: Sequence[Bounded]) -> None:
        senses = [(cast(BeamLines, asked.lines), asked.sense) for asked in batch]
        found = self._under(
            tops_together(senses[0][0].reactions.shapes, senses, batch[0].spans),
            np.concatenate([asked.actions for asked in batch]),
            np.concatenate([np.zeros(len(asked.actions)) + asked.lane_weight for asked in batch]),
        )
        for asked in batch:
            count = len(asked.actions)
            answers_of(asked.lines)[self._key(asked)] = found[..., :count].copy()
            found = found[..., count:]

    def _key(self, asked: Bounded) -> Hashable:
        return self, asked.spans, asked.sense, key_of(asked.actions), key_of(asked.lane_weight)

    def _under(
        self, shapes: Tops | Triangles, actions: Ints, lane_weight: Floats | float
    ) -> Floats:
        if isinstance(shapes, Tops):
            parts = self._fleet.ceilings(shapes)
        else:
            assert isinstance(self._fleet, Fleet)
            parts = self._fleet.under_triangles(shapes)
        if len(shapes.peaks) < len(actions):  # one line stands for them all
            parts = parts.repeat(len(actions), axis=1)
        if self._any_lane:
            peaks, lane = shapes.peaks, np.empty((3, len(actions)))
            bending = peaks * (actions & _BENDING != 0)
            lane[0], lane[1] = shapes.areas, bending + peaks * (actions & _HOGGING != 0)
            lane[2] = peaks - bending
            parts = np.concatenate([parts, lane * lane_weight])
        found = self._makeup @ parts
        if not self._always_apply:
            found *= self._actions & actions != 0
        return np.asarray(found)
