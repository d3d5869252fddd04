"""Corrections, names and new words, which compete on one scale; and the spelling tools built on them."""

import random
import tracemalloc

import pytest

import hornc
from hornc.morphology import fallbacks

from support import LATIN, load_grammar, run, write_grammar

pytestmark = pytest.mark.usefixtures("walker")

NAMES = "Ivanov Petrov Orlov Sokolov Popov Volkov Kozlov Novikov Morozov Lebedev".split()  # noqa: SIM905
NOUNS = "garden window kitten mitten button letter better ladder hammer dinner phone".split()  # noqa: SIM905
WORDS = f"""{LATIN}
ignore case
features {{ plr; lexical hidden name }}
lexicon nouns {{ {"; ".join([*NOUNS, *(f"{name} [+name]" for name in NAMES)])} }}
slot plural {{ s/~z [+plr] }}
word noun = nouns plural?
upos [+name] PROPN
"""
GUESSES = "guess nouns [+name] like [+name] cost 2\nguess nouns like [-name] cost 2\n"
ERRORS = """
misspellings { alike 4 a e; alike 4 f ph; doubled 4; swapped 5; missing 8; extra 8; replaced 9; reach 5 }
"""
SYLLABARY = """
language xx
symbols s l m e a i
script {
     e  a  i  0
  s  ሰ  ሳ  ሲ  ስ
  s  ሠ  ሣ  ሢ  ሥ
  l  ለ  ላ  ሊ  ል
  m  መ  ማ  ሚ  ም
}
lexicon nouns { ሰላም; ሥል }
word noun = nouns
"""


def best(language, word):
    reading = language.analyze(word)[0]
    return reading.lemma, reading.origin


@pytest.fixture
def english(tmp_path):
    return load_grammar(
        tmp_path, WORDS + GUESSES + ERRORS + "text { capitals 5 }\nmisspellings { lengthened 1 }"
    )


class TestAnalysis:
    @pytest.mark.parametrize("word", ["gardan", "gardenn", "gadren", "Gardan"])
    def test_an_error_within_reach_is_a_correction(self, english, word):
        reading = english.analyze(word)[0]
        assert (reading.lemma, reading.origin, reading.guessed) == ("garden", "correction", True)
        assert reading.standard == "garden" and english.analyze(word, guess=False) == []

    def test_the_edits_of_long_words_are_not_all_held_at_once(self, tmp_path, monkeypatch):
        language, draw = load_grammar(tmp_path, WORDS + ERRORS), random.Random(0)
        words = ["gardan", *("".join(draw.choices("aeghnt", k=200)) for _ in range(200)), "windwo"]
        monkeypatch.setattr(fallbacks, "_MOST_EDITED", 50_000)
        tracemalloc.start()
        found = language.analyze_many(words)
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert [[a.lemma for a in own] for own in found] == [["garden"], *[[]] * 200, ["window"]]
        assert peak < 3_000_000  # All the edits together take 17 MB.

    def test_a_spelling_of_several_letters(self, english):
        assert best(english, "fones") == ("phone", "correction")

    def test_an_error_beyond_reach_is_only_suggested(self, english):
        assert best(english, "gardn")[1] == "new" and english.suggest("gardn")[0] == "garden"

    def test_a_correction_can_lose_to_a_guess(self, tmp_path):
        language = load_grammar(tmp_path, WORDS + GUESSES + "misspellings { alike 30 b k; reach 30 }")
        assert best(language, "bitten") == ("bitten", "new")

    def test_spelling_alone_tells_a_name_from_a_noun(self, tmp_path):
        language = load_grammar(tmp_path, WORDS + GUESSES)
        assert [best(language, word)[1] for word in ("kolokov", "bitter")] == ["name", "new"]

    def test_a_capital_counts(self, english):
        assert best(english, "Zumrit") == ("Zumrit", "name") and best(english, "zumrit") == ("zumrit", "new")

    def test_a_name_is_the_same_with_an_affix(self, english):
        assert best(english, "Kolokovs") == best(english, "Kolokov") == ("Kolokov", "name")

    @pytest.mark.parametrize(("word", "lemma"), [("gaaaarden", "garden"), ("kittttennn", "kitten")])
    def test_lengthening_is_a_variant(self, english, word, lemma):
        (reading,) = english.analyze(word, guess=False)
        assert (reading.origin, reading.standard) == ("lexicon", lemma)

    def test_without_the_statement_a_lenient_reading_beats_every_guess(self, tmp_path):
        language = load_grammar(tmp_path, WORDS + GUESSES + "lenient rule r: k -> b")
        assert [reading.origin for reading in language.analyze("bitten")] == ["correction"]

    def test_a_word_is_pronounced_as_it_is_written(self, english):
        assert english.pronounce("gardan")[0] == "gardan"

    @pytest.mark.parametrize(
        ("row", "found", "missed"),
        [("alike 4 0 i", "ሰላሚ", "ሰላማ"), ("same_row 4", "ሰላማ", "ለላም"), ("alike 4 ሰ ለ", "ለላም", "ልል")],
    )
    def test_errors_in_a_syllabary(self, tmp_path, row, found, missed):
        language = load_grammar(tmp_path, f"{SYLLABARY}misspellings {{ {row}; reach 5 }}")
        assert best(language, found) == ("ሰላም", "correction") and language.analyze(missed) == []


