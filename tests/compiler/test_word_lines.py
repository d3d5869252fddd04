"""Random word lines, compared with the regular expressions that they stand for."""

import itertools
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from support import both_walkers, write_grammar

DECLARATIONS = """
language xx
symbols a b c n v
lexicon nouns { n }
lexicon verbs { v }
slot one { a }
slot two { b; c }
"""
WORDS = ["".join(letters) for size in range(1, 6) for letters in itertools.product("abnv", repeat=size)]
OPTIONAL, BOUNDED, UNBOUNDED = ["?"], ["?", "{0,2}", "{1,2}", "{2,3}"], ["*", "+"]


class Line(NamedTuple):
    text: str
    regex: str


def in_order(lines):
    return Line(" ".join(line.text for line in lines), "".join(line.regex for line in lines))


def any_of(lines):
    return Line(f"({' | '.join(x.text for x in lines)})", f"(?:{'|'.join(x.regex for x in lines)})")


def repeated(line, mark):
    text = line.text if line.text.isalpha() else f"({line.text})"
    return Line(text + mark, f"(?:{line.regex}){mark}")


def affixes(marks):
    def extended(inner):
        pairs = st.tuples(inner, inner)
        solid = inner.filter(lambda line: not re.fullmatch(line.regex, ""))  # Only these can loop.
        repeats = (st.builds(repeated, solid if m in UNBOUNDED else inner, st.just(m)) for m in marks)
        return st.one_of(pairs.map(in_order), pairs.map(any_of), *repeats)

    return st.recursive(st.sampled_from([Line("one", "a"), Line("two", "[bc]")]), extended, max_leaves=3)


@st.composite
def around(draw, stem, marks=BOUNDED + UNBOUNDED):
    before, after = (draw(st.lists(affixes(marks), max_size=1)) for _ in range(2))
    return in_order([*before, stem, *after])


@st.composite
def grammars(draw):
    """The word lines, and the regular expression for all their words."""
    noun, items = Line("nouns", "n"), []
    if draw(st.booleans()):
        own_features = around(noun, OPTIONAL).map(lambda line: Line(f"<{line.text}>", line.regex))
        member = draw(own_features | around(noun))
        items.append(repeated(member, draw(st.sampled_from(["?", "{1,2}", *UNBOUNDED]))))
    inner = in_order([*items, draw(around(Line("verbs", "v")))])
    if draw(st.booleans()):
        return f"word inner = {inner.text}", inner.regex
    outer = draw(around(Line("inner", inner.regex)))
    return f"word inner = {inner.text}\nword outer = {outer.text}", any_of([inner, outer]).regex


@settings(max_examples=15, derandomize=True, deadline=None, database=None)
@given(grammars())
def test_a_line_has_the_words_of_its_regular_expression(grammar):
    lines, regex = grammar
    expected = list(filter(re.compile(regex).fullmatch, WORDS))
    with tempfile.TemporaryDirectory() as folder:
        for language in both_walkers(write_grammar(Path(folder), DECLARATIONS + lines)):
            assert list(filter(language.analyze, WORDS)) == expected
            for root in {reading.root for word in expected for reading in language.analyze(word)}:
                forms = language.generate(root, "[]")
                assert forms
                assert all(root in [reading.root for reading in language.analyze(form)] for form in forms)
