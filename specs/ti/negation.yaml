# Negation and relativisation depend on each other across the stem.
language: ti
source: the HornMorpho 3.0 User's Guide (Gasser 2018), section 4b and its footnote 7
paradigms:
  - lexeme: dq_s
    forms:
      "[]": ደቀሰ
      "[+neg]": {generate: ኣይደቀሰን, reject: [ኣይደቀሰ]}
      "[+rel]": ዝደቀሰ
      "[+rel, +neg]": {generate: ዘይደቀሰ, reject: [ዘይደቀሰን]}
reject: [ኣይደቀሰ, ዝኣይደቀሰ, ዝኣይደቀሰን]
analyses:
  ኣይደቀሰን: ["dq_s [tm=prf, +neg, -rel, cj2=none]"]
  ዘይደቀሰ: ["dq_s [tm=prf, +neg, +rel, cj2=none]"]
  # A relative has no negative -n, so this one can only be 'and'.
  ዘይደቀሰን: ["dq_s [tm=prf, +neg, +rel, cj2=n]"]
