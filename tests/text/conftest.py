import pytest

import hornc

from support import write_grammar

SYLLABIC = """
language xx "Syllabic"
include "common/ethiopic.horn"
include "common/ethiopic_text.horn"
symbols ' I
script { e u i a E 0 o; ' ኧ ኡ ኢ አ ኤ እ ኦ }
ignore "-"

features { lexical cat = noun | num; at; def; and }
lexicon nouns {
  bEt "house"; 'ab_at "father"; 'njera "bread"; sebat "seven" [cat=num]
}
slot preposition { be "at" [+at] }
slot article     { u "DEF" [+def] }
slot conjunction { n_a "and" [+and] }
word noun = preposition? nouns article? conjunction?
rule fuse: e ' a -> 0 0 a

upos { [cat=num] NUM }
unimorph { [] N; [+def] DEF; [+at] ESS }
text {
  abbreviations ጠ/ሚ
  numerals ሰባት ሰባ
  clitic preposition ADP
  clitic conjunction CCONJ n_a
}
"""

ALPHABETIC = """
language yy "Alphabetic"
symbols a b c d e f g h i j k l m n o p q r s t u v w x y z ' é
same ' ’
ignore case
ignore "-"
features { loc }
lexicon nouns { ji'a "moon"; mana "house"; kafé "café" }
slot case { tti "LOC" [+loc] }
word noun = nouns case?
text { in_abbreviations .; abbreviations Dr. }
"""


@pytest.fixture(scope="session")
def syllabic_folder(tmp_path_factory):
    return write_grammar(tmp_path_factory.mktemp("syllabic"), SYLLABIC)


@pytest.fixture(scope="session")
def alphabetic_folder(tmp_path_factory):
    return write_grammar(tmp_path_factory.mktemp("alphabetic"), ALPHABETIC)


@pytest.fixture(scope="session")
def syllabic(syllabic_folder):
    return hornc.load(syllabic_folder)


@pytest.fixture(scope="session")
def alphabetic(alphabetic_folder):
    return hornc.load(alphabetic_folder)
