"""`hornc paradigm`."""

import pytest

from support import run


def test_a_table_is_over_the_first_features_and_has_only_rows_with_forms(shop):
    result = run("paradigm", "good", "kft")
    assert result.out.splitlines() == [
        "        tm=prf   tm=imf",
        "sb=he   kefete   yikeft",
        "sb=she  kefetec  tikeft",
        "sb=you  kefetki  tikefc",
    ]
    assert result.err == "--rows and --columns can also take neg\n"


def test_csv_has_no_cell_that_a_spreadsheet_would_run(shop):
    result = run("paradigm", "good", "nwr", "[sb=she]", "--rows", "neg", "--columns", "tm", "--format", "csv")
    assert result.out.splitlines() == ["\ufeff,[tm=imf]", "[-neg],tinewr", "[+neg],antinewr"]


def test_a_spec_for_review_passes_and_says_that_it_is_unreviewed(shop):
    spec = run("paradigm", "good", "brd", "[+neg]", "--rows", "sb,tm", "--format", "spec").out
    assert "source: generated, not reviewed" in spec
    assert '"[sb=you,tm=imf]": antiberj' in spec
    (shop.root / "good" / "cold.yaml").write_text(spec, encoding="utf-8")
    assert run("test", "good/cold.yaml").out == "6 passed, 0 failed\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("kfd",), "'kfd' is neither a root nor a lemma"),
        (("kft", "--rows", "negg"), "unknown feature 'negg'; did you mean 'neg'?"),
        (("kft", "--rows", "tm", "--columns", "tm"), "'tm' cannot head both"),
    ],
)
def test_mistakes_are_named(shop, arguments, message):
    result = run("paradigm", "good", *arguments)
    assert (result.status, result.out) == (1, "")
    assert message in result.err


def test_the_name_of_the_output_gives_the_format(shop):
    run("paradigm", "good", "kft", "-o", "open.csv")
    assert "kefete,yikeft" in (shop.root / "open.csv").read_text(encoding="utf-8")
    run("paradigm", "good", "kft", "-o", "good/open.yaml")
    assert run("test", "good/open.yaml").out == "6 passed, 0 failed\n"


@pytest.mark.parametrize(("typed", "hint"), [("yikeft", "it is a form of kefete"), ("kfft", "mean 'kft'?")])
def test_an_unlisted_lexeme_gets_a_hint(shop, typed, hint):
    assert hint in run("paradigm", "good", typed).err
