"""From a cut to the numbers that the code's equations for flexure take."""

from math import sqrt

from loadrate.capacity.steel_flexure import Bending, hybrid_factor, modular_ratio
from loadrate.structures.sections.base import Slab
from loadrate.structures.sections.steel.bending_working import Found, Working, write_taken
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.layers import Elastic, Layer, elastic, plastic
from loadrate.working import about, is_recording

_WORSE_IF_LARGER = {
    "deck_distance",
    "plastic_depth",
    "web_ratio",
    "plastic_share",
    "compressed_share",
    "web_area_ratio",
    "flange_ratio",
}
_WORST = [max if name in _WORSE_IF_LARGER else min for name in Bending._fields]
_SLIVER = 1e-3  # in


class BentCut:
    """A cut under one sign of moment, ready for a deck of any width."""

    def __init__(self, cut: Cut, sagging: bool) -> None:
        cases = cut.with_fewer_losses() if cut.has_loss else {cut: ""}
        self._cases = [(_Steel(case, sagging), without) for case, without in cases.items()]

    def bending(self, slab: Slab | None, width: float, where: str = "") -> Bending:
        """Each number at its worst, with or without each plate's loss.

        Losing metal can improve a ratio, as when a thinner tension flange leaves less web in
        compression. No such gain is counted, so that a loss cannot lift a section into a better
        class.
        """
        cases = []
        for steel, without in self._cases:
            variant = f"{where}, {without}" if where and without else where or without
            with about(topic="section", variant=variant):
                cases.append(steel.bending(slab, width))
        if len(cases) == 1:
            return cases[0]
        found = Bending(*(worst(values) for worst, *values in zip(_WORST, *cases, strict=True)))
        if is_recording():
            with about(topic="section", variant=where):
                write_taken("No gain from a loss is counted", cases[-1], found, "loadrate's rule")
        return found


def concrete(cut: Cut, slab: Slab, width: float) -> Layer:
    """The haunch lifts the deck, but its own concrete is not counted."""
    underside = max(cut.top.face + slab.haunch, cut.top.outside)
    return Layer(
        underside, underside + slab.thickness, width * slab.thickness, 0.85 * slab.fc, False
    )


def _deck(
    cut: Cut, sagging: bool, slab: Slab | None, width: float
) -> tuple[Layer | None, float, float]:
    """What acts with the steel, with compression upward; its modular ratio; and its strength."""
    if slab and cut.composite and sagging:
        return concrete(cut, slab, width), modular_ratio(slab.fc), slab.fc
    if slab and cut.composite and cut.bars:
        level = concrete(cut, slab, width).high - cut.bars.depth
        return Layer(-level, _SLIVER - level, cut.bars.area, cut.bars.fy), 1.0, cut.bars.fy
    return None, 1.0, 0.0


