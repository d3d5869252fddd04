# Spellings that are accepted, and the conventional one that is generated.
language: am
source: model-labelled
paradigms:
  # Letters that sound the same
  - lexeme: mengst
    forms:
      "[]": {generate: መንግሥት, accept: [መንግስት]}
  - lexeme: "'amet"
    forms:
      "[]": {generate: ዓመት, accept: [አመት, ዐመት, ኣመት]}
  - lexeme: hayl
    forms:
      "[]": {generate: ኃይል, accept: [ሀይል, ሃይል, ሐይል, ሓይል, ኀይል]}
  - lexeme: Sehay
    forms:
      "[]": {generate: ፀሐይ, accept: [ጸሀይ, ፀሃይ]}
  - lexeme: hzb
    forms:
      "[]": {generate: ሕዝብ, accept: [ህዝብ]}
      "[+def]": {generate: ሕዝቡ, accept: [ህዝቡ]}
  - lexeme: "sr'"
    forms:
      "[]": {generate: ሠራ, accept: [ሰራ]}
      "[tm=ger, sb=3sf]": {generate: ሠርታ, accept: [ሰርታ]}

  # Rounding and glides
  - lexeme: qWTr
    forms:
      "[]": {generate: ቆጠረ, accept: [ቈጠረ]}
      "[v=inf]": {generate: መቁጠር, accept: [መቍጠር]}
  - lexeme: "sT*"
    features: "[sb=3p]"
    forms:
      "[ob=[+p2, +plr]]": {generate: ሰጧችሁ, accept: [ሰጡአችሁ, ሰጡዋችሁ]}
  - lexeme: ngr
    features: "[tm=ger, ax=al]"
    forms:
      "[]": {generate: ነግሯል, accept: [ነግሮአል, ነግሮዋል]}
  - lexeme: መሣሪያ
    forms:
      "[]": {generate: መሣሪያ, accept: [መሳርያ, መሳሪአ]}

  # After a palatal
  - lexeme: srq
    features: "[sb=2sf]"
    forms:
      "[ob=[+expl]]": {generate: ሰረቅሽው, accept: [ሰረቅሺው]}
  - lexeme: ጊዜ
    forms:
      "[poss=[+p1]]": {generate: ጊዜዬ, accept: [ጊዜየ]}

  # ዉ for ው
  - lexeme: ሰው
    forms:
      "[]": {generate: ሰው, accept: [ሰዉ]}
  - lexeme: drg
    features: "[vc=ps, +def]"
    forms:
      "[]": {generate: የተደረገው, accept: [የተደረገዉ]}

  # Consonants that run together
  - lexeme: Ty_q
    features: "[sb=1s]"
    forms:
      "[]": {generate: ጠየቅሁ, accept: [ጠየቅኩ, ጠየኩ]}
  - lexeme: "zrg'"
    features: "[vc=cs]"
    forms:
      "[]": {generate: አስዘረጋ, accept: [አዘረጋ]}
  - lexeme: "n|brkk"
    features: "[vc=ps]"
    forms:
      "[]": {generate: ተንበረከከ, accept: [ተምበረከከ]}

  # ሯ with two letters
  - lexeme: hwn
    features: "[tm=ger, ax=al]"
    forms:
      "[]": {generate: ሆኗል, accept: [ሆንዋል]}
  - lexeme: ኋላ
    forms:
      "[]": {generate: ኋላ, accept: [ሁዋላ]}

  # Letters of other languages, and marks of length
  - lexeme: ኢትዮጵያ
    forms:
      "[]": {generate: ኢትዮጵያ, accept: [ኢትዮዽያ, ኢትዬጵያ]}
  - lexeme: ጉድጓድ
    forms:
      "[]": {generate: ጉድጓድ, accept: [ጉድጏድ, ጉድጉዋድ]}
  - lexeme: sbr
    forms:
      "[]": {generate: ሰበረ, accept: [ሰበ፟ረ, ሰበ፞ረ, ሰበ፝ረ]}

  # እ before r and before a borrowed cluster
  - lexeme: "rs'"
    forms:
      "[sb=3p]": {generate: ረሱ, accept: [እረሱ]}
  - lexeme: ስፖርት
    forms:
      "[+gen]": {generate: የስፖርት, accept: [የእስፖርት]}

  # n and m before a labial
  - lexeme: ኮምፒውተር
    forms:
      "[]": {generate: ኮምፒውተር, accept: [ኮንፒውተር, ኮምፒዩተር]}

  # The y of ያዘ after a prefix
  - lexeme: "y'z"
    forms:
      "[tm=imf, cj1=Ind, +neg]": {generate: እንዳይይዝ, accept: [እንዳይዝ]}
      "[tm=ger, vc=cs]": {generate: አስይዞ, accept: [አሲዞ]}

  - lexeme: ተንቀሳቀሰ
    forms:
      "V;IPFV;1;PL": {generate: እንንቀሳቀሳለን, accept: [እንቀሳቀሳለን]}

  # Spellings of one word share one lemma, which is the commoner
  - lexeme: ረጅም
    forms:
      "[]": {generate: ረጅም, accept: [ረዥም]}
  - lexeme: ጠመንጃ
    forms:
      "[]": {generate: ጠመንጃ, accept: [ጠብመንጃ]}
  - lexeme: አገር
    forms:
      "[]": {generate: አገር, accept: [ሀገር, ሃገር]}
      "[poss=[+p1, +plr]]": {generate: አገራችን, accept: [ሀገራችን]}
  - lexeme: ፕሬዚዳንት
    forms:
      "[+def]": {generate: ፕሬዚዳንቱ, accept: [ፕሬዝዳንቱ, ፕሬዚደንቱ]}
  - lexeme: ሚሊዮን
    forms:
      "[]": {generate: ሚሊዮን, accept: [ሚሊየን, ሚልዮን]}
  - lexeme: ኡጋንዳ
    forms:
      "[]": {generate: ኡጋንዳ, accept: [ዩጋንዳ]}

  # Abbreviations
  - lexeme: ቁጥር
    forms:
      "[]": {generate: ቁጥር, accept: [ቁ.]}
  - lexeme: ገብረማርያም
    forms:
      "[+gen]": {generate: የገብረማርያም, accept: [የገ/ማርያም]}
  - lexeme: አምባሳደር
    forms:
      "[]": {generate: አምባሳደር, accept: [አም/ር]}
