# A paradigm for each kind of noun, by how it ends.
language: om
source: model-labelled
paradigms:
  # A short vowel after one consonant.
  - lexeme: nama
    forms:
      "[]":          nama
      "[case=sb]":   namni
      "[+gen]":      namaa
      "[case=dat]":  {generate: namaaf, accept: [namaa]}
      "[case=ins]":  namaan
      "[case=loc]":  namatti
      "[case=abl]":  namaa
      "[pp=rra]":    namarra
      "[pp=rraa]":   namarraa
      "[pp=rratti]": namarratti
      "[+cop]":      namadha
      "[cnj=s]":     namas
      "[+foc]":      namatu
  - lexeme: mana
    forms:
      "[]":          mana
      "[case=sb]":   manni
      "[+gen]":      manaa
      "[case=dat]":  manaaf
      "[case=ins]":  manaan
      "[case=loc]":  manatti
      "[case=abl]":  manaa
      "[pp=rra]":    manarra
      "[pp=rraa]":   manarraa
      "[pp=rratti]": manarratti
      "[+cop]":      manadha
      "[cnj=s]":     manas
      "[+foc]":      manatu
  - lexeme: bara
    forms:
      "[]":          bara
      "[case=sb]":   {generate: barri, accept: [barni]}
      "[+gen]":      baraa
      "[case=dat]":  baraaf
      "[case=ins]":  baraan
      "[case=loc]":  baratti
      "[case=abl]":  baraa
      "[pp=rra]":    bararra
      "[pp=rraa]":   bararraa
      "[pp=rratti]": bararratti
      "[+cop]":      baradha
      "[cnj=s]":     baras
      "[+foc]":      baratu
  - lexeme: gaala
    forms:
      "[]":          gaala
      "[case=sb]":   gaalli
      "[+gen]":      gaalaa
      "[case=dat]":  gaalaaf
      "[case=ins]":  gaalaan
      "[case=loc]":  gaalatti
      "[case=abl]":  gaalaa
      "[pp=rra]":    gaalarra
      "[pp=rraa]":   gaalarraa
      "[pp=rratti]": gaalarratti
      "[+cop]":      gaaladha
      "[cnj=s]":     gaalas
      "[+foc]":      gaalatu
  - lexeme: ummata
    forms:
      "[]":          ummata
      "[case=sb]":   {generate: ummanni, accept: [ummatni, ummati]}
      "[+gen]":      ummataa
      "[case=dat]":  ummataaf
      "[case=ins]":  ummataan
      "[case=loc]":  ummatatti
      "[case=abl]":  ummataa
      "[pp=rra]":    ummatarra
      "[pp=rraa]":   ummatarraa
      "[pp=rratti]": ummatarratti
      "[+cop]":      ummatadha
      "[cnj=s]":     ummatas
      "[+foc]":      ummatatu
  # A short vowel after two consonants, a long digraph or a glottal stop.
  - lexeme: harka
    forms:
      "[]":          harka
      "[case=sb]":   {generate: harki, reject: [harkni]}
      "[+gen]":      harkaa
      "[case=dat]":  harkaaf
      "[case=ins]":  harkaan
      "[case=loc]":  harkatti
      "[case=abl]":  harkaa
      "[pp=rra]":    harkarra
      "[pp=rraa]":   harkarraa
      "[pp=rratti]": harkarratti
      "[+cop]":      harkadha
      "[cnj=s]":     harkas
      "[+foc]":      harkatu
  - lexeme: qabeenya
    forms:
      "[]":          qabeenya
      "[case=sb]":   qabeenyi
      "[+gen]":      qabeenyaa
      "[case=dat]":  qabeenyaaf
      "[case=ins]":  qabeenyaan
      "[case=loc]":  qabeenyatti
      "[case=abl]":  qabeenyaa
      "[pp=rra]":    qabeenyarra
      "[pp=rraa]":   qabeenyarraa
      "[pp=rratti]": qabeenyarratti
      "[+cop]":      qabeenyadha
      "[cnj=s]":     qabeenyas
      "[+foc]":      qabeenyatu
  - lexeme: ji'a
    forms:
      "[]":          ji'a
      "[case=sb]":   ji'i
      "[+gen]":      ji'aa
      "[case=dat]":  ji'aaf
      "[case=ins]":  ji'aan
      "[case=loc]":  ji'atti
      "[case=abl]":  ji'aa
      "[pp=rra]":    ji'arra
      "[pp=rraa]":   ji'arraa
      "[pp=rratti]": ji'arratti
      "[+cop]":      ji'adha
      "[cnj=s]":     ji'as
      "[+foc]":      ji'atu
  # The subject in -ti.
  - lexeme: lafa
    forms:
      "[]":          lafa
      "[case=sb]":   {generate: lafti, accept: [lafni]}
      "[+gen]":      lafaa
      "[case=dat]":  lafaaf
      "[case=ins]":  lafaan
      "[case=loc]":  lafatti
      "[case=abl]":  lafaa
      "[pp=rra]":    lafarra
      "[pp=rraa]":   lafarraa
      "[pp=rratti]": lafarratti
      "[+cop]":      lafadha
      "[cnj=s]":     lafas
      "[+foc]":      lafatu
  - lexeme: haadha
    forms:
      "[]":          haadha
      "[case=sb]":   haati
      "[+gen]":      haadhaa
      "[case=dat]":  haadhaaf
      "[case=ins]":  haadhaan
      "[case=loc]":  haadhatti
      "[case=abl]":  haadhaa
      "[pp=rra]":    haadharra
      "[pp=rraa]":   haadharraa
      "[pp=rratti]": haadharratti
      "[+cop]":      haadhadha
      "[cnj=s]":     haadhas
      "[+foc]":      haadhatu
  # A long vowel.
  - lexeme: hojii
    forms:
      "[]":          hojii
      "[case=sb]":   hojiin
      "[+gen]":      hojii
      "[case=dat]":  {generate: hojiif, accept: [hojiidhaaf]}
      "[case=ins]":  {generate: hojiin, accept: [hojiidhaan]}
      "[case=loc]":  hojiitti
      "[case=abl]":  hojiidhaa
      "[pp=rra]":    hojiirra
      "[pp=rraa]":   hojiirraa
      "[pp=rratti]": hojiirratti
      "[+cop]":      hojiidha
      "[cnj=s]":     hojiis
      "[+foc]":      hojiitu
  - lexeme: gabaa
    forms:
      "[]":          gabaa
      "[case=sb]":   gabaan
      "[+gen]":      gabaa
      "[case=dat]":  gabaaf
      "[case=ins]":  gabaan
      "[case=loc]":  gabaatti
      "[case=abl]":  gabaadhaa
      "[pp=rra]":    gabaarra
      "[pp=rraa]":   gabaarraa
      "[pp=rratti]": gabaarratti
      "[+cop]":      gabaadha
      "[cnj=s]":     gabaas
      "[+foc]":      gabaatu
  - lexeme: saree
    forms:
      "[]":          saree
      "[case=sb]":   sareen
      "[+gen]":      saree
      "[case=dat]":  sareef
      "[case=ins]":  sareen
      "[case=loc]":  sareetti
      "[case=abl]":  sareedhaa
      "[pp=rra]":    sareerra
      "[pp=rraa]":   sareerraa
      "[pp=rratti]": sareerratti
      "[+cop]":      sareedha
      "[cnj=s]":     sarees
      "[+foc]":      sareetu
  # A consonant.
  - lexeme: bishaan
    forms:
      "[]":          bishaan
      "[case=sb]":   {generate: bishaan, accept: [bishaani]}
      "[+gen]":      bishaanii
      "[case=dat]":  bishaaniif
      "[case=ins]":  bishaaniin
      "[case=loc]":  bishaanitti
      "[case=abl]":  bishaanii
      "[pp=rra]":    bishaanirra
      "[pp=rraa]":   bishaanirraa
      "[pp=rratti]": bishaanirratti
      "[+cop]":      {generate: bishaandha, accept: [bishaanidha]}
      "[cnj=s]":     bishaanis
      "[+foc]":      bishaantu
  # Names.
  - lexeme: Oromiyaa
    forms:
      "[]":          Oromiyaa
      "[case=sb]":   Oromiyaan
      "[+gen]":      Oromiyaa
      "[case=dat]":  Oromiyaaf
      "[case=ins]":  Oromiyaan
      "[case=loc]":  {generate: Oromiyaatti, accept: [Oromiyaa'tti]}
      "[case=abl]":  Oromiyaadhaa
      "[pp=rra]":    Oromiyaarra
      "[pp=rraa]":   Oromiyaarraa
      "[pp=rratti]": Oromiyaarratti
      "[+cop]":      Oromiyaadha
      "[cnj=s]":     Oromiyaas
      "[+foc]":      Oromiyaatu
  - lexeme: Sudaan
    forms:
      "[]":          Sudaan
      "[case=sb]":   Sudaan
      "[+gen]":      Sudaanii
      "[case=dat]":  Sudaaniif
      "[case=ins]":  Sudaaniin
      "[case=loc]":  Sudaanitti
      "[case=abl]":  Sudaanii
      "[pp=rra]":    Sudaanirra
      "[pp=rraa]":   Sudaanirraa
      "[pp=rratti]": Sudaanirratti
      "[+cop]":      Sudaandha
      "[cnj=s]":     Sudaanis
      "[+foc]":      Sudaantu
  - lexeme: BBC
    forms:
      "[]":          BBC
      "[case=sb]":   {generate: BBC'n, accept: [BBCn]}
      "[+gen]":      BBC
      "[case=dat]":  BBC'f
      "[case=ins]":  BBC'n
      "[case=loc]":  {generate: BBC'tti, accept: [BBCtti, BBC-tti]}
      "[pp=rra]":    BBC'rra
      "[pp=rraa]":   BBC'rraa
      "[pp=rratti]": BBC'rratti
      "[cnj=s]":     BBC's
  # Other forms of the subject.
  - lexeme: gosa
    forms:
      "[case=sb]": {generate: gosni, accept: [gosti]}
  - lexeme: agarsiisa
    forms:
      "[case=sb]": {generate: agarsiisni, accept: [agarsiifni]}
  - lexeme: oomisha
    forms:
      "[case=sb]": {generate: oomishni, accept: [oomishi]}
  # Case after the genitive.
  - lexeme: biyya
    forms:
      "[+gen, case=dat]": biyyaatiif
      "[+gen, case=ins]": {generate: biyyaatiin, accept: [biyyaatin]}
      "[+gen, case=loc]": biyyaatti
      "[+gen, case=abl]": biyyaatii
      "[+gen, +cop]":     {generate: biyyaati, accept: [biyyaadha]}
      "[+gen, cnj=fi]":   biyyaafi
      "[pp=rraan]":       biyyarraan
      "[pp=rratti]":      {accept: [biyyarraatti]}
      "[case=ins, +cop]": {accept: [biyyaaniidha]}
      "[case=dat, +cop]": {generate: biyyaafdha, accept: [biyyaafidha]}
  - lexeme: baha
    forms:
      "[case=bs]": {generate: baha, accept: [ba'a]}
  # Plurals.
  - lexeme: nama
    forms:
      "[+plr]":           {generate: namoota, accept: [namota, namoottan]}
      "[+plr, case=sb]":  {generate: namoonni, accept: [namootni, namooti]}
      "[+plr, +gen]":     namootaa
      "[+plr, case=dat]": namootaaf
      "[+plr, pp=rraa]":  namootarraa
      "N;PL;NOM":         namoonni
  - lexeme: gaala
    forms:
      "[+plr]":          {generate: gaalota, accept: [gaaloota]}
      "[+plr, case=sb]": gaalonni
  - lexeme: waggaa
    forms:
      "[+plr]": {generate: waggoota, accept: [waggoottan, waggaawwan, waggootii]}
  - lexeme: baatii
    forms:
      "[+plr]":           {generate: baatiiwwan, accept: [baatiwwan]}
      "[+plr, case=sb]":  baatiiwwan
      "[+plr, case=dat]": baatiiwwaniif
  - lexeme: rakkoo
    forms:
      "[+plr]": {generate: rakkoolee, accept: [rakkolee]}
  - lexeme: lammii
    forms:
      "[+plr]":          {generate: lammiilee, accept: [lammilee]}
      "[+plr, case=sb]": lammiileen
  - lexeme: godina
    forms:
      "[+plr]": {generate: godinaalee, accept: [godinoota]}
  - lexeme: qaama
    forms:
      "[+plr]": {generate: qaamolee, accept: [qaamoolee]}
  - lexeme: kitaaba
    forms:
      "[+plr]": {generate: kitaabilee, accept: [kitaabota]}
  - lexeme: qondaala
    forms:
      "[+plr]":          {generate: qondaaltota, accept: [qondaaltoota]}
      "[+plr, case=sb]": qondaaltonni
  - lexeme: mana
    forms:
      "[+plr]":           manneen
      "[+plr, case=loc]": manneenitti
  - lexeme: muka
    forms:
      "[+plr]": mukkeen
  - lexeme: farda
    forms:
      "[+plr]": fardeen
  - lexeme: daa'ima
    forms:
      "[+plr]":       {generate: daa'imman, accept: [daahimman]}
      "[+plr, +gen]": daa'immanii
  - lexeme: abbaa
    forms:
      "[+plr]":          {generate: abbootii, accept: [abbotii]}
      "[+plr, case=sb]": abbootiin
  - lexeme: haadha
    forms:
      "[+plr]": {generate: haadholii, accept: [haadhoolii]}
  - lexeme: karra
    forms:
      "[+plr]": karraawwan
  - lexeme: bakka
    forms:
      "[+plr]": {accept: [bakkaawwan, bakkawwan, bakkaalee, bakkolee]}
  - lexeme: ummata
    forms:
      "[+plr]": {accept: [ummattoota, ummattota]}
  - lexeme: dhaaba
    forms:
      "[+plr]": {accept: [dhaabilee]}
  - lexeme: qoricha
    forms:
      "[+plr]": qorichoota
  - lexeme: ogeessa
    forms:
      "[+plr]":          {generate: ogeeyyii, accept: [ogeessota]}
      "[+fem]":          ogeettii
      "[+fem, case=sb]": ogeettiin
  - lexeme: ilma
    forms:
      "[+plr]": ilmaan
  # The definite.
  - lexeme: nama
    forms:
      "[+def]":           {generate: namicha, accept: [namticha]}
      "[+def, case=sb]":  namichi
      "[+def, +gen]":     namichaa
      "[+def, case=dat]": namichaaf
      "[+def, +plr]":     []
  - lexeme: garee
    forms:
      "[+def]": {generate: garicha, accept: [garecha]}
  - lexeme: biyya
    forms:
      "[+def, +fem]":          {generate: biyyittii, accept: [biyyattii]}
      "[+def, +fem, case=sb]": {generate: biyyittiin, accept: [biyyattiin]}
  - lexeme: magaalaa
    forms:
      "[+def]":           magaalicha
      "[+def, case=loc]": magaalichatti
  # Possessors.
  - lexeme: mana
    forms:
      "[poss=1s]":                   {generate: manakoo, accept: [manakiyya]}
      "[poss=2s]":                   manakee
      "[owned, poss=3sm]":           {generate: manasaa, accept: [manaasaa]}
      "[poss=3sf]":                  {generate: manashee, accept: [manashii, manasii]}
      "[poss=1p]":                   manakeenya
      "[poss=2p]":                   manakeessan
      "[poss=3p]":                   manasaanii
      "[owned, poss=3sm, case=sb]":  mannisaa
      "[owned, poss=3sm, case=loc]": manasaatti
      "[poss=3p, case=ins]":         {generate: manasaaniin, accept: [manasaaniitiin]}
      "[owned, poss=3sm, case=dat]": {generate: manasaaf, accept: [manasaatiif]}
      "[owned, poss=3sm, +cop]":     {generate: manasaadha, accept: [manasaati]}
  - lexeme: maqaa
    forms:
      "[owned, poss=3sm, case=sb]": maqaansaa
      "[poss=3sf]":                 maqaashee
  - lexeme: afaan
    forms:
      "[owned, poss=3sm]": {generate: afaanisaa, accept: [afaansaa]}
      "[poss=3p]":         afaanisaanii
      "[poss=1p]":         afaankeenya
      "[+1s_sb]":          afaanan
      "[cnj=llee]":        afaanillee
      "[+foc]":            {accept: [afaanitu]}
  # Enclitics.
  - lexeme: nama
    forms:
      "[case=dat]":         {accept: [namaafii]}
      "[cnj=f]":            namaaf
      "[cnj=fi]":           {generate: namaafi, accept: [namafi, namafii]}
      "[cnj=llee]":         namallee
      "[cnj=yyuu]":         namayyuu
      "[cnj=mmoo]":         {generate: namammoo, accept: [namamoo]}
      "[+1s_sb]":           naman
      "[+emph]":            namuma
      "[+emph, +foc]":      namumatu
      "[case=sb, cnj=s]":   namnis
      "[case=dat, cnj=s]":  namaafis
      "[case=loc, cnj=uu]": namattuu
      "[case=sb, +foc]":    []
  - lexeme: yeroo
    forms:
      "[+emph]": {generate: yeruma, accept: [yeroodhuma]}
  - lexeme: Feesbuukii
    forms:
      "[poss=3p]": Feesbuukiisaanii
  - lexeme: liigii
    forms:
      "[case=bs]": {generate: liigii, accept: [liig]}
  - lexeme: Tolasaa
    forms:
      "[+assoc]": {generate: Tolasaafaa, accept: [Tolasaafa'a, Tolasaafa'aa, Tolasaafa'i]}
  # Abstract nouns.
  - lexeme: nama
    forms:
      "[+abstr]":          namummaa
      "[+abstr, case=sb]": namummaan
  - lexeme: bilisa
    forms:
      "[+abstr]": bilisummaa
  - lexeme: michuu
    forms:
      "[+abstr]": michummaa
  - lexeme: oromoo
    forms:
      "[+abstr]": oromummaa
  # Adjectives.
  - lexeme: diimaa
    forms:
      "[+fem]":    diimtuu
      "[+plr]":    {generate: diddiimaa, accept: [didiimaa, diddiimoo]}
      "[case=sb]": diimaan
      "[+cop]":    diimaadha
      "[+def]":    diimicha
  - lexeme: cimaa
    forms:
      "[+fem]":          cimtuu
      "[cat=adj, +plr]": {generate: ciccimaa, accept: [ciccimoo, cimoo]}
  - lexeme: jabaa
    forms:
      "[+fem]": jabduu
      "[+plr]": {generate: jajjabaa, accept: [jajjaboo]}
  - lexeme: dheeraa
    forms:
      "[+fem]": dheertuu
      "[+plr]": dhedheeraa
  - lexeme: adii
    forms:
      "[+plr]": adadii
  - lexeme: xiqqaa
    forms:
      "[+fem]": xiqqoo
      "[+plr]": {generate: xixxiqqaa, accept: [xixiqqaa, xixiqqoo]}
  - lexeme: guddaa
    forms:
      "[+fem]": guddoo
      "[+plr]": [gurguddaa, gurguddoo]
      "[+def]": guddicha
  - lexeme: gurraacha
    forms:
      "[+fem]":    gurraattii
      "[case=sb]": gurraachi
  - lexeme: dureessa
    forms:
      "[+fem]": dureettii
      "[+plr]": dureeyyii
  - lexeme: beekamaa
    forms:
      "[+fem]":          beekamtuu
      "[cat=adj, +plr]": beekamoo
analyses:
  liigii: ["liigii []"]
  namni: ["nama [case=sb]"]
reject: [namn, harkni, hojiini, namaoota, namootaicha, bishaantti, manatuus, namnitu]
