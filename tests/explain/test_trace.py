"""`hornc trace`."""

import itertools
import json

import pytest

from hornc.explain.inspector import Inspector
from hornc.explain.sampling import Sampler
from hornc.explain.trace import trace_cell, trace_word

from support import CLASSES, LATIN, run, write_grammar

RULES = "rule assimilate: n -> m / __ + b\n"


def lines_of(miss):
    return [str(note.line) for note in miss.notes if note.line]


def test_a_word_shows_its_formatives_then_each_rule_that_changed_it(shop):
    result = run("trace", "good", "tikefc")
    assert result.status == 0
    assert [" ".join(line.replace("\\", "/").split()) for line in result.out.splitlines()] == [
        "tikefc: 1 reading",
        "",
        "<kft> [tm=imf,sb=[+p2,+fem]]",
        "prefix ti 2/F good/main.horn:24",
        "entry kft 'open' good/verbs.tsv:3",
        "template 1e23 stem for A good/main.horn:17",
        "suffix i 2F good/main.horn:32",
        "underlying ti<keft>i",
        "rule palatalise ti<keft>i => ti<kefc>i good/main.horn:35",
        "rule absorb ti<kefc>i => ti<kefc> good/main.horn:36",
        "written tikefc",
    ]


def test_a_trace_is_plain_data(shop):
    data = json.loads(run("trace", "good", "kft", "V;IPFV", "[sb=you]", "--format", "json").out)
    [account] = data["accounts"]
    assert (data["succeeded"], account["word"]) == (True, "tikefc")
    assert [(step["rule"], step["lines"][0]["number"]) for step in account["steps"]] == [
        ("palatalise", 35),
        ("absorb", 36),
    ]


def test_only_the_line_of_a_rule_that_applied_is_named(shop):
    shop.write("g", (RULES, "rule assimilate {\n  n -> n / __ + b e r\n  n -> m / __ + b\n}\n"))
    [account] = trace_word(Inspector("g"), "anberede").accounts
    assert account.steps == ()
    shop.write("h", (RULES, "rule assimilate {\n  n -> m / __ + b e r\n  n -> w / __ + b\n}\n"))
    [step] = trace_word(Inspector("h"), "amberede").accounts[0].steps
    assert list(map(str, step.lines)) == [shop.line("h/main.horn", "n -> m")]


@pytest.mark.parametrize(
    ("word", "kind", "message", "guilty"),
    [
        ("sebeXe", "letter", "'X' (U+0058 LATIN CAPITAL LETTER X) is not a letter", []),
        ("", "letter", "a word has 1 to 250 sounds", []),
        (
            "yiseberec",
            "clash",
            "the prefix 'yi' and the suffix 'ec' clash on tm, sb.fem",
            ['"3M"   [', '"3F"'],
        ),
        (
            "anberede",
            "rule",
            "the obligatory rule assimilate applies, and gives amberede",
            ["rule assimilate"],
        ),
        ("felegki", "context", "the suffix 'ki' cannot stand in this context", ["  ki  "]),
        ("sobere", "spelling", "the grammar gives sebere", ["1e2e3"]),
    ],
)
def test_the_nearest_miss_of_a_word(shop, word, kind, message, guilty):
    trace = trace_word(Inspector("good"), word)
    assert not trace.succeeded
    assert (trace.misses[0].kind, trace.misses[0].message[: len(message)]) == (kind, message)
    assert lines_of(trace.misses[0]) == [shop.line("good/main.horn", text) for text in guilty]


def test_an_entry_that_is_too_narrow_is_named(shop):
    miss = trace_word(Inspector("good"), "newere").misses[0]
    assert miss.notes[0].text == "the entry <nwr> allows only [tm=imf]"
    assert lines_of(miss)[0] == shop.line("good/verbs.tsv", "nwr")


def test_the_guesser_proposes_the_missing_root(shop):
    shop.write("g", (RULES, RULES + "guess verbs cost 1\n"))
    assert trace_word(Inspector("g"), "tiwesj").misses[0].message.startswith("the root <ws")


def test_a_filter_is_named_for_a_word_and_for_a_cell(shop):
    inspector = Inspector(shop.write("g", (RULES, RULES + "forbid cluster: r k\n")))
    for trace in (trace_word(inspector, "seberki"), trace_cell(inspector, "sbr", ["[sb=you]"])):
        assert lines_of(trace.misses[0]) == [shop.line("g/main.horn", "forbid")]


@pytest.mark.parametrize(
    ("lexeme", "features", "message", "file", "guilty"),
    [
        (
            "sbr",
            "[sb=[+p2,-fem]]",
            "the constraint never [sb=[+p2, -fem]] forbids it",
            "main.horn",
            "constraint",
        ),
        ("nwr", "[tm=prf]", "the cell asked for and the entry <nwr> clash on tm", "verbs.tsv", "nwr"),
    ],
)
def test_a_cell_with_no_form_names_what_forbids_it(shop, lexeme, features, message, file, guilty):
    [miss] = trace_cell(Inspector("good"), lexeme, [features]).misses
    assert (miss.message, lines_of(miss)) == (message, [shop.line(f"good/{file}", guilty)])


