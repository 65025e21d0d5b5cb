import shutil
import subprocess
from pathlib import Path

import pytest

from saydial_recognizer.acoustic.arithmetic import KERNELS

HERE = Path(__file__).parent
SOURCES = HERE.parents[2] / "recognizer/saydial_recognizer/acoustic/kernels"


def kernels_that_agree(folder, compiler, runner=()):
    program = folder / "check"
    sources = [HERE / "check_kernels.c", *SOURCES.glob("*.c")]
    subprocess.run(
        [*compiler, "-O2", "-Wall", "-Werror", f"-I{SOURCES}", *sources, "-o", program], check=True
    )
    return tuple(subprocess.check_output([*runner, program], text=True).split())


@pytest.mark.skipif(not shutil.which("cc"), reason="needs a C compiler")
def test_this_processors_kernels_agree_at_the_extremes(tmp_path):
    assert kernels_that_agree(tmp_path, ["cc"]) == KERNELS


@pytest.mark.skipif(
    not (shutil.which("aarch64-linux-gnu-gcc") and shutil.which("qemu-aarch64")),
    reason="needs an aarch64 compiler and qemu-user",
)
@pytest.mark.parametrize("architecture", ["armv8-a", "armv8.2-a+dotprod"])
def test_neon_agrees_under_emulation(tmp_path, architecture):
    compiler = ["aarch64-linux-gnu-gcc", "-static", f"-march={architecture}"]
    assert kernels_that_agree(tmp_path, compiler, ["qemu-aarch64"]) == ("neon", "portable")
