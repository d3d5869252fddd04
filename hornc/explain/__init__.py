"""Explaining how a grammar makes a word, or why it does not. The examples use the grammar of `hornc new`.

The compiled network no longer knows which line of the grammar did what, so this package works on the source.
Three searches share its one graph (`morphotactics`, `stems`), and differ because each is given something
else:

- `inspector` has a lexeme and features, and lists every path, depth first.
- `noisy_channel` has a word that no path spells, and finds the nearest paths, best first.
- `sampling` has nothing, and walks at random, since there are too many paths to list.
"""
