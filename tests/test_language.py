"""The public API, on a small grammar."""

import json

import pytest

import hornc

from support import CLASSES, LATIN, load_grammar

pytestmark = pytest.mark.usefixtures("walker")

GRAMMAR = f"""{LATIN}{CLASSES}unwritten _
features {{ pos = v | n }}
features for verb {{ vc = act | ps; tm = prf | imf; fem }}
features for noun {{ plr }}
shape A = C C C
templates stem for A {{
            [tm=prf]   [tm=imf]
  [vc=act]  1e2_e3     1e23
  [vc=ps]   te1e2_e3   1_e2_e3
}}
slot prefix {{ yi "3M" [tm=imf, -fem]; ti "3F" [tm=imf, +fem] }}
slot ending {{ e "3M" [tm=prf, -fem]; ec "3F" [tm=prf, +fem] }}
slot plural {{ oc "PL" [+plr] }}
word verb = [pos=v] prefix? stem(verbs) ending?
word noun = [pos=n] nouns plural?
lexicon verbs "verbs.tsv"
lexicon nouns {{ bet "house"; sebere "shard" }}
guess verbs
guess nouns cost 1: {{C - _}} V ({{C - _}} V?)*
lemma [pos=v] => [pos=v] keeping vc
unimorph {{ [pos=v] V; [pos=n] N; [tm=prf] PFV; [tm=imf] IPFV; [+fem] FEM; [-fem] MASC; [+plr] PL }}
lenient rule undouble: V:x -> x x
spoken rule break_cluster: 0 -> i / C __ C #
notation plain
notation long {{ _ x }}
notation long {{ _ ː }}
notation marked as typed {{ _ ^ }}
"""
VERBS = "root\tgloss\tcount\tfeatures\nsbr\tbreak\t100\ndrg\tdo\t5\t[vc=ps]\n"


@pytest.fixture
def language(tmp_path):
    return load_grammar(tmp_path, GRAMMAR, verbs_tsv=VERBS)


def test_the_parts_of_an_analysis(language):
    (analysis,) = language.analyze("tiseber")
    assert (analysis.word, analysis.lemma, analysis.root, analysis.pos) == (
        "tiseber",
        "tesebere",
        "sbr",
        "VERB",
    )
    assert (analysis.unimorph, analysis.gloss, analysis.guessed) == ("V;IPFV;FEM", "break", False)
    assert analysis.features == {"pos": "v", "vc": "ps", "tm": "imf", "fem": True}
    assert [str(segment) for segment in analysis.segments] == ["ti", "{sbr+1_e2_e3}"]
    assert json.loads(json.dumps(analysis.to_dict()))["segments"][1]["surface"] == "s_eb_er"


def test_an_analysis_is_a_frozen_value(language):
    first, second = language.analyze("bet")[0], language.analyze("bet")[0]
    assert first == second and len({first, second}) == 1 and first != language.analyze("betoc")[0]
    for name in ("word", "lemma", "score"):
        with pytest.raises(AttributeError):
            setattr(first, name, "x")


def test_readings_are_ranked_by_count(language):
    verb, noun = language.analyze("sebere")
    assert (verb.gloss, noun.gloss) == ("break", "shard") and verb.score > noun.score


def test_the_guesser_runs_only_when_the_lexicon_fails(language):
    assert not any(analysis.guessed for analysis in language.analyze("betoc"))
    assert language.analyze("yimerk", guess=False) == []
    best, *others = language.analyze("yimerk")
    assert (best.root, best.lemma, best.guessed) == ("mrk", "mereke", True)
    assert all(other.guessed and other.score <= best.score for other in others)


def test_a_lenient_rule_comes_before_the_guesser_and_is_marked(language):
    assert language.analyze("beetoc", guess=False) == []
    assert [(a.root, a.guessed, a.standard) for a in language.analyze("beetoc")] == [("bet", True, "betoc")]


