# The IPA: ejectives, the implosive, the glottal stop and length.
language: om
source: model-labelled
pronounce:
  # The default notation is the standard spelling.
  nyaachuu: {symbols: nyaachuu, ipa: ɲaːt͡ʃuː}
  qonna:    qonna
  # Ejectives.
  qaama:    {ipa: kʼaːma}
  xurii:    {ipa: tʼuriː}
  caama:    {ipa: t͡ʃʼaːma}
  kophee:   {ipa: kopʼeː}
  xiqqaa:   {ipa: tʼikʼːaː}
  qixxee:   {ipa: kʼitʼːeː}
  huccuu:   {ipa: hut͡ʃʼːuː}
  # The implosive and the glottal stop.
  dhadhaa:  {ipa: ɗaɗaː}
  haadha:   {ipa: haːɗa}
  "re'ee":  {ipa: reʔeː}
  "har'a":  {ipa: harʔa}
  # Length.
  lafa:     {ipa: lafa}
  laafaa:   {ipa: laːfaː}
  badaa:    {ipa: badaː}
  baddaa:   {ipa: badːaː}
  guyyaa:   {ipa: ɡujːaː}
  hojjaa:   {ipa: hod͡ʒːaː}
  bishaan:  {ipa: biʃaːn}
  namoota:  {ipa: namoːta}
