"""Writing a grammar in the formats of other tools.

foma and HFST have no feature structures and no separate lexicon. So `unfolding` compiles both into a plain
transducer, `determinisation` makes that read `letters`, and `att` writes it out.
"""
