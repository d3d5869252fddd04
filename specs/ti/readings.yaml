# Words with all their readings.
language: ti
source: model-labelled
analyses:
  # The feminine plural subject looks like the object 'her' (Gasser 2009, section 2.3)
  ይፈልጣ: ["flT [tm=imf, sb=3pf, ob=[-expl]]", "flT [tm=imf, sb=3sm, ob=[+expl, 3sf]]"]
  ትፈልጥ: ["flT [tm=imf, sb=2sm]", "flT [tm=imf, sb=3sf]"]
  # A fricative shows that the radical is not geminated
  ይረኽቡ: ["rkb [tm=imf, vc=smp, sb=3pm]"]
  ኣለዋ: ["al_e [sb=3pf, ob=[-expl]]", "al_e [sb=3sm, ob=[+expl, 3sf]]"]
  ኣዕዋፍ: ["ዑፍ [+plr]"]
  ጠራሙዝ: ["ጥርሙዝ [+plr]"]
  ካብዚ: ["እዚ [pp=kab]"]
  ኣብ’ዚ: ["እዚ [pp=ab]"]
  ንሳተን: ["ንሳተን [per=3pf]"]
  ኢሉ’ዩ: ["bhl [tm=ger, sb=3sm, enc=yu]"]
  ስነባህላዊ: ["sne+bahli [der=awi]"]
reject:
  # Only a root in w has w in its gerundive
  - ሰትዉ
