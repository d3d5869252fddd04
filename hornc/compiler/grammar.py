"""A grammar with every name looked up and every statement checked. The network is compiled from this.

>>> from hornc.io.sources import find_grammar
>>> grammar = read_grammar(Sources(find_grammar("am")))
>>> grammar.name, "verb" in [word.name for word in grammar.words]
('Amharic', True)
"""

from __future__ import annotations

import itertools

import attrs

from hornc.compiler.declarations import features, symbols
from hornc.compiler.declarations.context import ContextGrammar, read_context
from hornc.compiler.declarations.features import Constraint, read_labels
from hornc.compiler.declarations.misspellings import read_error_model
from hornc.compiler.declarations.patterns import Patterns
from hornc.compiler.declarations.standards import read_standards
from hornc.compiler.declarations.units import read_units
from hornc.compiler.morphotactics.layouts import WordClass
from hornc.compiler.morphotactics.lexicons import LexiconPlanner
from hornc.compiler.morphotactics.shapes import read_shapes
from hornc.compiler.morphotactics.slots import Slot, read_slots
from hornc.compiler.morphotactics.templates import TemplateTable, read_tables
from hornc.compiler.morphotactics.word_classes import read_words
from hornc.compiler.rules.cases import Rule
from hornc.compiler.rules.expansion import read_rules
from hornc.compiler.rules.placing import Placing, ordering_marks, read_placing
from hornc.errors import HorncError, Problems
from hornc.features.space import LENIENT, FeatureSpace
from hornc.features.tags import TagRule
from hornc.io.sources import Sources
from hornc.model.alphabet import Alphabet
from hornc.model.description import ConditionalDefault, Label, LemmaRule, Notation
from hornc.model.lexemes import GlossNote
from hornc.model.lexicon_plans import LexiconPlans
from hornc.model.misspellings import ErrorModel
from hornc.model.orthography import Orthography, WritingSystem
from hornc.model.standards import Standards
from hornc.model.units import UnitClasses
from hornc.syntax import tree
from hornc.syntax.parser import Program, read_program

DEFAULT_LIMIT = 1_000_000


@attrs.frozen
class Grammar:
    sources: Sources
    code: str
    name: str
    most_arcs: int
    alphabet: Alphabet
    writing: WritingSystem
    notations: tuple[Notation, ...]
    errors: ErrorModel
    standards: Standards
    space: FeatureSpace
    constraints: tuple[Constraint, ...]
    defaults: tuple[ConditionalDefault, ...]
    unimorph: tuple[TagRule, ...]
    upos: tuple[TagRule, ...]
    lemmas: tuple[LemmaRule, ...]
    labels: tuple[Label, ...]
    gloss_notes: tuple[GlossNote, ...]
    tables: dict[str, TemplateTable]
    slots: dict[str, Slot]
    words: tuple[WordClass, ...]
    placing: Placing
    rules: tuple[Rule, ...]
    mark_rules: tuple[Rule, ...]
    lexicons: LexiconPlans
    context: ContextGrammar
    units: UnitClasses

    @property
    def written_rules(self) -> list[Rule]:
        return [
            *self.placing.rules,
            *(rule for rule in self.rules if not rule.spoken and rule.mode != LENIENT),
            *self.mark_rules,
        ]

    @property
    def lenient_rules(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.mode == LENIENT]

    @property
    def spoken_rules(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.spoken]


# A tool that has just compiled a grammar asks for it again, for its examples or to explain it.
_LAST_READ: list[tuple[Program, Grammar]] = []


def read_grammar(sources: Sources) -> Grammar:
    """Raises `GrammarError` with all the mistakes that can be told apart."""
    program = read_program(sources)
    for earlier, grammar in _LAST_READ:
        if _is_same(earlier, program) and _finds_the_same_files(sources, grammar.sources):
            return attrs.evolve(grammar, sources=sources)
    _LAST_READ[:] = [(program, grammar := _checked(program, sources))]
    return grammar


def _is_same(first: Program, second: Program) -> bool:
    """The statements of a file that has not changed are the very same objects."""
    return first.main is second.main and list(map(id, first.statements)) == list(map(id, second.statements))


def _finds_the_same_files(sources: Sources, earlier: Sources) -> bool:
    try:
        for file, name in earlier.links:
            sources.locate(name, sources.path(file))
    except HorncError:
        return False
    return sources.links == earlier.links


def _checked(program: Program, sources: Sources) -> Grammar:
    problems = Problems()
    code, name = _language(program, problems)
    alphabet = Alphabet(symbols.read_alphabet(program, problems))
    space = features.read_space(program, problems)
    problems.raise_any()  # Nearly everything else would be reported as a consequence of these.

    broken_bundles = list(features.broken_bundles(program, space, problems))
    writing = symbols.read_writing(program, alphabet, problems)
    alphabet = Alphabet([*alphabet.codes], {letter.text: letter.symbols for letter in writing.letters})
    patterns = Patterns(program, alphabet, problems)
    tables = read_tables(program, read_shapes(program, patterns, problems), alphabet, space, problems)
    slots = read_slots(program, patterns, space, problems)
    words = read_words(program, slots, tables, space, problems)
    unimorph = features.read_tags(program, "unimorph", space, problems)
    grammar = Grammar(
        sources=sources,
        code=code,
        name=name,
        most_arcs=[DEFAULT_LIMIT, *(limit.arcs for limit in program.all(tree.Limit))][-1],
        alphabet=alphabet,
        writing=writing,
        notations=symbols.read_notations(program, alphabet, problems),
        errors=read_error_model(program, alphabet, problems),
        space=space,
        standards=read_standards(program, alphabet, writing, space, problems),
        constraints=features.read_constraints(program, space, problems),
        defaults=features.read_defaults(program, space, problems),
        unimorph=unimorph,
        upos=features.read_tags(program, "upos", space, problems),
        lemmas=features.read_lemmas(program, space, problems),
        labels=read_labels(program, space, problems),
        gloss_notes=features.read_gloss_notes(program, space, problems),
        tables=tables,
        slots=slots,
        words=words,
        placing=read_placing(slots.values(), words, alphabet, space, program.main.place(0), problems),
        rules=read_rules(program, patterns, space, problems),
        mark_rules=() if writing.letters else ordering_marks(alphabet, space, program.main.place(0)),
        lexicons=LexiconPlanner(patterns, space, writing.unwritten + writing.abstract, sources).plans(
            program, words, tables, problems
        ),
        context=read_context(program, space, unimorph, problems),
        units=read_units(program, space, Orthography(alphabet, writing), problems),
    )
    for bundle in broken_bundles:
        problems.forget(f"in the bundle '{bundle}'")
    problems.raise_any()
    return grammar


def _language(program: Program, problems: Problems) -> tuple[str, str]:
    """The first `language` line counts, so that a grammar can include another and add to it."""
    statements = program.all(tree.LanguageName)
    if not statements:
        problems.add(
            'this grammar does not name its language; start it like: language en "English"',
            program.main.place(0),
        )
        return "", ""
    for earlier, later in itertools.combinations(statements, 2):
        if earlier.code.source is later.code.source:
            problems.add("this file has already named its language", later.code.place)
    return statements[0].code.value, (statements[0].name or statements[0].code).value
