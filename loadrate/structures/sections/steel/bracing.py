"""How far a compression flange runs between braces."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from loadrate.inputs.problems import Gathering, refuse
from loadrate.inputs.sections.steel import SteelSection
from loadrate.structures.ranges import SLACK
from loadrate.structures.sections.base import Setting
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.ranges import ByRange, edges_of, placed
from loadrate.structures.sections.steel.stretches import Stretches


class Unbraced(NamedTuple):
    length: float  # ft
    moment_gradient: float
    stretches: Sequence[int]  # those that the length may run through


class Bracing:
    def __init__(self, section: SteelSection, setting: Setting) -> None:
        place, beam = setting.place.at("section"), setting.beam
        self._section, self._notes = section, setting.notes
        with Gathering() as gathering:
            with gathering.attempt():
                self._gradients = ByRange('"cb"', placed(section.cb, place.at("cb")), beam.length)
            refuse(
                place.at("braces", n).problem(
                    f"{x:g} is past the end of the member. Keep it within 0 to {beam.length:g} ft."
                )
                for n, x in enumerate(section.braces)
                if x > beam.length + SLACK
            )
        self._length, self._supports = beam.length, beam.supports.tolist()
        self._braces = edges_of([*self._supports, *section.braces], beam.length)
        self._is_given = bool("braces" in section.model_fields_set or section.brace_spacing)

    def edges(self, sagging: bool, stretches: Stretches) -> list[float]:
        """Between which neither the cut nor the compression flange's bracing changes."""
        if all(self._is_held(sagging, cut) for cut in stretches.distinct):
            return edges_of([*stretches.edges, *self._supports], self._length)
        changes = [*stretches.edges, *self._braces, *self._gradients.ends]
        if spacing := self._section.brace_spacing:
            changes += [x + reach for x in stretches.edges[1:-1] for reach in (-spacing, spacing)]
        return edges_of(changes, self._length)

    def _is_held(self, sagging: bool, cut: Cut) -> bool:
        if sagging:
            return cut.composite or self._section.top_flange_braced
        return self._section.bottom_flange_braced

    def at(self, x: float, here: int, sagging: bool, stretches: Stretches) -> Unbraced | None:
        """`here` is the stretch at x. None if nothing is known to brace the flange."""
        if self._is_held(sagging, stretches.cuts[here]):
            return Unbraced(0.0, 1.0, range(here, here + 1))
        if not self._is_given:
            return None
        after = bisect_left(self._braces, x)
        start, end = self._braces[after - 1], self._braces[after]
        length = end - start
        if spacing := self._section.brace_spacing:
            # The braces may stand anywhere, so the length may reach a whole spacing either way.
            start, end, length = (
                max(start, x - spacing),
                min(end, x + spacing),
                min(length, spacing),
            )
        if not self._supports[0] < x < self._supports[-1]:
            self._notes.append(
                "a cantilever's unbraced length ends at its tip, as if braced there."
            )
        gradient = self._gradients.at(x)
        if not gradient:
            self._notes.append('lateral-torsional buckling takes Cb = 1 where "cb" is not given.')
        within = stretches.between(start, end)
        return Unbraced(round(length, 6), gradient.value if gradient else 1.0, within)
