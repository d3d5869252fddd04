"""Tokens tagged in a second of processor time, analysis included.

    python benchmarks/tagging.py am news.txt

Each run loads the language afresh and reads the text once, so no word has been analysed before.
"""

from __future__ import annotations

import argparse
import itertools
import statistics
import time
from operator import itemgetter
from pathlib import Path

import hornc
from hornc.io.files import chunks_of
from hornc.language import engine_of
from hornc.text.tokeniser import tokeniser_for


def measure(source: str, text: Path, model: Path | None) -> tuple[int, float, float]:
    """The number of tokens, the seconds to read the model, and the seconds to tokenise, analyse and tag."""
    language = hornc.load(source)
    started = time.process_time()
    language.tag([], model=model)
    ready = time.process_time()
    batches = tokeniser_for(engine_of(language), False).batches(chunks_of(text, None))
    numbered = ((sentence, text) for batch in batches for text, _, _, sentence in batch.rows())
    sentences = itertools.groupby(numbered, itemgetter(0))
    tokens = sum(len(language.tag([text for _, text in rows], model=model)) for _, rows in sentences)
    return tokens, ready - started, time.process_time() - ready


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("text", type=Path)
    parser.add_argument("--model", type=Path, help="a model instead of the language's own")
    parser.add_argument("--runs", type=int, default=3, help="the median of so many is printed")
    options = parser.parse_args()
    runs = [measure(options.language, options.text, options.model) for _ in range(options.runs)]
    tokens, reading, tagging = map(statistics.median, zip(*runs, strict=True))
    speed = tokens / max(tagging, time.get_clock_info("process_time").resolution)
    print(f"{tokens:,.0f} tokens at {speed:,.0f} a second, after {reading:.2f} s to read the model")


if __name__ == "__main__":
    main()