class _Steel:
    """What owes nothing to the deck is found first. The compression flange is on top."""

    def __init__(self, upright: Cut, sagging: bool) -> None:
        self._upright, self._sagging = upright, sagging
        self._cut = cut = upright if sagging else upright.flipped()
        web, pushed, pulled = cut.web, cut.top, cut.bottom
        self._fibres, self._toe = (pushed.fibre, pulled.fibre), pushed.toe
        layers = cut.layers()
        self._gross = elastic(layers)
        self._net = elastic(cut.layers(net_bottom=True)) if pushed.leg else None
        self._plastic = cut.layers(plastic=True) if cut.shape else layers
        self._flanges = [(f.fy, f.area, f.weak_inertia) for f in (pushed, pulled)]
        cubes = fourths = 0.0
        for b, t in pushed.plates() + pulled.plates():
            cubes, fourths = cubes + b * t**3, fourths + t**4
        self._torsion = (cubes + web.width * web.left**3) / 3
        self._lrfd_torsion = self._torsion - 0.21 * fourths  # Eq. A6.3.3-9

    def bending(self, slab: Slab | None, width: float) -> Bending:
        cut, sagging, torsion = self._cut, self._sagging, self._torsion
        deck, ratio, deck_strength = _deck(self._upright, sagging, slab, width)
        web, pushed, pulled = cut.web, cut.top, cut.bottom
        (top, bottom), clear, thickness = self._fibres, cut.clear_depth, web.left
        (pushed_fy, area, inertia), (pulled_fy, pulled_area, pulled_inertia) = self._flanges
        depth, riveted = top + bottom, bool(pushed.leg)

        gross = _by_stage(self._gross, deck, ratio, sagging)
        net = _by_stage(self._net, deck, ratio, sagging) if self._net else gross
        # A flange at or beyond the neutral axis is given a little stress, rather than relief.
        least = depth / 100
        compression = [stage.inertia / max(top - stage.centroid, least) for stage in gross]
        tension = [stage.inertia / max(bottom + stage.centroid, least) for stage in net]
        bare, _, live = gross
        above = self._web_above(live.centroid, clear)
        # In composite sagging, the bare beam has the most web in compression.
        compressed = self._web_above(bare.centroid, clear) if sagging else above
        axis, plastic_moment = (
            (live.centroid, 0.0)
            if riveted
            else plastic([*self._plastic, deck] if deck else self._plastic)
        )
        between_flanges = depth - (pushed.plate.thickness + pulled.plate.thickness) / 2
        restraint = min(max(4 / sqrt(clear / thickness), 0.35), 0.76)  # Eq. A6.3.2-6
        deck_edge = (deck.high if sagging else deck.low) if deck else 0.0
        b = Bending(
            compression_fy=pushed_fy,
            tension_fy=pulled_fy,
            web_fy=web.fy,
            hybrid=min(
                hybrid_factor(above * thickness, area, web.fy, pushed_fy),
                hybrid_factor((clear - above) * thickness, pulled_area, web.fy, pulled_fy),
            ),
            compression_bare=compression[0],
            compression_long=compression[1],
            compression_live=compression[2],
            tension_bare=tension[0],
            tension_long=tension[1],
            tension_live=tension[2],
            deck_inertia=ratio * live.inertia,
            deck_distance=max(abs(deck_edge - live.centroid), _SLIVER),
            deck_strength=deck_strength,
            with_concrete=deck is not None and sagging,
            with_bars=deck is not None and not sagging,
            riveted=riveted,
            plastic_moment=plastic_moment,
            plastic_depth=(deck_edge - axis) / (deck_edge + bottom) if deck and sagging else 0.0,
            web_ratio=clear / thickness,
            plastic_share=self._web_above(axis, clear) / clear,
            compressed_share=compressed / clear,
            web_area_ratio=2 * compressed * thickness / area,
            flange_ratio=pushed.plate.width / pushed.plate.left,
            flange_restraint=0.76 if cut.shape and not web.lost else restraint,
            inertia_ratio=inertia / pulled_inertia,
            effective_radius=sqrt(inertia / (area + compressed * thickness / 3)),
            flange_radius=sqrt(inertia / area),
            weak_radius=sqrt((inertia + pulled_inertia) / bare.area),
            torsion=self._lrfd_torsion / (compression[2] * between_flanges),
            standard_torsion=torsion * inertia / compression[2] ** 2,
            warping=inertia * depth / compression[2],
            flange_area_per_depth=area / depth,
        )
        if is_recording():
            torsions = torsion, self._lrfd_torsion
            found = Found(deck, ratio, gross, net, axis, above, *torsions, between_flanges)
            Working(self._upright, sagging, b, found).write(slab, width)
        return b

    def _web_above(self, axis: float, clear: float) -> float:
        return min(max(self._toe - axis, _SLIVER), clear)


def _by_stage(
    bare: Elastic, deck: Layer | None, ratio: float, sagging: bool
) -> tuple[Elastic, Elastic, Elastic]:
    if deck is None:
        return bare, bare, bare
    live = bare.plus(deck, ratio)
    return bare, bare.plus(deck, 3 * ratio) if sagging else live, live
