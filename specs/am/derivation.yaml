# Plurals other than -oc_, derived nouns and adjectives, and compounds.
language: am
source: model-labelled
paradigms:
  # Plurals from Ge'ez, beside the regular one
  - lexeme: ዓመት
    features: "[+plr]"
    forms:
      "[]": [ዓመታት, ዓመቶች]
      "[+def]": [ዓመታቱ, ዓመቶቹ]
  - lexeme: መንግሥት
    features: "[+plr]"
    forms:
      "[]": {generate: [መንግሥታት, መንግሥቶች], accept: [መንግስታት]}
      "[+gen, +def]": [የመንግሥታቱ, የመንግሥቶቹ]
  - lexeme: መምህር
    features: "[+plr]"
    forms:
      "[]": {generate: [መምህራን, መምህሮች], accept: [መምህራኖች]}
      "[+def, +acc]": [መምህራኑን, መምህሮቹን]
  - lexeme: ጊዜ
    features: "[+plr]"
    forms:
      "[]": [ጊዜያት, ጊዜዎች]
  - lexeme: መጽሐፍ
    features: "[+plr]"
    forms:
      "[]": {accept: [መጻሕፍት, መጽሐፎች, መጻሕፍቶች]}
      "[+def]": {accept: [መጻሕፍቱ]}
  - lexeme: ንጉሥ
    features: "[+plr]"
    forms:
      "[]": {accept: [ነገሥታት, ንጉሦች]}
  - lexeme: ኮከብ
    features: "[+plr]"
    forms:
      "[]": {accept: [ከዋክብት, ኮከቦች]}
  - lexeme: ሌባ
    features: "[+plr]"
    forms:
      "[]": [ሌቦች, ሌባዎች]

  # Reduplicated plurals
  - lexeme: ትንሽ
    features: "[+plr]"
    forms:
      "[]": {accept: [ትንንሽ, ትንንሾች]}
      "[+def]": {accept: [ትንንሾቹ]}
  - lexeme: ትልቅ
    features: "[+plr]"
    forms:
      "[]": {accept: [ትልልቅ, ትላልቅ]}
  - lexeme: አዲስ
    features: "[+plr]"
    forms:
      "[]": {accept: [አዳዲስ]}
  - lexeme: ረጅም
    features: "[+plr]"
    forms:
      "[]": {accept: [ረጃጅም]}

  # Collectives and the associative
  - lexeme: ቅጠል
    features: "[+col]"
    forms:
      "[]": ቅጠላቅጠል
      "[+plr]": ቅጠላቅጠሎች
      "[+gen]": የቅጠላቅጠል
  - lexeme: ፍሬ
    features: "[+col]"
    forms:
      "[]": ፍራፍሬ
      "[+def]": ፍራፍሬው
  - lexeme: ጌጥ
    features: "[+col]"
    forms:
      "[]": ጌጣጌጥ
  - lexeme: ከበደ
    features: "[+assoc]"
    forms:
      "[]": እነከበደ
      "[+gen]": {generate: የነከበደ, accept: [የእነከበደ]}
      "[+acc]": እነከበደን
  - lexeme: ቤተሰብ
    features: "[+assoc]"
    forms:
      "[pp=ke, poss=[+expl]]": ከነቤተሰቡ

  # Abstract nouns
  - lexeme: lj
    features: "[+abs]"
    forms:
      "[]": ልጅነት
      "[poss=[+p1]]": ልጅነቴ
      "[pp=be, +def]": በልጅነቱ
  - lexeme: ደግ
    features: "[+abs]"
    forms:
      "[]": ደግነት
  - lexeme: ጓደኛ
    features: "[+abs]"
    forms:
      "[]": ጓደኝነት
  - lexeme: Ty_q
    features: "[v=agt, vc=ps]"
    forms:
      "[+abs]": ተጠያቂነት
      "[+abs, +acc]": ተጠያቂነትን
  - lexeme: ልጅነት
    forms:
      "N;PSS3P": ልጅነታቸው

  # Adjectives
  - lexeme: ኢትዮጵያ
    features: "[der=awi]"
    forms:
      "[]": ኢትዮጵያዊ
      "[+fem]": ኢትዮጵያዊት
      "[+plr]": {generate: [ኢትዮጵያውያን, ኢትዮጵያዊዎች], accept: [ኢትዮጵያዊያን]}
      "[+abs]": ኢትዮጵያዊነት
      "[+def]": ኢትዮጵያዊው
  - lexeme: ታሪክ
    forms:
      "[der=awi]": ታሪካዊ
      "[der=eNa]": ታሪከኛ
  - lexeme: ኢኮኖሚ
    forms:
      "[der=awi]": ኢኮኖሚያዊ
  - lexeme: ተፈጥሮ
    forms:
      "[der=awi]": {generate: ተፈጥሯዊ, accept: [ተፈጥሮአዊ]}
  - lexeme: ተራራ
    forms:
      "[der=ama]": ተራራማ
  - lexeme: ውጤት
    forms:
      "[der=ama]": ውጤታማ
      "[der=ama, +abs]": ውጤታማነት
  - lexeme: አደጋ
    forms:
      "[der=eNa]": አደገኛ
      "[der=eNa, +plr]": አደገኞች
      "[der=eNa, +abs]": አደገኝነት
  - lexeme: ሙያ
    forms:
      "[der=teNa]": ሙያተኛ
  - lexeme: ጣሊያን
    forms:
      "[der=Na]": ጣሊያንኛ
  - lexeme: ሀብት
    features: "[+bale]"
    forms:
      "[]": ባለሀብት
      "[+plr]": ባለሀብቶች
      "[+gen, +plr, +def]": የባለሀብቶቹ

  # Compounds with the linking vowel
  - lexeme: "bEt+mengst"
    forms:
      "[]": {generate: ቤተመንግሥት, accept: [ቤተ-መንግሥት]}
      "[+def]": ቤተመንግሥቱ
      "[pp=be]": በቤተመንግሥት
  - lexeme: "Ser+selam"
    forms:
      "[]": {generate: ጸረሰላም, accept: [ፀረ-ሰላም]}
  - lexeme: ሥነ
    forms:
      "[]": ሥነ
      "[+gen]": የሥነ

  # Proper names
  - lexeme: ኢትዮጵያ
    forms:
      "[+gen]": የኢትዮጵያ
      "[pp=be, cnj=m]": በኢትዮጵያም
      "[+acc]": ኢትዮጵያን
      "[+gen, +def]": የኢትዮጵያው
      "[poss=[+p1, +plr]]": ኢትዮጵያችን
      "[-abs, der=none, poss=[+p2]]": []

  # Other prefixes
  - lexeme: bEt
    forms:
      "[pp=I]": እቤት
      "[pp=yale]": ያለቤት
      "[+def, +acc, +emph]": {generate: ቤቱኑ, accept: [ቤቱንኑ]}
  - lexeme: ቃል
    features: "[+plr]"
    forms:
      "[]": {accept: [ቃላት, ቃላቶች]}
  - lexeme: ኢትዮጵያ
    features: "[der=awi, +plr]"
    forms:
      "[]": {accept: [ኢትዮጵያውያኖች]}
  - lexeme: "'agro+'industri"
    forms:
      "[]": {generate: አግሮኢንዱስትሪ, accept: [አግሮ-ኢንዱስትሪ]}
reject: [ቤታት, ልጃን, ቅጠላፍሬ, ቤትዊ, ልጅነትነት, እነበቤት]
