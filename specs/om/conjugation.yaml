# A paradigm for each kind of stem. Rule numbers are those of sound_rules.horn.
language: om
source: model-labelled
paradigms:
  # A plain stem.
  - lexeme: deem
    forms:
      "[tm=pst, sb=1s]":        deeme
      "[tm=pst, sb=2s]":        deemte
      "[tm=pst, sb=3sm]":       deeme
      "[tm=pst, sb=3sf]":       deemte
      "[tm=pst, sb=1p]":        deemne
      "[tm=pst, sb=2p]":        deemtan
      "[tm=pst, sb=3p]":        deeman
      "[tm=prs, sb=1s]":        deema
      "[tm=prs, sb=2s]":        deemta
      "[tm=prs, sb=3sm]":       deema
      "[tm=prs, sb=3sf]":       deemti
      "[tm=prs, sb=1p]":        deemna
      "[tm=prs, sb=2p]":        deemtu
      "[tm=prs, sb=3p]":        deemu
      "[tm=prf, sb=1s]":        deemeera
      "[tm=prf, sb=2s]":        deemteerta
      "[tm=prf, sb=3sm]":       deemeera
      "[tm=prf, sb=3sf]":       deemteerti
      "[tm=prf, sb=1p]":        deemneerra
      "[tm=prf, sb=2p]":        deemtaniirtu
      "[tm=prf, sb=3p]":        deemaniiru
      "[tm=sub, sb=1s]":        deemu
      "[tm=sub, sb=2s]":        deemtu
      "[tm=sub, sb=3sm]":       deemu
      "[tm=sub, sb=3sf]":       deemtu
      "[tm=sub, sb=1p]":        deemnu
      "[tm=sub, sb=2p]":        deemtan
      "[tm=sub, sb=3p]":        deeman
      "[tm=imv, sb=2s]":        deemi
      "[tm=imv, sb=2p]":        deemaa
      "[tm=imv, +neg, sb=2s]":  deemin
      "[tm=imv, +neg, sb=2p]":  deeminaa
      "[tm=pst, +neg]":         deemne
      "[+inf]":                 deemuu
      "[tm=prt]":               deemaa
      "[tm=ger]":               deemnaan
  # Two consonants: rule 5.
  - lexeme: sirb
    forms:
      "[tm=pst, sb=1s]":        sirbe
      "[tm=pst, sb=2s]":        sirbite
      "[tm=pst, sb=3sm]":       sirbe
      "[tm=pst, sb=3sf]":       sirbite
      "[tm=pst, sb=1p]":        sirbine
      "[tm=pst, sb=2p]":        sirbitan
      "[tm=pst, sb=3p]":        sirban
      "[tm=prs, sb=1s]":        sirba
      "[tm=prs, sb=2s]":        sirbita
      "[tm=prs, sb=3sm]":       sirba
      "[tm=prs, sb=3sf]":       sirbiti
      "[tm=prs, sb=1p]":        sirbina
      "[tm=prs, sb=2p]":        sirbitu
      "[tm=prs, sb=3p]":        sirbu
      "[tm=prf, sb=1s]":        sirbeera
      "[tm=prf, sb=2s]":        sirbiteerta
      "[tm=prf, sb=3sm]":       sirbeera
      "[tm=prf, sb=3sf]":       sirbiteerti
      "[tm=prf, sb=1p]":        sirbineerra
      "[tm=prf, sb=2p]":        sirbitaniirtu
      "[tm=prf, sb=3p]":        sirbaniiru
      "[tm=sub, sb=1s]":        sirbu
      "[tm=sub, sb=2s]":        sirbitu
      "[tm=sub, sb=3sm]":       sirbu
      "[tm=sub, sb=3sf]":       sirbitu
      "[tm=sub, sb=1p]":        sirbinu
      "[tm=sub, sb=2p]":        sirbitan
      "[tm=sub, sb=3p]":        sirban
      "[tm=imv, sb=2s]":        sirbi
      "[tm=imv, sb=2p]":        sirbaa
      "[tm=imv, +neg, sb=2s]":  sirbin
      "[tm=imv, +neg, sb=2p]":  sirbinaa
      "[tm=pst, +neg]":         sirbine
      "[+inf]":                 sirbuu
      "[tm=prt]":               sirbaa
      "[tm=ger]":               sirbinaan
  # A long consonant: rule 5.
  - lexeme: kenn
    forms:
      "[tm=pst, sb=1s]":        kenne
      "[tm=pst, sb=2s]":        kennite
      "[tm=pst, sb=3sm]":       kenne
      "[tm=pst, sb=3sf]":       kennite
      "[tm=pst, sb=1p]":        kennine
      "[tm=pst, sb=2p]":        kennitan
      "[tm=pst, sb=3p]":        kennan
      "[tm=prs, sb=1s]":        kenna
      "[tm=prs, sb=2s]":        kennita
      "[tm=prs, sb=3sm]":       kenna
      "[tm=prs, sb=3sf]":       kenniti
      "[tm=prs, sb=1p]":        kennina
      "[tm=prs, sb=2p]":        kennitu
      "[tm=prs, sb=3p]":        kennu
      "[tm=prf, sb=1s]":        kenneera
      "[tm=prf, sb=2s]":        kenniteerta
      "[tm=prf, sb=3sm]":       kenneera
      "[tm=prf, sb=3sf]":       kenniteerti
      "[tm=prf, sb=1p]":        kennineerra
      "[tm=prf, sb=2p]":        kennitaniirtu
      "[tm=prf, sb=3p]":        kennaniiru
      "[tm=sub, sb=1s]":        kennu
      "[tm=sub, sb=2s]":        kennitu
      "[tm=sub, sb=3sm]":       kennu
      "[tm=sub, sb=3sf]":       kennitu
      "[tm=sub, sb=1p]":        kenninu
      "[tm=sub, sb=2p]":        kennitan
      "[tm=sub, sb=3p]":        kennan
      "[tm=imv, sb=2s]":        kenni
      "[tm=imv, sb=2p]":        kennaa
      "[tm=imv, +neg, sb=2s]":  kennin
      "[tm=imv, +neg, sb=2p]":  kenninaa
      "[tm=pst, +neg]":         kennine
      "[+inf]":                 kennuu
      "[tm=prt]":               kennaa
      "[tm=ger]":               kenninaan
  # b: rule 7.
  - lexeme: qab
    forms:
      "[tm=pst, sb=1s]":        qabe
      "[tm=pst, sb=2s]":        qabde
      "[tm=pst, sb=3sm]":       qabe
      "[tm=pst, sb=3sf]":       qabde
      "[tm=pst, sb=1p]":        qabne
      "[tm=pst, sb=2p]":        qabdan
      "[tm=pst, sb=3p]":        qaban
      "[tm=prs, sb=1s]":        qaba
      "[tm=prs, sb=2s]":        qabda
      "[tm=prs, sb=3sm]":       qaba
      "[tm=prs, sb=3sf]":       qabdi
      "[tm=prs, sb=1p]":        qabna
      "[tm=prs, sb=2p]":        qabdu
      "[tm=prs, sb=3p]":        qabu
      "[tm=prf, sb=1s]":        qabeera
      "[tm=prf, sb=2s]":        qabdeerta
      "[tm=prf, sb=3sm]":       qabeera
      "[tm=prf, sb=3sf]":       qabdeerti
      "[tm=prf, sb=1p]":        qabneerra
      "[tm=prf, sb=2p]":        qabdaniirtu
      "[tm=prf, sb=3p]":        qabaniiru
      "[tm=sub, sb=1s]":        qabu
      "[tm=sub, sb=2s]":        qabdu
      "[tm=sub, sb=3sm]":       qabu
      "[tm=sub, sb=3sf]":       qabdu
      "[tm=sub, sb=1p]":        qabnu
      "[tm=sub, sb=2p]":        qabdan
      "[tm=sub, sb=3p]":        qaban
      "[tm=imv, sb=2s]":        qabi
      "[tm=imv, sb=2p]":        qabaa
      "[tm=imv, +neg, sb=2s]":  qabin
      "[tm=imv, +neg, sb=2p]":  qabinaa
      "[tm=pst, +neg]":         qabne
      "[+inf]":                 qabuu
      "[tm=prt]":               qabaa
      "[tm=ger]":               qabnaan
  # g: rule 7.
  - lexeme: dhug
    forms:
      "[tm=pst, sb=1s]":        dhuge
      "[tm=pst, sb=2s]":        dhugde
      "[tm=pst, sb=3sm]":       dhuge
      "[tm=pst, sb=3sf]":       dhugde
      "[tm=pst, sb=1p]":        dhugne
      "[tm=pst, sb=2p]":        dhugdan
      "[tm=pst, sb=3p]":        dhugan
      "[tm=prs, sb=1s]":        dhuga
      "[tm=prs, sb=2s]":        dhugda
      "[tm=prs, sb=3sm]":       dhuga
      "[tm=prs, sb=3sf]":       dhugdi
      "[tm=prs, sb=1p]":        dhugna
      "[tm=prs, sb=2p]":        dhugdu
      "[tm=prs, sb=3p]":        dhugu
      "[tm=prf, sb=1s]":        dhugeera
      "[tm=prf, sb=2s]":        dhugdeerta
      "[tm=prf, sb=3sm]":       dhugeera
      "[tm=prf, sb=3sf]":       dhugdeerti
      "[tm=prf, sb=1p]":        dhugneerra
      "[tm=prf, sb=2p]":        dhugdaniirtu
      "[tm=prf, sb=3p]":        dhuganiiru
      "[tm=sub, sb=1s]":        dhugu
      "[tm=sub, sb=2s]":        dhugdu
      "[tm=sub, sb=3sm]":       dhugu
      "[tm=sub, sb=3sf]":       dhugdu
      "[tm=sub, sb=1p]":        dhugnu
      "[tm=sub, sb=2p]":        dhugdan
      "[tm=sub, sb=3p]":        dhugan
      "[tm=imv, sb=2s]":        dhugi
      "[tm=imv, sb=2p]":        dhugaa
      "[tm=imv, +neg, sb=2s]":  dhugin
      "[tm=imv, +neg, sb=2p]":  dhuginaa
      "[tm=pst, +neg]":         dhugne
      "[+inf]":                 dhuguu
      "[tm=prt]":               dhugaa
      "[tm=ger]":               dhugnaan
  # d: rules 7 and 9.
  - lexeme: fid
    forms:
      "[tm=pst, sb=1s]":        fide
      "[tm=pst, sb=2s]":        fidde
      "[tm=pst, sb=3sm]":       fide
      "[tm=pst, sb=3sf]":       fidde
      "[tm=pst, sb=1p]":        finne
      "[tm=pst, sb=2p]":        fiddan
      "[tm=pst, sb=3p]":        fidan
      "[tm=prs, sb=1s]":        fida
      "[tm=prs, sb=2s]":        fidda
      "[tm=prs, sb=3sm]":       fida
      "[tm=prs, sb=3sf]":       fiddi
      "[tm=prs, sb=1p]":        finna
      "[tm=prs, sb=2p]":        fiddu
      "[tm=prs, sb=3p]":        fidu
      "[tm=prf, sb=1s]":        fideera
      "[tm=prf, sb=2s]":        fiddeerta
      "[tm=prf, sb=3sm]":       fideera
      "[tm=prf, sb=3sf]":       fiddeerti
      "[tm=prf, sb=1p]":        finneerra
      "[tm=prf, sb=2p]":        fiddaniirtu
      "[tm=prf, sb=3p]":        fidaniiru
      "[tm=sub, sb=1s]":        fidu
      "[tm=sub, sb=2s]":        fiddu
      "[tm=sub, sb=3sm]":       fidu
      "[tm=sub, sb=3sf]":       fiddu
      "[tm=sub, sb=1p]":        finnu
      "[tm=sub, sb=2p]":        fiddan
      "[tm=sub, sb=3p]":        fidan
      "[tm=imv, sb=2s]":        fidi
      "[tm=imv, sb=2p]":        fidaa
      "[tm=imv, +neg, sb=2s]":  fidin
      "[tm=imv, +neg, sb=2p]":  fidinaa
      "[tm=pst, +neg]":         finne
      "[+inf]":                 fiduu
      "[tm=prt]":               fidaa
      "[tm=ger]":               finnaan
  # t: rule 9.
  - lexeme: bit
    forms:
      "[tm=pst, sb=1s]":        bite
      "[tm=pst, sb=2s]":        bitte
      "[tm=pst, sb=3sm]":       bite
      "[tm=pst, sb=3sf]":       bitte
      "[tm=pst, sb=1p]":        binne
      "[tm=pst, sb=2p]":        bittan
      "[tm=pst, sb=3p]":        bitan
      "[tm=prs, sb=1s]":        bita
      "[tm=prs, sb=2s]":        bitta
      "[tm=prs, sb=3sm]":       bita
      "[tm=prs, sb=3sf]":       bitti
      "[tm=prs, sb=1p]":        binna
      "[tm=prs, sb=2p]":        bittu
      "[tm=prs, sb=3p]":        bitu
      "[tm=prf, sb=1s]":        biteera
      "[tm=prf, sb=2s]":        bitteerta
      "[tm=prf, sb=3sm]":       biteera
      "[tm=prf, sb=3sf]":       bitteerti
      "[tm=prf, sb=1p]":        binneerra
      "[tm=prf, sb=2p]":        bittaniirtu
      "[tm=prf, sb=3p]":        bitaniiru
      "[tm=sub, sb=1s]":        bitu
      "[tm=sub, sb=2s]":        bittu
      "[tm=sub, sb=3sm]":       bitu
      "[tm=sub, sb=3sf]":       bittu
      "[tm=sub, sb=1p]":        binnu
      "[tm=sub, sb=2p]":        bittan
      "[tm=sub, sb=3p]":        bitan
      "[tm=imv, sb=2s]":        biti
      "[tm=imv, sb=2p]":        bitaa
      "[tm=imv, +neg, sb=2s]":  bitin
      "[tm=imv, +neg, sb=2p]":  bitinaa
      "[tm=pst, +neg]":         binne
      "[+inf]":                 bituu
      "[tm=prt]":               bitaa
      "[tm=ger]":               binnaan
  # l: rule 8.
  - lexeme: gal
    forms:
      "[tm=pst, sb=1s]":        gale
      "[tm=pst, sb=2s]":        galte
      "[tm=pst, sb=3sm]":       gale
      "[tm=pst, sb=3sf]":       galte
      "[tm=pst, sb=1p]":        galle
      "[tm=pst, sb=2p]":        galtan
      "[tm=pst, sb=3p]":        galan
      "[tm=prs, sb=1s]":        gala
      "[tm=prs, sb=2s]":        galta
      "[tm=prs, sb=3sm]":       gala
      "[tm=prs, sb=3sf]":       galti
      "[tm=prs, sb=1p]":        galla
      "[tm=prs, sb=2p]":        galtu
      "[tm=prs, sb=3p]":        galu
      "[tm=prf, sb=1s]":        galeera
      "[tm=prf, sb=2s]":        galteerta
      "[tm=prf, sb=3sm]":       galeera
      "[tm=prf, sb=3sf]":       galteerti
      "[tm=prf, sb=1p]":        galleerra
      "[tm=prf, sb=2p]":        galtaniirtu
      "[tm=prf, sb=3p]":        galaniiru
      "[tm=sub, sb=1s]":        galu
      "[tm=sub, sb=2s]":        galtu
      "[tm=sub, sb=3sm]":       galu
      "[tm=sub, sb=3sf]":       galtu
      "[tm=sub, sb=1p]":        gallu
      "[tm=sub, sb=2p]":        galtan
      "[tm=sub, sb=3p]":        galan
      "[tm=imv, sb=2s]":        gali
      "[tm=imv, sb=2p]":        galaa
      "[tm=imv, +neg, sb=2s]":  galin
      "[tm=imv, +neg, sb=2p]":  galinaa
      "[tm=pst, +neg]":         galle
      "[+inf]":                 galuu
      "[tm=prt]":               galaa
      "[tm=ger]":               gallaan
  # r: rule 8.
  - lexeme: bar
    forms:
      "[tm=pst, sb=1s]":        bare
      "[tm=pst, sb=2s]":        barte
      "[tm=pst, sb=3sm]":       bare
      "[tm=pst, sb=3sf]":       barte
      "[tm=pst, sb=1p]":        barre
      "[tm=pst, sb=2p]":        bartan
      "[tm=pst, sb=3p]":        baran
      "[tm=prs, sb=1s]":        bara
      "[tm=prs, sb=2s]":        barta
      "[tm=prs, sb=3sm]":       bara
      "[tm=prs, sb=3sf]":       barti
      "[tm=prs, sb=1p]":        barra
      "[tm=prs, sb=2p]":        bartu
      "[tm=prs, sb=3p]":        baru
      "[tm=prf, sb=1s]":        bareera
      "[tm=prf, sb=2s]":        barteerta
      "[tm=prf, sb=3sm]":       bareera
      "[tm=prf, sb=3sf]":       barteerti
      "[tm=prf, sb=1p]":        barreerra
      "[tm=prf, sb=2p]":        bartaniirtu
      "[tm=prf, sb=3p]":        baraniiru
      "[tm=sub, sb=1s]":        baru
      "[tm=sub, sb=2s]":        bartu
      "[tm=sub, sb=3sm]":       baru
      "[tm=sub, sb=3sf]":       bartu
      "[tm=sub, sb=1p]":        barru
      "[tm=sub, sb=2p]":        bartan
      "[tm=sub, sb=3p]":        baran
      "[tm=imv, sb=2s]":        bari
      "[tm=imv, sb=2p]":        baraa
      "[tm=imv, +neg, sb=2s]":  barin
      "[tm=imv, +neg, sb=2p]":  barinaa
      "[tm=pst, +neg]":         barre
      "[+inf]":                 baruu
      "[tm=prt]":               baraa
      "[tm=ger]":               barraan
  # q: rule 10.
  - lexeme: dhaq
    forms:
      "[tm=pst, sb=1s]":        dhaqe
      "[tm=pst, sb=2s]":        dhaqxe
      "[tm=pst, sb=3sm]":       dhaqe
      "[tm=pst, sb=3sf]":       dhaqxe
      "[tm=pst, sb=1p]":        dhaqne
      "[tm=pst, sb=2p]":        dhaqxan
      "[tm=pst, sb=3p]":        dhaqan
      "[tm=prs, sb=1s]":        dhaqa
      "[tm=prs, sb=2s]":        dhaqxa
      "[tm=prs, sb=3sm]":       dhaqa
      "[tm=prs, sb=3sf]":       dhaqxi
      "[tm=prs, sb=1p]":        dhaqna
      "[tm=prs, sb=2p]":        dhaqxu
      "[tm=prs, sb=3p]":        dhaqu
      "[tm=prf, sb=1s]":        dhaqeera
      "[tm=prf, sb=2s]":        dhaqxeerta
      "[tm=prf, sb=3sm]":       dhaqeera
      "[tm=prf, sb=3sf]":       dhaqxeerti
      "[tm=prf, sb=1p]":        dhaqneerra
      "[tm=prf, sb=2p]":        dhaqxaniirtu
      "[tm=prf, sb=3p]":        dhaqaniiru
      "[tm=sub, sb=1s]":        dhaqu
      "[tm=sub, sb=2s]":        dhaqxu
      "[tm=sub, sb=3sm]":       dhaqu
      "[tm=sub, sb=3sf]":       dhaqxu
      "[tm=sub, sb=1p]":        dhaqnu
      "[tm=sub, sb=2p]":        dhaqxan
      "[tm=sub, sb=3p]":        dhaqan
      "[tm=imv, sb=2s]":        dhaqi
      "[tm=imv, sb=2p]":        dhaqaa
      "[tm=imv, +neg, sb=2s]":  dhaqin
      "[tm=imv, +neg, sb=2p]":  dhaqinaa
      "[tm=pst, +neg]":         dhaqne
      "[+inf]":                 dhaquu
      "[tm=prt]":               dhaqaa
      "[tm=ger]":               dhaqnaan
  # x: rules 9 and 10.
  - lexeme: fix
    forms:
      "[tm=pst, sb=1s]":        fixe
      "[tm=pst, sb=2s]":        fixxe
      "[tm=pst, sb=3sm]":       fixe
      "[tm=pst, sb=3sf]":       fixxe
      "[tm=pst, sb=1p]":        finne
      "[tm=pst, sb=2p]":        fixxan
      "[tm=pst, sb=3p]":        fixan
      "[tm=prs, sb=1s]":        fixa
      "[tm=prs, sb=2s]":        fixxa
      "[tm=prs, sb=3sm]":       fixa
      "[tm=prs, sb=3sf]":       fixxi
      "[tm=prs, sb=1p]":        finna
      "[tm=prs, sb=2p]":        fixxu
      "[tm=prs, sb=3p]":        fixu
      "[tm=prf, sb=1s]":        fixeera
      "[tm=prf, sb=2s]":        fixxeerta
      "[tm=prf, sb=3sm]":       fixeera
      "[tm=prf, sb=3sf]":       fixxeerti
      "[tm=prf, sb=1p]":        finneerra
      "[tm=prf, sb=2p]":        fixxaniirtu
      "[tm=prf, sb=3p]":        fixaniiru
      "[tm=sub, sb=1s]":        fixu
      "[tm=sub, sb=2s]":        fixxu
      "[tm=sub, sb=3sm]":       fixu
      "[tm=sub, sb=3sf]":       fixxu
      "[tm=sub, sb=1p]":        finnu
      "[tm=sub, sb=2p]":        fixxan
      "[tm=sub, sb=3p]":        fixan
      "[tm=imv, sb=2s]":        fixi
      "[tm=imv, sb=2p]":        fixaa
      "[tm=imv, +neg, sb=2s]":  fixin
      "[tm=imv, +neg, sb=2p]":  fixinaa
      "[tm=pst, +neg]":         finne
      "[+inf]":                 fixuu
      "[tm=prt]":               fixaa
      "[tm=ger]":               finnaan
  # j.
  - lexeme: ajaj
    forms:
      "[tm=pst, sb=1s]":        ajaje
      "[tm=pst, sb=2s]":        ajajje
      "[tm=pst, sb=3sm]":       ajaje
      "[tm=pst, sb=3sf]":       ajajje
      "[tm=pst, sb=1p]":        ajajne
      "[tm=pst, sb=2p]":        ajajjan
      "[tm=pst, sb=3p]":        ajajan
      "[tm=prs, sb=1s]":        ajaja
      "[tm=prs, sb=2s]":        ajajja
      "[tm=prs, sb=3sm]":       ajaja
      "[tm=prs, sb=3sf]":       ajajji
      "[tm=prs, sb=1p]":        ajajna
      "[tm=prs, sb=2p]":        ajajju
      "[tm=prs, sb=3p]":        ajaju
      "[tm=prf, sb=1s]":        ajajeera
      "[tm=prf, sb=2s]":        ajajjeerta
      "[tm=prf, sb=3sm]":       ajajeera
      "[tm=prf, sb=3sf]":       ajajjeerti
      "[tm=prf, sb=1p]":        ajajneerra
      "[tm=prf, sb=2p]":        ajajjaniirtu
      "[tm=prf, sb=3p]":        ajajaniiru
      "[tm=sub, sb=1s]":        ajaju
      "[tm=sub, sb=2s]":        ajajju
      "[tm=sub, sb=3sm]":       ajaju
      "[tm=sub, sb=3sf]":       ajajju
      "[tm=sub, sb=1p]":        ajajnu
      "[tm=sub, sb=2p]":        ajajjan
      "[tm=sub, sb=3p]":        ajajan
      "[tm=imv, sb=2s]":        ajaji
      "[tm=imv, sb=2p]":        ajajaa
      "[tm=imv, +neg, sb=2s]":  ajajin
      "[tm=imv, +neg, sb=2p]":  ajajinaa
      "[tm=pst, +neg]":         ajajne
      "[+inf]":                 ajajuu
      "[tm=prt]":               ajajaa
      "[tm=ger]":               ajajnaan
  # s: rule 11.
  - lexeme: dhiis
    forms:
      "[tm=pst, sb=1s]":        dhiise
      "[tm=pst, sb=2s]":        dhiifte
      "[tm=pst, sb=3sm]":       dhiise
      "[tm=pst, sb=3sf]":       dhiifte
      "[tm=pst, sb=1p]":        dhiifne
      "[tm=pst, sb=2p]":        dhiiftan
      "[tm=pst, sb=3p]":        dhiisan
      "[tm=prs, sb=1s]":        dhiisa
      "[tm=prs, sb=2s]":        dhiifta
      "[tm=prs, sb=3sm]":       dhiisa
      "[tm=prs, sb=3sf]":       dhiifti
      "[tm=prs, sb=1p]":        dhiifna
      "[tm=prs, sb=2p]":        dhiiftu
      "[tm=prs, sb=3p]":        dhiisu
      "[tm=prf, sb=1s]":        dhiiseera
      "[tm=prf, sb=2s]":        dhiifteerta
      "[tm=prf, sb=3sm]":       dhiiseera
      "[tm=prf, sb=3sf]":       dhiifteerti
      "[tm=prf, sb=1p]":        dhiifneerra
      "[tm=prf, sb=2p]":        dhiiftaniirtu
      "[tm=prf, sb=3p]":        dhiisaniiru
      "[tm=sub, sb=1s]":        dhiisu
      "[tm=sub, sb=2s]":        dhiiftu
      "[tm=sub, sb=3sm]":       dhiisu
      "[tm=sub, sb=3sf]":       dhiiftu
      "[tm=sub, sb=1p]":        dhiifnu
      "[tm=sub, sb=2p]":        dhiiftan
      "[tm=sub, sb=3p]":        dhiisan
      "[tm=imv, sb=2s]":        dhiisi
      "[tm=imv, sb=2p]":        dhiisaa
      "[tm=imv, +neg, sb=2s]":  dhiisin
      "[tm=imv, +neg, sb=2p]":  dhiisinaa
      "[tm=pst, +neg]":         dhiifne
      "[+inf]":                 dhiisuu
      "[tm=prt]":               dhiisaa
      "[tm=ger]":               dhiifnaan
  # A glottal stop in one syllable: rule 2.
  - lexeme: bu'
    forms:
      "[tm=pst, sb=1s]":        bu'e
      "[tm=pst, sb=2s]":        buute
      "[tm=pst, sb=3sm]":       bu'e
      "[tm=pst, sb=3sf]":       buute
      "[tm=pst, sb=1p]":        buune
      "[tm=pst, sb=2p]":        buutan
      "[tm=pst, sb=3p]":        bu'an
      "[tm=prs, sb=1s]":        bu'a
      "[tm=prs, sb=2s]":        buuta
      "[tm=prs, sb=3sm]":       bu'a
      "[tm=prs, sb=3sf]":       buuti
      "[tm=prs, sb=1p]":        buuna
      "[tm=prs, sb=2p]":        buutu
      "[tm=prs, sb=3p]":        bu'u
      "[tm=prf, sb=1s]":        bu'eera
      "[tm=prf, sb=2s]":        buuteerta
      "[tm=prf, sb=3sm]":       bu'eera
      "[tm=prf, sb=3sf]":       buuteerti
      "[tm=prf, sb=1p]":        buuneerra
      "[tm=prf, sb=2p]":        buutaniirtu
      "[tm=prf, sb=3p]":        bu'aniiru
      "[tm=sub, sb=1s]":        bu'u
      "[tm=sub, sb=2s]":        buutu
      "[tm=sub, sb=3sm]":       bu'u
      "[tm=sub, sb=3sf]":       buutu
      "[tm=sub, sb=1p]":        buunu
      "[tm=sub, sb=2p]":        buutan
      "[tm=sub, sb=3p]":        bu'an
      "[tm=imv, sb=2s]":        bu'i
      "[tm=imv, sb=2p]":        bu'aa
      "[tm=imv, +neg, sb=2s]":  bu'in
      "[tm=imv, +neg, sb=2p]":  bu'inaa
      "[tm=pst, +neg]":         buune
      "[+inf]":                 bu'uu
      "[tm=prt]":               bu'aa
      "[tm=ger]":               buunaan
  # The verb 'become'.
  - lexeme: ta'
    forms:
      "[tm=pst, sb=1s]":        ta'e
      "[tm=pst, sb=2s]":        taate
      "[tm=pst, sb=3sm]":       ta'e
      "[tm=pst, sb=3sf]":       taate
      "[tm=pst, sb=1p]":        taane
      "[tm=pst, sb=2p]":        taatan
      "[tm=pst, sb=3p]":        ta'an
      "[tm=prs, sb=1s]":        ta'a
      "[tm=prs, sb=2s]":        taata
      "[tm=prs, sb=3sm]":       ta'a
      "[tm=prs, sb=3sf]":       taati
      "[tm=prs, sb=1p]":        taana
      "[tm=prs, sb=2p]":        taatu
      "[tm=prs, sb=3p]":        ta'u
      "[tm=prf, sb=1s]":        ta'eera
      "[tm=prf, sb=2s]":        taateerta
      "[tm=prf, sb=3sm]":       ta'eera
      "[tm=prf, sb=3sf]":       taateerti
      "[tm=prf, sb=1p]":        taaneerra
      "[tm=prf, sb=2p]":        taataniirtu
      "[tm=prf, sb=3p]":        ta'aniiru
      "[tm=sub, sb=1s]":        ta'u
      "[tm=sub, sb=2s]":        taatu
      "[tm=sub, sb=3sm]":       ta'u
      "[tm=sub, sb=3sf]":       taatu
      "[tm=sub, sb=1p]":        taanu
      "[tm=sub, sb=2p]":        taatan
      "[tm=sub, sb=3p]":        ta'an
      "[tm=imv, sb=2s]":        ta'i
      "[tm=imv, sb=2p]":        ta'aa
      "[tm=imv, +neg, sb=2s]":  ta'in
      "[tm=imv, +neg, sb=2p]":  ta'inaa
      "[tm=pst, +neg]":         taane
      "[+inf]":                 ta'uu
      "[tm=prt]":               ta'aa
      "[tm=ger]":               taanaan
  # A glottal stop after a long syllable: rule 2.
  - lexeme: deebi'
    forms:
      "[tm=pst, sb=1s]":        deebi'e
      "[tm=pst, sb=2s]":        deebite
      "[tm=pst, sb=3sm]":       deebi'e
      "[tm=pst, sb=3sf]":       deebite
      "[tm=pst, sb=1p]":        deebine
      "[tm=pst, sb=2p]":        deebitan
      "[tm=pst, sb=3p]":        deebi'an
      "[tm=prs, sb=1s]":        deebi'a
      "[tm=prs, sb=2s]":        deebita
      "[tm=prs, sb=3sm]":       deebi'a
      "[tm=prs, sb=3sf]":       deebiti
      "[tm=prs, sb=1p]":        deebina
      "[tm=prs, sb=2p]":        deebitu
      "[tm=prs, sb=3p]":        deebi'u
      "[tm=prf, sb=1s]":        deebi'eera
      "[tm=prf, sb=2s]":        deebiteerta
      "[tm=prf, sb=3sm]":       deebi'eera
      "[tm=prf, sb=3sf]":       deebiteerti
      "[tm=prf, sb=1p]":        deebineerra
      "[tm=prf, sb=2p]":        deebitaniirtu
      "[tm=prf, sb=3p]":        deebi'aniiru
      "[tm=sub, sb=1s]":        deebi'u
      "[tm=sub, sb=2s]":        deebitu
      "[tm=sub, sb=3sm]":       deebi'u
      "[tm=sub, sb=3sf]":       deebitu
      "[tm=sub, sb=1p]":        deebinu
      "[tm=sub, sb=2p]":        deebitan
      "[tm=sub, sb=3p]":        deebi'an
      "[tm=imv, sb=2s]":        deebi'i
      "[tm=imv, sb=2p]":        deebi'aa
      "[tm=imv, +neg, sb=2s]":  deebi'in
      "[tm=imv, +neg, sb=2p]":  deebi'inaa
      "[tm=pst, +neg]":         deebine
      "[+inf]":                 deebi'uu
      "[tm=prt]":               deebi'aa
      "[tm=ger]":               deebinaan
  # y: rule 3.
  - lexeme: dhagay
    forms:
      "[tm=pst, sb=1s]":        dhaga'e
      "[tm=pst, sb=2s]":        dhageesse
      "[tm=pst, sb=3sm]":       dhaga'e
      "[tm=pst, sb=3sf]":       dhageesse
      "[tm=pst, sb=1p]":        dhageenye
      "[tm=pst, sb=2p]":        dhageessan
      "[tm=pst, sb=3p]":        dhaga'an
      "[tm=prs, sb=1s]":        dhaga'a
      "[tm=prs, sb=2s]":        dhageessa
      "[tm=prs, sb=3sm]":       dhaga'a
      "[tm=prs, sb=3sf]":       dhageessi
      "[tm=prs, sb=1p]":        dhageenya
      "[tm=prs, sb=2p]":        dhageessu
      "[tm=prs, sb=3p]":        dhaga'u
      "[tm=prf, sb=1s]":        dhaga'eera
      "[tm=prf, sb=2s]":        dhageesseerta
      "[tm=prf, sb=3sm]":       dhaga'eera
      "[tm=prf, sb=3sf]":       dhageesseerti
      "[tm=prf, sb=1p]":        dhageenyeerra
      "[tm=prf, sb=2p]":        dhageessaniirtu
      "[tm=prf, sb=3p]":        dhaga'aniiru
      "[tm=sub, sb=1s]":        dhaga'u
      "[tm=sub, sb=2s]":        dhageessu
      "[tm=sub, sb=3sm]":       dhaga'u
      "[tm=sub, sb=3sf]":       dhageessu
      "[tm=sub, sb=1p]":        dhageenyu
      "[tm=sub, sb=2p]":        dhageessan
      "[tm=sub, sb=3p]":        dhaga'an
      "[tm=imv, sb=2s]":        dhaga'i
      "[tm=imv, sb=2p]":        dhaga'aa
      "[tm=imv, +neg, sb=2s]":  dhaga'in
      "[tm=imv, +neg, sb=2p]":  dhaga'inaa
      "[tm=pst, +neg]":         dhageenye
      "[+inf]":                 dhaga'uu
      "[tm=prt]":               dhaga'aa
      "[tm=ger]":               dhageenyaan
  # y after a long vowel: rule 3.
  - lexeme: taay
    forms:
      "[tm=pst, sb=1s]":        taa'e
      "[tm=pst, sb=2s]":        teesse
      "[tm=pst, sb=3sm]":       taa'e
      "[tm=pst, sb=3sf]":       teesse
      "[tm=pst, sb=1p]":        teenye
      "[tm=pst, sb=2p]":        teessan
      "[tm=pst, sb=3p]":        taa'an
      "[tm=prs, sb=1s]":        taa'a
      "[tm=prs, sb=2s]":        teessa
      "[tm=prs, sb=3sm]":       taa'a
      "[tm=prs, sb=3sf]":       teessi
      "[tm=prs, sb=1p]":        teenya
      "[tm=prs, sb=2p]":        teessu
      "[tm=prs, sb=3p]":        taa'u
      "[tm=prf, sb=1s]":        taa'eera
      "[tm=prf, sb=2s]":        teesseerta
      "[tm=prf, sb=3sm]":       taa'eera
      "[tm=prf, sb=3sf]":       teesseerti
      "[tm=prf, sb=1p]":        teenyeerra
      "[tm=prf, sb=2p]":        teessaniirtu
      "[tm=prf, sb=3p]":        taa'aniiru
      "[tm=sub, sb=1s]":        taa'u
      "[tm=sub, sb=2s]":        teessu
      "[tm=sub, sb=3sm]":       taa'u
      "[tm=sub, sb=3sf]":       teessu
      "[tm=sub, sb=1p]":        teenyu
      "[tm=sub, sb=2p]":        teessan
      "[tm=sub, sb=3p]":        taa'an
      "[tm=imv, sb=2s]":        taa'i
      "[tm=imv, sb=2p]":        taa'aa
      "[tm=imv, +neg, sb=2s]":  taa'in
      "[tm=imv, +neg, sb=2p]":  taa'inaa
      "[tm=pst, +neg]":         teenye
      "[+inf]":                 taa'uu
      "[tm=prt]":               taa'aa
      "[tm=ger]":               teenyaan
  # w after a short vowel: rule 4.
  - lexeme: beelaw
    forms:
      "[tm=pst, sb=1s]":        beela'e
      "[tm=pst, sb=2s]":        beelofte
      "[tm=pst, sb=3sm]":       beela'e
      "[tm=pst, sb=3sf]":       beelofte
      "[tm=pst, sb=1p]":        beelofne
      "[tm=pst, sb=2p]":        beeloftan
      "[tm=pst, sb=3p]":        beela'an
      "[tm=prs, sb=1s]":        beela'a
      "[tm=prs, sb=2s]":        beelofta
      "[tm=prs, sb=3sm]":       beela'a
      "[tm=prs, sb=3sf]":       beelofti
      "[tm=prs, sb=1p]":        beelofna
      "[tm=prs, sb=2p]":        beeloftu
      "[tm=prs, sb=3p]":        beela'u
      "[tm=prf, sb=1s]":        beela'eera
      "[tm=prf, sb=2s]":        beelofteerta
      "[tm=prf, sb=3sm]":       beela'eera
      "[tm=prf, sb=3sf]":       beelofteerti
      "[tm=prf, sb=1p]":        beelofneerra
      "[tm=prf, sb=2p]":        beeloftaniirtu
      "[tm=prf, sb=3p]":        beela'aniiru
      "[tm=sub, sb=1s]":        beela'u
      "[tm=sub, sb=2s]":        beeloftu
      "[tm=sub, sb=3sm]":       beela'u
      "[tm=sub, sb=3sf]":       beeloftu
      "[tm=sub, sb=1p]":        beelofnu
      "[tm=sub, sb=2p]":        beeloftan
      "[tm=sub, sb=3p]":        beela'an
      "[tm=imv, sb=2s]":        beela'i
      "[tm=imv, sb=2p]":        beela'aa
      "[tm=imv, +neg, sb=2s]":  beela'in
      "[tm=imv, +neg, sb=2p]":  beela'inaa
      "[tm=pst, +neg]":         beelofne
      "[+inf]":                 beela'uu
      "[tm=prt]":               beela'aa
      "[tm=ger]":               beelofnaan
  # w after a long vowel: rule 4.
  - lexeme: lakkaaw
    forms:
      "[tm=pst, sb=1s]":        lakkaa'e
      "[tm=pst, sb=2s]":        lakkoofte
      "[tm=pst, sb=3sm]":       lakkaa'e
      "[tm=pst, sb=3sf]":       lakkoofte
      "[tm=pst, sb=1p]":        lakkoofne
      "[tm=pst, sb=2p]":        lakkooftan
      "[tm=pst, sb=3p]":        lakkaa'an
      "[tm=prs, sb=1s]":        lakkaa'a
      "[tm=prs, sb=2s]":        lakkoofta
      "[tm=prs, sb=3sm]":       lakkaa'a
      "[tm=prs, sb=3sf]":       lakkoofti
      "[tm=prs, sb=1p]":        lakkoofna
      "[tm=prs, sb=2p]":        lakkooftu
      "[tm=prs, sb=3p]":        lakkaa'u
      "[tm=prf, sb=1s]":        lakkaa'eera
      "[tm=prf, sb=2s]":        lakkoofteerta
      "[tm=prf, sb=3sm]":       lakkaa'eera
      "[tm=prf, sb=3sf]":       lakkoofteerti
      "[tm=prf, sb=1p]":        lakkoofneerra
      "[tm=prf, sb=2p]":        lakkooftaniirtu
      "[tm=prf, sb=3p]":        lakkaa'aniiru
      "[tm=sub, sb=1s]":        lakkaa'u
      "[tm=sub, sb=2s]":        lakkooftu
      "[tm=sub, sb=3sm]":       lakkaa'u
      "[tm=sub, sb=3sf]":       lakkooftu
      "[tm=sub, sb=1p]":        lakkoofnu
      "[tm=sub, sb=2p]":        lakkooftan
      "[tm=sub, sb=3p]":        lakkaa'an
      "[tm=imv, sb=2s]":        lakkaa'i
      "[tm=imv, sb=2p]":        lakkaa'aa
      "[tm=imv, +neg, sb=2s]":  lakkaa'in
      "[tm=imv, +neg, sb=2p]":  lakkaa'inaa
      "[tm=pst, +neg]":         lakkoofne
      "[+inf]":                 lakkaa'uu
      "[tm=prt]":               lakkaa'aa
      "[tm=ger]":               lakkoofnaan
  # The autobenefactive dh.
  - lexeme: dubbadh
    forms:
      "[tm=pst, sb=1s]":        dubbadhe
      "[tm=pst, sb=2s]":        dubbatte
      "[tm=pst, sb=3sm]":       dubbate
      "[tm=pst, sb=3sf]":       dubbatte
      "[tm=pst, sb=1p]":        dubbanne
      "[tm=pst, sb=2p]":        dubbattan
      "[tm=pst, sb=3p]":        dubbatan
      "[tm=prs, sb=1s]":        dubbadha
      "[tm=prs, sb=2s]":        dubbatta
      "[tm=prs, sb=3sm]":       dubbata
      "[tm=prs, sb=3sf]":       dubbatti
      "[tm=prs, sb=1p]":        dubbanna
      "[tm=prs, sb=2p]":        dubbattu
      "[tm=prs, sb=3p]":        dubbatu
      "[tm=prf, sb=1s]":        dubbadheera
      "[tm=prf, sb=2s]":        dubbatteerta
      "[tm=prf, sb=3sm]":       dubbateera
      "[tm=prf, sb=3sf]":       dubbatteerti
      "[tm=prf, sb=1p]":        dubbanneerra
      "[tm=prf, sb=2p]":        dubbattaniirtu
      "[tm=prf, sb=3p]":        dubbataniiru
      "[tm=sub, sb=1s]":        dubbadhu
      "[tm=sub, sb=2s]":        dubbattu
      "[tm=sub, sb=3sm]":       dubbatu
      "[tm=sub, sb=3sf]":       dubbattu
      "[tm=sub, sb=1p]":        dubbannu
      "[tm=sub, sb=2p]":        dubbattan
      "[tm=sub, sb=3p]":        dubbatan
      "[tm=imv, sb=2s]":        dubbadhu
      "[tm=imv, sb=2p]":        dubbadhaa
      "[tm=imv, +neg, sb=2s]":  dubbatin
      "[tm=imv, +neg, sb=2p]":  dubbatinaa
      "[tm=pst, +neg]":         dubbanne
      "[+inf]":                 dubbachuu
      "[tm=prt]":               dubbachaa
      "[tm=ger]":               dubbannaan
  # The same after a long vowel.
  - lexeme: nyaadh
    forms:
      "[tm=pst, sb=1s]":        nyaadhe
      "[tm=pst, sb=2s]":        nyaatte
      "[tm=pst, sb=3sm]":       nyaate
      "[tm=pst, sb=3sf]":       nyaatte
      "[tm=pst, sb=1p]":        nyaanne
      "[tm=pst, sb=2p]":        nyaattan
      "[tm=pst, sb=3p]":        nyaatan
      "[tm=prs, sb=1s]":        nyaadha
      "[tm=prs, sb=2s]":        nyaatta
      "[tm=prs, sb=3sm]":       nyaata
      "[tm=prs, sb=3sf]":       nyaatti
      "[tm=prs, sb=1p]":        nyaanna
      "[tm=prs, sb=2p]":        nyaattu
      "[tm=prs, sb=3p]":        nyaatu
      "[tm=prf, sb=1s]":        nyaadheera
      "[tm=prf, sb=2s]":        nyaatteerta
      "[tm=prf, sb=3sm]":       nyaateera
      "[tm=prf, sb=3sf]":       nyaatteerti
      "[tm=prf, sb=1p]":        nyaanneerra
      "[tm=prf, sb=2p]":        nyaattaniirtu
      "[tm=prf, sb=3p]":        nyaataniiru
      "[tm=sub, sb=1s]":        nyaadhu
      "[tm=sub, sb=2s]":        nyaattu
      "[tm=sub, sb=3sm]":       nyaatu
      "[tm=sub, sb=3sf]":       nyaattu
      "[tm=sub, sb=1p]":        nyaannu
      "[tm=sub, sb=2p]":        nyaattan
      "[tm=sub, sb=3p]":        nyaatan
      "[tm=imv, sb=2s]":        nyaadhu
      "[tm=imv, sb=2p]":        nyaadhaa
      "[tm=imv, +neg, sb=2s]":  nyaatin
      "[tm=imv, +neg, sb=2p]":  nyaatinaa
      "[tm=pst, +neg]":         nyaanne
      "[+inf]":                 nyaachuu
      "[tm=prt]":               nyaachaa
      "[tm=ger]":               nyaannaan
  # A dh that belongs to the root.
  - lexeme: fedh
    forms:
      "[tm=pst, sb=1s]":        fedhe
      "[tm=pst, sb=2s]":        feete
      "[tm=pst, sb=3sm]":       fedhe
      "[tm=pst, sb=3sf]":       feete
      "[tm=pst, sb=1p]":        feene
      "[tm=pst, sb=2p]":        feetan
      "[tm=pst, sb=3p]":        fedhan
      "[tm=prs, sb=1s]":        fedha
      "[tm=prs, sb=2s]":        feeta
      "[tm=prs, sb=3sm]":       fedha
      "[tm=prs, sb=3sf]":       feeti
      "[tm=prs, sb=1p]":        feena
      "[tm=prs, sb=2p]":        feetu
      "[tm=prs, sb=3p]":        fedhu
      "[tm=prf, sb=1s]":        fedheera
      "[tm=prf, sb=2s]":        feeteerta
      "[tm=prf, sb=3sm]":       fedheera
      "[tm=prf, sb=3sf]":       feeteerti
      "[tm=prf, sb=1p]":        feeneerra
      "[tm=prf, sb=2p]":        feetaniirtu
      "[tm=prf, sb=3p]":        fedhaniiru
      "[tm=sub, sb=1s]":        fedhu
      "[tm=sub, sb=2s]":        feetu
      "[tm=sub, sb=3sm]":       fedhu
      "[tm=sub, sb=3sf]":       feetu
      "[tm=sub, sb=1p]":        feenu
      "[tm=sub, sb=2p]":        feetan
      "[tm=sub, sb=3p]":        fedhan
      "[tm=imv, sb=2s]":        fedhi
      "[tm=imv, sb=2p]":        fedhaa
      "[tm=imv, +neg, sb=2s]":  fedhin
      "[tm=imv, +neg, sb=2p]":  fedhinaa
      "[tm=pst, +neg]":         feene
      "[+inf]":                 fedhuu
      "[tm=prt]":               fedhaa
      "[tm=ger]":               feenaan
  # Irregular: 'say'.
  - lexeme: jedh
    forms:
      "[tm=pst, sb=1s]":        jedhe
      "[tm=pst, sb=2s]":        jette
      "[tm=pst, sb=3sm]":       jedhe
      "[tm=pst, sb=3sf]":       jette
      "[tm=pst, sb=1p]":        jenne
      "[tm=pst, sb=2p]":        jettan
      "[tm=pst, sb=3p]":        jedhan
      "[tm=prs, sb=1s]":        jedha
      "[tm=prs, sb=2s]":        jetta
      "[tm=prs, sb=3sm]":       jedha
      "[tm=prs, sb=3sf]":       jetti
      "[tm=prs, sb=1p]":        jenna
      "[tm=prs, sb=2p]":        jettu
      "[tm=prs, sb=3p]":        jedhu
      "[tm=prf, sb=1s]":        jedheera
      "[tm=prf, sb=2s]":        jetteerta
      "[tm=prf, sb=3sm]":       jedheera
      "[tm=prf, sb=3sf]":       jetteerti
      "[tm=prf, sb=1p]":        jenneerra
      "[tm=prf, sb=2p]":        jettaniirtu
      "[tm=prf, sb=3p]":        jedhaniiru
      "[tm=sub, sb=1s]":        jedhu
      "[tm=sub, sb=2s]":        jettu
      "[tm=sub, sb=3sm]":       jedhu
      "[tm=sub, sb=3sf]":       jettu
      "[tm=sub, sb=1p]":        jennu
      "[tm=sub, sb=2p]":        jettan
      "[tm=sub, sb=3p]":        jedhan
      "[tm=imv, sb=2s]":        jedhi
      "[tm=imv, sb=2p]":        jedhaa
      "[tm=imv, +neg, sb=2s]":  jedhin
      "[tm=imv, +neg, sb=2p]":  jedhinaa
      "[tm=pst, +neg]":         jenne
      "[+inf]":                 jechuu
      "[tm=prt]":               jechaa
      "[tm=ger]":               jennaan
  # Irregular: 'do'.
  - lexeme: godh
    forms:
      "[tm=pst, sb=1s]":        godhe
      "[tm=pst, sb=2s]":        goote
      "[tm=pst, sb=3sm]":       godhe
      "[tm=pst, sb=3sf]":       goote
      "[tm=pst, sb=1p]":        goone
      "[tm=pst, sb=2p]":        gootan
      "[tm=pst, sb=3p]":        godhan
      "[tm=prs, sb=1s]":        godha
      "[tm=prs, sb=2s]":        goota
      "[tm=prs, sb=3sm]":       godha
      "[tm=prs, sb=3sf]":       gooti
      "[tm=prs, sb=1p]":        goona
      "[tm=prs, sb=2p]":        gootu
      "[tm=prs, sb=3p]":        godhu
      "[tm=prf, sb=1s]":        godheera
      "[tm=prf, sb=2s]":        gooteerta
      "[tm=prf, sb=3sm]":       godheera
      "[tm=prf, sb=3sf]":       gooteerti
      "[tm=prf, sb=1p]":        gooneerra
      "[tm=prf, sb=2p]":        gootaniirtu
      "[tm=prf, sb=3p]":        godhaniiru
      "[tm=sub, sb=1s]":        godhu
      "[tm=sub, sb=2s]":        gootu
      "[tm=sub, sb=3sm]":       godhu
      "[tm=sub, sb=3sf]":       gootu
      "[tm=sub, sb=1p]":        goonu
      "[tm=sub, sb=2p]":        gootan
      "[tm=sub, sb=3p]":        godhan
      "[tm=imv, sb=2s]":        godhi
      "[tm=imv, sb=2p]":        godhaa
      "[tm=imv, +neg, sb=2s]":  godhin
      "[tm=imv, +neg, sb=2p]":  godhinaa
      "[tm=pst, +neg]":         goone
      "[+inf]":                 gochuu
      "[tm=prt]":               gochaa
      "[tm=ger]":               goonaan
  # Irregular: 'come'.
  - lexeme: dhuf
    forms:
      "[tm=pst, sb=1s]":        dhufe
      "[tm=pst, sb=2s]":        dhufte
      "[tm=pst, sb=3sm]":       dhufe
      "[tm=pst, sb=3sf]":       dhufte
      "[tm=pst, sb=1p]":        dhufne
      "[tm=pst, sb=2p]":        dhuftan
      "[tm=pst, sb=3p]":        dhufan
      "[tm=prs, sb=1s]":        dhufa
      "[tm=prs, sb=2s]":        dhufta
      "[tm=prs, sb=3sm]":       dhufa
      "[tm=prs, sb=3sf]":       dhufti
      "[tm=prs, sb=1p]":        dhufna
      "[tm=prs, sb=2p]":        dhuftu
      "[tm=prs, sb=3p]":        dhufu
      "[tm=prf, sb=1s]":        dhufeera
      "[tm=prf, sb=2s]":        dhufteerta
      "[tm=prf, sb=3sm]":       dhufeera
      "[tm=prf, sb=3sf]":       dhufteerti
      "[tm=prf, sb=1p]":        dhufneerra
      "[tm=prf, sb=2p]":        dhuftaniirtu
      "[tm=prf, sb=3p]":        dhufaniiru
      "[tm=sub, sb=1s]":        dhufu
      "[tm=sub, sb=2s]":        dhuftu
      "[tm=sub, sb=3sm]":       dhufu
      "[tm=sub, sb=3sf]":       dhuftu
      "[tm=sub, sb=1p]":        dhufnu
      "[tm=sub, sb=2p]":        dhuftan
      "[tm=sub, sb=3p]":        dhufan
      "[tm=imv, sb=2s]":        koottu
      "[tm=imv, sb=2p]":        koottaa
      "[tm=imv, +neg, sb=2s]":  dhufin
      "[tm=imv, +neg, sb=2p]":  dhufinaa
      "[tm=pst, +neg]":         dhufne
      "[+inf]":                 dhufuu
      "[tm=prt]":               dhufaa
      "[tm=ger]":               dhufnaan
