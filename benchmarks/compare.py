"""Compare the working tree with an earlier commit: its output, its time and its peak memory.

python benchmarks/compare.py COMMIT am=am.txt ti=ti.txt om=om.txt

The files are running text. The commit is built in a temporary folder; in its place you may give a folder
where `python -m hornc` already works. Both sides run in fresh processes, take turns, and have caches of
their own. Only commands and the public interface are used, so any commit will do. A ratio below 1 means
that the working tree takes less. The exit status is 1 if any output differs.
"""

from __future__ import annotations

import argparse
import filecmp
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import attrs

from measuring import Command, Measure, measured, medians

HERE = Path(__file__).absolute().parent
OUTPUTS = ("analyze", "segment", "pronounce", "tag", "export")
TIMINGS = ("compile", "word", "tsv", "text", "jsonl", "disambiguate", "unknown", "lemmas", "generate", "pure")
FORMATS = ("text", "tsv", "jsonl")
_SHARE_WITHOUT_KERNEL = 5  # The Python walker gets every fifth word.
_HORNC = ("-m", "hornc")
_CELLS = """
import sys, hornc
language = hornc.load(sys.argv[1])
best = (a for word in sys.stdin.read().split() for a in language.analyze(word, guess=False)[:1])
print(*dict.fromkeys(f"{a.root}\\t{a.features}" for a in best), sep="\\n")
"""
_UNKNOWN = """
import sys, hornc
language = hornc.load(sys.argv[1])
print(*(word for word in sys.stdin.read().split() if not language.analyze(word, guess=False)), sep="\\n")
"""


@attrs.frozen
class Tree:
    """One version of hornc, with a folder for its cache and its output."""

    source: Path
    scratch: Path

    @property
    def output(self) -> Path:
        return self.scratch / "output"

    @property
    def settings(self) -> dict[str, str]:
        return {
            "PYTHONPATH": str(self.source),
            "HORNC_CACHE_DIR": str(self.scratch / "cache"),
            "PYTHONUTF8": "1",
            # Both keep their bytecode, or one might compile its Python again in every run.
            "PYTHONPYCACHEPREFIX": str(self.scratch / "bytecode"),
            "PYTHONDONTWRITEBYTECODE": "",
        }

    def run(self, arguments: Command, stdin: Path | None = None, cores: int = 1, **settings: str) -> Measure:
        return measured([sys.executable, *arguments], cores, stdin, self.output, **self.settings | settings)

    def succeeds(self, *arguments: str) -> bool:
        command = [sys.executable, *_HORNC, *arguments]
        return not subprocess.run(command, env=os.environ | self.settings, capture_output=True).returncode


def built(commit: str, folder: Path) -> Path:
    """Installed, rather than only checked out, so that it has its own kernel and its own grammars."""
    source, target = folder / "source", folder / "built"
    source.mkdir()
    archive = subprocess.run(["git", "archive", commit], cwd=HERE.parent, stdout=subprocess.PIPE)
    if archive.returncode:
        sys.exit(f"{commit} is neither a folder nor a commit")
    subprocess.run(["tar", "-x", "-C", source], input=archive.stdout, check=True)
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "-t", target, source], check=True
    )
    return target


