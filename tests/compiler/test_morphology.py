"""Blocking, loops, words inside words, leftward spreading and blocks of rules, on both walkers."""

import pytest

import hornc

from support import CLASSES, LATIN, load_grammar

pytestmark = pytest.mark.usefixtures("walker")


@pytest.fixture
def grammar(tmp_path):
    return lambda text, **files: load_grammar(tmp_path, LATIN + CLASSES + text, **files)


def segments(language, word):
    return ["-".join(map(str, reading.segments)) for reading in language.analyze(word, guess=False)]


class TestMostSpecific:
    NOUNS = """
features { pl; lexical hidden decl = regular | en }
lexicon nouns { cat; fox; ox [decl=en] }
word noun = nouns plural?
"""

    @pytest.mark.parametrize(("root", "form"), [("cat", "cats"), ("fox", "foxes"), ("ox", "oxen")])
    def test_narrower_features_win_and_then_a_context(self, grammar, root, form):
        language = grammar(
            self.NOUNS + "slot plural most specific { s [+pl]; es [+pl] / x __; en [+pl, decl=en] }"
        )
        assert language.generate(root, "[+pl]") == [form]
        assert [word for word in (root + "s", root + "es", root + "en") if language.analyze(word)] == [form]

    def test_a_narrower_morph_blocks_only_in_its_context(self, grammar):
        language = grammar(self.NOUNS + "slot plural most specific { s [+pl]; en [+pl, decl=en] / t __ }")
        assert language.generate("ox", "[+pl]") == ["oxs"]

    def test_an_ordinary_slot_still_gives_both(self, grammar):
        language = grammar(self.NOUNS + "slot plural { en [+pl, decl=en]; s [+pl] }")
        assert language.generate("ox", "[+pl]") == ["oxen", "oxs"]


class TestWholeWords:
    VERBS = """
features { pos = n | v; tense = present | past | future }
lexicon verbs { walk; put; put put [tense=past] whole }
lexicon verbs { go; go went [tense=past] whole; go wend [tense=future] whole }
slot tense { s [tense=present]; ed [tense=past] }
word verb = [pos=v] verbs tense
rule raise: e -> i
"""

    def test_it_takes_no_affix_and_no_rule_and_blocks_the_regular_form(self, grammar):
        language = grammar(self.VERBS)
        assert [language.generate(root, "[tense=past]") for root in ("walk", "go", "put")] == [
            ["walkid"],
            ["went"],
            ["put"],
        ]
        assert not any(map(language.analyze, ["goid", "wentid", "wents", "wint"]))
        (reading,) = language.analyze("went")
        assert (reading.lemma, reading.root, str(reading.features)) == ("gos", "go", "[pos=v,tense=past]")

    def test_it_can_fill_a_cell_that_no_morph_does(self, grammar):
        language = grammar(self.VERBS)
        assert language.generate("go", "[tense=future]") == ["wend"]
        assert language.generate("walk", "[tense=future]") == []

    def test_it_is_no_member_of_a_compound(self, grammar):
        language = grammar(self.VERBS + "word double = verbs verbs")
        assert language.analyze("gowalk") and not language.analyze("wintwalk")

    def test_a_user_can_add_one(self, grammar, tmp_path):
        grammar(self.VERBS, more_tsv="root\tstem\tfeatures\tuse\nbe\t\t\t\nbe\twas\t[tense=past]\twhole\n")
        assert hornc.load(tmp_path, lexicons=[tmp_path / "more.tsv"]).generate("be", "[tense=past]") == [
            "was"
        ]


