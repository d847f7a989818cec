"""Places a vehicle for shear and moment together, where moment weakens a beam in shear.

The greatest shear may come with little moment, and nearly the same shear with far more. The shear
line is tilted by the moment line, ever further and both ways, and the vehicle is placed on each.
"""

import numpy as np

from loadrate.analysis.arrays import SIGNS, Floats, Ints
from loadrate.analysis.effects import Effects
from loadrate.analysis.piecewise import NOISE
from loadrate.rating.interaction import placed_for_both
from loadrate.structures.checks import Checks

# The moment line's greatest ordinate over the shear line's. The first only breaks ties.
TILTS = np.array([1e-4, 0.15, 0.5, 2.0])


def tilted(checks: Checks, check: Ints, first: Effects, impact: Floats) -> tuple[Ints, Effects]:
    """More placings for the pairs that `first` has, and whose each is."""
    assert checks.companion is not None
    used, line = np.unique(check, return_inverse=True)
    shears, moments = checks.lines.take(used), checks.companion.lines.take(used)
    # [sagging or hogging, line]
    reach = np.maximum(SIGNS[:, None, None, None] * moments.outline()[1], 0.0).max(axis=(1, 2))
    height = np.abs(shears.outline()[1]).max(axis=(0, 1))
    tilt, side, which = np.nonzero(np.broadcast_to(reach > NOISE, (len(TILTS), *reach.shape)))
    sign = SIGNS[checks.senses[0]]
    worth = -sign * SIGNS[side] * TILTS[tilt] * height[which] / reach[side, which]
    pairs, line = np.nonzero(line[:, None] == which)
    own, other = shears.take(which), moments.take(which)
    return pairs, placed_for_both(first, pairs, line, own, other, worth, impact)
