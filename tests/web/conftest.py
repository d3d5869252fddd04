"""A tiny grammar with a script, templates and labels, served in process and to a browser."""

import pytest

from support import write_grammar

GRAMMAR = """\
language xx "Tiny"
symbols s b r m t e a
unwritten _
class C = s b r m t
script {
     e  a  0
  s  ሰ  ሳ  ስ
  b  በ  ባ  ብ
  r  ረ  ራ  ር
  m  መ  ማ  ም
  t  ተ  ታ  ት
}
notation ipa { e ə; _ ː }
romanization plain { spoken; e ä; _ 0 }

features for verb { tm = prf | imf; neg; rel; sb = [fem, plr] }
features for noun { plr; poss = [expl, p1] }
constraint [+rel] => [-neg]
constraint never [sb=[+fem, +plr]]
constraint never [poss=[-expl, +p1]]
unimorph { [tm=prf] PFV; [tm=imf] IPFV }
labels {
  sb "subject"; [sb=[-plr]] "he"; [sb=[-plr, +fem]] "she"; [sb=[+plr]] "they"
  tm "tense"; [tm=prf] "past"; [tm=imf] "present"
  [+neg] "negative"
}

shape A = C C C
templates stem for A { [tm=prf] 1e2_e3; [tm=imf] 1e23 }
slot negative { ma "NEG" [+neg]; me "REL" [+rel] }
slot subject  { e "3SM" [sb=[-fem, -plr]]; eet "3SF" [sb=[+fem, -plr]]; a "3PL" [sb=[+plr]] }
slot plural   { at "PL" [+plr] }
slot owner    { e "my" [poss=[+expl, +p1]]; a "his" [poss=[+expl, -p1]] }
word verb = negative? stem(verbs) subject
word noun = nouns plural? owner?
lexicon verbs "verbs.tsv"
lexicon nouns { bet "house"; ber "door, gate"; ber "<img src=x>"; sem "household wax" }
guess verbs
unit past_perfect { head [tm=prf] + "ረበ" }
unit compound { [] + head [word=noun]; "ሰም በት" "hive" }

rule elide: e -> 0 / e __
  example seet => set
"""
VERBS = "root\tgloss\tcount\nsbr\tbreak\t5\nmrt\tproduce\t9\n"
SPEC = 'paradigms:\n  - {lexeme: sbr, features: "[tm=prf]", forms: {"[sb=[+fem]]": ሰበረት}}\n'


@pytest.fixture(scope="session")
def make_grammar():
    return lambda folder: write_grammar(folder, GRAMMAR, verbs_tsv=VERBS, spec_yaml=SPEC)


@pytest.fixture(scope="session")
def grammar(tmp_path_factory, make_grammar):
    return make_grammar(tmp_path_factory.mktemp("web") / "tiny")


@pytest.fixture(scope="session")
def client_for():
    """Makes a client, and the one language behind it, which reloads only when it is told to."""
    pytest.importorskip("flask", reason="the web extra is not installed")
    from hornc.web.app import create_app
    from hornc.web.guards import Hosts
    from hornc.web.hosted import host_all

    def make(folder, **hosts):
        hosted = host_all([str(folder)])
        (language,) = hosted.values()
        language.refresh()
        return create_app(hosted, Hosts(**hosts)).test_client(), language

    return make


@pytest.fixture(scope="session")
def client(client_for, grammar):
    return client_for(grammar)[0]


@pytest.fixture
def ask(client):
    def ask(question, **parameters):
        response = client.post(f"/api/tiny/{question}", json=parameters)
        assert response.status_code == 200, response.json
        return response.json

    return ask
