"""The codes' distribution formulas, as they apply to one member of a cross-section."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from loadrate.distribution import lrfd, standard
from loadrate.distribution.applicability import write_framing
from loadrate.distribution.framing import Factors, Framing, NoFormula, Position
from loadrate.inputs.member import Distribution
from loadrate.inputs.model import Method
from loadrate.inputs.problems import Place
from loadrate.inputs.spec import Spec
from loadrate.structures.ranges import SLACK
from loadrate.working import is_recording


@dataclass(frozen=True)
class Formulas:
    framing: Framing
    position: Position
    composite: bool
    spec: Spec
    given: Distribution
    spans: Sequence[float]
    place: Place

    def __call__(self, method: Method, effect: str) -> Callable[[float], Factors]:
        code = lrfd.factors if method == "lrfr" else standard.factors
        warnings: tuple[str, ...] = ()
        if method == "lfr" and self.given.lrfd_in_lfr:
            _check_lrfd_in_lfr(self, self.place.at("lrfd_in_lfr"))
            code = lrfd.factors
            warnings = ("LFR uses LRFD's distribution factors, as the file asks.",)
        elif method != "lrfr":
            warnings = tuple(_outside_standard_range(self.framing, self.spec))

        takes_span = code is lrfd.factors or standard.takes_span(self.framing)
        known: dict[float | None, Factors] = {}

        def formula(span: float) -> Factors:
            key = span if takes_span else None
            if key not in known or is_recording():
                write_framing(self.framing)
                try:
                    known[key] = code(self.framing, self.position, effect, span)
                except NoFormula as error:
                    raise self.place.error(str(error)) from None
            found = known[key]
            return Factors(found.one_lane, found.multi_lane, found.basis, found.warnings + warnings)

        return formula


def _outside_standard_range(framing: Framing, spec: Spec) -> Iterator[str]:
    suited = spec.distribution.standard_range
    if suited is None or framing.girders == 2:  # two girders share a load by statics
        return
    faults = []
    if framing.skew > suited.skew:
        faults.append(f"a skew over {suited.skew:g} degrees")
    if framing.spacing:  # not a slab
        overhang = (framing.width - (framing.girders - 1) * framing.spacing) / 2
        if framing.girders < suited.girders:
            faults.append(f"fewer than {suited.girders} beams")
        if overhang > suited.overhang * framing.spacing + SLACK:
            faults.append(f"an overhang over {suited.overhang:.0%} of the spacing")
    if faults:
        yield (
            "the Standard Specifications' distribution factors are used, though "
            f"{spec.title} does not mean them for {' or '.join(faults)}. "
            'Give "distribution" from a closer analysis.'
        )


def _check_lrfd_in_lfr(formulas: Formulas, place: Place) -> None:
    allowed, framing = formulas.spec.distribution.lrfd_in_lfr, formulas.framing
    if allowed is None:
        raise place.error(f"{formulas.spec.title} does not allow this. Remove it.")
    if not (
        (framing.beam, framing.deck, formulas.composite) == ("steel_i", "concrete", True)
        and allowed.spacing[0] <= framing.spacing <= allowed.spacing[1]
        and allowed.span[0] <= min(formulas.spans) <= max(formulas.spans) <= allowed.span[1]
        and framing.skew <= allowed.skew
    ):
        raise place.error(
            f"this is allowed only for composite steel beams {allowed.spacing[0]:g} to "
            f"{allowed.spacing[1]:g} ft apart, on spans of {allowed.span[0]:g} to "
            f"{allowed.span[1]:g} ft skewed by up to {allowed.skew:g} degrees. Remove it."
        )
