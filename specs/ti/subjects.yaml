# The ten subjects.
language: ti
source: model-labelled
paradigms:
  - lexeme: sbr
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሰበርኩ
      "[sb=2sm]": ሰበርካ
      "[sb=2sf]": ሰበርኪ
      "[sb=3sm]": ሰበረ
      "[sb=3sf]": ሰበረት
      "[sb=1p]": ሰበርና
      "[sb=2pm]": ሰበርኩም
      "[sb=2pf]": ሰበርክን
      "[sb=3pm]": ሰበሩ
      "[sb=3pf]": ሰበራ
  - lexeme: sbr
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እሰብር
      "[sb=2sm]": ትሰብር
      "[sb=2sf]": ትሰብሪ
      "[sb=3sm]": ይሰብር
      "[sb=3sf]": ትሰብር
      "[sb=1p]": ንሰብር
      "[sb=2pm]": ትሰብሩ
      "[sb=2pf]": ትሰብራ
      "[sb=3pm]": ይሰብሩ
      "[sb=3pf]": ይሰብራ
  - lexeme: sbr
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": እስበር
      "[sb=2sm]": ስበር
      "[sb=2sf]": ስበሪ
      "[sb=3sm]": ይስበር
      "[sb=3sf]": ትስበር
      "[sb=1p]": ንስበር
      "[sb=2pm]": ስበሩ
      "[sb=2pf]": ስበራ
      "[sb=3pm]": ይስበሩ
      "[sb=3pf]": ይስበራ
  - lexeme: sbr
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ሰቢረ
      "[sb=2sm]": ሰቢርካ
      "[sb=2sf]": ሰቢርኪ
      "[sb=3sm]": ሰቢሩ
      "[sb=3sf]": ሰቢራ
      "[sb=1p]": ሰቢርና
      "[sb=2pm]": ሰቢርኩም
      "[sb=2pf]": ሰቢርክን
      "[sb=3pm]": ሰቢሮም
      "[sb=3pf]": ሰቢረን
  - lexeme: sbr
    features: "[tm=prf, +neg]"
    forms:
      "[sb=1s]": ኣይሰበርኩን
      "[sb=2sm]": ኣይሰበርካን
      "[sb=2sf]": ኣይሰበርክን
      "[sb=3sm]": ኣይሰበረን
      "[sb=3sf]": ኣይሰበረትን
      "[sb=1p]": ኣይሰበርናን
      "[sb=2pm]": ኣይሰበርኩምን
      "[sb=2pf]": ኣይሰበርክንን
      "[sb=3pm]": ኣይሰበሩን
      "[sb=3pf]": ኣይሰበራን
  - lexeme: sbr
    features: "[tm=imf, +neg]"
    forms:
      "[sb=1s]": ኣይሰብርን
      "[sb=2sm]": ኣይትሰብርን
      "[sb=2sf]": ኣይትሰብርን
      "[sb=3sm]": ኣይሰብርን
      "[sb=3sf]": ኣይትሰብርን
      "[sb=1p]": ኣይንሰብርን
      "[sb=2pm]": ኣይትሰብሩን
      "[sb=2pf]": ኣይትሰብራን
      "[sb=3pm]": ኣይሰብሩን
      "[sb=3pf]": ኣይሰብራን
  - lexeme: sbr
    features: "[tm=j_i, +neg]"
    forms:
      "[sb=1s]": ኣይስበር
      "[sb=2sm]": ኣይትስበር
      "[sb=2sf]": ኣይትስበሪ
      "[sb=3sm]": ኣይስበር
      "[sb=3sf]": ኣይትስበር
      "[sb=1p]": ኣይንስበር
      "[sb=2pm]": ኣይትስበሩ
      "[sb=2pf]": ኣይትስበራ
      "[sb=3pm]": ኣይስበሩ
      "[sb=3pf]": ኣይስበራ
  - lexeme: rkb
    features: "[tm=imf, +rel]"
    forms:
      "[sb=1s]": ዝረክብ
      "[sb=2sm]": [ዝትረክብ, እትረክብ]
      "[sb=2sf]": [ዝትረኽቢ, እትረኽቢ]
      "[sb=3sm]": ዝረክብ
      "[sb=3sf]": [ዝትረክብ, እትረክብ]
      "[sb=1p]": [ዝንረክብ, እንረክብ]
      "[sb=2pm]": [ዝትረኽቡ, እትረኽቡ]
      "[sb=2pf]": [ዝትረኽባ, እትረኽባ]
      "[sb=3pm]": ዝረኽቡ
      "[sb=3pf]": ዝረኽባ
  - lexeme: rkb
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": እርከብ
      "[sb=2sm]": ርኸብ
      "[sb=2sf]": ርኸቢ
      "[sb=3sm]": ይርከብ
      "[sb=3sf]": ትርከብ
      "[sb=1p]": ንርከብ
      "[sb=2pm]": ርኸቡ
      "[sb=2pf]": ርኸባ
      "[sb=3pm]": ይርከቡ
      "[sb=3pf]": ይርከባ
  - lexeme: qrb
    features: "[tm=imf, vc=tr]"
    forms:
      "[sb=1s]": አቕርብ
      "[sb=2sm]": ተቕርብ
      "[sb=2sf]": ተቕርቢ
      "[sb=3sm]": የቕርብ
      "[sb=3sf]": ተቕርብ
      "[sb=1p]": ነቕርብ
      "[sb=2pm]": ተቕርቡ
      "[sb=2pf]": ተቕርባ
      "[sb=3pm]": የቕርቡ
      "[sb=3pf]": የቕርባ
  - lexeme: qrb
    features: "[tm=imf, vc=tr, cj1=kI]"
    forms:
      "[sb=1s]": ከቕርብ
      "[sb=2sm]": ከተቕርብ
      "[sb=2sf]": ከተቕርቢ
      "[sb=3sm]": ከቕርብ
      "[sb=3sf]": ከተቕርብ
      "[sb=1p]": ከነቕርብ
      "[sb=2pm]": ከተቕርቡ
      "[sb=2pf]": ከተቕርባ
      "[sb=3pm]": ከቕርቡ
      "[sb=3pf]": ከቕርባ
  - lexeme: qb_l
    features: "[tm=j_i, vc=ps]"
    forms:
      "[sb=1s]": እቀበል
      "[sb=2sm]": ተቐበል
      "[sb=2sf]": ተቐበሊ
      "[sb=3sm]": ይቀበል
      "[sb=3sf]": ትቀበል
      "[sb=1p]": ንቀበል
      "[sb=2pm]": ተቐበሉ
      "[sb=2pf]": ተቐበላ
      "[sb=3pm]": ይቀበሉ
      "[sb=3pf]": ይቀበላ
  - lexeme: "sm`"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሰማዕኩ
      "[sb=2sm]": ሰማዕካ
      "[sb=2sf]": ሰማዕኪ
      "[sb=3sm]": ሰምዐ
      "[sb=3sf]": ሰምዐት
      "[sb=1p]": ሰማዕና
      "[sb=2pm]": ሰማዕኩም
      "[sb=2pf]": ሰማዕክን
      "[sb=3pm]": ሰምዑ
      "[sb=3pf]": ሰምዓ
  - lexeme: "sm`"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": እስማዕ
      "[sb=2sm]": ስማዕ
      "[sb=2sf]": ስምዒ
      "[sb=3sm]": ይስማዕ
      "[sb=3sf]": ትስማዕ
      "[sb=1p]": ንስማዕ
      "[sb=2pm]": ስምዑ
      "[sb=2pf]": ስምዓ
      "[sb=3pm]": ይስምዑ
      "[sb=3pf]": ይስምዓ
  - lexeme: sty
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሰተኹ
      "[sb=2sm]": ሰተኻ
      "[sb=2sf]": ሰተኺ
      "[sb=3sm]": ሰተየ
      "[sb=3sf]": ሰተየት
      "[sb=1p]": ሰተና
      "[sb=2pm]": ሰተኹም
      "[sb=2pf]": ሰተኽን
      "[sb=3pm]": ሰተዩ
      "[sb=3pf]": ሰተያ
  - lexeme: sty
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ሰትየ
      "[sb=2sm]": ሰቲኻ
      "[sb=2sf]": ሰቲኺ
      "[sb=3sm]": ሰትዩ
      "[sb=3sf]": ሰትያ
      "[sb=1p]": ሰቲና
      "[sb=2pm]": ሰቲኹም
      "[sb=2pf]": ሰቲኽን
      "[sb=3pm]": ሰትዮም
      "[sb=3pf]": ሰትየን
  - lexeme: kwn
    features: "[tm=imf, cj1=kI]"
    forms:
      "[sb=1s]": ክኸውን
      "[sb=2sm]": ክትከውን
      "[sb=2sf]": ክትኮኒ
      "[sb=3sm]": ክኸውን
      "[sb=3sf]": ክትከውን
      "[sb=1p]": ክንከውን
      "[sb=2pm]": ክትኮኑ
      "[sb=2pf]": ክትኮና
      "[sb=3pm]": ክኾኑ
      "[sb=3pf]": ክኾና
  - lexeme: kyd
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": እኺድ
      "[sb=2sm]": ኪድ
      "[sb=2sf]": ኪዲ
      "[sb=3sm]": ይኺድ
      "[sb=3sf]": ትኺድ
      "[sb=1p]": ንኺድ
      "[sb=2pm]": ኪዱ
      "[sb=2pf]": ኪዳ
      "[sb=3pm]": ይኺዱ
      "[sb=3pf]": ይኺዳ
  - lexeme: bhl
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ኢለ
      "[sb=2sm]": ኢልካ
      "[sb=2sf]": ኢልኪ
      "[sb=3sm]": ኢሉ
      "[sb=3sf]": ኢላ
      "[sb=1p]": ኢልና
      "[sb=2pm]": ኢልኩም
      "[sb=2pf]": ኢልክን
      "[sb=3pm]": ኢሎም
      "[sb=3pf]": ኢለን
