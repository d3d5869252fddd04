"""How long a trace takes to say why a word has no reading, in processor time, once the grammar is loaded.

python benchmarks/tracing.py ti ti.tsv

The words are those that the lexicon lacks among the commonest of a list: the longest, and as many at random.
"""

import argparse
import random
import statistics
import time
from pathlib import Path

from hornc.explain.inspector import Inspector
from hornc.explain.trace import trace_word
from hornc.induction.corpus import read_corpus

_COMMONEST = 20_000


def timed(work, *arguments):
    started = time.process_time()
    return work(*arguments), time.process_time() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language")
    parser.add_argument("words", type=Path)
    parser.add_argument("--count", type=int, default=40)
    options = parser.parse_args()
    inspector, loading = timed(Inspector, options.language)
    orthography = inspector.compiled.orthography
    counts = read_corpus([options.words], orthography).most_common(_COMMONEST)
    words = [word for word, _ in counts if orthography.read(word)]
    readings = inspector.language.analyze_many(words, guess=False)
    unlisted = sorted((word for word, found in zip(words, readings, strict=True) if not found), key=len)
    longest, others = unlisted[-options.count // 2 :], unlisted[: -options.count // 2]
    chosen = longest + random.Random(0).sample(others, min(len(others), len(longest)))
    del counts, readings
    times = [timed(trace_word, inspector, word)[1] for word in chosen]
    print(f"loading {loading:.2f} s; {len(times)} words:", end=" ")
    print(f"median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")


if __name__ == "__main__":
    main()
