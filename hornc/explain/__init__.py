"""Explaining how a grammar makes a word, or why it does not."""
