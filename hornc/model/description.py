"""What lookup needs to know of a grammar besides its network. Stored in a compiled file as JSON."""

from __future__ import annotations

import attrs

from hornc.features.space import Feature
from hornc.features.tags import TagRule
from hornc.features.weights import Weight
from hornc.model.lexemes import GlossNote
from hornc.model.misspellings import ErrorModel
from hornc.model.orthography import WritingSystem
from hornc.model.standards import Standards

# The parts that a stem can play in a word.
HEAD, MEMBER, COPY = "h", "m", "c"
MEMBERS = "M"  # One member or more.


@attrs.frozen
class Implication:
    condition: int
    consequence: Weight


@attrs.frozen
class ConditionalDefault:
    condition: Weight
    values: int


@attrs.frozen
class LemmaRule:
    condition: Weight
    citation: Weight
    kept: int  # The bits of the features that the lemma takes over from the word.


@attrs.frozen
class Label:
    """Plain words for a feature, or for those of its values that meet the condition."""

    feature: str
    condition: Weight  # Empty for the feature itself.
    text: str


@attrs.frozen
class MorphTag:
    """A morph or a template, as named on the lexical side of the network."""

    slot: str
    form: str
    gloss: str = ""
    is_template: bool = False


@attrs.frozen(cache_hash=True)
class Choice:
    """Something that every word of a frame must satisfy: a slot, a table or a constraint."""

    options: Weight
    objection: str  # What to say when no option fits.


@attrs.frozen(cache_hash=True)
class Frame:
    """One way to lay out a word class, reduced to what decides which features can occur together."""

    word_class: str
    lexicon: int  # That of the head.
    stems: str  # HEAD, MEMBER, MEMBERS or COPY for each stem in order.
    choices: tuple[int, ...]


@attrs.frozen
class Notation:
    name: str
    as_typed: bool
    spellings: dict[str, str]


@attrs.frozen
class Description:
    code: str
    name: str
    symbols: tuple[str, ...]
    writing: WritingSystem
    features: tuple[Feature, ...]
    bundles: dict[str, str]
    defaults: tuple[ConditionalDefault, ...]
    unimorph: tuple[TagRule, ...]
    upos: tuple[TagRule, ...]
    lemmas: tuple[LemmaRule, ...]
    labels: tuple[Label, ...]
    notations: tuple[Notation, ...]
    tags: tuple[MorphTag, ...]
    choices: tuple[Choice, ...]
    frames: tuple[Frame, ...]
    lexicons: tuple[str, ...]
    spoken_start: int  # The state where the network of spoken rules starts.
    lenient_start: int | None  # Likewise for the lenient rules, if there are any.
    whole_frames: tuple[Frame, ...] = ()  # Those of the words that a lexicon lists whole.
    errors: ErrorModel = attrs.Factory(ErrorModel)
    standards: Standards = attrs.Factory(Standards)
    gloss_notes: tuple[GlossNote, ...] = ()
