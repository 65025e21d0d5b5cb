import queue
import random

import pytest

from saydial.calls import Action, CallError, CallState, Change, Ending, Target
from saydial.calls.practice import Practice
from saydial.calls.service import PAUSE_SECONDS
from saydial.settings import Settings
from tests.support.phones.watched import Clock, Watched

ADA, GRACE = "+12015550123", "+12025550147"


class Real(Practice):
    name = "real"
    is_practice = False


@pytest.fixture
def line():
    return Watched(Real(Clock()))


def connect(line, number=ADA, extension=""):
    line.service.place(Target(number, extension=extension))
    line.pass_time(1)
    line.pass_time(3)
    assert line.changes()[-3:] == [Change.PLACED, Change.ALERTING, Change.CONNECTED]


def test_a_whole_call(line):
    connect(line)
    for action in (Action.MUTE, Action.UNMUTE, Action.HOLD, Action.RESUME):
        line.service.act(action)
    assert line.changes() == [Change.MUTED, Change.UNMUTED, Change.HELD, Change.RESUMED]
    line.pass_time(61)
    line.service.act(Action.HANG_UP)
    assert (line.last.call.seconds, line.service.offered()) == (61, {})
    assert "no call" in line.refusal(Action.HANG_UP)


def test_stored_pauses_are_kept_and_wait_out_a_hold(line):
    connect(line, extension="1,,23#")
    sent = []
    for action in (None, None, Action.HOLD, Action.RESUME):
        if action:
            line.service.act(action)
        line.pass_time(PAUSE_SECONDS)
        sent.append(line.backend.keys)
    assert sent == ["1", "1", "1", "123#"]
    assert "not the keys" in line.refusal(Action.KEYS, keys="1;hangup")


def test_keys_after_one_that_failed_are_not_sent(line, monkeypatch):
    def refuse(leg, key):
        raise CallError("No tones.")

    connect(line)
    with monkeypatch.context() as patch:
        patch.setattr(line.backend, "send_key", refuse)
        assert line.refusal(Action.KEYS, keys="1,2") == "No tones."
    line.pass_time(PAUSE_SECONDS)
    assert line.backend.keys == ""


def test_hang_up_declines_only_when_there_is_no_other_call(line):
    connect(line)
    line.service.practise_ringing(GRACE)
    endings = []
    for _ in range(2):
        line.service.act(Action.HANG_UP)
        endings.append((line.last.call.party.number, line.last.call.ending))
    assert endings == [(ADA, Ending.HUNG_UP), (GRACE, Ending.DECLINED)]


def test_a_new_back_end_waits_for_the_line_to_be_idle(line):
    connect(line)
    line.service.configure(Settings(call_backend="practice"))
    line.service.place(Target(GRACE))
    assert (line.last.call.ending, line.backend.dialed) == (Ending.FAILED, [f"tel:{ADA}"])
    assert not line.service.is_practice
    line.changes()
    line.service.act(Action.HANG_UP)
    assert (line.changes(), line.service.is_practice) == ([Change.ENDED, Change.BACKEND], True)


def test_other_settings_change_nothing_and_practice_gives_way_at_once():
    line = Watched(Practice(Clock()))
    connect(line)
    line.service.configure(Settings(call_backend="practice", theme="dark", phone_device="A"))
    assert line.changes() == []
    line.service.configure(Settings(call_backend="tel"))
    assert line.changes() == [Change.ENDED, Change.BACKEND]


def test_its_own_thread_reports_without_being_asked(line):
    events = queue.SimpleQueue()
    line.service.subscribe(events.put)
    line.service.start()
    line.service.place(Target(ADA))
    assert events.get(timeout=60).change is Change.PLACED
    line.backend.clock.now += 1
    assert events.get(timeout=60).change is Change.ALERTING
    line.service.act(Action.HANG_UP)
    line.service.close()
    line.service._thread.join()
    assert line.backend.legs == []


def test_a_hang_up_reaches_a_call_that_is_still_being_placed(line):
    with line.service._working:  # as if the back end were slow
        line.service.start()
        line.service.place(Target(ADA))
        line.service.act(Action.HANG_UP)
    line.service._jobs.put(None)
    line.service._thread.join()
    assert line.changes() == [Change.PLACED, Change.ENDED]


@pytest.mark.parametrize("seed", range(10))
def test_the_events_alone_tell_the_state_of_the_line(line, seed):
    chance, told, ended = random.Random(seed), {}, set()
    for _ in range(200):
        chance.choice(
            [
                lambda: line.service.act(chance.choice(list(Action)), keys="1,2"),
                lambda: line.service.act(chance.choice(list(Action)), keys="3"),
                lambda: line.service.place(Target(ADA)),
                lambda: line.service.practise_ringing(GRACE),
                lambda: line.pass_time(chance.choice([1, 3, 30])),
            ]
        )()
        for call in filter(None, (event.call for event in line.events)):
            assert call.id not in ended
            told[call.id] = call
            if call.state is CallState.ENDED:
                ended.add(told.pop(call.id).id)
        line.events.clear()
        assert set(told.values()) == set(line.service.calls)
        assert [call.state for call in told.values()].count(CallState.ACTIVE) <= 1
