"""One tiny grammar for each thing that the grammar language can say, with its strings, on both walkers."""

import pytest

from support import CLASSES, LATIN, load_grammar

pytestmark = pytest.mark.usefixtures("walker")


@pytest.fixture
def grammar(tmp_path):
    return lambda *lines, **files: load_grammar(tmp_path, LATIN + CLASSES + "\n".join(lines), **files)


def check(language, cells, rejected=""):
    """Each `lexeme [features]` generates just these forms, each of which analyses back."""
    for cell, forms in cells.items():
        lexeme, _, features = cell.partition(" ")
        assert language.generate(lexeme, features) == forms.split(), cell
        for form in forms.split():
            found = [a for a in language.analyze(form, guess=False) if a.root == lexeme]
            assert any(form in language.generate(lexeme, a.features) for a in found), form
    for word in rejected.split():
        assert language.analyze(word, guess=False) == [], word


def readings(language, word):
    return sorted(str(analysis.features) for analysis in language.analyze(word))


class TestSymbols:
    def test_a_digraph_is_one_symbol(self, grammar):
        language = grammar("symbols dh", "lexicon n { adha; ada }", "word w = n", "rule r: d -> t")
        check(language, {"adha": "adha", "ada": "ata"}, "atha")

    def test_letters_that_only_look_like_a_digraph_are_still_found(self, grammar):
        check(
            grammar("symbols ny", "lexicon n { yaad }", "slot p { hin }", "word w = p n"), {"yaad": "hinyaad"}
        )

    def test_set_operations(self, grammar):
        language = grammar(
            "class Stop = p t k b d g",
            "class Voiced = b d g z",
            "lexicon n { pabazat }",
            "word w = n",
            "rule r { {Stop & Voiced} -> m; {Stop Voiced - t} -> h }",
        )
        check(language, {"pabazat": "hamahat"})

    def test_an_unwritten_symbol_conditions_rules_but_is_not_spelt(self, grammar):
        language = grammar("unwritten _", "lexicon n { ak_a; oko }", "word w = n", "rule r: k -> x / V __ V")
        check(language, {"ak_a": "aka", "oko": "oxo"}, "ak_a")

    def test_letters_that_are_the_same_and_capitals(self, grammar):
        language = grammar(
            "symbols '", "same ' ’ ʼ", "same f ph", "ignore case -", "lexicon n { fa'a; Bole }", "word w = n"
        )
        for word in ("fa’a", "FAʼA", "Pha'a", "fa-'a", "fa\u200d'a"):
            assert [a.root for a in language.analyze(word)] == ["fa'a"]
        assert language.analyze("bole")[0].lemma == "Bole"


class TestScript:
    TEXT = """
        language xx
        symbols s r l e a
        script {
             e  a  0
          s  ሰ  ሳ  ስ
          s  ሠ  ሣ  ሥ
          r  ረ  ራ  ር
          l  ለ  -  ል
        }
        features { pre; end }
        lexicon n "n.tsv"
        slot pre { sle [+pre] }
        slot end { as [+end] }
        word w = pre? n end?
    """

    @pytest.fixture
    def language(self, tmp_path):
        return load_grammar(tmp_path, self.TEXT, n_tsv="root\tspelling\nres\tረሥ\nser\nsel")

    def test_letters_that_sound_the_same_are_all_accepted(self, language):
        assert [language.analyze(word)[0].lemma for word in ("ሰር", "ሠር", "ረስ")] == ["ሰር", "ሰር", "ረሥ"]

    def test_an_entry_chooses_the_letters_of_its_stem_only(self, language):
        check(language, {"res [+pre,+end]": "ስለረሣስ", "ser [+end]": "ሰራስ"})

    def test_a_form_that_the_script_cannot_spell_is_not_generated(self, language):
        check(language, {"sel": "ሰል", "sel [+end]": ""})


