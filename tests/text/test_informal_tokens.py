"""The tokens of informal text, and words that have run into digits or another script."""

import pytest

import hornc

from support import run

FAMILY, FLAG, THUMB = "👨\u200d👩\u200d👧", "🇪🇹", "👍🏽"


def words(text, code="am"):
    return [token.word for token in hornc.load(code).analyze_text(text)]


def best(token, code="am"):
    ((reading, *_),) = [token.analyses for token in hornc.load(code).analyze_text(token)]
    return reading


@pytest.mark.parametrize(
    "tokens",
    [
        ["ሰላም", FAMILY, "ሰላም"],
        [FLAG, FLAG, "🇪🇷"],
        [THUMB, THUMB, "!"],
        ["❤\ufe0f", "❤\ufe0f"],
        ["1\ufe0f\u20e3", "።"],
        ["(", "@abebe_k", ")"],
        ["#ሰላም_ለሁሉም", "!"],
        ["#", "1"],
    ],
)
def test_each_is_one_token(tokens):
    assert words("".join(tokens)) == tokens


def test_an_at_sign_inside_a_word_starts_no_user_name():
    assert words("mana@guddaa", "om") == ["mana", "@", "guddaa"]


@pytest.mark.parametrize("code", ["am", "om"])
@pytest.mark.parametrize("text", [FAMILY, FLAG, "@abebe_k", "@mana", "https://example.org/Mana"])
def test_these_are_never_guessed(code, text):
    assert [token.analyses for token in hornc.load(code).analyze_text(text)] == [()]


def test_a_hashtag_is_read_as_its_word():
    reading = best("#ኢትዮጵያ")
    assert (reading.word, reading.lemma) == ("#ኢትዮጵያ", "ኢትዮጵያ")


@pytest.mark.parametrize(
    ("text", "code", "sentences"),
    [
        ("«ማን ነው?» አለ። ሄደ", "am", [1, 1, 1, 1, 1, 1, 1, 2]),
        ("«ማን?» «እኔ።» ሄደ", "am", [1, 1, 1, 1, 2, 2, 2, 2, 3]),
        ("«ማን?»\nሄደ", "am", [1, 1, 1, 1, 2]),
        ('"Eenyu?" jedhe. "Ana!" Inni', "om", [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3]),
        ("ማን? ሄደ", "am", [1, 1, 2]),
    ],
)
def test_a_quoted_question_does_not_end_its_sentence(text, code, sentences):
    assert [token.sentence for token in hornc.load(code).analyze_text(text)] == sentences


@pytest.mark.parametrize(
    ("token", "code", "lemma", "origin"),
    [
        ("የ25አመት", "am", "ዓመት", "lexicon"),
        ("10ብር", "am", "ብር", "lexicon"),
        ("ኮቪድ-19", "am", "ኮቪድ", "lexicon"),
        ("ሩስያ-ዩክሬን", "ti", "ዩክሬን", "lexicon"),
        ("ቻይናን-ኣፍሪቃን", "ti", "ኣፍሪቃ", "lexicon"),
        ("ቤተ-ሰብ", "ti", "ቤተሰብ", "lexicon"),
        ("ዞርቢንግ-ዩክሬን", "ti", "ዞርቢንግዩክሬን", "name"),
        ("በFacebook", "am", "Facebook", "name"),
        ("የCOVID-19", "am", "COVID-19", "name"),
        ("ዜድ.ቲ.ኢ", "am", "ዜድ.ቲ.ኢ", "name"),
        ("ንUNICEF", "ti", "UNICEF", "name"),
        ("Müller", "om", "Müller", "name"),
        ("Z.T.Q.", "om", "Z.T.Q.", "name"),
        ("U.N.D.P.", "om", "UNDP", "lexicon"),
        ("10mana", "om", "mana", "lexicon"),
    ],
)
def test_mixed_tokens_are_read(token, code, lemma, origin):
    reading = best(token, code)
    assert (reading.word, reading.lemma, reading.origin) == (token, lemma, origin)


def test_the_affixes_of_a_foreign_name_are_features():
    assert best("በFacebook").features["pp"] == "be"


def test_a_foreign_word_with_no_affix_and_no_capital_is_left():
    assert [token.analyses for token in hornc.load("am").analyze_text("the")] == [()]


@pytest.mark.parametrize("layout", ["text", "tsv", "jsonl"])
def test_the_command_reads_a_name_in_foreign_letters(layout):
    assert "PROPN" in run("analyze", "am", "--format", layout, "በFacebook").out


@pytest.mark.parametrize(
    ("code", "text", "standard"),
    [
        ("om", "hojiidhaan biyyattii namootni deemteetti immoo irrati", "irratti"),
        ("ti", "ፊልምታት ኩላትና ግና ብኮሚቴ ብዙህ", "ብዙሕ"),
    ],
)
def test_correct_alternatives_are_not_put_right(code, text, standard):
    assert hornc.load(code).normalize(text).split() == [*text.split()[:-1], standard]
