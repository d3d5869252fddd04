"""The Universal Dependencies features that UniMorph tags stand for.

>>> ud_features("N;PL;PSS1S", has_adposition=False)
'Number=Plur|Number[psor]=Sing|Person[psor]=1'
"""

from __future__ import annotations

import functools
import re
from collections import defaultdict

_NUMBERS = {"SG": "Sing", "DU": "Dual", "PL": "Plur"}
_GENDERS = {"MASC": "Masc", "FEM": "Fem", "NEUT": "Neut"}
_CORE_CASES = {"NOM": "Nom", "ACC": "Acc", "ERG": "Erg", "ABS": "Abs"}
_OBLIQUE_CASES = {"GEN": "Gen", "DAT": "Dat", "INS": "Ins", "ABL": "Abl", "ALL": "All", "ESS": "Loc"}
_OBLIQUE_CASES |= {"COM": "Com", "TERM": "Ter", "EQTV": "Equ", "PRIV": "Abe", "PRP": "Cau", "VOC": "Voc"}
_VALUES = {
    "Aspect": {"PFV": "Perf", "IPFV": "Imp", "PROG": "Prog", "HAB": "Hab", "ITER": "Iter"},
    "Case": _CORE_CASES | _OBLIQUE_CASES,
    "Definite": {"DEF": "Def", "INDF": "Ind"},
    "Gender": _GENDERS,
    "Mood": {"IND": "Ind", "IMP": "Imp", "SBJV": "Sub", "COND": "Cnd", "PURP": "Prp", "OPT": "Opt"},
    "Number": _NUMBERS,
    "Person": {"1": "1", "2": "2", "3": "3"},
    "Polarity": {"NEG": "Neg", "POS": "Pos"},
    "Polite": {"FORM": "Form", "INFM": "Infm"},
    "Tense": {"PRS": "Pres", "PST": "Past", "FUT": "Fut"},
    "VerbForm": {"V.CVB": "Conv", "V.MSDR": "Vnoun", "V.PTCP": "Part"},
    "Voice": {"PASS": "Pass", "CAUS": "Cau", "MID": "Mid", "RECP": "Rcp"},
}
_FEATURES = {tag: (name, value) for name, values in _VALUES.items() for tag, value in values.items()}
_LAYERS = {"PSS": "psor", "ARGAC": "obj", "ARGDA": "dat", "ARGBE": "ben"}
_AGREEMENT = re.compile(f"({'|'.join(_LAYERS)})([123])([SDP])?([MF])?")


@functools.lru_cache(maxsize=10_000)
def ud_features(unimorph: str, has_adposition: bool, declared: tuple[tuple[str, str], ...] = ()) -> str:
    """The FEATS column. An adposition that is a word of its own takes its case with it.

    `declared` are names and values from the grammar, which take the place of what the tags say.
    """
    found: dict[str, set[str]] = defaultdict(set)
    for tag in unimorph.split(";"):
        if tag in _FEATURES and not (has_adposition and tag in _OBLIQUE_CASES):
            name, value = _FEATURES[tag]
            found[name].add(value)
        elif match := _AGREEMENT.fullmatch(tag):
            layer = _LAYERS[match[1]]
            found[f"Person[{layer}]"].add(match[2])
            for name, values, initial in (("Number", _NUMBERS, match[3]), ("Gender", _GENDERS, match[4])):
                if initial:
                    found[f"{name}[{layer}]"].update(v for v in values.values() if v[0] == initial)
    found.update({name: {value} for name, value in declared})
    return "|".join(f"{name}={','.join(sorted(found[name]))}" for name in sorted(found, key=str.lower))
