"""Pins what docs/compatibility.md declares. Things may be added, but none changed or removed."""

import argparse
import inspect
import json
import re
from pathlib import Path

import pytest

import saydial_recognizer
import saydial_recognizer.dictation
from saydial import cli
from saydial.contacts import Contact, PhoneNumber
from saydial.phrasebook.sets.manifest import write_manifest
from saydial_recognizer.resources import RESOURCES
from tests.support.address_book import book, database, home  # noqa: F401
from tests.support.phrase_sets import clinic

PAGE = (Path(__file__).parents[1] / "docs" / "compatibility.md").read_text(encoding="utf-8")

STREAM = "accept(samples) partial() finish()"
ENGINE = {
    "load_model(language, name)": "",
    "Grammar": "from_file(path, replaceable) from_jsgf(text, replaceable) "
    "from_pfsg(text, replaceable)",
    "Entry(words, value, cost, pronunciations, is_name)": "",
    "Lexicon(language, merge_regional)": "words(text) name_words(name)",
    "SearchSettings(*, pruning, beam, max_active, min_active, alternatives)": "with_effort(effort)",
    "Pruning": "NONE BEAM HISTOGRAM DYNAMIC",
    "Recognizer(model, grammar, lexicon, settings)": "recognize(samples) stream() "
    "replace_rule(rule, entries) activate(rules)",
    "Stream": STREAM,
    "Result": "hypotheses best complete too_long",
    "Hypothesis": "text words slots confidence tree doubt",
    "Doubt": "index word heard",
    "ParseNode": "rule children value words find(rule)",
    "Word": "text start_ms end_ms",
    "RecognizerError": "",
    "GrammarError": "",
    "ModelError": "",
}
DICTATION = {
    "load_language_model(name)": "",
    "Dictation(model, language_model, lexicon, settings, rescoring_model)": "recognize(samples) "
    "stream() replace_contacts(entries) replace_user_words(entries)",
    "DICTATION_SETTINGS": "with_effort(effort)",
    "DictationStream": STREAM,
    "Draft": "hypotheses best choices",
}
COMMANDS = {
    "recognize": "--language --model --json --adapt --contacts --phrases --grammar --dictation "
    "AUDIO+",
    "dial": "--language --model --backend AUDIO?",
    "enroll": "--language --model --replace CONTACT AUDIO+",
    "phrases list": "SET? --json",
    "phrases check": "SET* --json",
    "phrases import": "FILE --into --replace --dry-run --column",
    "phrases export": "SET FILE --pack",
    "contacts import": "FILE --region --columns --first-row --verbose --dry-run --encoding "
    "--sheet --column --skip --keep --correct",
    "contacts account add": "ADDRESS --user --trust",
    "contacts account list": "",
    "contacts account remove": "N",
    "contacts sync": "",
    "contacts list": "SEARCH? --json",
    "contacts export": "FILE",
    "language-model": "SOURCE+ -o --output --language --everyday --weights --tune --order --words "
    "--size --unquantized",
    "data backup": "FILE",
    "data restore": "FILE",
    "data erase": "--yes",
    "translate": "AUDIO? --to --language --model --phrases --slower --yes --output",
    "listen": "",
    "demo": "--language",
    "doctor": "--all-backends",
}
FIELDS = {
    "recognize": "audio decision confidence text intent slots alternatives",
    "contacts list": "name nicknames numbers label number extension default",
    "phrases list": "id title languages phrases own folder author voice note",
    "phrases list SET": "id category text slots reviewed",
    "phrases check": "set fault phrase_id language text other_id other_text",
}


def declared(heading):
    """What the page's row with this heading has in backticks."""
    (row,) = (line for line in PAGE.splitlines() if line.startswith(f"| `{heading}` |"))
    return re.findall("`(.*?)`", row)[1:]


def check_member(owner, usage):
    name, is_called, listed = usage.removesuffix(")").partition("(")
    if not is_called:
        assert hasattr(owner, name) or name in owner.__dataclass_fields__
        return
    function, names = getattr(owner, name), re.findall(r"\w+", listed)
    parameters = dict(inspect.signature(function).parameters)
    parameters.pop("self", None)
    if not listed.startswith("*"):
        assert list(parameters)[: len(names)] == names
    assert set(names) <= parameters.keys()
    assert all(each.default is not each.empty for n, each in parameters.items() if n not in names)


@pytest.mark.parametrize(
    ("module", "surface"), [(saydial_recognizer, ENGINE), (saydial_recognizer.dictation, DICTATION)]
)
def test_the_engine_exports_what_is_declared(module, surface):
    names = [usage.partition("(")[0] for usage in surface]
    assert sorted(module.__all__) == sorted(names)
    for name, (usage, members) in zip(names, surface.items(), strict=True):
        check_member(module, usage)
        assert " ".join(declared(usage)) == members
        for member in declared(usage):
            check_member(getattr(module, name), member)


def usages(parser, words=()):
    own = []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            return {
                command: usage
                for name, inner in action.choices.items()
                for command, usage in usages(inner, (*words, name)).items()
            }
        own += action.option_strings or [
            (action.metavar or action.dest.upper()) + (action.nargs or "")
        ]
    return {" ".join(words): set(own) - {"-h", "--help"}}


def test_the_commands_and_their_options_are_those_released():
    found = {
        command: usage
        for name in cli.COMMANDS
        for command, usage in usages(cli._parser(name)).items()
        if command.split()[0] == name
    }
    assert found == {command: set(usage.split()) for command, usage in COMMANDS.items()}


@pytest.mark.parametrize("command", FIELDS)
def test_the_json_has_the_declared_fields(command, book, tmp_path, capsys):  # noqa: F811
    for number in ("+12015550123", "+12015550124"):  # namesakes, so that there is an alternative
        phone = PhoneNumber(number, "work", "7")
        book.add(Contact(formatted_name="Maria Garcia", numbers=(phone,)))
    write_manifest(clinic(), folder := tmp_path / "clinic")
    (audio,) = (RESOURCES / "samples" / "en").glob("dial-1*")
    more = {"recognize": [audio], "phrases list SET": [folder], "phrases check": [folder]}
    cli.main([*command.removesuffix(" SET").split(), "--json", *map(str, more.get(command, []))])
    line = json.loads(capsys.readouterr().out.splitlines()[0])
    assert {*line, *line.get("numbers", [{}])[0]} == {*FIELDS[command].split()}
    assert set(declared(command)) == set(FIELDS[command].split())
    if command == "recognize":
        assert set(line["alternatives"][0]) == {"confidence", "text", "intent", "slots"}
