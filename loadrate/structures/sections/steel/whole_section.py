"""The moment capacity of steel sections that may pass first yield."""

from collections.abc import Sequence

import numpy as np

from loadrate.analysis.arrays import Bools, Floats, Ints
from loadrate.capacity import steel_flexure_lrfd as lrfd
from loadrate.capacity import steel_flexure_standard as standard
from loadrate.capacity.steel_flexure import (
    LIMITING,
    YIELDING,
    Bending,
    ByFibre,
    moments_at,
    staged_moduli,
    write_moments,
    yield_stresses,
)
from loadrate.inputs.model import Method
from loadrate.structures.sections.base import DeadEffects
from loadrate.working import Link, about, derive, is_recording


class WholeSection:
    def __init__(
        self,
        method: Method,
        sagging: bool,
        continuous: bool,
        sections: Sequence[Bending],
        stresses: Sequence[ByFibre],
        plastic: Sequence[bool],
    ) -> None:
        """Each section has its stress limits, and whether it may pass first yield."""
        self._method, self._continuous = method, continuous
        self._scale = 12 if sagging else -12
        rows = []
        for b, limits, passes in zip(sections, stresses, plastic, strict=True):
            bare, lasting, live = staged_moduli(b)
            rows.append((*yield_stresses(b), *limits, *bare, *lasting, *live, passes, *b))
        # One table, so that one call picks all that the places need.
        self._table = np.array(rows, dtype=float).T.copy()
        passing = [b for b, passes in zip(sections, plastic, strict=True) if passes]
        self._any_concrete = any(b.with_concrete for b in passing)
        self._all_concrete = all(b.with_concrete for b in passing)
        self._unstaged = None
        if not any(b.with_concrete or b.with_bars for b in passing):
            self._unstaged = self._moment(self._table, 0.0, 0.0)

    def capacity(self, x: Floats, sections: Ints, dead: DeadEffects) -> Floats:
        """Kip-ft at x, whose sections have these numbers."""
        if self._unstaged is not None:
            return self._unstaged[sections]
        method, scale = self._method, self._scale
        bare, lasting = dead.moment(x, "bare", method), dead.moment(x, "composite", method)
        if is_recording():
            _write_dead("MD1", "bare beam", bare, scale)
            _write_dead("MD2", "composite section", lasting, scale)
        return self._moment(self._table.take(sections, 1), scale * bare, scale * lasting)

    def _moment(self, table: Floats, bare: Floats | float, lasting: Floats | float) -> Floats:
        """Kip-ft, from the factored dead moments in kip-in."""
        # The rows are as listed above: five of `ByFibre`, the flag, and then a `Bending`.
        by_fibre = table[:15].reshape(5, 3, -1)
        stresses, moduli, plastic, b = by_fibre[:2], by_fibre[2:], table[15], Bending(*table[16:])
        moments, dead = moments_at(stresses, moduli, bare, lasting)
        if is_recording():
            write_moments(moments[0], dead, stresses[0], b, YIELDING)
        moment = self._strength(b, ByFibre(*moments[0]))
        # The better class is optional, so it never gives less than the stress limits would.
        elastic = np.minimum.reduce(moments[1])
        found = np.where(plastic, np.maximum(moment, elastic) / 12, np.inf)
        if is_recording():
            write_moments(moments[1], dead, stresses[1], b, LIMITING)
            self._write(found, elastic > moment * (1 + 1e-9), ByFibre(*moments[1]))
        return found

    def _strength(self, b: Bending, yielding: ByFibre) -> Floats:
        words, clause = "Strength of a compact section", "Standard 10.48.1"
        moment: Floats = derive(words, "Mn = Mp", b.plastic_moment, "kip-in", clause)
        if self._method == "lrfr" and not self._all_concrete:
            moment = lrfd.stocky_web_moment(b, yielding)
        if not self._any_concrete:
            return moment
        composite: Floats = (
            lrfd.composite_moment(b, yielding, self._continuous)
            if self._method == "lrfr"
            else standard.composite_moment(b, yielding)
        )
        return composite if self._all_concrete else np.where(b.with_concrete, composite, moment)

    def _write(self, capacity: Floats, by_stresses: Bools, limiting: ByFibre) -> None:
        words, formula = "Moment capacity, whose resistance factor is 1", "Mn"
        if by_stresses:
            words += ", and no less than the stress limits give"
            formula = f"max(Mn, min(Mec, Met{', Med' if np.isfinite(limiting.deck) else ''}))"
        clause = "LRFD 6.5.4.2" if self._method == "lrfr" else "Standard 10.48"
        with about(kind="strength"):
            derive(words, f"R = {formula} / 12", capacity, "kip-ft", clause, because="plastic")


def _write_dead(symbol: str, carrier: str, moment: Floats, scale: int) -> None:
    words = f"Factored dead load moment on the {carrier}"
    found = Link(moment, "dead loads", words, "kip-ft")
    equation, terms = (f"{symbol} = {scale} * M", {"M": found}) if moment else (symbol, {})
    derive(words, equation, scale * moment, "kip-in", "LRFD D6.2.2", True, "", **terms)
