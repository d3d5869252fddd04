"""What a spec file says."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeAlias

import attrs
import yaml

from hornc.compiler.declarations.context import StarredSentence, starred
from hornc.errors import HorncError, Place, Problems, counted, mistake
from hornc.io import files
from hornc.io.codes import bundled_code
from hornc.io.sources import bundled_codes, find_grammar, main_file
from hornc.lookup.compiled import CompiledGrammar
from hornc.spec.document import Document

SUFFIXES = (".yaml", ".yml")
_SECTIONS = ("paradigms", "reject", "analyses", "pronounce", "sentences")
_SPEC_KEY = re.compile(rf"^[\"']?(?:{'|'.join(_SECTIONS)})[\"']?\s*:", re.MULTILINE)
_LANGUAGE_KEY = re.compile(r"^(?:[\"']?language[\"']?| +hornc)\s*:", re.MULTILINE)
_GIELLA_TEST = re.compile(r"^Tests\s*:.*?^ +[^\s+]+\+\w", re.MULTILINE | re.DOTALL)
# The lexeme may be several words only if brackets follow, as a word cannot be told from a tag.
_READING = re.compile(r"([^\[]*[^\[\s](?=\s+\[)|\S+)\s*(.*)", re.DOTALL)


@attrs.frozen
class Cell:
    place: Place
    gap: str
    lexeme: str
    features: tuple[str, ...]  # The paradigm's and the cell's own.
    generated: tuple[str, ...] | None  # None if the spec does not say.
    accepted: tuple[str, ...]
    rejected: tuple[str, ...]
    complete: bool = True  # If not, generation need give only one of the forms, and may give others.


@attrs.frozen
class Rejection:
    place: Place
    gap: str
    word: str


@attrs.frozen
class Readings:
    place: Place
    gap: str
    word: str
    readings: tuple[tuple[str, str], ...]  # A lexeme and its features.


@attrs.frozen
class PronunciationClaim:
    place: Place
    gap: str
    word: str
    expected: dict[str | None, str]  # By notation.


@attrs.frozen
class SentenceClaim:
    place: Place
    gap: str
    sentence: StarredSentence
    readings: tuple[tuple[str, str], ...]  # A lexeme and its features for each starred word.


Claim: TypeAlias = Cell | Rejection | Readings | PronunciationClaim | SentenceClaim


@attrs.frozen
class Spec:
    grammar: Path
    claims: tuple[Claim, ...]

    def claims_for(self, grammar: CompiledGrammar) -> Sequence[Claim]:
        """What another tool's tests claim depends on the tags that the grammar declares."""
        return self.claims


def looks_like_spec(path: Path) -> bool:
    """Whether a file met in a folder is meant as a spec, rather than being other YAML."""
    try:
        text = files.read_text(path) if path.suffix.lower() in SUFFIXES else ""
        return bool(_SPEC_KEY.search(text) or _GIELLA_TEST.search(text))
    except HorncError:
        return True  # So that it is reported, not passed over.


def has_a_grammar(path: Path) -> bool:
    """Whether a file lies near a grammar, or names a language."""
    try:
        return bool(_nearest_grammar(path) or _LANGUAGE_KEY.search(files.read_text(path)))
    except HorncError:
        return False


def _nearest_grammar(spec: Path) -> Path | None:
    return next(filter(None, map(main_file, spec.absolute().parents[:3])), None)


def read_spec(path: Path, grammar: Path | None = None) -> Spec:
    """A `grammar` takes the place of the one that the spec names."""
    document, problems = Document(path), Problems()
    top = document.fields(document.root, ("language", "source", *_SECTIONS))
    claims: list[Claim] = []
    for paradigm in document.items(top.get("paradigms")):
        with problems.gathered():
            claims += _cells(document, paradigm, problems)
    for item in document.items(top.get("reject")):
        with problems.gathered():
            fields = _long_form(document, item, "word")
            claims.append(
                Rejection(document.place(item), _gap(document, fields), document.text(fields["word"]))
            )
    readers: dict[str, Callable[[Document, yaml.Node, yaml.Node], Claim]] = {
        "analyses": _readings,
        "pronounce": _pronunciation,
        "sentences": _sentence,
    }
    for section, reader in readers.items():
        for key, value in document.pairs(top.get(section)):
            with problems.gathered():
                claims.append(reader(document, key, value))
    problems.raise_any()
    named = top.get("language")
    place = document.place(named or document.root)
    return Spec(grammar or grammar_for(path, document.text(named) if named else None, place), tuple(claims))


