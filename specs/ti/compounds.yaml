# Compounds, with and without a hyphen, and abbreviations.
language: ti
source: model-labelled
paradigms:
  - lexeme: bEteseb
    forms:
      "[pos=n]": {generate: ቤተሰብ, accept: [ቤተ-ሰብ]}
      "[pp=nI, poss=[+expl, 1p]]": {generate: ንቤተሰብና, accept: [ንቤተ-ሰብና]}
  - lexeme: snesr`at
    forms:
      "[pos=n]": {generate: ስነስርዓት, accept: [ስነ-ስርዓት, ስነ‐ስርዓት]}
  - lexeme: meTene+mot
    forms:
      "[pos=n]": {generate: መጠነሞት, accept: [መጠነ-ሞት]}
  - lexeme: ዓ.ም
    forms:
      "[pos=x]": {generate: ዓ.ም, accept: [ዓ/ም]}
  - lexeme: ቁ.
    forms:
      "[pos=x]": ቁ.
  - lexeme: ዶክተር
    forms:
      "[pos=n]": {generate: ዶክተር, accept: [ዶ/ር, ዶ.ር]}
      "[pp=nI]": {accept: [ንዶ/ር]}
  - lexeme: "ge.+mika'El"
    forms:
      "[pos=n]": {accept: [ገ/ሚካኤል]}
