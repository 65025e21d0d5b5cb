"""`saydial data`: back up, restore or erase everything that Saydial stores."""

import argparse
import sys
from pathlib import Path

from saydial.cli.console import report
from saydial.contacts.sync.service import forget_all_passwords
from saydial.errors import SaydialError
from saydial.paths import data_folder
from saydial.store import backup


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    saving = actions.add_parser("backup", help="write all data to one zip file")
    saving.add_argument("file", type=Path, metavar="FILE")
    restoring = actions.add_parser("restore", help="replace all data with a backup")
    restoring.add_argument(
        "file", type=Path, metavar="FILE", help="a backup, or a snapshot from the backups folder"
    )
    erasing = actions.add_parser("erase", help="remove all data and its automatic backups")
    erasing.add_argument("--yes", action="store_true", help="do not ask first")


def run(arguments: argparse.Namespace) -> int:
    if arguments.action == "backup":
        for warning in backup.back_up(arguments.file):
            report(warning)
        print(f"Backed up to {arguments.file}")
    elif arguments.action == "restore":
        replaced, warnings = backup.restore(arguments.file)
        for warning in warnings:
            report(warning)
        print(f"Restored {arguments.file}")
        if replaced:
            print(f"What it replaced is in {replaced}")
    else:
        if not arguments.yes:
            _confirm_erasing()
        forget_all_passwords()
        others = backup.erase()
        print(f"Erased the data in {data_folder()}")
        if others:
            print(f"Left alone, as not Saydial's: {', '.join(path.name for path in others)}")
    return 0


def _confirm_erasing() -> None:
    if not (sys.stdin and sys.stdin.isatty()):
        raise SaydialError("erasing cannot be undone; add --yes to go ahead")
    print(f"This removes all contacts, calls, phrase sets and settings in {data_folder()}.")
    print("Type erase to go ahead: ", end="", flush=True)
    if sys.stdin.readline().strip().lower() != "erase":
        raise SaydialError("nothing was erased")
