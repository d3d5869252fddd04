"""Compiling a checked grammar: morphotactics, composed with the rules, made small, and laid out."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from hornc.compiler.arrays import network_sections
from hornc.compiler.frames import Frames
from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics import Labels, Morphotactics
from hornc.compiler.rule_machine import RuleMachine
from hornc.compiler.rules import Rule
from hornc.errors import GrammarError, Problems, mistake
from hornc.features.space import LENIENT, WORD
from hornc.features.weights import Semiring
from hornc.fst.compose import TooBig, compose
from hornc.fst.machine import START, Fst
from hornc.fst.optimise import bypass_empty_arcs, holds_after, minimise, push, trim
from hornc.runtime.alphabet import MORPH_EDGES, WORD_END, WORD_START
from hornc.runtime.container import Sections
from hornc.runtime.description import Description, StoredSources
from hornc.runtime.records import to_json

_GROWTH_BEFORE_TIDYING = 1.4  # Tidying costs more than composing with a rule that changes little.

Progress = Callable[[str, float], None]
"""Told what is being done, and roughly what share of the whole is finished."""


def compile_network(grammar: Grammar, progress: Progress = lambda stage, share: None) -> Sections:
    """Every section of a compiled file but the lexicon's."""
    progress("slots and templates", 0.1)
    semiring = Semiring(grammar.space)
    morphotactics = Morphotactics(grammar, semiring)
    underlying = trim(morphotactics.fst)
    _check_every_class_has_words(grammar, underlying)
    written = _with_rules(grammar, underlying, grammar.written_rules, progress)
    spoken = _with_rules(
        grammar, _any_word(grammar, semiring), grammar.spoken_rules, lambda stage, share: None
    )
    progress("laying out", 0.85)
    sources = grammar.sources
    links = tuple((*link, target) for link, target in sources.links.items())
    return network_sections(grammar, [written, spoken], morphotactics.labels) | {
        "description": to_json(_description(grammar, morphotactics.labels, len(written.arcs))),
        "lexicon_plans": to_json(grammar.lexicons),
        "sources": to_json(StoredSources(sources.key(sources.main), dict(sources.texts), links)),
    }


def _check_every_class_has_words(grammar: Grammar, underlying: Fst) -> None:
    problems, possible = Problems(), holds_after(underlying)[START]
    for word in grammar.words:
        if not possible & grammar.space.fields[WORD].bits[word.name]:
            problems.add(
                "this word class has no forms: the features of its slots contradict each other", word.place
            )
    problems.raise_any()


def _any_word(grammar: Grammar, semiring: Semiring) -> Fst:
    fst = Fst(semiring)
    inside, final = fst.add_state(), fst.add_state()
    fst.add_arc(START, inside, WORD_START, WORD_START)
    fst.add_arcs(
        inside, inside, [(symbol, symbol) for symbol in (*MORPH_EDGES, *grammar.alphabet.codes.values())]
    )
    fst.add_arc(inside, final, WORD_END, WORD_END)
    fst.finals.add(final)
    return fst


def _with_rules(grammar: Grammar, fst: Fst, rules: Sequence[Rule], progress: Progress) -> Fst:
    tidy_size = 0
    for done, rule in enumerate(rules):
        progress(rule.name, 0.15 + 0.7 * done / len(rules))
        try:
            fst = compose(fst, RuleMachine(rule, fst.semiring), grammar.most_arcs)
        except TooBig:
            raise _too_big(grammar, rule) from None
        if sum(map(len, fst.arcs)) > _GROWTH_BEFORE_TIDYING * tidy_size or fst.size > grammar.most_arcs:
            fst = minimise(trim(fst))
            tidy_size = sum(map(len, fst.arcs))
            if fst.size > grammar.most_arcs:
                raise _too_big(grammar, rule)
    return minimise(trim(bypass_empty_arcs(minimise(push(trim(fst))))))


def _too_big(grammar: Grammar, rule: Rule) -> GrammarError:
    limit = f"the limit of {grammar.most_arcs:,} arcs"
    way_out = f"or raise the limit with a line like: limit {grammar.most_arcs * 2} arcs"
    if rule is grammar.context_rule:
        return mistake(
            f"the slots and templates alone outgrow {limit}; simplify them, {way_out}", grammar.words[0].place
        )
    return mistake(
        f"the network outgrows {limit} at the rule '{rule.name}'; "
        f"give it a shorter context or fewer variables, {way_out}",
        rule.place,
    )


def _description(grammar: Grammar, labels: Labels, spoken_start: int) -> Description:
    frames = Frames(grammar)
    return Description(
        code=grammar.code,
        name=grammar.name,
        symbols=tuple(grammar.alphabet.codes),
        writing=grammar.writing,
        features=tuple(field.feature for field in grammar.space.fields.values()),
        bundles=grammar.space.bundles,
        defaults=grammar.defaults,
        unimorph=grammar.unimorph,
        upos=grammar.upos,
        lemmas=grammar.lemmas,
        notations=grammar.notations,
        tags=tuple(labels.tags),
        choices=frames.choices,
        frames=frames.frames,
        lexicons=tuple(plan.name for plan in grammar.lexicons.lexicons),
        spoken_start=spoken_start,
        has_lenient_rules=any(rule.mode == LENIENT for rule in grammar.rules),
    )
