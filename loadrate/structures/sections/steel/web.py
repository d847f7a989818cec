"""The shear strength of a steel beam's web, panel by panel."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.capacity import steel_shear
from loadrate.capacity.steel_shear import Panel
from loadrate.inputs.model import Stage
from loadrate.inputs.sections.steel import SteelSection
from loadrate.structures.checks import Limit, Resistance
from loadrate.structures.ranges import SLACK
from loadrate.structures.sections.base import DeadEffects, Limits, Setting, both_levels
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.flexure import Flexure
from loadrate.structures.sections.steel.interaction import INTERACTION, with_moment, write_bending
from loadrate.structures.sections.steel.ranges import ByRange, edges_of, middles, numbered, placed
from loadrate.structures.sections.steel.sizes import flange_area, write_sizes
from loadrate.structures.sections.steel.stretches import Stretches
from loadrate.working import about, decide, derive, is_recording
from loadrate.working.phrases import GIVEN

_STAGES: tuple[Stage, ...] = ("bare", "composite")


class _Strengths(NamedTuple):
    """Of each stretch of web."""

    keys: Sequence[Resistance]
    whole: Floats
    buckling: Floats  # without the tension field
    meets_moment: bool


class Web:
    def __init__(self, section: SteelSection, stretches: Stretches, setting: Setting) -> None:
        beam, place = setting.beam, setting.place.at("section", "stiffeners")
        self._notes, self._stretches = setting.notes, stretches
        self._stiffeners = ByRange('"stiffeners"', placed(section.stiffeners, place), beam.length)
        # Nothing anchors a tension field at an end of the beam, an end support or a hinge.
        supports = beam.supports.tolist()
        ends = {0.0, beam.length, supports[0], supports[-1], *beam.hinges.tolist()}
        self._end_panels = [
            (x - self._spacing(x - 2 * SLACK) / 12, x + self._spacing(x + 2 * SLACK) / 12)
            for x in ends
            if section.stiffeners
        ]
        changes = [x for panel in self._end_panels for x in panel]
        self.edges = edges_of([*stretches.edges, *self._stiffeners.ends, *changes], beam.length)
        self._inner = np.array(self.edges[1:-1])
        # Flanges change more often than webs do, and bear on these only by their strength.
        plates = [(cut.web, cut.clear_depth, _is_hybrid(cut)) for cut in stretches.distinct]
        alike, each = {}, []
        for x in middles(self.edges):
            stretch = stretches.index(x)
            cut = stretches.cuts[stretch]
            panel = self._panel(cut, x)
            each.append(key := (plates[stretches.numbers[stretch]], panel))
            alike[key] = cut, panel
        distinct, order = alike.values(), numbered(each)[1]
        self._strengths = []
        for method in setting.methods:
            levels = both_levels(method, "strength")
            for keys in (levels[:1], levels[1:]) if method == "asr" else (levels,):
                found = [_strengths(*web, method, keys[0].level) for web in distinct]
                whole, buckling = np.array([[found[n][side] for n in order] for side in (0, 1)])
                leans = method != "lrfr" and any(without < full for full, without in found)
                self._strengths.append(_Strengths(keys, whole, buckling, leans))
                if method == "lrfr":
                    self._lrfd_buckling = buckling
        self._with_moment = [key for s in self._strengths if s.meets_moment for key in s.keys]
        self.meets_moment = bool(self._with_moment)
        if any(panel for _, panel in distinct):
            self._notes.append("transverse stiffeners are taken to be stiff and strong enough.")
        elif not section.stiffeners and section.web:
            self._notes.append('the web is taken as unstiffened. Give "stiffeners" if it has any.')

    def limits(self, x: Floats, dead: DeadEffects, flexures: Sequence[Flexure | None]) -> Limits:
        """`flexures` are those of sagging and of hogging."""
        if is_recording():
            for key in (key for strengths in self._strengths for key in strengths.keys):
                with about(method=key.method, level=key.level):
                    self.write(x[0], key)
        by_sign = [
            self._bending(flexure, sagging, x, dead) if flexure and self.meets_moment else {}
            for flexure, sagging in zip(flexures, (True, False), strict=True)
        ]
        here, found = self._inner.searchsorted(x), {}
        for keys, whole, buckling, meets_moment in self._strengths:
            limits = [Limit("web", whole[here])]
            if meets_moment and any(bending := [each.get(keys[0], ()) for each in by_sign]):
                moments = {stage: dead.moment(x, stage, keys[0].method) for stage in _STAGES}
                limits.append(with_moment(limits[0].capacity, buckling[here], moments, bending))
            for key in keys:
                found[key] = limits
        return found

    def lrfd_buckling(self, x: Floats) -> Floats:
        """With no tension field, as before the deck has set (LRFD 6.10.3.3)."""
        return np.asarray(self._lrfd_buckling[self._inner.searchsorted(x)])

    def write(self, x: float, key: Resistance) -> None:
        """Works out the panel at x again, to be recorded."""
        middle = middles(self.edges)[self._inner.searchsorted(x)]
        cut = self._stretches.at(middle)
        with about(topic="section"):
            write_sizes(cut)
            panel = self._panel(cut, middle)
        _strengths(cut, panel, key.method, key.level)

    def _bending(self, flexure: Flexure, sagging: bool, x: Floats, dead: DeadEffects) -> Limits:
        found = flexure.limits(x, dead, self._with_moment)
        for key in self._with_moment if is_recording() else ():
            with about(method=key.method, level=key.level):
                for limit in found.get(key, ()):
                    write_bending(sagging, limit)
        return found

    def _spacing(self, x: float) -> float:
        stiffeners = self._stiffeners.at(x)
        return stiffeners.spacing if stiffeners else 0.0

    def _panel(self, cut: Cut, x: float) -> Panel | None:
        if not (aspect := self._spacing(x) / cut.clear_depth):
            decide("Has the web transverse stiffeners here", "panel", False, GIVEN, "")
            return None
        at_end = any(start < x < end for start, end in self._end_panels)
        stiffened = steel_shear.is_stiffened(aspect, at_end)
        if is_recording():
            derive("Spacing of the transverse stiffeners", "do", self._spacing(x), "in", GIVEN)
            derive("Aspect ratio of the panel", "a = do / Dw", aspect, "", "geometry")
            words = (
                "an end panel, with no tension field and a <= 1.5"
                if at_end
                else "an interior panel, with a <= 3"
            )
            decide(
                f"Stiffened as {words}", "panel", stiffened, "LRFD 6.10.9, Standard 10.48.8.3", "a"
            )
        if not stiffened:
            self._notes.append(
                "stiffeners over 3 web depths apart, or 1.5 in an end panel, are not counted."
            )
            return None
        # The web as built: thinning it must not make its flanges seem large enough.
        web_area = cut.clear_depth * cut.web.thickness
        flanges = cut.top.area + cut.bottom.area
        small = 2 * web_area > 2.5 * flanges
        if is_recording():
            areas = f"{flange_area(cut.top, 'top')} + {flange_area(cut.bottom, 'bot')}"
            equation = f"Aw_Af = 2 * Dw * {'tw_0' if cut.web.lost else 'tw'} / ({areas})"
            words, clause = "Web's area over the flanges' mean", "LRFD 6.10.9.3.2"
            derive(words, equation, 2 * web_area / flanges, "", clause)
            decide("Are the flanges small, with Aw_Af > 2.5", "small", small, clause, "Aw_Af")
        return Panel(aspect, not at_end, small)


def _is_hybrid(cut: Cut) -> bool:
    return cut.web.fy < max(cut.top.fy, cut.bottom.fy)


def _strength(cut: Cut, panel: Panel | None, method: str, level: str) -> float:
    web = (cut.web.fy, cut.clear_depth, cut.web.left)
    if method == "lrfr":
        return steel_shear.lrfd_shear(*web, panel)
    if panel and _is_hybrid(cut):
        panel = panel._replace(tension_field=False)
        words = "A web weaker than its flanges has no tension field"
        derive(words, "panel", 1.0, "", "Standard 10.40.2.1, 10.53.1.4", because="panel Fyw")
    if method == "lfr":
        return steel_shear.load_factor_shear(*web, panel)
    return steel_shear.allowable_shear(*web, level, panel)


def _strengths(cut: Cut, panel: Panel | None, method: str, level: str) -> list[float]:
    """With any tension field, and without."""
    buckling = _strength(cut, panel and panel._replace(tension_field=False), method, level)
    with about(limit=INTERACTION):
        words = "Shear strength without the tension field"
        derive(words, "V_cr = Vn", buckling, "kip", "Standard 10.48.8.1")
    anchored = panel and panel.tension_field
    return [_strength(cut, panel, method, level) if anchored else buckling, buckling]
