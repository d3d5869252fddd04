"""Units of several words, in a small English."""

import csv
import itertools
import json
import pickle

import pytest

import hornc
from hornc.language import engine_of
from hornc.syntax.formatter import formatted

from support import LATIN, both_walkers, load_grammar, run, write_grammar

WORDS = f"""{LATIN}ignore case
features {{ lexical hidden name }}
features for verb {{ form = finite | participle; past; third; neg }}
features for noun {{ plr; loc }}
lexicon verbs {{
  walk "go on foot"; look "see"; go "move"
  have "own"
  have ha [+third] ; have ha [+past]
}}
lexicon nouns {{ ice "frost"; cream "fat"; york; new "fresh"; state "land"; united }}
lexicon particles {{ up "rise"; down "sink" }}
guess verbs
slot ending {{ ed [form=participle, -neg]; s [form=finite, +third, -past]; d [form=finite, +past] }}
constraint [form=participle] => [-past, -third]
slot negative {{ nt [+neg] }}
slot plural {{ s [+plr] }}
slot place {{ in [+loc] }}
word verb = verbs ending? negative?
word noun = place? nouns plural?
word part = particles
upos [+name] PROPN
unimorph {{
  [form=finite] V; [form=participle] V.PTCP; [+past] PST; [+third] 3; [+neg] NEG
  [word=noun, -name] N; [+name] PROPN; [+plr] PL; [+loc] ESS
}}
"""
UNITS = """
unit perfect V PRF {
  "have" carrying past, third, neg + head [form=participle]
}
unit future V FUT {
  head [form=finite, -past] + "shall"
  head [form=finite, -past]
    + "go" agreeing third
}
unit phrasal { particles + head "go" }
unit compound {
  [] carrying loc + head [word=noun]
  "ice cream"  "gelato"
}
unit idiom {
  [] + head [-neg]
  [] + "so" + head [+neg]
  "hush look"  "peep"
}
unit country [+name] {
  [] carrying loc + head []
  "New York"       "a city"
  "United States"  "a country"
}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_grammar(tmp_path_factory.mktemp("units"), WORDS + UNITS)


@pytest.fixture(scope="module")
def english(folder):
    return hornc.load(folder)


READINGS = [
    ("has walked", "walk", "VERB", "V;PRF;3", "go on foot"),
    ("havent looked", "look", "VERB", "V;PRF;NEG", "see"),
    ("walks shall", "walk", "VERB", "V;FUT;3", "go on foot"),
    ("up gos", "up go", "VERB", "V;3", "rise"),
    ("up gos shall", "up go", "VERB", "V;FUT;3", "rise"),
    ("hush looks", "hush look", "VERB", "V;3", "peep"),
    ("hush so looksnt", "hush look", "VERB", "V;3;NEG", "peep"),
    ("inice creams", "ice cream", "NOUN", "N;PL;ESS", "gelato"),
    ("New York", "New York", "PROPN", "PROPN", "a city"),
    ("United States", "United States", "PROPN", "PROPN;PL", "a country"),
]


@pytest.mark.parametrize(("text", "lemma", "pos", "tags", "gloss"), READINGS)
def test_a_unit_is_analysed_and_generated(folder, text, lemma, pos, tags, gloss):
    for language in both_walkers(folder):
        (reading,) = language.analyze(text)
        assert (reading.lemma, reading.pos, reading.unimorph, reading.gloss) == (lemma, pos, tags, gloss)
        assert (reading.word, reading.standard.lower(), reading.guessed) == (text, text.lower(), False)
        for lexeme, features in itertools.product((lemma, reading.root), (tags, reading.features)):
            assert language.generate(lexeme, features) == [text]


@pytest.mark.parametrize(
    "text",
    [
        "has walks",  # The head lacks the row's features.
        "walks go",  # They do not agree.
        "walks gosnt",  # The second word does not carry the negative.
        "ices cream",
        "ice incream",  # The first word carries the case.
        "United State",  # The entry is plural.
        "up walk",
        "cream ice",
        "ice cream cream",
    ],
)
def test_other_words_make_no_unit(english, text):
    assert english.analyze(text) == []


def test_the_features_name_the_class_and_leave_out_what_the_row_asks_of_the_head(english):
    (reading,) = english.analyze("hasnt walked")
    assert reading.features.to_dict() == {"unit": "perfect", "past": False, "third": True, "neg": True}
    assert repr(reading) == "<Analysis hasnt walked: walk VERB [unit=perfect,+third,+neg]>"
    assert [s.form for s in reading.segments] == ["ha", "s", "nt", " ", "walk", "ed"]
    assert "unit" not in english.analyze("ice cream")[0].features
    assert pickle.loads(pickle.dumps(reading)) == reading
    assert english.analyze_many(["walk", "hasnt walked"])[1] == [reading]


def test_later_rows_are_variants(english):
    assert english.generate("walk", "[+third, unit=future]") == ["walks shall"]
    assert english.generate("walk", "V;FUT;3", variants=True) == ["walks shall", "walks gos"]
    assert english.analyze("walks gos")[0].unimorph == "V;FUT;3"


def test_several_cells_and_none(english):
    assert english.generate("ice cream", "[plr=true|false]") == ["ice cream", "ice creams"]
    assert english.generate("ice cream", "[+past]") == english.generate("ice", "V;PRF") == []
    assert english.generate("walk", "V;FUT;PST") == english.generate("ice york") == []


def test_an_unlisted_head_is_a_guess(english):
    assert [(a.lemma, a.origin) for a in english.analyze("has jumped")] == [("jump", "new")]
    assert english.analyze("has jumped", guess=False) == english.generate("jump", "V;PRF") == []
    assert english.generate("jump", "V;PRF;3", guess=True) == ["has jumped"]


@pytest.mark.parametrize(
    ("features", "message", "offset"),
    [
        ("[+neg, unit=perfekt]", "did you mean 'perfect'", 12),
        ("[unit=perfect, +thrd]", "unknown feature 'thrd'", 16),
        ("V;PRF;SG", "unknown UniMorph tag 'SG'", 6),
    ],
)
def test_a_mistake_in_a_request_has_its_place(english, features, message, offset):
    with pytest.raises(hornc.FeatureError, match=message) as caught:
        english.generate("walk", features)
    assert caught.value.offset == offset


def test_the_command_generates_and_says_why_not(folder):
    assert run("generate", folder, "walk", "V;PRF;3").out == "has walked\n"
    assert run("generate", folder, "ice cream", "N;PL").out == "ice creams\n"
    assert "no row of the unit 'compound' fits" in run("generate", folder, "ice cream", "[+past]").err
    assert "neither a root nor a lemma" in run("generate", folder, "run", "V;PRF").err


TEXT = "New  York has walked. Ice, cream up gos shall ice. Cream"


def test_running_text_keeps_its_tokens_and_marks_its_units(english):
    plain, tokens = list(english.analyze_text(TEXT)), list(english.analyze_text(TEXT, disambiguate=True))
    assert [(t.word, t.start, t.end) for t in tokens] == [(t.word, t.start, t.end) for t in plain]
    assert not any(token.unit for token in plain)
    units = [t.unit and (t.unit.word, t.unit.start, t.unit.end, t.unit.analyses[0].lemma) for t in tokens]
    assert units == [
        *[("New York", 0, 9, "New York")] * 2,
        *[("has walked", 10, 20, "walk")] * 2,
        *[None] * 4,
        *[("up gos shall", 33, 45, "up go")] * 3,
        *[None] * 3,
    ]
    assert tokens[0] == hornc.Token("New", 0, 3, tokens[0].sentence, tokens[0].analyses)


def test_json_lines_have_the_unit_on_its_first_token(folder):
    out = run("analyze", folder, "walk ice creams", "--disambiguate", "--format", "jsonl").out
    walk, ice, creams = map(json.loads, out.splitlines())
    assert "unit" not in walk and "unit" not in creams
    assert (ice["unit"]["word"], ice["unit"]["start"], ice["unit"]["end"]) == ("ice creams", 5, 15)
    assert [(a["lemma"], a["unimorph"]) for a in ice["unit"]["analyses"]] == [("ice cream", "N;PL")]


def test_conllu_has_it_in_the_last_column(folder):
    rows = run("analyze", folder, "has walked", "--format", "conllu").out.splitlines()[2:4]
    first, second = (row.split("\t")[9] for row in rows)
    assert "MWE=has_walked|MWEGloss=go_on_foot|MWELemma=walk|MWEPOS=VERB|MWETags=V;PRF;3" in first
    assert "MWE" not in second


def test_a_compiled_file_has_its_units(folder, tmp_path):
    run("compile", folder, "-o", tmp_path / "xx.hornc")
    assert hornc.load(tmp_path / "xx.hornc").generate("look", "V;PRF") == ["have looked"]


SPEC = """
paradigms:
  - lexeme: walk
    features: V;FUT
    forms:
      "3": {generate: walks shall, accept: [walks gos], reject: [walk shall]}
      "NEG": walk shall
      "[+third]": {accept: [walks go]}
  - lexeme: ice cream
    forms: {"[+plr]": ice creams, "[+loc]": {reject: [inice cream]}}
