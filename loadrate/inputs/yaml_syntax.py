"""YAML text to nodes, forgiving what editors and word processors do to it."""

import re
from contextlib import suppress

import yaml

from loadrate.inputs.problems import InputError, Problem

DEEPEST = 30
MOST_VALUES = 50_000  # with the keys, after aliases are expanded
# What a bare word is, if it is not text.
_TAGS = dict.fromkeys(("", "~", "null", "Null", "NULL"), "tag:yaml.org,2002:null")
_TAGS["<<"] = "tag:yaml.org,2002:merge"
_PILED_UP = re.compile(r"[-?:]\s++(?:[-?:]\s++){9}")
# Tried only on a file that is not YAML as it stands. Each keeps the numbers of the lines.
_REPAIRS = (
    (r"^[ \t]++(?=#|$)", ""),
    (r"(?<=\S) *+\t[ \t]*+", " "),
    (r"^( *+)[\u2013\u2014\u2022] ", r"\1- "),  # a list, as Word sets it
    (r'(?<=[:,-] )\u201c([^"\\\n\u201c\u201d]*+)\u201d(?= *+(?:[]},#]|$))', r'"\1"'),
)
_HINTS = (
    (r'"[^"]*\\', "Write a path with / between folders"),
    (r"^[ -]*\w+:[^\s/\\]", "Put a space after the colon"),
    (r"[\[{,:] *#\d", 'Put a value that has # in quotes, as in "#5"'),
    (r"^[ -]*\w+: [^\[{\"']*: ", "Put a value that has a colon in quotes"),
)


class _Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    """Spares PyYAML's search for numbers, dates and flags, as the models decide what those are."""

    def resolve(self, kind: type, value: str, implicit: tuple[bool, bool]) -> str:
        return _TAGS.get(value, "") if kind is yaml.ScalarNode and implicit[0] else ""

    def descend_resolver(self, parent: object, index: object) -> None:
        pass

    def ascend_resolver(self) -> None:
        pass


def compose(text: str, file: str) -> tuple[yaml.Node, str]:
    """The top node, and the text that its marks refer to."""
    try:
        return _only_document(text, file), text
    except yaml.YAMLError:
        for pattern, replacement in _REPAIRS:
            text = re.sub(pattern, replacement, text, flags=re.MULTILINE)
    try:
        return _only_document(text, file), text
    except yaml.YAMLError as error:
        raise InputError([_syntax_problem(error, text, file)]) from None


def too_large(file: str, line: int) -> InputError:
    limits = f"more than {DEEPEST} levels or {MOST_VALUES:,} values"
    return InputError([Problem(f"has {limits}. Check its brackets and aliases.", file, line)])


def _only_document(text: str, file: str) -> yaml.Node:
    """A --- line may open or close it."""
    _check_size(text, file)
    filled = (node for node in yaml.compose_all(text, _Loader) if node.value != "")
    if (first := next(filled, None)) is None:
        raise InputError([Problem("is empty. The samples show what to write.", file, 1)])
    if second := next(filled, None):
        message = "a second document starts here, after a --- line. Give each its own file."
        raise InputError([Problem(message, file, second.start_mark.line + 1)])
    root: yaml.Node = first
    return root


def _check_size(text: str, file: str) -> None:
    """Composing recurses and holds everything, so look at the flat stream of events first."""
    # Only brackets, or markers piled up on one line, can nest deeply enough to overflow the stack.
    shallow = text.count("[") + text.count("{") < 1000 and not _PILED_UP.search(text)
    if shallow and len(text) < MOST_VALUES:
        return
    depth = count = 0
    for event in yaml.parse(text, _Loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        count += isinstance(event, yaml.NodeEvent)
        if depth > DEEPEST or count > MOST_VALUES:
            raise too_large(file, event.start_mark.line + 1 if event.start_mark else 1)


def _syntax_problem(error: yaml.YAMLError, text: str, file: str) -> Problem:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start() if control else 0) + 1
        return Problem("has a character that is not text. Save it as plain UTF-8.", file, line)
    opened = getattr(error, "context_mark", None) or mark
    lines = text.split("\n", mark.line + 1)
    suspects = [line[:300] for at in (mark, opened) for line in lines[at.line : at.line + 1]]
    if suspects and re.match(r" *\t", suspects[0]):
        return Problem("is indented with a tab. YAML needs spaces.", file, mark.line + 1)
    since = f" from line {opened.line + 1}" if opened.line < mark.line else ""
    cure = f"Check the indentation, brackets and quotes{since}."
    with suppress(StopIteration):
        hint = next(hint for sign, hint in _HINTS for line in suspects if re.search(sign, line))
        cure = f"{hint}. {cure}"
    cause = getattr(error, "problem", "")
    return Problem(f"is not valid YAML ({cause}). {cure}", file, mark.line + 1)
