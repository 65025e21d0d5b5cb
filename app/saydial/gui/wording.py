"""Puts what the logic says, which is English and knows no Qt, into the interface's language."""

import logging
from datetime import date, datetime

from PySide6.QtCore import QCoreApplication, QDate, QLocale, QTime

from saydial.errors import SaydialError
from saydial.gui.translation import interface_language
from saydial.translation import translate
from saydial_recognizer.errors import RecognizerError


def translated(message: str) -> str:
    return translate(message, interface_language())


def describe(error: BaseException) -> str:
    """One plain message for any error. One that is a fault of ours is also logged."""
    if isinstance(error, SaydialError | RecognizerError):
        return translated(error.message)
    logging.getLogger("saydial").error("unexpected error", exc_info=error)
    message = QCoreApplication.translate("Errors", "Something went wrong: {cause}")
    return message.format(cause=str(error) or type(error).__name__)


def moment(when: datetime) -> str:
    """A time as people say it: "Today, 14:05"."""
    when = when.astimezone()
    clock = QLocale().toString(QTime(when.hour, when.minute), QLocale.FormatType.ShortFormat)
    days_ago = (date.today() - when.date()).days
    if days_ago == 0:
        day = QCoreApplication.translate("Time", "Today")
    elif days_ago == 1:
        day = QCoreApplication.translate("Time", "Yesterday")
    else:
        calendar = QDate(when.year, when.month, when.day)
        day = QLocale().toString(calendar, QLocale.FormatType.ShortFormat)
    return QCoreApplication.translate("Time", "{day}, {time}").format(day=day, time=clock)
