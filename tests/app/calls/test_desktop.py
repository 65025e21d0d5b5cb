import sys
from urllib.parse import parse_qs, urlsplit

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial import processes
from saydial.calls import BACKENDS, Action, CallError, CallState, Target, open_backend
from saydial.calls.desktop import TelHandler
from saydial.calls.uris import keypad_uri, sms_uri, tel_uri
from saydial.settings import Settings
from tests.support.phones.watched import Watched
from tests.support.programs import needs, wait_until


@pytest.mark.parametrize(
    ("number", "extension", "tel", "keypad"),
    [
        ("+12015550123", "", "tel:+12015550123", "tel:+12015550123"),
        ("+12015550123", "45", "tel:+12015550123;ext=45", "tel:+12015550123,,45"),
        ("5550123", "1,2#", "tel:5550123,,1,2%23", "tel:5550123,,1,2%23"),
        ("*#06#", "", "tel:*%2306%23", "tel:*%2306%23"),
    ],
)
def test_uris(number, extension, tel, keypad):
    assert (tel_uri(number, extension), keypad_uri(number, extension)) == (tel, keypad)


@pytest.mark.parametrize("text", ["555; echo", "555\n", "-555", "555?body=x", "５５５", "55'5"])
def test_only_keys_get_into_a_link(text):
    with pytest.raises(CallError, match="not a number"):
        tel_uri(text)
    with pytest.raises(CallError, match="not an extension"):
        tel_uri("5550123", text)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.text(min_size=1))
def test_a_message_stays_the_body_of_its_link(text):
    uri = urlsplit(sms_uri("+12015550123", text))
    assert (uri.path, uri.fragment, parse_qs(uri.query)) == ("+12015550123", "", {"body": [text]})


def test_every_back_end_opens_by_its_name():
    assert tuple(open_backend(Settings(), name).name for name in BACKENDS) == BACKENDS
    with pytest.raises(CallError, match="no call back end “pigeon”"):
        open_backend(Settings(call_backend="pigeon"))


@needs("xdg-open")
class TestTelHandler:
    def test_the_registered_program_gets_the_link(self, desktop):
        handler = desktop.register("tel")
        assert TelHandler().check() == "Calls go to tel-handler."
        TelHandler().dial("+12015550123", "45")
        assert wait_until(lambda: handler.runs) == [["tel:+12015550123;ext=45"]]

    @needs("gio")
    def test_with_no_screen(self, desktop, monkeypatch):
        handler = desktop.register("tel")
        monkeypatch.delenv("WAYLAND_DISPLAY")
        TelHandler().dial("*21#")
        assert wait_until(lambda: handler.runs) == [["tel:*21%23"]]

    def test_with_none_registered_it_says_so(self, desktop):
        with pytest.raises(CallError, match="No program is set up to open tel: links"):
            TelHandler().dial("5550123")

    def test_a_frozen_build_keeps_its_libraries_to_itself(self, desktop, monkeypatch):
        handler = desktop.register("tel")
        monkeypatch.setattr(sys, "frozen", True, raising=False)
        monkeypatch.setattr(sys, "_MEIPASS", "/opt/saydial/_internal", raising=False)
        monkeypatch.setenv("LD_LIBRARY_PATH", "/opt/saydial/_internal:/home/ada/lib")
        monkeypatch.setenv("LD_LIBRARY_PATH_ORIG", "/home/ada/lib")
        monkeypatch.setenv("QT_PLUGIN_PATH", "/opt/saydial/_internal/PySide6/Qt/plugins")
        TelHandler().dial("5550123")
        wait_until(lambda: handler.runs)
        assert handler.environment["LD_LIBRARY_PATH"] == "/home/ada/lib"
        assert "QT_PLUGIN_PATH" not in handler.environment
        monkeypatch.delenv("LD_LIBRARY_PATH_ORIG")
        assert "LD_LIBRARY_PATH" not in processes.child_environment()


@needs("xdg-open")
def test_a_call_is_handed_over_and_nothing_more_is_claimed(desktop):
    desktop.register("tel")
    line = Watched(TelHandler())
    line.service.place(Target("5550123"))
    assert line.last.call.state is CallState.UNKNOWN
    assert (line.service.calls, line.service.offered()) == ((), {})
    assert "cannot do that" in line.refusal(Action.HANG_UP)


def test_a_program_that_fails_at_once_is_quoted(install):
    install("softphone", {"call": ("No account", 3)})
    with pytest.raises(processes.ProgramError, match="softphone failed: No account"):
        processes.launch(["softphone", "call"], patience=30)


def test_a_program_that_hangs_is_ended():
    with pytest.raises(processes.ProgramError, match=r"did not answer within 0\.1 seconds"):
        processes.run([sys.executable, "-c", "import time; time.sleep(60)"], timeout=0.1)
