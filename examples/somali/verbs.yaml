source: model-labelled
paradigms:
  - lexeme: cun
    features: "[tense=past]"
    forms:
      "[subject=1s]":  cunay
      "[subject=2s]":  cuntay
      "[subject=3sm]": cunay
      "[subject=3sf]": cuntay
      "[subject=1p]":  cunnay
      "[subject=2p]":  cunteen
      "[subject=3p]":  cuneen
  - lexeme: keen
    features: "[tense=present]"
    forms:
      "[subject=1s]": keenaa
      "[subject=2p]": keentaan
  - {lexeme: dil, forms: {"[tense=past, subject=3sf]": dishay}}
  - {lexeme: bax, forms: {"[tense=past, subject=2p]": baxdeen}}
reject: [cunneen, diltay]
