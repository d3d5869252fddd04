"""The models that ship. docs/tagging.md has examples of their tags."""

import pytest

from hornc.runtime.analysis import UNIVERSAL_TAGS
from hornc.sources import bundled_folder
from hornc.tagger.model import read_model
from hornc.tagger.tagging import MODEL_FILE, TAGSETS_FILE
from hornc.tagger.tagsets import Tagset


@pytest.mark.parametrize("code", ["am"])
def test_a_bundled_model_is_small_credited_and_mapped(code):
    path = bundled_folder() / code / MODEL_FILE
    model = read_model(path)
    assert path.stat().st_size < 3_000_000
    assert model.language == code and "CC BY-SA" in model.credit
    tagset = Tagset(path.with_name(TAGSETS_FILE), "ud", model.tags)
    assert set(tagset.mapped(model.tags, [None] * len(model.tags))) <= UNIVERSAL_TAGS
