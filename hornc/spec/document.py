"""YAML read as text with positions. No scalar is converted, so `no`, `on` and `1` stay what they are."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

import yaml

from hornc.errors import Place, did_you_mean, mistake
from hornc.io import files

_QUOTE_HINT = 'put features in quotes, as in "[tm=prf]"'
_CURLY = re.compile("[“„”]")
_CURLY_HINT = '; type straight quotes, as in "[tm=prf]"'
_DEEPEST = 50


class Document:
    def __init__(self, path: Path) -> None:
        self._name, text = files.display_name(path), files.read_text(path).replace("\xa0", " ")
        self._lines = text.split("\n")
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        try:
            self._check_depth(text, loader)
            root = yaml.compose(text, Loader=loader)
        except yaml.MarkedYAMLError as error:
            mark = error.problem_mark
            place = self._place_at(mark.line, mark.column) if mark else Place(self._name, 1)
            hint = f"; {_QUOTE_HINT}" if "[" in place.text and '"[' not in place.text else ""
            hint = "; indent with spaces, not tabs" if "\t" in place.text else hint
            hint = _CURLY_HINT if _CURLY.search(place.text) else hint
            raise mistake(f"this is not valid YAML: {error.problem}{hint}", place) from None
        except yaml.YAMLError as error:
            raise mistake(
                f"this is not valid YAML: {str(error).splitlines()[0]}", Place(self._name, 1)
            ) from None
        if root is None:
            raise mistake("this spec is empty", Place(self._name, 1))
        self.root: yaml.Node = root

    def place(self, node: yaml.Node) -> Place:
        start, end = node.start_mark, node.end_mark
        return self._place_at(
            start.line, start.column, end.column - start.column if end.line == start.line else 1
        )

    def text(self, node: yaml.Node) -> str:
        if not isinstance(node, yaml.ScalarNode):
            hint = f"; {_QUOTE_HINT}" if isinstance(node, yaml.SequenceNode) and node.flow_style else ""
            raise mistake(f"expected text here{hint}", self.place(node))
        if not node.style and node.value.startswith(("“", "„", "”")):
            raise mistake(f"this is in curly quotes{_CURLY_HINT}", self.place(node))
        return str(node.value).strip()

    def items(self, node: yaml.Node | None) -> list[yaml.Node]:
        """A list's items. Anything else is a list of one, and nothing is a list of none."""
        if node is None or (isinstance(node, yaml.ScalarNode) and not node.value):
            return []
        return list(node.value) if isinstance(node, yaml.SequenceNode) else [node]

    def texts(self, node: yaml.Node | None) -> tuple[str, ...]:
        return tuple(map(self.text, self.items(node)))

    def pairs(self, node: yaml.Node | None, may_repeat: bool = False) -> list[tuple[yaml.Node, yaml.Node]]:
        if node is None or not self.items(node):
            return []
        if not isinstance(node, yaml.MappingNode):
            raise mistake("expected lines of the form 'key: value' here", self.place(node))
        seen: dict[str, yaml.Node] = {}
        for key, _ in () if may_repeat else node.value:
            if (first := seen.setdefault(self.text(key), key)) is not key:
                message = f"the key '{self.text(key)}' is already used, on line {self.place(first).line}"
                raise mistake(message, self.place(key))
        return list(node.value)

    def fields(
        self, node: yaml.Node, known: Collection[str], required: Collection[str] = ()
    ) -> dict[str, yaml.Node]:
        fields = {}
        for key, value in self.pairs(node):
            if (name := self.text(key)) not in known:
                hint = did_you_mean(name, known) or f"; the keys here are {', '.join(known)}"
                raise mistake(f"unknown key '{name}'{hint}", self.place(key))
            fields[name] = value
        for name in required:
            if name not in fields:
                raise mistake(f"'{name}' is missing here", self.place(node))
        return fields

    def _place_at(self, line: int, column: int, width: int = 1) -> Place:
        return Place(
            self._name, line + 1, column + 1, self._lines[line] if line < len(self._lines) else "", width
        )

    def _check_depth(self, text: str, loader: type[yaml.BaseLoader]) -> None:
        """Composing is recursive, and in C it would crash rather than raise."""
        depth = 0
        for event in yaml.parse(text, Loader=loader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            if depth > _DEEPEST and event.start_mark:
                raise mistake("this is nested too deeply", self._place_at(event.start_mark.line, 0))
