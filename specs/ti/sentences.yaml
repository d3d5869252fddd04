# The reading that is chosen in a sentence, where the ranking decides.
language: ti
source: model-labelled
sentences:
  # An infinitive has the stem that its root has most often.
  "ጻዕሪ *ምግባር* የድሊ።": gbr [v=inf, vc=smp, as=smp]
  "ሰላም *ንምርግጋፅ* ንሰርሕ ኣለና።": rgS [v=inf, vc=tr, as=it, pp=nI]
  "ነቲ ሕማም *ምቁጽጻር* ከቢድ እዩ።": qWSr [v=inf, vc=ps, as=it]
  "ነቲ ጉዳይ *ንምክትታል* መጺኦም።": kt_l [v=inf, vc=ps, as=it, pp=nI]
  "መልእኽቲ *ምምሕልላፍ* ቀሊል እዩ።": mHalf [v=inf, vc=tr, as=it]
  "ሰባት *እንተኾኑ* ይመጹ።": kwn [tm=prf, sb=3pm, cj1=Inte]
  "*ወይዘሮ* ኣልማዝ መጺአን።": weyzero [pos=n]
paradigms:
  # A recent loan keeps its k after a prefix, and a native word does not.
  - lexeme: ኮሚቴ
    forms:
      "[pp=bI]": {generate: ብኮሚቴ, accept: [ብኾሚቴ]}
  - lexeme: ከተማ
    forms:
      "[pp=nI]": {generate: ንኸተማ, accept: [ንከተማ]}
  - lexeme: Smum
    forms:
      "[+plr]": {generate: ጽሙማት, accept: [ጽሙማን]}
