# Gemination and the vowel I.
language: am
source: model-labelled
pronounce:
  # The notations
  ሰበረች: {sera: seb_erec_, ipa: səbːərət͡ʃː, geez: ሰበ፟ረች፟}
  ይፈልጋል: {sera: yIfel_Igal, ipa: jɨfəlːɨɡal, geez: ይፈል፟ጋል}
  ቋንቋ: {sera: qWanqWa, ipa: kʼʷankʼʷa, geez: ቋንቋ}
  ሠራተኞች: {sera: ser_ateN_oc_, geez: ሠራ፟ተኞ፟ች፟}
  # At the start of a word
  ሥራ: sIra
  እናት: In_at
  እንደ: Inde
  ስለሰበረ: sIleseb_ere
  # At the end
  ወንድ: wend
  ብርድ: bIrd
  ልብስ: lIbs
  ፍቅር: fIqIr
  እግር: IgIr
  መንግሥት: mengIst
  ትምህርት: tImhIrt
  ቤትሽ: bEtIx
  ጥቅም: TIqIm
  ልብሽ: lIb_Ix
  ደንብሽ: denbIx
  ሲሰብር: sisebIr
  # In the middle
  ደንግጦ: dengITo
  ይመስክር: yImeskIr
  ማዕከል: ma'Ikel
  ልጆቻችን: lIjoc_ac_In
  ትሰብራለች: tIsebral_ec_
  ተዋወቅ: tewaweq
  # Two at the end: falling sonority, level, and s after an obstruent
  ኃይል: hayl
  መልክ: melk
  ሕዝብ: {sera: hIzb, ipa: hɨzb}
  ውስጥ: wIsT
  ወቅት: weqt
  ንግድ: nIgd
  ጥቅስ: TIqs
  # Two at the end: rising sonority, and h
  ቀብር: qebIr
  ምግብ: mIgIb
  እህት: IhIt
  ፍትሕ: fItIh
  # A suffix that is a syllable
  ሰውን: sewIn
  ቤትህ: bEtIh
  # Three in the middle: a peak of sonority takes the vowel before it
  ይቅርታ: {sera: yIqIrta, ipa: jɨkʼɨrta}
  አድርገው: adIrgew
  አግኝቶ: agINto
  አጥፍተው: aTIftew
  መንግሥቱ: mengIstu
  # Three in the middle: falling, and a trough
  አውጥተው: awTItew
  ገልብጦ: gelbITo
  መስክሮ: meskIro
  ብርጭቆ: bIrCIq_o
  # st after r, and a subject prefix before two consonants
  ክርስቶስ: {sera: kIrIstos, ipa: kɨrɨstos}
  ክርስቲያን: kIrIstiyan
  አይስበር: ayIsber
  # The grammar's own gemination
  ተሰበረ: teseb_ere
  ይታሰራል: yIt_as_eral
  ይወዳል: yIwed_al
  ከፍቼ: kefIc_E
  የሚፈልጉት: yem_ifel_Igut
  አልሰበረለትም: alseb_erel_etIm_
  ዝም አለ: zIm_ ale
  # An unknown verb has the gemination of its shape
  ተቦረቀጠ: {geez: ተቦረቀ፟ጠ}
  # So has an unknown noun on a known pattern
  ቦርቃጣ: {geez: ቦርቃጣ፟}
  ብርቃጪ: {geez: ብርቃ፟ጪ}
  # Unknown verbs of each class, in forms that no noun has
  ዧቀጠች: {geez: ዧቀ፟ጠች፟}
  ተንቦረቀቀች: {geez: ተንቦረቀ፟ቀች፟}
  እየዠቀዠቀ: {geez: እየ፟ዠቀዠ፟ቀ}
  # The likeliest reading comes first
  ይመጣል: yImeTal
  ያለው: yal_ew
  አለበት: al_eb_et
  የለም: yel_em_
  እኛ: IN_a
  ዓመታት: ametat
