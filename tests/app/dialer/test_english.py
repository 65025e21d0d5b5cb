"""What can be said, through the real grammar, lexicon and search."""

import pytest

from saydial.contacts import Contact, PhoneNumber
from saydial.dialer.outcomes import (
    Cancelled,
    Compose,
    Countdown,
    Dial,
    Intent,
    Question,
    QuestionKind,
    Rejection,
    RejectionReason,
)
from tests.support.dialing import contact, say, say_units

BOOK = [
    contact(
        1,
        "Dr. Ada King Lovelace",
        nicknames=("Countess",),
        company="Analytical Engines Ltd",
        numbers=(
            PhoneNumber("+12015550101", "work fax"),
            PhoneNumber("+12015550102", "mobile"),
            PhoneNumber("+12015550103", "work", "12"),
            PhoneNumber("+12015550104", "Summer Cottage"),
        ),
    ),
    contact(2, "Aaron"),
    contact(3, "Aaron Smith"),
    contact(4, "John Miller"),
    contact(5, "John Baker", home="+12015550151"),
    contact(6, "🎸 José Núñez (band)"),
    Contact(id=7, company="Riverside Pharmacy", numbers=(PhoneNumber("+12015550170", "work"),)),
    contact(8, "Nigel Numberless", numbers=(PhoneNumber("+12015550180", "fax"),)),
    contact(9, "Sean Porter"),
    contact(10, "Shawn Porter"),
    contact(11, "Xq Walker", phonetic_given="Bartholomew"),
    contact(12, "Zbigniew", pronunciation="Z IH G IY"),
    contact(13, "王小明"),
    contact(14, "Police", mobile="911"),
    contact(
        15,
        "Tessa Twophones",
        numbers=(PhoneNumber("+12015550191", "work"), PhoneNumber("+12015550192", "work")),
    ),
]


@pytest.fixture(scope="module")
def shared_dialer(dialer_for):
    return dialer_for(*BOOK)


@pytest.fixture
def dialer(shared_dialer):
    shared_dialer.cancel()
    return shared_dialer


def names(question):
    return [choice.target.name for choice in question.choices]


@pytest.mark.parametrize(
    ("words", "contact_id"),
    [
        ("call doctor ada king lovelace", 1),
        ("phone ada lovelace", 1),
        ("ring ada king lovelace please", 1),
        ("dial doctor lovelace", 1),
        ("please call ada", 1),
        ("lovelace", 1),
        ("call countess", 1),
        ("call analytical engines", 1),
        ("aaron", 2),
        ("call aaron smith", 3),
        ("call @José @Núñez", 6),
        ("riverside pharmacy", 7),
        ("call bartholomew walker", 11),
        ("call bartholomew", 11),
        ("call ziggy", 12),
        ("call @王小明", 13),
        ("call @小明 @王", 13),
    ],
)
def test_names(dialer, words, contact_id):
    outcome = say(dialer, words)
    assert isinstance(outcome, Countdown), dialer.heard
    assert outcome.target.contact_id == contact_id
    assert dialer.heard.candidates[0].meaning.slots == {"contact": BOOK[contact_id - 1].name}
    assert isinstance(dialer.pending, Countdown)


@pytest.mark.parametrize(
    ("words", "dialed"),
    [
        ("call ada", "+12015550102"),
        ("call ada on her cell phone", "+12015550102"),
        ("call ada at work", "+12015550103 x12"),
        ("ada lovelace office", "+12015550103 x12"),
        ("call ada at the summer cottage", "+12015550104"),
        ("dial two oh one five five five zero one four two", "+12015550142"),
        ("call one eight hundred triple five oh one double nine", "+18005550199"),
        ("dial plus four four two oh seven nine four six oh nine five eight", "+442079460958"),
        ("dial star two one pound", "*21#"),
        ("dial two oh one five five five five thousand extension four two", "+12015555000 x42"),
    ],
)
def test_numbers(dialer, words, dialed):
    target = dialer.confirm(say(dialer, words)).target
    assert " x".join(filter(None, (target.number, target.extension))) == dialed


def test_a_whole_name_beats_a_first_name_which_stays_one_key_away(dialer):
    countdown = say(dialer, "call aaron")
    assert countdown.target.name == "Aaron"
    assert dialer.heard.confidence > 0.95
    assert countdown.alternatives[0].target.name == "Aaron Smith"
    assert dialer.choose(0).target.name == "Aaron Smith"
    assert dialer.confirm(countdown) is None


@pytest.mark.parametrize(
    ("answer", "position"),
    [("the second one", 1), ("number one", 0), ("the last one", 1), ("yes", 0)],
)
def test_a_shared_name_is_a_question_answered_by_position(dialer, answer, position):
    question = say(dialer, "call john")
    assert question.kind is QuestionKind.WHICH_PERSON
    assert sorted(names(question)) == ["John Baker", "John Miller"]
    assert say(dialer, answer).target == question.choices[position].target


@pytest.mark.parametrize("answer", ["baker", "john baker", "the home one", "call john baker"])
def test_or_by_name_or_label(dialer, answer):
    say(dialer, "call john")
    assert say(dialer, answer).target.name == "John Baker"


