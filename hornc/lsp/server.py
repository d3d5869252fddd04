"""The requests of the Language Server Protocol, each handed to the module that can answer it.

An editor starts `hornc lsp`, and sends for example `textDocument/definition` with a file and a position.
"""

from __future__ import annotations

import asyncio
import gc
import sys
from contextlib import suppress
from pathlib import Path

import attrs
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from hornc.errors import HorncError, Place
from hornc.lsp import hover
from hornc.lsp.buffers import Buffers, file_of, path_of
from hornc.lsp.completion import KEYWORD, completions
from hornc.lsp.diagnostics import Checker
from hornc.lsp.index import CLASS, FEATURE, RULE, VALUE, Mention, Name, NameIndex, mention_at, mentions_in
from hornc.lsp.jobs import specs_of
from hornc.lsp.problems import corrected, whole_line
from hornc.lsp.project import Project, parsed_file, project_of
from hornc.lsp.rename import places_to_rename
from hornc.spec.model import looks_like_spec
from hornc.spec.runner import read_tests
from hornc.syntax.formatter import formatted
from hornc.version import VERSION

_HOVER_WAIT = 3  # Seconds.
# Editors have pictures only for the parts of programs, so each kind of name borrows one.
_PICTURES = {CLASS: "Class", FEATURE: "Property", VALUE: "EnumMember", RULE: "Function", KEYWORD: "Keyword"}

# Whole texts are sent, since pygls would count the lines of a change differently after U+2028 or a form feed.
_server = LanguageServer("hornc", VERSION, types.TextDocumentSyncKind.Full)
_checker = Checker(_server)


def serve() -> None:
    gc.freeze()  # Or collections would go through all the protocol's classes while someone types.
    # pygls closes its stream at the end, and the command line still needs its own.
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:
        _server.start_io(stdout=output)


@attrs.frozen
class _Cursor:
    buffers: Buffers
    project: Project
    index: NameIndex
    path: Path
    offset: int
    mention: Mention | None

    @property
    def name(self) -> Name | None:
        return self.index.meaning(self.mention) if self.mention else None


def _grammar_file(document: types.TextDocumentIdentifier) -> Path | None:
    """The editor may also send tables and specs, so that the server knows when they change."""
    path = path_of(document.uri)
    return path if path and path.suffix == ".horn" else None


def _cursor(document: types.TextDocumentIdentifier, position: types.Position) -> _Cursor | None:
    buffers, path = Buffers.of(_server.workspace), _grammar_file(document)
    if not path or not (project := project_of(path, buffers)):
        return None
    offset = buffers.offset_of(path, position)
    mention = mention_at(project.files[path], offset)
    return _Cursor(buffers, project, NameIndex(project.files.values()), path, offset, mention)


def _changed(uri: str, is_saved: bool) -> None:
    if not (path := path_of(uri)):
        return
    main = None
    if looks_like_spec(path):
        if not is_saved:
            return
        with suppress(HorncError):  # Then it is reported by the grammar that it was last known to test.
            main = read_tests(path).grammar
    elif project := project_of(path, Buffers.of(_server.workspace)):
        main = project.main
    _checker.changed(path, main if main and main.suffix == ".horn" else None, is_saved)


@_server.feature(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(parameters: types.DidOpenTextDocumentParams) -> None:
    if (path := path_of(parameters.text_document.uri)) and not _checker.knows(path):
        _changed(parameters.text_document.uri, is_saved=True)


@_server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
def _edited(parameters: types.DidChangeTextDocumentParams) -> None:
    _changed(parameters.text_document.uri, is_saved=False)


@_server.feature(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(parameters: types.DidSaveTextDocumentParams) -> None:
    _changed(parameters.text_document.uri, is_saved=True)


@_server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(parameters: types.DidCloseTextDocumentParams) -> None:
    _checker.forget_closed()
    if (path := path_of(parameters.text_document.uri)) and not _checker.knows(path):
        _checker.changed(path, None, is_saved=False)  # Its unsaved edits are gone.


@_server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _changed_on_disk(parameters: types.DidChangeWatchedFilesParams) -> None:
    for path in filter(None, (path_of(change.uri) for change in parameters.changes)):
        _checker.changed(path, None, is_saved=True)


@_server.feature(
    types.TEXT_DOCUMENT_CODE_ACTION,
    types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix]),
)
def _quick_fixes(parameters: types.CodeActionParams) -> list[types.CodeAction]:
    uri, fixes = parameters.text_document.uri, []
    for diagnostic in parameters.context.diagnostics:
        if path := path_of(uri):
            buffers, span = Buffers.of(_server.workspace), diagnostic.range
            marked = buffers.text(path)[
                buffers.offset_of(path, span.start) : buffers.offset_of(path, span.end)
            ]
            if replacement := corrected(marked, diagnostic.message):
                edit = types.WorkspaceEdit({uri: [types.TextEdit(span, replacement)]})
                title = f"Change to '{replacement}'"
                fixes.append(
                    types.CodeAction(title, types.CodeActionKind.QuickFix, [diagnostic], True, edit=edit)
                )
    return fixes


