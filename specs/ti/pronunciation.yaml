# Gemination and the vowel of the sixth order, neither of which is written.
language: ti
source: model-labelled
pronounce:
  # The middle radical is geminated in a closed syllable only
  ይፈልጥ: {sera: yIfel_IT, ipa: jɨfəlːɨtʼ, geez: ይፈል፟ጥ}
  ይፈልጡ: {sera: yIfelTu, geez: ይፈልጡ}
  ኣይፈልጡን: "'ay_IfelTun"
  ደቀሰ: {sera: deq_ese, ipa: dəkʼːəsə, geez: ደቀ፟ሰ}
  ክንገብር: kIngeb_Ir
  እተገብረ: "'It_egebre"
  ኣጋጠመ: "'ag_aTeme"
  ምክልኻል: {sera: mIk_IlIKal, ipa: mɨkːɨlɨxal}
  # An object is geminated after a light syllable only
  ይፈልጠኒ: yIfelTen_i
  ይፈልጡኒ: yIfelTuni
  ይፈልጠለይ: yIfelTel_ey
  ፈሊጥዎ: feliTIw_o
  ቀተልካዮ: qetelkay_o
  ቀተለትኒ: qeteletni
  # Nouns
  ህዝቢ: {sera: hIzbi, ipa: hɨzbi}
  መንግስቲ: mengIsti
  ትምህርቲ: tImhIrti
  ስራሕ: {sera: sIraH, ipa: sɨraħ}
  ጽብቕቲ: SIb_IQti
  ሃገርን: hagerIn
  ግጥም: gITIm
  ገጽታ: geS_Ita
  ዓዲ: {sera: "`ad_i", ipa: ʕadːi}
  # Two consonants at the start are parted, whether sonority rises, falls or stays level
  ክራማት: kIramat
  ልብሲ: lIbsi
  ስጋ: sIga
  # Between vowels two consonants stand, and three or four pair off from the right
  ከልቢ: kelbi
  ክርስቶስ: kIrIstos
  ኤርትራ: "'ErItra"
  ብትምህርቲ: bItImhIrti
  # At the end they are parted if sonority rises, if no full vowel precedes, or before a suffix
  ዓይነትን: "`aynetIn"
  ድንግል: dIngIl
  መልክዕ: melkI`
  ዝርዝር: zIrzIr
  # but stay together in a loan or a name if it falls
  ባንክ: bank
  ስፖርት: sIport
  ፊንላንድ: finland
  ኦገስት: "'ogest"
  # Spelling makes no difference
  አብዚ: "'abzi"
  ኣብ’ዚ: "'abzi"
  ኰነ: kone
