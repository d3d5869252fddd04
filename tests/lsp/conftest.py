"""A real client, which talks to `hornc lsp` over standard input and output, and a small grammar for it."""

import asyncio
import sys

import pytest
from lsprotocol import types
from pygls.lsp.client import LanguageClient

from support import write_grammar

FILES = {
    "main_horn": """\
language xx
symbols a e i b d k l m n r s t
// The vowels.
class Vowel = a e i
class Other = symbols - Vowel
features for verb { tense = past | present; sb = [plr, person = third | first] }
bundle we = [+plr, person=first]
lexicon verbs "verbs.tsv"
word verb = verbs ending
include "endings.horn"
""",
    "endings_horn": """\
slot ending {
  a   "ሀ🙂e\u0301"  [tense=past]  / Other __
  i   "PRS"   [tense=present, sb=[-plr]]
  en  "PRS"   [tense=present, sb=we]
}
rule voice: t -> d / Vowel __ + i
  example at+i => adi
""",
    "verbs_tsv": "root\tgloss\tfeatures\nbat\t[past]\nkel\tgo\t[tense=past]\n",
    "spec_yaml": """\
paradigms:
  - lexeme: bat
    forms:
      "[tense=past]": bata
      "[tense=present]": badi
reject: [past]
""",
}
PATIENCE = 120  # Seconds, so that a fault ends the test instead of hanging it.


class Editor:
    """Texts are found by their words, with `^` for the cursor."""

    def __init__(self):
        self.loop, self.client = asyncio.new_event_loop(), LanguageClient("test", "1")
        self.published, self.texts, self.folder = {}, {}, None

        @self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def note(parameters):
            self.published[parameters.uri] = list(parameters.diagnostics)

        self.wait(self.client.start_io(sys.executable, "-m", "hornc", "lsp"))
        self.ask(types.INITIALIZE, types.InitializeParams(types.ClientCapabilities()))
        self.tell(types.INITIALIZED, types.InitializedParams())

    def wait(self, awaitable):
        return self.loop.run_until_complete(asyncio.wait_for(awaitable, PATIENCE))

    def ask(self, method, parameters):
        async def request():
            return await self.client.protocol.send_request_async(method, parameters)

        return self.wait(request())

    def tell(self, method, parameters):
        async def notify():
            self.client.protocol.notify(method, parameters)

        self.wait(notify())

    def uri(self, name):
        return (self.folder / name).as_uri()

    def document(self, name):
        if name not in self.texts:
            self.texts[name] = (self.folder / name).read_text(encoding="utf-8")
            item = types.TextDocumentItem(self.uri(name), "horn", 1, self.texts[name])
            self.tell(types.TEXT_DOCUMENT_DID_OPEN, types.DidOpenTextDocumentParams(item))
        return types.TextDocumentIdentifier(self.uri(name))

    def edit(self, name, old, new):
        document = types.VersionedTextDocumentIdentifier(2, self.document(name).uri)
        assert old in self.texts[name]
        self.texts[name] = self.texts[name].replace(old, new, 1)
        change = types.TextDocumentContentChangeWholeDocument(self.texts[name])
        self.tell(types.TEXT_DOCUMENT_DID_CHANGE, types.DidChangeTextDocumentParams(document, [change]))

    def save(self, name):
        (self.folder / name).write_bytes(self.texts[name].encode())
        self.tell(types.TEXT_DOCUMENT_DID_SAVE, types.DidSaveTextDocumentParams(self.document(name)))

    def close(self, name):
        self.tell(types.TEXT_DOCUMENT_DID_CLOSE, types.DidCloseTextDocumentParams(self.document(name)))
        del self.texts[name]

    def at(self, name, words):
        document, text = self.document(name), self.texts[name]
        *lines, last = text[: text.index(words.replace("^", "")) + words.index("^")].split("\n")
        return {
            "text_document": document,
            "position": types.Position(len(lines), len(last.encode("utf-16-le")) // 2),
        }

    def diagnostics(self, name, count=1, source="hornc"):
        """Wait until the file has so many from this source."""

        async def arrival():
            while (
                len(found := [d for d in self.published.get(self.uri(name), []) if d.source == source])
                != count
            ):
                await asyncio.sleep(0.01)
            return found

        return self.wait(arrival())

    def split(self, name, span):
        """The text before a range, in it and after it."""
        text = self.texts.get(name) or (self.folder / name).read_text(encoding="utf-8")
        lines = [f"{line}\n".encode("utf-16-le") for line in text.split("\n")]
        start, end = (sum(map(len, lines[: p.line])) + 2 * p.character for p in (span.start, span.end))
        whole = text.encode("utf-16-le")
        return [part.decode("utf-16-le") for part in (whole[:start], whole[start:end], whole[end:])]

    def shown(self, location):
        name = location.uri.rpartition("/")[2]
        return f"{name}:{location.range.start.line + 1} {self.split(name, location.range)[1]}"

    def apply(self, changes):
        for uri, edits in changes.items():
            self.document(name := uri.rpartition("/")[2])
            for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
                before, _, after = self.split(name, edit.range)
                self.edit(name, self.texts[name], before + edit.new_text + after)


@pytest.fixture(scope="session")
def running_editor():
    editor = Editor()
    yield editor
    editor.ask(types.SHUTDOWN, None)
    editor.tell(types.EXIT, None)
    editor.wait(editor.client.stop())
    process = editor.client._server
    errors = editor.wait(process.stderr.read()).decode()
    editor.loop.close()
    assert process.returncode == 0, errors


@pytest.fixture
def editor(running_editor, tmp_path):
    texts = dict(FILES)
    running_editor.folder = write_grammar(tmp_path.resolve() / "my ሰዋስው", texts.pop("main_horn"), **texts)
    yield running_editor
    for name in list(running_editor.texts):
        running_editor.close(name)
