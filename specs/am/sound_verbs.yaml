# Sound roots of three, four and five radicals, in every tense, voice and aspect.
language: am
source: model-labelled
paradigms:
  # Type A: ሰበረ 'break'
  - lexeme: sbr
    features: "[tm=prf]"
    forms:
      "[sb=1s]": {generate: ሰበርኩ, accept: [ሰበርሁ]}
      "[sb=2sm]": {generate: ሰበርክ, accept: [ሰበርህ]}
      "[sb=2sf]": ሰበርሽ
      "[sb=3sm]": ሰበረ
      "[sb=3sf]": ሰበረች
      "[sb=1p]": ሰበርን
      "[sb=2p]": ሰበራችሁ
      "[sb=3p]": ሰበሩ
  - lexeme: sbr
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እሰብራለሁ
      "[sb=2sm]": ትሰብራለህ
      "[sb=2sf]": ትሰብሪያለሽ
      "[sb=3sm]": ይሰብራል
      "[sb=3sf]": ትሰብራለች
      "[sb=1p]": እንሰብራለን
      "[sb=2p]": ትሰብራላችሁ
      "[sb=3p]": ይሰብራሉ
  - lexeme: sbr
    features: "[tm=imf, ax=none]"
    forms:
      "[sb=1s]": እሰብር
      "[sb=2sm]": ትሰብር
      "[sb=2sf]": ትሰብሪ
      "[sb=3sm]": ይሰብር
      "[sb=3sf]": ትሰብር
      "[sb=1p]": እንሰብር
      "[sb=2p]": ትሰብሩ
      "[sb=3p]": ይሰብሩ
  - lexeme: sbr
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልስበር
      "[sb=2sm]": ስበር
      "[sb=2sf]": ስበሪ
      "[sb=3sm]": ይስበር
      "[sb=3sf]": ትስበር
      "[sb=1p]": እንስበር
      "[sb=2p]": ስበሩ
      "[sb=3p]": ይስበሩ
  - lexeme: sbr
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ሰብሬ
      "[sb=2sm]": ሰብረህ
      "[sb=2sf]": ሰብረሽ
      "[sb=3sm]": ሰብሮ
      "[sb=3sf]": ሰብራ
      "[sb=1p]": ሰብረን
      "[sb=2p]": ሰብራችሁ
      "[sb=3p]": ሰብረው
  - lexeme: sbr
    features: "[tm=ger, ax=al]"
    forms:
      "[sb=1s]": {generate: ሰብሬያለሁ, accept: [ሰብሬአለሁ]}
      "[sb=2sm]": {generate: ሰብረሃል, accept: [ሰብረሀል]}
      "[sb=2sf]": ሰብረሻል
      "[sb=3sm]": {generate: ሰብሯል, accept: [ሰብሮአል, ሰብሮዋል]}
      "[sb=3sf]": ሰብራለች
      "[sb=1p]": ሰብረናል
      "[sb=2p]": ሰብራችኋል
      "[sb=3p]": ሰብረዋል
  - lexeme: sbr
    features: "[tm=prf, vc=ps]"
    forms:
      "[sb=1s]": ተሰበርኩ
      "[sb=2sm]": ተሰበርክ
      "[sb=2sf]": ተሰበርሽ
      "[sb=3sm]": ተሰበረ
      "[sb=3sf]": ተሰበረች
      "[sb=1p]": ተሰበርን
      "[sb=2p]": ተሰበራችሁ
      "[sb=3p]": ተሰበሩ
  - lexeme: sbr
    features: "[tm=imf, vc=ps]"
    forms:
      "[sb=1s]": እሰበራለሁ
      "[sb=2sm]": ትሰበራለህ
      "[sb=2sf]": ትሰበሪያለሽ
      "[sb=3sm]": ይሰበራል
      "[sb=3sf]": ትሰበራለች
      "[sb=1p]": እንሰበራለን
      "[sb=2p]": ትሰበራላችሁ
      "[sb=3p]": ይሰበራሉ
  - lexeme: sbr
    features: "[tm=j_i, vc=ps]"
    forms:
      "[sb=1s]": ልሰበር
      "[sb=2sm]": ተሰበር
      "[sb=2sf]": ተሰበሪ
      "[sb=3sm]": ይሰበር
      "[sb=3sf]": ትሰበር
      "[sb=1p]": እንሰበር
      "[sb=2p]": ተሰበሩ
      "[sb=3p]": ይሰበሩ
  - lexeme: drs
    features: "[tm=imf, vc=tr]"
    forms:
      "[sb=1s]": አደርሳለሁ
      "[sb=2sm]": ታደርሳለህ
      "[sb=2sf]": ታደርሻለሽ
      "[sb=3sm]": ያደርሳል
      "[sb=3sf]": ታደርሳለች
      "[sb=1p]": እናደርሳለን
      "[sb=2p]": ታደርሳላችሁ
      "[sb=3p]": ያደርሳሉ
  - lexeme: drg
    features: "[tm=j_i, vc=tr]"
    forms:
      "[sb=1s]": ላድርግ
      "[sb=2sm]": አድርግ
      "[sb=2sf]": አድርጊ
      "[sb=3sm]": ያድርግ
      "[sb=3sf]": ታድርግ
      "[sb=1p]": እናድርግ
      "[sb=2p]": አድርጉ
      "[sb=3p]": ያድርጉ
  - lexeme: sbr
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ሰበረ
      "[tm=imf]": ይሰብራል
      "[tm=j_i]": ይስበር
      "[tm=ger]": ሰብሮ
      "[v=inf]": መስበር
      "[v=agt]": ሰባሪ
      "[v=ins]": መስበሪያ
  - lexeme: sbr
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተሰበረ
      "[tm=imf]": ይሰበራል
      "[tm=j_i]": ይሰበር
      "[tm=ger]": ተሰብሮ
      "[v=inf]": መሰበር
      "[v=agt]": ተሰባሪ
      "[v=ins]": መሰበሪያ
  - lexeme: sbr
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ሰባበረ
      "[tm=imf]": ይሰባብራል
      "[tm=j_i]": ይሰባብር
      "[tm=ger]": ሰባብሮ
      "[v=inf]": መሰባበር
      "[v=agt]": ሰባባሪ
      "[v=ins]": መሰባበሪያ
  - lexeme: sbr
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተሰባበረ
      "[tm=imf]": ይሰባበራል
      "[tm=j_i]": ይሰባበር
      "[tm=ger]": ተሰባብሮ
      "[v=inf]": መሰባበር
      "[v=agt]": ተሰባባሪ
  - lexeme: drs
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አደረሰ
      "[tm=imf]": ያደርሳል
      "[tm=j_i]": ያድርስ
      "[tm=ger]": አድርሶ
      "[v=inf]": ማድረስ
      "[v=agt]": አድራሽ
      "[v=ins]": ማድረሻ
  - lexeme: ngr
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስነገረ
      "[tm=imf]": ያስነግራል
      "[tm=j_i]": ያስነግር
      "[tm=ger]": አስነግሮ
      "[v=inf]": ማስነገር
      "[v=agt]": አስነጋሪ
      "[v=ins]": ማስነገሪያ
  - lexeme: ngr
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተናገረ
      "[tm=imf]": ይናገራል
      "[tm=j_i]": ይናገር
      "[tm=ger]": ተናግሮ
      "[v=inf]": መናገር
      "[v=agt]": ተናጋሪ
      "[v=ins]": መናገሪያ
  - lexeme: ngr
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አናገረ
      "[tm=imf]": ያናግራል
      "[tm=j_i]": ያናግር
      "[tm=ger]": አናግሮ
      "[v=inf]": ማናገር
      "[v=agt]": አናጋሪ
      "[v=ins]": ማናገሪያ
  - lexeme: ngr
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተነጋገረ
      "[tm=imf]": ይነጋገራል
      "[tm=j_i]": ይነጋገር
      "[tm=ger]": ተነጋግሮ
      "[v=inf]": መነጋገር
      "[v=agt]": ተነጋጋሪ
      "[v=ins]": መነጋገሪያ
  - lexeme: ngr
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አነጋገረ
      "[tm=imf]": ያነጋግራል
      "[tm=j_i]": ያነጋግር
      "[tm=ger]": አነጋግሮ
      "[v=inf]": ማነጋገር
      "[v=agt]": አነጋጋሪ
      "[v=ins]": ማነጋገሪያ
  - lexeme: ngr
    forms:
      "[v=man]": አነጋገር

  # Type B: ፈለገ 'want'
  - lexeme: fl_g
    features: "[tm=prf]"
    forms:
      "[sb=1s]": {generate: ፈለግሁ, accept: [ፈለግኩ, ፈለኩ]}
      "[sb=2sm]": {generate: ፈለግህ, accept: [ፈለግክ, ፈለክ]}
      "[sb=2sf]": ፈለግሽ
      "[sb=3sm]": ፈለገ
      "[sb=3sf]": ፈለገች
      "[sb=1p]": ፈለግን
      "[sb=2p]": ፈለጋችሁ
      "[sb=3p]": ፈለጉ
  - lexeme: fl_g
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እፈልጋለሁ
      "[sb=2sm]": ትፈልጋለህ
      "[sb=2sf]": ትፈልጊያለሽ
      "[sb=3sm]": ይፈልጋል
      "[sb=3sf]": ትፈልጋለች
      "[sb=1p]": እንፈልጋለን
      "[sb=2p]": ትፈልጋላችሁ
      "[sb=3p]": ይፈልጋሉ
  - lexeme: fl_g
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልፈልግ
      "[sb=2sm]": ፈልግ
      "[sb=2sf]": ፈልጊ
      "[sb=3sm]": ይፈልግ
      "[sb=3sf]": ትፈልግ
      "[sb=1p]": እንፈልግ
      "[sb=2p]": ፈልጉ
      "[sb=3p]": ይፈልጉ
  - lexeme: fl_g
    features: "[tm=ger]"
    forms:
      "[sb=1s]": ፈልጌ
      "[sb=2sm]": ፈልገህ
      "[sb=2sf]": ፈልገሽ
      "[sb=3sm]": ፈልጎ
      "[sb=3sf]": ፈልጋ
      "[sb=1p]": ፈልገን
      "[sb=2p]": ፈልጋችሁ
      "[sb=3p]": ፈልገው
  - lexeme: fl_g
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ፈለገ
      "[tm=imf]": ይፈልጋል
      "[tm=j_i]": ይፈልግ
      "[tm=ger]": ፈልጎ
      "[v=inf]": መፈለግ
      "[v=agt]": ፈላጊ
      "[v=ins]": መፈለጊያ
  - lexeme: fl_g
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተፈለገ
      "[tm=imf]": ይፈለጋል
      "[tm=j_i]": ይፈለግ
      "[tm=ger]": ተፈልጎ
      "[v=inf]": መፈለግ
      "[v=agt]": ተፈላጊ
  - lexeme: fl_g
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስፈለገ
      "[tm=imf]": ያስፈልጋል
      "[tm=j_i]": ያስፈልግ
      "[tm=ger]": አስፈልጎ
      "[v=inf]": ማስፈለግ
      "[v=agt]": አስፈላጊ
  - lexeme: fl_g
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተፈላለገ
      "[tm=imf]": ይፈላለጋል
      "[tm=j_i]": ይፈላለግ
      "[tm=ger]": ተፈላልጎ
      "[v=inf]": መፈላለግ
  - lexeme: fl_g
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አፈላለገ
      "[tm=imf]": ያፈላልጋል
      "[tm=j_i]": ያፈላልግ
      "[tm=ger]": አፈላልጎ
      "[v=inf]": ማፈላለግ
      "[v=agt]": አፈላላጊ
      "[v=ins]": ማፈላለጊያ
  - lexeme: xn_f
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አሸነፈ
      "[tm=imf]": ያሸንፋል
      "[tm=j_i]": ያሸንፍ
      "[tm=ger]": አሸንፎ
      "[v=inf]": ማሸነፍ
      "[v=agt]": አሸናፊ
      "[v=ins]": ማሸነፊያ

  # Type C: ባረከ 'bless', ማረከ 'capture'
  - lexeme: mark
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እማርካለሁ
      "[sb=2sm]": ትማርካለህ
      "[sb=2sf]": ትማርኪያለሽ
      "[sb=3sm]": ይማርካል
      "[sb=3sf]": ትማርካለች
      "[sb=1p]": እንማርካለን
      "[sb=2p]": ትማርካላችሁ
      "[sb=3p]": ይማርካሉ
  - lexeme: bark
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልባርክ
      "[sb=2sm]": ባርክ
      "[sb=2sf]": ባርኪ
      "[sb=3sm]": ይባርክ
      "[sb=3sf]": ትባርክ
      "[sb=1p]": እንባርክ
      "[sb=2p]": ባርኩ
      "[sb=3p]": ይባርኩ
  - lexeme: mark
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ማረከ
      "[tm=imf]": ይማርካል
      "[tm=j_i]": ይማርክ
      "[tm=ger]": ማርኮ
      "[v=inf]": መማረክ
      "[v=agt]": ማራኪ
      "[v=ins]": መማረኪያ
  - lexeme: mark
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተማረከ
      "[tm=imf]": ይማረካል
      "[tm=j_i]": ይማረክ
      "[tm=ger]": ተማርኮ
      "[v=inf]": መማረክ
      "[v=agt]": ተማራኪ
  - lexeme: mark
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስማረከ
      "[tm=imf]": ያስማርካል
      "[tm=j_i]": ያስማርክ
      "[tm=ger]": አስማርኮ
      "[v=inf]": ማስማረክ
  - lexeme: bakn
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አባከነ
      "[tm=imf]": ያባክናል
      "[tm=j_i]": ያባክን
      "[tm=ger]": አባክኖ
      "[v=inf]": ማባከን
      "[v=agt]": አባካኝ
      "[v=ins]": ማባከኛ

  # Four radicals: መሰከረ 'testify'
  - lexeme: mskr
    features: "[tm=prf]"
    forms:
      "[sb=1s]": መሰከርኩ
      "[sb=2sm]": መሰከርክ
      "[sb=2sf]": መሰከርሽ
      "[sb=3sm]": መሰከረ
      "[sb=3sf]": መሰከረች
      "[sb=1p]": መሰከርን
      "[sb=2p]": መሰከራችሁ
      "[sb=3p]": መሰከሩ
  - lexeme: mskr
    features: "[tm=imf]"
    forms:
      "[sb=1s]": እመሰክራለሁ
      "[sb=2sm]": ትመሰክራለህ
      "[sb=2sf]": ትመሰክሪያለሽ
      "[sb=3sm]": ይመሰክራል
      "[sb=3sf]": ትመሰክራለች
      "[sb=1p]": እንመሰክራለን
      "[sb=2p]": ትመሰክራላችሁ
      "[sb=3p]": ይመሰክራሉ
  - lexeme: mskr
    features: "[tm=j_i]"
    forms:
      "[sb=1s]": ልመስክር
      "[sb=2sm]": መስክር
      "[sb=2sf]": መስክሪ
      "[sb=3sm]": ይመስክር
      "[sb=3sf]": ትመስክር
      "[sb=1p]": እንመስክር
      "[sb=2p]": መስክሩ
      "[sb=3p]": ይመስክሩ
  - lexeme: mskr
    features: "[tm=ger]"
    forms:
      "[sb=1s]": መስክሬ
      "[sb=2sm]": መስክረህ
      "[sb=2sf]": መስክረሽ
      "[sb=3sm]": መስክሮ
      "[sb=3sf]": መስክራ
      "[sb=1p]": መስክረን
      "[sb=2p]": መስክራችሁ
      "[sb=3p]": መስክረው
  - lexeme: mskr
    features: "[vc=smp]"
    forms:
      "[tm=prf]": መሰከረ
      "[tm=imf]": ይመሰክራል
      "[tm=j_i]": ይመስክር
      "[tm=ger]": መስክሮ
      "[v=inf]": መመስከር
      "[v=agt]": መስካሪ
      "[v=ins]": መመስከሪያ
  - lexeme: mskr
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተመሰከረ
      "[tm=imf]": ይመሰከራል
      "[tm=j_i]": ይመስከር
      "[tm=ger]": ተመስክሮ
      "[v=inf]": መመስከር
  - lexeme: mskr
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስመሰከረ
      "[tm=imf]": ያስመሰክራል
      "[tm=j_i]": ያስመስክር
      "[tm=ger]": አስመስክሮ
      "[v=inf]": ማስመስከር
      "[v=agt]": አስመስካሪ
  - lexeme: mskr
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተመሳከረ
      "[tm=imf]": ይመሳከራል
      "[tm=j_i]": ይመሳከር
      "[tm=ger]": ተመሳክሮ
      "[v=inf]": መመሳከር
  - lexeme: mskr
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አመሳከረ
      "[tm=imf]": ያመሳክራል
      "[tm=j_i]": ያመሳክር
      "[tm=ger]": አመሳክሮ
      "[v=inf]": ማመሳከር
      "[v=agt]": አመሳካሪ
      "[v=ins]": ማመሳከሪያ
  - lexeme: glgl
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አገለገለ
      "[tm=imf]": ያገለግላል
      "[tm=j_i]": ያገልግል
      "[tm=ger]": አገልግሎ
      "[v=inf]": ማገልገል
      "[v=agt]": አገልጋይ
      "[v=ins]": ማገልገያ
  - lexeme: glbT
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ገለባበጠ
      "[tm=imf]": ይገለባብጣል
      "[tm=j_i]": ይገለባብጥ
      "[tm=ger]": ገለባብጦ
      "[v=inf]": መገለባበጥ
  - lexeme: glbT
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተገለባበጠ
      "[tm=imf]": ይገለባበጣል
      "[tm=j_i]": ይገለባበጥ
      "[tm=ger]": ተገለባብጦ
      "[v=inf]": መገለባበጥ
      "[v=agt]": ተገለባባጭ
  - lexeme: glbT
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": አገለባበጠ
      "[tm=imf]": ያገለባብጣል
      "[tm=j_i]": ያገለባብጥ
      "[tm=ger]": አገለባብጦ
      "[v=inf]": ማገለባበጥ

  # Four radicals with a: ቀላቀለ 'mix'
  - lexeme: qlaql
    features: "[vc=smp]"
    forms:
      "[tm=prf]": ቀላቀለ
      "[tm=imf]": ይቀላቅላል
      "[tm=j_i]": ይቀላቅል
      "[tm=ger]": ቀላቅሎ
      "[v=inf]": መቀላቀል
      "[v=agt]": ቀላቃይ
      "[v=ins]": መቀላቀያ
  - lexeme: qlaql
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተቀላቀለ
      "[tm=imf]": ይቀላቀላል
      "[tm=j_i]": ይቀላቀል
      "[tm=ger]": ተቀላቅሎ
      "[v=inf]": መቀላቀል
  - lexeme: wddr
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": አወዳደረ
      "[tm=imf]": ያወዳድራል
      "[tm=j_i]": ያወዳድር
      "[tm=ger]": አወዳድሮ
      "[v=inf]": ማወዳደር
      "[v=agt]": አወዳዳሪ
      "[v=ins]": ማወዳደሪያ

  # A fused first radical
  - lexeme: "n|qTqT"
    features: "[tm=imf, vc=ps]"
    forms:
      "[sb=1s]": እንቀጠቀጣለሁ
      "[sb=2sm]": ትንቀጠቀጣለህ
      "[sb=2sf]": ትንቀጠቀጫለሽ
      "[sb=3sm]": ይንቀጠቀጣል
      "[sb=3sf]": ትንቀጠቀጣለች
      "[sb=1p]": እንንቀጠቀጣለን
      "[sb=2p]": ትንቀጠቀጣላችሁ
      "[sb=3p]": ይንቀጠቀጣሉ
  - lexeme: "n|qTqT"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተንቀጠቀጠ
      "[tm=imf]": ይንቀጠቀጣል
      "[tm=j_i]": ይንቀጥቀጥ
      "[tm=ger]": ተንቀጥቅጦ
      "[v=inf]": መንቀጥቀጥ
      "[v=agt]": ተንቀጥቃጭ
  - lexeme: "n|qTqT"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አንቀጠቀጠ
      "[tm=imf]": ያንቀጠቅጣል
      "[tm=j_i]": ያንቀጥቅጥ
      "[tm=ger]": አንቀጥቅጦ
      "[v=inf]": ማንቀጥቀጥ
      "[v=agt]": አንቀጥቃጭ
  - lexeme: "n|qsaqs"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተንቀሳቀሰ
      "[tm=imf]": ይንቀሳቀሳል
      "[tm=j_i]": ይንቀሳቀስ
      "[tm=ger]": ተንቀሳቅሶ
      "[v=inf]": መንቀሳቀስ
      "[v=agt]": ተንቀሳቃሽ
      "[v=ins]": መንቀሳቀሻ
  - lexeme: "n|qsaqs"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አንቀሳቀሰ
      "[tm=imf]": ያንቀሳቅሳል
      "[tm=j_i]": ያንቀሳቅስ
      "[tm=ger]": አንቀሳቅሶ
      "[v=inf]": ማንቀሳቀስ
      "[v=agt]": አንቀሳቃሽ
      "[v=ins]": ማንቀሳቀሻ
  - lexeme: "n|saff"
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተንሳፈፈ
      "[tm=imf]": ይንሳፈፋል
      "[tm=j_i]": ይንሳፈፍ
      "[tm=ger]": {generate: ተንሳፎ, accept: [ተንሳፍፎ]}
      "[v=inf]": መንሳፈፍ
      "[v=agt]": ተንሳፋፊ
      "[v=ins]": መንሳፈፊያ
  - lexeme: "s|tnagd"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አስተናገደ
      "[tm=imf]": ያስተናግዳል
      "[tm=j_i]": ያስተናግድ
      "[tm=ger]": አስተናግዶ
      "[v=inf]": ማስተናገድ
      "[v=agt]": አስተናጋጅ
      "[v=ins]": ማስተናገጃ
  - lexeme: "n|qTqT"
    forms:
      "[vc=smp]": []
      "[vc=cs]": []

  # The rarer stems
  - lexeme: sdb
    features: "[vc=cs, as=rc]"
    forms:
      "[tm=prf]": አሳደበ
      "[tm=imf]": ያሳድባል
      "[tm=j_i]": ያሳድብ
      "[tm=ger]": አሳድቦ
      "[v=inf]": ማሳደብ
      "[v=agt]": አሳዳቢ
  - lexeme: "fr'"
    features: "[vc=cs, as=it]"
    forms:
      "[tm=prf]": አስፈራራ
      "[tm=imf]": ያስፈራራል
      "[tm=j_i]": ያስፈራራ
      "[tm=ger]": አስፈራርቶ
      "[v=inf]": ማስፈራራት
      "[v=agt]": አስፈራሪ
      "[v=ins]": ማስፈራሪያ
  - lexeme: bark
    forms:
      "[vc=cs, v=agt]": አስባራኪ
  - lexeme: sbsb
    features: "[v=agt]"
    forms:
      "[vc=ps]": ተሰብሳቢ
      "[vc=ps, as=rc]": ተሰባሳቢ
  - lexeme: glbT
    features: "[v=agt]"
    forms:
      "[as=it]": ገለባባጭ
      "[vc=tr, as=it]": አገለባባጭ
  - lexeme: glbT
    forms:
      "[v=man]": [አገላበጥ, አገለባበጥ]
  - lexeme: qlaql
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አቀላቀለ
      "[tm=imf]": ያቀላቅላል
      "[tm=j_i]": ያቀላቅል
      "[tm=ger]": አቀላቅሎ
      "[v=inf]": ማቀላቀል
      "[v=agt]": አቀላቃይ
  - lexeme: glagl
    features: "[vc=cs]"
    forms:
      "[tm=prf]": አስገላገለ
      "[tm=imf]": ያስገላግላል
      "[tm=j_i]": ያስገላግል
      "[tm=ger]": አስገላግሎ
      "[v=inf]": ማስገላገል
      "[v=agt]": አስገላጋይ
  - lexeme: glagl
    forms:
      "[vc=ps, v=agt]": ተገላጋይ
  - lexeme: wxngr
    features: "[vc=ps]"
    forms:
      "[tm=prf]": ተወሸነገረ
      "[tm=imf]": ይወሸነገራል
      "[tm=j_i]": ይወሸንገር
      "[tm=ger]": ተወሸንግሮ
      "[v=inf]": መወሸንገር
      "[v=agt]": ተወሸንጋሪ
  - lexeme: wxngr
    forms:
      "[v=agt]": ወሸንጋሪ
  - lexeme: "b|rar'"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አብራራ
      "[tm=imf]": ያብራራል
      "[tm=j_i]": ያብራራ
      "[tm=ger]": አብራርቶ
      "[v=inf]": ማብራራት
      "[v=agt]": አብራሪ
      "[v=ins]": ማብራሪያ
  - lexeme: "w|lgdgd"
    features: "[vc=tr]"
    forms:
      "[tm=prf]": አውለገደገደ
      "[tm=imf]": ያውለገደግዳል
      "[tm=j_i]": ያውለገድግድ
      "[tm=ger]": አውለገድግዶ
      "[v=inf]": ማውለገድገድ
      "[v=agt]": አውለገድጋጅ
  - lexeme: "w|lgdgd"
    forms:
      "[vc=ps, v=agt]": ተውለገድጋጅ
reject: [ይሰበርክ, ሰበራለሁ, ይፍለግ, መፍለግ, ይምስከር, ደረገ, ይደርጋል, ንቀጠቀጠ]
