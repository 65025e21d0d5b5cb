import pytest

from saydial import processes
from saydial.calls import Action, CallState, Change, Chore, Ending, Target
from saydial.calls.adb import LOOKING_SECONDS, STARTING_SECONDS, Adb
from saydial.errors import SaydialError
from tests.support.phones.android import IDLE, OFF_HOOK, RINGING, Android
from tests.support.phones.watched import Clock, Watched


@pytest.fixture
def phone(monkeypatch):
    phone = Android()
    monkeypatch.setattr(processes, "run", phone.run)
    return phone


@pytest.fixture
def line(phone):
    return Watched(Adb(clock=Clock(), sleep=lambda seconds: None))


def listing(*rows):
    lines = ["* daemon started successfully", "List of devices attached", *rows]
    return {"devices": ("\n".join(lines), 0)}


def test_it_dials_and_hangs_up_and_never_claims_an_answer(line, phone):
    line.service.place(Target("*21#", extension="4#"))
    line.pass_time(LOOKING_SECONDS)
    assert (phone.calling, line.states) == ("tel:*21%23,,4%23", {"*21#": CallState.UNKNOWN})
    line.service.act(Action.HANG_UP)
    assert (phone.state, line.changes()) == (IDLE, [Change.PLACED, Change.ENDED])


def test_a_call_that_ended_on_the_phone_is_noticed_and_no_key_is_pressed(line, phone):
    for hangs_up in (False, True):
        line.service.place(Target("5550123"))
        line.pass_time(LOOKING_SECONDS)
        phone.state = IDLE
        line.service.act(Action.HANG_UP) if hangs_up else line.pass_time(LOOKING_SECONDS)
        assert (line.service.calls, phone.is_asleep) == ((), False)


def test_an_emergency_call_is_left_to_the_user_at_both_ends(line, phone):
    line.service.place(Target("911"))
    assert line.last.call.chore is Chore.CALL_EMERGENCY
    phone.press_call()
    assert Action.HANG_UP not in line.service.offered()
    assert "Hang up on the phone" in line.refusal(Action.HANG_UP)
    assert (phone.state, phone.is_asleep, list(line.states)) == (OFF_HOOK, False, ["911"])


def test_a_call_that_never_starts_frees_the_line(line):
    line.service.place(Target("911"))
    line.pass_time(STARTING_SECONDS)
    assert (line.last.call.ending, line.service.calls) == (Ending.UNKNOWN, ())


def test_the_call_key_is_pressed_only_while_it_rings(line, phone):
    assert (line.refusal(Action.ANSWER), phone.dialer_shows) == ("The phone is not ringing.", "")
    phone.state, phone.caller = RINGING, "+12015550123"
    line.service.act(Action.ANSWER)
    assert (phone.state, line.states) == (OFF_HOOK, {"+12015550123": CallState.ACTIVE})


def test_a_phone_that_does_not_tell_its_state_is_not_said_to_have_hung_up(line, phone):
    phone.is_secretive = True
    line.service.place(Target("5550123"))
    line.service.act(Action.HANG_UP)
    assert (line.last.call.ending, "Check there" in line.last.error) == (Ending.UNKNOWN, True)


def test_it_quotes_for_the_shell_on_the_phone(install):
    adb = install("adb", listing("R58M1\tdevice"))
    Adb().dial("*21#", "4#")
    command = "am start -a android.intent.action.CALL -d 'tel:*21%23,,4%23'"
    assert adb.runs == [["devices"], ["-s", "R58M1", "shell", command]]


@pytest.mark.parametrize(
    ("rows", "serial", "message"),
    [
        ([], "", "sees no phone"),
        (["A\tunauthorized"], "", "allow USB debugging"),
        (["A\toffline"], "", "cannot use the phone A: offline"),
        (["A\tdevice", "B\tdevice"], "", "Several phones are connected.*A, B"),
        (["A\tdevice"], "B", "“B” is not connected"),
    ],
)
def test_it_says_why_it_has_no_phone(install, rows, serial, message):
    adb = install("adb", listing(*rows))
    with pytest.raises(SaydialError, match=message):
        Adb(serial).dial("5550123")
    assert adb.runs == [["devices"]]


@pytest.mark.parametrize("status", [0, 255])
def test_it_reports_a_refusal_whatever_the_status(install, status):
    trace = "Starting: Intent\njava.lang.SecurityException: Permission Denial\n\tat android.os.X"
    install("adb", listing("A\tdevice") | {"shell": (trace, status)})
    with pytest.raises(SaydialError, match="Permission Denial"):
        Adb().dial("5550123")


def test_a_missing_program_is_named(install):
    with pytest.raises(SaydialError, match="adb is not installed"):
        Adb().check()
