"""The lengths of a beam that impact depends on. A hinge ends a span, as a support does."""

import numpy as np

from loadrate.analysis.arrays import POSITIVE, Floats
from loadrate.analysis.beam import BESIDE, Beam, kept_for_any_stiffness


@kept_for_any_stiffness
def impact_lengths(beam: Beam, effect: str, sense: int, x: Floats) -> tuple[Floats, Floats]:
    """The L of the impact formula (Standard 3.8.2.2), and the span that each point is in.

    A cantilever takes the greatest impact, so its L is zero. A support takes its shorter span.
    """
    if effect in ("bearing", "reaction"):
        sides = (
            beam.part_ends(np.clip(x + step, BESIDE, beam.length - BESIDE))
            for step in (-BESIDE, BESIDE)
        )
        shorter = np.min([end - start for start, end in sides], axis=0)
        return shorter, shorter
    start, end = beam.part_ends(x)
    if effect == "shear":
        length = end - x if sense == POSITIVE else x - start
    elif sense == POSITIVE:
        length = end - start
    else:
        pier = beam.piers[np.abs(x - beam.piers[:, None]).argmin(axis=0)]
        joint = beam.joints.searchsorted(pier)
        length = (beam.joints[joint + 1] - beam.joints[joint - 1]) / 2
        length[(pier == beam.supports[0]) | (pier == beam.supports[-1])] = 0.0
    if len(beam.span_ends) > len(beam.supports):
        length = np.where((x < beam.supports[0]) | (x > beam.supports[-1]), 0.0, length)
    return length, end - start