class TestFeatures:
    VERB = (
        "features { tm = prf | imf | ger; neg; rel; aux; pp = none | ke; sb = [p2, fem] }",
        "bundle she = [-p2, +fem]",
        "lexicon v { sab; dag [tm=imf|ger] }",
        "slot pp { ke [pp=ke, +rel] }",
        "slot rel { m [+rel] }",
        "slot neg { al [+neg] }",
        "slot tm { e [tm=prf]; i [tm=imf]; o [tm=ger] }",
        "slot sb { t [sb=she] | [sb=[+p2, -fem]]; x [sb=[+p2, +fem]] }",
        "slot aux { l [+aux] }",
        "constraint [pp=ke] => [+rel]",
        "constraint [tm=ger] => [-neg]",
        "constraint [+aux] => [tm=imf, -neg]",
        "default [+aux] when [tm=imf]",
        "word verb = pp? rel? neg? v tm sb? aux?",
    )

    def test_defaults_fill_what_is_left_out(self, grammar):
        check(
            grammar(*self.VERB), {"sab": "sabe", "sab [sb=[+fem]]": "sabet", "sab [sb=[+p2,+fem]]": "sabex"}
        )

    def test_a_default_yields_to_what_is_implied(self, grammar):
        check(grammar(*self.VERB), {"sab [pp=ke]": "kemsabe", "sab [+aux]": "sabil", "dag": "dagil"})

    def test_a_conditional_default_yields_too(self, grammar):
        check(
            grammar(*self.VERB),
            {"sab [tm=imf]": "sabil", "sab [tm=imf,-aux]": "sabi", "sab [tm=imf,+neg]": "alsabi"},
        )

    def test_constraints_hold_in_both_directions(self, grammar):
        check(grammar(*self.VERB), {"sab [tm=ger,+neg]": "", "dag [tm=prf]": ""}, "alsabo sabel dage")

    def test_a_disjunction_gives_a_reading_for_each(self, grammar):
        subjects = [str(a.features["sb"]) for a in grammar(*self.VERB).analyze("sabet")]
        assert sorted(subjects) == ["[+p2,-fem]", "[-p2,+fem]"]

    def test_asking_for_several_values_generates_each(self, grammar):
        check(
            grammar(*self.VERB), {"sab [tm=prf|ger]": "sabe sabo", "sab [tm=prf|imf|ger]": "sabe sabil sabo"}
        )

    def test_a_set_of_values_gives_a_reading_for_each_but_an_open_feature_none(self, grammar):
        language = grammar(
            "features { case = nom | acc | dat; fem }", "lexicon n { ba [case=nom|acc] }", "word w = n"
        )
        assert readings(language, "ba") == ["[case=acc]", "[case=nom]"]

    def test_an_equivalence_fills_in_a_feature_with_no_morph(self, grammar):
        language = grammar(
            "features { rel; sub }",
            "constraint [+sub] <=> [+rel]",
            "constraint [-rel] => [-sub]",
            "lexicon v { ba }",
            "slot r { z [+rel] }",
            "word w = r? v",
        )
        assert readings(language, "zba") + readings(language, "ba") == ["[+rel,+sub]", "[-rel,-sub]"]
        check(language, {"ba [+sub]": "zba"})

    def test_a_hidden_lexical_feature_picks_an_inflection_class(self, grammar):
        language = grammar(
            "features { plr; lexical hidden class = weak | strong }",
            "lexicon n { kat; oks [class=strong]; bro [class=weak|strong] }",
            "slot pl { s [+plr, class=weak]; en [+plr, class=strong] }",
            "word w = n pl?",
        )
        check(
            language, {"kat [+plr]": "kats", "oks [+plr]": "oksen", "bro [+plr]": "bros broen"}, "katen okss"
        )
        assert readings(language, "bro") == ["[-plr]"]

    def test_features_of_one_word_class_do_not_touch_another(self, grammar):
        language = grammar(
            "features for verb { past }",
            "features for noun { plr }",
            "lexicon n { kat }",
            "lexicon v { kat; sit }",
            "slot ed { ed [+past] }",
            "slot s { s [+plr] }",
            "word noun = n s?",
            "word verb = v ed?",
            "rule r: t -> d when [+past]",
        )
        check(language, {"kat [+plr]": "kats", "kat [+past]": "kaded", "sit [+plr]": ""}, "kad kads")
        assert [a.pos for a in language.analyze("kat")] == ["NOUN", "VERB"]

    def test_a_cell_that_an_entry_lacks_is_not_filled_from_another_word_class(self, grammar):
        language = grammar(
            "features { pos = v | n; passive; hidden kind = active | passive }",
            "lexicon v { sab [kind=active] }",
            "word verb = [pos=v] ([+passive, kind=passive] | [-passive, kind=active]) v",
            "word manner = [pos=n, +passive] v copy",
        )
        check(language, {"sab": "sab", "sab [+passive]": "", "sab [pos=n]": "sabsab"})

    def test_vectors_wider_than_any_machine_word(self, grammar):
        flags = "; ".join(f"f{i}" for i in range(100))
        values = " | ".join(f"v{i}" for i in range(150))
        language = grammar(
            f"features {{ {flags}; big = {values}; last }}",
            "lexicon n { ba [big=v3|v70|v149]; da [-last] }",
            "slot s { x [+f0, +f99, +last, big=v70|v149] }",
            "word w = n s?",
        )
        check(language, {"ba [+f0,+f99,+last,big=v149]": "bax"}, "dax")
        assert [a.features["big"] for a in language.analyze("bax")] == ["v70", "v149"]


