"""Each construct in foma and HFST: the analyser against `analyze`, and the generator against `generate`."""

import itertools

import pytest
from constructs import CONSTRUCTS

import hornc
from hornc.export.tags import tag_of
from hornc.language import engine_of

from peers import compiled_for_peers, disagreements, looked_up, missing_programs
from support import CLASSES, LATIN, run, write_grammar

pytestmark = pytest.mark.skipif(bool(missing_programs()), reason="foma and HFST are not installed")

GENERATED = {name: (construct.text, construct.root) for name, construct in CONSTRUCTS.items()} | {
    "variants, marks and letters that sound the same": (
        """language xx
symbols s r e a
script { e a 0; s ሰ ሳ ስ; s ሠ ሣ ሥ; r ረ ራ ር; 0 ኧ አ - }
ignore "-"
features { p; q }
lexicon n { ser; ar }
slot p { s/~r [+p] }
slot q { a/e [+q] }
word w = p? n q?""",
        "ser",
    ),
    "constraints on open features": (
        LATIN
        + """features { pp = none | be; rel; tm = prf | imf | ger; lexical fem }
constraint [pp=be] => [+rel]
constraint never [+rel, tm=imf]
lexicon v { tam; kam [+fem] }
slot p { be [pp=be] }
slot t { o [tm=ger]; e [tm=prf|imf] }
word w = p? v t""",
        "tam",
    ),
    "a copy and an infix": (
        LATIN
        + CLASSES
        + """features { pl; av }
lexicon v { sulat }
slot av { <um> [+av] / __ V }
word w = av? v ([-pl] | [+pl] copy)""",
        "sulat",
    ),
}


def exported(folder, text, layout):
    result = run(
        "export", write_grammar(folder / "grammar", text), "--format", layout, "-o", folder / "out.att"
    )
    assert result.status == 0, result.err
    return hornc.load(folder / "grammar"), compiled_for_peers(folder / "out.att"), result.err


@pytest.mark.parametrize("construct", CONSTRUCTS.values(), ids=CONSTRUCTS)
def test_the_analyser_agrees(tmp_path, construct):
    language, commands, _ = exported(tmp_path, construct.text, "att")
    words = [*construct.words, *construct.others]
    assert list(disagreements(language, commands, words)) == []
    assert tuple(looked_up(commands["flookup"], words)) == construct.words


def test_a_capital_that_is_a_symbol_is_also_its_letter(tmp_path):
    text = CONSTRUCTS["capitals"].text.replace("abstract A", "symbols A")
    language, commands, _ = exported(tmp_path, text, "att")
    assert language.analyze("Adada") and list(disagreements(language, commands, ["Adada"])) == []


@pytest.mark.parametrize(("text", "root"), GENERATED.values(), ids=GENERATED)
def test_the_generator_agrees_in_every_cell(tmp_path, text, root):
    language, commands, _ = exported(tmp_path, text, "att-generator")
    grammar, expected = engine_of(language).grammar, {}
    roots = {root, *(grammar.alphabet.name(grammar.lexeme(n).root) for n in range(grammar.lexeme_count))}
    for word_class, root in itertools.product(grammar.space.fields["word"].bits, roots):
        fields = [f for f in grammar.space.visible if word_class in (f.feature.word_classes or [word_class])]
        for values in itertools.product(*(field.bits for field in fields)):
            tags = {
                tag_of(f, value): value == f.feature.default for f, value in zip(fields, values, strict=True)
            }
            request = ",".join([f"word={word_class}", *(tag[1:-1] for tag in tags)])
            forms = set(language.generate(root, f"[{request}]"))
            for given in (tags, [tag for tag, is_default in tags.items() if not is_default]):
                expected[f"[word={word_class}]{''.join(given)}{root}"] = forms
    assert any(expected.values())
    for command in commands.values():
        found = looked_up(command, expected)
        assert {request: set(found.get(request, ())) for request in expected} == expected


def test_the_generator_says_the_order_of_its_tags_and_what_it_leaves_out(tmp_path):
    text = LATIN + "ignore case\nfeatures { pl; def }\nlexicon n { Roma }\nword w = n"
    assert exported(tmp_path, text, "att-generator")[2].splitlines()[1:] == [
        "not exported: lemmas, variants, the choice of letters in 1 lexeme",
        "give the tags before the root, in this order: word, pl, def",
    ]


def test_a_suffix_with_two_readings_does_not_repeat_the_suffixes_after_it(tmp_path):
    slots = range(8)
    text = LATIN + "features { case = nom | acc; " + "; ".join(f"f{n} = a | b | c" for n in slots) + " }\n"
    text += "lexicon n { kat }\nslot ending { u [case=nom]; u [case=acc] }\n"
    text += "".join(f"slot s{n} {{ a [f{n}=a]; b [f{n}=b]; k [f{n}=c] }}\n" for n in slots)
    text += "word w = n ending " + " ".join(f"s{n}" for n in slots)
    language, commands, _ = exported(tmp_path, text, "att")
    assert len(language.analyze("katuabkabkab")) == 2
    assert list(disagreements(language, commands, ["katuabkabkab", "katukkkkkkkk", "katuab"])) == []
    assert len((tmp_path / "out.att").read_bytes().splitlines()) < 1000  # There are 6,561 endings.
