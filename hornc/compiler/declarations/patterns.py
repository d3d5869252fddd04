"""Classes and patterns, resolved to regular expressions over symbols."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from hornc.compiler.declarations.names import built_in, by_name
from hornc.compiler.declarations.symbols import NOTHING, form_of, is_mark, mistaken_mark
from hornc.errors import Problems, did_you_mean, mistake
from hornc.fst import regex
from hornc.fst.regex import Chain, Either, OneOf, Regex, Star
from hornc.model.alphabet import EDGES, STEM_END, STEM_START, WORD_END, WORD_START, Alphabet
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Pattern, Text

ALL_SYMBOLS = "symbols"
RESERVED = (ALL_SYMBOLS, NOTHING, "__", "when", "where", "example")
_WORD_EDGES = frozenset(WORD_START + WORD_END)
_EDGES = {"+": frozenset(EDGES), "<": frozenset(STEM_START), ">": frozenset(STEM_END), "#": _WORD_EDGES}
_DEEPEST, _LONGEST = 40, 5000

Variables = Mapping[str, str]


class Patterns:
    def __init__(self, program: Program, alphabet: Alphabet, problems: Problems) -> None:
        self.alphabet = alphabet
        self._definitions = by_name(program.all(tree.PatternDefinition), problems)
        self._open: list[str] = []
        self._classes = {ALL_SYMBOLS: list(alphabet.codes.values())}
        self._regexes: dict[str, Regex] = {}
        self._sizes: dict[str, int] = {}
        for name, definition in self._definitions.items():
            with problems.gathered():
                if name in RESERVED:
                    raise built_in(definition.name)
                if name in alphabet.codes:
                    message = f"'{name}' is a symbol, so a class or pattern needs another name"
                    raise mistake(message, definition.name.place)
                self.regex(definition.name)

    def defines(self, name: str) -> bool:
        return name in self._definitions

    def is_set(self, pattern: Pattern) -> bool:
        """Whether a pattern is a class or a set in braces, whose members have an order."""
        if isinstance(pattern, Text) and not pattern.quoted:
            definition = self._definitions.get(pattern.value)
            return pattern.value == ALL_SYMBOLS or (
                definition is not None and isinstance(definition.pattern, tree.SymbolSet)
            )
        return isinstance(pattern, tree.SymbolSet)

    def is_literal(self, pattern: Pattern) -> bool:
        return isinstance(pattern, Text) and (pattern.quoted or self._letters(pattern.value) is not None)

    def members(self, pattern: Text | tree.SymbolSet, variables: Variables | None = None) -> list[str]:
        """The members of a set, in the order written. A symbol is a set of one."""
        if isinstance(pattern, Text):
            return self._named_members(pattern, variables or {})
        groups = [
            [m for member in group for m in self.members(member, variables)] for group in pattern.groups
        ]
        members = groups[0]
        for operator, group in zip(pattern.operators, groups[1:], strict=True):
            members = [member for member in members if (member in group) == (operator == "&")]
        if not members and not variables:
            raise mistake("this set has no members", tree.first_text(pattern).place)
        return members

    def written_members(self, pattern: Pattern) -> Sequence[Text | tree.SymbolSet]:
        """The symbols, classes and sets that a set lists side by side. None if it has an operator."""
        if isinstance(pattern, Text) and not pattern.quoted and pattern.value in self._definitions:
            return self.written_members(self._definitions[pattern.value].pattern)
        if not isinstance(pattern, tree.SymbolSet) or pattern.operators:
            return ()
        members = pattern.groups[0]
        return self.written_members(members[0]) if len(members) == 1 else members

    def regex(self, pattern: Pattern | None, variables: Variables | None = None) -> Regex:
        """`variables` is None outside a rule, where there can be none."""
        match pattern:
            case None:
                return regex.NOTHING
            case tree.Edge(mark):
                return OneOf(_EDGES[mark.value])
            case tree.Concatenation(items):
                parts = tuple(self.regex(item, variables) for item in items)
                return parts[0] if len(parts) == 1 else Chain(parts)
            case tree.Alternation(options):
                return Either(tuple(self.regex(option, variables) for option in options))
            case tree.Repetition(item, unbounded):
                inner = self.regex(item, variables)
                return Star(inner) if unbounded else Either((inner, regex.NOTHING))
            case tree.Negation(item):
                return self._anything_but(item, variables)
            case tree.Binding(_, variable):
                if variables is None:
                    raise mistake(
                        "a variable can be used only in a rule or in a morph's context", variable.place
                    )
                return regex.literal(variables[variable.value])
            case Text(name, quoted=False) if name in self._definitions and name not in (variables or ()):
                if name not in self._regexes:
                    with self._expanding(pattern):
                        self._regexes[name] = self._defined(self._definitions[name])
                return self._regexes[name]
        return any_of(self.members(pattern, variables))

    def _defined(self, definition: tree.PatternDefinition) -> Regex:
        """Patterns that each use the one before twice would soon be too long to compile."""
        expression = self.regex(definition.pattern)
        named = (part.value for part in parts_of(definition.pattern) if isinstance(part, Text))
        size = self._sizes[definition.name.value] = sum(self._sizes.get(name, 1) for name in named)
        if size > _LONGEST:
            raise mistake(
                f"written out, this pattern has more than {_LONGEST:,} parts", definition.name.place
            )
        return expression

    def _anything_but(self, item: Pattern, variables: Variables | None) -> Regex:
        excluded = regex.strings_of(self.regex(item, variables), 1000)
        if excluded is None or any(len(member) != 1 for member in excluded):
            raise mistake(
                "'!' goes before a symbol or a class of single symbols", tree.first_text(item).place
            )
        return OneOf((_WORD_EDGES | set(self.alphabet.codes.values())) - set(excluded))

    def _named_members(self, name: Text, variables: Variables) -> list[str]:
        if name.quoted or is_mark(name, NOTHING):
            return [form_of(self.alphabet, name)]
        if name.value in variables:
            return [variables[name.value]]
        if symbols := self._letters(name.value):
            return [symbols]
        if name.value not in self._classes:
            if name.value not in self._definitions:
                raise mistake(self._unknown(name.value), name.place)
            definition = self._definitions[name.value].pattern
            if not isinstance(definition, tree.SymbolSet):
                raise mistake(f"'{name.value}' is a pattern, and only a class can go in a set", name.place)
            with self._expanding(name, "class "):
                self._classes[name.value] = list(dict.fromkeys(self.members(definition)))
        return self._classes[name.value]

    def _letters(self, name: str) -> str | None:
        """The symbols that a word of a pattern stands for, unless it names a class or a pattern."""
        is_defined = name in self._definitions or name == ALL_SYMBOLS
        return self.alphabet.codes.get(name) or (None if is_defined else self.alphabet.spelt(name))

    def _unknown(self, name: str) -> str:
        hint = mistaken_mark(name) or did_you_mean(name, [*self._definitions, ALL_SYMBOLS])
        if all(part in self._definitions or part in self._classes for part in name.split("-")):
            hint = f"; did you mean '{name.replace('-', ' - ')}', with spaces?"
        if not hint and (symbols := self.alphabet.code(name)):
            hint = f"; did you mean '{' '.join(map(self.alphabet.name, symbols))}', with spaces?"
        return f"'{name}' is not a declared symbol or class{hint or did_you_mean(name, self.alphabet.codes)}"

    @contextmanager
    def _expanding(self, name: Text, kind: str = "") -> Iterator[None]:
        if kind + name.value in self._open:
            raise mistake(f"'{name.value}' is defined in terms of itself", name.place)
        if len(self._open) > _DEEPEST:
            raise mistake(f"definitions can be nested only {_DEEPEST} deep", name.place)
        self._open.append(kind + name.value)
        try:
            yield
        finally:
            self._open.pop()


def any_of(strings: Sequence[str]) -> Regex:
    singles = OneOf(frozenset(string for string in strings if len(string) == 1))
    others = tuple(regex.literal(string) for string in strings if len(string) != 1)
    return Either((singles, *others)) if others else singles


def parts_of(pattern: Pattern | None) -> Iterator[Pattern]:
    """A pattern and all the patterns inside it."""
    if pattern is not None:
        yield pattern
    match pattern:
        case tree.Concatenation(inner) | tree.Alternation(inner):
            for item in inner:
                yield from parts_of(item)
        case tree.Repetition(item) | tree.Negation(item) | tree.Binding(item):
            yield from parts_of(item)