@pytest.mark.parametrize("answer", ["no", "cancel", "neither", "hang up"])
@pytest.mark.parametrize("command", ["call john", "call ada"])
def test_a_question_or_a_countdown_can_be_declined(dialer, command, answer):
    say(dialer, command)
    assert say(dialer, answer) == Cancelled()
    assert dialer.pending is None


def test_an_answer_that_fits_nothing_leaves_the_question_open(dialer):
    question = say(dialer, "call john")
    assert say(dialer, "the fifth one") == Rejection(RejectionReason.NOTHING_TO_ANSWER)
    assert say(dialer, "purple elephants") == Rejection(RejectionReason.NOT_UNDERSTOOD)
    assert dialer.choose(-1) == Rejection(RejectionReason.NOTHING_TO_ANSWER)
    assert dialer.pending is question


def test_names_that_sound_the_same_are_a_question(dialer):
    assert sorted(names(say(dialer, "call sean porter"))) == ["Sean Porter", "Shawn Porter"]


def test_a_missing_label_offers_the_other_numbers_but_no_fax(dialer):
    question = say(dialer, "call ada at home")
    assert (question.kind, question.label) == (QuestionKind.MISSING_LABEL, "home")
    assert [c.target.label for c in question.choices] == ["mobile", "work", "Summer Cottage"]
    assert say(dialer, "at work").target.number == "+12015550103"


def test_one_question_can_lead_to_another(dialer):
    say(dialer, "call john at home")
    assert say(dialer, "miller").kind is QuestionKind.MISSING_LABEL
    assert say(dialer, "yes").target.name == "John Miller"


def test_two_numbers_with_the_label(dialer):
    assert say(dialer, "call tessa at work").kind is QuestionKind.WHICH_NUMBER
    assert dialer.choose(1).target.number == "+12015550192"


def test_a_fax_is_no_number_to_call(dialer):
    assert say(dialer, "call nigel") == Rejection(RejectionReason.NO_NUMBER, "Nigel Numberless")


@pytest.mark.parametrize("words", ["dial nine one one", "call police", "dial nine double one"])
def test_an_emergency_number_needs_a_yes_every_time(dialer, words):
    question = say(dialer, words)
    assert question.kind is QuestionKind.EMERGENCY
    assert dialer.confirm(question) is None
    assert isinstance(say(dialer, "one"), Rejection)
    dial = say(dialer, "yes")
    assert isinstance(dial, Dial) and dial.target.number == "911"
    assert dialer.call(dial.target).kind is QuestionKind.EMERGENCY


def test_yes_hang_up_and_text(dialer_for):
    dialer = dialer_for(contact(1, "Ada", work="+12015550101", mobile="+12015550102"))
    assert say(dialer, "redial") == Rejection(RejectionReason.NOTHING_TO_REDIAL)
    first = say(dialer, "call ada at work")
    assert say(dialer, "yes") == Dial(first.target)
    assert say(dialer, "hang up").meaning.intent is Intent.HANG_UP
    message = say(dialer, "send a message to ada")
    assert isinstance(message, Compose)
    assert (message.target.number, dialer.pending) == ("+12015550102", None)


@pytest.mark.parametrize("words", ["", "what a lovely day", "call", "call christopher columbus"])
def test_other_talk_starts_no_call(dialer, words):
    assert isinstance(say(dialer, words), Rejection | Question)


def test_a_last_name_picks_among_more_people_than_are_shown(dialer_for):
    families = ["Adams", "Brown", "Clark", "Davis", "Evans", "Foster", "Green", "Harris", "Irving"]
    dialer = dialer_for(*(contact(n, f"James {family}") for n, family in enumerate(families, 1)))
    assert "James Irving" not in names(say(dialer, "james"))
    assert say(dialer, "irving").target.name == "James Irving"


def test_namesakes_are_asked_about_however_often_one_is_called(dialer_for):
    dialer = dialer_for(contact(1, "John Miller"), contact(2, "John Miller", call_count=500))
    assert [c.target.contact_id for c in say(dialer, "john miller").choices] == [2, 1]


def test_a_doubled_card_or_one_with_no_number_is_no_question(dialer_for):
    twice = [contact(n, "John Miller", mobile="+12015550101") for n in (1, 2)]
    dialer = dialer_for(*twice, contact(3, "John Miller", numbers=()))
    assert say(dialer, "john miller").target.number == "+12015550101"


@pytest.mark.parametrize("often", ["Mark", "Bark"])
def test_people_called_often_win_close_contests_and_no_others(dialer_for, often):
    people = enumerate(["Mark", "Clark", "Bark"], 1)
    dialer = dialer_for(*(contact(n, name, call_count=9 * (name == often)) for n, name in people))
    say_units(dialer, "K AO L D AA R K")
    assert dialer.heard.candidates[0].meaning.contact.name == often
    assert say(dialer, "call clark").target.name == "Clark"


def test_a_spoken_nickname_works_in_every_command(dialer_for):
    dialer = dialer_for(contact(1, "Ada", work="+12015550101", mobile="+12015550102"))
    commands = dialer.prepare()
    commands.directory.set_spoken_nicknames(1, (("B", "UW", "B", "UW"),))
    commands.update()
    assert say_units(dialer, "K AO L B UW B UW AE T W ER K").target.number == "+12015550101"
