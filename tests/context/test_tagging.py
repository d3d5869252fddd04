"""Training, tagging and choosing readings, as users do."""

import gzip
import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import hornc
from hornc.context.model import read_model

from support import run, write_grammar

FORMAT_1, FORMAT_2 = (Path(__file__).parent / f"format-{version}.model" for version in (1, 2))


def train(folder, *options, name="tagger.model"):
    return run("tagger", "train", folder, folder / "corpus.txt", "-o", folder / name, *options)


@pytest.mark.parametrize("method", ["crf", "bigram", "trigram"])
def test_context_and_morphology_tag_words_that_were_never_seen(untrained, method):
    train(untrained, "--method", method)
    language = hornc.load(untrained)
    assert language.tag(["we", "fish", "."]) == ["R", "V", "P"]
    assert language.tag(["the", "fish", "called", "the", "hens", "."]) == ["D", "N", "V", "D", "N", "P"]
    assert language.tag(["we", "fish"]) == ["R", "V"]  # Though all the corpus's sentences end in P.
    assert language.tag([]) == []
    assert len(language.tag(["", " ", "\0", "a" * 10_000, "\ud800", "7 000"])) == 6


@pytest.mark.parametrize("method", ["crf", "bigram"])
def test_the_analyser_tells_two_unseen_stems_apart(untrained, method):
    nouns, verbs = ["dog", "cat", "bird", "cow"], ["walk", "jump", "bark", "kick"]
    lines = [f"{word}\\N" for word in nouns] + [f"{word}\\V" for word in verbs]
    (untrained / "corpus.txt").write_text("\n".join(lines * 3))
    train(untrained, "--method", method)
    train(untrained, "--method", method, "--no-morphology", name="letters.model")
    language = hornc.load(untrained)
    assert [language.tag([word]) for word in ("goat", "call")] == [["N"], ["V"]]
    assert b"VERB" in gzip.decompress((untrained / "tagger.model").read_bytes())
    assert b"VERB" not in gzip.decompress((untrained / "letters.model").read_bytes())


def test_the_formats(trained):
    assert run("tag", trained, "we fish. the fish.").out == "we\\R fish\\V .\\P\nthe\\D fish\\N .\\P\n"
    assert run("tag", trained, "we fish", "--format=tsv").out == "we\tR\nfish\tV\n\n"
    last = run("tag", trained, "we fish", "--format=jsonl").out.splitlines()[-1]
    assert json.loads(last) == {"word": "fish", "tag": "V", "start": 3, "end": 7, "sentence": 1}


@pytest.mark.parametrize("layout", ["text", "tsv"])
def test_tagged_text_can_be_read_back(trained, layout):
    run("tag", trained, '# we " fish -- \\ the dog.', "--format", layout, "-o", trained / "out.txt")
    assert "100.0%  9 of 9" in run("tagger", "evaluate", trained, trained / "out.txt").out


def test_a_tag_set_may_look_at_the_reading_and_the_next_tag(trained):
    words, language = ["the", "dog", "kicked", "the", "cats", "the", "cow"], hornc.load(trained)
    assert language.tag(words, tagset="long")[1::3] == ["subject", "plural"]
    assert language.tag(words, tagset="long")[-1] == "noun"
    assert language.tag(words, tagset="SHORT") == list("xnvxnxn")


