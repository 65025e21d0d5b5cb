"""Hands a link to whichever program the desktop has registered for its scheme."""

import os
import sys

from saydial import processes
from saydial.calls.backend import CallBackend, CallError, Leg
from saydial.calls.call import CallState
from saydial.calls.uris import tel_uri
from saydial.translation import Message


class TelHandler(CallBackend):
    name = "tel"
    title = Message("calls.desktop_title", "The desktop's calling program")

    def check(self) -> str:
        return Message(
            "calls.desktop_handler", "Calls go to {program}.", program=handler_for("tel")
        )

    def dial(self, number: str, extension: str = "", *, emergency: bool = False) -> Leg:
        open_link(tel_uri(number, extension))
        return Leg(number, CallState.UNKNOWN)


def handler_for(scheme: str) -> str:
    """The name of the program that opens such links."""
    if not (handler := _registered(scheme)):
        raise CallError(
            Message(
                "calls.no_handler",
                "No program is set up to open {scheme}: links. Install one, or choose "
                "another way in the settings.",
                scheme=scheme,
            )
        )
    return handler


def open_link(uri: str) -> None:
    # With no handler, xdg-open would show the link to a web browser and report success.
    handler_for(uri.partition(":")[0])
    if sys.platform == "win32":
        try:
            processes.shell_open(uri)
        except OSError as error:
            raise CallError(
                Message(
                    "calls.windows_link_failed",
                    "Windows could not open the link: {cause}",
                    cause=error.strerror,
                )
            ) from error
    elif sys.platform == "darwin":
        processes.run(["open", uri])
    elif os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        processes.launch(["xdg-open", uri])
    elif processes.is_installed("gio"):  # xdg-open ignores handlers when there is no screen
        processes.launch(["gio", "open", uri])
    else:
        raise CallError(
            Message("calls.no_screen", "There is no screen for the calling program to open on.")
        )


def _registered(scheme: str) -> str:
    if sys.platform == "win32":
        import winreg

        try:
            winreg.OpenKey(winreg.HKEY_CLASSES_ROOT, scheme).Close()
        except OSError:
            return ""
        return Message(
            "calls.windows_handler",
            "the program that Windows has for {scheme}: links",
            scheme=scheme,
        )
    elif sys.platform == "darwin":
        return Message(
            "calls.macos_handler", "the program that macOS has for {scheme}: links", scheme=scheme
        )
    else:
        if not processes.is_installed("xdg-mime"):
            raise CallError(
                Message(
                    "calls.no_xdg_utils",
                    "Links cannot be opened: the package xdg-utils is not installed.",
                )
            )
        answer = processes.run(["xdg-mime", "query", "default", f"x-scheme-handler/{scheme}"])
        entries = [line for line in answer.splitlines() if line.endswith(".desktop")]
        return entries[0].removesuffix(".desktop") if entries else ""