class TestTemplates:
    STEMS = (
        "unwritten _",
        "features { tm = prf | imf; it }",
        "shape A = C C C",
        "templates stem for A {",
        "         [tm=prf]  [tm=imf]",
        "  [-it]  1e2e3     1e23/~1e2i3",
        "  [+it]  1e2a2e3   -",
        "}",
        "word w = stem(v)",
    )

    def test_a_table_with_copied_radicals_variants_and_gaps(self, grammar):
        language = grammar(*self.STEMS, "lexicon v { sbr }")
        check(
            language,
            {"sbr": "seber", "sbr [tm=imf]": "sebr", "sbr [+it]": "sebaber", "sbr [tm=imf,+it]": ""},
            "sebader",
        )
        assert language.generate("sbr", "[tm=imf]", variants=True) == ["sebr", "sebir"]

    def test_the_last_shape_that_fits_inherits_and_overrides(self, grammar):
        language = grammar(
            *self.STEMS,
            "shape Hollow = C {w} C",
            "templates stem for Hollow like A { [tm=prf] [tm=imf]; [-it] 1o3 . }",
            "lexicon v { qwm; lwt [shape=A] }",
        )
        check(
            language,
            {"qwm": "qom", "qwm [tm=imf]": "qewm", "qwm [+it]": "qewawem", "lwt": "lewet"},
            "qewem lot",
        )

    def test_conditions_on_radicals(self, grammar):
        language = grammar(
            *self.STEMS,
            "shape Twin = C C C where 2 = 3, 1 != 2",
            "templates stem for Twin like A { [tm=imf] 1e2 }",
            "lexicon v { wdd; ddd; wdq }",
        )
        check(language, {"wdd [tm=imf]": "wed", "ddd [tm=imf]": "dedd", "wdq [tm=imf]": "wedq"})

    def test_fixed_symbols_in_a_shape_are_not_radicals(self, grammar):
        language = grammar(
            *self.STEMS, "shape Long = C a C C", "templates stem for Long { 1a2i3 }", "lexicon v { bark }"
        )
        check(language, {"bark": "barik"})

    def test_radicals_of_several_symbols_and_reordered_radicals(self, grammar):
        language = grammar(
            "pattern R = {k g} w? | b",
            "shape S = R {l r}",
            "templates t for S { 2a1a1 }",
            "lexicon v { kwl; br }",
            "word w = t(v)",
        )
        check(language, {"kwl": "lakwakw", "br": "rabab"}, "lakwak")

    def test_an_irregular_stem_blocks_only_its_own_cell(self, grammar):
        language = grammar(*self.STEMS, "lexicon v { bhl; bhl al [tm=prf, -it] }")
        check(language, {"bhl": "al", "bhl [tm=imf]": "behl", "bhl [+it]": "behahel"}, "behel")
        assert language.analyze("behl")[0].lemma == "al"

    def test_irregular_stems_beside_the_regular_one_or_with_none(self, grammar):
        rows = "root\tstem\tfeatures\tuse\ndrg\n"
        rows += "drg\terg\t[tm=imf,-it]\talso\ndrg\treg\t[tm=prf,-it]\tvariant\nne\tnew\t[tm=imf,-it]"
        language = grammar(*self.STEMS, 'lexicon v "v.tsv"', v_tsv=rows)
        check(language, {"drg [tm=imf]": "derg erg", "drg": "dereg", "ne": "new"}, "ne")
        assert language.analyze("reg")[0].root == "drg"

    def test_another_form_of_a_root_takes_templates_and_adds_no_second_reading(self, grammar):
        rows = "root\tstem\tuse\nhkl\nhkl\thxl\talso"
        language = grammar(*self.STEMS, 'lexicon v "v.tsv"', "rule r: x -> k / __ l", v_tsv=rows)
        check(language, {"hkl": "hekel hexel", "hkl [tm=imf]": "hekl"}, "hxl")
        assert len(language.analyze("hekl")) == 1

    def test_a_plural_pattern_that_the_entry_selects(self, grammar):
        language = grammar(
            "features { plr; lexical hidden pattern = none | acac }",
            "shape N = C e C C",
            "templates broken for N { [pattern=acac] a12a3 }",
            "lexicon n { kelb [pattern=acac]; derb; hager }",
            "word noun = [-plr] n | [+plr] broken(n)",
        )
        check(language, {"kelb [+plr]": "aklab", "derb [+plr]": "", "hager": "hager"}, "adrab")


