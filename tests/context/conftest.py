import pytest

from support import LATIN, run, write_grammar

GRAMMAR = f"""{LATIN}
features {{ plr; past }}
lexicon nouns {{ dog; cat; fish; duck; bird; cow; hen; goat }}
lexicon verbs {{ fish; duck; walk; jump; bark; kick; call }}
lexicon small {{ the; we }}
slot number {{ s [+plr] }}
slot tense {{ ed [+past] }}
word noun = nouns number?
word verb = verbs tense?
word part = small
unimorph {{ [+plr] PL; [+past] PST }}
"""

CORPUS = r"""
the\D dog\N barked\V .\P
the\D cats\N jump\V .\P
we\R walk\V the\D dogs\N .\P
we\R kicked\V the\D bird\N .\P
the\D birds\N walked\V .\P
we\R jumped\V .\P
the\D cow\N kicked\V the\D cat\N .\P
we\R bark\V .\P
"""

TAGSETS = """\
tag	reading	next	long	short
N	PL		plural
N		tag:V	subject
N			noun	n
V			verb	v
D			article	x
R			pronoun	x
P			stop	x
"""


@pytest.fixture
def untrained(tmp_path):
    """A grammar's folder, with a corpus and a table of tag sets in it."""
    return write_grammar(tmp_path / "xx", GRAMMAR, corpus_txt=CORPUS * 2, tagsets_tsv=TAGSETS)


@pytest.fixture
def trained(untrained):
    result = run("tagger", "train", untrained, untrained / "corpus.txt", "-o", untrained / "tagger.model")
    assert result.err == "hornc: trained on 68 tokens with 5 tags\n"
    return untrained
