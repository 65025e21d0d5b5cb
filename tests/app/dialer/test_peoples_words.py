"""The ways in which people ask for somebody, through the real grammar, lexicon and search."""

from dataclasses import replace
from functools import cache

import pytest

from saydial.contacts import Contact, PhoneNumber, Relation
from saydial.dialer.recognition import CommandRecognizer
from tests.support.dialing import contact, perfect_engine, utter
from tests.support.session import User


def business(id, name):
    return Contact(id=id, company=name, numbers=(PhoneNumber(f"+12015550{100 + id}", "work"),))


BOOKS = {
    "en": [
        contact(1, "William Ortega", company="Initech Systems, Inc.", work="1234", home="5678"),
        contact(2, "Margaret Okafor", relations=(Relation("spouse", "Hugo Lindqvist"),)),
        contact(3, "Mum ❤️"),
        contact(4, "Nora Quist (sister)"),
        contact(5, "Dana (electrician)"),
        contact(6, "Dana (piano teacher)"),
        business(7, "UPS Store #4410"),
        business(8, "The Harbor Light Bakery & Cafe, L.L.C."),
        business(9, "Burger Barn - Elm Street"),
        business(10, "Burger Barn - Airport"),
        business(11, "Maple Dental Group"),
        contact(12, "Hugo Lindqvist"),
        contact(13, "Steve Adeyemi"),
        contact(14, "Edward Pike"),
        contact(15, "Ted Marsh"),
        contact(16, "Priya Raman", company="IKEA"),
        contact(17, "Priya Raman", company="Hooli"),
        contact(18, "Sean Porter"),
        contact(19, "Shawn Porter"),
        contact(20, "Gwen (work)"),
        contact(21, "Gwen (home)"),
        contact(22, "Father Brennan"),
        contact(23, "Dad"),
        contact(24, "Lena Cell"),
        contact(25, "Lena Home"),
        business(26, "AAA Roadside Assistance"),
        business(27, "JPMorgan Chase"),
    ],
    "zh": [
        contact(1, "妈妈"),
        contact(2, "陈静", company="深圳市远航科技有限公司", job_title="销售经理"),
        contact(3, "陈静", company="星海大学"),
        contact(4, "刘强（水管工）"),
        business(5, "招商银行朝阳支行"),
        business(6, "海底捞火锅（望京店）"),
        contact(7, "周志明", job_title="总经理"),
        contact(
            8,
            "孙磊",
            is_user=True,
            relations=(Relation("mother", "马兰"), Relation("spouse", "何芳")),
        ),
        contact(9, "何芳"),
        contact(10, "姥姥"),
        business(11, "KFC"),
        contact(12, "二姨"),
    ],
}


@cache
def recognizer(language):
    engine = perfect_engine(language)
    return engine, CommandRecognizer(engine, BOOKS[language])


def hear(engine, commands, text):
    utter(engine, text)
    return commands.interpret(commands.stream().finish())


def outcome(heard):
    return heard.decision, sorted(each.meaning.contact.id for each in heard.choices)


@pytest.mark.parametrize(
    ("language", "text", "contact_id"),
    [
        ("en", "give william ortega a ring", 1),
        ("en", "i'd like to speak to bill ortega", 1),
        ("en", "could you get peggy on the phone", 2),
        ("en", "call billy at initech", 1),
        ("en", "call initech systems", 1),
        ("en", "ring my mother", 3),
        ("en", "call mom", 3),
        ("en", "call my sister", 4),
        ("en", "call my sister nora quist", 4),
        ("en", "call the electrician", 5),
        ("en", "call dana the piano teacher", 6),
        ("en", "call my piano teacher", 6),
        ("en", "call u p s", 7),
        ("en", "call harbor light bakery", 8),
        ("en", "call burger barn on elm street", 9),
        ("en", "call maple dental", 11),
        ("en", "call margaret's husband", 12),
        ("en", "call ted", 15),
        ("en", "call ted pike", 14),
        ("en", "call priya from hooli", 17),
        ("en", "call gwen at work", 20),
        ("en", "call my father", 23),
        ("en", "call lena at home", 25),
        ("en", "call triple ay", 26),
        ("en", "call j p morgan chase", 27),
        ("en", "call my sister nora", 4),
        ("en", "call the u p s store", 7),
        ("en", "dial the home number for william ortega", 1),
        ("zh", "帮我 给 我 妈 打 个 电话", 1),
        ("zh", "我 想 联系 一下 母亲", 1),
        ("zh", "打 给 远航 的 @陈静", 2),
        ("zh", "给 @陈 经理 回 个 电话", 2),
        ("zh", "给 水管工 打 电话", 4),
        ("zh", "呼叫 水管工 @刘强", 4),
        ("zh", "打 给 招商银行", 5),
        ("zh", "给 海底捞 打 个 电话", 6),
        ("zh", "打 给 @周 总", 7),
        ("zh", "给 我 老婆 打 电话", 9),
        ("zh", "给 外婆 打 电话", 10),
        ("zh", "打 给 k f c", 11),
        ("zh", "能 帮 我 给 我 二姨 打 个 电话 吗", 12),
    ],
)
def test_ways_to_a_contact(language, text, contact_id):
    assert outcome(hear(*recognizer(language), text)) == ("accept", [contact_id])


