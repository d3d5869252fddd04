"""The `labels` statement: plain words for features and their values."""

from __future__ import annotations

from hornc.compiler.feature_system import weight_of
from hornc.compiler.names import undeclared
from hornc.errors import Problems, mistake
from hornc.features.space import FeatureSpace
from hornc.runtime.description import Label
from hornc.syntax import tree
from hornc.syntax.includes import Program
from hornc.syntax.tree import Text


def read_labels(program: Program, space: FeatureSpace, problems: Problems) -> tuple[Label, ...]:
    labels = []
    for block in program.all(tree.Labels):
        for subject, words in block.rows:
            with problems.gathered():
                labels.append(_label(subject, words, space))
    return tuple(labels)


def _label(subject: Text, words: Text, space: FeatureSpace) -> Label:
    if not words.value.strip():
        raise mistake("a label cannot be empty", words.place)
    if not subject.value.startswith("["):
        known = dict.fromkeys(name.partition(".")[0] for name in space.fields)
        if subject.value not in known:
            raise undeclared(subject, "feature", known)
        return Label(subject.value, (), words.value)
    condition = weight_of(space, subject, scoped=False)
    named = {field.name.partition(".")[0] for vector in condition for field in space.restricted(vector)}
    if len(named) != 1:
        found = " and ".join(sorted(named)) or "none"
        raise mistake(f"a label is for values of one feature, but this narrows {found}", subject.place)
    return Label(named.pop(), condition, words.value)
