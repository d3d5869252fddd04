"""Each bundled table still fits its grammar."""

import pytest

from hornc import hm


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        (
            hm.anal,
            ("am", "አልሰበረችላቸውም"),
            "POS: verb, root: <sbr>, citation: ሰበረ\n subject: 3, sing, fem\n object: 3, plur, prep:-l-\n"
            " grammar: perfective, negative\n",
        ),
        (hm.anal, ("am", "በመስበሬ"), "citation: ሰበረ\n possessor: 1, sing\n preposition: be\n"),
        (hm.anal, ("am", "አይደለንም"), "POS: copula, root: <ne>\n subj: 1, plur\n negative\n"),
        (hm.seg, ("am", "እንድንፈልግ"), "Ind(cnj1)-n_(sb=1p)-{flg+1e2_3}(imprf)"),
        (hm.phon, ("am", "ሰበረች"), "seb_erec_ ("),
        (hm.anal, ("am", "በ1994"), "stem: 1994\n preposition: be\n"),
        (hm.anal, ("am", "ዓ.ም."), "word: ዓ.ም.\nPOS: noun"),
        (hm.anal, ("ti", "ዝሰበርክን"), " subject: 2, plur, fem\n grammar: perfective, relative\n"),
        (hm.gen, ("ti", "sbr", "[ob=[+xpl,+fem]]"), "ሰበራ\n"),
        (hm.anal, ("om", "beekamti"), " subject: 3, sing, fem\n derivation: passive\n TAM: present\n"),
        (hm.seg, ("om", "beekamti"), "{beek-am}-t-i"),
        (hm.gen, ("om", "deem", "[sb=[+p1,+pl]]"), "deemne\n"),
    ],
)
def test_the_layout_of_a_common_word(capsys, function, arguments, expected):
    function(*arguments)
    assert expected in capsys.readouterr().out
