import csv

import pytest

import hornc

from support import LATIN, run, write_grammar

GRAMMAR = (
    LATIN
    + """
class V = a e i o u
class C = symbols - V
ignore case
features for verb { tm = prf | imf; vc = act | ps | cs; sb = he | she | they }
features for noun { plr; def; loc }
shape A = C C C
templates stem for A {
            [tm=prf]  [tm=imf]
  [vc=act]  1a2a3     ya12u3
  [vc=ps]   ta1a2a3   yu12a3
  [vc=cs]   as1a2a3   yas1a2i3
}
slot subject { a [sb=he]; at [sb=she]; u [sb=they] }
slot plural { oc [+plr] }
slot article { un [+def] }
slot place { bi [+loc] }
word verb = stem(verbs) subject
word noun = place? nouns plural? article?
lemma [word=verb] => [word=verb] keeping vc
lexicon verbs { ktb [vc=act|ps]; drs [vc=act|cs]; sbr [vc=act]; flg [vc=act|ps] }
lexicon nouns { kitab; madrasat; bet; hagar }
guess verbs cost 2: C C C
guess nouns cost 2: C V (C V?)* C V?
"""
)
STEMS = {
    "act": "{0}a{1}a{2} ya{0}{1}u{2}",
    "ps": "ta{0}a{1}a{2} yu{0}{1}a{2}",
    "cs": "as{0}a{1}a{2} yas{0}a{1}i{2}",
}


def verb(root, *voices):
    return [stem + end for v in voices for stem in STEMS[v].format(*root).split() for end in ("a", "at", "u")]


def noun(stem):
    return [stem, stem + "oc", stem + "un", "bi" + stem, "bi" + stem + "un", stem + "ocun"]


KNOWN = [*verb("ktb", "act", "ps"), *verb("drs", "act", "cs"), *verb("sbr", "act")]
KNOWN += [form for stem in ("kitab", "madrasat", "bet", "hagar") for form in noun(stem)]


@pytest.fixture
def induce(tmp_path):
    def proposals(words, *options, grammar=GRAMMAR):
        (tmp_path / "corpus.txt").write_text(" ".join(KNOWN * 20 + words))
        result = run("lexicon", "induce", write_grammar(tmp_path, grammar), tmp_path / "corpus.txt", *options)
        assert result.status == 0, result.err
        (tmp_path / "proposals.tsv").write_text(result.out)
        return {row["root"]: row for row in csv.DictReader(result.out.splitlines(), delimiter="\t")}

    return proposals


def test_a_root_is_proposed_with_its_shape_voices_and_evidence(induce):
    assert induce([*verb("qml", "act", "cs"), "qamala"]) == {
        "qml": {
            "lexicon": "verbs",
            "root": "qml",
            "features": "[vc=act|cs]",
            "gloss": "",
            "count": "13",
            "spelling": "",
            "status": "induced",
            "lemma": "qamala",
            "shape": "A",
            "forms": "12",
            "evidence": "qamala qamalat qamalu yaqmula yaqmulat yaqmulu asqamala asqamalat",
        }
    }


def test_a_stem_wins_over_its_own_inflected_forms_and_its_parts(induce):
    assert induce(noun("zumal") + noun("birok")).keys() == {"zumal", "birok"}


def test_a_name_keeps_its_capital(induce):
    assert induce([form.title() for form in noun("zumal")] + ["Zumal"])["zumal"]["spelling"] == "Zumal"


def test_one_form_is_not_enough_however_common(induce):
    assert induce(["qamala"] * 500 + ["zumal", "zumalun"]) == {}
    assert induce(["zumal", "zumalun"], "--min-forms", "2").keys() == {"zumal"}


