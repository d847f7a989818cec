"""The limits on one sign of moment along a steel beam."""

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.capacity import steel_flexure_lrfd as lrfd
from loadrate.capacity import steel_flexure_standard as standard
from loadrate.capacity.steel_flexure import Bending, ByFibre
from loadrate.capacity.steel_service import service_stresses
from loadrate.inputs.model import Method
from loadrate.structures.checks import LEVELS, Limit, Resistance
from loadrate.structures.sections.base import DeadEffects, Limits, Setting, both_levels
from loadrate.structures.sections.steel.cells import Cells
from loadrate.structures.sections.steel.fibres import Fibres
from loadrate.structures.sections.steel.ranges import numbered
from loadrate.structures.sections.steel.whole_section import WholeSection
from loadrate.working import about, decide, is_recording, unrecorded

_UNLIMITED = ByFibre(np.inf, np.inf, np.inf)


class _Found(NamedTuple):
    keys: Sequence[Resistance]
    fibres: Fibres
    whole: WholeSection | None = None


class Flexure:
    """A section that may pass first yield is held to a moment, and any other to its stresses."""

    def __init__(
        self, cells: Cells, setting: Setting, beside_compact_piers: Sequence[bool] | None
    ) -> None:
        self._cells, self._setting = cells, setting
        self._beside_compact_piers = beside_compact_piers
        # Cells with one section, and alike in their piers, are worked out as one.
        piers: Sequence[bool | None] = beside_compact_piers or [None] * len(cells.kinds)
        distinct, numbers = numbered(zip(cells.kinds, piers, strict=True))
        self._numbers = np.array(numbers)
        allowable, others = [], []
        for method in setting.methods:
            of_kind = cells.distinct(method)
            sections = [of_kind[kind] for kind, _ in distinct]
            if method != "asr":
                others.append(self._service(method, sections))
            if cells.braced and method == "asr":
                allowable += [self._allowable(level, sections) for level in LEVELS]
            elif cells.braced:
                with about(kind="strength"):
                    others.append(self._strength(method, sections, [at for _, at in distinct]))
        self._found = allowable + others

    def limits(self, x: Floats, dead: DeadEffects, only: Container[Resistance] = ()) -> Limits:
        """With `only`, others may be left out."""
        if not is_recording():
            return self._limits(x, dead, only)
        # What was found for all the cells at once is found again for this one, to be recorded.
        compact = self._beside_compact_piers
        compact = None if compact is None else [compact[self._cells.index(x)[0]]]
        for method in self._setting.methods:
            setting = replace(self._setting, methods=[method], notes=[])
            with about(method=method):
                Flexure(self._cells.alone(x[0]), setting, compact)._limits(x, dead, only)
        with unrecorded():
            return self._limits(x, dead, only)

    def _limits(self, x: Floats, dead: DeadEffects, only: Container[Resistance]) -> Limits:
        here = self._numbers[self._cells.index(x)]
        found: dict[Resistance, Sequence[Limit]] = {}
        for keys, fibres, whole in self._found:
            if only and keys[0] not in only:
                continue
            limits = fibres.limits(here)
            if whole:
                limits.insert(0, Limit("whole section", whole.capacity(x, here, dead)))
            for key in keys:
                found[key] = limits
        return found

    def _service(self, method: Method, sections: Sequence[Bending]) -> _Found:
        with about(kind="service"):
            stresses = [service_stresses(b, method) for b in sections]
            fibres = Fibres(self._cells.sagging, sections, stresses)
        return _Found(both_levels(method, "service"), fibres)

    def _allowable(self, level: str, sections: Sequence[Bending]) -> _Found:
        with about(level=level):
            stresses = [standard.allowable_stresses(b, level) for b in sections]
            fibres = Fibres(self._cells.sagging, sections, stresses)
        return _Found([Resistance("asr", "strength", level)], fibres)

    def _strength(
        self, method: Method, sections: Sequence[Bending], piers: Sequence[bool | None]
    ) -> _Found:
        code, sagging = lrfd if method == "lrfr" else standard, self._cells.sagging
        stresses = [code.stresses(b) for b in sections]
        plastic = [
            code.passes_yield(b) and self._may_pass_yield(method, b, compact)
            for b, compact in zip(sections, piers, strict=True)
        ]
        elastic = [_UNLIMITED if passes else s for s, passes in zip(stresses, plastic, strict=True)]
        fibres, whole = Fibres(sagging, sections, elastic, "plastic"), None
        if any(plastic):
            continuous = self._setting.beam.hogs
            whole = WholeSection(method, sagging, continuous, sections, stresses, plastic)
        return _Found(both_levels(method, "strength"), fibres, whole)

    def _may_pass_yield(self, method: Method, b: Bending, compact_piers: bool | None) -> bool:
        """What the codes ask of the bridge, once a section is fit for it."""
        if method == "lfr" and b.with_concrete and compact_piers is not None:
            words = "Are the sections over this span's piers compact too"
            return decide(words, "plastic", compact_piers, "Standard 10.50.1.1.2", "plastic")
        if method == "lrfr" and not b.with_concrete:
            words = "Is the skew at most 20 degrees, as Appendix A6 also asks"
            return decide(words, "plastic", self._may_use_appendix(), "LRFD 6.10.6.2.3", "plastic")
        return True

    def _may_use_appendix(self) -> bool:
        """LRFD 6.10.6.2.3."""
        if (self._setting.skew or 0.0) > lrfd.GREATEST_APPENDIX_SKEW:
            self._setting.notes.append(
                f"past {lrfd.GREATEST_APPENDIX_SKEW} degrees of skew, LRFR stops at first yield "
                "except in composite sagging."
            )
            return False
        self._setting.notes.append(
            "LRFD Appendix A6 is used, which takes the skew as at most "
            f"{lrfd.GREATEST_APPENDIX_SKEW} degrees and the diaphragms as not staggered."
        )
        return True
