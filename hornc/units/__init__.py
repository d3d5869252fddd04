"""Units of several words: compound tenses, compound verbs, and fixed compounds and names.

They are declared over the readings of words that stand side by side, so they add nothing to the network.
"""
