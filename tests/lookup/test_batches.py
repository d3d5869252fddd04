"""Looking many words up at once gives what looking each up does, on both extension."""

import os
import sys
import threading

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hornc.io import files
from hornc.io.decoding import Decoder
from hornc.language import engine_of
from hornc.lookup.compiled import SearchTooLong, chosen_walker
from hornc.model.transcriber import PythonTranscriber, transcriber
from hornc.text.reports import Report, Settings

from support import LATIN, both_walkers, write_grammar

GRAMMAR = f"""{LATIN}
features {{ pl; dim; neg }}
lexicon nouns {{ a; ab; aba; abba; b; ba; babab }}
slot negative   {{ ab [+neg]; abab [+neg] }}
slot diminutive {{ bab [+dim]; b [+dim] }}
slot plural     {{ a [+pl]; aab [+pl] }}
word noun = negative? nouns diminutive? plural?
guess nouns: {{a b c}} {{a b c}} {{a b c}} {{a b c}}*
optional rule drop: a -> 0 / b __ + a
"""
WORDS = st.lists(st.text("aabbc", max_size=11) | st.sampled_from(["a\0b", "é", "ab" * 200]), max_size=30)


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    return [*map(engine_of, both_walkers(write_grammar(tmp_path_factory.mktemp("batches"), GRAMMAR)))]


def hits_of_all(engine, words, guess):
    found = {}
    for places, batch in engine.analyser.in_batches(words, guess):
        found.update(zip(places, batch, strict=True))
    return [found[place] for place in range(len(words))]


@given(WORDS, st.booleans())
def test_a_batch_has_the_hits_of_its_words(engines, words, guess):
    expected = [engines[1].analyser.paths(word, guess) for word in words]
    assert [hits_of_all(engine, words, guess) for engine in engines] == [expected, expected]
    assert [engines[0].analyser.paths(word, guess) for word in words] == expected  # From kept beginnings.


def test_words_that_start_alike_keep_their_own_readings(engines):
    words = ["abab", "aba", "ababa", "abab", "ab", "abc", "abbabab"]
    for engine in engines:
        found = hits_of_all(engine, words, False)
        roots = [{engine.views.root_of(path) for path in paths} for paths in found]
        assert roots[4:6] == [{"ab", "a"}, set()] and {"abba", "babab"} <= roots[6] and found[0] == found[3]


@given(WORDS, st.sampled_from(["text", "tsv", "jsonl"]), st.booleans(), st.text("ab", max_size=9))
def test_a_batch_prints_as_its_words_do(engines, words, layout, guess, start):
    words = [start + word for word in words if word]
    reports = [Report(engine, Settings("analyze", layout, guess)) for engine in engines]
    expected = reports[1]._lines(words, list(map(reports[1]._reader.analyses, words)))
    assert [report.words(words) for report in reports] == [expected, expected]


@given(
    st.dictionaries(st.text("abቤ😀", min_size=1, max_size=3), st.text("xቱ😀", max_size=2)), st.text("abcቤ😀")
)
def test_the_transcribers_agree(kernel, table, text):
    assert transcriber(table, "?")(text) == PythonTranscriber(table, "?").convert(text)


def test_a_transcriber_takes_the_longest_key():
    assert transcriber({"a": "1", "abc": "2", "b": ""}, "?")("abcabda") == "21?1"


def test_an_alphabet_may_have_more_symbols_than_a_sieve_has_bits(tmp_path):
    letters = [chr(code) for code in range(0x4E00, 0x4E00 + 140)]
    first, twin, triplet = letters[1::64]
    grammar = f"""
    language xx
    symbols {" ".join(letters)}
    lexicon nouns {{ {triplet}{first}; {first}{twin}; {letters[2]}; {first}{letters[0]} }}
    word noun = nouns
    """
    words = [triplet + first, first + twin, letters[2], twin + first, first + first, letters[66]]
    for language in both_walkers(write_grammar(tmp_path, grammar)):
        assert [len(language.analyze(word)) for word in words] == [1, 1, 1, 0, 0, 0]


def test_a_word_with_too_many_paths_spoils_no_other(tmp_path):
    endless = f"""{LATIN}
    lexicon nouns {{ a; ab; {"a" * 60} }}
    word noun = nouns
    optional rule drop: a -> 0
    """
    for engine in map(engine_of, both_walkers(write_grammar(tmp_path, endless))):
        with pytest.raises(SearchTooLong):
            engine.analyser.paths("a" * 30, False)
        short, long, other = hits_of_all(engine, ["a", "a" * 30, "ab"], False)
        assert long is None and short == engine.analyser.paths("a", False) != []
        assert other == engine.analyser.paths("ab", False) != []


def test_a_feature_may_have_more_values_than_a_word_has_bits(tmp_path):
    """Each value also has a cost, which makes more conditions than the kernel tests at once."""
    values = [f"v{i}" for i in range(600)]
    grammar = f"""{LATIN}
    features {{ kind = {" | ".join(values)} }}
    lexicon nouns {{ b }}
    slot one {{ a [kind=v3|v70]; e [kind=v599]; i [kind=v3|v597] }}
    slot two {{ t [kind=v70|v598|v599] }}
    word noun = nouns one two?
    ranking "costs.tsv"
    """
    costs = "features\tcost\n" + "".join(f"[kind={value}]\t{600 - i}\n" for i, value in enumerate(values))
    for language in both_walkers(write_grammar(tmp_path, grammar, costs_tsv=costs)):
        kinds = {word: [a.features["kind"] for a in language.analyze(word)] for word in ("bat", "bet", "bi")}
        assert kinds == {"bat": ["v70"], "bet": ["v599"], "bi": ["v597", "v3"]}


def test_a_pipe_is_read_whole_without_waiting_for_a_full_chunk():
    reading, writing = os.pipe()
    with open(reading, "rb") as source, open(writing, "wb", buffering=0) as sink:  # noqa: PTH123
        sink.write(b"a " * 100)
        chunks = files.chunks_in(source, Decoder("pipe"), 1 << 20)
        assert next(chunks) == "a " * 100  # It did not wait for more.
        feeder = threading.Thread(target=lambda: (sink.write(b"b " * 200_000), sink.close()))
        feeder.start()
        assert "".join(chunks) == "b " * 200_000
        feeder.join()


def test_a_kernel_left_by_an_older_version_is_not_used(kernel, monkeypatch):
    monkeypatch.delattr(sys.modules["hornc._kernel"], "REVISION")
    assert "out of date" in chosen_walker()[1]
