"""The exported analyser, run in foma and in HFST, against `analyze` without the guesser."""

import itertools

import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

import hornc
from hornc.export import graph

from peers import compiled_for_peers, disagreements, looked_up, missing_programs
from support import CLASSES, LATIN, run, write_grammar

needs_peers = pytest.mark.skipif(bool(missing_programs()), reason="foma and HFST are not installed")


def exported(folder, text, **files):
    grammar, att = write_grammar(folder / "grammar", text, **files), folder / "out.att"
    result = run("export", grammar, "--format", "att", "-o", att)
    assert result.status == 0, result.err
    return hornc.load(grammar), compiled_for_peers(att)


@pytest.fixture
def check(tmp_path):
    """Both tools accept the first words and not the second, and give the same readings as hornc."""

    def check(text, accepted, rejected="", start=LATIN + CLASSES, **files):
        language, commands = exported(tmp_path, start + text.replace("\n        ", "\n"), **files)
        words = accepted.split() + rejected.split()
        assert list(disagreements(language, commands, words)) == []
        outputs = [looked_up(command, words) for command in commands.values()]
        assert [list(known) for known in outputs] == [accepted.split()] * 2
        return {word: set(readings) for word, readings in outputs[0].items()}

    return check


@needs_peers
class TestFeatures:
    def test_an_infix_and_a_reduplicant(self, check):
        check(
            """features { begun; ongoing }
        lexicon verbs { sulat; alis }
        slot voice { <um> [+begun] / __ V }
        slot aspect { CV [+ongoing] / __ (C? V):CV }
        word verb = voice? aspect? verbs""",
            "sumulat sumusulat aalis",
            "susumulat sasulat",
        )

    def test_a_circumfix_agrees_across_the_stem(self, check):
        outputs = check(
            """features { neg; sb = [plr] }
        lexicon verbs { seber }
        slot before { al [+neg] }
        slot after { m [+neg] }
        slot subject { u [sb=[+plr]]; e [sb=[-plr]] }
        word verb = before? verbs subject after?""",
            "sebere alseberum",
            "alsebere seberem seber",
        )
        assert outputs["sebere"] == {"seber[word=verb]"}
        assert sorted(outputs["alseberum"].pop().replace("[", " [").split()) == [
            "[+neg]",
            "[+sb.plr]",
            "[word=verb]",
            "seber",
        ]

    def test_the_root_comes_before_the_features_of_prefixes(self, check):
        text = "features { pp = none | be | le }\nlexicon n { bet }\nslot p { be [pp=be]; le [pp=le] }"
        outputs = check(text + "\nword w = p? n", "bet bebet lebet", "belebet")
        assert outputs["lebet"] == {"bet[word=w][pp=le]"}

    def test_open_features_and_choices_among_values(self, check):
        outputs = check(
            """features { case = nom | acc | dat }
        lexicon n { tag }
        slot s { e [case=acc|dat]; s }
        word w = n s""",
            "tage tags",
        )
        assert outputs["tags"] == {"tag[word=w][?case]"}
        assert len(outputs["tage"]) == 2

    def test_an_alternative_that_another_includes_is_no_reading(self, check):
        outputs = check(
            """features { f; g }
        lexicon n { tam }
        slot p { a [+f] | [+g] }
        slot s { i [+f]; o [-f]; u }
        word w = p n s""",
            "atami atamo atamu",
        )
        assert [len(readings) for readings in outputs.values()] == [1, 1, 2]

    def test_constraints(self, check):
        check(
            """features { pp = none | be | le; rel; sub; tm = prf | imf | ger; def }
        constraint [pp!=none] | [+def] => [+rel]
        constraint [+rel] => [+sub, tm=prf|imf]
        constraint never [pp=le, +def]
        lexicon v { tam }
        slot p { be [pp=be]; le [pp=le] }
        slot t { o [tm=ger]; e }
        slot d { w [+def] }
        word w = p? v t d?""",
            "tamo tame tamew betame letame betamew",
            "betamo tamow letamew",
        )

    def test_hidden_and_lexical_features_and_features_of_one_class(self, check):
        check(
            """features { lexical hidden group = a | b; lexical fem }
        features for verb { past }
        lexicon roots { kat; pat [group=b]; mar [+fem] }
        slot t { ed [+past, group=a]; t [+past, group=b] }
        word verb = roots t?
        word noun = roots""",
            "kat kated patt mar mared",
            "katt pated",
        )

    def test_a_repeated_slot(self, check):
        check(
            "features { f; g }\nlexicon n { tam }\nslot s { a [+f]; ku [+g] }\nword w = n s{0,2}",
            "tam tama tamaku tamkua",
            "tamaa",
        )

    weights = st.sampled_from(
        [
            "",
            "[+f]",
            "[-g]",
            "[+f] | [+g]",
            "[n=x|y]",
            "[n=z] | [-f, +h]",
            "[n!=x, -h] | [-g]",
            "[+h]",
            "[n=y]",
        ]
    )
    constraints = st.sampled_from(
        ["[+f] => [+g] | [n=x]", "[n!=x] => [-f]", "[+h] => [n=y|z]", "never [-g, n=y]", "[-g] <=> [+h]"]
    )

    @settings(max_examples=12)
    @given(st.lists(weights, min_size=9, max_size=9), st.lists(constraints, max_size=2))
    def test_random_weights(self, tmp_path_factory, weights, constraints):
        text = """features {{ f; g; n = x | y | z; hidden h }}
            slot p {{ a {}; e {} }}
            lexicon n {{ t {}; k {} }}
            slot s {{ i {}; o {} }}
            slot z {{ m {}; r {} }}
            rule r: k -> g when {}
            word w = p? n s? (n | z)?\n""".format(*weights[:8], weights[8] or "[+g]")
        text = (
            LATIN + text.replace("\n            ", "\n") + "".join(f"constraint {c}\n" for c in constraints)
        )
        folder = tmp_path_factory.mktemp("random")
        try:
            language = hornc.load(write_grammar(folder / "grammar", text))
        except hornc.HorncError:
            reject()
        words = list(map("".join, itertools.product(["", *"ae"], "tkg", ["", *"io"], ["", *"mrtkg"])))
        if not any(language.analyze(word) for word in words):
            reject()
        assert list(disagreements(*exported(folder, text), words)) == []


