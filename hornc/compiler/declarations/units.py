"""The `unit` statement, which joins words that stand side by side.

>>> from hornc.compiler.grammar import read_grammar
>>> from hornc.io.sources import Sources, find_grammar
>>> classes = read_grammar(Sources(find_grammar("am"))).units.classes
>>> next(entry.gloss for each in classes for entry in each.entries if entry.words == ("ትምህርት", "ቤት"))
'school'
"""

from __future__ import annotations

from collections.abc import Iterable

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import by_name, declared_twice, undeclared
from hornc.errors import Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.features.weights import hull
from hornc.model.orthography import Orthography
from hornc.model.units import UNIT, UnitClass, UnitClasses, UnitEntry, UnitRow, UnitWord
from hornc.syntax import tree
from hornc.syntax.parser import Program
from hornc.syntax.tree import Text

_ROW = '"have" carrying person + head [form=participle]'


def read_units(
    program: Program, space: FeatureSpace, orthography: Orthography, problems: Problems
) -> UnitClasses:
    lexicons = [lexicon.name.value for lexicon in program.all(tree.Lexicon)]
    reader, classes = _UnitReader(space, orthography, lexicons, problems), []
    for statement in by_name(program.all(tree.Unit), problems).values():
        with problems.gathered():
            classes.append(reader.unit_class(statement))
    return UnitClasses(tuple(classes))


class _UnitReader:
    def __init__(
        self, space: FeatureSpace, orthography: Orthography, lexicons: list[str], problems: Problems
    ) -> None:
        self._space, self._orthography = space, orthography
        self._lexicons, self._problems = lexicons, problems
        self._listed: dict[tuple[str, ...], Text] = {}

    def unit_class(self, statement: tree.Unit) -> UnitClass:
        name = statement.name
        if not statement.rows:
            raise mistake(f"this unit does not say what words it has; add a row like: {_ROW}", name.place)
        rows, entries = [], []
        for row in statement.rows:
            with self._problems.gathered():
                rows.append(self._row(row, bool(statement.entries)))
        sizes = {sum(word.form is None for word in row) for row in statement.rows}
        for entry in statement.entries if len(rows) == len(statement.rows) else ():
            with self._problems.gathered():
                entries.append(self._entry(entry, sizes))
        given = weight_of(self._space, statement.features, scoped=False)
        if statement.features and given[1:]:
            raise mistake("a unit's own features cannot have alternatives", statement.features.place)
        tags = tuple(tag.value for tag in statement.tags)
        unit = UnitClass(name.value, given[0], tags, tuple(rows), tuple(entries))
        if len(rows) == len(statement.rows) and len(entries) == len(statement.entries):
            self._check_kind(unit, statement)
        return unit

    def _check_kind(self, unit: UnitClass, statement: tree.Unit) -> None:
        for row, written in zip(unit.rows, statement.rows, strict=True):
            if not unit.entries and bool(row.words[row.head].written) == unit.is_periphrastic:
                message = "the head is a word in quotes in every row of a unit, or in none; use two units"
                raise mistake(message, written[row.head].start.place)
        if statement.tags and not unit.is_periphrastic:
            message = "only a unit whose head can be any word has tags; this one takes features in brackets"
            raise mistake(message, statement.tags[0].place)
        if unit.is_periphrastic and not all(field.feature.hidden for field in self._space.under(UNIT)):
            message = f"this unit is asked for as [{UNIT}={unit.name}], so rename the feature '{UNIT}'"
            raise mistake(message, statement.name.place)
        if unit.is_periphrastic and not unit.name.replace("_", "").isalnum():
            raise mistake("the name of this unit has only letters, digits and _", statement.name.place)

    def _row(self, row: tuple[tree.UnitWord, ...], has_entries: bool) -> UnitRow:
        heads = [word for word in row if word.is_head]
        if len(heads) != 1:
            place = (heads[1] if heads else row[0]).start.place
            raise mistake(f"exactly one word of a row is its head, as in: {_ROW}", place)
        carried = 0
        for name in (name for word in row for name in word.carried):
            if carried & self._bits([name]):
                raise mistake(f"only one word of a row can carry '{name.value}'", name.place)
            carried |= self._bits([name])
        for word in row:
            self._check_word(word, has_entries, has_open_head=heads[0].form is None)
        return UnitRow(tuple(map(self._word, row)))

    def _check_word(self, word: tree.UnitWord, has_entries: bool, has_open_head: bool) -> None:
        form = word.form
        if word.is_head and word.agreed:
            raise mistake("the head does not agree; the other words agree with it", word.agreed[0].place)
        if form is None:
            if not (has_entries or word.is_head):
                message = (
                    'only the head can be any word; name this one in quotes, or add entries like "ice cream"'
                )
                raise mistake(message, word.start.place)
        elif has_entries and word.is_head:
            message = "the entries of this unit give its head, so write head [] or head and features"
            raise mistake(message, form.place)
        elif form.quoted:
            if len(self._words_of(form)) != 1:
                raise mistake("put one word between these quotes, and + between words", form.place)
        elif form.value not in self._lexicons:
            error = undeclared(form, "lexicon", self._lexicons)
            raise mistake(f"{error.problems[0].message}; a word goes in double quotes", form.place)
        elif has_open_head or word.is_head:
            raise mistake("a lexicon can stand in a row only beside a head that is in quotes", form.place)

    def _word(self, word: tree.UnitWord) -> UnitWord:
        name = word.form.value.strip() if word.form else ""
        written, lexicon = (name, "") if word.form and word.form.quoted else ("", name)
        features = weight_of(self._space, word.features)
        return UnitWord(
            features, written, lexicon, word.is_head, self._bits(word.agreed), self._bits(word.carried)
        )

    def _bits(self, names: Iterable[Text]) -> int:
        bits = 0
        for name in names:
            if not (fields := self._space.under(name.value)):
                if name.value == "agreeing":
                    raise mistake("'agreeing' comes before 'carrying'", name.place)
                raise undeclared(name, "feature", self._space.fields)
            bits |= hull(field.mask for field in fields)
        return bits

    def _entry(self, entry: tree.UnitEntry, sizes: set[int]) -> UnitEntry:
        words = self._words_of(entry.words)
        if len(words) < 2:
            raise mistake("an entry has two words or more", entry.words.place)
        if len(words) not in sizes:
            wanted = " or ".join(map(str, sorted(sizes)))
            raise mistake(
                f"an entry has a word for each place that a row leaves open: {wanted}", entry.words.place
            )
        if (first := self._listed.setdefault(words, entry.words)) is not entry.words:
            raise declared_twice(entry.words, first)
        return UnitEntry(words, entry.gloss.value if entry.gloss else "")

    def _words_of(self, text: Text) -> tuple[str, ...]:
        words = tuple(text.value.split())
        for letter in filter(None, map(self._orthography.foreign_letter, words)):
            place = text.part(max(0, text.value.find(letter)), len(letter)).place
            raise mistake(f"'{letter}' is not a letter of this language", place)
        return words
