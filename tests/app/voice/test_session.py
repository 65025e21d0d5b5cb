"""What the session does whatever the mode."""

import pytest

from saydial.calls.practice import Practice
from saydial.languages import LANGUAGES
from saydial.voice.events import Advice, AnswerMissed, Help, Notice, PageOpened
from saydial.voice.mode import Companion
from tests.support.dialing import contact
from tests.support.session import User

ADA = "+12015550101"


def in_a_call(user):
    user.say("call ada park")
    user.say("yes")
    assert len(user.calls.calls) == 1


def test_a_countdown_waits_for_its_prompt_and_for_the_user(user):
    user.say("call ada park")
    assert user.prompt == "Calling Ada Park, mobile"
    user.host.wait(4.5)
    user.host.listening.has_speech = True
    user.host.wait(60)
    assert user.line.dialed == []
    user.speak("lovely weather")
    user.host.wait(2.8)  # it may have been "cancel", so the time starts again
    assert user.line.dialed == []
    user.host.wait(0.3)
    assert user.line.dialed == [ADA]


def test_cancel_is_heard_to_the_end_of_a_long_countdown(user):
    user.change(countdown_s=60, new_engine=True)
    user.say("call ada park")
    user.hear_out()
    for _ in range(5):
        user.host.wait(7)
        user.keep_silent()
    user.speak("cancel")
    user.host.wait(120)
    assert (user.line.dialed, user.prompt) == ([], "Cancelled")


def test_a_lost_microphone_ends_a_countdown_that_could_not_be_cancelled(user):
    user.say("call ada park")
    user.hear_out()
    user.lose_microphone()
    user.host.wait(60)
    assert (user.line.dialed, user.last(Advice).text) == ([], "The microphone stopped.")


def test_a_countdown_that_is_talked_over_three_times_places_no_call(user):
    user.say("call ada park")
    for _ in range(3):
        user.say("purple elephants")
    user.host.wait(60)
    assert (user.line.dialed, user.prompt) == ([], "Cancelled")


def test_an_answer_is_listened_for_three_times_and_the_question_stays(user):
    user.say("call john")
    for _ in range(3):
        user.hear_out()
        user.speak("purple elephants")
    user.host.wait(60)
    assert sum(isinstance(event, AnswerMissed) for event in user.events) == 3
    assert user.session.is_asking and not user.host.request
    user.say("baker")
    assert user.prompt == "Calling John Baker, mobile"


def test_a_result_that_comes_after_escape_does_nothing(user):
    user.session.listen()
    late = user.host.request
    user.session.cancel()
    user.host.request = late
    user.speak("call ada park")
    assert not user.session.is_asking


@pytest.mark.parametrize(("seconds", "is_finished"), [(0.1, False), (2, True)])
def test_a_tap_listens_until_a_pause_and_a_hold_until_the_release(user, seconds, is_finished):
    user.session.press()
    user.host.wait(seconds)
    user.session.release()
    assert (user.host.listening.is_finished, user.host.listening.held) == (is_finished,) * 2


@pytest.mark.parametrize("command", ["call ada park", "call john"])
def test_a_prompt_can_be_cut_off(user, command):
    user.say(command)
    user.interrupt()
    user.host.wait(60)
    assert (user.line.dialed, user.session.is_asking, user.prompt) == ([], False, "Cancelled")
    assert user.host.spotter is None  # without hands-free, the microphone closes again


def test_help_fits_the_moment_and_leaves_a_question_open(user):
    user.say("what can i say")
    assert "call Ada Park" in user.last(Help).here and "call Ada Park" in user.prompt
    user.hear_out()
    user.speak("call john")
    user.say("what can i say")
    assert "the second one" in user.prompt and "call Ada Park" not in user.last(Help).here
    user.hear_out()
    user.speak("miller")
    assert user.prompt == "Calling John Miller, mobile"


@pytest.mark.parametrize(
    ("language", "name", "lines"),
    [
        ("en", "Ada", ("call ada", "yes", "open the settings", "what can i say", "hang up")),
        ("zh", "张伟", ("打电话给 @张伟", "是的", "打开设置", "我可以说什么", "挂断")),
    ],
)
def test_the_standing_commands_work_in_a_dialog(home, language, name, lines):
    user = User([contact(1, name)], language)
    call, yes, open_settings, ask, hang_up = lines
    user.say(call)
    user.say(yes)
    user.host.has_dialog = True
    user.say(call)
    assert not user.session.is_asking
    user.say(ask)
    assert user.last(Help).everywhere
    user.say(hang_up)
    assert (user.calls.calls, user.host.has_dialog) == ((), True)
    user.say(open_settings)
    assert (user.session.page, user.host.has_dialog) == ("settings", False)


