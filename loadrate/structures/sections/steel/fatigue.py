"""The moment ranges that a steel beam's details can bear for ever (LRFD 6.6.1.2, MBE 7.2.4)."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.capacity.steel_service import FATIGUE_THRESHOLDS
from loadrate.inputs.problems import refuse
from loadrate.inputs.sections.steel import FatigueDetail, SteelSection
from loadrate.structures.checks import Limit
from loadrate.structures.ranges import SLACK
from loadrate.structures.sections.base import DeadEffects, Limits, Setting, at_both_levels
from loadrate.structures.sections.steel.cells import Cells
from loadrate.working import about, derive, is_recording, unrecorded


class Fatigue:
    def __init__(self, section: SteelSection, setting: Setting) -> None:
        length, place = setting.beam.length, setting.place.at("section", "fatigue_details")
        refuse(
            place.at(n, "at").problem(
                f"{x:g} is at or past an end of the member. Keep it between 0 and {length:g} ft."
            )
            for n, detail in enumerate(section.fatigue_details)
            for x in detail.at
            if not SLACK < x < length - SLACK
        )
        rated = "lrfr" in setting.methods
        self._details = [(x, d) for d in section.fatigue_details for x in d.at if rated]
        self.points = sorted({x for x, _ in self._details})
        if rated and not self.points:
            setting.notes.append('fatigue is not rated. Give "fatigue_details" if it has any.')
        elif section.fatigue_details and not rated:
            setting.notes.append("fatigue details are rated by LRFR alone, so not here.")
        elif rated and section.composite and setting.beam.hogs:
            setting.notes.append(
                "for fatigue, the deck is taken as cracked only where dead load hogs."
            )

    def limits(self, x: Floats, dead: DeadEffects, sagging: Cells, hogging: Cells | None) -> Limits:
        if not self.points:
            return {}
        at = np.array([x for x, _ in self._details])
        on_top = np.array([detail.flange == "top" for _, detail in self._details])
        with unrecorded():
            moduli = _moduli(sagging, at, on_top)
            if hogging:
                cracked = np.minimum(moduli, _moduli(hogging, at, on_top))
                moduli = np.where(dead.moment(at) < 0, cracked, moduli)
        ranges = moduli * [FATIGUE_THRESHOLDS[detail.category] for _, detail in self._details] / 12
        capacity = np.where(np.abs(x[:, None] - at) <= SLACK, ranges, np.inf).min(axis=1)
        for n in np.flatnonzero(np.abs(x - at) <= SLACK) if is_recording() else ():
            with about(method="lrfr"):
                _write(*self._details[n], moduli[n], ranges[n], (hogging, sagging))
        return at_both_levels("lrfr", "fatigue", Limit("fatigue detail", capacity))


def _write(
    x: float, detail: FatigueDetail, modulus: float, capacity: float, signs: Sequence[Cells | None]
) -> None:
    """Works out each section that may count again, to be recorded."""
    for cells, side in product(filter(None, signs), (x - SLACK, x + SLACK)):
        b = cells.alone(side).at("lrfr", side)
        pushed = (detail.flange == "top") == cells.sagging
        symbol, own = ("Sc", b.compression_live) if pushed else ("St", b.tension_live)
        words = f"Section modulus at the {detail.flange} flange, the weaker on either side"
        derive(words, f"S_f = {symbol}", own, "in^3", "LRFD 6.6.1.2.1")
    threshold, clause = FATIGUE_THRESHOLDS[detail.category], "LRFD Table 6.6.1.2.5-3"
    derive(f"Fatigue threshold of category {detail.category}", "F_TH", threshold, "ksi", clause)
    words = "Moment range that the detail can bear for ever"
    derive(words, "R = F_TH * S_f / 12", capacity, "kip-ft", "MBE 7.2.4", S_f=modulus)


def _moduli(cells: Cells, x: Floats, on_top: Floats) -> Floats:
    """To the face of the flange, on the weaker side of any change of section."""
    b = cells.sections("lrfr", cells.index(np.stack([x - SLACK, x + SLACK])))
    either_side = np.where(on_top == cells.sagging, b.compression_live, b.tension_live)
    return np.asarray(np.min(either_side, axis=0))
