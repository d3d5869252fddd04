import itertools
import math

import pytest

from hornc.lexicon import root_model

from support import CLASSES, LATIN, load_grammar

VOICES = (
    LATIN
    + """
features { vc = act | ps }
lexicon verbs { kas "cut"; kas "boil"; tib }
slot voice { 0 [vc=act]; 0 [vc=ps] }
word verb = verbs voice
ranking "ranking.tsv"
"""
)


def test_the_first_of_a_lexemes_rows_that_fits_is_added_to_the_general_ones(tmp_path, walker):
    rows = "root,gloss,features,cost\n,,[vc=ps],2\nkas,cut,[vc=ps],-5\nkas,cut,,1\ngone,,,9\n"
    language = load_grammar(tmp_path, VOICES, ranking_tsv=rows)
    listed = math.log(3)
    assert [(a.gloss, a.features["vc"], round(-a.score - listed)) for a in language.analyze("kas")] == [
        ("cut", "ps", -3),
        ("boil", "act", 0),
        ("cut", "act", 1),
        ("boil", "ps", 2),
    ]


def guesser(folder, roots, pattern):
    entries = "; ".join(roots)
    grammar = f"lexicon nouns {{ {entries} }}\nword noun = nouns\nguess nouns cost 0: {pattern}"
    language = load_grammar(folder, LATIN + CLASSES + grammar)
    return lambda word: math.exp(language.analyze(word)[0].score)


def test_a_guess_is_likelier_if_its_symbols_follow_each_other_as_in_listed_roots(tmp_path):
    chance = guesser(tmp_path, ["stak", "stop", "stum", "kast", "post", "must"], "symbols symbols*")
    assert chance("stap") > 10 * chance("tsap")


def test_a_guess_is_likelier_if_it_ends_as_listed_roots_do(tmp_path):
    chance = guesser(tmp_path, [a + b + "ta" for a in "kmps" for b in "aiou"], "symbols symbols*")
    assert chance("keta") > chance("ket")


@pytest.mark.parametrize("most_moves", [0, 10_000])
def test_guesses_share_a_probability_of_one(tmp_path, monkeypatch, most_moves):
    monkeypatch.setattr(root_model, "_MOST_MOVES", most_moves)
    roots = [f"{a}{b}z" for a in "bcdfg" for b in "aeiou"] + ["b" * (5 + bool(most_moves))]
    chance = guesser(tmp_path, roots, "{k m} V {s t}?")
    short = sum(chance("".join(word)) for word in itertools.product("km", "aeiou"))
    long = sum(chance("".join(word)) for word in itertools.product("km", "aeiou", "st"))
    assert short + long == pytest.approx(1, abs=0.02)
