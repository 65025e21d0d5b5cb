"""The telephone by voice, with perfect hearing and a line that does as it is told."""

import pytest

from saydial.calls import Action, CallState, Chore, Ending, Target
from saydial.calls.backend import Leg
from saydial.dialer.outcomes import Countdown
from saydial.voice.events import Help, Notice
from saydial.voice.watching import Overheard
from tests.support.dialing import contact, utter
from tests.support.session import SOME_AUDIO, User

ADA, GRACE = "+12015550123", "+12025550147"
PEOPLE = [contact(1, "Ada", mobile=ADA), contact(2, "Grace", work=GRACE)]


@pytest.fixture
def user():
    return User(PEOPLE)


def ring(user, number):
    user.calls.practise_ringing(number)
    user.host.wait()


def say_unasked(user, text):
    """With no wake phrase or key. Whether anything listened for it."""
    user.hear_out()
    recognize = user.host.spotter and user.host.spotter._recognize_command
    if recognize:
        utter(user.engine, text)
        if command := recognize(SOME_AUDIO):
            user.host.on_spotted(Overheard(command))
        user.host.wait()
    return bool(recognize or user.host.request)


def in_call(user):
    ring(user, ADA)
    user.calls.act(Action.ANSWER)
    user.host.wait()


def states(user):
    return [call.state for call in user.calls.calls]


def test_only_a_call_that_rings_alone_is_answered_without_the_wake_phrase(user):
    assert not say_unasked(user, "answer")
    ring(user, ADA)
    assert user.prompt == "Call from Ada."
    say_unasked(user, "answer")
    assert not say_unasked(user, "hang up")
    ring(user, GRACE)
    assert not say_unasked(user, "answer")
    user.say("answer")
    user.say("who am i talking to")
    assert user.prompt == "On with Grace. Ada is on hold."


def test_a_whole_call_in_mandarin():
    user = User([contact(1, "王芳", mobile=ADA)], "zh")
    ring(user, ADA)
    say_unasked(user, "是谁打来的")
    assert user.prompt == "王芳来电。"
    say_unasked(user, "接听")
    prompts = []
    for command in ("输入四二井号", "静音", "取消静音", "保持通话", "恢复通话", "挂断", "回拨"):
        user.say(command)
        prompts.append(user.prompt)
    assert user.line.keys == "42#"
    assert prompts[1:6] == [
        "已静音",
        "已取消静音",
        "与王芳的通话已保持。",
        "正在与王芳通话。",
        "与王芳的通话已结束。",
    ]
    assert user.dialing.dialer.pending.target.number == ADA


@pytest.mark.parametrize(
    ("number", "prompt"),
    [("", "Call from Unknown number."), ("2025550100", "Call from 2 0 2, 5 5 5, 0 1 0 0.")],
)
def test_a_stranger_is_announced_by_number(user, number, prompt):
    ring(user, number)
    user.host.wait(1)
    assert user.prompt == prompt


def test_the_announcement_waits_for_the_user_and_stops_a_countdown(user):
    user.say("call grace")
    assert isinstance(user.dialing.dialer.pending, Countdown)
    ring(user, ADA)
    user.host.wait(10)
    assert (user.line.dialed, user.prompt) == ([], "Call from Ada.")
    user.calls.act(Action.DECLINE)
    user.hear_out()
    user.session.listen()
    ring(user, GRACE)
    assert user.host.request
    user.keep_silent()
    user.host.wait(1)
    assert user.prompt == "Call from Grace."


def test_answering_closes_a_question_so_that_a_yes_to_the_caller_dials_nothing(user):
    user.dialing.call(Target("911"), by_voice=True)
    ring(user, ADA)
    user.say("answer")
    assert (states(user), user.dialing.dialer.pending) == ([CallState.ACTIVE], None)
    assert not say_unasked(user, "yes")


def test_saying_it_twice_does_not_undo_it(user):
    in_call(user)
    for command in ("mute", "mute"):
        user.say(command)
    assert user.prompt == "On with Ada, muted."
    for command in ("hold", "hold"):
        user.say(command)
    assert (user.prompt, states(user)) == ("Ada is on hold.", [CallState.HELD])


def test_only_what_the_line_can_do_is_offered_and_the_rest_is_explained(user):
    user.line.actions = frozenset({Action.ANSWER, Action.HANG_UP, Action.KEYS})
    in_call(user)
    user.say("what can i say")
    assert {"press one", "hang up"} <= set(user.last(Help).here)
    assert not {"mute", "hold", "answer"} & set(user.last(Help).here)
    assert user.prompt.startswith("You can say: hang up")
    user.say("mute")
    assert "cannot do that" in user.prompt


@pytest.mark.parametrize("chore", Chore)
def test_what_is_left_to_do_on_the_phone_is_said_aloud(user, chore):
    user.line.dial = lambda number, *_, **named: Leg(number, CallState.UNKNOWN, chore=chore)
    user.calls.place(Target("911"))
    user.host.wait()
    assert "press call" in user.prompt.lower()
    assert user.last(Notice) == Notice(user.prompt, "warning")


def test_a_line_that_cannot_answer_only_tells_who_is_calling(user):
    user.line.actions = frozenset()
    ring(user, ADA)
    say_unasked(user, "who's calling")
    assert user.last(Notice).text == "Call from Ada."
    user.say("answer")
    assert "Do it on the phone" in user.prompt


def test_a_second_call_that_gives_up_is_shown_and_not_said_over_the_first(user):
    in_call(user)
    ring(user, GRACE)
    user.line.legs[-1].end()
    user.calls.poll()
    user.host.wait()
    assert user.last(Notice) == Notice("Missed call from Grace.", "warning")
    assert user.prompt == "Another call, from Grace."


def test_a_lost_line_is_not_called_a_hang_up(user):
    in_call(user)
    user.line.legs[0].end(Ending.LOST)
    user.calls.poll()
    user.host.wait()
    assert "may still be on" in user.prompt


def test_call_back_never_falls_back_on_an_earlier_caller(user):
    user.say("call back")
    assert user.prompt == "Nobody has called."
    for number in (ADA, ""):
        ring(user, number)
        say_unasked(user, "decline")
    user.say("call back")
    assert (user.prompt, user.dialing.dialer.pending) == ("The last caller left no number.", None)


def test_voicemail_needs_its_number_and_keeps_its_keys_unspoken(user):
    user.say("call voicemail")
    assert "in Settings" in user.prompt
    user.change(voicemail_number="*86,,1234#")
    user.say("call voicemail")
    assert user.prompt == "Calling Voicemail"
    user.host.wait(10)
    assert user.line.dialed == ["*86 x1234#"]
