# Possessors, prefixes, derivation and plurals of nouns.
language: ti
source: model-labelled
paradigms:
  - lexeme: ሃገር
    forms:
      "[poss=[+expl, 1s]]": ሃገረይ
      "[poss=[+expl, 2sm]]": ሃገርካ
      "[poss=[+expl, 2sf]]": ሃገርኪ
      "[poss=[+expl, 3sm]]": ሃገሩ
      "[poss=[+expl, 3sf]]": ሃገራ
      "[poss=[+expl, 1p]]": ሃገርና
      "[poss=[+expl, 2pm]]": ሃገርኩም
      "[poss=[+expl, 2pf]]": ሃገርክን
      "[poss=[+expl, 3pm]]": ሃገሮም
      "[poss=[+expl, 3pf]]": ሃገረን
  - lexeme: ገዛ
    forms:
      "[poss=[+expl, 1s]]": ገዛይ
      "[poss=[+expl, 2sm]]": ገዛኻ
      "[poss=[+expl, 2sf]]": ገዛኺ
      "[poss=[+expl, 3sm]]": ገዛኡ
      "[poss=[+expl, 3sf]]": ገዛኣ
      "[poss=[+expl, 1p]]": ገዛና
      "[poss=[+expl, 2pm]]": ገዛኹም
      "[poss=[+expl, 2pf]]": ገዛኽን
      "[poss=[+expl, 3pm]]": ገዛኦም
      "[poss=[+expl, 3pf]]": ገዛአን
  - lexeme: ከልቢ
    forms:
      "[poss=[+expl, 1s]]": ከልበይ
      "[poss=[+expl, 2sm]]": ከልብኻ
      "[poss=[+expl, 2sf]]": ከልብኺ
      "[poss=[+expl, 3sm]]": ከልቡ
      "[poss=[+expl, 3sf]]": ከልባ
      "[poss=[+expl, 1p]]": ከልብና
      "[poss=[+expl, 2pm]]": ከልብኹም
      "[poss=[+expl, 2pf]]": ከልብኽን
      "[poss=[+expl, 3pm]]": ከልቦም
      "[poss=[+expl, 3pf]]": ከልበን
  - lexeme: ልቢ
    forms:
      "[poss=[+expl, 1s]]": ልበይ
      "[poss=[+expl, 2sm]]": ልብኻ
      "[poss=[+expl, 2sf]]": ልብኺ
      "[poss=[+expl, 3sm]]": ልቡ
      "[poss=[+expl, 3sf]]": ልባ
      "[poss=[+expl, 1p]]": ልብና
      "[poss=[+expl, 2pm]]": ልብኹም
      "[poss=[+expl, 2pf]]": ልብኽን
      "[poss=[+expl, 3pm]]": ልቦም
      "[poss=[+expl, 3pf]]": ልበን
  - lexeme: ኣደ
    forms:
      "[poss=[+expl, 1s]]": ኣደይ
      "[poss=[+expl, 2sm]]": ኣደኻ
      "[poss=[+expl, 2sf]]": ኣደኺ
      "[poss=[+expl, 3sm]]": ኣዲኡ
      "[poss=[+expl, 3sf]]": ኣዲኣ
      "[poss=[+expl, 1p]]": ኣደና
      "[poss=[+expl, 2pm]]": ኣደኹም
      "[poss=[+expl, 2pf]]": ኣደኽን
      "[poss=[+expl, 3pm]]": ኣዲኦም
      "[poss=[+expl, 3pf]]": ኣዲአን
  - lexeme: ከባቢ
    forms:
      "[poss=[+expl, 1s]]": ከባቢየይ
      "[poss=[+expl, 2sm]]": ከባቢኻ
      "[poss=[+expl, 2sf]]": ከባቢኺ
      "[poss=[+expl, 3sm]]": ከባቢኡ
      "[poss=[+expl, 3sf]]": ከባቢኣ
      "[poss=[+expl, 1p]]": ከባቢና
      "[poss=[+expl, 2pm]]": ከባቢኹም
      "[poss=[+expl, 2pf]]": ከባቢኽን
      "[poss=[+expl, 3pm]]": ከባቢኦም
      "[poss=[+expl, 3pf]]": ከባቢአን
  - lexeme: ጸገም
    features: "[+plr]"
    forms:
      "[poss=[+expl, 1s]]": ጸገማተይ
      "[poss=[+expl, 2sm]]": ጸገማትካ
      "[poss=[+expl, 2sf]]": ጸገማትኪ
      "[poss=[+expl, 3sm]]": ጸገማቱ
      "[poss=[+expl, 3sf]]": ጸገማታ
      "[poss=[+expl, 1p]]": ጸገማትና
      "[poss=[+expl, 2pm]]": ጸገማትኩም
      "[poss=[+expl, 2pf]]": ጸገማትክን
      "[poss=[+expl, 3pm]]": ጸገማቶም
      "[poss=[+expl, 3pf]]": ጸገማተን
  - lexeme: መጽሓፍ
    features: "[+plr]"
    forms:
      "[poss=[+expl, 1s]]": መጻሕፍተይ
      "[poss=[+expl, 2sm]]": መጻሕፍትኻ
      "[poss=[+expl, 2sf]]": መጻሕፍትኺ
      "[poss=[+expl, 3sm]]": መጻሕፍቱ
      "[poss=[+expl, 3sf]]": መጻሕፍታ
      "[poss=[+expl, 1p]]": መጻሕፍትና
      "[poss=[+expl, 2pm]]": መጻሕፍትኹም
      "[poss=[+expl, 2pf]]": መጻሕፍትኽን
      "[poss=[+expl, 3pm]]": መጻሕፍቶም
      "[poss=[+expl, 3pf]]": መጻሕፍተን
  - lexeme: kwn
    features: "[v=inf]"
    forms:
      "[poss=[+expl, 1s]]": ምዃነይ
      "[poss=[+expl, 2sm]]": ምዃንካ
      "[poss=[+expl, 2sf]]": ምዃንኪ
      "[poss=[+expl, 3sm]]": ምዃኑ
      "[poss=[+expl, 3sf]]": ምዃና
      "[poss=[+expl, 1p]]": ምዃንና
      "[poss=[+expl, 2pm]]": ምዃንኩም
      "[poss=[+expl, 2pf]]": ምዃንክን
      "[poss=[+expl, 3pm]]": ምዃኖም
      "[poss=[+expl, 3pf]]": ምዃነን
  # Prefixes and clitics
  - lexeme: ህዝቢ
    forms:
      "[pp=bI]": ብህዝቢ
      "[pp=nI]": ንህዝቢ
      "[pp=ab]": ኣብህዝቢ
      "[cnj=n]": ህዝብን
      "[cnj=s]": ህዝብስ
      "[cnj=ke]": ህዝብኸ
      "[cnj=do]": ህዝብዶ
      "[enc=ti]": ህዝቢ’ቲ
  - lexeme: ከተማ
    forms:
      "[pp=bI]": ብኸተማ
      "[pp=nI]": ንኸተማ
      "[pp=ab]": ኣብከተማ
      "[cnj=n]": ከተማን
      "[cnj=s]": ከተማስ
      "[cnj=ke]": ከተማኸ
      "[cnj=do]": ከተማዶ
      "[enc=ti]": ከተማ’ቲ
  - lexeme: ኬንያ
    forms:
      "[pp=bI]": ብኬንያ
      "[pp=nI]": ንኬንያ
      "[pp=ab]": ኣብኬንያ
      "[cnj=n]": ኬንያን
      "[cnj=s]": ኬንያስ
      "[cnj=ke]": ኬንያኸ
      "[cnj=do]": ኬንያዶ
      "[enc=ti]": ኬንያ’ቲ
  # Derivation
  - lexeme: ሃገር
    forms:
      "[der=awi]": ሃገራዊ
      "[der=awi, +fem]": ሃገራዊት
      "[der=awi, +plr]": ሃገራውያን
      "[der=awi, +abs]": ሃገራውነት
  - lexeme: ኤርትራ
    forms:
      "[der=awi]": ኤርትራዊ
      "[der=awi, +fem]": ኤርትራዊት
      "[der=awi, +plr]": ኤርትራውያን
      "[der=awi, +abs]": ኤርትራውነት
  - lexeme: ህዝቢ
    forms:
      "[der=awi]": ህዝባዊ
      "[der=awi, +fem]": ህዝባዊት
      "[der=awi, +plr]": ህዝባውያን
      "[der=awi, +abs]": ህዝባውነት
  - lexeme: ኢኮኖሚ
    forms:
      "[der=awi]": ኢኮኖምያዊ
      "[der=awi, +fem]": ኢኮኖምያዊት
      "[der=awi, +plr]": ኢኮኖምያውያን
      "[der=awi, +abs]": ኢኮኖምያውነት
  - lexeme: ግዜ
    forms:
      "[der=awi]": ግዝያዊ
      "[der=awi, +fem]": ግዝያዊት
      "[der=awi, +plr]": ግዝያውያን
      "[der=awi, +abs]": ግዝያውነት
  - lexeme: ተፈጥሮ
    forms:
      "[der=awi]": ተፈጥሮኣዊ
      "[der=awi, +fem]": ተፈጥሮኣዊት
      "[der=awi, +plr]": ተፈጥሮኣውያን
      "[der=awi, +abs]": ተፈጥሮኣውነት
  - lexeme: ጋዜጣ
    forms:
      "[der=eNa]": ጋዜጠኛ
      "[der=eNa, +plr]": ጋዜጠኛታት
      "[der=eNa, +abs]": ጋዜጠኝነት
  - lexeme: ገበን
    forms:
      "[der=eNa]": ገበነኛ
      "[der=eNa, +plr]": ገበነኛታት
      "[der=eNa, +abs]": ገበነኝነት
  - lexeme: ስርዓት
    forms:
      "[der=awi, +plr, +fem]": ስርዓታውያት
      "[+cns]": ስርዓተ
      "[+cns, +plr]": ስርዓታተ
  - lexeme: ክፍሊ
    forms:
      "[der=awi, +plr, +fem]": ክፍላውያት
      "[+cns]": ክፍለ
      "[+cns, +plr]": ክፍልታተ
  - lexeme: ዓይነት
    forms:
      "[+rel, poss=[3sm]]": ዝዓይነቱ
      "[+rel, poss=[3pf]]": ዝዓይነተን
      "[+neg, pp=bI]": ብዘይዓይነት
  # Plurals
  - lexeme: ሰብ
    forms:
      "[+plr]": ሰባት
  - lexeme: ዞባ
    forms:
      "[+plr]": ዞባታት
  - lexeme: ሓይሊ
    forms:
      "[+plr]": ሓይልታት
  - lexeme: መዓልቲ
    forms:
      "[+plr]": [መዓልታት, መዓልትታት]
  - lexeme: ፖሊሲ
    forms:
      "[+plr]": ፖሊሲታት
  - lexeme: ገዛ
    forms:
      "[+plr]": ገዛውቲ
  - lexeme: ምእመን
    forms:
      "[+plr]": ምእመናን
  - lexeme: ጓሳ
    forms:
      "[+plr]": ጓሶት
  - lexeme: ቆልዓ
    forms:
      "[+plr]": [ቆልዑ, ቆልዑት]
  - lexeme: መሓዛ
    forms:
      "[+plr]": መሓዙት
  - lexeme: ፈረስ
    forms:
      "[+plr]": ኣፍራስ
  - lexeme: ገረብ
    forms:
      "[+plr]": ኣግራብ
  - lexeme: እግሪ
    forms:
      "[+plr]": ኣእጋር
  - lexeme: ከልቢ
    forms:
      "[+plr]": [ኣኽላብ, ኣኽላባት]
  - lexeme: ኣድጊ
    forms:
      "[+plr]": ኣእዱግ
  - lexeme: ንህቢ
    forms:
      "[+plr]": ኣናህብ
  - lexeme: ቀርኒ
    forms:
      "[+plr]": ኣቕርንቲ
  - lexeme: ስእሊ
    forms:
      "[+plr]": [ኣሳእል, ስእልታት]
  - lexeme: ኣምላኽ
    forms:
      "[+plr]": ኣማልኽቲ
  - lexeme: ጋኔን
    forms:
      "[+plr]": [ኣጋንንቲ, ኣጋንቲ]
  - lexeme: ሓምሊ
    forms:
      "[+plr]": ኣሕምልቲ
  - lexeme: ደርሆ
    forms:
      "[+plr]": ደራሁ
  - lexeme: ጅግና
    forms:
      "[+plr]": ጀጋኑ
  - lexeme: ሓኪም
    forms:
      "[+plr]": ሓካይም
  - lexeme: ደቒቕ
    features: "[cat=noun]"
    forms:
      "[+plr]": ደቓይቕ
  - lexeme: ሓጺን
    forms:
      "[+plr]": ሓጻውን
  - lexeme: ክዳን
    forms:
      "[+plr]": ክዳውንቲ
  - lexeme: መንበር
    forms:
      "[+plr]": መናብር
  - lexeme: መርከብ
    forms:
      "[+plr]": መራኽብ
  - lexeme: መንደቕ
    forms:
      "[+plr]": መናድቕ
  - lexeme: መንፈስ
    forms:
      "[+plr]": መናፍስቲ
  - lexeme: ጥርሙዝ
    forms:
      "[+plr]": ጠራሙዝ
  - lexeme: ሳንዱቕ
    forms:
      "[+plr]": ሰናዱቕ
  - lexeme: ዑፍ
    forms:
      "[+plr]": ኣዕዋፍ
  - lexeme: ሰበይቲ
    forms:
      "[+plr]": ኣንስቲ
  - lexeme: ጓል
    forms:
      "[+plr]": ኣዋልድ
  - lexeme: ሓው
    forms:
      "[+plr]": ኣሕዋት
