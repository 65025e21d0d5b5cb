import math
from random import Random

import pytest

from saydial_recognizer import Grammar
from saydial_recognizer.errors import GrammarError
from saydial_recognizer.grammar.source import MAX_BYTES
from tests.support.toy_speech import decode, hear, speech, toy_recognizer

STRICT = {"noise_cost": None, "missing_cost": None}


def accepts(grammar, sentence):
    best = hear(toy_recognizer(grammar, **STRICT), sentence).best
    return best is not None and best.text == sentence and best.acoustic_cost == 0


@pytest.mark.parametrize(
    ("rules", "allowed", "refused"),
    [
        ("<s> = go (up | down) [now];", ["go up", "go down now"], ["go", "go now"]),
        ("<s> = go up*;", ["go", "go up up"], ["up"]),
        ("<s> = go up+;", ["go up", "go up up up"], ["go"]),
        ("<s> = go <NULL> up | stop <VOID>;", ["go up"], ["stop"]),
        ('<s> = "New  York" | "a";', ["new york"], ["new"]),
        ("<s> = /0/ up | /3.1e2f/ down;", ["down"], ["up"]),
        ("<s> = up // | down\n /* | left \n */ | right;", ["right"], ["down", "left"]),
        ("<s> = up | up and <s>;", ["up and up and up"], ["up and"]),
        ("<s> = up | <s> and down;", ["up and down and down"], ["down"]),
        ("<s> = a | <t>; <t> = b | <s>;", ["a", "b"], ["a b"]),
        ("<s> = <t> a; <t> = [b] <s> c | d;", ["d a", "d a c a", "b d a c a"], ["d", "b d a"]),
        ("<s> = <t> a | e; <t> = <u> b; <u> = [<s> c];", ["b a", "e c b a"], ["e b a", "c b a"]),
        ("<s> = a <s> b | c;", ["c", "a a c b b"], ["a a c b", "a c b b"]),
        ("<s> = a <t> | c; <t> = b <s>;", ["a b a b c"], ["a b a c"]),
        ("<s> = ([a] {x} | <e>)* go; <e> = <NULL> {y};", ["go", "a a go"], ["a"]),
        ("<s> = a; public <t> = b; <u> = c;", ["a", "b"], ["c"]),
        ("<s> = public import grammar;", ["public import grammar"], ["public"]),
    ],
)
def test_what_can_be_said(rules, allowed, refused):
    grammar = f"#JSGF V1.0;\ngrammar test;\npublic {rules}"
    assert [sentence for sentence in allowed + refused if accepts(grammar, sentence)] == allowed


def test_weights_are_shares():
    best = hear(toy_recognizer("public <s> = /1/ up | /9/ down;"), "up").best
    assert best.grammar_cost == pytest.approx(math.log(10), abs=0.01)


def test_inline_pronunciations_replace_the_lexicon():
    recognizer = toy_recognizer('public <s> = call ("Mr X" /Q R, Z Z/ | mrx) {who};')
    for sounds in ("call qr", "call zz"):
        best = hear(recognizer, sounds).best
        assert (best.slots, best.acoustic_cost) == ({"who": "mr x"}, 0)
    assert hear(recognizer, "call mrx").best.text == "call mrx"


@pytest.mark.parametrize(
    ("rule", "sentence", "slots"),
    [
        ("go (far up) {way} now {when}", "go far up now", {"way": "far up", "when": "now"}),
        ("go up {way=north} { mode = a \\} b }", "go up", {"way": "north", "mode": "a } b"}),
        ("(go up {way}) {all}", "go up", {"way": "up", "all": "go up"}),
        ("go [up] {way}", "go", {}),
        ("go <NULL> {way=none}", "go", {"way": "none"}),
        ("((a | b) {last})+", "a b", {"last": "b"}),
    ],
)
def test_tags(rule, sentence, slots):
    assert hear(toy_recognizer(f"public <s> = {rule};"), sentence).best.slots == slots


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("public <s> = a\n\n<t> = b;", "line 3: expected ; to end <s> of line 1, but found '='"),
        ("public <s> = (a\n | b;", "line 2: expected ) for the ( of line 1"),
        ("public <s> = a | ;", "line 1: expected a word"),
        ("public <s> =\r\n<t>;", "line 2: <t> is not defined"),
        ("public <s> = a;\r<s> = b;", "line 2: <s> is already defined on line 1"),
        ("<s> = a;", "no rule is public"),
        ("", "no rule is public"),
        ("public <s> = /2/ a | b;", "give a weight to every alternative or to none"),
        ("public <s> = /-1/ a | /2/ b;", "/-1/ is not a number of zero or more"),
        ("public <s> = /nan/ a;", "/nan/ is not a number"),
        ("public <s> = /0/ a | /0/ b;", "add up to a number above zero"),
        ("public <s> = a;\n/* b", "line 2: this comment is never closed"),
        ('public <s> = "a;', "quotation is never closed"),
        ("public <s> = a {b;", "tag is never closed"),
        ("public <s t> = a;", "may hold no space"),
        ("public <NULL> = a;", "cannot be named <NULL>"),
        ("#JSGF V2.0;", "only JSGF V1.0"),
        ("public <s> = <t> {x} a;\n<t> = <s> c | d;", "left recursion (<s> > <t> > <s>)"),
        ("public <s> = <e> <s> a | b; <e> = [c];", "after a tag or a rule that may be empty"),
        ("import <other.*>; public <s> = a;", "no folder to import other from"),
        ("public <s> = a\n é;", "line 2: cannot pronounce 'é'"),
        ("public <s> = a /A 7/;", "'7' in 'a' is no unit of this model"),
        ("public <s> = " + "(" * 5000, "nested more than 100 deep"),
        ("public <s> = a" + "+" * 5000, "nested more than 100 deep"),
        ("public <s> = " + "(" * 50 + "a" + (")" + "*" * 40) * 50 + ";", "too deeply nested"),
        (
            "public " + "".join(f"<r{n}> = a <r{n + 1}>;" for n in range(2000)) + "<r2000> = a;",
            "rules are nested more than 100 deep",
        ),
        (" " * (MAX_BYTES + 1), "at most 8 MB"),
    ],
    ids=lambda value: value[:30],
)
def test_faults_are_named(text, message):
    with pytest.raises(GrammarError) as caught:
        toy_recognizer(text)
    assert message in str(caught.value)


