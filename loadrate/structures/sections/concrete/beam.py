"""A reinforced concrete member's capacities along its length."""

from collections.abc import Iterator, Sequence

import numpy as np

from loadrate.analysis.arrays import Floats
from loadrate.distribution.framing import Profile
from loadrate.inputs.model import Stage
from loadrate.inputs.problems import Gathering, Problem, refuse
from loadrate.inputs.sections.base import Loss
from loadrate.inputs.sections.concrete import ConcreteLoss, ConcreteSection
from loadrate.structures.ranges import Steps, off_the_member
from loadrate.structures.sections.base import (
    BeamSection,
    DeadEffects,
    Limits,
    Setting,
    kept_unless_recording,
)
from loadrate.structures.sections.concrete.anchorage import distinct
from loadrate.structures.sections.concrete.bars import BarLayers, BarLoss
from loadrate.structures.sections.concrete.bending import bending_limits
from loadrate.structures.sections.concrete.shapes import concrete_shape
from loadrate.structures.sections.concrete.shear import least_shear_depth, shear_limits
from loadrate.structures.sections.concrete.stirrups import StirrupRanges
from loadrate.working import Ledger, about, at_one_place, is_recording, line, unrecorded
from loadrate.working.phrases import BY_YEAR, GIVEN, source


class Prismatic(BeamSection):
    """Concrete of one outline from end to end, whose stiffness is that of the gross section."""

    def __init__(self, losses: Sequence[Loss], setting: Setting) -> None:
        self._setting = setting
        refuse(
            problem
            for number, loss in enumerate(losses)
            for problem in off_the_member(
                loss, setting.beam.length, setting.place.at("losses", number)
            )
        )

    def stiffness(self, stage: Stage | None) -> Steps:
        return Steps((self._setting.beam.length,), (1.0,))

    def _klf(self, area: float) -> float:
        pcf = self._setting.rules.unit_weights["concrete"]
        klf = area / 144 * pcf / 1000
        if is_recording():
            with about(topic="section"):
                sheet = Ledger(A=area)
                sheet.put("Unit weight of concrete", "rho", pcf / 1000, "kcf", "agency's spec")
                sheet.put("Weight of the section", "w_g = A / 144 * rho", klf, "klf", "LRFD 3.5.1")
        return klf

    def _write_yield(self, fy: float, given: float | None, stirrups: float | None) -> None:
        with about(topic="section"):
            line("Yield stress of the stirrups", "fy", stirrups or 0.0, "ksi", GIVEN)
            line("Yield stress of the bars", "fy", fy, "ksi", source(given, BY_YEAR))


