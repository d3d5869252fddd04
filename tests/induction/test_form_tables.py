"""`hornc lexicon import --from unimorph`."""

import pytest

import hornc

from support import CLASSES, LATIN, run, write_grammar

NOUNS = (
    LATIN
    + """
symbols " "
abstract A B
ignore case
class V = a e i o u
class C = symbols - V - A - " "
features { case = nom | acc | loc; plr; lexical hidden front }
lexicon nouns { ev "house" }
slot plural { lAr [+plr] }
slot case { A [case=acc]; dA [case=loc] }
word noun = nouns plural? case?
rule soften { B -> b / __ + A; B -> p }
rule fronting: A -> e when [+front]
spreading rule harmony { A -> e / {e i} C* __; A -> a }
unimorph { [] N; [case=nom] NOM; [case=acc] ACC; [case=loc] LOC; [+plr] PL; [-plr] SG }
"""
)
VERBS = (
    LATIN
    + CLASSES.replace("class C = symbols - V", "")
    + """
unwritten _
class C = symbols - V - _
features { tm = prf | imf; vc = act | ps }
shape A = C C C
shape B = C C _ C
templates stem for A { [tm=prf] 1e2e3; [tm=imf] yi1e23 }
templates stem for B { [tm=prf] 1e2_e3; [tm=imf] yi1e2_i3 }
lexicon verbs { sbr }
lexicon nouns { bet }
slot voice { te [vc=ps] }
word verb = voice? stem(verbs)
word noun = nouns
lemma [word=verb] => [tm=prf] keeping vc
unimorph { [word=verb] V; [word=noun] N; [word=verb, tm=prf] PFV; [word=verb, tm=imf] IPFV }
"""
)


