"""Against two real baresip processes on 127.0.0.1."""

import socket
import threading
from contextlib import ExitStack, closing

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from saydial.calls import Action, CallError, CallState, Change, Ending, Target, netstrings
from saydial.calls.baresip import YIELD_SECONDS, Baresip
from saydial.calls.baresip_control import Control
from saydial.calls.service import PAUSE_SECONDS
from tests.support.phones.sip import ADA, GRACE, free_port, start_baresip
from tests.support.phones.watched import Clock, Watched
from tests.support.programs import needs, wait_until


@pytest.fixture
def line(exchange):
    with closing(Baresip(exchange.address, Clock())) as backend:
        line = Watched(backend)
        line.service.poll()
        yield line


@pytest.fixture
def far(exchange):
    return exchange.far


def call(line, far, party, extension=""):
    line.service.place(Target(party, extension=extension))
    line.wait_for(Change.ALERTING)
    far.command(party, "accept")
    return line.wait_for(Change.CONNECTED).call


def ring(line, far, party):
    far.ring(party)
    return line.wait_for(Change.INCOMING).call


@needs("baresip")
class TestWithRealBaresip:
    def test_an_extension_and_keys_arrive_with_their_repeats(self, line, far):
        call(line, far, ADA, extension="11,2")
        for _ in range(2):
            line.pass_time(PAUSE_SECONDS)
        line.service.act(Action.KEYS, keys="2*#")
        wait_until(lambda: far.keys(ADA).endswith("#"))
        assert far.keys(ADA) == "1122*#"
        far.command(ADA, "hangup")
        assert line.wait_for(Change.ENDED).call.ending is Ending.HUNG_UP

    def test_hanging_up_ends_our_call_and_not_the_one_that_rings(self, line, far):
        call(line, far, ADA)
        assert ring(line, far, GRACE).party.number == GRACE
        line.service.act(Action.HANG_UP)
        far.wait_for(ADA, "CALL_CLOSED")
        assert line.states == {GRACE: CallState.INCOMING}
        far.command(GRACE, "hangup")
        wait_until(lambda: line.service.poll() or not line.states)
        assert line.last.call.ending is Ending.MISSED

    def test_two_calls_are_held_in_turn(self, line, far):
        call(line, far, ADA)
        call(line, far, GRACE)
        assert line.states == {GRACE: CallState.ACTIVE, ADA: CallState.HELD}
        wait_until(lambda: far.is_held(ADA))
        line.service.act(Action.RESUME)
        assert line.states == {ADA: CallState.ACTIVE, GRACE: CallState.HELD}
        wait_until(lambda: far.is_held(GRACE) and not far.is_held(ADA))
        line.service.act(Action.HANG_UP)
        far.wait_for(ADA, "CALL_CLOSED")
        assert line.states == {GRACE: CallState.ACTIVE}  # baresip resumes it by itself

    def test_mute_holds_though_it_was_toggled_behind_our_back(self, line, far):
        ring(line, far, ADA)
        line.service.act(Action.ANSWER)
        line.wait_for(Change.CONNECTED)
        line.backend._control.command("mute")
        line.service.act(Action.MUTE)
        assert line.service.calls[0].muted
        assert "un-muted" in line.backend._control.command("mute")

    def test_a_call_that_baresip_cannot_find_ends_no_other(self, line, far):
        call(line, far, ADA)
        ring(line, far, GRACE)
        line.backend.legs[0].sip_id = "gone"
        assert "already ended" in line.refusal(Action.HANG_UP)
        assert line.states == {GRACE: CallState.INCOMING, ADA: CallState.ACTIVE}

    def test_a_declined_call_and_an_unknown_number_say_why_but_giving_up_is_no_failure(
        self, line, far
    ):
        line.service.place(Target(ADA))
        line.wait_for(Change.ALERTING)
        far.command(ADA, "hangup")
        assert "did not go through: 486" in line.wait_for(Change.ENDED).error
        line.service.place(Target(GRACE))
        line.service.act(Action.HANG_UP)  # before baresip has told its id
        ended = line.wait_for(Change.ENDED)
        assert (ended.call.ending, ended.error) == (Ending.HUNG_UP, "")
        line.service.place(Target("*21#"))
        ended = line.wait_for(Change.ENDED)
        assert (ended.call.ending, "404 Not Found" in ended.error) == (Ending.FAILED, True)

    def test_calls_outlast_another_client_but_not_baresip(self, line, far, exchange):
        first = call(line, far, ADA)
        with closing(Control(exchange.address, lambda event: None)) as other:
            other.command("reginfo")
            wait_until(lambda: line.service.poll() or not line.backend._control.is_open)
            far.ring(GRACE)
            far.wait_for(GRACE, "CALL_RINGING")
        line.pass_time(YIELD_SECONDS)
        assert line.states == {GRACE: CallState.INCOMING, ADA: CallState.ACTIVE}
        line.service.act(Action.DECLINE)
        far.wait_for(GRACE, "CALL_CLOSED")
        assert line.service.calls == (first,)
        exchange.process.kill()
        wait_until(lambda: line.pass_time(YIELD_SECONDS) or line.service.problem)
        assert (line.last.call.id, line.last.call.ending) == (first.id, Ending.LOST)

    def test_the_current_account_is_named_and_one_in_error_is_no_success(self, tmp_path):
        port = free_port()  # it registers with itself, and is refused
        accounts = "<sip:first@127.0.0.1>;regint=0", f"<sip:second@127.0.0.1:{port}>;regint=600"
        with ExitStack() as stack:
            _, address = start_baresip(stack, tmp_path / "near", port, *accounts)
            backend = stack.enter_context(closing(Baresip(address)))
            wait_until(lambda: "ERR" in backend._control.command("reginfo"))
            backend._control.command("uafind", "sip:first@127.0.0.1")
            assert "sip:first@127.0.0.1" in backend.check()
            backend._control.command("uafind", f"sip:second@127.0.0.1:{port}")
            with pytest.raises(CallError, match="could not register the account sip:second"):
                backend.check()


def test_nothing_is_listening():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(CallError, match=r"cannot be reached at 127\.0\.0\.1.*ctrl_tcp"):
            Baresip(f"127.0.0.1:{unused.getsockname()[1]}").dial("5550123")


def test_something_else_is_listening():
    def answer():
        with server.accept()[0] as connection:
            connection.recv(4096)
            connection.sendall(b"HTTP/1.1 400 Bad Request\r\n\r\n")

    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=answer, daemon=True).start()
        with pytest.raises(CallError, match="is not baresip"):
            Baresip(f"127.0.0.1:{server.getsockname()[1]}").check()


@pytest.mark.parametrize("address", ["", "127.0.0.1:99999", "127.0.0.1:port", "two words"])
def test_a_malformed_address(address):
    with pytest.raises(CallError, match="is not an address"):
        Baresip(address).check()


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.lists(st.binary()), st.integers(1, 9))
def test_netstrings_survive_any_chunking(payloads, size):
    sent, buffer, taken = b"".join(map(netstrings.encode, payloads)), bytearray(), []
    for start in range(0, len(sent), size):
        buffer += sent[start : start + size]
        while (payload := netstrings.take(buffer)) is not None:
            taken.append(payload)
    assert (taken, buffer) == (payloads, b"")