class TestSpelling:
    def test_suggestions(self, english):
        assert english.suggest("Garden") == english.suggest("gardens") == english.suggest("123") == []
        assert english.suggest("gardenz")[0] == "gardens"
        assert set(english.suggest("Litten")[:2]) == {"Kitten", "Mitten"}
        assert english.suggest("gerdan") == ["garden"]  # Two common errors.
        assert english.suggest("x" * 200) == []

    def test_a_grammar_that_declares_no_errors_still_suggests(self, tmp_path):
        assert load_grammar(tmp_path, WORDS).suggest("windw") == ["window"]

    def test_the_entry_chooses_among_letters_that_sound_the_same(self, tmp_path):
        language = load_grammar(tmp_path, SYLLABARY)
        assert language.suggest("ስል")[0] == "ሥል" and language.suggest("ሥል") == []
        assert language.normalize("ስል ሠላም") == "ሥል ሰላም"

    def test_words_that_are_run_together(self, english):
        assert english.suggest("Gardenwindowz") == ["Garden windows"]

    def test_a_rare_word_may_be_a_slip_for_a_common_one(self, tmp_path):
        text = f'{LATIN}\nlexicon nouns "nouns.csv"\nword noun = nouns\nmisspellings {{ swapped 5 }}'
        language = load_grammar(tmp_path, text, nouns_csv="root,count\nform,90000\nfrom,80000\nfrmo,1\n")
        assert language.suggest("frmo") == ["from"] and language.normalize("frmo") == "frmo"
        assert language.suggest("form") == language.suggest("from") == []

    def test_an_alternative_morph_is_no_error(self, tmp_path):
        rules = "variant rule soften: d -> t / r __\ntext { alternatives plural z }\n"
        language = load_grammar(tmp_path, WORDS + rules + ERRORS)
        assert language.suggest("gardenz") == [] and language.generate("garden", "[+plr]") == ["gardens"]
        assert language.normalize("gardenz gartenz gartens gardanz") == "gardenz gardenz gardens gardenz"

    def test_letters_that_sound_the_same_are_listed_only_if_asked(self, tmp_path, monkeypatch):
        write_grammar(tmp_path, SYLLABARY + "same ል ሕ", a_txt="ስል ሥል ሥሕ")
        monkeypatch.chdir(tmp_path)
        assert run("spellcheck", ".", "a.txt").out == "a.txt:1:7: ሥሕ -> ሥል\n"
        assert run("spellcheck", ".", "--strict", "a.txt").out.startswith("a.txt:1:1: ስል -> ሥል\n")

    @pytest.mark.parametrize(("code", "word"), [("om", "Tigiraay"), ("ti", "ከምኡ'ውን")])
    def test_a_name_s_other_spelling_and_a_plain_apostrophe_are_listed_only_if_strict(
        self, tmp_path, code, word
    ):
        (path := tmp_path / "a.txt").write_text(word, encoding="utf-8")
        assert run("spellcheck", code, path).out == ""
        assert f": {word} -> " in run("spellcheck", code, "--strict", path).out

    def test_ordinary_amharic_forms_are_left_alone(self):
        amharic, text = hornc.load("am"), "አገሪቱ እንደነበር ይህንንም አብዛኛዎቹ አባትየው ኢትዮጵያዊቷ"
        assert amharic.normalize(text) == text and not any(map(amharic.suggest, text.split()))
        assert amharic.normalize("የሀገሪቱ ብላቹ") == "የአገሪቱ ብላችሁ"
        assert amharic.analyze("ሀገሪቱ")[0].standard == "አገሪቱ"

    def test_normalize_changes_only_what_is_sure(self, english):
        text = "Gardenz,\tgardan\r\nKolokov  bitten e\u0301 12 GARDENZ"
        assert english.normalize(text) == "Gardens,\tgarden\r\nKolokov  bitten e\u0301 12 GARDENS"

    def test_a_doubtful_correction_is_left(self, tmp_path):
        language = load_grammar(tmp_path, WORDS + "misspellings { alike 4 k m b; reach 5 }")
        assert language.normalize("bitten") == "bitten"

    def test_spellcheck(self, tmp_path, monkeypatch):
        write_grammar(
            tmp_path,
            WORDS + GUESSES + ERRORS + "text { capitals 5 }",
            a_txt="garden Kolokov 12\n\n😀 gardan qqqqq\n",
            b_txt="garden",
        )
        monkeypatch.chdir(tmp_path)
        result = run("spellcheck", ".", "a.txt", "b.txt")
        first, second = result.out.splitlines()
        assert first.startswith("a.txt:3:3: gardan -> garden") and result.status == 1
        assert second == "a.txt:3:10: qqqqq -> (no suggestion)"
        assert run("spellcheck", ".", "b.txt").status == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("misspellings { swaped 5 }", "did you mean 'swapped'?"),
        ("misspellings { swapped }", "give the cost"),
        ("misspellings { alike 5 a }", "list the letters that are taken for each other"),
        ("misspellings { doubled 5 a }", "has a cost and nothing more"),
        ("misspellings { alike a e }", "a cost is a number"),
        ("text { capitals }", "capitals 5"),
        ("text { alternatives plural }", "write a slot, then some of its morphs"),
        ("text { alternatives plural es }", "morph of the slot 'plural'"),
    ],
)
def test_mistakes(tmp_path, text, message):
    with pytest.raises(hornc.GrammarError) as caught:
        load_grammar(tmp_path, WORDS + text)
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("case", "word", "expected"),
    [
        ("ignore case { I ı; İ i }", "İlek", "İlke"),
        ("ignore case { I ı; İ i }", "İLEK", "İLKE"),
        ("ignore case", "Lkeß", "Kleß"),
        ("symbols L", "Lkeß", "kLeß"),
    ],
)
def test_a_correction_has_the_capitals_of_its_language(tmp_path, case, word, expected):
    roots = "ilke; kleß" if case.startswith("ignore") else "kLeß"
    text = f"language xx\nsymbols e i ı k l ß\n{case}\nlexicon n {{ {roots} }}\nword w = n\n"
    language = load_grammar(tmp_path, text + "misspellings { swapped 3; reach 3 }")
    assert language.suggest(word) == [expected]
    assert language.normalize(word) == expected


def test_a_vowel_sign_can_be_lengthened(tmp_path):
    text = "language hi\nsymbols ह ा\nlexicon n { हा }\nword w = n\nmisspellings { lengthened 1 }"
    assert best(load_grammar(tmp_path, text), "ह" + "ा" * 4) == ("हा", "lexicon")


@pytest.mark.parametrize("name", ["ኔፕቲውን", "ቫለንቲን", "ክሎፕስታይን"])
def test_an_amharic_name_is_the_same_with_and_without_affixes(name):
    forms = [name, f"ከ{name}", f"የ{name}", f"{name}ን"]
    assert {best(hornc.load("am"), form) for form in forms} == {(name, "name")}
