# Derived stems, and the nouns that are made from verbs.
language: om
source: model-labelled
paradigms:
  - lexeme: beek
    forms:
      "[der=[+ps]]":           beekame
      "[der=[+cs]]":           beeksise
      "[der=[+cs, +ps]]":      beeksifame
      "[der=[+cs, +autoben]]": beeksifate
      "[der=[+cs], sb=3sf]":   beeksifte
  - lexeme: bar
    forms:
      "[der=[+ps]]":           barame
      "[der=[+cs]]":           {generate: barsiise, accept: [barsise]}
      "[der=[+cs, +ps]]":      barsiifame
      "[der=[+cs, +autoben]]": barsiifate
      "[der=[+cs], sb=3sf]":   barsiifte
  - lexeme: cab
    forms:
      "[der=[+cs]]":           cabse
      "[der=[+cs, +ps]]":      cabsame
      "[der=[+cs, +autoben]]": cabsate
      "[der=[+cs], sb=3sf]":   cabsite
  - lexeme: gal
    forms:
      "[der=[+ps]]":           galame
      "[der=[+cs]]":           galche
      "[der=[+cs, +ps]]":      {generate: galfame, accept: [galchame]}
      "[der=[+cs, +autoben]]": {generate: galfate, accept: [galchate]}
      "[der=[+cs], sb=3sf]":   galchite
  - lexeme: erg
    forms:
      "[der=[+ps]]":           ergame
      "[der=[+cs]]":           ergise
      "[der=[+cs, +ps]]":      ergifame
      "[der=[+cs, +autoben]]": ergifate
      "[der=[+cs], sb=3sf]":   ergifte
  - lexeme: ka'
    forms:
      "[der=[+ps]]":           ka'ame
      "[der=[+cs]]":           kaase
      "[der=[+cs, +ps]]":      kaafame
      "[der=[+cs, +autoben]]": kaafate
      "[der=[+cs], sb=3sf]":   kaafte
  - lexeme: deebi'
    forms:
      "[der=[+ps]]":           deebi'ame
      "[der=[+cs]]":           deebise
      "[der=[+cs, +ps]]":      deebifame
      "[der=[+cs, +autoben]]": deebifate
      "[der=[+cs], sb=3sf]":   deebifte
  - lexeme: qophaaw
    forms:
      "[der=[+ps]]":           qophaa'ame
      "[der=[+cs]]":           {generate: qopheesse, accept: [qophesse]}
      "[der=[+cs, +ps]]":      qopheeffame
      "[der=[+cs, +autoben]]": qopheeffate
      "[der=[+cs], sb=3sf]":   qopheessite
  - lexeme: yaaddaw
    forms:
      "[der=[+cs]]":           yaaddesse
      "[der=[+cs, +ps]]":      yaaddeffame
      "[der=[+cs, +autoben]]": yaaddeffate
      "[der=[+cs], sb=3sf]":   yaaddessite
  - lexeme: hubadh
    forms:
      "[der=[+ps]]":           hubatame
      "[der=[+cs]]":           hubachiise
      "[der=[+cs, +ps]]":      hubachiifame
      "[der=[+cs, +autoben]]": hubachiifate
      "[der=[+cs], sb=3sf]":   hubachiifte
  - lexeme: hirmaadh
    forms:
      "[der=[+ps]]":           hirmaatame
      "[der=[+cs]]":           hirmaachise
      "[der=[+cs, +ps]]":      hirmaachifame
      "[der=[+cs, +autoben]]": hirmaachifate
      "[der=[+cs], sb=3sf]":   hirmaachifte
  - lexeme: gammad
    forms:
      "[der=[+ps]]":           gammadame
      "[der=[+cs]]":           gammachiise
      "[der=[+cs, +ps]]":      gammachiifame
      "[der=[+cs, +autoben]]": gammachiifate
      "[der=[+cs], sb=3sf]":   gammachiifte
  # The autobenefactive.
  - lexeme: bit
    forms:
      "[der=[+autoben]]":             bitate
      "[der=[+autoben], sb=1s]":      bitadhe
      "[der=[+autoben], sb=2s]":      bitatte
      "[der=[+autoben], sb=1p]":      bitanne
      "[der=[+autoben], tm=imv]":     bitadhu
      "[der=[+autoben], +inf]":       bitachuu
      "[der=[+autoben, +ps], sb=1s]": bitatame
      "[der=[+cs]]":                  {generate: bichiise, accept: [bichisiise]}
  - lexeme: eeg
    forms:
      "[der=[+autoben]]":       {generate: eeggate, accept: [eegate]}
      "[der=[+autoben], +inf]": eeggachuu
      "[der=[+ps]]":            {generate: eegame, accept: [eeggame]}
  - lexeme: beek
    forms:
      "[der=[+autoben]]": {generate: beekate, accept: [beekkate]}
  - lexeme: godh
    forms:
      "[der=[+autoben]]":         godhate
      "[der=[+autoben], +inf]":   godhachuu
      "[der=[+autoben], tm=imv]": godhadhu
      "[der=[+ps]]":              godhame
      "[+inf]":                   {accept: [godhuu]}
  - lexeme: jedh
    forms:
      "[+inf]":            {generate: jechuu, reject: [jedhuu]}
      "[der=[+ps]]":       jedhame
      "[der=[+ps], +inf]": jedhamuu
  # A stem in s.
  - lexeme: taasis
    forms:
      "[der=[+ps]]":      {generate: taasifame, accept: [taasisame]}
      "[der=[+autoben]]": taasifate
  - lexeme: ibs
    forms:
      "[der=[+ps]]": ibsame
      "[der=[+cs]]": ibsiise
  - lexeme: barreess
    forms:
      "[der=[+ps]]": barreeffame
      "[der=[+cs]]": barreessise
  - lexeme: dabars
    forms:
      "[der=[+ps]]": {generate: dabarfame, accept: [dabarsame]}
  # A causative of a derived stem.
  - lexeme: dhab
    forms:
      "[der=[+cs], cs_of=ps]":      {generate: dhabamsiise, accept: [dhabamsise]}
      "[der=[+cs, +ps], cs_of=ps]": dhabamsiifame
  - lexeme: yaad
    forms:
      "[der=[+cs], cs_of=autoben]": yaadachiise
  - lexeme: eeg
    forms:
      "[der=[+cs], cs_of=autoben]": {generate: eeggachiise, accept: [eegachiise]}
  - lexeme: erg
    forms:
      "[der=[+cs], cs_of=cs]": ergisiise
  - lexeme: cim
    forms:
      "[der=[+cs, +autoben]]": {generate: cimsate, accept: [cimfate]}
  - lexeme: gal
    forms:
      "[der=[+cs], cs_of=cs]": {generate: galchiise, accept: [galchisiise]}
  - lexeme: mallattaaw
    forms:
      "[der=[+cs], cs_of=cs]": mallatteessise
  # A root that lacks a stem.
  - lexeme: du'
    forms:
      "[der=[+ps]]":      []
      "[der=[+autoben]]": []
      "[der=[+cs]]":      []
  # The intensive.
  - lexeme: cab
    forms:
      "[der=[+intens]]":      caccabe
      "[der=[+intens, +cs]]": caccabse
  - lexeme: qood
    forms:
      "[der=[+intens]]":      {generate: qoqqoode, accept: [qoqoode]}
      "[der=[+intens, +ps]]": qoqqoodame
  - lexeme: deebi'
    forms:
      "[der=[+intens], +inf]":      deddeebi'uu
      "[der=[+intens, +cs], +inf]": deddeebisuu
  - lexeme: dhiib
    forms:
      "[der=[+intens]]": dhidhiibe
  - lexeme: adeem
    forms:
      "[der=[+intens]]": adadeeme
  # Verbs from nouns.
  - lexeme: fira
    forms:
      "[+inf]":           {generate: firoomuu, accept: [firomuu]}
      "[tm=pst]":         firoome
      "[der=[+cs]]":      firoomse
      "[tm=prs, sb=3sf]": firoomti
  - lexeme: bilisa
    forms:
      "[+inf]":            bilisoomuu
      "[der=[+cs], +inf]": bilisoomsuu
  - lexeme: goota
    forms:
      "[+inf]": gootomuu
  - lexeme: mana
    forms:
      "[+inf]": []
  # Preverbs.
  - lexeme: gargaar
    forms:
      "[pv=wal, +inf]":  walgargaaruu
      "[pv=wal, sb=3p]": walgargaaran
  - lexeme: qab
    forms:
      "[pv=walitti, +inf]": walittiqabuu
      "[pv=ol]":            olqabe
  - lexeme: danday
    forms:
      "[pv=of, +inf]": ofdanda'uu
  - lexeme: bu'
    forms:
      "[pv=gadi]": {generate: gadibu'e, accept: [gadbu'e]}
  - lexeme: fuf
    forms:
      "[pv=itti]": ittifufe
  # The infinitive as a noun.
  - lexeme: deem
    forms:
      "[+inf, case=sb]":          deemuun
      "[+inf, case=dat]":         deemuuf
      "[+inf, case=ins]":         {generate: deemuun, accept: [deemuudhaan]}
      "[+inf, case=loc]":         deemuutti
      "[+inf, pp=rraa]":          deemuurraa
      "[+inf, owned, poss=3sm]":  deemuusaa
      "[+inf, poss=3p, case=sb]": deemuunsaanii
      "[+inf, +cop]":             deemuudha
      "[+inf, cnj=s]":            deemuus
      "V;NFIN":                   deemuu
  # Agents.
  - lexeme: hojjedh
    forms:
      "[+agt]":                hojjetaa
      "[+agt, +fem]":          hojjettuu
      "[+agt, +plr]":          {generate: hojjettoota, accept: [hojjettota]}
      "[+agt, +plr, case=sb]": hojjettoonni
  - lexeme: daldal
    forms:
      "[+agt]":                daldalaa
      "[+agt, +fem]":          daldaltuu
      "[+agt, +plr]":          daldaltoota
      "[+agt, +plr, case=sb]": daldaltoonni
  - lexeme: hordof
    forms:
      "[+agt]":                hordofaa
      "[+agt, +fem]":          hordoftuu
      "[+agt, +plr]":          hordoftoota
      "[+agt, +plr, case=sb]": hordoftoonni
  - lexeme: hirmaadh
    forms:
      "[+agt]":                hirmaataa
      "[+agt, +fem]":          hirmaattuu
      "[+agt, +plr]":          hirmaattota
      "[+agt, +plr, case=sb]": hirmaattonni
  - lexeme: gaggeess
    forms:
      "[+agt]":                gaggeessaa
      "[+agt, +fem]":          gaggeessituu
      "[+agt, +plr]":          gaggeessitoota
      "[+agt, +plr, case=sb]": gaggeessitoonni
  - lexeme: barbaad
    forms:
      "[+agt]":                barbaadaa
      "[+agt, +fem]":          barbaadduu
      "[+agt, +plr]":          barbaaddota
      "[+agt, +plr, case=sb]": barbaaddonni
  - lexeme: bar
    forms:
      "[+agt, der=[+cs]]":       barsiisaa
      "[+agt, der=[+cs], +fem]": {generate: barsiiftuu, accept: [barsiistuu]}
      "[+agt, der=[+cs], +plr]": {accept: [barsiisota, barsiistota]}
      "[+agt, der=[+cs], +def]": barsiisicha
  - lexeme: kabaj
    forms:
      "[+agt, +plr, der=[+ps]]": {generate: kabajamtoota, accept: [kabajamoo]}
  - lexeme: fayyadam
    forms:
      "[+agt, +abstr]": fayyadamummaa
  - lexeme: oomish
    forms:
      "[+agt, +abstr]": {accept: [oomishtummaa]}
  - lexeme: barsiisaa
    forms:
      "[case=bs]": barsiisaa
      "[case=sb]": barsiisaan
  # Nouns of action.
  - lexeme: cim
    forms:
      "[act=ina]":          cimina
      "[act=ina, case=sb]": ciminni
      "[act=ina, +plr]":    ciminoota
  - lexeme: milkaaw
    forms:
      "[act=ina]": milkaa'ina
  - lexeme: kenn
    forms:
      "[act=insa]":          {generate: kenniinsa, accept: [kenninsa]}
      "[act=insa, case=sb]": kenniinsi
      "[act=ina]":           []
  - lexeme: qood
    forms:
      "[act=insa]": {generate: qoodinsa, accept: [qoodiinsa]}
  - lexeme: qoradh
    forms:
      "[act=noo]":       qorannoo
      "[act=naa]":       qorannaa
      "[act=noo, +plr]": qorannoowwan
  - lexeme: hirmaadh
    forms:
      "[act=naa]": hirmaannaa
