"""One cascade of 20 rules over 5,000 stems, written for hornc and for pyfoma, and compiled by either.

python benchmarks/cascade.py hornc|pyfoma FOLDER

Prints the seconds that compiling took, then a sample of the words, which both must spell alike.
"""

from __future__ import annotations

import random
import sys
import time
from collections.abc import Callable
from pathlib import Path

CLASSES = {"V": "aeiou", "C": "bcdfghjklmnprstvwyz", "Front": "ei", "Round": "ou", "Voiceless": "ptksf"}
PREFIXES = {"none": "", "neg": "in", "again": "re", "with": "kos"}
SUFFIXES = {"none": "", "pl": "s", "gen": "in", "dat": "ta", "loc": "ko", "ins": "um", "abl": "pe"}
RULES = [  # Target, replacement, left context, right context.
    ("n", "m", "", "p"),
    ("n", "m", "", "b"),
    ("n", "l", "", "l"),
    ("k", "c", "", "Front"),
    ("g", "j", "", "Front"),
    ("t", "s", "V", "i"),
    ("", "e", "s", "s #"),
    ("b", "p", "", "Voiceless"),
    ("d", "t", "", "Voiceless"),
    ("z", "s", "", "Voiceless"),
    ("s", "z", "V", "V"),
    ("p", "b", "m", "V"),
    ("e", "o", "Round C", "#"),
    ("a", "", "", "u"),
    ("i", "y", "V", "V"),
    ("", "w", "Round", "V"),
    ("h", "", "C", ""),
    ("", "i", "C C", "C"),
    ("d", "t", "", "#"),
    ("o", "u", "C", "#"),
]

Generate = Callable[[str, str, str], list[str]]


def stems() -> list[str]:
    chance, found = random.Random(0), set[str]()
    while len(found) < 5000:
        shape = chance.choice(["CVC", "CVCV", "CVCVC", "VCCVC", "CVCCVC", "CVCVCV"])
        found.add("".join(chance.choice(CLASSES[kind]) for kind in shape))
    return sorted(found)


def with_hornc(roots: list[str], folder: Path) -> tuple[float, Generate]:
    import hornc

    lines = ["language xx", f"symbols {' '.join(CLASSES['V'] + CLASSES['C'])}"]
    lines += [f"class {name} = {' '.join(members)}" for name, members in CLASSES.items()]
    for slot, morphs in (("prefix", PREFIXES), ("suffix", SUFFIXES)):
        rows = "; ".join(f"{form or 0} [{slot}={value}]" for value, form in morphs.items())
        lines += [f"features {{ {slot} = {' | '.join(morphs)} }}", f"slot {slot}es {{ {rows} }}"]
    lines += ['lexicon stems "stems.tsv"', "word w = prefixes stems suffixes"]
    lines += [f"rule r{i}: {a or 0} -> {b or 0} / {c} __ {d}" for i, (a, b, c, d) in enumerate(RULES)]
    (folder / "main.horn").write_text("\n".join(lines), encoding="utf-8")
    (folder / "stems.tsv").write_text("\n".join(["root", *roots]), encoding="utf-8")
    started = time.perf_counter()
    language = hornc.load(folder)
    seconds = time.perf_counter() - started
    return seconds, lambda prefix, root, suffix: language.generate(root, f"[prefix={prefix},suffix={suffix}]")


def with_pyfoma(roots: list[str]) -> tuple[float, Generate]:
    from pyfoma import FST

    def pattern(text: str) -> str:
        return " ".join(f"[{CLASSES[item]}]" if item in CLASSES else item for item in text.split())

    def slot(morphs: dict[str, str]) -> str:
        return " | ".join(f"'[{value}]':({form or repr('')})" for value, form in morphs.items())

    started = time.perf_counter()
    network = FST.re(f"({slot(PREFIXES)}) $stems ({slot(SUFFIXES)})", {"stems": FST.from_strings(roots)})
    for target, replacement, left, right in RULES:
        change = f"{target or repr('')}:{replacement or repr('')}"
        rule = FST.re(f"$^rewrite({change} / {pattern(left)} _ {pattern(right)})")
        network = network.compose(rule).trim()
    network = network.epsilon_remove().determinize_as_dfa().minimize_as_dfa()
    seconds = time.perf_counter() - started
    return seconds, lambda prefix, root, suffix: list(network.generate(f"[{prefix}]{root}[{suffix}]"))


if __name__ == "__main__":
    tool, folder = sys.argv[1:]
    roots = stems()
    seconds, generate = with_pyfoma(roots) if tool == "pyfoma" else with_hornc(roots, Path(folder))
    print(seconds)
    for root in roots[::50]:
        for prefix in PREFIXES:
            print(*(",".join(sorted(set(generate(prefix, root, suffix)))) for suffix in SUFFIXES))
