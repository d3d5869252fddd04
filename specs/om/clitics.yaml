# Stacked conjunctions, question suffixes, cases inside a perfect, and the adverbial infinitive.
language: om
source: model-labelled
paradigms:
  - lexeme: isa
    forms:
      "[case=sb, cnj=s, cnj2=mmoo]": {generate: innisimmoo, accept: [innismoo]}
      "[case=sb, cnj=s, cnj2=llee]": innisillee
      "[cnj=s, cnj2=yyuu]":          isasiyyuu
  - lexeme: kana
    forms:
      "[cnj=llee, cnj2=s]":         kanallees
      "[cnj=llee, cnj2=fi]":        kanalleefi
      "[case=dat, cnj=uu, cnj2=s]": kanaafuus
  - lexeme: nu
    forms:
      "[cnj=hoo]": nuhoo
  - lexeme: of
    forms:
      "[poss=[+expl, 3sm]]":           ofiisaa
      "[poss=[+expl, 3p], case=dat]":  {accept: [ofiisaaniif, ofiisaaniitiif]}
  - lexeme: biyya
    forms:
      "[cnj=fi]": biyyaafi
  - lexeme: kenn
    forms:
      "[tm=prf, case=dat]":               {generate: kenneeraaf, accept: [kenneefiira, kenneefira, kenneefeera]}
      "[tm=prf, case=dat, sb=3sf]":       {accept: [kenniteefiirti, kenniteefitti]}
      "[tm=prf, case=dat, sb=3p]":        {accept: [kennaniifiiru, kennaniifiru]}
      "[tm=prf, case=dat, der=[+ps]]":    {accept: [kennameefiira, kennameefira]}
      "[tm=prf, cnj=s]":                  kenneeras
      "[der=[+ps], +ben, case=loc]":      kennameefitti
      "[tm=prs, sb=2s, cnj=ree]":         kennitaree
  - lexeme: jedh
    forms:
      "[tm=prf, case=ins]": {accept: [jedheeniira]}
      "[+cont, +foc]":      jedheetu
      "[+cvb]":             {generate: jechuun, accept: [jechuudhaan]}
  - lexeme: deem
    forms:
      "V.CVB;INS":       deemuun
      "V.CVB":           deemnaan
      "[+inf, case=sb]": deemuun
  # Words that had only a rare reading, or none.
  - lexeme: maree
    forms:
      "[case=bs]": maree
      "[case=sb]": mareen
  - lexeme: yeroo
    forms:
      "[word=noun]": yeroo
      "[cat=sconj]": yeroo
  - lexeme: akka
    forms:
      "ADP":  akka
      "CONJ": akka
  - lexeme: OLF
    forms:
      "[case=sb]": OLF'n
  - lexeme: Kaanbeeraa
    forms:
      "[case=loc]": Kaanbeeraatti
analyses:
  # 'And' lengthens the vowel, so there is no separate genitive reading.
  fardaafi: ["farda [cnj=fi]"]
reject: [kanass, kanalleellee]
