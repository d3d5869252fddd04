"""A transducer that is built backwards from its final state, and so is trim and minimal if it has no loop.

A node is made only after its targets, and two nodes with the same edges are one:

>>> fst = BackwardFst()
>>> fst.node([("s", "", fst.END)]), fst.node([("s", "", fst.END)]), fst.node([])
(1, 1, None)

A loop goes through a node that is reserved first, and is given its edges later.
"""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from hornc.errors import HorncError

MOST_ARCS = 20_000_000
DIACRITIC = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]")
"""foma reads these marks and the character before them as one symbol."""
_FOMA_CHARACTER = re.compile(f".{DIACRITIC.pattern}*")

ExportEdge = tuple[str, str, int]
"""What is read, what is written, and the target."""


class BackwardFst:
    END = 0

    def __init__(self) -> None:
        self.edges: list[tuple[ExportEdge, ...]] = [()]
        self._nodes: dict[tuple[ExportEdge, ...], int] = {}
        self._size = 0

    def node(self, edges: Iterable[ExportEdge]) -> int | None:
        """The node with these edges, or None if there are none."""
        key = tuple(sorted(set(edges)))
        if not key:
            return None
        node = self._nodes.get(key)
        if node is None:
            node = self._nodes[key] = len(self.edges)
            self.edges.append(key)
            self._size += len(key)
            if self._size > MOST_ARCS:
                raise HorncError(
                    f"cannot export this grammar: it needs more than {MOST_ARCS:,} arcs; "
                    "look for large slots between a stem and its copy, or many features that affixes agree in"
                )
        return node

    def reserve(self) -> int:
        self.edges.append(())
        return len(self.edges) - 1

    def trim(self) -> None:
        """Remove the edges that cannot lead to the end, as those to a reserved node may not."""
        sources = defaultdict(list)
        for source, edges in enumerate(self.edges):
            for _, _, target in edges:
                sources[target].append(source)
        useful, pending = {self.END}, [self.END]
        while pending:
            found = set(sources[pending.pop()]) - useful
            useful |= found
            pending += found
        self.edges = [tuple(edge for edge in edges if edge[-1] in useful) for edges in self.edges]


class OutputSymbols:
    """Codes each output symbol as one character, so that a run of them is a plain `str`.

    >>> symbols = OutputSymbols()
    >>> symbols.count_tags(symbols.spelt("[sic]") + symbols.tag("[+plr]"))
    1
    """

    def __init__(self) -> None:
        self.names: dict[str, str] = {"": ""}
        self.flags: set[str] = set()
        self._tags: set[str] = set()
        self.code = functools.cache(self._new_code)

    def _new_code(self, name: str) -> str:
        code = chr(len(self.names) - 1)
        self.names[code] = name
        return code

    def spelt(self, text: str) -> str:
        return "".join(map(self.code, _FOMA_CHARACTER.findall(text)))

    def tag(self, name: str) -> str:
        self._tags.add(code := self.code(name))
        return code

    def count_tags(self, output: str) -> int:
        return sum(symbol in self._tags for symbol in output)

    def flag(self, operation: str, feature: str, *value: str) -> str:
        """A flag diacritic: P sets a value, R requires it, U requires it if any is set, D forbids it."""
        code = self.code(f"@{'.'.join([operation, feature.replace('.', '-'), *value])}@")
        self.flags.add(code)
        return code


def common_prefix(outputs: Sequence[str]) -> str:
    first, last = min(outputs, default=""), max(outputs, default="")
    while not last.startswith(first):
        first = first[:-1]
    return first
