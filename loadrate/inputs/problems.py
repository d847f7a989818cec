"""What is wrong with an input, and where."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache

from loadrate.records import record

Route = tuple[str | int, ...]  # keys and list indices, from the top of a document


@lru_cache(maxsize=4096)
def key_form(key: str) -> str:
    """A key or keyword as the models spell it, whatever its case and word separators."""
    return re.sub(r"[\s_-]+", "_", key.strip().lower())


@dataclass(frozen=True)
class Problem:
    message: str
    file: str | None = None
    line: int | None = None
    route: Route = ()

    def __str__(self) -> str:
        where = self.file and (f"{self.file}:{self.line}" if self.line else self.file)
        route = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.route)
        return ": ".join(filter(None, [where, route.lstrip("."), self.message]))


class InputError(ValueError):
    """Bad input. The message has a line for each problem: its place, its cause and its cure."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda p: (p.file or "", p.line or 0))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refuse(problems: Iterable[Problem]) -> None:
    """Raise them all at once, if there are any."""
    if found := list(problems):
        raise InputError(found)


class Gathering:
    """Lets independent steps all run, and raises their problems together on leaving."""

    def __init__(self) -> None:
        self._problems: list[Problem] = []
        self._failed = False  # an error has no problems if they are all listed elsewhere

    def __enter__(self) -> Gathering:
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, InputError):
            raise InputError([*self._problems, *error.problems]) from None
        if error is None and self._failed:
            raise InputError(self._problems)

    def attempt(self) -> _Attempt:
        return _Attempt(self)

    def add(self, error: InputError) -> None:
        self._problems += error.problems
        self._failed = True


class _Attempt:
    """A step whose problems are kept for later. A generator would take several times as long."""

    def __init__(self, gathering: Gathering) -> None:
        self._gathering = gathering

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if isinstance(error, InputError):
            self._gathering.add(error)
        return isinstance(error, InputError)


@record
class Place:
    """A value in a document. `lines` gives the file and line of every value that was written."""

    lines: Mapping[Route, tuple[str, int]] = field(default_factory=dict, compare=False, repr=False)
    route: Route = ()

    def at(self, *steps: str | int) -> Place:
        route = self.route
        for step in steps:
            # A lone value may stand for a list of one; the file then has no [0].
            if step != 0 or not self.lines or _plain((*route, step)) in self.lines:
                route = (*route, step)
        return Place(self.lines, route)

    def problem(self, message: str) -> Problem:
        written = _plain(self.route)
        while written and written not in self.lines:
            written = written[:-1]
        file, line = self.lines.get(written, (None, None))
        return Problem(message, file, line, self.route)

    def error(self, message: str) -> InputError:
        return InputError([self.problem(message)])


def suggestion(word: str, choices: Iterable[str], otherwise: str | None = None) -> str:
    """The cure for an unknown word: the nearest known one, or else the choices."""
    spelled = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(word.lower(), spelled, n=1, cutoff=0.7):
        return f'Did you mean "{spelled[close[0]]}"?'
    return otherwise or f"Use one of: {', '.join(spelled.values())}."


@lru_cache(maxsize=4096)
def _plain(route: Route) -> Route:
    return tuple(key_form(step) if isinstance(step, str) else step for step in route)
