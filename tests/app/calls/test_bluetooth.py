"""Against stand-ins on a private bus."""

from pathlib import Path

import pytest

from saydial.calls import Action, CallError, CallState, Change, Ending, Target
from saydial.calls.bluetooth import APPEARING_SECONDS, BluetoothPhone
from saydial.calls.service import PAUSE_SECONDS, RETRY_SECONDS
from tests.support.phones.hands_free import Ofono, PipeWire
from tests.support.phones.watched import Clock, Watched
from tests.support.programs import wait_until

ADA, GRACE = "+12015550123", "+12025550147"


@pytest.fixture(params=[PipeWire, Ofono])
def phone(request, bus):
    return bus.serve(request.param())


def watch(bus):
    line = Watched(bus.closing(BluetoothPhone(clock=Clock())))
    line.service.poll()
    return line


def connected(bus, phone):
    line = watch(bus)
    phone.ring(ADA)
    assert line.wait_for(Change.INCOMING)
    line.service.act(Action.ANSWER)
    assert line.wait_for(Change.CONNECTED).call.party.number == ADA
    return line


def settles(line, states):
    wait_until(lambda: line.service.poll() or line.states == states)


def test_a_call_is_placed_with_its_extension_and_ended(bus, phone):
    line = watch(bus)
    line.service.place(Target(ADA, extension="42"))
    (path,) = phone.calls
    phone.change(path, "State", "active")
    line.wait_for(Change.CONNECTED)
    line.pass_time(PAUSE_SECONDS)
    assert phone.tones == ["4", "2"]
    line.service.act(Action.HANG_UP)
    assert (line.wait_for(Change.ENDED).call.ending, phone.calls) == (Ending.HUNG_UP, {})
    line.service.place(Target("5550000"))
    assert " refused: " in line.wait_for(Change.ENDED).error


def test_a_held_call_is_not_taken_for_ours_nor_ended_with_it(bus, phone):
    phone.add(GRACE, "held")
    line = watch(bus)
    line.service.place(Target(ADA))
    assert line.states == {ADA: CallState.DIALING, GRACE: CallState.HELD}
    line.service.act(Action.HANG_UP)
    assert line.wait_for(Change.ENDED).call.party.number == ADA
    assert list(phone.states) == [GRACE]


def test_a_waiting_call_is_declined_or_answered_and_swapped(bus, phone):
    line = connected(bus, phone)
    for action, states in (
        (Action.DECLINE, {ADA: CallState.ACTIVE}),
        (Action.ANSWER, {GRACE: CallState.ACTIVE, ADA: CallState.HELD}),
    ):
        phone.ring(GRACE)
        settles(line, {GRACE: CallState.INCOMING, ADA: CallState.ACTIVE})
        assert Action.HOLD not in line.service.offered()
        line.service.act(action)
        settles(line, states)
    line.service.act(Action.RESUME)
    settles(line, {ADA: CallState.ACTIVE, GRACE: CallState.HELD})
    assert phone.states == {ADA: "active", GRACE: "held"}


def test_only_what_the_service_can_do_is_offered(bus, phone):
    line = connected(bus, phone)
    more = {Action.HOLD} if isinstance(phone, Ofono) else set()
    assert set(line.service.offered()) == {Action.KEYS, Action.HANG_UP} | more


def test_ofono_mutes_a_built_in_modem_and_holds_a_lone_call(bus):
    modem = bus.serve(Ofono(kind="hardware"))
    line = connected(bus, modem)
    line.service.act(Action.MUTE)
    line.service.act(Action.HOLD)
    assert line.wait_for(Change.HELD).call.muted
    assert (modem.muted, modem.states) == (True, {ADA: "held"})


def test_a_third_call_is_never_answered_by_hanging_up(bus, phone):
    for number, state in ((ADA, "active"), (GRACE, "held"), ("5550111", "waiting")):
        phone.add(number, state)
    line = watch(bus)
    assert Action.ANSWER not in line.service.offered()
    (active,) = (call for call in line.service.calls if call.state is CallState.ACTIVE)
    line.service.act(Action.HANG_UP, active.id)
    assert phone.states["5550111"] == "waiting"


def test_a_call_that_waits_beside_a_held_one_is_offered_only_if_it_can_be_answered(bus, phone):
    phone.add(GRACE, "held")
    phone.add(ADA, "waiting")
    line = watch(bus)
    assert (Action.ANSWER in line.service.offered()) == isinstance(phone, Ofono)


def test_a_path_that_is_used_again_is_another_call(bus, phone):
    line = connected(bus, phone)
    (first,), (path,) = line.service.calls, phone.calls
    phone.remove(path)
    assert phone.ring("withheld") == path
    second = line.wait_for(Change.INCOMING).call
    assert (second.party, line.service.calls) == (Target(""), (second,))
    assert "already ended" in line.refusal(Action.HANG_UP, first.id)
    assert phone.states == {"withheld": "incoming"}


def test_a_phone_out_of_range_is_no_hang_up_and_is_found_again(bus, phone):
    line = connected(bus, phone)
    phone.leave()
    line.backend._link[0].phones()  # whose reply comes behind all the signals
    assert line.wait_for(Change.ENDED).call.ending is Ending.LOST
    phone.paired = True
    phone.add(ADA, "active")
    line.pass_time(RETRY_SECONDS)
    assert line.changes() == [Change.REACHABLE, Change.FOUND]


def test_a_service_that_quits_is_noticed(bus, phone):
    line = connected(bus, phone)
    phone.stop()
    assert "is not running" in line.wait_for(Change.UNREACHABLE).error
    assert line.service.calls == ()


def test_a_service_code_that_starts_no_call_frees_the_line(bus):
    bus.serve(PipeWire())
    line = watch(bus)
    line.service.place(Target("*#06#"))
    line.pass_time(APPEARING_SECONDS)
    assert "started no call" in line.wait_for(Change.ENDED).error


def test_ofono_serves_when_pipewire_has_no_phone(bus):
    bus.serve(PipeWire(paired=False))
    backend = bus.closing(BluetoothPhone())
    with pytest.raises(CallError, match="No phone is connected over Bluetooth"):
        backend.check()
    bus.serve(Ofono())
    assert backend.check() == "Connected to Pixel through oFono."
    with pytest.raises(CallError, match="“Nokia” is not connected"):
        BluetoothPhone("Nokia").check()


@pytest.mark.skipif(
    not Path("/usr/lib/python3/dist-packages/dbusmock").is_dir(),
    reason="not installed: python3-dbusmock",
)
def test_against_an_ofono_that_others_wrote(bus):
    bus.run("/usr/bin/python3", "-Bm", "dbusmock", "-t", "ofono")
    line = watch(bus)
    wait_until(lambda: line.pass_time(RETRY_SECONDS) or not line.service.problem)
    line.service.place(Target("*21#"))
    service, modem = line.backend._link
    assert [call["LineIdentification"] for call in service.calls(modem).values()] == ["*21#"]
    line.service.act(Action.HANG_UP)
    assert service.calls(modem) == {}  # it sends no CallRemoved, though oFono itself does


@pytest.mark.parametrize("has_bus", [True, False])
def test_with_neither_service(bus, has_bus, tmp_path, monkeypatch):
    for kind in () if has_bus else ("SESSION", "SYSTEM"):
        monkeypatch.setenv(f"DBUS_{kind}_BUS_ADDRESS", f"unix:path={tmp_path}/none")
    with pytest.raises(CallError, match="neither is running"):
        BluetoothPhone().dial("5550123")
