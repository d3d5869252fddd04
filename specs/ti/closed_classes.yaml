# Articles, demonstratives, and particles with a personal suffix.
language: ti
source: model-labelled
paradigms:
  - lexeme: እቲ
    forms:
      "[]": እቲ
      "[+fem]": እታ
      "[+plr]": እቶም
      "[+plr, +fem]": እተን
  - lexeme: እቲ
    features: "[pp=ab]"
    forms:
      "[]": ኣብቲ
      "[+fem]": ኣብታ
      "[+plr]": ኣብቶም
      "[+plr, +fem]": ኣብተን
  - lexeme: እቲ
    features: "[pp=nI]"
    forms:
      "[]": ነቲ
      "[+fem]": ነታ
      "[+plr]": ነቶም
      "[+plr, +fem]": ነተን
  - lexeme: እቲ
    features: "[pp=mIs]"
    forms:
      "[]": ምስቲ
      "[+fem]": ምስታ
      "[+plr]": ምስቶም
      "[+plr, +fem]": ምስተን
  - lexeme: እዚ
    forms:
      "[]": እዚ
      "[+fem]": እዛ
      "[+plr]": እዞም
      "[+plr, +fem]": እዘን
  - lexeme: እዚ
    features: "[pp=kab]"
    forms:
      "[]": ካብዚ
      "[+fem]": ካብዛ
      "[+plr]": ካብዞም
      "[+plr, +fem]": ካብዘን
  - lexeme: እዚ
    features: "[pp=bI]"
    forms:
      "[]": በዚ
      "[+fem]": በዛ
      "[+plr]": በዞም
      "[+plr, +fem]": በዘን
  - lexeme: እዚ
    features: "[+alone]"
    forms:
      "[]": እዚኡ
      "[+fem]": እዚኣ
      "[+plr]": [እዚኦም, እዚኣቶም]
      "[+plr, +fem]": [እዚአን, እዚኣተን]
  - lexeme: ምስ
    forms:
      "[poss=[+expl, 1s]]": ምሳይ
      "[poss=[+expl, 2sm]]": ምሳኻ
      "[poss=[+expl, 2sf]]": ምሳኺ
      "[poss=[+expl, 3sm]]": ምስኡ
      "[poss=[+expl, 3sf]]": ምስኣ
      "[poss=[+expl, 1p]]": ምሳና
      "[poss=[+expl, 2pm]]": ምሳኹም
      "[poss=[+expl, 2pf]]": ምሳኽን
      "[poss=[+expl, 3pm]]": ምስኦም
      "[poss=[+expl, 3pf]]": ምስአን
  - lexeme: ካብ
    forms:
      "[poss=[+expl, 1s]]": ካባይ
      "[poss=[+expl, 2sm]]": ካባኻ
      "[poss=[+expl, 2sf]]": ካባኺ
      "[poss=[+expl, 3sm]]": ካብኡ
      "[poss=[+expl, 3sf]]": ካብኣ
      "[poss=[+expl, 1p]]": ካባና
      "[poss=[+expl, 2pm]]": ካባኹም
      "[poss=[+expl, 2pf]]": ካባኽን
      "[poss=[+expl, 3pm]]": ካብኦም
      "[poss=[+expl, 3pf]]": ካብአን
  - lexeme: ን
    forms:
      "[poss=[+expl, 1s]]": ንዓይ
      "[poss=[+expl, 2sm]]": ንዓኻ
      "[poss=[+expl, 2sf]]": ንዓኺ
      "[poss=[+expl, 3sm]]": ንዕኡ
      "[poss=[+expl, 3sf]]": ንዕኣ
      "[poss=[+expl, 1p]]": ንዓና
      "[poss=[+expl, 2pm]]": ንዓኹም
      "[poss=[+expl, 2pf]]": ንዓኽን
      "[poss=[+expl, 3pm]]": ንዕኦም
      "[poss=[+expl, 3pf]]": ንዕአን
  - lexeme: ብ
    forms:
      "[poss=[+expl, 1s]]": ብኣይ
      "[poss=[+expl, 2sm]]": ብኣኻ
      "[poss=[+expl, 2sf]]": ብኣኺ
      "[poss=[+expl, 3sm]]": ብኡ
      "[poss=[+expl, 3sf]]": ብኣ
      "[poss=[+expl, 1p]]": ብኣና
      "[poss=[+expl, 2pm]]": ብኣኹም
      "[poss=[+expl, 2pf]]": ብኣኽን
      "[poss=[+expl, 3pm]]": ብኦም
      "[poss=[+expl, 3pf]]": ብአን
  - lexeme: ድሕሪ
    forms:
      "[poss=[+expl, 1s]]": ድሕረይ
      "[poss=[+expl, 2sm]]": ድሕሬኻ
      "[poss=[+expl, 2sf]]": ድሕሬኺ
      "[poss=[+expl, 3sm]]": ድሕሪኡ
      "[poss=[+expl, 3sf]]": ድሕሪኣ
      "[poss=[+expl, 1p]]": ድሕሬና
      "[poss=[+expl, 2pm]]": ድሕሬኹም
      "[poss=[+expl, 2pf]]": ድሕሬኽን
      "[poss=[+expl, 3pm]]": ድሕሪኦም
      "[poss=[+expl, 3pf]]": ድሕሪአን
  - lexeme: ባዕሉ
    forms:
      "[poss=[+expl, 1s]]": ባዕለይ
      "[poss=[+expl, 2sm]]": ባዕልኻ
      "[poss=[+expl, 2sf]]": ባዕልኺ
      "[poss=[+expl, 3sm]]": ባዕሉ
      "[poss=[+expl, 3sf]]": ባዕላ
      "[poss=[+expl, 1p]]": ባዕልና
      "[poss=[+expl, 2pm]]": ባዕልኹም
      "[poss=[+expl, 2pf]]": ባዕልኽን
      "[poss=[+expl, 3pm]]": ባዕሎም
      "[poss=[+expl, 3pf]]": ባዕለን
  - lexeme: ዓ.ም
    forms:
      "[]": ዓ.ም
  - lexeme: ዶክተር
    forms:
      "[]":      {generate: ዶክተር, accept: [ዶ/ር]}
      "[pp=nI]": {generate: ንዶክተር, accept: [ንዶ/ር]}
  - lexeme: ወይዘሮ
    forms:
      "[]": {generate: ወይዘሮ, accept: [ወ/ሮ]}
  - lexeme: ናቱ
    forms:
      "[poss=[+expl, 1s]]": ናተይ
      "[poss=[+expl, 2sm]]": ናትካ
      "[poss=[+expl, 2sf]]": ናትኪ
      "[poss=[+expl, 3sm]]": ናቱ
      "[poss=[+expl, 3sf]]": ናታ
      "[poss=[+expl, 1p]]": ናትና
      "[poss=[+expl, 2pm]]": ናትኩም
      "[poss=[+expl, 2pf]]": ናትክን
      "[poss=[+expl, 3pm]]": ናቶም
      "[poss=[+expl, 3pf]]": ናተን
