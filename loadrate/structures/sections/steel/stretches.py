"""A steel beam as stretches over which its cut does not change."""

from bisect import bisect_left
from collections.abc import Sequence

from loadrate.inputs.problems import Gathering
from loadrate.structures.sections.steel.cut import Cut
from loadrate.structures.sections.steel.losses import Losses
from loadrate.structures.sections.steel.plans import Plans
from loadrate.structures.sections.steel.ranges import edges_of, middles, numbered


class Stretches:
    def __init__(self, plans: Plans, losses: Losses, length: float) -> None:
        self.edges = edges_of([*plans.changes, *losses.changes], length)
        self.cuts: list[Cut] = []
        with Gathering() as gathering:
            for x in middles(self.edges):
                with gathering.attempt():
                    self.cuts.append(losses.from_cut(plans.cut(x), x))
        # Cuts that are alike have one number, so that they are worked out once.
        self.distinct, self.numbers = numbered(self.cuts)

    def index(self, x: float) -> int:
        return bisect_left(self.edges, x, 1, len(self.cuts)) - 1

    def at(self, x: float) -> Cut:
        return self.cuts[self.index(x)]

    def between(self, start: float, end: float) -> Sequence[int]:
        """The stretches that reach into a part of the beam."""
        return range(self.index(start + 1e-5), self.index(end - 1e-5) + 1)
