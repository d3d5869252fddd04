# The worked examples of the guide's section 8, with the conventional spelling where it differs.
language: am
source: HornMorpho 3.0 User's Guide (Gasser 2018), examples 23 to 57
paradigms:
  - lexeme: "mWl'"
    forms:
      "[]": ሞላ
      "[vc=ps]": ተሞላ
      "[sb=[+p2, +fem], ob=[+plr]]": ሞላሻቸው
      "[sb=[+p2, +fem], ob=[+plr, +l]]": ሞላሽላቸው
  - lexeme: mengst
    forms:
      "[]": መንግሥት
      "[+plr, +def]": [መንግሥታቱ, መንግሥቶቹ]
  - lexeme: sdb
    forms:
      "[pos=n, v=agt, vc=cs, as=rc]": አሳዳቢ
  - lexeme: wdd_r
    forms:
      "[+gen, poss=[+p1, +plr]]": የውድድራችን
  - lexeme: ngr
    forms:
      "[pp=ke, tm=imf, vc=ps, as=it, cj2=m]": ከሚነጋገርም
  - lexeme: ne
    forms:
      "[+neg, sb=[+p1, +plr]]": አይደለንም
      "[+neg, sb=[+fem]]": አይደለችም
  - lexeme: "sr'"
    forms:
      "[tm=ger, sb=[+fem]]": ሠርታ
  - lexeme: fl_g
    forms:
      "[tm=imf, vc=cs, +rel, +neg, ob=[+fem], cj2=s]": የማያስፈልጋትስ
      "[tm=imf, sb=[+plr]]": ይፈልጋሉ
  - lexeme: halafi
    forms:
      "[pp=ke, +dis, +plr, poss=[+plr]]": ከየኃላፊዎቻቸው
  - lexeme: Tnqq
    forms:
      "[v=inf, vc=tr, as=rc, +neg, pp=be, poss=[+p1, +plr]]": ባለማጠናቀቃችን
  - lexeme: al_e
    forms:
      "[+rel, +neg, ob=[+p2, +plr, +b]]": የሌለባችሁ
  - lexeme: Cnq
    forms:
      "[vc=cs, cj1=b, sb=[+plr], ob=[+plr]]": {generate: ቢያስጨንቋቸው, accept: [ቢያስጨንቁአቸው]}
  - lexeme: "'bd"
    forms:
      "[cj1=Ind, +neg, sb=[+plr]]": እንዳያብዱ
  - lexeme: "blx*"
    forms:
      "[vc=ps, as=rc, +rel, ob=[+plr, +b]]": የተበላሸባቸው
  - lexeme: "'t_m"
    forms:
      "[tm=ger, vc=ps]": ታትሞ
  - lexeme: "wT'"
    forms:
      "[pp=be]": በወጣ
  - lexeme: fTr
    forms:
      "[tm=ger, ob=[+p1, +b]]": ፈጥሮብኝ
  - lexeme: "mT'"
    forms:
      "[tm=imf]": ይመጣል
  - lexeme: mTT
    forms:
      "[tm=imf]": ይመጣል
pronounce:
  ፈጥሮብኝ: feTrob_IN_
  ምርመራ: mIrmera
  ችግር: cIg_Ir
  ታትሞ: tat_Imo
  ይህ: yIh
  መጽሐፍ: meShaf
  የዛሬ: yezarE
  በደንቡ: bedenbu
  አልፎ: alfo
  በወጣ: beweT_a
  ነበር: neb_er
