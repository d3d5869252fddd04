# Informal and regional spellings. Each is accepted, and none is generated.
language: ti
source: model-labelled
paradigms:
  # ሐ and ሀ, ዐ and አ
  - lexeme: bzuH
    forms:
      "[pos=n]": {generate: ብዙሕ, accept: [ብዙህ, ቡዙሕ]}
      "[+plr]": {generate: ብዙሓት, accept: [ብዙሃት, ቡዙሓት]}
  - lexeme: ሕማም
    forms:
      "[pos=n]": {generate: ሕማም, accept: [ህማም]}
  - lexeme: T`um
    forms:
      "[pos=n]": {generate: ጥዑም, accept: [ጥኡም]}
  - lexeme: ህዝቢ
    forms:
      "[pos=n]": {generate: ህዝቢ, accept: [ሕዝቢ, ህዝብ]}
      "[pp=nI]": {generate: ንህዝቢ, accept: [ልህዝቢ, ን’ህዝቢ, ን-ህዝቢ]}
      "[poss=[+expl, 1s]]": {generate: ህዝበይ, accept: [ህዝቢይ]}
  - lexeme: "mlu'"
    forms:
      "[pos=n]": {generate: ምሉእ, accept: [ምሉዕ]}
  - lexeme: SnH
    forms:
      "[tm=ger]": {generate: ጸኒሑ, accept: [ጸኒሁ]}
  # but not where that would make another word
  - lexeme: ባሕሪ
    forms:
      "[pos=n]": {generate: ባሕሪ, reject: [ባህሪ]}
  - lexeme: ሚኒስትሪ
    forms:
      "[pos=n]": {generate: ሚኒስትሪ, reject: [ሚኒስትር]}
  # Vowels
  - lexeme: ባንኪ
    forms:
      "[pos=n]": {generate: ባንኪ, accept: [ባንክ]}
  - lexeme: kbur
    forms:
      "[pos=n]": {generate: ክቡር, accept: [ኩቡር]}
      "[+fem]": ክብርቲ
  - lexeme: sbr
    forms:
      "[v=prt]": {generate: ስቡር, accept: [ሱቡር]}
  - lexeme: fS_m
    forms:
      "[v=prt]": {generate: ፍጹም, accept: [ፉጹም]}
  - lexeme: kwn
    forms:
      "[tm=imf]": {generate: ይኸውን, accept: [ይኾውን, ይዀውን]}
      "[v=inf, poss=[+expl, 3sm]]": {generate: ምዃኑ, accept: [ሙዃኑ, ሙኻኑ]}
      "[tm=imf, sb=3sf, cj1=Inte, -neg]": {accept: [እንተትኸውን, ተትኸውን]}
  - lexeme: ኤርትራ
    forms:
      "[der=awi, +plr]": {generate: ኤርትራውያን, accept: [ኤርትራዉያን]}
      "[der=awi, +plr, +fem]": {generate: ኤርትራውያት, accept: [ኤርትራዉያት]}
  - lexeme: Hg_awi
    forms:
      "[+plr]": {generate: ሕጋውያን, accept: [ሕጋዉያን]}
  - lexeme: ኣደ
    forms:
      "[poss=[+expl, 1s]]": {generate: ኣደይ, accept: [ኣደየ]}
  - lexeme: እዚ
    forms:
      "[pos=x]": {generate: እዚ, accept: [እዙ]}
  # Letters that look alike
  - lexeme: እዩ
    forms:
      "[sb=3pm]": {generate: እዮም, accept: [እዬም]}
  - lexeme: ኢትዮጵያ
    forms:
      "[pos=n]": {generate: ኢትዮጵያ, accept: [ኢትዮዽያ]}
  - lexeme: ጓል
    forms:
      "[pos=n]": {generate: ጓል, accept: [ጏል]}
  # Laryngeals at the edges of a stem
  - lexeme: ሓው
    forms:
      "[+plr]": {generate: ኣሕዋት, accept: [የሕዋት]}
  - lexeme: Hlf
    forms:
      "[vc=tr, tm=ger]": {generate: ኣሕሊፉ, accept: [የሕሊፉ]}
  - lexeme: "mS'"
    forms:
      "[tm=ger]": {generate: መጺኡ, accept: [መጽዩ]}
      "[tm=ger, sb=1p]": {generate: መጺእና, accept: [መጺና]}
      "[tm=imf, enc=lo]": {generate: ይመጽእ’ሎ, accept: [ይመጽእሎ]}
      "[tm=imf, sb=3pm, enc=lewu]": {generate: ይመጽኡ’ለዉ, accept: [ይመጽኡለዉ]}
      "[tm=ger, enc=mber]": {accept: [መጺኡምበር]}
  # Short words joined with no apostrophe
  - lexeme: ማለት
    forms:
      "[enc=yu]": {generate: ማለት’ዩ, accept: [ማለትዩ]}
  - lexeme: ነገር
    forms:
      "[enc=ko]": {generate: ነገር’ኮ, accept: [ነገርኮ]}
      "[enc=zi]": {generate: ነገር’ዚ, accept: [ነገርዚ]}
      "[enc=ya]": {generate: ነገር’ያ, accept: [ነገርያ]}
      "[+plr, enc=yom]": {generate: ነገራት’ዮም, accept: [ነገራትዮም]}
  # Affixes of Tigray
  - lexeme: nbr
    forms:
      "[+rel]": {generate: ዝነበረ, accept: [ልነበረ]}
  - lexeme: bhl
    forms:
      "[cj1=Inna, sb=1p]": {generate: እናበልና, accept: [እላበልና]}
      "[cj1=Inte, sb=2pm]": {generate: እንተበልኩም, accept: [ተበልኩም]}
  - lexeme: msl
    features: "[tm=imf, ob=[+expl, 1s]]"
    forms:
      "[]": {generate: ይመስለኒ, accept: [እመስለኒ]}
      "[+neg]": {generate: ኣይመስለንን, accept: [ኣይመስለንይ]}
  - lexeme: dly
    forms:
      "[tm=imf, sb=1p, pp=sIle]": {accept: [ስለንደሊ]}
  # Spellings of one word share its lemma
  - lexeme: ኣፍሪቃ
    forms:
      "[pos=n]": {generate: ኣፍሪቃ, accept: [ኣፍሪካ]}
  - lexeme: መገዲ
    forms:
      "[pos=n]": {generate: መገዲ, accept: [መንገዲ]}
  - lexeme: Had_x
    forms:
      "[pos=n]": {generate: ሓድሽ, accept: [ሓዱሽ, ሓዲሽ]}
  - lexeme: Smbl
    forms:
      "[vc=ps]": {generate: ተጸምበለ, accept: [ተጸንበለ]}
  # Marks that are passed over
  - lexeme: ሰላም
    forms:
      "[pos=n]": {accept: [ሰ፝ላም, ሰላ፞ም, ሰላ፟ም]}
  # Conjunctions and prepositions
  - lexeme: rkb
    forms:
      "[cj1=InkI, +neg]": እንከይረኸበ
      "[pp=kem]": {generate: ከምዝረኸበ, accept: [ክምዝረኸበ]}
