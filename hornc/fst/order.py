"""A transducer's states in topological order, with their potentials: what the paths through each imply.

Composing and minimising each take one sweep in this order, and hand on what they learn.
"""

from __future__ import annotations

from collections.abc import Iterator

import attrs

from hornc.fst.machine import START, Fst

Layer = tuple[list[int], bool]
"""States, and whether they may lie on cycles. If not, each leads only to later ones."""


@attrs.frozen
class OrderedFst:
    """An arc never leads to an earlier layer.

    For each state, `before` and `after` are structures that every complete path through it implies, up to it
    and from it on.
    """

    fst: Fst
    layers: list[Layer]
    before: list[int]
    after: list[int]


def in_topological_order(fst: Fst) -> OrderedFst:
    """The potentials are left open.

    Cycles with as many others after them share a layer, as only there can they be found alike.
    """
    levels: dict[int, int] = {}  # Counted from the end. The odd ones are those of cycles.
    target_of = fst.targets()
    successors = [[target_of[arc] for arc in arcs] for arcs in fst.states]
    for states in _components(successors):
        targets = {target for state in states for target in successors[state]}
        highest = max((levels.get(target, 0) for target in targets), default=0)
        levels |= dict.fromkeys(states, highest + highest % 2 + (not targets.isdisjoint(states)))
    layers: list[Layer] = [([], level % 2 == 1) for level in range(max(levels.values()) + 1)]
    for state, level in reversed(levels.items()):
        layers[level][0].append(state)
    unknown = [fst.semiring.space.top] * len(fst.states)
    return OrderedFst(fst, layers[::-1], unknown, unknown)


def _components(successors: list[list[int]]) -> Iterator[list[int]]:
    """The strongly connected components, each after all that it leads to, by Gabow's method."""
    open_states, heads, places, closed = [START], [0], {START: 0}, set()
    path = [(START, iter(successors[START]))]
    while path:
        for target in path[-1][1]:
            if target not in places:
                places[target] = len(open_states)
                heads.append(len(open_states))
                open_states.append(target)
                path.append((target, iter(successors[target])))
                break
            while target not in closed and places[target] < heads[-1]:
                heads.pop()
        else:
            if (place := places[path.pop()[0]]) == heads[-1]:
                yield open_states[heads.pop() :]
                closed.update(open_states[place:])
                del open_states[place:]
