"""Rows that say what a lexeme means with certain features."""

import pytest

import hornc

from support import LATIN, load_grammar, run

GRAMMAR = f"""{LATIN}
features {{ cause; past }}
lexicon verbs "verbs.tsv"
slot voice {{ a [+cause] }}
slot tense {{ ed [+past] }}
word verb = voice? verbs tense?
"""
HEADER = "root,features,gloss,stem,use\n"
VERBS = f"""{HEADER}\
fal,,fall
fal,[+cause +past],felled,,gloss
fal,[+cause],fell,,gloss
fal,,fold
got,[+cause],bring,,gloss
got,,come,go
""".replace("[+cause +past]", '"[+cause, +past]"')


def test_a_reading_shows_the_first_gloss_that_fits(tmp_path):
    language = load_grammar(tmp_path, GRAMMAR, verbs_tsv=VERBS)
    run("compile", tmp_path, "-o", tmp_path / "xx.hornc")
    expected = {"faled": ["fall", "fold"], "afal": ["fell", "fold"], "afaled": ["felled", "fold"]}
    for each in (language, hornc.load(tmp_path / "xx.hornc")):
        for word, glosses in {**expected, "go": ["come"], "ago": ["bring"]}.items():
            readings = each.analyze(word)
            assert [reading.gloss for reading in readings] == glosses
            assert [s.gloss for reading in readings for s in reading.segments if s.is_stem] == glosses
    assert language.generate("fal", "[+cause]") == ["afal"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("ris,[+cause],raise,,gloss", "a root that is not listed"),
        ("fal,,fell,,gloss", "has features and a gloss"),
        ("fal,[+cause],,,gloss", "has features and a gloss"),
        ("fal,[+cause],fell,fel,gloss", "and no stem"),
    ],
)
def test_a_gloss_needs_a_lexeme_and_features(tmp_path, row, message):
    with pytest.raises(hornc.HorncError, match=message):
        load_grammar(tmp_path, GRAMMAR, verbs_tsv=f"{HEADER}fal,,fall\n{row}\n")
