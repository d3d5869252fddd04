"""The bundled romanisation schemes. The expected forms are model-labelled."""

import functools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hornc
from hornc.language import engine_of

from support import run

load = functools.cache(hornc.load)
ETHIOPIC = "".join(letter for letter in map(chr, range(0x1200, 0x1380)) if letter.isprintable())
# Letters whose spellings could run into each other.
CLASHING = "ስልቅኅርእአኣኧዐዕኡሠሷያ፩፲፻፡።፥፦"


@pytest.mark.parametrize(
    ("code", "text", "sera"),
    [
        ("am", "ሕዝብ", "Hzb"),
        ("am", "ሰዓት", "se`at"),
        ("am", "ቈጠረ", "qWeTere"),
        ("am", "ዓለም አለም ኣለም", "`alem alem Alem"),
        ("am", "ሥራ ፀሐይ ኃይል", "`sra `SeHey `hayl"),
        ("am", "ርእስ ገብርኤል በአል ኧረ", "r'Is gebr'El beal eare"),
        ("am", "፲፱፣ ቤት።", "`10`9, bEt::"),
        ("am", "የBBC 1,000", "ye\\BBC\\ 1\\,000"),
        ("ti", "ኣብ አብ", "ab Ab"),
        ("ti", "ዅሉ መቐለ", "KWulu meQele"),
        ("ti", "ኣብ'ዚ", "ab\\'zi"),
    ],
)
def test_sera_goes_both_ways(code, text, sera):
    assert load(code).romanize(text, scheme="sera") == sera
    assert load(code).spell(sera, scheme="sera") == text


def test_sera_reads_other_spellings():
    assert load("am").spell("sIra Lam hWala lW", scheme="sera") == "ስራ ላም ኋላ ሏ"


@pytest.mark.parametrize("code", ["am", "ti"])
@settings(max_examples=300, deadline=None, derandomize=True)
@given(text=st.text(ETHIOPIC) | st.text(CLASHING + "a0Wé '`\\:-|?\n") | st.text())
def test_sera_loses_nothing(code, text):
    assert load(code).spell(load(code).romanize(text, scheme="sera"), scheme="sera") == text


@pytest.mark.parametrize("code", ["am", "ti"])
def test_sera_spells_the_languages_letters_in_ascii(code):
    letters = "".join(letter.text for letter in engine_of(load(code)).grammar.orthography.letters)
    assert load(code).romanize(letters, scheme="sera").isascii()


@pytest.mark.parametrize(
    ("code", "text", "plain"),
    [
        ("am", "አዲስ አበባ፣ ጎንደር።", "adīs abeba, gonder."),
        ("am", "ትምህርት ቤት 5", "timhirt bēt 5"),
        ("am", "ሻሸመኔ ጨረቃ ቋንቋ", "shashemenē ch’erek’a k’wank’wa"),
        ("ti", "መቐለ ሓደ ዓዲ", "mekh’ele ḥade ‘adī"),
    ],
)
def test_the_plain_scheme_follows_the_sounds(code, text, plain):
    assert load(code).romanize(text, scheme="plain") == plain


def test_the_default_is_the_grammars_symbols():
    assert load("am").romanize("ዓለም ሕዝብ") == "'alem hzb"
    assert load("am").spell("'alem qWrT") == "አለም ቍርጥ"


@pytest.mark.parametrize("code", ["am", "ti"])
def test_every_root_is_spelt(code):
    grammar = engine_of(load(code)).grammar
    roots = {grammar.alphabet.name(grammar.lexeme(number).root) for number in range(grammar.lexeme_count)}
    assert [root for root in roots if any(c.isascii() and c.isalpha() for c in load(code).spell(root))] == []


def test_a_scheme_that_cannot_be_used_is_an_error():
    with pytest.raises(hornc.HorncError, match="no romanisation scheme 'serra'; did you mean 'sera'"):
        load("am").romanize("ቤት", scheme="serra")
    with pytest.raises(hornc.HorncError, match="it has none"):
        load("om").spell("mana", scheme="sera")
    with pytest.raises(hornc.HorncError, match="cannot be read back"):
        load("am").spell("bēt", scheme="plain")


def test_the_commands_take_a_scheme():
    assert run("lemmatize", "am", "--scheme", "sera", "--roman-input", "`alemu se`atu").out == "ዓለም ሰዓት\n"
    assert run("lemmatize", "am", "--roman-input", "`bEtoc`").out == "ቤት\n"
    assert run("lemmatize", "am", "--roman-output", "--scheme", "plain", "ቤቶች").out == "bēt\n"
    assert "<ቍርጥ>" in run("analyze", "am", "--spell-roots", "ቆረጠ").out
    assert "needs --roman-input" in run("analyze", "am", "--scheme", "sera", "ቤት").err
    assert "no romanisation scheme" in run("analyze", "am", "--roman-output", "--scheme", "x", "ቤት").err
