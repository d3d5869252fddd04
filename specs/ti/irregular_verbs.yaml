# The irregular verbs.
language: ti
source: model-labelled
paradigms:
  # ሃበ, ሓዘ and በለ have lost a radical in their simple stems; ገበረ and ነበረ have a second gerundive
  - lexeme: whb
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሃበ
      "[tm=prf, sb=1s]": ሃብኩ
      "[tm=imf]": ይህብ
      "[tm=imf, sb=3pm]": ይህቡ
      "[tm=j_i]": ይሃብ
      "[tm=ger]": ሂቡ
      "[v=inf]": ምሃብ
  - lexeme: whb
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተዋህበ
      "[tm=prf, sb=1s]": ተወሃብኩ
      "[tm=imf]": ይወሃብ
      "[tm=imf, sb=3pm]": ይወሃቡ
      "[tm=j_i]": ይወሃብ
      "[tm=ger]": ተዋሂቡ
      "[v=inf]": ምውሃብ
  - lexeme: tHz
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓዘ
      "[tm=prf, sb=1s]": ሓዝኩ
      "[tm=imf]": ይሕዝ
      "[tm=imf, sb=3pm]": ይሕዙ
      "[tm=j_i]": ይሓዝ
      "[tm=ger]": ሒዙ
      "[v=inf]": ምሓዝ
  - lexeme: tHz
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተታሕዘ
      "[tm=prf, sb=1s]": ተተሓዝኩ
      "[tm=imf]": ይተሓዝ
      "[tm=imf, sb=3pm]": ይተሓዙ
      "[tm=j_i]": ይተሓዝ
      "[tm=ger]": ተታሒዙ
      "[v=inf]": ምትሓዝ
  - lexeme: tHz
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣትሓዘ
      "[tm=prf, sb=1s]": ኣትሓዝኩ
      "[tm=imf]": የትሕዝ
      "[tm=imf, sb=3pm]": የትሕዙ
      "[tm=j_i]": የትሕዝ
      "[tm=ger]": ኣትሒዙ
      "[v=inf]": ምትሓዝ
  - lexeme: tHz
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተተሓሓዘ
      "[tm=prf, sb=1s]": ተተሓሓዝኩ
      "[tm=imf]": ይተሓሓዝ
      "[tm=imf, sb=3pm]": ይተሓሓዙ
      "[tm=j_i]": ይተሓሓዝ
      "[tm=ger]": ተተሓሒዙ
      "[v=inf]": ምትሕሓዝ
  - lexeme: bhl
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": በለ
      "[tm=prf, sb=1s]": በልኩ
      "[tm=imf]": ይብል
      "[tm=imf, sb=3pm]": ይብሉ
      "[tm=j_i]": ይበል
      "[tm=ger]": ኢሉ
      "[v=inf]": ምባል
  - lexeme: bhl
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተባህለ
      "[tm=prf, sb=1s]": ተበሃልኩ
      "[tm=imf]": ይበሃል
      "[tm=imf, sb=3pm]": ይበሃሉ
      "[tm=j_i]": ይበሃል
      "[tm=ger]": ተባሂሉ
      "[v=inf]": ምብሃል
  - lexeme: bhl
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣበለ
      "[tm=prf, sb=1s]": ኣበልኩ
      "[tm=imf]": የብል
      "[tm=imf, sb=3pm]": የብሉ
      "[tm=j_i]": የብል
      "[tm=ger]": ኣቢሉ
      "[v=inf]": ምባል
  - lexeme: gbr
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ገበረ
      "[tm=prf, sb=1s]": ገበርኩ
      "[tm=imf]": ይገብር
      "[tm=imf, sb=3pm]": ይገብሩ
      "[tm=j_i]": ይግበር
      "[tm=ger]": [ገቢሩ, ገይሩ]
      "[v=inf]": ምግባር
  - lexeme: nbr
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ነበረ
      "[tm=prf, sb=1s]": ነበርኩ
      "[tm=imf]": ይነብር
      "[tm=imf, sb=3pm]": ይነብሩ
      "[tm=j_i]": ይንበር
      "[tm=ger]": [ነቢሩ, ነይሩ]
      "[v=inf]": ምንባር
  # A middle w that stays a consonant
  - lexeme: ለወሰ
    forms:
      "[]": {generate: ለወሰ, reject: [ሎሰ]}
      "[tm=ger]": ለዊሱ
  # The negative gerundive
  - lexeme: kwn
    forms:
      "[tm=ger, +neg]": ዘይኮይኑ
  - lexeme: "k'l"
    forms:
      "[tm=ger, +neg]": ዘይክኢሉ
  # A jussive needs no vowel before 'you'
  - lexeme: whb
    features: "[tm=j_i]"
    forms:
      "[ob=[+expl, 2sm]]": {generate: ይሃብካ, accept: [ይሃበካ]}
      "[ob=[+expl, 2pm]]": ይሃብኩም
      "[ob=[+expl, 1p]]": ይሃበና
