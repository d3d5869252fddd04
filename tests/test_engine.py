"""A `Language` in threads, in other processes and on a Dask cluster."""

import gc
import multiprocessing
import pickle
import sys
import weakref
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

import hornc
from hornc.language import engine_of
from hornc.loading import draft_of

from support import LATIN, write_grammar

GRAMMAR = f"""{LATIN}features {{ plr }}
lexicon n "n.tsv"
guess n
slot pl {{ s "PL" [+plr] }}
word noun = n pl?
"""


@pytest.fixture
def folder(tmp_path):
    return write_grammar(tmp_path / "g", GRAMMAR, n_tsv="root\nkat\ndog\n")


def test_threads_get_the_same_results(folder, walker):
    def work(language):
        text = " ".join(f"kats {a}{b}s" for a in "bdfgk" for b in "aeiou")
        readings = [a.to_dict() for token in language.analyze_text(text) for a in token.analyses]
        return readings, language.generate("dog", "[+plr]"), language.pronounce("kats")

    expected, interval = work(hornc.load(folder)), sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(work, [hornc.load(folder)] * 16)) == [expected] * 16
    finally:
        sys.setswitchinterval(interval)


def test_a_pickle_is_a_handle_that_is_loaded_once(folder, tmp_path, monkeypatch):
    (tmp_path / "more.tsv").write_text("root\nhen\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    data = pickle.dumps(hornc.load("g", lexicons=["more.tsv"]))
    monkeypatch.chdir(folder)
    assert len(data) < 1000 and pickle.loads(data) is pickle.loads(data)
    assert pickle.loads(data).generate("hen", "[+plr]") == ["hens"]


def test_a_grammar_that_changed_since_is_refused(folder):
    data = pickle.dumps(hornc.load(folder))
    (folder / "n.tsv").write_text("root\nhen\n", encoding="utf-8")
    with pytest.raises(hornc.HorncError, match="not the same here"):
        pickle.loads(data)


def test_a_language_that_no_file_holds_is_pickled_whole(folder):
    draft = draft_of(folder)
    assert pickle.loads(pickle.dumps(draft.language(draft.lexicons))).generate("kat", "[+plr]") == ["kats"]


def test_analyses_come_back_from_a_fresh_process(folder):
    language = hornc.load(folder)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert [readings[0].lemma for readings in pool.map(language.analyze, ["kats", "dog"])] == [
            "kat",
            "dog",
        ]


def test_dask_on_a_corpus_of_many_files(folder, tmp_path):
    bag = pytest.importorskip("dask.bag")
    distributed = pytest.importorskip("distributed")
    for number in range(6):
        (tmp_path / f"{number}.txt").write_text("kats, kat dogs.\n" * number, encoding="utf-8")

    def lemmas(path, language):
        return [token.analyses[0].lemma for token in language.analyze_text(path) if token.analyses]

    settings = {
        "n_workers": 2,
        "threads_per_worker": 2,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with distributed.LocalCluster(**settings) as cluster, distributed.Client(cluster):
        paths = bag.from_sequence(sorted(tmp_path.glob("*.txt")))
        assert dict(paths.map(lemmas, hornc.load(folder)).flatten().frequencies()) == {"kat": 30, "dog": 15}


def test_a_grammar_whose_tags_changed_since_is_refused(folder):
    data = pickle.dumps(hornc.load(folder))
    with (folder / "main.horn").open("a", encoding="utf-8") as file:
        file.write("\nunimorph [+plr] PL\n")
    with pytest.raises(hornc.HorncError, match="not the same here"):
        pickle.loads(data)


def test_a_dropped_language_leaves_memory_without_the_collector(collector_off):
    language, text = hornc.load("am"), "አቶ ዞርቢት 25 ቤቶችን ምክኒያት ሰበሩ።"
    readings = [token.analyses for token in language.analyze_text(text, disambiguate=True)]
    assert readings[1][0].to_dict()["guessed"] and readings[3][0].standard
    assert language.generate("ሰበረ", "[pp=ke]") and language.tag(text.split(), tagset="ud")
    for call in (
        language.terms,
        language.normalize,
        language.verbalize,
        language.pronounce,
        language.romanize,
    ):
        assert call(text)
    grammar, kept = weakref.ref(engine_of(language).grammar), readings[3][0]
    del language, readings, call
    assert pickle.loads(pickle.dumps(kept.features)) == kept.features and kept.lemma == "ቤት"
    del kept
    assert grammar() is None


@pytest.fixture
def collector_off():
    gc.disable()
    yield
    gc.enable()
