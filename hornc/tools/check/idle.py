"""Rules that no word seems to need."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator

from hornc.compiler.rules.cases import Rule
from hornc.explain.bench import Bench
from hornc.explain.cascade import Sieve
from hornc.explain.pieces import line_of, meet
from hornc.explain.sampling import Sampler
from hornc.features.weights import hull
from hornc.fst.regex import Chain, literal, matches_empty
from hornc.model.alphabet import STEM_END, STEM_START, WORD_START
from hornc.tools.check.doubts import Doubt

_DRAWS = 300  # For each rule.


def idle_rules(bench: Bench, untested: Iterable[Rule]) -> Iterator[Doubt]:
    """Each rule is tried on random words that meet its conditions, most of them from likely stems."""
    sampler, applied = None, set[Rule]()
    order = [*bench.cascade.rules, *bench.grammar.spoken_rules]
    for rule in (rule for rule in reversed(list(untested)) if rule not in applied):
        sampler = sampler or Sampler(bench)
        conditions = tuple(dict.fromkeys(vector for case in rule.cases for vector in case.condition))
        lexicons = [name for name in bench.lexicons if sampler.can_draw(name, conditions)]
        for start in sampler.underlying(_likely_lexemes(bench, rule, lexicons), conditions):
            outcomes = bench.cascade.run(start, order[: order.index(rule) + 1], most_cost=1)
            applied.update(change.rule for outcome in outcomes for change in outcome.changes)
            if rule in applied:
                break
        else:
            message = f"the rule {rule.name} applies in no spec, nor in any of the random words tried"
            yield Doubt(line_of(rule.place), message)


def _likely_lexemes(bench: Bench, rule: Rule, lexicons: list[str]) -> list[int]:
    """Some whose stems hold the whole of a case, some its start, some its left context, and any others."""
    space, conditions = bench.space, {case.condition for case in rule.cases}
    stems = [
        (number, WORD_START + STEM_START + stem.symbols + STEM_END)
        for lexicon in lexicons
        for number in bench.lexicons[lexicon]
        for stem in bench.compiled.lexeme(number).stems
        if any(meet(space, (hull(stem.weight),), condition) for condition in conditions)
    ]
    chosen, choices = list[int](), random.Random(0).choices
    for length in (3, 2, 1):
        starts = (Chain((case.left, literal(case.first), case.after)[:length]) for case in rule.cases)
        ends = literal(STEM_END if length < 3 else "")  # The rest can only come from a suffix.
        sieve = Sieve([Chain((start, ends)) for start in starts if not matches_empty(start)], rule.skipped)
        if fitting := [number for number, symbols in stems if sieve.matching(symbols)]:
            chosen += choices(fitting, k=_DRAWS // 4)
    return chosen + choices([number for number, _ in stems], k=_DRAWS - len(chosen)) if stems else []
