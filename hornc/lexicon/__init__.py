"""Reading a grammar's tables of entries, and building the trie that lookup walks."""
