"""The phrasebook's commands in English, and the words that it compares sentences by."""

from saydial.languages.phrasebook import AmountWords, PhraseCommands, TellingWords, listed

COMMANDS = PhraseCommands(
    sayings={
        "repeat": listed("repeat, repeat that, play it again, repeat the question"),
        "slower": listed("slower, play it slower"),
        "stop": listed("stop, stop playing, cancel"),
        "use-set": listed("switch to {}, switch to {} phrases, use {} phrases"),
        "use-all-sets": listed("use all phrases, use all sets, switch to all phrases"),
        "translate-to": listed("translate to {}, translate into {}, switch to {}"),
        "listen-in": listed("listen in {}, listen for {}"),
        "decline": listed("no, neither, none, none of them, none of these, cancel, stop"),
        "interview": listed(
            "start the {} interview, start {} interview, {} interview, {} questions"
        ),
        "next": listed("next, next question, skip this question"),
        "back": listed("back, go back, previous question"),
        "end-interview": listed("end the interview, end interview, stop the interview"),
        "enlarge": listed("full screen, get an answer"),
        "hand-out": listed("print the instructions, print instructions, take-home sheet"),
        "new-patient": listed("new patient, next patient, new conversation"),
    },
    yes=listed("yes, yes please, yeah, correct, play it, that's right"),
    ordinals=tuple(
        (ordinal, f"the {ordinal}", f"{ordinal} one", f"the {ordinal} one", f"number {number}")
        for ordinal, number in zip(
            ("first", "second", "third", "fourth"), ("one", "two", "three", "four"), strict=True
        )
    ),
    # "Medical intake and triage" is "medical" for short.
    short_names=lambda title, set_id: (*title.lower().split()[:1], set_id),
)

_OPPOSITES = """
    left / right
    north / south / east / west
    up, raise, lift, upper / down, lower
    upstairs / downstairs
    forward, forwards / backward, backwards
    inside, indoors / outside, outdoors
    above / below
    high, higher / low, lower
    more, increase / less, fewer, reduce, decrease
    larger, bigger / smaller
    faster, quickly / slower, slowly
    before / after
    first / last
    morning / afternoon, evening, night
    today / tomorrow / yesterday
    open, opens / close, closes, closed, shut
    start, begin, keep, continue / stop, quit
    push / pull
    hot, warm, heat / cold, cool, ice
    wet / dry
    full / empty
    better / worse
    safe / dangerous
    normal / abnormal
    positive / negative
    breathe in, inhale / breathe out, exhale
    check in / check out, checkout
    get on / get off
    turn on, switch on / turn off, switch off
    put on / take off
    at least / at most
"""

TELLING_WORDS = TellingWords(
    negations=listed(
        """no, not, never, none, nothing, nobody, nowhere, neither, nor, cannot, without, avoid,
        don't, doesn't, didn't, can't, couldn't, won't, wouldn't, shouldn't, mustn't, needn't,
        isn't, aren't, wasn't, weren't, haven't, hasn't, hadn't"""
    ),
    negative_prefixes=listed("un, non, dis, ab"),
    asking_negation=r"\bor not$|(?<=. )\w+n't (?:you|it|he|she|they|there)$|^why don't you\b",
    light_words=listed(
        """a, an, the, this, that, these, those, any, some, my, your, his, her, our, their, i, me,
        you, he, him, she, it, we, us, they, them, i'm, it's, you're, am, is, are, was, were, be,
        been, do, does, did, have, has, had, will, would, can, could, may, should, must, to, of, in,
        on, at, for, by, from, and, or, so, if, please, ever, yet, very, too, really, just,
        think, want, like, need, try, going, able, allowed, there, here, now"""
    ),
    idioms=listed(
        """right now, right away, right here, right there, all right, that's right, this one,
        that one, which one, another one, the one, one of, no one, one moment, one more,
        don't worry, don't mind, don't forget, not to worry, no problem, one side, at once"""
    ),
    opposites=tuple(tuple(map(listed, line.split("/"))) for line in _OPPOSITES.strip().split("\n")),
    sides=("left", "right"),
    preface=(
        r"(?:and|so|now|well|ok(?:ay)?|all right|alright|u[mh]|hi|hello|(?:i'm )?sorry|excuse me"
        r"|good (?:morning|afternoon|evening)|thanks|thank you)(?= (?!(?:about|for|to) ))"
    ),
    question=(
        r"^(?:wh(?:at|o|ere|en|ich|y)|how|any|is|are|was|were|do(?! not)|does|did"
        r"|have(?! an? )|has|can|could|may|will|would|shall|should)(?:'s)? "
    ),
)

_SMALL = listed(
    """zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
    fourteen, fifteen, sixteen, seventeen, eighteen, nineteen"""
)
_TENS = listed("twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety")

AMOUNT_WORDS = AmountWords(
    numbers={word: number for number, word in enumerate(_SMALL)}
    | {word: 10 * number for number, word in enumerate(_TENS, 2)}
    | dict.fromkeys(listed("half, half a, half an, a half, half of a"), 0.5)
    | dict.fromkeys(listed("quarter, a quarter, a quarter of a"), 0.25),
    multipliers={"hundred": 100, "hundred and": 100, "thousand": 1000},
    point="point",
    and_a_half="and a half",
    articles=listed("a, an, per, every, each"),
    measures={
        ("tablet", 1): listed("tablet, tablets, pill, pills"),
        ("capsule", 1): listed("capsule, capsules"),
        ("puff", 1): listed("puff, puffs"),
        ("drop", 1): listed("drop, drops"),
        ("unit", 1): listed("unit, units"),
        ("teaspoon", 1): listed("teaspoon, teaspoons"),
        ("tablespoon", 1): listed("tablespoon, tablespoons"),
        ("milliliter", 1): listed("milliliter, milliliters, millilitre, millilitres, ml, mils"),
        ("liter", 1): listed("liter, liters, litre, litres"),
        ("microgram", 1): listed("microgram, micrograms"),
        ("milligram", 1): listed("milligram, milligrams, mg"),
        ("milligram", 1000): listed("gram, grams"),
        ("time", 1): listed("time, times"),
        ("minute", 1): listed("minute, minutes"),
        ("minute", 60): listed("hour, hours"),
        ("day", 1): listed("day, days"),
        ("day", 7): listed("week, weeks"),
        ("month", 1): listed("month, months"),
        ("month", 12): listed("year, years"),
        ("night", 1): listed("night, nights"),
        ("person", 1): listed("person, people, adults, guests"),
        ("meter", 1): listed("meter, meters, metre, metres"),
        ("meter", 1000): listed("kilometer, kilometers, kilometre, kilometres"),
        ("mile", 1): listed("mile, miles"),
    },
    whole_amounts={
        "once": (1, "time"),
        "twice": (2, "time"),
        "daily": (1, "day"),
        "weekly": (7, "day"),
    },
)
