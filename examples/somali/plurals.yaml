source: model-labelled
paradigms:
  - {lexeme: naag,  forms: {"[number=pl]": naago,     "[number=pl, +def]": naagaha}}
  - {lexeme: mindi, forms: {"[number=pl]": mindiyo,   "[number=pl, +def]": mindiyaha}}
  - {lexeme: hooyo, forms: {"[number=pl]": hooyooyin, "[number=pl, +def]": hooyooyinka}}
  - {lexeme: bare,  forms: {"[number=pl]": barayaal,  "[number=pl, +def]": barayaasha}}
  - {lexeme: miis,  forms: {"[number=pl]": miisas,    "[number=pl, +def]": miisaska}}
  - {lexeme: buug,  forms: {"[number=pl]": buugag,    "[number=pl, +def]": buugagga}}
  - lexeme: guri
    forms:
      "[number=pl]": {generate: guryo, gap: longer masculine nouns are not written yet}
reject: [naagada, miiso]
