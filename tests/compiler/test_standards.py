"""The `numbers`, `romanization` and `paradigm` statements, on tiny grammars."""

import pytest

import hornc

from support import LATIN, load_grammar, run, write_grammar

BASE = (
    LATIN
    + """
features for noun { plural; with }
features for verb { past; polite; passive }
lexicon nouns { un; du; tri; dek }
lexicon verbs { walk }
slot plural { j [+plural] }
slot with { kun [+with] }
slot past { ed [+past] }
slot polite { o [+polite] }
slot passive { be [+passive] }
word noun = with? nouns plural?
word verb = passive? verbs past? polite?
lemma [word=verb] => [word=verb] keeping passive
upos { [word=noun] NUM }
unimorph { [word=verb] V; [+past] PST; [+polite] FORM }
text { numerals du }
"""
)
DIGITS = "numbers { 0 nul; 1 un; 2 du; 3 tri; 4 kvar; 5 kvin; 6 ses; 7 sep; 8 ok; 9 nau }\n"


def test_rows_are_chosen_by_size_and_by_what_is_left(tmp_path):
    rows = """numbers {
      10 dek $rest;  20 $count dek [+plural] $rest
      100 cent;  100 cent kun$rest;  200 ducent
      group .;  decimal "," $whole komo $digits
    }"""
    language = load_grammar(tmp_path, BASE + DIGITS + rows)
    assert language.verbalize("10, 13, 30, 100, 102") == "dek, dek tri, tri dekj, cent, cent kundu"
    assert language.verbalize("kun21j") == "kundu dekj unj"
    assert language.verbalize("2,5") == "du komo kvin"
    assert language.verbalize("201") == "du nul un"  # No row says it.
    assert [token.value for token in language.analyze_text("1.000,5")] == [1000.5]


def test_a_grammar_without_numbers_leaves_them(tmp_path):
    language = load_grammar(tmp_path, BASE)
    assert language.verbalize("du 25%") == "du 25%"
    assert language.pronounce("25") == []
    assert [token.value for token in language.analyze_text("1,000.5")] == [1000.5]


def test_a_declared_table_has_only_its_cells(tmp_path):
    folder = write_grammar(tmp_path, BASE + "paradigm verb { past; [+past, +polite] }")

    def forms(*arguments):
        result = run("export", folder, "--format", "unimorph", *arguments)
        assert (result.status, result.err) == (0, "")
        return [line.split("\t")[1] for line in result.out.splitlines() if line]

    assert forms("walk") == ["walk", "walked", "walkedo"]
    assert forms("bewalk") == ["bewalk", "bewalked", "bewalkedo"]
    assert forms("walk", "--vary", "polite") == ["walk", "walko", "bewalk", "bewalko"]


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("numbers { 1 un }", "every digit needs a word; add rows for 0, 2, 3"),
        ("numbers big { }", "takes no name"),
        (DIGITS + "numbers { 1 unu }", "'1' is already declared"),
        (DIGITS + "numbers { 10 }", "and then its words"),
        (DIGITS + "numbers { 1.000 mil }", "write a whole number"),
        (DIGITS + "numbers { 5 $rest }", "below 10"),
        (DIGITS + "numbers { 10 dek $rst }", r"which has \$count, \$rest"),
        (DIGITS + "numbers { 10 [+plural] dek }", "features come after the word"),
        (DIGITS + "numbers { 10 dek [+plurl] }", "plural"),
        (DIGITS + "numbers { decimel . komo }", "did you mean 'decimal'"),
        (DIGITS + "numbers { decimal . $whole komo }", r"must say \$digits"),
        (DIGITS + "numbers { range to $from $to }", "a punctuation mark"),
        (DIGITS + "numbers { group .; decimal . $whole $digits }", "cannot both"),
        ("romanization { a; b ባ }", "name the scheme"),
        ("romanization x { a u; b ባ }", "fills 1 of 2 columns"),
        ("romanization x { a; b ባ; b ቫ }", "'ba' already stands for ባ"),
        ("romanization x { a; b ባባ }", "one letter"),
        ("romanization x { 0; 0 ባ }", "are empty"),
        ("romanization x { separator ab }", "one punctuation mark"),
        ("romanization x { separator '; a; ' አ }", "no letter can start with it"),
        ("romanization x { spoken; Q k }", "'Q' is not a declared symbol"),
        ("romanization roots { W; q ቍ }", "not made of declared symbols"),
        ("paradigm { past }", "name a word class"),
        ("paradigm verv { past }", "did you mean 'verb'"),
        ("paradigm verb { pst }", "'pst' is not a declared feature"),
        ("paradigm verb { plural }", "'plural' is not a feature of 'verb'"),
        ("paradigm verb { [+plural] }", "no 'verb' has these features"),
        ("paradigm verb { past [+polite] }", "one feature structure"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, statement, message):
    with pytest.raises(hornc.GrammarError, match=rf"main\.horn:\d+:\d+: .*{message}"):
        load_grammar(tmp_path, BASE + statement)
