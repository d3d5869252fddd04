"""Cutting text into sentences and tokens, and looking the tokens up."""

import io
import itertools
import unicodedata
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hornc
from hornc.language import engine_of
from hornc.text.tokeniser import tokeniser_for

from support import LATIN, load_grammar


def outline(language, text, **options):
    """The tokens with spaces between them, and | between sentences."""
    sentences = itertools.groupby(language.analyze_text(text, **options), lambda token: token.sentence)
    return " | ".join(" ".join(token.word for token in tokens) for _, tokens in sentences)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ቤት፣ቤት፤ ቤት። ቤት፧ቤት", "ቤት ፣ ቤት ፤ ቤት ። | ቤት ፧ | ቤት"),
        ("ቤት፡ቤት፡፡ቤት:: ቤት", "ቤት ፡ ቤት ፡፡ | ቤት :: | ቤት"),
        ('«ቤት።» "ቤት?!" (ቤት)', '« ቤት ። » | " ቤት ? ! " | ( ቤት )'),
        ("ቤት... ቤት።። ቤት", "ቤት ... ቤት ።። | ቤት"),
        ("ዶ/ር የዶ/ር ዓ.ም. ዓ.ም(ቤት) ሲ.ኤን.ኤን", "ዶ/ር የዶ/ር ዓ.ም. ዓ.ም ( ቤት ) ሲ.ኤን.ኤን"),
        ("የጠ/ሚኒስትሩ እና/ወይም", "የጠ/ሚኒስትሩ እና / ወይም"),
        ("በ1994 3ኛ በ፲፱፻ 1,000.5, 2፡30፡ 14/7/2018 5%", "በ1994 3ኛ በ፲፱፻ 1,000.5 , 2፡30 ፡ 14/7/2018 5 %"),
        ("ኮቪድ-19 ጸረ-ሽብር - ቤት- 'ቤት'", "ኮቪድ-19 ጸረ-ሽብር - ቤት - ' ቤት '"),
        (
            "BBC (https://a.org/b?c=1)። a.b@c.org፣ Chess.com",
            "BBC ( https://a.org/b?c=1 ) ። | a.b@c.org ፣ Chess.com",
        ),
        ("አባ፟ት ቤ\u200dት።\u200b", "አባ፟ት ቤ\u200dት ።\u200b"),
        ("ቤት\nቤት\r\n\r\nቤት\xa0ቤት", "ቤት | ቤት | ቤት ቤት"),
        (" \n", ""),
    ],
)
def test_ethiopic_text(syllabic, text, expected):
    assert outline(syllabic, text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("''ji'a,'' ‘ji’a’ 2022'tti", "'' ji'a , '' ‘ ji’a ’ 2022'tti"),
        ("Dr. Mana J. Mana A.L.I. 2.5. Mana.Mana", "Dr. Mana J. Mana A.L.I. 2.5 . | Mana . | Mana"),
        ("Dr.Mana ol-aanaa", "Dr. Mana ol-aanaa"),
    ],
)
def test_latin_text(alphabetic, text, expected):
    assert outline(alphabetic, text) == expected


def test_an_invisible_character_does_not_hide_a_stop(syllabic):
    assert outline(syllabic, "ቤት፡፡\u200b ቤት") == "ቤት ፡፡\u200b | ቤት"


@given(st.text("ቤትበ።፡:./-' \n1a\u0301e\u200d\x1b\"@"), st.integers(1, 5))
def test_no_character_is_lost_however_the_text_arrives(syllabic, text, size):
    tokens = list(syllabic.analyze_text(text))
    assert "".join(text[token.start : token.end] for token in tokens) == "".join(text.split())
    assert all(token.word == unicodedata.normalize("NFC", text[token.start : token.end]) for token in tokens)
    stream = io.StringIO(text)
    assert list(syllabic.analyze_text(SimpleNamespace(read=lambda _: stream.read(size)))) == tokens
    chunks = (text[start : start + size] for start in range(0, len(text), size))
    tokeniser = tokeniser_for(engine_of(syllabic))
    runs = [run for text in tokeniser.whole_runs(chunks) for run in text.split()]
    assert [word for run in runs for word in tokeniser.words_in(run)] == [token.word for token in tokens]


