"""Damaged copies of sound grammars, tables and specs are accepted or refused, but never end in a traceback.

`HORNC_MUTANTS=5000 pytest tests/test_mutations.py` tries many more.
"""

import os
import random
import re
from pathlib import Path

import pytest
from constructs import CONSTRUCTS

from hornc.syntax.statements import KEYWORDS

from support import CLASSES, LATIN, run, write_grammar

ROOT = Path(__file__).parent.parent
MUTANTS = int(os.environ.get("HORNC_MUTANTS", "40"))
FILE_IN_A_PAGE = re.compile(r'^```\w* title="(.+?)"\n(.*?)^```', re.MULTILINE | re.DOTALL)
TOKEN = re.compile(r'\w+|"[^"\n]*"|\[[^][\n]*\]|->|=>| +|.', re.DOTALL)
ODD_TOKENS = [
    *'{}[]()<>"|*?+!#/:;,=-~_.\\\t\n\0\u0301\u00b2\u200d\u00df\U0001d11e',
    *['""', '" "', "[]", "{}", "()", "0", "-1", "99999999999", "9" * 5000, "1e999", "nan", "a" * 300],
    *["__", "->", "=>", "{0,10}", "null", "*x", "&x", "[word=nothing]", "[shape=listed]", "symbols", "head"],
]

# The statements that the other grammars lack, or that the pages show only as fragments.
GRAMMAR = (
    LATIN
    + CLASSES
    + """same k ķ
limit 50000 arcs
features { plr; name; case = nom | gen }
bundle of = [case=gen]
pattern Open = C V
lexicon nouns { dog; mister; ana [+name] }
slot number { s [+plr] }
slot case { a [of] }
part endings = number? case?
word noun = nouns endings
unwritten _
lexicon verbs { ktb; mdd }
shape Three = C C C
shape Twin = C C C where 2 = 3
templates stem for Three { 1a2a3 }
templates stem for Twin like Three { [+plr] [-plr]; [of] 1a2_ . }
slot prefix { a/~e "X" [of] / # __ C; 0 }
word verb = prefix{0,2} (head stem(verbs) copy | stem(verbs))
guess verbs [of] cost 2: C C C
guess nouns [+name] like [+name]: Open Open*
upos { [+name] PROPN; [word=noun] NOUN }
paradigm noun { [-name] plr case }
optional rule r in stem { {a e} C:x -> {e a} x x / __ !V; example <abd> => abd, ebbd }
variant rule drop: a -> 0 / Open + __ when [of]
usual rule glide: 0 -> y / V + __ V
spoken rule soften: g -> k / __ #
romanization plain { spoken; x sh; q 0 }
set Title = lemma {mister} ![+plr] | form {Mr.}
context name_after_a_title {
  prefer PROPN by 8 if -1 Title
  example "mister *ana*" => PROPN
}
feats { NOUN [of] => Case=Gen }
"""
)


def sound_folders():
    """Each is a dictionary from the names of files to their texts."""
    for construct in CONSTRUCTS.values():
        yield {"main.horn": construct.text}
    for page in sorted((ROOT / "docs").rglob("*.md")):
        yield dict(FILE_IN_A_PAGE.findall(page.read_text(encoding="utf-8")))
    yield {"main.horn": GRAMMAR}
    for folder in (ROOT / "examples" / "somali", ROOT / "hornc" / "tools" / "starter"):
        yield {path.name: path.read_text(encoding="utf-8") for path in sorted(folder.iterdir())}


def grammars_in(files):
    return [
        name
        for name in files
        if name.endswith(".horn") and re.search("^(language|include) ", files[name], re.M)
    ]


ORIGINALS = {
    suffix: [
        (files, name)
        for files in sound_folders()
        if grammars_in(files)
        for name in files
        if name.endswith(suffix)
    ]
    for suffix in (".horn", ".tsv", ".yaml")
}


def mutated(text, other, rng):
    """With a few tokens or lines dropped, repeated, or taken from elsewhere."""
    for _ in range(rng.choice([1, 1, 1, 2, 3])):
        cut = TOKEN.findall if rng.random() < 0.75 else lambda text: text.splitlines(keepends=True)
        pieces = cut(text) or [""]
        place = rng.choice([i for i, piece in enumerate(pieces) if piece.strip(" ")] or [0])
        old, new = pieces[place], rng.choice(rng.choice([pieces, pieces, cut(other), ODD_TOKENS]))
        alike = rng.choice([piece for piece in pieces if piece[:1].isalnum() == old[:1].isalnum()])
        pieces[place] = rng.choice(["", new, alike, alike, f"{old} {new}", new + old, f"{old} {old}"])
        text = "".join(pieces)
    return text


def try_mutant(suffix, seed, folder):
    rng = random.Random(seed)
    (files, name), (others, other) = rng.choices(ORIGINALS[suffix], k=2)
    for path, text in (files | {name: mutated(files[name], others[other], rng)}).items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, encoding="utf-8")
    mains = grammars_in(files)
    main = name if name in mains else next((m for m in mains if Path(name).name in files[m]), mains[0])
    if suffix == ".yaml":
        return run("test", folder / name, "--language", folder / main)
    result = run("compile", folder / main)
    if result.status == 0:  # What is accepted must also work, here on the grammar's own text.
        run("test", folder / main)
        run("analyze", folder / main, "--disambiguate", *re.findall(r"\w+", files[name])[-60:])
    return result


def test_the_originals_use_every_statement(tmp_path):
    lines = (line for files, name in ORIGINALS[".horn"] for line in files[name].splitlines())
    assert set(KEYWORDS) <= {line.partition(" ")[0] for line in lines}
    assert run("test", write_grammar(tmp_path, GRAMMAR)).status == 0


@pytest.mark.parametrize("suffix", ORIGINALS)
def test_a_mutant_is_accepted_or_refused_with_a_reason(suffix, tmp_path, monkeypatch):
    monkeypatch.setenv("HORNC_CACHE_DIR", str(tmp_path / "cache"))
    results = [try_mutant(suffix, seed, tmp_path / str(seed)) for seed in range(MUTANTS)]
    assert all(result.status == 0 or (result.out + result.err).strip() for result in results)
    assert {result.status for result in results} == {0, 1}
