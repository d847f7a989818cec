"""A steel beam's section along its length."""

from collections.abc import Sequence

from loadrate.analysis.arrays import Floats
from loadrate.distribution.framing import Profile
from loadrate.inputs.model import Stage
from loadrate.inputs.sections.steel import SteelLoss, SteelSection
from loadrate.structures.ranges import Steps
from loadrate.structures.sections.base import (
    BeamSection,
    DeadEffects,
    Limits,
    Setting,
    kept_unless_recording,
)
from loadrate.structures.sections.steel import cautions, piers
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.flexure import Flexure
from loadrate.structures.sections.steel.steelwork import Steelwork
from loadrate.working import at_one_place, unrecorded


class SteelBeam(BeamSection):
    def __init__(
        self, section: SteelSection, losses: Sequence[SteelLoss], setting: Setting
    ) -> None:
        self._setting = setting
        with unrecorded():  # each part works out again the one place that is to be recorded
            self._build(section, losses, setting)

    def _build(self, section: SteelSection, losses: Sequence[SteelLoss], setting: Setting) -> None:
        notes = setting.notes
        steel = setting.once("steelwork", lambda: Steelwork(section, losses, setting))
        self._fatigue, self._web, self._bearings = steel.fatigue, steel.web, steel.bearings
        self._sagging = steel.sagging.under(setting.slab)
        self._hogging = steel.hogging
        self._flexure = self._both_signs(bool(section.composite))
        signs = [cells for cells in (self._sagging, self._hogging) if cells]
        if section.redistribution:
            self.redistribution = piers.redistribution(self._hogging, setting)

        self._built, self.breaks = steel.built, steel.breaks
        self.staged = bool(section.composite)
        self.shear_meets_greatest_moment = self._web.meets_moment
        self.varying = frozenset(["moment"] * self.staged + ["shear"] * self._web.meets_moment)
        if self._web.meets_moment and not all(cells.braced for cells in signs):
            notes.append("with no bracing given, moment and shear are not rated together.")
        points = {"bearing": self._bearings.points, "moment_range": self._fatigue.points}
        self.points = {effect: places for effect, places in points.items() if places}
        notes += cautions.on_composite_action(section, setting)
        notes += [note for cells in signs for note in cautions.on_proportions(cells, setting)]
        notes[:] = dict.fromkeys(notes)

    def as_built(self) -> list[tuple[float, Cut]]:
        """Where each stretch ends, and its steel."""
        return list(zip(self._built.edges[1:], self._built.cuts, strict=True))

    def weight(self) -> Steps:
        return self._built.weight()

    def stiffness(self, stage: Stage | None) -> Steps:
        return self._built.stiffness(stage, self._setting.slab)

    def profile(self) -> Profile:
        return self._built.profile()

    def limits(self, effect: str, x: Floats, dead: DeadEffects) -> Limits:
        with at_one_place(x):
            return self._limits(effect, x, dead)

    def _limits(self, effect: str, x: Floats, dead: DeadEffects) -> Limits:
        if effect == "shear":
            return self._shear_limits(x, dead)
        if effect == "bearing":
            return self._bearings.limits(x)
        if effect == "moment_range":
            return self._fatigue.limits(x, dead, self._sagging, self._hogging)
        return self._flexure[effect].limits(x, dead) if effect in self._flexure else {}

    @kept_unless_recording  # both signs of shear ask
    def _shear_limits(self, x: Floats, dead: DeadEffects) -> Limits:
        flexures = self._flexure["moment"], self._flexure.get("negative_moment")
        return self._web.limits(x, dead, flexures)

    def why_unrated(self, effect: str) -> str:
        if effect not in ("moment", "negative_moment"):
            return super().why_unrated(effect)
        flange = "top" if effect == "moment" else "bottom"
        return (
            f'nothing braces the {flange} flange. Give "brace_spacing" or "braces", or write '
            f'"{flange}_flange_braced: true" if it is held all along'
        )

    def _both_signs(self, composite: bool) -> dict[str, Flexure]:
        setting, sagging, hogging = self._setting, self._sagging, self._hogging
        if hogging is None:
            return {"moment": Flexure(sagging, setting, None)}
        compact = None
        if composite and "lfr" in setting.methods:
            compact = setting.once(
                "piers", lambda: piers.beside_compact_piers(sagging, hogging, setting.beam)
            )
            if not all(compact):
                setting.notes.append(
                    "in LFR, sagging stops at first yield beside a non-compact pier section."
                )
        return {
            "moment": Flexure(sagging, setting, compact),
            "negative_moment": setting.once("hogging", lambda: Flexure(hogging, setting, None)),
        }
