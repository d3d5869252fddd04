"""The models that ship. docs/tagging.md has examples of their tags."""

import re

import pytest

import hornc
from hornc.analysis import path_of
from hornc.compiler.grammar import read_grammar
from hornc.context import rule_index
from hornc.context.conditions import Tagset, condition_names
from hornc.context.model import read_model
from hornc.context.tagging import MODEL_FILE, TAGSETS_FILE, choose_readings, decisions
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.io.sources import Sources, bundled_folder, find_grammar
from hornc.language import engine_of
from hornc.model.context_rules import LEMMA


@pytest.mark.parametrize("code", ["am"])
def test_a_bundled_model_is_small_credited_and_mapped(code):
    path = bundled_folder() / code / MODEL_FILE
    model = read_model(path)
    assert path.stat().st_size < 3_000_000
    assert model.language == code and "CC BY-SA" in model.credit
    engine = engine_of(hornc.load(code))
    names = condition_names(engine.grammar, model.tags)
    tagset = Tagset(engine.views, path.with_name(TAGSETS_FILE), "ud", model.tags, names)
    assert set(tagset.mapped(model.tags, model.tags, [None] * len(model.tags))) <= UNIVERSAL_TAGS


@pytest.fixture(scope="module")
def am():
    return hornc.load("am")


def test_the_roots_that_the_tag_sets_name_are_listed():
    folder = bundled_folder() / "am"
    lines = (line for path in folder.glob("lexicon/*.tsv") for line in path.read_text("utf-8").splitlines())
    named = re.findall(r"root:(\S+)", (folder / TAGSETS_FILE).read_text("utf-8"))
    assert named and set("|".join(named).split("|")) <= {line.partition("\t")[0] for line in lines}


@pytest.mark.parametrize(
    ("word", "lemma", "tag", "gloss"),
    [
        ("መሆኑ", "ሆነ", "PSS3SM", "be, become"),
        ("ለመምጣቱ", "መጣ", "PSS3SM", "come"),
        ("ለመቆጣጠር", "ተቆጣጠረ", "DAT", "control"),
        ("መለዋወጥ", "ተለዋወጠ", "V.MSDR", "exchange, fluctuate"),
        ("መፈራረስ", "ፈራረሰ", "V.MSDR", "fall apart"),
        ("አሸነፈ", "አሸነፈ", "PFV", "defeat, win"),
        ("ተሸነፈ", "ተሸነፈ", "PFV", "be defeated"),
    ],
)
def test_the_top_ranked_amharic_reading(am, word, lemma, tag, gloss):
    best = am.analyze(word)[0]
    assert (best.lemma, best.gloss) == (lemma, gloss) and tag in best.unimorph.split(";")


@pytest.mark.parametrize(
    ("sentence", "position", "tag"),
    [
        ("ከሁለት ቀን በፊት መጣ።", 2, "ADP"),
        ("ልጁ ጎበዝ ነበር።", 2, "PFV"),
        ("ልጁ ሄዶ ነበር።", 2, "AUX"),
        ("ገንዘብ ያለው ሰው መጣ።", 1, "ARGAC3SM"),
        ("ቤት ውስጥ ያለው ሰው መጣ።", 2, "DEF"),
        ("ከፍ ያለ ዋጋ ከፈለ።", 1, "PFV"),
        ("ወይዘሮ አልማዝ መጡ።", 1, "PROPN"),
        ("ልጅቷ እናቷን ጠራች።", 1, "PSS3SF"),
    ],
)
def test_the_amharic_reading_in_context(am, sentence, position, tag):
    assert tag in choose_readings(engine_of(am), list(am.analyze_text(sentence)))[position].unimorph.split(
        ";"
    )


def test_a_compound_verb_has_the_tag_of_the_thesis(am):
    assert am.tag(["ልጁ", "ዝም አለ", "።"], tagset="thesis")[1] == "VCO"
    assert am.tag(["ልጁ", "ዝም", "አለ", "።"], tagset="thesis")[2] == "VCO"
    assert am.tag(["ልጁ", "ሥራውን", "አደረገ", "።"], tagset="thesis")[2] == "V"


@pytest.fixture(scope="module", params=["am", "om", "ti"])
def with_rules(request):
    return hornc.load(request.param), read_grammar(Sources(find_grammar(request.param))).context


def test_each_rule_acts_in_one_of_its_examples(with_rules):
    language, context = with_rules
    acting = {
        example.rule
        for example in context.examples
        for _, decision in decisions(engine_of(language), language.analyze_text(example.sentence.text))
        if example.rule in [effect.rule.name for effect in decision.effects]
    }
    assert acting == {rule.name for rule in context.rules.rules}


def test_the_lemmas_that_the_rules_name_exist(with_rules):
    language, context = with_rules
    read = engine_of(language).grammar.orthography.read
    lemmas = {name for each in context.rules.sets if each.kind == LEMMA for name in each.names}
    assert lemmas and not {
        lemma for lemma in lemmas if read(lemma) not in [read(a.lemma) for a in language.analyze(lemma)]
    }


def test_passing_rules_over_changes_no_choice(with_rules, monkeypatch):
    language, context = with_rules
    text = " ".join(example.sentence.text for example in context.examples)

    def chosen():
        tokens = hornc.load(language.code).analyze_text(
            text + " " + re.sub("[.።]", "", text), disambiguate=True
        )
        return [path_of(token.analyses[0]) for token in tokens if token.analyses]

    quick = chosen()
    monkeypatch.setattr(rule_index, "_is_adjacent", lambda test: False)
    assert chosen() == quick and len(quick) > 40
