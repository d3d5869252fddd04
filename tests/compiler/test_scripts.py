"""Grammars in any script: combining marks, forms written in letters, capitals, and spaces."""

import itertools
import json
import unicodedata

import pytest

import hornc
from hornc.errors import Place, width_of
from hornc.io.terminal import aligned

from support import load_grammar, run, write_grammar

pytestmark = pytest.mark.usefixtures("walker")

DAGESH, PATAH, HIRIQ, TSERE, SHIN_DOT = "\u05bc", "\u05b7", "\u05b4", "\u05b5", "\u05c1"
HEBREW = f"""
language he
symbols ב ד ר ל מ ש{SHIN_DOT}
symbols ◌{DAGESH} ◌{PATAH} ◌{HIRIQ} ◌{TSERE}
class C = ב ד ר ל מ ש{SHIN_DOT}
shape Strong = C C C
templates piel for Strong {{ 1{HIRIQ}2{TSERE}{DAGESH}3 }}
lexicon verbs {{ דבר; בש{SHIN_DOT}ל }}
word verb = piel(verbs)
"""
SYLLABARY = """
language hi
symbols k m r a ā e
script {
     a  ā   e
  k  क  का  के
  m  म  मा  मे
  r  र  रा  रे
}
features { gen }
lexicon nouns { कमरा }
slot gen { का [+gen] }
word noun = nouns gen?
"""
TURKISH = """
language tr
symbols a d e i ı k l m n r s ş y
features { loc }
slot loc { dA [+loc] }
word noun = nouns loc?
rule harmony { A -> e / {e i} {symbols - a e i ı}* __ ; A -> a }
"""
FUTURE = """
language en
symbols a g i l o w y " "
features { fut }
lexicon verbs { go; "go away" "leave" }
slot aux { "will " "FUT" [+fut] }
word verb = aux? verbs
"""


def nfc(text):
    return unicodedata.normalize("NFC", text)


def lemmas(language, word):
    return [reading.lemma for reading in language.analyze(word, guess=False)]


