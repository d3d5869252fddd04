"""Growing a lexicon from text: what is missing, what to add, and how common each entry is."""
