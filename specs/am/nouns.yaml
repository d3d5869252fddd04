# The inflection of nouns and adjectives.
language: am
source: model-labelled
paradigms:
  # After a consonant
  - lexeme: bEt
    forms:
      "[poss=[+expl, 1s]]": ቤቴ
      "[poss=[+expl, 2sm]]": ቤትህ
      "[poss=[+expl, 2sf]]": ቤትሽ
      "[poss=[+expl, 3sm]]": ቤቱ
      "[poss=[+expl, 3sf]]": {generate: ቤቷ, accept: [ቤትዋ, ቤቱዋ]}
      "[poss=[+expl, 1p]]": ቤታችን
      "[poss=[+expl, 2p]]": ቤታችሁ
      "[poss=[+expl, 3p]]": ቤታቸው
      "[poss=[+expl, polite]]": {generate: ቤትዎ, accept: [ቤትዎት]}
  - lexeme: bEt
    features: "[+plr]"
    forms:
      "[poss=[+expl, 1s]]": ቤቶቼ
      "[poss=[+expl, 2sm]]": ቤቶችህ
      "[poss=[+expl, 2sf]]": ቤቶችሽ
      "[poss=[+expl, 3sm]]": ቤቶቹ
      "[poss=[+expl, 3sf]]": ቤቶቿ
      "[poss=[+expl, 1p]]": ቤቶቻችን
      "[poss=[+expl, 2p]]": ቤቶቻችሁ
      "[poss=[+expl, 3p]]": ቤቶቻቸው
      "[poss=[+expl, polite]]": ቤቶችዎ
  - lexeme: lj
    forms:
      "[]": ልጅ
      "[+plr]": ልጆች
      "[+def]": ልጁ
      "[+def, +fem]": {generate: ልጇ, accept: [ልጅቱ, ልጂቱ, ልጅቷ, ልጂቷ]}
      "[+plr, +def]": ልጆቹ
      "[+acc]": ልጅን
      "[+def, +acc]": ልጁን
      "[+plr, +def, +acc]": ልጆቹን
  - lexeme: bEt
    forms:
      "[pp=be]": በቤት
      "[pp=le]": ለቤት
      "[pp=ke]": ከቤት
      "[pp=wede]": ወደቤት
      "[pp=sle]": ስለቤት
      "[pp=Inde]": እንደቤት
      "[pp=Iske]": እስከቤት
      "[+gen]": የቤት
      "[+dis, +def]": እየቤቱ
      "[+dis, +def, pp=be]": በየቤቱ
      "[+dis, +def, +gen]": የየቤቱ
  - lexeme: bEt
    forms:
      "[cnj=m]": ቤትም
      "[cnj=s]": ቤትስ
      "[cnj=na]": ቤትና
      "[cnj=ma]": ቤትማ
      "[cnj=ko]": ቤትኮ
      "[+def, +acc, cnj=m]": ቤቱንም
      "[+gen, +plr, poss=[+p1, +plr], +acc, cnj=na]": የቤቶቻችንንና

  # After each vowel
  - lexeme: "'alga"
    forms:
      "[poss=[+expl, 1s]]": አልጋዬ
      "[poss=[+expl, 2sm]]": አልጋህ
      "[poss=[+expl, 2sf]]": አልጋሽ
      "[poss=[+expl, 3sm]]": አልጋው
      "[poss=[+expl, 3sf]]": አልጋዋ
      "[poss=[+expl, 1p]]": አልጋችን
      "[poss=[+expl, 2p]]": አልጋችሁ
      "[poss=[+expl, 3p]]": አልጋቸው
      "[poss=[+expl, polite]]": አልጋዎ
  - lexeme: temari
    forms:
      "[poss=[+expl, 1s]]": ተማሪዬ
      "[poss=[+expl, 2sm]]": ተማሪህ
      "[poss=[+expl, 2sf]]": ተማሪሽ
      "[poss=[+expl, 3sm]]": ተማሪው
      "[poss=[+expl, 3sf]]": ተማሪዋ
      "[poss=[+expl, 1p]]": {generate: ተማሪያችን, accept: [ተማሪአችን]}
      "[poss=[+expl, 2p]]": ተማሪያችሁ
      "[poss=[+expl, 3p]]": ተማሪያቸው
      "[poss=[+expl, polite]]": ተማሪዎ
  - lexeme: berE
    forms:
      "[poss=[+expl, 1s]]": በሬዬ
      "[poss=[+expl, 2sm]]": በሬህ
      "[poss=[+expl, 2sf]]": በሬሽ
      "[poss=[+expl, 3sm]]": በሬው
      "[poss=[+expl, 3sf]]": በሬዋ
      "[poss=[+expl, 1p]]": በሬያችን
      "[poss=[+expl, 2p]]": በሬያችሁ
      "[poss=[+expl, 3p]]": {generate: በሬያቸው, accept: [በሬአቸው]}
      "[poss=[+expl, polite]]": በሬዎ
  - lexeme: biro
    forms:
      "[poss=[+expl, 1s]]": ቢሮዬ
      "[poss=[+expl, 2sm]]": ቢሮህ
      "[poss=[+expl, 2sf]]": ቢሮሽ
      "[poss=[+expl, 3sm]]": ቢሮው
      "[poss=[+expl, 3sf]]": ቢሮዋ
      "[poss=[+expl, 1p]]": {accept: [ቢሯችን, ቢሮአችን, ቢሮዋችን]}
      "[poss=[+expl, 2p]]": {accept: [ቢሯችሁ]}
      "[poss=[+expl, 3p]]": {accept: [ቢሯቸው, ቢሮአቸው]}
      "[poss=[+expl, polite]]": ቢሮዎ
  - lexeme: berE
    forms:
      "[+plr]": በሬዎች
      "[+plr, +def]": በሬዎቹ
      "[+def]": በሬው
      "[+acc]": በሬን
  - lexeme: ሠራተኛ
    forms:
      "[+plr]": {generate: ሠራተኞች, accept: [ሠራተኛዎች]}
      "[+def]": ሠራተኛው
      "[+def, +fem]": {generate: ሠራተኛዋ, accept: [ሠራተኛይቱ]}
  - lexeme: "'ager"
    forms:
      "[pp=be]": {generate: በአገር, accept: [ባገር]}
      "[+gen]": {generate: የአገር, accept: [ያገር]}

  # Adjectives
  - lexeme: ደግ
    forms:
      "[]": ደግ
      "[+def]": ደጉ
      "[+def, +fem]": ደጓ
      "[+gen, +def, +acc]": የደጉን
  - lexeme: ቤት
    forms:
      "N;PL": ቤቶች
      "N;DEF;MASC": ቤቱ
      "N;DEF;FEM": ቤቷ
      "N;DEF;PL": ቤቶቹ
      "N;PSS1S": ቤቴ
      "N;PL;PSS3P": ቤቶቻቸው
      "N;FORM;PSS2S": ቤትዎ

  # Nouns from verbs inflect in the same way
  - lexeme: sbr
    features: "[v=inf]"
    forms:
      "[poss=[+expl, 1s]]": መስበሬ
      "[poss=[+expl, 2sm]]": መስበርህ
      "[poss=[+expl, 2sf]]": መስበርሽ
      "[poss=[+expl, 3sm]]": መስበሩ
      "[poss=[+expl, 3sf]]": መስበሯ
      "[poss=[+expl, 1p]]": መስበራችን
      "[poss=[+expl, 2p]]": መስበራችሁ
      "[poss=[+expl, 3p]]": መስበራቸው
      "[poss=[+expl, polite]]": መስበርዎ
  - lexeme: sbr
    features: "[v=inf]"
    forms:
      "[+neg]": አለመስበር
      "[+neg, pp=be]": ባለመስበር
      "[pp=le]": ለመስበር
      "[+gen]": የመስበር
      "[+def, +acc]": መስበሩን
  - lexeme: fl_g
    features: "[v=agt]"
    forms:
      "[+plr]": ፈላጊዎች
      "[+def]": ፈላጊው
      "[+gen, +plr]": የፈላጊዎች
      "[+neg]": []
  - lexeme: drg
    features: "[v=agt, vc=tr]"
    forms:
      "[pp=be]": {generate: በአድራጊ, accept: [ባድራጊ]}
  - lexeme: ws_n
    features: "[v=agt]"
    forms:
      "[]": {generate: ወሳኝ, accept: [ወሳኚ]}
  - lexeme: bEt
    forms:
      "[+dis, +def, pp=ke]": {generate: ከየቤቱ, accept: [ከእየቤቱ]}
  - lexeme: ደቡብ
    forms:
      "[pp=beste]": በስተደቡብ
  - lexeme: ከተማ
    features: "[+def, +fem]"
    forms:
      "[]": {generate: ከተማዋ, accept: [ከተማይቱ, ከተማይቷ, ከተሚቱ, ከተሚቷ]}
  - lexeme: ሽማግሌ
    features: "[+plr]"
    forms:
      "[]": {accept: [ሽማግሌዎች, ሽማግሎች]}
  - lexeme: ተማሪ
    features: "[+plr]"
    forms:
      "[]": ተማሪዎች
  - lexeme: ጉዳይ
    forms:
      "[poss=[+fem]]": {generate: ጉዳይዋ, accept: [ጉዳዩዋ]}
      "[+def, +fem]": {generate: ጉዳይዋ, accept: [ጉዳዩዋ]}
  - lexeme: sbr
    features: "[v=ins]"
    forms:
      "[+plr]": መስበሪያዎች
      "[+def]": መስበሪያው
  - lexeme: ሰባሪ
    forms:
      "N;PL": ሰባሪዎች
  - lexeme: "sT*"
    features: "[v=inf]"
    forms:
      "[poss=[+fem]]": መስጠቷ
  - lexeme: "bl'"
    features: "[v=inf]"
    forms:
      "[poss=[+fem]]": መብላቷ
reject: [ቤትው, ልጅዎች, ቤቱኦች, የበቤት, ቤትንን, ቤቴው]
analyses:
  ልጆቹ: ["lj [+plr, +def]", "lj [+plr, poss=[+expl, 3sm]]"]
  መጽሐፉን: ["meShaf [+def, +acc]", "meShaf [poss=[+expl, 3sm], +acc]"]
