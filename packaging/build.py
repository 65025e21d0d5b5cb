"""Builds this system's installers in dist/, from the Saydial installed in this Python.

For Wine, the Windows build comes in two steps: `freeze-windows` there, and `pack-windows` on Linux.
SAYDIAL_QUICK=1 compresses quickly, and so does not check the size.
"""

import os
import platform
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from licences import write_licences
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from saydial_recognizer.resources import RESOURCES

HERE = Path(__file__).resolve().parent
STEP = sys.argv[1] if sys.argv[1:] else sys.platform
WORK = HERE.parent / "build" / "installers" / STEP.rpartition("-")[2]
DIST = HERE.parent / "dist"
VERSION = version("saydial")
STEM = f"saydial-{VERSION}-{platform.system()}-{platform.machine()}".lower()
ICON = RESOURCES / "icons" / "saydial.svg"
MAX_MEGABYTES = 150
IS_QUICK = bool(os.environ.get("SAYDIAL_QUICK"))


def run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def draw_icon(suffix: str, size: int) -> Path:
    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(size, size))
    path = WORK / f"saydial.{suffix}"
    if not reader.read().save(str(path)):
        sys.exit(f"Qt could not write {path}")
    return path


def freeze(icon: Path) -> Path:
    os.environ["SAYDIAL_ICON"] = str(icon)
    options = ["--log-level=WARN", f"--distpath={WORK}", f"--workpath={WORK / 'analysis'}"]
    run(sys.executable, "-m", "PyInstaller", *options, HERE / "saydial.spec")
    frozen = WORK / "saydial"
    write_licences(frozen, frozen / "licences")
    return frozen


def linux() -> list[Path]:
    png = draw_icon("png", 256)
    frozen = freeze(png)
    # A Python built from source carries its debugging symbols. Wheels' libraries must stay as is.
    run("strip", *frozen.glob("_internal/libpython*"), *frozen.glob("_internal/python3*/*/*.so"))
    root = WORK / "deb"
    shutil.copytree(frozen, root / "opt/saydial", symlinks=True)
    for source, place in {
        HERE / "linux/saydial.desktop": "applications/saydial.desktop",
        HERE
        / "linux/org.saydial.Saydial.metainfo.xml": "metainfo/org.saydial.Saydial.metainfo.xml",
        HERE / "linux/copyright": "doc/saydial/copyright",
        ICON: "icons/hicolor/scalable/apps/saydial.svg",
        png: "icons/hicolor/256x256/apps/saydial.png",
    }.items():
        for share in (root / "usr/share", frozen / "share"):
            (share / place).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, share / place)
    (root / "usr/bin").mkdir()
    (root / "usr/bin/saydial").symlink_to("/opt/saydial/saydial")

    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    control = (HERE / "linux/control").read_text(encoding="utf-8")
    (root / "DEBIAN").mkdir()
    (root / "DEBIAN/control").write_text(
        control.format(
            version=VERSION,
            architecture=architecture,
            glibc=platform.libc_ver()[1],
            kilobytes=sum(file.lstat().st_size for file in root.rglob("*")) // 1024,
        ),
        encoding="utf-8",
    )
    run("chmod", "-R", "u+rwX,go+rX,go-w", root, frozen)
    deb, portable = DIST / f"saydial_{VERSION}_{architecture}.deb", DIST / f"{STEM}.tar.xz"
    level = 0 if IS_QUICK else 6
    run("dpkg-deb", "--root-owner-group", "-Zxz", f"-z{level}", "--build", root, deb)
    xz = f"xz -{level} -T0"
    run("tar", "--owner=0", "--group=0", "-I", xz, "-cf", portable, "-C", WORK, "saydial")
    return [deb, portable]


def windows() -> list[Path]:
    return freeze_windows() + pack_windows()


def freeze_windows() -> list[Path]:
    freeze(draw_icon("ico", 256))
    return []


def pack_windows() -> list[Path]:
    installer = DIST / f"saydial-{VERSION}-windows-amd64-setup.exe"
    defines = {
        "VERSION": VERSION,
        "FROZEN": WORK / "saydial",
        "ICON": WORK / "saydial.ico",
        "OUTPUT": installer,
        "COMPRESSOR": "zlib" if IS_QUICK else "lzma",
    }
    options = [f"-D{name}={value}" for name, value in defines.items()]
    run("makensis", "-V2", "-INPUTCHARSET", "UTF8", *options, HERE / "windows/saydial.nsi")
    return [installer]


def macos() -> list[Path]:
    frozen = freeze(draw_icon("icns", 512))
    volume, image = WORK / "volume", DIST / f"{STEM}.dmg"
    volume.mkdir()
    application = (WORK / "Saydial.app").rename(volume / "Saydial.app")
    shutil.copytree(frozen / "licences", application / "Contents/Resources/licences")
    (volume / "Applications").symlink_to("/Applications")
    identity = os.environ.get("SAYDIAL_SIGNING_IDENTITY", "-")
    signing = ["--force", "--deep", "--options=runtime", "--sign", identity]
    run("codesign", *signing, "--entitlements", HERE / "macos/entitlements.plist", application)
    run("hdiutil", "create", "-ov", "-volname", "Saydial", "-srcfolder", volume, image)
    return [image]


STEPS = {
    "linux": linux,
    "darwin": macos,
    "win32": windows,
    "freeze-windows": freeze_windows,
    "pack-windows": pack_windows,
}


def main() -> None:
    if STEP not in STEPS:
        sys.exit(__doc__)
    if STEP != "pack-windows":
        shutil.rmtree(WORK, ignore_errors=True)
        WORK.mkdir(parents=True)
    DIST.mkdir(exist_ok=True)
    for installer in STEPS[STEP]():
        megabytes = installer.stat().st_size / 1e6
        print(f"{installer}: {megabytes:.0f} MB")
        if megabytes > MAX_MEGABYTES and not IS_QUICK:
            sys.exit(f"{installer.name} is over {MAX_MEGABYTES} MB")


if __name__ == "__main__":
    main()
