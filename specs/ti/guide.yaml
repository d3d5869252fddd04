# The guide writes the first order of a laryngeal (ሐ) where this grammar generates the fourth (ሓ).
language: ti
source: the HornMorpho 3.0 User's Guide (Gasser 2018), sections 5a, 6 and 8
paradigms:
  - lexeme: gWyy
    forms:
      "[]": ጎየየ
  - lexeme: HSb
    forms:
      "[vc=ps]": {generate: ተሓጽበ, accept: [ተሐጽበ]}
      "[sb=[+p2, +fem], ob=[+plr]]": {generate: ሓጸብክዮም, accept: [ሐጸብክዮም]}
      "[sb=[+p2, +fem], ob=[+plr, +prp]]": {generate: ሓጸብክሎም, accept: [ሐጸብክሎም]}
  - lexeme: "n|qTqT"
    forms:
      "[vc=ps, tm=imf, sb=[+p1, +plr]]": ንንቅጥቀጥ
  - lexeme: gdf
    forms:
      "[tm=j_i, +neg, sb=[+p2], ob=[+plr], vc=ps, as=rc]": ኣይትጋደፎም
  - lexeme: ኣጋጠመ
    forms:
      "[tm=imf, pp=bI, ob=[+p1, +plr]]": ብዘጋጥመና
  - lexeme: መንጠለ
    forms:
      "[cj1=Inna, sb=[+fem]]": እናመንጠለት
  - lexeme: ፈልሰፈ
    forms:
      "[+rel, sb=[+plr]]": ዝፈልሰፉ
  - lexeme: ተሰርሐ
    forms:
      "[]": {generate: ተሰርሐ, accept: [ተሠርሐ]}
  - lexeme: ኣሎ
    forms:
      "[+rel, +neg, ob=[+p1]]": {accept: [ዘየብለይ]}
  - lexeme: rkb
    forms:
      "[cj1=Inte, sb=2sm, ob=[+expl, 3sf]]": እንተረኸብካያ
  - lexeme: kwn
    forms:
      "[tm=imf, cj1=nIKI, sb=1p]": {accept: [ንክንኸውን]}
  - lexeme: rd_'
    forms:
      "[tm=ger, vc=ps, ob=[+expl, 2sf], cj2=do]": ተረዲኡኪዶ
  - lexeme: Hlf
    forms:
      "[pp=nI, sb=3pm]": ንዝሓለፉ
analyses:
  ድዮም: ["'y [+yn, sb=3pm]"]
  ናብ: ["ናብ [pos=x]"]
pronounce:
  ዝፍጽም: zIfIS_Im
  ኣቐመጦም: "'aQem_eTom"
  ሓቚፋቶም: HaQWifat_om
  ሓቚፋትሎም: HaQWifatIl_om
  ተረዲኡኪዶ: tered_i'uk_ido
  ይሰዱ: yIsed_u
