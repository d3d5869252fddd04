# Adjectives of origin, agents in -ay, instruments in -it, and constructs.
language: ti
source: model-labelled
paradigms:
  - lexeme: ሓማሴን
    features: "[der=ay]"
    forms:
      "[]": ሓማሴናይ
      "[+fem]": {generate: ሓማሴነይቲ, accept: [ሓማሴናይቲ]}
      "[+plr]": ሓማሴኖት
  - lexeme: ኣስመራ
    forms:
      "[der=ay, +fem]": ኣስመረይቲ
  - lexeme: ማእከል
    features: "[der=way]"
    forms:
      "[]": {generate: ማእከለዋይ, accept: [ማእከላዋይ]}
      "[+fem]": {generate: ማእከለወይቲ, accept: [ማእከላወይቲ]}
      "[+plr]": {generate: ማእከለዎት, accept: [ማእከላዎት]}
  - lexeme: ትግራዋይ
    forms:
      "[pos=n]": ትግራዋይ
      "[+fem]": ትግራወይቲ
      "[+plr]": [ተጋሩ, ትግራዎት]
  - lexeme: zrb
    forms:
      "[v=agt, vc=ps, as=rc]": ተዛራቢ
      "[v=agt, vc=ps, as=rc, der=ay]": ተዛራባይ
  - lexeme: kft
    forms:
      "[v=ins]": መኽፈቲ
      "[v=ins, +fem]": መኽፈቲት
  - lexeme: ሰሙን
    forms:
      "[+cns]": ሰሙነ
  - lexeme: ዓቕሚ
    forms:
      "[+cns]": ዓቕመ
  - lexeme: ርእሲ
    forms:
      "[+rel, poss=[+expl, 3sm]]": ዝርእሱ
  - lexeme: ኣርእስቲ
    forms:
      "[+rel, poss=[+expl, 3sm]]": {accept: [ዘርእስቱ]}
  - lexeme: እንስሳ
    forms:
      "[+plr]": [እንስሳታት, እንስሳት]
  - lexeme: መጽሓፍ
    forms:
      "[+plr]": {generate: መጻሕፍቲ, accept: [መጽሓፍቲ]}
  - lexeme: ዩኒቨርሲቲ
    forms:
      "[+plr]": {generate: ዩኒቨርሲቲታት, accept: [ዩኒቨርሲታት]}
  - lexeme: ገዛ
    forms:
      "[+plr, poss=[+expl, 3sm]]": {accept: [ገዛውቱ]}
