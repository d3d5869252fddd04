"""Running text in, and tables of analyses out."""
