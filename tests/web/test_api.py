"""The answers of the JSON API."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import LATIN, write_grammar


def forms(table):
    return [[" ".join(one["form"] for one in cell) for cell in row] for row in table["cells"]]


def labels(axis):
    return [heading["label"] for heading in axis["headings"]]


def test_languages(client):
    assert client.get("/api/languages").json == {
        "languages": [{"id": "tiny", "name": "Tiny", "watched": True, "bundled": False}]
    }


def test_get_and_post_agree(client, ask):
    assert client.get("/api/tiny/word", query_string={"word": "ሰበረ"}).json == ask("word", word="ሰበረ")


def test_text(ask):
    tokens = ask("text", text="ሰበረት, ተረመ\nሳ BBC 12")["tokens"]
    assert [tuple(token.values())[:4] for token in tokens] == [
        ("ሰበረት", "known", "break", False),
        (",", "other", "", False),
        ("ተረመ", "guessed", "", False),
        ("ሳ", "unknown", "", True),
        ("BBC", "unknown", "", False),
        ("12", "other", "", False),
    ]


def test_romanised_input(ask):
    assert [token["word"] for token in ask("text", text="seb_eret bet.")["tokens"]] == ["ሰበረት", "በት", "."]
    assert ask("word", word="seberet")["analyses"] == ask("word", word="ሰበረት")["analyses"]
    assert ask("trace", word="seberet") == ask("trace", word="ሰበረት")
    assert ask("paradigm", lexeme="sebere") == ask("paradigm", lexeme="sbr")
    assert ask("script")["rows"][0][:2] == [{"letter": "ሰ", "typed": "se"}, {"letter": "ሳ", "typed": "sa"}]


def test_a_reading_in_plain_words(ask):
    (reading,) = ask("word", word="ማሰበረት")["analyses"]
    assert (reading["lemma"], reading["pronunciations"]) == ("ሰበረ", {"ipa": "masəbːərət"})
    assert [(label["name"], label["value"]) for label in reading["labels"]] == [
        ("subject", "she"),  # The narrowest label, not the first.
        ("tense", "past"),  # A default, but one that has a tag.
        ("neg", "negative"),
    ]
    assert reading["paradigm"] == {"lexeme": "sbr", "gloss": "break", "features": "[word=verb]"}


def test_features_without_labels_are_shown_as_declared(ask):
    (reading,) = ask("word", word="በታተ")["analyses"]
    assert {label["name"]: label["value"] for label in reading["labels"]} == {
        "poss": "[+expl,+p1]",
        "plr": "yes",
    }


def test_a_guess_has_no_table(ask):
    assert {reading["paradigm"] for reading in ask("word", word="ተረመ")["analyses"]} == {None}


@pytest.mark.parametrize(
    ("query", "lemmas"),
    [
        ("HOUSE", ["በት", "ሰም"]),
        ("gate", ["በር"]),
        ("ouse", []),
        ("ማሰበራ", ["ሰበረ"]),
        ("masebera", ["ሰበረ"]),
        ("mrt", ["መረተ"]),
        ("(", []),
    ],
)
def test_search(ask, query, lemmas):
    assert [lexeme["lemma"] for lexeme in ask("search", query=query)["lexemes"]] == lemmas


def test_suggestions_start_with_the_commonest(ask):
    assert [lexeme["root"] for lexeme in ask("search")["lexemes"] if lexeme["pos"] == "VERB"] == [
        "mrt",
        "sbr",
    ]


def test_the_labels_lay_out_the_table(ask):
    table = ask("paradigm", lexeme="ሰበረ")
    assert (labels(table["rows"]), labels(table["columns"])) == (["he", "she", "they"], ["past", "present"])
    assert forms(table) == [["ሰበረ", "ሰብረ"], ["ሰበረት", "ሰብረት"], ["ሰበራ", "ሰብራ"]]
    assert table["cells"][0][0][0]["pronunciation"] == "səbːərə"


def test_controls_know_what_is_possible(ask):
    table = ask("paradigm", lexeme="sbr", features="[+rel,tm=imf]", rows="tm", columns="none")
    assert forms(table) == [["መሰበረ"], ["መሰብረ"]]
    controls = {control["feature"]: control for control in table["controls"]}
    assert [option["possible"] for option in controls["neg"]["options"]] == [True, False]
    assert [(option["chosen"], option["default"]) for option in controls["rel"]["options"]] == [
        (False, True),
        (True, False),
    ]
    assert (controls["rel"]["setting"], controls["sb"]["setting"]) == ("+rel", "")


def test_a_table_without_labels(ask):
    assert forms(ask("paradigm", lexeme="bet")) == [["በት", "በታት"], ["በታ", "በታታ"], ["በተ", "በታተ"]]


def test_the_gloss_chooses_among_homonyms(ask):
    for lexeme in ask("search", query="በር")["lexemes"]:
        assert ask("paradigm", **lexeme["paradigm"])["gloss"] == lexeme["gloss"]


def test_a_lemma_keeps_its_features_and_a_word_may_have_none(client_for, tmp_path):
    text = """features for verb { ps; plr }
        lexicon verbs { ba }\nlexicon particles { o }
        slot voice { te [+ps] }\nslot number { u [+plr] }
        word verb = voice? verbs number?\nword particle = particles
        lemma [word=verb] => [word=verb] keeping ps"""
    lines = "\n".join(line.strip() for line in text.split("\n"))
    client, _ = client_for(write_grammar(tmp_path / "g", LATIN + lines))
    assert forms(client.get("/api/g/paradigm?lexeme=teba").json) == [["teba"], ["tebau"]]
    assert forms(client.get("/api/g/paradigm?lexeme=o").json) == [["o"]]
    assert (
        client.get("/api/g/word?word=tebau").json["analyses"][0]["paradigm"]["features"] == "[word=verb,+ps]"
    )
    assert client.get("/api/g/script").json == {"rows": []}


def test_a_word_opens_the_table_of_its_own_lemma(client_for, tmp_path):
    lines = [
        "features { kind = act | inf; plr }",
        "lexicon verbs { ba }",
        "slot kind { ta [kind=act]; u [kind=inf] }",
        "slot number { s [+plr] }",
        "word deverbal = verbs kind number?",
        "lemma [kind=inf] => [kind=inf]",
    ]
    client, _ = client_for(write_grammar(tmp_path / "g", LATIN + "\n".join(lines)))
    for word, lemma in {"baus": "bau", "batas": "bata"}.items():
        (reading,) = client.get(f"/api/g/word?word={word}").json["analyses"]
        table = client.get("/api/g/paradigm", query_string=reading["paradigm"]).json
        assert table["lemma"] == reading["lemma"] == lemma


def test_a_voice_is_found_and_headed_by_its_own_gloss(client_for, tmp_path):
    lines = [
        "features { cs }",
        'lexicon verbs "verbs.tsv"',
        "slot voice { as [+cs] }",
        "word verb = voice? verbs",
        "lemma [word=verb] => [word=verb] keeping cs",
    ]
    table = "root,features,gloss,use\nba,,eat,\nba,[+cs],feed,gloss\n"
    client, _ = client_for(write_grammar(tmp_path / "g", LATIN + "\n".join(lines), verbs_tsv=table))
    for query, expected in {"eat": ("ba", "eat"), "feed": ("asba", "feed"), "asba": ("asba", "feed")}.items():
        (found,) = client.get(f"/api/g/search?query={query}").json["lexemes"]
        opened = client.get("/api/g/paradigm", query_string=found["paradigm"]).json
        assert (found["lemma"], found["gloss"]) == (opened["lemma"], opened["gloss"]) == expected


def test_a_curled_apostrophe_is_romanised_input_too(client_for, tmp_path):
    text = "language xx\nsymbols ' b a\nscript { a; ' አ; b ባ }\nlexicon nouns { 'aba }\nword noun = nouns"
    client, _ = client_for(write_grammar(tmp_path / "g", text))
    assert client.get("/api/g/word?word=’aba").json["analyses"][0]["lemma"] == "አባ"
    assert [token["word"] for token in client.get("/api/g/text?text=‘aba").json["tokens"]] == ["አባ"]
    assert client.get("/api/g/search?query=’aba").json["lexemes"][0]["root"] == "'aba"


def test_a_gloss_may_be_sought_with_a_small_word_before_it(ask):
    assert [lexeme["root"] for lexeme in ask("search", query="to break")["lexemes"]] == ["sbr"]


def test_a_control_whose_default_depends_on_the_cell(client_for, tmp_path):
    text = (
        "features { pos = n | v; tm = past | now; aux = none | al }\ndefault [aux=al] when [tm=now]\n"
        "lexicon verbs { ba }\nslot aux { al [aux=al] }\nword verb = [pos=v] verbs aux?"
    )
    client, _ = client_for(write_grammar(tmp_path / "g", LATIN + text))
    table = client.get("/api/g/paradigm?lexeme=ba&columns=none").json
    assert forms(table) == [["ba"], ["baal"]]
    (control,) = table["controls"]
    assert [(o["label"], o["chosen"]) for o in control["options"]] == [
        ("as usual", True),
        ("none", False),
        ("al", False),
    ]
    assert client.get("/api/g/word?word=ba").json["analyses"][0]["labels"] == [], (
        "pos only restates the class"
    )


def test_hidden_features_decide_the_lemma_and_part_of_speech(client_for, tmp_path):
    text = (
        "features { hidden pos = n | v; inf }\nlexicon roots { ba }\nslot inf { u [+inf] }\n"
        "word w = [pos=v] roots inf?\nlemma [pos=v] => [+inf]\nupos [pos=v] VERB"
    )
    client, _ = client_for(write_grammar(tmp_path / "g", LATIN + text))
    for answer in (
        client.get("/api/g/search").json["lexemes"][0],
        client.get("/api/g/paradigm?lexeme=ba").json,
    ):
        assert (answer["lemma"], answer["pos"]) == ("bau", "VERB")


def test_a_trace_has_plain_words(ask):
    assert [label["value"] for label in ask("trace", word="ማሰበረት")["accounts"][0]["labels"]] == [
        "she",
        "negative",
    ]


def test_a_trace_quotes_the_grammar(ask):
    (step,) = ask("trace", word="ሰበረት")["accounts"][0]["steps"]
    assert [(line["file"], line["text"]) for line in step["lines"]] == [
        ("main.horn", "rule elide: e -> 0 / e __")
    ]


def test_a_trace_of_a_cell_that_fails(ask):
    trace = ask("trace", word="sbr", features="[+neg] & [+rel]")
    assert not trace["succeeded"]
    assert "[+rel] => [-neg]" in str(trace["misses"])


@settings(max_examples=40)
@given(st.text("sbretaሰበረ[]+-=|,;& \n\0_1", max_size=8), st.text("[]+-=|,negtmprf&", max_size=8))
def test_no_input_breaks_the_server(client, word, features):
    for question, parameters in [
        ("text", {"text": word}),
        ("word", {"word": word}),
        ("search", {"query": word}),
        ("trace", {"word": word, "features": features}),
        ("trace", {"word": "sbr", "features": features, "expect": word}),
        ("paradigm", {"lexeme": word}),
        ("paradigm", {"lexeme": "sbr", "cell": features}),
        ("paradigm", {"lexeme": "sbr", "features": features}),
    ]:
        assert client.post(f"/api/tiny/{question}", json=parameters).status_code in (200, 400)
