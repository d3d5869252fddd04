"""How long `hornc test --watch` takes from a saved edit to its summary, on a copy of a bundled grammar.

python benchmarks/watch.py am
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent


def processor_seconds(process):
    """Only Linux tells this of a running process. It is the fairer figure on a busy machine."""
    status = Path(f"/proc/{process.pid}/stat")
    if not status.exists():
        return float("nan")
    return sum(map(int, status.read_text().split()[13:15])) / os.sysconf("SC_CLK_TCK")


def wait_for_summary(process):
    last = ""
    for line in process.stdout:
        if "Waiting for a change" in line:
            return last.strip()
        last = line
    raise SystemExit(f"hornc stopped: {last}")


def timed_edit(process, title, path, text):
    time.sleep(1)  # Nobody saves the moment that the last results appear.
    started, used = time.perf_counter(), processor_seconds(process)
    path.write_text(text, encoding="utf-8")
    summary = wait_for_summary(process)
    wall, used = time.perf_counter() - started, processor_seconds(process) - used
    print(f"{title}: {wall:.2f} s, {used:.2f} s of processor time ({summary})", flush=True)


def edits(grammar):
    """A first row added to the two largest tables; the first, middle and last obligatory rule relaxed."""
    for table in sorted(grammar.rglob("*.tsv"), key=lambda path: -path.stat().st_size)[:2]:
        lines = table.read_text(encoding="utf-8").splitlines(keepends=True)
        first = 1 + next(number for number, line in enumerate(lines) if not line.startswith("#"))
        yield f"a row in {table.name}", table, "".join([*lines[:first], lines[-1], *lines[first:]])
    included = re.findall(r'^include "(.+)"', (grammar / "main.horn").read_text(encoding="utf-8"), re.M)
    files = [grammar / name for name in included]
    rules = [(f, name) for f in files for name in re.findall(r"^rule (\w+)", f.read_text("utf-8"), re.M)]
    for file, name in (rules[-1], rules[len(rules) // 2], rules[0]):
        text = re.sub(rf"^rule {name}\b", f"usual rule {name}", file.read_text("utf-8"), flags=re.M)
        yield f"the rule {name}", file, text


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("code")
    code = parser.parse_args().code
    with tempfile.TemporaryDirectory() as folder:
        grammar = shutil.copytree(ROOT / "grammars", Path(folder, "grammars")) / code
        shutil.copytree(ROOT / "specs" / code, grammar / "specs")
        command = [sys.executable, "-m", "hornc", "test", "--watch", grammar]
        environment = os.environ | {"HORNC_CACHE_DIR": str(Path(folder, "cache"))}
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        with subprocess.Popen(command, env=environment, **streams) as process:
            try:
                wait_for_summary(process)
                for edit in edits(grammar):
                    timed_edit(process, *edit)
            finally:
                process.terminate()


if __name__ == "__main__":
    main()
