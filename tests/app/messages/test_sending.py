import pytest

from saydial.errors import SaydialError
from saydial.messages.sending import Route, send
from saydial.settings import Settings
from tests.support.phones.bus import bus  # noqa: F401
from tests.support.phones.kdeconnect import PIXEL, KdeConnectDaemon
from tests.support.programs import desktop, needs, wait_until  # noqa: F401

NUMBER, TEXT = "+12015550123", "50% off & more? #1\n你好"


@needs("xdg-open")
def test_the_sms_handler_gets_the_text_as_the_body(desktop):  # noqa: F811
    handler = desktop.register("sms")
    assert send(Settings(), NUMBER, TEXT, pytest.fail) is Route.SMS
    body = "50%25%20off%20%26%20more%3F%20%231%0A%E4%BD%A0%E5%A5%BD"
    assert wait_until(lambda: handler.runs) == [[f"sms:{NUMBER}?body={body}"]]


def test_kde_connect_sends_it_unless_calls_are_only_practised(bus):  # noqa: F811
    daemon = bus.serve(KdeConnectDaemon())
    practising = Settings(message_backend="kdeconnect", call_backend="practice")
    assert (send(practising, NUMBER, TEXT, pytest.fail), daemon.packets) == (Route.PRACTICE, [])
    send(Settings(message_backend="kdeconnect"), NUMBER, TEXT, pytest.fail)
    assert daemon.packets == [(PIXEL, {"addresses": [NUMBER], "messageBody": TEXT})]


def test_the_clipboard():
    copied = []
    send(Settings(message_backend="clipboard"), NUMBER, f" {TEXT}\n", copied.append)
    assert copied == [TEXT]


@pytest.mark.parametrize(("text", "cause"), [(" \n", "is empty"), ("a" * 2000, "at most 1530")])
def test_what_cannot_be_sent(text, cause):
    with pytest.raises(SaydialError, match=cause):
        send(Settings(call_backend="practice"), NUMBER, text, pytest.fail)
