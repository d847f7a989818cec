"""YAML to plain lists, mappings and text, remembering the line of every value.

Every scalar stays the text that was typed, and the models decide what is a number. So the ID
0101150 keeps its zero, 010 is ten, and no tag can build an object.
"""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from loadrate.inputs.problems import InputError, Place, Problem, Route, key_form
from loadrate.inputs.text import read_text
from loadrate.inputs.yaml_syntax import DEEPEST, MOST_VALUES, compose, too_large

_CURLY_QUOTES = re.compile("[\u201c\u201d\u201e](.*)[\u201c\u201d]|\u2018(.*)\u2019")
_PRIMED = re.compile("[A-Za-z][\u2019\u2032]")  # fatigue category E'
_LEADING_DIGITS = re.compile(r"-?[1-9]\d{0,2}(,\d{3})*")
_WITH_UNIT = re.compile(r"\d{3}(\.\d+)? ?[A-Za-z#].*")
_NUMBER_SIGN = re.compile(r" #[\d/]")
_TIGHT_COMMA = re.compile(r",(?<=\d,)\d")  # it starts with the comma, which is quick to find
_NAMES = ("name", "route", "feature_intersected")  # where #4 is a number, and no comment
MOST_ENTRIES = 5000  # of one list or mapping
_LETTERS_A_VALUE = 100  # so that aliases cannot multiply a long text
_Entry = tuple[str, yaml.Node, yaml.Node]  # the key as text, the key and the value


@dataclass
class Document:
    file: str
    data: Any = None
    lines: dict[Route, tuple[str, int]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)  # those that do not stop the reading

    @property
    def top(self) -> Place:
        return Place(self.lines)


def read_yaml(path: Path) -> Document:
    document = Document(str(path))
    text = read_text(path)
    if not text.isascii():
        text = re.sub("[\x85\u2028\u2029]", "\n", text)  # which end a line of YAML too
    root, text = compose(text, document.file)
    document.data = _Converter(document, text).convert(root, (), (), root)
    return document


