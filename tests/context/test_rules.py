"""Context rules in the grammar, with no tagger's model and beside one."""

import json
import subprocess
import sys

import pytest

import hornc
from hornc.compiler.network import cascade
from hornc.context.chooser import FARTHEST
from hornc.context.tagging import choose_readings
from hornc.language import engine_of
from hornc.model import container
from hornc.model.context_rules import CONTEXT_SECTION

from support import LATIN, run, write_grammar

GRAMMAR = f"""{LATIN}
ignore case
same s ş
features {{ plr; lexical hidden name; lexical hidden zero }}
features for verb {{ sb = [plr]; hidden auxiliary }}
lexicon nouns {{ dog; fish; duck; sheep [+zero]; mister }}
lexicon verbs {{ fish; duck; swim [sb=[+plr]]; swims [sb=[-plr]]; have }}
lexicon small {{ the; this [-plr]; these [+plr] }}
slot number {{ s [+plr, -zero]; 0 [+plr, +zero] }}
slot case {{ o "DAT" }}
word noun = nouns number? case?
word verb = verbs [-plr]
word det = small
guess nouns [+name]: symbols symbols symbols*
upos {{ [+name] PROPN; [+auxiliary] AUX }}
unimorph [+plr] PL
"""


def chosen(folder, rules, text, guess=True):
    language = hornc.load(write_grammar(folder, GRAMMAR + rules))
    return choose_readings(engine_of(language), list(language.analyze_text(text)), guess=guess)


def tags(folder, rules, text):
    return " ".join(hornc.load(write_grammar(folder, GRAMMAR + rules)).tag(text.split(), tagset="ud"))


@pytest.mark.parametrize(
    ("rows", "text", "expected"),
    [
        ("prefer VERB if -1 NOUN", "fish fish fish", "NOUN VERB NOUN"),
        ("avoid NOUN if +1 DET", "duck the duck", "VERB DET NOUN"),
        ("prefer VERB by 2; prefer NOUN by 1.5", "duck", "VERB"),
        ("prefer VERB by 2; prefer NOUN by 2.5", "duck", "NOUN"),
        ("select VERB; prefer NOUN by 100", "duck dog", "VERB NOUN"),
        ("remove NOUN; remove VERB", "duck dog", "VERB NOUN"),
        ("select VERB if -2 DET", "the dog duck duck", "DET NOUN VERB NOUN"),
        ("select VERB if -1 DET and +1 edge", "the duck the duck", "DET NOUN DET VERB"),
        ("select VERB unless -1 edge or +1 PUNCT", "duck duck duck .", "NOUN VERB NOUN PUNCT"),
        ("select VERB if -1 NUM | SYM", "7 duck $ duck", "NUM VERB SYM VERB"),
        ("select VERB if +1 VERB", "duck duck", "NOUN NOUN"),
        ("select VERB if +1 some VERB", "duck duck", "VERB NOUN"),
        ("select VERB if +1 every VERB", "duck duck swim", "NOUN VERB VERB"),
        ("select VERB if left DET", "duck the dog duck", "NOUN DET NOUN VERB"),
        ("select VERB if left DET barrier PL", "the duck dogs duck", "DET VERB NOUN NOUN"),
        ("select VERB if right DET barrier !DET", "duck duck the", "NOUN VERB DET"),
        ("select VERB if anywhere DET", "duck the duck", "VERB DET VERB"),
        ("select VERB if right edge barrier DET", "duck the duck dog", "NOUN DET VERB NOUN"),
        ('select VERB if -1 "theşe"', "THESE duck the duck", "DET VERB DET NOUN"),
        ("select VERB if -1 lemma {dog, sheep} [+plr]", "dogs duck dog duck", "NOUN VERB NOUN NOUN"),
        ("select VERB root {fish}", "duck fish", "NOUN VERB"),
        ("select VERB if -1 slot {case}", "dogo duck dog duck", "NOUN VERB NOUN NOUN"),
        ("select VERB if -1 origin {name}", "abebe duck dog duck", "PROPN VERB NOUN NOUN"),
        ("select VERB if -1 !(guessed | edge)", "duck abebe duck duck", "NOUN PROPN NOUN VERB"),
        ("select VERB if 0 capital", "Duck duck", "VERB NOUN"),
        ("select VERB if -1 quote | digits", "“ duck 7 duck , duck", "PUNCT VERB NUM VERB PUNCT NOUN"),
        ("select VERB if -1 tag {N}", "dog duck", "NOUN NOUN"),
        ("select VERB\n if -1 DET\n and +1 DET\n | edge\n unless 0 capital", "the duck", "DET VERB"),
        ("mark VERB as [+auxiliary] if +1 VERB", "have swim have", "AUX AUX VERB"),
        ("mark VERB as [+plr]; mark NOUN as [+name]", "have dog", "VERB NOUN"),
    ],
)
def test_actions_sets_and_tests(tmp_path, rows, text, expected):
    assert tags(tmp_path, f"context r {{\n{rows}\n}}", text) == expected