class TestLoops:
    VERBS = "features { caus; pass }\nlexicon verbs { yap }\nslot voice { tir [+caus]; il [+pass] }\n"

    def test_a_morph_may_come_again_but_is_generated_once(self, grammar):
        language = grammar(self.VERBS + "word verb = verbs voice*")
        (reading,) = language.analyze("yap" + "tir" * 20)
        assert (reading.lemma, reading.standard) == ("yap", reading.word)
        assert reading.features.to_dict() == {"caus": True, "pass": False}
        assert language.generate("yap", "[+caus]", variants=True) == ["yaptir"]
        assert set(language.generate("yap", "[+caus, +pass]")) == {"yaptiril", "yapiltir"}

    @pytest.mark.parametrize("suffixes", ["voice+", "voice voice*"])
    def test_at_least_once(self, grammar, suffixes):
        language = grammar(f"{self.VERBS}word verb = verbs {suffixes}")
        assert language.analyze("yaptirtir") and language.analyze("yapil") and not language.analyze("yap")

    def test_a_loop_does_not_lead_into_the_choice_beside_it(self, grammar):
        language = grammar("lexicon n { k }\nslot x { a }\nslot y { b }\nword w = n (x* | y)")
        assert language.analyze("kaa") and language.analyze("kb") and not language.analyze("kab")

    def test_a_group_repeats(self, grammar):
        text = "features { loc }\nlexicon n { ev }\nslot loc { de [+loc] }\nslot ki { ki }\n"
        language = grammar(text + "word noun = n (loc (ki loc)* ki?)?")
        assert segments(language, "evdekideki") == ["{ev}-de-ki-de-ki"]
        assert set(language.generate("ev", "[+loc]")) == {"evde", "evdeki", "evdekide", "evdekideki"}
        assert language.analyze("evde" + "kide" * 9) and not language.analyze("evki")

    def test_morphs_with_no_features_do_not_swamp_the_lemma(self, grammar):
        text = "lexicon v { pik }\nslot ext { i; ish; an; w; ik; ul; am; at }\nslot end { a }\n"
        assert grammar(text + "word verb = v ext* end").analyze("pikishiwa")[0].lemma == "pika"
        assert grammar(text + "word verb = v ext{0,7} end").analyze("pika")[0].lemma == "pik"

    @pytest.mark.parametrize("layout", ["nouns* nouns", "nouns+"])
    def test_a_compound_of_any_length(self, grammar, layout):
        text = "features { pl }\nlexicon nouns { haus; boot }\nslot pl { e [+pl] }\n"
        language = grammar(f"{text}word noun = {layout} pl?")
        for count in range(13):
            (reading,) = language.analyze("haus" * count + "boote")
            assert (reading.root, reading.lemma) == ("haus+" * count + "boot", "haus" * count + "boot")
            assert language.generate(reading.root, "[+pl]") == [reading.word]

    def test_members_on_both_sides_of_the_head(self, grammar):
        language = grammar("lexicon a { big }\nlexicon n { cat }\nword noun = a* head n a*")
        assert language.generate("big+big+big+cat+big+big+big") == ["bigbigbigcatbigbigbig"]


class TestMembersWithFeatures:
    NOUNS = """
features { pl; lexical hidden link = no | s | plural }
lexicon nouns { arbeit [link=s]; zeit; haus; kind [link=plural]; kind kinder [+pl] whole }
slot link { s [link=s]; er [link=plural] }
slot pl { en [+pl] }
word noun = <nouns link?>* nouns pl?
"""

    @pytest.mark.parametrize(
        "word", ["arbeitszeit", "hausarbeit", "kinderarbeitszeiten", "hausarbeitskinderhaus"]
    )
    def test_the_link_depends_on_the_word_before_it(self, grammar, word):
        language = grammar(self.NOUNS)
        (reading,) = language.analyze(word)
        assert language.generate(reading.root, reading.features) == [word]

    @pytest.mark.parametrize("word", ["haussarbeit", "arbeitzeit", "arbeits", "kindhaus"])
    def test_and_not_on_the_head(self, grammar, word):
        assert grammar(self.NOUNS).analyze(word) == []

    def test_a_plural_member_leaves_the_word_singular(self, grammar):
        text = "features { pl }\nlexicon n { frau; arzt }\nslot pl { en [+pl] }\nword noun = <n pl>? n pl?"
        assert [r.features["pl"] for r in grammar(text).analyze("frauenarzt")] == [False]


class TestBuiltOnAnother:
    def test_a_chain_of_classes(self, grammar):
        language = grammar("""
features { pos = n | adj | v }
features for adj { more }
features for verb { past }
lexicon nouns { nation }
slot al { al }
slot er { er [+more] }
slot ize { iz }
slot ed { ed [+past] }
slot ation { ation }
word adj = [pos=adj] nouns al er?
word verb = [pos=v] adj ize ed?
word action = [pos=n] verb ation
""")
        assert [str(r.features) for r in language.analyze("nationalized")] == ["[pos=v,+past]"]
        assert language.generate("nation", "[pos=n]") == ["nationalization"]
        assert language.analyze("nationaler") and not any(
            map(language.analyze, ["nationaleriz", "nationalizedation"])
        )

    def test_the_base_takes_its_default_template(self, grammar):
        language = grammar("""
features for verb { tm = prf | imf }
shape A = C C C
templates stem for A { [tm=prf] 1a2a3; [tm=imf] 12u3 }
lexicon verbs { ktb }
slot er { er }
word verb = stem(verbs)
word doer = verb er
""")
        assert language.generate("ktb", "[word=doer]") == ["kataber"] and not language.analyze("ktuber")