class _Converter:
    def __init__(self, document: Document, text: str) -> None:
        self.document, self.count = document, 0
        # The lines are looked at again only if the file shows a sign of either trap.
        self._lines = text.split("\n") if _NUMBER_SIGN.search(text) else []
        self._tight_commas = bool(_TIGHT_COMMA.search(text))

    def convert(self, node: yaml.Node, route: Route, plain: Route, named_at: yaml.Node) -> Any:
        """`plain` is the route with its keys in the models' spelling."""
        self._spend(node, len(route))
        self.document.lines[plain] = (self.document.file, named_at.start_mark.line + 1)
        if isinstance(node, yaml.ScalarNode):
            return self._scalar(node, route, plain[-1] if plain else "")
        if len(node.value) > MOST_ENTRIES:
            message = f"has over {MOST_ENTRIES:,} entries. Give fewer."
            raise InputError([Problem(message, *self.document.lines[plain], route)])
        if isinstance(node, yaml.SequenceNode):
            return [
                self.convert(item, (*route, index), (*plain, index), item)
                for index, item in enumerate(self._items(node, route))
            ]
        return {
            name: self.convert(value, (*route, name), (*plain, form), key)
            for form, (name, key, value) in self._entries(node, route, len(route)).items()
        }

    def _scalar(self, node: yaml.ScalarNode, route: Route, key: str | int) -> str | None:
        text = _text(node)
        if self._lines and not node.style and (comment := self._number_sign(node)):
            if key in _NAMES and not comment.startswith("#/"):
                return f"{text} {comment}".strip()
            is_pounds = comment.startswith("#/") and text[-1:].isdigit()
            if is_pounds or key == "id" or (not text and comment[1:].isdigit()):
                whole = f"{text} {comment}".strip()[:60]
                cure = f'Write "{whole}" in quotes, or put a space after the # of a comment.'
                self._report(node, route, f"YAML takes # for the start of a comment. {cure}")
        return None if node.tag.endswith(":null") and not (key == "id" and text) else text

    def _number_sign(self, node: yaml.Node) -> str | None:
        """A comment that looks like the rest of the value, as in Bridge #4 or 850 #/ft."""
        end = node.end_mark
        rest = "".join(self._lines[end.line : end.line + 1])[end.column : end.column + 200]
        return rest[1:].partition(" #")[0].strip() if _NUMBER_SIGN.match(rest) else None

    def _items(self, node: yaml.Node, route: Route) -> list[yaml.Node]:
        """With 21,500 lb as one item. In brackets, YAML parts it at the comma."""
        if not self._tight_commas:
            return list(node.value)
        items: list[yaml.Node] = []
        for item in node.value:
            leads = items and _one_number(items[-1], item)
            if (
                leads
                and _LEADING_DIGITS.fullmatch(items[-1].value)
                and _WITH_UNIT.match(item.value)
            ):
                item = _joined(items.pop(), item)
            items.append(item)
        tight = [pair for pair in pairwise(items) if _one_number(*pair)]
        is_spaced = any(not _touch(*pair) and _same_line(*pair) for pair in pairwise(items))
        for left, right in tight:
            whole = f"{left.value},{right.value}"
            if is_spaced or re.fullmatch(
                r"[1-9],\d{3}|[1-9]\d*,0\d\d|\d+,\d{3} ?[A-Za-z].*", whole
            ):
                cure = "Put a space after each comma between items, and none inside a number."
                self._report(left, route, f'"{whole[:60]}" may be one number or two. {cure}')
                break
        return items

    def _pairs(self, node: yaml.Node) -> list[tuple[yaml.Node, yaml.Node]]:
        """With {moment: 1,200} as one entry. YAML sees a second key, with no value."""
        if not self._tight_commas:
            return list(node.value)
        pairs: list[tuple[yaml.Node, yaml.Node]] = []
        for key, value in node.value:
            if pairs and value.value == "" and _one_number(pairs[-1][1], key):
                pairs[-1] = pairs[-1][0], _joined(pairs[-1][1], key)
            else:
                pairs.append((key, value))
        return pairs

    def _entries(self, node: yaml.Node, route: Route, depth: int) -> dict[str, _Entry]:
        """A mapping's own entries, over those that it merges in with <<."""
        own: dict[str, _Entry] = {}
        merged: dict[str, _Entry] = {}
        for key, value in self._pairs(node):
            self._spend(key, depth)
            if not isinstance(key, yaml.ScalarNode) or len(key.value) > 1000:
                self._report(key, route, "a key must be a word. Write key: value.")
            elif key.tag.endswith(":merge"):
                for source in value.value if isinstance(value, yaml.SequenceNode) else [value]:
                    self._spend(source, depth)
                    if isinstance(source, yaml.MappingNode):
                        for form, entry in self._entries(source, route, depth + 1).items():
                            merged.setdefault(form, entry)
                    else:
                        self._report(key, route, "<< merges keys. Give it an alias of a mapping.")
            elif (form := key_form(name := _text(key))) in own:
                first = own[form][1].start_mark.line + 1
                message = f'repeated key "{key.value[:60]}", first given on line {first}. Keep one.'
                self._report(key, route, message)
            else:
                own[form] = (name, key, value)
        return merged | own if merged else own

    def _spend(self, node: yaml.Node, depth: int) -> None:
        is_text = isinstance(node, yaml.ScalarNode)
        self.count += 1 + len(node.value) // _LETTERS_A_VALUE if is_text else 1
        if self.count > MOST_VALUES or depth > DEEPEST:
            raise too_large(self.document.file, node.start_mark.line + 1)

    def _report(self, node: yaml.Node, route: Route, message: str) -> None:
        line = node.start_mark.line + 1
        self.document.problems.append(Problem(message, self.document.file, line, route))


def _same_line(left: yaml.Node, right: yaml.Node) -> bool:
    return left.end_mark.line == right.start_mark.line


def _touch(left: yaml.Node, right: yaml.Node) -> bool:
    """Whether only a comma parts them."""
    return _same_line(left, right) and left.end_mark.column + 1 == right.start_mark.column


def _one_number(left: yaml.Node, right: yaml.Node) -> bool:
    """Whether they could be, as 1,200 or 0,5."""
    if not all(isinstance(node, yaml.ScalarNode) and not node.style for node in (left, right)):
        return False
    digits = len(left.value) < 40 and re.fullmatch(r"-?[\d,]+", left.value)
    return bool(digits and right.value[:1].isdigit() and _touch(left, right))


def _joined(left: yaml.Node, right: yaml.Node) -> yaml.Node:
    return yaml.ScalarNode(left.tag, f"{left.value},{right.value}", left.start_mark, right.end_mark)


def _text(node: yaml.Node) -> str:
    text = str(node.value)
    if text.isascii():
        return text
    if not getattr(node, "style", None) and (quoted := _CURLY_QUOTES.fullmatch(text)):
        text = quoted[1] or quoted[2] or ""
    return f"{text[0]}'" if _PRIMED.fullmatch(text) else text
