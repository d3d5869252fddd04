"""An acyclic transducer that is built backwards from its final state, and so is always trim and minimal.

A node is made only after its targets, and two nodes with the same edges are one:

>>> fst = AcyclicFst()
>>> fst.node([("s", "", fst.END)]), fst.node([("s", "", fst.END)]), fst.node([])
(1, 1, None)
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence

from hornc.errors import HorncError

MOST_ARCS = 20_000_000

AcyclicEdge = tuple[str, str, int]
"""What is read, what is written, and the target."""


class AcyclicFst:
    END = 0

    def __init__(self) -> None:
        self.edges: list[tuple[AcyclicEdge, ...]] = [()]
        self._nodes: dict[tuple[AcyclicEdge, ...], int] = {}
        self._size = 0

    def node(self, edges: Iterable[AcyclicEdge]) -> int | None:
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


class OutputSymbols:
    """Codes each output symbol as one character, so that a run of them is a plain `str`."""

    def __init__(self) -> None:
        self.names: dict[str, str] = {"": ""}
        self.flags: set[str] = set()
        self.code = functools.cache(self._new_code)

    def _new_code(self, name: str) -> str:
        code = chr(len(self.names) - 1)
        self.names[code] = name
        return code

    def spelt(self, text: str) -> str:
        return "".join(map(self.code, text))

    def flag(self, operation: str, feature: str, *value: str) -> str:
        """A flag diacritic: P sets a value, R requires it, and D requires that none is set."""
        code = self.code(f"@{'.'.join([operation, feature.replace('.', '-'), *value])}@")
        self.flags.add(code)
        return code


def common_prefix(outputs: Sequence[str]) -> str:
    first, last = min(outputs, default=""), max(outputs, default="")
    while not last.startswith(first):
        first = first[:-1]
    return first