def test_mistakes_in_tag_sets(trained):
    assert "has long, short; did you mean 'long'?" in run("tag", trained, "--tagset", "lung").err
    (trained / "tagsets.tsv").write_text("tag,reading,long\nN,PL,plural\nV,,verb\n")
    assert "'long' has none for D, N, P, R" in run("tag", trained, "--tagset", "long").err
    (trained / "tagsets.tsv").unlink()
    assert "no tagsets.tsv beside it" in run("tag", trained, "--tagset", "long").err


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_reading_is_chosen_in_context(trained, jobs):
    (trained / "in.txt").write_text("we duck. the duck.")

    def printed(*options):
        result = run("analyze", trained, "-i", trained / "in.txt", "--jobs", jobs, *options)
        assert not result.err
        return result.out.splitlines()

    rows = [line.split("\t") for line in printed("--disambiguate", "--format=tsv")]
    assert [row[3] for row in rows] == ["pos", "PART", "VERB", "", "PART", "NOUN", ""]
    assert [line.split("\t")[3] for line in printed("--format=conllu") if "\tduck" in line] == [
        "VERB",
        "NOUN",
    ]
    every, chosen = (json.loads(printed("--format=jsonl", *more)[4]) for more in ([], ["--disambiguate"]))
    assert chosen == every | {"analyses": [a for a in every["analyses"] if a["pos"] == "NOUN"]}


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("", "VERB NOUN"),
        ("NOUN,word:we,,-50", "NOUN NOUN"),
        ("NOUN,!word:we,,50", "VERB VERB"),
        ("VERB root:fish|duck,tag:D slot:small,edge,-50", "VERB VERB"),
        ("VERB root:fish,tag:D,edge,-50", "VERB NOUN"),
        ("VERB,edge,,50", "VERB NOUN"),
        ("VERB,,PART !+plr,50", "NOUN NOUN"),
        ("NOUN,word:we,,-50\nNOUN,,word:the,50", "VERB NOUN"),
    ],
)
def test_a_table_says_what_readings_cost_beside_their_neighbours(trained, row, expected):
    (trained / "context.tsv").write_text(f"reading,previous,next,cost\n{row}\n")
    lines = run("analyze", trained, "we duck the duck", "--disambiguate", "--format=tsv").out.splitlines()
    assert [line.split("\t")[3] for line in lines if line.startswith("duck")] == expected.split()


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("NOUN,rot:dog,,1", "context.tsv:2:6: a word has no 'rot:'; did you mean 'root:'?"),
        ("NOUN,,+plrr,1", "context.tsv:2:7: the grammar has no '+plrr'; did you mean '+plr'?"),
        ("NOUN|VERBB,,,1", "the grammar has no 'VERBB'; did you mean 'VERB'?"),
        ("!slot:numbers,,,1", "the grammar has no 'slot:numbers'; did you mean 'slot:number'?"),
        ("tag:N|Q,,,1", "the model has no 'tag:Q'"),
        ("-plr,,,1", "'-plr' is a default"),
        ("NOUN|,,,1", "'NOUN|' is incomplete"),
        ("!,,,1", "'!' is incomplete"),
        ("NOUN,,,much", "the cost must be a number"),
        ("NOUN,,,nan", "the cost must be a number"),
        ("NOUN,,,", "the cost must be a number"),
    ],
)
def test_mistakes_in_the_table_of_contexts(trained, row, message):
    (trained / "context.tsv").write_text(f"reading,previous,next,cost\n{row}\n")
    result = run("analyze", trained, "we duck", "--disambiguate")
    assert result.status == 1 and message in result.err


def test_a_mistyped_name_in_the_table_of_tag_sets_is_an_error(trained):
    (trained / "tagsets.tsv").write_text("tag,reading,long\nN,PLL,plural\n")
    result = run("tag", trained, "we duck", "--tagset", "long")
    assert result.status == 1 and "tagsets.tsv:2:3: the grammar has no 'PLL'" in result.err


def test_a_grammar_may_borrow_bundled_tables_whose_names_it_lacks(tmp_path):
    folder = write_grammar(tmp_path, "language am\nsymbols a b\nlexicon nouns { ab }\nword noun = nouns")
    assert run("analyze", folder, "ab", "--disambiguate").status == 0


def test_a_token_of_several_words_is_known_by_its_first_and_last(untrained):
    lines = [f"{a} {b}\t{tag}\n" for a in ("the", "we") for b, tag in [("dog", "N"), ("cat", "N")]]
    lines += [f"{a} {b}\tV\n" for a in ("the", "we") for b in ("walk", "jump")]
    (untrained / "corpus.txt").write_text("\n".join(lines * 3))
    train(untrained)
    assert [hornc.load(untrained).tag([word]) for word in ("the goat", "the call")] == [["N"], ["V"]]


def test_one_section_of_a_corpus_does_not_outvote_the_rest(untrained):
    lines = ["the\\D dog\\N"] * 1000
    lines[::100] = ["we\\R fish\\V"] * 10
    lines[1:16] = ["we\\R fish\\N"] * 15
    (untrained / "corpus.txt").write_text("\n".join(lines))
    train(untrained)
    assert hornc.load(untrained).tag(["we", "fish"]) == ["R", "V"]


def test_a_language_without_a_model_says_so(untrained):
    result = run("analyze", untrained, "we duck", "--disambiguate")
    assert result.status == 0 and "no tagger's model, so each word gets its top-ranked reading" in result.err
    assert result.out.splitlines() == run("analyze", untrained, "we duck").out.splitlines()[:4]
    assert "top-ranked" in run("analyze", untrained, "duck", "--format=conllu").err
    with pytest.raises(hornc.HorncError, match="'hornc tagger train' makes one"):
        hornc.load(untrained).tag(["we"])


def test_evaluation_counts_known_and_unknown_words(trained):
    (trained / "gold.txt").write_text("we\\R fish\\V .\\P\nthe\\D hens\\V .\\P\n")
    assert run("tagger", "evaluate", trained, trained / "gold.txt").out.splitlines() == [
        "overall        83.3%  5 of 6",
        "known words   100.0%  4 of 4",
        "unknown words  50.0%  1 of 2",
        "",
        "main confusions",
        "      1  V tagged as N",
    ]


def test_evaluation_names_the_tags_that_the_model_cannot_give(trained):
    (trained / "gold.txt").write_text("we\\PRON fish\\VERB .\\P\n")
    assert "the model never gives PRON, VERB" in run("tagger", "evaluate", trained, trained / "gold.txt").err


