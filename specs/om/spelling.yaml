# Informal spellings, and spellings of one word that share a lemma. They are read, but not generated.
language: om
source: model-labelled
paradigms:
  # Length in endings.
  - lexeme: hojii
    forms:
      "[case=bs]":  {generate: hojii, accept: [hoji, hujii]}
      "[pp=rra]":   {generate: hojiirra, accept: [hojirra]}
      "[case=loc]": {generate: hojiitti, accept: [hojitti]}
      "[case=sb]":  {generate: hojiin, accept: [hojin]}
      "[case=dat]": {generate: hojiif, accept: [hojif, hojiidhaf]}
      "[case=ins]": {generate: hojiin, accept: [hojiidhan]}
  - lexeme: kana
    forms:
      "[case=dat]":         {generate: kanaaf, accept: [kanaf]}
      "[case=dat, cnj=uu]": {generate: kanaafuu, accept: [kanaafu]}
      "[pp=rratti]":        {generate: kanarratti, accept: [kanaratti, kanarrati]}
  - lexeme: isaan
    forms:
      "[case=dat]":       {generate: isaaniif, accept: [isaanif]}
      "[+gen, case=ins]": {generate: isaaniitiin, accept: [isaanitiin]}
  - lexeme: irra
    forms:
      "[case=loc]": {generate: irratti, accept: [irrati, iratti]}
  - lexeme: warra
    forms:
      "[case=bs]": {generate: warra, accept: [worra]}
      "[case=sb]": {generate: warri, accept: [warrii]}
  - lexeme: dhibee
    forms:
      "[+plr]": {accept: [dhibeewwan, dhibeewwaan]}
  - lexeme: liigii
    forms:
      "[+def]": {generate: liigicha, accept: [liigiicha]}
  - lexeme: jiraadh
    forms:
      "[+inf]":           {generate: jiraachuu, accept: [jiraachu, jirachuu]}
      "[+inf, case=sb]":  {generate: jiraachuun, accept: [jiraachun]}
      "[+inf, case=dat]": {generate: jiraachuuf, accept: [jiraachuf]}
      "[+inf, cnj=llee]": {generate: jiraachuullee, accept: [jiraachuulle]}
  - lexeme: him
    forms:
      "[tm=prf]":        {generate: himeera, accept: [himera]}
      "[tm=prf, sb=3p]": {generate: himaniiru, accept: [himaniru]}
      "[case=dat]":      {generate: himeef, accept: [himef]}
  - lexeme: hojjedh
    forms:
      "[+agt, +plr]": {generate: hojjettoota, accept: [hojjetoota]}
  # Length and sounds in stems.
  - lexeme: baay'ee
    forms:
      "[cat=adv]": {generate: baay'ee, accept: [baayyee, bayyee, baayee, "bay'ee"]}
  - lexeme: keessa
    forms:
      "[cat=adp, case=loc]": {generate: keessatti, accept: [keesatti, kessatti, keessati]}
  - lexeme: mootummaa
    forms:
      "[case=bs]": {accept: [mootummaa, motummaa, mootumma, motumma]}
      "[case=sb]": {accept: [mootummaan, mootumman]}
  - lexeme: waraana
    forms:
      "[case=bs]": {generate: waraana, accept: [warana]}
  - lexeme: pirootiinii
    forms:
      "[case=bs]": {generate: pirootiinii, accept: [prootiinii, pirotiinii]}
  - lexeme: gaggeess
    forms:
      "[der=[+ps]]": {generate: gaggeeffame, accept: [gaggeefame]}
  # A short stem keeps its long vowel, and -an is not read as the noun's -aan.
  - lexeme: laafaa
    forms:
      "[cat=adj]": {generate: laafaa, reject: [lafa]}
  - lexeme: yaala
    forms:
      "[case=ins]": {generate: yaalaan, reject: [yaalan]}
  # An informal spelling does not name a lexeme: tokko is not tokkoo, nor baha ba'aa.
  - lexeme: tokko
    forms:
      "[case=bs]": tokko
  # One lemma for several listed spellings.
  - lexeme: Itoophiyaa
    forms:
      "PROPN": {generate: Itoophiyaa, accept: [Itoopiyaa, Itiyoophiyaa, Ityoophiyaa, Xoophiyaa, Xoopiyaa]}
  - lexeme: Somaaliyaa
    forms:
      "PROPN": {generate: Somaaliyaa, accept: [Soomaaliyaa]}
  - lexeme: eeyyama
    forms:
      "[case=bs]": {generate: [eeyyama, hayyama], accept: [heyyama]}
  - lexeme: biyyaalessa
    forms:
      "[case=bs]": {generate: [biyyaalessa, biyyoolessa], accept: [biyyaaleessa]}
  - lexeme: ammoo
    forms:
      "[]": {generate: [ammoo, immoo], accept: [ammo]}
  - lexeme: waam
    forms:
      "[tm=pst]": {generate: waame, accept: [yaame]}
  - lexeme: mallattaaw
    forms:
      "[der=[+cs], cs_of=cs, +inf]": {generate: mallatteessisuu, accept: [mallatteesisuu, mallattesisuu]}
reject: [geesiste, ofititi]
