# Roots with a lost, glide, labialised or doubled radical.
language: am
source: model-labelled
paradigms:
  # A lost first radical: አሰረ 'tie', አሰበ 'think', አወቀ 'know'
  - lexeme: "'sr"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": አሰርኩ
      "[sb=2sm]": አሰርክ
      "[sb=2sf]": አሰርሽ
      "[sb=3sm]": አሰረ
      "[sb=3sf]": አሰረች
      "[sb=1p]": አሰርን
      "[sb=2p]": አሰራችሁ
      "[sb=3p]": አሰሩ
  - lexeme: "'sr"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": አስራለሁ
      "[sb=2sm]": ታስራለህ
      "[sb=2sf]": ታስሪያለሽ
      "[sb=3sm]": ያስራል
      "[sb=3sf]": ታስራለች
      "[sb=1p]": እናስራለን
      "[sb=2p]": ታስራላችሁ
      "[sb=3p]": ያስራሉ
  - lexeme: "'sr"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልሰር
      "[sb=2sm]": እሰር
      "[sb=2sf]": እሰሪ
      "[sb=3sm]": ይሰር
      "[sb=3sf]": ትሰር
      "[sb=1p]": እንሰር
      "[sb=2p]": እሰሩ
      "[sb=3p]": ይሰሩ
  - lexeme: "'sr"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": አስሬ
      "[sb=2sm]": አስረህ
      "[sb=2sf]": አስረሽ
      "[sb=3sm]": አስሮ
      "[sb=3sf]": አስራ
      "[sb=1p]": አስረን
      "[sb=2p]": አስራችሁ
      "[sb=3p]": አስረው
  - lexeme: "'wq"
    features: "[tm=imf, +neg]"
    forms:
      "[sb=1s]": አላውቅም
      "[sb=2sm]": አታውቅም
      "[sb=2sf]": አታውቂም
      "[sb=3sm]": አያውቅም
      "[sb=3sf]": አታውቅም
      "[sb=1p]": አናውቅም
      "[sb=2p]": አታውቁም
      "[sb=3p]": አያውቁም
  - lexeme: "'s_b"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ላስብ
      "[sb=2sm]": አስብ
      "[sb=2sf]": አስቢ
      "[sb=3sm]": ያስብ
      "[sb=3sf]": ታስብ
      "[sb=1p]": እናስብ
      "[sb=2p]": አስቡ
      "[sb=3p]": ያስቡ
  - lexeme: "'sr"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አሰረ
      "[tm=imf]": ያስራል
      "[tm=j_i]": ይሰር
      "[tm=ger]": አስሮ
      "[v=inf]": ማሰር
      "[v=agt]": አሳሪ
      "[v=ins]": ማሰሪያ
  - lexeme: "'sr"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ታሰረ
      "[tm=imf]": ይታሰራል
      "[tm=j_i]": ይታሰር
      "[tm=ger]": ታስሮ
      "[v=inf]": መታሰር
      "[v=agt]": ታሳሪ
      "[v=ins]": መታሰሪያ
  - lexeme: "'sr"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አሳሰረ
      "[tm=imf]": ያሳስራል
      "[tm=j_i]": ያሳስር
      "[tm=ger]": አሳስሮ
      "[v=inf]": ማሳሰር
      "[v=agt]": አሳሳሪ
  - lexeme: "'wq"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አስታወቀ
      "[tm=imf]": ያስታውቃል
      "[tm=j_i]": ያስታውቅ
      "[tm=ger]": አስታውቆ
      "[v=inf]": ማስታወቅ
      "[v=agt]": አስታዋቂ
      "[v=ins]": ማስታወቂያ
  - lexeme: "'wq"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተዋወቀ
      "[tm=imf]": ይተዋወቃል
      "[tm=j_i]": ይተዋወቅ
      "[tm=ger]": ተዋውቆ
      "[v=inf]": መተዋወቅ
      "[v=agt]": ተዋዋቂ
      "[v=ins]": መተዋወቂያ
  - lexeme: "'wq"
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አስተዋወቀ
      "[tm=imf]": ያስተዋውቃል
      "[tm=j_i]": ያስተዋውቅ
      "[tm=ger]": አስተዋውቆ
      "[v=inf]": ማስተዋወቅ
      "[v=agt]": አስተዋዋቂ
      "[v=ins]": ማስተዋወቂያ
  - lexeme: "'s_b"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አሰበ
      "[tm=imf]": ያስባል
      "[tm=j_i]": ያስብ
      "[tm=ger]": አስቦ
      "[v=inf]": ማሰብ
      "[v=agt]": አሳቢ
      "[v=ins]": ማሰቢያ
  - lexeme: "'s_b"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ታሰበ
      "[tm=imf]": ይታሰባል
      "[tm=j_i]": ይታሰብ
      "[tm=ger]": ታስቦ
      "[v=inf]": መታሰብ
      "[v=agt]": ታሳቢ
      "[v=ins]": መታሰቢያ
  - lexeme: "'nTs"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አነጠሰ
      "[tm=imf]": ያነጥሳል
      "[tm=j_i]": ያንጥስ
      "[tm=ger]": አንጥሶ
      "[v=inf]": ማንጠስ
  - lexeme: "'s_b"
    forms:
      "[v=man]": አስተሳሰብ

  # A lost middle radical: ሳመ 'kiss', ያዘ 'hold', ቻለ 'be able'
  - lexeme: "s'm"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሳምኩ
      "[sb=2sm]": ሳምክ
      "[sb=2sf]": ሳምሽ
      "[sb=3sm]": ሳመ
      "[sb=3sf]": ሳመች
      "[sb=1p]": ሳምን
      "[sb=2p]": ሳማችሁ
      "[sb=3p]": ሳሙ
  - lexeme: "s'm"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እስማለሁ
      "[sb=2sm]": ትስማለህ
      "[sb=2sf]": ትስሚያለሽ
      "[sb=3sm]": ይስማል
      "[sb=3sf]": ትስማለች
      "[sb=1p]": እንስማለን
      "[sb=2p]": ትስማላችሁ
      "[sb=3p]": ይስማሉ
  - lexeme: "y'z"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልያዝ
      "[sb=2sm]": ያዝ
      "[sb=2sf]": {generate: ያዢ, accept: [ያዥ]}
      "[sb=3sm]": ይያዝ
      "[sb=3sf]": ትያዝ
      "[sb=1p]": እንያዝ
      "[sb=2p]": ያዙ
      "[sb=3p]": ይያዙ
  - lexeme: "y'z"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ይዤ
      "[sb=2sm]": ይዘህ
      "[sb=2sf]": ይዘሽ
      "[sb=3sm]": ይዞ
      "[sb=3sf]": ይዛ
      "[sb=1p]": ይዘን
      "[sb=2p]": ይዛችሁ
      "[sb=3p]": ይዘው
  - lexeme: "y'z"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ያዘ
      "[tm=imf]": ይይዛል
      "[tm=j_i]": ይያዝ
      "[tm=ger]": ይዞ
      "[v=inf]": መያዝ
      "[v=agt]": ያዥ
      "[v=ins]": መያዣ
  - lexeme: "y'z"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተያዘ
      "[tm=imf]": ይያዛል
      "[tm=j_i]": ይያዝ
      "[tm=ger]": ተይዞ
      "[v=inf]": መያዝ
      "[v=agt]": ተያዥ
  - lexeme: "y'z"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተያያዘ
      "[tm=imf]": ይያያዛል
      "[tm=j_i]": ይያያዝ
      "[tm=ger]": ተያይዞ
      "[v=inf]": መያያዝ
      "[v=agt]": ተያያዥ
  - lexeme: "y'z"
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አያያዘ
      "[tm=imf]": ያያይዛል
      "[tm=j_i]": ያያይዝ
      "[tm=ger]": አያይዞ
      "[v=inf]": ማያያዝ
      "[v=agt]": አያያዥ
      "[v=ins]": ማያያዣ
  - lexeme: "c'l"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስቻለ
      "[tm=imf]": ያስችላል
      "[tm=j_i]": ያስችል
      "[tm=ger]": አስችሎ
      "[v=inf]": ማስቻል
      "[v=agt]": አስቻይ
  - lexeme: "r'q"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አራቀ
      "[tm=imf]": ያርቃል
      "[tm=j_i]": ያርቅ
      "[tm=ger]": አርቆ
      "[v=inf]": ማራቅ
  - lexeme: "y'z"
    forms:
      "[v=man]": አያያዝ

  # Middle w: ቆመ 'stand', ሞተ 'die', ሆነ 'be'
  - lexeme: qwm
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ቆምኩ
      "[sb=2sm]": ቆምክ
      "[sb=2sf]": ቆምሽ
      "[sb=3sm]": {generate: ቆመ, accept: [ቈመ]}
      "[sb=3sf]": ቆመች
      "[sb=1p]": ቆምን
      "[sb=2p]": ቆማችሁ
      "[sb=3p]": ቆሙ
  - lexeme: qwm
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እቆማለሁ
      "[sb=2sm]": ትቆማለህ
      "[sb=2sf]": ትቆሚያለሽ
      "[sb=3sm]": ይቆማል
      "[sb=3sf]": ትቆማለች
      "[sb=1p]": እንቆማለን
      "[sb=2p]": ትቆማላችሁ
      "[sb=3p]": ይቆማሉ
  - lexeme: hwn
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልሁን
      "[sb=2sm]": ሁን
      "[sb=2sf]": {generate: ሁኚ, accept: [ሁኝ]}
      "[sb=3sm]": ይሁን
      "[sb=3sf]": ትሁን
      "[sb=1p]": እንሁን
      "[sb=2p]": ሁኑ
      "[sb=3p]": ይሁኑ
  - lexeme: hwn
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ሆኜ
      "[sb=2sm]": ሆነህ
      "[sb=2sf]": ሆነሽ
      "[sb=3sm]": {generate: ሆኖ, accept: [ሁኖ]}
      "[sb=3sf]": ሆና
      "[sb=1p]": ሆነን
      "[sb=2p]": ሆናችሁ
      "[sb=3p]": ሆነው
  - lexeme: mwt
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሞተ
      "[tm=imf]": ይሞታል
      "[tm=j_i]": ይሙት
      "[tm=ger]": {generate: ሞቶ, accept: [ሙቶ]}
      "[v=inf]": መሞት
      "[v=agt]": ሟች
      "[v=ins]": መሞቻ
  - lexeme: qwm
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አቆመ
      "[tm=imf]": ያቆማል
      "[tm=j_i]": ያቁም
      "[tm=ger]": አቁሞ
      "[v=inf]": ማቆም
      "[v=agt]": አቋሚ
      "[v=ins]": ማቆሚያ
  - lexeme: qwm
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስቆመ
      "[tm=imf]": ያስቆማል
      "[tm=j_i]": ያስቁም
      "[tm=ger]": አስቁሞ
      "[v=inf]": ማስቆም
  - lexeme: xwm
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተሾመ
      "[tm=imf]": ይሾማል
      "[tm=j_i]": ይሾም
      "[tm=ger]": {generate: ተሹሞ, accept: [ተሾሞ]}
      "[v=inf]": መሾም
      "[v=agt]": ተሿሚ
  - lexeme: qwm
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተቋቋመ
      "[tm=imf]": ይቋቋማል
      "[tm=j_i]": ይቋቋም
      "[tm=ger]": ተቋቁሞ
      "[v=inf]": መቋቋም
      "[v=agt]": ተቋቋሚ
      "[v=ins]": መቋቋሚያ
  - lexeme: qwm
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አቋቋመ
      "[tm=imf]": ያቋቁማል
      "[tm=j_i]": ያቋቁም
      "[tm=ger]": አቋቁሞ
      "[v=inf]": ማቋቋም
      "[v=agt]": አቋቋሚ
      "[v=ins]": ማቋቋሚያ
  - lexeme: Cwh
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ጮኸ
      "[tm=imf]": ይጮሃል
      "[tm=j_i]": ይጩህ
      "[tm=ger]": ጮሆ
      "[v=inf]": መጮህ
      "[v=agt]": ጯሂ
  - lexeme: nwr
    forms:
      "[v=man]": አኗኗር
      "[v=agt]": {generate: ኗሪ, accept: [ነዋሪ]}

  # Middle y: ሄደ 'go', ሸጠ 'sell'
  - lexeme: hyd
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሄድኩ
      "[sb=2sm]": ሄድክ
      "[sb=2sf]": ሄድሽ
      "[sb=3sm]": {generate: ሄደ, accept: [ሔደ]}
      "[sb=3sf]": ሄደች
      "[sb=1p]": ሄድን
      "[sb=2p]": ሄዳችሁ
      "[sb=3p]": ሄዱ
  - lexeme: hyd
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እሄዳለሁ
      "[sb=2sm]": ትሄዳለህ
      "[sb=2sf]": ትሄጃለሽ
      "[sb=3sm]": ይሄዳል
      "[sb=3sf]": ትሄዳለች
      "[sb=1p]": እንሄዳለን
      "[sb=2p]": ትሄዳላችሁ
      "[sb=3p]": ይሄዳሉ
  - lexeme: hyd
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልሂድ
      "[sb=2sm]": ሂድ
      "[sb=2sf]": {generate: ሂጂ, accept: [ሂጅ]}
      "[sb=3sm]": ይሂድ
      "[sb=3sf]": ትሂድ
      "[sb=1p]": እንሂድ
      "[sb=2p]": ሂዱ
      "[sb=3p]": ይሂዱ
  - lexeme: xyT
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ሸጬ
      "[sb=2sm]": ሸጠህ
      "[sb=2sf]": ሸጠሽ
      "[sb=3sm]": {generate: ሸጦ, accept: [ሽጦ]}
      "[sb=3sf]": ሸጣ
      "[sb=1p]": ሸጠን
      "[sb=2p]": ሸጣችሁ
      "[sb=3p]": ሸጠው
  - lexeme: hyd
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሄደ
      "[tm=imf]": ይሄዳል
      "[tm=j_i]": ይሂድ
      "[tm=ger]": {generate: ሄዶ, accept: [ሂዶ]}
      "[v=inf]": መሄድ
      "[v=agt]": ሂያጅ
      "[v=ins]": መሄጃ
  - lexeme: xyT
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሸጠ
      "[tm=imf]": ይሸጣል
      "[tm=j_i]": ይሽጥ
      "[tm=ger]": ሸጦ
      "[v=inf]": መሸጥ
      "[v=agt]": ሻጭ
      "[v=ins]": መሸጫ
  - lexeme: xyT
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተሸጠ
      "[tm=imf]": ይሸጣል
      "[tm=j_i]": ይሸጥ
      "[tm=ger]": {generate: ተሸጦ, accept: [ተሽጦ]}
      "[v=inf]": መሸጥ
      "[v=agt]": ተሻጭ

  # A lost last radical: በላ 'eat', ጠጣ 'drink', ዘነጋ 'forget'
  - lexeme: "bl'"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": በላሁ
      "[sb=2sm]": በላህ
      "[sb=2sf]": በላሽ
      "[sb=3sm]": በላ
      "[sb=3sf]": በላች
      "[sb=1p]": በላን
      "[sb=2p]": በላችሁ
      "[sb=3p]": በሉ
  - lexeme: "bl'"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እበላለሁ
      "[sb=2sm]": ትበላለህ
      "[sb=2sf]": ትበያለሽ
      "[sb=3sm]": ይበላል
      "[sb=3sf]": ትበላለች
      "[sb=1p]": እንበላለን
      "[sb=2p]": ትበላላችሁ
      "[sb=3p]": ይበላሉ
  - lexeme: "bl'"
    features: "[tm=imf, cj1=s]"
    forms:
      "[sb=1s]": ስበላ
      "[sb=2sm]": ስትበላ
      "[sb=2sf]": {generate: ስትበዪ, accept: [ስትበይ]}
      "[sb=3sm]": ሲበላ
      "[sb=3sf]": ስትበላ
      "[sb=1p]": ስንበላ
      "[sb=2p]": ስትበሉ
      "[sb=3p]": ሲበሉ
  - lexeme: "gz'"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልግዛ
      "[sb=2sm]": ግዛ
      "[sb=2sf]": {generate: ግዢ, accept: [ግዥ]}
      "[sb=3sm]": ይግዛ
      "[sb=3sf]": ትግዛ
      "[sb=1p]": እንግዛ
      "[sb=2p]": ግዙ
      "[sb=3p]": ይግዙ
  - lexeme: "bl'"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": በልቼ
      "[sb=2sm]": በልተህ
      "[sb=2sf]": በልተሽ
      "[sb=3sm]": በልቶ
      "[sb=3sf]": በልታ
      "[sb=1p]": በልተን
      "[sb=2p]": በልታችሁ
      "[sb=3p]": በልተው
  - lexeme: "TT_'"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እጠጣለሁ
      "[sb=2sm]": ትጠጣለህ
      "[sb=2sf]": ትጠጫለሽ
      "[sb=3sm]": ይጠጣል
      "[sb=3sf]": ትጠጣለች
      "[sb=1p]": እንጠጣለን
      "[sb=2p]": ትጠጣላችሁ
      "[sb=3p]": ይጠጣሉ
  - lexeme: "rd'"
    features: "[tm=imf, cj1=l]"
    forms:
      "[ob=[+expl, 1s]]": ሊረዳኝ
      "[ob=[+expl, 2sm]]": ሊረዳህ
      "[ob=[+expl, 2sf]]": ሊረዳሽ
      "[ob=[+expl, 3sm]]": ሊረዳው
      "[ob=[+expl, 3sf]]": ሊረዳት
      "[ob=[+expl, 1p]]": ሊረዳን
      "[ob=[+expl, 2p]]": ሊረዳችሁ
      "[ob=[+expl, 3p]]": ሊረዳቸው
      "[ob=[+expl, polite]]": ሊረዳዎ
  - lexeme: "gz'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ገዛ
      "[tm=imf]": ይገዛል
      "[tm=j_i]": ይግዛ
      "[tm=ger]": ገዝቶ
      "[v=inf]": መግዛት
      "[v=agt]": {generate: ገዢ, accept: [ገዥ]}
      "[v=ins]": መግዣ
  - lexeme: "gz'"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተገዛ
      "[tm=imf]": ይገዛል
      "[tm=j_i]": ይገዛ
      "[tm=ger]": ተገዝቶ
      "[v=inf]": መገዛት
      "[v=agt]": ተገዢ
      "[v=ins]": መገዣ
  - lexeme: "mT'"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አመጣ
      "[tm=imf]": ያመጣል
      "[tm=j_i]": ያምጣ
      "[tm=ger]": አምጥቶ
      "[v=inf]": ማምጣት
      "[v=agt]": አምጪ
      "[v=ins]": ማምጫ
  - lexeme: "gb'"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስገባ
      "[tm=imf]": ያስገባል
      "[tm=j_i]": ያስገባ
      "[tm=ger]": አስገብቶ
      "[v=inf]": ማስገባት
      "[v=agt]": አስገቢ
      "[v=ins]": ማስገቢያ
  - lexeme: "gb'"
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተጋባ
      "[tm=imf]": ይጋባል
      "[tm=j_i]": ይጋባ
      "[tm=ger]": ተጋብቶ
      "[v=inf]": መጋባት
      "[v=agt]": ተጋቢ
  - lexeme: "gb'"
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አጋባ
      "[tm=imf]": ያጋባል
      "[tm=j_i]": ያጋባ
      "[tm=ger]": አጋብቶ
      "[v=inf]": ማጋባት
      "[v=agt]": አጋቢ
  - lexeme: "TT_'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ጠጣ
      "[tm=imf]": ይጠጣል
      "[tm=j_i]": ይጠጣ
      "[tm=ger]": ጠጥቶ
      "[v=inf]": መጠጣት
      "[v=agt]": ጠጪ
      "[v=ins]": መጠጫ
  - lexeme: "zng'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ዘነጋ
      "[tm=imf]": ይዘነጋል
      "[tm=j_i]": ይዘንጋ
      "[tm=ger]": ዘንግቶ
      "[v=inf]": መዘንጋት
  - lexeme: "b'b'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ባባ
      "[tm=imf]": ይባባል
      "[tm=j_i]": ይባባ
      "[tm=ger]": ባብቶ
      "[v=inf]": መባባት
  - lexeme: "s|mam'"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተስማማ
      "[tm=imf]": ይስማማል
      "[tm=j_i]": ይስማማ
      "[tm=ger]": ተስማምቶ
      "[v=inf]": መስማማት
      "[v=agt]": ተስማሚ
      "[v=ins]": መስማሚያ
  - lexeme: "mt'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": መታ
      "[tm=imf]": ይመታል
      "[tm=j_i]": ይምታ
      "[tm=ger]": {generate: መትቶ, accept: [መቶ]}
      "[v=inf]": መምታት
      "[v=agt]": መቺ
      "[v=ins]": መምቻ
  - lexeme: "sr'"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": {generate: አሠራ, accept: [አስሠራ]}
      "[tm=imf]": ያሠራል
      "[tm=j_i]": ያሠራ
      "[tm=ger]": አሠርቶ
      "[v=inf]": ማሠራት
      "[v=agt]": አሠሪ
      "[v=ins]": ማሠሪያ
  - lexeme: "sr'"
    forms:
      "[v=man]": አሠራር

  # A last radical that was y: ቀረ 'remain', ሰጠ 'give', ለየ 'separate', ዘገየ 'be late'
  - lexeme: "qr*"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ቀረሁ
      "[sb=2sm]": ቀረህ
      "[sb=2sf]": ቀረሽ
      "[sb=3sm]": ቀረ
      "[sb=3sf]": ቀረች
      "[sb=1p]": ቀረን
      "[sb=2p]": ቀራችሁ
      "[sb=3p]": ቀሩ
  - lexeme: "sT*"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እሰጣለሁ
      "[sb=2sm]": ትሰጣለህ
      "[sb=2sf]": ትሰጫለሽ
      "[sb=3sm]": ይሰጣል
      "[sb=3sf]": ትሰጣለች
      "[sb=1p]": እንሰጣለን
      "[sb=2p]": ትሰጣላችሁ
      "[sb=3p]": ይሰጣሉ
  - lexeme: "sT*"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልስጥ
      "[sb=2sm]": ስጥ
      "[sb=2sf]": {generate: ስጪ, accept: [ስጭ]}
      "[sb=3sm]": ይስጥ
      "[sb=3sf]": ትስጥ
      "[sb=1p]": እንስጥ
      "[sb=2p]": ስጡ
      "[sb=3p]": ይስጡ
  - lexeme: "qr*"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ቀርቼ
      "[sb=2sm]": ቀርተህ
      "[sb=2sf]": ቀርተሽ
      "[sb=3sm]": ቀርቶ
      "[sb=3sf]": ቀርታ
      "[sb=1p]": ቀርተን
      "[sb=2p]": ቀርታችሁ
      "[sb=3p]": ቀርተው
  - lexeme: "sT*"
    features: "[tm=imf, cj1=b]"
    forms:
      "[ob=[+expl, 1s]]": ቢሰጠኝ
      "[ob=[+expl, 2sm]]": ቢሰጥህ
      "[ob=[+expl, 2sf]]": ቢሰጥሽ
      "[ob=[+expl, 3sm]]": ቢሰጠው
      "[ob=[+expl, 3sf]]": ቢሰጣት
      "[ob=[+expl, 1p]]": ቢሰጠን
      "[ob=[+expl, 2p]]": ቢሰጣችሁ
      "[ob=[+expl, 3p]]": ቢሰጣቸው
      "[ob=[+expl, polite]]": ቢሰጥዎ
  - lexeme: "sT*"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሰጠ
      "[tm=imf]": ይሰጣል
      "[tm=j_i]": ይስጥ
      "[tm=ger]": {generate: ሰጥቶ, accept: [ሰቶ]}
      "[v=inf]": መስጠት
      "[v=agt]": {generate: ሰጪ, accept: [ሰጭ]}
      "[v=ins]": መስጫ
  - lexeme: "sT*"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተሰጠ
      "[tm=imf]": ይሰጣል
      "[tm=j_i]": ይሰጥ
      "[tm=ger]": ተሰጥቶ
      "[v=inf]": መሰጠት
  - lexeme: "gN*"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አገኘ
      "[tm=imf]": ያገኛል
      "[tm=j_i]": ያግኝ
      "[tm=ger]": አግኝቶ
      "[v=inf]": ማግኘት
      "[v=agt]": አግኚ
      "[v=ins]": ማግኛ
  - lexeme: "ly_*"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ለየ
      "[tm=imf]": ይለያል
      "[tm=j_i]": ይለይ
      "[tm=ger]": ለይቶ
      "[v=inf]": መለየት
      "[v=ins]": መለያ
  - lexeme: "ly_*"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተለያየ
      "[tm=imf]": ይለያያል
      "[tm=j_i]": ይለያይ
      "[tm=ger]": ተለያይቶ
      "[v=inf]": መለያየት
  - lexeme: "zgy*"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ዘገየ
      "[tm=imf]": ይዘገያል
      "[tm=j_i]": ይዘግይ
      "[tm=ger]": ዘግይቶ
      "[v=inf]": መዘግየት
  - lexeme: "zgj*"
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አዘጋጀ
      "[tm=imf]": ያዘጋጃል
      "[tm=j_i]": ያዘጋጅ
      "[tm=ger]": አዘጋጅቶ
      "[v=inf]": ማዘጋጀት
      "[v=agt]": {accept: [አዘጋጅ]}
      "[v=ins]": ማዘጋጃ
  - lexeme: "sT*"
    forms:
      "[v=man]": አሰጣጥ
  - lexeme: "xN_*"
    forms:
      "[v=man]": አሸኛኘት

  # Both ends lost: አየ 'see', አጣ 'lack'
  - lexeme: "'y*"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": አየሁ
      "[sb=2sm]": አየህ
      "[sb=2sf]": አየሽ
      "[sb=3sm]": አየ
      "[sb=3sf]": አየች
      "[sb=1p]": አየን
      "[sb=2p]": አያችሁ
      "[sb=3p]": አዩ
  - lexeme: "'y*"
    features: "[tm=imf]"
    forms:
      "[sb=1s]": አያለሁ
      "[sb=2sm]": ታያለህ
      "[sb=2sf]": ታያለሽ
      "[sb=3sm]": ያያል
      "[sb=3sf]": ታያለች
      "[sb=1p]": እናያለን
      "[sb=2p]": ታያላችሁ
      "[sb=3p]": ያያሉ
  - lexeme: "'y*"
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልይ
      "[sb=2sm]": እይ
      "[sb=2sf]": እዪ
      "[sb=3sm]": ይይ
      "[sb=3sf]": ትይ
      "[sb=1p]": እንይ
      "[sb=2p]": እዩ
      "[sb=3p]": ይዩ
  - lexeme: "'y*"
    features: "[tm=ger]"
    forms:
      "[sb=1s]": አይቼ
      "[sb=2sm]": አይተህ
      "[sb=2sf]": አይተሽ
      "[sb=3sm]": አይቶ
      "[sb=3sf]": አይታ
      "[sb=1p]": አይተን
      "[sb=2p]": አይታችሁ
      "[sb=3p]": አይተው
  - lexeme: "'y*"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ታየ
      "[tm=imf]": ይታያል
      "[tm=j_i]": ይታይ
      "[tm=ger]": ታይቶ
      "[v=inf]": መታየት
  - lexeme: "'y*"
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አሳየ
      "[tm=imf]": ያሳያል
      "[tm=j_i]": ያሳይ
      "[tm=ger]": አሳይቶ
      "[v=inf]": ማሳየት
      "[v=ins]": ማሳያ
  - lexeme: "'y*"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተያየ
      "[tm=imf]": ይተያያል
      "[tm=j_i]": ይተያይ
      "[tm=ger]": ተያይቶ
      "[v=inf]": መተያየት
  - lexeme: "'T'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አጣ
      "[tm=imf]": ያጣል
      "[tm=j_i]": ይጣ
      "[tm=ger]": አጥቶ
      "[v=inf]": ማጣት

  # Labialised radicals: ቆረጠ 'cut', ሞላ 'fill', ሞከረ 'try', ጎበኘ 'visit'
  - lexeme: qWrT
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልቁረጥ
      "[sb=2sm]": {generate: ቁረጥ, accept: [ቍረጥ]}
      "[sb=2sf]": ቁረጪ
      "[sb=3sm]": ይቁረጥ
      "[sb=3sf]": ትቁረጥ
      "[sb=1p]": እንቁረጥ
      "[sb=2p]": ቁረጡ
      "[sb=3p]": ይቁረጡ
  - lexeme: "mWl'"
    features: "[tm=prf]"
    forms:
      "[sb=1s]": ሞላሁ
      "[sb=2sm]": ሞላህ
      "[sb=2sf]": ሞላሽ
      "[sb=3sm]": ሞላ
      "[sb=3sf]": ሞላች
      "[sb=1p]": ሞላን
      "[sb=2p]": ሞላችሁ
      "[sb=3p]": ሞሉ
  - lexeme: qWrT
    features: "[vc=smp]"
    forms:
      "[tm=prf]": {generate: ቆረጠ, accept: [ቈረጠ]}
      "[tm=imf]": ይቆርጣል
      "[tm=j_i]": ይቁረጥ
      "[tm=ger]": ቆርጦ
      "[v=inf]": መቁረጥ
      "[v=agt]": ቆራጭ
      "[v=ins]": መቁረጫ
  - lexeme: qWrT
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተቆረጠ
      "[tm=imf]": ይቆረጣል
      "[tm=j_i]": ይቆረጥ
      "[tm=ger]": ተቆርጦ
      "[v=inf]": መቆረጥ
      "[v=agt]": ተቆራጭ
  - lexeme: qWrT
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተቋረጠ
      "[tm=imf]": ይቋረጣል
      "[tm=j_i]": ይቋረጥ
      "[tm=ger]": ተቋርጦ
      "[v=inf]": መቋረጥ
      "[v=agt]": ተቋራጭ
  - lexeme: qWrT
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አቋረጠ
      "[tm=imf]": ያቋርጣል
      "[tm=j_i]": ያቋርጥ
      "[tm=ger]": አቋርጦ
      "[v=inf]": ማቋረጥ
      "[v=agt]": አቋራጭ
      "[v=ins]": ማቋረጫ
  - lexeme: qWTr
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተቆጣጠረ
      "[tm=imf]": ይቆጣጠራል
      "[tm=j_i]": ይቆጣጠር
      "[tm=ger]": ተቆጣጥሮ
      "[v=inf]": መቆጣጠር
      "[v=agt]": ተቆጣጣሪ
      "[v=ins]": መቆጣጠሪያ
  - lexeme: "mWl'"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሞላ
      "[tm=imf]": ይሞላል
      "[tm=j_i]": ይሙላ
      "[tm=ger]": ሞልቶ
      "[v=inf]": መሙላት
      "[v=ins]": መሙያ
  - lexeme: mWk_r
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሞከረ
      "[tm=imf]": ይሞክራል
      "[tm=j_i]": ይሞክር
      "[tm=ger]": ሞክሮ
      "[v=inf]": መሞከር
      "[v=agt]": ሞካሪ
      "[v=ins]": መሞከሪያ
  - lexeme: tkW_s
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ተኮሰ
      "[tm=imf]": ይተኩሳል
      "[tm=j_i]": ይተኩስ
      "[tm=ger]": ተኩሶ
      "[v=inf]": መተኮስ
      "[v=agt]": ተኳሽ
      "[v=ins]": መተኮሻ
  - lexeme: "gWbN*"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": {generate: ጎበኘ, accept: [ጐበኘ]}
      "[tm=imf]": ይጎበኛል
      "[tm=j_i]": ይጎብኝ
      "[tm=ger]": ጎብኝቶ
      "[v=inf]": መጎብኘት
      "[v=agt]": ጎብኚ
  - lexeme: trgWm
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ተረጎመ
      "[tm=imf]": ይተረጉማል
      "[tm=j_i]": ይተርጉም
      "[tm=ger]": ተርጉሞ
      "[v=inf]": መተርጎም
      "[v=agt]": ተርጓሚ
      "[v=ins]": መተርጎሚያ
  - lexeme: "gW'z"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተጓዘ
      "[tm=imf]": ይጓዛል
      "[tm=j_i]": ይጓዝ
      "[tm=ger]": ተጉዞ
      "[v=inf]": መጓዝ
      "[v=agt]": ተጓዥ
      "[v=ins]": መጓዣ

  # Twin radicals: ወደደ 'love', አዘዘ 'order', ደነገገ 'decree'
  - lexeme: wdd
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እወዳለሁ
      "[sb=2sm]": ትወዳለህ
      "[sb=2sf]": ትወጃለሽ
      "[sb=3sm]": {generate: ይወዳል, accept: [ይወድዳል]}
      "[sb=3sf]": ትወዳለች
      "[sb=1p]": እንወዳለን
      "[sb=2p]": ትወዳላችሁ
      "[sb=3p]": ይወዳሉ
  - lexeme: wdd
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ወድጄ
      "[sb=2sm]": ወደህ
      "[sb=2sf]": ወደሽ
      "[sb=3sm]": {generate: ወዶ, accept: [ወድዶ]}
      "[sb=3sf]": ወዳ
      "[sb=1p]": ወደን
      "[sb=2p]": ወዳችሁ
      "[sb=3p]": ወደው
  - lexeme: wdd
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ወደደ
      "[tm=imf]": ይወዳል
      "[tm=j_i]": ይውደድ
      "[tm=ger]": ወዶ
      "[v=inf]": መውደድ
      "[v=agt]": ወዳጅ
  - lexeme: "'zz"
    features: "[vc=smp]"
    forms:
      "[tm=prf]": አዘዘ
      "[tm=imf]": {generate: ያዛል, accept: [ያዝዛል]}
      "[tm=j_i]": ይዘዝ
      "[tm=ger]": አዞ
      "[v=inf]": ማዘዝ
      "[v=agt]": አዛዥ
      "[v=ins]": ማዘዣ
  - lexeme: fss
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አፈሰሰ
      "[tm=imf]": ያፈሳል
      "[tm=j_i]": ያፍስስ
      "[tm=ger]": አፍስሶ
      "[v=inf]": ማፍሰስ
      "[v=agt]": አፍሳሽ
      "[v=ins]": ማፍሰሻ
  - lexeme: dngg
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ደነገገ
      "[tm=imf]": ይደነግጋል
      "[tm=j_i]": ይደንግግ
      "[tm=ger]": ደንግጎ
      "[v=inf]": መደንገግ
  - lexeme: ktt
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አካተተ
      "[tm=imf]": ያካትታል
      "[tm=j_i]": ያካትት
      "[tm=ger]": {generate: አካቶ, accept: [አካትቶ]}
      "[v=inf]": ማካተት
      "[v=agt]": አካታች
  - lexeme: gdd
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስገደደ
      "[tm=imf]": ያስገድዳል
      "[tm=j_i]": ያስገድድ
      "[tm=ger]": አስገድዶ
      "[v=inf]": ማስገደድ
      "[v=agt]": አስገዳጅ

  # Palatalisation of each consonant, in the feminine imperative, the gerundive, and the agent and instrument
  - lexeme: kft
    forms:
      "[tm=j_i, sb=2sf]": {generate: ክፈቺ, accept: [ክፈች]}
      "[tm=ger, sb=1s]": ከፍቼ
      "[tm=ger, sb=1s, ax=al]": {generate: ከፍቻለሁ, accept: [ከፍቼአለሁ]}
      "[v=agt]": ከፋች
      "[v=ins]": መክፈቻ
  - lexeme: wsd
    forms:
      "[tm=j_i, sb=2sf]": ውሰጂ
      "[tm=ger, sb=1s]": ወስጄ
      "[v=agt]": ወሳጅ
      "[v=agt, +plr]": ወሳጆች
      "[v=ins]": መውሰጃ
  - lexeme: lbs
    forms:
      "[tm=j_i, sb=2sf]": ልበሺ
      "[tm=ger, sb=1s]": ለብሼ
      "[v=agt]": ለባሽ
      "[v=agt, +def]": ለባሹ
      "[v=ins]": መልበሻ
  - lexeme: sr_z
    forms:
      "[tm=j_i, sb=2sf]": ሰርዢ
      "[tm=ger, sb=1s]": ሰርዤ
      "[v=agt]": ሰራዥ
      "[v=ins]": መሰረዣ
  - lexeme: mrT
    forms:
      "[tm=j_i, sb=2sf]": ምረጪ
      "[tm=ger, sb=1s]": መርጬ
      "[v=agt]": መራጭ
      "[v=agt, +plr]": መራጮች
      "[v=ins]": መምረጫ
  - lexeme: glS
    forms:
      "[tm=j_i, sb=2sf]": ግለጪ
      "[tm=ger, sb=1s]": ገልጬ
      "[v=agt]": ገላጭ
      "[v=ins]": መግለጫ
  - lexeme: lm_n
    forms:
      "[tm=j_i, sb=2sf]": ለምኚ
      "[tm=ger, sb=1s]": ለምኜ
      "[v=agt]": ለማኝ
      "[v=ins]": መለመኛ
  - lexeme: kfl
    forms:
      "[tm=j_i, sb=2sf]": {generate: ክፈዪ, accept: [ክፈይ]}
      "[tm=ger, sb=1s]": ከፍዬ
      "[tm=imf, sb=2sf]": ትከፍያለሽ
      "[v=agt]": ከፋይ
      "[v=ins]": መክፈያ

  # The rarer shapes
  - lexeme: "s|tw'l"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አስተዋለ
      "[tm=imf]": ያስተውላል
      "[tm=j_i]": ያስተውል
      "[tm=ger]": አስተውሎ
      "[v=inf]": ማስተዋል
      "[v=agt]": አስተዋይ
  - lexeme: "s|tw'l"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተስተዋለ
      "[tm=imf]": ይስተዋላል
      "[tm=j_i]": ይስተዋል
      "[tm=ger]": ተስተውሎ
      "[v=inf]": መስተዋል
  - lexeme: "w|lgdgd"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተውለገደገደ
      "[tm=imf]": ይውለገደገዳል
      "[tm=ger]": ተውለገድግዶ
      "[v=inf]": መውለገድገድ
  - lexeme: wxngr
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ወሸነገረ
      "[tm=imf]": ይወሸነግራል
      "[tm=j_i]": ይወሸንግር
      "[tm=ger]": ወሸንግሮ
      "[v=inf]": መወሸንገር
  - lexeme: Cwt
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተጫወተ
      "[tm=imf]": ይጫወታል
      "[tm=j_i]": ይጫወት
      "[tm=ger]": ተጫውቶ
      "[v=inf]": መጫወት
      "[v=agt]": ተጫዋች
      "[v=ins]": መጫወቻ
  - lexeme: "'Tb"
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": አጣጠበ
      "[tm=imf]": ያጣጥባል
      "[tm=j_i]": ያጣጥብ
      "[tm=ger]": አጣጥቦ
      "[v=inf]": ማጣጠብ
      "[v=agt]": አጣጣቢ
  - lexeme: "s'm"
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ሳሳመ
      "[tm=imf]": ይሳስማል
      "[tm=j_i]": ይሳስም
      "[tm=ger]": ሳስሞ
      "[v=inf]": መሳሳም
  - lexeme: "k's"
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አካሰ
      "[tm=imf]": ያክሳል
      "[tm=j_i]": ያክስ
      "[tm=ger]": አክሶ
      "[v=inf]": ማካስ
  - lexeme: Tyn
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተጤነ
      "[tm=imf]": ይጤናል
      "[tm=j_i]": ይጤን
      "[tm=ger]": {generate: ተጢኖ, accept: [ተጤኖ]}
      "[v=inf]": መጤን
  - lexeme: Tyn
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አጤነ
      "[tm=imf]": ያጤናል
      "[tm=j_i]": ያጢን
      "[tm=ger]": {generate: አጢኖ, accept: [አጤኖ]}
      "[v=inf]": ማጤን
      "[v=agt]": አጢያኝ
  - lexeme: gyT
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስጌጠ
      "[tm=imf]": ያስጌጣል
      "[tm=j_i]": ያስጊጥ
      "[tm=ger]": {generate: አስጊጦ, accept: [አስጌጦ]}
      "[v=inf]": ማስጌጥ
      "[v=agt]": አስጊያጭ
  - lexeme: Cys
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አጨሰ
      "[tm=imf]": ያጨሳል
      "[tm=j_i]": ያጭስ
      "[tm=ger]": አጭሶ
      "[v=inf]": ማጨስ
      "[v=agt]": አጫሽ
      "[v=ins]": ማጨሻ
  - lexeme: xyT
    features: "[vc=cs]"
    forms:
      "[tm=prf]": {generate: አሸጠ, accept: [አስሸጠ]}
      "[tm=imf]": ያሸጣል
      "[tm=j_i]": ያሽጥ
      "[tm=ger]": አሽጦ
      "[v=inf]": ማሸጥ
  - lexeme: whd
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": {generate: ተዋሐደ, accept: [ተዋሃደ]}
      "[tm=imf]": ይዋሐዳል
      "[tm=j_i]": ይዋሐድ
      "[tm=ger]": ተዋሕዶ
      "[v=inf]": መዋሐድ
  - lexeme: qwm
    forms:
      "[vc=cs, v=agt]": አስቋሚ
  - lexeme: "'wq"
    forms:
      "[vc=ps, as=it, tm=j_i, sb=2sm]": ተዋወቅ
  - lexeme: "n|bWabW'"
    features: "[vc=ps]"
    forms:
      "[sb=3p]": ተንቧቡ
      "[tm=j_i, sb=2sf]": ተንቧቢ

  # Intransitive roots take an object only in the transitive and causative
  - lexeme: "mT'"
    features: "[ob=[+expl, -l, -b]]"
    forms:
      "[vc=smp]": []
      "[vc=tr]": አመጣው

  # Voices that have glosses of their own are still one verb
  - lexeme: አሸነፈ
    forms:
      "[vc=ps]": ተሸነፈ
      "[vc=tr, tm=imf]": ያሸንፋል
analyses:
  መሆኑ: ["hwn [v=inf, poss=[+expl, 3sm]]", "hwn [v=inf, +def]"]
  መቆጣጠር: ["qWTr [v=inf, vc=ps, as=it]", "qWTr [v=inf, vc=smp, as=it]"]
reject: [ጠጣኩ, ይበላኣል, ቆወመ, ሰጥኦ, ትከፍቲያለሽ, ከፍቴ, መስጠ, ይሄይዳል]
