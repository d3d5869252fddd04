"""Rows that are joined from shared parts keep what belongs to each reading."""

import pytest

from hornc.language import engine_of
from hornc.text.formats import kernel_rows, rows
from hornc.text.reports import Report, Settings

from support import LATIN, both_walkers, write_grammar

GRAMMAR = f"""{LATIN}
features {{ pl; dim }}
lexicon nouns "nouns.tsv"
slot plural     {{ s [+pl] }}
slot diminutive {{ ito [+dim] }}
word noun = nouns diminutive? plural?
"""
NOUNS = """root\tgloss\tfeatures\tstem\tuse
arm\tlimb\t\t\t
arm\tweapons\t[+pl]\t\tgloss
pes\t=foot\t\t\t
pes\t\t[+dim]\tped\t
kat\tthe "cat"\t\t\t
"""
EXPECTED = {
    "arm": ["arm", "limb"],
    "arms": ["arm", "weapons"],
    "armito": ["arm", "limb"],
    "peditos": ["pes", "'=foot"],
    "kats": ["kat", '"the ""cat"""'],
    "dog": ["", ""],
}


@pytest.mark.parametrize("room", [0, 1000])
def test_each_row_has_its_own_lemma_and_gloss(tmp_path, monkeypatch, room):
    for module in (rows, kernel_rows):
        monkeypatch.setattr(module, "MOST_REMEMBERED", room)
    for language in both_walkers(write_grammar(tmp_path, GRAMMAR, nouns_tsv=NOUNS)):
        report = Report(engine_of(language), Settings("analyze", "tsv"))
        for words in (list(EXPECTED), [], list(EXPECTED)[::-1]):
            lines = [line.decode().removesuffix("\n").split("\t") for line in report.words(words)]
            assert [[cells[0], cells[1], cells[6]] for cells in lines] == [[w, *EXPECTED[w]] for w in words]
