"""The second stage: shapes, templates, slots, word classes and lexicons."""
