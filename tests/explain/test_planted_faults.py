"""Six faults are planted in a sound grammar, and the tools must name the guilty line of each."""

import shlex

import pytest

from support import run

PALATALISE, ABSORB = "rule palatalise: {t d} -> {c j} / __ + i\n", "rule absorb: i -> 0 / {c j} + __ #\n"

# The edit, and the text of the guilty line.
FAULTS = {
    "rule order": ((PALATALISE + ABSORB, ABSORB + PALATALISE), "rule absorb"),
    "feature clash": (('"3F"  [tm=prf, sb=she]', '"3F"  [tm=imf, sb=she]'), '"3F"'),
    "wrong template cell": (("[tm=imf]  1e23", "[tm=imf]  1o23"), "1o23"),
    "wrong replacement": (("n -> m / __ + b", "n -> l / __ + b"), "rule assimilate"),
    "wrong context": (("n -> m / __ + b", "n -> m / __ + f"), "rule assimilate"),
}
each_fault = pytest.mark.parametrize(("edit", "guilty"), FAULTS.values(), ids=FAULTS)


def first_explanation(folder):
    """Follow the advice of the first failing cell, as a user would."""
    failed = run("test", folder)
    assert failed.status == 1
    command = failed.out.split("to see why: hornc ")[1].split("\n")[0]
    traced = run(*shlex.split(command))
    assert traced.status == 1
    return traced.out.split("\n* ")[1]


def test_the_sound_grammar_passes(shop):
    assert run("test", "good").out == "4 passed, 0 failed\n"


@each_fault
def test_trace_names_the_guilty_line_first(shop, edit, guilty):
    shop.write("bad", edit)
    assert f"{shop.line('bad/main.horn', guilty)}: " in first_explanation("bad")


@each_fault
def test_diff_blames_the_guilty_line_alone(shop, edit, guilty):
    shop.write("bad", edit)
    lines = run("diff", "good", "bad", "--sample", 300).out.splitlines()
    causes = [line.partition(": ")[0] for line in lines[:-1] if line and not line.startswith(" ")]
    assert causes == [shop.line("bad/main.horn", guilty)]


def test_a_missing_root_is_named_by_trace_and_its_old_line_by_diff(shop):
    shop.write("bad", ("kft\topen\n", ""))
    assert "'kft' is neither a root nor a lemma" in first_explanation("bad")
    explanation = run("trace", "bad", "yikeft").out.split("\n* ")[1]
    assert explanation.startswith("the root <kft> is not in the lexicon 'verbs'")
    assert "verbs.tsv: it would be listed here" in explanation
    report = run("diff", "good", "bad", "--sample", 300).out
    assert report.startswith(f"{shop.line('good/verbs.tsv', 'kft')}: the entry <kft>: 12 lost\n")
