language: om
source: HornMorpho 3.0 User's Guide (Gasser 2018), sections 5b, 6 and 8
paradigms:
  - lexeme: sirb
    forms:
      "[]": sirbe
      "[tm=prs]": sirba
      "[sb=[+fem],tm=prs]": sirbiti
  - lexeme: mana
    forms:
      "[]": mana
      "[case=sb, poss=2s]": mannikee
  - lexeme: sob
    forms:
      "[der=[+autoben],sb=[+p2],+neg,tm=prs]": sobattu
  - lexeme: barbaad
    forms:
      "[+inf,cnj=f]": barbaaduuf
  - lexeme: afeer
    forms:
      "[der=[+ps], tm=prf, sb=3p]": afeeramaniiru
  - lexeme: deem
    forms:
      "[tm=contemp, sb=2s]": deemtuu
      "[sb=2s, +cont]": deemtee
      "[sb=1s, +1s_sb]": deemeen
      "[sb=3p]": {generate: deeman, accept: [deemani]}
      "[sb=3p, tm=prs]": {accept: [deemani]}
      "[+inf, case=dat]": {accept: [deemuudhaaf]}
  - lexeme: dubbadh
    forms:
      "[tm=prs, +neg, sb=1s, +joined]": hindubbadhu
      "[tm=prs, der=[+ps]]": dubbatama
      "[tm=imv, +neg]": {generate: dubbatin, accept: [dubbatiin]}
  - lexeme: kenn
    forms:
      "[case=dat]": kenneef
  - lexeme: jedh
    forms:
      "[case=ins]": jedheen
  - lexeme: beek
    forms:
      "[der=[+ps]]": beekame
      "[der=[+cs]]": {accept: [beeksiise]}
      "[der=[+autoben], tm=prs]": beekata
      "[tm=prs, sb=2p, +cont]": beektuu
  - lexeme: bar
    forms:
      "[der=[+cs], tm=prs]": barsiisa
  - lexeme: waam
    forms:
      "[der=[+intens]]": wawwaame
  - lexeme: cab
    forms:
      "[der=[+intens, +cs], +inf]": caccabsuu
  - lexeme: dhugaa
    forms:
      "[+inf]": {accept: [dhugoomuu]}
  - lexeme: arg
    forms:
      "[der=[+autoben], sb=1s]": argadhe
      "[der=[+autoben], +neg, cnj=f]": arganneef
      "[der=[+cs], cs_of=ps]": argamsiise
      "[tm=prs, sb=2s]": {generate: argita, accept: [agarta], reject: [argida]}

  # The rules of section 6b.iii.
  - lexeme: deebi'
    forms:
      "[tm=prs]": {generate: deebi'a, accept: [deebiha, deebiya, deebiwa]}
      "[sb=3p, +cont]": deebi'anii
  - lexeme: beelaw
    forms:
      "[tm=prs]": {generate: beela'a, accept: [beelaha, beelaya, beelawa]}
  - lexeme: dhagay
    forms:
      "[tm=prs]": {generate: dhaga'a, accept: [dhagaha, dhagawa, dhagaya]}
      "[tm=prs, der=[+cs]]": dhageessisa
  - lexeme: qufa'
    forms:
      "[tm=prs, sb=2s]": qufaata
  - lexeme: kolf
    forms:
      "[tm=prs, sb=2s]": {generate: kolfita, accept: [kofalta]}
  - lexeme: eeg
    forms:
      "[tm=prs, sb=2s]": eegda
  - lexeme: baasuu
    forms:
      "[tm=prs, sb=2s]": baafta
  - lexeme: taa'uu
    forms:
      "[tm=prs, sb=1p]": teenya
analyses:
  dubbanne: ["dubbadh [+neg]", "dubbadh [sb=1p]"]
