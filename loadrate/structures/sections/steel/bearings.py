"""The bearing stiffeners over a steel beam's supports."""

from functools import cache

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.capacity import steel_bearing
from loadrate.inputs.problems import Gathering, Place, refuse
from loadrate.inputs.sections.steel import BearingStiffeners, SteelSection
from loadrate.structures.checks import Limit
from loadrate.structures.ranges import SLACK, extent
from loadrate.structures.sections.base import Limits, Setting, both_levels
from loadrate.structures.sections.steel.cut import Cut, Plate
from loadrate.structures.sections.steel.losses import Losses
from loadrate.structures.sections.steel.plans import Plans
from loadrate.structures.sections.steel.sizes import write_fy, write_sizes, write_thickness
from loadrate.structures.sections.steel.stretches import Stretches
from loadrate.working import about, derive, is_recording
from loadrate.working.phrases import GEOMETRY, GIVEN

_USUAL_CLIP = 1.0  # in


class Bearings:
    def __init__(
        self,
        section: SteelSection,
        plans: Plans,
        stretches: Stretches,
        losses: Losses,
        setting: Setting,
    ) -> None:
        self._setting = setting
        stiffened = _by_support(section, setting)
        self.points = sorted(stiffened)
        self._keys = [key for method in setting.methods for key in both_levels(method, "strength")]
        strengths, rate = [], cache(self._rate)  # supports are mostly alike
        self._sides: list[tuple[BearingStiffeners, dict[tuple[Cut, Plate], None], Place]] = []
        with Gathering() as gathering:
            for x in self.points:
                given, place = stiffened[x]
                built = Plate(given.width, given.thickness, given.fy or plans.fy)
                with gathering.attempt():
                    sides = dict.fromkeys(
                        (stretches.at(side), losses.from_plate("bearing_stiffener", built, side))
                        for side in (x - SLACK, x + SLACK)
                    )
                    self._sides.append((given, sides, place))
                    either = [rate(given, *side, place) for side in sides]
                    strengths.append(np.min(either, axis=0) if len(either) > 1 else either[0])
            self._refuse_stray_losses(losses)
        self._strengths = np.array(strengths)  # [support, resistance, limit]
        if bare := [f"{x:g}" for x in setting.beam.supports.tolist() if x not in stiffened]:
            where = f"at {', '.join(bare)} ft" if stiffened else "over the supports"
            setting.notes.append(
                f'the web is not rated in bearing {where}. Give "bearing_stiffeners" if it has any.'
            )

    def limits(self, x: Floats) -> Limits:
        if not self.points:
            return {}
        supports = np.abs(x[:, None] - self.points).argmin(axis=1)
        here = self._strengths[supports]
        if is_recording():  # worked out again for this support alone
            given, sides, place = self._sides[supports[0]]
            for cut, plate in sides:
                self._rate(given, cut, plate, place)
        return {
            key: (Limit("stiffener ends", here[:, n, 0]), Limit("stiffener column", here[:, n, 1]))
            for n, key in enumerate(self._keys)
        }

    def _rate(
        self, given: BearingStiffeners, cut: Cut, plate: Plate, place: Place
    ) -> list[tuple[float, float]]:
        web, flange, notes = cut.web, cut.bottom, self._setting.notes
        clip = _USUAL_CLIP if given.clip is None else given.clip
        if given.clip is None:
            notes.append(f'bearing stiffeners are taken to have a {clip:g}-in "clip" at the web.')
        outstand = (flange.plate.width - (0.0 if flange.leg else web.thickness)) / 2
        if clip >= min(plate.width, outstand):
            raise place.at("clip").error(
                f'a clip of {clip:g} in leaves nothing on the flange. Check it and "width".'
            )
        if is_recording():
            _write_stiffener(given, cut, plate, clip, outstand)
        width = min(plate.width, steel_bearing.widest_stiffener(plate.left, plate.fy))
        if width < plate.width:
            notes.append("a bearing stiffener is slender, so only part of its width is counted.")
        thickness = given.pairs * plate.left
        fitted = 2 * thickness * max(min(width, outstand) - clip, 0.0)
        # Only a welded stiffener takes a strip of web with it (LRFD 6.10.11.2.4b).
        area = 2 * thickness * width + (0.0 if flange.leg else 18 * web.left**2)
        inertia = thickness * ((2 * width + web.left) ** 3 - web.left**3) / 12
        column, fy = (area, inertia, web.width, min(plate.fy, web.fy)), min(plate.fy, flange.fy)
        if is_recording():
            _write_column(cut, width, fitted, fy, *column)
        strengths = []
        for method, _, level in self._keys:
            with about(method=method, level=level):
                ends = steel_bearing.bearing_strength(fitted, fy, method, level)
                strengths.append((ends, steel_bearing.column_strength(*column, method, level)))
        return strengths

    def _refuse_stray_losses(self, losses: Losses) -> None:
        def reaches(start: float, end: float) -> bool:
            return any(start - SLACK < x < end + SLACK for x in self.points)

        refuse(
            place.problem('no bearing stiffener is in this range. Check "bearing_stiffeners".')
            for loss, place in losses.listed
            if loss.plate == "bearing_stiffener"
            and not reaches(*extent(loss, self._setting.beam.length))
        )


