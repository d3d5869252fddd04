source: model-labelled
paradigms:
  - lexeme: gelmek
    forms:
      V;IND;1;SG;PRS;POS;DECL: gelirim
      V;IND;1;SG;PRS;NEG;DECL: gelmem
      V;IND;2;SG;PRS;NEG;DECL: gelmezsin
      V;IND;1;PL;PRS;NEG;DECL: gelmeyiz
      V;IND;1;SG;PRS;NEG;INTR: gelmez miyim
      V;IND;2;SG;PRS;PROG;NEG;INTR: gelmiyor musun
      V;IND;3;PL;PRS;PROG;POS;INTR: geliyorlar mı
      V;IND;1;PL;PST;POS;DECL: geldik
      V;IND;2;PL;PST;NEG;INTR: gelmediniz mi
      V;IND;1;PL;PST;PROG;NEG;INTR: gelmiyor muyduk
      V;IND;3;PL;PST;PROG;POS;DECL: {generate: geliyorlardı, accept: [geliyordular]}
      V;IND;1;SG;FUT;POS;DECL: geleceğim
      V;IND;1;PL;FUT;NEG;INTR: gelmeyecek miyiz
      "[tense=evidential, copula=past, subject=1s]": gelmiştim
      "[tense=aorist, copula=past, subject=1s, +negative]": gelmezdim
      "[tense=imperative, subject=2s, +negative]": gelme
      "[tense=imperative, subject=2p]": {generate: gelin, accept: [geliniz]}
  - {lexeme: yapmak,    forms: {"[tense=aorist]": yapar,    "[tense=past]": yaptı}}
  - {lexeme: gülmek,    forms: {"[tense=aorist]": güler,    "[tense=progressive]": gülüyor}}
  - {lexeme: çalışmak,  forms: {"[tense=aorist]": çalışır,  "[tense=future]": çalışacak}}
  - {lexeme: okumak,    forms: {"[tense=aorist]": okur,     "[tense=progressive]": okuyor}}
  - {lexeme: söylemek,  forms: {"[tense=aorist]": söyler,   "[tense=progressive]": söylüyor}}
  - {lexeme: anlamak,   forms: {"[tense=future]": anlayacak, "[tense=progressive]": anlıyor}}
  - {lexeme: gitmek,    forms: {"[tense=aorist]": gider,    "[tense=past]": gitti}}
  - {lexeme: hissetmek, forms: {"[tense=aorist]": hisseder, "[tense=progressive]": hissediyor}}
  - {lexeme: demek,     forms: {"[tense=aorist]": der,      "[tense=progressive]": diyor}}
  - {lexeme: yemek,     forms: {"[tense=future]": yiyecek,  "[tense=past]": yedi}}
reject: [geler, yapır, gelmezim, bekleyor, gelecekim, geldi miyim]
