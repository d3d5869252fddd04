"""Infixes and reduplicants: the network, on both walkers, and the interpreter against Python's `re`."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hornc.explain.inspector import Inspector
from hornc.explain.trace import trace_word
from hornc.features import notation

from support import CLASSES, LATIN, both_walkers, load_grammar, run, write_grammar

# Each row of a slot, with its form and the two sides of its context as `re` writes them.
INFIXES = {
    "<ca> / __ a": ("ca", "", "a"),
    "<a> / K __": ("a", "[bc]", ""),
    "<b> / a __ K": ("b", "a", "[bc]"),
    "<c> / # K __": ("c", "^[bc]", ""),
    "<X> / __ (K a):X": (r"\1", "", "([bc]a)"),
    "<aX> / K:X __": (r"a\1", "([bc])", ""),
}
REDUPLICANTS = {
    "X / __ (K? a):X": (r"\1", "", "([bc]?a)"),
    "X / __ (K a K?):X": (r"\1", "", "([bc]a[bc]?)"),
    "Xa / __ a* K:X": (r"\1a", "", "a*([bc])"),
    "aX / K:X __": (r"a\1", "([bc])", ""),
    "YX / K:X a:Y __": (r"\2\1", "([bc])(a)", ""),
}
MORPHS = INFIXES | REDUPLICANTS


def placed(word, row, slot, is_prefix):
    """The word with the slot's number replaced by its morph, or None. Other numbers are passed over."""
    form, left, right = MORPHS[row]
    home = word.index(slot)
    sites = (
        [home] if row in REDUPLICANTS else range(home, len(word) + 1) if is_prefix else range(home, -1, -1)
    )
    for site in sites:
        before, after = (re.sub(r"\d", "", side) for side in (word[:site], word[site:]))
        if match := re.search(f"{left}_{right}", f"{before}_{after}"):
            return (word[:site] + match.expand(form) + word[site:]).replace(slot, "")
    return None


@settings(max_examples=60)
@given(st.sampled_from(sorted(MORPHS)), st.sampled_from(sorted(MORPHS)), st.booleans(), st.data())
def test_two_morphs_on_one_side_of_a_stem(tmp_path_factory, inner, outer, is_prefix, data):
    roots = data.draw(st.lists(st.text("abc", min_size=1, max_size=4), min_size=3, max_size=3, unique=True))
    text = f"""
        language xx
        symbols a b c
        class K = b c
        features {{ inner; outer }}
        lexicon roots {{ {"; ".join(roots)} }}
        slot outer {{ {outer.replace(" /", " [+outer] /")} }}
        slot inner {{ {inner.replace(" /", " [+inner] /")} }}
        word w = {"outer? inner? roots" if is_prefix else "roots inner? outer?"}
    """
    folder = write_grammar(tmp_path_factory.mktemp("placing"), text)
    languages, inspector = list(both_walkers(folder)), Inspector(folder)
    for root in roots:
        base = inspector.engine.requests.references(root, False)[0].base
        for rows in ({}, {"1": inner}, {"2": outer}, {"1": inner, "2": outer}):
            word = "".join(reversed(rows)) + root if is_prefix else root + "".join(rows)
            for slot, row in sorted(rows.items(), key=lambda pair: pair[1] in INFIXES):
                word = word and placed(word, row, slot, is_prefix)
            features = f"[{'-+'['1' in rows]}inner,{'-+'['2' in rows]}outer]"
            derivations = inspector.derivations_of(base, notation.parse(inspector.space, features)[0])
            assert [inspector.spelt(d) for d in derivations if not d.obstacles] == [word] * bool(word)
            for language in languages:
                assert language.generate(root, features) == [word] * bool(word)
                assert not word or (root, features) in [
                    (a.root, str(a.features)) for a in language.analyze(word)
                ]


TAGALOG = f"""{LATIN}{CLASSES}
features {{ begun; ongoing }}
lexicon verbs {{ sulat; alis; gradwet; pst }}
slot voice {{ <um> "AV" [+begun] / __ V }}
slot aspect {{ CV "IPFV" [+ongoing] / __ (C? V):CV }}
word verb = voice? aspect? verbs
"""


@pytest.fixture
def tagalog(tmp_path, walker):
    return lambda more="": load_grammar(tmp_path, TAGALOG + more)


def test_each_has_a_segment_and_a_gloss(tagalog):
    (reading,) = tagalog().analyze("sumusulat")
    assert [(s.form, s.gloss, s.slot, s.surface) for s in reading.segments] == [
        ("<um>", "AV", "voice", ""),
        ("CV", "IPFV", "aspect", "sumu"),
        ("sulat", "", "verbs", "sulat"),
    ]


def test_an_infix_goes_only_to_the_nearest_place_and_needs_one(tagalog):
    language = tagalog()
    forms = [language.generate(root, "[+begun]") for root in ("alis", "gradwet", "pst")]
    assert forms == [["umalis"], ["grumadwet"], []]
    assert not any(map(language.analyze, ["sulumat", "umsulat", "susumulat", "sasulat"]))


def test_rules_see_the_edges_of_an_infix(tagalog):
    assert tagalog("rule r: u -> o / C + __ m +").generate("sulat", "[+begun]") == ["somulat"]


def test_a_slot_can_mix_infixes_with_other_morphs_and_serve_two_sides(tagalog):
    language = tagalog(
        "lexicon nouns { bata }\nlexicon names { kala }\nslot x { <in>/~ni / __ V }\n"
        "word noun = nouns x\nword name = x names"
    )
    assert language.generate("bata", variants=True) == ["batina"]
    assert language.generate("kala", variants=True) == ["kinala"]
    assert tagalog("lexicon n { ala }\nslot x { <in>/~ni / __ V }\nword w = x n").generate(
        "ala", variants=True
    ) == ["inala", "niala"]


def test_the_context_of_a_neighbour_sees_the_copy(tagalog):
    more = "lexicon n { mis }\nslot pl { Xa / C:X __ }\nslot end { n / V __; in / C __ }\nword w = n pl? end"
    assert sorted(tagalog(more).generate("mis")) == ["misin", "missan"]


def test_the_longest_of_hundreds_of_copies_wins(tagalog):
    language = tagalog("lexicon n { uzi; oa; zu }\nslot pl { X / __ (C? V {z t}?):X }\nword w = pl n")
    assert [language.generate(root) for root in ("uzi", "oa", "zu")] == [["uzuzi"], ["ooa"], ["zuzu"]]


def test_a_guessed_root_takes_both(tagalog):
    assert "bili" in [a.root for a in tagalog("guess verbs: C V C V C?").analyze("bumibili")]


def test_the_workbench_knows_both(tmp_path):
    folder = write_grammar(tmp_path, TAGALOG + "rule r: l -> r / V __ V when [+begun]")
    inspector = Inspector(folder)
    assert [a.underlying for a in trace_word(inspector, "sumusurat").accounts] == ["s+um+u<sulat>"]
    assert "rule r applies, and gives sumusurat" in trace_word(inspector, "sumusulat").misses[0].message
    assert "the root <bakod> is not" in trace_word(inspector, "bumakod").misses[0].message
    assert "'<um>' cannot stand in this context" in run("trace", folder, "pst", "[+begun]").out
    assert run("check", folder).status == 0
    assert "<um> AV" in run("draw", folder, "verb").out
