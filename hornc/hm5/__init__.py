"""The functions of HornMorpho 5, for programs that were written for it.

    >>> from hornc import hm5
    >>> hm5.anal("a", "ለቤቶቻችን")[0]["lemma"]
    'ቤት'

New programs should use `hornc.load`. Only the names in `__all__` are public.
"""

from hornc.hm5.functions import anal, anal_corpus, anal_sentence, analyze, download

__all__ = ["anal", "anal_corpus", "anal_sentence", "analyze", "download"]
