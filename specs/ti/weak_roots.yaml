# Roots with w, y or a labialised radical.
language: ti
source: model-labelled
paradigms:
  # w second
  - lexeme: kwn
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ኮነ
      "[tm=prf, sb=1s]": ኮንኩ
      "[tm=imf]": ይኸውን
      "[tm=imf, sb=3pm]": ይኾኑ
      "[tm=j_i]": ይኹን
      "[tm=ger]": ኮይኑ
      "[v=inf]": ምዃን
  - lexeme: qwm
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ቆመ
      "[tm=prf, sb=1s]": ቆምኩ
      "[tm=imf]": ይቐውም
      "[tm=imf, sb=3pm]": ይቖሙ
      "[tm=j_i]": ይቑም
      "[tm=ger]": ቆይሙ
      "[v=inf]": ምቛም
  - lexeme: qwm
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣቖመ
      "[tm=prf, sb=1s]": ኣቖምኩ
      "[tm=imf]": የቕውም
      "[tm=imf, sb=3pm]": የቕውሙ
      "[tm=j_i]": የቑም
      "[tm=ger]": ኣቑሙ
      "[v=inf]": ምቛም
  - lexeme: qwm
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተቓወመ
      "[tm=prf, sb=1s]": ተቓወምኩ
      "[tm=imf]": ይቃወም
      "[tm=imf, sb=3pm]": ይቃወሙ
      "[tm=j_i]": ይቃወም
      "[tm=ger]": ተቓዊሙ
      "[v=inf]": ምቅዋም
  - lexeme: qwm
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተቐዋወመ
      "[tm=prf, sb=1s]": ተቐዋወምኩ
      "[tm=imf]": ይቀዋወም
      "[tm=imf, sb=3pm]": ይቀዋወሙ
      "[tm=j_i]": ይቀዋወም
      "[tm=ger]": ተቐዋዊሙ
      "[v=inf]": ምቅውዋም
  - lexeme: mwt
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሞተ
      "[tm=prf, sb=1s]": ሞትኩ
      "[tm=imf]": ይመውት
      "[tm=imf, sb=3pm]": ይሞቱ
      "[tm=j_i]": ይሙት
      "[tm=ger]": ሞይቱ
      "[v=inf]": ምምዋት
  - lexeme: zwr
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ዞረ
      "[tm=prf, sb=1s]": ዞርኩ
      "[tm=imf]": ይዘውር
      "[tm=imf, sb=3pm]": ይዞሩ
      "[tm=j_i]": ይዙር
      "[tm=ger]": ዞይሩ
      "[v=inf]": ምዝዋር
  - lexeme: Swr
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": [ተጸውረ, ተጾረ]
      "[tm=prf, sb=1s]": [ተጸወርኩ, ተጾርኩ]
      "[tm=imf]": ይጽወር
      "[tm=imf, sb=3pm]": ይጽወሩ
      "[tm=j_i]": ይጸወር
      "[tm=ger]": ተጸዊሩ
      "[v=inf]": ምጽዋር
  # y second
  - lexeme: kyd
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ከደ
      "[tm=prf, sb=1s]": ከድኩ
      "[tm=imf]": ይኸይድ
      "[tm=imf, sb=3pm]": ይኸዱ
      "[tm=j_i]": ይኺድ
      "[tm=ger]": ከይዱ
      "[v=inf]": ምኻድ
  - lexeme: kyd
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣኸደ
      "[tm=prf, sb=1s]": ኣኸድኩ
      "[tm=imf]": የኽይድ
      "[tm=imf, sb=3pm]": የኽይዱ
      "[tm=j_i]": የኺድ
      "[tm=ger]": ኣኺዱ
      "[v=inf]": ምኻድ
  - lexeme: kyd
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተኻየደ
      "[tm=prf, sb=1s]": ተኻየድኩ
      "[tm=imf]": ይካየድ
      "[tm=imf, sb=3pm]": ይካየዱ
      "[tm=j_i]": ይካየድ
      "[tm=ger]": ተኻይዱ
      "[v=inf]": ምክያድ
  - lexeme: kyd
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣካየደ
      "[tm=prf, sb=1s]": ኣካየድኩ
      "[tm=imf]": የካይድ
      "[tm=imf, sb=3pm]": የካይዱ
      "[tm=j_i]": የካይድ
      "[tm=ger]": ኣካይዱ
      "[v=inf]": ምክያድ
  - lexeme: xyT
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሸጠ
      "[tm=prf, sb=1s]": ሸጥኩ
      "[tm=imf]": ይሸይጥ
      "[tm=imf, sb=3pm]": ይሸጡ
      "[tm=j_i]": ይሺጥ
      "[tm=ger]": ሸይጡ
      "[v=inf]": ምሻጥ
  - lexeme: xyT
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": [ተሸይጠ, ተሸጠ]
      "[tm=prf, sb=1s]": [ተሸየጥኩ, ተሸጥኩ]
      "[tm=imf]": ይሽየጥ
      "[tm=imf, sb=3pm]": ይሽየጡ
      "[tm=j_i]": ይሸየጥ
      "[tm=ger]": ተሸይጡ
      "[v=inf]": ምሽያጥ
  - lexeme: xyT
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ሸያየጠ
      "[tm=prf, sb=1s]": ሸያየጥኩ
      "[tm=imf]": ይሸያይጥ
      "[tm=imf, sb=3pm]": ይሸያይጡ
      "[tm=j_i]": ይሸያይጥ
      "[tm=ger]": ሸያይጡ
      "[v=inf]": ምሽይያጥ
  # y last
  - lexeme: sty
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰተየ
      "[tm=prf, sb=1s]": ሰተኹ
      "[tm=imf]": ይሰቲ
      "[tm=imf, sb=3pm]": ይሰትዩ
      "[tm=j_i]": ይስተ
      "[tm=ger]": ሰትዩ
      "[v=inf]": ምስታይ
  - lexeme: sty
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሰትየ
      "[tm=prf, sb=1s]": ተሰተኹ
      "[tm=imf]": ይስተ
      "[tm=imf, sb=3pm]": ይስተዩ
      "[tm=j_i]": ይሰተ
      "[tm=ger]": ተሰትዩ
      "[v=inf]": ምስታይ
  - lexeme: sty
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስተየ
      "[tm=prf, sb=1s]": ኣስተኹ
      "[tm=imf]": የስቲ
      "[tm=imf, sb=3pm]": የስትዩ
      "[tm=j_i]": የስቲ
      "[tm=ger]": ኣስትዩ
      "[v=inf]": ምስታይ
  - lexeme: bky
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": በኸየ
      "[tm=prf, sb=1s]": በኸኹ
      "[tm=imf]": ይበኪ
      "[tm=imf, sb=3pm]": ይበኽዩ
      "[tm=j_i]": ይብከ
      "[tm=ger]": በኽዩ
      "[v=inf]": ምብካይ
  - lexeme: fly
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ፈላለየ
      "[tm=prf, sb=1s]": ፈላለኹ
      "[tm=imf]": ይፈላሊ
      "[tm=imf, sb=3pm]": ይፈላልዩ
      "[tm=j_i]": ይፈላሊ
      "[tm=ger]": ፈላልዩ
      "[v=inf]": ምፍልላይ
  - lexeme: fly
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተፈላለየ
      "[tm=prf, sb=1s]": ተፈላለኹ
      "[tm=imf]": ይፈላለ
      "[tm=imf, sb=3pm]": ይፈላለዩ
      "[tm=j_i]": ይፈላለ
      "[tm=ger]": ተፈላልዩ
      "[v=inf]": ምፍልላይ
  - lexeme: fly
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣፈላለየ
      "[tm=prf, sb=1s]": ኣፈላለኹ
      "[tm=imf]": የፈላሊ
      "[tm=imf, sb=3pm]": የፈላልዩ
      "[tm=j_i]": የፈላሊ
      "[tm=ger]": ኣፈላልዩ
      "[v=inf]": ምፍልላይ
  - lexeme: kry
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተኻረየ
      "[tm=prf, sb=1s]": ተኻረኹ
      "[tm=imf]": ይካረ
      "[tm=imf, sb=3pm]": ይካረዩ
      "[tm=j_i]": ይካረ
      "[tm=ger]": ተኻርዩ
      "[v=inf]": ምክራይ
  - lexeme: kry
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣካረየ
      "[tm=prf, sb=1s]": ኣካረኹ
      "[tm=imf]": የካሪ
      "[tm=imf, sb=3pm]": የካርዩ
      "[tm=j_i]": የካሪ
      "[tm=ger]": ኣካርዩ
      "[v=inf]": ምክራይ
  - lexeme: Sb_y
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተጸበየ
      "[tm=prf, sb=1s]": ተጸበኹ
      "[tm=imf]": ይጽበ
      "[tm=imf, sb=3pm]": ይጽበዩ
      "[tm=j_i]": ይጸበ
      "[tm=ger]": ተጸብዩ
      "[v=inf]": ምጽባይ
  - lexeme: Sl_y
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ጸለየ
      "[tm=prf, sb=1s]": ጸለኹ
      "[tm=imf]": ይጽሊ
      "[tm=imf, sb=3pm]": ይጽልዩ
      "[tm=j_i]": ይጸሊ
      "[tm=ger]": ጸልዩ
      "[v=inf]": ምጽላይ
  - lexeme: laSy
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ላጸየ
      "[tm=prf, sb=1s]": ላጸኹ
      "[tm=imf]": ይላጺ
      "[tm=imf, sb=3pm]": ይላጽዩ
      "[tm=j_i]": ይላጺ
      "[tm=ger]": ላጽዩ
      "[v=inf]": ምልጻይ
  - lexeme: drby
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ደርበየ
      "[tm=prf, sb=1s]": ደርበኹ
      "[tm=imf]": ይድርቢ
      "[tm=imf, sb=3pm]": ይድርብዩ
      "[tm=j_i]": ይደርቢ
      "[tm=ger]": ደርብዩ
      "[v=inf]": ምድርባይ
  - lexeme: "r'y"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ረኣየ
      "[tm=prf, sb=1s]": ረአኹ
      "[tm=imf]": ይርኢ
      "[tm=imf, sb=3pm]": ይርእዩ
      "[tm=j_i]": ይርአ
      "[tm=ger]": ርእዩ
      "[v=inf]": ምርኣይ
  - lexeme: "r'y"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተራእየ
      "[tm=prf, sb=1s]": ተረአኹ
      "[tm=imf]": ይረአ
      "[tm=imf, sb=3pm]": ይረኣዩ
      "[tm=j_i]": ይረአ
      "[tm=ger]": ተራእዩ
      "[v=inf]": ምርኣይ
  - lexeme: "r'y"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣርኣየ
      "[tm=prf, sb=1s]": ኣርአኹ
      "[tm=imf]": የርኢ
      "[tm=imf, sb=3pm]": የርእዩ
      "[tm=j_i]": የርኢ
      "[tm=ger]": ኣርእዩ
      "[v=inf]": ምርኣይ
  - lexeme: Hwy
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓወየ
      "[tm=prf, sb=1s]": ሓወኹ
      "[tm=imf]": ይሓዊ
      "[tm=imf, sb=3pm]": ይሓውዩ
      "[tm=j_i]": ይሕወ
      "[tm=ger]": ሓውዩ
      "[v=inf]": ምሕዋይ
  # w last
  - lexeme: ftw
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ፈተወ
      "[tm=prf, sb=1s]": ፈቶኹ
      "[tm=imf]": ይፈቱ
      "[tm=imf, sb=3pm]": ይፈትዉ
      "[tm=j_i]": ይፍቶ
      "[tm=ger]": ፈትዩ
      "[v=inf]": ምፍታው
  - lexeme: ftw
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተፈትወ
      "[tm=prf, sb=1s]": ተፈቶኹ
      "[tm=imf]": ይፍቶ
      "[tm=imf, sb=3pm]": ይፍተዉ
      "[tm=j_i]": ይፈቶ
      "[tm=ger]": ተፈትዩ
      "[v=inf]": ምፍታው
  - lexeme: "'tw"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ኣተወ
      "[tm=prf, sb=1s]": ኣቶኹ
      "[tm=imf]": ይኣቱ
      "[tm=imf, sb=3pm]": ይኣትዉ
      "[tm=j_i]": ይእቶ
      "[tm=ger]": ኣትዩ
      "[v=inf]": ምእታው
  - lexeme: "'tw"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣእተወ
      "[tm=prf, sb=1s]": ኣእቶኹ
      "[tm=imf]": የእቱ
      "[tm=imf, sb=3pm]": የእትዉ
      "[tm=j_i]": የእቱ
      "[tm=ger]": ኣእትዩ
      "[v=inf]": ምእታው
  - lexeme: "'tw"
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣተኣታተወ
      "[tm=prf, sb=1s]": ኣተኣታቶኹ
      "[tm=imf]": የተኣታቱ
      "[tm=imf, sb=3pm]": የተኣታትዉ
      "[tm=j_i]": የተኣታቱ
      "[tm=ger]": ኣተኣታትዩ
      "[v=inf]": ምትእትታው
  - lexeme: dlw
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተዳለወ
      "[tm=prf, sb=1s]": ተዳሎኹ
      "[tm=imf]": ይዳሎ
      "[tm=imf, sb=3pm]": ይዳለዉ
      "[tm=j_i]": ይዳሎ
      "[tm=ger]": ተዳልዩ
      "[v=inf]": ምድላው
  - lexeme: dlw
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣዳለወ
      "[tm=prf, sb=1s]": ኣዳሎኹ
      "[tm=imf]": የዳሉ
      "[tm=imf, sb=3pm]": የዳልዉ
      "[tm=j_i]": የዳሉ
      "[tm=ger]": ኣዳልዩ
      "[v=inf]": ምድላው
  - lexeme: Hl_w
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓለወ
      "[tm=prf, sb=1s]": ሓሎኹ
      "[tm=imf]": ይሕሉ
      "[tm=imf, sb=3pm]": ይሕልዉ
      "[tm=j_i]": ይሓሉ
      "[tm=ger]": ሓልዩ
      "[v=inf]": ምሕላው
  # Labialised radicals
  - lexeme: qWrS
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ቆረጸ
      "[tm=prf, sb=1s]": ቆረጽኩ
      "[tm=imf]": ይቖርጽ
      "[tm=imf, sb=3pm]": ይቖርጹ
      "[tm=j_i]": ይቑረጽ
      "[tm=ger]": ቆሪጹ
      "[v=inf]": ምቑራጽ
  - lexeme: qWrS
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተቖርጸ
      "[tm=prf, sb=1s]": ተቖረጽኩ
      "[tm=imf]": ይቑረጽ
      "[tm=imf, sb=3pm]": ይቑረጹ
      "[tm=j_i]": ይቆረጽ
      "[tm=ger]": ተቖሪጹ
      "[v=inf]": ምቑራጽ
  - lexeme: qWrS
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተቛረጸ
      "[tm=prf, sb=1s]": ተቛረጽኩ
      "[tm=imf]": ይቋረጽ
      "[tm=imf, sb=3pm]": ይቋረጹ
      "[tm=j_i]": ይቋረጽ
      "[tm=ger]": ተቛሪጹ
      "[v=inf]": ምቁራጽ
  - lexeme: qWrS
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣቋረጸ
      "[tm=prf, sb=1s]": ኣቋረጽኩ
      "[tm=imf]": የቋርጽ
      "[tm=imf, sb=3pm]": የቋርጹ
      "[tm=j_i]": የቋርጽ
      "[tm=ger]": ኣቋሪጹ
      "[v=inf]": ምቁራጽ
  - lexeme: qWrS
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ቆራረጸ
      "[tm=prf, sb=1s]": ቆራረጽኩ
      "[tm=imf]": ይቖራርጽ
      "[tm=imf, sb=3pm]": ይቖራርጹ
      "[tm=j_i]": ይቖራርጽ
      "[tm=ger]": ቆራሪጹ
      "[v=inf]": ምቑርራጽ
  - lexeme: HqWf
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓቖፈ
      "[tm=prf, sb=1s]": ሓቖፍኩ
      "[tm=imf]": ይሓቁፍ
      "[tm=imf, sb=3pm]": ይሓቑፉ
      "[tm=j_i]": ይሕቆፍ
      "[tm=ger]": ሓቚፉ
      "[v=inf]": ምሕቋፍ
  - lexeme: tkW_s
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ተኮሰ
      "[tm=prf, sb=1s]": ተኮስኩ
      "[tm=imf]": ይትኩስ
      "[tm=imf, sb=3pm]": ይትኩሱ
      "[tm=j_i]": ይተኩስ
      "[tm=ger]": ተኲሱ
      "[v=inf]": ምትኳስ
  - lexeme: trgWm
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ተርጎመ
      "[tm=prf, sb=1s]": ተርጎምኩ
      "[tm=imf]": ይትርጉም
      "[tm=imf, sb=3pm]": ይትርጉሙ
      "[tm=j_i]": ይተርጉም
      "[tm=ger]": ተርጒሙ
      "[v=inf]": ምትርጓም
  - lexeme: kWskWs
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ኮስኮሰ
      "[tm=prf, sb=1s]": ኮስኮስኩ
      "[tm=imf]": ይኹስኩስ
      "[tm=imf, sb=3pm]": ይኹስኩሱ
      "[tm=j_i]": ይኾስኩስ
      "[tm=ger]": ኮስኲሱ
      "[v=inf]": ምኹስኳስ
  - lexeme: gWyy
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ጎየየ
      "[tm=prf, sb=1s]": ጎየኹ
      "[tm=imf]": ይጎዪ
      "[tm=imf, sb=3pm]": ይጎዩ
      "[tm=j_i]": ይጉየ
      "[tm=ger]": ጎይዩ
      "[v=inf]": ምጉያይ
  - lexeme: "`mWq"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ዓሞቐ
      "[tm=prf, sb=1s]": ዓሞቕኩ
      "[tm=imf]": ይዓሙቕ
      "[tm=imf, sb=3pm]": ይዓሙቑ
      "[tm=j_i]": ይዕሞቕ
      "[tm=ger]": ዓሚቑ
      "[v=inf]": ምዕሟቕ
  - lexeme: mWg_s
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሞገሰ
      "[tm=prf, sb=1s]": ተሞገስኩ
      "[tm=imf]": ይሙገስ
      "[tm=imf, sb=3pm]": ይሙገሱ
      "[tm=j_i]": ይሞገስ
      "[tm=ger]": ተሞጊሱ
      "[v=inf]": ምሙጋስ
  - lexeme: "H|xkWxkW"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣሕሸኹሸኾ
      "[tm=prf, sb=1s]": ኣሕሸኹሸኹኹ
      "[tm=imf]": የሕሸኹሽኹ
      "[tm=imf, sb=3pm]": የሕሸኹሽኹ
      "[tm=j_i]": የሕሸኹሽኹ
      "[tm=ger]": ኣሕሸኹሺኹ
      "[v=inf]": ምሕሽኹሻኹ