class TestSlots:
    def test_a_circumfix(self, grammar):
        language = grammar(
            "features { neg; rel }",
            "lexicon v { deqese }",
            "slot rel { z [+rel] }",
            "slot neg { ay [+neg] }",
            "slot end { n [+neg, -rel] }",
            "word w = rel? neg? v end?",
        )
        check(
            language,
            {"deqese [+neg]": "aydeqesen", "deqese [+neg,+rel]": "zaydeqese"},
            "aydeqese deqesen zaydeqesen",
        )

    def test_morphs_with_contexts(self, grammar):
        language = grammar(
            "lexicon n { bet; alga }",
            "slot p { an / __ V; a / __ C }",
            "slot s { u / C __; w / V __ }",
            "word w = p n s",
            "rule after_contexts_are_checked: a -> 0 / __ >",
        )
        check(language, {"bet": "abetu", "alga": "analgw"}, "anbetu abetw analgu")

    def test_zero_morphs_and_glosses_in_segments(self, grammar):
        language = grammar(
            "features { plr }",
            'lexicon n { kat "cat" }',
            'slot number { 0 "SG" [-plr]; z "PL" [+plr] }',
            "word w = n number",
            "rule r: z -> s / t __",
        )
        parts = [
            [(s.form, s.surface, s.gloss, s.slot) for s in language.analyze(w)[0].segments]
            for w in ("kat", "kats")
        ]
        assert parts == [
            [("kat", "kat", "cat", "n"), ("", "", "SG", "number")],
            [("kat", "kat", "cat", "n"), ("z", "s", "PL", "number")],
        ]

    def test_a_repeated_slot_stacks_distinct_morphs(self, grammar):
        language = grammar(
            "features { ps; cs; ben }",
            "lexicon v { arg }",
            "slot d { am [+ps]; is [+cs]; at [+ben] }",
            "word w = v d{0,2}",
        )
        cells = {
            "arg": "arg",
            "arg [+cs]": "argis",
            "arg [+ps,+cs]": "argamis argisam",
            "arg [+ps,+cs,+ben]": "",
        }
        check(language, cells, "argamam argamisat")

    def test_morphs_without_features_are_free(self, grammar):
        language = grammar("lexicon v { ha }", "slot more { ha }", "word w = v more{1,2}")
        assert sorted(language.generate("ha")) == ["haha", "hahaha"]

    def test_an_optional_group(self, grammar):
        language = grammar(
            "features { ob; fem }",
            "lexicon v { ba }",
            "slot l { l [+ob] }",
            "slot o { et [-fem]; at [+fem] }",
            "word w = v (l o)?",
        )
        check(language, {"ba": "ba", "ba [+ob]": "balet", "ba [+ob,+fem]": "balat"}, "bal baet")

    def test_derivation_changes_the_word_class_and_shares_its_slots(self, grammar):
        language = grammar(
            "features for noun, doer { plr }",
            "lexicon n { kat }",
            "lexicon v { bak }",
            "slot er { er }",
            "slot pl { s [+plr] }",
            "word verb = v",
            "word noun = n pl?",
            "word doer = v er pl?",
            "lemma [word=doer] => [word=doer]",
            "upos [word=doer] NOUN",
        )
        check(language, {"bak": "bak", "bak [+plr]": "bakers", "kat [+plr]": "kats"}, "kater baks")
        assert [(a.lemma, a.pos) for a in language.analyze("bakers")] == [("baker", "NOUN")]
        assert language.generate("baker") + language.generate("baker", "[+plr]") == ["baker", "bakers"]

    @pytest.mark.parametrize(
        ("layout", "plural"), [("(n link)? n", "betelijen"), ("head n (link n)?", "betelijs")]
    )
    def test_a_compound_takes_its_features_from_its_head(self, grammar, layout, plural):
        language = grammar(
            "features { plr; lexical hidden strong }",
            "lexicon n { bet; lij [+strong] }",
            "slot link { e }",
            "slot pl { s [+plr, -strong]; en [+plr, +strong] }",
            f"word w = {layout} pl?",
        )
        check(language, {"bet+lij [+plr]": plural, "bet+kat": "", "bet [+plr]": "bets"}, "betekat")
        assert language.analyze(plural)[0].lemma == "betelij"
        assert language.generate("betelij", "[+plr]") == [plural]


class TestReduplication:
    def test_part_of_a_stem(self, grammar):
        language = grammar(
            "features { intensive }",
            "shape Any = C V symbols*",
            "templates t for Any { [-intensive] 123; [+intensive] 121123 }",
            "lexicon v { cabs; waam }",
            "word w = t(v)",
        )
        check(
            language,
            {"cabs [+intensive]": "caccabs", "waam [+intensive]": "wawwaam", "waam": "waam"},
            "cawwaam",
        )

    def test_a_whole_stem_even_a_guessed_one(self, grammar):
        language = grammar(
            "features { plr }",
            "lexicon n { qitel; bet }",
            "guess n",
            "slot a { a [+plr] }",
            "word w = n ([-plr] | a copy)",
        )
        check(language, {"qitel [+plr]": "qitelaqitel", "bet": "bet"}, "qitelabet betabe")
        assert ("fer", True) in [(a.root, a.features["plr"]) for a in language.analyze("ferafer")]
        assert not any(a.features["plr"] for a in language.analyze("ferafel"))
