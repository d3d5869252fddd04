import itertools
import math
import os
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hornc
from hornc.context.corpus import sentences_in
from hornc.context.crf import Crf
from hornc.context.evidence import Evidence
from hornc.context.hmm import Hmm
from hornc.context.model import LARGEST_WEIGHT, TaggerModel
from hornc.context.training import train
from hornc.context.viterbi import best_path
from hornc.language import engine_of

from support import LATIN, load_grammar


@pytest.fixture(scope="module")
def evidence(tmp_path_factory):
    return Evidence(
        engine_of(load_grammar(tmp_path_factory.mktemp("xx"), LATIN + "lexicon n { a }\nword noun = n"))
    )


def test_the_worked_example_of_the_thesis(evidence):
    """Mesfin Getachew (2001), section 2.4.2. Its probabilities are counts out of a million here."""

    def counts(table):
        return {key: {tag: round(share * 1e6) for tag, share in row.items()} for key, row in table.items()}

    lexical = {
        "flies": {"N": 0.025, "V": 0.076},
        "like": {"V": 0.1},
        "a": {"DT": 0.36},
        "flower": {"N": 0.063},
        "(the others)": {"N": 0.912, "V": 0.824, "DT": 0.64, "P": 1},
    }
    contextual = {
        " ": {"DT": 0.71, "N": 0.29},
        "DT ": {"N": 1},
        "N ": {"V": 0.43, "N": 0.13, "P": 0.44},
        "V ": {"N": 0.35, "DT": 0.65},
    }
    model = TaggerModel(
        "xx", "bigram", False, "", ["DT", "N", "P", "V"], counts(lexical), {}, counts(contextual), {}
    )
    tags, score = Hmm(model, evidence).likeliest(["flies", "like", "a", "flower"])
    assert tags == ["N", "V", "DT", "N"]
    # The thesis cuts this short, to 4.5e-6.
    assert math.exp(score) == pytest.approx(0.29 * 0.43 * 0.65 * 1 * 0.025 * 0.1 * 0.36 * 0.063, rel=1e-4)


def test_only_a_trigram_sees_two_tags_back(untrained):
    language, corpus = hornc.load(untrained), sentences_in("a\\A m\\M x\\P\nb\\B m\\M x\\Q\n" * 3, "f")

    def last_tags(method):
        hmm = Hmm(train(engine_of(language), corpus, method), Evidence(engine_of(language)))
        return [hmm.tag([first, "m", "x"])[-1] for first in "ab"]

    assert last_tags("trigram") == ["P", "Q"]
    assert len(set(last_tags("bigram"))) == 1


def numbers(size, limit=9):
    return st.lists(st.integers(-limit, limit), min_size=size, max_size=size)


@given(
    st.lists(numbers(2), max_size=5), st.lists(numbers(2), min_size=9, max_size=9), st.sampled_from([1, 2])
)
def test_viterbi_finds_what_trying_everything_finds(scores, transitions, order):
    def total(path):
        tags = [2, 2, *path]
        return sum(
            scores[i][tag] + transitions[(order - 1) * 3 * tags[i] + tags[i + 1]][tag]
            for i, tag in enumerate(path)
        )

    path, score = best_path([list(enumerate(row)) for row in scores], transitions.__getitem__, 2, order)
    assert score == total(path) == max(map(total, itertools.product([0, 1], repeat=len(scores))))


@given(st.data(), st.sampled_from([5, LARGEST_WEIGHT]), st.text("abc", max_size=4))
def test_the_crf_loses_nothing_by_packing_and_pruning(evidence, data, limit, words):
    def table(keys):
        return {key: dict(zip("XYZ", data.draw(numbers(3, limit)), strict=True)) for key in keys}

    transitions, features = table("XYZ"), table(["w=a", "w=b", "w=c", "-1w=a", "2w=b"])

    def total(tags):
        steps = sum(transitions[before][tag] for before, tag in itertools.pairwise(tags))
        return steps + sum(
            features[f"w={words[i]}"][tag]
            + (i > 0 and words[i - 1] == "a") * features["-1w=a"][tag]
            + (words[i + 2 : i + 3] == "b") * features["2w=b"][tag]
            for i, tag in enumerate(tags)
        )

    model = TaggerModel("xx", "crf", True, "", list("XYZ"), {}, {}, transitions, features)
    tags = Crf(model, evidence).tag(list(words))
    assert total(tags) == max(map(total, itertools.product("XYZ", repeat=len(words))))
    with mock.patch.dict(os.environ, HORNC_PURE_PYTHON="1"):
        assert Crf(model, evidence).tag(list(words)) == tags  # Even where there are ties.


@pytest.mark.parametrize("word", ["", "\n", "a\nw=b", "a\0", "\ud800", "a " * 300])
def test_the_crf_tags_any_string(evidence, word):
    model = TaggerModel("xx", "crf", True, "", ["X", "Y"], {}, {}, {}, {"any": {"Y": 1}})
    assert Crf(model, evidence).tag([word, word]) == ["Y", "Y"]