class TestRules:
    def test_leftward_spreading_reads_its_own_output(self, grammar):
        text = "symbols E O\nfeatures { pl }\nlexicon n { kEtOlE; kEtalE }\nslot pl { mi [+pl] }\n"
        text += "word noun = n pl?\n"
        language = grammar(text + "leftward rule atr: {E O} -> {e o} / __ {C - E O}* {i e o}")
        assert language.generate("kEtOlE", "[+pl]") == ["ketolemi"]
        assert language.generate("kEtalE", "[+pl]") == ["kEtalemi"]
        assert language.analyze("ketolemi") and not language.analyze("kEtOlemi")

    def test_one_condition_for_a_block(self, grammar):
        language = grammar("""
features { past; neg }
lexicon v { tak }
word verb = v
rules when [+past] {
  rule voice: t -> d
    example ta => da
  rule raise {
    a -> e  when [+neg]
  }
  rules when [-neg] { rule final: k -> g }
}
rule after: e -> i
""")
        assert [language.generate("tak", f) for f in ("[+neg]", "[+past]", "[+past,+neg]")] == [
            ["tak"],
            ["dag"],
            ["dik"],
        ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("word w = n (s? s?)*", "this can be empty, so it could repeat without end"),
        ("word w = n (n copy)*", "a stem that repeats cannot be"),
        ("word w = <n s>", "a word needs a head"),
        ("word w = <n s*> n", "nothing between < and > can be repeated"),
        ("word w = <n n> n", "one lexicon with its affixes"),
        ("word w = w s", "the word class 'w' is defined in terms of itself; to repeat something, put *"),
        ("word w = n\nleftward rule r: a b -> c", "one symbol at a time"),
        ("word w = n\nrules when [+f] { rule r: a -> b when [-f] }", "contradicts [+f]"),
        ("word w = n\nrules when [+f] { class K = a }", "only rules and filters"),
        ("word w = n\nrules when [+f]", "a block of rules is written like"),
        ("word w = n\nlexicon n { b [+f] whole }", "has the word in its 'stem' column"),
        ("word w = n\nignore case { a A }", "put the capital first"),
        ("word w = n\ntext { multiword yes }", "from 1 to 9"),
    ],
)
def test_mistakes(grammar, text, message):
    with pytest.raises(hornc.GrammarError) as caught:
        grammar("features { f }\nlexicon n { a }\nslot s { s }\n" + text)
    assert message in str(caught.value)


class TestOneMistakeIsToldOnce:
    def test_a_name_that_is_used_many_times(self, grammar):
        with pytest.raises(hornc.GrammarError) as caught:
            grammar(
                "lexicon n { a }\nword w = n\n" + "".join(f"rule r{i}: a -> b / Vowel __\n" for i in range(9))
            )
        assert str(caught.value).count("is not a declared") == 1 and "and 5 other places" in str(caught.value)
        assert len(caught.value.problems) == 9

    def test_a_bundle(self, grammar):
        with pytest.raises(hornc.GrammarError) as caught:
            grammar(
                "features { f }\nbundle b = [+g]\nlexicon n { a }\nslot s { s [b]; t [b, +f] }\nword w = n s"
            )
        assert [problem.place.line for problem in caught.value.problems] == [6]


def doubling(first, line, count=30):
    return first + "\n" + "".join(line.format(i + 1, i) + "\n" for i in range(count))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (doubling("pattern P0 = a", "pattern P{0} = P{1} P{1}"), "this pattern has more than 5,000 parts"),
        (doubling("part p0 = s", "part p{0} = p{1} p{1}"), "this has more than 2,000 parts"),
        (doubling("part p0 = s", "part p{0} = p{1}", 300), "parts can be nested only 40 deep"),
        (doubling("", "rule r{0}: a -> a a"), "longer than 255 symbols"),
        ("rule r: c -> d / a" + " symbols" * 17 + " __", "at the rule 'r'"),
    ],
    ids=["patterns", "parts", "nesting", "rules", "context"],
)
def test_a_grammar_past_the_limits_is_refused_at_a_line(grammar, text, message, walker):
    if walker == "python":
        pytest.skip("no word is looked up")
    with pytest.raises(hornc.GrammarError) as caught:
        grammar("lexicon n { a }\nslot s { s }\nword w = n\n" + text)
    assert message in str(caught.value) and caught.value.problems[0].place.line > 5


def test_bundles_that_double_are_read_once_each(grammar):
    text = doubling("bundle b0 = [+f]", "bundle b{0} = [b{1}, b{1}]", 15)
    assert grammar(text + "features { f }\nlexicon n { a }\nword w = n [b15]").analyze("a")[0].features["f"]


class TestNamingALexeme:
    def test_by_a_variant_of_its_root(self, grammar):
        table = "root\tstem\tuse\nager\t\t\nager\thager\tvariant\n"
        text = 'features { pl }\nlexicon n "n.tsv"\nslot pl { oc [+pl] }\nword w = n pl?\n'
        language = grammar(text + "lemma [word=w] => [+pl]", n_tsv=table)
        assert language.generate("hager", "[+pl]") == ["ageroc"]

    def test_a_lemma_does_not_name_another_that_can_be_spelt_like_it(self, grammar):
        text = "features { pl }\nlexicon n { bat; pat }\nslot pl { s [+pl] }\nword w = n pl?\n"
        language = grammar(text + "variant rule r: b -> p")
        assert language.generate("pat", "[+pl]") == ["pats"]
