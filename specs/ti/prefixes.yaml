# The negative and the relative with prepositions and conjunctions.
language: ti
source: model-labelled
paradigms:
  - lexeme: msl
    forms:
      "[cj1=nI]":         ንይምሰል
      "[cj1=nI, sb=3pm]": ንይምሰሉ
  - lexeme: qrb
    forms:
      "[tm=prf, -neg]": ቀረበ
      "[tm=prf, +neg]": ኣይቀረበን
      "[tm=imf, -neg]": ይቐርብ
      "[tm=imf, +neg]": ኣይቐርብን
      "[tm=prf, vc=tr, -neg]": ኣቕረበ
      "[tm=imf, vc=tr, -neg]": የቕርብ
      "[tm=imf, vc=tr, +neg]": ኣየቕርብን
      "[tm=prf, vc=ps, -neg]": ተቐርበ
  - lexeme: qrb
    features: "[+rel]"
    forms:
      "[tm=prf, -neg]": ዝቐረበ
      "[tm=prf, +neg]": ዘይቀረበ
      "[tm=imf, -neg]": ዝቐርብ
      "[tm=imf, +neg]": ዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ዘቕረበ
      "[tm=imf, vc=tr, -neg]": ዘቕርብ
      "[tm=imf, vc=tr, +neg]": ዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ዝተቐርበ
  - lexeme: qrb
    features: "[pp=bI]"
    forms:
      "[tm=prf, -neg]": ብዝቐረበ
      "[tm=prf, +neg]": ብዘይቀረበ
      "[tm=imf, -neg]": ብዝቐርብ
      "[tm=imf, +neg]": ብዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ብዘቕረበ
      "[tm=imf, vc=tr, -neg]": ብዘቕርብ
      "[tm=imf, vc=tr, +neg]": ብዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ብዝተቐርበ
  - lexeme: qrb
    features: "[pp=nI]"
    forms:
      "[tm=prf, -neg]": ንዝቐረበ
      "[tm=prf, +neg]": ንዘይቀረበ
      "[tm=imf, -neg]": ንዝቐርብ
      "[tm=imf, +neg]": ንዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ንዘቕረበ
      "[tm=imf, vc=tr, -neg]": ንዘቕርብ
      "[tm=imf, vc=tr, +neg]": ንዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ንዝተቐርበ
  - lexeme: qrb
    features: "[pp=kem]"
    forms:
      "[tm=prf, -neg]": ከምዝቐረበ
      "[tm=prf, +neg]": ከምዘይቀረበ
      "[tm=imf, -neg]": ከምዝቐርብ
      "[tm=imf, +neg]": ከምዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ከምዘቕረበ
      "[tm=imf, vc=tr, -neg]": ከምዘቕርብ
      "[tm=imf, vc=tr, +neg]": ከምዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ከምዝተቐርበ
  - lexeme: qrb
    features: "[pp=sIle]"
    forms:
      "[tm=prf, -neg]": ስለዝቐረበ
      "[tm=prf, +neg]": ስለዘይቀረበ
      "[tm=imf, -neg]": ስለዝቐርብ
      "[tm=imf, +neg]": ስለዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ስለዘቕረበ
      "[tm=imf, vc=tr, -neg]": ስለዘቕርብ
      "[tm=imf, vc=tr, +neg]": ስለዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ስለዝተቐርበ
  - lexeme: qrb
    features: "[pp=kab]"
    forms:
      "[tm=prf, -neg]": ካብዝቐረበ
      "[tm=prf, +neg]": ካብዘይቀረበ
      "[tm=imf, -neg]": ካብዝቐርብ
      "[tm=imf, +neg]": ካብዘይቐርብ
      "[tm=prf, vc=tr, -neg]": ካብዘቕረበ
      "[tm=imf, vc=tr, -neg]": ካብዘቕርብ
      "[tm=imf, vc=tr, +neg]": ካብዘየቕርብ
      "[tm=prf, vc=ps, -neg]": ካብዝተቐርበ
  - lexeme: qrb
    features: "[pp=Inte]"
    forms:
      "[tm=prf, -neg]": እንተዝቐረበ
      "[tm=prf, +neg]": እንተዘይቀረበ
      "[tm=imf, -neg]": እንተዝቐርብ
      "[tm=imf, +neg]": እንተዘይቐርብ
      "[tm=prf, vc=tr, -neg]": እንተዘቕረበ
      "[tm=imf, vc=tr, -neg]": እንተዘቕርብ
      "[tm=imf, vc=tr, +neg]": እንተዘየቕርብ
      "[tm=prf, vc=ps, -neg]": እንተዝተቐርበ
  - lexeme: qrb
    features: "[cj1=kI]"
    forms:
      "[tm=prf, -neg]": []
      "[tm=prf, +neg]": ከይቀረበ
      "[tm=imf, -neg]": ክቐርብ
      "[tm=imf, +neg]": ከይቐርብ
      "[tm=prf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, -neg]": ከቕርብ
      "[tm=imf, vc=tr, +neg]": ከየቕርብ
      "[tm=prf, vc=ps, -neg]": []
  - lexeme: qrb
    features: "[cj1=nIKI]"
    forms:
      "[tm=prf, -neg]": []
      "[tm=prf, +neg]": []
      "[tm=imf, -neg]": ንኽቐርብ
      "[tm=imf, +neg]": ንኸይቐርብ
      "[tm=prf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, -neg]": ንኸቕርብ
      "[tm=imf, vc=tr, +neg]": ንኸየቕርብ
      "[tm=prf, vc=ps, -neg]": []
  - lexeme: qrb
    features: "[cj1=InkI]"
    forms:
      "[tm=prf, -neg]": []
      "[tm=prf, +neg]": እንከይቀረበ
      "[tm=imf, -neg]": እንክቐርብ
      "[tm=imf, +neg]": []
      "[tm=prf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, -neg]": እንከቕርብ
      "[tm=imf, vc=tr, +neg]": []
      "[tm=prf, vc=ps, -neg]": []
  - lexeme: qrb
    features: "[cj1=IntI]"
    forms:
      "[tm=prf, -neg]": []
      "[tm=prf, +neg]": []
      "[tm=imf, -neg]": እንትቐርብ
      "[tm=imf, +neg]": []
      "[tm=prf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, -neg]": እንተቕርብ
      "[tm=imf, vc=tr, +neg]": []
      "[tm=prf, vc=ps, -neg]": []
  - lexeme: qrb
    features: "[cj1=Inna]"
    forms:
      "[tm=prf, -neg]": እናቐረበ
      "[tm=prf, +neg]": []
      "[tm=imf, -neg]": []
      "[tm=imf, +neg]": []
      "[tm=prf, vc=tr, -neg]": እናቕረበ
      "[tm=imf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, +neg]": []
      "[tm=prf, vc=ps, -neg]": እናተቐርበ
  - lexeme: qrb
    features: "[cj1=mIs]"
    forms:
      "[tm=prf, -neg]": ምስቀረበ
      "[tm=prf, +neg]": []
      "[tm=imf, -neg]": []
      "[tm=imf, +neg]": []
      "[tm=prf, vc=tr, -neg]": ምስኣቕረበ
      "[tm=imf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, +neg]": []
      "[tm=prf, vc=ps, -neg]": ምስተቐርበ
  - lexeme: qrb
    features: "[cj1=mI]"
    forms:
      "[tm=prf, -neg]": ምቐረበ
      "[tm=prf, +neg]": ኣይምቐረበን
      "[tm=imf, -neg]": []
      "[tm=imf, +neg]": []
      "[tm=prf, vc=tr, -neg]": መቕረበ
      "[tm=imf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, +neg]": []
      "[tm=prf, vc=ps, -neg]": ምተቐርበ
  - lexeme: qrb
    features: "[cj1=Inte]"
    forms:
      "[tm=prf, -neg]": እንተቐረበ
      "[tm=prf, +neg]": እንተይቀረበ
      "[tm=imf, -neg]": []
      "[tm=imf, +neg]": እንተይቐርብ
      "[tm=prf, vc=tr, -neg]": እንተቕረበ
      "[tm=imf, vc=tr, -neg]": []
      "[tm=imf, vc=tr, +neg]": እንተየቕርብ
      "[tm=prf, vc=ps, -neg]": እንተተቐርበ
  # Clitics
  - lexeme: "mS'"
    features: "[tm=ger]"
    forms:
      "[cj2=n]": መጺኡን
      "[cj2=s]": መጺኡስ
      "[cj2=ke]": መጺኡኸ
      "[cj2=do]": መጺኡዶ
      "[cj2=Immo]": መጺኡሞ
      "[enc=yu]": መጺኡ’ዩ
      "[enc=wn]": መጺኡ’ውን