@attrs.frozen
class Trial:
    """One language and its text, on both trees."""

    old: Tree
    new: Tree
    language: str
    text: Path

    def has_tagger(self) -> bool:
        return self.old.succeeds("tag", self.language, "a")

    def outputs(self, command: str) -> Iterator[tuple[str, bool]]:
        """Each way to run the command, and whether both trees print the same bytes."""
        ways = [["--format", name] for name in FORMATS + ("conllu",) * (command == "analyze")]
        for options in [[]] if command in ("tag", "export") else ways:
            source = [] if command == "export" else ["-i", self.text]
            for tree in (self.old, self.new):
                tree.run([*_HORNC, command, self.language, *source, *options])
            filecmp.clear_cache()
            yield " ".join([command, *options]), filecmp.cmp(self.old.output, self.new.output, shallow=False)

    def timing(self, row: str, runs: int) -> dict[str, Measure]:
        arguments, trees, rounds = self._arguments(row), [("old", self.old), ("new", self.new)], []
        for _ in range(runs):
            results = {}
            for name, tree in trees:
                settings = {"HORNC_PURE_PYTHON": "1"} if row == "pure" else {}
                if row == "compile":
                    settings["HORNC_CACHE_DIR"] = tempfile.mkdtemp(dir=tree.scratch)
                results[name] = tree.run(arguments, None, 2 if row == "compile" else 1, **settings)
            rounds.append(results)
            trees.reverse()  # So that neither always goes first.
        return medians(rounds)

    def _arguments(self, row: str) -> Command:
        words = list(dict.fromkeys(re.findall(r"[^\W\d_]+(?:['’][^\W\d_]+)*", self.text.read_text("utf-8"))))
        listed = self.new.scratch / "input"
        listed.write_text("\n".join(words[:: _SHARE_WITHOUT_KERNEL if row == "pure" else 1]), "utf-8")
        if row in ("generate", "unknown"):
            self.old.run(["-c", _CELLS if row == "generate" else _UNKNOWN, self.language], listed)
            self.old.output.replace(listed)
        analyze, calls = [*_HORNC, "analyze", self.language], HERE / "calls.py"
        return {
            "compile": [*_HORNC, "compile", self.language],
            "word": [*analyze, *words[:1]],
            "tsv": [*analyze, "-i", listed, "--format", "tsv", "--no-guess"],
            "text": [*analyze, "-i", self.text, "--format", "tsv"],
            "jsonl": [*analyze, "-i", self.text, "--format", "jsonl"],
            "disambiguate": [*analyze, "-i", self.text, "--format", "tsv", "--disambiguate"],
            "unknown": [*analyze, "-i", listed, "--format", "tsv"],
            "lemmas": [calls, "lemmas", self.language, listed],
            "generate": [calls, "generate", self.language, listed],
            "pure": [calls, "lookup", self.language, listed],
        }[row]


def report(trial: Trial, rows: list[str], runs: int) -> bool:
    """Print a language's rows. Gives whether all of its output is the same."""
    for tree in (trial.old, trial.new):
        tree.run([*_HORNC, "compile", trial.language])
    is_same = True
    for row in rows:
        if row in ("tag", "disambiguate") and not trial.has_tagger():
            print(f"| {trial.language} | {row} | the earlier commit has no tagger | |")
        elif row in OUTPUTS:
            for way, same in trial.outputs(row):
                is_same &= same
                print(
                    f"| {trial.language} | `{way}` | {'same bytes' if same else 'DIFFERENT'} | |", flush=True
                )
        else:
            results = trial.timing(row, runs)
            old, new = results["old"], results["new"]
            time = f"{new.seconds:.2f} s against {old.seconds:.2f}"
            time = f"{new.seconds / old.seconds:.2f}: {time}"
            peak = f"{new.megabytes / old.megabytes:.2f}: {new.megabytes:.0f} MB against {old.megabytes:.0f}"
            print(f"| {trial.language} | {row} | {time} | {peak} |", flush=True)
    return is_same


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("earlier", metavar="COMMIT", help="a commit, or a folder with hornc built in it")
    parser.add_argument("texts", metavar="LANG=FILE", nargs="+")
    parser.add_argument("--only", nargs="+", choices=OUTPUTS + TIMINGS, default=OUTPUTS + TIMINGS)
    parser.add_argument("--runs", type=int, default=3, help="runs to take the median of (default: 3)")
    options = parser.parse_args()
    if options.runs < 1 or not all("=" in pair for pair in options.texts):
        parser.error("give each text as LANG=FILE, and at least one run")
    texts = {name: Path(file).absolute() for name, file in (pair.split("=", 1) for pair in options.texts)}
    if missing := [str(path) for path in texts.values() if not path.is_file()]:
        parser.error(f"there is no file {missing[0]}")
    ready = Path(options.earlier).absolute()
    with tempfile.TemporaryDirectory() as name:
        earlier = ready if (ready / "hornc").is_dir() else built(options.earlier, Path(name))
        old, new = (Tree(source, Path(tempfile.mkdtemp(dir=name))) for source in (earlier, HERE.parent))
        os.chdir(name)  # `python -m` would take a hornc in the current folder before either.
        for title, tree in (("earlier", old), ("working tree", new)):
            tree.run([*_HORNC, "--version"])
            print(f"{title}: {tree.output.read_text('utf-8').strip()}")
        print(
            "\n| language | work | output, or ratio of time | ratio of peak memory |\n" + "| --- " * 4 + "|"
        )
        same = [report(Trial(old, new, *pair), options.only, options.runs) for pair in texts.items()]
        os.chdir(HERE)
    return int(not all(same))


if __name__ == "__main__":
    sys.exit(main())
