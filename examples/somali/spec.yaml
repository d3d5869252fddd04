source: model-labelled
paradigms:
  - {lexeme: miis,   forms: {"[-def]": miis, "[+def]": miiska}}
  - {lexeme: buug,   forms: {"[+def]": buugga}}
  - {lexeme: guri,   forms: {"[+def]": guriga}}
  - {lexeme: magac,  forms: {"[+def]": magaca}}
  - {lexeme: bare,   forms: {"[+def]": baraha}}
  - {lexeme: naag,   forms: {"[+def]": naagta}}
  - {lexeme: mindi,  forms: {"[+def]": mindida}}
  - {lexeme: hooyo,  forms: {"[+def]": hooyada}}
  - {lexeme: gabadh, forms: {"[+def]": gabadha}}
  - {lexeme: bil,    forms: {"[+def]": bisha}}
reject: [miista, naagka, bilta]
