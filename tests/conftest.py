"""A small grammar with roots, templates, slots and ordered rules, for the tools to work on."""

import pytest

from support import write_grammar

GRAMMAR = """\
language xx
symbols a e i o u b c d f g h j k l m n r s t w y
class V = a e i o u
class C = symbols - V
features {
  tm = prf | imf
  sb = [p2, fem]
  neg
}
bundle he  = [-p2, -fem]
bundle she = [-p2, +fem]
bundle you = [+p2, +fem]
constraint never [sb=[+p2, -fem]]
shape A = C C C
templates stem for A {
  [tm=prf]  1e2e3
  [tm=imf]  1e23
}
lexicon verbs "verbs.tsv"
word verb = negative? prefix stem(verbs) suffix
slot negative { an "NEG" [+neg] }
slot prefix {
  yi  "3M"   [tm=imf, sb=he]
  ti  "2/F"  [tm=imf, sb=she|you]
  0          [tm=prf]
}
slot suffix {
  e   "3M"  [tm=prf, sb=he]
  ec  "3F"  [tm=prf, sb=she]
  ki  "2F"  [tm=prf, sb=you]  / {C - k g} __
  hi  "2F"  [tm=prf, sb=you]  / {k g} __
  i   "2F"  [tm=imf, sb=you]
  0         [tm=imf, sb=he|she]
}
rule palatalise: {t d} -> {c j} / __ + i
rule absorb: i -> 0 / {c j} + __ #
rule assimilate: n -> m / __ + b
unimorph { [] V; [tm=prf] PFV; [tm=imf] IPFV; [sb=she] FEM }
"""
VERBS = "root\tgloss\tfeatures\nsbr\tbreak\nkft\topen\nbrd\tbe cold\nflg\twant\nnwr\tlive\t[tm=imf]\n"
SPEC = """\
paradigms:
  - lexeme: kft
    forms:
      "[tm=imf,sb=you]": tikefc
      "[tm=imf,sb=he]": yikeft
      "[sb=she]": kefetec
  - lexeme: brd
    forms:
      "[+neg]": amberede
"""


class Workshop:
    def __init__(self, root):
        self.root = root

    def write(self, name, *edits):
        """A copy of the grammar, with each (old, new) replaced in the one file that has it."""
        texts = {"main_horn": GRAMMAR, "verbs_tsv": VERBS, "spec_yaml": SPEC}
        for old, new in edits:
            [key] = [key for key, text in texts.items() if old in text]
            assert texts[key].count(old) == 1
            texts[key] = texts[key].replace(old, new)
        write_grammar(self.root / name, texts.pop("main_horn"), **texts)
        return name

    def line(self, file, text):
        """Where the text stands, as the tools print it."""
        lines = (self.root / file).read_text(encoding="utf-8").split("\n")
        [number] = [number for number, line in enumerate(lines, 1) if text in line]
        return f"{(self.root / file).relative_to(self.root)}:{number}"


@pytest.fixture
def shop(tmp_path, monkeypatch):
    """The working folder holds the grammar as `good`."""
    monkeypatch.chdir(tmp_path)
    workshop = Workshop(tmp_path)
    workshop.write("good")
    return workshop
