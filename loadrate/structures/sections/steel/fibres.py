"""A steel beam's stress limits, as moments on the section that carries live load."""

from collections.abc import Sequence
from math import inf

import numpy as np

from loadrate.analysis.arrays import Floats, Ints
from loadrate.capacity.steel_flexure import Bending, ByFibre
from loadrate.inputs.model import Stage
from loadrate.structures.checks import Limit
from loadrate.structures.sections.steel.interaction import INTERACTION
from loadrate.working import about, derive, is_recording

_SAGGING = ("bottom flange", "top flange", "deck concrete")
_HOGGING = ("top flange", "bottom flange", "deck bars")
_DECK = 2
_ON_BARE, _LASTING = 3, 6  # where each stage's weights start in the table, after the capacities


class Fibres:
    """The tension flange, the compression flange and the deck of each of some sections."""

    def __init__(
        self,
        sagging: bool,
        sections: Sequence[Bending],
        stresses: Sequence[ByFibre],
        because: str = "",
    ) -> None:
        rows, staged = [], False
        for b, stress in zip(sections, stresses, strict=True):
            pulled, pushed = b.tension_live, b.compression_live
            capacities = (
                stress.tension * pulled / 12,
                stress.compression * pushed / 12,
                stress.deck * b.deck_modulus / 12,
            )
            on_bare = pulled / b.tension_bare, pushed / b.compression_bare, 0.0
            lasting = pulled / b.tension_long, pushed / b.compression_long
            rows.append(capacities + on_bare + lasting)
            staged = staged or bool(b.with_concrete or b.with_bars)
        columns = list(zip(*rows, strict=True))
        self._table, self._staged = np.array(columns), staged
        names = _SAGGING if sagging else _HOGGING
        self._limited = [(n, name) for n, name in enumerate(names) if min(columns[n]) < inf]
        if is_recording():
            for (n, _), limit in zip(self._limited, self.limits(np.array([0])), strict=True):
                _write(limit, ("Ft", "Fc", "Fd")[n], ("St", "Sc", "S_deck")[n], because)

    def limits(self, sections: Ints) -> list[Limit]:
        """At the sections with these numbers."""
        if not self._limited:
            return []
        table, found = self._table.take(sections, 1), []
        for n, name in self._limited:
            weights: dict[Stage, Floats] = {}
            if n == _DECK:
                weights = {"bare": table[_ON_BARE + n]}
            elif self._staged:
                weights = {"bare": table[_ON_BARE + n], "composite": table[_LASTING + n]}
            found.append(Limit(name, table[n], weights))
        return found


def _write(limit: Limit, stress: str, modulus: str, because: str) -> None:
    clause = "elastic bending"
    words = f"Stress limit of the {limit.name}, as a moment on the section for live load"
    equation = f"R = {stress} * {modulus} / 12"
    derive(words, equation, limit.capacity, "kip-ft", clause, because=because)
    with about(topic="section", limit=(limit.name, INTERACTION)):
        for stage, weight in limit.weights.items():
            words = f"Stress from a moment of the {stage} stage, over that from a live one"
            ending = "bare" if stage == "bare" else "long"
            formula = "0" if modulus == "S_deck" else f"{modulus} / {modulus}_{ending}"
            derive(words, f"k_{stage} = {formula}", weight, "", clause)