def test_a_set_may_be_defined_after_it_is_used(tmp_path):
    rules = "context r { select VERB if -1 Many }\nset Many = Nominal PL\nset Nominal = NOUN | DET"
    assert tags(tmp_path, rules, "these duck this duck") == "DET VERB DET NOUN"


@pytest.mark.parametrize(
    ("test", "text", "is_plural"),
    [
        ("-1 DET agreeing plr", "these sheep", True),
        ("-1 DET agreeing plr", "this sheep", False),
        ("right VERB agreeing plr with sb.plr", "the sheep swim", True),
        ("right VERB agreeing plr with sb.plr", "the sheep swims", False),
    ],
)
def test_agreement(tmp_path, test, text, is_plural):
    assert chosen(tmp_path, f"context r {{ select NOUN if {test} }}", text)[1].features["plr"] is is_plural


def test_forms_of_one_unlisted_name_share_a_root(tmp_path):
    rules = "context r { prefer guessed by 50 if anywhere some guessed agreeing root }"
    assert chosen(tmp_path, rules, "karlo karloo")[0].root == "karlo"
    assert chosen(tmp_path, rules, "karlo karl")[0].root == "karl"


def test_a_rule_can_guess_at_a_listed_word(tmp_path):
    guessing = 'context r { guess [+name] if -1 "mister" }\n'
    rules = guessing + "context s { prefer PROPN by 0.1 }"
    first, _, second = chosen(tmp_path, rules, "dog mister dog")
    assert (first.origin, second.origin, second.pos) == ("lexicon", "name", "PROPN")
    assert chosen(tmp_path, guessing, "mister dog")[1].pos == "NOUN"
    assert chosen(tmp_path, rules, "mister dog", guess=False)[1].pos == "NOUN"


def test_a_search_is_bounded(tmp_path):
    found = tags(tmp_path, "context r { select VERB if left DET }", "the" + " duck" * (FARTHEST + 1))
    assert found.split()[-2:] == ["VERB", "NOUN"]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (
            "context r { prefer NOUNN }",
            "main.horn:19:20: 'NOUNN' is not a set, a part of speech or a UniMorph",
        ),
        ("context r { prefer dog }", "a word form goes in double quotes"),
        ("context r { prefer [+plrr] }", "unknown feature 'plrr'"),
        ("context r { prefer lema {dog} }", "a reading has no 'lema'; did you mean 'lemma'?"),
        ("context r { prefer slot {numbers} }", "'numbers' is not a declared slot; did you mean 'number'?"),
        ("context r { prefer origin {names} }", "did you mean 'name'?"),
        ("context r { prefer NOUN by much }", "a cost is a number"),
        ("context r { remove NOUN by 2 }", "'remove' has no weight"),
        ("context r { guess NOUN }", "'guess' takes features and nothing else"),
        ("context r { mark NOUN }", "'mark' and 'as' go together"),
        ("context r { prefer NOUN if DET }", "a test starts with a position"),
        ("context r { prefer NOUN if -1 DET or +1 DET }", "tests after 'if' are joined by 'and'"),
        ("context r { prefer NOUN if -1 DET barrier VERB }", "only a search has a barrier"),
        ("context r { prefer NOUN if -1 DET agreeing plural }", "'plural' is not a declared feature"),
        ("context r { prefer NOUN if -1 DET agreeing plr with sb }", "hold no feature in common"),
        ("context r { prefer NOUN if -1 DET agreeing plr with word }", "have no value in common"),
        ("context r { choose NOUN }", "a row starts with prefer, avoid"),
        ("context r { }", "this rule does nothing"),
        ('context r { prefer NOUN; example "the duck" => NOUN }', "put stars around the word"),
        ("context r { prefer NOUN }\ncontext r { prefer VERB }", "'r' is already declared"),
        ("set A = B\nset B = !A", "is defined in terms of itself"),
        ("set NOUN = VERB", "the name 'NOUN' is built in"),
        ("feats { DET => dem }", "is written like Voice=Pass"),
    ],
)
def test_mistakes(tmp_path, rules, message):
    result = run("analyze", write_grammar(tmp_path, GRAMMAR + rules), "dog")
    assert result.status == 1 and message in result.err


def test_the_keywords_are_still_names(tmp_path):
    text = f"""{LATIN}
features {{ context; set; prefer; if }}
class set = a
lexicon context {{ set; left }}
slot set {{ s [+set] }}
word noun = context
  set?
rule r: s -> z /
  set {{a b}} __
"""
    assert hornc.load(write_grammar(tmp_path, text)).analyze("lefts")[0].features["set"] is True


def test_rules_stand_in_for_a_model(tmp_path):
    folder = write_grammar(tmp_path, GRAMMAR + "context r { prefer VERB if -1 NOUN }")
    result = run("analyze", folder, "dog duck", "--disambiguate")
    assert "VERB" in result.out and not result.err
    assert run("tag", folder, "dog duck.").out == "dog\\NOUN duck\\VERB .\\PUNCT\n"
    assert "has only ud" in run("tag", folder, "dog", "--tagset", "thesis").err


