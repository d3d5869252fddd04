"""Compiled grammars, and lookup in them. Nothing here imports the parser or the compiler."""