@_server.feature(types.TEXT_DOCUMENT_DEFINITION)
def _definition(parameters: types.DefinitionParams) -> list[types.Location]:
    if not (cursor := _cursor(parameters.text_document, parameters.position)):
        return []
    if cursor.name:
        return [cursor.buffers.location_of(m.text.place) for m in cursor.index.declarations[cursor.name]]
    for statement in cursor.project.files[cursor.path].statements:
        if (name := getattr(statement, "path", None)) and 0 <= cursor.offset - name.offset <= len(name.value):
            with suppress(HorncError):
                named = cursor.project.sources.locate(name.value, name.source.path)
                return [cursor.buffers.location_of(Place(str(named), 1, width=0))]
    return []


@_server.feature(types.TEXT_DOCUMENT_REFERENCES)
def _references(parameters: types.ReferenceParams) -> list[types.Location]:
    cursor = _cursor(parameters.text_document, parameters.position)
    if not cursor or not cursor.name:
        return []
    mentions = cursor.index.mentions(cursor.name)
    wanted = (
        mention for mention in mentions if parameters.context.include_declaration or not mention.declaration
    )
    return [cursor.buffers.location_of(mention.text.place) for mention in wanted]


@_server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
def _renamable(parameters: types.PrepareRenameParams) -> types.Range | None:
    cursor = _cursor(parameters.text_document, parameters.position)
    return (
        cursor.buffers.range_of(cursor.mention.text.place)
        if cursor and cursor.mention and cursor.name
        else None
    )


@_server.feature(types.TEXT_DOCUMENT_RENAME)
async def _rename(parameters: types.RenameParams) -> types.WorkspaceEdit | None:
    cursor, new = _cursor(parameters.text_document, parameters.position), parameters.new_name
    if not cursor or not (name := cursor.name):
        return None
    project, buffers, others = cursor.project, cursor.buffers, _checker.places_of_specs()
    try:
        places = await _checker.in_thread(
            lambda: places_to_rename(project, name, new, specs_of(project.main, others), buffers)
        )
    except HorncError as error:
        raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed.value) from None
    changes: dict[str, list[types.TextEdit]] = {}
    for place in places:
        changes.setdefault(buffers.uri_of(file_of(place)), []).append(
            types.TextEdit(buffers.range_of(place), new)
        )
    return types.WorkspaceEdit(changes)


@_server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def _outline(parameters: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
    buffers, path, outline = Buffers.of(_server.workspace), _grammar_file(parameters.text_document), []
    for mention in mentions_in(parsed_file(path, buffers.text(path))) if path else ():
        name, place = mention.meanings[0], mention.text.place
        if mention.declaration and name.kind != VALUE:
            line = buffers.range_of(whole_line(place.file, place.line, place.text))
            picture = types.SymbolKind[_PICTURES.get(name.kind, "Struct")]
            outline.append(types.DocumentSymbol(name.text, picture, line, buffers.range_of(place), name.kind))
    return outline


@_server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["[", "="]))
def _completion(parameters: types.CompletionParams) -> list[types.CompletionItem]:
    if not (cursor := _cursor(parameters.text_document, parameters.position)):
        return []
    return [
        types.CompletionItem(
            name.text, kind=types.CompletionItemKind[_PICTURES.get(name.kind, "Struct")], detail=name.kind
        )
        for name in completions(cursor.index, cursor.buffers.text(cursor.path)[: cursor.offset])
    ]


@_server.feature(types.TEXT_DOCUMENT_HOVER)
async def _hover(parameters: types.HoverParams) -> types.Hover | None:
    cursor = _cursor(parameters.text_document, parameters.position)
    if not cursor or not cursor.mention or not (name := cursor.name):
        return None
    declared = cursor.index.declarations[name][0].text
    parts = [hover.declaration_of(declared, is_whole=name.kind not in (FEATURE, VALUE, RULE))]
    if name.kind == CLASS:
        parts.append(await _checker.in_thread(lambda: hover.members_of(cursor.project, name.text)))
    elif name.kind == RULE:
        await asyncio.wait([words := _checker.words_changed(cursor.project)], timeout=_HOVER_WAIT)
        if not words.done() or words.cancelled():
            parts.append("Looking for words that this rule changes. Point at it again in a moment.")
        elif (found := words.result()) is not None:
            parts.append(hover.table_of(found.get(name.text, ())))
    content = types.MarkupContent(types.MarkupKind.Markdown, "\n\n".join(filter(None, parts)))
    return types.Hover(content, cursor.buffers.range_of(cursor.mention.text.place))


@_server.feature(types.TEXT_DOCUMENT_FORMATTING)
def _formatting(parameters: types.DocumentFormattingParams) -> list[types.TextEdit]:
    buffers, path = Buffers.of(_server.workspace), _grammar_file(parameters.text_document)
    with suppress(HorncError):  # The mistake is marked already, and editors format on every save.
        if path:
            lines = buffers.lines(path)
            aligned = formatted("\n".join(lines), path).split("\n")
            return [
                types.TextEdit(
                    types.Range(types.Position(n, 0), types.Position(n, buffers.codec.client_num_units(old))),
                    new,
                )
                for n, (old, new) in enumerate(zip(lines, aligned, strict=True))
                if old != new
            ]
    return []
