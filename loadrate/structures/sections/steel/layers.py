"""Elastic and plastic properties of a stack of rectangles. Inches, kips and ksi."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Layer(NamedTuple):
    low: float
    high: float
    area: float  # negative for a hole
    strength: float
    takes_tension: bool = True

    def flipped(self) -> Layer:
        return Layer(-self.high, -self.low, self.area, self.strength, self.takes_tension)


class Elastic(NamedTuple):
    area: float
    centroid: float
    inertia: float

    def plus(self, layer: Layer, modular_ratio: float = 1.0) -> Elastic:
        added, middle = layer.area / modular_ratio, (layer.low + layer.high) / 2
        area, arm = self.area + added, middle - self.centroid
        own = (layer.high - layer.low) ** 2 / 12
        inertia = self.inertia + added * (own + arm**2 * self.area / area)
        return Elastic(area, self.centroid + arm * added / area, inertia)


def elastic(layers: Sequence[Layer]) -> Elastic:
    area = first = second = 0.0
    for low, high, size, _, _ in layers:
        area += size
        first += size * (low + high) / 2
        second += size * (low * low + low * high + high * high) / 3
    return Elastic(area, first / area, second - first**2 / area)


def plastic(layers: Sequence[Layer]) -> tuple[float, float]:
    """The height of the neutral axis and the moment, with compression above. No layers overlap."""
    # Lowering the axis through steel turns its tension into compression, so that counts twice.
    excess = sum([area * strength for _, _, area, strength, pulls in layers if pulls])
    for low, high, area, strength, takes_tension in sorted(layers, reverse=True):
        turned = area * strength * (1 + takes_tension)
        if turned >= excess:
            axis = high - (high - low) * excess / turned
            break
        excess -= turned
    moment = 0.0
    for low, high, area, strength, takes_tension in layers:
        force, middle = area * strength, (low + high) / 2
        if axis <= low:
            moment += force * (middle - axis)
        elif axis >= high:
            moment += force * (axis - middle) * takes_tension
        else:
            above, below = (high - axis) ** 2, (axis - low) ** 2
            moment += force / (high - low) * (above + below * takes_tension) / 2
    return axis, moment