reject: [ices cream, has walked]
"""


def test_specs_test_units_both_ways(tmp_path):
    out = run("test", write_grammar(tmp_path, WORDS + UNITS, spec_yaml=SPEC)).out
    failed = [line.partition("FAILED ")[2] for line in out.splitlines() if "FAILED" in line]
    assert failed == ["walk V;FUT NEG", "walk V;FUT [+third]", "ice cream [+loc]", "reject has walked"]
    assert "got       walknt shall" in out and "3 passed" in out


ANALYSES = """
analyses:
  has walked: ["walk V;PRF;3"]
  havent looked: ["look [unit=perfect, +neg]"]
  ice creams: ["ice cream [+plr]"]
  has looked: ["look V;PRF;NEG"]
  inice cream: ["cream [+loc]"]
  walks shall: []
"""


def test_specs_list_the_readings_of_a_unit(tmp_path):
    out = run("test", write_grammar(tmp_path, WORDS + UNITS, spec_yaml=ANALYSES)).out
    failed = [line.partition("FAILED analyses of ")[2] for line in out.splitlines() if "FAILED" in line]
    assert failed == ["has looked", "inice cream", "walks shall"]
    assert "got       look [unit=perfect,+third]" in out and "3 passed" in out


@pytest.mark.parametrize(
    ("arguments", "forms"),
    [
        (["ice cream"], ["ice cream", "inice cream", "ice creams", "inice creams"]),
        (["walk", "V;PRF;3", "--rows", "neg"], ["has walked", "hasnt walked"]),
        (["up go", "[unit=future]", "--rows", "third"], ["up go shall", "up gos shall"]),
    ],
)
def test_a_unit_has_a_paradigm(folder, tmp_path, arguments, forms):
    rows = csv.reader(
        run("paradigm", folder, *arguments, "--format", "csv").out.lstrip("\ufeff").splitlines()
    )
    assert [cell for row in rows for cell in row if cell[:1].isalpha()] == forms
    run("paradigm", folder, *arguments, "-o", tmp_path / "table.yaml")
    assert f"{len(forms)} passed, 0 failed" in run("test", tmp_path / "table.yaml", "--language", folder).out


def test_a_paradigm_that_no_row_fits_is_an_error(folder):
    assert "no row of the unit 'future' fits" in run("paradigm", folder, "walk", "[unit=future, +plr]").err


def test_a_trace_of_a_unit_shows_how_each_word_is_made(folder):
    trace = json.loads(run("trace", folder, "walk", "V;PRF;3", "--format", "json").out)
    assert trace["succeeded"] and trace["summary"] == "walk V;PRF;3: has walked"
    assert [account["underlying"] for account in trace["accounts"]] == ["<ha>s", "<walk>ed"]
    wrong = run("trace", folder, "ice cream", "[+plr]", "--expect", "ices cream")
    assert wrong.status == 1 and "ice creams, where ices cream was expected" in wrong.out
    assert "no row of the unit 'future' fits" in run("trace", folder, "walk", "[unit=future, +plr]").out


def test_check_warns_of_a_unit_that_cannot_be_read(tmp_path):
    more = (
        'unit u {\n [] + head [word=noun]\n "any tree"\n "any look"\n "any ice"\n}\nunit v { "a" + head "b" }'
    )
    out = run("check", write_grammar(tmp_path, WORDS + more)).out
    assert [line.partition("never be read, as ")[2] for line in out.splitlines() if "this unit" in line] == [
        "'tree' has no entry in the lexicon",
        "'look' has no reading with the features of its row",
        "'b' has no entry in the lexicon",
    ]


@pytest.mark.parametrize(
    ("statement", "culprit", "message"),
    [
        ("unit u { }", "u {", "does not say what words"),
        ('unit u { "a" + "b" }', "a", "exactly one word"),
        ('unit u { head "a" + head "b" }', "b", "exactly one word"),
        ('unit u { head + "b" }', "head", "write head []"),
        ('unit u { head [] "b" }', '"b', "'+'"),
        ("unit u { head [] + [+plr] }", "[+plr]", "only the head can be any word"),
        ('unit u { head [] + "b" carrying plural }', "plural", "not a declared feature"),
        ('unit u { head [] carrying neg + "b" carrying neg }', "neg }", "only one word"),
        ('unit u { head [] agreeing neg + "b" }', "neg", "the head does not agree"),
        ('unit u { head [] + "b" carrying neg agreeing plr }', "agreeing", "comes before"),
        ('unit u { head [+plurl] + "b" }', "plurl", "unknown feature"),
        ('unit u { head [] + "b c" }', "b c", "put one word"),
        ('unit u { head [] + "" }', '" }', "put one word"),
        ('unit u { head [] + "bé" }', "é", "not a letter"),
        ('unit u { up + head "go" }', "up", "a word goes in double quotes"),
        ("unit u { particles + head [] }", "particles", "beside a head that is in quotes"),
        ('unit u { "a" + head []; "a" + head "go" }', "go", "use two units"),
        ('unit u V { [] + head []; "a b" }', "V", "has tags"),
        ('unit u V;PRF { "a" + head [] }', ";", "spaces between"),
        ('unit u [+plr] | [+loc] { "a" + head [] }', "[+plr]", "alternatives"),
        ('unit u { [] + head "c"; "a b" }', 'c";', "the entries of this unit give its head"),
        ('unit u { "c" + head []; "a" }', 'a" }', "two words or more"),
        ('unit u { [] + head []; "a b c" }', "a b c", "a word for each place"),
        ('unit u { [] + head []; "a b"; "a  b" }', "a  b", "already declared"),
        ('unit u-v { "a" + head [] }', "u-v", "only letters"),
        ('features { unit }\nunit u { "a" + head [] }', "u {", "rename the feature"),
        ('glosses { [] "derived" }', "[]", "every word"),
        ('glosses { [+neg] " " }', ' " }', "cannot be empty"),
    ],
)
def test_a_mistake_is_named_and_placed(tmp_path, statement, culprit, message):
    with pytest.raises(hornc.GrammarError) as caught:
        load_grammar(tmp_path, WORDS + statement)
    (problem,) = caught.value.problems
    assert message in problem.message
    assert problem.place.text[problem.place.column - 1 :].startswith(culprit)


def test_the_new_keywords_are_still_names(tmp_path):
    text = f"""{LATIN}features {{ unit; carrying; glosses }}
