"""Fit the weights that order the proposals of `hornc lexicon induce`, and measure what they gain.

python benchmarks/confidence.py am wordcounts.tsv --words 50000

Half of the listed roots are held out, and induction is run. A proposal counts as real if it is one of them.
Real words that were never listed count as false, so this needs a lexicon that covers the corpus well.
An order is scored by the area under its ROC curve (AUC); the fitted weights are cross-validated.
"""

from __future__ import annotations

import argparse
import bisect
import math
import operator
import random
import statistics
import sys
from collections.abc import Sequence
from pathlib import Path

import attrs

from hornc.induction import confidence_weights
from hornc.induction.confidence import ConfidenceFeatures
from hornc.induction.corpus import distinct_words, read_corpus
from hornc.induction.induction import induce
from hornc.io.terminal import progress_bar
from hornc.loading import draft_of

LEAST_FORMS, FOLDS, SWEEPS = 3, 5, 40
PENALTY = 1.0  # On the squares of the weights.

Vector = Sequence[float]


def dot(first: Vector, second: Vector) -> float:
    return sum(map(operator.mul, first, second))


def fitted(rows: Sequence[Vector], labels: Sequence[bool]) -> list[float]:
    """Logistic regression by coordinate descent. The intercept is left out, as it changes no order."""
    raw = list(zip(*rows, strict=True))
    columns = [
        [x - mean for x in column] for column, mean in zip(raw, map(statistics.fmean, raw), strict=True)
    ]
    columns.append([1.0] * len(rows))
    weights, scores = [0.0] * len(columns), [0.0] * len(rows)
    for _ in range(SWEEPS):
        for index, column in enumerate(columns):
            errors = [real - (1 + math.tanh(s / 2)) / 2 for real, s in zip(labels, scores, strict=True)]
            # The curvature is at most a quarter of the sum of squares, so no step overshoots.
            step = (dot(errors, column) - PENALTY * weights[index]) / (dot(column, column) / 4 + PENALTY)
            weights[index] += step
            scores = [score + step * x for score, x in zip(scores, column, strict=True)]
    return weights[:-1]


def cross_validated(rows: Sequence[Vector], labels: Sequence[bool]) -> list[float]:
    """Each row's score by weights that were fitted without it."""
    parts = ([i for i in range(len(rows)) if i % FOLDS != fold] for fold in range(FOLDS))
    weights = [fitted([rows[i] for i in part], [labels[i] for i in part]) for part in parts]
    means = [statistics.fmean(dot(each, row) for row in rows) for each in weights]
    return [dot(weights[i % FOLDS], row) - means[i % FOLDS] for i, row in enumerate(rows)]


def auc(scores: Sequence[float], labels: Sequence[bool]) -> float:
    """The chance that a real proposal is put before a false one."""
    false = sorted(score for score, real in zip(scores, labels, strict=True) if not real)
    true = [score for score, real in zip(scores, labels, strict=True) if real]
    return (
        statistics.fmean(bisect.bisect_left(false, s) + bisect.bisect(false, s) for s in true)
        / 2
        / len(false)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--words", type=int, help="use only so many of the commonest words")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--write", action="store_true", help="replace hornc's weights with the fitted ones")
    options = parser.parse_args()

    draft = draft_of(options.language)
    orthography, lexemes = draft.lexicons.reader.orthography, draft.lexicons.lexemes
    words = distinct_words(read_corpus([options.corpus], orthography), orthography)[: options.words]
    roots = sorted({orthography.units(x.root) for x in lexemes if draft.lexicons.plans[x.lexicon].guessed})
    held_out = set(random.Random(options.seed).sample(roots, len(roots) // 2))
    kept = tuple(
        x
        for x in lexemes
        if not draft.lexicons.plans[x.lexicon].guessed or orthography.units(x.root) not in held_out
    )
    draft = attrs.evolve(draft, lexicons=attrs.evolve(draft.lexicons, lexemes=kept))
    with progress_bar("Inducing") as progress:
        induced = induce(draft, words, LEAST_FORMS, progress)
    proposals = [proposal for proposal in induced.proposals if not proposal.rejection]
    labels = [orthography.units(proposal.candidate.root) in held_out for proposal in proposals]
    print(f"{len(words):,} words, {len(proposals):,} proposals, {sum(labels):,} of them held out")
    if not FOLDS <= sum(labels) <= len(labels) - FOLDS:
        sys.exit("there are too few real or too few false proposals to fit the weights")

    rows = list(map(induced.confidence.features, proposals))
    orders = {
        "number of forms": [len(proposal.forms) for proposal in proposals],
        "gain in likelihood": [proposal.gain for proposal in proposals],
        "present weights": list(map(induced.confidence.of, proposals)),
        "fitted weights": cross_validated(rows, labels),
    }
    for name, scores in orders.items():
        print(f"AUC by {name}: {auc(scores, labels):.3f}")
    weights = zip(ConfidenceFeatures._fields, fitted(rows, labels), strict=True)
    table = "WEIGHTS = {\n" + "".join(f'    "{name}": {round(w, 2)},\n' for name, w in weights) + "}\n"
    print(table, end="")
    if options.write:
        title = str(confidence_weights.__doc__).partition("\n")[0]
        source = (
            f"Fitted by logistic regression on held-out roots of {induced.engine.grammar.description.name}."
        )
        Path(confidence_weights.__file__).write_text(f'"""{title}\n\n{source}\n"""\n\n{table}', "utf-8")


if __name__ == "__main__":
    main()
