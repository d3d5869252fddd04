# The remaining tenses, the joined particles, and what can follow a verb ending.
language: om
source: model-labelled
paradigms:
  - lexeme: deem
    forms:
      "[tm=contemp, sb=1s]":  deemuu
      "[tm=contemp, sb=3sm]": deemuu
      "[tm=contemp, sb=3sf]": deemtuu
      "[tm=contemp, sb=1p]":  deemnuu
      "[tm=contemp, sb=2p]":  deemtanii
      "[tm=contemp, sb=3p]":  deemanii
      "[tm=contemp, +neg]":   {generate: deemin, accept: [deemiin]}
  - lexeme: deem
    forms:
      "[tm=jus, sb=1s]":  deemu
      "[tm=jus, sb=3sm]": deemu
      "[tm=jus, sb=3sf]": deemtu
      "[tm=jus, sb=1p]":  deemnu
      "[tm=jus, sb=3p]":  {generate: deeman, accept: [deemanu]}
      "[tm=jus, +neg]":   deemin
      "[tm=jus, sb=2s]":  []
      "[tm=imv, sb=1p]":  []
  - lexeme: deem
    forms:
      "[tm=prs, +neg, sb=1s]":  deemu
      "[tm=prs, +neg, sb=2s]":  deemtu
      "[tm=prs, +neg, sb=3sm]": deemu
      "[tm=prs, +neg, sb=3sf]": deemtu
      "[tm=prs, +neg, sb=1p]":  deemnu
      "[tm=prs, +neg, sb=2p]":  deemtan
      "[tm=prs, +neg, sb=3p]":  {generate: deeman, accept: [deemani]}
      "[tm=prf, +neg]":         []
  # Joined particles.
  - lexeme: deem
    forms:
      "[+joined, +neg]":          hindeemne
      "[+joined, +neg, tm=imv]":  hindeemin
      "[+joined, tm=prs]":        {generate: nideema, accept: [indeema]}
      "[+joined, tm=prs, sb=1s]": {generate: nideema, accept: [nandeema]}
      "[+joined, tm=jus]":        haadeemu
      "[+joined, tm=jus, sb=1p]": haadeemnu
  - lexeme: arg
    forms:
      "[+joined, tm=jus]": {generate: haa'argu, accept: [haaargu], reject: [hargu]}
      "[+joined, tm=prs]": {generate: ni'arga, accept: [niarga], reject: [narga]}
      "[+joined, +neg]":   {generate: hinargine, accept: [hinagarre]}
  - lexeme: ta'
    forms:
      "[+joined, +neg]":         hintaane
      "[+joined, +neg, tm=prs]": hinta'u
  # The continuative.
  - lexeme: deem
    forms:
      "[+cont]":         deemee
      "[+cont, sb=3p]":  deemanii
      "[+cont, tm=prs]": deemaa
      "[+cont, tm=imv]": deemii
      "[+cont, +neg]":   deemnee
      "[+cont, tm=prf]": deemeeraa
      "[+cont, cnj=s]":  deemees
      "[+cont, tm=sub]": []
  # Case.
  - lexeme: kenn
    forms:
      "[case=dat, sb=3p]":           {generate: kennaniif, accept: [kennaniifii, kennaniitiif]}
      "[case=dat, tm=prs]":          kennaaf
      "[case=dat, tm=imv]":          kenniif
      "[case=dat, tm=prf]":          kenneeraaf
      "[der=[+ps], +ben, case=ins]": kennameefiin
  - lexeme: jedh
    forms:
      "[case=ins, sb=3p]":  jedhaniin
      "[case=loc, sb=3p]":  jedhanitti
      "[case=loc]":         {generate: jedhetti, accept: [jedheetti]}
      "[tm=sub, case=ins]": jedhuun
  - lexeme: darb
    forms:
      "[case=ins]":       {generate: darbeen, accept: [darbeetiin]}
      "[pp=rratti]":      darberratti
      "[pp=rraa, sb=3p]": darbanirraa
      "[+foc]":           darbetu
      "[+cop]":           {generate: darbedha, accept: [darbeedha]}
  # Conjunctions.
  - lexeme: ta'
    forms:
      "[case=dat, cnj=uu]": ta'eefuu
      "[cnj=f]":            ta'eef
      "[cnj=s, tm=sub]":    ta'us
      "[cnj=llee, tm=sub]": {generate: ta'ullee, accept: [ta'ulleen]}
      "[cnj=yyuu, tm=sub]": ta'uyyuu
      "[cnj=fi]":           ta'eefi
      "[cnj=s, sb=3p]":     ta'anis
  - lexeme: dhuf
    forms:
      "[cnj=ti]":         {generate: dhufeeti, accept: [dhufeetii]}
      "[cnj=ti, sb=3p]":  dhufaniiti
      "[tm=prt, +1s_sb]": dhufaan
      "[tm=ger, cnj=s]":  dhufnaanis
  # From a lemma, which keeps its derivation.
  - lexeme: dubbachuu
    forms:
      "V;PST;1;PL":     dubbanne
      "V;PRF;3;SG;FEM": dubbatteerti
      "V;IMP;2;SG":     dubbadhu
      "V.PTCP":         dubbachaa
      "V;PST;NEG":      dubbanne
  - lexeme: beekamuu
    forms:
      "V;PRS;3;SG;FEM;PASS": beekamti
      "[tm=prs]":            beekama
  - lexeme: barsiisuu
    forms:
      "V;PST;3;PL;CAUS": barsiisan
      "[sb=1p]":         barsiifne
  - lexeme: firoomuu
    forms:
      "V;PST;3;PL": firooman
  # Other spellings.
  - lexeme: deem
    forms:
      "[tm=prf, sb=3sf]": {accept: [deemteetti]}
      "[tm=prf, sb=2s]":  {accept: [deemteetta]}
      "V;PST;3;SG;FEM":   deemte
      "V;PRS;1;PL":       deemna
      "V.CVB":            deemnaan
      "V.PTCP":           deemaa
  - lexeme: hojjedh
    forms:
      "[tm=prt]": {generate: hojjechaa, accept: [hojjetaa, hojjachaa]}
  - lexeme: darb
    forms:
      "[sb=3sf]": {generate: darbite, accept: [dabarte]}
  - lexeme: arg
    forms:
      "[sb=1p]": {generate: argine, accept: [agarre]}
  - lexeme: qab
    forms:
      "[sb=3sf]": {accept: [qabte]}
  - lexeme: jir
    forms:
      "[tm=prs, sb=1p]": {generate: jirra, accept: [jirna]}
  - lexeme: dhaw
    forms:
      "[sb=3sf]": dhoofte
  - lexeme: dhuf
    forms:
      "[tm=imv, +neg]":        {accept: [dhufini]}
      "[tm=imv, +neg, sb=2p]": {accept: [dhufiinaa]}
      "[tm=prs, sb=3p]":       {accept: [dhufan]}
      "[tm=prf]":              {accept: [dhufeeru]}
  - lexeme: mul'is
    forms:
      "[tm=prs]": {generate: mul'isa, accept: [mulhisa, muldhisa, mullisa]}
  - lexeme: dhiyeess
    forms:
      "[sb=3sm]": {generate: dhiyeesse, accept: [dhiheesse, dhi'eesse]}
  - lexeme: kenn
    features: "[tm=prf, case=dat]"
    forms:
      "[]":          {generate: kenneeraaf, accept: [kenneefiira]}
      "[der=[+ps]]": {generate: kennameeraaf, accept: [kennameefiira]}
      "[sb=3p]":     {generate: kennaniiruuf, accept: [kennaniifiiru]}
reject: [du'ame, dhufame, argta, sirbte, deemteera, hindeeme, haadeeme, dubbadhte, dhagayte, bu'te, deemeerti, kenneefiiraaf]
