"""`saydial phrases`: list, check, import and export phrase sets."""

import argparse
import dataclasses
import json
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

from saydial.cli.console import report
from saydial.errors import SaydialError
from saydial.languages import DEFAULT_LANGUAGE
from saydial.phrasebook.editing.changes import tidy
from saydial.phrasebook.editing.headings import heading_of
from saydial.phrasebook.editing.survey import SHEET_SUFFIXES, Survey, survey_sheet
from saydial.phrasebook.sets.catalog import OpenSet, open_every_set, open_set, set_folders
from saydial.phrasebook.sets.languages import find_language, language_name
from saydial.phrasebook.sets.phrase_set import Author, Voice

if TYPE_CHECKING:
    from saydial.phrasebook.sets.library import Library

_SET_HELP = "a set's name or folder"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)

    listing = actions.add_parser("list", help="list the sets, or the phrases of one")
    listing.add_argument("set", metavar="SET", nargs="?", help=_SET_HELP)
    listing.add_argument("--json", action="store_true", help="print one JSON object a line")

    check = actions.add_parser(
        "check", help="find missing recordings, unpronounceable words and phrases that sound alike"
    )
    check.add_argument("sets", metavar="SET", nargs="*", help=f"{_SET_HELP} (default: every set)")
    check.add_argument("--json", action="store_true", help="print one JSON object a line")

    importing = actions.add_parser(
        "import", help="add a set or a language pack from a zip file, folder or spreadsheet"
    )
    importing.add_argument("file", metavar="FILE", type=Path)
    importing.add_argument("--into", metavar="SET", help="add a spreadsheet or pack to this set")
    importing.add_argument(
        "--replace", action="store_true", help="update the set of the same name; your edits stay"
    )
    importing.add_argument(
        "--dry-run", action="store_true", help="show a spreadsheet's columns; change nothing"
    )
    importing.add_argument(
        "--column",
        metavar="HEADING=MEANING",
        action="append",
        default=[],
        help="say what a column holds, such as D=Tigrinya, Topic=category or Old=skip",
    )

    export = actions.add_parser("export", help="write a set as a zip file or a CSV file")
    export.add_argument("set", metavar="SET", help=_SET_HELP)
    export.add_argument("file", metavar="FILE", type=Path, help="ends in .zip or .csv")
    export.add_argument("--pack", metavar="LANGUAGE", help="zip only this language, as a pack")


def run(arguments: argparse.Namespace) -> int:
    actions = {"list": _list, "check": _check, "import": _import, "export": _export}
    return actions[arguments.action](arguments)


def _list(arguments: argparse.Namespace) -> int:
    if arguments.set is not None:
        for phrase in _with_marks(arguments.set).content.phrases:
            if arguments.json:
                facts = {"id": phrase.id, "category": phrase.category, "text": phrase.text}
                _print_json(facts | {"slots": phrase.slots, "reviewed": sorted(phrase.reviewed)})
            else:
                print(phrase.id, *phrase.text.values(), sep="\t")
        return 0
    sets, status = _every_set()
    for source in sets:
        content = source.content
        if arguments.json:
            facts = {"id": source.id, "title": content.title, "languages": content.languages}
            counts = {"phrases": len(content.phrases), "own": source.is_own}
            _print_json(facts | counts | {"folder": str(source.folder)} | vars(content.provenance))
        else:
            print(f"{source.id}: {_describe(source)}")
    return status


def _check(arguments: argparse.Namespace) -> int:
    from saydial.phrasebook.editing.check import check_set

    sets, status = ([*map(open_set, arguments.sets)], 0) if arguments.sets else _every_set()
    for source in sets:
        findings = check_set(source)
        status = 1 if findings else status
        for finding in findings:
            if arguments.json:
                _print_json({"set": source.id} | dataclasses.asdict(finding))
            else:
                fault = finding.fault.replace("-", " ")
                other = f" and “{finding.other_text}” ({finding.other_id})" * bool(finding.other_id)
                place = f"{source.id}/{finding.phrase_id} [{finding.language}]"
                print(f"{place}: {fault}: “{finding.text}”{other}")
        if not arguments.json:
            print(f"{source.id}: {_counted(len(findings), 'problem')}")
    return status


