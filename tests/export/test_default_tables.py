"""The tables that the bundled grammars declare. The expected forms are model-labelled."""

import pytest

from support import run


@pytest.mark.parametrize(
    ("code", "lexeme", "lemma", "forms"),
    [
        (
            "om",
            "deem",
            "deemuu",
            "deemuu deeme deemte deemne deemtan deeman deema deemti deemna deemi deemaa",
        ),
        ("om", "deemsisuu", "deemsisuu", "deemsise deemsisan"),
        ("om", "mana", "mana", "mana manni manaaf manatti manicha"),
        ("am", "ሰበረ", "ሰበረ", "ሰበርኩ ሰበረች አልሰበረም ይሰብር ይሰብራል አይሰብርም ሰብሮ ሰብሯል ስበር መስበር"),
        ("am", "ተሰበረ", "ተሰበረ", "ተሰበረች ይሰበራል"),
        ("am", "ሰባሪ", "ሰባሪ", "ሰባሪዎች"),
        ("am", "ቤት", "ቤት", "ቤት ቤቶች ቤቱን ቤቴ ቤቶቻችን"),
        ("ti", "ሰበረ", "ሰበረ", "ሰበርኩ ሰበረት ይሰብር ንሰብር ሰቢሩ ኣይሰበረን ስበር ምስባር"),
        ("ti", "ገዛ", "ገዛ", "ገዛ ገዛና"),
    ],
)
def test_a_table_is_what_a_learner_expects(code, lexeme, lemma, forms):
    rows = [
        line.split("\t")
        for line in run("export", code, "--format", "unimorph", lexeme).out.splitlines()
        if line
    ]
    assert {row[0] for row in rows} == {lemma}
    assert set(forms.split()) <= {row[1] for row in rows}
    assert len(rows) < 150
