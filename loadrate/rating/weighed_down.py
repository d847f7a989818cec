"""Tells, with no rating, that a beam is too heavy for any load to lift it off a support."""

import numpy as np

from loadrate.analysis.arrays import NEGATIVE, Floats
from loadrate.analysis.keeping import kept
from loadrate.rating.lineup import Lineup
from loadrate.structures.checks import CheckedMember
from loadrate.structures.loading import Along


def is_weighed_down(member: CheckedMember, lineup: Lineup) -> bool:
    """True only if it is, even with the greatest share and impact, and the least dead load."""
    girder = member.girder
    if girder is None or lineup.has_own_shares or lineup.has_other_lanes:
        return False
    loading, beam = girder.loading, girder.beam
    if not (type(loading) is Along and loading.keeps_lines) or loading.pedestrians:
        return False
    weights = girder.dead.reactions(np.arange(len(beam.supports)))
    if not weights or np.count_nonzero((table := np.array(list(weights.values()))) < 0):
        return False
    least = np.array([_least_factor(lineup, kind) for kind, _ in weights]) @ table
    factors, impacts = _live(lineup)
    asked = beam.reaction_lines(), beam.supports, NEGATIVE, beam.reaction_actions()
    lifting = factors * lineup.models.traffic(0.0).ceilings(*asked, lineup.own, impacts)
    return bool((least > loading.shares.greatest * lifting).all())


@kept
def _live(lineup: Lineup) -> Floats:
    """[the load factor or the most impact, case, 1]"""
    impacts = {id(case.impact): case.impact for case in lineup.cases}
    most = {key: max([it.fraction, *it.by_material.values()]) for key, it in impacts.items()}
    found = [(c.live_factor * c.load_modifier, most[id(c.impact)]) for c in lineup.cases]
    return np.array(found).T[..., None]


@kept
def _least_factor(lineup: Lineup, kind: str) -> float:
    return min(min(case.dead_factors.of(kind)) for case in lineup.kinds)
