# Every affix slot of the verb.
language: am
source: model-labelled
paradigms:
  # The locative እ- on a relative verb: 'where he was'
  - lexeme: nbr
    forms:
      "[pp=I, +rel, ob=[+expl, +b, 3sm]]": እነበረበት

  # Negative
  - lexeme: sbr
    features: "[tm=prf, +neg]"
    forms:
      "[sb=1s]": አልሰበርኩም
      "[sb=2sm]": አልሰበርክም
      "[sb=2sf]": አልሰበርሽም
      "[sb=3sm]": አልሰበረም
      "[sb=3sf]": አልሰበረችም
      "[sb=1p]": አልሰበርንም
      "[sb=2p]": አልሰበራችሁም
      "[sb=3p]": አልሰበሩም
  - lexeme: sbr
    features: "[tm=imf, +neg]"
    forms:
      "[sb=1s]": አልሰብርም
      "[sb=2sm]": አትሰብርም
      "[sb=2sf]": አትሰብሪም
      "[sb=3sm]": አይሰብርም
      "[sb=3sf]": አትሰብርም
      "[sb=1p]": አንሰብርም
      "[sb=2p]": አትሰብሩም
      "[sb=3p]": አይሰብሩም
  - lexeme: sbr
    features: "[tm=j_i, +neg]"
    forms:
      "[sb=1s]": አልስበር
      "[sb=2sm]": አትስበር
      "[sb=2sf]": አትስበሪ
      "[sb=3sm]": አይስበር
      "[sb=3sf]": አትስበር
      "[sb=1p]": አንስበር
      "[sb=2p]": አትስበሩ
      "[sb=3p]": አይስበሩ
  - lexeme: drg
    features: "[tm=imf, vc=tr, +neg]"
    forms:
      "[sb=1s]": አላደርግም
      "[sb=2sm]": አታደርግም
      "[sb=2sf]": አታደርጊም
      "[sb=3sm]": አያደርግም
      "[sb=3sf]": አታደርግም
      "[sb=1p]": አናደርግም
      "[sb=2p]": አታደርጉም
      "[sb=3p]": አያደርጉም
  - lexeme: sbr
    forms:
      "[tm=ger, +neg]": []
      "[tm=ger, +rel]": []
      "[tm=j_i, +rel]": []

  # Relative
  - lexeme: sbr
    features: "[tm=prf, +rel]"
    forms:
      "[sb=1s]": የሰበርኩ
      "[sb=2sm]": የሰበርክ
      "[sb=2sf]": የሰበርሽ
      "[sb=3sm]": የሰበረ
      "[sb=3sf]": የሰበረች
      "[sb=1p]": የሰበርን
      "[sb=2p]": የሰበራችሁ
      "[sb=3p]": የሰበሩ
  - lexeme: sbr
    features: "[tm=imf, +rel]"
    forms:
      "[sb=1s]": የምሰብር
      "[sb=2sm]": የምትሰብር
      "[sb=2sf]": የምትሰብሪ
      "[sb=3sm]": {generate: የሚሰብር, accept: [እሚሰብር]}
      "[sb=3sf]": የምትሰብር
      "[sb=1p]": የምንሰብር
      "[sb=2p]": የምትሰብሩ
      "[sb=3p]": የሚሰብሩ
  - lexeme: sbr
    features: "[tm=imf, +rel, +neg]"
    forms:
      "[sb=1s]": የማልሰብር
      "[sb=2sm]": የማትሰብር
      "[sb=2sf]": የማትሰብሪ
      "[sb=3sm]": የማይሰብር
      "[sb=3sf]": የማትሰብር
      "[sb=1p]": የማንሰብር
      "[sb=2p]": የማትሰብሩ
      "[sb=3p]": የማይሰብሩ
  - lexeme: sbr
    features: "[tm=prf, +rel, +def]"
    forms:
      "[sb=1s]": የሰበርኩት
      "[sb=2sm]": የሰበርከው
      "[sb=2sf]": የሰበርሽው
      "[sb=3sm]": የሰበረው
      "[sb=3sf]": የሰበረችው
      "[sb=1p]": የሰበርነው
      "[sb=2p]": የሰበራችሁት
      "[sb=3p]": የሰበሩት
  - lexeme: sbr
    features: "[tm=imf, +def, +acc]"
    forms:
      "[sb=1s]": የምሰብረውን
      "[sb=2sm]": የምትሰብረውን
      "[sb=2sf]": የምትሰብሪውን
      "[sb=3sm]": የሚሰብረውን
      "[sb=3sf]": የምትሰብረውን
      "[sb=1p]": የምንሰብረውን
      "[sb=2p]": የምትሰብሩትን
      "[sb=3p]": የሚሰብሩትን
  - lexeme: sbr
    features: "[+rel]"
    forms:
      "[+neg]": ያልሰበረ
      "[vc=ps]": የተሰበረ
      "[ob=[+p1], +acc]": የሰበረኝን
      "[ob=[+b]]": የሰበረበት

  # Prepositions, which make a verb relative
  - lexeme: sbr
    features: "[tm=prf]"
    forms:
      "[pp=be]": በሰበረ
      "[pp=le]": ለሰበረ
      "[pp=ke]": ከሰበረ
      "[pp=wede]": ወደሰበረ
      "[pp=sle]": ስለሰበረ
      "[pp=Inde]": እንደሰበረ
      "[pp=Iske]": እስከሰበረ
      "[pp=ke, +neg]": ካልሰበረ
      "[pp=sle, +neg]": ስላልሰበረ
  - lexeme: sbr
    features: "[tm=imf]"
    forms:
      "[pp=be]": በሚሰብር
      "[pp=le]": ለሚሰብር
      "[pp=ke]": ከሚሰብር
      "[pp=wede]": ወደሚሰብር
      "[pp=sle]": ስለሚሰብር
      "[pp=Inde]": እንደሚሰብር
      "[pp=Iske]": እስከሚሰብር
      "[pp=Inde, +neg]": እንደማይሰብር

  # Conjunctions
  - lexeme: sbr
    features: "[tm=imf, cj1=s]"
    forms:
      "[sb=1s]": ስሰብር
      "[sb=2sm]": ስትሰብር
      "[sb=2sf]": ስትሰብሪ
      "[sb=3sm]": ሲሰብር
      "[sb=3sf]": ስትሰብር
      "[sb=1p]": ስንሰብር
      "[sb=2p]": ስትሰብሩ
      "[sb=3p]": ሲሰብሩ
  - lexeme: sbr
    features: "[tm=imf, cj1=b, +neg]"
    forms:
      "[sb=1s]": ባልሰብር
      "[sb=2sm]": ባትሰብር
      "[sb=2sf]": ባትሰብሪ
      "[sb=3sm]": ባይሰብር
      "[sb=3sf]": ባትሰብር
      "[sb=1p]": ባንሰብር
      "[sb=2p]": ባትሰብሩ
      "[sb=3p]": ባይሰብሩ
  - lexeme: drg
    features: "[tm=imf, vc=tr, cj1=Ind]"
    forms:
      "[sb=1s]": እንዳደርግ
      "[sb=2sm]": እንድታደርግ
      "[sb=2sf]": እንድታደርጊ
      "[sb=3sm]": እንዲያደርግ
      "[sb=3sf]": እንድታደርግ
      "[sb=1p]": እንድናደርግ
      "[sb=2p]": እንድታደርጉ
      "[sb=3p]": እንዲያደርጉ
  - lexeme: sbr
    forms:
      "[cj1=l]": ሊሰብር
      "[cj1=b]": ቢሰብር
      "[cj1=Isk]": እስኪሰብር
      "[cj1=Iyye]": እየሰበረ
      "[cj1=s, +neg]": ሳይሰብር
      "[cj1=Ind, +neg]": እንዳይሰብር
      "[cj1=s, tm=prf]": []

  # Objects
  - lexeme: ngr
    features: "[tm=prf]"
    forms:
      "[ob=[+expl, 1s]]": ነገረኝ
      "[ob=[+expl, 2sm]]": ነገረህ
      "[ob=[+expl, 2sf]]": ነገረሽ
      "[ob=[+expl, 3sm]]": ነገረው
      "[ob=[+expl, 3sf]]": ነገራት
      "[ob=[+expl, 1p]]": ነገረን
      "[ob=[+expl, 2p]]": ነገራችሁ
      "[ob=[+expl, 3p]]": ነገራቸው
      "[ob=[+expl, polite]]": {generate: ነገረዎ, accept: [ነገረዎት]}
  - lexeme: ngr
    features: "[sb=3p]"
    forms:
      "[ob=[+expl, 1s]]": ነገሩኝ
      "[ob=[+expl, 2sm]]": ነገሩህ
      "[ob=[+expl, 2sf]]": ነገሩሽ
      "[ob=[+expl, 3sm]]": ነገሩት
      "[ob=[+expl, 3sf]]": {generate: ነገሯት, accept: [ነገሩዋት, ነገሩአት]}
      "[ob=[+expl, 1p]]": ነገሩን
      "[ob=[+expl, 2p]]": ነገሯችሁ
      "[ob=[+expl, 3p]]": ነገሯቸው
      "[ob=[+expl, polite]]": ነገሩዎ
  - lexeme: ngr
    features: "[sb=3sf]"
    forms:
      "[ob=[+expl, 1s]]": ነገረችኝ
      "[ob=[+expl, 2sm]]": ነገረችህ
      "[ob=[+expl, 2sf]]": ነገረችሽ
      "[ob=[+expl, 3sm]]": ነገረችው
      "[ob=[+expl, 3sf]]": ነገረቻት
      "[ob=[+expl, 1p]]": ነገረችን
      "[ob=[+expl, 2p]]": ነገረቻችሁ
      "[ob=[+expl, 3p]]": ነገረቻቸው
      "[ob=[+expl, polite]]": ነገረችዎ
  - lexeme: ngr
    features: "[sb=2sm]"
    forms:
      "[ob=[+expl, 1s]]": ነገርከኝ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ነገርከው
      "[ob=[+expl, 3sf]]": ነገርካት
      "[ob=[+expl, 1p]]": ነገርከን
      "[ob=[+expl, 2p]]": []
      "[ob=[+expl, 3p]]": ነገርካቸው
      "[ob=[+expl, polite]]": []
  - lexeme: ngr
    features: "[sb=1p]"
    forms:
      "[ob=[+expl, 1s]]": []
      "[ob=[+expl, 2sm]]": ነገርንህ
      "[ob=[+expl, 2sf]]": ነገርንሽ
      "[ob=[+expl, 3sm]]": ነገርነው
      "[ob=[+expl, 3sf]]": ነገርናት
      "[ob=[+expl, 1p]]": []
      "[ob=[+expl, 2p]]": ነገርናችሁ
      "[ob=[+expl, 3p]]": ነገርናቸው
      "[ob=[+expl, polite]]": ነገርንዎ
  - lexeme: ngr
    features: "[tm=imf]"
    forms:
      "[ob=[+expl, 1s]]": ይነግረኛል
      "[ob=[+expl, 2sm]]": ይነግርሃል
      "[ob=[+expl, 2sf]]": ይነግርሻል
      "[ob=[+expl, 3sm]]": ይነግረዋል
      "[ob=[+expl, 3sf]]": ይነግራታል
      "[ob=[+expl, 1p]]": ይነግረናል
      "[ob=[+expl, 2p]]": ይነግራችኋል
      "[ob=[+expl, 3p]]": ይነግራቸዋል
      "[ob=[+expl, polite]]": ይነግርዎታል
  - lexeme: ngr
    features: "[tm=imf, sb=3p]"
    forms:
      "[ob=[+expl, 1s]]": ይነግሩኛል
      "[ob=[+expl, 2sm]]": ይነግሩሃል
      "[ob=[+expl, 2sf]]": ይነግሩሻል
      "[ob=[+expl, 3sm]]": ይነግሩታል
      "[ob=[+expl, 3sf]]": ይነግሯታል
      "[ob=[+expl, 1p]]": ይነግሩናል
      "[ob=[+expl, 2p]]": ይነግሯችኋል
      "[ob=[+expl, 3p]]": ይነግሯቸዋል
      "[ob=[+expl, polite]]": ይነግሩዎታል
  - lexeme: ngr
    features: "[tm=ger]"
    forms:
      "[ob=[+expl, 1s]]": ነግሮኝ
      "[ob=[+expl, 2sm]]": ነግሮህ
      "[ob=[+expl, 2sf]]": ነግሮሽ
      "[ob=[+expl, 3sm]]": ነግሮት
      "[ob=[+expl, 3sf]]": ነግሯት
      "[ob=[+expl, 1p]]": ነግሮን
      "[ob=[+expl, 2p]]": ነግሯችሁ
      "[ob=[+expl, 3p]]": ነግሯቸው
      "[ob=[+expl, polite]]": ነግሮዎ
  - lexeme: ngr
    features: "[tm=ger, sb=3p, ax=al]"
    forms:
      "[ob=[+expl, 1s]]": ነግረውኛል
      "[ob=[+expl, 2sm]]": ነግረውሃል
      "[ob=[+expl, 2sf]]": ነግረውሻል
      "[ob=[+expl, 3sm]]": ነግረውታል
      "[ob=[+expl, 3sf]]": ነግረዋታል
      "[ob=[+expl, 1p]]": ነግረውናል
      "[ob=[+expl, 2p]]": ነግረዋችኋል
      "[ob=[+expl, 3p]]": ነግረዋቸዋል
  - lexeme: ngr
    features: "[tm=j_i, sb=2sf]"
    forms:
      "[ob=[+expl, 1s]]": ንገሪኝ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ንገሪው
      "[ob=[+expl, 3sf]]": ንገሪያት
      "[ob=[+expl, 1p]]": ንገሪን
      "[ob=[+expl, 2p]]": []
      "[ob=[+expl, 3p]]": ንገሪያቸው
      "[ob=[+expl, polite]]": []
  - lexeme: sbr
    features: "[ob=[+l]]"
    forms:
      "[ob=[+expl, 1s]]": ሰበረልኝ
      "[ob=[+expl, 2sm]]": ሰበረልህ
      "[ob=[+expl, 2sf]]": ሰበረልሽ
      "[ob=[+expl, 3sm]]": ሰበረለት
      "[ob=[+expl, 3sf]]": ሰበረላት
      "[ob=[+expl, 1p]]": ሰበረልን
      "[ob=[+expl, 2p]]": ሰበረላችሁ
      "[ob=[+expl, 3p]]": ሰበረላቸው
      "[ob=[+expl, polite]]": {generate: ሰበረልዎ, accept: [ሰበረልዎት]}
  - lexeme: sbr
    features: "[ob=[+b]]"
    forms:
      "[ob=[+expl, 1s]]": ሰበረብኝ
      "[ob=[+expl, 2sm]]": ሰበረብህ
      "[ob=[+expl, 2sf]]": ሰበረብሽ
      "[ob=[+expl, 3sm]]": ሰበረበት
      "[ob=[+expl, 3sf]]": ሰበረባት
      "[ob=[+expl, 1p]]": ሰበረብን
      "[ob=[+expl, 2p]]": ሰበረባችሁ
      "[ob=[+expl, 3p]]": ሰበረባቸው
      "[ob=[+expl, polite]]": ሰበረብዎ

  # Clitics
  - lexeme: sbr
    forms:
      "[cj2=m]": ሰበረም
      "[cj2=s]": ሰበረስ
      "[cj2=na]": ሰበረና
      "[cj2=ma]": ሰበረማ
      "[cj2=ko]": ሰበረኮ
      "[+neg, cj2=na]": አልሰበረምና
      "[cj1=b, cj2=m]": ቢሰብርም
      "[tm=ger, cj2=m]": ሰብሮም
      "[tm=imf, cj2=na]": ይሰብራልና

  # The same cells by their UniMorph tags
  - lexeme: ሰበረ
    forms:
      "V;PFV;3;PL": ሰበሩ
      "V;IPFV;3;SG;FEM": ትሰብራለች
      "V;IPFV;NFIN;1;PL": እንሰብር
      "V;IMP;2;SG;MASC": ስበር
      "V.CVB;1;SG": ሰብሬ
      "V;PRF;3;SG;MASC": ሰብሯል
      "V.MSDR": መስበር
      "V;PFV;1;SG;NEG": አልሰበርኩም
  - lexeme: sbr
    forms:
      "[tm=imf, ob=[+l, +p2, +frm]]": ይሰብርልዎታል

  # Colloquial and older forms
  - lexeme: ngr
    forms:
      "[sb=1s]": {generate: ነገርኩ, accept: [ነገርኩኝ]}
      "[tm=imf, sb=1s]": {generate: እነግራለሁ, accept: [እነግራለሁኝ]}
      "[tm=imf, +rel]": {generate: የሚነግር, accept: [ሚነግር]}
      "[cj1=Isk]": {generate: እስኪነግር, accept: [እስቲነግር]}
      "[+neg]": {generate: አልነገረም, accept: [አልነገረ]}
  - lexeme: "mT'"
    forms:
      "[sb=1s]": {generate: መጣሁ, accept: [መጣሁኝ]}
      "[sb=3sf, +def]": {generate: የመጣችው, accept: [የመጣችዋ]}
  - lexeme: "'lf"
    features: "[pos=v, +def]"
    forms:
      "[pp=be]": {generate: ባለፈው, accept: [በአለፈው]}
      "[pp=none]": {generate: ያለፈው, accept: [የአለፈው]}
  - lexeme: hyd
    forms:
      "[sb=3p, pp=be, ob=[+b]]": {generate: በሄዱበት, accept: [በየሄዱበት]}
  - lexeme: nbr
    forms:
      "[pp=Inde]": {generate: እንደነበረ, accept: [እንደነበር]}
reject: [አልሰበረችንምም, አልሰብሮም, የሰብሮ, ሲሰበረ, አይሰብራል, የሚሰብራል, እየይሰብር, ነገርኩኝን, በየሰበረ]
analyses:
  አልፈለጉትም: ["fl_g [+neg, sb=3p, ob=[+expl, 3sm]]"]
  ሰበረች: ["sbr [sb=3sf]"]
  ትፈልጋለች: ["fl_g [tm=imf, sb=3sf]"]