def grammar_for(spec: Path, name: str | None, place: Place) -> Path:
    """A path from the spec's folder or a bundled code. With neither, the nearest grammar above the spec."""
    folder, nearest = spec.absolute().parent, _nearest_grammar(spec)
    if name is None:
        if nearest is None:
            raise mistake("name the grammar to test, as in 'language: ../grammar', or with --language", place)
        return nearest.resolve()
    code = bundled_code(name)
    if nearest and re.search(
        rf"^\s*language\s+({re.escape(name)}|{re.escape(code)})(?!\S)", files.read_text(nearest), re.MULTILINE
    ):
        return nearest.resolve()  # A spec kept with its grammar tests that one, even if it is a copy.
    try:
        return find_grammar(
            code if name in bundled_codes() or not (folder / name).exists() else folder / name
        ).resolve()
    except (HorncError, OSError, ValueError) as error:
        is_bare = str(error).endswith("or a file") and name.isalpha()  # Likely the code of a user's grammar.
        hint = "; move this spec into its grammar's folder, or write the path to that folder here"
        raise mistake(str(error) + hint * is_bare, place) from None


def _long_form(document: Document, node: yaml.Node, main: str, *others: str) -> dict[str, yaml.Node]:
    """A value may stand alone, or under its key beside others."""
    if isinstance(node, yaml.MappingNode):
        return document.fields(node, (main, *others, "gap"), required=() if others else (main,))
    return {main: node}


def _gap(document: Document, fields: dict[str, yaml.Node]) -> str:
    return (document.text(fields["gap"]) or "a known gap") if "gap" in fields else ""


def _cells(document: Document, paradigm: yaml.Node, problems: Problems) -> list[Cell]:
    top = document.fields(paradigm, ("lexeme", "features", "forms"), required=("lexeme", "forms"))
    lexeme, shared = document.text(top["lexeme"]), document.text(top["features"]) if "features" in top else ""
    cells = []
    for key, value in document.pairs(top["forms"]):
        with problems.gathered():
            fields = _long_form(document, value, "generate", "accept", "reject")
            if fields.keys() <= {"gap"} or (isinstance(value, yaml.ScalarNode) and not document.text(value)):
                raise mistake("this cell lists no form; write [] if it should have none", document.place(key))
            generated = document.texts(fields["generate"]) if "generate" in fields else None
            accepted, rejected = document.texts(fields.get("accept")), document.texts(fields.get("reject"))
            features = tuple(filter(None, (shared, document.text(key))))
            cells.append(
                Cell(
                    document.place(key),
                    _gap(document, fields),
                    lexeme,
                    features,
                    generated,
                    accepted,
                    rejected,
                )
            )
    return cells


def _readings(document: Document, key: yaml.Node, value: yaml.Node) -> Readings:
    fields = _long_form(document, value, "readings")
    matches = filter(None, map(_READING.match, document.texts(fields["readings"])))
    readings = tuple((match.group(1), match.group(2)) for match in matches)
    return Readings(document.place(key), _gap(document, fields), document.text(key), readings)


def _sentence(document: Document, key: yaml.Node, value: yaml.Node) -> SentenceClaim:
    claim = _readings(document, key, value)
    sentence = starred(claim.word, claim.place)
    if len(sentence.spans) != len(claim.readings):
        words, readings = (
            counted(len(sentence.spans), "starred word"),
            counted(len(claim.readings), "reading"),
        )
        raise mistake(f"this sentence has {words} and {readings}; give one for each", claim.place)
    return SentenceClaim(claim.place, claim.gap, sentence, claim.readings)


def _pronunciation(document: Document, key: yaml.Node, value: yaml.Node) -> PronunciationClaim:
    expected: dict[str | None, str]
    if isinstance(value, yaml.MappingNode):
        expected = {document.text(name): document.text(said) for name, said in document.pairs(value)}
    else:
        expected = {None: document.text(value)}
    gap = expected.pop("gap", "")
    if not expected:
        raise mistake("this word has no pronunciation listed", document.place(key))
    return PronunciationClaim(document.place(key), gap, document.text(key), expected)
