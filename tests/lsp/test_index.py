"""The index must find every use of every name, whichever statements a grammar has."""

from hornc.io.sources import find_grammar
from hornc.lsp.buffers import Buffers
from hornc.lsp.index import NameIndex, mentions_in
from hornc.lsp.project import errors_in_source, read_project


def test_a_grammar_is_still_valid_with_all_its_names_changed():
    project = read_project(find_grammar("am"), Buffers({}))
    index, renamed = NameIndex(project.files.values()), {}
    for path, file in project.files.items():
        characters = list(file.source.text)
        for mention in filter(index.meaning, mentions_in(file)):
            characters[mention.text.offset] = "New" + characters[mention.text.offset]
        renamed[path] = "".join(characters)
    assert "word Newverb" in " ".join("".join(renamed.values()).split())
    assert errors_in_source(read_project(project.main, Buffers(renamed))) == []
