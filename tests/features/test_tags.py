"""UniMorph 4's nested tags."""

import pytest

import hornc

from support import LATIN, load_grammar

GRAMMAR = (
    LATIN
    + """
features for verb { sb = 3s | 1p; ob = none | 3sf | 1p }
features for noun { plr; acc; mine }
lexicon verbs { pik }
lexicon nouns { ev }
slot subject { a [sb=3s]; tu [sb=1p] }
slot object { ha [ob=3sf]; na [ob=1p] }
slot plural { ler [+plr] }
slot owner { im [+mine] }
slot case { i [+acc] }
word verb = subject verbs object?
word noun = nouns plural? owner? case?
unimorph {
  [word=verb] V; [sb=3s] 3 SG; [sb=1p] 1 PL; [ob=3sf] ARGAC3SF; [ob=1p] ACC(1) ACC(PL)
  [word=noun] N; [-plr] SG; [+plr] PL; [-acc] NOM; [+acc] ACC; [+mine] PSS1S
}
"""
)


@pytest.fixture(scope="module")
def language(tmp_path_factory):
    return load_grammar(tmp_path_factory.mktemp("nested"), GRAMMAR)


@pytest.mark.parametrize(
    ("lemma", "tags", "form"),
    [
        ("pik", "V;NOM(1,PL)", "tupik"),
        ("pik", "v;nom(pl; 1)", "tupik"),
        ("pik", "V;NOM(1,PL);ACC(FEM,3,SG)", "tupikha"),
        ("pik", "V;NOM(3,SG);ACC(1,PL)", "apikna"),
        ("ev", "N;NOM(PL)", "evler"),
        ("ev", "N;ACC(PL;PSS(1,SG))", "evlerimi"),
    ],
)
def test_nested_tags_are_read_as_those_declared(language, lemma, tags, form):
    assert language.generate(lemma, tags) == [form]


@pytest.mark.parametrize(
    ("tags", "message"),
    [
        ("V;ACC(3,SG)", "unknown UniMorph tag 'ACC(3,SG)'"),
        ("V;NOM(3,DU)", "unknown UniMorph tag 'DU' in 'NOM(3,DU)'"),
        ("V;NOM(3,SG", "unknown UniMorph tag 'NOM(3,SG'"),
        ("NOM(" * 500 + "3" + ")" * 500, "unknown UniMorph tag 'NOM(NOM("),
        ("V;NOM()", "unknown UniMorph tag 'NOM()'"),
    ],
)
def test_an_object_is_never_taken_for_the_subject(language, tags, message):
    with pytest.raises(hornc.HorncError) as caught:
        language.generate("pik", tags)
    assert message in str(caught.value)
