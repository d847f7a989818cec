"""The steel that one cut across the beam meets. Inches and ksi; heights are from mid-web."""

from __future__ import annotations

from typing import NamedTuple

from loadrate.inputs.shapes import Shape
from loadrate.structures.sections.steel.layers import Layer


class Plate(NamedTuple):
    width: float  # a web's depth; of a pair of angles, both horizontal legs
    thickness: float
    fy: float
    lost: float = 0.0
    developed: bool = True  # false in a cover plate's terminal length

    @property
    def left(self) -> float:
        """The thickness that carries load."""
        return (self.thickness - self.lost) * self.developed


class Flange(NamedTuple):
    plate: Plate
    face: float  # from mid-web to the outside of the flange, under any cover plates
    leg: float = 0.0  # the vertical leg of its angles
    covers: tuple[Plate, ...] = ()  # from the inside out

    @property
    def toe(self) -> float:
        """From mid-web to where the web stands free."""
        return self.face - (self.leg or self.plate.thickness)

    @property
    def outside(self) -> float:
        return self.face + sum(cover.thickness for cover in self.covers)

    @property
    def fibre(self) -> float:
        """From mid-web to the farthest steel that carries load."""
        idle = 0.0
        for cover in reversed(self.covers):
            if cover.developed:
                break
            idle += cover.thickness
        return self.outside - idle

    @property
    def fy(self) -> float:
        return min(plate.fy for plate in (self.plate, *self.covers) if plate.developed)

    def plates(self) -> list[tuple[float, float]]:
        """The width and thickness of each that lies flat."""
        return [(plate.width, plate.left) for plate in (self.plate, *self.covers)]

    @property
    def area(self) -> float:
        legs = 2 * (self.leg - self.plate.thickness) * self.plate.left if self.leg else 0.0
        return legs + sum(width * thickness for width, thickness in self.plates())

    @property
    def weak_inertia(self) -> float:
        return sum(thickness * width**3 / 12 for width, thickness in self.plates())

    def as_built(self) -> Flange:
        covers = tuple(cover._replace(lost=0.0) for cover in self.covers)
        return self._replace(plate=self.plate._replace(lost=0.0), covers=covers)


class Holes(NamedTuple):
    """What rivet holes take from one flange."""

    width: float = 0.0  # of the horizontal legs and the cover plates
    height: float = 0.0  # of the vertical legs and the web


_NO_HOLES = Holes()


class Bars(NamedTuple):
    area: float
    depth: float  # below the top of the deck
    fy: float
    given: frozenset[str] = frozenset()  # the keys that the file has


class Cut(NamedTuple):
    web: Plate
    top: Flange
    bottom: Flange
    shape: Shape | None = None
    holes: Holes = _NO_HOLES
    composite: bool = False
    bars: Bars | None = None
    assumed_fy: float | None = None  # the default for the year built, if any plate takes it

    @property
    def clear_depth(self) -> float:
        return self.top.toe + self.bottom.toe

    @property
    def has_loss(self) -> bool:
        top, bottom = self.top, self.bottom
        plates = (self.web, top.plate, bottom.plate, *top.covers, *bottom.covers)
        return any(plate.lost for plate in plates)

    def flipped(self) -> Cut:
        return Cut(self.web, self.bottom, self.top, *self[3:])

    def as_built(self) -> Cut:
        if not self.has_loss:
            return self
        return self._replace(
            web=self.web._replace(lost=0.0), top=self.top.as_built(), bottom=self.bottom.as_built()
        )

    def whole(self) -> Cut:
        """As built, with its cover plates counted to their ends."""
        cut = self.as_built()
        if not (cut.top.covers or cut.bottom.covers):
            return cut
        top, bottom = (
            flange._replace(covers=tuple(c._replace(developed=True) for c in flange.covers))
            for flange in (cut.top, cut.bottom)
        )
        return cut._replace(top=top, bottom=bottom)

    def with_fewer_losses(self) -> dict[Cut, str]:
        """With each of its web and flanges as built or as found, and in words. This cut is last."""
        built, cases = self.as_built(), {self: ""}
        for key, name in ("web", "web"), ("top", "top flange"), ("bottom", "bottom flange"):
            if (whole := getattr(built, key)) != getattr(self, key):
                cases |= {
                    cut._replace(**{key: whole}): f"{words} and {name}"
                    if words
                    else f"with the {name}"
                    for cut, words in cases.items()
                }
        return {cut: words and f"{words} as built" for cut, words in reversed(cases.items())}

    def layers(self, plastic: bool = False, net_bottom: bool = False) -> list[Layer]:
        """A loss thins a plate about its middle, so nothing moves."""
        in_flanges, in_web = to_table(self.shape, plastic) if self.shape else (1.0, 1.0)
        web, holes = self.web, self.holes if net_bottom else _NO_HOLES
        return [
            Layer(-web.width / 2, web.width / 2, in_web * web.width * web.left, web.fy),
            *_flange_layers(self.top, in_flanges, _NO_HOLES, web),
            *map(Layer.flipped, _flange_layers(self.bottom, in_flanges, holes, web)),
        ]


def _flange_layers(flange: Flange, scale: float, holes: Holes, web: Plate) -> list[Layer]:
    plate, level = flange.plate, flange.face
    inside = level - plate.thickness
    taken = holes.width if flange.covers else 0.0
    layers = [Layer(inside, level, scale * (plate.width - taken) * plate.left, plate.fy)]
    if flange.leg:
        layers.append(Layer(flange.toe, inside, 2 * (inside - flange.toe) * plate.left, plate.fy))
    if holes.height:
        low = (flange.toe + inside - holes.height) / 2
        area = -holes.height * (2 * plate.left + web.left)
        layers.append(Layer(low, low + holes.height, area, plate.fy))
    for cover in flange.covers:
        area = (cover.width - taken) * cover.left
        layers.append(Layer(level, level + cover.thickness, area, cover.fy))
        level += cover.thickness
    return layers


def to_table(shape: Shape, plastic: bool) -> tuple[float, float]:
    """Factors on the flanges and the web that stand for fillets and tapers.

    With them, three plates have the table's area and its elastic or its plastic modulus.
    """
    depth, thickness = shape.web_depth, shape.flange_thickness
    flanges, web = 2 * shape.flange_width * thickness, depth * shape.web_thickness
    arm = (depth + thickness) / 2
    if plastic:
        wanted, of_flanges, of_web = shape.plastic_modulus, arm, depth / 4
    else:
        wanted = shape.section_modulus * shape.depth / 2
        of_flanges, of_web = arm**2 + thickness**2 / 12, depth**2 / 12
    in_flanges = (wanted - shape.area * of_web) / (of_flanges - of_web)
    return in_flanges / flanges, (shape.area - in_flanges) / web
