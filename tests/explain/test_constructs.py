"""`hornc trace` on each construct: every reading has its derivation, and a failure has its true cause."""

import pytest
from constructs import CONSTRUCTS

from hornc.explain.inspector import Inspector
from hornc.explain.trace import trace_cell, trace_word

from support import CLASSES, LATIN, write_grammar

VERBS = LATIN + "features { caus; pass }\nlexicon verbs { yap }\nslot voice { tir [+caus]; il [+pass]; an }\n"
DEFECTIVE = f"""{LATIN}{CLASSES}features {{ tm = prf | imf }}
shape A = C C C
shape B = {{w}} C C
templates stem for A {{ [tm=prf] 1a2a3; [tm=imf] 12u3 }}
templates stem for B like A {{
  [tm=imf] -
}}
lexicon verbs {{ wld }}
word verb = stem(verbs)
"""


@pytest.fixture
def inspect(tmp_path):
    def inspect(grammar):
        return Inspector(
            write_grammar(tmp_path, CONSTRUCTS[grammar].text if grammar in CONSTRUCTS else grammar)
        )

    return inspect


def blamed(inspector, miss):
    lines = inspector.path.read_text(encoding="utf-8").split("\n")
    return " ".join(lines[note.line.number - 1] for note in miss.notes if note.line)


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_every_reading_and_cell_has_a_derivation(inspect, name):
    inspector, construct = inspect(name), CONSTRUCTS[name]
    for word in construct.words:
        readings, accounts = inspector.language.analyze(word), trace_word(inspector, word).accounts
        assert readings and [(a.root, a.word) for a in accounts] == [(r.root, r.standard) for r in readings]
        root, features = readings[0].root, str(readings[0].features)
        forms = [account.word for account in trace_cell(inspector, root, [features]).accounts]
        assert forms == inspector.language.generate(root, features)
    assert not any(trace_word(inspector, word).succeeded for word in construct.others)


@pytest.mark.parametrize(
    ("grammar", "word", "kind", "message", "guilty"),
    [
        ("most specific", "oxs", "blocked", "'s' gives way to the more specific 'en'", "slot plural"),
        ("most specific", "foxs", "blocked", "'s' gives way to the more specific 'es'", "slot plural"),
        ("whole words", "goid", "blocked", "the whole word <went> blocks it", "lexicon"),
        ("whole words", "wentid", "blocked", "<went> is a whole word", "lexicon"),
        ("members", "haussarbeit", "clash", "<haus> does not agree with its affixes", "word noun"),
        ("members", "hausarbeitzeit", "clash", "<arbeit> does not agree with its affixes", "word noun"),
        ("a slot that loops", "yaptirilil", "context", "'il' cannot stand in this context", "slot voice"),
        ("a slot that loops", "yap" + "tir" * 20 + "anan", "rule", "contract applies", "rule contract"),
        (VERBS + "word verb = verbs voice{0,3}", "yaptirtir", "repeat", "cannot come again", "word verb"),
        (VERBS + "word verb = verbs voice{0,2}", "yapananan", "repeat", "at most 2 times", "word verb"),
        (DEFECTIVE, "wlud", "cell", "have no cell for these features", "[tm=imf] -"),
        (
            CONSTRUCTS["leftward rules in a block"].text.replace("leftward", "spreading"),
            "ketolemi",
            "rule",
            "if atr were a leftward rule",
            "rule atr",
        ),
        (
            CONSTRUCTS["members"].text.replace("<nouns link?>*", "(nouns link?)?"),
            "arbeitszeit",
            "clash",
            "the link 's' and the entry <zeit> clash",
            "word noun",
        ),
        (
            CONSTRUCTS["capitals"].text.replace("{ I ı; İ i }", ""),
            "Işık",
            "letter",
            "'I' is not read as the capital of 'ı'",
            "ignore case",
        ),
    ],
    ids=lambda value: value[-20:],
)
def test_the_true_cause_comes_first(inspect, grammar, word, kind, message, guilty):
    inspector = inspect(grammar)
    first, *others = trace_word(inspector, word).misses
    assert (first.kind, message in first.message, guilty in blamed(inspector, first)) == (kind, True, True)
    assert kind not in ("blocked", "repeat", "cell") or others == []


@pytest.mark.parametrize(
    ("grammar", "cell", "expected", "kind", "guilty"),
    [
        ("most specific", "ox [+pl]", "oxs", "blocked", "slot plural"),
        ("most specific", "fox [+pl]", "foxs", "blocked", "slot plural"),
        ("whole words", "go [tense=past]", "goid", "blocked", "lexicon"),
        ("a slot that loops", "yap [+caus]", "yaptirtir", "repeat", "word verb"),
        ("leftward rules in a block", "kEtOlE [+pl]", "kEtOlEmi", "rule", "rule atr"),
        (DEFECTIVE, "wld [tm=imf]", None, "cell", "[tm=imf] -"),
        (DEFECTIVE, "wld [tm=imf]", "wlud", "cell", "[tm=imf] -"),
        (LATIN + "abstract A\nlexicon n { kA }\nword w = n", "kA []", None, "script", "abstract A"),
        (
            LATIN + "lexicon v { pik }\nslot x { a; e; i; o; u; w; y; z }\nword verb = v x{0,7}",
            "pik []",
            None,
            "repeat",
            "word verb",
        ),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_cell_names_its_one_mistake_once(inspect, grammar, cell, expected, kind, guilty):
    inspector, (lexeme, features) = inspect(grammar), cell.split()
    (miss,) = trace_cell(inspector, lexeme, [features], expected).misses
    assert miss.kind == kind and guilty in blamed(inspector, miss)


def test_the_order_of_marks_is_no_step(inspect):
    (account,) = trace_word(inspect("points"), CONSTRUCTS["points"].words[0]).accounts
    assert [step.rule for step in account.steps] == ["harden"]
