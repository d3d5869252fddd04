"""Measure induction and the guesser by holding out reviewed entries and trying to get them back.

python benchmarks/induction.py am wordcounts.tsv --lexicon verbs --sample sample.tsv

A tenth of the lexicon's reviewed roots that the corpus attests are removed. A root is attested if the
lexicon reads at least --attested distinct words as its forms, and as nothing else.
"""

from __future__ import annotations

import argparse
import random
import sys
import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

import attrs

from hornc.engine import Engine
from hornc.induction.corpus import WordType, distinct_words, read_corpus
from hornc.induction.frequencies import known_paths, unranked
from hornc.induction.induction import Induced, induce
from hornc.induction.proposals import table_of
from hornc.io.terminal import progress_bar
from hornc.language import engine_of
from hornc.loading import Draft, draft_of
from hornc.model.lexemes import Lexeme

LEAST_FORMS = 3
TOP, SAMPLE = 1000, 100
WORDS_GUESSED = 20  # For each root.


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--lexicon", default="verbs", help="the lexicon to hold roots out of")
    parser.add_argument("--attested", type=int, default=3)
    parser.add_argument("--young", action="store_true", help="keep only each lexicon's commonest tenth")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=Path, help=f"write {SAMPLE} of the top {TOP} proposals, to judge")
    parser.add_argument("--misses", action="store_true", help="list the roots that did not come back")
    parser.add_argument("--guesser-only", action="store_true")
    options = parser.parse_args()

    draft, chance = draft_of(options.language), random.Random(options.seed)
    orthography = draft.lexicons.reader.orthography
    words = distinct_words(read_corpus([options.corpus], orthography), orthography)
    lexicon = [plan.name for plan in draft.lexicons.plans].index(options.lexicon)
    forms = forms_by_root(unranked(draft), lexicon, words)
    attested = sorted(root for root in forms if len(forms[root]) >= options.attested)
    held_out = {root: forms[root] for root in chance.sample(attested, len(attested) // 10)}
    print(f"{len(words):,} words; held out {len(held_out)} of {len(attested):,} attested roots")
    kept = tuple(x for x in draft.lexicons.lexemes if x.lexicon != lexicon or x.root not in held_out)
    kept = commonest_tenth(draft, kept) if options.young else kept
    draft = attrs.evolve(draft, lexicons=attrs.evolve(draft.lexicons, lexemes=kept))

    report_guesser(draft, held_out, chance)
    if options.guesser_only:
        return
    started = time.perf_counter(), time.process_time()
    with progress_bar("Inducing") as progress:
        induced = induce(draft, words, LEAST_FORMS, progress)
    proposals = [proposal for proposal in induced.proposals if not proposal.rejection]
    rows = list(table_of(induced.engine, words, proposals, with_reasons=False))
    wall, cpu = time.perf_counter() - started[0], time.process_time() - started[1]
    print(f"induction: {len(proposals):,} proposals in {wall:.0f} s ({cpu:.0f} s of CPU){peak_memory()}")
    report_recovery(induced, lexicon, held_out, options.misses)
    if options.sample:
        top = rows[1 : TOP + 1]
        options.sample.write_text(rows[0] + "".join(chance.sample(top, min(SAMPLE, len(top)))), "utf-8")


def commonest_tenth(draft: Draft, lexemes: Sequence[Lexeme]) -> tuple[Lexeme, ...]:
    """A grammar's lexicon early in its life. Closed classes, for which nothing is guessed, stay whole."""
    kept: list[Lexeme] = []
    for number, plan in enumerate(draft.lexicons.plans):
        own = sorted((x for x in lexemes if x.lexicon == number), key=lambda lexeme: -lexeme.count)
        kept += own[: len(own) // 10] if plan.guessed else own
    return tuple(kept)


def forms_by_root(engine: Engine, lexicon: int, words: Sequence[WordType]) -> dict[str, list[str]]:
    forms = defaultdict(list)
    for word in words:
        lexemes = [engine.views.lexeme(path) for path in known_paths(engine, word.text)]
        owners = {(lexeme.lexicon, lexeme.root) for lexeme in lexemes}
        if len(owners) == 1 and lexemes[0].lexicon == lexicon and lexemes[0].status != "induced":
            forms[lexemes[0].root].append(word.text)
    return forms


def radicals(engine: Engine, root: str) -> str:
    """A root without its unwritten symbols, such as a mark of gemination."""
    return engine.grammar.orthography.units(root)


def report_guesser(draft: Draft, held_out: dict[str, list[str]], chance: random.Random) -> None:
    engine, ranks = engine_of(draft.language(draft.lexicons)), []
    for root, forms in held_out.items():
        for word in chance.sample(forms, min(WORDS_GUESSED, len(forms))):
            bases = map(engine.generator.base_of, engine.analyser.paths(word, guess=True))
            right = [radicals(engine, s.roots[s.head]) == radicals(engine, root) for s in bases]
            ranks.append(right.index(True) + 1 if any(right) else sys.maxsize)
    shares = (f"top {n} {sum(rank <= n for rank in ranks) / len(ranks):.1%}" for n in (1, 6))
    print(f"guesser, on {len(ranks):,} of their words: {', '.join(shares)}")


def report_recovery(induced: Induced, lexicon: int, held_out: dict[str, list[str]], misses: bool) -> None:
    engine, ours = induced.engine, [p for p in induced.proposals if p.candidate.lexicon == lexicon]
    exact = {proposal.candidate.root for proposal in ours if not proposal.rejection}
    found = {radicals(engine, root) for root in exact}
    missed = [root for root in held_out if radicals(engine, root) not in found]
    print(f"recovered with the right radicals: {1 - len(missed) / len(held_out):.1%}")
    print(f"recovered exactly: {len(exact & held_out.keys()) / len(held_out):.1%}")
    allowing = {root: engine.grammar.lexemes_with_root(root, guess=True) for root in held_out}
    guessable = [r for r in held_out if any(engine.grammar.lexeme(n).lexicon == lexicon for n in allowing[r])]
    share = len(set(guessable) - set(missed)) / len(guessable)
    print(f"right radicals, of the {len(guessable)} that the lexicon's 'guess' lines allow: {share:.1%}")
    reasons = {proposal.candidate.root: proposal.rejection for proposal in ours}
    for root in missed if misses else ():
        name, forms = engine.grammar.alphabet.name(root), held_out[root]
        print(f"  <{name}>  {len(forms)} forms  {' '.join(forms[:4])}  {reasons.get(root, '')}")


def peak_memory() -> str:
    if sys.platform == "win32":
        return ""
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return f", peak memory {peak / 1e9:.1f} GB"


if __name__ == "__main__":
    main()
