"""Tagging words in context, and choosing among their readings."""
