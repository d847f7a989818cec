"""The base of every input model, and the kinds of value that they share."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from loadrate.inputs.problems import key_form, suggestion
from loadrate.inputs.quantities import FT, PURE, Items


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _spell_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = _keys_of(cls)
        if data.keys() <= known.keys():
            return data
        spelled = {key_form(str(key)): value for key, value in data.items()}
        # The error for an unknown key carries its value, so that is where the cure can ride.
        return {
            key: value if key in known or _is_stray(key, value) else suggestion(key, known)
            for key, value in spelled.items()
        }


def _is_stray(key: str, value: Any) -> bool:
    """As the 250 of {uniform: 1,250}, which YAML takes for a key."""
    return value is None and key[:1].isdigit()


@cache
def _keys_of(model: type[Model]) -> dict[str, None]:
    return dict.fromkeys(field.alias or name for name, field in model.model_fields.items())


@dataclass(frozen=True, eq=False)
class Also:
    """A mark that tells the schema of another way to write a value, which a validator takes."""

    schema: dict[str, Any]


def _spelled(change: Callable[[str], str]) -> BeforeValidator:
    return BeforeValidator(lambda value: change(value) if isinstance(value, str) else value)


def _known_format(version: int) -> int:
    if version != 1:
        raise ValueError(f"format {version} is not known here. Write 1, or upgrade loadrate.")
    return version


KEYWORD = _spelled(key_form)
CAPITALS = _spelled(str.upper)
LISTED = Items(lone=True)

Format = Annotated[int, PURE, AfterValidator(_known_format)]
Text = Annotated[str, Field(min_length=1, max_length=1000)]
Keyword = Annotated[Text, KEYWORD]
# These two still need a unit, or PURE.
Positive = Annotated[float, Field(gt=0, le=1e9)]
NonNegative = Annotated[float, Field(ge=0, le=1e9)]
Length = Annotated[Positive, FT]
Distance = Annotated[NonNegative, FT]
Factor = Annotated[float, Field(gt=0, le=10), PURE]
Reduction = Annotated[float, Field(gt=0, le=1), PURE]

Method = Annotated[Literal["asr", "lfr", "lrfr"], KEYWORD]
Level = Annotated[Literal["inventory", "operating", "legal", "permit"], KEYWORD]
Material = Annotated[Literal["steel", "concrete", "prestressed", "timber"], KEYWORD]
# Whether a permanent load bears on the bare beam, or comes after the deck has hardened.
Stage = Annotated[Literal["bare", "composite"], KEYWORD]
RidingSurface = Annotated[Literal["smooth", "average", "poor"], KEYWORD]
