"""hornc: morphological analysis and generation from grammars that linguists can read.

    >>> import hornc
    >>> hornc.load("am").generate("ሰበረ", "V;IPFV;3;SG;FEM")
    ['ትሰብራለች']

Only the names in `__all__` are public. The subpackages may change in any release.
"""

from hornc.analysis import Analysis
from hornc.errors import FeatureError, GrammarError, HorncError
from hornc.features.structure import Features
from hornc.language import Language
from hornc.loading import load
from hornc.morphology.segments import Segment
from hornc.tokens import Token
from hornc.version import VERSION as _VERSION

__version__ = _VERSION
__all__ = [
    "Analysis",
    "FeatureError",
    "Features",
    "GrammarError",
    "HorncError",
    "Language",
    "Segment",
    "Token",
    "load",
]
