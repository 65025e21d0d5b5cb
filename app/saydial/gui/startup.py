"""What the user sees when the data cannot simply be opened."""

import sys
from datetime import datetime

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QMessageBox

from saydial.errors import SaydialError
from saydial.gui.wording import describe, moment
from saydial.paths import data_folder
from saydial.store import DamagedDatabaseError, Database, open_database, recovery


def open_or_recover() -> Database | None:
    """Offers the last backup in place of a damaged database. None if the user would rather quit."""
    try:
        database = open_database()
    except DamagedDatabaseError as found:
        damage = found
    else:
        if not (earlier := recovery.unanswered(database.folder)):  # found by a command, perhaps
            return database
        database.close()
        damage = earlier
    offer = RecoveryOffer(damage)
    offer.exec()
    if damage.backup and offer.clickedButton() is offer.restore:
        from saydial.store.backup import restore

        restore(damage.backup)
    elif offer.clickedButton() is offer.start_empty:
        recovery.decline(data_folder())
    else:
        return None
    return open_database()


def refuse(error: SaydialError) -> None:
    print(f"saydial: {error}", file=sys.stderr)
    title = QCoreApplication.translate("Startup", "Saydial cannot start.")
    box = QMessageBox()
    box.setWindowTitle("Saydial")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{title}\n\n{describe(error)}")
    box.exec()


class RecoveryOffer(QMessageBox):
    def __init__(self, damage: DamagedDatabaseError) -> None:
        super().__init__()
        self.setWindowTitle("Saydial")
        self.setTextFormat(Qt.TextFormat.PlainText)
        kept = self.tr(
            "The contacts and calls could not be read. The damaged file is kept as {path}"
        )
        self.restore = None
        if damage.backup:
            made = moment(datetime.fromtimestamp(damage.backup.stat().st_mtime).astimezone())
            offer = self.tr("Last backup: {time}").format(time=made)
            self.restore = self.addButton(self.tr("Restore the backup"), self.ButtonRole.AcceptRole)
        else:
            offer = self.tr("There is no backup.")
        self.start_empty = self.addButton(self.tr("Start empty"), self.ButtonRole.DestructiveRole)
        self.setDefaultButton(self.restore or self.start_empty)
        self.setEscapeButton(self.addButton(self.tr("Quit"), self.ButtonRole.RejectRole))
        self.setText(f"{kept.format(path=damage.set_aside)}\n\n{offer}")
