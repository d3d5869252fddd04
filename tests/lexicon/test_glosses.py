"""Rows that say what a lexeme means with certain features."""

import pytest

import hornc

from support import LATIN, load_grammar, run, write_grammar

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


DERIVED = f"""{LATIN}
features {{ voice = active | passive | causative; agent; past }}
lexicon verbs "verbs.tsv"
slot voice {{ te [voice=passive]; as [voice=causative] }}
slot ending {{ er [+agent]; ed [+past] }}
word verb = voice? verbs ending?
guess verbs
"""
NOTES = 'glosses { [voice=passive] "passive"; [voice=causative] "causative"; [+agent] "doer" }'
ROOTS = f"""{HEADER}\
no,,know
no,[voice=causative],announce,,gloss
sit,[voice=passive|causative],sit
sit,[+agent],sitter,,gloss
bip
"""


@pytest.mark.parametrize(
    ("word", "noted", "plain"),
    [
        ("noed", "know", "know"),
        ("teno", "know (passive)", "know"),
        ("tenoer", "know (passive, doer)", "know"),
        ("asno", "announce", "announce"),
        ("asnoer", "announce (doer)", "announce"),
        ("tesit", "sit", "sit"),  # It has no active, so its gloss is that of the passive.
        ("tesiter", "sitter", "sitter"),
        ("assit", "sit (causative)", "sit"),
        ("tebip", "", ""),
    ],
)
def test_an_inherited_gloss_says_how_the_word_is_derived(tmp_path, word, noted, plain):
    for notes, expected in ((NOTES, noted), ("", plain)):
        (reading,) = load_grammar(tmp_path, DERIVED + notes, verbs_tsv=ROOTS).analyze(word)
        assert reading.gloss == expected
        assert [segment.gloss for segment in reading.segments if segment.is_stem] == [plain]


def test_words_that_are_printed_in_bulk_have_the_notes(tmp_path):
    write_grammar(tmp_path, DERIVED + NOTES, verbs_tsv=ROOTS, words_txt="no teno asno asnoer noer")
    rows = run("analyze", tmp_path, "-i", tmp_path / "words.txt", "--format", "tsv").out.splitlines()[1:]
    expected = ["know", "know (passive)", "announce", "announce (doer)", "know (doer)"]
    assert [row.split("\t")[6] for row in rows] == expected
