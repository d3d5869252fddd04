"""A trace as text for a terminal."""

from __future__ import annotations

from hornc.errors import printable
from hornc.explain.pieces import ENTRY, MORPH
from hornc.explain.trace_data import Account, Miss, Trace
from hornc.io.terminal import aligned


def trace_as_text(trace: Trace, verbose: bool = False) -> str:
    """Unless it is verbose, a near miss shows only its underlying form."""
    blocks = [[trace.summary]]
    blocks += ([f"<{a.root}> {a.features}", *_account_lines(a, "  ")] for a in trace.accounts)
    blocks += (_miss_lines(miss, verbose, trace) for miss in trace.misses)
    if not trace.succeeded and not trace.misses:
        blocks.append(["Nothing in the grammar comes near it."])
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks)


def _account_lines(account: Account, indent: str) -> list[str]:
    rows = []
    for part in account.parts:
        gloss = f"'{part.gloss}'" if part.kind == ENTRY and part.gloss else part.gloss
        label, remark = (part.owner, gloss) if part.kind == MORPH else (part.kind, gloss or part.owner)
        rows.append((label, f"{part.form or '0'}  {remark}", str(part.line or "not listed")))
    rows.append(("underlying", account.underlying, ""))
    rows += [
        (f"rule {s.rule}", f"{s.before} => {s.after}", " ".join(map(str, s.lines))) for s in account.steps
    ]
    return aligned([*rows, ("written", account.word or "(no spelling)", "")], indent)


def _miss_lines(miss: Miss, verbose: bool, trace: Trace) -> list[str]:
    lines = [f"* {miss.message}"]
    if (account := miss.account) and account not in trace.accounts:
        glosses = (f"'{part.gloss}'" for part in account.parts if part.kind == ENTRY and part.gloss)
        lines.append(" ".join(["  read as", account.underlying, f"from <{account.root}>", *glosses]))
    lines += [f"  {note.line}: {note.text}" if note.line else f"  {note.text}" for note in miss.notes]
    return lines + (_account_lines(account, "    ") if account and verbose else [])
