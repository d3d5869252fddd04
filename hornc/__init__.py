"""hornc: morphological analysis and generation from grammars that linguists can read.

    >>> import hornc
    >>> hornc.load("am").generate("ሰበረ", "V;IPFV;3;SG;FEM")
    ['ትሰብራለች']

Only the names in `__all__` are public. The subpackages may change in any release.
"""

from collections.abc import Iterable as _Iterable

from hornc import loading as _loading
from hornc.analysis import Analysis
from hornc.errors import FeatureError, GrammarError, HorncError
from hornc.features.structure import Features
from hornc.io.codes import bundled_code as _bundled_code
from hornc.language import Language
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


def load(language: _loading.PathLike, *, lexicons: _Iterable[_loading.PathLike] = ()) -> Language:
    """Load a bundled language by a code such as `am` or `amh`, a grammar folder or file, or a compiled file.

    A grammar is compiled the first time, and again after it changes. `lexicons` are tables of
    further entries, which need no recompile.
    """
    return _loading.load(_bundled_code(language), lexicons=lexicons)