def _write_stiffener(
    given: BearingStiffeners, cut: Cut, plate: Plate, clip: float, outstand: float
) -> None:
    with about(topic="section"):
        write_sizes(cut)
        derive("Width of a bearing stiffener", "bp", plate.width, "in", GIVEN)
        write_thickness(plate, "a bearing stiffener", "tp_0", "tp")
        write_fy(cut, plate, "the stiffeners", "Fys")
        derive("Pairs of stiffeners", "pairs", given.pairs, "", GIVEN)
        derive("Clip at the web", "clip", clip, "in", "default" if given.clip is None else GIVEN)
        web = "tw_0" if cut.web.lost else "tw"
        equation = "b_out = " + ("b_bot / 2" if cut.bottom.leg else f"(b_bot - {web}) / 2")
        derive("Outstand of the bottom flange", equation, outstand, "in", GEOMETRY)


def _write_column(cut: Cut, width: float, fitted: float, fy: float, *column: float) -> None:
    area, inertia, height, least_fy = column
    clause, riveted = "LRFD 6.10.11.2.4b", bool(cut.bottom.leg)
    derive("Width of stiffener that counts", "bt = min(bp, b_max)", width, "in", "LRFD 6.10.11.2.2")
    equation = "Apn = 2 * pairs * tp * max(min(bt, b_out) - clip, 0)"
    derive("Area that bears on the flange", equation, fitted, "in^2", "LRFD 6.10.11.2.3")
    covers = (f", Fy_bot{n}" for n, cover in enumerate(cut.bottom.covers, 1) if cover.developed)
    equation = f"Fy_b = min(Fys, Fy_bot{''.join(covers)})"
    derive("Yield stress in bearing", equation, fy, "ksi", "LRFD 6.10.11.2.3")
    words = "Area of the column" + (", with no web" if riveted else ", with a strip of web")
    derive(
        words, "A_col = 2 * pairs * tp * bt" + " + 18 * tw**2" * (not riveted), area, "in^2", clause
    )
    equation = "I_col = pairs * tp * ((2 * bt + tw)**3 - tw**3) / 12"
    derive("Moment of inertia of the column", equation, inertia, "in^4", clause)
    derive("Height of the column", "Hw = Dw", height, "in", GEOMETRY, not riveted)
    derive("Yield stress of the column", "Fy_col = min(Fys, Fyw)", least_fy, "ksi", clause)


def _by_support(
    section: SteelSection, setting: Setting
) -> dict[float, tuple[BearingStiffeners, Place]]:
    supports = setting.beam.supports.tolist()
    found: dict[float, tuple[BearingStiffeners, Place]] = {}
    problems = []
    for n, given in enumerate(section.bearing_stiffeners):
        place = setting.place.at("section", "bearing_stiffeners", n)
        for x in given.at or supports:
            support = min(supports, key=lambda support: abs(support - x))
            if abs(support - x) > SLACK:
                listed = ", ".join(f"{support:g}" for support in supports)
                problems.append(place.at("at").problem(f"no support is at {x:g} ft. Use {listed}."))
            elif support in found:
                problems.append(
                    place.problem(f'the support at {x:g} ft has stiffeners already. Check "at".')
                )
            else:
                found[support] = given, place
    refuse(problems)
    return found