@pytest.mark.parametrize(
    ("words", "root", "rejection"),
    [
        (noun("madrosat"), "madrosat", "misspelling of madrasat"),
        (noun("yaktubat")[1:], "yaktubat", "itself a form of <ktb>"),
        (
            noun("hagarbet")[:2] + ["bihagarbet"] + ["hagar", "bet"] * 9,
            "hagarbet",
            "run together from hagar bet",
        ),
        (verb("sbr", "ps"), "sbr", "already listed"),
    ],
)
def test_a_known_lexeme_in_disguise_is_rejected(induce, words, root, rejection):
    assert induce(words) == {}
    assert {r: row["doubt"] for r, row in induce(words, "--doubted").items()} == {root: rejection}


def test_a_long_stem_is_recognised_after_two_spelling_errors(induce):
    grammar = GRAMMAR.replace("bet;", "bet; sekretariyatum;")
    words = noun("sekretariyatum") * 200 + noun("sikretariyotum")
    doubted = induce(words, "--doubted", grammar=grammar)
    assert doubted["sikretariyotum"]["doubt"] == "misspelling of sekretariyatum"


def test_a_short_root_is_not_a_misspelling_just_for_having_a_common_neighbour(induce):
    assert induce(verb("ktb", "act") * 30 + verb("ktm", "act")).keys() == {"ktm"}


def test_an_error_that_writers_often_make_is_suspected_sooner(induce):
    stems = [f"{a}a{b}urkamil" for a in "dfgklm" for b in "dfgklm"]
    grammar = GRAMMAR.replace("bet;", f"bet; fil; {'; '.join(stems)};")
    words = noun("fil") * 20 + noun("fel") + stems * 5
    assert induce(words, grammar=grammar).keys() == {"fel"}
    assert induce(words + [stem.replace("i", "e") for stem in stems], grammar=grammar) == {}


def test_a_root_that_may_be_a_misspelling_comes_after_one_that_cannot(induce):
    assert list(induce(verb("ktb", "act") * 30 + verb("ktm", "act") + verb("qml", "act"))) == ["qml", "ktm"]


def test_a_stem_whose_tokens_are_in_a_rare_cell_comes_later(induce):
    stems = [f"{a}a{b}ur" for a in "dfgklmrs" for b in "dfgklmrs"]
    grammar = GRAMMAR.replace("bet;", f"bet; {'; '.join(stems)};")
    listed = [form for stem in stems for form in noun(stem) + [stem] * 30]
    words = noun("zumel") + ["zumel"] * 20 + noun("birok") + ["birokocun"] * 40
    assert list(induce(listed + words, grammar=grammar)) == ["zumel", "birok"]


def test_a_lenient_rule_makes_only_the_rarer_root_a_misspelling(induce):
    grammar = GRAMMAR + "lenient rule slip: e -> i"
    assert induce(noun("bit"), "--doubted", grammar=grammar)["bit"]["doubt"] == "misspelling of <bet>"
    assert induce(noun("bit") * 30, grammar=grammar).keys() == {"bit"}


def test_a_root_that_would_always_be_spelt_as_a_variant_loses(induce):
    grammar = GRAMMAR + "variant rule weaken: h -> q"
    assert induce([*verb("qml", "act", "ps"), "hamala"], grammar=grammar).keys() == {"qml"}


def test_proposals_are_a_lexicon_that_knows_the_words(induce, tmp_path):
    words = verb("qml", "ps") + noun("zumal")
    induce(words)
    accepted = (tmp_path / "proposals.tsv").rename(tmp_path / "accepted.tsv")
    language = hornc.load(tmp_path, lexicons=[accepted])
    assert all(language.analyze(word, guess=False) for word in words)
    assert not language.analyze("qamala", guess=False)
    assert induce(words, "--lexicon", accepted) == {}


def test_best_attested_come_first_and_can_be_filtered(induce):
    words = noun("zumal") * 9 + verb("qml", "act") + noun("fendor")[:4]
    assert list(induce(words)) == ["zumal", "qml", "fendor"]
    assert list(induce(words, "--only", "nouns", "--top", "1")) == ["zumal"]


def test_a_lexicon_can_start_from_nothing(induce):
    empty = GRAMMAR.split("lexicon verbs")[0] + "lexicon verbs {}\nlexicon nouns {}\nguess"
    found = induce([], grammar=empty + GRAMMAR.split("guess", 1)[1])
    assert found.keys() == {"ktb", "drs", "sbr", "kitab", "madrasat", "bet", "hagar"}


