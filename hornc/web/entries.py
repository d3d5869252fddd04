"""A lexeme as the page lists it, named so that a later request finds that very one and not a homonym."""

from __future__ import annotations

from hornc.features.space import WORD, entails, unpack
from hornc.runtime.generator import Subject
from hornc.runtime.language import Engine
from hornc.text.plain import notation_of


def usual_reading(engine: Engine, subject: Subject, given: int) -> int | None:
    """All the features of the default cell. Its plan lacks the hidden ones, which a lemma may need."""
    plan = engine.generator.plan(subject, given)
    if plan is None:
        return None
    hits = engine.generator.hits(subject, plan)
    return unpack(hits[0][3]) if hits else plan.vector


def paradigm_of(engine: Engine, subject: Subject, vector: int) -> dict[str, str]:
    """The parameters of the table that a word belongs to: its class, and what its lemma keeps of it."""
    grammar, rule = engine.grammar, engine.generator.lemma_rule(vector)
    marked = [field for field in grammar.space.visible if not vector & field.default]
    shown = [grammar.space.fields[WORD], *(field for field in marked if field.mask & rule.kept)]
    usual = usual_reading(engine, subject, vector | grammar.space.top & ~sum(field.mask for field in shown))
    if usual and engine.generator.lemma_rule(usual) != rule:  # As for an infinitive among other verbal nouns.
        condition = next((option for option in rule.condition if entails(vector, option)), grammar.space.top)
        shown += (field for field in marked if field not in shown and not field.is_open(condition))
    return {
        "lexeme": "+".join(map(grammar.alphabet.name, subject.roots)),
        "gloss": grammar.lexeme(subject.lexeme).gloss,
        "features": f"[{notation_of(vector, shown)}]",
    }
