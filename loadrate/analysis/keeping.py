"""Answers that an object keeps for as long as it lives, so no cache outlasts its subject."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

F = TypeVar("F", bound=Callable[..., Any])
_UNKNOWN = object()
_BY_VALUE = (np.ndarray, list)


def kept(work: F) -> F:
    """Works a function out once for each set of arguments. Its first argument keeps the answers.

    The others may be arrays or lists, which count by their values. Nobody may alter an answer.
    """

    @wraps(work)
    def keeping(holder: object, *args: Any, **named: Any) -> Any:
        # This is called hundreds of times a bridge, so it calls as little as it can.
        if (answers := holder.__dict__.get("_answers")) is None:
            answers = answers_of(holder)
        key: tuple[Any, ...] = (work,)
        for value in args:
            key += (key_of(value) if isinstance(value, _BY_VALUE) else value,)
        if named:
            key += (*named, *map(key_of, named.values()))
        if (answer := answers.get(key, _UNKNOWN)) is _UNKNOWN:
            answer = answers[key] = work(holder, *args, **named)
        return answer

    return cast(F, keeping)


def answers_of(holder: object) -> dict[Hashable, Any]:
    """For an answer that needs a key of its own making."""
    answers: dict[Hashable, Any] = holder.__dict__.setdefault("_answers", {})
    return answers


def key_of(value: Any) -> Any:
    """What stands for an argument in a key."""
    if isinstance(value, np.ndarray):
        return value.shape, value.dtype.char, value.tobytes()
    return tuple(value) if isinstance(value, list) else value