def test_a_corpus_with_nothing_unknown_gives_only_the_header(induce):
    assert induce([]) == {}


def test_mistakes_are_explained(tmp_path):
    (tmp_path / "corpus.txt").write_text("qamala")
    arguments = (
        "lexicon",
        "induce",
        write_grammar(tmp_path, GRAMMAR.split("guess")[0]),
        tmp_path / "corpus.txt",
    )
    assert "has no 'guess' line" in run(*arguments).err
    assert "the lexicons are verbs, nouns" in run(*arguments, "--only", "verb").err


def test_the_start_of_other_words_comes_after_a_whole_stem(induce):
    longer = ["zumel" + ending for ending in ("antik", "ografi", "ipse", "ektor")]
    words = noun("zumel") * 2 + noun("birok") * 2 + longer
    assert list(induce(words)) == ["birok", "zumel"]
    assert list(induce([word.replace("zumel", "birok") if word in longer else word for word in words])) == [
        "zumel",
        "birok",
    ]


@pytest.mark.parametrize(
    ("commoner", "order"), [("zumal", ["birok", "zumel"]), ("birak", ["zumel", "birok"])]
)
def test_a_stem_beside_a_commoner_word_comes_later_even_if_that_is_unknown(induce, commoner, order):
    assert list(induce(noun("zumel") + noun("birok") + [commoner] * 50)) == order


def test_a_verb_is_not_a_misspelling_of_the_noun_made_from_it(induce):
    grammar = GRAMMAR.replace("stem(verbs) subject", "stem(verbs) subject | roots [tm=prf, vc=act] subject")
    grammar = grammar.replace("bet;", "bet; zumerkalo;") + "lexicon roots {}\nguess roots: C V (C V?)* C"
    assert "zumerkal" in induce(
        ["zumerkala", "zumerkalat", "zumerkalu"] + ["zumerkalo"] * 5000, grammar=grammar
    )


def test_irregular_stems_do_not_make_proposals_defective(tmp_path):
    run("new", tmp_path)
    (tmp_path / "corpus.txt").write_text("dog dogs")
    arguments = ("lexicon", "induce", tmp_path, tmp_path / "corpus.txt")
    advice = run(*arguments).err.split("a line like: ")[1]
    with (tmp_path / "main.horn").open("a") as grammar:
        grammar.write(advice)
    assert "--min-forms 2" in run(*arguments).err
    assert run(*arguments, "--min-forms", "2").out.splitlines()[1].startswith("nouns\tdog\t\t")


def test_a_rare_root_is_judged_fairly_when_only_common_ones_are_listed(induce):
    cases = [a + b for a in "dfgkl" for b in "aeiou"]
    morphs = "; ".join(f"i{case}t [case={case}]" for case in cases)
    grammar = GRAMMAR.replace("def; loc }", f"def; loc; case = bare | {' | '.join(cases)} }}")
    grammar = grammar.replace("plural? article?", f"plural? article? ending?\nslot ending {{ {morphs} }}")
    stems = [f"{a}a{b}ur" for a in "dfgklmrs" for b in "dfgklmrs"]
    grammar = grammar.replace("kitab; madrasat; bet; hagar", "; ".join(stems))
    grammar = grammar.replace("C V (C V?)* C V?", "C V C V C")
    listed = [f"{stem}{plural}i{case}t" for stem in stems for case in cases for plural in ("", "oc")]
    listed += [f"{stem}i{case}t" for stem in stems for case in cases] * 30
    usual = [f"zumeli{case}t" for case in cases[:5]]
    odd = [f"bonekoci{case}t" for case in cases[:12]]
    words = listed + usual + odd
    assert induce(words, grammar=grammar).keys() == {"zumel"}
    assert induce(words, "--doubted", grammar=grammar)["bonek"]["doubt"] == "lacks the usual forms"
