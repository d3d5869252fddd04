# Each root pattern in its derivational patterns and TAMs, as in the evaluation of Gasser 2009.
language: ti
source: model-labelled
paradigms:
  # Three radicals
  - lexeme: sbr
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰበረ
      "[tm=prf, sb=1s]": ሰበርኩ
      "[tm=imf]": ይሰብር
      "[tm=imf, sb=3pm]": ይሰብሩ
      "[tm=j_i]": ይስበር
      "[tm=ger]": ሰቢሩ
      "[v=inf]": ምስባር
  - lexeme: sbr
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሰብረ
      "[tm=prf, sb=1s]": ተሰበርኩ
      "[tm=imf]": ይስበር
      "[tm=imf, sb=3pm]": ይስበሩ
      "[tm=j_i]": ይሰበር
      "[tm=ger]": ተሰቢሩ
      "[v=inf]": ምስባር
  - lexeme: sbr
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስበረ
      "[tm=prf, sb=1s]": ኣስበርኩ
      "[tm=imf]": የስብር
      "[tm=imf, sb=3pm]": የስብሩ
      "[tm=j_i]": የስብር
      "[tm=ger]": ኣስቢሩ
      "[v=inf]": ምስባር
  - lexeme: sbr
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተሳበረ
      "[tm=prf, sb=1s]": ተሳበርኩ
      "[tm=imf]": ይሳበር
      "[tm=imf, sb=3pm]": ይሳበሩ
      "[tm=j_i]": ይሳበር
      "[tm=ger]": ተሳቢሩ
      "[v=inf]": ምስባር
  - lexeme: sbr
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣሳበረ
      "[tm=prf, sb=1s]": ኣሳበርኩ
      "[tm=imf]": የሳብር
      "[tm=imf, sb=3pm]": የሳብሩ
      "[tm=j_i]": የሳብር
      "[tm=ger]": ኣሳቢሩ
      "[v=inf]": ምስባር
  - lexeme: sbr
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ሰባበረ
      "[tm=prf, sb=1s]": ሰባበርኩ
      "[tm=imf]": ይሰባብር
      "[tm=imf, sb=3pm]": ይሰባብሩ
      "[tm=j_i]": ይሰባብር
      "[tm=ger]": ሰባቢሩ
      "[v=inf]": ምስብባር
  - lexeme: sbr
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተሰባበረ
      "[tm=prf, sb=1s]": ተሰባበርኩ
      "[tm=imf]": ይሰባበር
      "[tm=imf, sb=3pm]": ይሰባበሩ
      "[tm=j_i]": ይሰባበር
      "[tm=ger]": ተሰባቢሩ
      "[v=inf]": ምስብባር
  - lexeme: sbr
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣሰባበረ
      "[tm=prf, sb=1s]": ኣሰባበርኩ
      "[tm=imf]": የሰባብር
      "[tm=imf, sb=3pm]": የሰባብሩ
      "[tm=j_i]": የሰባብር
      "[tm=ger]": ኣሰባቢሩ
      "[v=inf]": ምስብባር
  # With k or q in each position, which shows where the gemination is
  - lexeme: qtl
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ቀተለ
      "[tm=prf, sb=1s]": ቀተልኩ
      "[tm=imf]": ይቐትል
      "[tm=imf, sb=3pm]": ይቐትሉ
      "[tm=j_i]": ይቕተል
      "[tm=ger]": ቀቲሉ
      "[v=inf]": ምቕታል
  - lexeme: qtl
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተቐትለ
      "[tm=prf, sb=1s]": ተቐተልኩ
      "[tm=imf]": ይቕተል
      "[tm=imf, sb=3pm]": ይቕተሉ
      "[tm=j_i]": ይቀተል
      "[tm=ger]": ተቐቲሉ
      "[v=inf]": ምቕታል
  - lexeme: qtl
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣቕተለ
      "[tm=prf, sb=1s]": ኣቕተልኩ
      "[tm=imf]": የቕትል
      "[tm=imf, sb=3pm]": የቕትሉ
      "[tm=j_i]": የቕትል
      "[tm=ger]": ኣቕቲሉ
      "[v=inf]": ምቕታል
  - lexeme: qtl
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተቓተለ
      "[tm=prf, sb=1s]": ተቓተልኩ
      "[tm=imf]": ይቃተል
      "[tm=imf, sb=3pm]": ይቃተሉ
      "[tm=j_i]": ይቃተል
      "[tm=ger]": ተቓቲሉ
      "[v=inf]": ምቅታል
  - lexeme: qtl
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣቃተለ
      "[tm=prf, sb=1s]": ኣቃተልኩ
      "[tm=imf]": የቃትል
      "[tm=imf, sb=3pm]": የቃትሉ
      "[tm=j_i]": የቃትል
      "[tm=ger]": ኣቃቲሉ
      "[v=inf]": ምቅታል
  - lexeme: rkb
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ረኸበ
      "[tm=prf, sb=1s]": ረኸብኩ
      "[tm=imf]": ይረክብ
      "[tm=imf, sb=3pm]": ይረኽቡ
      "[tm=j_i]": ይርከብ
      "[tm=ger]": ረኺቡ
      "[v=inf]": ምርካብ
  - lexeme: rkb
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተረኽበ
      "[tm=prf, sb=1s]": ተረኸብኩ
      "[tm=imf]": ይርከብ
      "[tm=imf, sb=3pm]": ይርከቡ
      "[tm=j_i]": ይረኸብ
      "[tm=ger]": ተረኺቡ
      "[v=inf]": ምርካብ
  - lexeme: rkb
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተራኸበ
      "[tm=prf, sb=1s]": ተራኸብኩ
      "[tm=imf]": ይራኸብ
      "[tm=imf, sb=3pm]": ይራኸቡ
      "[tm=j_i]": ይራኸብ
      "[tm=ger]": ተራኺቡ
      "[v=inf]": ምርኻብ
  - lexeme: rkb
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣራኸበ
      "[tm=prf, sb=1s]": ኣራኸብኩ
      "[tm=imf]": የራኽብ
      "[tm=imf, sb=3pm]": የራኽቡ
      "[tm=j_i]": የራኽብ
      "[tm=ger]": ኣራኺቡ
      "[v=inf]": ምርኻብ
  - lexeme: rkb
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተረኻኸበ
      "[tm=prf, sb=1s]": ተረኻኸብኩ
      "[tm=imf]": ይረኻኸብ
      "[tm=imf, sb=3pm]": ይረኻኸቡ
      "[tm=j_i]": ይረኻኸብ
      "[tm=ger]": ተረኻኺቡ
      "[v=inf]": ምርኽኻብ
  - lexeme: srq
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰረቐ
      "[tm=prf, sb=1s]": ሰረቕኩ
      "[tm=imf]": ይሰርቕ
      "[tm=imf, sb=3pm]": ይሰርቁ
      "[tm=j_i]": ይስረቕ
      "[tm=ger]": ሰሪቑ
      "[v=inf]": ምስራቕ
  - lexeme: srq
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሰርቀ
      "[tm=prf, sb=1s]": ተሰረቕኩ
      "[tm=imf]": ይስረቕ
      "[tm=imf, sb=3pm]": ይስረቑ
      "[tm=j_i]": ይሰረቕ
      "[tm=ger]": ተሰሪቑ
      "[v=inf]": ምስራቕ
  # Twin radicals
  - lexeme: sdd
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰደደ
      "[tm=prf, sb=1s]": ሰደድኩ
      "[tm=imf]": ይሰድድ
      "[tm=imf, sb=3pm]": ይሰዱ
      "[tm=j_i]": ይስደድ
      "[tm=ger]": ሰዲዱ
      "[v=inf]": ምስዳድ
  - lexeme: sdd
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሰደ
      "[tm=prf, sb=1s]": ተሰደድኩ
      "[tm=imf]": ይስደድ
      "[tm=imf, sb=3pm]": ይስደዱ
      "[tm=j_i]": ይሰደድ
      "[tm=ger]": ተሰዲዱ
      "[v=inf]": ምስዳድ
  # The second radical geminated
  - lexeme: bd_l
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": በደለ
      "[tm=prf, sb=1s]": በደልኩ
      "[tm=imf]": ይብድል
      "[tm=imf, sb=3pm]": ይብድሉ
      "[tm=j_i]": ይበድል
      "[tm=ger]": በዲሉ
      "[v=inf]": ምብዳል
  - lexeme: bd_l
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተበደለ
      "[tm=prf, sb=1s]": ተበደልኩ
      "[tm=imf]": ይብደል
      "[tm=imf, sb=3pm]": ይብደሉ
      "[tm=j_i]": ይበደል
      "[tm=ger]": ተበዲሉ
      "[v=inf]": ምብዳል
  - lexeme: dq_s
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ደቀሰ
      "[tm=prf, sb=1s]": ደቀስኩ
      "[tm=imf]": ይድቅስ
      "[tm=imf, sb=3pm]": ይድቅሱ
      "[tm=j_i]": ይደቅስ
      "[tm=ger]": ደቂሱ
      "[v=inf]": ምድቃስ
  - lexeme: dq_s
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣደቀሰ
      "[tm=prf, sb=1s]": ኣደቀስኩ
      "[tm=imf]": የደቅስ
      "[tm=imf, sb=3pm]": የደቅሱ
      "[tm=j_i]": የደቅስ
      "[tm=ger]": ኣደቂሱ
      "[v=inf]": ምድቃስ
  - lexeme: qb_l
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተቐበለ
      "[tm=prf, sb=1s]": ተቐበልኩ
      "[tm=imf]": ይቕበል
      "[tm=imf, sb=3pm]": ይቕበሉ
      "[tm=j_i]": ይቀበል
      "[tm=ger]": ተቐቢሉ
      "[v=inf]": ምቕባል
  - lexeme: qb_l
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣቐበለ
      "[tm=prf, sb=1s]": ኣቐበልኩ
      "[tm=imf]": የቐብል
      "[tm=imf, sb=3pm]": የቐብሉ
      "[tm=j_i]": የቐብል
      "[tm=ger]": ኣቐቢሉ
      "[v=inf]": ምቕባል
  - lexeme: qb_l
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተቐባበለ
      "[tm=prf, sb=1s]": ተቐባበልኩ
      "[tm=imf]": ይቀባበል
      "[tm=imf, sb=3pm]": ይቀባበሉ
      "[tm=j_i]": ይቀባበል
      "[tm=ger]": ተቐባቢሉ
      "[v=inf]": ምቅብባል
  - lexeme: qb_l
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣቀባበለ
      "[tm=prf, sb=1s]": ኣቀባበልኩ
      "[tm=imf]": የቀባብል
      "[tm=imf, sb=3pm]": የቀባብሉ
      "[tm=j_i]": የቀባብል
      "[tm=ger]": ኣቀባቢሉ
      "[v=inf]": ምቅብባል
  - lexeme: ws_k
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ወሰኸ
      "[tm=prf, sb=1s]": ወሰኽኩ
      "[tm=imf]": ይውስኽ
      "[tm=imf, sb=3pm]": ይውስኹ
      "[tm=j_i]": ይወስኽ
      "[tm=ger]": ወሲኹ
      "[v=inf]": ምውሳኽ
  - lexeme: lw_T
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ለዋወጠ
      "[tm=prf, sb=1s]": ለዋወጥኩ
      "[tm=imf]": ይለዋውጥ
      "[tm=imf, sb=3pm]": ይለዋውጡ
      "[tm=j_i]": ይለዋውጥ
      "[tm=ger]": ለዋዊጡ
      "[v=inf]": ምልውዋጥ
  - lexeme: lw_T
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተላወጠ
      "[tm=prf, sb=1s]": ተላወጥኩ
      "[tm=imf]": ይላወጥ
      "[tm=imf, sb=3pm]": ይላወጡ
      "[tm=j_i]": ይላወጥ
      "[tm=ger]": ተላዊጡ
      "[v=inf]": ምልዋጥ
  - lexeme: lw_T
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣላወጠ
      "[tm=prf, sb=1s]": ኣላወጥኩ
      "[tm=imf]": የላውጥ
      "[tm=imf, sb=3pm]": የላውጡ
      "[tm=j_i]": የላውጥ
      "[tm=ger]": ኣላዊጡ
      "[v=inf]": ምልዋጥ
  - lexeme: qy_r
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ቀየረ
      "[tm=prf, sb=1s]": ቀየርኩ
      "[tm=imf]": ይቕይር
      "[tm=imf, sb=3pm]": ይቕይሩ
      "[tm=j_i]": ይቐይር
      "[tm=ger]": ቀይሩ
      "[v=inf]": ምቕያር
  # The vowel a after the first radical
  - lexeme: bark
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ባረኸ
      "[tm=prf, sb=1s]": ባረኽኩ
      "[tm=imf]": ይባርኽ
      "[tm=imf, sb=3pm]": ይባርኹ
      "[tm=j_i]": ይባርኽ
      "[tm=ger]": ባሪኹ
      "[v=inf]": ምብራኽ
  - lexeme: bark
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተባረኸ
      "[tm=prf, sb=1s]": ተባረኽኩ
      "[tm=imf]": ይባረኽ
      "[tm=imf, sb=3pm]": ይባረኹ
      "[tm=j_i]": ይባረኽ
      "[tm=ger]": ተባሪኹ
      "[v=inf]": ምብራኽ
  - lexeme: bark
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣባረኸ
      "[tm=prf, sb=1s]": ኣባረኽኩ
      "[tm=imf]": የባርኽ
      "[tm=imf, sb=3pm]": የባርኹ
      "[tm=j_i]": የባርኽ
      "[tm=ger]": ኣባሪኹ
      "[v=inf]": ምብራኽ
  - lexeme: bark
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተበራረኸ
      "[tm=prf, sb=1s]": ተበራረኽኩ
      "[tm=imf]": ይበራረኽ
      "[tm=imf, sb=3pm]": ይበራረኹ
      "[tm=j_i]": ይበራረኽ
      "[tm=ger]": ተበራሪኹ
      "[v=inf]": ምብርራኽ
  - lexeme: nafq
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ናፈቐ
      "[tm=prf, sb=1s]": ናፈቕኩ
      "[tm=imf]": ይናፍቕ
      "[tm=imf, sb=3pm]": ይናፍቑ
      "[tm=j_i]": ይናፍቕ
      "[tm=ger]": ናፊቑ
      "[v=inf]": ምንፋቕ
  - lexeme: nafq
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣነፋፈቐ
      "[tm=prf, sb=1s]": ኣነፋፈቕኩ
      "[tm=imf]": የነፋፍቕ
      "[tm=imf, sb=3pm]": የነፋፍቑ
      "[tm=j_i]": የነፋፍቕ
      "[tm=ger]": ኣነፋፊቑ
      "[v=inf]": ምንፍፋቕ
  - lexeme: zazm
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ዛዘመ
      "[tm=prf, sb=1s]": ዛዘምኩ
      "[tm=imf]": ይዛዝም
      "[tm=imf, sb=3pm]": ይዛዝሙ
      "[tm=j_i]": ይዛዝም
      "[tm=ger]": ዛዚሙ
      "[v=inf]": ምዝዛም
  # Four radicals
  - lexeme: mskr
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": መስከረ
      "[tm=prf, sb=1s]": መስከርኩ
      "[tm=imf]": ይምስክር
      "[tm=imf, sb=3pm]": ይምስክሩ
      "[tm=j_i]": ይመስክር
      "[tm=ger]": መስኪሩ
      "[v=inf]": ምምስካር
  - lexeme: mskr
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተመስከረ
      "[tm=prf, sb=1s]": ተመስከርኩ
      "[tm=imf]": ይምስከር
      "[tm=imf, sb=3pm]": ይምስከሩ
      "[tm=j_i]": ይመስከር
      "[tm=ger]": ተመስኪሩ
      "[v=inf]": ምምስካር
  - lexeme: mskr
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣመስከረ
      "[tm=prf, sb=1s]": ኣመስከርኩ
      "[tm=imf]": የመስክር
      "[tm=imf, sb=3pm]": የመስክሩ
      "[tm=j_i]": የመስክር
      "[tm=ger]": ኣመስኪሩ
      "[v=inf]": ምምስካር
  - lexeme: mskr
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተመሳኸረ
      "[tm=prf, sb=1s]": ተመሳኸርኩ
      "[tm=imf]": ይመሳኸር
      "[tm=imf, sb=3pm]": ይመሳኸሩ
      "[tm=j_i]": ይመሳኸር
      "[tm=ger]": ተመሳኺሩ
      "[v=inf]": ምምስኻር
  - lexeme: mskr
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣመሳኸረ
      "[tm=prf, sb=1s]": ኣመሳኸርኩ
      "[tm=imf]": የመሳኽር
      "[tm=imf, sb=3pm]": የመሳኽሩ
      "[tm=j_i]": የመሳኽር
      "[tm=ger]": ኣመሳኺሩ
      "[v=inf]": ምምስኻር
  - lexeme: klkl
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ከልከለ
      "[tm=prf, sb=1s]": ከልከልኩ
      "[tm=imf]": ይኽልክል
      "[tm=imf, sb=3pm]": ይኽልክሉ
      "[tm=j_i]": ይኸልክል
      "[tm=ger]": ከልኪሉ
      "[v=inf]": ምኽልካል
  - lexeme: klkl
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተኸላኸለ
      "[tm=prf, sb=1s]": ተኸላኸልኩ
      "[tm=imf]": ይከላኸል
      "[tm=imf, sb=3pm]": ይከላኸሉ
      "[tm=j_i]": ይከላኸል
      "[tm=ger]": ተኸላኺሉ
      "[v=inf]": ምክልኻል
  - lexeme: glbT
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ገለባበጠ
      "[tm=prf, sb=1s]": ገለባበጥኩ
      "[tm=imf]": ይገለባብጥ
      "[tm=imf, sb=3pm]": ይገለባብጡ
      "[tm=j_i]": ይገለባብጥ
      "[tm=ger]": ገለባቢጡ
      "[v=inf]": ምግልብባጥ
  - lexeme: glbT
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተገለባበጠ
      "[tm=prf, sb=1s]": ተገለባበጥኩ
      "[tm=imf]": ይገለባበጥ
      "[tm=imf, sb=3pm]": ይገለባበጡ
      "[tm=j_i]": ይገለባበጥ
      "[tm=ger]": ተገለባቢጡ
      "[v=inf]": ምግልብባጥ
  - lexeme: glbT
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣገለባበጠ
      "[tm=prf, sb=1s]": ኣገለባበጥኩ
      "[tm=imf]": የገለባብጥ
      "[tm=imf, sb=3pm]": የገለባብጡ
      "[tm=j_i]": የገለባብጥ
      "[tm=ger]": ኣገለባቢጡ
      "[v=inf]": ምግልብባጥ
  # Four radicals with a
  - lexeme: mHadr
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተመሓደረ
      "[tm=prf, sb=1s]": ተመሓደርኩ
      "[tm=imf]": ይመሓደር
      "[tm=imf, sb=3pm]": ይመሓደሩ
      "[tm=j_i]": ይመሓደር
      "[tm=ger]": ተመሓዲሩ
      "[v=inf]": ምምሕዳር
  - lexeme: mHadr
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣመሓደረ
      "[tm=prf, sb=1s]": ኣመሓደርኩ
      "[tm=imf]": የመሓድር
      "[tm=imf, sb=3pm]": የመሓድሩ
      "[tm=j_i]": የመሓድር
      "[tm=ger]": ኣመሓዲሩ
      "[v=inf]": ምምሕዳር
  - lexeme: mHalf
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተመሓላለፈ
      "[tm=prf, sb=1s]": ተመሓላለፍኩ
      "[tm=imf]": ይመሓላለፍ
      "[tm=imf, sb=3pm]": ይመሓላለፉ
      "[tm=j_i]": ይመሓላለፍ
      "[tm=ger]": ተመሓላሊፉ
      "[v=inf]": ምምሕልላፍ
  - lexeme: gWsaqWl
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ጎሳቖለ
      "[tm=prf, sb=1s]": ጎሳቖልኩ
      "[tm=imf]": ይጎሳቑል
      "[tm=imf, sb=3pm]": ይጎሳቑሉ
      "[tm=j_i]": ይጎሳቑል
      "[tm=ger]": ጎሳቚሉ
      "[v=inf]": ምጉስቛል
  # A fused first radical
  - lexeme: "n|qTqT"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተንቀጥቀጠ
      "[tm=prf, sb=1s]": ተንቀጥቀጥኩ
      "[tm=imf]": ይንቅጥቀጥ
      "[tm=imf, sb=3pm]": ይንቅጥቀጡ
      "[tm=j_i]": ይንቀጥቀጥ
      "[tm=ger]": ተንቀጥቂጡ
      "[v=inf]": ምንቅጥቃጥ
  - lexeme: "n|qTqT"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣንቀጥቀጠ
      "[tm=prf, sb=1s]": ኣንቀጥቀጥኩ
      "[tm=imf]": የንቀጥቅጥ
      "[tm=imf, sb=3pm]": የንቀጥቅጡ
      "[tm=j_i]": የንቀጥቅጥ
      "[tm=ger]": ኣንቀጥቂጡ
      "[v=inf]": ምንቅጥቃጥ
  - lexeme: "n|qsaqs"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተንቀሳቐሰ
      "[tm=prf, sb=1s]": ተንቀሳቐስኩ
      "[tm=imf]": ይንቀሳቐስ
      "[tm=imf, sb=3pm]": ይንቀሳቐሱ
      "[tm=j_i]": ይንቀሳቐስ
      "[tm=ger]": ተንቀሳቒሱ
      "[v=inf]": ምንቅስቓስ
  - lexeme: "n|qsaqs"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣንቀሳቐሰ
      "[tm=prf, sb=1s]": ኣንቀሳቐስኩ
      "[tm=imf]": የንቀሳቕስ
      "[tm=imf, sb=3pm]": የንቀሳቕሱ
      "[tm=j_i]": የንቀሳቕስ
      "[tm=ger]": ኣንቀሳቒሱ
      "[v=inf]": ምንቅስቓስ
  - lexeme: "n|saff"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተንሳፈፈ
      "[tm=prf, sb=1s]": ተንሳፈፍኩ
      "[tm=imf]": ይንሳፈፍ
      "[tm=imf, sb=3pm]": ይንሳፈፉ
      "[tm=j_i]": ይንሳፈፍ
      "[tm=ger]": ተንሳፊፉ
      "[v=inf]": ምንስፋፍ
  - lexeme: "n|saff"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣንሳፈፈ
      "[tm=prf, sb=1s]": ኣንሳፈፍኩ
      "[tm=imf]": የንሳፍፍ
      "[tm=imf, sb=3pm]": የንሳፍፉ
      "[tm=j_i]": የንሳፍፍ
      "[tm=ger]": ኣንሳፊፉ
      "[v=inf]": ምንስፋፍ
  - lexeme: "s|gd_d"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተስገደደ
      "[tm=prf, sb=1s]": ተስገደድኩ
      "[tm=imf]": ይስግደድ
      "[tm=imf, sb=3pm]": ይስግደዱ
      "[tm=j_i]": ይስገደድ
      "[tm=ger]": ተስገዲዱ
      "[v=inf]": ምስግዳድ
  - lexeme: "s|gd_d"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስገደደ
      "[tm=prf, sb=1s]": ኣስገደድኩ
      "[tm=imf]": የስገድድ
      "[tm=imf, sb=3pm]": የስገድዱ
      "[tm=j_i]": የስገድድ
      "[tm=ger]": ኣስገዲዱ
      "[v=inf]": ምስግዳድ
