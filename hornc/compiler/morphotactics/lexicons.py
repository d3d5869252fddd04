"""The statements about lexicons, as plans from which their tries are built without the compiler."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence

from hornc.compiler.declarations.features import weight_of
from hornc.compiler.declarations.names import undeclared
from hornc.compiler.declarations.patterns import Patterns
from hornc.compiler.morphotactics.layouts import WordClass, stems_in
from hornc.compiler.morphotactics.shapes import Shape, check_no_edges
from hornc.compiler.morphotactics.templates import TemplateTable
from hornc.errors import Place, Problems, mistake
from hornc.features.space import NO_SHAPE, SHAPE, FeatureSpace
from hornc.features.weights import Weight, hull
from hornc.fst.regex import Chain, Dfa, OneOf, Regex, Star, determinise
from hornc.io.sheets import Row
from hornc.io.sources import Sources
from hornc.model.lexicon_plans import GuessedEntry, LexiconFile, LexiconPlan, LexiconPlans, Sublexicon
from hornc.syntax import tree
from hornc.syntax.parser import Program, locate

_determinised = functools.lru_cache(maxsize=32)(determinise)  # Most edits leave the shapes as they were.


class LexiconPlanner:
    def __init__(self, patterns: Patterns, space: FeatureSpace, unwritten: str, sources: Sources) -> None:
        self._patterns, self._space, self._sources = patterns, space, sources
        written = OneOf(frozenset(patterns.alphabet.codes.values()) - set(unwritten))
        self._any_stem = Chain((written, Star(written)))

    def plans(
        self,
        program: Program,
        words: Sequence[WordClass],
        tables: Mapping[str, TemplateTable],
        problems: Problems,
    ) -> LexiconPlans:
        statements: dict[str, list[tree.Lexicon]] = {}
        for statement in program.all(tree.Lexicon):
            statements.setdefault(statement.name.value, []).append(statement)
        for guess in program.all(tree.Guess):
            if guess.lexicon.value not in statements:
                with problems.gathered():
                    raise undeclared(guess.lexicon, "lexicon", statements)
        stems = [stem for word in words for layout in word.layouts for stem in stems_in(layout)]
        plans, guessers, rankings = [], [], []
        for name, group in statements.items():
            uses = [stem.table for stem in stems if stem.lexicon == name]
            used = {shape for table in uses if table for shape in tables[table]}
            shapes = sorted(used, key=lambda shape: self._space.fields[SHAPE].bits[shape.name])
            guesses = [guess for guess in program.all(tree.Guess) if guess.lexicon.value == name]
            needs_shape, place = bool(uses) and all(uses), group[0].name.place
            with problems.gathered():
                by_model: dict[Weight | None, list[tree.Guess]] = {None: []}
                for guess in guesses:
                    by_model.setdefault(
                        weight_of(self._space, guess.like) if guess.like else None, []
                    ).append(guess)
                plans.append(self._plan(group, shapes, needs_shape, by_model[None], problems))
                guessers += [
                    Sublexicon(name, like, False, *self._guesser(lines, shapes, needs_shape, place))
                    for like, lines in by_model.items()
                    if like
                ]
        for ranking in program.all(tree.Ranking):
            with problems.gathered():
                rankings.append(self._sources.key(locate(self._sources, ranking.path)))
        members = (
            Sublexicon(*pair)
            for pair in dict.fromkeys((s.lexicon, s.condition) for s in stems if s.condition)
        )
        whole_words = (Sublexicon(name, (self._space.top,), is_whole=True) for name in statements)
        return LexiconPlans(tuple(plans), tuple(rankings), (*members, *whole_words, *guessers))

    def _plan(
        self,
        statements: list[tree.Lexicon],
        shapes: list[Shape],
        needs_shape: bool,
        guesses: list[tree.Guess],
        problems: Problems,
    ) -> LexiconPlan:
        name, files = statements[0].name, []
        for statement in statements:
            if statement.path:
                with problems.gathered():
                    weight_of(self._space, statement.features)
                    key = self._sources.key(locate(self._sources, statement.path))
                    files.append(LexiconFile(key, statement.features.value if statement.features else ""))
        classifier = self._automaton([shape.roots() for shape in shapes], name.place)
        guess_moves, guessed = self._guesser(guesses, shapes, needs_shape, name.place)
        return LexiconPlan(
            name=name.value,
            files=tuple(files),
            rows=tuple(self._row(entry) for statement in statements for entry in statement.entries),
            needs_shape=needs_shape,
            shape_moves=tuple(classifier.moves),
            shapes=tuple(tuple(shapes[i].name for i in matched) for matched in classifier.matched),
            guess_moves=guess_moves,
            guessed=guessed,
        )

    def _guesser(
        self, guesses: list[tree.Guess], shapes: list[Shape], needs_shape: bool, place: Place
    ) -> tuple[tuple[dict[str, int], ...], tuple[GuessedEntry, ...]]:
        patterns = [
            self._patterns.regex(guess.pattern) if guess.pattern else self._any_stem for guess in guesses
        ]
        guesser = self._automaton([*patterns, *(shape.roots() for shape in shapes)] if guesses else [], place)
        guessed = self._guessed(guesser, guesses, shapes, needs_shape)
        return _leading_to(guesser, {entry.state for entry in guessed}), tuple(guessed)

    def _automaton(self, regexes: list[Regex], place: Place) -> Dfa:
        automaton = _determinised(tuple(regexes), tuple(self._patterns.alphabet.codes.values()))
        if automaton is None:
            raise mistake(
                "the shapes and guesses of this lexicon are too intricate to compile together", place
            )
        return automaton

    def _guessed(
        self, guesser: Dfa, guesses: list[tree.Guess], shapes: list[Shape], needs_shape: bool
    ) -> list[GuessedEntry]:
        entries: list[GuessedEntry] = []
        for number, guess in enumerate(guesses):
            allowed = self._space.fields[SHAPE].values_in(hull(weight_of(self._space, guess.features)))
            check_no_edges(guess.pattern)
            before, features = len(entries), guess.features.value if guess.features else ""
            for state, matched in enumerate(guesser.matched):
                if state and number in matched:
                    last = matched[-1] - len(guesses)
                    shape = shapes[last].name if last >= 0 else NO_SHAPE
                    if shape in allowed and not (needs_shape and shape == NO_SHAPE):
                        entries.append(GuessedEntry(state, features, shape, guess.cost))
            if len(entries) == before:
                raise mistake("no root fits both this guess and a shape that it allows", guess.lexicon.place)
        return entries

    def _row(self, entry: tree.Entry) -> Row:
        cells = {"root": entry.root, "stem": entry.stem, "gloss": entry.gloss, "features": entry.features}
        given = {column: text for column, text in (cells | {"use": entry.use}).items() if text and text.value}
        return Row(
            self._sources.key(entry.root.source.path),
            entry.root.place.line,
            {column: text.value for column, text in given.items()},
            {column: text.place.column for column, text in given.items()},
        )


def _leading_to(automaton: Dfa, goals: set[int]) -> tuple[dict[str, int], ...]:
    """The moves from which one of the goals can still be reached."""
    useful, size = set(goals), -1
    while len(useful) != size:
        size = len(useful)
        useful |= {
            state for state, moves in enumerate(automaton.moves) if not useful.isdisjoint(moves.values())
        }
    return tuple({symbol: to for symbol, to in moves.items() if to in useful} for moves in automaton.moves)