def _import(arguments: argparse.Namespace) -> int:
    from saydial.phrasebook.sets.library import Library
    from saydial.store import open_database

    path: Path = arguments.file
    is_sheet = path.suffix.lower() in SHEET_SUFFIXES
    if arguments.replace if is_sheet else arguments.dry_run or arguments.column:
        raise SaydialError(
            f"{path}: --replace goes with a zip file, and --dry-run and --column with a spreadsheet"
        )
    with open_database() as database:
        library = Library(database)
        if arguments.into is not None:
            library.current(arguments.into)
        if is_sheet:
            return _import_sheet(library, arguments)
        imported = library.import_set(path, replacing=arguments.replace, into=arguments.into)
    for reason in imported.left_out:
        report(f"left out: {reason}")
    print(f"{imported.source.id}: {_describe(imported.source)}")
    return 0


def _import_sheet(library: "Library", arguments: argparse.Namespace) -> int:
    survey = reduce(Survey.corrected, arguments.column, survey_sheet(arguments.file))
    if arguments.dry_run:
        print(f"The heading is in row {survey.header.number}; anything above it is skipped.")
        for each in survey.columns.values():
            meaning = heading_of(each.meaning) if each.meaning else "left out"
            print(each.letter, tidy(each.heading), meaning, _counted(each.filled, "cell"), sep="\t")
    imported = library.import_sheet(survey, arguments.into, dry_run=arguments.dry_run)
    for heading in imported.ignored_columns:
        report(
            f"{survey.path}: the column “{heading}” was left out; it names no known language or "
            "field (see --column)"
        )
    counts = f"{_counted(imported.added, 'phrase')} added, {imported.changed} changed"
    print(
        f"{imported.content.id}: {counts}" + " (a dry run: nothing was saved)" * arguments.dry_run
    )
    return 0


def _export(arguments: argparse.Namespace) -> int:
    from saydial.phrasebook.editing.sheet import export_sheet
    from saydial.phrasebook.sets.exchange.copying import export_zip

    path: Path = arguments.file
    if path.suffix.lower() == ".zip":
        language = arguments.pack and (find_language(arguments.pack) or arguments.pack)
        export_zip(_with_marks(arguments.set), path, language or "")
    elif arguments.pack:
        raise SaydialError(f"{path}: the name of a pack must end in .zip")
    elif path.suffix.lower() == ".csv":
        export_sheet(_with_marks(arguments.set).content, path)
    else:
        raise SaydialError(f"{path}: the name must end in .zip (with recordings) or .csv")
    return 0


def _every_set() -> tuple[list[OpenSet], int]:
    """The sets that open, and the exit status that the others call for."""
    sets = open_every_set(report)
    for note in (note for source in sets for note in source.stack.notes):
        report(note)
    return sets, int(len(sets) < len(set_folders()))


def _with_marks(name: str) -> OpenSet:
    """The review marks of a bundled set are in the database."""
    from saydial.phrasebook.sets.index import PhraseIndex
    from saydial.store import open_database

    source = open_set(name)
    if source.is_own or not source.is_bundled:
        return source
    with open_database() as database:
        return dataclasses.replace(
            source, content=PhraseIndex(database).with_reviews(source.content)
        )


def _describe(source: OpenSet) -> str:
    content = source.content
    notes = ["bundled" + ", with your changes" * source.is_own if source.is_bundled else "your own"]
    if content.provenance.author is Author.MODEL:
        notes.append("model-written, unreviewed unless marked")
    if content.provenance.voice is Voice.SYNTHETIC:
        notes.append("synthetic voice")
    count = _counted(len(content.phrases), "phrase")
    languages = ", ".join(map(language_name, content.languages))
    return f"{source.title(DEFAULT_LANGUAGE)}, {count} in {languages} ({'; '.join(notes)})"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def _print_json(fields: dict[str, object]) -> None:
    print(json.dumps(fields))
