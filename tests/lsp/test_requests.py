"""Definition, references, rename, outline, completion, hover and formatting."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException


@pytest.mark.parametrize(
    ("name", "cursor", "expected"),
    [
        ("endings.horn", "/ Other^", ["main.horn:5 Other"]),
        ("endings.horn", "[t^ense", ["main.horn:6 tense"]),
        ("endings.horn", "=^present", ["main.horn:6 present"]),
        ("endings.horn", "sb=w^e", ["main.horn:7 we"]),
        ("endings.horn", "-p^lr", ["main.horn:6 plr"]),
        ("endings.horn", "P^RS", []),
        ("main.horn", "=f^irst", ["main.horn:6 first"]),
        ("main.horn", "for v^erb", ["main.horn:9 verb"]),
        ("main.horn", "= v^erbs", ["main.horn:8 verbs"]),
        ("main.horn", "verbs e^nding", ["endings.horn:1 ending"]),
        ("main.horn", '"e^ndings', ["endings.horn:1 "]),
    ],
)
def test_definition(editor, name, cursor, expected):
    found = editor.ask(types.TEXT_DOCUMENT_DEFINITION, types.DefinitionParams(**editor.at(name, cursor)))
    assert list(map(editor.shown, found)) == expected


def test_references(editor):
    parameters = types.ReferenceParams(types.ReferenceContext(False), **editor.at("main.horn", "V^owel"))
    found = editor.ask(types.TEXT_DOCUMENT_REFERENCES, parameters)
    assert list(map(editor.shown, found)) == ["main.horn:5 Vowel", "endings.horn:6 Vowel"]


def rename(editor, cursor, new):
    return editor.ask(
        types.TEXT_DOCUMENT_RENAME, types.RenameParams(new_name=new, **editor.at("main.horn", cursor))
    )


def test_rename_reaches_tables_and_specs_but_not_words_or_glosses(editor):
    editor.apply(rename(editor, "p^ast", "ኃላፊ").changes)
    assert {name: (text.count("ኃላፊ"), text.count("[past]")) for name, text in editor.texts.items()} == {
        "main.horn": (1, 0),
        "endings.horn": (1, 0),
        "verbs.tsv": (1, 1),
        "spec.yaml": (1, 1),
    }
    assert '"  [tense=ኃላፊ]  /' in editor.texts["endings.horn"]


@pytest.mark.parametrize(
    ("cursor", "new", "reason"),
    [
        ("V^owel", "Other", "already declared"),
        ("V^owel", "a", "is a symbol"),
        ("p^ast", "a b", "cannot be used"),
        ("bundle w^e", "plr", "cannot be used"),
    ],
)
def test_rename_refuses_a_name_that_changes_the_grammar(editor, cursor, new, reason):
    editor.edit("endings.horn", "-plr", "plr")  # A bundle of this name would hide it.
    with pytest.raises(JsonRpcException, match=reason):
        rename(editor, cursor, new)


def test_rename_refuses_while_a_statement_cannot_be_read(editor):
    editor.edit("endings.horn", "->", "=>")
    with pytest.raises(JsonRpcException, match=r"first correct the mistake at .*endings\.horn:6"):
        rename(editor, "V^owel", "V")


def test_outline(editor):
    parameters = types.DocumentSymbolParams(editor.document("endings.horn"))
    outline = editor.ask(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, parameters)
    assert [(s.detail, s.name, s.range.start.line) for s in outline] == [
        ("slot", "ending", 0),
        ("rule", "voice", 5),
    ]


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("rule r: a -> e / V", "Vowel Other"),
        ("slot s {\n  a [", "tense sb word shape we"),
        ("slot s { a [sb=[+plr], tense=past|p", "past present"),
        ("slot s { a [sb=", "we"),
        ("slot s { a [sb=[+", "plr person"),
        ("slot s { a [word=", "verb"),
        ("slot s { a / ", "Vowel Other"),
        ("slot s { a", ""),
        ("word noun = ", "verbs verb ending"),
        ("// [", ""),
    ],
)
def test_completion_in_an_unfinished_statement(editor, typed, expected):
    editor.edit("endings.horn", "rule voice", f"{typed}\nrule voice")
    parameters = types.CompletionParams(**editor.at("endings.horn", f"{typed}^\nrule voice"))
    assert [item.label for item in editor.ask(types.TEXT_DOCUMENT_COMPLETION, parameters)] == expected.split()


def hover(editor, cursor):
    return editor.ask(
        types.TEXT_DOCUMENT_HOVER, types.HoverParams(**editor.at("endings.horn", cursor))
    ).contents.value


def test_hover_shows_the_members_of_a_class(editor):
    assert (
        hover(editor, "V^owel") == "```horn\n// The vowels.\nclass Vowel = a e i\n```\n\n3 members: `a e i`"
    )
    editor.edit("main.horn", "- Vowel", "- Vowel - b d k\nnonsense")
    assert hover(editor, "O^ther").endswith("6 members: `l m n r s t`")


def test_hover_shows_words_that_a_rule_changes(editor):
    answers = (hover(editor, "v^oice") for _ in range(40))
    assert "badi  <bat>i  =>  <bad>i" in next(answer for answer in answers if "Looking for" not in answer)


def test_formatting(editor):
    editor.edit("endings.horn", '  en  "PRS"   [', 'en "PRS" [')
    parameters = types.DocumentFormattingParams(
        editor.document("endings.horn"), types.FormattingOptions(2, True)
    )
    editor.apply({editor.uri("endings.horn"): editor.ask(types.TEXT_DOCUMENT_FORMATTING, parameters)})
    assert editor.texts["endings.horn"].split("\n")[1:4] == [
        'a   "ሀ🙂e\u0301"  [tense=past]  / Other __',
        'i   "PRS"   [tense=present, sb=[-plr]]',
        'en  "PRS"   [tense=present, sb=we]',
    ]


def test_rename_leaves_the_bundled_files_alone(editor):
    editor.edit("main.horn", "include", 'include "om/main.horn"\npattern P = Consonant\ninclude')
    with pytest.raises(JsonRpcException, match="a bundled file"):
        rename(editor, "P = C^onsonant", "Cons")


def test_a_file_finds_a_grammar_that_is_not_called_main(editor):
    (editor.folder / "main.horn").rename(editor.folder / "xx.horn")
    parameters = types.DefinitionParams(**editor.at("endings.horn", "O^ther"))
    assert list(map(editor.shown, editor.ask(types.TEXT_DOCUMENT_DEFINITION, parameters))) == [
        "xx.horn:5 Other"
    ]
