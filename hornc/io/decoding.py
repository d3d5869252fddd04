"""From bytes to text, however a file was saved. Notepad's "Unicode" is UTF-16 with a byte-order mark:

>>> Decoder("words.txt").decode("ልጅ\\r\\n".encode("utf-16"), final=True)
'ልጅ\\n'
"""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable

from hornc.errors import HorncError, Place, mistake

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = {
    b"%PDF": "a PDF file",
    b"PK\x03\x04": "a Word, Excel or zip file",
    b"\xd0\xcf\x11\xe0": "an old Word or Excel file",
    b"{\\rtf": "a rich text (RTF) file",
    b"\x1f\x8b": "a gzip file",
}
_WINDOWS = "windows-1252"
# Other bytes are quotes, dashes and spaces that all the Windows code pages for Latin letters share.
_AMBIGUOUS = re.compile(rb"[^\x00-\x7f\x85\x91-\x97\xa0\xab\xb4\xbb]")
_UTF8_LETTER = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")


class Decoder:
    """Decodes a file piece by piece, and makes every line end `\\n` unless it is told to keep them.

    A byte-order mark decides the encoding, then `encoding`. Failing both it is UTF-8, unless the file
    can only be from Windows. If that leaves a letter in doubt, `note` is told, or else it is an error.
    """

    def __init__(
        self,
        name: str,
        encoding: str | None = None,
        note: Callable[[str], None] | None = None,
        keeps_line_ends: bool = False,
    ) -> None:
        self.name, self.encoding, self.mark = name, checked_encoding(encoding or "utf-8"), b""
        self._note, self._is_declared = note, encoding is not None
        self._decoder: codecs.IncrementalDecoder | None = None
        self._line_ends = io.IncrementalNewlineDecoder(None, translate=not keeps_line_ends)
        self._held, self._lines, self._is_ascii = b"", 0, True

    def decode(self, data: bytes, final: bool) -> str:
        if self._decoder is None:
            data = self._held = self._held + data
            if not final and any(sign.startswith(data) for sign in (*BYTE_ORDER_MARKS, *_NOT_TEXT)):
                return ""
            self._decoder = self._start(data)
            data = data[len(self.mark) :]
        if self.encoding == _WINDOWS and not self._is_declared:
            self._check_guess(data)
        try:
            text = self._line_ends.decode(self._decoder.decode(data, final), final)
        except UnicodeDecodeError as error:
            could_be_windows = self.encoding == "utf-8" and self._is_ascii and not self._is_declared
            if not could_be_windows or _UTF8_LETTER.search(error.object):
                problem = f"this line is not valid {self.encoding.upper()}"
                raise self._refusal(problem, error.object, error.start) from None
            self.encoding, self._decoder = _WINDOWS, codecs.getincrementaldecoder(_WINDOWS)()
            return self.decode(error.object, final)
        except UnicodeError as error:
            raise HorncError(f"{self.name} is not valid {self.encoding.upper()}: {error}") from None
        self._lines += text.count("\n")
        self._is_ascii = self._is_ascii and text.isascii()
        return text

    def _start(self, data: bytes) -> codecs.IncrementalDecoder:
        for signature, kind in _NOT_TEXT.items():
            if data.startswith(signature):
                raise HorncError(f"{self.name} is {kind}, not plain text; save it as UTF-8 text")
        self.mark = next((mark for mark in BYTE_ORDER_MARKS if data.startswith(mark)), b"")
        if self.mark:
            self.encoding, self._is_declared = BYTE_ORDER_MARKS[self.mark], True
        elif b"\0" in data[:1024] and not self._is_declared:
            problem = f"{self.name} is not plain text, or is UTF-16 with no byte-order mark"
            raise HorncError(f"{problem}; {self._remedy('utf-16-le')}")
        return codecs.getincrementaldecoder(self.encoding)()

    def _check_guess(self, data: bytes) -> None:
        if doubtful := _AMBIGUOUS.search(data):
            letter = doubtful.group().decode(_WINDOWS, "ignore")
            if self._note is None or not letter or _UTF8_LETTER.search(data):
                problem = "this line is not valid UTF-8, and its code page cannot be told"
                raise self._refusal(problem, data, doubtful.start())
            self._note(
                f"{self.name}:{self._line_of(data, doubtful.start())}: this is not UTF-8, so it is read as "
                f"Windows-1252, which has '{letter}' here; if that is wrong, give --encoding"
            )
            self._is_declared = True

    def _line_of(self, data: bytes, offset: int) -> int:
        return self._lines + data[:offset].decode(self.encoding, "ignore").count("\n") + 1

    def _refusal(self, problem: str, data: bytes, offset: int) -> HorncError:
        message = f"{problem} (byte 0x{data[offset]:02X}); {self._remedy(_WINDOWS)}"
        return mistake(message, Place(self.name, self._line_of(data, offset)))

    def _remedy(self, likely: str) -> str:
        option = f", or name its encoding, as in --encoding {likely}" if self._note else ""
        return f"save the file as UTF-8{option}. {_how_to_save(self.name)}"


def _how_to_save(name: str) -> str:
    steps = "In Notepad, choose File > Save as, and set Encoding to UTF-8"
    kind = {".csv": "CSV UTF-8", ".tsv": "Unicode Text"}.get(name[-4:].lower())
    return f"{steps}; in Excel, save it as the type '{kind}', under the same name" if kind else steps


def checked_encoding(name: str) -> str:
    try:
        "a".encode(name)  # Unlike codecs.lookup, this refuses codecs that are not for text.
    except (LookupError, ValueError):
        raise HorncError(f"there is no encoding '{name}'; try utf-8, utf-16-le or {_WINDOWS}") from None
    return name
