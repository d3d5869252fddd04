# The forms that the grammar in this folder must get right. Each is both generated and analysed.
# Write them from what you know of the language, before you write the rule.
source: model-labelled        # Where the forms come from. Name your own source here.
paradigms:
  - lexeme: cat
    forms:
      "[number=sg]": cat
      "[number=pl]": cats
  - lexeme: city
    forms:
      "N;PL": cities          # UniMorph tags work too.
  - lexeme: fox
    forms:
      "N;PL": foxes
  - lexeme: foot
    forms:
      "N;PL": feet
  - lexeme: bake
    forms:
      "[tense=past]": baked
  - lexeme: carry
    forms:
      "[tense=past]": carried
  - lexeme: go
    forms:
      "[tense=past]": went

# These must have no analysis.
reject: [citys, foots, goed]
