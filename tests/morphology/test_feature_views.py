"""The quick readers of features and tags agree with the plain definitions."""

import functools
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc.features.structure import structure_of
from hornc.features.tags import tags_of
from hornc.language import engine_of
from hornc.morphology.feature_views import TagReader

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
    default_of = functools.partial(engine.generator.planner.defaults.default_of, vector=vector)
    marked = structure_of(vector, (field for field in space.visible if not vector & default_of(field)))
    assert (reader.marked(vector), reader.marked_text(vector)) == (marked, str(marked))
    whole = structure_of(vector, space.visible)
    assert (reader.features(vector), json.loads(reader.json_text(vector))) == (whole, whole.to_dict())
    assert [*TagReader(rules, space).tags(vector)] == tags_of(rules, vector)


ITEMS = [
    "+neg",
    "-neg",
    "tm=a",
    "tm=a|b",
    "tm!=a",
    " tm = c",
    "sb=[+p1,-pl]",
    "sb=[+pl]|[-p1]",
    "[+neg]",
    "x",
    "]",
    "",
]


@given(items=st.lists(st.sampled_from(ITEMS), max_size=4))
def test_a_request_read_item_by_item_is_the_same(requests, items):
    text = f"[{','.join(items)}]"
    if (vector := requests._item_by_item(text)) is not None:
        assert requests._cells(text) == [vector]


def test_a_plain_request_is_read_item_by_item(requests):
    assert (
        requests._item_by_item("[+neg,sb=[+p1,-pl], tm=b]")
        == requests._cells("[tm=b, sb=[-pl,+p1], +neg]")[0]
    )


@pytest.fixture(scope="module")
def requests(tmp_path_factory):
    grammar = LATIN + "features { neg; tm = a | b | c; sb = [p1, pl] }\nlexicon r { a }\nword verb = r"
    return engine_of(load_grammar(tmp_path_factory.mktemp("requests"), grammar)).requests
