"""`check`, `diff`, `draw` and `paradigm` on each construct, and the traps that `check` warns of."""

import shutil

import pytest
from constructs import CONSTRUCTS

from support import LATIN, run, write_grammar


def edited(name, *edit):
    assert edit[0] in CONSTRUCTS[name].text
    return CONSTRUCTS[name].text.replace(*edit)


def source_line(text, printed):
    return text.split("\n")[int(printed.split(".horn:")[1].split(":")[0]) - 1]


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_a_sound_grammar_has_no_warning(tmp_path, name):
    assert run("check", write_grammar(tmp_path, CONSTRUCTS[name].text)).out.splitlines()[-1] == "0 warnings"


NOUN = LATIN + "lexicon n { kat }\nword w = n\n"
TRAPS = {
    "link": (edited("members", "<nouns link?>*", "(nouns link?)?"), "word noun", "takes link from the head"),
    "general morph": (
        edited("most specific", "most specific { s [+pl]; es [+pl] / x __;", "{ s [+pl];"),
        "slot plural",
        "both oxen and oxs; write 'slot plural most specific'",
    ),
    "morph with no context": (
        LATIN + "features { pl }\nlexicon n { fox }\nslot pl { s [+pl]; es [+pl] / x __ }\nword w = n pl?",
        "slot pl",
        "both foxes and foxs",
    ),
    "tie": (edited("most specific", "es [+pl] / x __", "z [+pl]"), "slot plural", "neither is more specific"),
    "always loses": (
        LATIN + "features { f }\nlexicon n { a }\nslot s most specific { a [+f]; b [-f]; c }\nword w = n s",
        "slot s",
        "'c': more specific morphs always win",
    ),
    "no letter": (
        "language xx\nsymbols a b\nscript { 0; a α }\nlexicon n { a; ab }\nword w = n",
        "lexicon",
        "<ab> cannot be written, as the script has no letter for 'b'",
    ),
    "abstract": (edited("capitals", "; A -> a", ""), "slot loc", "the abstract symbol 'A' is left"),
    "spreading": (
        edited("leftward rules in a block", "leftward", "spreading"),
        "rule atr",
        "a 'leftward rule'",
    ),
    "bound": (
        LATIN + "features { f }\nlexicon n { a }\nslot s { s [+f] }\nword w = n s{0,2}",
        "word w",
        "stops at 1 morph, not 2",
    ),
    "swamp": (LATIN + "lexicon n { a }\nslot s { a; e; i }\nword w = n s{0,5}", "word w", "364 forms"),
    "space": (edited("spaces", "text { multiword 2 }", ""), "slot aux", "text { multiword 2 }"),
    "spaces": (edited("spaces", "{ go }", '{ "go on in" }'), "lexicon", "text { multiword 3 }"),
    "capital": (edited("capitals", "abstract A", "symbols A"), "symbols A", "declare it 'abstract'"),
    "dotless i": (edited("capitals", "{ I ı; İ i }", ""), "ignore case", "ignore case { I ı }"),
    "guess": (NOUN + "guess n cost 1\nguess n cost 2: k a t", "cost 2", "this guess adds nothing"),
    "member": (
        LATIN + "features { lexical f }\nlexicon m { a [+f]\n b }\nlexicon n { c }\nword w = <m [+f]> n",
        " b }",
        "the entry <b> is in no word",
    ),
}


@pytest.mark.parametrize(("text", "guilty", "message"), TRAPS.values(), ids=TRAPS)
def test_a_trap_has_one_warning_at_its_line(tmp_path, text, guilty, message):
    lines = run("check", write_grammar(tmp_path, text)).out.splitlines()
    assert lines[-1] == "1 warning" and message in lines[0] and guilty in source_line(text, lines[0])


@pytest.mark.parametrize(
    "text",
    [
        NOUN + "guess n cost 2\nguess n cost 1: k a t",
        LATIN + "features { f; g }\nlexicon n { a }\nslot s { s [+f]; t [+g] }\nword w = n s{0,2}",
        LATIN + "features { f }\nlexicon n { a }\nslot s most specific { s/t [+f] }\nword w = n s?",
        LATIN + "lexicon n { eaa }\nword w = n\nspreading rule r: a -> e / e __",
    ],
    ids=["a cheaper guess", "two morphs", "one row", "rightward"],
)
def test_what_only_looks_like_a_trap(tmp_path, text):
    assert run("check", write_grammar(tmp_path, text)).status == 0


