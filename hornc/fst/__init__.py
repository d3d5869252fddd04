"""Transducers weighted with feature structures. Nothing here knows any linguistics.

A symbol is one character and a string of symbols is a `str`, whatever the characters stand for.
"""
