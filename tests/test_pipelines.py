"""The calls that programs make on a whole text, the codes of the languages, and the spaCy component."""

import pickle

import pytest

import hornc

from support import CLASSES, LATIN, load_grammar, run


@pytest.fixture(scope="module")
def am():
    return hornc.load("am")


@pytest.mark.parametrize("guess", [True, False])
def test_many_words_are_analysed_as_each_is_alone(am, guess):
    words = ["ልጆቹ\n", "ዞርቢቶች", "", "x", "ልጆቹ", "ሰበረች"]
    assert am.analyze_many(iter(words), guess=guess) == [am.analyze(word, guess=guess) for word in words]
    assert am.analyze(" ልጆቹ\n") == am.analyze("ልጆቹ") != []


def test_lemmas_are_those_of_the_readings_chosen_in_context(am):
    text = "ልጆቹ zz መጡ።\nቤቱን ሰበረች"
    assert [len(token.analyses) for token in am.analyze_text(text, disambiguate=True)] == [1, 0, 1, 0, 1, 1]
    assert (
        am.lemmatize(text) == ["ልጅ", "zz", "መጣ", "።", "ቤት", "ሰበረ"] == run("lemmatize", "am", text).out.split()
    )


METHODS = [name for name, member in vars(hornc.Language).items() if callable(member) and name[0] != "_"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("value", [float("nan"), None, b"a", 7])
def test_a_value_that_is_not_text_is_a_type_error(am, method, value):
    with pytest.raises(TypeError, match=f"must be .*, not {type(value).__name__}") as caught:
        getattr(am, method)(value)
    assert isinstance(caught.value, hornc.HorncError)


def test_white_space_around_a_word_does_not_hide_its_suggestions(am):
    assert am.suggest("ምክኒያት\n")[0] == "ምክንያት"


def test_a_list_names_its_bad_item(am):
    with pytest.raises(TypeError, match=r"item 1 .* keep_default_na"):
        am.analyze_many(["ቤት", float("nan")])


def test_terms_are_folded_and_leave_out_the_declared_stop_words(tmp_path):
    grammar = f"""{LATIN}{CLASSES}ignore case
        features {{ lexical cat = noun | adp; plr }}
        lexicon nouns {{ kat; ding; on [cat=adp] }}
        slot plural {{ s [+plr] }}
        word noun = nouns plural?
        upos {{ [cat=adp] ADP }}
        text {{ stop_words ADP Ding }}
    """
    assert load_grammar(tmp_path, grammar).terms("Kats, on dings! 12") == [
        "=kats",
        "kat",
        "#kat",
        "=12",
        "12",
        "#12",
        "^12",
    ]


def test_a_query_meets_its_passage(am):
    assert am.terms("ሠላም") == am.terms("ሰላም")
    assert set(am.terms("ተሰበረ")) & set(am.terms("አልሰበሩም"))
    assert am.terms("ዞርቢት-ቤቱ") == am.terms("ዞርቢት ቤቱ")
    assert "ዞርቢቶች" in am.terms("ዞርቢቶች")
    assert pickle.loads(pickle.dumps(am.terms))("ቤቱ ላይ ነው።") == am.terms("ቤቱ")


@pytest.mark.parametrize(("iso", "code"), [("amh", "am"), ("tir", "ti"), ("orm", "om"), ("gaz", "om")])
def test_three_letter_codes(iso, code, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / iso).mkdir()  # A folder of texts does not hide the language, but a grammar does.
    assert pickle.loads(pickle.dumps(hornc.load(iso))).code == code
    assert run("analyze", iso, "1").status == 0
    assert (
        load_grammar(tmp_path / iso, LATIN + "lexicon nouns { a }\nword noun = nouns")
        and hornc.load(iso).code == "xx"
    )


def test_a_model_of_ones_own_chooses_readings(tmp_path):
    grammar = LATIN + "lexicon nouns { a; saws }\nlexicon verbs { we; saw }\nslot s { s }\n"
    load_grammar(
        tmp_path,
        grammar + "word noun = nouns\nword verb = verbs s?",
        t_txt="a\\N saws\\N\nwe\\V saws\\V\n" * 9,
    )
    run("tagger", "train", tmp_path, tmp_path / "t.txt", "--method", "bigram", "-o", tmp_path / "own")
    assert (
        run("lemmatize", tmp_path, "a saws\nwe saws", "--model", tmp_path / "own").out == "a saws\nwe saw\n"
    )
    assert "<saw>" in run("analyze", tmp_path, "we saws", "--disambiguate", "--model", tmp_path / "own").out
    assert run("analyze", tmp_path, "a", "--model", tmp_path / "own").status == 2


def test_spacy_in_several_processes_and_from_disk(tmp_path):
    spacy = pytest.importorskip("spacy")
    nlp = spacy.blank("xx")
    nlp.add_pipe("hornc", config={"language": "orm"})
    nlp.to_disk(tmp_path)
    docs = list(spacy.load(tmp_path).pipe(["Namoonni  dhufan.", "", "mana"], n_process=2, batch_size=1))
    assert [[token.lemma_ for token in doc] for doc in docs] == [["nama", " ", "dhufuu", "."], [], ["mana"]]
    assert [token.pos_ for token in docs[0]] == ["NOUN", "SPACE", "VERB", "PUNCT"]
    assert docs[0][0].morph.get("Number") == ["Plur"]
    assert list(docs[0][2]._.hornc) == hornc.load("om").analyze("dhufan")
    with pytest.raises(hornc.HorncError, match="'xx' is not a bundled language"):
        spacy.blank("xx").add_pipe("hornc")


def test_spacy_has_a_span_for_each_unit():
    spacy = pytest.importorskip("spacy")
    nlp = spacy.blank("am")
    nlp.add_pipe("hornc")
    doc = spacy.tokens.Doc(nlp.vocab).from_bytes(nlp("ወደ  ትምህርት ቤት ሄደው ነበር። አዲስ። አበባ").to_bytes())
    assert [(span.text, span.label_, span.id_) for span in doc.spans["hornc"]] == [
        ("ትምህርት ቤት", "NOUN", "ትምህርት ቤት"),
        ("ሄደው ነበር", "VERB", "ሄደ"),
    ]
    assert not nlp("").spans["hornc"]