def test_a_missing_template_cell_is_named(shop):
    [miss] = trace_cell(Inspector(shop.write("g", ("1e23", "-"))), "sbr", ["[tm=imf]"]).misses
    assert miss.message == "the templates of stem for A have no cell for these features"


def test_an_expected_form_may_be_only_a_variant_or_need_a_wider_condition(shop):
    inspector = Inspector(shop.write("g", ("  ec  ", "  ec/~at  "), ("__ + b\n", "__ + b when [tm=imf]\n")))
    assert trace_cell(inspector, "sbr", ["[sb=she]"], "seberat").misses[0].kind == "variant"
    assert (
        trace_cell(inspector, "brd", ["[+neg]"], "amberede").misses[0].notes[0].text
        == "it applies only when [tm=imf]"
    )


def test_an_irregular_stem_that_blocks_the_word_is_named(tmp_path):
    run("new", tmp_path)
    notes = trace_word(Inspector(tmp_path), "goed").misses[0].notes
    assert ("its irregular stem <went> is used instead", 6) in [(n.text, n.line.number) for n in notes]


def test_a_compiled_file_can_be_traced_without_its_sources(shop):
    run("compile", "good", "-o", "xx.hornc")
    assert "main.horn:35" in run("trace", "xx.hornc", "tikefc").out


@pytest.mark.parametrize("arguments", [("a" * 250,), ("\x1b[2J",), ("sbr", "[tm="), ("sbr", "--expect", "")])
def test_bad_input_gets_a_message(shop, arguments):
    result = run("trace", "good", *arguments)
    assert result.status == 1
    assert (result.out + result.err).strip()
    assert "\x1b" not in result.out


def test_every_reading_of_every_construct_has_a_derivation(tmp_path):
    grammar = f"""{LATIN}{CLASSES}
features {{ plr; big; dear; again }}
shape Any = C V symbols*
templates stem for Any {{ [-again] 123; [+again] 12123 }}
lexicon verbs {{ bak; tul; tul tol [+again] }}
lexicon nouns {{ kat; dog }}
slot link {{ s/~e }}
slot size {{ on [+big]; it [+dear] / n __; ito [+dear] / !n __ }}
word verb = [-plr] stem(verbs) size{{0,2}}
word noun = [-again] (nouns link)? nouns ([-plr] | [+plr] copy) size{{0,2}}
spreading rule harmony: {{i o}} -> u / u C* __
optional rule soften: k -> h / V __ V
"""
    inspector = Inspector(write_grammar(tmp_path, grammar))
    sampler = Sampler(inspector)
    words = set(sampler.words(itertools.islice(sampler.lexemes(), 300)))
    assert {"katsdog", "katkat", "babak", "tulun"} <= words
    for word in words:
        accounts = trace_word(inspector, word).accounts
        assert [account.word for account in accounts] == [word] * len(inspector.language.analyze(word))
        assert accounts


def test_a_lenient_rule_that_matches_everywhere_is_traced(tmp_path):
    grammar = (
        LATIN + "lexicon n { abcdefghijklmnopqr }\nword noun = n\nlenient rule double: symbols:it -> it it"
    )
    trace = trace_word(Inspector(write_grammar(tmp_path, grammar)), "abcdefghijklmmnopqr")
    assert trace.summary.endswith("no reading, except by guessing")
    assert trace.misses[0].message == "it is accepted only as a slip for abcdefghijklmnopqr"
    assert trace.misses[0].notes[0].line.number == 5


def test_a_capital_is_explained(shop):
    assert "'ignore case' would allow capitals" in run("trace", "good", "Kefete").out


def test_a_root_is_told_from_a_word_in_the_wrong_script(tmp_path):
    grammar = "language xx\nsymbols s a\nscript {\n a\n s ሳ\n}\nlexicon nouns { sa }\nword noun = nouns"
    assert "to trace the root <sa>, give features" in run("trace", write_grammar(tmp_path, grammar), "sa").out


def test_a_misspelt_word_is_corrected_first_and_explained_once():
    out = run("trace", "am", "ቀዚቅዟል").out
    assert out.startswith("ቀዚቅዟል: no reading, except by guessing\nDid you mean ቀዝቅዟል?\n")
    assert out.count("the grammar gives") == 1
    assert "Did you mean" not in run("trace", "am", "ዞርቢቶች").out


def test_a_missing_rule_is_not_hidden_by_a_root_that_would_fit(tmp_path):
    grammar = LATIN + "lexicon n { alimu }\nslot plural { wa }\nword noun = plural n"
    misses = trace_word(Inspector(write_grammar(tmp_path, grammar)), "walimu").misses
    assert "the grammar gives waalimu" in [miss.message for miss in misses]
