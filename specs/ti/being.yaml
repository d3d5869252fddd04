# The copula, existence and possession.
language: ti
source: model-labelled
paradigms:
  - lexeme: "'y"
    forms:
      "[sb=1s]": እየ
      "[sb=2sm]": ኢኻ
      "[sb=2sf]": ኢኺ
      "[sb=3sm]": እዩ
      "[sb=3sf]": እያ
      "[sb=1p]": ኢና
      "[sb=2pm]": ኢኹም
      "[sb=2pf]": ኢኽን
      "[sb=3pm]": እዮም
      "[sb=3pf]": እየን
  - lexeme: "'y"
    features: "[+yn]"
    forms:
      "[sb=1s]": ድየ
      "[sb=2sm]": ዲኻ
      "[sb=2sf]": ዲኺ
      "[sb=3sm]": ድዩ
      "[sb=3sf]": ድያ
      "[sb=1p]": ዲና
      "[sb=2pm]": ዲኹም
      "[sb=2pf]": ዲኽን
      "[sb=3pm]": ድዮም
      "[sb=3pf]": ድየን
  - lexeme: "'y"
    features: "[+tag]"
    forms:
      "[sb=1s]": እንድየ
      "[sb=2sm]": እንዲኻ
      "[sb=2sf]": እንዲኺ
      "[sb=3sm]": እንድዩ
      "[sb=3sf]": እንድያ
      "[sb=1p]": እንዲና
      "[sb=2pm]": እንዲኹም
      "[sb=2pf]": እንዲኽን
      "[sb=3pm]": እንድዮም
      "[sb=3pf]": እንድየን
  - lexeme: al_e
    forms:
      "[sb=1s]": ኣለኹ
      "[sb=2sm]": ኣለኻ
      "[sb=2sf]": ኣለኺ
      "[sb=3sm]": ኣሎ
      "[sb=3sf]": ኣላ
      "[sb=1p]": ኣለና
      "[sb=2pm]": ኣለኹም
      "[sb=2pf]": ኣለኽን
      "[sb=3pm]": ኣለዉ
      "[sb=3pf]": ኣለዋ
  - lexeme: al_e
    features: "[+rel]"
    forms:
      "[sb=1s]": ዘለኹ
      "[sb=2sm]": ዘለኻ
      "[sb=2sf]": ዘለኺ
      "[sb=3sm]": ዘሎ
      "[sb=3sf]": ዘላ
      "[sb=1p]": ዘለና
      "[sb=2pm]": ዘለኹም
      "[sb=2pf]": ዘለኽን
      "[sb=3pm]": ዘለዉ
      "[sb=3pf]": ዘለዋ
  - lexeme: al_e
    features: "[+neg]"
    forms:
      "[sb=1s]": የለኹን
      "[sb=2sm]": የለኻን
      "[sb=2sf]": የለኽን
      "[sb=3sm]": የለን
      "[sb=3sf]": የላን
      "[sb=1p]": የለናን
      "[sb=2pm]": የለኹምን
      "[sb=2pf]": የለኽንን
      "[sb=3pm]": የለዉን
      "[sb=3pf]": የለዋን
  - lexeme: al_e
    features: "[cj1=InkI]"
    forms:
      "[sb=1s]": እንከለኹ
      "[sb=2sm]": እንከለኻ
      "[sb=2sf]": እንከለኺ
      "[sb=3sm]": እንከሎ
      "[sb=3sf]": እንከላ
      "[sb=1p]": እንከለና
      "[sb=2pm]": እንከለኹም
      "[sb=2pf]": እንከለኽን
      "[sb=3pm]": እንከለዉ
      "[sb=3pf]": እንከለዋ
  # Possession: the possessor is the object
  - lexeme: al_e
    forms:
      "[ob=[+expl, 1s]]": ኣለኒ
      "[ob=[+expl, 2sm]]": ኣለካ
      "[ob=[+expl, 2sf]]": ኣለኪ
      "[ob=[+expl, 3sm]]": ኣለዎ
      "[ob=[+expl, 3sf]]": ኣለዋ
      "[ob=[+expl, 1p]]": ኣለና
      "[ob=[+expl, 2pm]]": ኣለኩም
      "[ob=[+expl, 2pf]]": ኣለክን
      "[ob=[+expl, 3pm]]": ኣለዎም
      "[ob=[+expl, 3pf]]": ኣለወን
  - lexeme: al_e
    features: "[+rel]"
    forms:
      "[ob=[+expl, 1s]]": ዘለኒ
      "[ob=[+expl, 2sm]]": ዘለካ
      "[ob=[+expl, 2sf]]": ዘለኪ
      "[ob=[+expl, 3sm]]": ዘለዎ
      "[ob=[+expl, 3sf]]": ዘለዋ
      "[ob=[+expl, 1p]]": ዘለና
      "[ob=[+expl, 2pm]]": ዘለኩም
      "[ob=[+expl, 2pf]]": ዘለክን
      "[ob=[+expl, 3pm]]": ዘለዎም
      "[ob=[+expl, 3pf]]": ዘለወን
  - lexeme: al_e
    features: "[sb=3sf]"
    forms:
      "[ob=[+expl, 1s]]": ኣላትኒ
      "[ob=[+expl, 2sm]]": ኣላትካ
      "[ob=[+expl, 2sf]]": ኣላትኪ
      "[ob=[+expl, 3sm]]": ኣላቶ
      "[ob=[+expl, 3sf]]": ኣላታ
      "[ob=[+expl, 1p]]": ኣላትና
      "[ob=[+expl, 2pm]]": ኣላትኩም
      "[ob=[+expl, 2pf]]": ኣላትክን
      "[ob=[+expl, 3pm]]": ኣላቶም
      "[ob=[+expl, 3pf]]": ኣላተን
  - lexeme: al_e
    features: "[+neg]"
    forms:
      "[ob=[+expl, 1s]]": የብለይን
      "[ob=[+expl, 2sm]]": የብልካን
      "[ob=[+expl, 2sf]]": የብልክን
      "[ob=[+expl, 3sm]]": የብሉን
      "[ob=[+expl, 3sf]]": የብላን
      "[ob=[+expl, 1p]]": የብልናን
      "[ob=[+expl, 2pm]]": የብልኩምን
      "[ob=[+expl, 2pf]]": የብልክንን
      "[ob=[+expl, 3pm]]": የብሎምን
      "[ob=[+expl, 3pf]]": የብለንን
  - lexeme: al_e
    features: "[+neg, +rel]"
    forms:
      "[ob=[+expl, 1s]]": ዘይብለይ
      "[ob=[+expl, 2sm]]": ዘይብልካ
      "[ob=[+expl, 2sf]]": ዘይብልኪ
      "[ob=[+expl, 3sm]]": ዘይብሉ
      "[ob=[+expl, 3sf]]": ዘይብላ
      "[ob=[+expl, 1p]]": ዘይብልና
      "[ob=[+expl, 2pm]]": ዘይብልኩም
      "[ob=[+expl, 2pf]]": ዘይብልክን
      "[ob=[+expl, 3pm]]": ዘይብሎም
      "[ob=[+expl, 3pf]]": ዘይብለን