def test_each_fold_is_scored_by_a_model_that_has_not_seen_it(untrained):
    (untrained / "gold.txt").write_text("a\\X\na\\X\na\\X b\\Y\n")
    arguments = ("tagger", "evaluate", untrained, untrained / "gold.txt", "--method=bigram", "--folds")
    assert run(*arguments, 3).out.splitlines()[:4] == [
        "fold 1        100.0%  1 of 1",
        "fold 2        100.0%  1 of 1",
        "fold 3         50.0%  1 of 2",
        "mean 83.3%, standard deviation 28.9",
    ]
    assert "3 sentences cannot be cut into 4 folds" in run(*arguments, 4).err
    assert run(*arguments, 1).status == run(*arguments[:-1]).status == 2


def test_training_never_replaces_its_corpus(untrained):
    before = (untrained / "corpus.txt").read_bytes()
    assert train(untrained, name="corpus.txt").status == 2
    assert (untrained / "corpus.txt").read_bytes() == before


def test_training_twice_gives_the_same_bytes(trained):
    train(trained, name="again.model")
    assert (trained / "again.model").read_bytes() == (trained / "tagger.model").read_bytes()


def test_only_training_a_crf_needs_crfsuite(trained, monkeypatch):
    monkeypatch.setitem(sys.modules, "pycrfsuite", None)
    assert "pip install python-crfsuite" in train(trained).err
    assert run("tag", trained, "we fish").out == "we\\R fish\\V\n"


def test_a_language_finds_its_model_in_another_process_and_when_compiled(trained):
    run("compile", trained, "-o", trained / "xx.hornc")
    for source in (trained / "main.horn", trained / "xx.hornc"):
        assert pickle.loads(pickle.dumps(hornc.load(source))).tag(["we", "fish"]) == ["R", "V"]


@pytest.mark.parametrize("words", ["we fish", [1]])
def test_tag_takes_a_list_of_strings(untrained, words):
    with pytest.raises(hornc.HorncError, match="list of strings"):
        hornc.load(untrained).tag(words)


@pytest.mark.parametrize("model", [FORMAT_1, FORMAT_2])
def test_a_model_of_each_format_tags(untrained, model):
    assert hornc.load(untrained).tag(["we", "fish", "the", "fish"], model=model) == ["R", "V", "D", "N"]


def test_the_first_format_is_read_whole():
    stored, model = json.loads(gzip.decompress(FORMAT_1.read_bytes())), read_model(FORMAT_1)
    tables = [model.words, model.readings, model.transitions, model.features]
    assert tables == [stored[name] for name in ("words", "readings", "transitions", "clues")]
    assert model == read_model(FORMAT_2)


@pytest.mark.parametrize(
    "change",
    [
        {"keys": [1]},
        {"sizes": [2]},
        {"tags": [9]},
        {"numbers": [0.5]},
        {"numbers": [[1]]},
        {"numbers": 1},
        {"x": []},
    ],
)
def test_the_columns_of_a_model_are_checked(untrained, change):
    record = json.loads(gzip.decompress(FORMAT_2.read_bytes()))
    record["features"] = {"keys": ["any"], "sizes": [1], "tags": [0], "numbers": [1]} | change
    (untrained / "tagger.model").write_bytes(gzip.compress(json.dumps(record).encode()))
    assert "is damaged" in run("tag", untrained, "we").err


def test_the_features_are_those_of_the_first_format(trained):
    """If they are renamed, the weights in users' models are silently lost. That needs a new format."""
    old, new = read_model(FORMAT_1), read_model(trained / "tagger.model")
    assert old.readings == new.readings
    strong = {feature for feature, row in old.features.items() if max(row.values()) >= 5}
    assert len(strong) > 50 and strong <= set(new.features)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 3}, "upgrade hornc"),
        ({"format": "other"}, "is not a tagger's model"),
        ({"language": "yy"}, "is a model for 'yy', not 'xx'"),
        ({"tags": []}, "is damaged"),
        ({"method": None}, "is damaged"),
        ({"clues": {"any": {"no such tag": 1}}}, "is damaged"),
        ({"clues": {"any": {"N": 1e99}}}, "is damaged"),
        ({"words": {"we": {"R": 0}}}, "is damaged"),
    ],
)
def test_a_model_is_checked(untrained, change, message):
    record = json.loads(gzip.decompress(FORMAT_1.read_bytes())) | change
    (untrained / "tagger.model").write_bytes(gzip.compress(json.dumps(record).encode()))
    result = run("tag", untrained, "we")
    assert result.status == 1 and message in result.err


@pytest.mark.parametrize("size", [0, 5, 300, -1])
def test_a_model_that_is_cut_short_is_refused(untrained, size):
    (untrained / "tagger.model").write_bytes(FORMAT_1.read_bytes()[:size])
    assert "is not a tagger's model, or is damaged" in run("tag", untrained, "we").err


def test_the_benchmark_counts_the_tokens(trained):
    (trained / "in.txt").write_text("we fish. the fish.")
    command = [
        sys.executable,
        Path(__file__).parents[2] / "benchmarks/tagging.py",
        trained,
        trained / "in.txt",
    ]
    assert subprocess.check_output(command, encoding="utf-8").startswith("6 tokens at ")
