"""Measure hornc and its peers in one run, and print a Markdown table of the results and their targets.

python benchmarks/table.py am=am-words.tsv ti=ti-words.tsv om=om-words.tsv

A word list is running text, or a word a line with or without its count. Every language is measured for
lookup and compiling; the other rows take the first. The peers are foma, HFST and pyfoma.
"""

from __future__ import annotations

import argparse
import importlib.util
import os
import platform
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from cascade import against_foma, stems

import hornc

import tenfold
from measuring import Command, Measure, measured, median, medians
from peers import compiled_for_peers, missing_programs
from workload import Workload

HORNC, HERE = (sys.executable, "-m", "hornc"), Path(__file__).parent
ROWS = ("core", "lookup", "text", "python", "many", "word", "compile", "cascade", "foma", "tenfold")
_SHARE_WITHOUT_KERNEL = 20  # The Python walker gets every twentieth word.

Row = tuple[str, str, str, "bool | None"]
"""The work, the result, the target, and whether it is met."""


def rate(count: int, measure: Measure) -> str:
    return f"{count / measure.seconds:,.0f}/s, {measure.megabytes:.0f} MB"


def duration(measure: Measure) -> str:
    return f"{measure.seconds:.2f} s, {measure.megabytes:.0f} MB"


class Benchmarks:
    """Each name in ROWS is a method that yields rows."""

    def __init__(self, workloads: list[Workload], runs: int, text: Path | None, folder: Path) -> None:
        self._all, self._first, self._runs = workloads, workloads[0], range(runs)
        self._text, self._folder = text, folder

    def core(self) -> Iterator[Row]:
        load = self._first
        result = median([self._calls("load", []) for _ in self._runs])
        yield f"{load.name}: `load`, warm cache", duration(result), "0.3 s", result.seconds <= 0.3
        words = (
            Workload(load.name, self._text, 10**9, self._folder / "text").words if self._text else load.words
        )
        for pure, wanted in (("0", 20_000), ("1", 500)):
            result = median([self._calls("analyze", words, HORNC_PURE_PYTHON=pure) for _ in self._runs])
            work = f"{load.name}: `analyze`, guesser on, {len(words):,} distinct words" + ", no kernel" * (
                pure == "1"
            )
            yield work, rate(len(words), result), f"{wanted:,}/s", len(words) / result.seconds >= wanted

    def lookup(self) -> Iterator[Row]:
        for load in self._all:
            words, att, count = load.file("words.txt", load.words), load.folder / "out.att", len(load.words)
            commands: dict[str, Command] = {
                "hornc": [*HORNC, "analyze", load.name, "--no-guess", "--format", "tsv"]
            }
            if not (missing := missing_programs()):
                exporting = measured([*HORNC, "export", load.name, "-o", att])
                yield (
                    f"{load.name}: export, {att.stat().st_size / 2**20:.0f} MB",
                    duration(exporting),
                    "",
                    None,
                )
                commands |= compiled_for_peers(att)
            sink = load.folder / "out.tsv"
            results = medians(
                [{tool: measured(c, 1, words, sink) for tool, c in commands.items()} for _ in self._runs]
            )
            shown = "; ".join(f"{tool} {rate(count, result)}" for tool, result in results.items())
            work = f"{load.name}: {count:,} distinct words, lexicon only, one core, whole process"
            wanted, own = 2 if load is self._first else 1, results.pop("hornc").seconds
            target = f"{wanted} × the faster peer"
            if missing:
                yield work, f"{shown}; not installed: {', '.join(missing)}", target, None
            else:
                ratio = min(result.seconds for result in results.values()) / own
                yield work, f"{ratio:.2f} ×: {shown}", target, ratio >= wanted

    def text(self) -> Iterator[Row]:
        load = self._first
        text = self._text or load.running_text()
        command, count = [*HORNC, "analyze", load.name, "--format", "tsv", "-i", text], load.tokens_in(text)
        if b"--jobs" in subprocess.run([*HORNC, "analyze", "--help"], capture_output=True).stdout:
            command += ["--jobs", "2"]
        result = median([measured(command, 2, stdout=load.folder / "out.tsv") for _ in self._runs])
        work = f"{load.name}: {count:,} tokens of {'running' if self._text else 'drawn'} text, two cores"
        yield work, rate(count, result), "300,000/s", count / result.seconds >= 300_000

    def python(self) -> Iterator[Row]:
        load = self._first
        words, cells, few = load.words, load.cells(), load.words[::_SHARE_WITHOUT_KERNEL]
        speeds = []
        for sample, pure, wanted in ((words, "0", 30_000), (few, "1", 1000)):
            result = median([self._calls("lemmas", sample, HORNC_PURE_PYTHON=pure) for _ in self._runs])
            speeds.append(len(sample) / result.seconds)
            work = f"{load.name}: `analyze` and best lemma, guesser on, {len(sample):,} distinct words"
            work += ", no kernel" * (pure == "1")
            yield work, rate(len(sample), result), f"{wanted:,}/s", speeds[-1] >= wanted
        result = median([self._calls("generate", cells) for _ in self._runs])
        ratio = len(cells) / result.seconds / speeds[0]
        work = f"{load.name}: `generate`, {len(cells):,} distinct cells"
        yield work, f"{ratio:.2f} ×: {rate(len(cells), result)}", "0.5 × `analyze`", ratio >= 0.5

    def many(self) -> Iterator[Row]:
        name, words = self._first.name, self._first.words
        results = medians([{task: self._calls(task, words) for task in ("many", "each")} for _ in self._runs])
        ratio, shown = results["each"].seconds / results["many"].seconds, rate(len(words), results["many"])
        work = f"{name}: `analyze_many`, with each reading's lemma and tags, {len(words):,} distinct words"
        yield work, f"{ratio:.2f} ×: {shown}", "3 × a loop of `analyze`", ratio >= 3

    def word(self) -> Iterator[Row]:
        name, word = self._first.name, self._first.words[0]
        result = median([measured([*HORNC, "analyze", name, word]) for _ in self._runs])
        met = result.seconds <= 0.25 and result.megabytes <= 100
        yield f"`hornc analyze {name} {word}`, warm cache", duration(result), "0.25 s, 100 MB", met

    def compile(self) -> Iterator[Row]:
        for load in self._all:
            command = [*HORNC, "compile", load.name]
            result = median([measured(command, 2, HORNC_CACHE_DIR=self._empty()) for _ in self._runs])
            met = result.seconds <= 30 and result.megabytes <= 500
            yield f"{load.name}: cold compile", duration(result), "30 s, 500 MB", met

    def cascade(self) -> Iterator[Row]:
        work, target = "compiling 20 rules and 5,000 stems", "5 × pyfoma"
        if not importlib.util.find_spec("pyfoma"):
            yield work, "not installed: pyfoma", target, None
            return
        samples = set()

        def compiled(tool: str) -> Measure:
            result, words = self._script("cascade.py", [tool, self._empty()], HORNC_CACHE_DIR=self._empty())
            samples.add(words)
            return result

        results = medians([{tool: compiled(tool) for tool in ("hornc", "pyfoma")} for _ in self._runs])
        if len(samples) > 1:
            sys.exit("hornc and pyfoma spell the cascade's words differently")
        ratio = results["pyfoma"].seconds / results["hornc"].seconds
        shown = "; ".join(f"{tool} {duration(result)}" for tool, result in results.items())
        yield work, f"{ratio:.1f} ×: {shown}", target, ratio >= 5

    def foma(self) -> Iterator[Row]:
        work = "20 rules and 5,000 stems, written natively in foma; CPU time"
        if missing := {"foma", "flookup"}.intersection(missing_programs()):
            yield work, f"not installed: {', '.join(sorted(missing))}", "", None
            return
        for line in against_foma(stems(), Path(self._empty()), len(self._runs)):
            yield work, line, "", None

    def tenfold(self) -> Iterator[Row]:
        load, rounds = self._first, []
        sizes = {"own": [], "tenfold": list(tenfold.further_rows(load.name))}
        for run in self._runs:
            results = {}
            for size, rows in sizes.items():
                # The comment makes each table new to the cache, so that the whole lexicon is built.
                table = load.file("more.tsv", [tenfold.HEADING, f"# {self._folder.name} {run}", *rows])
                results[f"load {size}"] = self._calls("load", [], table)
                results[f"lookup {size}"] = self._calls("lookup", load.words, table)
            rounds.append(results)
        results = medians(rounds)
        for task, work, most in (("lookup", "lookup in", 1.5), ("load", "building", 10)):
            before, after = results[f"{task} own"], results[f"{task} tenfold"]
            ratio = after.seconds / before.seconds
            shown = f"{ratio:.2f} × the time: {duration(after)} against {duration(before)}"
            yield f"{load.name}: {work} a lexicon ten times the size", shown, f"{most} ×", ratio <= most

    def _calls(self, task: str, lines: list[str], *lexicons: Path, **settings: str) -> Measure:
        arguments = [task, self._first.name, self._first.file("calls.txt", lines), *lexicons]
        return self._script("calls.py", arguments, **settings)[0]

    def _script(self, name: str, arguments: Command, **settings: str) -> tuple[Measure, str]:
        """A script times its own work and prints that first. Gives the measure, and the other lines."""
        printed = self._folder / "printed.txt"
        whole = measured([sys.executable, HERE / name, *arguments], 1, None, printed, **settings)
        seconds, _, rest = printed.read_text(encoding="utf-8").partition("\n")
        return Measure(float(seconds), whole.megabytes), rest

    def _empty(self) -> str:
        return tempfile.mkdtemp(dir=self._folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("lists", metavar="LANG=FILE", nargs="+")
    parser.add_argument("--runs", type=int, default=5, help="runs to take the median of (default: 5)")
    parser.add_argument(
        "--words", type=int, default=100_000, help="commonest words to use (default: 100,000)"
    )
    parser.add_argument(
        "--text", type=Path, help="running text (default: drawn from the first list's counts)"
    )
    parser.add_argument("--only", nargs="+", choices=ROWS, default=ROWS)
    options = parser.parse_args()
    if min(options.runs, options.words) < 1 or not all("=" in pair for pair in options.lists):
        parser.error("give each list as LANG=FILE, and at least one run and one word")
    with tempfile.TemporaryDirectory() as name:
        folder, pairs = Path(name), (pair.split("=", 1) for pair in options.lists)
        loads = [Workload(a, Path(b), options.words, folder / str(i)) for i, (a, b) in enumerate(pairs)]
        benchmarks = Benchmarks(loads, options.runs, options.text, folder)
        version = subprocess.run([*HORNC, "--version"], capture_output=True, text=True).stdout.strip()
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"{version}, Python {platform.python_version()}, {machine}; medians of {options.runs}\n")
        print("| work | result | target | met |\n| --- | --- | --- | --- |", flush=True)
        for kind in options.only:
            for *cells, met in getattr(benchmarks, kind)():
                print("|", " | ".join([*cells, {True: "yes", False: "no", None: ""}[met]]), "|", flush=True)


if __name__ == "__main__":
    try:
        main()
    except hornc.HorncError as error:
        sys.exit(str(error))