def test_a_grammar_that_explodes_is_stopped():
    rules = "".join(f"<r{n}> = <r{n + 1}> a | <r{n + 1}> b;" for n in range(40))
    recognizer = toy_recognizer(f"public {rules} <r40> = c;", optimise=False)
    with pytest.raises(GrammarError, match="rules at once"):
        hear(recognizer, "c")


@pytest.fixture
def library(tmp_path):
    (tmp_path / "com").mkdir()
    (tmp_path / "com" / "polite.gram").write_text(
        "grammar com.polite; public <ask> = <word> do; <word> = please; public <end> = thanks;"
    )
    (tmp_path / "curt.jsgf").write_text("grammar curt;\npublic <ask> = just;")
    (tmp_path / "broken.jsgf").write_text("grammar broken;\npublic <ask> = ;")

    def read(text):
        (tmp_path / "main.jsgf").write_text(f"grammar main;\n{text}")
        return Grammar.from_file(tmp_path / "main.jsgf")

    return read


@pytest.mark.parametrize(
    "text",
    [
        "import <com.polite.ask>; public <s> = <ask> <word>; <word> = go;",
        "import <com.polite.*>; import <curt.*>; public <s> = <polite.ask> go;",
        "public <s> = <com.polite.ask> <main.ask>; <ask> = go;",
    ],
)
def test_imports(library, text):
    grammar = library(text)
    assert accepts(grammar, "please do go")
    assert not accepts(grammar, "thanks")


@pytest.mark.parametrize(
    ("imports", "message"),
    [
        ("import <com.polite.*>; import <curt.*>;", "could be <com.polite.ask> or <curt.ask>"),
        ("import <com.polite.word>;", "has no public rule <word>"),
        ("import <missing.ask>;", "main.jsgf, line 2: cannot find the grammar missing"),
        ("import <broken.ask>;", "broken.jsgf, line 2: expected a word"),
        ("import </etc/curt.ask>;", "is not the name of a grammar"),
    ],
)
def test_faulty_imports(library, imports, message):
    with pytest.raises(GrammarError, match=message):
        library(f"{imports} public <s> = <ask>;")


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [
        ("", "utf-8"),
        ("", "utf-8-sig"),
        ("UTF-8", "utf-16"),
        ("", "utf-16-be"),
        ("GB2312 zh", "gb2312"),
    ],
)
def test_encodings(tmp_path, declared, encoding):
    path = tmp_path / "g.jsgf"
    path.write_bytes(f"#JSGF V1.0 {declared};\r\npublic <s> = a {{x=中}};".encode(encoding))
    assert hear(toy_recognizer(Grammar.from_file(path)), "a").best.slots == {"x": "中"}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"#JSGF V1.0;\npublic <s> = caf\xe9;", "line 2: this is not UTF-8 text"),
        (b"#JSGF V1.0 Klingon;", "unknown character encoding Klingon"),
        (None, "g.jsgf: No such file"),
    ],
)
def test_unreadable_files(tmp_path, data, message):
    if data:
        (tmp_path / "g.jsgf").write_bytes(data)
    with pytest.raises(GrammarError, match=message):
        Grammar.from_file(tmp_path / "g.jsgf")


def test_any_jumble_is_searched_or_refused():
    pieces = ["a", "b", "<s>", "<t>", "<NULL>", "<VOID>", "(a | <s>)", "[<t>]", "{x}", "{x=y}"]
    pieces += [*"|||*+()[]", "/2/", '"a b"']
    searched = 0
    for seed in range(3000):
        random = Random(seed)
        first, second = (" ".join(random.choices(pieces, k=random.randint(1, 4))) for _ in "st")
        try:
            recognizer = toy_recognizer(f"public <s> = {first}; <t> = {second};")
        except GrammarError:
            continue
        result = decode(recognizer, speech("a b a"))
        assert sum(hypothesis.confidence for hypothesis in result.hypotheses) <= 1
        searched += 1
    assert searched > 100
