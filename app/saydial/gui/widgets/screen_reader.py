"""Has a screen reader say a line, without moving the focus."""

import sys
from collections.abc import Iterator
from functools import cache
from itertools import cycle

from PySide6.QtCore import QObject
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QAccessibleEvent,
    QAccessibleInterface,
)
from PySide6.QtWidgets import QAccessibleWidget, QWidget

_NOTIFICATIONS = 12  # Orca asks for each one's text only when it gets round to it


def announce(source: QWidget, text: str) -> None:
    if not (text and QAccessible.isActive()):
        return
    if sys.platform == "linux":
        # The Orca of Debian 12 ignores announcements. Every Orca reads a notification.
        notification = next(_notifications())
        notification.setAccessibleName(text)
        QAccessible.updateAccessibility(
            QAccessibleEvent(notification, QAccessible.Event.ObjectShow)
        )
    else:
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(source, text))


class _Notification(QWidget):
    """Never on the screen, where the same is shown in other ways."""


@cache
def _notifications() -> Iterator[_Notification]:
    """They are used in turn and never deleted, since both Qt and PySide free an interface."""

    def interface(class_name: str, widget: QObject) -> QAccessibleInterface | None:
        if isinstance(widget, _Notification):
            return QAccessibleWidget(widget, QAccessible.Role.Notification)
        return None

    QAccessible.installFactory(interface)
    return cycle([_Notification() for _ in range(_NOTIFICATIONS)])
