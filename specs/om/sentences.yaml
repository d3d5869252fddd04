# The reading that is chosen in a sentence, where the ranking decides.
language: om
source: model-labelled
sentences:
  "*Ummataa* fi mootummaan walii galan.": ummata [+cont]
  "Waan inni *dhufeef* gammanne.": dhuf [tm=pst, case=dat]
  "Namoota achi *jiran* arge.": jir [tm=sub, sb=3p]
  "Hojiin *ariitiin* akka jalqabu ajaje.": ariitii [case=ins]
  "Inni *Brown* arge.": brown [case=bs]
paradigms:
  # The long vowel before a separate fi.
  - lexeme: nama
    forms:
      "[+cont]": namaa
      "[+plr, +cont]": namootaa
      "[+plr, case=sb]": {generate: namoonni, accept: [namootni]}
  - lexeme: Sudaan
    forms:
      "[+cont]": Sudaanii
