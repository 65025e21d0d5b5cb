"""Builds the Cython modules and maps the top-level data folders into the two packages."""

import os
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_namespace_packages, setup

ENGINE = Path("recognizer")
DATA = {"saydial_recognizer._resources": "resources", "saydial._phrasesets": "phrasesets"}

if os.environ.get("SAYDIAL_SANITIZE"):  # see tools/sanitize.sh
    LINK_FLAGS = ["-fsanitize=address,undefined,float-cast-overflow"]
    # Python's own flags make signed overflow wrap, which would hide it from the sanitizer.
    COMPILE_FLAGS = [*LINK_FLAGS, "-fno-sanitize-recover=all", "-fno-wrapv", "-O1", "-g1"]
else:
    LINK_FLAGS = []
    COMPILE_FLAGS = [] if sys.platform == "win32" else ["-O3", "-g0"]


def extension(source: Path) -> Extension:
    """One module for each .pyx file, with the C files of the kernels if it names them."""
    uses_kernels = '"acoustic/kernels/' in source.read_text(encoding="utf-8")
    kernels = ENGINE / "saydial_recognizer" / "acoustic" / "kernels"
    return Extension(
        ".".join(source.relative_to(ENGINE).with_suffix("").parts),
        [source.as_posix(), *(c.as_posix() for c in sorted(kernels.glob("*.c")) if uses_kernels)],
        depends=[h.as_posix() for h in ENGINE.rglob("*.h") if uses_kernels],
        include_dirs=[source.parent.as_posix(), (ENGINE / "saydial_recognizer").as_posix()],
        extra_compile_args=COMPILE_FLAGS,
        extra_link_args=LINK_FLAGS,
    )


setup(
    package_dir={
        "saydial": "app/saydial",
        "saydial_recognizer": "recognizer/saydial_recognizer",
        **DATA,
    },
    packages=[
        *find_namespace_packages("app", include=["saydial*"], exclude=["*__pycache__"]),
        *find_namespace_packages("recognizer", include=["saydial*"], exclude=["*__pycache__"]),
        *DATA,
    ],
    package_data={"": ["*.pyi", "*.mako", "py.typed"], **{name: ["**/*"] for name in DATA}},
    include_package_data=False,
    options={"build_ext": {"parallel": os.cpu_count()}},
    ext_modules=cythonize(
        [extension(source) for source in sorted(ENGINE.rglob("*.pyx"))],
        build_dir="build/cython",
        include_path=[str(ENGINE)],
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "cdivision": True,
            "initializedcheck": False,
        },
    ),
)
