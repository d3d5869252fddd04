# Spellings that follow speech, and the forms of conversation.
language: am
source: model-labelled
paradigms:
  # -ac_hu
  - lexeme: "b'l"
    forms:
      "[tm=ger, sb=2p]": {generate: ብላችሁ, accept: [ብላቹ, ብላቹህ, ብላቹሁ]}
  - lexeme: hwn
    forms:
      "[tm=ger, sb=2p, ax=al]": {generate: ሆናችኋል, accept: [ሆናቿል, ሆናቹዋል, ሆናችኇል]}

  # -k for -h, and other possessors
  - lexeme: ቤት
    forms:
      "[poss=[+expl, 2sm]]": {generate: ቤትህ, accept: [ቤትክ]}
      "[poss=[+expl, 2p]]": {generate: ቤታችሁ, accept: [ቤታቹ]}
      "[poss=[+expl, polite]]": {generate: ቤትዎ, accept: [ቤቶት]}
  - lexeme: እናት
    forms:
      "[poss=[+expl, 1s]]": {generate: እናቴ, accept: [እናትዬ]}
      "[+def, +fem]": {generate: እናቷ, accept: [እናትየዋ]}
  - lexeme: ልጅ
    forms:
      "[]": {generate: ልጅ, accept: [ልጂ]}
      "[+def]": {generate: ልጁ, accept: [ልጅየው, ልጅዮው]}
  - lexeme: አለቃ
    forms:
      "[+def]": {generate: አለቃው, accept: [አለቅየው]}
  - lexeme: ngr
    forms:
      "[tm=ger, sb=2sf]": {generate: ነግረሽ, accept: [ነግረሺ]}
      "[tm=imf, cj1=Ind]": {generate: እንዲነግር, accept: [እዲነግር]}
      "[tm=imf, sb=3p, +neg, cj2=ma]": {accept: [አይነግሩማ]}
      "[tm=imf, sb=3sf, vc=ps, +rel, +def]": {generate: የምትነገረው, accept: [የምትነገረዋ]}
      "[tm=j_i, sb=2sf, cj2=a]": ንገሪያ
      "[tm=ger, sb=2sm]": {generate: ነግረህ, accept: [ነግረክ]}
      "[ob=[+expl, 2sm]]": {generate: ነገረህ, accept: [ነገረክ]}
      "[ob=[+expl, +l, 2sm]]": {generate: ነገረልህ, accept: [ነገረልክ]}
      "[tm=imf, sb=2sm]": {generate: ትነግራለህ, accept: [ትነግራለክ]}
      "[tm=imf, sb=1s]": {generate: እነግራለሁ, accept: [እነግራለው]}
      "[tm=ger, sb=1s, ax=al]": {generate: ነግሬያለሁ, accept: [ነግሪያለሁ]}
      "[tm=imf, +neg]": {generate: አይነግርም, accept: [አይነግር]}
      "[pp=Inde]": {generate: እንደነገረ, accept: [እደነገረ]}
  - lexeme: "mT'"
    forms:
      "[sb=2sm]": {generate: መጣህ, accept: [መጣክ]}
      "[tm=imf, sb=3sf, +rel, +def]": {generate: የምትመጣው, accept: [ምትመጣው]}
      "[tm=imf, sb=1p, +rel]": {generate: የምንመጣ, accept: [ምንመጣ]}
      "[sb=3sf, cj2=a]": መጣቻ
      "[tm=imf, cj2=a]": ይመጣላ
      "[tm=j_i, sb=2p, cj2=a]": ኑዋ
      "[tm=ger, cj2=a, ax=none]": []
      "[sb=2sm, cj2=sa]": መጣህሳ
  - lexeme: ne
    forms:
      "[sb=2sm]": {generate: ነህ, accept: [ነክ]}
      "[cj2=a]": ነዋ
      "[sb=3p, cj2=a]": ናቸዋ
      "[+neg]": {generate: አይደለም, accept: [አደለም]}
      "[wh=how, sb=2sf]": {generate: እንደምነሽ, accept: [እንደምንነሽ]}
  - lexeme: ዛሬ
    forms:
      "[cnj=sa]": ዛሬሳ

  # Vowels beside a glide or h
  - lexeme: ተማሪ
    forms:
      "[+plr]": {generate: ተማሪዎች, accept: [ተማሪወች]}
  - lexeme: ወላይታ
    forms:
      "[]": {generate: ወላይታ, accept: [ዎላይታ]}
  - lexeme: "'y*"
    forms:
      "[v=inf]": {generate: ማየት, accept: [ማዬት]}
      "[sb=1s, ob=[+expl], +rel]": {generate: ያየሁት, accept: [ያየውት]}
  - lexeme: ይኸው
    forms:
      "[]": {generate: ይኸው, accept: [ይሀው, ይሄው]}

  # Rounding
  - lexeme: እንኳን
    forms:
      "[pos=x]": {accept: [እንኳን, እንኩዋን]}
  - lexeme: "sr'"
    forms:
      "[tm=ger, ax=al]": {generate: ሠርቷል, accept: [ሰርቱዋል]}

  # Demonstratives
  - lexeme: yh
    forms:
      "[pp=Inde]": {generate: እንደዚህ, accept: [እንደዚ, እደዚህ]}
      "[pp=ke]": {generate: ከዚህ, accept: [ከዚ, ተዚህ]}

  # አወቀ and ተወ
  - lexeme: "'wq"
    forms:
      "[tm=imf, sb=3sf]": {generate: ታውቃለች, accept: [ታቃለች]}
      "[tm=imf, sb=1s, +neg]": {generate: አላውቅም, accept: [አላቅም]}
  - lexeme: tw
    forms:
      "[tm=j_i, sb=2sf]": {generate: ተይ, accept: [ተዊ]}
      "[tm=j_i, sb=2sf, ob=[+expl]]": ተይው
      "[tm=j_i, sb=2sf, +neg]": አትተይ
      "[sb=3p, ob=[+expl]]": {generate: ተዉት, accept: [ተውት]}

  # A polite subject takes the verb of 'they'
  - lexeme: sbr
    forms:
      "[+frm]": ሰበሩ
      "[+frm, tm=imf]": ይሰብራሉ
      "[+frm, tm=j_i]": ይስበሩ
      "V;PFV;2;SG;FORM": ሰበሩ
      "V;IPFV;3;SG;FORM": ይሰብራሉ
      "V;PFV;2;PL": ሰበራችሁ

  # Prefixes written apart, letters and titles
  - lexeme: "'ne"
    forms:
      "[+gen]": {generate: የነ, accept: [የእነ]}
  - lexeme: ጨርቃ
    forms:
      "[+gen]": የጨርቃ
  - lexeme: ኤፍ
    forms:
      "[pp=be]": በኤፍ
  - lexeme: አቶ
    forms:
      "[+assoc]": እነአቶ
  - lexeme: ቀድሞ
    forms:
      "[pp=ke, +plr, +def]": ከቀድሞዎቹ
reject: [ኤፎች, እነቤት]
