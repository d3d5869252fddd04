"""`hornc check`."""

import pytest

from support import LATIN, run, write_grammar

LAST_RULE = "rule assimilate: n -> m / __ + b\n"
NEGATIVE = 'slot negative { an "NEG" [+neg] }'
SOME_NEGATIVES = 'slot negative { an "NEG" [+neg, tm=prf] }'


def test_a_sound_grammar_is_clean(shop):
    result = run("check", "good")
    assert result.status == 0
    assert result.out.splitlines() == [
        "Specs exercise 3 of 3 rule lines, 8 of 10 morphs, 2 of 2 templates; --untested lists the rest",
        "0 warnings",
    ]


def test_what_no_spec_has_is_listed_on_request(shop):
    assert run("check", "good", "--untested").out.splitlines()[:2] == [
        f"{shop.line('good/main.horn', f'  {form}  ')}: no spec has the suffix '{form}'"
        for form in ("ki", "hi")
    ]


@pytest.mark.parametrize(
    ("edit", "file", "guilty", "message"),
    [
        (
            (LAST_RULE, LAST_RULE + "rule late: t -> s / __ + i\n"),
            "main.horn",
            "rule late",
            "the rule late applies in no",
        ),
        (("  ec  ", "  u [sb=[+p2, -fem]]\n  ec  "), "main.horn", "  u [", "no word can have the suffix 'u'"),
        (
            (NEGATIVE, NEGATIVE + "\nslot spare { o }"),
            "main.horn",
            "spare",
            "no word class uses the slot spare",
        ),
        (
            (NEGATIVE, NEGATIVE + "\nlexicon spare { o }"),
            "main.horn",
            "spare",
            "no word class uses the lexicon",
        ),
        (
            ("1e23\n", "1e23\n  [sb=[+p2, -fem]] 1u23\n"),
            "main.horn",
            "1u23",
            "no word has the features of the",
        ),
        (
            (NEGATIVE, NEGATIVE + "\nshape B = C C C C\ntemplates stem for B { 1e23e4 }"),
            "main.horn",
            "shape B",
            "no root that takes the table stem has the shape B",
        ),
        (
            ("flg\twant\n", "flg\twant\nsbr\t\t[-neg]\n"),
            "verbs.tsv",
            "[-neg]",
            "the entry <sbr> is already listed",
        ),
        (
            (NEGATIVE, NEGATIVE + "\ntext { stop_words VERB ADPP }"),
            "main.horn",
            "ADPP",
            "the stop word 'ADPP' is neither a part of speech nor a listed lemma; did you mean 'ADP'?",
        ),
        (
            (NEGATIVE, NEGATIVE + "\ntext { stop_words kefete yikeft }"),
            "main.horn",
            "yikeft",
            "the stop word 'yikeft' is neither a part of speech nor a listed lemma; it is a form of kefete",
        ),
        (("flg\twant", "flg\twant\t[sb=[+p2,-fem]]"), "verbs.tsv", "flg", "the entry <flg> has no forms"),
        (
            (NEGATIVE, SOME_NEGATIVES),
            "main.horn",
            "slot negative",
            "[+neg] can come out with no morph, as the optional slot negative has none for [tm=imf,+neg]",
        ),
    ],
)
def test_each_fault_gets_one_warning_at_its_line(shop, edit, file, guilty, message):
    result = run("check", shop.write("bad", edit))
    assert result.status == 1
    assert result.out.startswith(f"{shop.line(f'bad/{file}', guilty)}: {message}")
    assert result.out.endswith("\n1 warning\n")


@pytest.mark.parametrize(
    "edits",
    [
        [("flg\twant\n", "flg\twant\nflg\tseek\n")],
        [(LAST_RULE, LAST_RULE + "rule untested: r -> l / __ + k\nlenient rule slip: w -> u / w __\n")],
        [(NEGATIVE, SOME_NEGATIVES + "\nconstraint [+neg] => [tm=prf]")],
        [(NEGATIVE, 'slot negative { an "NEG" [+neg, tm=prf]; 0 [+neg, tm=imf] }')],
        [(NEGATIVE, NEGATIVE + "\nslot end { m [+neg, tm=prf] }"), ("(verbs) suffix", "(verbs) suffix end?")],
    ],
    ids=["homonyms", "rules with no spec", "a constraint", "a zero morph", "half of a circumfix"],
)
def test_no_false_alarm(shop, edits):
    assert run("check", shop.write("fine", *edits)).out.endswith("\n0 warnings\n")


ADJECTIVES = f"""{LATIN}
features {{ lexical hidden cat = noun | adj; der = none | awi }}
lexicon nouns {{ bet; tilk [cat=adj] }}
slot derivative {{ awi [der=awi, cat=noun] }}
word noun = nouns derivative?
constraint [der=awi] => [cat=noun]
unimorph {{ [cat=noun, der=none] N; [cat=adj, der=none] ADJ; [der=awi] ADJ }}
"""


@pytest.mark.parametrize(
    ("edits", "warning"),
    [
        (
            {},
            "tilk lacks the tag ADJ, as the optional slot derivative leaves der open; write (deriv",
        ),
        ({"derivative?": "(derivative | [der=none])"}, "\n0 warnings"),
        ({"[cat=adj, der=none]": "[cat=adj]"}, "\n0 warnings"),
        ({"; der": "; hidden der", "constraint": "//"}, "[der=awi] can come out with no morph"),
    ],
)
def test_a_tag_that_an_optional_slot_loses(tmp_path, edits, warning):
    text = ADJECTIVES
    for old, new in edits.items():
        text = text.replace(old, new)
    assert warning in run("check", write_grammar(tmp_path, text)).out


@pytest.mark.parametrize(("features", "count"), [("", 1), ("[gender=f]", 0)])
def test_a_column_cannot_set_a_feature(tmp_path, features, count):
    grammar = LATIN + 'features { lexical gender = m | f }\nlexicon n "n.tsv"\nword noun = n'
    table = f"# Nouns\nroot\tGender\tfeatures\nnaag\tf\t{features}\n"
    out = run("check", write_grammar(tmp_path, grammar, n_tsv=table)).out
    assert out.count("n.tsv:2: the column 'gender' is ignored") == count
