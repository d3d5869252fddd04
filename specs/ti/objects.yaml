# Subjects with direct and prepositional objects. A cell with no form would be reflexive.
language: ti
source: model-labelled
paradigms:
  - lexeme: qtl
    features: "[sb=3sm]"
    forms:
      "[ob=[+expl, 1s]]": ቀተለኒ
      "[ob=[+expl, 2sm]]": ቀተለካ
      "[ob=[+expl, 2sf]]": ቀተለኪ
      "[ob=[+expl, 3sm]]": ቀተሎ
      "[ob=[+expl, 3sf]]": ቀተላ
      "[ob=[+expl, 1p]]": ቀተለና
      "[ob=[+expl, 2pm]]": ቀተለኩም
      "[ob=[+expl, 2pf]]": ቀተለክን
      "[ob=[+expl, 3pm]]": ቀተሎም
      "[ob=[+expl, 3pf]]": ቀተለን
  - lexeme: qtl
    features: "[sb=3sf]"
    forms:
      "[ob=[+expl, 1s]]": ቀተለትኒ
      "[ob=[+expl, 2sm]]": ቀተለትካ
      "[ob=[+expl, 2sf]]": ቀተለትኪ
      "[ob=[+expl, 3sm]]": ቀተለቶ
      "[ob=[+expl, 3sf]]": ቀተለታ
      "[ob=[+expl, 1p]]": ቀተለትና
      "[ob=[+expl, 2pm]]": ቀተለትኩም
      "[ob=[+expl, 2pf]]": ቀተለትክን
      "[ob=[+expl, 3pm]]": ቀተለቶም
      "[ob=[+expl, 3pf]]": ቀተለተን
  - lexeme: qtl
    features: "[sb=2sm]"
    forms:
      "[ob=[+expl, 1s]]": ቀተልካኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ቀተልካዮ
      "[ob=[+expl, 3sf]]": ቀተልካያ
      "[ob=[+expl, 1p]]": ቀተልካና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ቀተልካዮም
      "[ob=[+expl, 3pf]]": ቀተልካየን
  - lexeme: qtl
    features: "[sb=2sf]"
    forms:
      "[ob=[+expl, 1s]]": ቀተልክኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ቀተልክዮ
      "[ob=[+expl, 3sf]]": ቀተልክያ
      "[ob=[+expl, 1p]]": ቀተልክና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ቀተልክዮም
      "[ob=[+expl, 3pf]]": ቀተልክየን
  - lexeme: qtl
    features: "[sb=1s]"
    forms:
      "[ob=[+expl, 1s]]": []
      "[ob=[+expl, 2sm]]": ቀተልኩኻ
      "[ob=[+expl, 2sf]]": ቀተልኩኺ
      "[ob=[+expl, 3sm]]": ቀተልክዎ
      "[ob=[+expl, 3sf]]": ቀተልክዋ
      "[ob=[+expl, 1p]]": []
      "[ob=[+expl, 2pm]]": ቀተልኩኹም
      "[ob=[+expl, 2pf]]": ቀተልኩኽን
      "[ob=[+expl, 3pm]]": ቀተልክዎም
      "[ob=[+expl, 3pf]]": ቀተልክወን
  - lexeme: qtl
    features: "[sb=1p]"
    forms:
      "[ob=[+expl, 1s]]": []
      "[ob=[+expl, 2sm]]": ቀተልናካ
      "[ob=[+expl, 2sf]]": ቀተልናኪ
      "[ob=[+expl, 3sm]]": ቀተልናዮ
      "[ob=[+expl, 3sf]]": ቀተልናያ
      "[ob=[+expl, 1p]]": []
      "[ob=[+expl, 2pm]]": ቀተልናኩም
      "[ob=[+expl, 2pf]]": ቀተልናክን
      "[ob=[+expl, 3pm]]": ቀተልናዮም
      "[ob=[+expl, 3pf]]": ቀተልናየን
  - lexeme: qtl
    features: "[sb=3pm]"
    forms:
      "[ob=[+expl, 1s]]": ቀተሉኒ
      "[ob=[+expl, 2sm]]": ቀተሉኻ
      "[ob=[+expl, 2sf]]": ቀተሉኺ
      "[ob=[+expl, 3sm]]": ቀተልዎ
      "[ob=[+expl, 3sf]]": ቀተልዋ
      "[ob=[+expl, 1p]]": ቀተሉና
      "[ob=[+expl, 2pm]]": ቀተሉኹም
      "[ob=[+expl, 2pf]]": ቀተሉኽን
      "[ob=[+expl, 3pm]]": ቀተልዎም
      "[ob=[+expl, 3pf]]": ቀተልወን
  - lexeme: qtl
    features: "[sb=3pf]"
    forms:
      "[ob=[+expl, 1s]]": ቀተላኒ
      "[ob=[+expl, 2sm]]": ቀተላኻ
      "[ob=[+expl, 2sf]]": ቀተላኺ
      "[ob=[+expl, 3sm]]": ቀተላኦ
      "[ob=[+expl, 3sf]]": ቀተላኣ
      "[ob=[+expl, 1p]]": ቀተላና
      "[ob=[+expl, 2pm]]": ቀተላኹም
      "[ob=[+expl, 2pf]]": ቀተላኽን
      "[ob=[+expl, 3pm]]": ቀተላኦም
      "[ob=[+expl, 3pf]]": ቀተላአን
  - lexeme: qtl
    features: "[sb=2pm]"
    forms:
      "[ob=[+expl, 1s]]": ቀተልኩሙኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ቀተልኩምዎ
      "[ob=[+expl, 3sf]]": ቀተልኩምዋ
      "[ob=[+expl, 1p]]": ቀተልኩሙና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ቀተልኩምዎም
      "[ob=[+expl, 3pf]]": ቀተልኩምወን
  - lexeme: qtl
    features: "[sb=2pf]"
    forms:
      "[ob=[+expl, 1s]]": ቀተልክናኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ቀተልክናኦ
      "[ob=[+expl, 3sf]]": ቀተልክናኣ
      "[ob=[+expl, 1p]]": ቀተልክናና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ቀተልክናኦም
      "[ob=[+expl, 3pf]]": ቀተልክናአን
  - lexeme: flT
    features: "[tm=imf, sb=3sm]"
    forms:
      "[ob=[+expl, 1s]]": ይፈልጠኒ
      "[ob=[+expl, 2sm]]": ይፈልጠካ
      "[ob=[+expl, 2sf]]": ይፈልጠኪ
      "[ob=[+expl, 3sm]]": ይፈልጦ
      "[ob=[+expl, 3sf]]": ይፈልጣ
      "[ob=[+expl, 1p]]": ይፈልጠና
      "[ob=[+expl, 2pm]]": ይፈልጠኩም
      "[ob=[+expl, 2pf]]": ይፈልጠክን
      "[ob=[+expl, 3pm]]": ይፈልጦም
      "[ob=[+expl, 3pf]]": ይፈልጠን
  - lexeme: flT
    features: "[tm=imf, sb=3pm]"
    forms:
      "[ob=[+expl, 1s]]": ይፈልጡኒ
      "[ob=[+expl, 2sm]]": ይፈልጡኻ
      "[ob=[+expl, 2sf]]": ይፈልጡኺ
      "[ob=[+expl, 3sm]]": ይፈልጥዎ
      "[ob=[+expl, 3sf]]": ይፈልጥዋ
      "[ob=[+expl, 1p]]": ይፈልጡና
      "[ob=[+expl, 2pm]]": ይፈልጡኹም
      "[ob=[+expl, 2pf]]": ይፈልጡኽን
      "[ob=[+expl, 3pm]]": ይፈልጥዎም
      "[ob=[+expl, 3pf]]": ይፈልጥወን
  - lexeme: flT
    features: "[tm=imf, sb=2sf]"
    forms:
      "[ob=[+expl, 1s]]": ትፈልጥኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ትፈልጥዮ
      "[ob=[+expl, 3sf]]": ትፈልጥያ
      "[ob=[+expl, 1p]]": ትፈልጥና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ትፈልጥዮም
      "[ob=[+expl, 3pf]]": ትፈልጥየን
  - lexeme: flT
    features: "[tm=imf, sb=3sm, +neg]"
    forms:
      "[ob=[+expl, 1s]]": ኣይፈልጠንን
      "[ob=[+expl, 2sm]]": ኣይፈልጠካን
      "[ob=[+expl, 2sf]]": ኣይፈልጠክን
      "[ob=[+expl, 3sm]]": ኣይፈልጦን
      "[ob=[+expl, 3sf]]": ኣይፈልጣን
      "[ob=[+expl, 1p]]": ኣይፈልጠናን
      "[ob=[+expl, 2pm]]": ኣይፈልጠኩምን
      "[ob=[+expl, 2pf]]": ኣይፈልጠክንን
      "[ob=[+expl, 3pm]]": ኣይፈልጦምን
      "[ob=[+expl, 3pf]]": ኣይፈልጠንን
  - lexeme: ngr
    features: "[tm=j_i, sb=2sm]"
    forms:
      "[ob=[+expl, 1s]]": ንገረኒ
      "[ob=[+expl, 2sm]]": []
      "[ob=[+expl, 2sf]]": []
      "[ob=[+expl, 3sm]]": ንገሮ
      "[ob=[+expl, 3sf]]": ንገራ
      "[ob=[+expl, 1p]]": ንገረና
      "[ob=[+expl, 2pm]]": []
      "[ob=[+expl, 2pf]]": []
      "[ob=[+expl, 3pm]]": ንገሮም
      "[ob=[+expl, 3pf]]": ንገረን
  - lexeme: ngr
    features: "[tm=ger, sb=3sm]"
    forms:
      "[ob=[+expl, 1s]]": ነጊሩኒ
      "[ob=[+expl, 2sm]]": ነጊሩካ
      "[ob=[+expl, 2sf]]": ነጊሩኪ
      "[ob=[+expl, 3sm]]": ነጊርዎ
      "[ob=[+expl, 3sf]]": ነጊርዋ
      "[ob=[+expl, 1p]]": ነጊሩና
      "[ob=[+expl, 2pm]]": ነጊሩኩም
      "[ob=[+expl, 2pf]]": ነጊሩክን
      "[ob=[+expl, 3pm]]": ነጊርዎም
      "[ob=[+expl, 3pf]]": ነጊርወን
  - lexeme: ngr
    features: "[tm=ger, sb=3sf]"
    forms:
      "[ob=[+expl, 1s]]": ነጊራትኒ
      "[ob=[+expl, 2sm]]": ነጊራትካ
      "[ob=[+expl, 2sf]]": ነጊራትኪ
      "[ob=[+expl, 3sm]]": ነጊራቶ
      "[ob=[+expl, 3sf]]": ነጊራታ
      "[ob=[+expl, 1p]]": ነጊራትና
      "[ob=[+expl, 2pm]]": ነጊራትኩም
      "[ob=[+expl, 2pf]]": ነጊራትክን
      "[ob=[+expl, 3pm]]": ነጊራቶም
      "[ob=[+expl, 3pf]]": ነጊራተን
  - lexeme: ngr
    features: "[tm=ger, sb=1s]"
    forms:
      "[ob=[+expl, 1s]]": []
      "[ob=[+expl, 2sm]]": ነጊረካ
      "[ob=[+expl, 2sf]]": ነጊረኪ
      "[ob=[+expl, 3sm]]": ነጊረዮ
      "[ob=[+expl, 3sf]]": ነጊረያ
      "[ob=[+expl, 1p]]": []
      "[ob=[+expl, 2pm]]": ነጊረኩም
      "[ob=[+expl, 2pf]]": ነጊረክን
      "[ob=[+expl, 3pm]]": ነጊረዮም
      "[ob=[+expl, 3pf]]": ነጊረየን
  - lexeme: ngr
    features: "[tm=ger, sb=3pm]"
    forms:
      "[ob=[+expl, 1s]]": ነጊሮሙኒ
      "[ob=[+expl, 2sm]]": ነጊሮሙኻ
      "[ob=[+expl, 2sf]]": ነጊሮሙኺ
      "[ob=[+expl, 3sm]]": ነጊሮምዎ
      "[ob=[+expl, 3sf]]": ነጊሮምዋ
      "[ob=[+expl, 1p]]": ነጊሮሙና
      "[ob=[+expl, 2pm]]": ነጊሮሙኹም
      "[ob=[+expl, 2pf]]": ነጊሮሙኽን
      "[ob=[+expl, 3pm]]": ነጊሮምዎም
      "[ob=[+expl, 3pf]]": ነጊሮምወን
  - lexeme: ngr
    features: "[tm=ger, sb=3pf]"
    forms:
      "[ob=[+expl, 1s]]": ነጊረናኒ
      "[ob=[+expl, 2sm]]": ነጊረናኻ
      "[ob=[+expl, 2sf]]": ነጊረናኺ
      "[ob=[+expl, 3sm]]": ነጊረናኦ
      "[ob=[+expl, 3sf]]": ነጊረናኣ
      "[ob=[+expl, 1p]]": ነጊረናና
      "[ob=[+expl, 2pm]]": ነጊረናኹም
      "[ob=[+expl, 2pf]]": ነጊረናኽን
      "[ob=[+expl, 3pm]]": ነጊረናኦም
      "[ob=[+expl, 3pf]]": ነጊረናአን
  - lexeme: "r'y"
    features: "[tm=imf, sb=3sm]"
    forms:
      "[ob=[+expl, 1s]]": ይርእየኒ
      "[ob=[+expl, 2sm]]": ይርእየካ
      "[ob=[+expl, 2sf]]": ይርእየኪ
      "[ob=[+expl, 3sm]]": ይርእዮ
      "[ob=[+expl, 3sf]]": ይርእያ
      "[ob=[+expl, 1p]]": ይርእየና
      "[ob=[+expl, 2pm]]": ይርእየኩም
      "[ob=[+expl, 2pf]]": ይርእየክን
      "[ob=[+expl, 3pm]]": ይርእዮም
      "[ob=[+expl, 3pf]]": ይርእየን
  # Prepositional objects
  - lexeme: gbr
    features: "[sb=3sm]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ገበረለይ
      "[ob=[+expl, +prp, 2sm]]": ገበረልካ
      "[ob=[+expl, +prp, 2sf]]": ገበረልኪ
      "[ob=[+expl, +prp, 3sm]]": ገበረሉ
      "[ob=[+expl, +prp, 3sf]]": ገበረላ
      "[ob=[+expl, +prp, 1p]]": ገበረልና
      "[ob=[+expl, +prp, 2pm]]": ገበረልኩም
      "[ob=[+expl, +prp, 2pf]]": ገበረልክን
      "[ob=[+expl, +prp, 3pm]]": ገበረሎም
      "[ob=[+expl, +prp, 3pf]]": ገበረለን
  - lexeme: gbr
    features: "[sb=3sf]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ገበረትለይ
      "[ob=[+expl, +prp, 2sm]]": ገበረትልካ
      "[ob=[+expl, +prp, 2sf]]": ገበረትልኪ
      "[ob=[+expl, +prp, 3sm]]": ገበረትሉ
      "[ob=[+expl, +prp, 3sf]]": ገበረትላ
      "[ob=[+expl, +prp, 1p]]": ገበረትልና
      "[ob=[+expl, +prp, 2pm]]": ገበረትልኩም
      "[ob=[+expl, +prp, 2pf]]": ገበረትልክን
      "[ob=[+expl, +prp, 3pm]]": ገበረትሎም
      "[ob=[+expl, +prp, 3pf]]": ገበረትለን
  - lexeme: gbr
    features: "[sb=3pm]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ገበሩለይ
      "[ob=[+expl, +prp, 2sm]]": ገበሩልካ
      "[ob=[+expl, +prp, 2sf]]": ገበሩልኪ
      "[ob=[+expl, +prp, 3sm]]": ገበሩሉ
      "[ob=[+expl, +prp, 3sf]]": ገበሩላ
      "[ob=[+expl, +prp, 1p]]": ገበሩልና
      "[ob=[+expl, +prp, 2pm]]": ገበሩልኩም
      "[ob=[+expl, +prp, 2pf]]": ገበሩልክን
      "[ob=[+expl, +prp, 3pm]]": ገበሩሎም
      "[ob=[+expl, +prp, 3pf]]": ገበሩለን
  - lexeme: gbr
    features: "[sb=2sf]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ገበርክለይ
      "[ob=[+expl, +prp, 2sm]]": []
      "[ob=[+expl, +prp, 2sf]]": []
      "[ob=[+expl, +prp, 3sm]]": ገበርክሉ
      "[ob=[+expl, +prp, 3sf]]": ገበርክላ
      "[ob=[+expl, +prp, 1p]]": ገበርክልና
      "[ob=[+expl, +prp, 2pm]]": []
      "[ob=[+expl, +prp, 2pf]]": []
      "[ob=[+expl, +prp, 3pm]]": ገበርክሎም
      "[ob=[+expl, +prp, 3pf]]": ገበርክለን
  - lexeme: flT
    features: "[tm=imf, sb=3sm]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ይፈልጠለይ
      "[ob=[+expl, +prp, 2sm]]": ይፈልጠልካ
      "[ob=[+expl, +prp, 2sf]]": ይፈልጠልኪ
      "[ob=[+expl, +prp, 3sm]]": ይፈልጠሉ
      "[ob=[+expl, +prp, 3sf]]": ይፈልጠላ
      "[ob=[+expl, +prp, 1p]]": ይፈልጠልና
      "[ob=[+expl, +prp, 2pm]]": ይፈልጠልኩም
      "[ob=[+expl, +prp, 2pf]]": ይፈልጠልክን
      "[ob=[+expl, +prp, 3pm]]": ይፈልጠሎም
      "[ob=[+expl, +prp, 3pf]]": ይፈልጠለን
  - lexeme: sdd
    features: "[tm=ger, sb=3sf]"
    forms:
      "[ob=[+expl, +prp, 1s]]": ሰዲዳትለይ
      "[ob=[+expl, +prp, 2sm]]": ሰዲዳትልካ
      "[ob=[+expl, +prp, 2sf]]": ሰዲዳትልኪ
      "[ob=[+expl, +prp, 3sm]]": ሰዲዳትሉ
      "[ob=[+expl, +prp, 3sf]]": ሰዲዳትላ
      "[ob=[+expl, +prp, 1p]]": ሰዲዳትልና
      "[ob=[+expl, +prp, 2pm]]": ሰዲዳትልኩም
      "[ob=[+expl, +prp, 2pf]]": ሰዲዳትልክን
      "[ob=[+expl, +prp, 3pm]]": ሰዲዳትሎም
      "[ob=[+expl, +prp, 3pf]]": ሰዲዳትለን
