"""`hornc export`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from hornc.cli.options import Commands, add_command, add_language, add_lexicons, feature_names, language_of
from hornc.cli.streams import add_output, as_typed
from hornc.engine import Engine
from hornc.errors import HorncError, counted
from hornc.features.space import REPEATS
from hornc.io import files
from hornc.io.terminal import Progress, progress_bar
from hornc.language import engine_of
from hornc.loading import no_garbage_collection


def add_commands(commands: Commands) -> None:
    parser = add_command(
        commands,
        "export",
        _run,
        "write an analyser or a generator for foma and HFST, or inflection tables for UniMorph",
        """hornc export am --format att -o am.att
        hornc export om --format att-generator -o om-generator.att
        hornc export om --format unimorph deemuu mana""",
    )
    add_language(parser)
    add_lexicons(parser)
    parser.add_argument(
        "lexemes",
        metavar="LEXEME",
        nargs="*",
        default=[],
        type=as_typed,
        help="for unimorph, only the tables of these roots or lemmas",
    )
    parser.add_argument(
        "--format",
        choices=("att", "att-generator", "unimorph"),
        default="att",
        help="what to print (default: att, the analyser)",
    )
    parser.add_argument(
        "--vary",
        metavar="NAMES",
        type=feature_names,
        default=[],
        help="for unimorph, the features to vary, such as tm,sb,neg",
    )
    add_output(parser)


def _run(options: argparse.Namespace) -> int:
    if options.lexemes and options.format != "unimorph":
        options.usage_error("only --format unimorph takes lexemes; the name of the output goes after -o")
    if options.vary and options.format != "unimorph":
        options.usage_error("only --format unimorph takes --vary")
    engine, notes = engine_of(language_of(options)), list[str]()
    if options.output:
        _check_replaceable(options.output)
    with progress_bar("Exporting") as progress:
        if options.format != "unimorph":
            _write(_att(engine, options.format == "att-generator", progress, notes), options.output)
        else:
            _write(_unimorph(engine, options, progress, notes), options.output)
    for note in notes:
        print(note, file=sys.stderr)
    return 0


def _att(engine: Engine, generates: bool, progress: Progress, notes: list[str]) -> Iterator[str]:
    from hornc.export.att import Transducer

    with no_garbage_collection():
        transducer = Transducer(engine.grammar, progress, generates)
        yield from transducer.lines()
    notes += transducer.notes()


def _unimorph(
    engine: Engine, options: argparse.Namespace, progress: Progress, notes: list[str]
) -> Iterator[str]:
    from hornc.export.unimorph import UnimorphTables
    from hornc.tools.paradigm import LOOP_NOTE

    tables = UnimorphTables(engine, options.vary)
    subjects, formless = tables.bases(options.lexemes), 0
    for done, subject in enumerate(subjects):
        progress("tables", done / len(subjects))
        text = tables.text(subject)
        formless += not text
        yield text
    for word_class, names in tables.unvaried.items():
        notes.append(f"not varied in {word_class}: {', '.join(sorted(names))}; --vary chooses the features")
    if REPEATS in engine.grammar.space.fields:
        notes.append(LOOP_NOTE)
    if tables.untagged:
        notes.append(f"not exported: {counted(tables.untagged, 'form')} that no 'unimorph' row gives a tag")
    if formless:
        notes.append(f"not exported: {counted(formless, 'lexeme')} with no tagged form outside compounds")


def _write(texts: Iterable[str], output: Path | None) -> None:
    if output is None:
        sys.stdout.writelines(texts)
    else:
        with files.replacing(output) as stream:
            stream.writelines(map(str.encode, texts))


def _check_replaceable(output: Path) -> None:
    """A slip of the hand must not overwrite a grammar or a lexicon. An export has tabs, and no heading."""
    with files.reporting("write", output):
        if not output.is_file():
            return
        with output.open("rb") as stream:
            line = stream.readline(1000)
    cells = line.split(b"\t")
    is_att = len(cells) == 4 and cells[0] == b"0"
    is_table = len(cells) == 3 and cells[2] == cells[2].upper() and b"root" not in line.lower().split()
    if line and not is_att and not is_table:
        raise HorncError(f"{output} exists and is not an export; choose another name, or delete it first")