class TestCombiningMarks:
    @pytest.mark.parametrize("word", ["bá", "ba\u0301", "bɔ́", "BÁ"])
    def test_a_tone_mark_is_a_symbol_in_any_normal_form(self, tmp_path, word):
        text = "language xx\nsymbols a b ɔ ◌́\nignore case\nlexicon n { bá; bɔ́; ba }\nword noun = n"
        assert lemmas(load_grammar(tmp_path, text), word) == [nfc(word).lower()]

    def test_a_rule_moves_a_mark_and_the_result_is_composed(self, tmp_path):
        text = """
            language xx
            symbols a b e ◌́
            lexicon n { bá }
            slot s { be }
            word noun = n s
            rule shift { ◌́ -> 0 / __ +; 0 -> ◌́ / e __ # }
        """
        language = load_grammar(tmp_path, text)
        assert language.generate("bá") == ["bab\u00e9"]
        assert [s.surface for s in language.analyze("babé")[0].segments] == ["ba", "b\u00e9"]

    @pytest.mark.parametrize("marks", list(itertools.permutations([SHIN_DOT, DAGESH, TSERE])))
    def test_hebrew_points_are_read_in_any_order(self, tmp_path, marks):
        word = f"ב{HIRIQ}ש{''.join(marks)}ל"
        assert lemmas(load_grammar(tmp_path, HEBREW), word) == [nfc(word)]

    def test_a_rule_may_write_a_mark_after_one_that_is_declared_later(self, tmp_path):
        language = load_grammar(tmp_path, f"{HEBREW}rule harden: 0 -> ◌{DAGESH} / # C ◌{HIRIQ} __")
        word = nfc(f"ד{DAGESH}{HIRIQ}ב{DAGESH}{TSERE}ר")
        assert language.generate("דבר") == [word] == lemmas(language, word)

    def test_two_accents_above_a_letter_keep_their_order(self, tmp_path):
        language = load_grammar(
            tmp_path, "language xx\nsymbols a ◌̀ ◌́\nlexicon n { a\u0301\u0300 }\nword w = n"
        )
        assert language.analyze("a\u0301\u0300") and not language.analyze("a\u0300\u0301")

    @pytest.mark.parametrize("word", ["लड़कों", "ल\u095cकों", "लड़क\u0902\u094b"])
    def test_devanagari_signs(self, tmp_path, word):
        text = """
            language hi
            symbols क ल ड ़ ा ो ं ्
            features { pl }
            lexicon n { लड़का }
            slot pl { ों [+pl] }
            word noun = n pl?
            rule drop: का -> क / __ + ो
        """
        assert lemmas(load_grammar(tmp_path, text), word) == ["लड़का"]

    @pytest.mark.parametrize("word", ["ก\u0e34\u0e48", "ก\u0e48\u0e34"])
    def test_a_thai_tone_follows_the_vowel_sign(self, tmp_path, word):
        text = (
            "language th\nsymbols ก ◌\u0e48 ◌\u0e34\nlexicon n { ก\u0e48 }\nslot s { ◌\u0e34 }\nword w = n s"
        )
        assert [reading.lemma for reading in load_grammar(tmp_path, text).analyze(word)] == ["ก\u0e34\u0e48"]

    def test_hangul_jamo_make_syllables(self, tmp_path):
        text = """
            language ko
            symbols ᄀ ᄂ ᄃ ᅡ ᅵ ᆸ
            features { formal }
            lexicon verbs { 가 }
            slot ending { 다 [-formal]; ᆸ니다 [+formal] }
            word verb = verbs ending
        """
        language = load_grammar(tmp_path, text)
        assert language.generate("가다", "[+formal]") == ["갑니다"]
        assert lemmas(language, unicodedata.normalize("NFD", "갑니다")) == ["가다"]

    def test_a_mark_can_be_ignored_though_a_symbol_has_it(self, tmp_path):
        text = 'language xx\nsymbols é b क ा\nignore "\u0301"\nlexicon n { bé; का }\nword w = n'
        language = load_grammar(tmp_path, text)
        assert lemmas(language, "b\u0301é") == ["bé"] and lemmas(language, "का") == ["का"]

    def test_an_undeclared_mark_is_named(self, tmp_path):
        with pytest.raises(hornc.GrammarError, match=r"the mark '◌̀' \(U\+0300\) is not a declared"):
            load_grammar(tmp_path, "language xx\nsymbols a ◌́\nlexicon n { a }\nslot s { à }\nword w = n s")


class TestLiningUp:
    def test_carets_count_no_column_for_a_point_and_keep_right_to_left_text_in_place(self):
        line = f"slot s {{ ב{PATAH} ד{HIRIQ} }}"
        shown, carets = Place("f", 1, line.index(HIRIQ) + 1, line).excerpt().split("\n")
        assert carets == " " * len("    slot s { x ") + "^"
        assert f"\u200eד{HIRIQ}\u200e" in shown

    def test_a_long_line_is_cut_to_the_part_that_matters(self):
        shown, carets = Place("f", 1, 501, "a" * 500 + "X" + "b" * 500).excerpt().split("\n")
        assert len(shown) < 90 and shown[carets.index("^")] == "X"

    def test_columns_line_up(self):
        lines = aligned([[f"ב{DAGESH}{PATAH}", "x"], ["कों", "x"], ["abc", "x"], ["\u1100\u1161", "x"]])
        assert {width_of(line) for line in lines} == {6}


class TestFormsInTheScript:
    def test_a_morph(self, tmp_path):
        assert load_grammar(tmp_path, SYLLABARY).generate("कमरा", "[+gen]") == ["कमराका"]

    def test_a_rule_and_its_example(self, tmp_path):
        rule = "rule oblique: रा -> रे / __ + का\n  example कमरा+का => कमरेका"
        assert load_grammar(tmp_path, SYLLABARY + rule).generate("कमरा", "[+gen]") == ["कमरेका"]
        assert run("test", tmp_path).out == "1 passed, 0 failed\n"

    def test_a_template(self, tmp_path):
        text = SYLLABARY + "shape S = {k m}\ntemplates t for S { मे1a }\nlexicon v { k }\nword verb = t(v)"
        assert load_grammar(tmp_path, text).generate("k") == ["मेक"]

    def test_a_root_that_is_not_its_own_lemma(self, tmp_path):
        language = load_grammar(tmp_path, SYLLABARY + "lemma [word=noun] => [+gen]")
        assert language.generate("कमरा", "[+gen]") == ["कमराका"]


