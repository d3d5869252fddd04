"""Scoring a tagger against a tagged corpus."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

import attrs

from hornc.context.corpus import TaggedSentence
from hornc.context.tagging import Tagger
from hornc.errors import HorncError, counted

_MOST_CONFUSIONS = 10


@attrs.frozen
class TaggingScore:
    outcomes: Counter[tuple[bool, str, str]]
    """Tokens by whether the model was trained on the word, the corpus's tag, and the tagger's."""

    def tally(self, known: bool | None = None) -> tuple[int, int]:
        """How many tokens are right, out of how many."""
        rows = [
            (gold == given, n) for (seen, gold, given), n in self.outcomes.items() if known in (None, seen)
        ]
        return sum(n for is_right, n in rows if is_right), sum(n for _, n in rows)

    def confusions(self) -> list[tuple[tuple[str, str], int]]:
        pairs: Counter[tuple[str, str]] = Counter()
        for (_, gold, given), times in sorted(self.outcomes.items()):
            if gold != given:
                pairs[gold, given] += times
        return pairs.most_common(_MOST_CONFUSIONS)


def evaluate(tagger: Tagger, sentences: Iterable[TaggedSentence], tagset: str | None = None) -> TaggingScore:
    outcomes: Counter[tuple[bool, str, str]] = Counter()
    for sentence in sentences:
        known = [word in tagger.model.words for word in sentence.words]
        outcomes.update(zip(known, sentence.tags, tagger.tag(sentence.words, tagset), strict=True))
    return TaggingScore(outcomes)


def cross_validate(
    trained_on: Callable[[list[TaggedSentence]], Tagger], sentences: Sequence[TaggedSentence], folds: int
) -> Iterator[TaggingScore]:
    """A fold is a run of sentences, as neighbours share their words and would flatter the model."""
    if folds > len(sentences):
        raise HorncError(f"{counted(len(sentences), 'sentence')} cannot be cut into {folds:,} folds")
    for fold in range(folds):
        start, end = (len(sentences) * edge // folds for edge in (fold, fold + 1))
        yield evaluate(trained_on([*sentences[:start], *sentences[end:]]), sentences[start:end])


def report(scores: Sequence[TaggingScore]) -> Iterator[str]:
    """The lines that describe one score, or those of several folds."""
    whole = TaggingScore(sum((score.outcomes for score in scores), Counter()))
    if len(scores) > 1:
        shares = [100 * right / tokens for right, tokens in (score.tally() for score in scores)]
        for number, score in enumerate(scores, 1):
            yield _line(f"fold {number}", *score.tally())
        yield f"mean {statistics.mean(shares):.1f}%, standard deviation {statistics.stdev(shares):.1f}"
        yield ""
    for title, known in {"overall": None, "known words": True, "unknown words": False}.items():
        yield _line(title, *whole.tally(known))
    if confusions := whole.confusions():
        yield "\nmain confusions"
        for (gold, given), times in confusions:
            yield f"{times:7,}  {gold} tagged as {given}"


def _line(title: str, right: int, tokens: int) -> str:
    share = f"{right / tokens:.1%}" if tokens else "-"
    return f"{title:14}{share:>6}  {right:,} of {tokens:,}"
