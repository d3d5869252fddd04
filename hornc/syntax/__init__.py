"""From the text of a grammar to statements that remember where they were written."""