class TestCapitals:
    @pytest.mark.parametrize("declaration", ["symbols A", "abstract A"])
    def test_an_archiphoneme_does_not_hide_a_capital(self, tmp_path, declaration):
        text = f"{TURKISH}{declaration}\nignore case\nlexicon nouns {{ Ankara; Mersin; ada }}"
        language = load_grammar(tmp_path, text)
        assert lemmas(language, "Ankarada") == lemmas(language, "ANKARADA") == ["Ankara"]
        assert lemmas(language, "Adada") == ["ada"]
        assert language.generate("Ankara", "[+loc]") == ["Ankarada"]
        assert language.generate("Mersin", "[+loc]") == ["Mersinde"]
        assert "\tAnkara\t" in run("analyze", tmp_path, "Ankarada", "--no-guess", "--format", "tsv").out

    def test_a_capital_that_is_a_letter_of_its_own_still_comes_first(self, tmp_path):
        text = "language xx\nsymbols a A k\nignore case\nlexicon n { aka; Aka }\nword noun = n"
        assert [reading.root for reading in load_grammar(tmp_path, text).analyze("Aka")] == ["Aka"]

    def test_a_compound_has_one_capital(self, tmp_path):
        text = 'language de\nsymbols a b g h s t u "-"\nignore case\nlexicon n { Haus; Tag }\n'
        text += 'slot dash { "-" }\n'
        assert set(load_grammar(tmp_path, text + "word noun = n dash? n").generate("haus+tag")) == {
            "Haustag",
            "Haus-Tag",
        }

    def test_an_abstract_symbol_is_never_written(self, tmp_path):
        text = "language xx\nsymbols a k\nabstract A\nlexicon n { kA }\nword noun = n"
        language = load_grammar(tmp_path, text)
        assert language.generate("kA") == language.analyze("kA") == []

    @pytest.mark.parametrize(
        ("word", "expected"), [("Işık", ["ışık"]), ("İlk", ["ilk"]), ("Ilk", []), ("IRAKDA", ["Irak"])]
    )
    def test_case_pairs(self, tmp_path, word, expected):
        text = f"{TURKISH}abstract A I\nignore case {{ I ı; İ i }}\nlexicon nouns {{ ışık; ilk; Irak }}"
        assert lemmas(load_grammar(tmp_path, text), word) == expected


class TestSpaces:
    def test_a_form_with_a_space_generates_and_is_analysed(self, tmp_path):
        language = load_grammar(tmp_path, FUTURE)
        assert language.generate("go away", "[+fut]") == ["will go away"]
        assert lemmas(language, "will go") == ["go"]

    def test_running_text_is_cut_at_spaces_unless_the_grammar_asks(self, tmp_path):
        assert [t.word for t in load_grammar(tmp_path, FUTURE).analyze_text("will go")] == ["will", "go"]

    def test_the_longest_form_is_one_token_within_its_sentence(self, tmp_path):
        language = load_grammar(tmp_path, FUTURE + "text { multiword 3 }")
        tokens = list(language.analyze_text("will  go away, go. will\ngo"))
        assert [t.word for t in tokens] == ["will go away", ",", "go", ".", "will", "go"]
        assert (tokens[0].start, tokens[0].end, tokens[0].analyses[0].gloss) == (0, 13, "leave")

    def test_every_format_keeps_it_whole(self, tmp_path):
        write_grammar(tmp_path, FUTURE + "text { multiword 2 }")
        out = {
            f: run("analyze", tmp_path, "will go go", "--format", f).out for f in ("tsv", "jsonl", "conllu")
        }
        assert [row.split("\t")[0] for row in out["tsv"].splitlines()] == ["word", "will go", "go"]
        assert [json.loads(line)["end"] for line in out["jsonl"].splitlines()] == [7, 10]
        assert "1\twill go\tgo\t" in out["conllu"]

    def test_an_argument_that_is_one_form_is_one_token(self, tmp_path):
        assert run("analyze", write_grammar(tmp_path, FUTURE), "will go").out.startswith("will go\n  go ")
