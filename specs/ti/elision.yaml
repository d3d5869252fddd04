# Words joined with an apostrophe.
language: ti
source: model-labelled
paradigms:
  - lexeme: ብዛዕባ
    forms:
      "[enc=ti]": ብዛዕባ’ቲ
      "[enc=ta]": ብዛዕባ’ታ
      "[enc=tom]": ብዛዕባ’ቶም
      "[enc=ten]": ብዛዕባ’ተን
      "[enc=zi]": ብዛዕባ’ዚ
      "[enc=za]": ብዛዕባ’ዛ
      "[enc=zom]": ብዛዕባ’ዞም
      "[enc=zen]": ብዛዕባ’ዘን
  - lexeme: bhl
    features: "[tm=ger]"
    forms:
      "[sb=1s, enc=ye]": ኢለ’የ
      "[sb=2sm, enc=Ka]": ኢልካ’ኻ
      "[sb=2sf, enc=Ki]": ኢልኪ’ኺ
      "[sb=3sm, enc=yu]": ኢሉ’ዩ
      "[sb=3sf, enc=ya]": ኢላ’ያ
      "[sb=1p, enc=na]": ኢልና’ና
      "[sb=2pm, enc=Kum]": ኢልኩም’ኹም
      "[sb=2pf, enc=Kn]": ኢልክን’ኽን
      "[sb=3pm, enc=yom]": ኢሎም’ዮም
      "[sb=3pf, enc=yen]": ኢለን’የን
  - lexeme: "mS'"
    features: "[tm=ger]"
    forms:
      "[sb=3sm, enc=lo]": መጺኡ’ሎ
      "[sb=3sf, enc=la]": መጺኣ’ላ
      "[sb=3pm, enc=lewu]": መጺኦም’ለዉ
      "[sb=3pf, enc=lewa]": መጺአን’ለዋ
      "[sb=1s, enc=leKu]": መጺአ’ለኹ
      "[sb=1p, enc=lena]": መጺእና’ለና
      "[enc=mber]": መጺኡ’ምበር
      "[sb=2sm, enc=ba]": መጺእካ’ባ
  # A clitic may be set off
  - lexeme: bhl
    forms:
      "[cj2=s]": {generate: በለስ, accept: [በለ’ስ, በለ’ሲ]}
      "[cj2=ke]": {generate: በለኸ, accept: [በለ’ከ, በለ’ኸ]}
      "[cj2=Immo]": {generate: በለሞ, accept: [በለ’ሞ]}
  - lexeme: ሰላም
    forms:
      "[cnj=s]": {generate: ሰላምስ, accept: [ሰላም’ስ, ሰላም’ሲ]}
      "[cnj=ke]": {generate: ሰላምከ, accept: [ሰላም’ከ, ሰላም’ኸ]}
      "[cnj=do]": {generate: ሰላምዶ, accept: [ሰላም’ዶ]}
  # Two prepositions before a demonstrative
  - lexeme: "'ti"
    forms:
      "[pp=bI, pp2=nay]": ብናይቲ
      "[pp2=kndi]": ክንድቲ
  - lexeme: "'zi"
    forms:
      "[pp=nI, pp2=kem]": ንኸምዚ
