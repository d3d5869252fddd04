"""`hornc.hm5`, and the codes and options that `hornc.hm` shares with later versions of HornMorpho."""

import pytest

import hornc
from hornc import hm, hm5


def test_a_reading_has_the_keys_of_version_5():
    first = hm5.anal("a", "ለቤቶቻችን", mwe=False)[0]
    assert (first["token"], first["pos"], first["lemma"]) == ("ለቤቶቻችን", "N", "ቤት")
    assert (first["seg"], first["nsegs"], "root" in first) == ("ለ-<ቤት>ኦች-ኣችን", 4, False)
    assert hm5.analyze("amh", "ነው")[0]["pos"] == "COP"


@pytest.mark.parametrize(
    ("code", "word", "root"),
    [("a", "ፈለገ", "ፍልግ:B"), ("am", "ባረከ", "ብርክ:C"), ("t", "ሰበረ", "ስብር:A"), ("o", "sirbiti", "sirb")],
)
def test_a_verb_has_its_root_and_class(code, word, root):
    assert root in [reading.get("root") for reading in hm5.anal(code, word)]


def test_gemination_and_guessing_are_off_unless_asked_for():
    first = hm5.anal("a", "ሰበረች", degem=False)[0]
    assert (first["lemma"], first["seg"]) == ("ሰ/በረ", "<ሰ/በር>ኧ/ች")
    assert not hm5.anal("a", "ዞርቢቶች") and hm5.anal("a", "ዞርቢቶች", guess=True)


def test_a_corpus_is_written_a_word_a_line(tmp_path, capsys):
    source = tmp_path / "in.txt"
    source.write_text("ልጆች zz።\n\n", encoding="utf-16")
    corpus = hm5.anal_corpus("a", path=source)
    assert (
        corpus.sentences
        == hm5.anal_corpus("a", data=["ልጆች zz።"]).sentences
        == [hm5.anal_sentence("a", "ልጆች zz።")]
    )
    corpus.write()
    corpus.write(path=tmp_path / "out.txt", attribs=["lemma"])
    assert capsys.readouterr().out == "ልጆች zz።\nልጆች\tN\tPL\tልጅ\nzz\tUNK\t\t\n።\tPUNCT\t\t\n\n"
    assert (tmp_path / "out.txt").read_text(encoding="utf-8") == "ልጆች zz።\nልጆች\tልጅ\nzz\t\n።\t\n\n"
    with pytest.raises(hornc.HorncError, match="which is being read"):
        corpus.write(path=source)


@pytest.mark.parametrize(
    "call", [lambda: hm5.download("q"), lambda: hm5.anal_corpus("a"), lambda: hm5.anal_corpus("a", data="ቤት")]
)
def test_bad_calls_are_refused(call):
    with pytest.raises(hornc.HorncError):
        call()


def test_version_3_takes_three_letter_codes_and_raw_files(tmp_path):
    source, target = tmp_path / "in.txt", tmp_path / "out.txt"
    source.write_text("mana zorbitoota", encoding="utf-8")
    hm.anal_file("orm", source, target, raw=False)
    assert target.read_text(encoding="utf-8").startswith("word: mana\n")
    hm.anal_file("orm", source, target, raw=True, guess=False, nbest=1)
    ((root, features),) = hm.anal("om", "mana", raw=True, nbest=1)
    assert target.read_text(encoding="utf-8") == f"mana\t{root}\t{features}\nzorbitoota\n"
