"""The commands that name nobody, through the real grammar, lexicon and search."""

from functools import cache

import pytest

from saydial.decision import Decision
from saydial.dialer import grammar
from saydial.dialer.recognition import CommandRecognizer
from saydial.languages import LANGUAGES
from tests.support.dialing import contact, perfect_engine, utter


@cache
def recognizer(language, has_contacts=True):
    engine = perfect_engine(language)
    return engine, CommandRecognizer(engine, [contact(1, "Ada Park")] if has_contacts else None)


def hear(language, text, rules, has_contacts=True):
    engine, commands = recognizer(language, has_contacts)
    commands.expect_only(rules)
    utter(engine, text)
    return commands.interpret(commands.stream().finish())


@pytest.mark.parametrize(
    ("intent", "slots", "english", "mandarin"),
    [
        ("answer", {}, "please pick it up", "帮我接一下电话"),
        ("decline", {}, "don't answer", "不要接"),
        ("decline", {}, "send it to voicemail", "拒绝接听"),
        ("status", {}, "who is it", "谁的电话"),
        ("decline", {}, "don't take the call", "我现在不想接"),
        ("resume", {}, "off hold", "取消保持"),
        ("hang_up", {}, "end this call", "把电话挂了"),
        ("mute", {}, "mute my microphone", "静音"),
        ("unmute", {}, "take me off mute", "取消静音"),
        ("hold", {}, "put her on hold", "暂停通话"),
        ("resume", {}, "swap calls", "继续通话"),
        ("keys", {"keys": "#"}, "press the pound key", "按井号键"),
        ("keys", {"keys": "1203*"}, "enter twelve oh three star", "输入幺二零三星号"),
        ("keys", {"keys": "42#"}, "enter four two followed by pound", "按四二再按井号"),
        ("call_back", {}, "call whoever just called", "给刚才那个人回电话"),
        ("call_back", {}, "return the last missed call", "打回去"),
        ("voicemail", {}, "check my voicemail", "听语音留言"),
        ("help", {}, "what are my options", "我能说什么"),
        ("open", {"page": "dial"}, "go back to dialing", "回到拨号"),
        ("open", {"page": "history"}, "show my missed calls", "查看通话记录"),
        ("open", {"page": "settings"}, "open the settings", "打开设置"),
    ],
)
def test_commands(intent, slots, english, mandarin):
    for language, text in (("en", english), ("zh", mandarin)):
        heard = hear(language, text, (*grammar.IDLE_RULES, *grammar.CONTACT_FREE_RULES))
        meaning = heard.candidates[0].meaning
        assert (heard.decision, meaning.intent, meaning.slots) == (Decision.ACCEPT, intent, slots)


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_rule_of_the_telephone_hears_its_examples_with_no_address_book(language):
    for rule in (*grammar.RINGING_RULES, *grammar.IN_CALL_RULES, "hang_up"):
        examples = grammar.examples(language, [rule])
        assert examples
        for example in examples:
            heard = hear(language, example.text, [rule], has_contacts=False)
            assert (heard.decision, heard.candidates[0].meaning.intent) == (Decision.ACCEPT, rule)


def test_a_rule_that_is_off_is_not_heard():
    assert hear("en", "answer", grammar.IN_CALL_RULES).decision is Decision.REJECT


@pytest.mark.parametrize(
    ("language", "text", "intent", "keys"),
    [
        ("en", "area code two oh one", "digits", "201"),
        ("en", "seven", "digits", "7"),
        ("en", "delete that", "delete", ""),
        ("en", "that's all", "yes", ""),
        ("zh", "幺三八", "digits", "138"),
        ("zh", "删掉", "delete", ""),
        ("zh", "说完了", "yes", ""),
    ],
)
def test_a_number_in_groups(language, text, intent, keys):
    (choice,) = hear(language, text, [grammar.NUMBER_GROUP]).choices
    assert (choice.meaning.intent, choice.meaning.keys) == (intent, keys)


@pytest.mark.parametrize(
    ("text", "number", "decision"),
    [
        ("two oh one five five five twenty eight forty three", "2015552843", "accept"),
        ("dial one area code two twelve five five five sixty ten", "12125556010", "accept"),
        ("dial two oh one five five five oh one four", "201555014", "ask"),
        ("dial two oh one five five five twenty eight three", "2015552083", "ask"),
        ("dial one two three four five six seven eight nine oh", "1234567890", "ask"),
    ],
)
def test_only_a_valid_number_is_accepted(text, number, decision):
    heard = hear("en", text, grammar.IDLE_RULES)
    assert (heard.choices[0].meaning.slots, heard.decision) == ({"number": number}, decision)
    assert heard.is_invalid_number == (number in ("201555014", "1234567890"))


@pytest.mark.parametrize(
    ("text", "decision"), [("幺零零八六", "ask"), ("拨打幺零零八六", "accept")]
)
def test_a_short_number_needs_its_verb(text, decision):
    heard = hear("zh", text, grammar.IDLE_RULES)
    assert (heard.choices[0].meaning.slots, heard.decision) == ({"number": "10086"}, decision)
