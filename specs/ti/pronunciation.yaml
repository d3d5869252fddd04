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
  # Spelling makes no difference
  አብዚ: "'abzi"
  ኣብ’ዚ: "'abzi"
  ኰነ: kone
