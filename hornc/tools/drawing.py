"""A rule or a word class as a Graphviz graph, read from left to right."""

from __future__ import annotations

import itertools
import subprocess
from collections.abc import Iterable, Sequence

import attrs

from hornc.errors import DOTTED_CIRCLE, HorncError, did_you_mean, is_combining, printable
from hornc.syntax import tree
from hornc.syntax.parser import Program

_MOST_MORPHS = 25
_STEM, _CHANGE = 'style="rounded,filled", fillcolor="#dcebd5"', 'style="rounded,filled", fillcolor="#fde9c4"'
_CONDITION = 'shape=plaintext, fontcolor="#555555"'
_LONGEST_DRAWING = 60  # Seconds.


@attrs.frozen
class _Fragment:
    """Part of a graph: the boxes that it can start and end with, and whether it can be empty."""

    firsts: tuple[str, ...] = ()
    lasts: tuple[str, ...] = ()
    optional: bool = True


def dot_of(program: Program, name: str) -> str:
    """The program must be one that compiles."""
    drawable: list[tree.Rule | tree.Word] = [*program.all(tree.Rule), *program.all(tree.Word)]
    by_name = {statement.name.value: statement for statement in drawable}
    if name not in by_name:
        hint = did_you_mean(name, by_name) or f"; there are {', '.join(by_name)}"
        raise HorncError(f"'{name}' is not a rule, a word class or a part{hint}")
    graph, statement = _Diagram(program), by_name[name]
    if isinstance(statement, tree.Word):
        return graph.finished(
            f"{'part' if statement.is_part else 'word'} {name}", graph.layout(statement.layout)
        )
    heading = [*(m.value for m in statement.modifiers), "rule", name]
    heading += ["in", statement.domain.value] if statement.domain else []
    heading += [f"when {condition.value}" for condition in statement.conditions]
    return graph.finished(" ".join(heading), _either(itertools.chain(*map(graph.change, statement.changes))))


def svg_of(dot: str) -> bytes:
    try:
        command = ["dot", "-Tsvg"]
        return subprocess.run(
            command, input=dot.encode(), capture_output=True, check=True, timeout=_LONGEST_DRAWING
        ).stdout
    except FileNotFoundError:
        raise HorncError(
            "SVG needs Graphviz (graphviz.org), whose 'dot' is not installed; write a .dot file instead"
        ) from None
    except subprocess.SubprocessError as error:
        raise HorncError(f"Graphviz could not draw it: {error}") from None


