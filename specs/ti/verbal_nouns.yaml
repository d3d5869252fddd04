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
    features: "[vc=ps, as=smp]"
    forms:
      "[v=agt]": ተሰባሪ
      "[v=ins]": መሰበሪ
  - lexeme: sbr
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣስባሪ
      "[v=ins]": መስበሪ
  - lexeme: rkb
    features: "[vc=tr, as=rc]"
    forms:
      "[v=agt]": ኣራኻቢ
      "[v=ins]": መራኸቢ
  - lexeme: sbr
    features: "[vc=smp, as=it]"
    forms:
      "[v=agt]": ሰባባሪ
      "[v=ins]": መሰባበሪ
  - lexeme: Hbr
    features: "[vc=ps, as=it]"
    forms:
      "[v=agt]": ተሓባባሪ
      "[v=ins]": መተሓባበሪ
  - lexeme: qb_l
    features: "[vc=ps, as=smp]"
    forms:
      "[v=agt]": ተቐባሊ
      "[v=ins]": መቀበሊ
  - lexeme: qb_l
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣቐባሊ
      "[v=ins]": መቐበሊ
  - lexeme: bark
    features: "[vc=smp, as=smp]"
    forms:
      "[v=agt]": ባራኺ
      "[v=ins]": መባረኺ
  - lexeme: bark
    features: "[vc=ps, as=smp]"
    forms:
      "[v=agt]": ተባራኺ
      "[v=ins]": መባረኺ
  - lexeme: bark
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣባራኺ
      "[v=ins]": መባረኺ
  - lexeme: mzgb
    features: "[vc=smp, as=smp]"
    forms:
      "[v=agt]": መዝጋቢ
      "[v=ins]": መመዝገቢ
  - lexeme: mzgb
    features: "[vc=ps, as=smp]"
    forms:
      "[v=agt]": ተመዝጋቢ
      "[v=ins]": መመዝገቢ
  - lexeme: glgl
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣገልጋሊ
      "[v=ins]": መገልገሊ
  - lexeme: mskr
    features: "[vc=tr, as=rc]"
    forms:
      "[v=agt]": ኣመሳኻሪ
      "[v=ins]": መመሳኸሪ
  - lexeme: glbT
    features: "[vc=smp, as=it]"
    forms:
      "[v=agt]": ገለባባጢ
      "[v=ins]": መገለባበጢ
  - lexeme: glbT
    features: "[vc=ps, as=it]"
    forms:
      "[v=agt]": ተገለባባጢ
      "[v=ins]": መገለባበጢ
  - lexeme: glbT
    features: "[vc=tr, as=it]"
    forms:
      "[v=agt]": ኣገለባባጢ
      "[v=ins]": መገለባበጢ
  - lexeme: gWsaqWl
    features: "[vc=smp, as=smp]"
    forms:
      "[v=agt]": ጎሳቛሊ
      "[v=ins]": መጎሳቖሊ
  - lexeme: mHadr
    features: "[vc=ps, as=smp]"
    forms:
      "[v=agt]": ተመሓዳሪ
      "[v=ins]": መመሓደሪ
  - lexeme: mHadr
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣመሓዳሪ
      "[v=ins]": መመሓደሪ
  - lexeme: "n|qTqT"
    features: "[vc=ps]"
    forms:
      "[v=agt]": ተንቀጥቃጢ
      "[v=ins]": መንቀጥቀጢ
  - lexeme: "n|qTqT"
    features: "[vc=tr]"
    forms:
      "[v=agt]": ኣንቀጥቃጢ
      "[v=ins]": መንቀጥቀጢ
  - lexeme: "n|qsaqs"
    features: "[vc=ps]"
    forms:
      "[v=agt]": ተንቀሳቓሲ
      "[v=ins]": መንቀሳቐሲ
  - lexeme: "n|qsaqs"
    features: "[vc=tr]"
    forms:
      "[v=agt]": ኣንቀሳቓሲ
      "[v=ins]": መንቀሳቐሲ
  - lexeme: "n|saff"
    features: "[vc=ps]"
    forms:
      "[v=agt]": ተንሳፋፊ
      "[v=ins]": መንሳፈፊ
  - lexeme: "n|saff"
    features: "[vc=tr]"
    forms:
      "[v=agt]": ኣንሳፋፊ
      "[v=ins]": መንሳፈፊ
  - lexeme: "s|gd_d"
    features: "[vc=ps]"
    forms:
      "[v=agt]": ተስገዳዲ
      "[v=ins]": መስገደዲ
  - lexeme: "s|gd_d"
    features: "[vc=tr]"
    forms:
      "[v=agt]": ኣስገዳዲ
      "[v=ins]": መስገደዲ
  - lexeme: zwr
    features: "[vc=smp, as=smp]"
    forms:
      "[v=agt]": ዘዋሪ
      "[v=ins]": መዞሪ
  - lexeme: qwm
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣቕዋሚ
      "[v=ins]": መቖሚ
  - lexeme: xyT
    features: "[vc=smp, as=smp]"
    forms:
      "[v=agt]": ሸያጢ
      "[v=ins]": መሸጢ
  - lexeme: kyd
    features: "[vc=tr, as=smp]"
    forms:
      "[v=agt]": ኣኽያዲ
      "[v=ins]": መኸዲ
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
