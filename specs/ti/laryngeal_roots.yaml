# Roots with a laryngeal in each position.
language: ti
source: model-labelled
paradigms:
  # A laryngeal first
  - lexeme: Hlf
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓለፈ
      "[tm=prf, sb=1s]": ሓለፍኩ
      "[tm=imf]": ይሓልፍ
      "[tm=imf, sb=3pm]": ይሓልፉ
      "[tm=j_i]": ይሕለፍ
      "[tm=ger]": ሓሊፉ
      "[v=inf]": ምሕላፍ
  - lexeme: Hlf
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣሕለፈ
      "[tm=prf, sb=1s]": ኣሕለፍኩ
      "[tm=imf]": የሕልፍ
      "[tm=imf, sb=3pm]": የሕልፉ
      "[tm=j_i]": የሕልፍ
      "[tm=ger]": ኣሕሊፉ
      "[v=inf]": ምሕላፍ
  - lexeme: Hlf
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": ሓላለፈ
      "[tm=prf, sb=1s]": ሓላለፍኩ
      "[tm=imf]": ይሓላልፍ
      "[tm=imf, sb=3pm]": ይሓላልፉ
      "[tm=j_i]": ይሓላልፍ
      "[tm=ger]": ሓላሊፉ
      "[v=inf]": ምሕልላፍ
  - lexeme: Hlf
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተሓላለፈ
      "[tm=prf, sb=1s]": ተሓላለፍኩ
      "[tm=imf]": ይተሓላለፍ
      "[tm=imf, sb=3pm]": ይተሓላለፉ
      "[tm=j_i]": ይተሓላለፍ
      "[tm=ger]": ተሓላሊፉ
      "[v=inf]": ምትሕልላፍ
  - lexeme: Hlf
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣተሓላለፈ
      "[tm=prf, sb=1s]": ኣተሓላለፍኩ
      "[tm=imf]": የተሓላልፍ
      "[tm=imf, sb=3pm]": የተሓላልፉ
      "[tm=j_i]": የተሓላልፍ
      "[tm=ger]": ኣተሓላሊፉ
      "[v=inf]": ምትሕልላፍ
  - lexeme: "'sr"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ኣሰረ
      "[tm=prf, sb=1s]": ኣሰርኩ
      "[tm=imf]": ይኣስር
      "[tm=imf, sb=3pm]": ይኣስሩ
      "[tm=j_i]": ይእሰር
      "[tm=ger]": ኣሲሩ
      "[v=inf]": ምእሳር
  - lexeme: "'sr"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተኣስረ
      "[tm=prf, sb=1s]": ተኣሰርኩ
      "[tm=imf]": ይእሰር
      "[tm=imf, sb=3pm]": ይእሰሩ
      "[tm=j_i]": ይተኣሰር
      "[tm=ger]": ተኣሲሩ
      "[v=inf]": ምእሳር
  - lexeme: "'mn"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተኣማመነ
      "[tm=prf, sb=1s]": ተኣማመንኩ
      "[tm=imf]": ይተኣማመን
      "[tm=imf, sb=3pm]": ይተኣማመኑ
      "[tm=j_i]": ይተኣማመን
      "[tm=ger]": ተኣማሚኑ
      "[v=inf]": ምትእምማን
  - lexeme: "`rq"
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተዓረቐ
      "[tm=prf, sb=1s]": ተዓረቕኩ
      "[tm=imf]": ይተዓረቕ
      "[tm=imf, sb=3pm]": ይተዓረቑ
      "[tm=j_i]": ይተዓረቕ
      "[tm=ger]": ተዓሪቑ
      "[v=inf]": ምትዕራቕ
  - lexeme: "`rq"
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣተዓረቐ
      "[tm=prf, sb=1s]": ኣተዓረቕኩ
      "[tm=imf]": የተዓርቕ
      "[tm=imf, sb=3pm]": የተዓርቑ
      "[tm=j_i]": የተዓርቕ
      "[tm=ger]": ኣተዓሪቑ
      "[v=inf]": ምትዕራቕ
  - lexeme: Hg_z
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓገዘ
      "[tm=prf, sb=1s]": ሓገዝኩ
      "[tm=imf]": ይሕግዝ
      "[tm=imf, sb=3pm]": ይሕግዙ
      "[tm=j_i]": ይሓግዝ
      "[tm=ger]": ሓጊዙ
      "[v=inf]": ምሕጋዝ
  - lexeme: "'k_b"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተኣከበ
      "[tm=prf, sb=1s]": ተኣከብኩ
      "[tm=imf]": ይእከብ
      "[tm=imf, sb=3pm]": ይእከቡ
      "[tm=j_i]": ይተኣከብ
      "[tm=ger]": ተኣኪቡ
      "[v=inf]": ምእካብ
  - lexeme: Hnks
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሓንከሰ
      "[tm=prf, sb=1s]": ሓንከስኩ
      "[tm=imf]": ይሕንክስ
      "[tm=imf, sb=3pm]": ይሕንክሱ
      "[tm=j_i]": ይሓንክስ
      "[tm=ger]": ሓንኪሱ
      "[v=inf]": ምሕንካስ
  # A laryngeal second
  - lexeme: SHf
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ጸሓፈ
      "[tm=prf, sb=1s]": ጸሓፍኩ
      "[tm=imf]": ይጽሕፍ
      "[tm=imf, sb=3pm]": ይጽሕፉ
      "[tm=j_i]": ይጽሓፍ
      "[tm=ger]": ጽሒፉ
      "[v=inf]": ምጽሓፍ
  - lexeme: SHf
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተጻሕፈ
      "[tm=prf, sb=1s]": ተጸሓፍኩ
      "[tm=imf]": ይጸሓፍ
      "[tm=imf, sb=3pm]": ይጸሓፉ
      "[tm=j_i]": ይጸሓፍ
      "[tm=ger]": ተጻሒፉ
      "[v=inf]": ምጽሓፍ
  - lexeme: SHf
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣጽሓፈ
      "[tm=prf, sb=1s]": ኣጽሓፍኩ
      "[tm=imf]": የጽሕፍ
      "[tm=imf, sb=3pm]": የጽሕፉ
      "[tm=j_i]": የጽሕፍ
      "[tm=ger]": ኣጽሒፉ
      "[v=inf]": ምጽሓፍ
  - lexeme: SHf
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተጸሓሓፈ
      "[tm=prf, sb=1s]": ተጸሓሓፍኩ
      "[tm=imf]": ይጸሓሓፍ
      "[tm=imf, sb=3pm]": ይጸሓሓፉ
      "[tm=j_i]": ይጸሓሓፍ
      "[tm=ger]": ተጸሓሒፉ
      "[v=inf]": ምጽሕሓፍ
  - lexeme: "k'l"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ከኣለ
      "[tm=prf, sb=1s]": ከኣልኩ
      "[tm=imf]": ይኽእል
      "[tm=imf, sb=3pm]": ይኽእሉ
      "[tm=j_i]": ይኽኣል
      "[tm=ger]": ክኢሉ
      "[v=inf]": ምኽኣል
  - lexeme: "k'l"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተኻእለ
      "[tm=prf, sb=1s]": ተኸኣልኩ
      "[tm=imf]": ይከኣል
      "[tm=imf, sb=3pm]": ይከኣሉ
      "[tm=j_i]": ይከኣል
      "[tm=ger]": ተኻኢሉ
      "[v=inf]": ምኽኣል
  - lexeme: "s`m"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰዓመ
      "[tm=prf, sb=1s]": ሰዓምኩ
      "[tm=imf]": ይስዕም
      "[tm=imf, sb=3pm]": ይስዕሙ
      "[tm=j_i]": ይስዓም
      "[tm=ger]": ስዒሙ
      "[v=inf]": ምስዓም
  - lexeme: "s`m"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስዓመ
      "[tm=prf, sb=1s]": ኣስዓምኩ
      "[tm=imf]": የስዕም
      "[tm=imf, sb=3pm]": የስዕሙ
      "[tm=j_i]": የስዕም
      "[tm=ger]": ኣስዒሙ
      "[v=inf]": ምስዓም
  - lexeme: "m`bl"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ማዕበለ
      "[tm=prf, sb=1s]": ማዕበልኩ
      "[tm=imf]": ይምዕብል
      "[tm=imf, sb=3pm]": ይምዕብሉ
      "[tm=j_i]": ይማዕብል
      "[tm=ger]": ማዕቢሉ
      "[v=inf]": ምምዕባል
  - lexeme: "m`bl"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣማዕበለ
      "[tm=prf, sb=1s]": ኣማዕበልኩ
      "[tm=imf]": የማዕብል
      "[tm=imf, sb=3pm]": የማዕብሉ
      "[tm=j_i]": የማዕብል
      "[tm=ger]": ኣማዕቢሉ
      "[v=inf]": ምምዕባል
  - lexeme: "s|tw`l"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስተውዓለ
      "[tm=prf, sb=1s]": ኣስተውዓልኩ
      "[tm=imf]": የስተውዕል
      "[tm=imf, sb=3pm]": የስተውዕሉ
      "[tm=j_i]": የስተውዕል
      "[tm=ger]": ኣስተውዒሉ
      "[v=inf]": ምስትውዓል
  # A laryngeal last
  - lexeme: "sm`"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሰምዐ
      "[tm=prf, sb=1s]": ሰማዕኩ
      "[tm=imf]": ይሰምዕ
      "[tm=imf, sb=3pm]": ይሰምዑ
      "[tm=j_i]": ይስማዕ
      "[tm=ger]": ሰሚዑ
      "[v=inf]": ምስማዕ
  - lexeme: "sm`"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተሰምዐ
      "[tm=prf, sb=1s]": ተሰማዕኩ
      "[tm=imf]": ይስማዕ
      "[tm=imf, sb=3pm]": ይስምዑ
      "[tm=j_i]": ይሰማዕ
      "[tm=ger]": ተሰሚዑ
      "[v=inf]": ምስማዕ
  - lexeme: "sm`"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣስምዐ
      "[tm=prf, sb=1s]": ኣስማዕኩ
      "[tm=imf]": የስምዕ
      "[tm=imf, sb=3pm]": የስምዑ
      "[tm=j_i]": የስምዕ
      "[tm=ger]": ኣስሚዑ
      "[v=inf]": ምስማዕ
  - lexeme: "sm`"
    features: "[vc=ps, as=it]"
    forms:
      "[tm=prf]": ተሰማምዐ
      "[tm=prf, sb=1s]": ተሰማማዕኩ
      "[tm=imf]": ይሰማማዕ
      "[tm=imf, sb=3pm]": ይሰማምዑ
      "[tm=j_i]": ይሰማማዕ
      "[tm=ger]": ተሰማሚዑ
      "[v=inf]": ምስምማዕ
  - lexeme: "sm`"
    features: "[vc=tr, as=it]"
    forms:
      "[tm=prf]": ኣሰማምዐ
      "[tm=prf, sb=1s]": ኣሰማማዕኩ
      "[tm=imf]": የሰማምዕ
      "[tm=imf, sb=3pm]": የሰማምዑ
      "[tm=j_i]": የሰማምዕ
      "[tm=ger]": ኣሰማሚዑ
      "[v=inf]": ምስምማዕ
  - lexeme: "wg'"
    features: "[vc=ps, as=rc]"
    forms:
      "[tm=prf]": ተዋግአ
      "[tm=prf, sb=1s]": ተዋጋእኩ
      "[tm=imf]": ይዋጋእ
      "[tm=imf, sb=3pm]": ይዋግኡ
      "[tm=j_i]": ይዋጋእ
      "[tm=ger]": ተዋጊኡ
      "[v=inf]": ምውጋእ
  - lexeme: "wg'"
    features: "[vc=tr, as=rc]"
    forms:
      "[tm=prf]": ኣዋግአ
      "[tm=prf, sb=1s]": ኣዋጋእኩ
      "[tm=imf]": የዋግእ
      "[tm=imf, sb=3pm]": የዋግኡ
      "[tm=j_i]": የዋግእ
      "[tm=ger]": ኣዋጊኡ
      "[v=inf]": ምውጋእ
  - lexeme: "bl`"
    features: "[vc=smp, as=it]"
    forms:
      "[tm=prf]": በላልዐ
      "[tm=prf, sb=1s]": በላላዕኩ
      "[tm=imf]": ይበላልዕ
      "[tm=imf, sb=3pm]": ይበላልዑ
      "[tm=j_i]": ይበላልዕ
      "[tm=ger]": በላሊዑ
      "[v=inf]": ምብልላዕ
  - lexeme: "mS'"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": መጽአ
      "[tm=prf, sb=1s]": መጻእኩ
      "[tm=imf]": ይመጽእ
      "[tm=imf, sb=3pm]": ይመጽኡ
      "[tm=j_i]": ይምጻእ
      "[tm=ger]": መጺኡ
      "[v=inf]": ምምጻእ
  - lexeme: "wd_'"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ወድአ
      "[tm=prf, sb=1s]": ወዳእኩ
      "[tm=imf]": ይውድእ
      "[tm=imf, sb=3pm]": ይውድኡ
      "[tm=j_i]": ይወድእ
      "[tm=ger]": ወዲኡ
      "[v=inf]": ምውዳእ
  - lexeme: "rd_'"
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተረድአ
      "[tm=prf, sb=1s]": ተረዳእኩ
      "[tm=imf]": ይርዳእ
      "[tm=imf, sb=3pm]": ይርድኡ
      "[tm=j_i]": ይረዳእ
      "[tm=ger]": ተረዲኡ
      "[v=inf]": ምርዳእ
  - lexeme: "rd_'"
    features: "[vc=tr, as=smp]"
    forms:
      "[tm=prf]": ኣረድአ
      "[tm=prf, sb=1s]": ኣረዳእኩ
      "[tm=imf]": የረድእ
      "[tm=imf, sb=3pm]": የረድኡ
      "[tm=j_i]": የረድእ
      "[tm=ger]": ኣረዲኡ
      "[v=inf]": ምርዳእ
  - lexeme: zrgH
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ዘርግሐ
      "[tm=prf, sb=1s]": ዘርጋሕኩ
      "[tm=imf]": ይዝርግሕ
      "[tm=imf, sb=3pm]": ይዝርግሑ
      "[tm=j_i]": ይዘርግሕ
      "[tm=ger]": ዘርጊሑ
      "[v=inf]": ምዝርጋሕ
  - lexeme: zrgH
    features: "[vc=ps, as=smp]"
    forms:
      "[tm=prf]": ተዘርግሐ
      "[tm=prf, sb=1s]": ተዘርጋሕኩ
      "[tm=imf]": ይዝርጋሕ
      "[tm=imf, sb=3pm]": ይዝርግሑ
      "[tm=j_i]": ይዘርጋሕ
      "[tm=ger]": ተዘርጊሑ
      "[v=inf]": ምዝርጋሕ
  - lexeme: "s`s`"
    features: "[vc=smp, as=smp]"
    forms:
      "[tm=prf]": ሳዕስዐ
      "[tm=prf, sb=1s]": ሳዕሳዕኩ
      "[tm=imf]": ይስዕስዕ
      "[tm=imf, sb=3pm]": ይስዕስዑ
      "[tm=j_i]": ይሳዕስዕ
      "[tm=ger]": ሳዕሲዑ
      "[v=inf]": ምስዕሳዕ