def test_rules_a_model_and_a_table_work_together(trained):
    with (trained / "main.horn").open("a") as grammar:
        grammar.write("context r { prefer NOUN by 50 if -1 tag {R} }")
    assert "duck: r\n" in run("trace", trained, "we duck").out
    (trained / "context.tsv").write_text("reading,cost\nNOUN,100\n")
    assert "-100  row  context.tsv:2" in run("trace", trained, "we duck").out
    assert "VERB" in run("analyze", trained, "we duck", "--disambiguate").out


def test_a_compiled_file_has_the_rules_and_needs_no_compiler(tmp_path):
    folder, path = (
        write_grammar(tmp_path / "xx", GRAMMAR + "context r { select VERB }"),
        tmp_path / "xx.hornc",
    )
    run("compile", folder, "-o", path)
    script = (
        "import sys, hornc; print(hornc.load(sys.argv[1]).tag(['duck']),"
        " {'lark', 'hornc.compiler'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script, path], text=True) == "['VERB'] set()\n"
    sections = container.read(path)
    path.write_bytes(container.pack(sections | {CONTEXT_SECTION: b"[1]"}))
    assert "its context rules are unreadable" in run("tag", path, "duck").err
    del sections[CONTEXT_SECTION]
    path.write_bytes(container.pack(sections))
    assert hornc.load(path).tag(["duck"], tagset="ud") == ["NOUN"]


def test_an_edit_to_a_rule_composes_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(cascade, "_FEWEST_BYTES_WORTH_STORING", 0)
    rule = "rule voicing: t -> d / n __\n"
    assert tags(tmp_path, rule + "context r { select NOUN }", "duck") == "NOUN"
    monkeypatch.delattr(cascade, "compose")
    monkeypatch.delattr("hornc.lexicon.trie.build_lexicon")
    assert tags(tmp_path, rule + "context r { select VERB }", "duck") == "VERB"


def test_examples_are_tests(tmp_path):
    examples = ['"dog *duck*" => VERB', '"the *duck*" => VERB  // Wrong.', '"the *du*ck" => NOUN']
    rows = "".join(f"  example {example}\n" for example in examples)
    result = run(
        "test", write_grammar(tmp_path, GRAMMAR + f"context r {{\n  prefer VERB if -1 NOUN\n{rows}}}")
    )
    assert result.status == 1 and result.out.endswith("1 passed, 2 failed\n")
    assert "main.horn:22: FAILED context r: the duck" in result.out
    assert "expected  VERB\n    got       duck NOUN []" in result.out
    assert '"the duck"' in result.out and "the stars are not around one token" in result.out


def test_a_spec_pins_the_readings_of_a_sentence(tmp_path):
    spec = """\
    sentences:
      "*duck* *duck*": ["duck [word=noun]", "duck [word=verb]"]
      "these *sheep*": sheep [+plr]
      "the *duck*": {readings: "duck [word=verb]", gap: no rule yet}
      "mister *abebe*": abebe [+name]
    """
    folder = write_grammar(tmp_path, GRAMMAR + "context r { prefer VERB if -1 NOUN }", spec_yaml=spec)
    result = run("test", folder)
    assert "FAILED sentence these sheep" in result.out
    assert result.out.endswith("2 passed, 1 failed, 1 known gap\n")
    (folder / "spec.yaml").write_text('sentences: {"*duck* *duck*": duck}')
    assert "has 2 starred words and 1 reading" in run("test", folder).out


def test_a_trace_names_what_decided_each_word(tmp_path):
    rules = """
context idle { prefer NOUN by 0.5 }
context verb { prefer VERB if -1 NOUN }
context helper { mark VERB as [+auxiliary] if +1 PUNCT }
"""
    result = run("trace", write_grammar(tmp_path, GRAMMAR + rules), "duck duck have.", "--format=json")
    tokens = json.loads(result.out)["tokens"]
    assert [token["decided_by"] for token in tokens] == ["the ranking", "verb", "helper", "no reading"]
    assert [(r["pos"], r["is_chosen"]) for r in tokens[1]["readings"]] == [("NOUN", False), ("VERB", True)]
    assert tokens[1]["readings"][1]["rules"] == [{"rule": "verb", "place": "main.horn:21", "effect": "+3"}]
    assert tokens[2]["readings"][0]["pos"] == "AUX"


def test_a_trace_says_when_the_tag_decided(trained):
    assert "duck: the tag V\n" in run("trace", trained, "we duck").out


def test_feats_rows_add_to_the_features_of_conllu(tmp_path):
    feats = """feats {
      DET lemma {the} => PronType=Art Definite=Def
      DET => PronType=Dem
      lemma {dog} PL => Number=Dual
    }"""
    result = run("analyze", write_grammar(tmp_path, GRAMMAR + feats), "the these dogs", "--format=conllu")
    assert [line.split("\t")[5] for line in result.out.splitlines() if "\t" in line] == [
        "Definite=Def|PronType=Art",
        "Number=Plur|PronType=Dem",
        "Number=Dual",
    ]
