"""Remembered lines come back in the text's order, however far ahead the requests run."""

from unittest import mock

from hypothesis import given
from hypothesis import strategies as st

from hornc.extension import usable_kernel
from hornc.text import token_cache

RUNS = st.lists(st.sampled_from(["a", "b", "ab", "a,", ",", "a,b", ",,", "1"]), max_size=6)


def words_in(run):
    return run.replace(",", " , ").split() if run != ",," else [run]


@given(st.lists(RUNS, max_size=8), st.integers(0, 3), st.sampled_from([0, 500, 10**6]))
def test_each_run_gets_the_lines_of_its_words(texts, ahead, room):
    remembered, waiting, printed, asked = token_cache.TokenCache(words_in), [], b"", []
    with mock.patch.object(token_cache, "_GENERATION_BYTES", room):
        for runs in [*texts, *[[]] * ahead]:
            waiting.append(remembered.request(" ".join(runs)))
            if len(waiting) > ahead:
                new, answer = waiting.pop(0)
                asked += new
                printed += b"".join(answer([f"<{word}>".encode() for word in new]))
    words = [word for runs in texts for run in runs for word in words_in(run)]
    assert printed.decode() == "".join(f"<{word}>" for word in words)
    if room == 10**6:
        assert sorted(asked) == sorted(set(words))


@given(st.lists(st.text("ab\0ቤ😀 \n\x1c\x85\u2028\u200b", max_size=20), max_size=5))
def test_the_kernel_numbers_runs_as_python_does(kernel, texts):
    quick, reference = usable_kernel()[0].TokenNumbering(), token_cache.PythonNumbering()
    assert [*map(quick.number, texts)] == [*map(reference.number, texts)]
