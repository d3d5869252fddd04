"""Comparing two grammars word by word."""

from __future__ import annotations

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping

import attrs

from hornc.explain.bench import Bench
from hornc.explain.pieces import written
from hornc.explain.sampling import Sampler
from hornc.lookup.paths import AcceptingPath
from hornc.tools.diff.causes import Blame, Cause
from hornc.tools.diff.versions import Reading, Version

GAINED, LOST, CHANGED = "gained", "lost", "changed"
_DRAWS_OF_AN_EDITED_ENTRY = 5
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
class Group:
    cause: Cause
    differences: dict[Difference, int]  # With how often each occurs, commonest first.


def sample_of(old: Version, new: Version, draws: int) -> Counter[str]:
    """Words that either grammar makes: at random, and from every entry that the other does not have."""
    words: dict[str, int] = {}
    before, after = _entries(old.bench), _entries(new.bench)
    for version, own, others in ((old, before, after), (new, after, before)):
        sampler = Sampler(version.bench)
        edited = [number for entry, number in own.items() if entry not in others]
        repeats = max(1, min(_DRAWS_OF_AN_EDITED_ENTRY, draws // max(len(edited), 1)))
        lexemes = itertools.chain(edited * repeats, itertools.islice(sampler.lexemes(), draws))
        words |= dict.fromkeys(sampler.words(lexemes), 1)
    return Counter(words)


def _entries(bench: Bench) -> dict[object, int]:
    name, features = bench.grammar.alphabet.name, functools.cache(functools.partial(written, bench.space))
    entries: dict[object, int] = {}
    for lexicon, numbers in bench.lexicons.items():
        for number in numbers:
            stems = bench.compiled.lexeme(number).stems
            entries[lexicon, tuple((name(stem.symbols), features(stem.weight)) for stem in stems)] = number
    return entries


def compare(
    old: Version,
    new: Version,
    counts: Mapping[str, int],
    most_traced: int,
    progress: Callable[[str, float], None],
) -> list[Group]:
    """The differences among these words, by cause. Only those of the commonest words are traced to one."""
    blame, traced = Blame(old, new), 0
    one, another = old.bench.compiled.description, new.bench.compiled.description
    coded_alike = (one.symbols, one.features) == (another.symbols, another.features)
    groups: dict[Cause, dict[Difference, int]] = defaultdict(dict)
    for done, word in enumerate(sorted(counts, key=lambda word: (-counts[word], len(word), word))):
        if done % 200 == 0:
            progress("", done / len(counts))
        if coded_alike and {(path.text, path.vector) for path in old.paths(word)} == {
            (path.text, path.vector) for path in new.paths(word)
        }:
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
    blame: Blame, version: Version, other: Version, reading: Reading, path: AcceptingPath
) -> tuple[Cause, str]:
    """Why only one version has a reading, and the form that the other has in its place, if any."""
    made = version.bench.of_path(path)
    if made is None:
        return Cause("differences too intricate to trace"), ""
    cells = other.counterparts(version.bench, path)
    rivals = [derivation for cell in cells for derivation in other.bench.of_cell(*cell)]
    sound = [d for d in rivals if not d.obstacles and other.bench.is_standard(d) == reading.standard]
    forms = filter(None, map(other.bench.spelt, sound))
    instead = (
        form for form in forms if reading in other.readings(form) and reading not in version.readings(form)
    )
    return blame.cause(version, made, cells, rivals), next(instead, "")


def _tidied(groups: dict[Cause, dict[Difference, int]]) -> Iterator[Group]:
    """A change is met from both ends, and is reported under the first cause found for it."""
    changed = set[Difference]()
    for cause in sorted(groups, key=lambda cause: cause == _UNTRACED):
        differences = {d: count for d, count in groups[cause].items() if d not in changed}
        for change in (difference for difference in differences if difference.kind == CHANGED):
            changed |= {change, attrs.evolve(change, before=""), attrs.evolve(change, after="")}
        if differences:
            yield Group(cause, dict(sorted(differences.items(), key=lambda item: -item[1])))