def test_a_path_an_open_file_and_lines_read_like_a_string(syllabic, tmp_path):
    (tmp_path / "a.txt").write_text("ቤቱ።\r\nአባት", encoding="utf-16", newline="")
    expected = list(syllabic.analyze_text("ቤቱ።\nአባት"))
    assert list(syllabic.analyze_text(tmp_path / "a.txt")) == expected
    assert list(syllabic.analyze_text(io.StringIO("ቤቱ።\nአባት"))) == expected
    assert list(syllabic.analyze_text(["ቤቱ።", "አባት\n"])) == expected
    with pytest.raises(hornc.HorncError, match="opened as text"):
        list(syllabic.analyze_text(io.BytesIO(b"a")))


@pytest.mark.parametrize("piece", ["ቤት " * 1000, "ቤት፡" * 1000])
def test_an_endless_line_is_read_as_it_is_needed(syllabic, piece):
    tokens = list(itertools.islice(syllabic.analyze_text(SimpleNamespace(read=lambda _: piece)), 70_000))
    assert {token.word for token in tokens} <= {"ቤት", "፡"}
    assert tokens[-1].sentence == 70


def test_an_overlong_word_is_left_unanalysed(syllabic):
    long, short = syllabic.analyze_text("ቤ" * 10_000 + " ቤት")
    assert (long.end, long.analyses, short.analyses[0].gloss) == (10_000, (), "house")


@pytest.mark.parametrize(
    ("word", "lemma", "segments"),
    [("1994", "1994", "{1994}"), ("በ2.5", "2.5", "be-{2.5}"), ("በ-፯ና", "፯", "be-{፯}-n_a")],
)
def test_a_number_takes_the_affixes_of_a_numeral(syllabic, word, lemma, segments):
    (token,) = syllabic.analyze_text(word)
    (reading,) = token.analyses
    assert (reading.word, reading.lemma, reading.pos, reading.gloss) == (word, lemma, "NUM", "")
    assert "-".join(map(str, reading.segments)) == segments


def test_marks_inside_a_word_do_not_hide_it(syllabic):
    assert [token.analyses[0].lemma for token in syllabic.analyze_text("አባ፟ት \ufeffቤ\u200dቱ")] == ["አባት", "ቤት"]


def test_romanised_text(syllabic):
    tokens = list(syllabic.analyze_text("'ab_atu, abat Injera.", roman_input=True))
    assert [token.word for token in tokens] == ["'ab_atu", ",", "abat", "Injera", "."]
    assert [a.lemma for token in tokens for a in token.analyses] == ["አባት", "አባት", "እንጀራ"]


def test_between_the_script_and_its_romanisation(syllabic, alphabetic):
    assert syllabic.romanize("አባ፟ት በ3 ቤት-ሥራ።") == "'abat be3 bEt-sra።"
    assert syllabic.spell("'abat be3 fl_g") == "አባት በ3 ፍልግ"
    assert alphabetic.romanize("Ji’a") == alphabetic.spell("Ji’a") == "Ji’a"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("stop .", "did you mean 'stops'"),
        ("stops a.", "made of punctuation"),
        ("in_words -/", "single punctuation marks"),
        ('abbreviations ""', "cannot be empty"),
        ("clitic s", "write a slot, then a part of speech"),
        ("clitic t ADP", "'t' is not a declared slot"),
        ("clitic s PREP", "not a Universal Dependencies"),
        ("clitic s ADP ko", "'ko' is not a declared morph of the slot 's'"),
        ("onset ' a", "is not a declared symbol"),
    ],
)
def test_mistakes_in_a_text_statement(tmp_path, row, message):
    with pytest.raises(hornc.GrammarError, match=f"main.horn:6:.*{message}"):
        load_grammar(
            tmp_path, f"{LATIN}lexicon n {{ a }}\nslot s {{ ka }}\nword noun = n s\ntext {{ {row} }}"
        )


def test_a_token_made_from_its_five_fields_equals_the_one_with_a_value(syllabic):
    (token,) = syllabic.analyze_text("1994")
    made = hornc.Token("1994", 0, 4, token.sentence, token.analyses)
    assert token.value == 1994 and token == made and hash(token) == hash(made)
