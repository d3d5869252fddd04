import io
import sys

import pytest

import hornc
from hornc import hm

from support import write_grammar

GRAMMAR = """
    language xx "Toy"
    symbols b l m n r s t a e I
    unwritten _ I
    class C = b l m n r s t
    script {
         e  a  0
      b  በ  ባ  ብ
      l  ለ  ላ  ል
      m  መ  ማ  ም
      n  ነ  ና  ን
      r  ረ  ራ  ር
      s  ሰ  ሳ  ስ
      s  ሠ  ሣ  ሥ
      t  ተ  ታ  ት
    }
    features for verb { sb = [p1, plr]; ps }
    features for noun { plr; pp = none | be | le }
    labels { plr "number"; [+plr] "many" }
    shape B = C C _ C
    templates stem for B { 1e2_e3 }
    lexicon verbs { sb_r }
    lexicon nouns { ሥራ; seberen }
    lexicon particles { na }
    guess nouns cost 2: C a C
    slot passive { te "PASS" [+ps] }
    slot subject { e "3SG" [sb=[-p1, -plr]]; en "1PL" [sb=[+p1, +plr]] }
    slot preposition { be "at" [pp=be]; le "for" [pp=le] }
    slot plural { t "PL" [+plr] }
    word verb = passive? stem(verbs) subject
    word noun = preposition? nouns plural?
    word particle = particles
    spoken rule epenthesis: 0 -> I / # C __ C
"""
TABLE = """\
kind;name;features;text
pos;verb;[word=verb];root citation
pos;noun;[word=noun];stem
unanalysed;;[word=particle]
scored
line;subject;[sb=[+p1]];1
line;subject;[sb=[-p1]];3
line;grammar;[+ps];passive
line;subject;[sb=[+plr]];plur
line;preposition;[pp!=none];{pp}
inside;passive
radical;_
affix;le;;LE
morph;verbs;;prf
morph;subject;[sb=[+p1]];sb=1p
morph;;;{gloss}
mark;።;;.
alias;pl;;plr
class;v;[word=verb]
"""
NOUN = "POS: noun, stem: ሰበረን\n"
VERB = "POS: verb, root: <sb_r>, citation: ሰበረ\n subject: 1, plur\n"


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    return write_grammar(tmp_path_factory.mktemp("toy"), GRAMMAR, hornmorpho_tsv=TABLE)


@pytest.fixture
def printed(capsys, toy):
    def call(function, *arguments, language=toy, **options):
        assert function(language, *arguments, **options) is None
        return capsys.readouterr().out

    return call


@pytest.fixture
def text(tmp_path):
    path = tmp_path / "in.txt"
    path.write_text("ሰበረን 12\r\nብርብር።", encoding="utf-16")
    return path


@pytest.mark.parametrize(
    ("word", "options", "expected"),
    [
        ("ሰበረን", {}, f"word: ሰበረን\n{NOUN}{VERB}"),
        ("ሰበረን", {"nbest": 1}, f"word: ሰበረን\n{NOUN}"),
        ("ሰበረን", {"root": False, "gram": False}, "word: ሰበረን\nPOS: noun\nPOS: verb, citation: ሰበረ\n"),
        (
            "ተሰበረን",
            {"citation": False},
            "word: ተሰበረን\nPOS: verb, root: <sb_r>\n subject: 1, plur\n grammar: passive\n",
        ),
        ("sebere", {"roman": True}, "word: sebere\nPOS: verb, root: <sb_r>, citation: sebere\n subject: 3\n"),
        ("በሥራት", {}, "word: በሥራት\nPOS: noun, stem: ስራ\n preposition: be\n number: many\n"),
        ("ማር", {}, "word: ማር\n?POS: noun, stem: ማር\n"),
        ("ና", {}, "word: ና\n"),
        ("ብርብር", {}, "?word: ብርብር\n"),
        ("x\x1b", {}, "?word: x\ufffd\n"),
    ],
)
def test_analysis(printed, word, options, expected):
    assert printed(hm.anal, word, **options) == printed(hm.anal_word, word, **options) == expected


