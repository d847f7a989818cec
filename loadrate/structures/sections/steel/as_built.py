"""A steel beam's weight and stiffness, which no loss changes."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from operator import mul
from typing import TypeVar

import numpy as np

from loadrate.capacity.steel_flexure import ELASTIC_MODULUS, modular_ratio
from loadrate.distribution.framing import Profile
from loadrate.inputs.model import Stage
from loadrate.inputs.spec_plans import MaterialRules
from loadrate.structures.ranges import Steps
from loadrate.structures.sections.base import Slab, kept_unless_recording
from loadrate.structures.sections.steel import sizes, sums
from loadrate.structures.sections.steel.bending import concrete
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.layers import Elastic, elastic
from loadrate.structures.sections.steel.ranges import numbered
from loadrate.structures.sections.steel.sizes import TABLES
from loadrate.working import Link, about, derive, is_recording, line
from loadrate.working.phrases import GEOMETRY

T = TypeVar("T")
_PROFILE = (
    ("Depth of the beam", "d_beam", "in"),
    ("Width of the top flange", "b_top", "in"),
    ("Area of the steel", "A_s", "in^2"),
    ("Moment of inertia of the steel", "I_s", "in^4"),
    ("From the top flange down to the centroid", "y_beam", "in"),
)


class AsBuilt:
    def __init__(self, edges: Sequence[float], cuts: Sequence[Cut], rules: MaterialRules) -> None:
        self.edges, self.cuts, self._rules = edges, cuts, rules
        distinct, self._numbers = numbered(cuts)
        self._distinct = [(cut, _bare(cut)) for cut in distinct]

    @kept_unless_recording
    def weight(self) -> Steps:
        pcf = self._rules.unit_weights["steel"]
        density = pcf / 144_000  # klf per square inch
        with about(topic="section"):
            derive("Unit weight of steel", "w_steel", pcf, "pcf", "agency spec")

        def of(cut: Cut, bare: Elastic) -> float:
            tabulated = cut.shape.weight / 1000 - density * cut.shape.area if cut.shape else 0.0
            klf = density * bare.area + tabulated
            if is_recording():
                formula = "w_steel * A_s / 144000"
                if shape := cut.shape:
                    derive(f"Weight of {shape.name}", "w_x", shape.weight, "plf", TABLES)
                    covers = bool(cut.top.covers or cut.bottom.covers)
                    formula = "w_x / 1000" + " + w_steel * (A_s - A_x) / 144000" * covers
                derive("Weight of the beam", f"w_beam = {formula}", klf, "klf", GEOMETRY)
            return klf

        return Steps(tuple(self.edges[1:]), tuple(self._each(of)))

    def stiffness(self, stage: Stage | None, slab: Slab | None) -> Steps:
        """Where it is composite, the deck counts in hogging too (LRFD 6.10.1.5)."""

        def of(cut: Cut, bare: Elastic) -> float:
            if stage == "bare" or not (slab and cut.composite):
                return bare.inertia
            ratio = modular_ratio(slab.fc) * (3 if stage else 1)
            found = bare.plus(deck := concrete(cut, slab, slab.width), ratio)
            if is_recording():
                part = sizes.write_deck(cut, slab, slab.width, True)
                sums.write_composite("s", part, deck, ratio, found, bool(stage))
            return found.inertia

        return Steps(tuple(self.edges[1:]), tuple(self._each(of)))

    @kept_unless_recording
    def profile(self) -> Profile:
        def of(cut: Cut, bare: Elastic) -> tuple[float, ...]:
            depth = cut.top.face + cut.bottom.outside
            found = (
                depth,
                cut.top.plate.width,
                bare.area,
                bare.inertia,
                cut.top.face - bare.centroid,
            )
            if is_recording():
                top = sizes.face(cut, "top")
                formula = "d" if cut.shape or cut.top.leg else "t_top + Dw + t_bot"
                formula += "".join(f" + t_bot{n + 1}" for n in range(len(cut.bottom.covers)))
                derive(_PROFILE[0][0], f"d_beam = {formula}", depth, "in", GEOMETRY)
                derive(_PROFILE[4][0], f"y_beam = {top} - y_s", found[4], "in", GEOMETRY)
            return found

        each = self._each(of)
        shares = [(end - start) / self.edges[-1] for start, end in pairwise(self.edges)]
        mean = [sum(map(mul, shares, values)) for values in zip(*each, strict=True)]
        if is_recording():
            for cut in self.cuts:  # last, or a link by value could find the bottom flange's
                with about(topic="section", variant=self._where(cut)):
                    sizes.write_width(cut, cut.top, "top")
            self._write_means(each, mean)
        depth, width, area, inertia, centroid_depth = mean
        return Profile("steel_i", depth, width, area, inertia, centroid_depth, ELASTIC_MODULUS)

    def _each(self, of: Callable[[Cut, Elastic], T]) -> list[T]:
        """For each stretch, from its cut and that cut's bare section."""
        if is_recording():
            found = [self._written(of, cut, bare) for cut, bare in self._distinct]
        else:
            found = [of(cut, bare) for cut, bare in self._distinct]
        return [found[n] for n in self._numbers]

    def _written(self, of: Callable[[Cut, Elastic], T], cut: Cut, bare: Elastic) -> T:
        with about(topic="section", variant=self._where(cut)):
            sizes.write_sizes(cut)
            sums.write_steel(cut, True, bare, own="I_x")
            return of(cut, bare)

    def _where(self, cut: Cut) -> str:
        reaches: list[list[float]] = []
        for own, (start, end) in zip(self.cuts, pairwise(self.edges), strict=True):
            if own == cut and reaches and reaches[-1][1] == start:
                reaches[-1][1] = end
            elif own == cut:
                reaches.append([start, end])
        listed = " and ".join(f"{start:g} to {end:g}" for start, end in reaches)
        return f"from {listed} ft" if len(self._distinct) > 1 else ""

    def _write_means(self, each: Sequence[Sequence[float]], means: Sequence[float]) -> None:
        for (words, symbol, unit), values, mean in zip(
            _PROFILE, np.transpose(each), means, strict=True
        ):
            lengths: dict[float, float] = {}
            for value, length in zip(values, np.diff(self.edges), strict=True):
                lengths[value] = lengths.get(value, 0.0) + length
            if len(lengths) == 1:
                continue
            with about(topic="section", variant=""):
                terms = {
                    f"X{n}": Link(value, "section", words, unit) for n, value in enumerate(lengths)
                }
                total = " + ".join(f"{size:g} * X{n}" for n, size in enumerate(lengths.values()))
                equation = f"{symbol}_mean = ({total}) / {self.edges[-1]:g}"
                line(f"{words}, as a mean by length", equation, mean, unit, GEOMETRY, True, **terms)


def _bare(cut: Cut) -> Elastic:
    """With a rolled shape's tabulated inertia, which rounding parts from its tabulated modulus."""
    found, shape = elastic(cut.layers()), cut.shape
    if shape is None:
        return found
    rounding = shape.inertia - shape.section_modulus * shape.depth / 2
    return found._replace(inertia=found.inertia + rounding)
