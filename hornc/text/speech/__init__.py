"""Text for speech: numbers, signs and abbreviations as words, and the pronunciation of a phrase."""
