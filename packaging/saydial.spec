# What PyInstaller freezes. Run it through build.py, which makes the icon first.
import os
import re
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules, copy_metadata

import saydial.store
from saydial.phrasebook.sets.phrase_set import bundled_sets
from saydial_recognizer.resources import RESOURCES

HERE = Path(SPECPATH)
sys.path.insert(0, SPECPATH)
from licences import foreign_modules

ICON = os.environ["SAYDIAL_ICON"]
# These must match the system's drivers, plug-ins and settings, so the system's own are used.
SYSTEM_LIBRARIES = ("libasound.", "libstdc++.", "libgcc_s.", "libfontconfig.", "libfreetype.")
# Qt's GTK theme and its plug-ins for machines with no desktop, and what only they need.
UNUSED = re.compile(
    r"lib(qgtk3|gtk|gdk|atk|cairo|pango|pixman|harfbuzz|graphite|thai|datrie|fribidi|gbm"
    r"|qeglfs|qlinuxfb|qvnc|Qt6EglF)|egldeviceintegrations|__pycache__"
    # Software OpenGL, touch over the network, and PortAudio for other machines.
    r"|opengl32sw|qtuiotouch|libportaudio32bit|portaudio-binaries.\.github"
    # These are under the GPL or a licence of their makers'.
    r"|(?i:virtualkeyboard)|-asio\.dll"
)


analysis = Analysis(
    [str(HERE / "launcher.py")],
    # Commands are imported by name, and what compiled modules import cannot be seen.
    hiddenimports=[
        *collect_submodules("saydial", lambda name: "migrations" not in name),
        *collect_submodules("saydial_recognizer", lambda name: ".training" not in name),
        "alembic.op",
        "array",
    ],
    datas=[
        (str(RESOURCES), "saydial_recognizer/_resources"),
        *((str(folder), f"saydial/_phrasesets/{name}") for name, folder in bundled_sets().items()),
        # Alembic reads its scripts as files.
        (str(Path(saydial.store.__file__).with_name("migrations")), "saydial/store/migrations"),
        *copy_metadata("saydial"),
    ],
    # An editable installation's packages are not on the ordinary path.
    pathex=[
        str(Path(sys.modules[name].__file__).parents[1])
        for name in ("saydial", "saydial_recognizer")
        if "site-packages" not in sys.modules[name].__file__
    ],
    # readline is under the GPL.
    excludes=["readline", "tkinter", "PySide6.QtNetwork", *foreign_modules()],
)


def wanted(destination):
    return not (Path(destination).name.startswith(SYSTEM_LIBRARIES) or UNUSED.search(destination))


binaries = [entry for entry in analysis.binaries if wanted(entry[0])]
datas = [entry for entry in analysis.datas if wanted(entry[0])]
archive = PYZ(analysis.pure)


def program(name, console):
    return EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=None if sys.platform == "linux" else ICON,
    )


programs = [program("saydial", console=sys.platform != "darwin")]
if sys.platform == "win32":
    programs.append(program("saydialw", console=False))
folder = COLLECT(*programs, binaries, datas, name="saydial")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Saydial.app",
        icon=ICON,
        bundle_identifier="org.saydial.Saydial",
        version=version("saydial"),
        info_plist={
            "NSMicrophoneUsageDescription": "Saydial listens for the names and phrases you say. "
            "No sound leaves this computer.",
            "NSLocalNetworkUsageDescription": "Saydial reaches the address book server or the "
            "phone that you have set up.",
            "NSHighResolutionCapable": True,
            "LSBackgroundOnly": False,
        },
    )
