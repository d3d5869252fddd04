# Units of several words: compound tenses, compound verbs, and fixed compounds and names.
language: ti
source: model-labelled
paradigms:
  - lexeme: ሰበረ
    features: V;PRS;PROG
    forms:
      "3;SG;MASC": {generate: ይሰብር ኣሎ, accept: [እናሰበረ ኣሎ], reject: [ይሰብር ኣላ]}
      "3;SG;FEM": ትሰብር ኣላ
      "2;SG;MASC": ትሰብር ኣለኻ
      "3;PL;MASC": ይሰብሩ ኣለዉ
      "3;SG;MASC;NEG": ይሰብር የለን
      "3;SG;MASC;REL": {generate: ዝሰብር ዘሎ, accept: [ይሰብር ዘሎ]}
  - lexeme: ሰበረ
    forms:
      "V;PST;IPFV;3;SG;MASC": {generate: ይሰብር ነይሩ, accept: [ይሰብር ነበረ, ይሰብር ኔሩ]}
      "V;PST;IPFV;3;PL;MASC": ይሰብሩ ነይሮም
      "V;PST;IPFV;3;SG;MASC;NEG": {generate: ኣይሰብርን ነይሩ, accept: [ይሰብር ኣይነበረን]}
      "V;PST;IPFV;3;SG;MASC;REL": ዝሰብር ዝነበረ
      "V;PRS;HAB;3;SG;FEM": ትሰብር እያ
      "V;PRS;PRF;3;SG;MASC": {generate: ሰቢሩ ኣሎ, accept: [ሰቢሩ እዩ]}
      "V;PRS;PRF;3;SG;MASC;REL": ሰቢሩ ዘሎ
      "V;PST;PRF;3;SG;FEM": {generate: ሰቢራ ነይራ, reject: [ሰቢራ ነይሩ]}
      "V;PST;PRF;1;PL": ሰቢርና ነይርና
      "V;PST;PRF;3;SG;MASC;NEG": ሰቢሩ ኣይነበረን
      "V;FUT;3;SG;MASC": ክሰብር እዩ
      "V;FUT;1;SG": {generate: ክሰብር እየ, reject: [ክሰብር እዩ]}
      "V;FUT;3;SG;MASC;NEG": ኣይክሰብርን
      "V;PST;PROSP;3;PL;MASC": ክሰብሩ ነይሮም
  - lexeme: ደው በለ
    forms:
      "V;PFV;3;SG;FEM": ደው በለት
      "V;IPFV;3;PL;MASC": ደው ይብሉ
      "V.CVB;3;SG;MASC": ደው ኢሉ
      "V;PRS;PRF;3;SG;FEM": ደው ኢላ ኣላ
  - lexeme: ቤት ፍርዲ
    forms:
      "[]": ቤት ፍርዲ
      "[pp=bI]": ብቤት ፍርዲ
      "[cnj=n]": ቤት ፍርድን
  - lexeme: ቤት ትምህርቲ
    forms:
      "N;PSS3SM": ቤት ትምህርቱ
      "N;PL": {accept: [ቤት ትምህርትታት, ቤት ትምህርቲታት]}
  - lexeme: ደቂ ኣንስትዮ
    forms:
      "[pp=nI]": ንደቂ ኣንስትዮ
  - lexeme: ኣዲስ ኣበባ
    forms:
      "PROPN;DAT": ንኣዲስ ኣበባ
reject: [ቤቱ ፍርዲ, ቤት ብፍርዲ, ሰቢሩ ነይራ]
