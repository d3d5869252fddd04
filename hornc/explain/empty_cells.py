"""Why a lexeme has no form for some features."""

from __future__ import annotations

import re
from pathlib import Path

from hornc.explain.bench import Bench
from hornc.explain.cascade import Derivation
from hornc.explain.clashes import clash_among
from hornc.explain.findings import NO_CELL, SCRIPT, VARIANT_ONLY, Finding, Note
from hornc.explain.pieces import REQUEST, TEMPLATE, Piece, line_of, meet
from hornc.explain.repairs import obstacle_in
from hornc.features.space import entails
from hornc.features.weights import hull
from hornc.model.description import HEAD
from hornc.morphology.generator import Base

_OBJECTION = re.compile(r"(.*) \((.+):(\d+)\)")


def without_a_plan(bench: Bench, base: Base, vector: int) -> Finding:
    """The features cannot even be completed: the entry, a table, a slot or a constraint objects."""
    objection = bench.engine.generator.objection(base, vector)
    if named := _OBJECTION.fullmatch(objection):  # The compiled file knows only the file's bare name.
        places = [slot.place for slot in bench.grammar.slots.values()]
        places += [constraint.place for constraint in bench.grammar.constraints]
        lines = {line_of(p) for p in places if (Path(p.file).name, str(p.line)) == named.group(2, 3)}
        return Finding(NO_CELL, named[1], tuple(Note("it is written here", line) for line in sorted(lines)))
    asked = Piece(REQUEST, "", "", (vector,), None)
    uses = dict.fromkeys(use for use in bench.routes.stems() if use.role == HEAD)
    fillings = [filling for use in uses for filling in bench.fillings(use, base, base.head)]
    fitting = [f for f in fillings if f[-1].kind != TEMPLATE or meet(bench.space, f[-1].weight, (vector,))]
    if fillings and not fitting:
        template = fillings[0][-1]
        message = f"the templates of {template.owner} have no cell for these features"
        notes = (
            Note(f"{fillings[0][0]} has this shape", fillings[0][0].line),
            Note("its templates", template.line),
        )
        return Finding(NO_CELL, message, notes)
    clashes = [clash_among(bench, [asked, *filling]) for filling in fitting]
    if clashes and clashes[0] and all(clashes):
        return clashes[0]
    # Is a value asked for whose every morph wants something else?
    for field in bench.space.restricted(vector):
        value = field.narrow(bench.space.top, vector)
        morphs = [piece for piece in bench.routes.morphs.values() if entails(hull(piece.weight), value)]
        clashes = [clash_among(bench, [asked, morph]) for morph in morphs]
        if clashes and clashes[0] and all(clashes):
            return clashes[0]
    return Finding(NO_CELL, objection, tuple(Note(str(f[0]), f[0].line) for f in fillings[:1]))


def without_a_form(bench: Bench, derivations: list[Derivation]) -> list[Finding]:
    """The features fit, but every derivation comes to nothing."""
    findings: dict[str, Finding] = {}
    fewest = min((len(derivation.obstacles) for derivation in derivations), default=0)
    for derivation in (d for d in derivations if len(d.obstacles) == fewest):
        if derivation.obstacles:
            finding = obstacle_in(derivation)
        elif bench.is_standard(derivation):
            message = f"the script cannot spell {bench.shown(derivation.end.symbols)}"
            finding = Finding(SCRIPT, message, (), derivation)
        else:
            finding = Finding(
                VARIANT_ONLY, "it has only variants, which are generated on request", (), derivation
            )
        findings.setdefault(finding.message, finding)
    return list(findings.values())
