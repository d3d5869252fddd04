"""Mistakes in grammars. In each case « » surrounds what the caret must point at."""

import re

import pytest

import hornc

from support import CLASSES, LATIN, write_grammar

BASE = f"""{LATIN}{CLASSES}features {{ tense = past | present; plural }}
shape Three = C C C
templates stem for Three {{ 1a2a3 }}
slot suffix {{ s [+plural] }}
lexicon verbs {{ ktb }}
word verb = stem(verbs) suffix?
"""

MISTAKES = [
    # Undeclared names
    ("slot x { a«ñ»o }", "'ñ' is not a declared symbol"),
    ("slot x { ax«̌»o }", "the mark '◌̌' (U+030C) is not a declared symbol"),
    ("slot x { a«K» }", "did you mean 'k'?"),
    ("class Vowel = a e\nrule r: a -> e / «Vowl» __", "did you mean 'Vowel'?"),
    ("rule r: «sh» -> x", "did you mean 's h', with spaces?"),
    ("slot x { a [+«plurl»] }", "did you mean 'plural'?"),
    ("slot x {\n  a [+plural,\n     tense=«pst»]\n}", "did you mean 'past'?"),
    ("word noun = verbs «sufix»?", "did you mean 'suffix'?"),
    ("word noun = «stems»(verbs)", "did you mean 'stem'?"),
    ("word noun = stem(«verb»)", "did you mean 'verbs'?"),
    ("word noun = «stem»", "a table needs a lexicon"),
    ("templates stem for «Thre» { 123 }", "did you mean 'Three'?"),
    ("features for «verbs» { x }", "did you mean 'verb'?"),
    ("guess «verb»", "did you mean 'verbs'?"),
    ("lemma [] => [] keeping «tens»", "did you mean 'tense'?"),
    ("upos [+plural] «NUON»", "did you mean 'NOUN'?"),
    ("bundle b = [+«plurl»]", "did you mean 'plural'?"),
    ('include "«mian.horn»"', "did you mean 'main.horn'?"),
    ('lexicon verbs "«none.tsv»"', "there is no file 'none.tsv'"),
    # Declarations
    ("symbols «a»", "already declared, at"),
    ("slot «suffix» { a }", "already declared, at"),
    ("slot «verbs» { a }", "already declared, at"),
    ("class «b» = a", "is a symbol"),
    ("symbols «0»", "cannot be a symbol"),
    ("pattern P = a «P»", "defined in terms of itself"),
    ("part p = suffix «p»", "defined in terms of itself"),
    ("features { «shape» }", "built in"),
    ("features { x = a | b default «c» }", "not a value of 'x'"),
    ("features { «hiden» x }", "did you mean 'hidden'?"),
    ("same «ä» ae", "put the usual letter first"),
    # Tables and shapes
    ("templates stem for Three { 1a2a3a«4» }", "the shape Three has 3 radicals, so there is no radical 4"),
    (
        "templates t for Three {\n [tense=past] [tense=present]\n [+plural] «123»\n}",
        "1 cell, but the table has 2 columns",
    ),
    (
        "templates t for Three {\n [tense=past]\n [+plural] 123 «1a23»\n}",
        "2 cells, but the table has 1 column",
    ),
    ("script {\n a e\n b «Б»\n d Д Е\n}", "1 cell, but the table has 2"),
    ("templates t for Three {\n [tense=past]\n [tense=present] «123»\n}", "row and column contradict"),
    ("templates t for Three like «Three»", "inherit from each other"),
    ("shape Two = C C where 1 = «3»", "there is no radical 3"),
    ("shape Any = C C*\ntemplates stem for Any { «122» }", "no fixed length"),
    ("lexicon verbs { «ktbr» }", "the root <k t b r> fits no shape of the lexicon 'verbs' (Three)"),
    # Features
    ("slot x { a [+plural, «-plural»] }", "contradicts what comes before"),
    ("slot x { a [tense=past, «tense=present»] }", "contradicts what comes before"),
    ("word «odd» = [-plural] verbs suffix", "has no forms"),
    # Words
    ("word «empty» = suffix verbs?", "needs a stem"),
    ("word w = «copy» verbs", "here there is none"),
    ("word w = stem(«verbs») verbs", "only the head can take templates"),
    ("slot x { «<um>» }", "a context that says where it goes"),
    ("slot x { «<0>» / __ V }", "an infix has a form"),
    ("slot x { <um> / __ V }\nword «w» = x{0,2} verbs", "only once in a word"),
    ("slot x { <um> / __ V }\nword «w» = x verbs | verbs x", "on one side of the stem"),
    ("slot x { a«X» / C:X __ / V __ }", "each context of this morph must say what 'X' copies"),
    ("slot x { X / __ («C»*):X }", "outside any variable"),
    ("slot x { «X» / __ (C V C V):X }", "more than 10,000 strings"),
    # Rules
    ("rule r: a -> {«e» i} / {p t} __ {b d}", "several sets in the context have 2 members"),
    ("rule r: a -> {«e» i} / V __", "2 members, but its partner has 5"),
    ("rule r: a -> {«e» i} / {p t}? __", "needs a set in the target or in the context"),
    ("rule r: «0» -> a", "could insert without end"),
    ("rule r: «0» -> a / b* __", "could insert without end"),
    ("rule r: «b»? -> a", "could insert without end"),
    ("spreading rule r: «0» -> a / V __", "could insert without end"),
    ("rule r: b -> «a»*", "would insert without end"),
    ("rule r: «a»* -> b", "only in a context"),
    ("rule r: {a e i} -> {«o» u}", "2 members, but its partner has 3"),
    ("rule r: a -> «V»", "needs a set in the target"),
    ("rule r: «a» b -> a + b", "cannot add or remove edges"),
    ("rule r: «C» C C C -> a", "more than 20,000 cases"),
    ("lenient rule r: a -> b / __ «+»", "sees only the written word"),
    ("optional «variant» rule r: a -> b", "cannot be both"),
    ("rule r: a -> b\n  example «á» => b", "not a declared symbol"),
    (
        "limit 600 arcs\nword w = verbs\nrule fine: a -> e\nrule «greedy»: C:x -> a / x C C __",
        "outgrows the limit of 600 arcs at the rule 'greedy'",
    ),
    # Syntax
    ("«slott» x { a }", "did you mean 'slot'?"),
    ("«#» a comment", "a comment starts with '//'"),
    ("rule r: a «=>» b", "a rule's arrow is '->'"),
    ("rule r: a -> b «/» c _ d when [+plural]", "two underscores"),
    ("rule r {\n  a -> b / c __\n  a -> b «/» c__\n}", "set off by spaces"),
    ("slot x { a «/» C }", "where the morph stands"),
    ("rule r: a -> b / c __«,» d __", "each context starts with '/'"),
    ("rule r: a «→» b", "a rule's arrow is '->'"),
    ("rule r: a «>» b / __ c", "a rule's arrow is '->'"),
    ("rule r: a -> «/» b __", "to delete, write -> 0"),
    ("rule r: «->» a / b __", "to insert, write 0 ->"),
    ("rule r: a -> b\n  c «->» d", "put them in braces"),
    ("rule r: a -> b\n  example a «->» b", "an example's arrow is '=>'"),
    ("rule r: a -> b\n  example a «+» b => b", "write it like: example city+s"),
    ("rule r: a -> b / «[»c d] __", "a set of symbols goes in braces"),
    ("rule r: a -> b / __ {c «#»}", "write (a | #)"),
    ("rule r: a -> b «if» [+plural]", "a condition starts with 'when'"),
    ("rule vowel «harmony»: a -> b", "a name is one word"),
    ("rule«:» a -> b", "write it like: rule voicing:"),
    ("«harmony»: a -> b", "a rule is written like"),
    ("«/*» a comment */", "a comment starts with '//'"),
    ("features { number = sg«,» pl }", "write it like: features { number = sg | pl"),
    ("slot x { a «/» b [+plural] }", "as a/b, with no spaces"),
    ("slot x { a«,» b }", "put no comma inside it"),
    ("slot x { a «'»PL' [+plural] }", "a gloss goes in double quotes"),
    ('slot x {\n  a [+plural] «"»PL"\n  b, c\n}', "write it like: slot plural"),
    ("unimorph [+plural] N«;»PL", "spaces between them"),
    # Habits from linguistic notation
    ("slot x { «-»s }", "a morph is written with no hyphen"),
    ("slot x { «∅» }", "nothing is written 0"),
    ("rule r: a -> «∅»", "nothing is written 0"),
    ("class K = «C-V»", "did you mean 'C - V'"),
    ("word w = verbs («suffix»)", "put ? after what is optional"),
    ("rule r: a -> b / V («C») __", "put ? after what is optional"),
    ("rule r: !«a» -> b", "write a set, as in {symbols - a}"),
    # Nonsense that parses
    ("rule r: a -> b / __ c «#» a note", "nothing lies beyond '#'"),
    ("rule r: a -> b / c «#» __", "nothing lies beyond '#'"),
    ("rule r: V:«C» -> b", "give the variable another name"),
    ("rule r in «verb»: a -> b", "when [word=verb]"),
    ("optional «optional» rule r: a -> b", "written twice"),
    ("symbols «=» ä", "with no '='"),
    ("symbols ä «#» vowels", "a comment starts with '//'"),
    ('symbols "«ä ö»"', "cannot have a space"),
    ("class «when» = a", "built in"),
    ("slot «head» { a }", "built in"),
    ("lexicon verbs { ktl «kill» }", "a gloss goes in double quotes"),
    ("ignore «Case»", "write 'ignore case'"),
    ("ignore «a»", "cannot be ignored"),
    ("same «a»", "list those that are read as it"),
    ("«script» { a e }", "rows of letters"),
    ("limit «0» arcs", "at least 100"),
    ("language «yy»", "already named its language"),
    ("constraint never «[]»", "forbid every word"),
    ("shape Two = C C where 1 != «1»", "two different radicals"),
    ("guess «verbs»: V V", "no root fits both"),
    ("guess verbs: C C C «#»", "a root has no edges"),
    ("slot x «{» a\nrule r: a -> b", "never closed"),
    ("slot x { a «[»+plural }", "never closed"),
    ('slot x { a «"»PL }', "never closed"),
    ("slot x { a «“»PL” }", "curly quotation mark"),
    ("word w = verbs«)»", "closes nothing"),
    ("word w = verbs suffix{2,«1»}", "fewest repeats"),
]


