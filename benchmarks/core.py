"""Compile time, load time and lookup speed, each measured in fresh processes.

python benchmarks/core.py am news.txt
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def peak_megabytes():
    try:
        import resource
    except ImportError:  # Windows.
        return None
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def measure(language, text, task):
    """Runs in the child. With an empty cache, loading compiles."""
    started = time.perf_counter()
    import hornc

    loaded = hornc.load(language)
    figures = {"load": time.perf_counter() - started, "megabytes": peak_megabytes()}
    if task == "analyze":
        from hornc.runtime.language import engine_of

        read = engine_of(loaded).grammar.orthography.read
        tokens = "".join(c if c.isalpha() else " " for c in Path(text).read_text(encoding="utf-8")).split()
        words = [word for word in dict.fromkeys(tokens) if read(word)]
        started = time.perf_counter()
        for word in words:
            loaded.analyze(word)
        figures |= {"words": len(words), "rate": len(words) / (time.perf_counter() - started)}
    print(json.dumps(figures))


def in_child(options, cache, task="load", pure="0"):
    command = [sys.executable, __file__, options.language, options.text, "--child", task]
    environment = os.environ | {"HORNC_CACHE_DIR": cache, "HORNC_PURE_PYTHON": pure}
    return json.loads(subprocess.run(command, env=environment, check=True, stdout=subprocess.PIPE).stdout)


def median(runs, figure):
    return statistics.median(run[figure] or 0 for run in runs)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("language")
    parser.add_argument("text", help="a UTF-8 text, whose distinct words are analysed once each")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--child", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.child is not None:
        measure(options.language, options.text, options.child)
        return
    subprocess.run([sys.executable, "-m", "hornc", "--version"], check=True)
    with tempfile.TemporaryDirectory() as folder:
        caches = [str(Path(folder, str(run))) for run in range(options.runs)]
        for title in ("cold compile", "import and load"):  # The first round fills the caches.
            runs = [in_child(options, cache) for cache in caches]
            print(f"{title}: {median(runs, 'load'):.2f} s, {median(runs, 'megabytes'):.0f} MB")
        for title, pure in [("default walker", "0"), ("Python walker", "1")]:
            runs = [in_child(options, cache, "analyze", pure) for cache in caches]
            print(f"analyze, {title}: {median(runs, 'rate'):,.0f} words/s on {runs[0]['words']:,} words")


if __name__ == "__main__":
    main()