lexicon unit {{
unit
glosses "notes"
}}
slot glosses {{ s [+unit] }}
lemma [] => [] keeping unit carrying glosses
word noun =
  unit glosses?
"""
    assert load_grammar(tmp_path, text).generate("unit", "[+unit]") == ["units"]


def test_the_formatter_aligns_the_entries(tmp_path):
    text = 'unit u {\n  [] + head []\n  "a b" "one"\n  "abc def"   "two"\n}\n'
    assert formatted(text, tmp_path / "x.horn") == text.replace('b" "', 'b"      "').replace(
        'f"   "', 'f"  "'
    )


def test_a_form_that_the_network_has_keeps_its_reading_and_gains_the_gloss():
    amharic = hornc.load("am")
    assert [(a.root, a.gloss) for a in amharic.analyze("ዝም አለች")] == [("zm_+b'l", "be quiet")]
    (palace,) = amharic.analyze("ቤተ መንግሥት")
    assert amharic.generate(palace.root) == ["ቤተ መንግሥት"]
    assert amharic.generate("bEt+mengst") == ["ቤተመንግሥት"]


@pytest.mark.parametrize("code", ["am", "om", "ti"])
def test_every_bundled_entry_is_read_and_generated_as_it_is_written(code):
    language = hornc.load(code)
    entries = [entry for unit in engine_of(language).units.classes for entry in unit.entries]
    assert len(entries) > 100
    for text, gloss in ((" ".join(entry.words), entry.gloss) for entry in entries):
        reading = next(a for a in language.analyze(text, guess=False) if (a.lemma, a.gloss) == (text, gloss))
        assert language.generate(text, reading.features)[0] == text


@pytest.mark.parametrize("space", ["\t", "\xa0", "  "])
def test_any_white_space_parts_the_words_of_a_unit(english, space):
    (readings,) = english.analyze_many([f"hasnt{space}walked"])
    assert [reading.unimorph for reading in readings] == [english.analyze("hasnt walked")[0].unimorph]
