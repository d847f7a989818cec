"""All of a steel beam that does not depend on the width of its deck, for its girders to share."""

from collections.abc import Sequence

from loadrate.inputs.problems import Gathering
from loadrate.inputs.sections.steel import SteelLoss, SteelSection
from loadrate.structures.sections.base import Setting
from loadrate.structures.sections.steel.as_built import AsBuilt
from loadrate.structures.sections.steel.bearings import Bearings
from loadrate.structures.sections.steel.bracing import Bracing
from loadrate.structures.sections.steel.cells import Cells
from loadrate.structures.sections.steel.fatigue import Fatigue
from loadrate.structures.sections.steel.losses import Losses
from loadrate.structures.sections.steel.plans import Plans
from loadrate.structures.sections.steel.ranges import edges_of, middles
from loadrate.structures.sections.steel.stretches import Stretches
from loadrate.structures.sections.steel.web import Web


class Steelwork:
    def __init__(
        self, section: SteelSection, losses: Sequence[SteelLoss], setting: Setting
    ) -> None:
        beam = setting.beam
        with Gathering() as gathering:
            with gathering.attempt():
                bracing = Bracing(section, setting)
            with gathering.attempt():
                self.fatigue = Fatigue(section, setting)
            with Gathering() as plates:
                with plates.attempt():
                    plans = Plans(section, setting)
                lost = Losses(losses, setting)
            stretches = Stretches(plans, lost, beam.length)
            with gathering.attempt():
                self.web = Web(section, stretches, setting)
            self.bearings = Bearings(section, plans, stretches, lost, setting)

        self.sagging = Cells(True, stretches, bracing, setting)
        self.hogging = Cells(False, stretches, bracing, setting) if beam.hogs else None
        edges = edges_of(plans.changes, beam.length)
        whole = [cut.whole() for cut in stretches.distinct]
        cuts = [whole[stretches.numbers[stretches.index(x)]] for x in middles(edges)]
        self.built = AsBuilt(edges, cuts, setting.rules)
        changes = self.web.edges + self.sagging.edges + (self.hogging.edges if self.hogging else [])
        self.breaks = edges_of(changes, beam.length)[1:-1]
