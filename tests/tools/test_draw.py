"""`hornc draw`."""

import re
import shutil
from xml.etree import ElementTree

import pytest

from support import run


def paths_in(dot):
    """The first lines of the boxes along each way through a graph with no loops."""
    labels = dict(re.findall(r'(n\d+) \[label="([^"\\]*)', dot))
    arrows = re.findall(r"(n\d+) -> (n\d+)", dot)

    def onwards(node):
        rests = [rest for source, target in arrows if source == node for rest in onwards(target)]
        return [[labels[node], *rest] for rest in rests or [[]]]

    [start] = labels.keys() - {target for _, target in arrows}
    return sorted(" ".join(filter(None, path)) for path in onwards(start))


def test_a_word_class_has_a_way_round_its_optional_slot(shop):
    assert paths_in(run("draw", "good", "verb").out) == [
        "negative prefix stem(verbs) suffix",
        "prefix stem(verbs) suffix",
    ]


def test_a_rule_has_its_change_between_its_contexts(shop):
    shop.write("g", ("/ __ + b", "/ (a | {V - a} r?) __ !k"))
    assert paths_in(run("draw", "g", "assimilate").out) == [
        "a n → m !k",
        "{V - a} n → m !k",
        "{V - a} r n → m !k",
    ]


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_svg_keeps_a_gloss_as_text(shop):
    shop.write("g", ('"NEG"', r'"<b>&amp;\N"'))
    assert run("draw", "g", "verb", "-o", "verb.svg").status == 0
    assert r"an <b>&amp;\N" in ElementTree.parse("verb.svg").getroot().itertext()


def test_mistakes_are_named(shop, monkeypatch):
    assert "did you mean 'absorb'?" in run("draw", "good", "absorbe").err
    assert run("draw", "good", "verb", "-o", "good/main.horn").status == 2
    monkeypatch.setenv("PATH", str(shop.root))
    assert "SVG needs Graphviz" in run("draw", "good", "verb", "-o", "verb.svg").err
