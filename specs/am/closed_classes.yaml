# Pronouns, demonstratives, numerals, adpositions, adverbs, conjunctions and abbreviations.
language: am
source: model-labelled
paradigms:
  # Personal pronouns
  - lexeme: እኔ
    forms:
      "[]": እኔ
      "[+acc]": እኔን
      "[+gen]": {generate: የእኔ, accept: [የኔ]}
      "[pp=le]": {generate: ለእኔ, accept: [ለኔ]}
      "[cnj=m]": እኔም
      "[+emph]": እኔው
      "[pp=Inde]": {generate: እንደእኔ, accept: [እንደኔ]}
  - lexeme: አንተ
    forms:
      "[]": አንተ
      "[+acc]": አንተን
      "[+gen]": {generate: የአንተ, accept: [ያንተ]}
      "[pp=ke]": {generate: ከአንተ, accept: [ካንተ]}
      "[cnj=s]": አንተስ
  - lexeme: አንቺ
    forms:
      "[]": {generate: አንቺ, accept: [አንች]}
      "[+acc]": አንቺን
      "[pp=le]": {generate: ለአንቺ, accept: [ላንቺ]}
  - lexeme: እሱ
    forms:
      "[]": እሱ
      "[+acc]": እሱን
      "[+acc, +emph]": እሱኑ
      "[+gen]": {generate: የእሱ, accept: [የሱ]}
      "[cnj=ma]": እሱማ
  - lexeme: እሷ
    forms:
      "[]": {generate: እሷ, accept: [እስዋ]}
      "[+acc]": እሷን
      "[pp=be]": {generate: በእሷ, accept: [በሷ]}
  - lexeme: እኛ
    forms:
      "[]": እኛ
      "[+gen]": {generate: የእኛ, accept: [የኛ]}
      "[cnj=na]": እኛና
  - lexeme: እናንተ
    forms:
      "[]": እናንተ
      "[pp=le]": {generate: ለእናንተ, accept: [ለናንተ]}
  - lexeme: እነሱ
    forms:
      "[]": እነሱ
      "[pp=ke]": {generate: ከእነሱ, accept: [ከነሱ]}
      "[+acc, cnj=m]": እነሱንም
  - lexeme: እርስዎ
    forms:
      "[]": {generate: እርስዎ, accept: [እርሶ]}
      "[+gen]": {generate: የእርስዎ, accept: [የርስዎ]}

  # Demonstratives
  - lexeme: ይህ
    forms:
      "[]": ይህ
      "[+emph]": ይኸው
      "[+acc]": {generate: ይህን, accept: [ይህንን]}
      "[+acc, +emph]": {generate: ይህኑ, accept: [ይህንኑ]}
      "[+gen]": የዚህ
      "[pp=be]": በዚህ
      "[pp=le]": ለዚህ
      "[pp=ke]": ከዚህ
      "[pp=wede]": ወደዚህ
      "[pp=Inde]": እንደዚህ
      "[pp=I]": እዚህ
      "[pp=be, +emph]": በዚሁ
      "[pp=be, cnj=m]": በዚህም
  - lexeme: ያ
    forms:
      "[]": ያ
      "[+acc]": {generate: ያን, accept: [ያንን]}
      "[+emph]": ያው
      "[+gen]": {generate: የዚያ, accept: [የዛ]}
      "[pp=ke]": {generate: ከዚያ, accept: [ከዛ]}
      "[pp=I]": እዚያ
      "[pp=be, +emph]": በዚያው
  - lexeme: ይህች
    forms:
      "[]": {generate: ይህች, accept: [ይህቺ]}
      "[pp=be]": በዚህች
      "[+acc]": ይህችን
  - lexeme: እነዚህ
    forms:
      "[]": እነዚህ
      "[+acc]": እነዚህን
      "[pp=ke]": {generate: ከእነዚህ, accept: [ከነዚህ]}
      "[+emph]": እነዚሁ

  # Question words and quantifiers
  - lexeme: ማን
    forms:
      "[]": ማን
      "[+acc]": ማንን
      "[+gen]": የማን
      "[pp=le]": ለማን
  - lexeme: ምን
    forms:
      "[]": ምን
      "[pp=be]": በምን
      "[pp=sle]": ስለምን
      "[poss=[+expl]]": ምኑ
  - lexeme: የት
    forms:
      "[]": የት
      "[pp=ke]": ከየት
      "[pp=wede]": ወደየት
      "[cnj=m]": የትም
  - lexeme: መቼ
    forms:
      "[]": {generate: መቼ, accept: [መች]}
      "[pp=Iske]": እስከመቼ
  - lexeme: hul_
    forms:
      "[]": ሁሉ
      "[cnj=m]": ሁሉም
      "[+acc, cnj=m]": ሁሉንም
      "[poss=[+p1, +plr]]": ሁላችን
      "[poss=[+p2, +plr], cnj=m]": ሁላችሁም
      "[pp=le]": ለሁሉ
  - lexeme: ሌላ
    forms:
      "[]": ሌላ
      "[+plr]": [ሌሎች, ሌላዎች]
      "[+def]": ሌላው
      "[+gen, +plr, +def]": [የሌሎቹ, የሌላዎቹ]
  - lexeme: ራስ
    forms:
      "[poss=[+p1]]": ራሴ
      "[poss=[+plr], +acc]": ራሳቸውን
      "[pp=be, poss=[+expl]]": በራሱ

  # Numerals
  - lexeme: ሁለት
    forms:
      "[]": ሁለት
      "[+def]": ሁለቱ
      "[+def, cnj=m]": ሁለቱም
      "[poss=[+p1, +plr]]": ሁለታችን
      "[der=eNa]": ሁለተኛ
      "[der=eNa, +def]": ሁለተኛው
      "[+dis]": እየሁለት
  - lexeme: አንድ
    forms:
      "[pp=be]": {generate: በአንድ, accept: [ባንድ]}
      "[der=eNa]": አንደኛ
      "[+def, +fem]": አንዷ
  - lexeme: ሃያ
    forms:
      "[der=eNa]": ሃያኛ
  - lexeme: መቶ
    forms:
      "[der=eNa]": መቶኛ
      "[+plr, pp=be]": በመቶዎች

  # Postpositions and adverbs that inflect like nouns
  - lexeme: ውስጥ
    forms:
      "[]": ውስጥ
      "[pp=be, poss=[+expl]]": በውስጡ
      "[+gen]": የውስጥ
      "[pp=ke]": ከውስጥ
      "[+plr, -gen]": []
  - lexeme: መካከል
    forms:
      "[pp=be, poss=[+plr]]": በመካከላቸው
      "[cnj=m]": መካከልም
  - lexeme: ዛሬ
    forms:
      "[]": ዛሬ
      "[+gen, +def]": የዛሬው
      "[pp=Iske]": እስከዛሬ
      "[cnj=m]": ዛሬም
      "[poss=[+p1]]": []
  - lexeme: አሁን
    forms:
      "[pp=Iske]": {generate: እስከአሁን, accept: [እስካሁን]}
      "[pp=be, +def]": {generate: በአሁኑ, accept: [ባሁኑ]}

  # Words that take only a clitic
  - lexeme: ግን
    forms:
      "[]": ግን
  - lexeme: ብቻ
    forms:
      "[]": ብቻ
      "[cnj=m]": ብቻም
  - lexeme: ጋር
    forms:
      "[]": ጋር
      "[cnj=m]": ጋርም
  - lexeme: እሺ
    forms:
      "[]": እሺ
      "[cnj=m]": []
  - lexeme: ዝም
    forms:
      "[]": ዝም

  # Abbreviations are variants of the full word
  - lexeme: ዶክተር
    forms:
      "[]": {generate: ዶክተር, accept: [ዶ/ር]}
  - lexeme: ወይዘሮ
    forms:
      "[]": {generate: ወይዘሮ, accept: [ወ/ሮ]}
      "[+gen]": {generate: የወይዘሮ, accept: [የወ/ሮ]}
  - lexeme: ትምህርትቤት
    forms:
      "[+plr]": {accept: [ት/ቤቶች]}
  - lexeme: ይህች
    forms:
      "[+emph]": {generate: ይህቹ, accept: [ይህችው]}
reject: [ለይህች, ዚህ, እኔዎች, ግኖች, ዛሬዎች]
