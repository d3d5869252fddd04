# Units of several words: compound tenses, compound verbs, and fixed compounds and names.
language: am
source: model-labelled
paradigms:
  - lexeme: ሰበረ
    features: V;PST;PRF
    forms:
      "3;SG;MASC": {generate: ሰብሮ ነበር, accept: [ሰብሮ ነበረ], reject: [ሰብሮ ነበሩ]}
      "3;SG;FEM": {generate: ሰብራ ነበር, accept: [ሰብራ ነበረች]}
      "1;SG": ሰብሬ ነበር
      "2;PL": ሰብራችሁ ነበር
      "3;PL": {generate: ሰብረው ነበር, accept: [ሰብረው ነበሩ]}
      "3;SG;MASC;ARGAC3SM": ሰብሮት ነበር
      "3;SG;MASC;NEG": ሰብሮ አልነበረም
      "3;PL;REL": ሰብረው የነበሩ
  - lexeme: ሄደ
    features: "[unit=past_imperfective]"
    forms:
      "[]": ይሄድ ነበር
      "[sb=1p]": እንሄድ ነበር
      "[+neg]": {generate: አይሄድም ነበር, reject: [ይሄድ ነበር]}
      "[+rel, +def]": ይሄድ የነበረው
  - lexeme: ሰበረ
    forms:
      "V;PRS;PROG;3;SG;MASC": እየሰበረ ነው
      "V;PRS;PROG;1;SG": {accept: [እየሰበርኩ ነው]}
      "V;PRS;PROG;3;PL": {generate: እየሰበሩ ነው, accept: [እየሰበሩ ናቸው]}
      "V;PRS;PROG;3;SG;MASC;NEG": እየሰበረ አይደለም
      "V;PRS;PROG;3;PL;REL": እየሰበሩ ያሉ
      "V;PST;PROG;3;SG;FEM": እየሰበረች ነበር
      "V;PRS;PROSP;3;SG;MASC": ሊሰብር ነው
      "V;PST;PROSP;3;PL": ሊሰብሩ ነበር
  - lexeme: ተሰበረ
    forms:
      "V;PST;PRF;3;SG;MASC": ተሰብሮ ነበር
  - lexeme: ዝም አለ
    forms:
      "V;PST;PRF;3;SG;FEM": ዝም ብላ ነበር
      "V;PST;IPFV;3;PL": ዝም ይሉ ነበር
  - lexeme: ትምህርት ቤት
    forms:
      "[]": ትምህርት ቤት
      "N;PL": ትምህርት ቤቶች
      "[pp=be, +plr, +def]": በትምህርት ቤቶቹ
      "[+gen, poss=[+expl, 1p]]": የትምህርት ቤታችን
      "[+def, +acc]": ትምህርት ቤቱን
  - lexeme: ቤተ መንግሥት
    forms:
      "[pp=ke, +def]": {generate: ከቤተ መንግሥቱ, accept: [ከቤተ መንግስቱ]}
  - lexeme: ጠቅላይ ፍርድ ቤት
    forms:
      "[pp=le, +def]": ለጠቅላይ ፍርድ ቤቱ
  - lexeme: አዲስ አበባ
    forms:
      "PROPN": አዲስ አበባ
      "PROPN;GEN": የአዲስ አበባ
      "PROPN;ACC": አዲስ አበባን
  - lexeme: የተባበሩት መንግሥታት
    forms:
      "[pp=be]": {generate: በተባበሩት መንግሥታት, reject: [በተባበሩት መንግሥት]}
reject:
  - ትምህርቱ ቤት     # Suffixes go on the last word,
  - ትምህርት በቤት    # and prefixes on the first.
  - ሰበረ ነበር
  - ሰብራ ነበሩ
