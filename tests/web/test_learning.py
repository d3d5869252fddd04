"""What the API tells a learner: the likeliest reading, what may have been meant, and where a word belongs."""

import pytest

from support import run


@pytest.fixture(scope="module")
def amharic(client_for):
    client, _ = client_for("am")
    return lambda question, **parameters: client.post(f"/api/am/{question}", json=parameters).json


def words(offers):
    return [offer["word"] for offer in offers]


def test_a_token_says_what_its_gloss_leaves_out(amharic):
    (token,) = amharic("text", text="አልፈለጉትም")["tokens"]
    assert [label["value"] for label in token["labels"]] == ["they", "negative", "him, it"]


def test_the_sentence_chooses_the_reading(amharic):
    chosen = [amharic("text", text=text)["tokens"][-2] for text in ("ብዙ ሰዎች አሉ።", "እንሂድ አሉ።")]
    analyses = amharic("word", word="አሉ")["analyses"]
    assert [analyses[token["reading"]]["gloss"] for token in chosen] == [token["gloss"] for token in chosen]
    assert ["say" in token["gloss"] for token in chosen] == [False, True]


def test_guesses_say_what_kind_they_are(amharic):
    tokens = amharic("text", text="ምክንያት ምክኒያት ቫለንቲኖቭ።")["tokens"]
    assert [token["origin"] for token in tokens] == ["lexicon", "correction", "name", None]


def test_only_an_unlisted_word_is_corrected(amharic):
    assert words(amharic("word", word="ምክኒያት")["suggestions"])[0] == "ምክንያት"
    assert amharic("word", word="ምክንያት")["suggestions"] == []


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Selam", "ሰላም"),
        ("endet", "እንዴት"),
        ("Addis", "አዲስ"),
        ("timhirt", "ትምህርት"),
        ("ishi", "እሺ"),
        ("Tena", "ጤና"),
    ],
)
def test_casual_latin_typing(amharic, typed, meant):
    (token,) = amharic("text", text=typed)["tokens"]
    assert token["word"] == words(token["suggestions"])[0] == meant
    assert meant in [lexeme["lemma"] for lexeme in amharic("search", query=typed)["lexemes"]]


def test_a_word_is_read_letter_for_letter_and_the_likelier_one_is_offered(amharic):
    answer = amharic("word", word="Selam")
    assert (answer["word"], words(answer["suggestions"])[0]) == ("ጸላም", "ሰላም")


def test_an_address_has_no_candidates(amharic):
    assert amharic("text", text="@selam")["tokens"][0]["suggestions"] == []


@pytest.mark.parametrize(
    ("word", "morphs"),
    [("ሥራውን", "ሥራ ው ን"), ("ሰብሯል", "ሰብር ኦ አል"), ("በFacebook", "በ Facebook"), ("በ1994", "በ 1994")],
)
def test_morphs_in_the_script(amharic, word, morphs):
    segments = amharic("word", word=word)["analyses"][0]["segments"]
    assert [segment["written"] for segment in segments] == morphs.split()


@pytest.mark.parametrize("word", ["አልፈለጉትም", "በቤቶቻችን", "ስትገባ", "ናቸው", "ምክኒያት"])
def test_the_marked_cell_holds_the_word(amharic, word):
    reading = amharic("word", word=word)["analyses"][0]
    table = amharic("paradigm", **reading["paradigm"], cell=reading["cell"])
    row, column = table["marked"]
    assert reading["standard"] in [one["form"] for one in table["cells"][row][column]]


def test_a_cell_keeps_the_usual_layout(ask):
    table = ask("paradigm", lexeme="sbr", cell="[+neg,tm=imf,sb=[+fem]]")
    assert (table["rows"]["feature"], table["columns"]["feature"], table["marked"]) == ("sb", "tm", [1, 1])
    assert ask("paradigm", lexeme="sbr")["marked"] is None


@pytest.mark.parametrize(("word", "status"), [("ማሰበረት", 0), ("ተረመ", 1)])
def test_a_reading_is_a_spec_that_passes_once_its_root_is_listed(ask, grammar, tmp_path, word, status):
    spec = tmp_path / "sent.yaml"
    spec.write_text(ask("word", word=word)["analyses"][0]["spec"], encoding="utf-8")
    assert run("test", spec, "--language", grammar).status == status


def test_a_unit_is_on_its_first_token_and_has_readings_of_its_own(amharic):
    tokens = amharic("text", text="ወደ ትምህርት ቤት ሄደው ነበር።")["tokens"]
    assert [token["unit"] and token["unit"]["size"] for token in tokens] == [None, 2, None, 2, None, None]
    school, gone = tokens[1]["unit"], tokens[3]["unit"]
    assert (school["gloss"], gone["gloss"]) == ("school", "go")
    assert [label["value"] for label in gone["labels"]] == ["past perfect", "they"]
    reading = amharic("word", word=gone["word"])["analyses"][gone["reading"]]
    assert (reading["lemma"], reading["cell"]) == ("ሄደ", "[unit=past_perfect,sb=[+plr]]")
    assert reading["readable"].count(" ") == 1


@pytest.mark.parametrize("word", ["ሄደው ነበር", "በትምህርት ቤቶቹ", "ዝም አለች"])
def test_the_spec_of_a_unit_passes(amharic, tmp_path, word):
    (tmp_path / "spec.yaml").write_text(amharic("word", word=word)["analyses"][0]["spec"], encoding="utf-8")
    assert run("test", tmp_path / "spec.yaml", "-k", "spec.yaml").out.splitlines()[-1] == "1 passed, 0 failed"
