"""What a change to a grammar did: the forms gained, lost and changed, and the line behind each."""
