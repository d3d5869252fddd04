# Units of several words: compound tenses, compound verbs, and fixed compounds and names.
language: om
source: model-labelled
paradigms:
  - lexeme: deemuu
    forms:
      "V;PRS;PROG;3;SG;MASC": deemaa jira
      "V;PRS;PROG;3;SG;FEM": deemaa jirti
      "V;PRS;PROG;1;PL": deemaa jirra
      "V;PRS;PROG;3;SG;MASC;NEG": deemaa hin jiru
      "V;PST;PROG;3;PL": deemaa turan
      "V;PST;PROG;3;SG;MASC;NEG": deemaa hin turre
      "V;PRS;PRF;3;SG;FEM": {generate: deemtee jirti, reject: [deemtee jira]}
      "V;PST;PRF;3;SG;MASC": deemee ture
      "V;PST;PRF;3;PL": {generate: deemanii turan, reject: [deemee turan]}
      "V;PST;PRF;3;SG;MASC;NEG": {generate: hin deemne ture, accept: [deemee hin turre]}
      "V;PST;PRF;3;PL;NEG": hin deemne turan
      "V;PST;HAB;3;SG;MASC": deema ture
      "V;PST;HAB;3;SG;MASC;NEG": hin deemu ture
  - lexeme: cal jechuu
    forms:
      "V;PST;3;SG;MASC": cal jedhe
      "V;PST;3;SG;FEM": cal jette
      "V;PST;3;SG;MASC;NEG": cal hin jenne
      "V;PST;PRF;3;PL": cal jedhanii turan
  - lexeme: mana barumsaa
    forms:
      "[]": mana barumsaa
      "N;NOM": {generate: manni barumsaa, reject: [mana barumsi]}
      "N;ESS": mana barumsaatti
      "N;INS": mana barumsaatiin
      "N;PL": {accept: [manneen barumsaa]}
      "[+cop]": {accept: [mana barumsaati]}
  - lexeme: magaalaa guddoo
    forms:
      "N;NOM": magaalaan guddoon
      "N;ESS": magaalaa guddootti
  - lexeme: Afrikaa Kibbaa
    forms:
      "PROPN;NOM": Afrikaan Kibbaa
      "PROPN;ESS": {generate: Afrikaa Kibbaatti, accept: [Afriikaa Kibbaatti]}
  - lexeme: bakka bu'aa
    forms:
      "N;NOM": bakka bu'aan
reject: [manarra barumsaa, deeme jira]
