"""Calls to the Python interface, timed in a fresh process. Prints the seconds that the calls took.

python benchmarks/calls.py TASK LANG INPUT [LEXICON...]
"""

from __future__ import annotations

import sys
import time
from pathlib import Path

import hornc


def seconds_for(task: str, name: str, lines: list[str], lexicons: list[str]) -> float:
    started = time.perf_counter()
    language = hornc.load(name, lexicons=lexicons)
    if task != "load":
        started = time.perf_counter()
    if task == "lemmas":
        for word in lines:
            for analysis in language.analyze(word)[:1]:
                _ = analysis.lemma
    elif task in ("lookup", "analyze"):
        for word in lines:
            language.analyze(word, guess=task == "analyze")
    elif task in ("each", "many"):
        for readings in language.analyze_many(lines) if task == "many" else map(language.analyze, lines):
            for analysis in readings:
                _ = analysis.lemma, analysis.unimorph
    elif task == "generate":
        for line in lines:
            root, features = line.split("\t")
            language.generate(root, features)
    return time.perf_counter() - started


if __name__ == "__main__":
    task, name, path, *lexicons = sys.argv[1:]
    print(seconds_for(task, name, Path(path).read_text(encoding="utf-8").splitlines(), lexicons))
