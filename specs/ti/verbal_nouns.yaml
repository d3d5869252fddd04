# The nouns of a verb root.
language: ti
source: model-labelled
paradigms:
  - lexeme: sbr
    forms:
      "[v=agt]": ሰባሪ
      "[v=agt, +fem]": ሰባሪት
      "[v=agt, +plr]": ሰበርቲ
      "[v=agt, +abs]": ሰባርነት
      "[v=ins]": መስበሪ
      "[v=ins, +plr]": መስበሪታት
  - lexeme: ftH
    forms:
      "[v=agt]": ፈታሒ
      "[v=agt, +fem]": ፈታሒት
      "[v=agt, +plr]": ፈታሕቲ
      "[v=agt, +abs]": ፈታሕነት
      "[v=ins]": መፍትሒ
      "[v=ins, +plr]": መፍትሒታት
  - lexeme: jm_r
    forms:
      "[v=agt]": ጀማሪ
      "[v=agt, +fem]": ጀማሪት
      "[v=agt, +plr]": ጀመርቲ
      "[v=agt, +abs]": ጀማርነት
      "[v=ins]": መጀመሪ
      "[v=ins, +plr]": መጀመሪታት
  - lexeme: stf
    features: "[vc=ps, as=rc]"
    forms:
      "[v=agt]": ተሳታፊ
      "[v=agt, +fem]": ተሳታፊት
      "[v=agt, +plr]": ተሳተፍቲ
      "[v=agt, +abs]": ተሳታፍነት
      "[v=ins]": መሳተፊ
      "[v=ins, +plr]": መሳተፊታት
  - lexeme: klkl
    features: "[vc=ps, as=rc]"
    forms:
      "[v=agt]": ተኸላኻሊ
      "[v=agt, +fem]": ተኸላኻሊት
      "[v=agt, +plr]": ተኸላኸልቲ
      "[v=agt, +abs]": ተኸላኻልነት
      "[v=ins]": መከላኸሊ
      "[v=ins, +plr]": መከላኸሊታት
  - lexeme: Hbr
    features: "[vc=tr, as=it]"
    forms:
      "[v=agt]": ኣተሓባባሪ
      "[v=agt, +fem]": ኣተሓባባሪት
      "[v=agt, +plr]": ኣተሓባበርቲ
      "[v=agt, +abs]": ኣተሓባባርነት
      "[v=ins]": መተሓባበሪ
      "[v=ins, +plr]": መተሓባበሪታት
  - lexeme: dly
    forms:
      "[v=agt]": ደላዪ
      "[v=agt, +fem]": ደላዪት
      "[v=agt, +plr]": ደለይቲ
      "[v=agt, +abs]": ደላይነት
      "[v=ins]": መድለዪ
      "[v=ins, +plr]": መድለዪታት
  - lexeme: sbr
    forms:
      "[v=man]": ኣሰባብራ
      "[v=prt]": ስቡር
      "[v=prt, +fem]": ስብርቲ
      "[v=prt, +plr]": ስቡራት
      "[v=inf, +neg]": ዘይምስባር
      "[v=inf, pp=nI]": ንምስባር
  - lexeme: Hsb
    forms:
      "[v=man]": ኣተሓሳስባ
      "[v=prt]": ሕሱብ
      "[v=prt, +fem]": ሕስብቲ
      "[v=prt, +plr]": ሕሱባት
      "[v=inf, +neg]": ዘይምሕሳብ
      "[v=inf, pp=nI]": ንምሕሳብ
  - lexeme: Tqm
    forms:
      "[v=man]": ኣጠቓቕማ
      "[v=prt]": ጥቑም
      "[v=prt, +fem]": ጥቕምቲ
      "[v=prt, +plr]": ጥቑማት
      "[v=inf, +neg]": ዘይምጥቃም
      "[v=inf, pp=nI]": ንምጥቃም
  - lexeme: ws_n
    forms:
      "[v=man]": ኣወሳስና
      "[v=prt]": ውሱን
      "[v=prt, +fem]": ውስንቲ
      "[v=prt, +plr]": ውሱናት
      "[v=inf, +neg]": ዘይምውሳን
      "[v=inf, pp=nI]": ንምውሳን
  - lexeme: mzgb
    forms:
      "[v=man]": [ኣመዛግባ, ኣመዘጋግባ]
      "[v=prt]": ምዝጉብ
      "[v=prt, +fem]": ምዝግብቲ
      "[v=prt, +plr]": ምዝጉባት
      "[v=inf, +neg]": ዘይምምዝጋብ
      "[v=inf, pp=nI]": ንምምዝጋብ
