"""`saydial` with no command: open the window."""

import argparse
import os
import sys

from saydial.errors import SaydialError


def has_screen() -> bool:
    if sys.platform in ("win32", "darwin"):
        return True
    return any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")))


def run(arguments: argparse.Namespace) -> int:
    if arguments.quit:
        from saydial.instance import send

        if not send("quit"):
            raise SaydialError("the window is not running")
        return 0
    if not has_screen():
        raise SaydialError(
            "there is no screen to open the window on; "
            "try “saydial demo”, or see “saydial --help” for what works in a terminal"
        )
    from saydial.gui.main import run as run_window

    return run_window(in_background=arguments.background)
