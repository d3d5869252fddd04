"""What to tell someone whose statement does not parse: the habit behind it, or else a model to follow."""

from __future__ import annotations

import re

_RULE = "rule voicing: t -> d / Vowel __ Vowel when [+plural]"
MODELS = {
    "language": 'language en "English"',
    "include": 'include "verbs.horn"',
    "limit": "limit 2000000 arcs",
    "symbols": "symbols a b ch",
    "unwritten": "unwritten _",
    "abstract": "abstract A I",
    "same": "same ' ’",
    "ignore": 'ignore "-"',
    "script": "script { e a; s ሰ ሳ }",
    "notation": "notation ipa { sh ʃ }",
    "text": "text { stops . ? ! }",
    "numbers": "numbers { 1 one; 2 two }",
    "romanization": "romanization sera { e a; s ሰ ሳ }",
    "paradigm": "paradigm verb { tense person }",
    "class": "class Vowel = a e i",
    "pattern": "pattern Syllable = Consonant? Vowel",
    "features": "features { number = sg | pl; negative; finite = bool default true }",
    "bundle": "bundle 1sg = [person=1, number=sg]",
    "constraint": "constraint [+negative] => [tense=past]",
    "default": "default [+negative] when [tense=past]",
    "unimorph": "unimorph [tense=past] V PST",
    "upos": "upos [word=verb] VERB",
    "lemma": "lemma [word=verb] => [tense=past] keeping voice",
    "labels": 'labels { [number=pl] "plural" }',
    "glosses": 'glosses { [voice=causative] "causative" }',
    "shape": "shape Twin = C C C where 2 = 3",
    "templates": "templates stem for Twin { [tense=past] 1a2a3 }",
    "slot": 'slot plural { s "PL" [number=pl] / Vowel __ }',
    "word": "word verb = negative? verbs (past | present) suffix{0,2}",
    "part": "part ending = subject object?",
    "lexicon": 'lexicon nouns { cat "feline" [+animate] } or: lexicon nouns "nouns.tsv"',
    "guess": "guess nouns [-plural] cost 2: Consonant Vowel",
    "misspellings": "misspellings { swapped 8; alike 5 b d }",
    "ranking": 'ranking "ranking.tsv"',
    "forbid": "forbid hiatus: Vowel Vowel when [-loan]",
    "rules": "rules when [tense=past] { rule voicing: t -> d }",
    "set": "set Title = lemma {mister doctor} [number=sg]",
    "context": "context noun_after_article { prefer NOUN by 3 if -1 DET }",
    "feats": "feats { lemma {who what} => PronType=Int }",
    "unit": 'unit perfect V PRF { "have" carrying person + head [form=participle] }',
    "rule": _RULE,
} | {
    m: f"{m} {_RULE}" for m in ("optional", "variant", "usual", "lenient", "spreading", "leftward", "spoken")
}
"""A well-formed statement for each word that can start one."""

_RULES = tuple(keyword for keyword, model in MODELS.items() if model.endswith(_RULE))
_PATTERNS = (*_RULES, "forbid", "class", "pattern", "shape")
_OPAQUE = re.compile(r'"[^"]*"|\[(?:[^\[\]]|\[[^\[\]]*\])*\]')  # Only their first marks are looked at.
_GAP = "a context has two underscores (__), set off by spaces, where the {}"

# The statements in which a habit shows, a pattern whose group is the culprit, and what to say.
_HABITS = [
    ((*MODELS,), r"(?<!\S)(/\*)\s", "a comment starts with '//'"),
    (
        ("language", "include", "labels", "glosses", "unit"),
        r"(?<!\S)(['‘])",
        'text goes in double quotes (")',
    ),
    (("slot", "lexicon"), r"[^\s{;]\s+(['‘])[^'’]+['’]", 'a gloss goes in double quotes (")'),
    (_RULES, r"^(?!.*->).*?(→|⟶|=>|-->|<-|(?<=\s)>(?=\s))", "a rule's arrow is '->'"),
    ((*_RULES, "forbid"), r"\bexample\s+\S+\s+(->|→)", "an example's arrow is '=>'"),
    (_RULES, r"->\s*(/|;|}|$)", "a replacement is missing here; to delete, write -> 0"),
    (_RULES, r"[:{;]\s*(->)", "a target is missing here; to insert, write 0 ->"),
    (
        _RULES,
        r"^[^:{]*:[^;]*?->[^;]*?\s(->)",
        "for several changes, put them in braces: rule r { a -> b; c -> d }",
    ),
    (_RULES, r"(/)(?![^/;]*(?<![\w.])__(?![\w.]))", _GAP.format("change takes place")),
    (
        ("slot",),
        r"\s(/)(?![^/;]*(?<![\w.])__(?![\w.]))",
        _GAP.format("morph stands; two forms are written as a/b, with no spaces"),
    ),
    ((*_RULES, "slot"), r"__[^/;]*?([,|])[^/;]*__", "each context starts with '/'"),
    ((*_RULES, "forbid"), r"\s(if|unless)\s+\[", "a condition starts with 'when'"),
    (
        _PATTERNS,
        r"^(?:(?!\bwhen\b).)*?(\[)",
        "a set of symbols goes in braces, as in {a e}; features in brackets follow 'when'",
    ),
    (_PATTERNS, r"\{[^{};>]*(#)[^{};>]*\}", "a set holds symbols; for a choice with an edge, write (a | #)"),
    (
        (*_RULES, "forbid"),
        r"\b(?:rule|forbid)\s+[\w-]+\s+(?!in\s)(\w+)\s*[:{]",
        "a name is one word; join its parts with _",
    ),
    (
        ("word", "part"),
        r"\s(head)\s*(?:[?|)]|$)",
        "'head' goes before the stem of a compound, and cannot name a slot",
    ),
    (
        ("slot", "lexicon"),
        r"\{.*?[^\s,](,)(?![^;]*__)",
        "end a row with a new line or ';', and put no comma inside it",
    ),
    (
        ("context",),
        r"\b(?:if|unless|and|or)\s+(?!(?:[-+][1-9][0-9]?|0|left|right|anywhere)\b)([^\s;}]+)",
        "a test starts with a position: -1, +2, 0, left, right or anywhere",
    ),
    (("context",), r"\bif\b(?:(?!\bunless\b)[^;])*\s(or)\s", "tests after 'if' are joined by 'and'"),
    (("context",), r"\bunless\b[^;]*\s(and)\s", "tests after 'unless' are joined by 'or'"),
    (
        ("context",),
        r"[{;]\s*(?!(?:prefer|avoid|select|remove|guess|mark|example)\b)(\w+)\b(?![^{};]*\}[^}]*\})",
        "a row starts with prefer, avoid, select, remove, guess, mark or example",
    ),
    (("unimorph",), r"\w(;)\w", "write tags with spaces between them"),
    (("unit",), r"^[^{]*?\w(;)\w", "write tags with spaces between them"),
    (("unit",), r"\b(head)\s*(?:[+;}]|$)", "say which word the head is, or write head [] for any word"),
]


def habit_in(keyword: str, text: str, failed_at: int) -> tuple[str, int, int] | None:
    """The advice for the row in which parsing failed, and where in the text its culprit starts and ends."""
    outline = _OPAQUE.sub(lambda match: match.group()[0].ljust(len(match.group()), "\0"), text)
    for keywords, pattern, advice in _HABITS:
        for match in re.finditer(pattern, outline) if keyword in keywords else ():
            if ";" not in outline[failed_at : match.start(1)] + outline[match.end(1) : failed_at]:
                return advice, *match.span(1)
    return None
