# Number words. An ordinal above 'tenth' is መበል with the cardinal.
language: ti
source: model-labelled
paradigms:
  # Cardinals, with the -ን that joins them in a larger number
  - {lexeme: ዜሮ, forms: {"NUM": ዜሮ, "[cnj=n]": ዜሮን}}
  - {lexeme: ሓደ, forms: {"NUM": ሓደ, "[cnj=n]": ሓደን}}
  - {lexeme: ሓንቲ, forms: {"NUM": ሓንቲ, "[cnj=n]": ሓንትን}}
  - {lexeme: ክልተ, forms: {"NUM": ክልተ, "[cnj=n]": ክልተን}}
  - {lexeme: ሰለስተ, forms: {"NUM": ሰለስተ, "[cnj=n]": ሰለስተን}}
  - {lexeme: ኣርባዕተ, forms: {"NUM": ኣርባዕተ, "[cnj=n]": ኣርባዕተን}}
  - {lexeme: ሓሙሽተ, forms: {"NUM": ሓሙሽተ, "[cnj=n]": ሓሙሽተን}}
  - {lexeme: ሽዱሽተ, forms: {"NUM": ሽዱሽተ, "[cnj=n]": ሽዱሽተን}}
  - {lexeme: ሸውዓተ, forms: {"NUM": ሸውዓተ, "[cnj=n]": ሸውዓተን}}
  - {lexeme: ሸሞንተ, forms: {"NUM": ሸሞንተ, "[cnj=n]": ሸሞንተን}}
  - {lexeme: ትሽዓተ, forms: {"NUM": ትሽዓተ, "[cnj=n]": ትሽዓተን}}
  - {lexeme: ዓሰርተ, forms: {"NUM": ዓሰርተ, "[cnj=n]": ዓሰርተን}}
  - {lexeme: ዕስራ, forms: {"NUM": ዕስራ, "[cnj=n]": ዕስራን}}
  - {lexeme: ሰላሳ, forms: {"NUM": ሰላሳ, "[cnj=n]": ሰላሳን}}
  - {lexeme: ኣርብዓ, forms: {"NUM": ኣርብዓ, "[cnj=n]": ኣርብዓን}}
  - {lexeme: ሓምሳ, forms: {"NUM": ሓምሳ, "[cnj=n]": ሓምሳን}}
  - {lexeme: ሱሳ, forms: {"NUM": ሱሳ, "[cnj=n]": ሱሳን}}
  - {lexeme: ሰብዓ, forms: {"NUM": ሰብዓ, "[cnj=n]": ሰብዓን}}
  - {lexeme: ሰማንያ, forms: {"NUM": ሰማንያ, "[cnj=n]": ሰማንያን}}
  - {lexeme: ተስዓ, forms: {"NUM": ተስዓ, "[cnj=n]": ተስዓን}}
  - {lexeme: ሚእቲ, forms: {"NUM": ሚእቲ, "[cnj=n]": ሚእትን}}
  - {lexeme: ሽሕ, forms: {"NUM": ሽሕ, "[cnj=n]": ሽሕን}}
  - {lexeme: ሚልዮን, forms: {"NUM": ሚልዮን, "[cnj=n]": ሚልዮንን}}
  - {lexeme: ቢልዮን, forms: {"NUM": ቢልዮን, "[cnj=n]": ቢልዮንን}}
  # Ordinals
  - {lexeme: ቀዳማይ, forms: {"ADJ": ቀዳማይ, "[+fem]": {accept: [ቀዳመይቲ]}}}
  - {lexeme: ካልኣይ, forms: {"ADJ": ካልኣይ, "[+fem]": {accept: [ካልኣይቲ]}}}
  - {lexeme: ሳልሳይ, forms: {"ADJ": ሳልሳይ, "[+fem]": {accept: [ሳልሰይቲ]}}}
  - {lexeme: ራብዓይ, forms: {"ADJ": ራብዓይ, "[+fem]": {accept: [ራብዐይቲ]}}}
  - {lexeme: ሓሙሻይ, forms: {"ADJ": ሓሙሻይ, "[+fem]": {accept: [ሓሙሸይቲ]}}}
  - {lexeme: ሻድሻይ, forms: {"ADJ": ሻድሻይ, "[+fem]": {accept: [ሻድሸይቲ]}}}
  - {lexeme: ሻውዓይ, forms: {"ADJ": ሻውዓይ, "[+fem]": {accept: [ሻውዐይቲ]}}}
  - {lexeme: ሻምናይ, forms: {"ADJ": ሻምናይ, "[+fem]": {accept: [ሻምነይቲ]}}}
  - {lexeme: ታሽዓይ, forms: {"ADJ": ታሽዓይ, "[+fem]": {accept: [ታሽዐይቲ]}}}
  - {lexeme: ዓስራይ, forms: {"ADJ": ዓስራይ, "[+fem]": {accept: [ዓስረይቲ]}}}
  - {lexeme: መበል, forms: {"[pos=x]": መበል}}
  # Numerals written as one word
  - lexeme: "`aserte+Had_e"
    forms:
      "[pos=n]": {generate: ዓሰርተሓደ, accept: [ዓሰርተ-ሓደ]}
      "[pp=bI]": ብዓሰርተሓደ
  - lexeme: "kl_te+mi'ti"
    forms:
      "[pos=n]": ክልተሚእቲ
  - lexeme: "`sra+Ham_uxte"
    forms:
      "[cnj=n]": ዕስራንሓሙሽተን
reject: [ክልተሰብ, ዕስራሓደ]
