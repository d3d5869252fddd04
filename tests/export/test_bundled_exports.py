"""Each bundled grammar, with a sample of its lexicon, in foma and HFST. benchmarks/agreement.py takes all."""

import itertools
import os

import attrs
import pytest

from hornc.explain.inspector import Inspector
from hornc.explain.sampling import Sampler
from hornc.export.att import Transducer
from hornc.io.sources import bundled_codes
from hornc.language import engine_of
from hornc.loading import draft_of, no_garbage_collection

from peers import compiled_for_peers, disagreements, missing_programs

LEXEMES, DRAWS = 40, 20


@pytest.mark.skipif(bool(missing_programs()), reason="foma and HFST are not installed")
@pytest.mark.skipif(not os.environ.get("HORNC_SLOW_TESTS"), reason="slow; set HORNC_SLOW_TESTS=1 to run it")
@pytest.mark.parametrize("code", bundled_codes())
def test_both_tools_give_the_readings_of_generated_words(code, tmp_path):
    inspector, draft = Inspector(code), draft_of(code)
    sampler = Sampler(inspector)
    numbers = list(itertools.islice(sampler.lexemes(), LEXEMES))
    roots = {inspector.compiled.lexeme(number).root for number in numbers}
    kept = tuple(lexeme for lexeme in draft.lexicons.lexemes if lexeme.root in roots)
    language = draft.language(attrs.evolve(draft.lexicons, lexemes=kept))
    words = sorted(set(sampler.words(numbers * DRAWS)))
    assert sum(bool(language.analyze(word, guess=False)) for word in words) > 200
    near_misses = [word[:-1] for word in words if word[1:]] + [word[1:] for word in words if word[1:]]

    att = tmp_path / f"{code}.att"
    with no_garbage_collection():
        transducer = Transducer(engine_of(language).grammar, lambda stage, share: None)
        att.write_bytes("".join(transducer.lines()).encode())
    assert list(disagreements(language, compiled_for_peers(att), words + near_misses)) == []