def test_a_spec_can_expect_free_variation(tmp_path):
    spec = "language: xx\nparadigms:\n  - lexeme: ox\n    forms: {'[+pl]': [oxen, oxs]}\n"
    assert run("check", write_grammar(tmp_path, TRAPS["general morph"][0], spec_yaml=spec)).status == 0


@pytest.mark.parametrize(
    ("name", "edit", "cause", "example"),
    [
        ("most specific", (" most specific", ""), "slot plural", "foxs"),
        ("whole words", ("went [tense=past] whole", "went [tense=past]"), "lexicon", "went => wintid"),
        ("a slot that loops", ("voice*", "voice{0,2}"), "word verb", "tirtir"),
        ("members", ("zeit;", "zeit [link=s];"), "lexicon", "zeits"),
        ("a class built on another", ("{ er }", "{ or }"), "slot er", "kataber => katabor"),
        ("leftward rules in a block", ("leftward", "spreading"), "rule atr", "ketolemi => kEtOlemi"),
        ("points", ("/ # C", "/ # ד"), "rule harden", "changed"),
    ],
)
def test_diff_blames_the_edited_line(tmp_path, name, edit, cause, example):
    old, new = write_grammar(tmp_path / "old", CONSTRUCTS[name].text), edited(name, *edit)
    out = run("diff", old, write_grammar(tmp_path / "new", new), "--sample", 150, "--all").out
    headings = [line for line in out.splitlines()[:-1] if line and not line.startswith(" ")]
    assert example in out and headings
    assert all(".horn:" in heading and cause in source_line(new, heading) for heading in headings), headings


def test_diff_and_paradigm_say_how_far_they_follow_a_loop(tmp_path):
    write_grammar(tmp_path, CONSTRUCTS["a slot that loops"].text)
    assert "at most 2 more times" in run("diff", tmp_path, tmp_path, "--sample", 5).err
    assert "only while it adds a feature" in run("paradigm", tmp_path, "yap").err


@pytest.mark.parametrize(
    ("name", "forms"),
    [
        ("most specific", "ox oxen"),
        ("whole words", "gos went wend"),
        ("members", "arbeitszeit arbeitszeiten unarbeitszeit unarbeitszeiten"),
        ("tone", "bɔ́ bɔbé"),
    ],
)
def test_a_paradigm_and_a_unimorph_table_have_every_form(tmp_path, name, forms):
    tags = (
        "[tense=present] PRS; [tense=past] PST; [tense=future] FUT"
        if name == "whole words"
        else "[-pl] SG; [+pl] PL"
    )
    write_grammar(
        tmp_path, f"{CONSTRUCTS[name].text}unimorph {{ {tags}{'; [+neg] NEG' * (name == 'members')} }}"
    )
    root = CONSTRUCTS[name].root
    assert set(forms.split()) <= set(run("paradigm", tmp_path, root).out.split())
    rows = run("export", tmp_path, "--format", "unimorph", root).out.strip().splitlines()
    assert {row.split("\t")[1] for row in rows} == set(forms.split())


@pytest.mark.parametrize(
    ("name", "drawn", "label"),
    [
        ("most specific", "noun", "plural (most specific)"),
        ("members", "noun", 'label="member"'),
        ("a syllabary", "noun", "once or more"),
        ("a class built on another", "doer", "stem(verbs)"),
        ("leftward rules in a block", "atr", "leftward rule atr when [+pl]"),
        ("tone", "shift", "◌́ → 0"),
        ("spaces", "verb", r"\"will \""),
    ],
)
def test_a_drawing_shows_the_construct(tmp_path, name, drawn, label):
    assert label in run("draw", write_grammar(tmp_path, CONSTRUCTS[name].text), drawn).out
    assert not shutil.which("dot") or run("draw", tmp_path, drawn, "-o", tmp_path / "x.svg").status == 0
