# Number words: cardinals, ordinals, plurals, and the units that are joined to a ten.
language: om
source: model-labelled
paradigms:
  - {lexeme: "zeeroo", features: "[cat=num]", forms: {"[]": "zeeroo", "[+ord]": zeerooffaa}}
  - {lexeme: "tokko", features: "[cat=num]", forms: {"[]": "tokko", "[+ord]": tokkoffaa}}
  - {lexeme: "lama", features: "[cat=num]", forms: {"[]": "lama", "[+ord]": lammaffaa}}
  - {lexeme: "sadii", features: "[cat=num]", forms: {"[]": "sadii", "[+ord]": sadaffaa}}
  - {lexeme: "afur", features: "[cat=num]", forms: {"[]": "afur", "[+ord]": {generate: "arfaffaa", accept: [afraffaa]}}}
  - {lexeme: "shan", features: "[cat=num]", forms: {"[]": "shan", "[+ord]": shanaffaa}}
  - {lexeme: "ja'a", features: "[cat=num]", forms: {"[]": "ja'a", "[+ord]": {generate: "ja'affaa", accept: [jahaffaa]}}}
  - {lexeme: "torba", features: "[cat=num]", forms: {"[]": "torba", "[+ord]": torbaffaa}}
  - {lexeme: "saddeet", features: "[cat=num]", forms: {"[]": "saddeet", "[+ord]": saddeettaffaa}}
  - {lexeme: "sagal", features: "[cat=num]", forms: {"[]": "sagal", "[+ord]": {generate: "saglaffaa", accept: [salgaffaa]}}}
  - {lexeme: "kudhan", features: "[cat=num]", forms: {"[]": "kudhan", "[+ord]": {generate: "kurnaffaa", accept: [kudhanaffaa]}}}
  - {lexeme: "digdama", features: "[cat=num]", forms: {"[]": "digdama", "[+ord]": digdamaffaa}}
  - {lexeme: "soddoma", features: "[cat=num]", forms: {"[]": "soddoma", "[+ord]": soddomaffaa}}
  - {lexeme: "afurtama", features: "[cat=num]", forms: {"[]": "afurtama", "[+ord]": afurtamaffaa}}
  - {lexeme: "shantama", features: "[cat=num]", forms: {"[]": "shantama", "[+ord]": shantamaffaa}}
  - {lexeme: "jaatama", features: "[cat=num]", forms: {"[]": "jaatama", "[+ord]": {generate: "jaatamaffaa", accept: [jahaatamaffaa]}}}
  - {lexeme: "torbaatama", features: "[cat=num]", forms: {"[]": "torbaatama", "[+ord]": torbaatamaffaa}}
  - {lexeme: "saddeettama", features: "[cat=num]", forms: {"[]": "saddeettama", "[+ord]": saddeettamaffaa}}
  - {lexeme: "sagaltama", features: "[cat=num]", forms: {"[]": "sagaltama", "[+ord]": sagaltamaffaa}}
  - {lexeme: "dhibba", features: "[cat=num]", forms: {"[]": "dhibba", "[+ord]": dhibbaffaa}}
  - {lexeme: "kuma", features: "[cat=num]", forms: {"[]": "kuma", "[+ord]": kumaffaa}}
  - {lexeme: "miiliyoona", features: "[cat=num]", forms: {"[]": "miiliyoona", "[+ord]": {generate: "miiliyoonaffaa", accept: [miliyoonaffaa]}}}
  - {lexeme: "biiliyoona", features: "[cat=num]", forms: {"[]": "biiliyoona", "[+ord]": {generate: "biiliyoonaffaa", accept: [biliyoonaffaa]}}}
  # The forms that stand before a unit.
  - {lexeme: kudha, forms: {"[cat=num]": kudha}}
  - {lexeme: digdamii, forms: {"[cat=num]": digdamii}}
  - {lexeme: soddomii, forms: {"[cat=num]": soddomii}}
  - {lexeme: afurtamii, forms: {"[cat=num]": afurtamii}}
  - {lexeme: shantamii, forms: {"[cat=num]": shantamii}}
  - {lexeme: jaatamii, forms: {"[cat=num]": jaatamii}}
  - {lexeme: torbaatamii, forms: {"[cat=num]": torbaatamii}}
  - {lexeme: saddeettamii, forms: {"[cat=num]": saddeettamii}}
  - {lexeme: sagaltamii, forms: {"[cat=num]": sagaltamii}}
  # Joined numerals.
  - lexeme: shan
    forms:
      "[base=ten]":           kudhashan
      "[base=twenty]":        {generate: digdamiishan, accept: [digdamishan]}
      "[base=thirty]":        soddomiishan
      "[base=forty]":         afurtamiishan
      "[base=fifty]":         shantamiishan
      "[base=sixty]":         jaatamiishan
      "[base=seventy]":       torbaatamiishan
      "[base=eighty]":        saddeettamiishan
      "[base=ninety]":        sagaltamiishan
      "[base=hundred]":       dhibbashan
      "[base=thousand]":      kumashan
      "[base=ten, +ord]":     kudhashanaffaa
      "[base=ten, case=dat]": kudhashaniif
  - lexeme: kudhalama
    forms:
      "[+ord]": kudhalammaffaa
  - lexeme: kuma
    forms:
      "[+plr]":           kumoota
      "[+plr, case=ins]": kumootaan
  - lexeme: miiliyoona
    forms:
      "[+plr]": {generate: miiliyoonota, accept: [miliyoonota]}
reject: [kudhakuma, digdamiidhibba]