@needs_peers
class TestStems:
    def test_templates(self, check):
        outputs = check(
            """unwritten _
        features { tm = prf | imf }
        shape A = {C - _} {C - _} {C - _}
        shape Hollow = {C - _} {w} {C - _}
        templates stem for A { [tm=prf] 1e2_e3; [tm=imf] 1e23 }
        templates stem for Hollow { [tm=prf] 1o3; [tm=imf] 1o31o3 }
        lexicon verbs { sbr; qwm }
        slot p { y [tm=imf] }
        word verb = p? stem(verbs)""",
            "seber ysebr qom yqomqom",
            "sebr yseber qewem yqomsom feleg",
        )
        assert outputs["qom"] == {"qwm[word=verb]"}

    def test_irregular_stems(self, check):
        outputs = check(
            "features { plr; lexical hidden own }\nlexicon n 'n.tsv'\n".replace("'", '"')
            + "slot s { s [+plr, -own]; 0 [+plr, +own] }\nword w = n s?",
            "foot feet fish fishs fishen grey gray food foods",
            "foots feets",
            n_tsv="root\tstem\tfeatures\tuse\nfoot\nfoot\tfeet\t[+plr,+own]\nfish\nfish\tfishen\t[+plr,+own]\talso\n"
            "grey\ngrey\tgray\t\tvariant\nfood\n",
        )
        assert outputs["gray"] == {"grey[word=w]"}

    def test_compounds(self, check):
        outputs = check(
            """features { lexical fem; neg }
        lexicon n { kat [+fem]; brot; man; man men [+fem] }
        slot link { s }
        slot p { un [+neg] }
        word last = p? (n link){0,2} n
        word first = [-neg] head n n""",
            "katsbrot unbrotskatsmen menbrot brotmen",
            "kats unkatbrot katskatskatskat",
        )
        assert outputs["brotmen"] == {"brot+men[word=first]"}

    def test_a_copy_is_the_same_stem(self, check):
        check(
            """features { plr; very }
        lexicon n { kat; brot; ka }
        slot link { a [+plr] }
        slot end { u }
        rule r: t -> d / __ + a
        word w = (n link)? n ([-plr, -very] | [-very] link copy | [+very] copy copy) end?""",
            "kat kadakat kaakau brotbrotbrot brodakadakat",
            "katkat katakat kakatka brotbrotkat brodakatbrotbrot",
        )

    def test_the_guesser_and_lenient_rules_are_left_out_with_a_note(self, tmp_path, check):
        check("lexicon n { katt }\nguess n\nlenient rule r: t t -> t\nword w = n", "katt", "kat dog")
        note = run("export", tmp_path / "grammar").err.splitlines()[1]
        assert note == "not exported: lemmas, glosses, ranking, the guesser, lenient rules"


