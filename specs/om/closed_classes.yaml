# Pronouns, determiners, numerals, postpositions and copulas.
language: om
source: model-labelled
paradigms:
  - lexeme: ana
    forms:
      "[]":         [ana, na]
      "[case=sb]":  {generate: ani, accept: [an]}
      "[case=dat]": [anaaf, naaf]
      "[case=ins]": [anaan, naan]
      "[case=loc]": [anatti, natti]
      "[pp=rraa]":  [anarraa, narraa]
      "[+foc]":     [anatu, natu]
  - lexeme: si
    forms:
      "[]":         si
      "[case=sb]":  ati
      "[case=dat]": siif
      "[case=ins]": siin
      "[case=loc]": sitti
      "[pp=rraa]":  sirraa
      "[+foc]":     situ
  - lexeme: isa
    forms:
      "[]":         isa
      "[case=sb]":  {generate: inni, reject: [isni]}
      "[case=dat]": isaaf
      "[case=ins]": isaan
      "[case=loc]": isatti
      "[pp=rraa]":  isarraa
      "[+foc]":     isatu
  - lexeme: ishee
    forms:
      "[]":         {generate: ishee, accept: [ishii, isii]}
      "[case=sb]":  {generate: isheen, accept: [ishiin]}
      "[case=dat]": isheef
      "[case=ins]": isheen
      "[case=loc]": isheetti
      "[pp=rraa]":  isheerraa
      "[+foc]":     isheetu
  - lexeme: nu
    forms:
      "[]":         nu
      "[case=sb]":  {generate: nuti, accept: [nuyi]}
      "[case=dat]": nuuf
      "[case=ins]": nuun
      "[case=loc]": nutti
      "[pp=rraa]":  nurraa
      "[+foc]":     nutu
  - lexeme: isin
    forms:
      "[]":         isin
      "[case=sb]":  isin
      "[case=dat]": isiniif
      "[case=ins]": isiniin
      "[case=loc]": isinitti
      "[pp=rraa]":  isinirraa
      "[+foc]":     isintu
  - lexeme: isaan
    forms:
      "[]":         isaan
      "[case=sb]":  isaan
      "[case=dat]": isaaniif
      "[case=ins]": isaaniin
      "[case=loc]": isaanitti
      "[pp=rraa]":  isaanirraa
      "[+foc]":     isaantu
  - lexeme: kana
    forms:
      "[]":         kana
      "[case=sb]":  {generate: kun, accept: [kuni]}
      "[case=dat]": kanaaf
      "[case=ins]": kanaan
      "[case=loc]": kanatti
      "[pp=rraa]":  kanarraa
      "[+foc]":     kanatu
  - lexeme: sana
    forms:
      "[]":         {generate: sana, accept: [san]}
      "[case=sb]":  sun
      "[case=dat]": sanaaf
      "[case=ins]": sanaan
      "[case=loc]": sanatti
      "[pp=rraa]":  sanarraa
      "[+foc]":     sanatu
  - lexeme: maal
    forms:
      "[]":         maal
      "[case=sb]":  maal
      "[case=dat]": maaliif
      "[case=ins]": maaliin
      "[case=loc]": maalitti
      "[pp=rraa]":  maalirraa
      "[+foc]":     maaltu
  - lexeme: eenyu
    forms:
      "[]":         eenyu
      "[case=sb]":  eenyu
      "[case=dat]": eenyuuf
      "[case=ins]": eenyuun
      "[case=loc]": eenyutti
      "[pp=rraa]":  eenyurraa
      "[+foc]":     eenyutu
  - lexeme: isa
    forms:
      "[+gen]":           isaa
      "[+gen, case=ins]": isaatiin
      "[+gen, +cop]":     isaati
      "[case=sb, cnj=s]": innis
  - lexeme: isaan
    forms:
      "[+gen]":           isaanii
      "[+gen, case=dat]": isaaniitiif
  - lexeme: of
    forms:
      "[+gen]":     ofii
      "[case=loc]": ofitti
      "[pp=rraa]":  ofirraa
      "[+emph]":    ofuma
  - lexeme: wal
    forms:
      "[case=loc]": walitti
      "[pp=rraa]":  walirraa
  - lexeme: kana
    forms:
      "[+emph]":            kanuma
      "[case=sb, cnj=s]":   kunis
      "[case=dat, cnj=uu]": kanaafuu
      "[+1s_sb]":           kanan
  - lexeme: kanneen
    forms:
      "[case=sb]": kunneen
  - lexeme: hunda
    forms:
      "[case=sb]": hundi
      "[cnj=uu]":  hunduu
  - lexeme: kam
    forms:
      "[cnj=yyuu]": kamiyyuu
      "[cnj=uu]":   kamuu
  # Numerals.
  - lexeme: tokko
    forms:
      "[+ord]":     tokkoffaa
      "[+gen]":     tokkoo
      "[+def]":     tokkicha
      "[cnj=llee]": tokkollee
  - lexeme: lama
    forms:
      "[+ord]":           {generate: lammaffaa, accept: [lamaffaa]}
      "[case=dat]":       lamaaf
      "[+ord, case=loc]": lammaffaatti
  - lexeme: sadii
    forms:
      "[+ord]": sadaffaa
  - lexeme: afur
    forms:
      "[+ord]": {generate: arfaffaa, accept: [afraffaa, afuraffaa]}
  - lexeme: shan
    forms:
      "[+ord]": shanaffaa
      "[+gen]": shanii
  - lexeme: ja'a
    forms:
      "[+ord]": {generate: ja'affaa, accept: [jahaffaa]}
  - lexeme: torba
    forms:
      "[+ord]": torbaffaa
  - lexeme: saddeet
    forms:
      "[+ord]": saddeettaffaa
  - lexeme: sagal
    forms:
      "[+ord]": saglaffaa
  - lexeme: kudhan
    forms:
      "[+ord]": kurnaffaa
  - lexeme: digdama
    forms:
      "[+ord]": digdamaffaa
  - lexeme: dhibba
    forms:
      "[+ord]": dhibbaffaa
  - lexeme: kuma
    forms:
      "[case=sb]": kumni
  # Postpositions and adverbs.
  - lexeme: irra
    forms:
      "[case=loc]":        irratti
      "[case=abl]":        irraa
      "[case=loc, cnj=s]": irrattis
      "[case=sb]":         []
  - lexeme: itti
    forms:
      "[case=ins]": ittiin
  - lexeme: jala
    forms:
      "[case=loc]":        jalatti
      "[case=abl]":        jalaa
      "[owned, poss=3sm]": jalasaa
  - lexeme: as
    forms:
      "[case=loc]": asitti
      "[case=abl]": asii
  - lexeme: achi
    forms:
      "[+emph]":           achuma
      "[+emph, case=ins]": achumaan
  - lexeme: amma
    forms:
      "[cnj=s]":    ammas
      "[cnj=llee]": ammallee
  # Spellings of the glottal stop.
  - lexeme: har'a
    forms:
      "[case=bs]": {generate: har'a, accept: [harha, hardha, har’a, harʼa, har`a, HAR'A]}
  - lexeme: baay'ee
    forms:
      "[cat=adv]": {generate: baay'ee, accept: [baayyee]}
  # Particles and copulas.
  - lexeme: yoo
    forms:
      "[+1s_sb]":   yoon
      "[cnj=llee]": yoollee
  - lexeme: miti
    forms:
      "[+cont]": mitii
      "[cnj=s]": mitis
  - lexeme: dha
    forms:
      "[+cont]": dhaa
analyses:
  miti: ["miti []"]
  inni: ["isa [case=sb]"]