@pytest.mark.parametrize(
    "word", ["", " ", "1", "ቤት", "\0", "\udcff", "ba" * 100_000], ids=lambda word: ascii(word[:4])
)
def test_what_cannot_be_a_word_has_no_analysis(language, word):
    assert language.analyze(word) == [] == language.generate(word, guess=True) == language.pronounce(word)


def test_two_words_are_no_word_but_can_be_said(language):
    assert language.analyze("b t") == [] == language.generate("b t", guess=True)
    assert language.pronounce("b t") == ["b t"]


@pytest.mark.parametrize(
    ("lexeme", "features", "forms"),
    [
        ("sbr", "[tm=imf,+fem]", ["tisebr"]),
        ("sebere", "V;IPFV;FEM", ["tisebr"]),
        ("sebere", "fem;v;ipfv", ["tisebr"]),
        ("sebere", "N;PL", ["sebereoc"]),
        ("sebere", {"tm": "imf", "fem": True}, ["tisebr"]),
        ("tesebere", "V;IPFV", ["yiseber"]),
        ("sebere", "[vc=ps]", ["tesebere"]),
        ("drg", "", ["tederege"]),
        ("drg", "[vc=act]", []),
        ("seberec", "V;IPFV", []),
        ("bet", "V;PFV", []),
        ("sbr", "V;PFV;IPFV", []),
        ("mrk", "", []),
    ],
)
def test_generation(language, lexeme, features, forms):
    assert language.generate(lexeme, features) == forms


def test_generating_with_the_guesser(language):
    assert language.generate("mrk", "[tm=imf]", guess=True) == ["yimerk"]
    assert language.generate("mereke", "V;IPFV", guess=True) == ["yimerk"]
    assert language.generate("kongo", "N;PL", guess=True) == ["kongooc"]


@pytest.mark.parametrize("features", ["[tm=fut]", "[+masc]", "V;FUT", "[tm=imf"])
def test_unknown_features_raise_even_for_an_unknown_lexeme(language, features):
    with pytest.raises(hornc.HorncError):
        language.generate("zzzz", features)


def test_pronunciation(language):
    assert language.pronounce("yisebr") == ["yisebir"]
    assert language.pronounce("sebere") == ["seb_ere", "sebere"]
    assert language.pronounce("yiseber", notation="long") == ["yisːebːer"]
    assert language.pronounce("yiseber", notation="marked") == ["yis^eb^er"]
    assert language.pronounce("ark") == ["arik"]
    with pytest.raises(hornc.HorncError, match="did you mean 'plain'"):
        language.pronounce("bet", notation="plane")


def test_a_deleting_rule_does_not_make_the_guesser_endless(tmp_path):
    language = load_grammar(tmp_path, LATIN + "lexicon n { ba }\nguess n\nword w = n\nrule r: h -> 0")
    assert language.analyze("kat")[0].root == "kat"


def test_a_search_that_explodes_is_stopped(tmp_path):
    rules = "optional rule r: a -> b\noptional rule s: a -> c\noptional rule t: a -> d"
    language = load_grammar(tmp_path, LATIN + f"lexicon n {{ {'a' * 30} }}\nword w = n\n{rules}")
    with pytest.raises(hornc.HorncError, match="too many paths"):
        language.generate("a" * 30)


def test_a_variant_rule_does_not_double_the_guesses(tmp_path):
    language = load_grammar(tmp_path, LATIN + "lexicon n { ba }\nguess n\nword w = n\nvariant rule r: x -> k")
    assert [analysis.root for analysis in language.analyze("kak")] == ["kak"]


def test_tags_inflect_a_lemma_whose_rule_names_a_hidden_feature(tmp_path):
    text = GRAMMAR.replace("pos = v | n", "hidden pos = v | n").replace("[pos=v] V;", "[word=verb] V;")
    assert load_grammar(tmp_path, text, verbs_tsv=VERBS).generate("sebere", "V;IPFV;FEM") == ["tisebr"]
