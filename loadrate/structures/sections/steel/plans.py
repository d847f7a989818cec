"""The beam as built: the cut at any place along it, with impossible geometry refused."""

from functools import cached_property
from typing import Any, TypeVar

from loadrate.inputs.layout import Range
from loadrate.inputs.problems import Gathering, Place, refuse
from loadrate.inputs.sections.steel import (
    Angles,
    CoverPlate,
    FlangePlate,
    Rivets,
    RolledShape,
    SteelSection,
)
from loadrate.inputs.shapes import find_shape
from loadrate.structures.ranges import SLACK, extent, off_the_member
from loadrate.structures.sections.base import Setting
from loadrate.structures.sections.steel.cut import Bars, Cut, Flange, Holes, Plate
from loadrate.structures.sections.steel.ranges import ByRange, placed

R = TypeVar("R", bound=Range)
_NOWHERE: ByRange[Any] = ByRange("", [], 0.0)


class Plans:
    def __init__(self, section: SteelSection, setting: Setting) -> None:
        self._section, self._setting = section, setting
        self._place = setting.place.at("section")
        self._length = setting.beam.length
        self.changes: list[float] = []
        shapes = placed(section.shapes, self._place.at("shapes"))
        if section.shape:
            whole = RolledShape.model_construct(shape=section.shape, edition=section.edition)
            shapes = [(whole, self._place)]
        self._gathering = Gathering()
        with self._gathering:
            self._shapes = self._ranges("the shape", shapes)
            self._web = self._listed("web", section.web)
            self._top = self._listed("top_flange", section.top_flange)
            self._bottom = self._listed("bottom_flange", section.bottom_flange)
            self._angles = self._listed("angles", section.angles)
            self._composite = self._listed("composite", section.composite, covering=False)
            self._bars = self._listed("deck_bars", section.deck_bars, covering=False)
            if section.cover_plates:
                with self._gathering.attempt():
                    self._check_cover_plates()
            if section.composite and not setting.slab:
                raise self._place.at("composite").error(
                    'composite strength needs a concrete deck. Describe one in "cross_section", '
                    'with its "deck_thickness".'
                )

    def cut(self, x: float) -> Cut:
        web, top, bottom, shape, holes = (self._rolled(x) or self._built_up(x))[:5]
        if self._section.cover_plates:
            top = top._replace(covers=self._covers("top", x))
            bottom = bottom._replace(covers=self._covers("bottom", x))
        composite, bars = self._composite.at(x) is not None, self._deck_bars(x)
        assumed_fy = None if self._section.fy else vars(self).get("fy")
        return Cut(web, top, bottom, shape, holes, composite, bars, assumed_fy)

    @cached_property
    def fy(self) -> float:
        """For any plate that has none of its own."""
        return self._setting.strength(self._section.fy, "steel_fy", self._place.at("fy"))

    def _listed(self, key: str, parts: tuple[R, ...], covering: bool = True) -> ByRange[R]:
        if not parts:
            return _NOWHERE
        return self._ranges(f'"{key}"', placed(parts, self._place.at(key)), covering)

    def _ranges(self, name: str, parts: list[tuple[R, Place]], covering: bool = True) -> ByRange[R]:
        with self._gathering.attempt():
            ranges = ByRange(name, parts, self._length, covering)
            self.changes += ranges.ends
            return ranges
        return _NOWHERE

    def _rolled(self, x: float) -> Cut | None:
        if not (found := self._shapes.placed(x)):
            return None
        given, place = found
        shape, note = find_shape(given.shape, given.edition, place)
        if note:
            self._setting.notes.append(note)
        fy = given.fy or self.fy
        flange = Flange(Plate(shape.flange_width, shape.flange_thickness, fy), shape.depth / 2)
        return Cut(Plate(shape.web_depth, shape.web_thickness, fy), flange, flange, shape)

    def _built_up(self, x: float) -> Cut:
        given, top, bottom = self._web.at(x), self._top.at(x), self._bottom.at(x)
        assert given
        web = Plate(given.depth, given.thickness, given.fy or self.fy)
        if angles := self._angles.placed(x):
            return self._riveted(web, *angles)
        assert top and bottom
        return Cut(
            web, self._welded("top_flange", top, web), self._welded("bottom_flange", bottom, web)
        )

    def _welded(self, key: str, given: FlangePlate, web: Plate) -> Flange:
        if given.width < 2 * max(given.thickness, web.thickness):
            place = self._place.at(key, getattr(self._section, key).index(given))
            raise place.error(
                'the flange is under twice as wide as it or the web is thick. Check "width".'
            )
        plate = Plate(given.width, given.thickness, given.fy or self.fy)
        return Flange(plate, web.width / 2 + given.thickness)

    def _riveted(self, web: Plate, angles: Angles, place: Place) -> Cut:
        rivets = self._section.rivets or Rivets()
        holes = Holes(rivets.hole * rivets.through_cover_plates, rivets.hole * rivets.through_web)
        depth, thickness = angles.back_to_back or web.width, angles.thickness
        widths = [2 * (angles.horizontal_leg - thickness)]
        widths += [cover.width for cover in self._section.cover_plates]
        problems = []
        if not 0 <= depth - web.width <= 2:
            problems.append(
                place.at("back_to_back").problem(
                    f"{depth:g} in does not fit the web. Give {web.width:g} to {web.width + 2:g}."
                )
            )
        if 2 * angles.vertical_leg >= web.width:
            problems.append(
                place.problem('the top and bottom angles meet. Check "vertical_leg" and the web.')
            )
        if holes.width >= min(widths) or holes.height >= angles.vertical_leg - thickness:
            problems.append(
                self._place.at("rivets").problem(
                    'the holes take a whole leg or cover plate. Check "rivets" and their sizes.'
                )
            )
        refuse(problems)
        if len(rivets.model_fields_set) < len(Rivets.model_fields):
            self._setting.notes.append(
                f"the tension flange is net of {rivets.hole:g}-in holes: {rivets.through_web} "
                f"through the web and {rivets.through_cover_plates} through any cover plates."
            )
        if not angles.back_to_back:
            self._setting.notes.append(
                'the angles are taken as flush with the web. Give "back_to_back" if they are not.'
            )
        plate = Plate(2 * angles.horizontal_leg, thickness, angles.fy or self.fy)
        flange = Flange(plate, depth / 2, angles.vertical_leg)
        return Cut(web, flange, flange, holes=holes)

    def _check_cover_plates(self) -> None:
        covers = placed(self._section.cover_plates, self._place.at("cover_plates"))
        refuse(p for cover, place in covers for p in off_the_member(cover, self._length, place))
        for cover, place in covers:
            start, end = self._developed(cover)
            self.changes += [*extent(cover, self._length), start, end]
            with self._gathering.attempt():
                if cover.width < 2 * cover.thickness:
                    raise place.error(
                        "the plate is under twice as wide as it is thick. Check both."
                    )
                if start >= end:
                    raise place.error(
                        'the plate is no longer than its two terminal lengths. Check "from", '
                        '"to" and "terminal_length".'
                    )
        if any(cover.terminal_length is None for cover, _ in covers):
            self._setting.notes.append(
                "a cover plate is not counted within twice its width of each end. "
                'Give "terminal_length" to change that.'
            )
        if not self._section.angles:  # only riveted plates are stacked
            for side in ("top", "bottom"):
                on_side = [entry for entry in covers if entry[0].flange in (side, "both")]
                self._ranges(f"the {side} cover plate", on_side, covering=False)

    def _developed(self, cover: CoverPlate) -> tuple[float, float]:
        """Within the terminal distances of Standard 10.13.4, for an end with no weld across it."""
        start, end = extent(cover, self._length)
        terminal = 2 * cover.width / 12 if cover.terminal_length is None else cover.terminal_length
        return start + terminal, end - terminal

    def _covers(self, side: str, x: float) -> tuple[Plate, ...]:
        plates = []
        for cover in self._section.cover_plates:
            start, end = extent(cover, self._length)
            if cover.flange in (side, "both") and start < x < end:
                first, last = self._developed(cover)
                fy = cover.fy or self.fy
                plates.append(Plate(cover.width, cover.thickness, fy, developed=first < x < last))
        return tuple(plates if self._section.angles else plates[:1])

    def _deck_bars(self, x: float) -> Bars | None:
        slab, found = self._setting.slab, self._bars.placed(x)
        if not (slab and found):
            return None
        bars, place = found
        if not any(self._composite.at(x + offset) for offset in (-SLACK, 0, SLACK)):
            self._setting.notes.append("deck bars are not counted where the beam is not composite.")
        if bars.depth is None:
            self._setting.notes.append("deck bars are taken at the middle of the deck's thickness.")
        elif bars.depth >= slab.thickness:
            raise place.at("depth").error(
                f"the bars are outside the {slab.thickness:g}-in deck. Measure from its top."
            )
        fy = self._setting.strength(bars.fy, "rebar_fy", place.at("fy"))
        return Bars(
            bars.area, bars.depth or slab.thickness / 2, fy, frozenset(bars.model_fields_set)
        )