def test_raw_readings_are_returned_and_generate_the_word_again(toy, printed):
    readings = hm.anal(toy, "ሰበረን", raw=True)
    # Two marked features cost 2, so the odds are 1 to e squared.
    assert [(root, weight) for root, _, weight in readings] == [("seberen", 881), ("sb_r", 119)]
    assert [printed(hm.gen, root, features) for root, features, _ in readings] == ["ሰበረን\n"] * 2
    assert hm.anal(toy, "ሰበረን", raw=True, nbest=1) == readings[:1]
    assert hm.anal(toy, "ብርብር", raw=True) == []


def test_segmentation(printed):
    assert printed(hm.seg, "ሰበረን") == "ሰበረን: {seberen}, {sbr+1e2_e3}(prf)-en(sb=1p)\n"
    assert printed(hm.seg_word, "ተሰበረ") == "ተሰበረ: {te-sbr+1e2_e3}(PASS,prf)-e(3SG)\n"
    assert printed(hm.seg, "mar", roman=True) == "mar: ?{mar}\n"
    assert printed(hm.seg, "ለስራ", gram=True) == (
        "word: ለስራ\nPOS: noun, segmentation: LE(for)-{sra}\n preposition: le\n"
    )


def test_pronunciation(printed):
    assert printed(hm.phon, "ሰበረን") == "seberen (881) seb_eren (119)\n"
    assert printed(hm.phon, "ሰበረን", nbest=1) == "seberen (881)\n"
    assert printed(hm.phon_word, "ብራ") == "bIra?\n"
    assert printed(hm.phon, "ሰበረን", gram=True) == (
        "-- seberen\nPOS: noun, stem: seberen\n-- seb_eren\nPOS: verb, root: <sb_r>\n subject: 1, plur\n"
    )


def test_generation(printed):
    assert printed(hm.gen, "sb_r") == "ሰበረ\n"
    assert printed(hm.gen, "sb_r", "[+ps, sb=[+pl]]", roman=True) == "teseberen\n"
    assert printed(hm.gen, "sra", "[pp='be']") == "በስራ\n"
    assert printed(hm.gen, "mar", "[pp=le]") == "This word can't be generated!\n"
    assert printed(hm.gen, "mar", "[pp=le]", guess=True) == "ለማር\n"


def test_generation_takes_old_names_in_a_mapping_and_a_romanised_lemma(printed):
    assert printed(hm.gen, "sra", {"pl": True}) == "ስራት\n"
    assert printed(hm.gen, "sebere", "[sb=[+p1,+plr]]", roman=True) == "seberen\n"


def test_features_of_a_part_of_speech(toy):
    flag = [True, False]
    assert hm.get_features(toy, "v") == {"sb": {"p1": flag, "plr": flag}, "ps": flag}
    assert hm.get_features(toy, "noun") == {"plr": flag, "pp": ["be", "le"]}


def test_a_file_is_analysed_into_another(printed, text):
    out = text.with_name("out.txt")
    assert (
        printed(hm.anal_file, str(text), str(out))
        == f"Analyzing words in {text}\nWriting analysis to {out}\n"
    )
    assert (
        out.read_text(encoding="utf-8") == f"word: ሰበረን\n{NOUN}{VERB}\nword: 12\n\n?word: ብርብር\n\nword: ።\n"
    )


