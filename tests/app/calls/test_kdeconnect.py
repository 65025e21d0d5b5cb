"""Against a stand-in on a private bus."""

import pytest

from saydial.calls import CallError, Change, Chore, Ending, Target
from saydial.calls.kdeconnect import RINGING_SECONDS, KdeConnect
from tests.support.phones.kdeconnect import PIXEL, TABLET, KdeConnectDaemon
from tests.support.phones.watched import Clock, Watched


@pytest.fixture
def daemon(bus):
    return bus.serve(KdeConnectDaemon({PIXEL: "Ada's Pixel", TABLET: "平板"}))


@pytest.fixture
def line(bus, daemon):
    line = Watched(bus.closing(KdeConnect("ada's pixel", Clock())))
    line.service.poll()
    return line


@pytest.mark.parametrize(("number", "url"), [("911", "tel:911"), ("*21#", "tel:*21%23")])
def test_the_link_arrives_as_it_is_and_the_rest_is_left_to_the_user(line, daemon, number, url):
    line.service.place(Target(number))
    assert daemon.packets == [(PIXEL, {"url": url})]
    assert (line.last.call.chore, line.service.offered()) == (Chore.TAP_AND_CALL, {})


def test_a_message_that_cannot_be_sent_says_so(line, daemon):
    daemon.plugins.remove("sms")
    with pytest.raises(CallError, match="“sms” plug-in is off for Ada's Pixel"):
        line.backend.send_sms("5550123", "hello")
    daemon.devices = {}
    with pytest.raises(CallError, match="no paired phone"):
        line.backend.send_sms("5550123", "hello")
    daemon.stop()
    with pytest.raises(CallError, match="KDE Connect is not running"):
        line.backend.send_sms("5550123", "hello")


def test_a_caller_is_named_and_missed(line, daemon):
    daemon.phone_says("ringing", "5550100", device=TABLET)
    daemon.phone_says("ringing")
    assert line.wait_for(Change.INCOMING).call.party == Target("")
    daemon.phone_says("ringing", "+1 201-555-0123", "Ada")
    assert line.wait_for(Change.IDENTIFIED).call.party == Target("+12015550123", "Ada")
    assert line.service.offered() == {}
    daemon.phone_says("missedCall", "+1 201-555-0123", "Ada")
    assert line.wait_for(Change.ENDED).call.ending is Ending.MISSED


def test_a_call_that_is_taken_on_the_phone_is_not_called_missed(line, daemon):
    daemon.phone_says("ringing", "5550100")
    daemon.phone_says("talking", "5550100")
    line.wait_for(Change.INCOMING)
    line.pass_time(RINGING_SECONDS)
    assert line.last.call.ending is Ending.UNKNOWN