@pytest.mark.parametrize(
    ("language", "text", "contact_ids"),
    [
        ("en", "call my husband", [12]),
        ("en", "call the dentist", [11]),
        ("en", "call stephen adeyemi", [13]),
        ("en", "bill", [1]),
        ("en", "call mister pike", [14]),
        ("en", "call my friend hugo", [12]),
        ("zh", "打 给 我 同事 @何芳", [9]),
        ("en", "call dana", [5, 6]),
        ("en", "call burger barn", [9, 10]),
        ("zh", "打 给 @小明", [7]),
        ("zh", "打 给 @陈静", [2, 3]),
    ],
)
def test_a_guess_or_a_shared_name_is_asked_about(language, text, contact_ids):
    assert outcome(hear(*recognizer(language), text)) == ("ask", contact_ids)


@pytest.mark.parametrize("text", ["call hugo at hooli", "call dana the sister", "call my brother"])
def test_what_fits_nobody_is_not_accepted(text):
    assert hear(*recognizer("en"), text).decision != "accept"


def test_a_possessive_asks_for_a_label():
    heard = hear(*recognizer("en"), "call ortega's work number")
    assert heard.choices[0].meaning.slots == {"contact": "William Ortega", "label": "work"}
    assert heard.text == "call ortega's work number"


@pytest.mark.parametrize(
    ("language", "request_", "prompt", "answer", "contact_id"),
    [
        (
            "en",
            "call dana",
            "1: Dana (electrician), mobile. 2: Dana (piano teacher), mobile",
            "the piano teacher",
            6,
        ),
        ("en", "call priya", "1: Priya Raman, IKEA. 2: Priya Raman, Hooli", "the one at hooli", 17),
        ("en", "call priya", "2: Priya Raman, Hooli", "priya raman hooli", 17),
        ("en", "call burger barn", "2: Burger Barn - Airport, work", "the airport one", 10),
        (
            "en",
            "call sean porter",
            "2: Shawn Porter, mobile, ending in 0 1 1 9",
            "ending in zero one one nine",
            19,
        ),
        ("zh", "打 给 @陈静", "1: 陈静, 深圳市远航科技. 2: 陈静, 星海大学", "星海大学 的 那个", 3),
    ],
)
def test_what_is_read_out_tells_people_apart_and_picks_them(
    home, language, request_, prompt, answer, contact_id
):
    user = User(BOOKS[language], language)
    user.say(request_)
    assert user.prompt.endswith(prompt)
    user.say(answer)
    assert user.dialing.dialer.pending.target.contact_id == contact_id


def test_related_names_follow_every_edit():
    engine = perfect_engine()
    me = contact(1, "Lee Tan", relations=(Relation("manager", "urn:uuid:ab-1"),))
    other = contact(2, "Omar Diaz", relations=(Relation("manager", "Ruth Vance"),))
    commands = CommandRecognizer(engine, [me, other, contact(3, "Ruth Vance")])
    assert outcome(hear(engine, commands, "call my boss")) == ("ask", [3])
    commands.update([replace(me, is_user=True), contact(4, "Ivan Petrov", uid="AB-1")])
    assert outcome(hear(engine, commands, "call my boss")) == ("accept", [4])
    commands.update(removed=[1, 2])
    assert hear(engine, commands, "call my boss").decision == "reject"
