"""Each bundled grammar, with a sample of its lexicon, in foma and HFST. benchmarks/agreement.py takes all."""

import itertools
import os

import attrs
import pytest

from hornc.explain.inspector import Inspector
from hornc.explain.sampling import Sampler
from hornc.export.att import Transducer
from hornc.export.tags import tag_of
from hornc.features.space import unpack
from hornc.io.sources import bundled_codes
from hornc.language import engine_of
from hornc.loading import draft_of, no_garbage_collection

from peers import compiled_for_peers, disagreements, looked_up, missing_programs

LEXEMES, DRAWS = 40, 20


pytestmark = [
    pytest.mark.skipif(bool(missing_programs()), reason="foma and HFST are not installed"),
    pytest.mark.skipif(
        not os.environ.get("HORNC_SLOW_TESTS"), reason="slow; set HORNC_SLOW_TESTS=1 to run it"
    ),
]


def sampled(code):
    """The language with only a few of its lexemes, and some of their words."""
    inspector, draft = Inspector(code), draft_of(code)
    sampler = Sampler(inspector)
    numbers = list(itertools.islice(sampler.lexemes(), LEXEMES))
    roots = {inspector.compiled.lexeme(number).root for number in numbers}
    kept = tuple(lexeme for lexeme in draft.lexicons.lexemes if lexeme.root in roots)
    language = draft.language(attrs.evolve(draft.lexicons, lexemes=kept))
    words = sorted(set(sampler.words(numbers * DRAWS)))
    assert sum(bool(language.analyze(word, guess=False)) for word in words) > 200
    return language, words


def exported(language, att, generates):
    with no_garbage_collection():
        transducer = Transducer(engine_of(language).grammar, lambda stage, share: None, generates)
        att.write_bytes("".join(transducer.lines()).encode())
    return compiled_for_peers(att)


@pytest.mark.parametrize("code", bundled_codes())
def test_both_tools_give_the_readings_of_generated_words(code, tmp_path):
    language, words = sampled(code)
    near_misses = [word[:-1] for word in words if word[1:]] + [word[1:] for word in words if word[1:]]
    assert (
        list(disagreements(language, exported(language, tmp_path / "x.att", False), words + near_misses))
        == []
    )


@pytest.mark.parametrize("code", ["am"])  # The others take minutes.
def test_both_tools_generate_the_cells_of_those_words(code, tmp_path):
    language, words = sampled(code)
    engine, expected = engine_of(language), {}
    grammar, generator = engine.grammar, engine.generator
    fields = [grammar.space.fields["word"], *grammar.space.visible]
    for path in (path for word in words for path in engine.analyser.paths(word, guess=False)[:1]):
        base, cell = (
            generator.base_of(path),
            unpack(path.vector) | grammar.space.top & ~grammar.space.distinguishing,
        )
        homonyms = grammar.lexemes_with_root(base.roots[0], False)
        if len(base.roots) == len(homonyms) == 1 and (plan := generator.plan(base, cell)):
            [word_class] = fields[0].values_in(plan.vector)
            own = (f for f in fields if word_class in (f.feature.word_classes or [word_class]))
            tags = "".join(tag_of(field, *field.values_in(plan.vector)) for field in own)
            forms = (grammar.orthography.write(p.text.decode("latin-1")) for p in generator.paths(base, plan))
            expected[tags + grammar.alphabet.name(base.roots[0])] = set(filter(None, forms))
    assert len(expected) > 100
    for command in exported(language, tmp_path / "x.att", True).values():
        found = looked_up(command, expected)
        assert [request for request, forms in expected.items() if set(found.get(request, ())) != forms] == []
