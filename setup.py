"""What pyproject.toml cannot say: the optional C kernel, and the grammars as source and compiled."""

import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, find_packages, setup
from setuptools.command.build_py import build_py


class BuildWithGrammars(build_py):
    """An editable install compiles a grammar on first use instead, and again after each edit."""

    def run(self):
        super().run()
        if not self.editable_mode:
            shutil.rmtree(Path(self.build_lib, "hornc", "model", "compiled"), ignore_errors=True)
            subprocess.run([sys.executable, "-B", "-m", "hornc.precompile"], cwd=self.build_lib, check=True)


setup(
    packages=[*find_packages(include=["hornc", "hornc.*"]), "hornc.grammars"],
    package_dir={"hornc": "hornc", "hornc.grammars": "grammars"},
    package_data={
        "hornc": ["py.typed", "**/*.lark", "**/*.pyi", "tools/starter/*", "web/static/*"],
        "hornc.grammars": ["**/*.horn", "**/*.tsv", "**/*.model"],
    },
    include_package_data=False,
    cmdclass={"build_py": BuildWithGrammars},
    ext_modules=[
        Extension(
            "hornc._kernel",
            sources=["hornc/lookup/kernel/module.c"],
            depends=[path.as_posix() for path in sorted(Path("hornc/lookup/kernel").glob("*.h"))],
            optional=True,
        )
    ],
)
