"""Whether `hornc analyze` takes linear time and flat memory, on many lines and on one.

python benchmarks/streaming.py am news.txt

The text is drawn at random from the corpus, which is running text or a list of word counts. One token in
fifty is a number that is seldom repeated, so that the vocabulary never stops growing. Needs a Unix.
"""

import argparse
import itertools
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

_TOKENS_ON_A_LINE = 20
_SLACK = 1.25  # How far the largest run may exceed the smallest, in time for each token and in memory.


def write_text(path, language, corpus, tokens, line_end):
    import hornc
    from hornc.induction.corpus import read_corpus
    from hornc.language import engine_of

    orthography = engine_of(hornc.load(language)).grammar.orthography
    counts, stop = read_corpus([corpus], orthography), orthography.conventions.stops[0]
    words, weights, chance = list(counts), list(itertools.accumulate(counts.values())), random.Random(0)
    with path.open("w", encoding="utf-8") as stream:
        for _ in range(tokens // _TOKENS_ON_A_LINE):
            line = chance.choices(words, cum_weights=weights, k=_TOKENS_ON_A_LINE - 1)
            if chance.random() < _TOKENS_ON_A_LINE / 50:
                line[0] = str(chance.randrange(10**6))
            stream.write(" ".join(line) + stop + line_end)


def measure(options, path):
    """Seconds on the clock, seconds of CPU in all processes, and megabytes in the largest one."""
    command = [sys.executable, "-m", "hornc", "analyze", options.language, "-i", path]
    command += ["--format", options.format, "--jobs", options.jobs]
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit("hornc failed")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime, megabytes


def main():
    from concurrent.futures import ProcessPoolExecutor

    parser = argparse.ArgumentParser(description=__doc__.split("\n")[0])
    parser.add_argument("language")
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--millions", type=float, nargs="+", default=[1, 3, 10], help="the sizes, in tokens")
    parser.add_argument("--format", default="tsv")
    parser.add_argument("--jobs", default="1")
    options = parser.parse_args()
    print("layout\ttokens\tseconds\tCPU seconds\ttokens a second\tMB")
    met = True
    # The text is written elsewhere, because a child's peak memory starts at that of its parent.
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as writer:
        path = Path(folder) / "text.txt"
        for layout, line_end in {"many lines": "\n", "one line": " "}.items():
            runs = []
            for tokens in sorted(int(millions * 1e6) for millions in options.millions):
                writer.submit(write_text, path, options.language, options.corpus, tokens, line_end).result()
                seconds, cpu, megabytes = measure(options, path)
                runs.append((cpu / tokens, megabytes))
                figures = f"{seconds:.1f}\t{cpu:.1f}\t{tokens / seconds:,.0f}\t{megabytes:.0f}"
                print(f"{layout}\t{tokens:,}\t{figures}", flush=True)
            met &= all(last <= _SLACK * first for first, last in zip(runs[0], runs[-1], strict=True))
    print("time is linear and memory flat" if met else "time or memory grows too fast")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
