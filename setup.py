"""What pyproject.toml cannot say: the optional C kernel, and grammars/ as part of the package."""

from pathlib import Path

from setuptools import Extension, find_packages, setup

setup(
    packages=[*find_packages(include=["hornc", "hornc.*"]), "hornc.grammars"],
    package_dir={"hornc": "hornc", "hornc.grammars": "grammars"},
    package_data={
        "hornc": ["py.typed", "**/*.lark", "**/*.pyi", "tools/starter/*", "web/static/*"],
        "hornc.grammars": ["**/*.horn", "**/*.tsv", "**/*.model"],
    },
    include_package_data=False,
    ext_modules=[
        Extension(
            "hornc._kernel",
            sources=["hornc/lookup/kernel/module.c"],
            depends=[path.as_posix() for path in sorted(Path("hornc/lookup/kernel").glob("*.h"))],
            optional=True,
        )
    ],
)
