"""The unit of each number in a file, as a mark for `Annotated[float, ...]`.

A marked number may be written as plans write it. A bare one is in the mark's unit.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import inf, isfinite
from typing import Annotated, Any, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from loadrate.inputs.units import measure, parse_figure, parse_per_foot, quoted, written_measure

# For each unit: what else a number may have been written in, and how to convert from that.
_MISTAKEN_UNITS = {
    "ksi": (("psi", 1e-3), ("MPa", 0.145038)),
    "in": (("mm", 1 / 25.4), ("ft", 12.0)),
    "ft": (("inches", 1 / 12), ("mm", 1 / 304.8)),
    "in^2": (("mm^2", 1 / 645.16),),
    "klf": (("plf", 1e-3),),
    "kip": (("lb", 1e-3),),
    "psf": (("ksf", 1e3),),
    "pcf": (("kcf", 1e3),),
}
ONE_FOOT_STRIP = "strip"  # the validation context of a slab or a deck


@dataclass(frozen=True)
class Quantity:
    unit: str  # empty for a pure number
    low: float = -inf
    high: float = inf
    on_strip: bool = False  # in a slab or a deck, it is for one foot of width

    def __get_pydantic_core_schema__(self, kind: Any, build: GetCoreSchemaHandler) -> CoreSchema:
        if self.on_strip:
            return core_schema.with_info_before_validator_function(
                lambda value, info: self.read(value, info.context == ONE_FOOT_STRIP), build(kind)
            )
        return core_schema.no_info_before_validator_function(self.read, build(kind))

    def read(self, value: Any, per_foot: bool = False) -> Any:
        """What is no number at all is left for the model to refuse."""
        try:
            number = float(value)
        except OverflowError:
            raise ValueError("is too large. Write a finite number.") from None
        except (TypeError, ValueError):
            if not (isinstance(value, str) and value.strip()):
                return value
            return self._written(value, per_foot)
        if isinstance(value, str) and "_" in value:  # Python reads 1_0 as ten
            raise ValueError(f"{quoted(value)} has an underscore. Write the digits alone.")
        if self.low <= number <= self.high or not isfinite(number):
            return value
        message = f"{number:g} is out of range. {self._range}"
        for other, factor in _MISTAKEN_UNITS.get(self.unit, ()):
            if number > 0 and self.low <= number * factor <= self.high:
                raise ValueError(f"{message} Is it in {other}? Did you mean {number * factor:.4g}?")
        raise ValueError(message)

    def _written(self, text: str, per_foot: bool) -> float:
        unit = self.unit.removesuffix(" per ft")
        number = (parse_per_foot if per_foot or unit != self.unit else parse_figure)(text, unit)
        if not self.low <= number <= self.high:
            raise ValueError(
                f"{quoted(text)} is {number:g} {self.unit}, which is out of range. {self._range}"
            )
        return number

    @property
    def _range(self) -> str:
        return f"Give {self.low:g} to {self.high:g} {self.unit}."


def within(low: float, high: float, unit: str) -> Quantity:
    """Refuses a value outside the range, with its likely meaning."""
    return Quantity(unit, low, high)


@dataclass(frozen=True)
class Items:
    """A mark for a tuple. Its quantities must leave no doubt of the unit of a bare one."""

    lone: bool  # whether a lone value is a list of one

    def __get_pydantic_core_schema__(self, kind: Any, build: GetCoreSchemaHandler) -> CoreSchema:
        marks = getattr(get_args(kind)[0], "__metadata__", ())
        unit = next((mark.unit for mark in marks if isinstance(mark, Quantity)), "")

        def read(value: Any) -> Any:
            if self.lone and isinstance(value, (str, dict, int, float)):
                return [value]
            if unit and isinstance(value, list):
                _refuse_doubtful([item for item in value if isinstance(item, str)], unit)
            return value

        return core_schema.no_info_before_validator_function(read, build(kind))


def _refuse_doubtful(texts: Sequence[str], unit: str) -> None:
    if all(text[-1:].isdigit() for text in texts):
        return
    units = []
    for text in texts:
        with suppress(ValueError):  # each item reports its own fault
            units.append((written_measure(text), text))
    if any(written is None for written, _ in units):
        wanted = measure(unit)
        for written, text in units:
            if written and written.kind == wanted.kind and written.size != wanted.size:
                raise ValueError(
                    f"{quoted(text)} has a unit, and others have none. "
                    "Give each one, and no comma inside a number."
                )


PURE = Quantity("")
FT = Quantity("ft")
KIP = Quantity("kip")
KIP_FT = Quantity("kip-ft")
KLF = Quantity("klf")
KSI = Quantity("ksi")
PSF = Quantity("psf")
PCF = Quantity("pcf")
TONS = Quantity("tons")
MPH = Quantity("mph")
DEGREES = Quantity("degrees")
PERCENT = Quantity("percent")
YEARS = Quantity("years")
ALIKE = Items(lone=False)

Whole = Annotated[int, PURE]
ConcreteStrength = Annotated[float, within(1.5, 15, "ksi")]
YieldStress = Annotated[float, within(20, 100, "ksi")]
