"""Settings for both tests/ and specs/."""

import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from hornc.lookup.compiled import chosen_walker

pytest_plugins = ["pytester"]

# Specs compile their grammars while they are collected, which is before any fixture runs.
os.environ.setdefault("HORNC_CACHE_DIR", str(Path(__file__).parent / ".pytest_cache" / "hornc"))

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def kernel(monkeypatch):
    """Use the C kernel, or skip where it could not be built."""
    monkeypatch.delenv("HORNC_PURE_PYTHON", raising=False)
    if chosen_walker()[1] != "C kernel":
        pytest.skip("the C kernel is not built")


@pytest.fixture(params=["kernel", "python"])
def walker(request, monkeypatch):
    """Run a test once with each walker."""
    if request.param == "kernel":
        request.getfixturevalue("kernel")
    else:
        monkeypatch.setenv("HORNC_PURE_PYTHON", "1")
    return request.param