def problems_of(folder, text, **files):
    with pytest.raises(hornc.GrammarError) as caught:
        hornc.load(write_grammar(folder, text, **files))
    return caught.value.problems


@pytest.mark.parametrize(("marked", "message"), MISTAKES, ids=[text.split("\n")[-1] for text, _ in MISTAKES])
def test_a_mistake_is_named_and_pointed_at(tmp_path, marked, message):
    before, culprit, after = re.split("[«»]", BASE + marked)
    (problem,) = problems_of(tmp_path, before + culprit + after)
    assert message in problem.message
    assert (problem.place.line, problem.place.column) == (
        before.count("\n") + 1,
        len(before.split("\n")[-1]) + 1,
    )
    assert problem.place.text[problem.place.column - 1 :][: problem.place.width] == culprit


def test_the_layout_of_a_message(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (problem,) = problems_of(tmp_path, BASE + "slot x {\ta [tense=pst] }")
    assert str(problem).split("\n") == [
        "main.horn:11:19: 'pst' is not a value of 'tense'; did you mean 'past'?",
        "    slot x { a [tense=pst] }",
        "                      ^^^",
    ]


@pytest.mark.parametrize(
    "lines",
    [
        ["slot x { ñ }", "rule r: A -> b", "word w = verbs y", "templates stem for Three { 4 }"],
        ["slott x { a }", "rule r: a => b", "slot y { a", "class = a"],
        ["lexicon verbs { a }", "lexicon verbs { ñ }", "lexicon verbs { ktl [+x] }", "lexicon verbs { b }"],
    ],
)
def test_one_run_reports_several_mistakes(tmp_path, lines):
    assert [problem.place.line for problem in problems_of(tmp_path, BASE + "\n".join(lines))] == [
        11,
        12,
        13,
        14,
    ]


def test_an_include_cycle_is_spelt_out(tmp_path):
    (problem,) = problems_of(
        tmp_path, BASE + 'include "a.horn"', a_horn='include "b.horn"', b_horn='\ninclude "a.horn"'
    )
    assert problem.message.endswith("a.horn -> b.horn -> a.horn")
    assert str(problem.place).endswith("b.horn:2:10")


def test_a_file_included_twice_is_read_once(tmp_path):
    folder = write_grammar(tmp_path, BASE + 'include "a.horn"\ninclude "a.horn"', a_horn="rule r: a -> e")
    assert hornc.load(folder).generate("ktb") == ["keteb"]


def test_a_lexicon_row_is_pointed_at_in_its_table(tmp_path):
    rows = "gloss\troot\tfeatures\nwrite\tktl\ngo\thd\nsee\tnzr\t[tense=pst]\n"
    problems = problems_of(tmp_path, BASE + 'lexicon verbs "v.tsv"', v_tsv=rows)
    assert [str(problem.place).rpartition("v.tsv")[2] for problem in problems] == [":3:4", ":4:16"]
    assert "fits no shape" in problems[0].message


def test_an_empty_file_says_what_a_grammar_needs(tmp_path):
    assert len(problems_of(tmp_path, "")) == 3


def test_the_contexts_of_morphs_are_not_called_a_rule(tmp_path):
    (problem,) = problems_of(
        tmp_path, BASE + "limit 100 arcs\nslot x { a / C V C V __; b / V C C __ }\nword w = verbs x"
    )
    assert problem.message.startswith("the slots and templates alone outgrow the limit of 100 arcs")
