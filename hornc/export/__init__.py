"""Writing a grammar in the formats of other tools."""
