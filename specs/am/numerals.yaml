# Cardinals and ordinals, alone and joined.
language: am
source: model-labelled
paradigms:
  - lexeme: አንድ
    forms: {"NUM": አንድ, "[der=eNa]": አንደኛ}
  - lexeme: ሁለት
    forms: {"NUM": ሁለት, "[der=eNa]": ሁለተኛ}
  - lexeme: ሦስት
    forms: {"NUM": ሦስት, "[der=eNa]": ሦስተኛ}
  - lexeme: አራት
    forms: {"NUM": አራት, "[der=eNa]": አራተኛ}
  - lexeme: አምስት
    forms: {"NUM": አምስት, "[der=eNa]": አምስተኛ}
  - lexeme: ስድስት
    forms: {"NUM": ስድስት, "[der=eNa]": ስድስተኛ}
  - lexeme: ሰባት
    forms: {"NUM": ሰባት, "[der=eNa]": ሰባተኛ}
  - lexeme: ስምንት
    forms: {"NUM": ስምንት, "[der=eNa]": ስምንተኛ}
  - lexeme: ዘጠኝ
    forms: {"NUM": ዘጠኝ, "[der=eNa]": ዘጠነኛ}
  - lexeme: አሥር
    forms: {"NUM": አሥር, "[der=eNa]": አሥረኛ}
  - lexeme: ሃያ
    forms: {"NUM": ሃያ, "[der=eNa]": ሃያኛ}
  - lexeme: ሠላሳ
    forms: {"NUM": ሠላሳ, "[der=eNa]": ሠላሳኛ}
  - lexeme: አርባ
    forms: {"NUM": አርባ, "[der=eNa]": አርባኛ}
  - lexeme: ሃምሳ
    forms: {"NUM": ሃምሳ, "[der=eNa]": ሃምሳኛ}
  - lexeme: ስልሳ
    forms: {"NUM": ስልሳ, "[der=eNa]": ስልሳኛ}
  - lexeme: ሰባ
    forms: {"NUM": ሰባ, "[der=eNa]": ሰባኛ}
  - lexeme: ሰማንያ
    forms: {"NUM": ሰማንያ, "[der=eNa]": ሰማንያኛ}
  - lexeme: ዘጠና
    forms: {"NUM": ዘጠና, "[der=eNa]": ዘጠናኛ}
  - lexeme: መቶ
    forms: {"NUM": መቶ, "[der=eNa]": መቶኛ}
  - lexeme: ሺህ
    forms: {"NUM": ሺህ, "[der=eNa]": ሺህኛ}
  - lexeme: ሚሊዮን
    forms: {"NUM": ሚሊዮን, "[der=eNa]": ሚሊዮንኛ}
  - lexeme: ቢሊዮን
    forms: {"NUM": ቢሊዮን, "[der=eNa]": ቢሊዮንኛ}
  - lexeme: ትሪሊዮን
    forms: {"NUM": ትሪሊዮን, "[der=eNa]": ትሪሊዮንኛ}
  - lexeme: ዜሮ
    forms: {"NUM": ዜሮ, "[der=eNa]": ዜሮኛ}

  # Other spellings
  - lexeme: xih
    forms:
      "[]": {generate: ሺህ, accept: [ሺ]}
      "[der=eNa]": {generate: ሺህኛ, accept: [ሺኛ, ሺኸኛ]}
      "[+plr]": {generate: ሺሆች, accept: [ሺዎች, ሺህዎች]}
  - lexeme: miliyon
    forms:
      "[der=eNa]": {generate: ሚሊዮንኛ, accept: [ሚሊዮነኛ]}
  - lexeme: hamsa
    forms:
      "[]": {generate: ሃምሳ, accept: [አምሳ, ኀምሳ]}

  # Joined numerals
  - lexeme: "'asra+'and"
    forms:
      "[]": {generate: አሥራአንድ, accept: [አስራአንድ, አስራንድ]}
      "[der=eNa]": አሥራአንደኛ
      "[pp=be]": በአሥራአንድ
  - lexeme: haya+zeTeN_
    forms:
      "[]": ሃያዘጠኝ
      "[der=eNa]": ሃያዘጠነኛ
  - lexeme: hulet_+meto
    forms:
      "[]": ሁለትመቶ
  - lexeme: meto+xih
    forms:
      "[]": {generate: መቶሺህ, accept: [መቶሺ]}
reject: [አስራሃያ, ሁለትሦስት, አስራመቶ]
