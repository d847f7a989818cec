"""How far a compression flange runs between braces."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from loadrate.inputs.problems import Gathering, refuse
from loadrate.inputs.sections.steel import SteelSection
from loadrate.structures.ranges import SLACK
from loadrate.structures.sections.base import Setting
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
        supports = beam.supports.tolist()
        self._length, self._supported = beam.length, (supports[0], supports[-1])
        self._braces = edges_of([*supports, *section.braces], beam.length)
        self._is_given = bool("braces" in section.model_fields_set or section.brace_spacing)

    def edges(self, stretches: Stretches) -> list[float]:
        """Between which neither the cut nor the bracing changes."""
        changes = [*stretches.edges, *self._braces, *self._gradients.ends]
        if spacing := self._section.brace_spacing:
            changes += [x + reach for x in stretches.edges[1:-1] for reach in (-spacing, spacing)]
        return edges_of(changes, self._length)

    def at(self, x: float, here: int, sagging: bool, stretches: Stretches) -> Unbraced | None:
        """`here` is the stretch at x. None if nothing is known to brace the flange."""
        section = self._section
        held_on_top = section.top_flange_braced or stretches.cuts[here].composite
        if held_on_top if sagging else section.bottom_flange_braced:
            return Unbraced(0.0, 1.0, range(here, here + 1))
        if not self._is_given:
            return None
        after = bisect_left(self._braces, x)
        start, end = self._braces[after - 1], self._braces[after]
        length = end - start
        if spacing := section.brace_spacing:
            # The braces may stand anywhere, so the length may reach a whole spacing either way.
            start, end, length = (
                max(start, x - spacing),
                min(end, x + spacing),
                min(length, spacing),
            )
        if not self._supported[0] < x < self._supported[1]:
            self._notes.append(
                "a cantilever's unbraced length ends at its tip, as if braced there."
            )
        gradient = self._gradients.at(x)
        if not gradient:
            self._notes.append('lateral-torsional buckling takes Cb = 1 where "cb" is not given.')
        within = stretches.between(start, end)
        return Unbraced(round(length, 6), gradient.value if gradient else 1.0, within)