@pytest.mark.parametrize("language", LANGUAGES)
def test_help_names_a_way_to_every_other_page(home, language):
    user = User(language=language)
    for page, command in reversed(LANGUAGES[language].page_commands.items()):
        user.session.help()
        assert command in user.last(Help).pages
        user.say(command)
        user.session.help()
        assert user.session.page == page and command not in user.last(Help).pages


def test_a_call_asked_for_on_another_page_brings_the_dial_page_forward(user):
    user.say("open the history")
    user.say("lovely weather")
    assert user.session.page == "history"
    user.say("call ada park")
    assert user.last(PageOpened).page == "dial" and user.session.is_counting_down
    user.say("open my contacts")
    user.host.wait(60)
    assert (user.session.page, user.line.dialed) == ("contacts", [])


def test_a_call_outlives_a_change_of_settings_and_of_back_end(user):
    in_a_call(user)
    user.change(caution=0.6, new_engine=True)
    user.calls.use(Practice())
    user.say("hang up")
    assert (user.line.hang_ups, user.calls.is_practice) == (1, True)


@pytest.mark.parametrize(("command", "hang_ups"), [("call john", 1), ("call john baker", 0)])
def test_hang_up_ends_the_call_unless_it_may_mean_the_countdown(user, command, hang_ups):
    in_a_call(user)
    user.say(command)
    user.say("hang up")
    assert (user.line.hang_ups, user.session.is_asking) == (hang_ups, False)


def test_practice_never_turns_into_a_real_call(user):
    user.calls.use(Practice())
    user.say("call ada park")
    user.calls.use(user.line)
    user.dialing.agree()  # before the news of the change has arrived
    user.host.wait(60)
    assert user.line.dialed == []


def test_in_company_only_an_answer_is_listened_for(user):
    class Company(Companion):
        has_company = True

    user.session.accompany(Company())
    user.say("what can i say")
    user.hear_out()
    assert not user.host.request
    user.say("call john")
    user.hear_out()
    assert user.host.request


def test_a_wake_phrase_that_is_too_short_turns_hands_free_off(user):
    user.change(hands_free=True, wake_phrase="hi")
    user.host.wait(1)
    assert not user.session.settings.hands_free and "too short" in user.last(Notice).text


def test_a_long_number_comes_in_groups_that_can_be_taken_back(user):
    user.say("dial a number")
    for words, read_back in (
        ("two oh one", "2 0 1"),
        ("five five nine", "5 5 9"),
        ("delete that", "Deleted. So far: 2 0 1"),
        ("five five five", "5 5 5"),
        ("oh one two three", "0 1 2 3"),
    ):
        user.say(words)
        assert user.prompt == read_back
    user.say("that's all")
    user.host.wait(60)
    assert user.line.dialed == ["+12015550123"]


def test_a_number_that_the_region_lacks_is_read_back_and_never_counted_down_to(user):
    user.say("dial two oh one five five five oh one")
    user.host.wait(60)
    assert "not a valid number" in user.prompt and user.line.dialed == []
    user.say("yes")
    assert len(user.line.dialed) == 1


@pytest.mark.parametrize("command", ["call ada park", "open the settings", "redial"])
def test_an_utterance_past_the_limit_is_never_acted_on(user, command, monkeypatch):
    monkeypatch.setattr("saydial_recognizer.recognizer.LONGEST_UTTERANCE_MS", 90)
    user.say(command)
    user.host.wait(60)
    assert user.session.is_asking and (user.session.page, user.line.dialed) == ("dial", [])


@pytest.mark.parametrize(("answer", "hang_ups"), [("yes", 1), ("no", 0), ("cancel", 0), ("", 0)])
def test_a_doubtful_command_in_a_dialog_is_asked_about(user, monkeypatch, answer, hang_ups):
    in_a_call(user)
    user.host.has_dialog = True
    with monkeypatch.context() as patch:
        patch.setattr("saydial.decision._ACCEPT", (2, 2, 2))
        user.say("hang up")
    assert (user.prompt, user.line.hang_ups) == ("Did you mean: hang up?", 0)
    user.hear_out()
    user.speak(answer) if answer else user.keep_silent()
    assert (user.line.hang_ups, user.session.is_asking) == (hang_ups, False)
    assert user.host.has_dialog