class ConcreteBeam(Prismatic):
    def __init__(
        self, section: ConcreteSection, losses: Sequence[ConcreteLoss], setting: Setting
    ) -> None:
        place, is_slab = setting.place.at("section"), setting.member_type == "slab"
        with Gathering() as gathering:
            with gathering.attempt():
                super().__init__(losses, setting)
            with gathering.attempt():
                fy = setting.strength(section.fy, "rebar_fy", place.at("fy"))
                self._write_yield(fy, section.fy, section.stirrup_fy)
            cast_with = setting.slab.fc if setting.slab and section.shape == "tee" else None
            self._fc = setting.strength(section.fc or cast_with, "concrete_fc", place.at("fc"))
            self._shape = concrete_shape(section, self._fc, setting)
        if cast_with and not section.fc:
            setting.notes.append(f"the stem takes the deck's f'c, {cast_with:g} ksi.")

        outline = next(iter(self._shape.outlines.values()))
        self._stirrups = None
        with Gathering() as gathering:
            with gathering.attempt():
                lost = list(_bar_losses(losses, setting))
                self._bars = BarLayers(section.bars, lost, outline, fy, setting, place.at("bars"))
            if not is_slab:
                self._stirrups = StirrupRanges(
                    section.stirrups,
                    [(loss, loss.stirrups_percent) for loss in losses],
                    section.depth,
                    section.stirrup_fy or fy,
                    setting,
                )

        with unrecorded():
            refuse(self._bare_ends())
            self.shear_offset = self._critical_distance()

        breaks = [*self._bars.breaks, *(self._stirrups.breaks if self._stirrups else ())]
        self.breaks = distinct(breaks, setting.beam.length)
        # The general method's capacity follows the moment, and so is never level.
        varies = self._bars.ramps or "lrfr" in setting.methods
        self.varying = frozenset(
            ["moment", "negative_moment"] * self._bars.ramps + ["shear"] * (varies and not is_slab)
        )
        setting.notes.append("minimum reinforcement and crack control are not rated.")
        if self._bars.ramps and not is_slab:
            setting.notes.append("the bars' pull from shear is rated only by LRFR, at cut-offs.")

    def weight(self) -> Steps:
        return Steps((self._setting.beam.length,), (self._klf(self._shape.own_area),))

    def profile(self) -> Profile:
        return self._shape.profile

    def limits(self, effect: str, x: Floats, dead: DeadEffects) -> Limits:
        with at_one_place(x):
            return self._limits(effect, x)

    def _limits(self, effect: str, x: Floats) -> Limits:
        outlines = self._shape.outlines
        if effect == "moment" or (effect == "negative_moment" and self._bars.on_top.any()):
            return bending_limits(outlines, self._bars, x, hogging=effect != "moment")
        return self._shear_limits(x) if effect == "shear" else {}

    @kept_unless_recording  # both signs of shear ask
    def _shear_limits(self, x: Floats) -> Limits:
        if self._stirrups is None:
            return {}
        web = self._stirrups.web(x, self._shape.profile.width, self._fc)
        hogs = self._setting.beam.hogs
        return {
            resistance: limits
            for method, outline in self._shape.outlines.items()
            for resistance, limits in shear_limits(
                method, outline, web, self._bars, x, hogs
            ).items()
        }

    def why_unrated(self, effect: str) -> str:
        if effect == "shear":
            return "a slab that is rated for moment needs no shear check (South Dakota 2.8)"
        return 'there are no top bars. List them under "bars", with their depth from the top'

    def _bare_ends(self) -> Iterator[Problem]:
        """With no bars at an end support, the rating beside it would be zero."""
        beam = self._setting.beam
        ends = np.array([x for x in beam.supports.tolist() if x in (0.0, beam.length)])
        for x in ends[self._bars.areas(ends)[0] @ ~self._bars.on_top == 0]:
            yield self._setting.place.at("section", "bars").problem(
                f'no bottom bars reach the support at {x:g} ft. Leave out "from" and "to" for '
                'those that do, and measure "depth" from the top.'
            )

    def _critical_distance(self) -> float:
        """The least dv at any support, as built, from its centre and not from its face."""
        outline, beam = next(iter(self._shape.outlines.values())), self._setting.beam
        area = self._bars.areas(beam.supports)[:1]
        depths = [self._bars.depth, outline.depth - self._bars.depth][: 1 + beam.hogs]
        # With no end to the stress block, dv is 0.9 d or 0.72 h whatever the flange's width.
        return float(np.min([least_shear_depth(outline, d, area, 1e9) for d in depths])) / 12


def _bar_losses(losses: Sequence[ConcreteLoss], setting: Setting) -> Iterator[BarLoss]:
    places = [setting.place.at("losses", number) for number in range(len(losses))]
    refuse(
        place.at(key).problem('a slab is rated by the foot. Give its bars\' loss as a "percent".')
        for loss, place in zip(losses, places, strict=True)
        for key in ("bars", "stirrups_percent")
        if setting.member_type == "slab" and getattr(loss, key)
    )
    for loss, place in zip(losses, places, strict=True):
        if loss.percent:
            yield BarLoss(loss, loss.face == "top", 0, loss.percent, place.at("percent"))
    for loss, place in zip(losses, places, strict=True):
        if loss.bars:
            yield BarLoss(loss, loss.face == "top", loss.bars, 0.0, place.at("bars"))
