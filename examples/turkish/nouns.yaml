source: model-labelled
paradigms:
  - lexeme: ev
    forms:
      N;NOM;SG: ev
      N;ACC;SG: evi
      N;DAT;SG: eve
      N;GEN;PL: evlerin
      N;LOC;PL;PSS1P: evlerimizde
      N;LOC;SG;PSS3S: evinde
      N;ABL;SG;PSS3P: evlerinden
      N;ABL;PL;PSS3P: evlerinden
      "[case=loc, copula=past, subject=1p]": evdeydik
      "[case=loc, copula=present, subject=2s, +question]": evde misin
  - lexeme: oda
    forms:
      N;ACC;SG: odayı
      N;GEN;SG: odanın
      N;INS;SG: odayla
      N;NOM;SG;PSS1S: odam
      N;NOM;SG;PSS2P: odanız
      N;DAT;SG;PSS3S: odasına
      N;INS;SG;PSS3S: odasıyla
  - lexeme: öğrenci
    forms:
      N;LGSPEC1;1S;SG;PRS: öğrenciyim
      N;LGSPEC1;3S;SG;PRS: öğrenci
      N;LGSPEC1;3P;SG;PRS: öğrenciler
      N;LGSPEC1;3P;PL;PRS: öğrencilerdir
      N;LGSPEC1;2P;SG;PST: öğrenciydiniz
      N;LGSPEC1;3P;SG;PST: öğrenciydiler
      N;LGSPEC1;3P;PL;PST: öğrencilerdi
      N;LGSPEC1;1P;SG;LGSPEC2: öğrenciymişiz
  - {lexeme: göz,     forms: {N;LOC;SG;PSS1P: gözümüzde}}
  - {lexeme: süt,     forms: {N;ABL;SG: sütten, N;ACC;SG: sütü}}
  - {lexeme: top,     forms: {N;ACC;SG: topu}}
  - {lexeme: sepet,   forms: {N;ACC;SG: sepeti}}
  - {lexeme: kitap,   forms: {N;ACC;SG: kitabı, N;LOC;SG: kitapta}}
  - {lexeme: ağaç,    forms: {N;DAT;SG: ağaca}}
  - {lexeme: çocuk,   forms: {N;GEN;SG: çocuğun, N;LGSPEC1;1S;SG;PST: çocuktum}}
  - {lexeme: renk,    forms: {N;ACC;SG: rengi}}
  - {lexeme: borç,    forms: {N;NOM;SG;PSS1S: borcum}}
  - {lexeme: katalog, forms: {N;ACC;SG: kataloğu}}
  - {lexeme: İngiliz, forms: {N;NOM;PL: İngilizler}}
  - {lexeme: kanat,   forms: {N;ACC;SG: kanadı}}
  - {lexeme: gök,     forms: {N;DAT;SG: göğe}}
  - {lexeme: hukuk,   forms: {N;ACC;SG: hukuku}}
  - {lexeme: saat,    forms: {N;LOC;PL: saatlerde, N;ACC;SG: saati}}
  - {lexeme: rol,     forms: {N;NOM;SG;PSS1P: rolümüz}}
  - {lexeme: kalp,    forms: {N;NOM;SG;PSS1S: kalbim}}
  - {lexeme: burun,   forms: {N;NOM;SG;PSS1S: burnum, N;LOC;SG: burunda}}
  - {lexeme: hak,     forms: {N;NOM;SG;PSS3S: hakkı, N;NOM;PL: haklar}}
  - {lexeme: su,      forms: {N;GEN;SG: suyun, N;NOM;SG;PSS3S: suyu, N;LOC;SG: suda}}
analyses:
  Işıkta: ["ışık [case=loc]", "ışık [case=loc, copula=present]"]
reject: [evlar, kitapı, sütde, odaı, saatlar, evlerleri]
