"""Compiling a checked grammar: slots and templates, composed with the rules, and laid out as arrays.

Each word class is composed by itself, with only the rules that can touch it. So an edit to one class,
or to a rule for one, leaves the others in the cache.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Iterable, Iterator

import attrs

from hornc.compiler.grammar import Grammar
from hornc.compiler.network.cascade import Outgrown, Stage, cascade_of, keep, loaded
from hornc.compiler.network.frames import FrameBuilder
from hornc.compiler.network.scheduling import run_all
from hornc.compiler.network.sections import network_sections
from hornc.compiler.network.underlying import ArcLabels, Morphotactics, whole_words
from hornc.compiler.rules.cases import Ban, Rule
from hornc.errors import GrammarError, Problems, mistake
from hornc.features.space import WORD, FeatureSpace
from hornc.features.weights import Semiring, Weight, simplify
from hornc.fst.machine import START, Fst, union
from hornc.fst.optimise import connect_and_minimise, reachable
from hornc.fst.order import OrderedFst
from hornc.io.terminal import Progress
from hornc.model.alphabet import MORPH_EDGES, WORD_END, WORD_START
from hornc.model.arrays import LENIENT_COST
from hornc.model.container import Sections, to_json
from hornc.model.context_rules import CONTEXT_SECTION
from hornc.model.description import Description
from hornc.model.lexicon_plans import StoredSources
from hornc.model.units import UNITS_SECTION


def compile_network(
    grammar: Grammar, progress: Progress, use_cache: bool, meanwhile: Callable[[], None]
) -> Sections:
    """Every section of a compiled file but the lexicon's.

    `meanwhile` is called only if another process can compose in that time.
    """
    progress("slots and templates", 0.1)
    labels, sources = ArcLabels(), grammar.sources
    links = tuple((*link, target) for link, target in sources.links.items())
    stored_sources = to_json(StoredSources(sources.key(sources.main), dict(sources.texts), links))

    def reached(stage: Stage, share: float) -> None:
        progress(stage.name, 0.15 + 0.75 * share)
        if use_cache:
            keep(stage)

    cascades = (cascade_of(*job, grammar.most_arcs, use_cache) for job in _unruled(grammar, labels))
    try:
        finished = run_all(cascades, reached, meanwhile)
    except Outgrown as outgrown:
        raise _too_big(grammar, outgrown.rule) from None
    progress("laying out", 0.9)
    *classes, spoken, lenient = (loaded(network, grammar.space).fst for network in finished)
    networks = [union(classes), spoken, _with_one_error(lenient)]
    del classes, finished
    return network_sections(grammar, networks, labels) | {
        "description": to_json(_description(grammar, labels, networks)),
        CONTEXT_SECTION: to_json(grammar.context.rules),
        UNITS_SECTION: to_json(grammar.units),
        "lexicon_plans": to_json(grammar.lexicons),
        "sources": stored_sources,
    }


def _unruled(grammar: Grammar, labels: ArcLabels) -> Iterator[tuple[OrderedFst, list[Rule]]]:
    """Each word class with its rules; then the whole words, and the spoken and lenient rules."""
    problems = Problems()
    for word in grammar.words:
        underlying = None
        with problems.gathered():
            underlying = connect_and_minimise(Morphotactics(grammar, word, labels).fst)
        if underlying and not underlying.fst.finals:
            problems.add(
                "this word class has no forms: the features of its slots contradict each other", word.place
            )
        elif underlying:
            used = {symbol for _, writes, *_ in underlying.fst.arcs for symbol in writes}
            known = underlying.after[START] & grammar.space.only(WORD, word.name)
            rules = (_narrowed(grammar.space, rule, known, used) for rule in grammar.written_rules)
            yield underlying, [rule for rule in rules if rule.cases or rule.bans]
    problems.raise_any()
    symbols = grammar.alphabet.codes.values()
    written = [symbol for symbol in symbols if symbol not in grammar.writing.unwritten]
    yield connect_and_minimise(whole_words(grammar, labels)), []
    yield _any_word(grammar, (*MORPH_EDGES, *symbols)), grammar.spoken_rules
    yield _any_word(grammar, written), grammar.lenient_rules


def _narrowed(space: FeatureSpace, rule: Rule, known: int, used: set[str]) -> Rule:
    """A rule as a word class sees it, with no case or condition that clashes with what all its words have."""
    any_class = space.fields[WORD].mask

    @functools.cache
    def left_of(condition: Weight) -> Weight:
        return simplify(space, (v | any_class for v in condition if space.consistent(v & known)))

    markers = "".join(marker for marker in rule.markers if marker in used)
    cases = tuple(
        attrs.evolve(case, condition=left_of(case.condition))
        for case in rule.cases
        if left_of(case.condition) and (case.first in markers or case.first not in rule.markers)
    )
    bans = tuple(Ban(ban.pattern, left_of(ban.condition)) for ban in rule.bans if left_of(ban.condition))
    return attrs.evolve(rule, cases=cases, bans=bans, markers=markers)


def _any_word(grammar: Grammar, symbols: Iterable[str]) -> OrderedFst:
    fst = Fst(Semiring(grammar.space))
    inside, final = fst.add_state(), fst.add_state()
    fst.add_arc(START, inside, WORD_START, WORD_START)
    fst.add_arcs(inside, inside, [(symbol, symbol) for symbol in symbols])
    fst.add_arc(inside, final, WORD_END, WORD_END)
    fst.finals.add(final)
    return connect_and_minimise(fst)


def _with_one_error(lenient: Fst) -> Fst:
    """Only the paths that use a lenient rule exactly once, which are the ones that cost just that."""
    size = len(lenient.states)
    once = Fst(lenient.semiring, [], [], {state + size for state in lenient.finals})
    for has_erred, state in itertools.product((False, True), range(size)):
        arcs = [
            (reads, writes, weight, cost, target + size * bool(has_erred or cost), each)
            for reads, writes, weight, cost, target, each in lenient.arcs_of(state)
            if cost <= (0 if has_erred else LENIENT_COST)
        ]
        once.states.append(list(range(len(once.arcs), len(once.arcs) + len(arcs))))
        once.arcs += arcs
    return reachable(connect_and_minimise(once).fst)


def _too_big(grammar: Grammar, rule: Rule) -> GrammarError:
    limit = f"the limit of {grammar.most_arcs:,} arcs"
    way_out = f"or raise the limit with a line like: limit {grammar.most_arcs * 2} arcs"
    if rule.name in (other.name for other in grammar.mark_rules):  # A word class has its own copy of a rule.
        cause = "when the marks of each letter are put in order"
        return mistake(f"the network outgrows {limit} {cause}; declare fewer marks, {way_out}", rule.place)
    if rule.name == grammar.placing.contexts.name:
        return mistake(
            f"the slots and templates alone outgrow {limit}; simplify them, {way_out}", grammar.words[0].place
        )
    return mistake(
        f"the network outgrows {limit} at the rule '{rule.name}'; "
        f"give it a shorter context or fewer variables, {way_out}",
        rule.place,
    )


def declarations(grammar: Grammar) -> Sections:
    """What the lexicon is built from. No rule or slot has a part in it."""
    return {"description": to_json(_declared(grammar)), "lexicon_plans": to_json(grammar.lexicons)}


def _description(grammar: Grammar, labels: ArcLabels, networks: list[Fst]) -> Description:
    frames, spoken_start = FrameBuilder(grammar), len(networks[0].states)
    return attrs.evolve(
        _declared(grammar),
        tags=tuple(labels.tags),
        choices=frames.choices,
        frames=frames.frames,
        whole_frames=frames.whole_frames,
        spoken_start=spoken_start,
        lenient_start=spoken_start + len(networks[1].states) if grammar.lenient_rules else None,
    )


def _declared(grammar: Grammar) -> Description:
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
        labels=grammar.labels,
        gloss_notes=grammar.gloss_notes,
        notations=grammar.notations,
        errors=grammar.errors,
        standards=grammar.standards,
        lexicons=tuple(plan.name for plan in grammar.lexicons.lexicons),
        tags=(),
        choices=(),
        frames=(),
        spoken_start=0,
        lenient_start=None,
    )
