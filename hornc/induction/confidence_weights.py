"""The weight of each feature in `confidence.py`. This is data: `benchmarks/confidence.py --write` replaces
it.

Fitted by logistic regression on model-labelled proposals for Amharic.
"""

WEIGHTS = {
    "attestation": 2.1,
    "tokens": -0.9,
    "paradigm": -0.9,
    "plainness": 0.55,
    "typicality": 0.35,
    "altered": -1.3,
    "overshadowed": -0.55,
    "continued": -0.4,
    "shared": -0.35,
    "misspelt": -0.2,
}
