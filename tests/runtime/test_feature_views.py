"""The quick readers of features and tags agree with the plain definitions."""

import functools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc.features.structure import structure_of
from hornc.features.tags import tags_of
from hornc.runtime.feature_views import TagReader
from hornc.runtime.language import engine_of

from support import LATIN, load_grammar

GRAMMAR = f"""{LATIN}features {{ tm = prf | imf | ger; neg; sb = [p1, num = sg | pl]; hidden odd }}
default [+neg, sb=[num=pl]] when [tm=imf]
unimorph {{ [] V; [tm=prf] | [+neg] A B; [sb=[+p1]] B C; [tm=imf|ger, +odd] D }}
lexicon v {{ a }}
word verb = v
"""


@pytest.fixture(scope="module")
def engine(tmp_path_factory):
    return engine_of(load_grammar(tmp_path_factory.mktemp("views"), GRAMMAR))


@given(data=st.data())
def test_they_agree(engine, data):
    space, reader, rules = engine.grammar.space, engine.views.reader, engine.grammar.description.unimorph
    values = (st.sets(st.sampled_from([*field.bits.values()]), min_size=1) for field in space.fields.values())
    vector = sum(sum(data.draw(bits)) for bits in values)
    default_of = functools.partial(engine.generator.planner.default_of, vector=vector)
    marked = structure_of(vector, (field for field in space.visible if not vector & default_of(field)))
    assert (reader.marked(vector), reader.marked_text(vector)) == (marked, str(marked))
    whole = structure_of(vector, space.visible)
    assert (reader.features(vector), reader.plain(vector)) == (whole, whole.to_dict())
    assert [*TagReader(rules, space).tags(vector)] == tags_of(rules, vector)
