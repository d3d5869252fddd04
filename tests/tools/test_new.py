"""`hornc new`."""

from support import run


def test_a_new_grammar_passes_its_spec_and_is_clean(tmp_path):
    folder = tmp_path / "my" / "grammar"
    assert run("new", folder).status == 0
    assert run("test", folder).out == "16 passed, 0 failed\n"
    assert run("check", folder).out == "Specs exercise 3 of 3 rule lines, 4 of 4 morphs\n0 warnings\n"


def test_nothing_is_overwritten(tmp_path):
    (tmp_path / "verbs.tsv").write_text("mine")
    assert "verbs.tsv already exists" in run("new", tmp_path).err
    assert "cannot write" in run("new", tmp_path / "verbs.tsv").err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("verbs.tsv", "mine")]
