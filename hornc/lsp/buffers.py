"""The texts that the editor has open, and how its positions correspond to the compiler's.

The compiler counts the characters of NFC text. An editor counts UTF-16 units of the text as it was typed:

>>> path = Path("en.horn").resolve()
>>> Buffers({path: "🙂 e\\u0301 x"}).range_of(Place("en.horn", 1, 5))
0:6-0:7
"""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_right
from pathlib import Path

import attrs
from lsprotocol import types
from pygls.uris import to_fs_path
from pygls.workspace import PositionCodec, Workspace

from hornc.errors import HorncError, Place
from hornc.io import files
from hornc.io.decoding import Decoder
from hornc.io.sources import Sources


def path_of(uri: str) -> Path | None:
    """None for a text that is not a file, such as one that was never saved."""
    name = to_fs_path(uri)
    return Path(name).resolve() if name else None


def file_of(place: Place) -> Path:
    return Path(place.file).resolve()


def _normalised(text: str) -> str:
    return unicodedata.normalize("NFC", text.removeprefix("\ufeff"))


@attrs.frozen(eq=False)
class Buffers:
    """The open texts at one moment. Any other file is read from the disk, once."""

    texts: dict[Path, str]
    uris: dict[Path, str] = attrs.Factory(dict)  # As the editor spells them.
    codec: PositionCodec = attrs.Factory(PositionCodec)
    _lines: dict[Path, list[str]] = attrs.field(init=False, factory=dict)

    @classmethod
    def of(cls, workspace: Workspace) -> Buffers:
        uris = {path: text.uri for text in workspace.text_documents.values() if (path := path_of(text.uri))}
        texts = {path: workspace.get_text_document(uri).source for path, uri in uris.items()}
        return cls(texts, uris, workspace.position_codec)

    def uri_of(self, path: Path) -> str:
        return self.uris.get(path) or path.as_uri()

    def lines(self, path: Path) -> list[str]:
        """As they were typed."""
        if path not in self._lines:
            text = self.texts.get(path)
            if text is None:
                text = Decoder(files.display_name(path)).decode(files.read_bytes(path), final=True)
            self._lines[path] = re.split(r"\r\n|\r|\n", text)
        return self._lines[path]

    def text(self, path: Path) -> str:
        """As the compiler would read it if it were saved."""
        return _normalised("\n".join(self.lines(path.resolve())))

    def offset_of(self, path: Path, position: types.Position) -> int:
        lines = self.lines(path)
        line = "".join(lines[position.line : position.line + 1])
        typed = line[
            : self.codec.position_from_client_units([line + "\n"], attrs.evolve(position, line=0)).character
        ]
        return len(_normalised("\n".join([*lines[: position.line], typed])))

    def range_of(self, place: Place) -> types.Range:
        try:
            line = "".join(self.lines(file_of(place))[place.line - 1 : place.line])
        except HorncError:  # The problem may be just that the file cannot be read.
            line = ""

        def position(column: int) -> types.Position:
            end = bisect_right(range(len(line) + 1), column, key=lambda n: len(_normalised(line[:n]))) - 1
            return types.Position(place.line - 1, self.codec.client_num_units(line[:end]))

        return types.Range(position(place.column - 1), position(place.column - 1 + place.width))

    def location_of(self, place: Place) -> types.Location:
        return types.Location(self.uri_of(file_of(place)), self.range_of(place))


class BufferedSources(Sources):
    """A grammar's files, with the edits that are not saved yet."""

    def __init__(self, main: Path, buffers: Buffers) -> None:
        super().__init__(main)
        self._buffers = buffers

    def text(self, path: Path) -> str:
        if self.key(path) not in self.texts:
            self.texts[self.key(path)] = self._buffers.text(path)
        return super().text(path)
