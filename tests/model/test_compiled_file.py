"""The compiled file: what it promises, and what happens when it is damaged."""

import contextlib
import os
import struct
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hornc
from hornc.lookup.compiled import CompiledGrammar
from hornc.model import container

from support import run

FIXTURES = Path(__file__).parent / "formats"
CURRENT = FIXTURES / f"format-{container.FORMAT_VERSION}.hornc"


@pytest.mark.parametrize("version", range(1, container.FORMAT_VERSION + 1))
def test_every_format_still_opens_whole(walker, version):
    language = hornc.load(FIXTURES / f"format-{version}.hornc")
    (analysis,) = language.analyze("ሠረረች")
    assert (analysis.lemma, analysis.root, analysis.gloss, analysis.unimorph) == (
        "ሠረረ",
        "srr",
        "mount",
        "V;FEM",
    )
    assert [str(segment) for segment in analysis.segments] == ["{srr+1e2_e3}", "ec"]
    assert language.generate("ሠረረ", "V;FEM") == ["ሠረረች"]
    assert language.generate("cr", "[+fem]") == ["ቸረች"]
    assert language.pronounce("ሰረረ", notation="ipa") == ["sərːərə"]
    assert language.analyze("ረሰሰ")[0].guessed
    assert run("test", FIXTURES / f"format-{version}.hornc").out == "1 passed, 0 failed\n"


def test_compiling_gives_the_same_bytes_in_any_process_and_place(tmp_path):
    for seed in "12":
        folder = tmp_path / seed
        folder.mkdir()
        for source in (FIXTURES / "grammar").iterdir():
            (folder / source.name).write_bytes(source.read_bytes())
        command = [
            sys.executable,
            "-m",
            "hornc",
            "compile",
            folder,
            "--no-cache",
            "-o",
            tmp_path / f"{seed}.hornc",
        ]
        subprocess.run(command, check=True, env=os.environ | {"PYTHONHASHSEED": seed})
    assert (tmp_path / "1.hornc").read_bytes() == (tmp_path / "2.hornc").read_bytes()


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda data: b"", "header is missing"),
        (lambda data: data[:-1], "length is wrong"),
        (lambda data: data.replace(b"\r\n", b"\n"), "header is missing"),
        (lambda data: data[:-9] + bytes([data[-9] ^ 1]) + data[-8:], "checksum is wrong"),
        (lambda data: data[:20] + b"?" + data[21:], "directory is unreadable"),
        (lambda data: data[:8] + struct.pack("<I", 99) + data[12:], "upgrade hornc"),
        (lambda data: container.pack({"description": b"[]"}), "is damaged"),
    ],
)
def test_a_damaged_file_is_refused(tmp_path, damage, message):
    (tmp_path / "x.hornc").write_bytes(damage(CURRENT.read_bytes()))
    with pytest.raises(hornc.HorncError, match=message):
        hornc.load(tmp_path / "x.hornc")


@settings(max_examples=400)
@given(data=st.data())
def test_the_kernel_never_reads_outside_its_tables(kernel, data):
    """Even in a file whose checksum is right. A failure here would crash the process."""
    sections = container.read(CURRENT)
    name = data.draw(st.sampled_from(sorted(name for name in sections if "." in name and sections[name])))
    table = bytearray(sections[name])
    position = data.draw(st.integers(0, len(table) - 1))
    table[position : position + data.draw(st.sampled_from([1, 1, 1, 5]))] = data.draw(
        st.binary(min_size=1, max_size=1)
    )
    with contextlib.suppress(hornc.HorncError):
        grammar = CompiledGrammar(sections | {name: bytes(table)}, "fixture")
        for side, guess in ((0, False), (0, True), (1, False)):
            tape = grammar.orthography.read("ሠረረች") if side == 0 else b"\x06\x07\x07\x03"
            paths = grammar.walk(side, tape, 0, grammar.space.pack(grammar.space.top), guess, 0xFFFFFFFF, 9)
            assert paths is None or len(paths) <= 9
            tapes = [tape[:2], tape, tape[:3] + tape]
            assert (
                grammar.walk_all(side, tapes, 0, grammar.space.pack(grammar.space.top), guess, 0xFFFFFFFF, 9)[
                    1
                ]
                == paths
            )
