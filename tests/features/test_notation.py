import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc import FeatureError, Features
from hornc.features.notation import parse
from hornc.features.space import BOOLEAN, Feature, FeatureSpace
from hornc.features.structure import structure_of

SPACE = FeatureSpace(
    [
        Feature("tm", ("prf", "imf", "ger"), "prf"),
        Feature("pp", ("none", "ke"), "none"),
        *(Feature(name, BOOLEAN, "false") for name in ("neg", "sb.p2", "sb.fem", "ob.p2", "ob.fem")),
    ],
    {"she": "[-p2, +fem]", "you": "[+p2]", "denied": "[+neg, tm=imf]", "loop": "[loop]"},
)


def shown(text):
    return sorted(str(structure_of(vector, SPACE.visible)) for vector in parse(SPACE, text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[]", ["[]"]),
        ("[ +neg , tm = imf ]", ["[tm=imf,+neg]"]),
        ("+neg, tm=imf", ["[tm=imf,+neg]"]),
        ("[neg]", ["[+neg]"]),
        ("[neg=False, pp=None]", ["[pp=none,-neg]"]),
        ("[tm!=prf]", ["[tm=imf|ger]"]),
        ("[tm=imf] | [tm=ger]", ["[tm=imf|ger]"]),
        ("[tm=imf]; [+neg]", ["[+neg]", "[tm=imf]"]),
        ("[sb=[+p2], sb=[+fem]]", ["[sb=[+p2,+fem]]"]),
        ("[+sb.fem]", ["[sb=[+fem]]"]),
        ("[sb=she, ob=you]", ["[sb=[-p2,+fem],ob=[+p2]]"]),
        ("[sb=she|you]", ["[sb=[+p2]]", "[sb=[-p2,+fem]]"]),
        ("[denied, sb=[she]]", ["[tm=imf,+neg,sb=[-p2,+fem]]"]),
    ],
)
def test_reading(text, expected):
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("text", "message", "culprit"),
    [
        ("[+negg]", "did you mean 'neg'?", "negg"),
        ("[tm=inf]", "did you mean 'imf'?", "inf"),
        ("[tm=future]", "its values are prf, imf, ger", "future"),
        ("[imf]", "did you mean 'tm=imf'?", "imf"),
        ("[+fem]", "as in sb=[...]", "fem"),
        ("[sb=[+neg]]", "unknown feature 'neg' in 'sb'", "neg"),
        ("[+tm]", "write it like tm=prf", "tm"),
        ("[+neg, tm=imf, -neg]", "contradicts", "-neg"),
        ("[tm=imf +neg]", "expected ',' or ']'", "+"),
        ("[tm=imf", "found the end", ""),
        ("[sb=loop]", "defined in terms of itself", "loop"),
    ],
)
def test_mistakes_are_named_and_pointed_at(text, message, culprit):
    with pytest.raises(FeatureError) as caught:
        parse(SPACE, text)
    assert message in str(caught.value)
    assert text[caught.value.offset :][: caught.value.width] == culprit


@given(
    st.lists(st.sampled_from([*"[],|;+-=", "!=", "tm", "imf", "sb", "fem", "she", "loop", "[" * 500])).map(
        " ".join
    )
)
def test_any_text_is_either_read_or_refused(text):
    with contextlib.suppress(FeatureError):
        assert all(map(SPACE.consistent, parse(SPACE, text)))


def test_features_is_a_read_only_mapping_that_prints_as_notation():
    features = Features({"tm": "imf", "sb": {"fem": True}})
    assert features["sb"]["fem"] is True
    assert features == {"tm": "imf", "sb": {"fem": True}}
    assert shown(str(features)) == ["[tm=imf,sb=[+fem]]"]
    with pytest.raises(TypeError):
        features["tm"] = "prf"
