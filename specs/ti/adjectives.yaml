# Feminines and plurals of adjectives.
language: ti
source: model-labelled
paradigms:
  - lexeme: ጽቡቕ
    forms:
      "[pos=n]": ጽቡቕ
      "[+fem]": ጽብቕቲ
      "[+plr]": ጽቡቓት
      "[+abs]": ጽቡቕነት
  - lexeme: ፍሉይ
    forms:
      "[pos=n]": ፍሉይ
      "[+fem]": ፍልይቲ
      "[+plr]": ፍሉያት
      "[+abs]": ፍሉይነት
  - lexeme: ሓጺር
    forms:
      "[pos=n]": ሓጺር
      "[+fem]": ሓጻር
      "[+plr]": ሓጸርቲ
      "[+abs]": ሓጺርነት
  - lexeme: ጸሊም
    forms:
      "[pos=n]": ጸሊም
      "[+fem]": ጸላም
      "[+plr]": ጸለምቲ
      "[+abs]": ጸሊምነት
  - lexeme: ነዊሕ
    forms:
      "[pos=n]": ነዊሕ
      "[+fem]": ነዋሕ
      "[+plr]": ነዋሕቲ
      "[+abs]": ነዊሕነት
  - lexeme: ከቢድ
    forms:
      "[pos=n]": ከቢድ
      "[+fem]": ከባድ
      "[+plr]": ከበድቲ
      "[+abs]": ከቢድነት
  - lexeme: ኣገዳሲ
    forms:
      "[pos=n]": ኣገዳሲ
      "[+fem]": ኣገዳሲት
      "[+plr]": ኣገደስቲ
      "[+abs]": ኣገዳስነት
  - lexeme: ቀዳማይ
    forms:
      "[pos=n]": ቀዳማይ
      "[+fem]": ቀዳመይቲ
      "[+plr]": ቀዳሞት
      "[+abs]": ቀዳማይነት
  - lexeme: ሰላማዊ
    forms:
      "[pos=n]": ሰላማዊ
      "[+fem]": ሰላማዊት
      "[+plr]": ሰላማውያን
      "[+abs]": ሰላማውነት
  - lexeme: ተጋዳላይ
    forms:
      "[pos=n]": ተጋዳላይ
      "[+fem]": ተጋዳሊት
      "[+plr]": [ተጋደልቲ, ተጋዳሎ]
      "[+abs]": ተጋዳላይነት
  - lexeme: ሓያል
    forms:
      "[pos=n]": ሓያል
      "[+fem]": []
      "[+plr]": ሓያላት
      "[+abs]": ሓያልነት
  - lexeme: ሓደገኛ
    forms:
      "[pos=n]": ሓደገኛ
      "[+fem]": []
      "[+plr]": ሓደገኛታት
      "[+abs]": ሓደገኝነት
  - lexeme: ንኡስ
    forms:
      "[+fem]": ንእስቲ
  - lexeme: ውህሉል
    forms:
      "[+fem]": ውህልልቲ
      "[+plr]": ውህሉላት
