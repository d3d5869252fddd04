# The copula, the verb of existence, irregular verbs and compound verbs.
language: am
source: model-labelled
paradigms:
  # The copula
  - lexeme: ne
    forms:
      "[sb=1s]": ነኝ
      "[sb=2sm]": ነህ
      "[sb=2sf]": ነሽ
      "[sb=3sm]": {generate: ነው, accept: [ነዉ]}
      "[sb=3sf]": [ናት, ነች]
      "[sb=1p]": ነን
      "[sb=2p]": ናችሁ
      "[sb=3p]": ናቸው
  - lexeme: ne
    features: "[+neg]"
    forms:
      "[sb=1s]": አይደለሁም
      "[sb=2sm]": {generate: አይደለህም, accept: [አይደለህ]}
      "[sb=2sf]": አይደለሽም
      "[sb=3sm]": {generate: አይደለም, accept: [አይዶለም]}
      "[sb=3sf]": አይደለችም
      "[sb=1p]": አይደለንም
      "[sb=2p]": አይደላችሁም
      "[sb=3p]": አይደሉም
  - lexeme: ነው
    forms:
      "[+frm]": {generate: ነዎት, accept: [ነዎ]}
      "[cj2=na]": ነውና
      "[cj2=n]": ነውን
      "[+neg, cj2=n]": አይደለምን
      "V;PRS;1;PL": ነን
      "V;PRS;3;PL;NEG": አይደሉም

  # The verb of existence, which with an object means 'have' and with -bb- 'must'
  - lexeme: al_e
    forms:
      "[sb=1s]": አለሁ
      "[sb=2sm]": አለህ
      "[sb=2sf]": አለሽ
      "[sb=3sm]": አለ
      "[sb=3sf]": አለች
      "[sb=1p]": አለን
      "[sb=2p]": አላችሁ
      "[sb=3p]": አሉ
  - lexeme: al_e
    features: "[+neg]"
    forms:
      "[sb=1s]": የለሁም
      "[sb=2sm]": የለህም
      "[sb=2sf]": የለሽም
      "[sb=3sm]": የለም
      "[sb=3sf]": የለችም
      "[sb=1p]": የለንም
      "[sb=2p]": የላችሁም
      "[sb=3p]": የሉም
  - lexeme: al_e
    features: "[+rel]"
    forms:
      "[sb=1s]": ያለሁ
      "[sb=2sm]": ያለህ
      "[sb=2sf]": ያለሽ
      "[sb=3sm]": ያለ
      "[sb=3sf]": ያለች
      "[sb=1p]": ያለን
      "[sb=2p]": ያላችሁ
      "[sb=3p]": ያሉ
  - lexeme: al_e
    features: "[+rel, +neg]"
    forms:
      "[sb=1s]": የሌለሁ
      "[sb=2sm]": የሌለህ
      "[sb=2sf]": የሌለሽ
      "[sb=3sm]": የሌለ
      "[sb=3sf]": የሌለች
      "[sb=1p]": የሌለን
      "[sb=2p]": የሌላችሁ
      "[sb=3p]": የሌሉ
  - lexeme: al_e
    forms:
      "[ob=[+expl, 1s]]": አለኝ
      "[ob=[+expl, 2sm]]": አለህ
      "[ob=[+expl, 2sf]]": አለሽ
      "[ob=[+expl, 3sm]]": አለው
      "[ob=[+expl, 3sf]]": አላት
      "[ob=[+expl, 1p]]": አለን
      "[ob=[+expl, 2p]]": አላችሁ
      "[ob=[+expl, 3p]]": አላቸው
      "[ob=[+expl, polite]]": {generate: አለዎ, accept: [አለዎት]}
  - lexeme: al_e
    features: "[+neg]"
    forms:
      "[ob=[+expl, 1s]]": የለኝም
      "[ob=[+expl, 2sm]]": የለህም
      "[ob=[+expl, 2sf]]": የለሽም
      "[ob=[+expl, 3sm]]": የለውም
      "[ob=[+expl, 3sf]]": የላትም
      "[ob=[+expl, 1p]]": የለንም
      "[ob=[+expl, 2p]]": የላችሁም
      "[ob=[+expl, 3p]]": የላቸውም
      "[ob=[+expl, polite]]": {generate: የለዎም, accept: [የለዎትም]}
  - lexeme: al_e
    features: "[ob=[+b]]"
    forms:
      "[ob=[+expl, 1s]]": አለብኝ
      "[ob=[+expl, 2sm]]": አለብህ
      "[ob=[+expl, 2sf]]": አለብሽ
      "[ob=[+expl, 3sm]]": አለበት
      "[ob=[+expl, 3sf]]": አለባት
      "[ob=[+expl, 1p]]": አለብን
      "[ob=[+expl, 2p]]": አለባችሁ
      "[ob=[+expl, 3p]]": አለባቸው
      "[ob=[+expl, polite]]": {generate: አለብዎ, accept: [አለብዎት]}
  - lexeme: al_e
    forms:
      "[pp=ke]": ካለ
      "[pp=sle]": ስላለ
      "[pp=Inde]": እንዳለ
      "[pp=ke, +neg]": ከሌለ
      "[pp=Inde, +neg]": እንደሌለ
      "[cj1=Iyye]": እያለ
      "[cj1=s]": ሳለ
      "[+def, +acc]": ያለውን
      "[tm=imf]": []
      "[tm=ger]": []
  - lexeme: አለ
    forms:
      "V;PRS;3;SG;FEM": አለች
      "V;PRS;1;SG": አለሁ
      "V;PFV;1;SG": አልኩ

  # አለ 'say'
  - lexeme: "b'l"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": {generate: አልኩ, accept: [አልሁ]}
      "[sb=2sm]": አልክ
      "[sb=2sf]": አልሽ
      "[sb=3sm]": አለ
      "[sb=3sf]": አለች
      "[sb=1p]": አልን
      "[sb=2p]": አላችሁ
      "[sb=3p]": አሉ
  - lexeme: "b'l"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እላለሁ
      "[sb=2sm]": ትላለህ
      "[sb=2sf]": ትያለሽ
      "[sb=3sm]": ይላል
      "[sb=3sf]": ትላለች
      "[sb=1p]": እንላለን
      "[sb=2p]": ትላላችሁ
      "[sb=3p]": ይላሉ
  - lexeme: "b'l"
    features: "[tm=imf, +rel]"
    forms:
      "[sb=1s]": የምል
      "[sb=2sm]": የምትል
      "[sb=2sf]": {generate: የምትዪ, accept: [የምትይ]}
      "[sb=3sm]": የሚል
      "[sb=3sf]": የምትል
      "[sb=1p]": የምንል
      "[sb=2p]": የምትሉ
      "[sb=3p]": የሚሉ
  - lexeme: "b'l"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልበል
      "[sb=2sm]": በል
      "[sb=2sf]": {generate: በዪ, accept: [በይ]}
      "[sb=3sm]": ይበል
      "[sb=3sf]": ትበል
      "[sb=1p]": እንበል
      "[sb=2p]": በሉ
      "[sb=3p]": ይበሉ
  - lexeme: "b'l"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ብዬ
      "[sb=2sm]": ብለህ
      "[sb=2sf]": ብለሽ
      "[sb=3sm]": ብሎ
      "[sb=3sf]": ብላ
      "[sb=1p]": ብለን
      "[sb=2p]": ብላችሁ
      "[sb=3p]": ብለው
  - lexeme: "b'l"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አለ
      "[tm=imf]": ይላል
      "[tm=j_i]": ይበል
      "[tm=ger]": ብሎ
      "[v=inf]": ማለት
      "[v=agt]": ባይ
  - lexeme: "b'l"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተባለ
      "[tm=imf]": ይባላል
      "[tm=j_i]": ይባል
      "[tm=ger]": ተብሎ
      "[v=inf]": መባል
      "[v=agt]": ተባይ
  - lexeme: "b'l"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተባባለ
      "[tm=imf]": ይባባላል
      "[tm=j_i]": ይባባል
      "[tm=ger]": ተባብሎ
      "[v=inf]": መባባል
  - lexeme: "b'l"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስባለ
      "[tm=imf]": ያስብላል
      "[tm=j_i]": ያስብል
      "[tm=ger]": አስብሎ
      "[v=inf]": ማስባል

  # ተወ 'leave' and ሻ 'want'
  - lexeme: tw
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ተውኩ
      "[sb=2sm]": ተውክ
      "[sb=2sf]": ተውሽ
      "[sb=3sm]": ተወ
      "[sb=3sf]": ተወች
      "[sb=1p]": ተውን
      "[sb=2p]": ተዋችሁ
      "[sb=3p]": ተዉ
  - lexeme: tw
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እተዋለሁ
      "[sb=2sm]": ትተዋለህ
      "[sb=2sf]": {generate: ትተያለሽ, accept: [ትተዊያለሽ]}
      "[sb=3sm]": ይተዋል
      "[sb=3sf]": ትተዋለች
      "[sb=1p]": እንተዋለን
      "[sb=2p]": ትተዋላችሁ
      "[sb=3p]": ይተዋሉ
  - lexeme: tw
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ትቼ
      "[sb=2sm]": ትተህ
      "[sb=2sf]": ትተሽ
      "[sb=3sm]": ትቶ
      "[sb=3sf]": ትታ
      "[sb=1p]": ትተን
      "[sb=2p]": ትታችሁ
      "[sb=3p]": ትተው
  - lexeme: tw
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ተወ
      "[tm=imf]": ይተዋል
      "[tm=j_i]": ይተው
      "[tm=ger]": ትቶ
      "[v=inf]": መተው
  - lexeme: tw
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተተወ
      "[tm=imf]": ይተዋል
      "[tm=j_i]": ይተው
      "[tm=ger]": ተትቶ
      "[v=inf]": መተው
  - lexeme: "x'"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እሻለሁ
      "[sb=2sm]": ትሻለህ
      "[sb=2sf]": ትሻለሽ
      "[sb=3sm]": ይሻል
      "[sb=3sf]": ትሻለች
      "[sb=1p]": እንሻለን
      "[sb=2p]": ትሻላችሁ
      "[sb=3p]": ይሻሉ
  - lexeme: "x'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሻ
      "[tm=imf]": ይሻል
      "[tm=j_i]": ይሻ
      "[tm=ger]": ሽቶ
      "[v=inf]": መሻት

  # መጣ has its own imperative, but a regular prohibition
  - lexeme: "mT'"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልምጣ
      "[sb=2sm]": ና
      "[sb=2sf]": ነይ
      "[sb=3sm]": ይምጣ
      "[sb=3sf]": ትምጣ
      "[sb=1p]": እንምጣ
      "[sb=2p]": ኑ
      "[sb=3p]": ይምጡ
  - lexeme: "mT'"
    features: "[tm=j_i, +neg]"
    forms:
      "[sb=2sm]": አትምጣ
      "[sb=2sf]": አትምጪ
      "[sb=2p]": አትምጡ

  # Other listed stems
  - lexeme: drg
    features: "[vc=tr]"
    forms:
      "[tm=prf]": {generate: አደረገ, accept: [አረገ]}
      "[tm=imf]": {generate: ያደርጋል, accept: [ያረጋል]}
      "[tm=j_i]": {generate: ያድርግ, accept: [ያርግ]}
      "[tm=ger]": {generate: አድርጎ, accept: [አርጎ]}
      "[v=inf]": {generate: ማድረግ, accept: [ማረግ]}
      "[v=agt]": አድራጊ
      "[v=ins]": ማድረጊያ
  - lexeme: "m'r"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስተማረ
      "[tm=imf]": ያስተምራል
      "[tm=j_i]": ያስተምር
      "[tm=ger]": አስተምሮ
      "[v=inf]": ማስተማር
      "[v=agt]": አስተማሪ
      "[v=ins]": ማስተማሪያ
  - lexeme: hyd
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስኬደ
      "[tm=imf]": ያስኬዳል
      "[tm=j_i]": ያስኪድ
      "[tm=ger]": አስኪዶ
      "[v=inf]": ማስኬድ
      "[v=agt]": አስኪያጅ
      "[v=ins]": ማስኬጃ
  - lexeme: khyd
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተካሄደ
      "[tm=imf]": ይካሄዳል
      "[tm=j_i]": ይካሄድ
      "[tm=ger]": ተካሂዶ
      "[v=inf]": መካሄድ
  - lexeme: khyd
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አካሄደ
      "[tm=imf]": ያካሂዳል
      "[tm=j_i]": ያካሂድ
      "[tm=ger]": አካሂዶ
      "[v=inf]": ማካሄድ

  # Only some passives take a direct object
  - lexeme: qb_l
    features: "[vc=ps]"
    forms:
      "[ob=[+expl]]": ተቀበለው
      "[ob=[+l]]": ተቀበለለት
  - lexeme: sbr
    features: "[vc=ps]"
    forms:
      "[as=smp, ob=[+expl, -l, -b]]": []
      "[ob=[+b]]": ተሰበረበት

  # Compound verbs
  - lexeme: "zm_+b'l"
    forms:
      "[]": {generate: ዝም አለ, accept: [ዝምአለ]}
      "[tm=imf]": ዝም ይላል
      "[tm=ger]": {generate: ዝም ብሎ, accept: [ዝምብሎ]}
      "[tm=j_i, sb=2sm]": ዝም በል
      "[+neg]": ዝም አላለም
      "[tm=imf, sb=1s]": ዝም እላለሁ
      "[cj1=s]": ዝም ሲል
  - lexeme: "kef_+drg"
    features: "[vc=tr]"
    forms:
      "[]": ከፍ አደረገ
      "[tm=imf, +rel]": ከፍ የሚያደርግ
  - lexeme: "des_+b'l"
    forms:
      "[tm=imf, ob=[+p1]]": ደስ ይለኛል

  # Fused with a question word
  - lexeme: ne
    forms:
      "[wh=who]": {generate: ማነው, accept: [ማንነው]}
      "[wh=who, sb=2sm]": ማነህ
      "[wh=what]": {generate: ምንድነው, accept: [ምንድንነው]}
      "[wh=why]": {generate: ለምንድነው, accept: [ለምንድንነው]}

  # A lost d
  - lexeme: gdl
    forms:
      "[tm=imf]": {generate: ይገድላል, accept: [ይገላል]}
reject: [አልአለም, አይደለምም, ዝም ሰበረ]