@pytest.fixture
def bring(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def result(grammar, rows, *options):
        write_grammar(tmp_path / "g", grammar)
        (tmp_path / "forms.tsv").write_text("\n".join(rows).replace("|", "\t"), encoding="utf-8")
        return run("lexicon", "import", "g", "forms.tsv", "--from", "unimorph", "-o", "out.tsv", *options)

    return result


def entries():
    """Each row as its root, features, stem and use."""
    with open("out.tsv", encoding="utf-8") as table:  # noqa: PTH123
        header, *rows = [line.rstrip("\n").split("\t") for line in table]
    shown = [header.index(column) for column in ("root", "features", "stem", "use")]
    return [" ".join(filter(None, (row[i] for i in shown))) for row in rows]


def generate(lemma, tags):
    return hornc.load("g", lexicons=["out.tsv"]).generate(lemma, tags)


def test_abstract_symbols_and_lexical_features_are_found_only_where_needed(bring):
    result = bring(NOUNS, ["kitap|kitaba|N;ACC;SG", "saat|saatler|N;NOM;PL", "kol|kolda|N;LOC;SG"])
    assert entries() == ["kitaB", "saat [+front]", "kol"]
    assert result.status == 0
    assert result.err == (
        "3 lemmas imported, 0 of them by a tie-break; 0 already listed; "
        "0 irregular forms; 0 rows left behind\n"
    )


@pytest.mark.parametrize(("ending", "root", "rival"), [("ba", "sarap", "saraB"), ("pa", "saraB", "sarap")])
def test_a_tie_goes_to_what_is_commonest_and_the_rival_is_listed(bring, ending, root, rival):
    other = {"ba": "pa", "pa": "ba"}[ending]
    rows = [f"{stem}p|{stem}{other}|N;ACC;SG" for stem in ("kita", "dola", "hesa", "ceva")]
    result = bring(NOUNS, [*rows, f"kasap|kasa{ending}|N;ACC;SG", "sarap|saraplar|N;NOM;PL"])
    assert entries()[-1] == root
    assert f"forms.tsv:6:1: 'sarap' is taken as <{root}>, but could be <{rival}>" in result.err


def test_roots_that_end_alike_count_for_more_than_the_whole(bring):
    rows = [f"{stem}|{stem}da|N;LOC;SG" for stem in ("kor", "dam", "han", "kum", "son", "tor", "kan")]
    rows += [f"{stem}|{stem}de|N;LOC;SG" for stem in ("rol", "gol", "hol")]
    bring(NOUNS, [*rows, "sol|sol|N;NOM;SG", "son|son|N;NOM;SG", "don|don|N;NOM;SG"])
    assert entries()[-2:] == ["sol [+front]", "don"]


def test_an_irregular_or_wrong_form_fills_its_own_cell_only(bring):
    bring(NOUNS, ["kol|kolda|N;LOC;SG", "kol|kollar|N;NOM;PL", "kol|kole|N;ACC;SG"])
    assert entries() == ["kol", "kol [word=noun,case=acc,-plr] kole whole"]
    assert [generate("kol", tags) for tags in ("N;ACC;SG", "N;ACC;PL")] == [["kole"], ["kollara"]]


def test_a_cell_keeps_its_regular_form_beside_an_irregular_one(bring):
    bring(NOUNS, ["kol|kolu|N;ACC;SG", "kol|kola|N;ACC;SG"])
    assert sorted(generate("kol", "N;ACC;SG")) == ["kola", "kolu"]


def test_a_wrong_row_never_replaces_the_lemma(bring):
    result = bring(NOUNS, ["kol|kolda|N;LOC;SG", "kol|kul|N;NOM;SG"])
    assert entries() == ["kol"]
    assert "forms.tsv:2:1: 'kul' would take the place of the lemma 'kol'" in result.err


def test_names_keep_capitals_and_words_may_have_spaces(bring):
    bring(NOUNS, ["Ankara|Ankarada|N;LOC;SG", "Ankara|Ankaraya|N;ACC;SG", "el ayak|el ayaklar?|N;NOM;PL"])
    assert generate("Ankara", "N;NOM;PL") + generate("Ankara", "N;ACC;SG") == ["Ankaralar", "Ankaraya"]
    assert generate("el ayak", "N;LOC;PL") == ["el ayaklarda"]


def test_a_listed_lemma_gets_only_its_irregular_forms(bring):
    result = bring(NOUNS, ["ev|evde|N;LOC;SG", "ev|evi|N;ACC;SG"])
    assert entries() == ["ev [word=noun,case=acc,-plr] evi whole"]
    assert "1 already listed" in result.err
    (reading,) = hornc.load("g", lexicons=["out.tsv"]).analyze("evi")
    assert (reading.lemma, reading.gloss) == ("ev", "house")
    bring(NOUNS, ["ev|evde|N;LOC;SG"], "--keep-listed")
    assert entries() == ["ev"]


def test_each_fault_is_reported_once(bring):
    rows = [
        "kol|kolda|N;LOC;SG;LGSPEC2",
        "kol|x|N;DU",
        "dam|y|N;DU;ACC",
        "dam|damé|N;ACC",
        "dam|z|N;SG;PL",
        "odd",
    ]
    result = bring(NOUNS, rows)
    assert entries() == ["kol"]
    assert result.err.count("'DU'") == 1
    for message in (
        "forms.tsv:2:1: unknown UniMorph tag 'DU' (2 rows)",
        "forms.tsv:4:1: 'é' (U+00E9) is not a letter",
        "forms.tsv:5:1: no word has the tags N;SG;PL",
        "forms.tsv:6:1: a UniMorph row is a lemma",
    ):
        assert message in result.err


def test_templates_give_the_root_its_shape_and_its_lexicon(bring):
    rows = ["feleg|yifelig|V;IPFV", "kefet|yikeft|V;IPFV", "tenegar|tenegar|N", "tedeset|teyidest|V;IPFV"]
    bring(VERBS, [*rows, "kefet|kefet|N"])
    assert entries() == ["fl_g [vc=act]", "kft [vc=act]", "kefet", "tenegar", "dst [vc=ps]"]
    assert generate("tedeset", "V;IPFV") == ["teyidest"]


def test_a_lemma_with_no_root_has_whole_words(bring):
    result = bring(VERBS, ["ale|yil|V;IPFV"])
    assert "no root gives 'ale'" in result.err
    assert generate("ale", "V;IPFV") == ["yil"]


def test_into_limits_the_lexicon(bring):
    result = bring(VERBS, ["kefet|yikeft|V;IPFV", "dar|dar|N"], "--into", "nouns")
    assert entries() == ["dar"]
    assert "no word of the lexicon 'nouns' has the tags V;IPFV" in result.err


@pytest.mark.parametrize("rows", [[], ["odd"], ["kol|kol|X"]])
def test_importing_nothing_fails_and_writes_nothing(bring, tmp_path, rows):
    assert bring(NOUNS, rows).status == 1
    assert not (tmp_path / "out.tsv").exists()


def test_an_entry_is_limited_only_by_what_its_own_lemma_keeps(bring):
    grammar = VERBS.replace(
        "lemma [word=verb]", "lemma [word=noun] => [word=noun] keeping tm\nlemma [word=verb]"
    )
    bring(grammar, ["kefet|yikeft|V;IPFV"])
    assert entries() == ["kft [vc=act]"]


def test_a_copied_stem_is_evidence_too(bring):
    grammar = NOUNS.replace("nouns plural? case?", "nouns ([-plr] | [+plr] copy) case?")
    bring(grammar.replace("slot plural { lAr [+plr] }", ""), ["rol|rolrolde|N;LOC;PL"])
    assert entries() == ["rol [+front]"]


def test_an_irregular_form_is_not_taken_for_a_derived_word_with_the_same_tag(bring):
    grammar = f"""{LATIN}features {{ der = none | ly; abstract; plr }}
        lexicon nouns {{ cat }}
        slot ness {{ ness [+abstract] }}
        slot plural {{ s [+plr] }}
        word noun = nouns ness? plural?
        lemma [+abstract] => [+abstract]
        unimorph {{ [+abstract] N; [der=none] N; [+plr] PL }}
        """
    assert bring(grammar, ["ox|oxen|N;PL"]).status == 0
    (reading,) = hornc.load("g", lexicons=["out.tsv"]).analyze("oxen")
    assert (reading.lemma, reading.features["abstract"]) == ("ox", False)
