# Spellings that are accepted beside the one that is generated.
language: ti
source: model-labelled
paradigms:
  # Letters that sound the same
  - lexeme: glS
    forms:
      "[tm=ger]": {generate: ገሊጹ, accept: [ገሊፁ]}
  - lexeme: srH
    forms:
      "[]": {generate: ሰርሐ, accept: [ሠርሐ, ሰርሔ, ሰረሐ], reject: [ሰርሓ]}
      "[sb=3pf]": {generate: ሰርሓ, reject: [ሰርሐ]}
      "[sb=3sf]": {generate: ሰርሐት, accept: [ሰርሓት]}
      "[tm=imf, +rel, sb=3pf, ob=[+expl, 3sm]]": {generate: ዝሰርሓኦ, accept: [ዝሰርሕኦ]}
  - lexeme: kwn
    forms:
      "[]": {generate: ኮነ, accept: [ኰነ, ኾነ, ከወነ]}
      "[+rel]": {generate: ዝኾነ, accept: [ዝዀነ, ዝኮነ, ዚኾነ]}
      "[tm=imf, cj1=IntI]": {generate: እንትኸውን, accept: [እንትኾን]}
      "[tm=imf, cj1=kI]": {generate: ክኸውን, accept: [ኪኸውን, ክኸዉን]}
      "[tm=imf, cj1=kI, sb=1p]": {generate: ክንከውን, accept: [ክንኸውን, ከንከውን]}
      "[tm=imf, +fut]": ኣይክኸውንን
      "[tm=j_i]": {generate: ይኹን, accept: [ይዅን, ይዂን]}
      "[tm=ger, sb=2sm]": {generate: ኮይንካ, accept: [ኮንካ, ኴንካ]}
      "[tm=ger, pp=Inte]": {generate: እንተዘይኮይኑ, accept: [ተዘይኮይኑ]}
  # The first and fourth orders of laryngeals, and the vowels beside them
  - lexeme: ኣብ
    forms:
      "[pos=x]": {generate: ኣብ, accept: [አብ]}
      "[poss=[+expl, 3pm]]": {generate: ኣብኦም, accept: [ኣብኣቶም, ኣብ’ኦም]}
      "[poss=[+expl, 3pf]]": {generate: ኣብአን, accept: [ኣብኣተን, ኣብኤን]}
      "[poss=[+expl, 2pm]]": {generate: ኣባኹም, accept: [ኣባኻትኩም]}
      "[poss=[+expl, 2pf]]": {generate: ኣባኽን, accept: [ኣባኻትክን]}
  - lexeme: ኩሉ
    forms:
      "[poss=[+expl, 1p]]": {generate: ኩልና, accept: [ኩላትና, ኹልና, ኵልና]}
      "[poss=[+expl, 2pm]]": {generate: ኩልኹም, accept: [ኩላትኩም]}
      "[poss=[+expl, 2pf]]": {generate: ኩልኽን, accept: [ኩላትክን]}
  - lexeme: ሓደ
    forms:
      "[cat=num]": {generate: ሓደ, accept: [ሐደ]}
  - lexeme: k'l
    forms:
      "[]": {generate: ከኣለ, accept: [ካኣለ, ክኣለ, ከአለ]}
      "[tm=ger]": {generate: ክኢሉ, accept: [ከኢሉ, ኪኢሉ]}
      "[tm=imf, vc=ps]": {generate: ይከኣል, accept: [ይካኣል, ይክኣል]}
  - lexeme: bhl
    forms:
      "[vc=ps]": {generate: ተባህለ, accept: [ተብሃለ, ተበህለ]}
      "[vc=ps, tm=ger]": {generate: ተባሂሉ, accept: [ተብሂሉ]}
  - lexeme: s`m
    forms:
      "[tm=imf]": {generate: ይስዕም, accept: [ይሰዕም]}
  - lexeme: m`bl
    forms:
      "[]": {generate: ማዕበለ, accept: [መዕበለ]}
  - lexeme: mS'
    forms:
      "[]": {generate: መጽአ, accept: [መጸ, መፀ]}
      "[vc=tr, +rel]": {generate: ዘምጽአ, accept: [ዜምጽአ, ዝኣምጽአ]}
      "[vc=tr, tm=imf, cj1=kI]": {generate: ከምጽእ, accept: [ኬምጽእ]}
      "[vc=tr, tm=imf, sb=1s]": {generate: አምጽእ, accept: [የምጽእ, ኣምጽእ]}
      "[vc=tr, cj1=Inna]": {generate: እናምጽአ, accept: [እናኣምጽአ, እንዳምጽአ]}
      "[v=inf, poss=[+expl, 3sm]]": {generate: ምምጻኡ, accept: [ምምጽኡ]}
  - lexeme: r'y
    forms:
      "[tm=ger, sb=1p]": {generate: ርኢና, accept: [ሪኢና, ሪእና]}
      "[tm=imf, +rel, ob=[+expl, 3sm]]": {generate: ዝርእዮ, accept: [ዝሪኦ]}
  # Glides
  - lexeme: "'tw"
    forms:
      "[]": {generate: ኣተወ, accept: [ኣተየ]}
      "[tm=ger]": {generate: ኣትዩ, accept: [ኣትዉ, ኣቲዉ]}
      "[sb=1s]": {generate: ኣቶኹ, accept: [ኣተውኩ]}
  - lexeme: kyd
    forms:
      "[]": {generate: ከደ, accept: [ከየደ]}
      "[tm=imf]": {generate: ይኸይድ, accept: [ይኸድ]}
      "[tm=ger]": {generate: ከይዱ, accept: [ኬዱ, ከዪዱ]}
      "[v=inf]": {generate: ምኻድ, accept: [ምኽያድ]}
  - lexeme: mwt
    forms:
      "[v=inf]": {generate: ምምዋት, accept: [ምሟት, ምማት]}
      "[tm=ger]": {generate: ሞይቱ, accept: [መዊቱ]}
  - lexeme: qwm
    features: "[vc=tr]"
    forms:
      "[]": {generate: ኣቖመ, accept: [ኣቕወመ]}
      "[tm=imf]": {generate: የቕውም, accept: [የቑም]}
      "[tm=j_i]": {generate: የቑም, accept: [የቕውም]}
      "[tm=ger]": {generate: ኣቑሙ, accept: [ኣቖይሙ, ኣቕዊሙ]}
  - lexeme: dly
    forms:
      "[v=agt, vc=tr]": {generate: ኣድላዪ, accept: [ኣድላይ]}
  # Prefixes and suffixes
  - lexeme: gbr
    forms:
      "[+rel, vc=ps]": {generate: ዝተገብረ, accept: [እተገብረ, ዝተገበረ]}
      "[pp=kem, vc=ps]": {generate: ከምዝተገብረ, accept: [ከምእተገብረ, ከምተገብረ]}
      "[pp=nab]": ናብዝገበረ
      "[pp=nay]": ናይዝገበረ
      "[pp=ksab, tm=imf]": ክሳብዝገብር
      "[tm=j_i, sb=2pm]": {generate: ግበሩ, accept: [ትግበሩ]}
      "[tm=imf, +rel, sb=3pm, ob=[+expl, +prp, 3sm]]": {generate: ዝገብሩሉ, accept: [ዝገብርሉ]}
      "[tm=imf, +rel, sb=3pf, ob=[+expl, 3sm]]": {generate: ዝገብራኦ, accept: [ዝገብረኦ]}
      "[sb=2pm, ob=[+expl, 1s]]": {generate: ገበርኩሙኒ, accept: [ገበርኩምኒ]}
      "[cj2=s]": {generate: ገበረስ, accept: [ገበረሲ]}
      "[cj2=do]": {generate: ገበረዶ, accept: [ገበረ’ዶ]}
  - lexeme: fly
    forms:
      "[vc=tr, as=it]": {generate: ኣፈላለየ, accept: [ኣተፈላለየ, ኣፋላለየ]}
  - lexeme: tHz
    forms:
      "[tm=ger, sb=3pm, ob=[+expl, 3sm]]": {generate: ሒዞምዎ, accept: [ሒዘምዎ, ሒዞሞ]}
  - lexeme: Tqm
    forms:
      "[tm=imf, +rel]": {generate: ዝጠቅም, accept: [ዝጠቕም]}
  - lexeme: wld
    forms:
      "[v=agt, +plr]": {generate: ወለድቲ, accept: [ወለዲ]}
  # Nouns
  - lexeme: ግዜ
    forms:
      "[]": {generate: ግዜ, accept: [ግዘ]}
      "[poss=[+expl, 3sm]]": {generate: ግዜኡ, accept: [ግዚኡ]}
      "[+dis, pp=bI]": {generate: በብግዜ, accept: [በቢግዜ]}
  - lexeme: ገዛ
    forms:
      "[poss=[+expl, 3sm]]": {generate: ገዛኡ, accept: [ገዝኡ]}
      "[+dis, pp=nI, poss=[+expl, 3pm]]": {generate: ነንገዛኦም, accept: [ነኒገዛኦም]}
      "[+plr]": {generate: ገዛውቲ, accept: [ገዛታት]}
      "[cnj=s]": {generate: ገዛስ, accept: [ገዛሲ]}
      "[cnj=Immo]": {generate: ገዛሞ, accept: [ገዛ’ሞ]}
  - lexeme: ክልተ
    forms:
      "[poss=[+expl, 3pm]]": {generate: ክልቲኦም, accept: [ክልትኦም]}
  - lexeme: ማእከል
    forms:
      "[]": {generate: ማእከል, accept: [ማእኸል]}
  - lexeme: ኣቦ
    forms:
      "[pp=nI, poss=[+expl, 3sm]]": {generate: ንኣቦኡ, accept: [ነቦኡ, ንኣቡኡ]}
  - lexeme: ሚልዮን
    forms:
      "[]": {generate: ሚልዮን, accept: [ሚሊዮን]}
  - lexeme: ኤርትራ
    forms:
      "[]": {generate: ኤርትራ, accept: [ኤርትሪያ, ኤርትርያ]}
  - lexeme: ተስፋሚካኤል
    forms:
      "[pp=nI]": {generate: ንተስፋሚካኤል, accept: [ን’ተስፋሚካኤል]}
  - lexeme: ፈደረሽን
    forms:
      "[]": {accept: [ፌዴሬሽን]}
  - lexeme: ከባቢ
    forms:
      "[+plr, word=noun]": {generate: ከባቢታት, accept: [ከባብታት]}
  - lexeme: ወርሒ
    forms:
      "[+plr]": {accept: [ኣዋርሕ, ኣዋርሓት, ወርሓት, ወርሕታት]}
  - lexeme: ኣገባብ
    forms:
      "[+plr]": {generate: ኣገባባት, accept: [ኣገባብታት]}
  - lexeme: ገረብ
    forms:
      "[+plr]": {accept: [ገረባት, ገረብታት]}
  - lexeme: ንህቢ
    forms:
      "[+plr]": {accept: [ንህብታት, ንህባት]}
  - lexeme: መጽሓፍ
    forms:
      "[+plr]": {accept: [መጻሕፍትታት]}
  - lexeme: ሓይሊ
    forms:
      "[+plr]": {accept: [ሓይላት]}
  # Elision
  - lexeme: "'y"
    forms:
      "[]": {generate: እዩ, accept: [ኢዩ, ዩ, ’ዩ]}
  - lexeme: እውን
    forms:
      "[]": {generate: እውን, accept: [ውን, ’ውን]}
  - lexeme: እዚ
    forms:
      "[]": {generate: እዚ, accept: [እዙይ, ዚ]}
      "[pp=ab]": {generate: ኣብዚ, accept: [ኣብ’ዚ, "ኣብ'ዚ", ኣብእዚ]}
  - lexeme: እቲ
    forms:
      "[pp=kab]": {generate: ካብቲ, accept: [ካፍቲ, ካብ’ቲ]}
      "[pp=nI]": {generate: ነቲ, accept: [ን’ቲ]}
  - lexeme: ከም
    forms:
      "[poss=[+expl, 3sm], enc=wn]": {generate: ከምኡ’ውን, accept: ["ከም'ኡ'ውን", ከምኡውን]}
  - lexeme: ሓደ
    forms:
      "[cat=num, enc=kWa]": {generate: ሓደ’ኳ, accept: [ሓደኳ]}
  - lexeme: al_e
    forms:
      "[sb=1s]": {generate: ኣለኹ, accept: [ኣሎኹ]}
      "[sb=3pm]": {generate: ኣለዉ, accept: [ኣለው, ኣሎዉ]}
      "[ob=[+expl, 3sm]]": {generate: ኣለዎ, accept: [ኣሎዎ]}
      "[+neg]": {generate: የለን, accept: [የሎን]}
      "[+neg, +rel]": {generate: ዘየለ, accept: [ዘየሎ]}
      "[cj1=kI]": ከሎ
      "[cj1=Inte]": እንተሎ
  # Other forms of hollow stems
  - lexeme: zwr
    forms:
      "[v=ins]": {accept: [መዝወሪ]}
  - lexeme: Swr
    forms:
      "[vc=ps, tm=ger]": {accept: [ተጾይሩ]}
  - lexeme: qwm
    forms:
      "[vc=tr, v=ins]": {accept: [መቕወሚ]}
      "[vc=tr, v=inf]": {accept: [ምቓም]}
  - lexeme: mwt
    forms:
      "[vc=tr, v=inf]": {accept: [ምሟት]}
  - lexeme: xyT
    forms:
      "[v=ins]": {accept: [መሽየጢ]}
      "[vc=ps, tm=ger]": {accept: [ተሸዪጡ]}
  - lexeme: kyd
    features: "[vc=tr]"
    forms:
      "[]": {accept: [ኣኽየደ]}
      "[tm=imf]": {accept: [የኺድ]}
      "[tm=j_i]": {accept: [የኽይድ]}
      "[tm=ger]": {accept: [ኣኸይዱ, ኣኽዪዱ]}
      "[v=inf]": {accept: [ምኽያድ]}
      "[v=ins]": {accept: [መኽየዲ]}
  - lexeme: ftw
    forms:
      "[tm=ger, sb=2sm]": {generate: ፈቲኻ, accept: [ፈቲውካ]}
  - lexeme: r'y
    forms:
      "[+rel, sb=1p, ob=[+expl, 3sm]]": {generate: ዝረአናዮ, accept: [ዝረኣናዮ, ዝራኣናዮ, ዝረኤናዮ]}
  - lexeme: wsd
    forms:
      "[tm=j_i, sb=2sm]": {generate: ውሰድ, accept: [ዉሰድ]}
  - lexeme: ውሽጢ
    forms:
      "[pos=x]": {generate: ውሽጢ, accept: [ዉሽጢ]}
  # Other forms of adjectives
  - lexeme: ቀሊል
    forms:
      "[+plr, word=adjective]": {generate: ቀለልቲ, accept: [ቀሊላት]}
  - lexeme: ኣገዳሲ
    forms:
      "[+plr, word=adjective]": {generate: ኣገደስቲ, accept: [ኣገዳሲታት]}
  - lexeme: ሳልሳይ
    forms:
      "[+fem]": {generate: ሳልሰይቲ, accept: [ሳልሳይቲ, ሳልሲት]}
  - lexeme: ሰብኣዊ
    forms:
      "[+plr, word=adjective]": {generate: ሰብኣውያን, accept: [ሰብኣውያት, ሰብኣዊያን]}
  - lexeme: ወላዲ
    forms:
      "[+plr, poss=[+expl, 3sm], word=adjective]": {accept: [ወለዱ]}
  - lexeme: ሩስያ
    forms:
      "[]": {generate: ሩስያ, accept: [ሩሲያ]}
