"""A lexeme as the page lists it, named so that a later request finds that very one and not a homonym."""

from __future__ import annotations

from hornc.engine import Engine
from hornc.features.space import WORD, entails, unpack
from hornc.morphology.generator import Base
from hornc.text.labels import notation_of


def usual_reading(engine: Engine, base: Base, given: int) -> int | None:
    """All the features of the default cell. Its plan lacks the hidden ones, which a lemma may need."""
    plan = engine.generator.plan(base, given)
    if plan is None:
        return None
    paths = engine.generator.paths(base, plan)
    return unpack(paths[0].vector) if paths else plan.vector


def paradigm_of(engine: Engine, base: Base, vector: int) -> dict[str, str]:
    """The parameters of the table that a word belongs to: its class, and what its lemma keeps of it."""
    grammar, rule = engine.grammar, engine.generator.lemma_rule(vector)
    marked = [field for field in grammar.space.visible if not vector & field.default]
    shown = [grammar.space.fields[WORD], *(field for field in marked if field.mask & rule.kept)]
    usual = usual_reading(engine, base, vector | grammar.space.top & ~sum(field.mask for field in shown))
    if usual and engine.generator.lemma_rule(usual) != rule:  # As for an infinitive among other verbal nouns.
        condition = next((option for option in rule.condition if entails(vector, option)), grammar.space.top)
        shown += (field for field in marked if field not in shown and not field.is_open(condition))
    return {
        "lexeme": "+".join(map(grammar.alphabet.name, base.roots)),
        "gloss": grammar.lexeme(base.lexeme).gloss,
        "features": f"[{notation_of(vector, shown)}]",
    }
