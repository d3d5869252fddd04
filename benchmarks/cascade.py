"""One cascade of 20 rules over 5,000 stems, written for hornc, for pyfoma and for foma.

python benchmarks/cascade.py hornc|pyfoma FOLDER
python benchmarks/cascade.py foma FOLDER

The first prints the seconds that compiling took, then a sample of the words, which both must spell alike.
The second checks that hornc and foma give every word the same readings, and prints the CPU time of both.
"""

from __future__ import annotations

import random
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import Measure, measured, medians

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


def write_for_hornc(roots: list[str], folder: Path) -> None:
    lines = ["language xx", f"symbols {' '.join(CLASSES['V'] + CLASSES['C'])}"]
    lines += [f"class {name} = {' '.join(members)}" for name, members in CLASSES.items()]
    for slot, morphs in (("prefix", PREFIXES), ("suffix", SUFFIXES)):
        rows = "; ".join(f"{form or 0} [{slot}={value}]" for value, form in morphs.items())
        lines += [f"features {{ {slot} = {' | '.join(morphs)} }}", f"slot {slot}es {{ {rows} }}"]
    lines += ['lexicon stems "stems.tsv"', "word w = prefixes stems suffixes"]
    lines += [f"rule r{i}: {a or 0} -> {b or 0} / {c} __ {d}" for i, (a, b, c, d) in enumerate(RULES)]
    (folder / "main.horn").write_text("\n".join(lines), encoding="utf-8")
    (folder / "stems.tsv").write_text("\n".join(["root", *roots]), encoding="utf-8")


def with_hornc(roots: list[str], folder: Path) -> tuple[float, Generate]:
    import hornc

    write_for_hornc(roots, folder)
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


def write_for_foma(roots: list[str], folder: Path) -> None:
    def slot(morphs: dict[str, str]) -> str:
        return " | ".join(f'"[{value}]":{"{" + form + "}" if form else 0}' for value, form in morphs.items())

    lines = [f"define {name} {' | '.join(members)};" for name, members in CLASSES.items()]
    lines += [f"read text {folder / 'stems.txt'}", "define Stems;"]
    rules = [f"[{a or '[..]'} -> {b or 0} || {c} _ {d}]".replace("#", ".#.") for a, b, c, d in RULES]
    lines += [f"regex [{slot(PREFIXES)}] Stems [{slot(SUFFIXES)}] .o. {' .o. '.join(rules)};"]
    lines += ["sort out", f"save stack {folder / 'cascade.bin'}", ""]
    (folder / "stems.txt").write_text("\n".join([*roots, ""]), encoding="utf-8")
    (folder / "cascade.foma").write_text("\n".join(lines), encoding="utf-8")


def against_foma(roots: list[str], folder: Path, runs: int) -> Iterator[str]:
    """A line each for compiling and for lookup, which is timed less a run that looks up one word."""
    import hornc

    from peers import looked_up

    write_for_hornc(roots, folder)
    write_for_foma(roots, folder)
    own, network = [sys.executable, "-m", "hornc"], str(folder / "cascade.bin")

    def compiled() -> dict[str, Measure]:
        return {
            "hornc": measured([*own, "compile", folder], HORNC_CACHE_DIR=tempfile.mkdtemp(dir=folder)),
            "foma": measured(["foma", "-q", "-f", folder / "cascade.foma"]),
        }

    ours, theirs = (result.cpu_seconds for result in medians([compiled() for _ in range(runs)]).values())
    yield f"compiling: hornc {ours:.2f} s, foma {theirs:.2f} s; foma is {ours / theirs:.1f} times as fast"

    cells = [f"[{prefix}]{root}[{suffix}]" for prefix in PREFIXES for root in roots for suffix in SUFFIXES]
    words = sorted(
        {word for forms in looked_up(["flookup", "-i", network], cells).values() for word in forms}
    )
    language, readings = hornc.load(folder), looked_up(["flookup", network], words)
    for word in words:
        found = {f"[{a.features['prefix']}]{a.root}[{a.features['suffix']}]" for a in language.analyze(word)}
        if found != set(readings[word]):
            sys.exit(f"hornc reads {word} as {sorted(found)}, and foma as {readings[word]}")

    random.Random(0).shuffle(words)
    inputs = {"all": words, "one": words[:1]}
    for name, lines in inputs.items():
        (folder / name).write_text("\n".join([*lines, ""]), encoding="utf-8")
    tools = {
        "hornc": [*own, "analyze", folder, "--no-guess", "--format", "tsv"],
        "foma": ["flookup", network],
    }
    jobs = {
        f"{tool} {name}": (command, 1, folder / name) for tool, command in tools.items() for name in inputs
    }
    times = medians([{name: measured(*job) for name, job in jobs.items()} for _ in range(runs)])
    ours, theirs = (
        len(words) / (times[f"{t} all"].cpu_seconds - times[f"{t} one"].cpu_seconds) for t in tools
    )
    rates = f"hornc {ours:,.0f}/s, foma {theirs:,.0f}/s"
    yield f"lookup of {len(words):,} words, less start-up: {rates}; foma is {theirs / ours:.1f} times as fast"


def main(tool: str, folder: Path) -> None:
    roots = stems()
    if tool == "foma":
        print(*against_foma(roots, folder, runs=5), sep="\n")
        return
    seconds, generate = with_pyfoma(roots) if tool == "pyfoma" else with_hornc(roots, folder)
    print(seconds)
    for root in roots[::50]:
        for prefix in PREFIXES:
            print(*(",".join(sorted(set(generate(prefix, root, suffix)))) for suffix in SUFFIXES))


if __name__ == "__main__":
    tool, folder = sys.argv[1:]
    main(tool, Path(folder).absolute())
