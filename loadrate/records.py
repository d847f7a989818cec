"""Records that a rating makes by the hundred."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: type[T]) -> type[T]:
    """A dataclass that is frozen to the type checker alone. A frozen one is slow to make."""
    return dataclass(unsafe_hash=True)(kind)
