"""Properties of the bundled grammars, on random cells of random lexemes."""

import functools
import os
import random
import re
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hornc
from hornc.features.space import unpack
from hornc.io.sources import bundled_codes
from hornc.language import engine_of
from hornc.model.arrays import NONE, SURFACE
from hornc.morphology.generator import Base
from hornc.text.formats.lines import json_line
from hornc.text.reports import Report, Settings

PARTS_OF_SPEECH = r"(N|PROPN|ADJ|PRO|DET|NUM|V|AUX|ADV|ADP|CONJ|PART|INTJ)\b"

pytestmark = pytest.mark.parametrize("code", bundled_codes())


@functools.cache
def engine(code, pure="0"):
    with mock.patch.dict(os.environ, HORNC_PURE_PYTHON=pure):
        return engine_of(hornc.load(code))


def random_cell(code, rng):
    """A listed lexeme, and a plan with up to four features chosen at random."""
    grammar, generator = engine(code).grammar, engine(code).generator
    while not (lexeme := grammar.lexeme(number := rng.randrange(grammar.lexeme_count))).root:
        pass
    base, request = Base(number, (lexeme.root,)), grammar.space.top
    for field in rng.sample(grammar.space.visible, 8):
        narrower = field.narrow(request, rng.choice(list(field.bits.values())))
        request = narrower if generator.plan(base, narrower) else request
    return base, generator.plan(base, request)


@settings(max_examples=150)
@given(st.randoms(use_true_random=True))
def test_whatever_is_generated_analyses_back(code, rng):
    base, plan = random_cell(code, rng)
    grammar, generator = engine(code).grammar, engine(code).generator
    for form in generator.forms(base, plan, variants=True)[:20] if plan else ():
        assert any(
            generator.base_of(path) == base and grammar.space.consistent(unpack(path.vector) & plan.vector)
            for path in engine(code).analyser.paths(form, guess=False)
        ), form


@settings(max_examples=60)
@given(rng=st.randoms(use_true_random=True))
def test_the_two_walkers_agree(kernel, code, rng):
    base, plan = random_cell(code, rng)
    fast, plain = engine(code), engine(code, "1")
    if plan is None:
        return
    assert fast.generator.paths(base, plan, variants=True) == plain.generator.paths(base, plan, variants=True)
    for form in fast.generator.forms(base, plan)[:2]:
        for word in (form, "".join(rng.sample(form, len(form)))):
            assert fast.analyser.paths(word, guess=True) == plain.analyser.paths(word, guess=True)


@settings(max_examples=200)
@given(rng=st.randoms(use_true_random=True))
def test_trying_the_defaults_first_gives_what_the_planner_does(code, rng):
    base, _ = random_cell(code, rng)
    space, generator = engine(code).grammar.space, engine(code).generator
    request = space.top
    for field in rng.sample(space.visible, rng.randrange(4)):
        request = field.narrow(
            request, rng.choice(list(field.bits.values())) | rng.choice([0, 0, field.mask >> 1])
        )
    (quick, paths), plan = generator.realised(base, request), generator.plan(base, request)
    assert generator.written(base, paths, "") == (generator.forms(base, plan) if plan else [])
    if plan:
        assert (quick.yielded, generator.lemma_rule(quick.vector)) == (
            plan.yielded,
            generator.lemma_rule(plan.vector),
        )


@pytest.mark.parametrize("layout", ["text", "tsv"])
@pytest.mark.parametrize("roman", [False, True])
def test_remembered_rows_are_those_of_each_analysis(code, layout, roman):
    rng, generator = random.Random(0), engine(code).generator
    cells = (random_cell(code, rng) for _ in range(150))
    words = [form for base, plan in cells if plan for form in generator.forms(base, plan, True)[:3]]
    words += (
        [word[::-1] for word in words[:40]]
        + [word[0] + word for word in words[:40]]
        + ["12", "=a", "é", 'a"a', "ዓ.ም"]
    )
    report = Report(engine(code), Settings("analyze", layout, roman_output=roman, spell_roots=roman))
    assert report.words(words) == report._lines(words, list(map(report._reader.analyses, words)))


def test_the_kernel_refuses_a_vector_of_the_wrong_size(kernel, code):
    with pytest.raises(ValueError, match="bad arguments"):
        engine(code).grammar.walk(SURFACE, b"\x07", 0, b"\xff", False, NONE, 1)


@settings(max_examples=100)
@given(st.randoms(use_true_random=True))
def test_every_reading_has_a_part_of_speech_in_both_schemes(code, rng):
    base, plan = random_cell(code, rng)
    for form in engine(code).generator.forms(base, plan)[:1] if plan else ():
        for path in engine(code).analyser.paths(form, guess=False):
            assert engine(code).views.inflections[path.vector].pos != "X", form
            assert re.match(PARTS_OF_SPEECH, engine(code).views.inflections[path.vector].unimorph), form


def test_json_lines_are_those_of_to_dict(code):
    language, rng = hornc.load(code), random.Random(1)
    cells = (random_cell(code, rng) for _ in range(100))
    words = [form for base, plan in cells if plan for form in engine(code).generator.forms(base, plan)]
    words += [word[::-1] for word in words[:30]] + ["12", 'a"\x85']
    for word, line in zip(
        words, Report(engine_of(language), Settings("analyze", "jsonl")).words(words), strict=True
    ):
        readings = engine_of(language).token_reader(True, False).analyses(word)
        assert line.decode() == json_line({"word": word, "analyses": [a.to_dict() for a in readings]})
