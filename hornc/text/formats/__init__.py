"""The layouts in which the commands print tokens and their readings."""
