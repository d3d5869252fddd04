"""The functions of HornMorpho 3, for programs that were written for it.

    >>> from hornc import hm
    >>> hm.gen("om", "sirb", "[tm=prs]")
    sirba

Like the originals, they print their results. New programs should use `hornc.load`.
Only the names in `__all__` are public.
"""

from hornc.hm.functions import (
    anal,
    anal_file,
    anal_word,
    gen,
    get_features,
    phon,
    phon_file,
    phon_word,
    seg,
    seg_file,
    seg_word,
)

__all__ = [
    "anal",
    "anal_file",
    "anal_word",
    "gen",
    "get_features",
    "phon",
    "phon_file",
    "phon_word",
    "seg",
    "seg_file",
    "seg_word",
]
