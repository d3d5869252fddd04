import pytest

from hornc import HorncError
from hornc.context.corpus import TaggedSentence, sentences_in


def conllu(*rows):
    return "".join("\t".join([*row.split(), *"_" * 10][:10]) + "\n" for row in rows)


@pytest.mark.parametrize(
    "text",
    [
        "# a comment\nwe\tPRON\nfish\tVERB\t\n\n\n#\tSYM",
        "we\\PRON  fish\\VERB\n#\\SYM\n",
        "# text = we fish\n" + conllu("1 we we PRON", "1.1 do do AUX", "2 fish fish VERB", "", "1 # # SYM"),
    ],
)
def test_the_three_formats_say_the_same(text):
    text = text.replace("\t".join("_" * 10), "")
    assert sentences_in(text, "f") == [
        TaggedSentence(("we", "fish"), ("PRON", "VERB")),
        TaggedSentence(("#",), ("SYM",)),
    ]


def test_a_multiword_token_has_the_tag_of_its_host():
    text = conllu("1-3 bebEtu", "1 be be ADP P", "2 bEt bEt NOUN N", "3 u u DET D", "4 new new AUX V")
    assert sentences_in(text, "f") == [TaggedSentence(("bebEtu", "new"), ("NOUN", "AUX"))]
    assert sentences_in(text, "f", "xpos")[0].tags == ("N", "V")


def test_words_may_hold_spaces_quotation_marks_and_backslashes():
    assert sentences_in('6 000\tNUM\n"\tP\n""""\tP\n\'--\tP', "f")[0].words == ("6 000", '"', '"', "--")
    assert sentences_in("a\\b\\N", "f") == [TaggedSentence(("a\\b",), ("N",))]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n# nothing\n", "f has no tagged words"),
        ("a\tN\nb\n", "f:2:1: expected a word, a tab and a tag"),
        ("a\tN\tx\n", "f:1:1: expected a word, a tab and a tag"),
        ("a\tN V\n", "f:1:1: 'N V' cannot be a tag"),
        ("a\\N b c\\V", r"f:1:5: expected word\\TAG"),
        (conllu("1 a a N") + "2\tb\n", "f:2:1: expected the ten columns"),
        (conllu("1 a"), "f:1:1: 'a' has no UPOS tag"),
    ],
)
def test_a_mistake_is_placed(text, message):
    with pytest.raises(HorncError, match=message):
        sentences_in(text, "f")