@pytest.mark.parametrize(
    ("function", "options", "expected"),
    [
        (hm.seg_file, {"nbest": 1}, "ሰበረን: {seberen}\n12:\nብርብር:\n።:\n"),
        (hm.phon_file, {}, "ሰበረን seberen (881) seb_eren (119)\n12 12 (0)\nብርብር bIrbr? (0)\n። . (0)\n"),
        (
            hm.phon_file,
            {"print_ortho": False, "word_sep": ":", "anal_sep": "/"},
            "seberen (881)/seb_eren (119):12 (0):bIrbr? (0):. (0)\n",
        ),
        (
            hm.phon_file,
            {"gram": True, "nbest": 1},
            "ሰበረን\n-- seberen\nPOS: noun, stem: seberen\n\n12\n-- 12\n\nብርብር\n-- bIrbr?\n\n።\n-- .\n",
        ),
    ],
)
def test_a_file_is_printed(printed, text, function, options, expected):
    assert printed(function, text, **options) == f"Analyzing words in {text}\n{expected}"


def test_a_failure_loses_no_file(toy, text):
    before = text.read_bytes()
    with pytest.raises(hornc.HorncError, match="which is being read"):
        hm.anal_file(toy, text, text)
    with pytest.raises(hornc.HorncError, match=r"cannot read .*missing"):
        hm.anal_file(toy, text.with_name("missing"), text)
    with pytest.raises(hornc.HorncError, match="cannot write"):
        hm.anal_file(toy, text, text.parent / "missing" / "out.txt")
    assert text.read_bytes() == before


def test_a_file_in_the_wrong_script_is_named(toy, text):
    text.write_text("sebere sra", encoding="utf-8")
    with pytest.warns(
        RuntimeWarning, match="in the Latin script, but Toy is written in the Ethiopic script$"
    ):
        hm.anal_file(toy, text)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda toy: hm.anal("amm", "ና"), "did you mean 'am'"),
        (lambda toy: hm.anal(None, "ና"), "must be a code or a path"),
        (lambda toy: hm.anal(toy, ["ና"]), "the word must be a string, not list"),
        (lambda toy: hm.seg(toy, "ና", nbest=0), "nbest must be"),
        (lambda toy: hm.anal_file(toy, io.StringIO()), "by its name or path"),
        (lambda toy: hm.gen(toy, "sra", "[pp=ke]"), "'ke' is not a value of 'pp'"),
        (lambda toy: hm.get_features(toy, "adj"), "no part of speech 'adj'; it has v, verb, noun, particle"),
    ],
)
def test_bad_arguments(toy, call, message):
    with pytest.raises(hornc.HorncError, match=message):
        call(toy)


def test_a_console_that_lacks_the_letters(toy, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), encoding="cp1252"))
    with pytest.raises(hornc.HorncError, match="cp1252, which lacks these letters"):
        hm.gen(toy, "sra")


def test_a_grammar_with_no_table_uses_its_own_labels(printed, tmp_path):
    bare = write_grammar(tmp_path, GRAMMAR)
    assert printed(hm.anal, "በሥራት", language=bare) == (
        "word: በሥራት\nPOS: noun, root: <sra>, citation: ስራ\n number: many\n pp: be\n"
    )
    assert printed(hm.seg, "ተሰበረ", language=bare) == "ተሰበረ: te-{sb_r+1e2_e3}-e\n"
    assert hm.anal(bare, "ስራ", raw=True) == [("sra", {"plr": False, "pp": "none"})]


def test_mistakes_in_the_table_are_shown_in_place(tmp_path):
    rows = (
        "kind;name;features;text\nlien;x\nline;x;[+pz]\nline;x;;{ppp}\ninside;pasive\npos;x;;roots\nalias\n"
    )
    with pytest.raises(hornc.GrammarError) as caught:
        hm.anal(write_grammar(tmp_path, GRAMMAR, hornmorpho_tsv=rows), "ና")
    assert [(p.place.line, p.place.column, p.message.split(";")[0]) for p in caught.value.problems] == [
        (2, 1, "unknown kind 'lien'"),
        (3, 10, "unknown feature 'pz'"),
        (4, 9, "unknown feature 'ppp'"),
        (5, 8, "unknown slot or lexicon 'pasive'"),
        (6, 8, "unknown part of a heading 'roots'"),
        (7, 1, "a row of the kind 'alias' needs a name"),
    ]
