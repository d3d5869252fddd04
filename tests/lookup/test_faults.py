"""Faults at the edges of lookup and of the cache."""

import pickle

from hornc.lookup.compiled import SearchTooLong

from support import LATIN, load_grammar, run, write_grammar


def test_giving_up_survives_pickling():
    error = SearchTooLong("aaa")
    assert str(pickle.loads(pickle.dumps(error))) == str(error) and str(error).count("gave up") == 1


def test_very_many_outputs_are_told_apart(tmp_path, kernel):
    language = load_grammar(
        tmp_path, f"{LATIN}lexicon n {{ {'a' * 16} }}\nword w = n\noptional rule r: a -> e"
    )
    assert len(set(language.generate("a" * 16))) == 2**16


def test_a_cache_that_cannot_be_written_is_reported_once(tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("HORNC_CACHE_DIR", str(tmp_path / "file" / "cache"))
    result = run("analyze", write_grammar(tmp_path / "g", LATIN + "lexicon n { a }\nword w = n"), "a")
    assert result.out.startswith("a\n  a ") and result.err.count("cannot write to the cache") == 1
