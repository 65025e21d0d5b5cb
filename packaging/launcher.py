"""The frozen program's entry point."""

import ctypes.util
import os
import sys
from pathlib import Path

from saydial.cli import main

_find_on_system = ctypes.util.find_library


def _find_library(name: str) -> str | None:
    """sounddevice asks the system's library cache for PortAudio, which knows nothing of ours."""
    bundled = sorted(Path(getattr(sys, "_MEIPASS", "")).glob(f"lib{name}.so*"))
    return str(bundled[0]) if bundled else _find_on_system(name)


ctypes.util.find_library = _find_library
if sys.platform == "win32":
    # PyInstaller's search path for libraries would pass to every program that we start.
    os.add_dll_directory(sys._MEIPASS)
    ctypes.windll.kernel32.SetDllDirectoryW(None)
sys.exit(main())
