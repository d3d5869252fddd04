# Words that break one rule each.
language: ti
source: model-labelled
reject:
  # The negative needs both halves, unless it is subordinate, and the gerundive has only ዘይ-
  - ኣይፈልጡ
  - ኣይፈለጥኩ
  - ኣይፈሊጡን
  # The gerundive and the jussive are not relative
  - ዝፈሊጡ
  - ከምዝፈሊጡ
  # A preposition needs the relative, and a conjunction excludes it
  - ስለፈለጠ
  - ካብይፈልጥ
  - ክዝፈልጥ
  - እናዝፈለጠ
  # Each conjunction has its own aspect
  - እናይፈልጥ
  - ክፈለጥኩ
  - ምስፈሊጡ
  # The prefix and suffix of a subject agree
  - ንፈልጢ
  - ይፈልጢ
  - ይፈልጥኩ
  # No first person acts on a first, nor a second on a second
  - ፈለጥኩኒ
  - ፈለጥካካ
  - ፈለጥኩምኹም
  # One object at most
  - ፈለጠኒለይ
  - ፈለጠሉዎ
  # A root has only the stems that its entry lists
  - ንቀጥቀጠ
  - ተደቀሰ
  - ጸበየ
  # An irregular stem replaces the regular one
  - ወሃበት
  - ወሂቡ
  - በሂሉ
  # Laryngeals and glides
  - ይስመዕ
  - ይኽወንኩ
  # A noun has only the plural that its entry selects, and a name has none
  - ኣህጋር
  - ኣምናብር
  - ኤርትራታት
  - ገዛት
  # An apostrophe stands for a lost letter or a join
  - ሃ’ገር
  - ሃገር’
