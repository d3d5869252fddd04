"""Running an exported analyser in foma and HFST, and comparing their readings with hornc's."""

from __future__ import annotations

import re
import shutil
import subprocess
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import hornc
from hornc.language import engine_of

PROGRAMS = ("foma", "flookup", "hfst-txt2fst", "hfst-optimized-lookup")

Reading = tuple[str, frozenset[tuple[str, str]]]
"""A root, and the value of each feature that the word settles."""

_TAG = re.compile(r"\[([-+?]?)([\w.]+)=?(\w*)\]")


def missing_programs() -> list[str]:
    return [program for program in PROGRAMS if shutil.which(program) is None]


def compiled_for_peers(att: Path) -> dict[str, list[str]]:
    """Compile an export for both tools, beside it. Gives each tool's command for looking up words."""
    literal, foma, hfst = (att.with_suffix(suffix) for suffix in (".foma-att", ".foma", ".hfstol"))
    literal.write_bytes(att.read_bytes().replace(b"@_SPACE_@", b" "))
    steps = ("-e", f"read att {literal.name}", "-e", "sort in", "-e", f"save stack {foma.name}")
    subprocess.run(["foma", "-q", *steps, "-s"], cwd=att.parent, check=True, stdout=subprocess.DEVNULL)
    subprocess.run(["hfst-txt2fst", "-f", "olu", "-i", att, "-o", hfst], check=True)
    return {
        "flookup": ["flookup", "-i", str(foma)],
        "hfst-optimized-lookup": ["hfst-optimized-lookup", str(hfst)],
    }


def looked_up(command: Sequence[str], words: Iterable[str]) -> dict[str, list[str]]:
    """What a tool prints for each word that it knows."""
    text = "".join(f"{word}\n" for word in words)
    printed = subprocess.run(command, input=text, encoding="utf-8", check=True, stdout=subprocess.PIPE).stdout
    outputs = defaultdict(list)
    for line in filter(None, printed.split("\n")):
        if not line.endswith("+?"):
            word, output = line.split("\t")
            outputs[word].append(output)
    return outputs


def disagreements(
    language: hornc.Language, commands: Mapping[str, Sequence[str]], words: Sequence[str]
) -> Iterator[str]:
    """A description of each word on which a tool differs from `analyze` without the guesser."""
    features = [field.feature for field in engine_of(language).grammar.space.visible]

    def exported(output: str) -> Reading:
        tags = {
            name: {"+": "true", "-": "false"}.get(sign, value) for sign, name, value in _TAG.findall(output)
        }
        word_class = tags.pop("word")
        defaults = {f.name: f.default for f in features if word_class in (f.word_classes or [word_class])}
        values = (defaults | tags).items()
        return _TAG.sub("", output), frozenset((name, value) for name, value in values if value)

    outputs = {tool: looked_up(command, words) for tool, command in commands.items()}
    for word in words:
        analyses = language.analyze(word, guess=False)
        expected = {(analysis.root, frozenset(_leaves(analysis.features))) for analysis in analyses}
        for tool, known in outputs.items():
            found = set(map(exported, known.get(word, ())))
            if found != expected:
                ours, theirs = _shown(expected - found), _shown(found - expected)
                yield f"{word}: only hornc has {ours}; only {tool} has {theirs}"


def _leaves(features: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in features.items():
        if isinstance(value, Mapping):
            yield from _leaves(value, f"{prefix}{name}.")
        else:
            yield prefix + name, str(value).lower() if isinstance(value, bool) else value


def _shown(readings: set[Reading]) -> str:
    shown = (f"{root}[{','.join(map('='.join, sorted(values)))}]" for root, values in readings)
    return " ".join(sorted(shown)) or "nothing"