@needs_peers
class TestSpelling:
    def test_rules_and_variants(self, check):
        check(
            """features { fem }
        lexicon v { feleg; kefet }
        slot s { ku/~hu [-fem]; i [+fem] }
        rule palatalise: t -> c / __ + i when [+fem]
        variant rule assimilate: g + k -> 0 + k
        forbid f: t h
        word w = v s""",
            "felegku feleku feleghu kefeci",
            "kefeti kefethu",
        )

    def test_letters_that_sound_the_same_and_straddle_the_edges_of_stems(self, check):
        check(
            """symbols s r e a
        features { p; q }
        script {
             e  a  0
          s  ሰ  ሳ  ስ
          s  ሠ  ሣ  ሥ
          r  ረ  ራ  ር
        }
        lexicon n { ser; ar; a }
        slot p { s [+p] }
        slot q { a [+q]; s }
        word w = p? n q?""",
            "ሰር ሠር ሰራ ሠርሥ ሳራ ሣር ሳ ሳስ ስሰራ",
            "ሰረ ር sera",
            start="language xx\n",
        )

    def test_case_digraphs_and_marks(self, check):
        check(
            """symbols dh ' ɛ̀ ɛ
        same ' ’
        same dh ɗ
        ignore case
        ignore "-"
        lexicon n { dha'a; bɛ̀ɛ }
        slot s { n }
        word w = n s?""",
            "dha'a Dha’a DHA'AN ɗa'a dha'a-n -dha'an- bɛ̀ɛ",
            "da'a - bɛɛ",
        )

    def test_a_space(self, tmp_path):
        text = LATIN + 'symbols " "\nlexicon n "n.tsv"\nword w = n'
        _, commands = exported(tmp_path, text, n_tsv="root\nice cream\n")
        for command in commands.values():
            assert looked_up(command, ["ice cream", "icecream"]) == {"ice cream": ["ice cream[word=w]"]}
        assert "for foma, replace" in run("export", tmp_path / "grammar").err

    def test_the_longest_root(self, check):
        check("lexicon n { " + "ab" * 50 + " }\nword w = n copy", "ab" * 100, "ab" * 50)


class TestRefusals:
    def refusal(self, folder, text):
        result = run("export", write_grammar(folder, LATIN + text), "-o", folder / "out.att")
        assert result.status == 1
        assert [path.name for path in folder.iterdir()] == ["main.horn"]
        return result.err

    def test_a_grammar_with_no_words(self, tmp_path):
        assert "nothing to export" in self.refusal(tmp_path, "lexicon n { a }\nword w = n\nforbid f: a")

    def test_a_name_too_long_for_hfst(self, tmp_path):
        assert "shorten the name" in self.refusal(tmp_path, f"lexicon n {{ a }}\nword {'w' * 120} = n")

    def test_too_many_arcs(self, tmp_path, monkeypatch):
        monkeypatch.setattr(graph, "MOST_ARCS", 3)
        assert "more than 3 arcs" in self.refusal(tmp_path, "lexicon n { abcdef }\nword w = n")

    def test_a_grammar_or_lexicon_is_not_overwritten_but_an_export_is(self, tmp_path):
        table = "root\tgloss\tcount\na\tone\t1\n"
        write_grammar(tmp_path, LATIN + 'lexicon n "n.tsv"\nword w = n', n_tsv=table)
        for name in ("main.horn", "n.tsv"):
            assert "is not an export" in run("export", tmp_path, "-o", tmp_path / name).err
        assert (tmp_path / "n.tsv").read_text() == table
        assert [run("export", tmp_path, "-o", tmp_path / "x.att").status for _ in range(2)] == [0, 0]

    def test_lexemes_are_for_tables_only(self):
        assert run("export", "am", "am.att").status == 2
