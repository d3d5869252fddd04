"""Comparing two grammars word by word, and reporting the differences, grouped by their cause."""

from __future__ import annotations

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import attrs

from hornc.errors import counted, printable
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import written
from hornc.explain.sampling import Sampler
from hornc.io.terminal import aligned
from hornc.lookup.paths import AcceptingPath
from hornc.tools.diff.causes import Blame, Cause
from hornc.tools.diff.versions import ComparableReading, Version

GAINED, LOST, CHANGED = "gained", "lost", "changed"
_DRAWS_OF_AN_EDITED_ENTRY = 5
_MOST_GROUPS, _EXAMPLES_OF_A_KIND = 20, 3
_KINDS = (CHANGED, LOST, GAINED)
_UNTRACED = Cause("rarer differences, which --all traces too")


@attrs.frozen
class Difference:
    root: str = attrs.field(eq=False)
    features: str = attrs.field(eq=False)
    before: str  # Empty if the form is gained.
    after: str  # Empty if it is lost.

    @property
    def kind(self) -> str:
        return CHANGED if self.before and self.after else LOST if self.before else GAINED


@attrs.frozen
class DifferenceGroup:
    cause: Cause
    differences: dict[Difference, int]  # With how often each occurs, commonest first.


def sample_of(old: Version, new: Version, draws: int) -> Counter[str]:
    """Words that either grammar makes: at random, and from every entry that the other does not have."""
    words: dict[str, int] = {}
    before, after = _entries(old.inspector), _entries(new.inspector)
    for version, own, others in ((old, before, after), (new, after, before)):
        sampler = Sampler(version.inspector)
        edited = [number for entry, number in own.items() if entry not in others]
        repeats = max(1, min(_DRAWS_OF_AN_EDITED_ENTRY, draws // max(len(edited), 1)))
        lexemes = itertools.chain(edited * repeats, itertools.islice(sampler.lexemes(), draws))
        words |= dict.fromkeys(sampler.words(lexemes), 1)
    return Counter(words)


def _entries(inspector: Inspector) -> dict[object, int]:
    name = inspector.grammar.alphabet.name
    features = functools.cache(functools.partial(written, inspector.space))
    entries: dict[object, int] = {}
    for lexicon, numbers in inspector.lexicons.items():
        for number in numbers:
            stems = inspector.compiled.lexeme(number).stems
            entries[
                lexicon, tuple((name(stem.symbols), features(stem.weight), stem.is_whole) for stem in stems)
            ] = number
    return entries


def compare(
    old: Version,
    new: Version,
    counts: Mapping[str, int],
    most_traced: int,
    progress: Callable[[str, float], None],
) -> list[DifferenceGroup]:
    """The differences among these words, by cause. Only those of the commonest words are traced to one."""
    blame, traced = Blame(old, new), 0
    one, another = old.inspector.compiled.description, new.inspector.compiled.description
    coded_alike = (one.symbols, one.features) == (another.symbols, another.features)
    groups: dict[Cause, dict[Difference, int]] = defaultdict(dict)
    for done, word in enumerate(sorted(counts, key=lambda word: (-counts[word], len(word), word))):
        if done % 200 == 0:
            progress("", done / len(counts))
        if coded_alike and old.coded_readings(word) == new.coded_readings(word):
            continue  # The same stems and vectors, so there is no need to put them into words.
        before, after = old.readings(word), new.readings(word)
        if before.keys() == after.keys():
            continue
        traced += 1
        for version, other, own, others in ((old, new, before, after), (new, old, after, before)):
            for reading in (reading for reading in own if reading not in others):
                cause, instead = _UNTRACED, ""
                if traced <= most_traced:
                    cause, instead = _traced(blame, version, other, reading, own[reading])
                if attrs.evolve(reading, standard=not reading.standard) in others and not instead:
                    if not reading.standard:  # The same word on the other side tells of it.
                        continue
                    instead = f"{word} as a variant"
                forms = (word, instead) if version is old else (instead, word)
                features = reading.features + " (variant)" * (not reading.standard)
                count = sum(counts.get(form, 0) for form in forms)
                groups[cause].setdefault(Difference(reading.root, features, *forms), count)
    return sorted(_tidied(groups), key=lambda g: (g.cause == _UNTRACED, -sum(g.differences.values())))


def _traced(
    blame: Blame, version: Version, other: Version, reading: ComparableReading, path: AcceptingPath
) -> tuple[Cause, str]:
    """Why only one version has a reading, and the form that the other has in its place, if any."""
    made = version.inspector.derivation_of(path)
    if made is None:
        return Cause("differences too intricate to trace"), ""
    cells = other.counterparts(version.inspector, path)
    rivals = [
        derivation for cell in cells for derivation in other.inspector.derivations_of(*cell, made.repetitions)
    ]
    valid = [d for d in rivals if not d.obstacles and other.inspector.is_standard(d) == reading.standard]
    forms = filter(None, (other.inspector.spelt(d) for d in valid if d.repetitions == made.repetitions))
    instead = (x for x in forms if reading in other.readings(x) and reading not in version.readings(x))
    return blame.cause(version, made, cells, rivals), next(instead, "")


def _tidied(groups: dict[Cause, dict[Difference, int]]) -> Iterator[DifferenceGroup]:
    """A change is met from both ends, and is reported under the first cause found for it."""
    changed = set[Difference]()
    for cause in sorted(groups, key=lambda cause: cause == _UNTRACED):
        differences = {d: count for d, count in groups[cause].items() if d not in changed}
        for change in (difference for difference in differences if difference.kind == CHANGED):
            changed |= {change, attrs.evolve(change, before=""), attrs.evolve(change, after="")}
        if differences:
            yield DifferenceGroup(cause, dict(Counter(differences).most_common()))


def report(groups: Sequence[DifferenceGroup], words: int, from_corpus: bool, in_full: bool) -> Iterator[str]:
    shown = groups if in_full else groups[:_MOST_GROUPS]
    for group in shown:
        cause = group.cause
        yield printable(f"{f'{cause.line}: ' if cause.line else ''}{cause.name}: {_tally(group.differences)}")
        rows = []
        for kind in _KINDS:
            examples = [difference for difference in group.differences if difference.kind == kind]
            for d in examples if in_full else examples[:_EXAMPLES_OF_A_KIND]:
                forms, count = " => ".join(filter(None, (d.before, d.after))), group.differences[d]
                rows.append((kind, forms, f"<{d.root}> {d.features}", counted(count, "time") * from_corpus))
        yield from (*aligned(rows, "  "), "")
    if len(shown) < len(groups):
        yield f"... and {counted(len(groups) - len(shown), 'other cause')}, which --all lists\n"
    among = f"{counted(words, 'word')} {'of the corpus' if from_corpus else 'drawn from both grammars'}"
    yield f"{_tally(d for group in groups for d in group.differences) or 'No differences'} among {among}"


def _tally(differences: Iterable[Difference]) -> str:
    counts = Counter(difference.kind for difference in set(differences))
    return ", ".join(f"{counts[kind]:,} {kind}" for kind in _KINDS if counts[kind])
