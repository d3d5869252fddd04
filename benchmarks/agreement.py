"""Check that foma and HFST give the same readings as hornc for every word of a text or word list.

python benchmarks/agreement.py am news.txt
"""

from __future__ import annotations

import argparse
import sys
import tempfile
import unicodedata
from pathlib import Path

import hornc
from hornc.cli import main as run_hornc
from hornc.induction.corpus import read_corpus
from hornc.language import engine_of

from peers import compiled_for_peers, disagreements, missing_programs


def without_invisible_marks(word: str) -> str:
    return "".join(character for character in word if unicodedata.category(character) != "Cf")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("words", nargs="+", type=Path, help="running text, or words with or without counts")
    options = parser.parse_args()
    if missing := missing_programs():
        sys.exit(f"install foma and HFST first; missing: {', '.join(missing)}")
    language = hornc.load(options.language)
    typed = read_corpus(options.words, engine_of(language).grammar.orthography)
    words = list(dict.fromkeys(map(without_invisible_marks, typed)))
    if marked := sum(word != without_invisible_marks(word) for word in typed):
        print(f"took zero-width or direction marks, which an export cannot read, out of {marked:,} words")
    with tempfile.TemporaryDirectory() as folder:
        att = Path(folder, "analyser.att")
        if status := run_hornc(["export", options.language, "-o", str(att)]):
            return status
        found = list(disagreements(language, compiled_for_peers(att), words))
    known = sum(bool(language.analyze(word, guess=False)) for word in words)
    print(*found, f"{len(words):,} words, {known:,} in the lexicon, {len(found):,} disagreements", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except hornc.HorncError as error:
        sys.exit(str(error))