class _Diagram:
    def __init__(self, program: Program) -> None:
        self._slots = {slot.name.value: slot for slot in program.all(tree.Slot)}
        lexicons = {lexicon.name.value for lexicon in program.all(tree.Lexicon)}
        taken = {*self._slots, *lexicons, "copy"}  # A word class may share its name with one of these.
        self._words = {
            word.name.value: word for word in program.all(tree.Word) if word.name.value not in taken
        }
        self._frames: list[str] = []
        self._boxes: list[str] = []
        self._arrows: dict[str, None] = {}

    def finished(self, title: str, whole: _Fragment) -> str:
        self._in_order([self._box("", "shape=point"), whole, self._box("", "shape=point, peripheries=2")])
        lines = [
            f'graph [rankdir=LR, labelloc=t, fontname=Helvetica, label="{_escaped(title)}"]',
            "node [shape=box, style=rounded, fontname=Helvetica]",
            *self._boxes,
            *self._frames,
            *self._arrows,
        ]
        return "digraph {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"

    def layout(self, layout: tree.Layout) -> _Fragment:
        match layout:
            case tree.Text(name) if name in self._words:
                word = self._words[name]
                return self.layout(word.layout) if word.is_part else self._framed(word.layout, f"word {name}")
            case tree.Text(name) if name in self._slots:
                rows = [
                    f"{_as_typed(m.forms)}  {m.gloss.value if m.gloss else ''}"
                    for m in self._slots[name].morphs
                ]
                rows = list(dict.fromkeys(rows))
                rows[_MOST_MORPHS:] = ["..."] * (len(rows) > _MOST_MORPHS)
                name += " (most specific)" * self._slots[name].most_specific
                return self._box(_escaped(name) + r"\n\n" + "".join(_escaped(row) + r"\l" for row in rows))
            case tree.Text(name):
                return self._box(_escaped(name), _STEM)
            case tree.StemUse(lexicon, table, is_head):
                stem = f"{table.value}({lexicon.value})" if table else lexicon.value
                return self._box(_escaped("head " * is_head + stem), _STEM)
            case tree.Requirement(features):
                return self._box(_escaped(features.value), _CONDITION)
            case tree.InOrder(items):
                return self._in_order([self.layout(item) for item in items])
            case tree.AnyOf(options):
                return _either(map(self.layout, options))
            case tree.Repeated(item, least, most):
                unbounded = "once or more" if least else "any number of times"
                times = unbounded if most is None else f"{least} to {most} times"
                return self._repeated(self.layout(item), least == 0, None if most == 1 else times)
            case tree.Member(item):
                return self._framed(item, "member")

    def _framed(self, layout: tree.Layout, title: str) -> _Fragment:
        """A word inside the word, whose features are its own."""
        boxes, frames = len(self._boxes), len(self._frames)
        fragment = self.layout(layout)
        inside = [*self._frames[frames:], *(f"n{number}" for number in range(boxes, len(self._boxes)))]
        name = f"cluster_{boxes}_{len(self._frames)}"
        self._frames[frames:] = [
            f'subgraph {name} {{ label="{_escaped(title)}"; style=dashed; {"; ".join(inside)} }}'
        ]
        return fragment

    def change(self, change: tree.Change) -> list[_Fragment]:
        """A row for each context: what comes before, the change, and what comes after."""
        label = f"forbid {_text(change.target)}"
        if change.replacement:
            label = f"{_text(change.target)} → {_text(change.replacement)}"
        label = _escaped(label) + (rf"\nwhen {_escaped(change.condition.value)}" if change.condition else "")
        return [
            self._in_order(
                [self._pattern(context.left), self._box(label, _CHANGE), self._pattern(context.right)]
            )
            for context in change.contexts or (tree.Context(None, None),)
        ]

    def _pattern(self, pattern: tree.Pattern | None) -> _Fragment:
        match pattern:
            case None:
                return _Fragment()
            case tree.Concatenation(items):
                return self._in_order([self._pattern(item) for item in items])
            case tree.Alternation(options):
                return _either(map(self._pattern, options))
            case tree.Repetition(item, unbounded):
                return self._repeated(self._pattern(item), True, "" if unbounded else None)
        return self._box(_escaped(_text(pattern)))

    def _box(self, label: str, style: str = "") -> _Fragment:
        name = f"n{len(self._boxes)}"
        self._boxes.append(f'{name} [label="{label}"{", " * bool(style)}{style}]')
        return _Fragment((name,), (name,), False)

    def _in_order(self, fragments: Sequence[_Fragment]) -> _Fragment:
        whole = _Fragment()
        for fragment in fragments:
            if len(whole.lasts) > 1 and fragment.optional and fragment.firsts:
                # Without a junction, every optional slot would have an arrow to every later one.
                junction = self._box("", "shape=point").firsts
                self._connect(whole.lasts, junction, " [arrowhead=none]")
                whole = _Fragment(whole.firsts + junction * whole.optional, junction, False)
            self._connect(whole.lasts, fragment.firsts)
            firsts = whole.firsts + fragment.firsts * whole.optional
            lasts = fragment.lasts + whole.lasts * fragment.optional
            whole = _Fragment(firsts, lasts, whole.optional and fragment.optional)
        return whole

    def _repeated(self, fragment: _Fragment, optional: bool, loop: str | None) -> _Fragment:
        if loop is not None:
            self._connect(fragment.lasts, fragment.firsts, f' [label="{loop}", style=dashed]')
        return attrs.evolve(fragment, optional=optional or fragment.optional)

    def _connect(self, sources: Sequence[str], targets: Sequence[str], style: str = "") -> None:
        self._arrows |= {f"{source} -> {target}{style}": None for source in sources for target in targets}


def _either(fragments: Iterable[_Fragment]) -> _Fragment:
    whole = _Fragment(optional=False)
    for fragment in fragments:
        whole = _Fragment(
            whole.firsts + fragment.firsts, whole.lasts + fragment.lasts, whole.optional or fragment.optional
        )
    return whole


def _text(pattern: tree.Pattern, inner: bool = False) -> str:
    """A pattern as the grammar would write it."""
    match pattern:
        case tree.Text():
            return _as_typed(pattern)
        case tree.Edge(mark):
            return mark.value
        case tree.SymbolSet(groups, operators):
            members = (" ".join(map(_text, group)) for group in groups)
            return "{" + next(members) + "".join(map(" {} {}".format, operators, members)) + "}"
        case tree.Concatenation(items) | tree.Alternation(items):
            is_choice = isinstance(pattern, tree.Alternation)
            text = (" | " if is_choice else " ").join(_text(item, not is_choice) for item in items)
            return f"({text})" if inner else text
        case tree.Repetition(item, unbounded):
            return _text(item, True) + "?*"[unbounded]
        case tree.Negation(item):
            return "!" + _text(item, True)
        case tree.Binding(item, variable):
            return f"{_text(item, True)}:{variable.value}"


def _as_typed(text: tree.Text) -> str:
    """A space would not be seen without its quotes, nor a mark without something to stand on."""
    if " " in text.value:
        return f'"{text.value}"'
    return DOTTED_CIRCLE * any(map(is_combining, text.value[:1])) + text.value


def _escaped(text: str) -> str:
    return printable(" ".join(text.split())).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
